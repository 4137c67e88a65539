/* dae: implicit systems g(t, x, x') = 0, on IDA. */
#include "interp/builtins/solvers/integrator.h"

#include <ida/ida.h>
#include <math.h>
#include <string.h>
#include <sunmatrix/sunmatrix_dense.h>

typedef void (*ResidualRoutine)(double *time, double *state, double *derivative, double *residual, int *flag,
                                double *real_parameters, int *integer_parameters);
typedef void (*JacobianRoutine)(double *time, double *state, double *derivative, double *matrix,
                                double *weight, double *real_parameters, int *integer_parameters);
typedef void (*SurfaceRoutine)(int *size, double *time, double *state, int *count, double *values,
                               double *real_parameters, int *integer_parameters);

/* What a residual's second result may say. */
enum { UNDEFINED_HERE = -1, GIVE_UP = -2 };

static int call_residual(const Integrator *integrator, double time, N_Vector state, N_Vector derivative,
                         double *residual)
{
    Interpreter *vm = integrator->vm;
    const External *equation = integrator->equation;
    size_t mark = temporaries_mark(vm);
    Value leading[] = {number_value(time), shaped_value(vm, &integrator->shape, NV_DATA_S(state)),
                       shaped_value(vm, &integrator->shape, NV_DATA_S(derivative))};
    bool has_flag = equation->function.type == TYPE_FUNCTION &&
                    function_outputs(vm, equation->function.function)->count > 1;
    Value results[2];
    double flag = 0;
    external_call(equation, leading, 3, results, 1 + has_flag);
    if (has_flag)
        external_read(equation, results[1], &flag, 1);
    if (flag >= 0)
        external_read(equation, results[0], residual, integrator->size);
    temporaries_drop(vm, mark);
    return flag >= 0 ? 0 : flag == UNDEFINED_HERE ? UNDEFINED_HERE : GIVE_UP;
}

static int find_residual(double time, N_Vector state, N_Vector derivative, N_Vector residual, void *data)
{
    const Integrator *integrator = data;
    int flag = 0;
    if (integrator->equation->routine)
        ((ResidualRoutine)integrator->equation->routine)(&time, NV_DATA_S(state), NV_DATA_S(derivative),
                                                         NV_DATA_S(residual), &flag, &(double){0}, &(int){0});
    else
        flag = call_residual(integrator, time, state, derivative, NV_DATA_S(residual));
    if (flag <= GIVE_UP)
        call_fail(integrator->vm, integrator->call, "%s asked to stop at t = %g.", integrator->equation->name,
                  time);
    return flag == UNDEFINED_HERE || !all_finite(NV_DATA_S(residual), integrator->size);
}

static int find_jacobian(double time, double weight, N_Vector state, N_Vector derivative, N_Vector residual,
                         SUNMatrix matrix, void *data, N_Vector spare1, N_Vector spare2, N_Vector spare3)
{
    (void)residual, (void)spare1, (void)spare2, (void)spare3;
    const Integrator *integrator = data;
    Interpreter *vm = integrator->vm;
    if (integrator->jacobian->routine && integrator->band[0] < 0) {
        ((JacobianRoutine)integrator->jacobian->routine)(&time, NV_DATA_S(state), NV_DATA_S(derivative),
                                                         SUNDenseMatrix_Data(matrix), &weight, &(double){0},
                                                         &(int){0});
        return 0;
    }
    size_t mark = temporaries_mark(vm);
    Value leading[] = {number_value(time), shaped_value(vm, &integrator->shape, NV_DATA_S(state)),
                       shaped_value(vm, &integrator->shape, NV_DATA_S(derivative)), number_value(weight)};
    integrator_fill_jacobian(integrator, leading, 4, matrix);
    temporaries_drop(vm, mark);
    return 0;
}

static int find_surfaces(double time, N_Vector state, N_Vector derivative, double *values, void *data)
{
    (void)derivative;
    const Integrator *integrator = data;
    int size = integrator->size, count = integrator->surface_count;
    if (integrator->surfaces->routine)
        ((SurfaceRoutine)integrator->surfaces->routine)(&size, &time, NV_DATA_S(state), &count, values,
                                                        &(double){0}, &(int){0});
    else
        integrator_evaluate(integrator, integrator->surfaces, time, NV_DATA_S(state), values, count);
    return 0;
}

