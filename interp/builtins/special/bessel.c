/* The Bessel and Airy functions. */
#include "routines/bessel.h"
#include "interp/builtins/elementary/elements.h"
#include "interp/value/linear.h"
#include "routines/gsl.h"

#include <gsl/gsl_sf_airy.h>
#include <math.h>

/* GSL recurs over the order, one step for each unit. */
static const double largest_order = 1e6;

static Complex bessel_value(Interpreter *vm, const Call *call, double order, Complex z, bool is_scaled)
{
    BesselKind kind = *(const BesselKind *)call->builtin->data;
    if (fabs(order) > largest_order)
        argument_fail(vm, call, 0, "an order of at most a million");
    if (cimag(z) == 0)
        return bessel_of_real(kind, order, creal(z), is_scaled);
    Complex value;
    if (!bessel_of_complex(kind, order, z, is_scaled, &value))
        call_fail(
            vm, call,
            "this complex argument is not supported: only besselj and besseli take one, of moderate size.");
    return value;
}

static Value bessel(Interpreter *vm, Call *call)
{
    Array *pair[] = {argument_reals(vm, call, 0), argument_floating(vm, call, 1)};
    const Array *orders = pair[0], *points = pair[1];
    bool is_scaled = call->count == 3 && argument_integer(vm, call, 2, 0, 1);
    if (orders->count == 0 || points->count == 0)
        return empty_matrix(vm);
    bool is_table = orders->count == orders->columns && points->count == points->rows;
    Shape shape = is_table ? matrix_shape(points->count, orders->count) : *common_shape(vm, call, 0, pair, 2);
    Array *values = array_uninitialized(vm, KIND_COMPLEX, &shape);
    for (int i = 0; i < values->count; i++) {
        double order = orders->reals[is_table ? i / points->count : spread_index(orders, i)];
        values->complexes[i] =
            bessel_value(vm, call, order, array_complex(points, i % points->count), is_scaled);
    }
    return array_value(vm, real_if_possible(vm, values));
}

static Value airy(Interpreter *vm, Call *call)
{
    static const char *const names[] = {"Ai", "dAi", "Bi", "dBi", NULL};
    static const char *const symbols[][4] = {
        {"gsl_sf_airy_Ai", "gsl_sf_airy_Ai_deriv", "gsl_sf_airy_Bi", "gsl_sf_airy_Bi_deriv"},
        {"gsl_sf_airy_Ai_scaled", "gsl_sf_airy_Ai_deriv_scaled", "gsl_sf_airy_Bi_scaled",
         "gsl_sf_airy_Bi_deriv_scaled"},
    };
    int which = 0;
    if (call->count > 1)
        which = call->arguments[0].type == TYPE_STRING ? argument_choice(vm, call, 0, names)
                                                       : argument_integer(vm, call, 0, 0, 3);
    bool is_scaled = call->count == 3 && is_true(vm, call->arguments[2]);
    Array *x = array_copy(vm, argument_reals(vm, call, call->count > 1));
    gsl_report_errors_by_value();
    __typeof__(&gsl_sf_airy_Ai) function = lazy_symbol(LIBRARY_GSL, symbols[is_scaled][which]);
    for (int i = 0; i < x->count; i++) {
        if (is_scaled && which < 2 && x->reals[i] < 0)
            argument_fail(vm, call, 1, "positive, for a scaled Ai");
        x->reals[i] = function(x->reals[i], GSL_PREC_DOUBLE);
    }
    return array_value(vm, x);
}

#define BESSEL(name, kind, what, scale)                                                                      \
    BUILTIN(name, bessel, 2, 3, 1,                                                                           \
            "y = " name "(order, x)\ny = " name "(order, x, 1)\n\n"                                          \
            "The " what " kind. A row of orders and a column x give a table.\n"                              \
            "The last form multiplies by " scale ".\nExample:\n" name "(0:2, 1.5)",                          \
            .data = &(const BesselKind){kind})

const Builtin bessel_builtins[] = {
    BESSEL("besselj", BESSEL_J, "Bessel function of the first", "exp(-abs(imag(x)))"),
    BESSEL("bessely", BESSEL_Y, "Bessel function of the second", "exp(-abs(imag(x)))"),
    BESSEL("besseli", BESSEL_I, "modified Bessel function of the first", "exp(-abs(real(x)))"),
    BESSEL("besselk", BESSEL_K, "modified Bessel function of the second", "exp(x)"),
    BUILTIN("airy", airy, 1, 3, 1,
            "y = airy(x)\n"
            "y = airy(which, x)\n"
            "y = airy(which, x, scaled)\n\n"
            "An Airy function of real x: \"Ai\" (the default), \"dAi\", \"Bi\" or \"dBi\", or 0 to 3.\n"
            "Scaling removes the exponential trend for positive x.\n"
            "Example:\n"
            "airy(\"Bi\", 0)"),
    {0},
};
