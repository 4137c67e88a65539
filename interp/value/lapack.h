/* Calling LAPACK on real or complex Arrays with one piece of code.
 *
 * The real and the complex routine mostly take the same arguments, so a caller passes `array->data` and names
 * the pair. Each macro gives LAPACK's status. */
#ifndef INTERP_VALUE_LAPACK_H
#define INTERP_VALUE_LAPACK_H

#include "interp/value/array.h"
#include "routines/lazy.h"

#include <lapacke.h>

#define LAPACK(routine, ...) LAZY(LIBRARY_LAPACKE, LAPACKE_##routine)(LAPACK_COL_MAJOR, __VA_ARGS__)

#define LAPACK_PAIR(kind, real_routine, complex_routine, ...)                                                \
    ((kind) == KIND_REAL ? LAPACK(real_routine, __VA_ARGS__) : LAPACK(complex_routine, __VA_ARGS__))

#define LAPACK_EITHER(kind, stem, ...) LAPACK_PAIR(kind, d##stem, z##stem, __VA_ARGS__)

static inline void check_lapack(Interpreter *vm, int status)
{
    if (status > 0)
        fail(vm, "The matrix factorisation did not converge.");
    if (status == LAPACK_WORK_MEMORY_ERROR)
        fail(vm, "There is not enough memory to factorise this matrix.");
    if (status < 0)
        fail(vm, "The matrix factorisation met a NaN or an overflow.");
}

/* A copy of this kind, for LAPACK to overwrite. A complex matrix gets room for one more column, because
 * OpenBLAS 0.3.21 reads one stride past the end of a row in zdotu. */
static inline Array *working_copy(Interpreter *vm, Array *matrix, Kind kind)
{
    if (kind == KIND_REAL)
        return array_copy(vm, matrix);
    Array *copy = array_new(vm, kind, matrix->rows, matrix->columns + 1);
    array_resize(vm, copy, &matrix->shape);
    array_move(vm, copy, 0, array_convert(vm, matrix, kind), 0, matrix->count);
    return copy;
}

static inline int smaller_size(const Array *matrix)
{
    return matrix->rows < matrix->columns ? matrix->rows : matrix->columns;
}

#endif
