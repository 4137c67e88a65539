#include "interp/storage/codes.h"

#include "interp/value/list.h"

enum { UNSIGNED_PRECISION = 10 };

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
