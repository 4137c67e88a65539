/* Finite differences. A second derivative is the difference formula applied to itself. */
#include "interp/builtins/elementary/elements.h"
#include "interp/builtins/solvers/external.h"

#include <float.h>
#include <math.h>

enum { MOST_POINTS = 4 };

/* The derivative is the weighted sum of the values at these multiples of the step, over step * divisor. */
typedef struct {
    int count;
    double offsets[MOST_POINTS], weights[MOST_POINTS], divisor;
} Formula;

static const Formula formulas[] = {
    [1] = {1, {1}, {1}, 1},
    [2] = {2, {1, -1}, {1, -1}, 2},
    [4] = {4, {1, -1, 2, -2}, {8, -8, -1, 1}, 12},
};

typedef struct {
    Interpreter *vm;
    const External *external;
    int size;
    int order;
    const double *steps;
    const Array *directions; /* as columns; NULL for the axes */
} Differences;

static Array *function_at(const Differences *differences, const double *point)
{
    Interpreter *vm = differences->vm;
    Value result, column = matrix_value(vm, KIND_REAL, differences->size, 1, point);
    external_call(differences->external, &column, 1, &result, 1);
    const Array *given = as_array(vm, result);
    Array *values = array_new(vm, KIND_REAL, given && given->count > 0 ? given->count : 1, 1);
    external_read(differences->external, result, values->reals, values->count);
    return values;
}

static double direction_at(const Differences *differences, int row, int column)
{
    return differences->directions ? differences->directions->reals[row + column * differences->size]
                                   : row == column;
}

/* From derivatives along the directions to derivatives along the axes. */
static Array *along_axes(const Differences *differences, Array *slopes)
{
    if (!differences->directions)
        return slopes;
    Interpreter *vm = differences->vm;
    Value back = vm_unary(vm, OPERATOR_TRANSPOSE, array_value(vm, (Array *)differences->directions));
    return as_array(vm, vm_binary(vm, OPERATOR_MULTIPLY, array_value(vm, slopes), back));
}

/* The derivative of this degree, with a column for each variable of the last differentiation. */
static Array *derivative_at(const Differences *differences, const double *point, int degree)
{
    if (degree == 0)
        return function_at(differences, point);
    Interpreter *vm = differences->vm;
    const Formula *formula = &formulas[differences->order];
    int size = differences->size;
    const Array *base = differences->order == 1 ? derivative_at(differences, point, degree - 1) : NULL;
    double *moved = scratch(vm, size, sizeof *moved);
    Array *slopes = array_new(vm, KIND_REAL, 0, 0);
    for (int column = 0; column < size; column++) {
        double step = differences->steps[column];
        for (int term = 0; term < formula->count; term++) {
            size_t mark = temporaries_mark(vm);
            for (int i = 0; i < size; i++)
                moved[i] = point[i] + formula->offsets[term] * step * direction_at(differences, i, column);
            const Array *values = derivative_at(differences, moved, degree - 1);
            if (slopes->count == 0)
                array_resize(vm, slopes, &(Shape){2, {values->count, size}});
            if (values->count != slopes->rows || (base && base->count != values->count))
                call_fail(vm, differences->external->call, "%s must always give as many values.",
                          differences->external->name);
            for (int i = 0; i < values->count; i++)
                slopes->reals[i + column * slopes->rows] += formula->weights[term] * values->reals[i];
            temporaries_drop(vm, mark);
        }
        for (int i = 0; i < slopes->rows; i++) {
            double *slope = &slopes->reals[i + column * slopes->rows];
            *slope = (*slope - (base ? base->reals[i] : 0)) / (formula->divisor * step);
        }
    }
    return along_axes(differences, slopes);
}

/* By default, the steps that balance the formula's error against rounding. */
static const double *steps_for(Interpreter *vm, const Call *call, const Array *point, int order, int degree)
{
    const Array *given = has_nonempty_argument(call, 2) ? argument_finite(vm, call, 2, false) : NULL;
    if (given && given->count != 1 && given->count != point->count)
        argument_fail(vm, call, 2, "one step, or one for each variable");
    double *steps = scratch(vm, point->count, sizeof *steps);
    for (int i = 0; i < point->count; i++) {
        double scale = point->reals[i] != 0 ? fabs(point->reals[i]) : 1;
        steps[i] =
            given ? given->reals[spread_index(given, i)] : scale * pow(DBL_EPSILON, 1.0 / (order + degree));
        if (!(steps[i] > 0))
            argument_fail(vm, call, given ? 2 : 1, "such that every step is positive");
    }
    return steps;
}

