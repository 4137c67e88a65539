/* Cumulative distribution functions, and their inverses in any one parameter.
 *
 * A law is only its two tails as a function of a few numbers: the variable, then the parameters. The tails
 * are monotonic in each of these, so one bisection inverts them all. */
#ifndef ROUTINES_DISTRIBUTIONS_H
#define ROUTINES_DISTRIBUTIONS_H

#include <stdbool.h>

enum { MOST_QUANTITIES = 4 };

typedef enum { RANGE_REAL, RANGE_POSITIVE, RANGE_NOT_NEGATIVE, RANGE_UNIT } QuantityRange;

/* Each tail is computed by itself, so a small one keeps its digits. */
typedef struct {
    double lower, upper;
} Tails;

typedef struct {
    Tails (*tails)(const double *quantities);
    int count;
    struct {
        const char *name;
        QuantityRange range;
    } quantities[MOST_QUANTITIES];
} Law;

extern const Law beta_law, binomial_law, chi_square_law, noncentral_chi_square_law, fisher_law,
    noncentral_fisher_law, gamma_law, negative_binomial_law, normal_law, poisson_law, student_law;

/* NaN is in every range. */
bool is_in_range(QuantityRange range, double value);

/* Sets quantities[unknown] so that the law has the `wanted` tails. False when no value does; NaN when all do.
 */
bool law_solve(const Law *law, double *quantities, int unknown, Tails wanted);

#endif
