/* Writes the dialect of Scilab 6, with every value in place, so that the dictionary of an archive stays
 * empty. */
#include "toolbox/scicos/formats/essentials.h"
#include "toolbox/scicos/formats/saved_values.h"
#include "toolbox/scicos/formats/sketch.h"
#include "toolbox/scicos/formats/xcos.h"
#include "toolbox/scicos/structures/style.h"

enum { MOST_PORTS = 100000 };

typedef struct {
    int block; /* counted from 0; -1 for a loose end */
    Side side;
    int port; /* counted from 0 */
} End;

/* One diagram. Ids are made of `number`, which is its own, and of positions in it. */
typedef struct {
    Text *text;
    int *diagram_count;
    int number;
    const List *objects;
    int (*port_counts)[SIDE_COUNT];
} Level;

static void write_content(Text *text, int *diagram_count, Value diagram);

/* An id is "diagram:object:port". The root of a diagram and its one layer come before its objects. */
enum { FIRST_OBJECT = 3, LAYER = -1 };

static void add_object_id(const Level *level, const char *attribute, int object)
{
    text_printf(level->text, " %s=\"%d:%d:0\"", attribute, level->number, object + FIRST_OBJECT);
}

static void add_port_id(const Level *level, const char *attribute, End end)
{
    text_printf(level->text, " %s=\"%d:%d:%d\"", attribute, level->number, end.block + FIRST_OBJECT,
                1 + end.port * SIDE_COUNT + end.side);
}

static void open_object(const Level *level, const char *element, int object)
{
    text_printf(level->text, "<%s", element);
    add_object_id(level, "id", object);
    add_object_id(level, "parent", LAYER);
}

static End end_of(const Level *level, Value link, int position)
{
    Value end = field_at(link, position);
    double block = real_at(end, 0, 0);
    double port = real_at(end, 1, 0);
    if (!(block >= 1 && block <= level->objects->count && port >= 1 && port <= MOST_PORTS) ||
        structure_of(level->objects->items[(int)block - 1]) != STRUCTURE_BLOCK)
        return (End){.block = -1};
    bool is_event = real_at(field_at(link, LINK_CT), 1, 1) == -1;
    bool is_input = real_at(end, 2, position == LINK_TO) != 0;
    Side side =
        is_event ? (is_input ? SIDE_EVENT_INPUT : SIDE_EVENT_OUTPUT) : (is_input ? SIDE_INPUT : SIDE_OUTPUT);
    return (End){(int)block - 1, side, (int)port - 1};
}

static void raise_to(int *count, int least)
{
    if (*count < least)
        *count = least;
}

static void count_own_ports(int *counts, Value block)
{
    static const int model_fields[] = {MODEL_IN, MODEL_OUT, MODEL_EVTIN, MODEL_EVTOUT};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        int count = element_count(block_graphics_field(block, GRAPHICS_PIN + side));
        raise_to(&counts[side], count ? count : element_count(block_model_field(block, model_fields[side])));
    }
}

static void count_linked_port(const Level *level, End end)
{
    if (end.block >= 0)
        raise_to(&level->port_counts[end.block][end.side], end.port + 1);
}

/* A script may build a diagram with links and no pin or pout, or the reverse. */
static void count_ports(const Level *level)
{
    for (int i = 0; i < level->objects->count; i++) {
        Value object = level->objects->items[i];
        if (structure_of(object) == STRUCTURE_BLOCK) {
            count_own_ports(level->port_counts[i], object);
        } else if (structure_of(object) == STRUCTURE_LINK) {
            count_linked_port(level, end_of(level, object, LINK_FROM));
            count_linked_port(level, end_of(level, object, LINK_TO));
        }
    }
}

static void write_geometry(Text *text, Value graphics)
{
    text_add(text, "<mxGeometry as=\"geometry\"");
    xml_add_number(text, "x", real_at(field_at(graphics, GRAPHICS_ORIG), 0, 0));
    xml_add_number(text, "y", real_at(field_at(graphics, GRAPHICS_ORIG), 1, 0));
    xml_add_number(text, "width", real_at(field_at(graphics, GRAPHICS_SZ), 0, 0));
    xml_add_number(text, "height", real_at(field_at(graphics, GRAPHICS_SZ), 1, 0));
    text_add(text, "/>");
}

/* Xcos finds a block's picture by the name in its style. */
static void add_style(Text *text, const char *name, const char *style)
{
    if (!style_has_name(style, name))
        style = text_formatted(text->vm, "%s%s%s", name, *style ? ";" : "", style);
    xml_add_attribute(text, "style", style);
}

/* One size or type may stand for all the ports of a side. */
static double port_entry(Value entries, int port)
{
    return real_at(entries, port, real_at(entries, 0, 1));
}

static void add_signal_format(Text *text, Value model, End end)
{
    int first = end.side == SIDE_INPUT ? MODEL_IN : MODEL_OUT;
    double type = port_entry(field_at(model, first + 2), end.port);
    xml_add_attribute(text, "dataType", xcos_name_of(xcos_data_types, type, "UNKNOW_TYPE"));
    xml_add_number(text, "dataColumns", port_entry(field_at(model, first + 1), end.port));
    xml_add_number(text, "dataLines", real_at(field_at(model, first), end.port, -1));
}

