/* Functions that move the elements of a matrix of any kind without looking at them. */
#include "interp/vm/builtin.h"

#include <limits.h>
#include <math.h>

static int whole_size(Interpreter *vm, const Call *call, int position, double size)
{
    if (!(fabs(size) <= INT_MAX))
        argument_fail(vm, call, position, "a size that a matrix can have");
    return (int)size;
}

/* The arguments after the first: one vector of sizes, or one size each. They may be negative. */
static Shape listed_sizes(Interpreter *vm, const Call *call)
{
    const Array *vector = call->count == 2 ? argument_reals(vm, call, 1) : NULL;
    Shape shape = {.rank = vector ? vector->count : call->count - 1};
    if (shape.rank < 1 || shape.rank > MAX_RANK)
        call_fail(vm, call, "there must be from 1 to %d sizes.", MAX_RANK);
    for (int i = 0; i < shape.rank; i++) {
        double size = vector ? vector->reals[i] : argument_number(vm, call, i + 1);
        shape.sizes[i] = whole_size(vm, call, vector ? 1 : i + 1, size);
    }
    return shape;
}

static Value reshape(Interpreter *vm, Call *call)
{
    const Array *x = as_array(vm, call->arguments[0]);
    if (!x)
        return call_overload(vm, call, 0, "a matrix");
    Shape shape = listed_sizes(vm, call);
    int *free_size = NULL;
    double count = 1;
    for (int i = 0; i < shape.rank; i++) {
        if (shape.sizes[i] == -1 && !free_size)
            free_size = &shape.sizes[i];
        else if (shape.sizes[i] < 0)
            call_fail(vm, call, "a size must not be negative, but for one that may be -1.");
        else
            count *= shape.sizes[i];
    }
    if (free_size) {
        *free_size = count == 0 ? 0 : (int)(x->count / count);
        count *= *free_size;
    }
    if (count != x->count)
        call_fail(vm, call, "these sizes do not fit the %d elements of argument 1.", x->count);
    if (x->count == 0)
        return call->arguments[0];
    if (shape.rank == 1)
        shape = matrix_shape(x->count, 1);
    shape_trim(&shape);
    Array *result = array_copy(vm, x);
    result->shape = shape;
    return array_value(vm, result);
}

static int argument_offset(Interpreter *vm, const Call *call)
{
    return call->count == 2 ? whole_size(vm, call, 1, argument_number(vm, call, 1)) : 0;
}

static Value diagonal(Interpreter *vm, Call *call)
{
    const Array *x = as_array(vm, call->arguments[0]);
    if (!x || x->rank > 2)
        return call_overload(vm, call, 0, "a vector or a matrix");
    int offset = argument_offset(vm, call);
    int row = offset < 0 ? -offset : 0, column = offset > 0 ? offset : 0;
    if (array_is_vector(x)) {
        int size = whole_size(vm, call, 1, (double)x->count + row + column);
        Array *square = array_like(vm, x, &(Shape){2, {size, size}});
        for (int i = 0; i < x->count; i++)
            array_move(vm, square, row + i + (column + i) * size, x, i, 1);
        return array_value(vm, square);
    }
    int length = x->rows - row < x->columns - column ? x->rows - row : x->columns - column;
    if (length <= 0)
        return empty_matrix(vm);
    Array *entries = array_like(vm, x, &(Shape){2, {length, 1}});
    for (int i = 0; i < length; i++)
        array_move(vm, entries, i, x, row + i + (column + i) * x->rows, 1);
    return array_value(vm, entries);
}

static Value triangle(Interpreter *vm, Call *call, bool is_upper)
{
    const Array *x = as_array(vm, call->arguments[0]);
    if (!x || x->rank > 2)
        return call_overload(vm, call, 0, "a matrix");
    double offset = argument_offset(vm, call);
    Array *result = array_like(vm, x, &x->shape);
    for (int column = 0; column < x->columns; column++) {
        int edge = (int)fmin(fmax(column - offset + is_upper, 0), x->rows);
        int start = column * x->rows + (is_upper ? 0 : edge);
        array_move(vm, result, start, x, start, is_upper ? edge : x->rows - edge);
    }
    return array_value(vm, result);
}

static Value upper_triangle(Interpreter *vm, Call *call)
{
    return triangle(vm, call, true);
}

static Value lower_triangle(Interpreter *vm, Call *call)
{
    return triangle(vm, call, false);
}

enum { CACHED_ELEMENTS = 2048 };

/* Repeats `x` along one dimension. */
static Array *repeat_along(Interpreter *vm, const Call *call, const Array *x, int dimension, int times)
{
    Shape shape = x->shape;
    while (shape.rank <= dimension)
        shape.sizes[shape.rank++] = 1;
    int block = 1;
    for (int i = 0; i <= dimension; i++)
        block *= shape.sizes[i];
    shape.sizes[dimension] = whole_size(vm, call, 1, (double)shape.sizes[dimension] * times);
    Array *result =
        kind_is_boxed(x->kind) ? array_like(vm, x, &shape) : array_uninitialized(vm, x->kind, &shape);
    int length = block * times;
    for (int from = 0, to = 0; from < x->count; from += block, to += length) {
        array_move(vm, result, to, x, from, block);
        /* Short blocks double up to a piece that stays in the cache, so that each copy is worth its call. */
        for (int done = block, piece = block; done < length; done += piece) {
            piece = done < CACHED_ELEMENTS ? done : piece;
            piece = piece < length - done ? piece : length - done;
            array_move(vm, result, to + done, result, to, piece);
        }
    }
    return result;
}