static void create_implicit(Integrator *integrator)
{
    void *memory = integrator->memory = IDACreate(integrator->context);
    integrator_check(integrator, IDASetErrFile(memory, NULL));
    integrator_check(integrator, IDAInit(memory, find_residual, integrator->time, integrator->state,
                                         integrator->derivative));
    integrator_check(integrator, IDASetUserData(memory, integrator));
    integrator_prepare_newton(integrator);
    integrator_check(integrator, IDASetLinearSolver(memory, integrator->linear_solver, integrator->matrix));
    if (integrator->jacobian)
        integrator_check(integrator, IDASetJacFn(memory, find_jacobian));
    if (integrator->surfaces)
        integrator_check(integrator, IDARootInit(memory, integrator->surface_count, find_surfaces));
}

static void destroy_vector(void *vector)
{
    N_VDestroy(vector);
}

static N_Vector temporary_vector(const Integrator *integrator)
{
    N_Vector vector = N_VClone(integrator->state);
    if (!vector)
        call_fail(integrator->vm, integrator->call, "there is no memory for the solver.");
    guard(integrator->vm, vector, destroy_vector);
    N_VConst(0, vector);
    return vector;
}

/* A state is differential when the residual depends on its derivative. */
static void mark_differential_states(Integrator *integrator)
{
    N_Vector marks = temporary_vector(integrator);
    N_Vector base = temporary_vector(integrator), moved = temporary_vector(integrator);
    find_residual(integrator->time, integrator->state, integrator->derivative, base, integrator);
    for (int i = 0; i < integrator->size; i++) {
        double *derivative = &NV_Ith_S(integrator->derivative, i), kept = *derivative;
        *derivative += 1 + fabs(kept);
        find_residual(integrator->time, integrator->state, integrator->derivative, moved, integrator);
        *derivative = kept;
        NV_Ith_S(marks, i) = memcmp(NV_DATA_S(base), NV_DATA_S(moved), integrator->size * sizeof kept) != 0;
    }
    integrator_check(integrator, IDASetId(integrator->memory, marks));
}

static void make_consistent(Integrator *integrator)
{
    mark_differential_states(integrator);
    double span = integrator->stop_time - integrator->time;
    double horizon = integrator->time + (span != 0 ? span : 1 + fabs(integrator->time));
    if (IDACalcIC(integrator->memory, IDA_YA_YDP_INIT, horizon) < 0)
        call_fail(integrator->vm, integrator->call,
                  "no derivative was found that fits the initial state. Give one, as in [x0, xdot0].");
    IDAGetConsistentIC(integrator->memory, integrator->state, integrator->derivative);
}

static int advance_implicit(Integrator *integrator, double target, int task)
{
    return IDASolve(integrator->memory, target, &integrator->time, integrator->state, integrator->derivative,
                    task);
}

static const Method implicit_method = {
    .create = create_implicit,
    .advance = advance_implicit,
    .destroy = IDAFree,
    .set_weights = IDAWFtolerances,
    .set_stop_time = IDASetStopTime,
    .set_first_step = IDASetInitStep,
    .set_longest_step = IDASetMaxStep,
    .set_most_steps = IDASetMaxNumSteps,
    .get_roots = IDAGetRootInfo,
    .get_steps = IDAGetNumSteps,
    .get_last_step = IDAGetLastStep,
    .make_consistent = make_consistent,
};

/* Positions in %DAEOPTIONS. */
enum { CRITICAL_TIME, REPORTS_STEPS, BAND, LONGEST_STEP, FIRST_STEP, IS_ESTIMATE = 6 };

static double option(const Integrator *integrator, const List *options, int position, int index, double usual)
{
    if (position >= options->count)
        return usual;
    const Array *numbers = as_array(integrator->vm, options->items[position]);
    if (!numbers || numbers->kind != KIND_REAL)
        call_fail(integrator->vm, integrator->call, "%%DAEOPTIONS(%d) must be real.", position + 1);
    return index < numbers->count && isfinite(numbers->reals[index]) ? numbers->reals[index] : usual;
}

