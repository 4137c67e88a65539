#include "toolbox/scicos/gateway/compile.h"

#include "toolbox/scicos/gateway/arguments.h"
#include "toolbox/scicos/gateway/cpr/cpr.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/gateway/users/functions.h"
#include "toolbox/scicos/modelica/circuit.h"
#include "toolbox/scicos/structures/structures.h"

#include <math.h>
#include <string.h>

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
    result.flat = diagram_flatten(result.workspace, result.diagram, circuit_merge);
    result.compiled = compile_flat(result.workspace, &result.flat, options);
    return result;
}

static void check_function(Interpreter *vm, Workspace *workspace, const FlatBlock *block)
{
    const char *name = block->model.function;
    if (*name && !model_is_synchro(&block->model) && !block_function_find(name) &&
        !user_function_exists(vm, name))
        report_fault(workspace, SEVERITY_ERROR, block->place,
                     "its computational function \"%s\" is not defined. Define or link it in the context.",
                     name);
}

/* The ipar of FROMWS_c begins with the length of a variable's name, and then its letters. */
static void check_recording(Interpreter *vm, Workspace *workspace, const FlatBlock *block)
{
    Reals codes = block->model.integer_parameters;
    if (strcmp(block->model.function, "fromws_c") != 0)
        return;
    Text *name = text_new(vm);
    for (int i = 1; i < codes.count && i <= codes.items[0]; i++)
        text_add_char(name, fabs(codes.items[i]) <= UCHAR_MAX ? (char)(int)codes.items[i] : '?');
    if (!is_defined(vm_get(vm, name->bytes)))
        report_fault(workspace, SEVERITY_ERROR, block->place,
                     "the variable %s is not defined. Define it in the context.", name->bytes);
}

const Workspace *diagram_faults(Interpreter *vm, Value diagram, CompileOptions options)
{
    Compilation result = run_passes(vm, diagram, options);
    EACH (block, result.flat.blocks) {
        check_function(vm, result.workspace, block);
        check_recording(vm, result.workspace, block);
    }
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
    Value diagram = argument_diagram(vm, call, 0);
    bool solve_loops = has_argument(call, 1) && argument_choice(vm, call, 1, choices) == 0;
    return compile_diagram_with(vm, diagram, (CompileOptions){.solve_loops = solve_loops});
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
