/* Linear systems and inverses. */
#include "interp/interpreter.h"
#include "interp/value/elementwise.h"
#include "interp/value/lapack.h"
#include "interp/value/linear.h"

#include <float.h>
#include <math.h>

/* A system whose reciprocal condition number is below this is solved in the least-squares sense. */
static const double NEARLY_SINGULAR = 5 * DBL_EPSILON;

Factorisation matrix_factorise(Interpreter *vm, Array *square, Kind kind)
{
    int size = square->rows;
    Factorisation result = {working_copy(vm, square, kind), scratch(vm, (size_t)size, sizeof(int)), false, 0};
    double norm = matrix_one_norm(square);
    void *factors = result.factors->data;
    result.is_singular = LAPACK_EITHER(kind, getrf_work, size, size, factors, size, result.pivots) > 0;
    if (!isfinite(norm)) {
        result.reciprocal_condition = NAN;
    } else if (!result.is_singular) {
        void *work = scratch(vm, 4 * (size_t)size, sizeof(double));
        void *more_work = scratch(vm, 2 * (size_t)size, sizeof(double));
        LAPACK_EITHER(kind, gecon_work, '1', size, factors, size, norm, &result.reciprocal_condition, work,
                      more_work);
    }
    return result;
}

Array *matrix_least_squares(Interpreter *vm, Array *left, Array *right, double tolerance)
{
    Kind kind = floating_kind(left, right);
    int rows = left->rows;
    Array *solution = array_new(vm, kind, left->columns, right->columns);
    if (!matrix_is_finite(left) || !matrix_is_finite(right)) {
        for (int i = 0; i < solution->count; i++)
            array_set_real(solution, i, NAN);
        return solution;
    }

    Array *factors = working_copy(vm, left, kind);
    int *order = scratch(vm, (size_t)left->columns, sizeof *order);
    void *scales = scratch(vm, (size_t)left->columns, sizeof(Complex));
    check_lapack(vm, LAPACK_EITHER(kind, geqp3, rows, left->columns, factors->data, rows, order, scales));
    int rank = 0;
    double negligible = tolerance * cabs(array_complex(factors, 0));
    while (rank < smaller_size(left) && cabs(array_complex(factors, rank * rows + rank)) > negligible)
        rank++;

    Array *weights = working_copy(vm, right, kind);
    check_lapack(vm, LAPACK_PAIR(kind, dormqr, zunmqr, 'L', kind == KIND_REAL ? 'T' : 'C', rows,
                                 right->columns, rank, factors->data, rows, scales, weights->data, rows));
    check_lapack(vm, LAPACK_EITHER(kind, trtrs, 'U', 'N', 'N', rank, right->columns, factors->data, rows,
                                   weights->data, rows));
    for (int column = 0; column < right->columns; column++) {
        for (int i = 0; i < rank; i++)
            array_move(vm, solution, order[i] - 1 + column * left->columns, weights, i + column * rows, 1);
    }
    return solution;
}

Array *matrix_left_divide(Interpreter *vm, Array *left, Array *right)
{
    if (left->rows != right->rows)
        fail_sizes(vm, OPERATOR_LEFT_DIVIDE, left, right);
    if (left->rows == left->columns) {
        Kind kind = floating_kind(left, right);
        Factorisation lu = matrix_factorise(vm, left, kind);
        if (!(lu.reciprocal_condition <= NEARLY_SINGULAR)) {
            Array *solution = working_copy(vm, right, kind);
            LAPACK_EITHER(kind, getrs_work, 'N', left->rows, right->columns, lu.factors->data, left->rows,
                          lu.pivots, solution->data, left->rows);
            return solution;
        }
    }
    return matrix_least_squares(vm, left, right, NEARLY_SINGULAR);
}

Array *matrix_right_divide(Interpreter *vm, Array *left, Array *right)
{
    if (left->columns != right->columns)
        fail_sizes(vm, OPERATOR_DIVIDE, left, right);
    Array *solution =
        matrix_left_divide(vm, matrix_transpose(vm, right, false), matrix_transpose(vm, left, false));
    return matrix_transpose(vm, solution, false);
}

Array *matrix_inverse(Interpreter *vm, Array *square)
{
    enum { BLOCK = 64 };
    Factorisation lu = matrix_factorise(vm, square, square->kind);
    if (lu.is_singular)
        fail(vm, "inv: Problem is singular.");
    if (lu.reciprocal_condition <= sqrt(DBL_EPSILON) && vm->settings.warnings)
        console_printf(vm, "Warning :\nmatrix is close to singular or badly scaled. rcond = %.4E\n",
                       lu.reciprocal_condition);
    int size = square->rows;
    int work_size = size * (size < BLOCK ? size : BLOCK);
    void *work = scratch(vm, (size_t)work_size, kind_size(square->kind));
    LAPACK_EITHER(square->kind, getri_work, size, lu.factors->data, size, lu.pivots, work, work_size);
    return lu.factors;
}
