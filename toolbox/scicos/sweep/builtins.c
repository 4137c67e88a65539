/* scicos_sweep: a sweep as a function. */
#include "interp/value/paths.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/gateway/arguments.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/sweep/table.h"

#include <string.h>

static const char *const option_names[] = {"cases", "draws",       "samples", "seed",    "context",
                                           "out",   "traces",      "plot",    "restart", "timeout",
                                           "jobs",  "solve_loops", "native",  NULL};

static void check_option_names(Interpreter *vm, const Call *call)
{
    for (int i = 0; i < call->named_count; i++) {
        const char *name = call->named[i].list->items[0].string->text;
        const char *const *known = option_names;
        while (*known && strcmp(*known, name) != 0)
            known++;
        if (!*known)
            call_fail(vm, call, "there is no option %s. See help scicos_sweep.", name);
    }
}

/* UNDEFINED when it was not given. */
static Value option(Interpreter *vm, const Call *call, const char *name, Type type, const char *expected)
{
    Value value = named_argument(call, name);
    if (is_defined(value) && value.type != type)
        call_fail(vm, call, "%s must be %s, not %s.", name, expected, describe(vm, value));
    return value;
}

static const char *path_option(Interpreter *vm, const Call *call, const char *name)
{
    Value value = option(vm, call, name, TYPE_STRING, "a string");
    return is_defined(value) ? path_expand(vm, value.string->text) : NULL;
}

static bool boolean_option(Interpreter *vm, const Call *call, const char *name)
{
    Value value = option(vm, call, name, TYPE_BOOLEAN, "%t or %f");
    return is_defined(value) && value.boolean;
}

static bool is_nothing(Value value)
{
    return !is_defined(value) || value.type == TYPE_VOID || (value.type == TYPE_ARRAY && !value.array->count);
}

static List *definitions(Interpreter *vm, const Call *call, Value value, const char *name)
{
    if (is_nothing(value))
        return list_new(vm, TYPE_LIST, 0);
    if (kind_of(value) != KIND_STRING)
        call_fail(vm, call, "%s must be strings \"NAME = EXPR\", not %s.", name, describe(vm, value));
    const Array *texts = as_array(vm, value);
    return list_of(vm, TYPE_LIST, texts->items, texts->count);
}

static Plan read_plan(Interpreter *vm, const Call *call)
{
    Plan plan = plan_new(vm);
    const char *cases = path_option(vm, call, "cases");
    if (cases)
        plan_read(vm, &plan, cases);
    Value grid = call->count > 1 ? call->arguments[1] : UNDEFINED;
    if (!is_nothing(grid) && !is_scalar_struct(grid))
        argument_fail(vm, call, 1, "a struct with the values of each variable, or []");
    const Value *names;
    int count = is_nothing(grid) ? 0 : record_names(grid, &names);
    for (int i = 0; i < count; i++)
        plan_vary(vm, &plan, names[i].string->text, record_get(grid, names[i].string->text));
    plan_draw(vm, &plan, definitions(vm, call, named_argument(call, "draws"), "draws"),
              named_argument(call, "samples"), named_argument(call, "seed"));
    return plan;
}

static Batch read_batch(Interpreter *vm, const Call *call)
{
    Batch batch = {.options.solve_loops = boolean_option(vm, call, "solve_loops"),
                   .observer.is_native = boolean_option(vm, call, "native")};
    Value diagram = argument(vm, call, 0), context = named_argument(call, "context");
    if (diagram.type != TYPE_STRING && !is_list(diagram))
        argument_fail(vm, call, 0, "a diagram, or the name of its file");
    batch.diagram = is_list(diagram) ? argument_diagram(vm, call, 0) : diagram_read(vm, diagram.string->text);
    if (!is_nothing(context) && !is_scalar_struct(context))
        call_fail(vm, call, "context must be a struct, not %s.", describe(vm, context));
    batch.overrides = is_nothing(context) ? UNDEFINED : context;
    return batch;
}

typedef struct {
    const Sweep *sweep;
    const SweepResults *results;
} Plotting;

static void plot(Interpreter *vm, void *context)
{
    const Plotting *plotting = context;
    sweep_plot(vm, plotting->sweep, plotting->results);
}

static Value scicos_sweep(Interpreter *vm, Call *call)
{
    check_option_names(vm, call);
    Sweep sweep = {
        .batch = read_batch(vm, call),
        .folder = path_option(vm, call, "out"),
        .plot = path_option(vm, call, "plot"),
        .keeps_traces = boolean_option(vm, call, "traces"),
        .restarts = boolean_option(vm, call, "restart"),
    };
    sweep.plan = read_plan(vm, call);
    sweep_set_limits(vm, &sweep, named_argument(call, "jobs"), named_argument(call, "timeout"));
    Value metrics = call->count > 2 ? call->arguments[2] : UNDEFINED;
    sweep_set_metrics(vm, &sweep, definitions(vm, call, metrics, "the metrics"));

    SweepResults results = sweep_run(vm, &sweep);
    const char *faults = sweep_faults(vm, &sweep, &results);
    if (faults)
        warn(vm, "scicos_sweep: of %d cases, %s", sweep.plan.case_count, faults);

    /* An error here would lose the results. */
    if (!vm_try(vm, plot, &(Plotting){&sweep, &results}))
        warn(vm, "scicos_sweep: the plot was not written: %s", vm_error_message(vm));
    return table_value(vm, &sweep, &results);
}

const Builtin sweep_builtins[] = {
    BUILTIN("scicos_sweep", scicos_sweep, 1, 3, 1,
            "results = scicos_sweep(scs_m, grid, metrics)\n"
            "results = scicos_sweep(scs_m, grid, metrics, option = value, ...)\n\n"
            "Simulates a diagram, or its file, for each combination of the values in the struct `grid`, on\n"
            "all cores. The metrics are strings \"NAME = EXPR\" over the variables of the context and of\n"
            "TOWS_c blocks. The result is a struct with a column for each variable and each metric, then\n"
            "`status` and `message`. The options are those of `scilet sweep`: cases, draws, samples, seed,\n"
            "out, traces, plot, restart, timeout, jobs, solve_loops, native, and the struct `context`.\n"
            "Example:\n"
            "scs_m = scicos_diagram();\n"
            "[scs_m, source] = scicos_add(scs_m, \"CONST_m\", \"a * b\");\n"
            "[scs_m, tick] = scicos_add(scs_m, \"CLOCK_c\");\n"
            "[scs_m, sink] = scicos_add(scs_m, \"TOWS_c\", [\"10\", \"y\", \"0\"]);\n"
            "scs_m = scicos_trigger(scicos_connect(scs_m, source, sink), tick, sink);\n"
            "scs_m.props.tf = 1;\n"
            "results = scicos_sweep(scs_m, struct(\"a\", 1:2, \"b\", [5 7]), \"peak = max(y.values)\");\n"
            "[results.a, results.b, results.peak]",
            .takes_named = true),
    {0},
};
