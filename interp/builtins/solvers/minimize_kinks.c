/* Minima of functions with kinks.
 *
 * L-BFGS-B stalls at a kink, because its line search wants a point where the slope is small. With a search
 * that only wants the slope to have risen (the weak Wolfe conditions), and with all its memory, BFGS learns a
 * kink as a very high curvature, and follows it. */
#include "interp/builtins/solvers/minimize.h"
#include "interp/value/linear.h"

#include <math.h>

enum { MOST_VARIABLES = 5000, MOST_TRIALS = 100 };

/* The shares of the first slope that a step must gain, and may leave. */
static const double least_gain = 1e-4, most_slope_left = 0.5;

typedef struct {
    double *point, *gradient;
    double cost;
} Sample;

static double dot(const double *a, const double *b, int size)
{
    double sum = 0;
    for (int i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

/* `matrix` is symmetric. */
static void multiply(double *result, const double *matrix, const double *vector, int size)
{
    for (int i = 0; i < size; i++)
        result[i] = dot(matrix + (size_t)i * size, vector, size);
}

/* Goes from `here` against `ascent`, by doubling and then halving the step. */
static Ending search_line(Search *search, const Sample *here, const double *ascent, Sample *next)
{
    double slope = dot(here->gradient, ascent, search->size);
    double too_short = 0, too_long = INFINITY, step = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
        for (int i = 0; i < search->size; i++)
            next->point[i] = here->point[i] - step * ascent[i];
        Ending ending = search_evaluate(search, next->point, &next->cost, next->gradient);
        if (ending != SEARCHING)
            return ending;
        if (!(next->cost < here->cost - least_gain * step * slope))
            too_long = step;
        else if (dot(next->gradient, ascent, search->size) > most_slope_left * slope)
            too_short = step;
        else
            return SEARCHING;
        step = isinf(too_long) ? 2 * step : (too_short + too_long) / 2;
    }
    /* Either the cost falls for ever, or no step is short enough to lower it. */
    return isinf(too_long) ? SEARCH_FAILED : COMPLETE;
}

/* The BFGS update of the inverse Hessian. `work` has room for three vectors. */
static void learn(double *inverse, const Sample *here, const Sample *next, int size, double *work)
{
    double *move = work, *change = work + size, *image = work + 2 * size;
    for (int i = 0; i < size; i++) {
        move[i] = next->point[i] - here->point[i];
        change[i] = next->gradient[i] - here->gradient[i];
    }
    double curvature = dot(move, change, size);
    if (!(curvature > 0))
        return;
    multiply(image, inverse, change, size);
    double stretch = 1 + dot(change, image, size) / curvature;
    for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
            double cross = move[i] * image[j] + image[i] * move[j];
            inverse[(size_t)i * size + j] += (stretch * (move[i] * move[j]) - cross) / curvature;
        }
    }
}

static Sample sample_at_start(const Search *search)
{
    return (Sample){array_copy(search->vm, search->point)->reals,
                    array_copy(search->vm, search->point)->reals, 0};
}

Ending search_across_kinks(Search *search)
{
    int size = search->size;
    if (size > MOST_VARIABLES)
        call_fail(search->vm, search->external->call, "\"nd\" takes at most %d variables.", MOST_VARIABLES);
    double *inverse = identity_matrix(search->vm, KIND_REAL, size)->reals;
    double *work = scratch(search->vm, 3 * (size_t)size, sizeof *work);
    Sample here = sample_at_start(search), next = sample_at_start(search);
    Ending ending = search_evaluate(search, here.point, &here.cost, here.gradient);
    while (ending == SEARCHING) {
        if (sqrt(dot(here.gradient, here.gradient, size)) <= search->gradient_tolerance)
            return SMALL_GRADIENT;
        multiply(work, inverse, here.gradient, size);
        if (!(dot(work, here.gradient, size) > 0))
            return COMPLETE; /* the curvature has outgrown the precision */
        ending = search_line(search, &here, work, &next);
        if (ending != SEARCHING)
            return ending;
        learn(inverse, &here, &next, size, work);
        ending = search_end_iteration(search, here.cost - next.cost);
        Sample spare = here;
        here = next;
        next = spare;
    }
    return ending;
}
