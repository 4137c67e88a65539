/* Comparisons, and the logical operators & and |. */
#include "interp/value/elementwise.h"
#include "interp/value/list.h"
#include "interp/value/polynomial.h"

/* The one boolean that answers == or <> for operands that are not compared element by element. */
static Value verdict(Operator operation, bool are_equal)
{
    return boolean_value(are_equal == (operation == OPERATOR_EQUAL));
}

#define EACH_COMPARISON(relation)                                                                            \
    for (int i = 0; i < pairing.count; i++)                                                                  \
        out[i] = left[i * pairing.left_step] relation right[i * pairing.right_step];                         \
    break

static void compare_reals(Operator operation, Pairing pairing, const double *left, const double *right,
                          bool *out)
{
    switch (operation) {
    case OPERATOR_EQUAL:
        EACH_COMPARISON(==);
    case OPERATOR_NOT_EQUAL:
        EACH_COMPARISON(!=);
    case OPERATOR_LESS:
        EACH_COMPARISON(<);
    case OPERATOR_LESS_EQUAL:
        EACH_COMPARISON(<=);
    case OPERATOR_GREATER:
        EACH_COMPARISON(>);
    default:
        EACH_COMPARISON(>=);
    }
}

static bool is_wide(Kind kind)
{
    return kind == KIND_INT64 || kind == KIND_UINT64;
}

/* Two 64-bit integers may differ although they round to one real, so these pairs are told apart by their
 * bits. */
static void compare_wide_integers(Operator operation, Pairing pairing, const Array *left, const Array *right,
                                  bool *out)
{
    const Pairing single = {.count = 1};
    for (int i = 0; i < pairing.count; i++) {
        double a = array_real(left, i * pairing.left_step);
        double b = array_real(right, i * pairing.right_step);
        if (a == b) {
            uint64_t difference = (uint64_t)array_integer(left, i * pairing.left_step) -
                                  (uint64_t)array_integer(right, i * pairing.right_step);
            a = (double)(int64_t)difference;
            b = 0;
        }
        compare_reals(operation, single, &a, &b, &out[i]);
    }
}

static Value compare_numbers(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    Pairing pairing = pair_elements(vm, operation, left, right);
    Array *result = array_uninitialized(vm, KIND_BOOLEAN, pairing.shape);
    if (is_wide(left->kind) && is_wide(right->kind))
        compare_wide_integers(operation, pairing, left, right, result->booleans);
    else
        compare_reals(operation, pairing, array_convert(vm, left, KIND_REAL)->reals,
                      array_convert(vm, right, KIND_REAL)->reals, result->booleans);
    return array_value(vm, result);
}

static Value compare_order(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    if (left && right && (left->count == 0 || right->count == 0))
        return empty_matrix(vm);
    if (!left || !right || !kind_is_numeric(left->kind) || !kind_is_numeric(right->kind))
        return UNDEFINED;
    if (left->kind == KIND_BOOLEAN || right->kind == KIND_BOOLEAN)
        return UNDEFINED;
    if (array_has_imaginary(left) || array_has_imaginary(right))
        fail(vm, "Complex numbers have no order: compare their real(), imag() or abs() with %s.",
             operator_spelling(operation));
    return compare_numbers(vm, operation, left, right);
}

static bool elements_equal(Interpreter *vm, const Array *left, int at_left, const Array *right, int at_right)
{
    if (!kind_is_boxed(left->kind))
        return array_complex(left, at_left) == array_complex(right, at_right);
    if (left->kind == KIND_STRING)
        return string_equal(left->items[at_left].string, right->items[at_right].string);
    if (left->kind == KIND_STRUCT)
        return values_equal(vm, array_element(vm, left, at_left), array_element(vm, right, at_right));
    return values_equal(vm, left->items[at_left], right->items[at_right]);
}

static Value compare_elements(Interpreter *vm, Operator operation, const Array *left, const Array *right)
{
    Pairing pairing = pair_elements(vm, operation, left, right);
    Array *result = array_uninitialized(vm, KIND_BOOLEAN, pairing.shape);
    for (int i = 0; i < pairing.count; i++) {
        bool are_equal = elements_equal(vm, left, i * pairing.left_step, right, i * pairing.right_step);
        result->booleans[i] = are_equal == (operation == OPERATOR_EQUAL);
    }
    return array_value(vm, result);
}

