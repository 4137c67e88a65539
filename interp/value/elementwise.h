/* The element-by-element rules behind operators.h, one function for each family of operands.
 *
 * Operands have the same shape, or one of them is a scalar that meets every element of the other. */
#ifndef INTERP_VALUE_ELEMENTWISE_H
#define INTERP_VALUE_ELEMENTWISE_H

#include "interp/value/array.h"
#include "interp/value/operators.h"

static inline bool is_additive(Operator operation)
{
    return operation == OPERATOR_ADD || operation == OPERATOR_SUBTRACT;
}

static inline bool is_equality(Operator operation)
{
    return operation == OPERATOR_EQUAL || operation == OPERATOR_NOT_EQUAL;
}

/* Element i of the result comes from elements i * left_step and i * right_step. */
typedef struct {
    const Shape *shape;
    int count;
    int left_step;
    int right_step;
} Pairing;

static inline bool can_pair(const Array *left, const Array *right)
{
    return left->count == 1 || right->count == 1 || shape_equal(&left->shape, &right->shape);
}

/* Fails when the operands cannot be paired. */
Pairing pair_elements(Interpreter *vm, Operator operation, const Array *left, const Array *right);

_Noreturn void fail_sizes(Interpreter *vm, Operator operation, const Array *left, const Array *right);

const char *operator_spelling(Operator operation);

/* Fails, warns or does nothing, as ieee() says, when an element of the numeric `divisor` is zero. */
void check_divisor(Interpreter *vm, const Array *divisor);

/* Booleans as reals; any other array as it is. */
static inline Array *booleans_as_reals(Interpreter *vm, Array *array)
{
    return array->kind == KIND_BOOLEAN ? array_convert(vm, array, KIND_REAL) : array;
}

/* Any arithmetic operator, matrix products too, on arrays of any kind. NULL when there is no rule. */
Array *array_arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right);

Value string_join(Interpreter *vm, const String *left, const String *right);

/* `operation` is + - .* ./ or .^ in these two. Real or complex operands: */
Array *floating_arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right);

/* Integers, or an integer and a real: */
Array *integer_arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right);

Array *integer_matrix_multiply(Interpreter *vm, Array *left, Array *right);

/* The wider of two integer kinds, unsigned if either is. Another numeric kind yields to the integer. */
Kind integer_result_kind(Kind left, Kind right);

Complex complex_quotient(Complex dividend, Complex divisor);
Complex complex_power(Complex base, Complex exponent);

/* == <> < <= > >= on any two values, and & | on numeric ones. UNDEFINED when there is no rule. */
Value compare_values(Interpreter *vm, Operator operation, Value left, Value right);
Value combine_logically(Interpreter *vm, Operator operation, Array *left, Array *right);

#endif