static const Array *argument_directions(Interpreter *vm, const Call *call, int position, int size)
{
    const Array *directions = argument_finite(vm, call, position, false);
    if (directions->rows != size || directions->columns != size || directions->rank > 2)
        argument_fail(vm, call, position, "a square matrix, with a row for each variable");
    for (int a = 0; a < size; a++) {
        for (int b = 0; b <= a; b++) {
            double product = 0;
            for (int i = 0; i < size; i++)
                product += directions->reals[i + a * size] * directions->reals[i + b * size];
            if (fabs(product - (a == b)) > sqrt(DBL_EPSILON))
                argument_fail(vm, call, position, "an orthogonal matrix");
        }
    }
    return directions;
}

typedef enum { FORM_ROWS, FORM_BLOCKS, FORM_PAGES } HessianForm;

static Value arranged_hessian(Interpreter *vm, const Array *second, int size, HessianForm form)
{
    int functions = second->rows / size;
    const Shape shapes[] = {
        [FORM_ROWS] = matrix_shape(functions, size * size),
        [FORM_BLOCKS] = matrix_shape(functions * size, size),
        [FORM_PAGES] = {3, {size, size, functions}},
    };
    Array *hessian = array_shaped(vm, KIND_REAL, &shapes[form]);
    for (int i = 0; i < second->count; i++) {
        int function = i % functions, row = i / functions % size, column = i / functions / size;
        const int positions[] = {
            [FORM_ROWS] = i,
            [FORM_BLOCKS] = row + size * (function + functions * column),
            [FORM_PAGES] = row + size * (column + size * function),
        };
        hessian->reals[positions[form]] = second->reals[i];
    }
    return array_value(vm, hessian);
}

static Value differentiate(Interpreter *vm, Call *call)
{
    Value function = call->arguments[0];
    if (!is_callable(function) && !(function.type == TYPE_LIST && function.list->count > 1))
        argument_fail(vm, call, 0, "a function, or list(function, parameter, ...)");
    const Array *point = argument_finite(vm, call, 1, false);
    if (!array_is_vector(point))
        argument_fail(vm, call, 1, "a vector");
    Differences differences = {
        .vm = vm,
        .external = argument_external(vm, call, 0),
        .size = point->count,
        .order = has_nonempty_argument(call, 3) ? argument_integer(vm, call, 3, 1, 4) : 2,
    };
    if (formulas[differences.order].count == 0)
        argument_fail(vm, call, 3, "1, 2 or 4");
    static const char *const forms[] = {"default", "blockmat", "hypermat", NULL};
    HessianForm form =
        has_nonempty_argument(call, 4) ? (HessianForm)argument_choice(vm, call, 4, forms) : FORM_ROWS;
    if (has_nonempty_argument(call, 5))
        differences.directions = argument_directions(vm, call, 5, point->count);

    differences.steps = steps_for(vm, call, point, differences.order, 1);
    Array *jacobian = derivative_at(&differences, point->reals, 1);
    if (call->wanted > 1) {
        differences.steps = steps_for(vm, call, point, differences.order, 2);
        set_result(call, 1,
                   arranged_hessian(vm, derivative_at(&differences, point->reals, 2), point->count, form));
    }
    return array_value(vm, jacobian);
}

const Builtin derivative_builtins[] = {
    BUILTIN(
        "numderivative", differentiate, 2, 6, 2,
        "[J, H] = numderivative(f, x [, h [, order [, form [, Q]]]])\n\n"
        "The Jacobian and Hessians of f at x, by differences of order 1, 2 (the default) or 4 with steps h.\n"
        "H has a row for each value of f; with the form \"blockmat\" a block, with \"hypermat\" a page.\n"
        "The columns of the orthogonal Q are the directions of the steps. [] stands for a default.\n"
        "Example:\n"
        "numderivative(sin, 1)"),
    {0},
};
