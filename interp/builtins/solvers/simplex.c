/* The search behind fminsearch: GSL's Nelder-Mead, steered by a script. */
#include "interp/builtins/solvers/external.h"
#include "routines/gsl.h"

#include <float.h>
#include <gsl/gsl_multimin.h>
#include <math.h>

enum { LARGEST_SIMPLEX = 5000 };

typedef struct {
    const External *cost;
    const Array *start;
    double *recent; /* the last costs, as many as the simplex has corners */
    long calls;
} Simplex;

static double cost_at(const gsl_vector *point, void *context)
{
    Simplex *simplex = context;
    Interpreter *vm = simplex->cost->vm;
    size_t mark = temporaries_mark(vm);
    double cost;
    external_fill(simplex->cost, (const Value[]){shaped_value(vm, &simplex->start->shape, point->data)}, 1,
                  &cost, 1);
    temporaries_drop(vm, mark);
    if (simplex->calls == 0 && !isfinite(cost))
        fail(vm, "fminsearch: the cost is not finite at the start.");
    /* GSL gives up on a cost that is not finite; a very high one turns the search away instead. */
    if (!(cost < DBL_MAX))
        cost = DBL_MAX;
    simplex->recent[simplex->calls++ % (simplex->start->count + 1)] = cost;
    return cost;
}

static double recent_spread(const Simplex *simplex, double lowest)
{
    double spread = 0;
    for (int i = 0; i <= simplex->start->count; i++)
        spread = fmax(spread, simplex->recent[i] - lowest);
    return spread;
}

static void free_minimizer(void *minimizer)
{
    GSL(gsl_multimin_fminimizer_free)(minimizer);
}

/* [x, progress, verdict] = _simplex_search(cost, x0, steps, judge). After each iteration, judge(x, progress)
 * gives [] to go on. progress is [cost, size of the simplex, spread of the costs, iterations, calls]. */
static Value search(Interpreter *vm, Call *call)
{
    Simplex simplex = {.cost = argument_external(vm, call, 0), .start = argument_finite(vm, call, 1, false)};
    const Array *steps = argument_finite(vm, call, 2, false);
    const External *judge = argument_external(vm, call, 3);
    int size = simplex.start->count;
    if (steps->count != size || size > LARGEST_SIMPLEX)
        fail(vm, "fminsearch: there must be a step for each of at most %d variables.", LARGEST_SIMPLEX);
    simplex.recent = scratch(vm, size + 1, sizeof(double));

    const gsl_multimin_fminimizer_type *type = *LAZY(LIBRARY_GSL, gsl_multimin_fminimizer_nmsimplex2);
    gsl_multimin_fminimizer *minimizer = GSL(gsl_multimin_fminimizer_alloc)(type, size);
    if (!minimizer)
        fail(vm, "fminsearch: there is no memory for the simplex.");
    guard(vm, minimizer, free_minimizer);
    gsl_multimin_function function = {cost_at, size, &simplex};
    gsl_vector start_vector = gsl_vector_over(simplex.start->reals, size);
    gsl_vector step_vector = gsl_vector_over(steps->reals, size);
    int status = GSL(gsl_multimin_fminimizer_set)(minimizer, &function, &start_vector, &step_vector);
    for (double iterations = 1; status == GSL_SUCCESS; iterations++) {
        status = GSL(gsl_multimin_fminimizer_iterate)(minimizer);
        size_t mark = temporaries_mark(vm);
        double progress[] = {minimizer->fval, minimizer->size, recent_spread(&simplex, minimizer->fval),
                             iterations, (double)simplex.calls};
        Value verdict;
        Value leading[] = {shaped_value(vm, &simplex.start->shape, minimizer->x->data),
                           matrix_value(vm, KIND_REAL, 1, sizeof progress / sizeof *progress, progress)};
        external_call(judge, leading, 2, &verdict, 1);
        if (!is_empty_matrix(verdict)) {
            set_result(call, 1, leading[1]);
            set_result(call, 2, verdict);
            return leading[0];
        }
        temporaries_drop(vm, mark);
    }
    fail(vm, "fminsearch: the cost has no lower bound.");
}

const Builtin simplex_builtins[] = {
    BUILTIN("_simplex_search", search, 4, 4, 3, NULL),
    {0},
};
