/* Nonlinear equations and least squares, on MINPACK.
 *
 * Which root of several is found depends on the method, so fsolve uses Powell's hybrid one, as Scilab does.
 */
#include "interp/builtins/solvers/external.h"
#include "routines/lazy.h"

#include <cminpack-1/cminpack.h>
#include <limits.h>

#define MINPACK(function) LAZY(LIBRARY_MINPACK, function)

typedef void (*SquareRoutine)(int *unknowns, const double *point, double *values, int *flag);
typedef void (*TallRoutine)(int *equations, int *unknowns, const double *point, double *values, int *flag);

enum { WANTS_JACOBIAN = 2, OWN_SCALES = 1, GIVEN_SCALES = 2, MOST_ENTRIES = 1 << 28 };

static const double usual_step_bound = 100;

typedef struct {
    Interpreter *vm;
    External *function;
    External *jacobian;
    bool is_square; /* else externals are told the number of equations */
    int equations, unknowns;
    Array *point, *values;
    double *matrix, *scales, *work[5];
} System;

static void prepare(System *system, const Call *call, const Array *start, int equations)
{
    Interpreter *vm = system->vm;
    system->unknowns = start->count;
    system->equations = equations;
    if ((double)equations * start->count > MOST_ENTRIES)
        call_fail(vm, call, "the Jacobian of %d equations in %d unknowns is too large.", equations,
                  start->count);
    system->function->drops_imaginary = true;
    system->point = array_copy(vm, start);
    system->values = system->is_square ? array_copy(vm, start) : array_new(vm, KIND_REAL, equations, 1);
    system->matrix = scratch(vm, (size_t)equations * start->count, sizeof(double));
    system->scales = scratch(vm, start->count, sizeof(double));
    for (int i = 0; i < start->count; i++)
        system->scales[i] = 1;
    for (size_t i = 0; i < sizeof system->work / sizeof *system->work; i++)
        system->work[i] = scratch(vm, equations, sizeof(double));
}

static int evaluate(const System *system, bool is_jacobian, const double *point, double *values)
{
    const External *external = is_jacobian ? system->jacobian : system->function;
    int equations = system->equations, unknowns = system->unknowns, flag = 1 + is_jacobian;
    check_interrupt(system->vm);
    if (external->routine && system->is_square) {
        ((SquareRoutine)external->routine)(&unknowns, point, values, &flag);
    } else if (external->routine) {
        ((TallRoutine)external->routine)(&equations, &unknowns, point, values, &flag);
    } else {
        size_t mark = temporaries_mark(system->vm);
        Value leading[] = {shaped_value(system->vm, &system->point->shape, point), number_value(equations)};
        external_fill(external, leading, system->is_square ? 1 : 2, values,
                      equations * (is_jacobian ? unknowns : 1));
        temporaries_drop(system->vm, mark);
    }
    return flag < 0 ? flag : 0;
}

static int tall_with_jacobian(void *system, int equations, int unknowns, const double *point, double *values,
                              double *matrix, int rows, int flag)
{
    (void)equations, (void)unknowns, (void)rows;
    return evaluate(system, flag == WANTS_JACOBIAN, point, flag == WANTS_JACOBIAN ? matrix : values);
}

static int tall(void *system, int equations, int unknowns, const double *point, double *values, int flag)
{
    (void)equations, (void)unknowns, (void)flag;
    return evaluate(system, false, point, values);
}

static int square_with_jacobian(void *system, int size, const double *point, double *values, double *matrix,
                                int rows, int flag)
{
    return tall_with_jacobian(system, size, size, point, values, matrix, rows, flag);
}

static int square(void *system, int size, const double *point, double *values, int flag)
{
    return tall(system, size, size, point, values, flag);
}

static Value results_of(const System *system, Call *call, int outcome)
{
    set_result(call, 1, array_value(system->vm, system->values));
    set_result(call, 2, number_value(outcome));
    return array_value(system->vm, system->point);
}

enum { CONVERGED = 1, NO_PROGRESS = 4 };

static bool has_only_zeros(const Array *values, double tolerance)
{
    for (int i = 0; i < values->count; i++)
        if (!(values->reals[i] >= -tolerance && values->reals[i] <= tolerance))
            return false;
    return true;
}

