/* Values, roots, derivatives and quotients of polynomials. */
#include "interp/builtins/polynomials/polynomials.h"
#include "interp/value/elementwise.h"
#include "interp/value/lapack.h"
#include "interp/value/linear.h"
#include "interp/value/operators.h"

#include <limits.h>
#include <math.h>

/* Such a polynomial has roots of the real type, as a symmetric matrix has eigenvalues of it. */
static bool has_symmetric_companion(const Array *row)
{
    return row->count == 2 || (row->count == 3 && row->kind == KIND_REAL && row->reals[0] == -row->reals[2]);
}

/* The eigenvalues of the companion matrix. With the coefficients in its first column they come in the order
 * that Scilab gives, on which scripts rely when they pick a root by its position. */
static void companion_roots(Interpreter *vm, Array *row, bool is_symmetric, Complex *roots)
{
    int size = row->count - 1;
    Array *companion = array_new(vm, KIND_COMPLEX, size, size);
    Complex scale = complex_quotient(1, array_complex(row, size));
    for (int i = 0; i < size; i++) {
        Complex coefficient = -array_complex(row, size - 1 - i);
        companion->complexes[i] = row->kind == KIND_REAL ? coefficient * creal(scale) : coefficient * scale;
        if (i > 0)
            companion->complexes[i - 1 + i * size] = 1;
    }
    companion = real_if_possible(vm, companion);
    if (!matrix_is_finite(companion))
        fail(vm, "The coefficients of this polynomial are too far apart to find its roots.");
    if (size == 1) {
        roots[0] = array_complex(companion, 0);
    } else if (companion->kind == KIND_COMPLEX) {
        check_lapack(vm, LAPACK(zgeev, 'N', 'N', size, companion->data, size, roots, NULL, 1, NULL, 1));
    } else {
        double *parts = scratch(vm, 2 * (size_t)size, sizeof *parts);
        if (is_symmetric)
            check_lapack(vm, LAPACK(dsyev, 'N', 'U', size, companion->data, size, parts));
        else
            check_lapack(vm, LAPACK(dgeev, 'N', 'N', size, companion->data, size, parts, parts + size, NULL,
                                    1, NULL, 1));
        for (int i = 0; i < size; i++)
            roots[i] = CMPLX(parts[i], parts[size + i]);
    }
}

int row_zero_roots(const Array *row)
{
    int count = 0;
    while (count < row->count - 1 && array_complex(row, count) == 0)
        count++;
    return count;
}

Array *row_roots(Interpreter *vm, Array *row)
{
    Array *roots = array_new(vm, KIND_COMPLEX, row->count - 1, 1);
    /* The roots at zero are exact, and come last. */
    int zeros = row_zero_roots(row);
    Array *rest = array_new(vm, row->kind, 1, row->count - zeros);
    array_move(vm, rest, 0, row, zeros, rest->count);
    if (rest->count > 1)
        companion_roots(vm, rest, has_symmetric_companion(row), roots->complexes);
    return roots;
}

static Value roots(Interpreter *vm, Call *call)
{
    static const char *const methods[] = {"e", "f", NULL};
    if (has_argument(call, 1))
        argument_choice(vm, call, 1, methods);
    Array *polynomial = argument_polynomials(vm, call, 0);
    if (polynomial->count == 0)
        return empty_matrix(vm);
    Array *given = as_array(vm, call->arguments[0]);
    if (given->kind == KIND_POLYNOMIAL ? given->count != 1
                                       : given->count != given->rows && given->count != given->columns)
        argument_fail(vm, call, 0, "one polynomial, or a vector of coefficients");
    if (given->kind != KIND_POLYNOMIAL) {
        Array *reversed = array_new(vm, given->kind, 1, given->count);
        for (int i = 0; i < given->count; i++)
            array_move(vm, reversed, i, given, given->count - 1 - i, 1);
        polynomial_store(vm, polynomial, 0, reversed);
    }
    Array *row = polynomial_row(vm, polynomial, 0);
    if (!matrix_is_finite(row))
        call_fail(vm, call, "the coefficients must be finite.");
    row = real_if_possible(vm, row);
    Array *found = row_roots(vm, row);
    return array_value(vm, has_symmetric_companion(row) ? array_convert(vm, found, row->kind) : found);
}

#define EVALUATE(field)                                                                                      \
    for (int i = 0; i < points->count; i++) {                                                                \
        __typeof__(*row->field) value = row->field[row->count - 1];                                          \
        for (int k = row->count - 2; k >= 0; k--)                                                            \
            value = value * points->field[i] + row->field[k];                                                \
        result->field[corner + i % points->rows + i / points->rows * result->rows] = value;                  \
    }

/* Fills the block of `result` that starts at `corner`. */
static void evaluate_row(const Array *row, const Array *points, Array *result, int corner)
{
    if (result->kind == KIND_REAL) {
        EVALUATE(reals);
    } else {
        EVALUATE(complexes);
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

    Kind kind = points->kind == KIND_COMPLEX ? KIND_COMPLEX : KIND_REAL;
    for (int i = 0; i < polynomials->count; i++)
        kind = kind_of(polynomials->items[i]) == KIND_COMPLEX ? KIND_COMPLEX : kind;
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
        if (array_complex(divisor, divisor->count - 1) == 0)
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
        "roots", roots, 1, 2, 1,
        "x = roots(p)\n\n"
        "The complex column of the roots of a polynomial, or of a vector of coefficients with the highest\n"
        "degree first.\n"
        "Example:\n"
        "roots(%s^2 + 3 * %s + 2)"),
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