/* From one of the graphics' pairs of fields for inputs and outputs, which event ports lack. */
static const char *port_text(Value block, int input_field, End end)
{
    return end.side <= SIDE_OUTPUT ? text_at(block_graphics_field(block, input_field + end.side), end.port)
                                   : "";
}

static void write_port(const Level *level, Value block, End end)
{
    Text *text = level->text;
    bool is_implicit = *port_text(block, GRAPHICS_IN_IMPLICIT, end) == 'I';
    const char *element = xcos_name_of(xcos_port_kinds, end.side + (is_implicit ? XCOS_IMPLICIT : 0), NULL);
    text_printf(text, "<%s", element);
    add_port_id(level, "id", end);
    add_object_id(level, "parent", end.block);
    text_printf(text, " ordering=\"%d\"", end.port + 1);
    if (end.side <= SIDE_OUTPUT) {
        add_signal_format(text, field_at(block, BLOCK_MODEL), end);
        xml_add_attribute(text, "value", port_text(block, GRAPHICS_IN_LABEL, end));
    }
    if (end.side == SIDE_EVENT_OUTPUT)
        xml_add_number(text, "initialState", real_at(block_model_field(block, MODEL_FIRING), end.port, -1));
    add_style(text, element, port_text(block, GRAPHICS_IN_STYLE, end));
    text_add(text, "/>\n");
}

static void add_simulation(Text *text, Value model)
{
    double type = real_at(item_at(field_at(model, MODEL_SIM), 1), 0, 0);
    xml_add_attribute(text, "blockType", text_at(field_at(model, MODEL_BLOCKTYPE), 0));
    text_printf(text, " dependsOnU=\"%d\"", real_at(field_at(model, MODEL_DEP_UT), 0, 0) != 0);
    text_printf(text, " dependsOnT=\"%d\"", real_at(field_at(model, MODEL_DEP_UT), 1, 0) != 0);
    xml_add_attribute(text, "simulationFunctionName", text_at(model_function(model), 0));
    xml_add_attribute(text, "simulationFunctionType", xcos_name_of(xcos_function_types, type, "UNKNOWN"));
    if (!xcos_name_of(xcos_function_types, type, NULL))
        xml_add_number(text, "functionType", type);
    if (model.list->count > MODEL_OLDRULE)
        xml_add_attribute(text, "oldRule", "1");
}

static void write_caption(const Level *level, int object, const char *caption)
{
    if (!*caption)
        return;
    text_printf(level->text, "<mxCell id=\"%d:%d:0#identifier\"", level->number, object + FIRST_OBJECT);
    add_object_id(level, "parent", object);
    xml_add_attribute(level->text, "value", caption);
    text_add(level->text, " connectable=\"0\" vertex=\"1\" style=\"noLabel=0;opacity=0\">"
                          "<mxGeometry as=\"geometry\" relative=\"1\" x=\"0.5\" y=\"1.1\"/></mxCell>\n");
}

static void write_block(const Level *level, int position)
{
    Text *text = level->text;
    Value block = block_for_xcos(text->vm, level->objects->items[position]);
    Value graphics = field_at(block, BLOCK_GRAPHICS);
    Value model = xcos_model_of(text->vm, block);
    Value inside = block_diagram(block);
    const char *gui = block_gui(block);
    open_object(level, xcos_element_of_gui(gui), position);
    xml_add_attribute(text, "interfaceFunctionName", gui);
    add_simulation(text, model);
    if (has_saved_values(text->vm, block))
        xml_add_attribute(text, "savedValues", "1");
    add_style(text, gui, text_at(field_at(graphics, GRAPHICS_STYLE), 0));
    xml_add_attribute(text, "value", text_at(field_at(model, MODEL_LABEL), 0));
    text_add_char(text, '>');
    xcos_write_value(text, "exprs", field_at(graphics, GRAPHICS_EXPRS));
    for (const XcosWord *field = xcos_model_fields; field->name; field++) {
        bool is_inside = field->number == MODEL_RPAR && is_defined(inside);
        xcos_write_value(text, field->name,
                         is_inside ? empty_matrix(text->vm) : field_at(model, field->number));
    }
    write_geometry(text, graphics);
    if (is_defined(inside)) {
        text_add(text, "\n<SuperBlockDiagram as=\"child\"");
        write_content(text, level->diagram_count, inside);
        text_add(text, "</SuperBlockDiagram>");
    }
    text_printf(text, "</%s>\n", xcos_element_of_gui(gui));
    for (Side side = 0; side < SIDE_COUNT; side++) {
        for (int port = 0; port < level->port_counts[position][side]; port++)
            write_port(level, block, (End){position, side, port});
    }
    write_caption(level, position, text_at(field_at(graphics, GRAPHICS_ID), 0));
}

