/* Values, derivatives and quotients of polynomials. */
#include "interp/builtins/polynomials/polynomials.h"
#include "interp/value/elementwise.h"
#include "interp/value/lapack.h"
#include "interp/value/operators.h"

#include <limits.h>

static double real_value_at(const Array *row, double point)
{
    double value = row->reals[row->count - 1];
    for (int k = row->count - 2; k >= 0; k--)
        value = value * point + row->reals[k];
    return value;
}

static Complex complex_value_at(const Array *row, Complex point)
{
    Complex value = row->complexes[row->count - 1];
    for (int k = row->count - 2; k >= 0; k--)
        value = value * point + row->complexes[k];
    return value;
}

/* Fills the block of `result` that starts at `corner`. All three arrays are of one kind. */
static void evaluate_row(const Array *row, const Array *points, Array *result, int corner)
{
    for (int i = 0; i < points->count; i++) {
        int at = corner + i % points->rows + i / points->rows * result->rows;
        if (result->kind == KIND_REAL)
            result->reals[at] = real_value_at(row, points->reals[i]);
        else
            result->complexes[at] = complex_value_at(row, points->complexes[i]);
    }
}

/* horner(1:$, 4) is 1:4. */
static Value range_at(Interpreter *vm, const Call *call)
{
    Value parts[3];
    for (int i = 0; i < 3; i++)
        parts[i] =
            vm_call_name(vm, "horner", (Value[]){call->arguments[0].list->items[i], call->arguments[1]}, 2);
    return range_value(vm, parts[0], parts[1], parts[2]);
}

static Value horner(Interpreter *vm, Call *call)
{
    if (call->arguments[0].type == TYPE_RANGE)
        return range_at(vm, call);
    Array *polynomials = argument_polynomials(vm, call, 0);
    Array *points = as_array(vm, argument(vm, call, 1));
    if (polynomials->count == 0 || (points && points->count == 0))
        return empty_matrix(vm);
    if (!points || !kind_is_numeric(points->kind) || points->rank > 2 || polynomials->rank > 2)
        return vm_call_name(vm, "_substitute", call->arguments, 2);
    if ((int64_t)polynomials->count * points->count >= INT_MAX)
        call_fail(vm, call, "the result would be too large.");

    Kind kind = points->kind == KIND_COMPLEX ? KIND_COMPLEX : coefficient_kind(polynomials);
    points = array_convert(vm, points, kind);
    Array *result =
        array_new(vm, kind, polynomials->rows * points->rows, polynomials->columns * points->columns);
    for (int i = 0; i < polynomials->count; i++) {
        check_interrupt(vm);
        int corner =
            i % polynomials->rows * points->rows + i / polynomials->rows * points->columns * result->rows;
        evaluate_row(array_convert(vm, polynomial_row(vm, polynomials, i), kind), points, result, corner);
    }
    return array_value(vm, result);
}

/* A complex row as a real one, when it was computed from real rows. */
static Array *narrowed(Interpreter *vm, Array *row, const Array *source, const Array *other_source)
{
    return array_convert(vm, row, floating_kind(source, other_source));
}

static Value derivat(Interpreter *vm, Call *call)
{
    Array *polynomials = argument_polynomials(vm, call, 0);
    if (kind_of(call->arguments[0]) != KIND_POLYNOMIAL)
        return array_value(vm, array_shaped(vm, KIND_REAL, &polynomials->shape));
    Array *result = array_like(vm, polynomials, &polynomials->shape);
    for (int i = 0; i < result->count; i++) {
        const Array *row = polynomial_row(vm, polynomials, i);
        Array *derivative = array_new(vm, KIND_COMPLEX, 1, row->count - 1);
        for (int k = 1; k < row->count; k++)
            derivative->complexes[k - 1] = k * array_complex(row, k);
        polynomial_store(vm, result, i, narrowed(vm, derivative, row, row));
    }
    return array_value(vm, result);
}

/* Gives the quotient, and leaves the remainder in the complex row `rest`. */
static Array *long_division(Interpreter *vm, Array *rest, const Array *divisor)
{
    int degree = divisor->count - 1;
    Array *quotient = array_new(vm, KIND_COMPLEX, 1, rest->count > degree ? rest->count - degree : 0);
    for (int k = quotient->count - 1; k >= 0; k--) {
        check_interrupt(vm);
        quotient->complexes[k] =
            complex_quotient(rest->complexes[k + degree], array_complex(divisor, degree));
        rest->complexes[k + degree] = 0;
        for (int j = 0; j < degree; j++)
            rest->complexes[k + j] -= quotient->complexes[k] * array_complex(divisor, j);
    }
    return quotient;
}

static Value numbers_if_constant(Interpreter *vm, Array *polynomials)
{
    Value value = array_value(vm, polynomials);
    for (int i = 0; i < polynomials->count; i++) {
        if (polynomial_row(vm, polynomials, i)->count > 1)
            return value;
    }
    return vm_call_name(vm, "coeff", &value, 1);
}

static Value pdiv(Interpreter *vm, Call *call)
{
    Array *dividends;
    Array *divisors;
    argument_polynomial_pair(vm, call, &dividends, &divisors);
    Pairing pairing = pair_elements(vm, OPERATOR_DOT_DIVIDE, dividends, divisors);
    Array *quotients = array_like(vm, dividends, pairing.shape);
    Array *remainders = array_like(vm, dividends, pairing.shape);
    for (int i = 0; i < pairing.count; i++) {
        Array *dividend = polynomial_row(vm, dividends, i * pairing.left_step);
        Array *divisor = polynomial_row(vm, divisors, i * pairing.right_step);
        if (row_is_zero(divisor))
            call_fail(vm, call, "division by the zero polynomial.");
        Array *rest = working_copy(vm, dividend, KIND_COMPLEX);
        polynomial_store(vm, quotients, i, narrowed(vm, long_division(vm, rest, divisor), dividend, divisor));
        polynomial_store(vm, remainders, i, narrowed(vm, rest, dividend, divisor));
    }
    if (call->wanted == 1)
        return array_value(vm, quotients);
    set_result(call, 1, array_value(vm, quotients));
    return numbers_if_constant(vm, remainders);
}

const Builtin polynomial_calculus_builtins[] = {
    BUILTIN(
        "horner", horner, 2, 2, 1,
        "y = horner(P, x)\n\n"
        "Polynomials or rationals with x in the place of their variable. x holds numbers, polynomials or\n"
        "rationals; each element of P gives a block with the size of x.\n"
        "Example:\n"
        "horner(1 + %s^2, [1 2 3])"),
    BUILTIN("derivat", derivat, 1, 1, 1,
            "Q = derivat(P)\n\n"
            "The derivative of each polynomial or rational.\n"
            "Example:\n"
            "derivat(%s^3)"),
    BUILTIN("pdiv", pdiv, 2, 2, 2,
            "Q = pdiv(A, B)\n[R, Q] = pdiv(A, B)\n\n"
            "Euclidean division of polynomials, element by element: A = Q .* B + R.\n"
            "Example:\n"
            "[r, q] = pdiv(%s^2 + 1, %s + 1)"),
    {0},
};
