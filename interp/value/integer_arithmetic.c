/* Arithmetic on the eight integer kinds. It is done on 64 bits and cut to size, which is the wrap-around. */
#include "interp/value/elementwise.h"

#include <math.h>

Kind integer_result_kind(Kind left, Kind right)
{
    if (!kind_is_integer(left))
        return right;
    if (!kind_is_integer(right))
        return left;
    Kind wider = left > right ? left : right;
    bool is_signed = kind_is_signed(left) && kind_is_signed(right);
    /* Each unsigned kind follows the signed one of its size. */
    return kind_is_signed(wider) && !is_signed ? wider + 1 : wider;
}

static uint64_t bits_of(const Array *array, int index)
{
    if (array->kind == KIND_REAL && !isfinite(array->reals[index]))
        return 0;
    return (uint64_t)array_integer(array, index);
}

static uint64_t wrapped_power(uint64_t base, uint64_t exponent)
{
    uint64_t result = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2)
            result *= base;
        base *= base;
    }
    return result;
}

static uint64_t combine_bits(Operator operation, uint64_t a, uint64_t b)
{
    switch (operation) {
    case OPERATOR_ADD:
        return a + b;
    case OPERATOR_SUBTRACT:
        return a - b;
    case OPERATOR_DOT_MULTIPLY:
        return a * b;
    default:
        return wrapped_power(a, b);
    }
}

static bool is_whole(double number)
{
    return number == floor(number) && fabs(number) < 0x1p63;
}

/* Whole operands divide exactly, even past 2^53. Dividing by zero gives the nearest bound. */
static void divide_element(Array *result, int index, const Array *left, int at_left, const Array *right,
                           int at_right)
{
    double dividend = array_real(left, at_left);
    double divisor = array_real(right, at_right);
    bool is_exact =
        (left->kind != KIND_REAL || is_whole(dividend)) && (right->kind != KIND_REAL || is_whole(divisor));
    if (divisor == 0 || !is_exact) {
        array_set_real(result, index, dividend / divisor);
        return;
    }
    uint64_t a = bits_of(left, at_left);
    uint64_t b = bits_of(right, at_right);
    uint64_t quotient = (dividend < 0 ? -a : a) / (divisor < 0 ? -b : b);
    array_set_integer(result, index, (int64_t)((dividend < 0) != (divisor < 0) ? -quotient : quotient));
}

static bool holds_whole_numbers(const Array *array, double least)
{
    for (int i = 0; i < array->count; i++) {
        double number = array_real(array, i);
        if (number < least || number != floor(number) || isinf(number))
            return false;
    }
    return true;
}

Array *integer_arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    Kind kind = integer_result_kind(left->kind, right->kind);
    if (operation == OPERATOR_DOT_POWER) {
        if (!holds_whole_numbers(left, -INFINITY) || !holds_whole_numbers(right, 0))
            return floating_arithmetic(vm, operation, array_convert(vm, left, KIND_REAL),
                                       array_convert(vm, right, KIND_REAL));
        kind = kind_is_integer(left->kind) ? left->kind : right->kind;
    }
    Pairing pairing = pair_elements(vm, operation, left, right);
    if (operation == OPERATOR_DOT_DIVIDE)
        check_divisor(vm, right);

    Array *result = array_uninitialized(vm, kind, pairing.shape);
    for (int i = 0; i < pairing.count; i++) {
        int at_left = i * pairing.left_step;
        int at_right = i * pairing.right_step;
        if (operation == OPERATOR_DOT_DIVIDE) {
            divide_element(result, i, left, at_left, right, at_right);
        } else {
            uint64_t bits = combine_bits(operation, bits_of(left, at_left), bits_of(right, at_right));
            array_set_integer(result, i, (int64_t)bits);
        }
    }
    return result;
}

Array *integer_matrix_multiply(Interpreter *vm, Array *left, Array *right)
{
    if (left->columns != right->rows)
        fail_sizes(vm, OPERATOR_MULTIPLY, left, right);
    Array *result = array_new(vm, integer_result_kind(left->kind, right->kind), left->rows, right->columns);
    for (int column = 0; column < right->columns; column++) {
        check_interrupt(vm);
        for (int row = 0; row < left->rows; row++) {
            uint64_t sum = 0;
            for (int k = 0; k < left->columns; k++)
                sum += bits_of(left, row + k * left->rows) * bits_of(right, k + column * right->rows);
            array_set_integer(result, row + column * left->rows, (int64_t)sum);
        }
    }
    return result;
}
