#include "interp/builtins/solvers/integrator.h"

#include <cvode/cvode.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

/* The three solvers give their tasks, and these outcomes, the same numbers as CVODE. */
enum {
    TO_TARGET = CV_NORMAL,
    ONE_STEP = CV_ONE_STEP,
    FOUND_ROOT = CV_ROOT_RETURN,
    PAUSED = CV_TOO_MUCH_WORK
};

enum {
    STEPS_BETWEEN_CHECKS = 200,
    MOST_STEPS = 2000000, /* from one output to the next */
    MOST_SURFACES = 1000000,
    LARGEST_DENSE_SYSTEM = 20000,
};

/* Tighter than Scilab's, so that the eight digits that disp shows are mostly right. */
static const double usual_relative = 1e-9, usual_absolute = 1e-11;

static void release_solver(Integrator *integrator)
{
    if (integrator->memory)
        integrator->method->destroy(&integrator->memory);
    SUNNonlinSolFree(integrator->nonlinear_solver);
    SUNLinSolFree(integrator->linear_solver);
    SUNMatDestroy(integrator->matrix);
    integrator->nonlinear_solver = NULL;
    integrator->linear_solver = NULL;
    integrator->matrix = NULL;
}

static void integrator_free(void *pointer)
{
    Integrator *integrator = pointer;
    release_solver(integrator);
    N_VDestroy(integrator->state);
    N_VDestroy(integrator->derivative);
    if (integrator->context)
        SUNContext_Free(&integrator->context);
    free(integrator);
}

void integrator_check(const Integrator *integrator, int status)
{
    if (status < 0)
        call_fail(integrator->vm, integrator->call, "the solver cannot be set up (code %d).", status);
}

double argument_time(Interpreter *vm, const Call *call, int position)
{
    double time = argument_number(vm, call, position);
    if (!isfinite(time))
        argument_fail(vm, call, position, "a finite time");
    return time;
}

Integrator *integrator_new(Interpreter *vm, const Call *call, const Shape *shape, double time)
{
    Integrator *integrator = malloc(sizeof *integrator);
    if (!integrator)
        call_fail(vm, call, "there is no memory for the solver.");
    *integrator = (Integrator){
        .vm = vm,
        .call = call,
        .shape = *shape,
        .band = {-1, -1},
        .relative = {&usual_relative, 1},
        .absolute = {&usual_absolute, 1},
        .critical_time = NAN,
        .time = time,
        .roots = empty_matrix(vm),
    };
    guard(vm, integrator, integrator_free);
    integrator->size = shape_count(vm, shape);
    integrator_check(integrator, SUNContext_Create(NULL, &integrator->context));
    integrator->state = N_VNew_Serial(integrator->size, integrator->context);
    integrator->derivative = N_VNew_Serial(integrator->size, integrator->context);
    if (!integrator->state || !integrator->derivative)
        call_fail(vm, call, "there is no memory for the solver.");
    N_VConst(0, integrator->state);
    N_VConst(0, integrator->derivative);
    return integrator;
}

static void read_tolerance(const Integrator *integrator, int position, Tolerance *tolerance)
{
    const Array *given = argument_finite(integrator->vm, integrator->call, position, true);
    bool is_valid = given->count <= 1 || given->count == integrator->size;
    for (int i = 0; i < given->count; i++)
        is_valid = is_valid && given->reals[i] >= 0;
    if (!is_valid)
        argument_fail(integrator->vm, integrator->call, position, "a tolerance, or one for each state");
    if (given->count > 0)
        *tolerance = (Tolerance){given->reals, given->count};
}

int integrator_read_problem(Integrator *integrator, int position, bool has_surfaces)
{
    Interpreter *vm = integrator->vm;
    const Call *call = integrator->call;
    /* A tolerance that comes alone is the relative one for ode, and the absolute one for dae. */
    bool skips_relative = integrator->is_implicit && is_external(call, position + 1);
    if (position < call->count && !is_external(call, position) && !skips_relative)
        read_tolerance(integrator, position++, &integrator->relative);
    if (position < call->count && !is_external(call, position))
        read_tolerance(integrator, position++, &integrator->absolute);
    integrator->equation = argument_external(vm, call, position++);
    if (is_external(call, position))
        integrator->jacobian = argument_external(vm, call, position++);
    if (has_surfaces) {
        integrator->surface_count = argument_integer(vm, call, position++, 1, MOST_SURFACES);
        integrator->surfaces = argument_external(vm, call, position++);
    }
    return position;
}

