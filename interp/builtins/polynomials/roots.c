/* The roots of a polynomial, as the eigenvalues of its companion matrix. */
#include "interp/builtins/polynomials/polynomials.h"
#include "interp/value/elementwise.h"
#include "interp/value/lapack.h"
#include "interp/value/linear.h"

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

/* Numbers are coefficients, with the highest degree first. */
static Array *argument_row(Interpreter *vm, const Call *call)
{
    Array *polynomial = argument_polynomials(vm, call, 0);
    const Array *given = as_array(vm, call->arguments[0]);
    if (given->kind == KIND_POLYNOMIAL ? given->count != 1 : !array_is_vector(given))
        argument_fail(vm, call, 0, "one polynomial, or a vector of coefficients");
    if (given->kind != KIND_POLYNOMIAL) {
        Array *reversed = array_new(vm, given->kind, 1, given->count);
        for (int i = 0; i < given->count; i++)
            array_move(vm, reversed, i, given, given->count - 1 - i, 1);
        polynomial_store(vm, polynomial, 0, reversed);
    }
    return polynomial_row(vm, polynomial, 0);
}

static Value roots(Interpreter *vm, Call *call)
{
    static const char *const methods[] = {"e", "f", NULL};
    if (has_argument(call, 1))
        argument_choice(vm, call, 1, methods);
    if (is_empty_matrix(call->arguments[0]))
        return empty_matrix(vm);
    Array *row = real_if_possible(vm, argument_row(vm, call));
    if (!matrix_is_finite(row))
        call_fail(vm, call, "the coefficients must be finite.");
    Array *found = row_roots(vm, row);
    return array_value(vm, has_symmetric_companion(row) ? array_convert(vm, found, row->kind) : found);
}

const Builtin polynomial_root_builtins[] = {
    BUILTIN(
        "roots", roots, 1, 2, 1,
        "x = roots(p)\n\n"
        "The complex column of the roots of a polynomial, or of a vector of coefficients with the highest\n"
        "degree first.\n"
        "Example:\n"
        "roots(%s^2 + 3 * %s + 2)"),
    {0},
};
