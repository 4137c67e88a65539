/* From one type of number to another. */
#include "interp/vm/builtin.h"

/* inttype's codes: the number of bytes, plus 10 when there is no sign. */
static const int type_codes[] = {
    [KIND_REAL] = 0,  [KIND_INT8] = 1,    [KIND_UINT8] = 11, [KIND_INT16] = 2,   [KIND_UINT16] = 12,
    [KIND_INT32] = 4, [KIND_UINT32] = 14, [KIND_INT64] = 8,  [KIND_UINT64] = 18,
};

static Value convert_to(Interpreter *vm, Call *call, Kind kind)
{
    Kind given = kind_of(call->arguments[0]);
    if (!kind_is_numeric(given))
        return call_overload(vm, call, 0, "a matrix of numbers or booleans");
    if (given == kind || (given == KIND_COMPLEX && kind == KIND_REAL))
        return call->arguments[0];
    return array_value(vm, array_convert(vm, as_array(vm, call->arguments[0]), kind));
}

static Value convert(Interpreter *vm, Call *call)
{
    return convert_to(vm, call, *(const Kind *)call->builtin->data);
}

static Value convert_by_code(Interpreter *vm, Call *call)
{
    double code = argument_number(vm, call, 1);
    for (Kind kind = KIND_REAL; kind <= KIND_UINT64; kind++) {
        if (type_codes[kind] == code)
            return convert_to(vm, call, kind);
    }
    argument_fail(vm, call, 1, "one of 0, 1, 2, 4, 8, 11, 12, 14 and 18");
}

static Value integer_type(Interpreter *vm, Call *call)
{
    Kind kind = kind_of(call->arguments[0]);
    if (!kind_is_numeric(kind) || kind == KIND_BOOLEAN)
        argument_fail(vm, call, 0, "a matrix of numbers");
    return number_value(type_codes[kind]);
}

static Value zeros_and_ones(Interpreter *vm, Call *call)
{
    if (call->arguments[0].type == TYPE_BOOLEAN)
        return number_value(call->arguments[0].boolean);
    if (!kind_is_numeric(kind_of(call->arguments[0])))
        return call_overload(vm, call, 0, "a matrix of booleans or numbers");
    Array *truths = array_convert(vm, as_array(vm, call->arguments[0]), KIND_BOOLEAN);
    return array_value(vm, array_convert(vm, truths, KIND_REAL));
}

#define INTEGER_CONVERSION(name, kind, range)                                                                \
    BUILTIN(name, convert, 1, 1, 1,                                                                          \
            "y = " name "(x)\n\nConverts to integers from " range ".\n"                                      \
            "Fractions are dropped, and other values wrap around.\nExample:\n" name "([2.7 -1 300])",        \
            .data = &(const Kind){kind})

const Builtin number_conversion_builtins[] = {
    INTEGER_CONVERSION("int8", KIND_INT8, "-128 to 127"),
    INTEGER_CONVERSION("uint8", KIND_UINT8, "0 to 255"),
    INTEGER_CONVERSION("int16", KIND_INT16, "-32768 to 32767"),
    INTEGER_CONVERSION("uint16", KIND_UINT16, "0 to 65535"),
    INTEGER_CONVERSION("int32", KIND_INT32, "-2^31 to 2^31 - 1"),
    INTEGER_CONVERSION("uint32", KIND_UINT32, "0 to 2^32 - 1"),
    INTEGER_CONVERSION("int64", KIND_INT64, "-2^63 to 2^63 - 1"),
    INTEGER_CONVERSION("uint64", KIND_UINT64, "0 to 2^64 - 1"),
    BUILTIN("double", convert, 1, 1, 1,
            "y = double(x)\n\n"
            "Converts integers or booleans to reals.\n"
            "Example:\n"
            "double(int8(100)) * 2",
            .data = &(const Kind){KIND_REAL}),
    BUILTIN("iconvert", convert_by_code, 2, 2, 1,
            "y = iconvert(x, code)\n\n"
            "Converts to the type that has this inttype code.\n"
            "Example:\n"
            "iconvert(300, 11)"),
    BUILTIN("inttype", integer_type, 1, 1, 1,
            "code = inttype(x)\n\n"
            "0 for reals; for integers the number of bytes, plus 10 when they are unsigned.\n"
            "Example:\n"
            "inttype(uint16(1))"),
    BUILTIN("bool2s", zeros_and_ones, 1, 1, 1,
            "y = bool2s(x)\n\n"
            "1 for each true or non-zero element, 0 for the others.\n"
            "Example:\n"
            "bool2s([%t %f])"),
    {0},
};
