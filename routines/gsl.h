/* The GNU Scientific Library, opened on first use: GSL(gsl_sf_beta)(a, b).
 *
 * GSL aborts the program on a domain error unless its handler is off, so every call goes through this macro.
 * Its functions then give NaN or a status instead. */
#ifndef ROUTINES_GSL_H
#define ROUTINES_GSL_H

#include "routines/lazy.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_vector_double.h>

static inline void gsl_report_errors_by_value(void)
{
    LAZY(LIBRARY_GSL, gsl_set_error_handler_off)();
}

#define GSL(function) (gsl_report_errors_by_value(), LAZY(LIBRARY_GSL, function))

/* A vector that borrows its numbers. */
static inline gsl_vector gsl_vector_over(double *numbers, int count)
{
    return (gsl_vector){.size = count, .stride = 1, .data = numbers};
}

#endif
