#include "toolbox/scicos/gateway/simulation/batch.h"

#include "toolbox/scicos/gateway/compile.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/gateway/simulation/tables.h"
#include "toolbox/scicos/structures/structures.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Batch *batch;
    List *results; /* made by the caller, so that they outlast an error */
    Value info;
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

static Value info_value(Interpreter *vm, Session *session, Value diagram, Value cpr, double compilations)
{
    const Value items[INFO_COUNT] = {
        [INFO_TIME] = number_value(simulation_time(session->simulation)),
        [INFO_CPR] = with_field_at(vm, cpr, CPR_STATE, session_state(session)),
        [INFO_ALREADY_RAN] = boolean_value(false),
        [INFO_NEEDS_START] = boolean_value(true),
        [INFO_NEEDS_COMPILE] = number_value(0),
        [INFO_FIRST_STATE] = field_at(cpr, CPR_STATE),
        [INFO_DIAGRAM] = diagram,
        [INFO_COMPILATIONS] = number_value(compilations),
    };
    return list_value(list_of(vm, TYPE_LIST, items, INFO_COUNT));
}

static Session *new_session(Interpreter *vm, const Job *job, Value cpr)
{
    Observer observer = job->batch->observer;
    const char *setting = getenv("SCILET_NATIVE");
    observer.is_native |= setting && strcmp(setting, "1") == 0;
    Value handle = session_new(vm, field_at(cpr, CPR_STATE), field_at(cpr, CPR_SIM), observer);
    Session *session = handle.foreign->pointer;
    session->results = job->results;
    return session;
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
    double compilations = real_at(item_at(batch->info, INFO_COMPILATIONS), 0, 0) + !is_defined(cpr);
    if (!is_defined(cpr))
        cpr = compile_diagram_with(vm, diagram, batch->options);

    Session *session = new_session(vm, job, cpr);
    if (simulation_start(session->simulation, 0, &tolerances))
        simulation_run(session->simulation, 0, final_time, &tolerances);
    if (!session_finish(session))
        session_raise(session);
    job->info = info_value(vm, session, diagram, cpr, compilations);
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
    Job job = {batch, list_new(vm, TYPE_LIST, 0), UNDEFINED};
    Outcome outcome = vm_protect(vm, simulate_in_scope, &job);
    publish_results(vm, job.results);
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    return job.info;
}
