/* Reading, writing and converting the elements of arrays. */
#include "interp/value/array.h"

#include <math.h>

#define INTEGER_KINDS(X)                                                                                     \
    X(KIND_INT8, int8_t)                                                                                     \
    X(KIND_UINT8, uint8_t)                                                                                   \
    X(KIND_INT16, int16_t)                                                                                   \
    X(KIND_UINT16, uint16_t)                                                                                 \
    X(KIND_INT32, int32_t)                                                                                   \
    X(KIND_UINT32, uint32_t)                                                                                 \
    X(KIND_INT64, int64_t)                                                                                   \
    X(KIND_UINT64, uint64_t)

Value array_element(Interpreter *vm, const Array *array, int index)
{
    switch (array->kind) {
    case KIND_REAL:
        return number_value(array->reals[index]);
    case KIND_BOOLEAN:
        return boolean_value(array->booleans[index]);
    case KIND_STRING:
        return hold(vm, array->items[index]);
    default: {
        Shape scalar = matrix_shape(1, 1);
        return array_value(vm, array_gather(vm, array, &index, &scalar));
    }
    }
}

static int64_t wrapped(double number)
{
    if (fabs(number) < 0x1p63)
        return (int64_t)number;
    if (!isfinite(number))
        return isnan(number) ? 0 : number > 0 ? INT64_MAX : INT64_MIN;
    uint64_t magnitude = (uint64_t)fmod(fabs(number), 0x1p64);
    return (int64_t)(number < 0 ? -magnitude : magnitude);
}

int64_t array_integer(const Array *array, int index)
{
#define READ(kind, type)                                                                                     \
    case kind:                                                                                               \
        return (int64_t)((const type *)array->data)[index];

    switch (array->kind) {
        INTEGER_KINDS(READ)
    case KIND_BOOLEAN:
        return array->booleans[index];
    case KIND_COMPLEX:
        return wrapped(creal(array->complexes[index]));
    default:
        return wrapped(array->reals[index]);
    }
}

double array_real(const Array *array, int index)
{
    switch (array->kind) {
    case KIND_REAL:
        return array->reals[index];
    case KIND_COMPLEX:
        return creal(array->complexes[index]);
    case KIND_UINT64:
        return (double)(uint64_t)array_integer(array, index);
    default:
        return (double)array_integer(array, index);
    }
}

Complex array_complex(const Array *array, int index)
{
    return array->kind == KIND_COMPLEX ? array->complexes[index] : array_real(array, index);
}

void array_set_integer(Array *array, int index, int64_t bits)
{
#define WRITE(kind, type)                                                                                    \
    case kind:                                                                                               \
        ((type *)array->data)[index] = (type)bits;                                                           \
        break;

    switch (array->kind) {
        INTEGER_KINDS(WRITE)
    default:
        array_set_real(array, index, (double)bits);
    }
}

static int64_t integer_bound(Kind kind, bool upper)
{
    if (!kind_is_signed(kind))
        return upper ? -1 : 0;
    int64_t largest = INT64_MAX >> (64 - 8 * kind_size(kind));
    return upper ? largest : -largest - 1;
}

void array_set_real(Array *array, int index, double number)
{
    if (array->kind == KIND_REAL)
        array->reals[index] = number;
    else if (array->kind == KIND_COMPLEX)
        array->complexes[index] = number;
    else if (array->kind == KIND_BOOLEAN)
        array->booleans[index] = number != 0;
    else if (kind_is_integer(array->kind))
        array_set_integer(array, index,
                          isinf(number) ? integer_bound(array->kind, number > 0) : wrapped(number));
}

void array_set_text(Interpreter *vm, Array *array, int index, const char *text)
{
    size_t mark = temporaries_mark(vm);
    store(vm, &array->items[index], string_value(vm, text));
    temporaries_drop(vm, mark);
}

bool array_has_imaginary(const Array *array)
{
    for (int i = 0; array->kind == KIND_COMPLEX && i < array->count; i++) {
        if (cimag(array->complexes[i]) != 0)
            return true;
    }
    return false;
}

bool value_as_real(Value value, double *number)
{
    if (value.type == TYPE_NUMBER) {
        *number = value.number;
        return true;
    }
    if (value.type != TYPE_ARRAY || value.array->count != 1 || !kind_is_numeric(value.array->kind))
        return false;
    *number = array_real(value.array, 0);
    return !array_has_imaginary(value.array);
}

Array *array_convert(Interpreter *vm, Array *array, Kind kind)
{
    if (array->kind == kind)
        return array;
    if (!kind_is_numeric(array->kind) || !kind_is_numeric(kind))
        fail(vm, "A %s matrix cannot become a %s matrix.", kind_name(array->kind), kind_name(kind));

    Array *result = array_uninitialized(vm, kind, &array->shape);
    for (int i = 0; i < array->count; i++) {
        if (kind_is_integer(array->kind) && kind_is_integer(kind))
            array_set_integer(result, i, array_integer(array, i));
        else if (array->kind == KIND_COMPLEX && kind == KIND_BOOLEAN)
            result->booleans[i] = array->complexes[i] != 0;
        else
            array_set_real(result, i, array_real(array, i));
    }
    return result;
}
