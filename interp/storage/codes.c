#include "interp/storage/codes.h"

#include "interp/value/list.h"

#include <string.h>

enum { OTHER_CHARACTERS = 100, UNSIGNED_PRECISION = 10 };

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

int precision_of_kind(Kind kind)
{
    return (int)kind_size(kind) + (kind_is_signed(kind) ? 0 : UNSIGNED_PRECISION);
}

Kind kind_of_precision(int precision)
{
    for (Kind kind = KIND_INT8; kind <= KIND_UINT64; kind++) {
        if (precision_of_kind(kind) == precision)
            return kind;
    }
    return KIND_NONE;
}

Type list_type_of_code(int code)
{
    return code == CODE_LIST ? TYPE_LIST : code == CODE_TLIST ? TYPE_TLIST : TYPE_MLIST;
}

int code_of_list_type(Type type)
{
    return type == TYPE_LIST ? CODE_LIST : type == TYPE_TLIST ? CODE_TLIST : CODE_MLIST;
}

Array *complex_from_parts(Interpreter *vm, const Array *real, const Array *imaginary)
{
    if (real->kind != KIND_REAL || imaginary->kind != KIND_REAL || real->count != imaginary->count)
        fail(vm, "the real and imaginary parts of a matrix do not match.");
    Array *array = array_shaped(vm, KIND_COMPLEX, &real->shape);
    for (int i = 0; i < array->count; i++)
        array->complexes[i] = CMPLX(real->reals[i], imaginary->reals[i]);
    return array;
}

void check_list_header(Interpreter *vm, Type type, const List *items)
{
    if (type != TYPE_LIST && (items->count == 0 || kind_of(items->items[0]) != KIND_STRING))
        fail(vm, "a typed list does not start with the names of its type and fields.");
}

Value checked_list(Interpreter *vm, Type type, const List *items)
{
    check_list_header(vm, type, items);
    return list_value(list_of(vm, type, items->items, items->count));
}
