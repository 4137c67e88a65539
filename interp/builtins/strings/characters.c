#include "interp/builtins/strings/characters.h"

#include "interp/interpreter.h"
#include "routines/utf8.h"

#include <ctype.h>
#include <locale.h>
#include <wctype.h>

Characters characters_of(Interpreter *vm, const String *string)
{
    Characters characters = {scratch(vm, (size_t)string->length + 1, sizeof(uint32_t)), 0};
    for (size_t offset = 0; offset < (size_t)string->length; characters.count++) {
        uint32_t *code = &characters.codes[characters.count];
        offset += utf8_decode(string->text + offset, string->length - offset, code);
    }
    return characters;
}

Value characters_value(Interpreter *vm, Characters characters)
{
    Text *text = text_new(vm);
    for (int i = 0; i < characters.count; i++)
        text_add_code(text, characters.codes[i]);
    return text_value(text);
}

void text_add_code(Text *text, uint32_t code)
{
    char bytes[UTF8_LONGEST];
    text_add_bytes(text, bytes, utf8_encode(code, bytes));
}

static void free_locale(Interpreter *vm, void *state)
{
    (void)vm;
    locale_t *locale = state;
    if (*locale)
        freelocale(*locale);
}

static locale_t unicode_locale(Interpreter *vm)
{
    static const StateKind kind = {sizeof(locale_t), free_locale};
    locale_t *locale = interpreter_state(vm, &kind);
    if (!*locale)
        *locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
    if (!*locale)
        fail(vm, "Letters outside ASCII need the locale C.UTF-8, which this system lacks.");
    return *locale;
}

uint32_t character_to_upper(Interpreter *vm, uint32_t code)
{
    return code < 0x80 ? (uint32_t)toupper(code) : towupper_l(code, unicode_locale(vm));
}

uint32_t character_to_lower(Interpreter *vm, uint32_t code)
{
    return code < 0x80 ? (uint32_t)tolower(code) : towlower_l(code, unicode_locale(vm));
}

bool character_is_letter(Interpreter *vm, uint32_t code)
{
    return code < 0x80 ? isalpha(code) : iswalpha_l(code, unicode_locale(vm));
}
