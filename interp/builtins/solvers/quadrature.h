/* The integral of a real function of one variable, on GSL's edition of QUADPACK: 21-point Gauss-Kronrod with
 * extrapolation. Integrals along paths and over areas are built of these. */
#ifndef INTERP_BUILTINS_SOLVERS_QUADRATURE_H
#define INTERP_BUILTINS_SOLVERS_QUADRATURE_H

#include "interp/vm/builtin.h"

#include <gsl/gsl_integration.h>

typedef double (*Integrand)(double x, void *context);

typedef struct {
    Interpreter *vm;
    const Call *call;
    Integrand integrand;
    void *context;
    double absolute, relative;
    gsl_integration_workspace *workspace;

    /* Of the last integral. */
    double peak;
    double error;
    int trouble; /* QUADPACK's code; 0 when the tolerance was met */
} Quadrature;

/* The tolerances, absolute then relative, are the arguments from `position` on. */
Quadrature quadrature_new(Interpreter *vm, const Call *call, int position, Integrand integrand,
                          void *context);

/* The bounds may be infinite. Fails when the tolerance is not met. */
double integral_over(Quadrature *quadrature, double from, double to);

/* The same, but a missed tolerance only sets `trouble`. */
double attempt_integral(Quadrature *quadrature, double from, double to);

#endif
