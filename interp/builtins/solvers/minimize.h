/* optim: the search for a local minimum of a function whose gradient is known.
 *
 * An algorithm only proposes points. The Search calls the user's function, keeps the best point so far and
 * watches the limits, so every algorithm ends and reports in the same way. */
#ifndef INTERP_BUILTINS_SOLVERS_MINIMIZE_H
#define INTERP_BUILTINS_SOLVERS_MINIMIZE_H

#include "interp/builtins/solvers/external.h"

/* Why the search ended, as Scilab numbers it. */
typedef enum {
    SEARCHING,
    SMALL_GRADIENT = 1,
    SMALL_DECREASE = 2,
    OUT_OF_CALLS = 4,
    OUT_OF_ITERATIONS = 5,
    COMPLETE = 9,
    SEARCH_FAILED = 10,
} Ending;

typedef struct {
    Interpreter *vm;
    const External *external;
    int size;
    double *lower, *upper;
    int most_calls, most_iterations;
    double gradient_tolerance, decrease_tolerance;
    bool has_kinks;
    bool is_verbose;

    /* The best point so far. */
    Array *point, *gradient;
    double cost;
    int calls, iterations;
} Search;

/* Where the cost is undefined, it comes back worse than the best so far, with no slope. */
Ending search_evaluate(Search *search, double *point, double *cost, double *gradient);

Ending search_end_iteration(Search *search, double decrease);

/* The algorithms. */
Ending search_smoothly(Search *search);
Ending search_across_kinks(Search *search);

#endif
