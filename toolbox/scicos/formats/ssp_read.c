/* From the components and connections of a system to a diagram. */
#include "toolbox/scicos/formats/name_index.h"
#include "toolbox/scicos/formats/sketch.h"
#include "toolbox/scicos/formats/ssp.h"

#include <string.h>

/* One system, or the inside of one block. */
typedef struct {
    Interpreter *vm;
    Sketch sketch;
    NameIndex ports; /* by "element\nconnector"; the element is "" for a connector of the system itself */
} Level;

static Value read_diagram(Interpreter *vm, const Element *owner, int *total);

/* The annotation that Xcos wrote, or NULL. */
static const Element *notes_of(const Element *element)
{
    FOR_EACH_CHILD (annotation, xml_child(element, "Annotations")) {
        if (strcmp(xml_attribute(annotation, "type", ""), "org.scilab.xcos.ssp") == 0)
            return annotation;
    }
    return NULL;
}

static const char *note_text(Interpreter *vm, const Element *notes, const char *name)
{
    return ssp_text(vm, xml_child(notes, name));
}

static Value note_string(Interpreter *vm, const Element *notes, const char *name)
{
    return string_value(vm, note_text(vm, notes, name));
}

static Value note_numbers(Interpreter *vm, const Element *notes, const char *name)
{
    return array_value(vm, ssp_numbers(vm, xml_child(notes, name)));
}

/* A system holds its parts itself, and a compound block holds them in its annotation. */
static const Element *part_of(const Element *owner, const char *name)
{
    return xml_child(xml_is(owner, "System") ? owner : notes_of(owner), name);
}

static const char *port_key(Interpreter *vm, const char *element, const char *connector)
{
    return text_formatted(vm, "%s\n%s", element, connector);
}

static Side side_of(const Element *connector)
{
    bool is_output = strcmp(xml_attribute(connector, "kind", ""), "output") == 0;
    if (xml_child(connector, "Clock"))
        return is_output ? SIDE_EVENT_OUTPUT : SIDE_EVENT_INPUT;
    return is_output ? SIDE_OUTPUT : SIDE_INPUT;
}

static bool is_implicit(Interpreter *vm, const Element *connector)
{
    return strcmp(note_text(vm, notes_of(connector), "implicit"), "true") == 0;
}

static SketchPort *add_port(Level *level, int block, Side side, const char *element, const Element *connector)
{
    Interpreter *vm = level->vm;
    const Element *notes = notes_of(connector);
    name_index_add(&level->ports, port_key(vm, element, xml_attribute(connector, "name", "")),
                   level->sketch.port_count);
    SketchPort *port = sketch_add_port(&level->sketch, block, side);
    Value type = note_numbers(vm, notes, "datatype");
    port->rows = real_at(type, 0, -1);
    port->columns = real_at(type, 1, -2);
    port->type = real_at(type, 2, -1);
    port->firing = real_at(note_numbers(vm, notes, "firing"), 0, -1);
    port->implicit = is_implicit(vm, connector);
    return port;
}

static void read_geometry(Interpreter *vm, const Element *notes, Value graphics)
{
    const Element *geometry = xml_child(notes, "geometry");
    set_field_at(vm, graphics, GRAPHICS_ORIG, xml_pair(vm, geometry, "x", "y", 0));
    set_field_at(vm, graphics, GRAPHICS_SZ, xml_pair(vm, geometry, "width", "height", 20));
}

static void read_model(Interpreter *vm, const Element *notes, Value model)
{
    static const char *const numbers[] = {"rpar", "ipar", "state", "dstate", "nzcross", "nmode", NULL};
    static const char *const values[] = {"opar", "odstate", "equations", NULL};
    for (int i = 0; numbers[i]; i++) {
        if (xml_child(notes, numbers[i]))
            record_set(vm, model, numbers[i], note_numbers(vm, notes, numbers[i]));
    }
    for (int i = 0; values[i]; i++) {
        if (xml_child(notes, values[i]))
            record_set(vm, model, values[i], ssp_value(vm, xml_child(notes, values[i])));
    }
    double type = real_at(note_numbers(vm, notes, "sim_function_api"), 0, 0);
    model_set_function(vm, model, note_text(vm, notes, "sim_function_name"), type);
    Value flags = note_numbers(vm, notes, "sim_dep_ut");
    model_set_dependence(vm, model, real_at(flags, 0, 0) != 0, real_at(flags, 1, 0) != 0);
    set_field_at(vm, model, MODEL_BLOCKTYPE, note_string(vm, notes, "sim_blocktype"));
    set_field_at(vm, model, MODEL_LABEL, note_string(vm, notes, "name"));
    set_field_at(vm, model, MODEL_UID, note_string(vm, notes, "uid"));
}

