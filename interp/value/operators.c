/* Chooses the rule of an operator from the types of its operands. */
#include "interp/value/operators.h"

#include "interp/interpreter.h"
#include "interp/value/elementwise.h"
#include "interp/value/linear.h"
#include "interp/value/list.h"
#include "interp/value/polynomial.h"

#include <limits.h>
#include <math.h>
#include <string.h>

static Value result_value(Interpreter *vm, Array *array)
{
    return array ? array_value(vm, array) : UNDEFINED;
}

static bool is_additive(Operator operation)
{
    return operation == OPERATOR_ADD || operation == OPERATOR_SUBTRACT;
}

static Value join_strings(Interpreter *vm, const String *left, const String *right)
{
    String *sum = string_new(vm, (size_t)left->length + (size_t)right->length);
    memcpy(sum->text, left->text, (size_t)left->length);
    memcpy(sum->text + left->length, right->text, (size_t)right->length);
    return object_value(&sum->object);
}

static Array *add_strings(Interpreter *vm, const Array *left, const Array *right)
{
    Pairing pairing = pair_elements(vm, OPERATOR_ADD, left, right);
    Array *result = array_shaped(vm, KIND_STRING, pairing.shape);
    for (int i = 0; i < pairing.count; i++) {
        const String *head = left->items[i * pairing.left_step].string;
        const String *tail = right->items[i * pairing.right_step].string;
        store(vm, &result->items[i], join_strings(vm, head, tail));
    }
    return result;
}

/* Which module knows how to compute with two operands. Booleans have become reals by now. */
typedef enum { FAMILY_NONE, FAMILY_FLOATING, FAMILY_INTEGER, FAMILY_POLYNOMIAL } Family;

static Family family_of(const Array *left, const Array *right)
{
    if (kind_is_floating(left->kind) && kind_is_floating(right->kind))
        return FAMILY_FLOATING;
    if (left->kind == KIND_POLYNOMIAL || right->kind == KIND_POLYNOMIAL)
        return FAMILY_POLYNOMIAL;
    if (left->kind == KIND_COMPLEX || right->kind == KIND_COMPLEX)
        return FAMILY_NONE;
    return kind_is_numeric(left->kind) && kind_is_numeric(right->kind) ? FAMILY_INTEGER : FAMILY_NONE;
}

static Array *elementwise(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    switch (family_of(left, right)) {
    case FAMILY_FLOATING:
        return floating_arithmetic(vm, operation, left, right);
    case FAMILY_INTEGER:
        return integer_arithmetic(vm, operation, left, right);
    case FAMILY_POLYNOMIAL:
        if (operation == OPERATOR_DOT_POWER && left->kind != KIND_POLYNOMIAL)
            return NULL;
        return polynomial_arithmetic(vm, operation, left, right);
    default:
        return NULL;
    }
}

static Family matrix_family(const Array *left, const Array *right)
{
    return left->rank == 2 && right->rank == 2 ? family_of(left, right) : FAMILY_NONE;
}

static Array *multiply(Interpreter *vm, Array *left, Array *right)
{
    if (left->count == 1 || right->count == 1)
        return elementwise(vm, OPERATOR_DOT_MULTIPLY, left, right);
    switch (matrix_family(left, right)) {
    case FAMILY_FLOATING:
        return matrix_multiply(vm, left, right);
    case FAMILY_INTEGER:
        return integer_matrix_multiply(vm, left, right);
    case FAMILY_POLYNOMIAL:
        return polynomial_matrix_multiply(vm, left, right);
    default:
        return NULL;
    }
}

static Array *divide(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    bool from_left = operation == OPERATOR_LEFT_DIVIDE;
    Array *divisor = from_left ? left : right;
    if (divisor->count == 1)
        return elementwise(vm, OPERATOR_DOT_DIVIDE, from_left ? right : left, divisor);

    Array *(*solve)(Interpreter *, Array *, Array *) = from_left ? matrix_left_divide : matrix_right_divide;
    Family family = matrix_family(left, right);
    if (family == FAMILY_FLOATING)
        return solve(vm, left, right);
    if (family != FAMILY_INTEGER)
        return NULL;
    Array *quotient = solve(vm, array_convert(vm, left, KIND_REAL), array_convert(vm, right, KIND_REAL));
    return array_convert(vm, quotient, integer_result_kind(left->kind, right->kind));
}

/* A square matrix of integers or polynomials to a natural power, by squaring. */
static Array *repeated_product(Interpreter *vm, Array *base, int exponent)
{
    Array *zeros = array_like(vm, base, &base->shape);
    Array *result = elementwise(vm, OPERATOR_ADD, zeros, identity_matrix(vm, KIND_REAL, base->rows));
    for (int rest = exponent; rest > 0; rest /= 2) {
        if (rest % 2)
            result = multiply(vm, result, base);
        if (rest > 1)
            base = multiply(vm, base, base);
    }
    return result;
}

