/* The operators' own rules, for every pair of types that has one.
 *
 * Each function gives UNDEFINED when the language has no rule for these types; the machine then looks for an
 * overload. Operands that have a rule but do not fit it, such as matrices of different sizes, fail.
 * Code that wants overloads too calls vm_binary and its kin in interp/vm/vm.h. */
#ifndef INTERP_VALUE_OPERATORS_H
#define INTERP_VALUE_OPERATORS_H

#include "interp/value/value.h"

typedef enum {
    OPERATOR_ADD,
    OPERATOR_SUBTRACT,
    OPERATOR_MULTIPLY,
    OPERATOR_DIVIDE,
    OPERATOR_LEFT_DIVIDE,
    OPERATOR_POWER,
    OPERATOR_DOT_MULTIPLY,
    OPERATOR_DOT_DIVIDE,
    OPERATOR_DOT_LEFT_DIVIDE,
    OPERATOR_DOT_POWER,
    OPERATOR_KRONECKER_MULTIPLY,    /* .*. */
    OPERATOR_KRONECKER_DIVIDE,      /* ./. */
    OPERATOR_KRONECKER_LEFT_DIVIDE, /* .\. */
    OPERATOR_CONTROL_MULTIPLY,      /* *. has overloads only */
    OPERATOR_FEEDBACK,              /* /. */
    OPERATOR_CONTROL_LEFT_DIVIDE,   /* \. has overloads only */
    OPERATOR_EQUAL,
    OPERATOR_NOT_EQUAL,
    OPERATOR_LESS,
    OPERATOR_LESS_EQUAL,
    OPERATOR_GREATER,
    OPERATOR_GREATER_EQUAL,
    OPERATOR_AND,
    OPERATOR_OR,

    OPERATOR_NEGATE,
    OPERATOR_NOT,
    OPERATOR_TRANSPOSE,     /* ' conjugates */
    OPERATOR_DOT_TRANSPOSE, /* .' does not */
} Operator;

/* For == and <> with a tlist or an mlist, the machine looks for an overload first. */
Value operate_binary(Interpreter *vm, Operator operation, Value left, Value right);
Value operate_unary(Interpreter *vm, Operator operation, Value operand);

/* Joins values along `dimension`: 0 for [a; b], 1 for [a, b], more for cat(). */
Value concatenate(Interpreter *vm, int dimension, const Value *values, int count);

/* start:step:stop, as a row, or as a TYPE_RANGE when a part is a polynomial. */
Value range_value(Interpreter *vm, Value start, Value step, Value stop);

/* How many elements start:step:stop has; possibly infinite. Element i is start + i * step. */
double range_count(double start, double step, double stop);

#endif
