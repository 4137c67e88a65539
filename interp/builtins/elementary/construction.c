/* Matrices made from their sizes alone. */
#include "interp/value/linear.h"
#include "interp/vm/builtin.h"

#include <limits.h>
#include <math.h>
#include <string.h>

static Kind named_kind(Interpreter *vm, const Call *call, int position)
{
    const char *name = argument_text(vm, call, position);
    if (strcmp(name, "double") == 0 || strcmp(name, "constant") == 0)
        return KIND_REAL;
    for (Kind kind = KIND_BOOLEAN; kind <= KIND_UINT64; kind++) {
        if (strcmp(name, kind_name(kind)) == 0)
            return kind;
    }
    argument_fail(vm, call, position, "a size, or the name of a type such as \"int8\"");
}

static Shape requested_shape(Interpreter *vm, const Call *call, int count)
{
    return count == 0 ? matrix_shape(1, 1) : argument_shape(vm, call, 0, count);
}

static Value zeros(Interpreter *vm, Call *call)
{
    bool names_type = call->count > 1 && call->arguments[call->count - 1].type == TYPE_STRING;
    Kind kind = names_type ? named_kind(vm, call, call->count - 1) : KIND_REAL;
    Shape shape = requested_shape(vm, call, call->count - names_type);
    return array_value(vm, array_shaped(vm, kind, &shape));
}

static Value ones(Interpreter *vm, Call *call)
{
    Shape shape = requested_shape(vm, call, call->count);
    Array *result = array_uninitialized(vm, KIND_REAL, &shape);
    for (int i = 0; i < result->count; i++)
        result->reals[i] = 1;
    return array_value(vm, result);
}

static Value identity(Interpreter *vm, Call *call)
{
    if (call->count == 0)
        return list_value(list_of(vm, TYPE_EYE, (Value[]){number_value(1)}, 1));
    Shape shape = argument_shape(vm, call, 0, call->count);
    Array *result = array_shaped(vm, KIND_REAL, &shape);
    if (result->count == 0)
        return empty_matrix(vm);
    int length = INT_MAX;
    int64_t step = 0, stride = 1;
    for (int i = 0; i < shape.rank; i++) {
        length = shape.sizes[i] < length ? shape.sizes[i] : length;
        step += stride;
        stride *= shape.sizes[i];
    }
    for (int i = 0; i < length; i++)
        result->reals[i * step] = 1;
    return array_value(vm, result);
}

/* One row of linspace's result. The last point is exact. */
static void space_reals(double *points, size_t stride, int count, double start, double end)
{
    double step = (end - start) / (count - 1);
    for (int i = 0; i < count - 1; i++)
        points[i * stride] = start + i * step;
    points[(count - 1) * stride] = end;
}

static Array *argument_bounds(Interpreter *vm, const Call *call, int position)
{
    Array *bounds = argument_numeric(vm, call, position);
    if (bounds->kind == KIND_BOOLEAN || bounds->rank > 2 || bounds->columns > 1)
        argument_fail(vm, call, position, "a number or a column of numbers");
    if (kind_is_floating(bounds->kind) && !matrix_is_finite(bounds))
        argument_fail(vm, call, position, "finite");
    return bounds;
}

static Value linear_space(Interpreter *vm, Call *call)
{
    const Array *starts = argument_bounds(vm, call, 0), *ends = argument_bounds(vm, call, 1);
    if (starts->count != ends->count)
        call_fail(vm, call, "arguments 1 and 2 must have the same size.");
    int count = call->count == 3 ? argument_integer(vm, call, 2, INT_MIN, INT_MAX) : 100;
    if (count < 1)
        return empty_matrix(vm);

    Kind kind = starts->kind > ends->kind ? starts->kind : ends->kind;
    size_t parts = kind == KIND_COMPLEX ? 2 : 1, stride = parts * starts->count;
    Shape shape = matrix_shape(starts->count, count);
    Array *points = array_uninitialized(vm, kind == KIND_COMPLEX ? kind : KIND_REAL, &shape);
    for (int row = 0; row < starts->count; row++) {
        Complex start = array_complex(starts, row), end = array_complex(ends, row);
        space_reals(points->reals + parts * row, stride, count, creal(start), creal(end));
        if (kind == KIND_COMPLEX)
            space_reals(points->reals + parts * row + 1, stride, count, cimag(start), cimag(end));
    }
    /* Integers round towards their start. */
    for (int i = 0; kind_is_integer(kind) && i < points->count; i++) {
        double start = array_real(starts, i % starts->count);
        points->reals[i] = start + trunc(points->reals[i] - start);
    }
    return array_value(vm, array_convert(vm, points, kind));
}

const Builtin construction_builtins[] = {
    BUILTIN(
        "zeros", zeros, 0, MANY, 1,
        "y = zeros(rows, columns, ...)\n"
        "y = zeros(x)\n"
        "y = zeros(..., type)\n\n"
        "A matrix of zeros, of the sizes given or of the size of x. The type is \"double\", \"boolean\",\n"
        "\"int8\", \"uint8\" and so on.\n"
        "Example:\n"
        "zeros(2, 3)"),
    BUILTIN("ones", ones, 0, MANY, 1,
            "y = ones(rows, columns, ...)\n"
            "y = ones(x)\n\n"
            "A matrix of ones, of the sizes given or of the size of x.\n"
            "Example:\n"
            "ones(2, 3)"),
    BUILTIN("eye", identity, 0, MANY, 1,
            "y = eye(rows, columns)\n"
            "y = eye(x)\n"
            "y = eye()\n\n"
            "An identity matrix, of the sizes given or of the size of x. eye() takes the size of the matrix\n"
            "that it is added to.\n"
            "Example:\n"
            "[1 2; 3 4] - 2 * eye()"),
    BUILTIN("linspace", linear_space, 2, 3, 1,
            "row = linspace(first, last)\n"
            "row = linspace(first, last, count)\n\n"
            "Evenly spaced numbers, 100 by default. Columns of bounds give one row each.\n"
            "Example:\n"
            "linspace(0, 1, 5)"),
    {0},
};