static void read_options(Integrator *integrator)
{
    Value value = vm_get(integrator->vm, "%DAEOPTIONS");
    if (!is_defined(value))
        return;
    if (value.type != TYPE_LIST)
        call_fail(integrator->vm, integrator->call, "%%DAEOPTIONS must be a list, as daeoptions() gives.");
    const List *options = value.list;
    integrator->critical_time = option(integrator, options, CRITICAL_TIME, 0, NAN);
    integrator->reports_steps = option(integrator, options, REPORTS_STEPS, 0, 0) != 0;
    integrator_set_band(integrator, option(integrator, options, BAND, 0, -1),
                        option(integrator, options, BAND, 1, -1));
    integrator->longest_step = fabs(option(integrator, options, LONGEST_STEP, 0, 0));
    integrator->first_step = option(integrator, options, FIRST_STEP, 0, 0);
    integrator->needs_consistent_start |= option(integrator, options, IS_ESTIMATE, 0, 0) != 0;
}

/* `numbers` holds the state, then its derivative. */
static void set_start(Integrator *integrator, const double *numbers, bool has_derivative)
{
    size_t bytes = integrator->size * sizeof *numbers;
    memcpy(NV_DATA_S(integrator->state), numbers, bytes);
    if (has_derivative)
        memcpy(NV_DATA_S(integrator->derivative), numbers + integrator->size, bytes);
    integrator->needs_consistent_start = !has_derivative;
}

static void resume_from(Integrator *integrator, int position)
{
    const Array *saved = argument_finite(integrator->vm, integrator->call, position, false);
    if (saved->count != 1 + 2 * integrator->size)
        argument_fail(integrator->vm, integrator->call, position, "the hd of an earlier call on this system");
    integrator->time = saved->reals[0];
    set_start(integrator, saved->reals + 1, true);
}

static Value progress_of(const Integrator *integrator)
{
    Array *saved = array_new(integrator->vm, KIND_REAL, 1 + 2 * integrator->size, 1);
    saved->reals[0] = integrator->time;
    for (int i = 0; i < integrator->size; i++) {
        saved->reals[1 + i] = NV_Ith_S(integrator->state, i);
        saved->reals[1 + integrator->size + i] = NV_Ith_S(integrator->derivative, i);
    }
    return array_value(integrator->vm, saved);
}

static Value dae(Interpreter *vm, Call *call)
{
    int finds_roots = call->arguments[0].type == TYPE_STRING;
    if (finds_roots)
        argument_choice(vm, call, 0, (const char *const[]){"root", "root2", NULL});
    else if (call->wanted > 2)
        call_fail(vm, call, "this form gives at most 2 results.");
    const Array *start = argument_finite(vm, call, finds_roots, false);
    if (start->count > 2 * start->rows)
        argument_fail(vm, call, finds_roots, "a column x0, or two columns [x0, xdot0]");
    double start_time = argument_time(vm, call, finds_roots + 1);
    const Array *times = argument_finite(vm, call, finds_roots + 2, true);

    Shape shape = matrix_shape(start->rows, 1);
    Integrator *integrator = integrator_new(vm, call, &shape, start_time);
    integrator->method = &implicit_method;
    integrator->is_implicit = true;
    set_start(integrator, start->reals, start->count > start->rows);
    int position = integrator_read_problem(integrator, finds_roots + 3, finds_roots);
    if (is_external(call, position))
        call_fail(vm, call, "the Krylov method, with psol and pjac, is not built.");
    if (position < call->count)
        resume_from(integrator, position);
    read_options(integrator);

    Array *output = integrator_run(integrator, times);
    if (finds_roots)
        set_result(call, 1, integrator->roots);
    set_result(call, 1 + finds_roots, progress_of(integrator));
    return array_value(vm, output);
}

const Builtin dae_builtins[] = {
    BUILTIN(
        "dae", dae, 4, 13, 3,
        "[y, hd] = dae(initial, t0, t [[, rtol], atol], g [, jacobian] [, hd])\n"
        "[y, root, hd] = dae(\"root\", initial, t0, t [[, rtol], atol], g [, jacobian], count, surfaces)\n\n"
        "Solves g(t, x, xdot) = 0, with a column [x; xdot] for each time in t. `initial` is [x0, xdot0], or\n"
        "x0 alone to have xdot0 computed. jacobian(t, x, xdot, c) is dg/dx + c * dg/dxdot. \"root\" stops\n"
        "where a value of surfaces(t, x) is zero. Passing hd back goes on from the last time.\n"
        "See also daeoptions.\n"
        "Example:\n"
        "function [residual, flag] = decay(t, x, xdot)\n    residual = xdot + x;\n    flag = 0;\n"
        "endfunction\ndae([1, -1], 0, 1, decay)"),
    {0},
};
