/* Primes, factorials and fractions. */
#include "interp/builtins/elementary/elements.h"

#include <math.h>

static Value list_primes(Interpreter *vm, Call *call)
{
    double bound = argument_number(vm, call, 0);
    if (!(bound < 0x1p30))
        argument_fail(vm, call, 0, "below 2^30");
    int last = (int)fmax(bound, 1), count = 0;
    bool *is_composite = scratch(vm, last + 1, sizeof *is_composite);
    for (int n = 2; n <= last; n++) {
        if (is_composite[n])
            continue;
        count++;
        for (int64_t multiple = (int64_t)n * n; multiple <= last; multiple += n)
            is_composite[multiple] = true;
    }
    Array *primes = array_new(vm, KIND_REAL, 1, count);
    for (int n = 2, found = 0; found < count; n++) {
        if (!is_composite[n])
            primes->reals[found++] = n;
    }
    return array_value(vm, primes);
}

static Value prime_factors(Interpreter *vm, Call *call)
{
    double given = argument_number(vm, call, 0);
    if (!(given >= 0 && given <= 0x1p53) || given != floor(given))
        argument_fail(vm, call, 0, "a whole number from 0 to 2^53");
    double factors[64];
    int count = 0;
    uint64_t rest = (uint64_t)given;
    for (uint64_t divisor = 2; divisor * divisor <= rest; divisor += divisor == 2 ? 1 : 2) {
        for (; rest % divisor == 0; rest /= divisor)
            factors[count++] = (double)divisor;
    }
    if (rest > 1 || count == 0)
        factors[count++] = (double)rest;
    return matrix_value(vm, KIND_REAL, 1, count, factors);
}

static double factorial_of(double n)
{
    long double product = 1;
    for (int k = 2; k <= fmin(n, 171); k++)
        product *= k;
    return (double)product;
}

static Value factorials(Interpreter *vm, Call *call)
{
    const Array *n = argument_reals(vm, call, 0);
    Array *products = array_copy(vm, n), *powers = array_copy(vm, n), *mantissas = array_copy(vm, n);
    for (int i = 0; i < n->count; i++) {
        if (!(n->reals[i] >= 0) || n->reals[i] != floor(n->reals[i]))
            argument_fail(vm, call, 0, "whole numbers that are not negative");
        products->reals[i] = factorial_of(n->reals[i]);
        if (call->wanted == 1)
            continue;
        int sign;
        long double logarithm = lgammal_r(n->reals[i] + 1.0L, &sign) / M_LN10l;
        powers->reals[i] = (double)floorl(logarithm);
        mantissas->reals[i] = (double)powl(10, logarithm - floorl(logarithm));
    }
    set_result(call, 1, array_value(vm, powers));
    set_result(call, 2, array_value(vm, mantissas));
    return array_value(vm, products);
}

/* The product doubles at each step at least, so it overflows before the loop grows long. */
static double binomial_coefficient(double n, double k)
{
    k = fmin(k, n - k);
    long double product = 1;
    for (int i = 1; i <= k && isfinite((double)product); i++)
        product = product * (n - k + i) / i;
    return round((double)product);
}

static Value binomial_coefficients(Interpreter *vm, Call *call)
{
    return map_real_pairs(vm, call, binomial_coefficient);
}

/* The first convergent of the continued fraction of x that is within `tolerance` of it. */
static void approximate_fraction(double x, double tolerance, double *numerator, double *denominator)
{
    double rest = fabs(x), top = floor(rest), bottom = 1, earlier_top = 1, earlier_bottom = 0;
    while (fabs(top / bottom - fabs(x)) > tolerance && rest != floor(rest) && bottom < 0x1p53) {
        rest = 1 / (rest - floor(rest));
        double next_top = floor(rest) * top + earlier_top,
               next_bottom = floor(rest) * bottom + earlier_bottom;
        earlier_top = top;
        earlier_bottom = bottom;
        top = next_top;
        bottom = next_bottom;
    }
    *numerator = x < 0 ? -top : top;
    *denominator = bottom;
}

static Value fractions(Interpreter *vm, Call *call)
{
    const Array *x = argument_reals(vm, call, 0);
    double tolerance = call->count == 2 ? argument_number(vm, call, 1) : 1e-6;
    double total = 0;
    for (int i = 0; i < x->count; i++)
        total += fabs(x->reals[i]);
    if (!isfinite(total))
        argument_fail(vm, call, 0, "finite");
    Array *numerators = array_copy(vm, x), *denominators = array_copy(vm, x);
    for (int i = 0; i < x->count; i++) {
        approximate_fraction(x->reals[i], tolerance * total, &numerators->reals[i], &denominators->reals[i]);
        if (call->wanted == 1)
            numerators->reals[i] /= denominators->reals[i];
    }
    set_result(call, 1, array_value(vm, denominators));
    return array_value(vm, numerators);
}

const Builtin whole_number_builtins[] = {
    BUILTIN("primes", list_primes, 1, 1, 1,
            "row = primes(n)\n\n"
            "The prime numbers up to n.\n"
            "Example:\n"
            "primes(30)"),
    BUILTIN("factor", prime_factors, 1, 1, 1,
            "row = factor(n)\n\n"
            "The prime factors of a whole number, in increasing order.\n"
            "Example:\n"
            "factor(360)"),
    BUILTIN("factorial", factorials, 1, 1, 3,
            "f = factorial(n)\n"
            "[f, p, m] = factorial(n)\n\n"
            "1 * 2 * ... * n for each element. f is %inf past 170; m * 10^p still gives the value.\n"
            "Example:\n"
            "factorial(0:5)"),
    BUILTIN("rat", fractions, 1, 2, 2,
            "[n, d] = rat(x)\n"
            "[n, d] = rat(x, tolerance)\n"
            "y = rat(...)\n\n"
            "Small whole numbers whose ratios y = n ./ d are within tolerance * sum(abs(x)) of x.\n"
            "The tolerance is 1e-6 by default.\n"
            "Example:\n"
            "[n, d] = rat(%pi)"),
    BUILTIN("_binomial_coefficient", binomial_coefficients, 2, 2, 1, NULL),
    {0},
};
