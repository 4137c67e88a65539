/* ode: its arguments, options and results. */
#include "interp/builtins/solvers/integrator.h"

#include <limits.h>
#include <math.h>
#include <string.h>

typedef enum { ADAMS, STIFF, RK, RKF, FIX, ROOT, ROOTS, DISCRETE, AUTOMATIC } Variant;

static const char *const variant_names[] = {"adams", "stiff", "rk",       "rkf", "fix",
                                            "root",  "roots", "discrete", NULL};

static const Method *const methods[] = {
    [ADAMS] = &adams_method,     [STIFF] = &stiff_method,         [RK] = &runge_kutta_method,
    [RKF] = &fehlberg_method,    [FIX] = &fehlberg_method,        [ROOT] = &automatic_method,
    [ROOTS] = &automatic_method, [AUTOMATIC] = &automatic_method,
};

/* Positions in %ODEOPTIONS, and the values of its task. */
enum {
    TASK,
    CRITICAL_TIME,
    FIRST_STEP,
    LONGEST_STEP,
    JACOBIAN_TYPE = 5,
    LOWER_BAND = 10,
    UPPER_BAND,
    OPTIONS
};
enum { AT_TIMES = 1, AT_STEPS, AT_LAST_STEP, AT_TIMES_UNTIL_CRITICAL, AT_STEPS_UNTIL_CRITICAL };
enum { BANDED_JACOBIAN = 4 };

/* Positions in the results w and iw. The state follows the fixed part of w. */
enum { LAST_STEP = 10, NEXT_STEP, REACHED_TIME, SAVED_STATE = 20 };
enum { STEP_COUNT = 10, EVALUATION_COUNT, LAST_FAMILY = 18, NEXT_FAMILY, COUNTERS };

/* Gives the task. */
static int read_options(Integrator *integrator)
{
    Interpreter *vm = integrator->vm;
    Value value = vm_get(vm, "%ODEOPTIONS");
    if (!is_defined(value))
        return AT_TIMES;
    if (kind_of(value) != KIND_REAL || as_array(vm, value)->count != OPTIONS)
        call_fail(vm, integrator->call, "%%ODEOPTIONS must be %d numbers, as odeoptions() gives.", OPTIONS);
    const double *options = value.array->reals;
    if (!(options[TASK] >= AT_TIMES && options[TASK] <= AT_STEPS_UNTIL_CRITICAL))
        call_fail(vm, integrator->call, "%%ODEOPTIONS(1) must be from 1 to 5.");
    int task = (int)options[TASK];
    integrator->reports_steps = task != AT_TIMES && task != AT_TIMES_UNTIL_CRITICAL;
    if (task >= AT_TIMES_UNTIL_CRITICAL)
        integrator->critical_time = options[CRITICAL_TIME];
    integrator->first_step = isfinite(options[FIRST_STEP]) ? options[FIRST_STEP] : 0;
    integrator->longest_step = isfinite(options[LONGEST_STEP]) ? fabs(options[LONGEST_STEP]) : 0;
    if (options[JACOBIAN_TYPE] == BANDED_JACOBIAN)
        integrator_set_band(integrator, options[LOWER_BAND], options[UPPER_BAND]);
    else if (options[JACOBIAN_TYPE] > BANDED_JACOBIAN)
        integrator->jacobian = NULL;
    return task;
}

static void resume_from(Integrator *integrator, int position)
{
    const Array *saved = argument_finite(integrator->vm, integrator->call, position, true);
    argument_reals(integrator->vm, integrator->call, position + 1);
    if (saved->count == 0)
        return;
    if (saved->count != SAVED_STATE + integrator->size)
        argument_fail(integrator->vm, integrator->call, position, "the w of an earlier call on this system");
    integrator->time = saved->reals[REACHED_TIME];
    memcpy(NV_DATA_S(integrator->state), saved->reals + SAVED_STATE, integrator->size * sizeof(double));
}

static void report_progress(const Integrator *integrator, Call *call, int position)
{
    if (call->wanted <= position)
        return;
    Array *saved = array_new(integrator->vm, KIND_REAL, 1, SAVED_STATE + integrator->size);
    if (integrator->memory)
        integrator->method->get_last_step(integrator->memory, &saved->reals[LAST_STEP]);
    saved->reals[NEXT_STEP] = saved->reals[LAST_STEP];
    saved->reals[REACHED_TIME] = integrator->time;
    memcpy(saved->reals + SAVED_STATE, NV_DATA_S(integrator->state), integrator->size * sizeof(double));
    set_result(call, position, array_value(integrator->vm, saved));

    double counters[COUNTERS] = {0};
    counters[STEP_COUNT] = (double)integrator_steps(integrator);
    counters[EVALUATION_COUNT] = (double)integrator->evaluations;
    counters[LAST_FAMILY] = counters[NEXT_FAMILY] = integrator->method == &stiff_method ? 2 : 1;
    set_result(call, position + 1, matrix_value(integrator->vm, KIND_REAL, 1, COUNTERS, counters));
}