static Array *power(Interpreter *vm, Array *base, Array *exponent)
{
    bool spreads_base = base->count == 1 && (array_is_vector(exponent) || base->kind == KIND_POLYNOMIAL);
    if (spreads_base || (exponent->count == 1 && array_is_vector(base)))
        return elementwise(vm, OPERATOR_DOT_POWER, base, exponent);
    Family family = matrix_family(base, exponent);
    if (family == FAMILY_NONE || !kind_is_numeric(exponent->kind))
        return NULL;
    if (family == FAMILY_FLOATING)
        return matrix_power(vm, base, exponent);

    double count = array_real(exponent, 0);
    bool is_natural =
        exponent->count == 1 && count >= 0 && count <= INT_MAX && array_complex(exponent, 0) == floor(count);
    if (is_natural && !kind_is_floating(base->kind) && base->rows == base->columns)
        return repeated_product(vm, base, (int)count);
    if (family == FAMILY_POLYNOMIAL)
        return NULL;
    return matrix_power(vm, array_convert(vm, base, KIND_REAL), array_convert(vm, exponent, KIND_REAL));
}

/* Spreads both operands to the size of their Kronecker product, which is then element-wise. */
static Array *kronecker(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    if (family_of(left, right) == FAMILY_NONE)
        return NULL;
    Shape shape = {.rank = left->rank > right->rank ? left->rank : right->rank};
    for (int i = 0; i < shape.rank; i++) {
        if (__builtin_mul_overflow(shape_size(&left->shape, i), shape_size(&right->shape, i),
                                   &shape.sizes[i]))
            fail(vm, "The Kronecker product would be too large.");
    }
    int count = shape_count(vm, &shape);
    int *outer = scratch(vm, (size_t)count, sizeof *outer);
    int *inner = scratch(vm, (size_t)count, sizeof *inner);
    int done = 1;
    int outer_stride = 1;
    int inner_stride = 1;
    for (int dimension = 0; dimension < shape.rank; dimension++) {
        int block = shape_size(&right->shape, dimension);
        for (int position = 1; position < shape.sizes[dimension]; position++) {
            for (int i = 0; i < done; i++) {
                outer[position * done + i] = outer[i] + position / block * outer_stride;
                inner[position * done + i] = inner[i] + position % block * inner_stride;
            }
        }
        done *= shape.sizes[dimension];
        outer_stride *= shape_size(&left->shape, dimension);
        inner_stride *= block;
    }
    left = array_gather(vm, left, outer, &shape);
    right = array_gather(vm, right, inner, &shape);
    if (operation == OPERATOR_KRONECKER_LEFT_DIVIDE)
        return elementwise(vm, OPERATOR_DOT_DIVIDE, right, left);
    bool divides = operation == OPERATOR_KRONECKER_DIVIDE;
    return elementwise(vm, divides ? OPERATOR_DOT_DIVIDE : OPERATOR_DOT_MULTIPLY, left, right);
}

/* Arithmetic with [] gives []. A sum warns, because Scilab 5 gave the other operand. */
static Value absorb_in_empty(Interpreter *vm, Operator operation, const Array *left, const Array *right)
{
    Kind other = left->kind == KIND_REAL ? right->kind : left->kind;
    if (other >= KIND_CELL)
        return UNDEFINED;
    if (is_additive(operation) && vm->settings.warnings)
        console_printf(
            vm,
            "operation %s: Warning adding a matrix with the empty matrix will give an empty matrix result.\n",
            operator_spelling(operation));
    return empty_matrix(vm);
}

static Value arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    if (left->count == 0 || right->count == 0)
        return absorb_in_empty(vm, operation, left, right);
    if (left->kind == KIND_STRING && right->kind == KIND_STRING && operation == OPERATOR_ADD)
        return array_value(vm, add_strings(vm, left, right));
    left = booleans_as_reals(vm, left);
    right = booleans_as_reals(vm, right);
    switch (operation) {
    case OPERATOR_MULTIPLY:
        return result_value(vm, multiply(vm, left, right));
    case OPERATOR_DIVIDE:
    case OPERATOR_LEFT_DIVIDE:
        return result_value(vm, divide(vm, operation, left, right));
    case OPERATOR_POWER:
        return result_value(vm, power(vm, left, right));
    case OPERATOR_DOT_LEFT_DIVIDE:
        return result_value(vm, elementwise(vm, OPERATOR_DOT_DIVIDE, right, left));
    case OPERATOR_KRONECKER_MULTIPLY:
    case OPERATOR_KRONECKER_DIVIDE:
    case OPERATOR_KRONECKER_LEFT_DIVIDE:
        return result_value(vm, kronecker(vm, operation, left, right));
    default:
        return result_value(vm, elementwise(vm, operation, left, right));
    }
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
        return operation == OPERATOR_EQUAL || operation == OPERATOR_NOT_EQUAL
                   ? compare_values(vm, operation, left, right)
                   : UNDEFINED;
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
        return join_strings(vm, left.string, right.string);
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
    return arithmetic(vm, operation, left_array, right_array);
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
