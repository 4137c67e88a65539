/* The matrix algebra behind the operators * \ / and ^, on real and complex two-dimensional arrays.
 * Each function checks the sizes and gives a new array. */
#ifndef INTERP_VALUE_LINEAR_H
#define INTERP_VALUE_LINEAR_H

#include "interp/value/array.h"

Array *matrix_multiply(Interpreter *vm, Array *left, Array *right);

/* left \ right and left / right; in the least-squares sense when the divisor is singular or not square. */
Array *matrix_left_divide(Interpreter *vm, Array *left, Array *right);
Array *matrix_right_divide(Interpreter *vm, Array *left, Array *right);

/* A square matrix to a scalar power, or a scalar to the power of a square matrix. */
Array *matrix_power(Interpreter *vm, Array *base, Array *exponent);

Array *matrix_inverse(Interpreter *vm, Array *square);
Array *matrix_exponential(Interpreter *vm, Array *square);

/* P * square = L * U, packed as LAPACK packs it. */
typedef struct {
    Array *factors;
    int *pivots;
    bool is_singular;
    double reciprocal_condition; /* in the 1-norm; NaN when the matrix is not finite */
} Factorisation;

Factorisation matrix_factorise(Interpreter *vm, Array *square, Kind kind);

/* A least-squares solution of left * x = right. Columns of `left` that are dependent within `tolerance` get
 * the weight zero. */
Array *matrix_least_squares(Interpreter *vm, Array *left, Array *right, double tolerance);

/* Helpers. The first three serve every kind of element. */

/* Conjugates complex numbers if asked. */
Array *matrix_transpose(Interpreter *vm, const Array *matrix, bool conjugates);

/* The top left corner, padded with zeros where it is larger than `matrix`. */
Array *matrix_corner(Interpreter *vm, const Array *matrix, int rows, int columns);
Array *identity_matrix(Interpreter *vm, Kind kind, int size);

bool matrix_is_finite(const Array *matrix);
bool matrix_is_hermitian(const Array *matrix);
double matrix_one_norm(const Array *matrix);

/* A complex array with no imaginary part as a real one; any other as it is. */
Array *real_if_possible(Interpreter *vm, Array *array);

#endif
