#include "routines/distributions.h"
#include "routines/gsl.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <math.h>

static const Tails undefined_tails = {NAN, NAN};

/* GSL's series take a time that grows with the shape. */
static const double largest_shape = 1e12;

static Tails incomplete_gamma(double x, double shape)
{
    if (!(shape < largest_shape) || isnan(x))
        return undefined_tails;
    if (isinf(x))
        return (Tails){1, 0};
    return (Tails){GSL(gsl_cdf_gamma_P)(x, shape, 1), GSL(gsl_cdf_gamma_Q)(x, shape, 1)};
}

static Tails incomplete_beta(double x, double a, double b)
{
    if (!(a + b < largest_shape) || isnan(x))
        return undefined_tails;
    return (Tails){GSL(gsl_cdf_beta_P)(x, a, b), GSL(gsl_cdf_beta_Q)(x, a, b)};
}

static Tails swapped(Tails tails)
{
    return (Tails){tails.upper, tails.lower};
}

static Tails beta_tails(const double *quantities)
{
    return incomplete_beta(quantities[0], quantities[1], quantities[2]);
}

static Tails binomial_tails(const double *quantities)
{
    double successes = quantities[0], trials = quantities[1], chance = quantities[2];
    if (successes >= trials)
        return (Tails){1, 0};
    return swapped(incomplete_beta(chance, successes + 1, trials - successes));
}

static Tails negative_binomial_tails(const double *quantities)
{
    double failures = quantities[0], successes = quantities[1], chance = quantities[2];
    return incomplete_beta(chance, successes, failures + 1);
}

static Tails gamma_tails(const double *quantities)
{
    double x = quantities[0], shape = quantities[1], rate = quantities[2];
    return incomplete_gamma(x * rate, shape);
}

static Tails poisson_tails(const double *quantities)
{
    double count = quantities[0], mean = quantities[1];
    return swapped(incomplete_gamma(mean, count + 1));
}

static Tails normal_tails(const double *quantities)
{
    double x = quantities[0], mean = quantities[1], deviation = quantities[2];
    double z = (x - mean) / deviation / M_SQRT2;
    return (Tails){erfc(-z) / 2, erfc(z) / 2};
}

static Tails student_tails(const double *quantities)
{
    double t = quantities[0], freedom = quantities[1];
    if (isnan(t) || isnan(freedom))
        return undefined_tails;
    if (isinf(t) || isinf(freedom))
        return normal_tails((const double[]){t, 0, 1});
    return (Tails){GSL(gsl_cdf_tdist_P)(t, freedom), GSL(gsl_cdf_tdist_Q)(t, freedom)};
}

/* Term k of the noncentral laws has 2k more degrees of freedom than the central one. */
static Tails chi_square_term(const double *quantities, int k)
{
    double x = quantities[0], freedom = quantities[1];
    return incomplete_gamma(x / 2, freedom / 2 + k);
}

static Tails fisher_term(const double *quantities, int k)
{
    double f = quantities[0], upper_freedom = quantities[1], lower_freedom = quantities[2];
    double ratio = upper_freedom * f / lower_freedom;
    if (ratio > 1)
        return swapped(incomplete_beta(1 / (1 + ratio), lower_freedom / 2, upper_freedom / 2 + k));
    return incomplete_beta(ratio / (1 + ratio), upper_freedom / 2 + k, lower_freedom / 2);
}

static Tails chi_square_tails(const double *quantities)
{
    return chi_square_term(quantities, 0);
}

static Tails fisher_tails(const double *quantities)
{
    return fisher_term(quantities, 0);
}

static Tails poisson_mixture(Tails (*term)(const double *, int), const double *quantities,
                             double noncentrality)
{
    double mean = noncentrality / 2, reach = 9 * sqrt(mean) + 30;
    if (!(mean < 1e6))
        return undefined_tails;
    Tails sum = {0, 0};
    for (int k = (int)fmax(mean - reach, 0); k < mean + reach; k++) {
        double weight = mean == 0 ? k == 0 : GSL(gsl_ran_poisson_pdf)(k, mean);
        Tails tails = term(quantities, k);
        sum.lower += weight * tails.lower;
        sum.upper += weight * tails.upper;
    }
    return sum;
}

static Tails noncentral_chi_square_tails(const double *quantities)
{
    return poisson_mixture(chi_square_term, quantities, quantities[2]);
}

static Tails noncentral_fisher_tails(const double *quantities)
{
    return poisson_mixture(fisher_term, quantities, quantities[3]);
}

