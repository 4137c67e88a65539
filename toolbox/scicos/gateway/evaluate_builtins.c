/* scicos_evaluate and script2var, and what macros need to evaluate a diagram for their caller. */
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

/* [scs_m, variables] = _evaluate_here(scs_m) also gives the main context's variables, which script blocks
 * need. */
static Value evaluate_here(Interpreter *vm, Call *call)
{
    Value diagram = diagram_evaluate_here(vm, argument_diagram(vm, call, 0), UNDEFINED, NULL);
    set_result(call, 1, context_variables(vm, UNDEFINED));
    return diagram;
}

/* _call_among(variables, f, ...) sets the fields of a struct as variables, and calls f. Macros call it
 * through _call_outside, whose scope then takes them. */
static Value call_among(Interpreter *vm, Call *call)
{
    context_define(vm, argument_optional_struct(vm, call, 0));
    Value *results = scratch(vm, call->wanted, sizeof *results);
    vm_call(vm, argument_function(vm, call, 1), call->arguments + 2, call->count - 2, results, call->wanted);
    return give_results(call, results);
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
    return is_defined(script.variables) ? script.variables : struct_scalar(vm);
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
    BUILTIN("_evaluate_here", evaluate_here, 1, 1, 2, NULL),
    BUILTIN("_call_among", call_among, 2, MANY, MANY, NULL),
    BUILTIN("script2var", script2var, 1, 2, 2,
            "variables = script2var(lines, variables)\n"
            "[variables, failed] = script2var(lines, variables)\n\n"
            "Runs lines of code, such as a context, with the fields of a struct as variables, and gives the\n"
            "struct with all that they define. With two results, an error sets `failed` to 1.\n"
            "Example:\n"
            "script2var(\"b = 2 * a\", struct(\"a\", 4))"),
    {0},
};
