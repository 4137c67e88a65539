/* The gamma, error, elliptic and Legendre functions, from libm, libcerf and GSL. */
#include "interp/builtins/elementary/elements.h"
#include "routines/gsl.h"

#include <cerf.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf.h>
#include <math.h>

static double gamma_function(double x)
{
    return isinf(x) ? INFINITY : tgamma(x);
}

static Value complete_or_incomplete_gamma(Interpreter *vm, Call *call)
{
    return call->count == 1 ? map_elements(vm, call) : call_overload(vm, call, 0, "a real matrix");
}

static double log_gamma(double x)
{
    int sign;
    return x > 0 ? lgamma_r(x, &sign) : NAN;
}

static double digamma(double x)
{
    return isfinite(x) ? GSL(gsl_sf_psi)(x) : x + INFINITY;
}

static double beta_function(double a, double b)
{
    if (a + b < 171)
        return tgamma(a) / tgamma(a + b) * tgamma(b);
    return isfinite(a + b) ? exp(GSL(gsl_sf_lnbeta)(a, b)) : 1 / (a + b);
}

static Value beta(Interpreter *vm, Call *call)
{
    for (int position = 0; position < 2; position++) {
        const Array *x = argument_reals(vm, call, position);
        for (int i = 0; i < x->count; i++) {
            if (x->reals[i] <= 0)
                argument_fail(vm, call, position, "positive");
        }
    }
    return map_real_pairs(vm, call, beta_function);
}

/* Tables need an address before the library is open. */
#define FROM_CERF(type, function)                                                                            \
    static type lazy_##function(type x)                                                                      \
    {                                                                                                        \
        return LAZY(LIBRARY_CERF, function)(x);                                                              \
    }

FROM_CERF(Complex, cerf)
FROM_CERF(Complex, cerfc)
FROM_CERF(Complex, cerfcx)
FROM_CERF(Complex, cerfi)
FROM_CERF(Complex, cdawson)
FROM_CERF(double, erfcx)
FROM_CERF(double, erfi)
FROM_CERF(double, dawson)

/* The normal quantile starts Newton's method, which restores the digits that 1 - |y| loses. */
static double inverse_erf(double y)
{
    double size = fabs(y);
    if (!(size < 1))
        return size == 1 ? y * INFINITY : NAN;
    double x = GSL(gsl_cdf_ugaussian_Qinv)((1 - size) / 2) / M_SQRT2;
    for (int step = 0; step < 2; step++) {
        double excess = size < 0.5 ? erf(x) - size : 1 - size - erfc(x);
        x -= excess / (M_2_SQRTPI * exp(-x * x));
    }
    return copysign(x, y);
}

/* Carlson's RF(x, y, 1), from which every elliptic integral of the first kind follows. */
static double carlson_integral(double x, double y)
{
    if (x == 0 && y == 0)
        return INFINITY;
    return isfinite(x + y) ? GSL(gsl_sf_ellint_RF)(x, y, 1, GSL_PREC_DOUBLE) : 1 / (x + y);
}

static Value carlson_integrals(Interpreter *vm, Call *call)
{
    return map_real_pairs(vm, call, carlson_integral);
}

/* [sn, cn, dn] = _jacobi_functions(u, m), for real u. */
static Value jacobi_functions(Interpreter *vm, Call *call)
{
    const Array *u = argument_reals(vm, call, 0);
    double m = argument_number(vm, call, 1);
    Array *sn = array_copy(vm, u), *cn = array_copy(vm, u), *dn = array_copy(vm, u);
    for (int i = 0; i < u->count; i++) {
        if (GSL(gsl_sf_elljac_e)(u->reals[i], m, &sn->reals[i], &cn->reals[i], &dn->reals[i]) != GSL_SUCCESS)
            sn->reals[i] = cn->reals[i] = dn->reals[i] = NAN;
    }
    set_result(call, 1, array_value(vm, cn));
    set_result(call, 2, array_value(vm, dn));
    return array_value(vm, sn);
}

static double legendre_function(int degree, int order, double x, bool is_normalised)
{
    if (order > degree)
        return 0;
    if (!is_normalised)
        return GSL(gsl_sf_legendre_Plm)(degree, order, x);
    return GSL(gsl_sf_legendre_sphPlm)(degree, order, x) * sqrt(2 * M_PI) * (order % 2 ? -1 : 1);
}

static Array *argument_degrees(Interpreter *vm, const Call *call, int position)
{
    Array *degrees = argument_reals(vm, call, position);
    for (int i = 0; i < degrees->count; i++) {
        double degree = degrees->reals[i];
        if (!(degree >= 0 && degree <= 1e6) || degree != floor(degree))
            argument_fail(vm, call, position, "whole numbers from 0 to a million");
    }
    return degrees;
}

