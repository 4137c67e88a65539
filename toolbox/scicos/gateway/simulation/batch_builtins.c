/* scicos_simulate and xcos_simulate. */
#include "toolbox/scicos/gateway/arguments.h"
#include "toolbox/scicos/gateway/simulation/batch.h"
#include "toolbox/scicos/structures/fields.h"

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

typedef struct {
    const char *name;
    const Value *arguments;
    int count;
    int wanted;
    Value answer;
} Hook;

static void call_hook(Interpreter *vm, void *context)
{
    Hook *hook = context;
    vm_call(vm, vm_get(vm, hook->name), hook->arguments, hook->count, &hook->answer, hook->wanted);
}

/* Whether to go on. As in Xcos, an error in the user's function does not stop the script. */
static bool run_hook(Interpreter *vm, Hook hook)
{
    if (!is_callable(vm_get(vm, hook.name)))
        return true;
    if (vm_try(vm, call_hook, &hook))
        return hook.wanted == 0 || is_true(vm, hook.answer);
    warn(vm, "%s: %s", hook.name, vm_error_message(vm));
    return false;
}

static void simulate_into_info(Interpreter *vm, void *context)
{
    Batch *batch = context;
    batch->info = batch_simulate(vm, batch);
}

static Value xcos_simulate(Interpreter *vm, Call *call)
{
    Value diagram = argument_diagram(vm, call, 0);
    Value need = has_argument(call, 1) ? call->arguments[1] : number_value(4);
    bool goes_on = run_hook(vm, (Hook){"pre_xcos_simulate", (Value[]){diagram, need}, 2, .wanted = 1});
    Batch batch = {.diagram = diagram};
    if (goes_on && call->wanted == 1)
        simulate_into_info(vm, &batch);
    else if (goes_on && !vm_try(vm, simulate_into_info, &batch))
        warn(vm, "%s", vm_error_message(vm));
    set_result(call, 1, boolean_value(is_defined(batch.info)));
    if (!is_defined(batch.info))
        return list_value(list_new(vm, TYPE_LIST, 0));
    Value cpr = field_at(batch.info, INFO_CPR);
    run_hook(vm, (Hook){"post_xcos_simulate", (Value[]){cpr, diagram, need}, 3, .wanted = 0});
    return batch.info;
}

const Builtin batch_builtins[] = {
    BUILTIN(
        "xcos_simulate", xcos_simulate, 1, 2, 2,
        "[Info, ok] = xcos_simulate(scs_m)\n"
        "[Info, ok] = xcos_simulate(scs_m, needcompile)\n\n"
        "Simulates a diagram as scicos_simulate does. If the function pre_xcos_simulate(scs_m,\n"
        "needcompile) exists, it runs first, and can give %f to cancel. post_xcos_simulate(cpr, scs_m,\n"
        "needcompile) runs afterwards. An error in either is only a warning, and in the first it cancels.\n"
        "When ok is asked for, so is a fault of the diagram. Info(2) is the cpr, which Xcos gives instead.\n"
        "Example:\n"
        "scs_m = scicos_diagram(props = scicos_params(tf = 1), objs = list(TIME_f(\"define\")));\n"
        "xcos_simulate(scs_m, 4);"),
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
