#include "toolbox/scicos/structures/style.h"

#include "interp/value/text.h"
#include "toolbox/scicos/structures/structures.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *style_find(const char *style, const char *key)
{
    size_t length = strlen(key);
    for (const char *entry = style; *entry; entry += *entry == ';') {
        if (strncmp(entry, key, length) == 0 && entry[length] == '=')
            return entry + length + 1;
        entry += strcspn(entry, ";");
    }
    return NULL;
}

static bool entry_is(const char *entry, const char *text)
{
    size_t length = strcspn(entry, ";");
    return length == strlen(text) && strncmp(entry, text, length) == 0;
}

bool style_has_name(const char *style, const char *name)
{
    for (const char *entry = style; *entry; entry += *entry == ';') {
        if (entry_is(entry, name))
            return true;
        entry += strcspn(entry, ";");
    }
    return false;
}

Value style_without(Interpreter *vm, const char *style, const char *const *entries)
{
    Text *kept = text_new(vm);
    for (const char *entry = style; *entry; entry += *entry == ';') {
        int length = (int)strcspn(entry, ";");
        bool is_wanted = length > 0;
        for (int i = 0; is_wanted && entries[i]; i++)
            is_wanted = !entry_is(entry, entries[i]);
        if (is_wanted)
            text_printf(kept, "%s%.*s", kept->length ? ";" : "", length, entry);
        entry += length;
    }
    return text_value(kept);
}

static Value style_with(Interpreter *vm, const char *style, const char *key, const char *value)
{
    const char *old = style_find(style, key);
    if (old)
        return string_printf(vm, "%.*s%s%s", (int)(old - style), style, value, old + strcspn(old, ";"));
    bool needs_separator = *style && style[strlen(style) - 1] != ';';
    return string_printf(vm, "%s%s%s=%s", style, needs_separator ? ";" : "", key, value);
}

static const char *style_of(Value graphics)
{
    Value style = field_at(graphics, GRAPHICS_STYLE);
    return style.type == TYPE_STRING ? style.string->text : "";
}

bool graphics_flip(Value graphics)
{
    const char *mirror = style_find(style_of(graphics), "mirror");
    return !mirror || (mirror[0] != 't' && mirror[0] != '1');
}

double graphics_theta(Value graphics)
{
    const char *rotation = style_find(style_of(graphics), "rotation");
    return rotation ? 0 - strtod(rotation, NULL) : 0;
}

void graphics_set_flip(Interpreter *vm, Value graphics, bool flip)
{
    if (flip == graphics_flip(graphics))
        return;
    Value style = style_with(vm, style_of(graphics), "mirror", flip ? "false" : "true");
    set_field_at(vm, graphics, GRAPHICS_STYLE, style);
}

void graphics_set_theta(Interpreter *vm, Value graphics, double theta)
{
    if (!isfinite(theta) || theta == graphics_theta(graphics))
        return;
    Value rotation = string_printf(vm, "%.15g", 0 - theta);
    Value style = style_with(vm, style_of(graphics), "rotation", rotation.string->text);
    set_field_at(vm, graphics, GRAPHICS_STYLE, style);
}
