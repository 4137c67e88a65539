/* The parts of a complex number, and tests on the values of elements. */
#include "interp/builtins/elementary/elements.h"

#include <math.h>

static double same_real(double x)
{
    return x;
}

static double zero_real(double x)
{
    (void)x;
    return 0;
}

static int64_t zero_integer(int64_t bits, bool is_signed)
{
    (void)bits;
    (void)is_signed;
    return 0;
}

static int64_t integer_magnitude(int64_t bits, bool is_signed)
{
    return is_signed && bits < 0 ? (int64_t)(0 - (uint64_t)bits) : bits;
}

static Value make_complex(Interpreter *vm, Call *call)
{
    if (call->count == 1)
        return array_value(vm, array_convert(vm, argument_reals(vm, call, 0), KIND_COMPLEX));
    Array *parts[] = {argument_reals(vm, call, 0), argument_reals(vm, call, 1)};
    Array *z = array_uninitialized(vm, KIND_COMPLEX, common_shape(vm, call, 0, parts, 2));
    for (int i = 0; i < z->count; i++)
        z->complexes[i] =
            CMPLX(parts[0]->reals[spread_index(parts[0], i)], parts[1]->reals[spread_index(parts[1], i)]);
    return array_value(vm, z);
}

/* Whether `test` holds for element `index`, or for a coefficient of it. */
static bool element_has(Interpreter *vm, const Array *x, int index, bool (*test)(Complex))
{
    if (kind_is_floating(x->kind))
        return test(array_complex(x, index));
    if (x->kind != KIND_POLYNOMIAL)
        return false;
    const Array *coefficients = as_array(vm, x->items[index]);
    for (int i = 0; i < coefficients->count; i++) {
        if (test(array_complex(coefficients, i)))
            return true;
    }
    return false;
}

static inline Value test_elements(Interpreter *vm, Call *call, bool (*test)(Complex))
{
    if (call->arguments[0].type == TYPE_NUMBER)
        return boolean_value(test(call->arguments[0].number));
    const Array *x = as_array(vm, call->arguments[0]);
    if (!x || x->kind > KIND_POLYNOMIAL)
        return call_overload(vm, call, 0, "a matrix");
    Array *answers = array_uninitialized(vm, KIND_BOOLEAN, &x->shape);
    for (int i = 0; i < x->count; i++)
        answers->booleans[i] = x->kind == KIND_REAL ? test(x->reals[i]) : element_has(vm, x, i, test);
    return array_value(vm, answers);
}

static bool has_nan_part(Complex z)
{
    return isnan(creal(z)) || isnan(cimag(z));
}

static bool has_infinite_part(Complex z)
{
    return isinf(creal(z)) || isinf(cimag(z));
}

static Value find_nans(Interpreter *vm, Call *call)
{
    return test_elements(vm, call, has_nan_part);
}

static Value find_infinities(Interpreter *vm, Call *call)
{
    return test_elements(vm, call, has_infinite_part);
}

/* A negative `tolerance` asks how the numbers are stored. */
static bool is_real_within(Interpreter *vm, const Array *x, double tolerance)
{
    for (int i = 0; x->kind == KIND_POLYNOMIAL && i < x->count; i++) {
        if (!is_real_within(vm, as_array(vm, x->items[i]), tolerance))
            return false;
    }
    for (int i = 0; x->kind == KIND_COMPLEX && i < x->count; i++) {
        if (!(fabs(cimag(x->complexes[i])) <= tolerance))
            return false;
    }
    return true;
}

static Value is_real(Interpreter *vm, Call *call)
{
    const Array *x = as_array(vm, call->arguments[0]);
    if (!x || !(kind_is_numeric(x->kind) || x->kind == KIND_POLYNOMIAL))
        return call_overload(vm, call, 0, "a matrix of numbers or polynomials");
    return boolean_value(is_real_within(vm, x, call->count == 2 ? argument_number(vm, call, 1) : -1));
}

const Builtin part_builtins[] = {
    ELEMENT_FUNCTION("abs", fabs,
                     "y = abs(x)\n\n"
                     "The absolute value or modulus of each element.\n"
                     "Example:\n"
                     "abs([-2, 3 + 4 * %i])",
                     .measure = cabs, .of_integer = integer_magnitude, .maps_coefficients = true),
    ELEMENT_FUNCTION("real", same_real,
                     "y = real(z)\n\n"
                     "The real part of each element.\n"
                     "Example:\n"
                     "real(3 + 4 * %i)",
                     .measure = creal, .of_integer = same_integer, .maps_coefficients = true),
    ELEMENT_FUNCTION("imag", zero_real,
                     "y = imag(z)\n\n"
                     "The imaginary part of each element.\n"
                     "Example:\n"
                     "imag(3 + 4 * %i)",
                     .measure = cimag, .of_integer = zero_integer, .maps_coefficients = true),
    ELEMENT_FUNCTION("conj", same_real,
                     "y = conj(z)\n\n"
                     "The complex conjugate of each element.\n"
                     "Example:\n"
                     "conj(3 + 4 * %i)",
                     .of_complex = conj, .of_integer = same_integer, .maps_coefficients = true),
    BUILTIN("complex", make_complex, 1, 2, 1,
            "z = complex(a)\n"
            "z = complex(a, b)\n\n"
            "The number with real part a and imaginary part b, even when these are %inf or %nan.\n"
            "Example:\n"
            "complex(1, [2 %inf])"),
    BUILTIN("isreal", is_real, 1, 2, 1,
            "answer = isreal(x)\n"
            "answer = isreal(x, tolerance)\n\n"
            "Whether x is stored without imaginary parts, or whether all of them are within the tolerance.\n"
            "Example:\n"
            "isreal(complex(1, 0), 0)"),
    BUILTIN("isnan", find_nans, 1, 1, 1,
            "answers = isnan(x)\n\n"
            "Which elements are %nan.\n"
            "Example:\n"
            "isnan([1 %nan])"),
    BUILTIN("isinf", find_infinities, 1, 1, 1,
            "answers = isinf(x)\n\n"
            "Which elements are infinite.\n"
            "Example:\n"
            "isinf([1 -%inf])"),
    {0},
};