static void add_block(Level *level, const Element *component)
{
    Interpreter *vm = level->vm;
    const Element *notes = notes_of(component);
    const char *name = xml_attribute(component, "name", "");
    const char *gui = note_text(vm, notes, "interface_function");
    if (!*gui && !xml_is(component, "System"))
        xml_fail(vm, component,
                 "\"%.80s\" is no Xcos block, and Scilet does not run other tools' components.", name);
    Value block = sketch_new_block(vm, *gui ? gui : "SUPER_f");
    Value graphics = field_at(block, BLOCK_GRAPHICS);
    read_geometry(vm, notes, graphics);
    set_field_at(vm, graphics, GRAPHICS_EXPRS, ssp_value(vm, xml_child(notes, "exprs")));
    set_field_at(vm, graphics, GRAPHICS_STYLE, note_string(vm, notes, "style"));
    set_field_at(vm, graphics, GRAPHICS_ID, string_value(vm, xml_attribute(component, "description", "")));
    read_model(vm, notes, field_at(block, BLOCK_MODEL));
    if (xml_is(component, "System") || part_of(component, "Elements") || part_of(component, "Connections"))
        set_field_at(vm, field_at(block, BLOCK_MODEL), MODEL_RPAR,
                     read_diagram(vm, component, level->sketch.total));
    if (strcmp(gui, "TEXT_f") == 0) {
        sketch_add(&level->sketch, sketch_text(vm, graphics, ""));
        return;
    }
    int position = sketch_add(&level->sketch, block);
    FOR_EACH_CHILD (connector, xml_child(component, "Connectors"))
        add_port(level, position, side_of(connector), name, connector);
}

static void add_port_blocks(Level *level, const Element *owner)
{
    static const char *const guis[][SIDE_COUNT] = {{"IN_f", "OUT_f", "CLKINV_f", "CLKOUTV_f"},
                                                   {"INIMPL_f", "OUTIMPL_f", "CLKINV_f", "CLKOUTV_f"}};
    static const Side inner_sides[] = {SIDE_OUTPUT, SIDE_INPUT, SIDE_EVENT_OUTPUT, SIDE_EVENT_INPUT};
    Interpreter *vm = level->vm;
    int counts[SIDE_COUNT] = {0};
    FOR_EACH_CHILD (connector, xml_child(owner, "Connectors")) {
        Side side = side_of(connector);
        int number = ++counts[side];
        Value block = sketch_new_block(vm, guis[is_implicit(vm, connector)][side]);
        Value graphics = field_at(block, BLOCK_GRAPHICS);
        const Element *geometry = xml_child(connector, "ConnectorGeometry");
        set_field_at(vm, graphics, GRAPHICS_ORIG, xml_pair(vm, geometry, "systemInnerX", "systemInnerY", 0));
        set_field_at(vm, graphics, GRAPHICS_EXPRS, string_printf(vm, "%d", number));
        set_field_at(vm, field_at(block, BLOCK_MODEL), MODEL_IPAR, number_value(number));
        add_port(level, sketch_add(&level->sketch, block), inner_sides[side], "", connector);
    }
}

/* Connectors take their names from their labels, so a sum may have two named "+". Each link takes the first
 * that is still free. */
static SketchPort *port_at_end(Level *level, const Element *connection, const char *element,
                               const char *connector)
{
    const char *name = xml_attribute(connection, connector, "");
    const char *key = port_key(level->vm, xml_attribute(connection, element, ""), name);
    int position = name_index_take(&level->ports, key);
    if (position < 0 && *name)
        xml_fail(level->vm, connection, "there is no free connector \"%.40s\" at its end.", name);
    return position < 0 ? NULL : &level->sketch.ports[position];
}

