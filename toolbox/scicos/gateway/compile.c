#include "toolbox/scicos/gateway/compile.h"

#include "interp/vm/builtin.h"
#include "toolbox/scicos/gateway/cpr.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/gateway/users/functions.h"
#include "toolbox/scicos/structures/structures.h"

void raise_faults(Interpreter *vm, const Workspace *workspace)
{
    Text *errors = text_new(vm);
    EACH (fault, workspace->faults) {
        if (fault->severity == SEVERITY_WARNING)
            warn(vm, "%s", fault->message);
        else
            text_printf(errors, "%s%s", errors->length ? "\n" : "", fault->message);
    }
    if (workspace->error_count)
        fail(vm, "%s", errors->bytes);
}

typedef struct {
    Workspace *workspace;
    Diagram *diagram;
    FlatDiagram flat;
    Compiled compiled;
} Compilation;

static Compilation run_passes(Interpreter *vm, Value value, CompileOptions options)
{
    Compilation result = {.workspace = workspace_new(vm)};
    result.diagram =
        diagram_from_value(vm, result.workspace, structure_modernize(vm, STRUCTURE_DIAGRAM, value));
    result.flat = diagram_flatten(result.workspace, result.diagram);
    result.compiled = compile_flat(result.workspace, &result.flat, options);
    return result;
}

static bool is_function_known(Interpreter *vm, const Model *model)
{
    const char *name = model->function;
    return !*name || model_is_synchro(model) || block_function_find(name) || user_function_exists(vm, name);
}

const Workspace *diagram_faults(Interpreter *vm, Value diagram, CompileOptions options)
{
    Compilation result = run_passes(vm, diagram, options);
    EACH (block, result.flat.blocks)
        if (!is_function_known(vm, &block->model))
            report_fault(
                result.workspace, SEVERITY_ERROR, block->place,
                "its computational function \"%s\" is not defined. Define or link it in the context.",
                block->model.function);
    return result.workspace;
}

Value compile_diagram_with(Interpreter *vm, Value diagram, CompileOptions options)
{
    Compilation result = run_passes(vm, diagram, options);
    raise_faults(vm, result.workspace);
    return cpr_value(vm, &result.compiled, cor_value(vm, result.diagram));
}

Value compile_diagram(Interpreter *vm, Value diagram)
{
    return compile_diagram_with(vm, diagram, (CompileOptions){0});
}

static Value scicos_compile(Interpreter *vm, Call *call)
{
    static const char *const choices[] = {"solve_loops", NULL};
    if (structure_of(call->arguments[0]) != STRUCTURE_DIAGRAM && call->arguments[0].type != TYPE_LIST)
        argument_fail(vm, call, 0, "a diagram");
    CompileOptions options = {.solve_loops =
                                  has_argument(call, 1) && argument_choice(vm, call, 1, choices) == 0};
    return compile_diagram_with(vm, call->arguments[0], options);
}

const Builtin compile_builtins[] = {
    BUILTIN(
        "scicos_compile", scicos_compile, 1, 2, 1,
        "cpr = scicos_compile(scs_m)\n"
        "cpr = scicos_compile(scs_m, \"solve_loops\")\n\n"
        "Compiles an evaluated diagram for scicosim: c_pass1 and c_pass2 in one step, with blocks named by\n"
        "their paths in messages. An error lists every fault. With \"solve_loops\", an algebraic loop is\n"
        "solved during the simulation and is no fault.\n"
        "Example:\n"
        "scs_m = scicos_diagram(objs = list(GENSIN_f(\"define\")));\n"
        "cpr = scicos_compile(scs_m);\n"
        "cpr.sim.cord"),
    {0},
};
