/* c_pass1 and c_pass2: the compiler's two halves, with the flat diagram as script values between them. */
#include "toolbox/scicos/gateway/arguments.h"
#include "toolbox/scicos/gateway/compile.h"
#include "toolbox/scicos/gateway/cpr/cpr.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/modelica/circuit.h"
#include "toolbox/scicos/structures/structures.h"

#include <limits.h>
#include <math.h>

enum { MODELS, SIGNALS, EVENTS, COR, CORINV, OK };
enum { CONNECTION_COLUMNS = 4 };

/* c_pass1. */

/* The rows, columns and types of one side are three fields in a row, from `first`. */
static void set_ports(Interpreter *vm, Value value, int first, PortFormats ports)
{
    for (int field = 0; field < 3; field++) {
        Array *column = array_new(vm, KIND_REAL, ports.count, 1);
        for (int port = 0; port < ports.count; port++) {
            int numbers[] = {ports.items[port].rows, ports.items[port].columns, ports.items[port].type};
            column->reals[port] = numbers[field];
        }
        set_field_at(vm, value, first + field, array_value(vm, column));
    }
}

static Value column_value(Interpreter *vm, Reals reals)
{
    return reals.count ? matrix_value(vm, KIND_REAL, reals.count, 1, reals.items) : empty_matrix(vm);
}

static Value made_model(Interpreter *vm, const Model *model)
{
    Value value = structure_new(vm, STRUCTURE_MODEL);
    model_set_function(vm, value, model->function, model->function_type);
    set_field_at(vm, value, MODEL_EVTIN, constant_column(vm, model->event_input_count, 1));
    set_field_at(vm, value, MODEL_EVTOUT, constant_column(vm, model->event_output_count, 1));
    set_field_at(vm, value, MODEL_STATE, column_value(vm, model->state));
    set_field_at(vm, value, MODEL_DSTATE, column_value(vm, model->discrete_state));
    set_field_at(vm, value, MODEL_RPAR, column_value(vm, model->real_parameters));
    set_field_at(vm, value, MODEL_IPAR, column_value(vm, model->integer_parameters));
    set_field_at(vm, value, MODEL_FIRING, column_value(vm, model->firing));
    set_field_at(vm, value, MODEL_BLOCKTYPE, string_slice(vm, &model->blocktype, 1));
    set_field_at(vm, value, MODEL_NZCROSS, number_value(model->surface_count));
    set_field_at(vm, value, MODEL_NMODE, number_value(model->mode_count));
    model_set_dependence(vm, value, model->feedthrough, model->always_active);
    set_ports(vm, value, MODEL_IN, model->inputs);
    set_ports(vm, value, MODEL_OUT, model->outputs);
    return value;
}

/* The block's own model, with what flattening changed in it. */
static Value model_value(Interpreter *vm, const Model *model)
{
    Value value = model_origin(model);
    if (!is_defined(value))
        return made_model(vm, model);
    if (element_count(field_at(value, MODEL_IN)) != model->inputs.count) {
        value = structure_copy(vm, value);
        set_ports(vm, value, MODEL_IN, model->inputs);
    }
    if (!model->always_active && real_at(field_at(value, MODEL_DEP_UT), 1, 0) != 0) {
        value = structure_copy(vm, value);
        model_set_dependence(vm, value, model->feedthrough, false);
    }
    return value;
}

static Value connections_value(Interpreter *vm, Connections connections)
{
    Array *matrix = array_new(vm, KIND_REAL, connections.count, CONNECTION_COLUMNS);
    for (int row = 0; row < connections.count; row++) {
        Connection connection = connections.items[row];
        int numbers[] = {connection.from.block, connection.from.port, connection.to.block,
                         connection.to.port};
        for (int column = 0; column < CONNECTION_COLUMNS; column++)
            matrix->reals[column * connections.count + row] = numbers[column] + 1;
    }
    return array_value(vm, matrix);
}

static Value c_pass1(Interpreter *vm, Call *call)
{
    Workspace *workspace = workspace_new(vm);
    Diagram *diagram = diagram_from_value(vm, workspace, argument_diagram(vm, call, 0));
    FlatDiagram flat = diagram_flatten(workspace, diagram, circuit_merge);
    if (call->wanted > OK)
        EACH (fault, workspace->faults)
            warn(vm, "%s", fault->message);
    else
        raise_faults(vm, workspace);

    List *models = list_new(vm, TYPE_LIST, 0), *paths = list_new(vm, TYPE_LIST, 0);
    EACH (block, flat.blocks) {
        list_append(vm, models, model_value(vm, &block->model));
        list_append(vm, paths, path_value(vm, block->place));
    }
    set_result(call, SIGNALS, connections_value(vm, flat.signals));
    set_result(call, EVENTS, connections_value(vm, flat.events));
    set_result(call, COR, cor_value(vm, diagram));
    set_result(call, CORINV, list_value(paths));
    set_result(call, OK, boolean_value(workspace->error_count == 0));
    return list_value(models);
}

/* c_pass2. */