static Value compare_arrays(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    if (left->count == 0 || right->count == 0)
        return verdict(operation, left->count == right->count && left->kind == right->kind);
    if (!can_pair(left, right))
        return verdict(operation, false);
    if (kind_is_numeric(left->kind) && kind_is_numeric(right->kind)) {
        if ((left->kind == KIND_BOOLEAN) != (right->kind == KIND_BOOLEAN))
            return verdict(operation, false);
        if (left->kind == KIND_COMPLEX || right->kind == KIND_COMPLEX)
            return compare_elements(vm, operation, left, right);
        return compare_numbers(vm, operation, left, right);
    }
    if (left->kind == KIND_POLYNOMIAL || right->kind == KIND_POLYNOMIAL) {
        if (!unify_polynomials(vm, &left, &right))
            return verdict(operation, false);
    }
    if (left->kind != right->kind)
        return verdict(operation, false);
    if (left->kind >= KIND_CELL && !shape_equal(&left->shape, &right->shape))
        return verdict(operation, false);
    return compare_elements(vm, operation, left, right);
}

/* One boolean for each item. */
static Value compare_lists(Interpreter *vm, Operator operation, const List *left, const List *right)
{
    if (left->count != right->count || left->count == 0)
        return verdict(operation, left->count == right->count);
    Array *result = array_new(vm, KIND_BOOLEAN, 1, left->count);
    for (int i = 0; i < left->count; i++)
        result->booleans[i] =
            values_equal(vm, left->items[i], right->items[i]) == (operation == OPERATOR_EQUAL);
    return array_value(vm, result);
}

Value compare_values(Interpreter *vm, Operator operation, Value left, Value right)
{
    if (left.type == TYPE_STRING && right.type == TYPE_STRING && is_equality(operation))
        return verdict(operation, string_equal(left.string, right.string));
    Array *left_array = as_array(vm, left);
    Array *right_array = as_array(vm, right);
    if (!is_equality(operation))
        return compare_order(vm, operation, left_array, right_array);
    if (left_array && right_array)
        return compare_arrays(vm, operation, left_array, right_array);
    if (is_list(left) && is_list(right) && is_typed_list(left) == is_typed_list(right))
        return compare_lists(vm, operation, left.list, right.list);
    return verdict(operation, values_equal(vm, left, right));
}

static Value combine_bitwise(Interpreter *vm, Operator operation, const Array *left, const Array *right)
{
    Pairing pairing = pair_elements(vm, operation, left, right);
    Array *result = array_uninitialized(vm, integer_result_kind(left->kind, right->kind), pairing.shape);
    for (int i = 0; i < pairing.count; i++) {
        int64_t a = array_integer(left, i * pairing.left_step);
        int64_t b = array_integer(right, i * pairing.right_step);
        array_set_integer(result, i, operation == OPERATOR_AND ? a & b : a | b);
    }
    return array_value(vm, result);
}

/* Beside booleans or integers, [] counts as true. */
static Array *truth_of(Interpreter *vm, Array *array)
{
    if (array->count == 0)
        return as_array(vm, boolean_value(true));
    if (array->kind == KIND_BOOLEAN)
        return array;
    Array *truth = array_uninitialized(vm, KIND_BOOLEAN, &array->shape);
    for (int i = 0; i < array->count; i++)
        truth->booleans[i] = array_complex(array, i) != 0;
    return truth;
}

Value combine_logically(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    if (!kind_is_numeric(left->kind) || !kind_is_numeric(right->kind))
        return UNDEFINED;
    if ((left->count == 0 || right->count == 0) && kind_is_floating(left->kind) &&
        kind_is_floating(right->kind))
        return empty_matrix(vm);
    if (kind_is_integer(left->kind) && kind_is_integer(right->kind))
        return combine_bitwise(vm, operation, left, right);

    left = truth_of(vm, left);
    right = truth_of(vm, right);
    Pairing pairing = pair_elements(vm, operation, left, right);
    Array *result = array_uninitialized(vm, KIND_BOOLEAN, pairing.shape);
    for (int i = 0; i < pairing.count; i++) {
        bool a = left->booleans[i * pairing.left_step];
        bool b = right->booleans[i * pairing.right_step];
        result->booleans[i] = operation == OPERATOR_AND ? a & b : a | b;
    }
    return array_value(vm, result);
}
