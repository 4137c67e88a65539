/* What the built-ins on polynomials share.
 *
 * They take plain numbers as constant polynomials, and work on one row of coefficients at a time. Rationals
 * are tlists, which the macros of macros/polynomials handle through overloads. */
#ifndef INTERP_BUILTINS_POLYNOMIALS_POLYNOMIALS_H
#define INTERP_BUILTINS_POLYNOMIALS_POLYNOMIALS_H

#include "interp/value/polynomial.h"
#include "interp/vm/builtin.h"

/* Polynomials, or numbers as constant polynomials in s. */
Array *argument_polynomials(Interpreter *vm, const Call *call, int position);

/* The first two arguments, as polynomials in one variable. */
void argument_polynomial_pair(Interpreter *vm, const Call *call, Array **left, Array **right);

/* KIND_COMPLEX when any coefficient is complex, and else KIND_REAL. */
Kind coefficient_kind(const Array *polynomials);

static inline bool row_is_zero(const Array *row)
{
    return row->count == 1 && array_complex(row, 0) == 0;
}

/* How many times the variable divides a row of coefficients. */
int row_zero_roots(const Array *row);

/* The complex column of the roots of a row of finite coefficients. */
Array *row_roots(Interpreter *vm, Array *row);

#endif
