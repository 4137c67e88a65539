/* The tridiagonal systems of splines, which GSL solves in linear time. */
#include "interp/vm/builtin.h"
#include "routines/gsl.h"

#include <gsl/gsl_linalg.h>

/* x = _solve_tridiagonal(rows): row i is [before, diagonal, after, right side]. The first `before` and the
 * last `after` wrap around. */
static Value solve_tridiagonal(Interpreter *vm, Call *call)
{
    const Array *rows = argument_reals(vm, call, 0);
    int count = rows->rows;
    if (rows->rank > 2 || rows->columns != 4 || count < 2)
        argument_fail(vm, call, 0, "a matrix of four columns");
    bool is_cyclic = rows->reals[0] != 0 || rows->reals[3 * count - 1] != 0;
    double *before = scratch(vm, count, sizeof *before);
    for (int i = 0; i < count; i++)
        before[i] = rows->reals[(i + 1) % count];
    Array *x = array_new(vm, KIND_REAL, count, 1);
    gsl_vector below = gsl_vector_over(before, count - !is_cyclic);
    gsl_vector diagonal = gsl_vector_over(rows->reals + count, count);
    gsl_vector above = gsl_vector_over(rows->reals + 2 * count, count - !is_cyclic);
    gsl_vector right = gsl_vector_over(rows->reals + 3 * count, count);
    gsl_vector solution = gsl_vector_over(x->reals, count);
    int status = is_cyclic ? GSL(gsl_linalg_solve_cyc_tridiag)(&diagonal, &above, &below, &right, &solution)
                           : GSL(gsl_linalg_solve_tridiag)(&diagonal, &above, &below, &right, &solution);
    if (status != GSL_SUCCESS)
        call_fail(vm, call, "the system is singular.");
    return array_value(vm, x);
}

const Builtin tridiagonal_builtins[] = {
    BUILTIN("_solve_tridiagonal", solve_tridiagonal, 1, 1, 1, NULL),
    {0},
};