const Law beta_law = {beta_tails, 3, {{"XY", RANGE_UNIT}, {"A", RANGE_POSITIVE}, {"B", RANGE_POSITIVE}}};
const Law binomial_law = {
    binomial_tails, 3, {{"S", RANGE_NOT_NEGATIVE}, {"Xn", RANGE_POSITIVE}, {"PrOmpr", RANGE_UNIT}}};
const Law chi_square_law = {chi_square_tails, 2, {{"X", RANGE_NOT_NEGATIVE}, {"Df", RANGE_POSITIVE}}};
const Law noncentral_chi_square_law = {
    noncentral_chi_square_tails,
    3,
    {{"X", RANGE_NOT_NEGATIVE}, {"Df", RANGE_POSITIVE}, {"Pnonc", RANGE_NOT_NEGATIVE}}};
const Law fisher_law = {
    fisher_tails, 3, {{"F", RANGE_NOT_NEGATIVE}, {"Dfn", RANGE_POSITIVE}, {"Dfd", RANGE_POSITIVE}}};
const Law noncentral_fisher_law = {noncentral_fisher_tails,
                                   4,
                                   {{"F", RANGE_NOT_NEGATIVE},
                                    {"Dfn", RANGE_POSITIVE},
                                    {"Dfd", RANGE_POSITIVE},
                                    {"Pnonc", RANGE_NOT_NEGATIVE}}};
const Law gamma_law = {
    gamma_tails, 3, {{"X", RANGE_NOT_NEGATIVE}, {"Shape", RANGE_POSITIVE}, {"Rate", RANGE_POSITIVE}}};
const Law negative_binomial_law = {
    negative_binomial_tails, 3, {{"S", RANGE_NOT_NEGATIVE}, {"Xn", RANGE_POSITIVE}, {"PrOmpr", RANGE_UNIT}}};
const Law normal_law = {normal_tails, 3, {{"X", RANGE_REAL}, {"Mean", RANGE_REAL}, {"Std", RANGE_POSITIVE}}};
const Law poisson_law = {poisson_tails, 2, {{"S", RANGE_NOT_NEGATIVE}, {"Xlam", RANGE_NOT_NEGATIVE}}};
const Law student_law = {student_tails, 2, {{"T", RANGE_REAL}, {"Df", RANGE_POSITIVE}}};

bool is_in_range(QuantityRange range, double value)
{
    if (range == RANGE_REAL)
        return true;
    return !(value < 0 || (range == RANGE_POSITIVE && value == 0) || (range == RANGE_UNIT && value > 1));
}

typedef struct {
    const Law *law;
    double *quantities;
    int unknown;
    Tails wanted;
} Search;

/* How far the lower tail is above the wanted one, measured on the smaller tail. */
static double excess_at(const Search *search, double value)
{
    search->quantities[search->unknown] = value;
    Tails tails = search->law->tails(search->quantities), wanted = search->wanted;
    return wanted.lower <= wanted.upper ? tails.lower - wanted.lower : wanted.upper - tails.upper;
}

/* Stretches the whole real line over a range. */
static double stretched(QuantityRange range, double place)
{
    if (range == RANGE_REAL)
        return sinh(place);
    return range == RANGE_UNIT ? 1 / (1 + exp(-place)) : exp(place);
}

static void bisect(const Search *search, double inner, double outer, bool is_inner_above)
{
    for (;;) {
        double middle = inner / 2 + outer / 2, excess = excess_at(search, middle);
        if (excess == 0 || middle == inner || middle == outer)
            return;
        if ((excess > 0) == is_inner_above)
            inner = middle;
        else
            outer = middle;
    }
}

bool law_solve(const Law *law, double *quantities, int unknown, Tails wanted)
{
    const Search search = {law, quantities, unknown, wanted};
    QuantityRange range = law->quantities[unknown].range;
    if (wanted.lower == 0 || wanted.upper == 0)
        return range != RANGE_REAL && range != RANGE_POSITIVE &&
               (excess_at(&search, 0) == 0 || (range == RANGE_UNIT && excess_at(&search, 1) == 0));
    double centre = stretched(range, 0), at_centre = excess_at(&search, centre);
    if (isnan(at_centre))
        return false;
    if (at_centre == 0) {
        bool is_undetermined = excess_at(&search, stretched(range, 1)) == 0;
        quantities[unknown] = is_undetermined ? NAN : centre;
        return true;
    }
    for (int step = 0; step < 26; step++) {
        double reach = (step + 1) * (step + 1);
        for (int side = -1; side <= 1; side += 2) {
            double outer = stretched(range, side * reach), excess = excess_at(&search, outer);
            if (!isnan(excess) && (excess > 0) != (at_centre > 0)) {
                bisect(&search, centre, outer, at_centre > 0);
                return true;
            }
        }
    }
    return false;
}
