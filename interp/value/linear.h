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

#endif