static void add_link(Level *level, const Element *connection)
{
    Interpreter *vm = level->vm;
    const Element *notes = notes_of(connection);
    SketchPort *from = port_at_end(level, connection, "startElement", "startConnector");
    SketchPort *to = port_at_end(level, connection, "endElement", "endConnector");
    const Array *points = ssp_numbers(vm, xml_child(notes, "control_points"));
    Array *xx = array_new(vm, KIND_REAL, points->count / 2, 1);
    Array *yy = array_new(vm, KIND_REAL, points->count / 2, 1);
    for (int i = 0; i < xx->count; i++) {
        xx->reals[i] = points->reals[2 * i];
        yy->reals[i] = points->reals[2 * i + 1];
    }
    double kind =
        real_at(note_numbers(vm, notes, "kind"), 0, from && from->side >= SIDE_EVENT_INPUT ? -1 : 1);
    Value link = sketch_new_link(vm, kind, xx, yy, xml_attribute(connection, "description", ""));
    sketch_join(&level->sketch, sketch_add(&level->sketch, link), from, to);
}

static int connector_count(const Element *element)
{
    const Element *connectors = xml_child(element, "Connectors");
    return connectors ? connectors->child_count : 0;
}

static Value read_objects(Interpreter *vm, const Element *owner, int *total)
{
    const Element *connections = part_of(owner, "Connections");
    int most = connector_count(owner) + (connections ? connections->child_count : 0);
    FOR_EACH_CHILD (component, part_of(owner, "Elements"))
        most += connector_count(component);
    Level level = {vm, sketch_new(vm, most, total), name_index_new(vm, most)};
    FOR_EACH_CHILD (component, part_of(owner, "Elements"))
        add_block(&level, component);
    add_port_blocks(&level, owner);
    name_index_sort(&level.ports);
    FOR_EACH_CHILD (connection, connections)
        add_link(&level, connection);
    return sketch_finish(&level.sketch);
}

static void add_lines(Interpreter *vm, List *lines, const char *text)
{
    while (*text) {
        size_t length = strcspn(text, "\n");
        list_append(vm, lines, string_slice(vm, text, length));
        text += length + (text[length] == '\n');
    }
}

/* The standard's own parameters repeat what the context computes, so they serve only where there is none. */
static void add_parameters(Interpreter *vm, List *lines, const Element *owner)
{
    FOR_EACH_CHILD (binding, xml_child(owner, "ParameterBindings")) {
        const Element *set = xml_child(xml_child(binding, "ParameterValues"), "ParameterSet");
        FOR_EACH_CHILD (parameter, xml_child(set, "Parameters")) {
            const Element *number =
                xml_child(parameter, "Real") ? xml_child(parameter, "Real") : xml_child(parameter, "Integer");
            if (number)
                list_append(vm, lines,
                            string_printf(vm, "%s = %s", xml_attribute(parameter, "name", ""),
                                          xml_attribute(number, "value", "")));
        }
    }
}

static Value read_context(Interpreter *vm, const Element *owner)
{
    List *lines = list_new(vm, TYPE_LIST, 0);
    FOR_EACH_CHILD (note, notes_of(owner)) {
        if (xml_is(note, "context"))
            add_lines(vm, lines, ssp_text(vm, note));
    }
    if (lines->count == 0)
        add_parameters(vm, lines, owner);
    return column_of_strings(vm, lines);
}

static Value read_diagram(Interpreter *vm, const Element *owner, int *total)
{
    enum { TOLERANCES = 7 };
    Value params = structure_new(vm, STRUCTURE_PARAMS);
    const Array *properties = ssp_numbers(vm, xml_child(notes_of(owner), "properties"));
    if (properties->count > TOLERANCES) {
        set_field_at(vm, params, PARAMS_TF, number_value(properties->reals[0]));
        set_field_at(vm, params, PARAMS_TOL,
                     matrix_value(vm, KIND_REAL, 1, TOLERANCES, properties->reals + 1));
    }
    set_field_at(vm, params, PARAMS_TITLE, string_value(vm, xml_attribute(owner, "name", "Untitled")));
    set_field_at(vm, params, PARAMS_CONTEXT, read_context(vm, owner));
    Value diagram = structure_new(vm, STRUCTURE_DIAGRAM);
    set_field_at(vm, diagram, DIAGRAM_PROPS, params);
    set_field_at(vm, diagram, DIAGRAM_OBJS, read_objects(vm, owner, total));
    return diagram;
}

Value ssp_read(Interpreter *vm, const Element *root)
{
    const Element *system = xml_child(root, "System");
    if (!system)
        xml_fail(vm, root, "it holds no system.");
    int total = 0;
    return read_diagram(vm, system, &total);
}