static void write_point(Text *text, const char *role, Value link, int index)
{
    text_add(text, "<mxPoint");
    if (role)
        xml_add_attribute(text, "as", role);
    xml_add_number(text, "x", real_at(field_at(link, LINK_XX), index, 0));
    xml_add_number(text, "y", real_at(field_at(link, LINK_YY), index, 0));
    text_add(text, "/>");
}

static void write_link(const Level *level, int position)
{
    Text *text = level->text;
    Value link = level->objects->items[position];
    double colour = real_at(field_at(link, LINK_CT), 0, 1), kind = real_at(field_at(link, LINK_CT), 1, 1);
    const char *element = xcos_name_of(xcos_link_kinds, kind, "ExplicitLink");
    open_object(level, element, position);
    for (int field = LINK_FROM; field <= LINK_TO; field++) {
        End end = end_of(level, link, field);
        if (end.block >= 0)
            add_port_id(level, field == LINK_FROM ? "source" : "target", end);
    }
    xml_add_attribute(text, "style", element);
    if (colour != usual_link_colour(kind))
        xml_add_number(text, "colour", colour);
    xml_add_attribute(text, "value", text_at(field_at(link, LINK_ID), 0));
    text_add(text, "><mxGeometry as=\"geometry\">");
    int last = element_count(field_at(link, LINK_XX)) - 1;
    write_point(text, "sourcePoint", link, 0);
    text_add(text, "<Array as=\"points\">");
    for (int i = 1; i < last; i++)
        write_point(text, NULL, link, i);
    text_add(text, "</Array>");
    write_point(text, "targetPoint", link, last);
    text_printf(text, "</mxGeometry></%s>\n", element);
}

/* The lines of a note come before its font and its size. */
static const char *note_text(Interpreter *vm, Value exprs)
{
    Text *note = text_new(vm);
    text_add(note, text_at(exprs, 0));
    for (int i = 1; i < element_count(exprs) - 2; i++)
        text_printf(note, "\n%s", text_at(exprs, i));
    return note->bytes;
}

static void write_text(const Level *level, int position)
{
    Value graphics = field_at(level->objects->items[position], TEXT_GRAPHICS);
    open_object(level, "TextBlock", position);
    add_style(level->text, "TEXT_f", text_at(field_at(graphics, GRAPHICS_STYLE), 0));
    xml_add_attribute(level->text, "value", note_text(level->text->vm, field_at(graphics, GRAPHICS_EXPRS)));
    text_add_char(level->text, '>');
    write_geometry(level->text, graphics);
    text_add(level->text, "</TextBlock>\n");
}

static void write_objects(const Level *level)
{
    count_ports(level);
    for (int i = 0; i < level->objects->count; i++) {
        size_t mark = temporaries_mark(level->text->vm);
        Structure structure = structure_of(level->objects->items[i]);
        if (structure == STRUCTURE_BLOCK)
            write_block(level, i);
        else if (structure == STRUCTURE_LINK)
            write_link(level, i);
        else if (structure == STRUCTURE_TEXT)
            write_text(level, i);
        temporaries_drop(level->text->vm, mark);
    }
}

/* From the attributes of an open tag on. */
static void write_content(Text *text, int *diagram_count, Value diagram)
{
    Value params = field_at(diagram, DIAGRAM_PROPS);
    text_add(text, " background=\"-1\" gridEnabled=\"1\"");
    xml_add_attribute(text, "title", text_at(field_at(params, PARAMS_TITLE), 0));
    text_add(text, ">\n<Array as=\"context\" scilabClass=\"String[]\">");
    for (int i = 0; i < element_count(field_at(params, PARAMS_CONTEXT)); i++) {
        text_add(text, "<add");
        xml_add_attribute(text, "value", text_at(field_at(params, PARAMS_CONTEXT), i));
        text_add(text, "/>");
    }
    const List *objects = diagram_objects(diagram);
    Level level = {text, diagram_count, (*diagram_count)++, objects,
                   scratch(text->vm, objects->count, sizeof *level.port_counts)};
    const char *layer =
        text_formatted(text->vm, "id=\"%d:2:0\" parent=\"%d:1:0\"", level.number, level.number);
    text_printf(text, "</Array>\n<mxGraphModel as=\"model\"><root><mxCell id=\"%d:1:0\"/><mxCell %s/>\n",
                level.number, layer);
    write_objects(&level);
    text_printf(text, "</root></mxGraphModel><mxCell as=\"defaultParent\" %s/>\n", layer);
}

Text *xcos_write(Interpreter *vm, Value diagram)
{
    Text *text = text_new(vm);
    Value params = field_at(diagram, DIAGRAM_PROPS);
    text_add(text,
             "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<XcosDiagram writer=\"Scilet\" debugLevel=\"0\"");
    xml_add_number(text, "finalIntegrationTime", real_at(field_at(params, PARAMS_TF), 0, 0));
    for (const XcosWord *word = xcos_tolerances; word->name; word++)
        xml_add_number(text, word->name, real_at(field_at(params, PARAMS_TOL), word->number, 0));
    int diagram_count = 0;
    write_content(text, &diagram_count, diagram);
    text_add(text, "</XcosDiagram>\n");
    return text;
}