/* Without the diagram, a block is known only by its label, its object numbers and its function. */
static Place *read_place(Interpreter *vm, const Call *call, Arena *arena, Value path, Value model)
{
    Place *place = NULL;
    Text *numbers = text_new(vm);
    for (int i = 0; i < element_count(path); i++) {
        double number = real_at(path, i, 0);
        Place *inner = ALLOCATE(arena, Place, 1);
        *inner = (Place){.parent = place, .number = number >= 0 && number < INT_MAX ? (int)number : 0};
        place = inner;
        text_printf(numbers, "%s#%d", i ? "/" : "", place->number);
    }
    if (!place)
        argument_fail(vm, call, CORINV, "a list with the path of each block");
    const char *label = text_at(field_at(model, MODEL_LABEL), 0);
    const char *function = text_at(model_function(model), 0);
    place->name = *label ? label : numbers->bytes;
    place->title = *function ? arena_printf(arena, "%s (%s)", place->name, function) : place->name;
    return place;
}

static void read_blocks(Interpreter *vm, const Call *call, Workspace *workspace, FlatDiagram *flat)
{
    const List *models = argument_list(vm, call, MODELS), *paths = argument_list(vm, call, CORINV);
    if (paths->count < models->count)
        argument_fail(vm, call, CORINV, "a list with the path of each block");
    for (int i = 0; i < models->count; i++) {
        Value model = structure_modernize(vm, STRUCTURE_MODEL, models->items[i]);
        const Place *place = read_place(vm, call, &workspace->arena, paths->items[i], model);
        PUSH(&workspace->arena, &flat->blocks, {place, model_from_value(vm, workspace, place, model)});
    }
}

static bool is_in_range(double number, int least, int most)
{
    return number >= least && number <= most && number == trunc(number);
}

static bool has_port(const FlatDiagram *flat, int position, const double *end, bool is_input)
{
    if (!is_in_range(end[0], 1, flat->blocks.count))
        return false;
    const Model *model = &flat->blocks.items[(int)end[0] - 1].model;
    if (position == SIGNALS)
        return is_in_range(end[1], 1, is_input ? model->inputs.count : model->outputs.count);
    return is_input ? is_in_range(end[1], 0, model->event_input_count)
                    : is_in_range(end[1], 1, model->event_output_count);
}

static Connections read_connections(Interpreter *vm, const Call *call, int position, Arena *arena,
                                    const FlatDiagram *flat)
{
    const Array *matrix = argument_reals(vm, call, position);
    if (matrix->count && (matrix->rank != 2 || matrix->columns != CONNECTION_COLUMNS))
        argument_fail(vm, call, position, "a matrix with 4 columns");
    Connections connections = {0};
    for (int row = 0; row < matrix->rows; row++) {
        double ends[CONNECTION_COLUMNS];
        for (int column = 0; column < CONNECTION_COLUMNS; column++)
            ends[column] = matrix->reals[column * matrix->rows + row];
        /* Xcos also lists time as a source, and each event as reaching each block that is always active. */
        bool is_hidden = position == EVENTS && ends[3] == 0 && has_port(flat, position, ends + 2, true);
        if (is_hidden && flat->blocks.items[(int)ends[2] - 1].model.always_active)
            continue;
        if (!has_port(flat, position, ends, false) || !has_port(flat, position, ends + 2, true))
            call_fail(vm, call, "row %d of argument %d names a port that does not exist.", row + 1,
                      position + 1);
        PUSH(arena, &connections,
             {{(int)ends[0] - 1, (int)ends[1] - 1}, {(int)ends[2] - 1, (int)ends[3] - 1}});
    }
    return connections;
}

static Value c_pass2(Interpreter *vm, Call *call)
{
    Workspace *workspace = workspace_new(vm);
    FlatDiagram flat = {0};
    read_blocks(vm, call, workspace, &flat);
    flat.signals = read_connections(vm, call, SIGNALS, &workspace->arena, &flat);
    flat.events = read_connections(vm, call, EVENTS, &workspace->arena, &flat);
    Compiled compiled = compile_flat(workspace, &flat, (CompileOptions){0});
    raise_faults(vm, workspace);
    return cpr_value(vm, &compiled, list_value(argument_list(vm, call, COR)));
}

const Builtin pass_builtins[] = {
    BUILTIN(
        "c_pass1", c_pass1, 1, 1, 6,
        "[models, signals, events, cor, corinv, ok] = c_pass1(scs_m)\n\n"
        "Flattens an evaluated diagram into a list of models and two matrices of connections, with a row\n"
        "[block, port, block, port] from each output to each input that it reaches. When ok is asked for,\n"
        "faults are printed as warnings and make it false; otherwise they raise an error.\n"
        "Example:\n"
        "[models, signals, events] = c_pass1(scicos_diagram(objs = list(CLOCK_c(\"define\"))))"),
    BUILTIN(
        "c_pass2", c_pass2, 5, 6, 1,
        "cpr = c_pass2(models, signals, events, cor, corinv)\n\n"
        "Sizes the links of what c_pass1 gives, and orders its blocks for scicosim. An error lists every\n"
        "fault. A sixth argument, such as Xcos's \"silent\", is ignored.\n"
        "Example:\n"
        "scs_m = scicos_diagram(objs = list(GENSIN_f(\"define\")));\n"
        "[models, signals, events, cor, corinv] = c_pass1(scs_m);\n"
        "cpr = c_pass2(models, signals, events, cor, corinv);\n"
        "cpr.sim.cord"),
    {0},
};
