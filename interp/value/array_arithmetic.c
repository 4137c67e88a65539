/* Chooses the rule of an arithmetic operator from the kinds and shapes of two arrays. */
#include "interp/interpreter.h"
#include "interp/value/elementwise.h"
#include "interp/value/linear.h"
#include "interp/value/polynomial.h"

#include <limits.h>
#include <math.h>
#include <string.h>

Value string_join(Interpreter *vm, const String *left, const String *right)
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
        store(vm, &result->items[i], string_join(vm, head, tail));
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

/* Scilab 5 left [] out of a sum. */
static Array *old_sum(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    if (vm->settings.warnings)
        console_printf(vm, "operation %s: Warning adding a matrix with the empty matrix old behaviour.\n",
                       operator_spelling(operation));
    if (right->count == 0)
        return left;
    if (operation == OPERATOR_ADD)
        return right;
    return array_arithmetic(vm, OPERATOR_DOT_MULTIPLY, as_array(vm, number_value(-1)), right);
}

/* Arithmetic with [] gives []. A sum warns, because Scilab 5 gave the other operand. */
static Array *absorb_in_empty(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    Kind other = left->kind == KIND_REAL ? right->kind : left->kind;
    if (other >= KIND_CELL)
        return NULL;
    if (is_additive(operation) && vm->settings.empty_is_zero)
        return old_sum(vm, operation, left, right);
    if (is_additive(operation) && vm->settings.warnings)
        console_printf(vm,
                       "operation %s: Warning adding a matrix with the empty matrix will give an empty "
                       "matrix result.\n",
                       operator_spelling(operation));
    return empty_matrix(vm).array;
}

Array *array_arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    if (left->count == 0 || right->count == 0)
        return absorb_in_empty(vm, operation, left, right);
    if (left->kind == KIND_STRING && right->kind == KIND_STRING && operation == OPERATOR_ADD)
        return add_strings(vm, left, right);
    left = booleans_as_reals(vm, left);
    right = booleans_as_reals(vm, right);
    switch (operation) {
    case OPERATOR_MULTIPLY:
        return multiply(vm, left, right);
    case OPERATOR_DIVIDE:
    case OPERATOR_LEFT_DIVIDE:
        return divide(vm, operation, left, right);
    case OPERATOR_POWER:
        return power(vm, left, right);
    case OPERATOR_DOT_LEFT_DIVIDE:
        return elementwise(vm, OPERATOR_DOT_DIVIDE, right, left);
    case OPERATOR_KRONECKER_MULTIPLY:
    case OPERATOR_KRONECKER_DIVIDE:
    case OPERATOR_KRONECKER_LEFT_DIVIDE:
        return kronecker(vm, operation, left, right);
    default:
        return elementwise(vm, operation, left, right);
    }
}
