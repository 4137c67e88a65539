/* LU, Cholesky, QR and singular value factorisations. */
#include "interp/builtins/linear_algebra/matrices.h"

#include <float.h>
#include <math.h>

static Value lu(Interpreter *vm, Call *call)
{
    Array *factors = array_copy(vm, argument_matrix(vm, call, 0));
    if (factors->count == 0)
        return empty_results(vm, call);
    int rows = factors->rows;
    int inner = smaller_size(factors);
    int *pivots = scratch(vm, (size_t)inner, sizeof *pivots);
    LAPACK_EITHER(factors->kind, getrf_work, rows, factors->columns, factors->data, rows, pivots);

    Array *lower = matrix_corner(vm, factors, rows, inner);
    for (int column = 0; column < inner; column++) {
        for (int row = 0; row <= column; row++)
            array_set_real(lower, row + column * rows, row == column);
    }
    set_matrix_result(vm, call, 1, clear_below(matrix_corner(vm, factors, inner, factors->columns), 0));
    if (call->wanted == 3) {
        Array *permutation = identity_matrix(vm, KIND_REAL, rows);
        LAPACK(dlaswp_work, rows, permutation->reals, rows, 1, inner, pivots, 1);
        set_matrix_result(vm, call, 2, permutation);
    } else {
        LAPACK_EITHER(lower->kind, laswp_work, inner, lower->data, rows, 1, inner, pivots, -1);
    }
    return array_value(vm, lower);
}

static Value chol(Interpreter *vm, Call *call)
{
    Array *factor = argument_finite_square(vm, call, 0);
    int size = factor->rows;
    if (size > 0 && LAPACK_EITHER(factor->kind, potrf, 'U', size, factor->data, size) != 0)
        call_fail(vm, call, "Matrix is not positive definite.");
    return array_value(vm, clear_below(factor, 0));
}

static bool asks_economy(Interpreter *vm, const Call *call)
{
    static const char *const flags[] = {"e", "0", NULL};
    if (!has_argument(call, 1))
        return false;
    if (call->arguments[1].type == TYPE_STRING && call->wanted < 4)
        return argument_choice(vm, call, 1, flags) >= 0;
    return argument_number(vm, call, 1) == 0 && call->wanted < 4;
}

/* How many leading elements of the diagonal exceed the second argument, or the level of rounding. */
static Value diagonal_rank(Interpreter *vm, const Call *call, const Array *matrix)
{
    bool has_tolerance = has_argument(call, 1) && call->arguments[1].type != TYPE_STRING;
    double rounding = fmax(matrix->rows, matrix->columns) * DBL_EPSILON * cabs(array_complex(matrix, 0));
    double tolerance = has_tolerance ? argument_number(vm, call, 1) : rounding;
    int rank = 0;
    while (rank < smaller_size(matrix) && cabs(array_complex(matrix, rank + rank * matrix->rows)) > tolerance)
        rank++;
    return number_value(rank);
}

static Value qr(Interpreter *vm, Call *call)
{
    Array *factors = argument_finite_matrix(vm, call, 0);
    bool is_economic = asks_economy(vm, call);
    if (factors->count == 0) {
        Value empty = empty_results(vm, call);
        if (call->wanted == 4)
            set_result(call, 2, number_value(0));
        return empty;
    }
    Kind kind = factors->kind;
    int rows = factors->rows;
    int columns = factors->columns;
    void *scales = scratch(vm, (size_t)columns, sizeof(Complex));
    if (call->wanted < 3) {
        check_lapack(vm, LAPACK_EITHER(kind, geqrf, rows, columns, factors->data, rows, scales));
    } else {
        int *order = scratch(vm, (size_t)columns, sizeof *order);
        check_lapack(vm, LAPACK_EITHER(kind, geqp3, rows, columns, factors->data, rows, order, scales));
        Array *permutation = array_new(vm, KIND_REAL, columns, columns);
        for (int column = 0; column < columns; column++)
            permutation->reals[order[column] - 1 + column * columns] = 1;
        set_result(call, 2, diagonal_rank(vm, call, factors));
        set_matrix_result(vm, call, call->wanted - 1, permutation);
    }
    int inner = is_economic ? smaller_size(factors) : rows;
    Array *unitary = matrix_corner(vm, factors, rows, inner);
    check_lapack(vm, LAPACK_PAIR(kind, dorgqr, zungqr, rows, inner, smaller_size(factors), unitary->data,
                                 rows, scales));
    set_matrix_result(vm, call, 1, clear_below(matrix_corner(vm, factors, inner, columns), 0));
    return array_value(vm, unitary);
}

static Value svd(Interpreter *vm, Call *call)
{
    Array *matrix = argument_finite_matrix(vm, call, 0);
    bool is_economic = asks_economy(vm, call);
    if (matrix->count == 0) {
        Value empty = empty_results(vm, call);
        set_result(call, 3, number_value(0));
        return empty;
    }
    if (call->wanted == 1)
        return array_value(vm, singular_values(vm, matrix));

    int count = smaller_size(matrix);
    Array *values = array_new(vm, KIND_REAL, count, 1);
    Array *left = array_new(vm, matrix->kind, matrix->rows, is_economic ? count : matrix->rows);
    Array *right = array_new(vm, matrix->kind, is_economic ? count : matrix->columns, matrix->columns);
    double *work = scratch(vm, (size_t)count, sizeof *work);
    char job = is_economic ? 'S' : 'A';
    check_lapack(vm, LAPACK_EITHER(matrix->kind, gesvd, job, job, matrix->rows, matrix->columns, matrix->data,
                                   matrix->rows, values->reals, left->data, left->rows, right->data,
                                   right->rows, work));
    Array *diagonal = diagonal_matrix(vm, values, left->columns, right->rows);
    set_matrix_result(vm, call, 1, diagonal);
    set_matrix_result(vm, call, 2, matrix_transpose(vm, right, true));
    set_result(call, 3, diagonal_rank(vm, call, diagonal));
    return array_value(vm, left);
}

const Builtin factorisation_builtins[] = {
    BUILTIN("lu", lu, 1, 1, 3,
            "[L, U] = lu(A)\n[L, U, E] = lu(A)\n\n"
            "Gaussian elimination with row exchanges: E*A = L*U. Without E, the rows of L are permuted so\n"
            "that A = L*U.\n"
            "Example:\n"
            "[L, U, E] = lu([1 2; 3 4])"),
    BUILTIN("chol", chol, 1, 1, 1,
            "R = chol(A)\n\n"
            "The upper triangular R with R'*R = A, from the upper triangle of a positive definite matrix.\n"
            "Example:\n"
            "chol([4 2; 2 3])"),
    BUILTIN("qr", qr, 1, 2, 4,
            "[Q, R] = qr(A)\n[Q, R, E] = qr(A, \"e\")\n[Q, R, rank, E] = qr(A, tolerance)\n\n"
            "A*E = Q*R with Q unitary and R upper triangular. The permutation E, when asked for, makes the\n"
            "diagonal of R decrease. \"e\" leaves out the zero rows of R.\n"
            "Example:\n"
            "[Q, R] = qr([1 2; 3 4; 5 6], \"e\")"),
    BUILTIN(
        "svd", svd, 1, 2, 4,
        "s = svd(A)\n[U, S, V] = svd(A)\n[U, S, V] = svd(A, \"e\")\n[U, S, V, rank] = svd(A, tolerance)\n\n"
        "The singular values in decreasing order, or A = U*S*V' with U and V unitary. \"e\" makes S square.\n"
        "Example:\n"
        "svd([3 0; 4 5])"),
    {0},
};
