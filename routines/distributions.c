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

static Tails beta_tails(const double *q)
{
    return incomplete_beta(q[0], q[1], q[2]);
}

static Tails binomial_tails(const double *q)
{
    return q[0] >= q[1] ? (Tails){1, 0} : swapped(incomplete_beta(q[2], q[0] + 1, q[1] - q[0]));
}

static Tails negative_binomial_tails(const double *q)
{
    return incomplete_beta(q[2], q[1], q[0] + 1);
}

static Tails chi_square_tails(const double *q)
{
    return incomplete_gamma(q[0] / 2, q[1] / 2);
}

static Tails gamma_tails(const double *q)
{
    return incomplete_gamma(q[0] * q[2], q[1]);
}

static Tails poisson_tails(const double *q)
{
    return swapped(incomplete_gamma(q[1], q[0] + 1));
}

static Tails normal_tails(const double *q)
{
    double z = (q[0] - q[1]) / q[2] / M_SQRT2;
    return (Tails){erfc(-z) / 2, erfc(z) / 2};
}

static Tails student_tails(const double *q)
{
    if (isinf(q[0]) || isinf(q[1]) || isnan(q[0] + q[1]))
        return normal_tails((const double[]){q[0], 0, isnan(q[1]) ? NAN : 1});
    return (Tails){GSL(gsl_cdf_tdist_P)(q[0], q[1]), GSL(gsl_cdf_tdist_Q)(q[0], q[1])};
}

/* Term k of the noncentral laws has 2k more degrees of freedom than the central one. */
static Tails chi_square_term(const double *q, int k)
{
    return incomplete_gamma(q[0] / 2, q[1] / 2 + k);
}

static Tails fisher_term(const double *q, int k)
{
    double ratio = q[1] * q[0] / q[2];
    if (ratio > 1)
        return swapped(incomplete_beta(1 / (1 + ratio), q[2] / 2, q[1] / 2 + k));
    return incomplete_beta(ratio / (1 + ratio), q[1] / 2 + k, q[2] / 2);
}

static Tails fisher_tails(const double *q)
{
    return fisher_term(q, 0);
}

static Tails poisson_mixture(Tails (*term)(const double *, int), const double *q, double noncentrality)
{
    double mean = noncentrality / 2, reach = 9 * sqrt(mean) + 30;
    if (!(mean < 1e6))
        return undefined_tails;
    Tails sum = {0, 0};
    for (int k = (int)fmax(mean - reach, 0); k < mean + reach; k++) {
        double weight = mean == 0 ? k == 0 : GSL(gsl_ran_poisson_pdf)(k, mean);
        Tails tails = term(q, k);
        sum.lower += weight * tails.lower;
        sum.upper += weight * tails.upper;
    }
    return sum;
}

static Tails noncentral_chi_square_tails(const double *q)
{
    return poisson_mixture(chi_square_term, q, q[2]);
}

static Tails noncentral_fisher_tails(const double *q)
{
    return poisson_mixture(fisher_term, q, q[3]);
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