/* States that are matrices stand side by side. */
static Value side_by_side(Interpreter *vm, Array *columns, const Array *start)
{
    Shape shape = matrix_shape(start->rows, columns->count / start->rows);
    array_resize(vm, columns, &shape);
    return array_value(vm, columns);
}

typedef void (*StepRoutine)(int *size, double *step, double *state, double *next);

static Value iterate(Interpreter *vm, const Call *call, const Array *start)
{
    int step = argument_integer(vm, call, 2, INT_MIN / 2, INT_MAX / 2);
    const Array *wanted = argument_finite(vm, call, 3, true);
    const External *rule = argument_external(vm, call, call->count - 1);
    int size = start->count;
    Array *output = array_new(vm, KIND_REAL, size, wanted->count);
    double *state = array_copy(vm, start)->reals, *next = scratch(vm, size, sizeof *next);
    for (int i = 0; i < wanted->count; i++) {
        if (wanted->reals[i] < step || wanted->reals[i] > INT_MAX / 2)
            argument_fail(vm, call, 3, "increasing step numbers, from the first on");
        for (; step + 1 <= wanted->reals[i]; step++) {
            check_interrupt(vm);
            size_t mark = temporaries_mark(vm);
            if (rule->routine) {
                ((StepRoutine)rule->routine)(&(int){size}, &(double){step}, state, next);
            } else {
                Value leading[] = {number_value(step), shaped_value(vm, &start->shape, state)};
                external_fill(rule, leading, 2, next, size);
            }
            temporaries_drop(vm, mark);
            memcpy(state, next, size * sizeof *state);
        }
        memcpy(output->reals + (size_t)i * size, state, size * sizeof *state);
    }
    return side_by_side(vm, output, start);
}

static Value ode(Interpreter *vm, Call *call)
{
    int first = call->arguments[0].type == TYPE_STRING;
    Variant variant = first ? (Variant)argument_choice(vm, call, 0, variant_names) : AUTOMATIC;
    bool finds_roots = variant == ROOT || variant == ROOTS;
    int most_results = variant == DISCRETE ? 1 : 3 + finds_roots;
    if (call->wanted > most_results)
        call_fail(vm, call, "this form gives at most %d results.", most_results);
    const Array *start = argument_finite(vm, call, first, false);
    if (variant == DISCRETE)
        return iterate(vm, call, start);

    double start_time = argument_time(vm, call, first + 1);
    const Array *times = argument_finite(vm, call, first + 2, true);
    Integrator *integrator = integrator_new(vm, call, &start->shape, start_time);
    integrator->method = methods[variant];
    memcpy(NV_DATA_S(integrator->state), start->reals, start->count * sizeof(double));
    int position = integrator_read_problem(integrator, first + 3, finds_roots);
    if (position + 2 == call->count)
        resume_from(integrator, position);
    else if (position != call->count)
        call_fail(vm, call, "only w and iw may follow the functions.");
    int task = read_options(integrator);

    Array *output = integrator_run(integrator, times);
    if (finds_roots)
        set_result(call, 1, integrator->roots);
    report_progress(integrator, call, 1 + finds_roots);
    if (task == AT_LAST_STEP && output->count > 0)
        return matrix_value(vm, KIND_REAL, output->rows, 1, output->reals + output->count - output->rows);
    return integrator->reports_steps ? array_value(vm, output) : side_by_side(vm, output, start);
}

const Builtin ode_builtins[] = {
    BUILTIN("ode", ode, 4, 12, 4,
            "y = ode(y0, t0, t, f)\n"
            "[y, w, iw] = ode([method,] y0, t0, t [, rtol [, atol]], f [, jacobian] [, w, iw])\n"
            "[y, root] = ode(\"root\", y0, t0, t [, rtol [, atol]], f [, jacobian], count, g)\n"
            "y = ode(\"discrete\", y0, k0, k, f)\n\n"
            "Solves y' = f(t, y) from y(t0) = y0, with a column for each time in t. f is a function,\n"
            "list(function, parameter, ...) or the name of a linked routine. The method is \"adams\",\n"
            "\"stiff\", \"rk\", \"rkf\" or \"fix\"; by default stiffness is detected.\n"
            "\"root\" stops where one of the `count` values of g(t, y) is zero, and gives [time, which].\n"
            "\"discrete\" iterates y(k + 1) = f(k, y(k)).\n"
            "Passing w and iw back goes on from the last time. See also odeoptions.\n"
            "Example:\n"
            "function slope = decay(t, y)\n    slope = -y;\nendfunction\node(1, 0, [1 2], decay)"),
    {0},
};
