/* Script functions of types 3 and 0. */
#include "toolbox/scicos/gateway/simulation/session.h"
#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/gateway/users/functions.h"
#include "toolbox/scicos/native/old_calls.h"

enum { Y, X, Z, TVEC, XD, RESULTS };

typedef struct {
    scicos_block *block;
    Value function, parameters, integer_parameters;
    bool is_stacked, old_rule;
    int flag;
} OldScript;

static Value inputs_value(Interpreter *vm, const OldScript *script)
{
    const scicos_block *block = script->block;
    List *inputs = list_new(vm, TYPE_LIST, block->nin);
    for (int port = 0; port < block->nin; port++) {
        TypedMatrix input = input_signal(block, port);
        if (script->is_stacked)
            input = (TypedMatrix){input.rows * input.columns, 1, input.type, input.data};
        store(vm, &inputs->items[port], signal_value(vm, input));
    }
    if (!script->is_stacked)
        return list_value(inputs);
    return inputs->count ? vm_concatenate(vm, 0, inputs->items, inputs->count) : empty_matrix(vm);
}

static void take_stacked_outputs(Interpreter *vm, scicos_block *block, Value stack)
{
    int total = 0;
    for (int port = 0; port < block->nout; port++)
        total += output_signal(block, port).rows * output_signal(block, port).columns;
    double *next = scratch(vm, total, sizeof *next);
    take_register(vm, "y", next, total, stack);
    for (int port = 0; port < block->nout; port++) {
        int count = output_signal(block, port).rows * output_signal(block, port).columns;
        take_output(vm, block, port, matrix_value(vm, KIND_REAL, count, 1, next));
        next += count;
    }
}

/* A function that gives no outputs leaves them as they are. */
static void take_outputs(Interpreter *vm, const OldScript *script, Value outputs)
{
    scicos_block *block = script->block;
    if (block->nout == 0 || is_empty_matrix(outputs) ||
        (outputs.type == TYPE_LIST && outputs.list->count == 0))
        return;
    if (script->is_stacked) {
        take_stacked_outputs(vm, block, outputs);
        return;
    }
    if (outputs.type != TYPE_LIST || outputs.list->count != block->nout)
        fail(vm, "y must be a list with an item for each of the %d outputs.", block->nout);
    for (int port = 0; port < block->nout; port++)
        take_output(vm, block, port, outputs.list->items[port]);
}

static void take_results(Interpreter *vm, const OldScript *script, const Value *results)
{
    scicos_block *block = script->block;
    int flag = script->flag;
    bool is_old_derivative = script->old_rule && flag == StateUpdate && block->nevprt == 0;
    if (flag == DerivativeState || is_old_derivative) {
        /* Under the old rule, no derivative at flag 0 makes the simulator ask again with flag 2. */
        if (is_old_derivative || !script->old_rule || !is_empty_matrix(results[XD]))
            take_register(vm, "xd", block->xd, block->nx, results[XD]);
        return;
    }
    if (flag == OutputUpdate || flag == ReInitialization)
        take_outputs(vm, script, results[Y]);
    if (flag == OutputEventTiming)
        take_event_dates(vm, block, "tvec", results[TVEC]);
    if (flag == OutputUpdate || flag == OutputEventTiming)
        return;
    take_register(vm, "x", block->x, block->nx, results[X]);
    take_register(vm, "z", block->z, block->nz, results[Z]);
}

static void run_script(Interpreter *vm, void *context)
{
    const OldScript *script = context;
    scicos_block *block = script->block;
    Value arguments[] = {
        number_value(script->flag),
        number_value(old_event_code(block, script->old_rule)),
        number_value(get_scicos_time()),
        signal_value(vm, real_column(block->x, block->nx)),
        signal_value(vm, real_column(block->z, block->nz)),
        script->parameters,
        script->integer_parameters,
        inputs_value(vm, script),
    };
    Value results[RESULTS];
    vm_call(vm, script->function, arguments, sizeof arguments / sizeof *arguments, results, RESULTS);
    take_results(vm, script, results);
}

static void call_old_script(scicos_block *block, int flag)
{
    OldScript *script = block->scsptr;
    script->flag = flag;
    if (flag == ZeroCrossing)
        copy_inputs_to_surfaces(block);
    else if (flag <= ReInitialization)
        session_protect(run_script, script);
}

ComputationalFunction *old_script_bind(Interpreter *vm, scicos_block *block, Value function, Value parameters,
                                       bool is_stacked, bool old_rule)
{
    OldScript *script = block->scsptr = scratch(vm, 1, sizeof *script);
    *script = (OldScript){
        .block = block,
        .function = hold(vm, function),
        .parameters = hold(vm, parameters),
        .integer_parameters = integers_value(vm, block->ipar, block->nipar, 0),
        .is_stacked = is_stacked,
        .old_rule = old_rule,
    };
    return call_old_script;
}