static Value legendre(Interpreter *vm, Call *call)
{
    Array *pair[] = {argument_degrees(vm, call, 0), argument_degrees(vm, call, 1)};
    const Array *x = argument_reals(vm, call, 2);
    bool is_normalised =
        call->count == 4 && argument_choice(vm, call, 3, (const char *const[]){"norm", NULL}) == 0;
    Array *y = array_new(vm, KIND_REAL, shape_count(vm, common_shape(vm, call, 0, pair, 2)), x->count);
    for (int i = 0; i < y->count; i++) {
        int row = i % y->rows;
        double point = x->reals[i / y->rows];
        if (!(fabs(point) <= 1))
            argument_fail(vm, call, 2, "within [-1, 1]");
        y->reals[i] =
            legendre_function((int)pair[0]->reals[spread_index(pair[0], row)],
                              (int)pair[1]->reals[spread_index(pair[1], row)], point, is_normalised);
    }
    return array_value(vm, y);
}

const Builtin special_function_builtins[] = {
    BUILTIN("gamma", complete_or_incomplete_gamma, 1, 4, 1,
            "y = gamma(u)\n"
            "y = gamma(x, a)\n"
            "y = gamma(x, a, b)\n"
            "y = gamma(x, ..., \"upper\")\n\n"
            "The gamma function of each real element: gamma(n + 1) is n!. With a, the share of gamma(a)\n"
            "that its integral reaches at b * x, or with \"upper\" the rest.\n"
            "Example:\n"
            "gamma(0.5) ^ 2",
            .data = &(const ElementRule){.of_real = gamma_function}, .scalar = gamma_function),
    ELEMENT_FUNCTION("gammaln", log_gamma,
                     "y = gammaln(x)\n\n"
                     "log(gamma(x)) for positive x, without overflow.\n"
                     "Example:\n"
                     "gammaln(1000)",
                     .of_complex = NULL),
    ELEMENT_FUNCTION("dlgamma", digamma,
                     "y = dlgamma(x)\n\n"
                     "The derivative of gammaln, also called psi or digamma.\n"
                     "Example:\n"
                     "dlgamma(1)",
                     .of_complex = NULL),
    BUILTIN("beta", beta, 2, 2, 1,
            "z = beta(a, b)\n\n"
            "gamma(a) .* gamma(b) ./ gamma(a + b), for positive a and b.\n"
            "Example:\n"
            "beta(2, 3)"),
    ELEMENT_FUNCTION("erf", erf,
                     "y = erf(z)\n\n"
                     "The error function: 2 / sqrt(%pi) times the integral of exp(-t^2) from 0 to z.\n"
                     "Example:\n"
                     "erf(1)",
                     .of_complex = lazy_cerf),
    ELEMENT_FUNCTION("erfc", erfc,
                     "y = erfc(z)\n\n"
                     "1 - erf(z), accurate for large z.\n"
                     "Example:\n"
                     "erfc(10)",
                     .of_complex = lazy_cerfc),
    ELEMENT_FUNCTION("erfcx", lazy_erfcx,
                     "y = erfcx(z)\n\n"
                     "exp(z .^ 2) .* erfc(z), without overflow.\n"
                     "Example:\n"
                     "erfcx(100)",
                     .of_complex = lazy_cerfcx),
    ELEMENT_FUNCTION("erfi", lazy_erfi,
                     "y = erfi(z)\n\n"
                     "The imaginary error function, erf(%i * z) / %i.\n"
                     "Example:\n"
                     "erfi(1)",
                     .of_complex = lazy_cerfi),
    ELEMENT_FUNCTION("dawson", lazy_dawson,
                     "y = dawson(z)\n\n"
                     "Dawson's integral, sqrt(%pi) / 2 * exp(-z .^ 2) .* erfi(z).\n"
                     "Example:\n"
                     "dawson(1)",
                     .of_complex = lazy_cdawson),
    ELEMENT_FUNCTION("erfinv", inverse_erf,
                     "x = erfinv(y)\n\n"
                     "The inverse of erf; %nan outside [-1, 1].\n"
                     "Example:\n"
                     "erfinv(0.5)",
                     .of_complex = NULL),
    BUILTIN("legendre", legendre, 3, 4, 1,
            "y = legendre(n, m, x)\n"
            "y = legendre(n, m, x, \"norm\")\n\n"
            "The associated Legendre functions of degree n and order m: a row for each n or m, a column\n"
            "for each x. With \"norm\", their squares integrate to 1 and the sign (-1)^m is left out.\n"
            "Example:\n"
            "legendre(0:2, 0, 0.5)"),
    BUILTIN("_carlson_integral", carlson_integrals, 2, 2, 1, NULL),
    BUILTIN("_jacobi_functions", jacobi_functions, 2, 2, 3, NULL),
    {0},
};
