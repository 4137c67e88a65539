/* Roots, exponentials and logarithms. */
#include "interp/builtins/elementary/elements.h"

#include <math.h>

static bool is_zero(Complex z)
{
    return z == 0;
}

static bool is_minus_one(Complex z)
{
    return z == -1;
}

/* A negative number has its root above the axis, whatever the sign of its zero imaginary part. */
static Complex complex_root(Complex z)
{
    return csqrt(cimag(z) == 0 ? CMPLX(creal(z), 0.0) : z);
}

static Complex complex_log10(Complex z)
{
    return CMPLX(log10(cabs(z)), carg(z) / M_LN10);
}

static Complex complex_log2(Complex z)
{
    return CMPLX(log2(cabs(z)), carg(z) / M_LN2);
}

/* The short cut leaves the pole to map_elements, which heeds ieee(). */
static double log_of_positive(double x)
{
    return x > 0 ? log(x) : NAN;
}

static Value split_exponent(Interpreter *vm, Call *call)
{
    const Array *x = argument_reals(vm, call, 0);
    Array *fractions = array_uninitialized(vm, KIND_REAL, &x->shape);
    Array *exponents = array_uninitialized(vm, KIND_REAL, &x->shape);
    for (int i = 0; i < x->count; i++) {
        int exponent = 0;
        fractions->reals[i] = frexp(x->reals[i], &exponent);
        exponents->reals[i] = isfinite(x->reals[i]) ? exponent : 0;
    }
    set_result(call, 1, array_value(vm, exponents));
    return array_value(vm, fractions);
}

static Value binary_logarithm(Interpreter *vm, Call *call)
{
    return call->wanted == 2 ? split_exponent(vm, call) : map_elements(vm, call);
}

static Value neighbouring_number(Interpreter *vm, Call *call)
{
    static const char *const directions[] = {"succ", "pred", NULL};
    double target = argument_choice(vm, call, 0, directions) == 0 ? INFINITY : -INFINITY;
    Array *x = array_copy(vm, argument_reals(vm, call, 1));
    for (int i = 0; i < x->count; i++)
        x->reals[i] = nextafter(x->reals[i], target);
    return array_value(vm, x);
}

static const ElementRule natural = {log, clog, .is_pole = is_zero, .leaves_reals = true};
static const ElementRule decimal = {log10, complex_log10, .is_pole = is_zero, .leaves_reals = true};
static const ElementRule binary = {log2, complex_log2, .is_pole = is_zero, .leaves_reals = true};
static const ElementRule near_one = {log1p, .is_pole = is_minus_one};

const Builtin exponential_builtins[] = {
    ELEMENT_FUNCTION("sqrt", sqrt,
                     "y = sqrt(x)\n\n"
                     "The square root of each element; complex for a negative one.\n"
                     "Example:\n"
                     "sqrt([4 -4])",
                     .of_complex = complex_root, .leaves_reals = true),
    ELEMENT_FUNCTION("exp", exp,
                     "y = exp(x)\n\n"
                     "The exponential of each element.\n"
                     "Example:\n"
                     "exp([0 1])",
                     .of_complex = cexp),
    ELEMENT_FUNCTION("expm1", expm1,
                     "y = expm1(x)\n\n"
                     "exp(x) - 1, accurate for small real x.\n"
                     "Example:\n"
                     "expm1(1e-20)",
                     .of_complex = NULL),
    BUILTIN("log", map_elements, 1, 1, 1,
            "y = log(x)\n\n"
            "The natural logarithm of each element; complex for a negative one.\n"
            "Example:\n"
            "log(%e)",
            .data = &natural, .scalar = log_of_positive),
    BUILTIN("log10", map_elements, 1, 1, 1,
            "y = log10(x)\n\n"
            "The logarithm of each element to base 10.\n"
            "Example:\n"
            "log10(1000)",
            .data = &decimal),
    BUILTIN("log2", binary_logarithm, 1, 1, 2,
            "y = log2(x)\n"
            "[f, e] = log2(x)\n\n"
            "The logarithm of each element to base 2. With two results, the same as frexp.\n"
            "Example:\n"
            "log2(1024)",
            .data = &binary),
    BUILTIN("log1p", map_elements, 1, 1, 1,
            "y = log1p(x)\n\n"
            "log(1 + x), accurate for small real x.\n"
            "Example:\n"
            "log1p(1e-20)",
            .data = &near_one),
    BUILTIN("frexp", split_exponent, 1, 1, 2,
            "[f, e] = frexp(x)\n\n"
            "Splits x into f .* 2 .^ e, with 0.5 <= abs(f) < 1 and a whole e.\n"
            "Example:\n"
            "[f, e] = frexp(10)"),
    BUILTIN("nearfloat", neighbouring_number, 2, 2, 1,
            "y = nearfloat(\"succ\", x)\n"
            "y = nearfloat(\"pred\", x)\n\n"
            "The floating-point number just after or just before each element.\n"
            "Example:\n"
            "nearfloat(\"succ\", 1) - 1"),
    {0},
};
