#include "interp/builtins/solvers/quadrature.h"

#include "interp/builtins/solvers/external.h"
#include "routines/gsl.h"

#include <float.h>
#include <math.h>

enum { MOST_INTERVALS = 1000 };

static const struct {
    int status;
    const char *reason;
} troubles[] = {
    {GSL_SUCCESS, NULL},
    {GSL_EMAXITER,
     "the integral needs too many subdivisions. Split the interval where the function is rough"},
    {GSL_EROUND, "rounding errors keep the integral from the tolerance. Allow a larger one"},
    {GSL_ESING, "the function behaves too badly somewhere in the interval"},
    {GSL_EFAILED, "the extrapolation does not converge"},
    {GSL_EDIVERGE, "the integral diverges, or converges very slowly"},
};

enum { ROUNDING_TROUBLE = 2, OTHER_TROUBLE = 4 };

static void free_workspace(void *workspace)
{
    GSL(gsl_integration_workspace_free)(workspace);
}

Quadrature quadrature_new(Interpreter *vm, const Call *call, int position, Integrand integrand, void *context)
{
    Quadrature quadrature = {
        .vm = vm,
        .call = call,
        .integrand = integrand,
        .context = context,
        .absolute = argument_tolerance(vm, call, position, 1e-13),
        .relative = fmax(argument_tolerance(vm, call, position + 1, 1e-8), 100 * DBL_EPSILON),
    };
    quadrature.workspace = GSL(gsl_integration_workspace_alloc)(MOST_INTERVALS);
    if (!quadrature.workspace)
        call_fail(vm, call, "there is no memory for the integral.");
    guard(vm, quadrature.workspace, free_workspace);
    return quadrature;
}

static double sample(double x, void *context)
{
    Quadrature *quadrature = context;
    size_t mark = temporaries_mark(quadrature->vm);
    double y = quadrature->integrand(x, quadrature->context);
    temporaries_drop(quadrature->vm, mark);
    if (!isfinite(y))
        call_fail(quadrature->vm, quadrature->call,
                  "the function is not finite at %g. Split the interval there.", x);
    quadrature->peak = fmax(quadrature->peak, fabs(y));
    return y;
}

static int run_quadpack(Quadrature *quadrature, double from, double to, double *integral)
{
    gsl_function function = {sample, quadrature};
    double absolute = quadrature->absolute, relative = quadrature->relative, *error = &quadrature->error;
    gsl_integration_workspace *space = quadrature->workspace;
    if (isinf(from) && isinf(to))
        return GSL(gsl_integration_qagi)(&function, absolute, relative, MOST_INTERVALS, space, integral,
                                         error);
    if (isinf(from))
        return GSL(gsl_integration_qagil)(&function, to, absolute, relative, MOST_INTERVALS, space, integral,
                                          error);
    if (isinf(to))
        return GSL(gsl_integration_qagiu)(&function, from, absolute, relative, MOST_INTERVALS, space,
                                          integral, error);
    return GSL(gsl_integration_qags)(&function, from, to, absolute, relative, MOST_INTERVALS, space, integral,
                                     error);
}

double attempt_integral(Quadrature *quadrature, double from, double to)
{
    if (isnan(from) || isnan(to))
        call_fail(quadrature->vm, quadrature->call, "a bound of the integral is Nan.");
    quadrature->peak = quadrature->error = quadrature->trouble = 0;
    if (from == to)
        return 0;
    double integral = 0;
    int status = run_quadpack(quadrature, fmin(from, to), fmax(from, to), &integral);
    quadrature->trouble = OTHER_TROUBLE;
    for (size_t i = 0; i < sizeof troubles / sizeof *troubles; i++)
        if (troubles[i].status == status)
            quadrature->trouble = (int)i;
    /* Where the parts cancel, as over a period of a sine, the result is as good as doubles allow. */
    double noise = 100 * DBL_EPSILON * quadrature->peak * fabs(to - from);
    if (quadrature->trouble == ROUNDING_TROUBLE && isfinite(noise) && quadrature->error <= noise)
        quadrature->trouble = 0;
    return from < to ? integral : -integral;
}

double integral_over(Quadrature *quadrature, double from, double to)
{
    double integral = attempt_integral(quadrature, from, to);
    if (quadrature->trouble)
        call_fail(quadrature->vm, quadrature->call, "%s.", troubles[quadrature->trouble].reason);
    return integral;
}
