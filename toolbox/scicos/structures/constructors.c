/* scicos_diagram(), scicos_block() and the other functions that make a structure from named arguments. */
#include "interp/vm/builtin.h"
#include "toolbox/scicos/structures/structures.h"

static void set_named(Interpreter *vm, const Call *call, Value record, Value named)
{
    const char *name = field_at(named, 0).string->text;
    if (!structure_set(vm, record, name, field_at(named, 1)))
        call_fail(vm, call, "there is no field \"%s\".", name);
}

static bool is_style(Value named)
{
    return string_is(field_at(named, 0), "style");
}

static Value construct(Interpreter *vm, Call *call)
{
    Structure structure = *(const Structure *)call->builtin->data;

    Value record = structure_new(vm, structure);
    if (call->count >= record.list->count)
        call_fail(vm, call, "at most %d arguments are expected.", record.list->count - 1);
    for (int i = 0; i < call->count; i++) {
        if (has_argument(call, i))
            set_field_at(vm, record, i + 1, call->arguments[i]);
    }
    /* The style first, since flip and theta amend it. */
    for (int i = 0; i < call->named_count; i++) {
        if (is_style(call->named[i]))
            set_named(vm, call, record, call->named[i]);
    }
    for (int i = 0; i < call->named_count; i++) {
        if (!is_style(call->named[i]))
            set_named(vm, call, record, call->named[i]);
    }
    return structure_modernize(vm, structure, record);
}

static Value modernize(Interpreter *vm, Call *call)
{
    static const char *const names[] = {"diagram", "params", "Block", "graphics", "model", "Link", NULL};
    static const Structure structures[] = {STRUCTURE_DIAGRAM,  STRUCTURE_PARAMS, STRUCTURE_BLOCK,
                                           STRUCTURE_GRAPHICS, STRUCTURE_MODEL,  STRUCTURE_LINK};
    Value value = argument(vm, call, 0);
    Structure structure =
        has_argument(call, 1) ? structures[argument_choice(vm, call, 1, names)] : structure_of(value);
    return structure_modernize(vm, structure == STRUCTURE_NONE ? STRUCTURE_DIAGRAM : structure, value);
}

#define CONSTRUCTOR(name, structure, help)                                                                   \
    BUILTIN(name, construct, 0, MANY, 1, help, .data = &(const Structure){structure}, .takes_named = true)

const Builtin structure_builtins[] = {
    CONSTRUCTOR("scicos_diagram", STRUCTURE_DIAGRAM,
                "scs_m = scicos_diagram(props = ..., objs = ...)\n\n"
                "A diagram: its parameters `props`, and the list `objs` of its blocks, links and texts.\n"
                "Example:\n"
                "scs_m = scicos_diagram(props = scicos_params(tf = 10));"),
    CONSTRUCTOR(
        "scicos_params", STRUCTURE_PARAMS,
        "props = scicos_params(title = ..., tol = ..., tf = ..., context = ...)\n\n"
        "The parameters of a diagram. `tf` is the final time, `context` the lines of code that define\n"
        "its variables, and `tol` is [atol, rtol, ttol, deltat, scale, solver, hmax].\n"
        "Example:\n"
        "props = scicos_params(tf = 10, context = \"k = 2\");"),
    CONSTRUCTOR("scicos_block", STRUCTURE_BLOCK,
                "block = scicos_block(graphics = ..., model = ..., gui = ...)\n\n"
                "A block. `gui` is the name of its interfacing function.\n"
                "Example:\n"
                "block = scicos_block(gui = \"GAINBLK\", graphics = scicos_graphics(exprs = \"2\"));"),
    CONSTRUCTOR("scicos_graphics", STRUCTURE_GRAPHICS,
                "graphics = scicos_graphics(orig = ..., sz = ..., exprs = ..., pin = ..., ...)\n\n"
                "What the editor knows of a block: its place, the text of its parameters, and in pin, pout,\n"
                "pein and peout the link at each port, or 0.\n"
                "Example:\n"
                "graphics = scicos_graphics(orig = [100, 40], sz = [40, 40], exprs = \"2 * k\");"),
    CONSTRUCTOR(
        "scicos_model", STRUCTURE_MODEL,
        "model = scicos_model(sim = ..., in = ..., out = ..., rpar = ..., ...)\n\n"
        "What the simulator knows of a block: its computational function, ports, states and\n"
        "parameters.\n"
        "Example:\n"
        "model = scicos_model(sim = list(\"gainblk\", 4), in = 1, out = 1, rpar = 2, dep_ut = [%t %f]);"),
    CONSTRUCTOR(
        "scicos_link", STRUCTURE_LINK,
        "link = scicos_link(from = [block, port, 0], to = [block, port, 1], ct = [colour, kind])\n\n"
        "A link between two ports. `kind` is 1 for a regular link, -1 for an event link and 2 for an\n"
        "implicit one. xx and yy hold its path.\n"
        "Example:\n"
        "wire = scicos_link(from = [1, 1, 0], to = [2, 1, 1]);"),
    CONSTRUCTOR("scicos_text", STRUCTURE_TEXT,
                "note = scicos_text(graphics = ...)\n\n"
                "A text on a diagram. graphics.exprs(1) is what it says.\n"
                "Example:\n"
                "note = scicos_text(graphics = scicos_graphics(orig = [10, 10], exprs = \"Controller\"));"),
    CONSTRUCTOR("scicos_cpr", STRUCTURE_CPR,
                "cpr = scicos_cpr(state = ..., sim = ..., cor = ..., corinv = ...)\n\n"
                "A compiled diagram, as c_pass2 gives it.\n"
                "Example:\n"
                "cpr = scicos_cpr();"),
    CONSTRUCTOR("scicos_state", STRUCTURE_STATE,
                "state = scicos_state(x = ..., z = ..., ...)\n\n"
                "The part of a compiled diagram that changes in a simulation.\n"
                "Example:\n"
                "state = scicos_state(x = [1; 0]);"),
    CONSTRUCTOR("scicos_sim", STRUCTURE_SIM,
                "sim = scicos_sim(funs = ..., rpar = ..., ...)\n\n"
                "The part of a compiled diagram that a simulation only reads.\n"
                "Example:\n"
                "sim = scicos_sim();"),
    CONSTRUCTOR("modelica", STRUCTURE_MODELICA,
                "equations = modelica(model = ..., inputs = ..., outputs = ..., parameters = ...)\n\n"
                "The `equations` field of an implicit block's model.\n"
                "Example:\n"
                "equations = modelica(model = \"Resistor\", inputs = \"p\", outputs = \"n\");"),
    BUILTIN(
        "scicos_modernize", modernize, 1, 2, 1,
        "y = scicos_modernize(x)\n"
        "y = scicos_modernize(x, type)\n\n"
        "A Scicos structure of any generation, with today's fields. A plain 1997 list that does not start\n"
        "with its type is a diagram, unless `type` is \"params\", \"graphics\" or \"model\".\n"
        "Example:\n"
        "model = scicos_modernize(list(\"gain\", 1, 1, [], [], [], [], 2, [], \"c\", [], [%t %f]), "
        "\"model\");\n"
        "model.rpar"),
    {0},
};