static Value solve_equations(Interpreter *vm, Call *call)
{
    const Array *start = argument_finite(vm, call, 0, false);
    System system = {.vm = vm, .is_square = true, .function = argument_external(vm, call, 1)};
    if (is_external(call, 2))
        system.jacobian = argument_external(vm, call, 2);
    double tolerance = argument_tolerance(vm, call, system.jacobian ? 3 : 2, 1e-10);
    int size = start->count, evaluations, jacobians, outcome;
    prepare(&system, call, start, size);
    int triangle_size = size * (size + 1) / 2;
    double *triangle = scratch(vm, triangle_size, sizeof *triangle), **work = system.work;
    if (system.jacobian)
        outcome = MINPACK(hybrj)(square_with_jacobian, &system, size, system.point->reals,
                                 system.values->reals, system.matrix, size, tolerance, 100 * (size + 1),
                                 system.scales, GIVEN_SCALES, usual_step_bound, 0, &evaluations, &jacobians,
                                 triangle, triangle_size, work[0], work[1], work[2], work[3], work[4]);
    else
        outcome = MINPACK(hybrd)(square, &system, size, system.point->reals, system.values->reals, tolerance,
                                 200 * (size + 1), size - 1, size - 1, 0, system.scales, GIVEN_SCALES,
                                 usual_step_bound, 0, &evaluations, system.matrix, size, triangle,
                                 triangle_size, work[0], work[1], work[2], work[3], work[4]);
    /* The library tells two kinds of stagnation apart, and Scilab's info does not. */
    if (outcome > NO_PROGRESS)
        outcome = NO_PROGRESS;
    if (outcome != CONVERGED && call->wanted == 1 && !has_only_zeros(system.values, 1e-6))
        warn(vm, "fsolve: the result is no zero of %s. Try another starting point.", system.function->name);
    return results_of(&system, call, outcome);
}

enum { SUM_TOLERANCE, POINT_TOLERANCE, ANGLE_TOLERANCE, MOST_CALLS, NOISE, STEP_BOUND, STOP_ENTRIES };

static Value solve_least_squares(Interpreter *vm, Call *call)
{
    const Array *start = argument_finite(vm, call, 0, false);
    System system = {.vm = vm, .function = argument_external(vm, call, 1)};
    int size = start->count, equations = argument_integer(vm, call, 2, size, MOST_ENTRIES);
    int position = 3;
    if (is_external(call, position))
        system.jacobian = argument_external(vm, call, position++);
    prepare(&system, call, start, equations);

    const double *stop = (const double[STOP_ENTRIES]){1e-8, 1e-8, 1e-5, 1000, 0, usual_step_bound};
    if (has_argument(call, position)) {
        const Array *given = argument_finite(vm, call, position, false);
        if (given->count != STOP_ENTRIES || given->reals[MOST_CALLS] < 1 ||
            given->reals[MOST_CALLS] > INT_MAX)
            argument_fail(vm, call, position, "[ftol, xtol, gtol, maxfev, epsfcn, factor]");
        stop = given->reals;
    }
    int scaling = has_argument(call, ++position) ? GIVEN_SCALES : OWN_SCALES;
    if (scaling == GIVEN_SCALES) {
        const Array *given = argument_finite(vm, call, position, false);
        if (given->count != size)
            argument_fail(vm, call, position, "a scale for each unknown");
        system.scales = array_copy(vm, given)->reals;
    }

    int evaluations, jacobians, outcome, *pivots = scratch(vm, size, sizeof *pivots);
    double **work = system.work;
    if (system.jacobian)
        outcome = MINPACK(lmder)(tall_with_jacobian, &system, equations, size, system.point->reals,
                                 system.values->reals, system.matrix, equations, stop[SUM_TOLERANCE],
                                 stop[POINT_TOLERANCE], stop[ANGLE_TOLERANCE], (int)stop[MOST_CALLS],
                                 system.scales, scaling, stop[STEP_BOUND], 0, &evaluations, &jacobians,
                                 pivots, work[0], work[1], work[2], work[3], work[4]);
    else
        outcome = MINPACK(lmdif)(tall, &system, equations, size, system.point->reals, system.values->reals,
                                 stop[SUM_TOLERANCE], stop[POINT_TOLERANCE], stop[ANGLE_TOLERANCE],
                                 (int)stop[MOST_CALLS], stop[NOISE], system.scales, scaling, stop[STEP_BOUND],
                                 0, &evaluations, system.matrix, equations, pivots, work[0], work[1], work[2],
                                 work[3], work[4]);
    if (outcome == 0)
        call_fail(vm, call,
                  "the tolerances must not be negative, and the factor and scales must be positive.");
    return results_of(&system, call, outcome);
}

const Builtin equation_builtins[] = {
    BUILTIN("fsolve", solve_equations, 2, 4, 3,
            "[x, values, info] = fsolve(x0, f [, jacobian] [, tolerance])\n\n"
            "A zero of f near x0, for as many equations as unknowns. info is 1 on success, 2 after too many\n"
            "calls, 3 when the tolerance (1e-10, relative) is too small, and 4 when progress stops.\n"
            "Example:\n"
            "function y = gap(x)\n    y = cos(x) - x;\nendfunction\nfsolve(1, gap)"),
    BUILTIN("lsqrsolve", solve_least_squares, 3, 6, 3,
            "[x, values, info] = lsqrsolve(x0, f, m [, jacobian] [, stop [, scales]])\n\n"
            "Minimises the sum of the squares of the m values of f(x, m), by Levenberg-Marquardt. `stop` is\n"
            "[ftol, xtol, gtol, maxfev, epsfcn, factor]. info is 1 to 4 on success, 5 after too many calls,\n"
            "and 6 to 8 when a tolerance is too small.\n"
            "Example:\n"
            "function gaps = misfit(x, m)\n    gaps = x(1) * exp(x(2) * [0; 1; 2]) - [2; 1.2; 0.75];\n"
            "endfunction\nlsqrsolve([1; 0], misfit, 3)"),
    {0},
};
