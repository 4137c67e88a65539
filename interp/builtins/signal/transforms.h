/* What the Fourier, cosine and sine transforms share. All run on FFTW.
 *
 * However a call names its directions, they become a Layout: lengths and strides in the array seen as one
 * vector. FFTW's guru interface takes that as it is. */
#ifndef INTERP_BUILTINS_SIGNAL_TRANSFORMS_H
#define INTERP_BUILTINS_SIGNAL_TRANSFORMS_H

#include "interp/vm/builtin.h"
#include "routines/lazy.h"

/* After complex.h, so that FFTW's complex type is C's. */
#include <fftw3.h>

#define FFTW(function) LAZY(LIBRARY_FFTW, function)

typedef struct {
    int rank;
    fftw_iodim directions[MAX_RANK];
    int loop_rank;
    fftw_iodim loops[MAX_RANK + 2]; /* what it is repeated over, the two parts of complex numbers included */
    int covered;                    /* the span of the directions so far */
} Layout;

typedef struct {
    Array *x;
    bool is_inverse;
    const char *option; /* may be NULL */
    Layout layout;
} Request;

/* Reads (x [, sign] [, directions] [, option]). An inverse function, such as ifft, takes no sign. */
Request transform_request(Interpreter *vm, const Call *call, bool is_inverse);

/* Runs the plan and frees it. Fails when it is NULL. */
void transform_run(Interpreter *vm, const Call *call, fftw_plan plan);

#endif
