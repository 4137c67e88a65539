/* scicos_evaluate and script2var. */
#include "toolbox/scicos/gateway/arguments.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/structures/fields.h"

static Value scicos_evaluate(Interpreter *vm, Call *call)
{
    List *faults = call->wanted > 1 ? list_new(vm, TYPE_LIST, 0) : NULL;
    Value diagram =
        diagram_evaluate(vm, argument_diagram(vm, call, 0), argument_optional_struct(vm, call, 1), faults);
    if (faults)
        set_result(call, 1, column_of_strings(vm, faults));
    return diagram;
}

typedef struct {
    Value diagram; /* in, then out */
    Value variables;
    List *faults;
} Within;

static void evaluate_with_variables(Interpreter *vm, void *pointer)
{
    Within *within = pointer;
    context_define(vm, within->variables);
    within->diagram = diagram_evaluate(vm, within->diagram, UNDEFINED, within->faults);
}

/* For do_eval, whose variables do not win over the context, and whose own must not hide the caller's. */
static Value evaluate_within(Interpreter *vm, Call *call)
{
    Within within = {argument(vm, call, 0), argument_optional_struct(vm, call, 1),
                     list_new(vm, TYPE_LIST, 0)};
    int level = vm_scope_level(vm);
    vm_in_scope_of(vm, level > 0 ? level - 1 : 0, evaluate_with_variables, &within);
    set_result(call, 1, column_of_strings(vm, within.faults));
    return within.diagram;
}

typedef struct {
    Value lines;
    Value variables; /* in, then out */
} Script;

static void run_script(Interpreter *vm, void *pointer)
{
    Script *script = pointer;
    context_define(vm, script->variables);
    context_run(vm, script->lines, UNDEFINED);
    script->variables = context_variables(vm, script->variables);
}

static void run_script_in_new_scope(Interpreter *vm, void *script)
{
    vm_in_new_scope(vm, run_script, script);
}

static Value script2var(Interpreter *vm, Call *call)
{
    argument_strings(vm, call, 0);
    Script script = {call->arguments[0], argument_optional_struct(vm, call, 1)};
    if (call->wanted < 2)
        run_script_in_new_scope(vm, &script);
    else
        set_result(call, 1, number_value(!vm_try(vm, run_script_in_new_scope, &script)));
    return is_defined(script.variables) ? script.variables : struct_without_fields(vm);
}

const Builtin evaluation_builtins[] = {
    BUILTIN(
        "scicos_evaluate", scicos_evaluate, 1, 2, 2,
        "scs_m = scicos_evaluate(scs_m)\n"
        "scs_m = scicos_evaluate(scs_m, values)\n"
        "[scs_m, faults] = scicos_evaluate(...)\n\n"
        "Runs the contexts of a diagram and computes each block's model from the text of its parameters.\n"
        "The fields of the struct `values` win over the main context, and what it computes from them\n"
        "follows. With two results, faults are given as strings instead of raising an error.\n"
        "Example:\n"
        "scs_m = scicos_diagram(props = scicos_params(context = \"k = 2\"));\n"
        "scs_m.objs(1) = scicos_block(gui = \"GAINBLK\", graphics = scicos_graphics(exprs = \"3 * k\"));\n"
        "scs_m = scicos_evaluate(scs_m, struct(\"k\", 5));\n"
        "scs_m.objs(1).model.rpar"),
    BUILTIN("_scicos_evaluate_within", evaluate_within, 2, 2, 2, NULL),
    BUILTIN("script2var", script2var, 1, 2, 2,
            "variables = script2var(lines, variables)\n"
            "[variables, failed] = script2var(lines, variables)\n\n"
            "Runs lines of code, such as a context, with the fields of a struct as variables, and gives the\n"
            "struct with all that they define. With two results, an error sets `failed` to 1.\n"
            "Example:\n"
            "script2var(\"b = 2 * a\", struct(\"a\", 4))"),
    {0},
};
