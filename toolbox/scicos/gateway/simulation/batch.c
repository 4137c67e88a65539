#include "toolbox/scicos/gateway/simulation/batch.h"

#include "toolbox/scicos/gateway/arguments.h"
#include "toolbox/scicos/gateway/compile.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/gateway/simulation/tables.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

/* The lists are made by the caller, so they outlast the scope of the context and any error. */
typedef struct {
    const Batch *batch;
    List *info, *results;
} Job;

static Value earlier_compilation(Interpreter *vm, Value info, Value diagram)
{
    if (info.type != TYPE_LIST || info.list->count != INFO_COUNT)
        return UNDEFINED;
    Value cpr = field_at(info, INFO_CPR);
    if (!is_typed_as(cpr, "cpr") || cpr.list->count <= CPR_CORINV)
        return UNDEFINED;
    cpr = with_field_at(vm, cpr, CPR_STATE, field_at(info, INFO_FIRST_STATE));
    return reuse_compilation(vm, diagram, field_at(info, INFO_DIAGRAM), cpr);
}

static double final_time_of(Interpreter *vm, Value parameters)
{
    Value time = field_at(parameters, PARAMS_TF);
    if (time.type != TYPE_NUMBER || !(time.number >= 0))
        fail(vm, "The diagram's final time, props.tf, must be one number that is not negative.");
    return time.number;
}

static void simulate(Interpreter *vm, void *context)
{
    Job *job = context;
    const Batch *batch = job->batch;
    Value diagram = diagram_evaluate_here(vm, batch->diagram, batch->overrides, NULL);
    double final_time = final_time_of(vm, field_at(diagram, DIAGRAM_PROPS));
    Tolerances tolerances = tolerances_read(vm, diagram_parameter(diagram, PARAMS_TOL));
    if (batch->ignores_real_time)
        tolerances.real_time_scale = 0;

    Value cpr = earlier_compilation(vm, batch->info, diagram);
    double compilations = 1;
    if (batch->info.type == TYPE_LIST && batch->info.list->count == INFO_COUNT)
        compilations = real_at(field_at(batch->info, INFO_COMPILATIONS), 0, 0) + !is_defined(cpr);
    if (!is_defined(cpr))
        cpr = compile_diagram_with(vm, diagram, batch->options);

    Value state = field_at(cpr, CPR_STATE);
    Observer observer = batch->observer;
    const char *setting = getenv("SCILET_NATIVE");
    observer.is_native |= setting && strcmp(setting, "1") == 0;
    Session *session = session_new(vm, state, field_at(cpr, CPR_SIM), observer).foreign->pointer;
    session->results = job->results;
    if (simulation_start(session->simulation, 0, &tolerances))
        simulation_run(session->simulation, 0, final_time, &tolerances);
    if (!session_finish(session))
        session_raise(session);

    const Value items[INFO_COUNT] = {
        [INFO_TIME] = number_value(simulation_time(session->simulation)),
        [INFO_CPR] = with_field_at(vm, cpr, CPR_STATE, session_state(session)),
        [INFO_ALREADY_RAN] = boolean_value(false),
        [INFO_NEEDS_START] = boolean_value(true),
        [INFO_NEEDS_COMPILE] = number_value(0),
        [INFO_FIRST_STATE] = state,
        [INFO_DIAGRAM] = diagram,
        [INFO_COMPILATIONS] = number_value(compilations),
    };
    for (int i = 0; i < INFO_COUNT; i++)
        list_append(vm, job->info, items[i]);
    if (batch->afterwards) {
        publish_results(vm, job->results);
        batch->afterwards(vm, batch->observer.context);
    }
}

/* Script blocks and FROMWS_c see the variables of the main context. */
static void simulate_in_scope(Interpreter *vm, void *job)
{
    vm_in_new_scope(vm, simulate, job);
}

Value batch_simulate(Interpreter *vm, const Batch *batch)
{
    Job job = {batch, list_new(vm, TYPE_LIST, 0), list_new(vm, TYPE_LIST, 0)};
    Outcome outcome = vm_protect(vm, simulate_in_scope, &job);
    publish_results(vm, job.results);
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    return list_value(job.info);
}

/* The optional arguments are told apart by their types. */
static Value scicos_simulate(Interpreter *vm, Call *call)
{
    Batch batch = {.diagram = argument_diagram(vm, call, 0)};
    for (int i = 1; i < call->count; i++) {
        Value value = call->arguments[i];
        if (value.type == TYPE_LIST)
            batch.info = value;
        else if (kind_of(value) == KIND_STRUCT)
            batch.overrides = value.array->count ? value : UNDEFINED;
        else if (string_is(value, "solve_loops"))
            batch.options.solve_loops = true;
        else if (string_is(value, "native"))
            batch.observer.is_native = true;
        else if (!string_is(value, "nw") && !string_is(value, "") && !is_empty_matrix(value))
            argument_fail(vm, call, i, "a list, a struct, \"nw\", \"native\" or \"solve_loops\"");
    }
    return batch_simulate(vm, &batch);
}

const Builtin batch_builtins[] = {
    BUILTIN("scicos_simulate", scicos_simulate, 1, 5, 1,
            "Info = scicos_simulate(scs_m)\n"
            "Info = scicos_simulate(scs_m, Info, context, flag)\n\n"
            "Evaluates, compiles and simulates a diagram from 0 to scs_m.props.tf. Its TOWS_c blocks set\n"
            "their variables. Each later argument is optional. The fields of the struct `context` win over\n"
            "the diagram's context. Given the Info of an earlier call, it does not compile again if only\n"
            "values have changed. Info(1) is the time reached and Info(2) the cpr with the final state.\n"
            "The flag \"solve_loops\" solves algebraic loops, and \"native\" compiles the diagram to\n"
            "machine code first; \"nw\" is accepted and changes nothing.\n"
            "Example:\n"
            "scs_m = scicos_diagram();\n"
            "scs_m.objs(1) = CONST_m(\"define\");\n"
            "scs_m.objs(1).graphics.exprs = \"speed\";\n"
            "scs_m.objs(2) = INTEGRAL_f(\"define\");\n"
            "scs_m.objs(3) = scicos_link(from = [1 1 0], to = [2 1 1]);\n"
            "scs_m.props.context = \"speed = 1\";\n"
            "scs_m.props.tf = 2;\n"
            "Info = scicos_simulate(scs_m, list(), struct(\"speed\", 3));\n"
            "Info(2).state.x"),
    {0},
};
