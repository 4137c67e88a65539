/* What the built-ins on polynomials share. */
#ifndef INTERP_BUILTINS_POLYNOMIALS_POLYNOMIALS_H
#define INTERP_BUILTINS_POLYNOMIALS_POLYNOMIALS_H

#include "interp/value/polynomial.h"
#include "interp/vm/builtin.h"

/* Polynomials, or numbers as constant polynomials in s. */
Array *argument_polynomials(Interpreter *vm, const Call *call, int position);

/* The first two arguments, as polynomials in one variable. */
void argument_polynomial_pair(Interpreter *vm, const Call *call, Array **left, Array **right);

/* How many times the variable divides a row of coefficients. */
int row_zero_roots(const Array *row);

/* The complex column of the roots of a row of finite coefficients. */
Array *row_roots(Interpreter *vm, Array *row);

#endif
