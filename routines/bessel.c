#include "routines/bessel.h"
#include "routines/gsl.h"

#include <gsl/gsl_sf_bessel.h>
#include <math.h>

/* libm's recurrences for whole orders take a step for each unit of the order. */
enum { LARGEST_RECURRENCE = 10000 };

/* exp(i pi turns), exact at the multiples of a right angle. */
static double complex half_turns(double turns)
{
    double reduced = remainder(turns, 2);
    if (reduced == round(reduced))
        return reduced == 0 ? 1 : -1;
    return fabs(reduced) == 0.5 ? CMPLX(0, 2 * reduced) : cexp(I * M_PI * reduced);
}

/* A product in which an exact zero cancels an infinite value. */
static double weighted(double weight, double value)
{
    return weight == 0 ? 0 : weight * value;
}

/* For order >= 0 and x >= 0. I and K come scaled. */
static double principal_value(BesselKind kind, double order, double x)
{
    if (x == 0 && (kind == BESSEL_J || kind == BESSEL_I))
        return order == 0;
    if (x == 0)
        return kind == BESSEL_Y ? -INFINITY : INFINITY;
    bool is_whole = order == floor(order) && order <= LARGEST_RECURRENCE;
    switch (kind) {
    case BESSEL_J:
        return is_whole ? jn((int)order, x) : GSL(gsl_sf_bessel_Jnu)(order, x);
    case BESSEL_Y:
        return is_whole ? yn((int)order, x) : GSL(gsl_sf_bessel_Ynu)(order, x);
    case BESSEL_I:
        return is_whole ? GSL(gsl_sf_bessel_In_scaled)((int)order, x)
                        : GSL(gsl_sf_bessel_Inu_scaled)(order, x);
    default:
        return GSL(gsl_sf_bessel_Knu_scaled)(order, x);
    }
}

/* For any order and x >= 0. I and K come scaled. */
static double of_any_order(BesselKind kind, double order, double x)
{
    if (order >= 0 || kind == BESSEL_K)
        return principal_value(kind, fabs(order), x);
    double cosine = creal(half_turns(-order)), sine = cimag(half_turns(-order));
    if (kind == BESSEL_I)
        return principal_value(kind, -order, x) +
               weighted(M_2_PI * sine * exp(-2 * x), principal_value(BESSEL_K, -order, x));
    double j = principal_value(BESSEL_J, -order, x), y = principal_value(BESSEL_Y, -order, x);
    return kind == BESSEL_J ? weighted(cosine, j) - weighted(sine, y)
                            : weighted(sine, j) + weighted(cosine, y);
}

static double complex of_negative(BesselKind kind, double order, double size)
{
    double value = of_any_order(kind, order, size);
    double complex turn = half_turns(order);
    if (kind == BESSEL_Y)
        return conj(turn) * value + 2 * I * creal(turn) * of_any_order(BESSEL_J, order, size);
    if (kind == BESSEL_K)
        return conj(turn) * value * exp(-2 * size) - I * M_PI * of_any_order(BESSEL_I, order, size);
    return turn * value;
}

double complex bessel_of_real(BesselKind kind, double order, double x, bool is_scaled)
{
    if (!isfinite(order + x))
        return NAN;
    double complex value = x < 0 ? of_negative(kind, order, -x) : of_any_order(kind, order, x);
    if (is_scaled || kind == BESSEL_J || kind == BESSEL_Y)
        return value;
    double scale = exp(kind == BESSEL_I ? fabs(x) : -x);
    return CMPLX(weighted(creal(value), scale), weighted(cimag(value), scale));
}

bool bessel_of_complex(BesselKind kind, double order, double complex z, bool is_scaled, double complex *value)
{
    /* Extended precision has 19 digits: this much cancellation leaves 11. */
    const double most_cancellation = 1e8;
    if (kind == BESSEL_Y || kind == BESSEL_K || !(cabs(z) < 700))
        return false;
    bool is_reflected = order < 0 && order == floor(order);
    order = is_reflected ? -order : order;
    long double complex half = z / 2, ratio = (kind == BESSEL_J ? -1 : 1) * half * half;
    long double complex term = cpowl(half, order) / tgammal(order + 1.0L), sum = term;
    long double largest = cabsl(term);
    for (int k = 1; k < 50 + 2 * cabs(z); k++) {
        term *= ratio / (k * (k + (long double)order));
        sum += term;
        largest = fmaxl(largest, cabsl(term));
    }
    bool is_accurate = largest <= most_cancellation * cabsl(sum);
    if (is_reflected && kind == BESSEL_J)
        sum *= creal(half_turns(order));
    if (is_scaled)
        sum *= expl(-fabs(kind == BESSEL_J ? cimag(z) : creal(z)));
    *value = (double complex)sum;
    return is_accurate;
}
