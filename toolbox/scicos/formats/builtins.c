/* Reading and writing diagrams from scripts. */
#include "interp/vm/builtin.h"
#include "toolbox/scicos/formats/files.h"

static Value read_diagram(Interpreter *vm, Call *call)
{
    return diagram_read(vm, argument_text(vm, call, 0));
}

static Value write_diagram(Interpreter *vm, Call *call)
{
    Value cpr = has_argument(call, 2) ? call->arguments[2] : UNDEFINED;
    diagram_write(vm, argument(vm, call, 1), cpr, argument_text(vm, call, 0));
    return UNDEFINED;
}

static Value import_diagram(Interpreter *vm, Call *call)
{
    vm_set(vm, "scs_m", read_diagram(vm, call));
    return boolean_value(true);
}

static Value read_or_write_several(Interpreter *vm, Call *call)
{
    const Array *paths = argument_strings(vm, call, 0);
    bool writes = call->count > 1;
    if (paths->count != (writes ? call->count - 1 : call->wanted))
        call_fail(vm, call, "there must be one diagram for each file.");
    for (int i = 0; writes && i < paths->count; i++)
        diagram_write(vm, argument(vm, call, i + 1), UNDEFINED, array_text(paths, i));
    if (writes)
        return UNDEFINED;
    for (int i = 1; i < paths->count; i++)
        set_result(call, i, diagram_read(vm, array_text(paths, i)));
    return diagram_read(vm, array_text(paths, 0));
}

static Value compile_function(Interpreter *vm, Call *call)
{
    return function_compile(vm, argument_text(vm, call, 0), "a saved function");
}

const Builtin diagram_file_builtins[] = {
    BUILTIN(
        "scicos_read", read_diagram, 1, 1, 1,
        "scs_m = scicos_read(path)\n\n"
        "The diagram in a .cosf, .cos, .xcos, .zcos or .ssp file, whatever its name says. None of its code\n"
        "runs: scicos_evaluate does that.\n"
        "Example:\n"
        "scicos_write(\"empty.cosf\", scicos_diagram())\n"
        "scs_m = scicos_read(\"empty.cosf\");"),
    BUILTIN(
        "scicos_write", write_diagram, 2, 3, 1,
        "scicos_write(path, scs_m)\n"
        "scicos_write(path, scs_m, cpr)\n\n"
        "Saves a diagram as .cosf, .cos, .xcos or .zcos, as the name says. A .cos file also keeps `cpr`, so\n"
        "that a run can go on after load. The old file stays whole until the new one is complete.\n"
        "Example:\n"
        "scicos_write(\"empty.zcos\", scicos_diagram())"),
    BUILTIN("importXcosDiagram", import_diagram, 1, 1, 1,
            "ok = importXcosDiagram(path)\n\n"
            "Sets the variable scs_m to scicos_read(path), and gives %t. A file that cannot be read is an "
            "error.\n"
            "Example:\n"
            "scicos_write(\"empty.xcos\", scicos_diagram())\n"
            "importXcosDiagram(\"empty.xcos\");\n"
            "scs_m.props.tf"),
    BUILTIN("xcosDiagramToScilab", read_or_write_several, 1, MANY, MANY,
            "[scs_m, ...] = xcosDiagramToScilab(paths)\n"
            "xcosDiagramToScilab(paths, scs_m, ...)\n\n"
            "Reads or writes one diagram for each path, as scicos_read and scicos_write do.\n"
            "Example:\n"
            "xcosDiagramToScilab(\"empty.zcos\", scicos_diagram())\n"
            "scs_m = xcosDiagramToScilab(\"empty.zcos\");"),
    BUILTIN("scicos_function", compile_function, 1, 1, 1,
            "f = scicos_function(source)\n\n"
            "The function that a text defines. This is how a .cosf file holds one without running anything.\n"
            "Example:\n"
            "twice = scicos_function(\"function y = twice(x), y = 2 * x; endfunction\");\n"
            "twice(4)"),
    {0},
};