void integrator_set_band(Integrator *integrator, double lower, double upper)
{
    if (lower < 0 || upper < 0)
        return;
    if (!(lower < integrator->size && upper < integrator->size))
        call_fail(integrator->vm, integrator->call, "the Jacobian's band is wider than the system.");
    integrator->band[0] = (int)lower;
    integrator->band[1] = (int)upper;
}

void integrator_prepare_newton(Integrator *integrator)
{
    if (integrator->size <= LARGEST_DENSE_SYSTEM)
        integrator->matrix = SUNDenseMatrix(integrator->size, integrator->size, integrator->context);
    if (integrator->matrix)
        integrator->linear_solver =
            SUNLinSol_Dense(integrator->state, integrator->matrix, integrator->context);
    if (!integrator->linear_solver)
        call_fail(integrator->vm, integrator->call, "the Jacobian of %d states is too large.",
                  integrator->size);
}

void integrator_fill_jacobian(const Integrator *integrator, const Value *leading, int count, SUNMatrix matrix)
{
    int size = integrator->size, lower = integrator->band[0], upper = integrator->band[1];
    double *full = SUNDenseMatrix_Data(matrix);
    if (lower < 0) {
        external_fill(integrator->jacobian, leading, count, full, size * size);
        return;
    }
    /* dae's band form has spare rows on top. */
    int diagonal = integrator->is_implicit ? lower + upper : upper;
    int rows = diagonal + lower + 1;
    double *band = scratch(integrator->vm, (size_t)rows * size, sizeof *band);
    external_fill(integrator->jacobian, leading, count, band, rows * size);
    for (int column = 0; column < size; column++)
        for (int row = column > upper ? column - upper : 0; row < size && row <= column + lower; row++)
            full[row + column * size] = band[row - column + diagonal + column * rows];
}

void integrator_evaluate(const Integrator *integrator, const External *external, double time,
                         const double *state, double *values, int count)
{
    size_t mark = temporaries_mark(integrator->vm);
    Value leading[] = {number_value(time), shaped_value(integrator->vm, &integrator->shape, state)};
    external_fill(external, leading, 2, values, count);
    temporaries_drop(integrator->vm, mark);
}

static double tolerance_at(Tolerance tolerance, int index)
{
    return tolerance.values[tolerance.count > 1 ? index : 0];
}

static int weigh(N_Vector state, N_Vector weights, void *data)
{
    const Integrator *integrator = data;
    for (int i = 0; i < integrator->size; i++) {
        double relative = fmax(tolerance_at(integrator->relative, i), 10 * DBL_EPSILON);
        double allowed = relative * fabs(NV_Ith_S(state, i)) + tolerance_at(integrator->absolute, i);
        if (!(allowed > 0))
            return -1;
        NV_Ith_S(weights, i) = 1 / allowed;
    }
    return 0;
}

static void start_solver(Integrator *integrator)
{
    const Method *method = integrator->method;
    method->create(integrator);
    void *memory = integrator->memory;
    double direction = copysign(1, integrator->stop_time - integrator->time);
    integrator_check(integrator, method->set_weights(memory, weigh));
    integrator_check(integrator, method->set_stop_time(memory, integrator->stop_time));
    integrator_check(integrator, method->set_first_step(memory, direction * fabs(integrator->first_step)));
    integrator_check(integrator, method->set_longest_step(memory, integrator->longest_step));
    integrator_check(integrator, method->set_most_steps(memory, STEPS_BETWEEN_CHECKS));
}

long integrator_steps(const Integrator *integrator)
{
    long steps = 0;
    if (integrator->memory)
        integrator->method->get_steps(integrator->memory, &steps);
    return integrator->earlier_steps + steps;
}

static bool change_method(Integrator *integrator, bool has_failed)
{
    const Method *method = integrator->method;
    const Method *next = method->successor ? method->successor(integrator, has_failed) : NULL;
    if (!next)
        return false;
    integrator->earlier_steps = integrator_steps(integrator);
    release_solver(integrator);
    integrator->method = next;
    return true;
}

static void note_roots(Integrator *integrator)
{
    int *crossed = scratch(integrator->vm, integrator->surface_count, sizeof *crossed);
    double *roots = scratch(integrator->vm, integrator->surface_count + 1, sizeof *roots);
    integrator->method->get_roots(integrator->memory, crossed);
    int count = 0;
    roots[count++] = integrator->time;
    for (int i = 0; i < integrator->surface_count; i++)
        if (crossed[i])
            roots[count++] = i + 1;
    integrator->roots = matrix_value(integrator->vm, KIND_REAL, 1, count, roots);
}

