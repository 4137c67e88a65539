/* Bessel functions of any real order.
 *
 * GSL gives them for a positive order and argument; the reflection formulas give the rest of the real axis.
 * Off that axis there is only the power series of J and I. */
#ifndef ROUTINES_BESSEL_H
#define ROUTINES_BESSEL_H

#include <complex.h>
#include <stdbool.h>

typedef enum { BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K } BesselKind;

/* Scaled, I is multiplied by exp(-|x|) and K by exp(x). */
double complex bessel_of_real(BesselKind kind, double order, double x, bool is_scaled);

/* False for Y and K, and where the series would lose too many digits. Scaled, J is multiplied by
 * exp(-|Im z|) and I by exp(-|Re z|). */
bool bessel_of_complex(BesselKind kind, double order, double complex z, bool is_scaled,
                       double complex *value);

#endif
