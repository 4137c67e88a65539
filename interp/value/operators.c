/* Chooses the rule of an operator from the types of its operands. */
#include "interp/value/operators.h"

#include "interp/value/elementwise.h"
#include "interp/value/linear.h"
#include "interp/value/list.h"
#include "interp/value/polynomial.h"

#include <limits.h>

static Value result_value(Interpreter *vm, Array *array)
{
    return array ? array_value(vm, array) : UNDEFINED;
}

static Value eye_value(Interpreter *vm, Value factor)
{
    return is_defined(factor) ? list_value(list_of(vm, TYPE_EYE, &factor, 1)) : UNDEFINED;
}

static Value without_eye(Value value)
{
    return value.type == TYPE_EYE ? value.list->items[0] : value;
}

/* The multiple of the identity `eye`, with the size of `other`. */
static Value sized_eye(Interpreter *vm, Value eye, const Array *other)
{
    if (other->count == 0)
        return without_eye(eye);
    Array *factor = as_array(vm, without_eye(eye));
    Array *result = array_like(vm, factor, &other->shape);
    int length = INT_MAX;
    int64_t stride = 0;
    int64_t size = 1;
    for (int i = 0; i < other->rank; i++) {
        length = other->shape.sizes[i] < length ? other->shape.sizes[i] : length;
        stride += size;
        size *= other->shape.sizes[i];
    }
    for (int i = 0; i < length; i++)
        array_move(vm, result, (int)(i * stride), factor, 0, 1);
    return array_value(vm, result);
}

static Value operate_on_eye(Interpreter *vm, Operator operation, Value left, Value right)
{
    bool is_arithmetic = operation <= OPERATOR_DOT_POWER;
    if (left.type == right.type) {
        Value result = operate_binary(vm, operation, without_eye(left), without_eye(right));
        return is_arithmetic ? eye_value(vm, result) : result;
    }
    Array *other = as_array(vm, left.type == TYPE_EYE ? right : left);
    if (!other)
        return is_equality(operation) ? compare_values(vm, operation, left, right) : UNDEFINED;
    if (is_arithmetic && !is_additive(operation) && other->count == 1)
        return eye_value(vm, operate_binary(vm, operation, without_eye(left), without_eye(right)));
    if (operation == OPERATOR_MULTIPLY)
        return operate_binary(vm, operation, without_eye(left), without_eye(right));
    if (left.type == TYPE_EYE)
        return operate_binary(vm, operation, sized_eye(vm, left, other), right);
    return operate_binary(vm, operation, left, sized_eye(vm, right, other));
}

/* Shifting or scaling a range that depends on `$` gives another such range. */
static Value operate_on_range(Interpreter *vm, Operator operation, Value left, Value right)
{
    bool range_is_left = left.type == TYPE_RANGE;
    const List *range = range_is_left ? left.list : right.list;
    Value other = range_is_left ? right : left;
    bool scales = operation == OPERATOR_MULTIPLY || operation == OPERATOR_DOT_MULTIPLY ||
                  (range_is_left && (operation == OPERATOR_DIVIDE || operation == OPERATOR_DOT_DIVIDE));
    bool is_scalar =
        other.type == TYPE_NUMBER || (kind_of(other) == KIND_POLYNOMIAL && other.array->count == 1);
    if (!is_scalar || !(scales || is_additive(operation)))
        return UNDEFINED;

    Value parts[3];
    for (int i = 0; i < 3; i++) {
        Value by = i == 1 && !scales ? number_value(0) : other;
        parts[i] = range_is_left ? operate_binary(vm, operation, range->items[i], by)
                                 : operate_binary(vm, operation, by, range->items[i]);
        if (!is_defined(parts[i]))
            return UNDEFINED;
    }
    return range_value(vm, parts[0], parts[1], parts[2]);
}

Value operate_binary(Interpreter *vm, Operator operation, Value left, Value right)
{
    if (left.type == TYPE_STRING && right.type == TYPE_STRING && operation == OPERATOR_ADD)
        return string_join(vm, left.string, right.string);
    if (operation >= OPERATOR_CONTROL_MULTIPLY && operation <= OPERATOR_CONTROL_LEFT_DIVIDE)
        return UNDEFINED;
    if (left.type == TYPE_EYE || right.type == TYPE_EYE)
        return operate_on_eye(vm, operation, left, right);
    if (operation >= OPERATOR_EQUAL && operation <= OPERATOR_GREATER_EQUAL)
        return compare_values(vm, operation, left, right);
    if (left.type == TYPE_RANGE || right.type == TYPE_RANGE)
        return operate_on_range(vm, operation, left, right);

    Array *left_array = as_array(vm, left);
    Array *right_array = as_array(vm, right);
    if (!left_array || !right_array)
        return UNDEFINED;
    if (operation == OPERATOR_AND || operation == OPERATOR_OR)
        return combine_logically(vm, operation, left_array, right_array);
    return result_value(vm, array_arithmetic(vm, operation, left_array, right_array));
}

static Array *logical_not(Interpreter *vm, const Array *array)
{
    if (!kind_is_numeric(array->kind))
        return NULL;
    bool is_bitwise = kind_is_integer(array->kind);
    Array *result = array_uninitialized(vm, is_bitwise ? array->kind : KIND_BOOLEAN, &array->shape);
    for (int i = 0; i < array->count; i++) {
        if (is_bitwise)
            array_set_integer(result, i, ~array_integer(array, i));
        else
            result->booleans[i] =
                array->kind == KIND_BOOLEAN ? !array->booleans[i] : array_complex(array, i) == 0;
    }
    return result;
}

static Array *transpose(Interpreter *vm, Array *array, bool conjugates)
{
    if (array->rank > 2)
        return NULL;
    Array *result = matrix_transpose(vm, array, conjugates);
    for (int i = 0; conjugates && array->kind == KIND_POLYNOMIAL && i < array->count; i++) {
        if (kind_of(result->items[i]) == KIND_COMPLEX)
            polynomial_store(vm, result, i, matrix_transpose(vm, result->items[i].array, true));
    }
    return result;
}

Value operate_unary(Interpreter *vm, Operator operation, Value operand)
{
    if (is_empty_matrix(operand))
        return operand;
    if (operation == OPERATOR_NEGATE)
        return operate_binary(vm, OPERATOR_DOT_MULTIPLY, number_value(-1), operand);
    if (operand.type == TYPE_EYE && operation != OPERATOR_NOT)
        return eye_value(vm, operate_unary(vm, operation, without_eye(operand)));
    Array *array = as_array(vm, operand);
    if (!array)
        return UNDEFINED;
    if (operation == OPERATOR_NOT)
        return result_value(vm, logical_not(vm, array));
    return result_value(vm, transpose(vm, array, operation == OPERATOR_TRANSPOSE));
}