static _Noreturn void fail_at(const Integrator *integrator, const char *reason)
{
    call_fail(integrator->vm, integrator->call,
              "the solver stopped at t = %.10g: %s. The solution may be unbounded or undefined there, or the "
              "tolerances too tight.",
              integrator->time, reason);
}

static bool has_reached(const Integrator *integrator, double target)
{
    return fabs(target - integrator->time) <= 4 * DBL_EPSILON * fmax(fabs(target), fabs(integrator->time));
}

static bool has_stalled(const Integrator *integrator, double before)
{
    return fabs(integrator->time - before) <= STEPS_BETWEEN_CHECKS * DBL_EPSILON * fabs(before);
}

static void advance(Integrator *integrator, double target, int task)
{
    long first = integrator_steps(integrator);
    while (!has_reached(integrator, target)) {
        check_interrupt(integrator->vm);
        if (!integrator->memory)
            start_solver(integrator);
        double before = integrator->time;
        int status = integrator->method->advance(integrator, target, task);
        if (status == FOUND_ROOT) {
            note_roots(integrator);
            return;
        }
        bool has_failed = status < 0 && (status != PAUSED || has_stalled(integrator, before));
        if (!change_method(integrator, has_failed) && has_failed)
            fail_at(integrator, "no step is small enough");
        if (status >= 0)
            return;
        if (integrator_steps(integrator) - first > MOST_STEPS)
            fail_at(integrator, "it takes too many steps");
    }
}

static void add_column(const Integrator *integrator, Array *output)
{
    Shape shape = matrix_shape(output->rows, output->columns + 1);
    array_resize(integrator->vm, output, &shape);
    double *column = output->reals + output->count - output->rows;
    if (integrator->reports_steps)
        *column++ = integrator->time;
    memcpy(column, NV_DATA_S(integrator->state), integrator->size * sizeof *column);
    if (integrator->is_implicit)
        memcpy(column + integrator->size, NV_DATA_S(integrator->derivative),
               integrator->size * sizeof *column);
}

static bool has_root(const Integrator *integrator)
{
    return !is_empty_matrix(integrator->roots);
}

/* 1 or -1, after checking that the times all lead one way. */
static double direction_of(const Integrator *integrator, const Array *times)
{
    double direction = times->reals[times->count - 1] < integrator->time ? -1 : 1;
    for (int i = 0; i < times->count; i++) {
        double before = i > 0 ? times->reals[i - 1] : integrator->time;
        double slack = 4 * DBL_EPSILON * fabs(before);
        if (direction * (times->reals[i] - before) < -slack)
            call_fail(integrator->vm, integrator->call,
                      "the times must lead away from t0, but %g follows %g.", times->reals[i], before);
    }
    return direction;
}

static void report_steps(Integrator *integrator, Array *output)
{
    while (!has_reached(integrator, integrator->stop_time) && !has_root(integrator)) {
        if (output->columns > MOST_STEPS)
            fail_at(integrator, "it takes too many steps");
        advance(integrator, integrator->stop_time, ONE_STEP);
        add_column(integrator, output);
    }
}

/* The critical time takes the place of the first time beyond it, and ends the output. */
static void report_times(Integrator *integrator, const Array *times, double direction, Array *output)
{
    bool is_cut = false;
    for (int i = 0; i < times->count && !is_cut && !has_root(integrator); i++) {
        is_cut =
            direction * (times->reals[i] - integrator->stop_time) > 0 && !isnan(integrator->critical_time);
        advance(integrator, is_cut ? integrator->stop_time : times->reals[i], TO_TARGET);
        add_column(integrator, output);
    }
}

Array *integrator_run(Integrator *integrator, const Array *times)
{
    int rows = integrator->reports_steps + integrator->size * (integrator->is_implicit ? 2 : 1);
    Array *output = array_new(integrator->vm, KIND_REAL, rows, 0);
    if (times->count == 0)
        return output;
    double direction = direction_of(integrator, times);
    integrator->stop_time = times->reals[times->count - 1];
    if (direction * (integrator->critical_time - integrator->time) < 0)
        call_fail(integrator->vm, integrator->call, "the critical time in the options comes before t0.");
    if (direction * (integrator->critical_time - integrator->stop_time) < 0)
        integrator->stop_time = integrator->critical_time;
    if (integrator->needs_consistent_start) {
        start_solver(integrator);
        integrator->method->make_consistent(integrator);
    }
    if (integrator->reports_steps)
        report_steps(integrator, output);
    else
        report_times(integrator, times, direction, output);
    return output;
}