static Value tile(Interpreter *vm, Call *call)
{
    Array *x = as_array(vm, call->arguments[0]);
    if (!x)
        return call_overload(vm, call, 0, "a matrix");
    Shape times = listed_sizes(vm, call);
    if (times.rank == 1)
        times = matrix_shape(times.sizes[0], times.sizes[0]);
    for (int i = 0; i < times.rank; i++) {
        if (times.sizes[i] <= 0 || x->count == 0)
            return empty_matrix(vm);
        if (times.sizes[i] > 1)
            x = repeat_along(vm, call, x, i, times.sizes[i]);
    }
    return array_value(vm, x);
}

/* The order of dimensions that permute was given, counted from 0. */
static Shape argument_order(Interpreter *vm, const Call *call, int least_rank)
{
    const char *expected = "a permutation of the dimensions of argument 1";
    const Array *given = argument_reals(vm, call, 1);
    if (given->count < least_rank || given->count > MAX_RANK)
        argument_fail(vm, call, 1, expected);
    Shape order = {.rank = given->count};
    bool is_taken[MAX_RANK] = {0};
    for (int i = 0; i < order.rank; i++) {
        double dimension = given->reals[i] - 1;
        if (!(dimension >= 0 && dimension < order.rank) || dimension != floor(dimension) ||
            is_taken[(int)dimension])
            argument_fail(vm, call, 1, expected);
        order.sizes[i] = (int)dimension;
        is_taken[order.sizes[i]] = true;
    }
    return order;
}

static Value permute(Interpreter *vm, Call *call)
{
    const Array *x = as_array(vm, call->arguments[0]);
    if (!x)
        return call_overload(vm, call, 0, "a matrix");
    Shape order = argument_order(vm, call, x->rank), shape = order;
    if (x->count == 0)
        return call->arguments[0];
    int strides[MAX_RANK] = {1};
    for (int i = 1; i < order.rank; i++)
        strides[i] = strides[i - 1] * shape_size(&x->shape, i - 1);

    /* Each dimension of the result repeats the indices so far, shifted by its stride in x. */
    int *indices = scratch(vm, x->count, sizeof *indices);
    int filled = 1;
    for (int i = 0; i < order.rank; i++) {
        shape.sizes[i] = shape_size(&x->shape, order.sizes[i]);
        for (int k = filled; k < filled * shape.sizes[i]; k++)
            indices[k] = indices[k - filled] + strides[order.sizes[i]];
        filled *= shape.sizes[i];
    }
    shape_trim(&shape);
    return array_value(vm, array_gather(vm, x, indices, &shape));
}

static Value join(Interpreter *vm, Call *call)
{
    int dimension = argument_integer(vm, call, 0, 1, MAX_RANK) - 1;
    return vm_concatenate(vm, dimension, call->arguments + 1, call->count - 1);
}

const Builtin rearrangement_builtins[] = {
    BUILTIN("matrix", reshape, 2, MANY, 1,
            "y = matrix(x, rows, columns, ...)\n"
            "y = matrix(x, sizes)\n\n"
            "The elements of x, in the same order, with other sizes. One size may be -1: it is worked out.\n"
            "Example:\n"
            "matrix(1:6, 2, -1)"),
    BUILTIN("diag", diagonal, 1, 2, 1,
            "y = diag(x)\n"
            "y = diag(x, k)\n\n"
            "The square matrix with vector x on its diagonal, or the diagonal of matrix x as a column.\n"
            "Diagonal k is k places above the main one.\n"
            "Example:\n"
            "diag([1 2], 1)"),
    BUILTIN("triu", upper_triangle, 1, 2, 1,
            "y = triu(x)\n"
            "y = triu(x, k)\n\n"
            "Keeps the elements on and above diagonal k, and clears the others.\n"
            "Example:\n"
            "triu(ones(3, 3))"),
    BUILTIN("tril", lower_triangle, 1, 2, 1,
            "y = tril(x)\n"
            "y = tril(x, k)\n\n"
            "Keeps the elements on and below diagonal k, and clears the others.\n"
            "Example:\n"
            "tril(ones(3, 3), -1)"),
    BUILTIN("repmat", tile, 2, MANY, 1,
            "y = repmat(x, times)\n"
            "y = repmat(x, down, across, ...)\n"
            "y = repmat(x, [down, across, ...])\n\n"
            "Tiles copies of x. One count serves for both rows and columns.\n"
            "Example:\n"
            "repmat([1 2], 2, 3)"),
    BUILTIN("permute", permute, 2, 2, 1,
            "y = permute(x, order)\n\n"
            "Reorders the dimensions: dimension i of y is dimension order(i) of x.\n"
            "Example:\n"
            "size(permute(ones(2, 3, 4), [3 1 2]))"),
    BUILTIN("cat", join, 2, MANY, 1,
            "y = cat(dimension, a, b, ...)\n\n"
            "Joins matrices along a dimension: 1 is [a; b] and 2 is [a, b].\n"
            "Example:\n"
            "cat(3, [1 2], [3 4])"),
    {0},
};
