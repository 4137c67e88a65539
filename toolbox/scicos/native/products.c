/* The two matrix products that old computational functions in Fortran expect to find in the program.
 * Each matrix comes with its leading dimension; a is l by m, and b is m by n. */
#include "routines/machine.h"

/* c = c + a b */
void C2F(dmmul1)(const double *a, const integer *a_stride, const double *b, const integer *b_stride,
                 double *c, const integer *c_stride, const integer *l, const integer *m, const integer *n)
{
    for (long column = 0; column < *n; column++)
        for (long k = 0; k < *m; k++)
            for (long row = 0; row < *l; row++)
                c[row + column * *c_stride] += a[row + k * *a_stride] * b[k + column * *b_stride];
}

/* c = a b */
void C2F(dmmul)(const double *a, const integer *a_stride, const double *b, const integer *b_stride, double *c,
                const integer *c_stride, const integer *l, const integer *m, const integer *n)
{
    for (long column = 0; column < *n; column++)
        for (long row = 0; row < *l; row++)
            c[row + column * *c_stride] = 0;
    C2F(dmmul1)(a, a_stride, b, b_stride, c, c_stride, l, m, n);
}
