#include "interp/builtins/linear_algebra/matrices.h"

static Array *finite_copy(Interpreter *vm, const Call *call, int position, Array *matrix)
{
    if (!matrix_is_finite(matrix))
        call_fail(vm, call, "argument %d must not contain NaN or Inf.", position + 1);
    return working_copy(vm, matrix, matrix->kind);
}

Array *argument_finite_matrix(Interpreter *vm, const Call *call, int position)
{
    return finite_copy(vm, call, position, argument_matrix(vm, call, position));
}

Array *argument_finite_square(Interpreter *vm, const Call *call, int position)
{
    return finite_copy(vm, call, position, argument_square(vm, call, position));
}

Pencil argument_pencil(Interpreter *vm, const Call *call)
{
    Array *a = argument_finite_square(vm, call, 0);
    Array *b = argument_finite_square(vm, call, 1);
    if (a->rows != b->rows)
        argument_fail(vm, call, 1, "a matrix with the size of argument 1");
    Kind kind = floating_kind(a, b);
    return (Pencil){working_copy(vm, a, kind), working_copy(vm, b, kind)};
}

Value empty_results(Interpreter *vm, Call *call)
{
    for (int i = 1; i < call->wanted; i++)
        set_result(call, i, empty_matrix(vm));
    return empty_matrix(vm);
}

void set_matrix_result(Interpreter *vm, Call *call, int position, Array *matrix)
{
    set_result(call, position, array_value(vm, matrix));
}

Array *clear_below(Array *matrix, int kept)
{
    for (int column = 0; column < matrix->columns; column++) {
        for (int row = column + kept + 1; row < matrix->rows; row++)
            array_set_real(matrix, row + column * matrix->rows, 0);
    }
    return matrix;
}

Array *diagonal_matrix(Interpreter *vm, const Array *diagonal, int rows, int columns)
{
    Array *matrix = array_new(vm, diagonal->kind, rows, columns);
    for (int i = 0; i < diagonal->count; i++)
        array_move(vm, matrix, i + i * rows, diagonal, i, 1);
    return matrix;
}

Array *join_parts(Interpreter *vm, const Array *parts)
{
    Array *values = array_new(vm, KIND_COMPLEX, parts->rows, 1);
    for (int i = 0; i < values->count; i++)
        values->complexes[i] = CMPLX(parts->reals[i], parts->reals[parts->rows + i]);
    return values;
}

Array *singular_values(Interpreter *vm, Array *matrix)
{
    Array *values = array_new(vm, KIND_REAL, smaller_size(matrix), 1);
    double *work = scratch(vm, (size_t)values->count, sizeof *work);
    check_lapack(vm, LAPACK_EITHER(matrix->kind, gesvd, 'N', 'N', matrix->rows, matrix->columns, matrix->data,
                                   matrix->rows, values->reals, NULL, 1, NULL, 1, work));
    return values;
}
