/* Norms of vectors and matrices, which overflow only when the result does. */
#include "interp/builtins/linear_algebra/matrices.h"

#include <math.h>

static double magnitude(const Array *array, int index)
{
    return array->kind == KIND_REAL ? fabs(array->reals[index]) : cabs(array->complexes[index]);
}

/* The largest magnitude for `sign` 1, the smallest for -1; NaN when there is one. */
static double extreme_magnitude(const Array *array, double sign)
{
    double extreme = magnitude(array, 0);
    for (int i = 1; i < array->count; i++) {
        double size = magnitude(array, i);
        if (sign * size > sign * extreme || isnan(size))
            extreme = size;
    }
    return extreme;
}

static double vector_norm(const Array *vector, double order)
{
    double sum = 0;
    if (order == 1 || order == 2) {
        for (int i = 0; i < vector->count; i++) {
            double size = magnitude(vector, i);
            sum += order == 1 ? size : size * size;
        }
        if (order == 1 || (sum > 1e-250 && isfinite(sum)))
            return order == 1 ? sum : sqrt(sum);
    }
    double extreme = extreme_magnitude(vector, order < 0 ? -1 : 1);
    if (isinf(order) || extreme == 0 || !isfinite(extreme))
        return extreme;

    /* Scaling by a power of two avoids overflow, and rounds nothing. */
    double scale = ldexp(1, ilogb(extreme));
    sum = 0;
    for (int i = 0; i < vector->count; i++)
        sum += pow(magnitude(vector, i) / scale, order);
    return scale * pow(sum, 1 / order);
}

static Value norm(Interpreter *vm, Call *call)
{
    static const char *const words[] = {"inf", "i", "fro", "f", NULL};
    if (!kind_is_floating(kind_of(call->arguments[0])))
        return call_overload(vm, call, 0, "a real or complex matrix");
    Array *matrix = argument_matrix(vm, call, 0);
    bool is_flat = array_is_vector(matrix);
    double order = 2;
    if (has_argument(call, 1) && call->arguments[1].type != TYPE_STRING)
        order = argument_number(vm, call, 1);
    else if (has_argument(call, 1) && argument_choice(vm, call, 1, words) < 2)
        order = INFINITY;
    else if (has_argument(call, 1))
        is_flat = true;

    if (matrix->count == 0)
        return number_value(0);
    if (is_flat)
        return number_value(vector_norm(matrix, order));
    if (order == 1 || order == INFINITY)
        return number_value(matrix_one_norm(order == 1 ? matrix : matrix_transpose(vm, matrix, false)));
    if (order != 2)
        argument_fail(vm, call, 1, "1, 2, %inf or \"fro\" for a matrix");
    if (!matrix_is_finite(matrix))
        return number_value(extreme_magnitude(matrix, 1));
    return number_value(singular_values(vm, working_copy(vm, matrix, matrix->kind))->reals[0]);
}

const Builtin norm_builtins[] = {
    BUILTIN("norm", norm, 1, 2, 1,
            "n = norm(x)\nn = norm(x, p)\n\n"
            "The p-norm of a vector, 2 by default. For a matrix p is 1, 2, %inf or \"fro\". For a linear\n"
            "system it is 2 or %inf.\n"
            "Example:\n"
            "norm([3 4])"),
    {0},
};
