/* What the reader and the writer of binary files share. */
#include "interp/storage/binary.h"
#include "interp/value/list.h"

#include <string.h>

enum { OTHER_CHARACTERS = 100 };

static const char plain_characters[] = "0123456789abcdefghijklmnopqrstuvwxyz_#!$ ();:+-*/\\=.,'[]%|&<>~^";

/* The characters of the negative codes. */
static const char shifted_characters[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_#?$\t();:+-*/$=.,\"{}%|&`>@^";

int character_code(unsigned char byte)
{
    const char *plain = byte ? strchr(plain_characters, byte) : NULL;
    if (plain)
        return (int)(plain - plain_characters);
    const char *shifted = byte ? strchr(shifted_characters, byte) : NULL;
    return shifted ? -(int)(shifted - shifted_characters) : OTHER_CHARACTERS + byte;
}

int code_character(int code)
{
    int count = (int)sizeof plain_characters - 1;
    if (code > -count && code < count)
        return code >= 0 ? plain_characters[code] : shifted_characters[-code];
    /* Where char was signed, a byte past 127 counted as negative. */
    return code >= count && code <= OTHER_CHARACTERS + 255 ? (code - OTHER_CHARACTERS) & 255 : -1;
}

Variables variables_new(Interpreter *vm)
{
    return (Variables){list_new(vm, TYPE_LIST, 0), list_new(vm, TYPE_LIST, 0), 0};
}

void variables_add(Interpreter *vm, Variables *variables, const char *name, Value value)
{
    list_append(vm, variables->names, string_value(vm, name));
    list_append(vm, variables->values, value);
}

Value variables_get(const Variables *variables, const char *name)
{
    for (int i = variables->names->count - 1; i >= 0; i--) {
        if (string_is(variables->names->items[i], name))
            return variables->values->items[i];
    }
    return UNDEFINED;
}
