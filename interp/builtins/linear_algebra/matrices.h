/* What the built-ins of linear algebra share: reading matrices for LAPACK, and unpacking its results. */
#ifndef INTERP_BUILTINS_LINEAR_ALGEBRA_MATRICES_H
#define INTERP_BUILTINS_LINEAR_ALGEBRA_MATRICES_H

#include "interp/value/lapack.h"
#include "interp/value/linear.h"
#include "interp/vm/builtin.h"

/* Private copies, without Inf or NaN, on which LAPACK's iterations might never end. */
Array *argument_finite_matrix(Interpreter *vm, const Call *call, int position);
Array *argument_finite_square(Interpreter *vm, const Call *call, int position);

typedef struct {
    Array *a, *b;
} Pencil;

/* The first two arguments in the same way, with one size and one kind. */
Pencil argument_pencil(Interpreter *vm, const Call *call);

/* Sets every result to []. */
Value empty_results(Interpreter *vm, Call *call);

void set_matrix_result(Interpreter *vm, Call *call, int position, Array *matrix);

/* Zeroes the elements more than `kept` places below the diagonal. */
Array *clear_below(Array *matrix, int kept);

Array *diagonal_matrix(Interpreter *vm, const Array *diagonal, int rows, int columns);

/* LAPACK gives the eigenvalues of a real matrix as two columns: real parts and imaginary parts. */
Array *join_parts(Interpreter *vm, const Array *parts);

/* Overwrites a finite matrix. */
Array *singular_values(Interpreter *vm, Array *matrix);

#endif
