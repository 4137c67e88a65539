/* Matrices of polynomials.
 *
 * An element of a KIND_POLYNOMIAL array is a real or complex row of coefficients, lowest degree first, whose
 * last one is not zero unless it is the only one. The functions named row_ work on single such rows. */
#ifndef INTERP_VALUE_POLYNOMIAL_H
#define INTERP_VALUE_POLYNOMIAL_H

#include "interp/value/array.h"
#include "interp/value/operators.h"

/* Zero polynomials in the string `variable`. */
Array *polynomials_new(Interpreter *vm, Value variable, const Shape *shape);

/* The 1x1 polynomial with these coefficients. */
Value polynomial_value(Interpreter *vm, Value variable, Array *row);

static inline Array *polynomial_row(Interpreter *vm, const Array *polynomials, int index)
{
    return as_array(vm, polynomials->items[index]);
}

/* Sets an element from any vector of coefficients, dropping the leading zeros. */
void polynomial_store(Interpreter *vm, Array *polynomials, int index, Array *row);

/* Real or complex numbers as constant polynomials; polynomials as they are. */
Array *as_polynomials(Interpreter *vm, Array *array, Value variable);

/* Given that one operand holds polynomials, makes the other hold polynomials in the same variable. False
 * when it is of another kind or in another variable. */
bool unify_polynomials(Interpreter *vm, Array **left, Array **right);

/* `operation` is + - .* ./ or .^ and an operand holds polynomials. NULL when the result is no polynomial. */
Array *polynomial_arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right);

/* NULL when the operands cannot be unified. */
Array *polynomial_matrix_multiply(Interpreter *vm, Array *left, Array *right);

/* `operation` is + or -. */
Array *row_add(Interpreter *vm, Operator operation, Array *left, Array *right);
Array *row_multiply(Interpreter *vm, Array *left, Array *right);

#endif
