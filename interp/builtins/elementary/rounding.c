/* Rounding, signs and remainders. */
#include "interp/builtins/elementary/elements.h"

#include <math.h>

static Complex complex_floor(Complex z)
{
    return CMPLX(floor(creal(z)), floor(cimag(z)));
}

static Complex complex_ceil(Complex z)
{
    return CMPLX(ceil(creal(z)), ceil(cimag(z)));
}

static Complex complex_round(Complex z)
{
    return CMPLX(round(creal(z)), round(cimag(z)));
}

static Complex complex_trunc(Complex z)
{
    return CMPLX(trunc(creal(z)), trunc(cimag(z)));
}

static double real_sign(double x)
{
    return isnan(x) ? x : (x > 0) - (x < 0);
}

static Complex complex_sign(Complex z)
{
    return z == 0 ? 0 : z / cabs(z);
}

static int64_t integer_sign(int64_t bits, bool is_signed)
{
    return is_signed && bits < 0 ? -1 : bits != 0;
}

/* These follow Scilab's formula rather than fmod, so that modulo(1, 0.1) is 0. */
static double truncated_remainder(double n, double m)
{
    return n - trunc(n / m) * m;
}

static double positive_remainder(double n, double m)
{
    return n - floor(n / fabs(m)) * fabs(m);
}

static uint64_t magnitude(int64_t bits, bool is_signed)
{
    return is_signed && bits < 0 ? -(uint64_t)bits : (uint64_t)bits;
}

static int64_t integer_remainder(int64_t n, int64_t m, bool is_signed, bool is_positive)
{
    if (m == 0)
        return n;
    uint64_t divisor = magnitude(m, is_signed);
    uint64_t rest = magnitude(n, is_signed) % divisor;
    if (!is_signed || n >= 0 || rest == 0)
        return (int64_t)rest;
    return (int64_t)(is_positive ? divisor - rest : -rest);
}

static Value integer_remainders(Interpreter *vm, const Call *call, bool is_positive)
{
    Array *pair[] = {argument_numeric(vm, call, 0), argument_numeric(vm, call, 1)};
    Kind kind = pair[0]->kind > pair[1]->kind ? pair[0]->kind : pair[1]->kind;
    Array *rests = array_uninitialized(vm, kind, common_shape(vm, call, 0, pair, 2));
    for (int i = 0; i < rests->count; i++) {
        int64_t n = array_integer(pair[0], spread_index(pair[0], i));
        int64_t m = array_integer(pair[1], spread_index(pair[1], i));
        array_set_integer(rests, i, integer_remainder(n, m, kind_is_signed(kind), is_positive));
    }
    return array_value(vm, rests);
}

static Value remainders(Interpreter *vm, Call *call, bool is_positive)
{
    Kind left = kind_of(call->arguments[0]), right = kind_of(call->arguments[1]);
    if (left == KIND_POLYNOMIAL || right == KIND_POLYNOMIAL)
        return vm_call_name(vm, "_polynomial_remainder", call->arguments, 2);
    if (kind_is_integer(left) || kind_is_integer(right))
        return integer_remainders(vm, call, is_positive);
    return map_real_pairs(vm, call, is_positive ? positive_remainder : truncated_remainder);
}

static Value modulo(Interpreter *vm, Call *call)
{
    return remainders(vm, call, false);
}

static Value positive_modulo(Interpreter *vm, Call *call)
{
    return remainders(vm, call, true);
}

#define ROUNDING(name, real, complex_version, help)                                                          \
    ELEMENT_FUNCTION(name, real, help, .of_complex = (complex_version), .of_integer = same_integer,          \
                     .maps_coefficients = true)

const Builtin rounding_builtins[] = {
    ROUNDING("floor", floor, complex_floor,
             "y = floor(x)\n\n"
             "Rounds each element down.\n"
             "Example:\n"
             "floor([1.7 -1.2])"),
    ROUNDING("ceil", ceil, complex_ceil,
             "y = ceil(x)\n\n"
             "Rounds each element up.\n"
             "Example:\n"
             "ceil([1.2 -1.7])"),
    ROUNDING("round", round, complex_round,
             "y = round(x)\n\n"
             "Rounds each element to the nearest whole number; halves go away from zero.\n"
             "Example:\n"
             "round([1.4 -2.5])"),
    ROUNDING("int", trunc, complex_trunc,
             "y = int(x)\n\n"
             "Rounds each element towards zero.\n"
             "Example:\n"
             "int([1.7 -1.7])"),
    ROUNDING("fix", trunc, complex_trunc,
             "y = fix(x)\n\n"
             "Rounds each element towards zero, as int does.\n"
             "Example:\n"
             "fix([1.7 -1.7])"),
    ELEMENT_FUNCTION("sign", real_sign,
                     "y = sign(x)\n\n"
                     "x ./ abs(x), and 0 where x is 0.\n"
                     "Example:\n"
                     "sign([-3 0 2])",
                     .of_complex = complex_sign, .of_integer = integer_sign),
    BUILTIN("modulo", modulo, 2, 2, 1,
            "r = modulo(n, m)\n\n"
            "The remainder of n divided by m, with the sign of n. For reals, integers and polynomials.\n"
            "Example:\n"
            "modulo([7 -7], 3)"),
    BUILTIN("pmodulo", positive_modulo, 2, 2, 1,
            "r = pmodulo(n, m)\n\n"
            "The remainder of n divided by m that is not negative.\n"
            "Example:\n"
            "pmodulo([7 -7], 3)"),
    {0},
};
