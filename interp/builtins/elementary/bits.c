/* Bitwise operations on whole numbers. */
#include "interp/builtins/elementary/elements.h"

#include <math.h>

static uint64_t combine_bits(char operation, uint64_t a, uint64_t b)
{
    if (operation == '&')
        return a & b;
    return operation == '|' ? a | b : a ^ b;
}

/* Reals may be far wider than 64 bits, so they go 32 bits at a time. */
static double combine_reals(char operation, double a, double b)
{
    const double word = 0x1p32;
    if (a < 0x1p63 && b < 0x1p63)
        return (double)combine_bits(operation, (uint64_t)(int64_t)a, (uint64_t)(int64_t)b);
    double high = combine_reals(operation, floor(a / word), floor(b / word));
    return high * word + combine_reals(operation, fmod(a, word), fmod(b, word));
}

static Value bitwise(Interpreter *vm, Call *call)
{
    char operation = *(const char *)call->builtin->data;
    Array *pair[] = {argument_whole(vm, call, 0), argument_whole(vm, call, 1)};
    if (pair[0]->count == 0 || pair[1]->count == 0)
        return empty_matrix(vm);
    Kind kind = pair[0]->kind > pair[1]->kind ? pair[0]->kind : pair[1]->kind;
    if (pair[0]->kind == KIND_REAL || pair[1]->kind == KIND_REAL)
        kind = KIND_REAL;
    Array *result = array_uninitialized(vm, kind, common_shape(vm, call, 0, pair, 2));
    for (int i = 0; i < result->count; i++) {
        int a = spread_index(pair[0], i), b = spread_index(pair[1], i);
        if (kind == KIND_REAL) {
            double left = array_real(pair[0], a), right = array_real(pair[1], b);
            if (left < 0 || right < 0)
                call_fail(vm, call, "a negative integer cannot be combined with a real.");
            result->reals[i] = combine_reals(operation, left, right);
        } else {
            uint64_t bits = combine_bits(operation, array_integer(pair[0], a), array_integer(pair[1], b));
            array_set_integer(result, i, (int64_t)bits);
        }
    }
    return array_value(vm, result);
}

const Builtin bit_builtins[] = {
    BUILTIN("bitand", bitwise, 2, 2, 1,
            "w = bitand(u, v)\n\n"
            "The bits that are set in both whole numbers.\n"
            "Example:\n"
            "bitand(12, 10)",
            .data = "&"),
    BUILTIN("bitor", bitwise, 2, 2, 1,
            "w = bitor(u, v)\n\n"
            "The bits that are set in either whole number.\n"
            "Example:\n"
            "bitor(12, 10)",
            .data = "|"),
    BUILTIN("bitxor", bitwise, 2, 2, 1,
            "w = bitxor(u, v)\n\n"
            "The bits that are set in just one of two whole numbers.\n"
            "Example:\n"
            "bitxor(12, 10)",
            .data = "^"),
    {0},
};
