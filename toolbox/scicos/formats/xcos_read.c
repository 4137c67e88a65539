/* From Xcos's XML, of any version, to a diagram. */
#include "toolbox/scicos/formats/name_index.h"
#include "toolbox/scicos/formats/sketch.h"
#include "toolbox/scicos/formats/xcos.h"
#include "toolbox/scicos/structures/source_text.h"

#include <string.h>

typedef struct {
    Interpreter *vm;
    const List *dictionary;
    bool is_ours;
    int object_count;
} Reader;

/* One diagram or super block. */
typedef struct {
    Reader *reader;
    Sketch sketch;
    NameIndex objects;        /* positions in sketch.objects */
    NameIndex ports;          /* positions in sketch.ports */
    const Element **elements; /* of each object */
} Level;

static Value read_diagram(Reader *reader, const Element *element);

static bool has_role(const Element *element, const char *role)
{
    return strcmp(xml_attribute(element, "as", ""), role) == 0;
}

static const Element *child_in_role(const Element *parent, const char *role)
{
    FOR_EACH_CHILD (child, parent) {
        if (has_role(child, role))
            return child;
    }
    return NULL;
}

/* The id that an attribute gives, or the id of the child that stands in its place. */
static const char *reference(const Element *element, const char *role)
{
    return xml_attribute(element, role, xml_attribute(child_in_role(element, role), "id", NULL));
}

static bool is_set(const Element *element, const char *name)
{
    const char *value = xml_attribute(element, name, "");
    return strcmp(value, "1") == 0 || strcmp(value, "true") == 0;
}

static Value text_of(Interpreter *vm, const Element *element, const char *name, const char *otherwise)
{
    return string_value(vm, xml_attribute(element, name, otherwise));
}

static void read_simulation(Interpreter *vm, const Element *element, Value model)
{
    int type = xcos_number_of(xcos_function_types, xml_attribute(element, "simulationFunctionType", ""), 0);
    model_set_function(vm, model, xml_attribute(element, "simulationFunctionName", ""),
                       xml_number(vm, element, "functionType", type));
    model_set_dependence(vm, model, is_set(element, "dependsOnU"), is_set(element, "dependsOnT"));
    set_field_at(vm, model, MODEL_BLOCKTYPE, text_of(vm, element, "blockType", "c"));
    set_field_at(vm, model, MODEL_UID, text_of(vm, element, "id", ""));
    if (is_set(element, "oldRule"))
        structure_set(vm, model, "oldrule", boolean_value(true));
}

static void read_values(Reader *reader, const Element *element, Value graphics, Value model)
{
    Interpreter *vm = reader->vm;
    const Element *inside = xml_child(element, "SuperBlockDiagram");
    FOR_EACH_CHILD (child, element) {
        int position = xcos_number_of(xcos_model_fields, xml_attribute(child, "as", ""), 0);
        if (has_role(child, "exprs"))
            set_field_at(vm, graphics, GRAPHICS_EXPRS, xcos_read_value(vm, child, reader->dictionary));
        if (position == 0 || (position == MODEL_RPAR && inside))
            continue;
        Value value = xcos_read_value(vm, child, reader->dictionary);
        if (kind_is_integer(kind_of(value)))
            value = array_value(vm, array_convert(vm, as_array(vm, value), KIND_REAL));
        set_field_at(vm, model, position, value);
    }
    if (inside)
        set_field_at(vm, model, MODEL_RPAR, read_diagram(reader, inside));
}

static Value read_block(Reader *reader, const Element *element)
{
    Interpreter *vm = reader->vm;
    const char *usual_gui = xcos_gui_of_style(element->name, xml_attribute(element, "style", ""));
    const char *gui = xml_attribute(element, "interfaceFunctionName", usual_gui ? usual_gui : "");
    Value block = sketch_new_block(vm, gui);
    Value graphics = field_at(block, BLOCK_GRAPHICS);
    Value model = field_at(block, BLOCK_MODEL);
    const Element *geometry = xml_child(element, "mxGeometry");
    set_field_at(vm, graphics, GRAPHICS_ORIG, xml_pair(vm, geometry, "x", "y", 0));
    set_field_at(vm, graphics, GRAPHICS_SZ, xml_pair(vm, geometry, "width", "height", 0));
    set_field_at(vm, graphics, GRAPHICS_STYLE, text_of(vm, element, "style", ""));
    read_simulation(vm, element, model);
    read_values(reader, element, graphics, model);

    /* Xcos keeps either a name or the text of the icon in `value`. */
    const char *value = xml_attribute(element, "value", "");
    if (xml_is(element, "TextBlock") || strcmp(gui, "TEXT_f") == 0)
        return sketch_text(vm, graphics, value);
    if (reader->is_ours || (is_c_identifier(value) && strcmp(value, gui) != 0))
        set_field_at(vm, model, MODEL_LABEL, string_value(vm, value));
    /* A placeholder, which the upgrade replaces once the block is complete. */
    if (is_set(element, "savedValues"))
        structure_set(vm, block, "saved", boolean_value(true));
    return block;
}

static void set_point(Interpreter *vm, Array *xx, Array *yy, int index, const Element *point)
{
    xx->reals[index] = xml_number(vm, point, "x", 0);
    yy->reals[index] = xml_number(vm, point, "y", 0);
}

static Value read_link(Reader *reader, const Element *element, int kind)
{
    Interpreter *vm = reader->vm;
    const Element *geometry = xml_child(element, "mxGeometry");
    const Element *corners = child_in_role(geometry, "points");
    Value points = corners ? xcos_read_value(vm, corners, reader->dictionary) : UNDEFINED;
    int count = is_list(points) ? points.list->count : 0;
    reader->object_count += count / 100; /* a dictionary can lend one long path to every link */
    Array *xx = array_new(vm, KIND_REAL, count + 2, 1);
    Array *yy = array_new(vm, KIND_REAL, count + 2, 1);
    set_point(vm, xx, yy, 0, child_in_role(geometry, "sourcePoint"));
    for (int i = 0; i < count; i++) {
        xx->reals[i + 1] = real_at(field_at(points, i), 0, 0);
        yy->reals[i + 1] = real_at(field_at(points, i), 1, 0);
    }
    set_point(vm, xx, yy, count + 1, child_in_role(geometry, "targetPoint"));
    Value link = sketch_new_link(vm, kind, xx, yy, xml_attribute(element, "value", ""));
    if (xml_attribute(element, "colour", NULL))
        set_field_at(vm, link, LINK_CT, REAL_ROW(vm, xml_number(vm, element, "colour", 1), kind));
    return link;
}

static bool is_block(const Element *element)
{
    return xcos_gui_of_element(element->name) || xml_attribute(element, "interfaceFunctionName", NULL);
}

static void add_objects(Level *level, const Element *root)
{
    FOR_EACH_CHILD (element, root) {
        int link_kind = xcos_number_of(xcos_link_kinds, element->name, 0);
        if (!link_kind && !is_block(element))
            continue;
        size_t mark = temporaries_mark(level->reader->vm);
        Value object =
            link_kind ? read_link(level->reader, element, link_kind) : read_block(level->reader, element);
        int position = sketch_add(&level->sketch, object);
        temporaries_drop(level->reader->vm, mark);
        level->elements[position] = element;
        name_index_add(&level->objects, xml_attribute(element, "id", NULL), position);
    }
    name_index_sort(&level->objects);
}

static Value parent_of(const Level *level, const Element *element, int *position)
{
    *position = name_index_find(&level->objects, reference(element, "parent"));
    return *position < 0 ? UNDEFINED : level->sketch.objects->items[*position];
}

static void add_port(Level *level, const Element *element)
{
    Interpreter *vm = level->reader->vm;
    int kind = xcos_number_of(xcos_port_kinds, element->name, -1);
    int block;
    if (structure_of(parent_of(level, element, &block)) != STRUCTURE_BLOCK)
        return;
    name_index_add(&level->ports, xml_attribute(element, "id", NULL), level->sketch.port_count);
    SketchPort *port = sketch_add_port(&level->sketch, block, kind % XCOS_IMPLICIT);
    port->implicit = kind >= XCOS_IMPLICIT;
    port->ordering = xml_number(vm, element, "ordering", 0);
    port->rows = xml_number(vm, element, "dataLines", -1);
    port->columns = xml_number(vm, element, "dataColumns", -2);
    port->type = xcos_number_of(xcos_data_types, xml_attribute(element, "dataType", ""), -1);
    port->firing = xml_number(vm, element, "initialState", -1);
    port->style = xml_attribute(element, "style", "");
    port->label = xml_attribute(element, "value", "");
}

static bool is_port(const Element *element)
{
    return xcos_number_of(xcos_port_kinds, element->name, -1) >= 0;
}

/* Some versions write a port inside its link: a copy of one that stands by itself, or the only one. */
static void add_ports(Level *level, const Element *root)
{
    FOR_EACH_CHILD (element, root) {
        if (is_port(element))
            add_port(level, element);
    }
    name_index_sort(&level->ports);
    NameIndex standing = level->ports;
    FOR_EACH_CHILD (element, root) {
        FOR_EACH_CHILD (inner, element) {
            if (is_port(inner) && name_index_find(&standing, xml_attribute(inner, "id", NULL)) < 0)
                add_port(level, inner);
        }
    }
    name_index_sort(&level->ports);
}

static SketchPort *port_at_end(const Level *level, const Element *link, const char *role)
{
    int position = name_index_find(&level->ports, reference(link, role));
    return position < 0 ? NULL : &level->sketch.ports[position];
}

/* The caption of a block or link is a cell of its own. */
static void add_captions(Level *level, const Element *root)
{
    Interpreter *vm = level->reader->vm;
    FOR_EACH_CHILD (element, root) {
        if (!xml_is(element, "mxCell") || !*xml_attribute(element, "value", ""))
            continue;
        int position;
        Value object = parent_of(level, element, &position);
        if (structure_of(object) == STRUCTURE_BLOCK)
            set_field_at(vm, field_at(object, BLOCK_GRAPHICS), GRAPHICS_ID,
                         text_of(vm, element, "value", ""));
        else if (structure_of(object) == STRUCTURE_LINK)
            set_field_at(vm, object, LINK_ID, text_of(vm, element, "value", ""));
    }
}

static Value read_objects(Reader *reader, const Element *root)
{
    Interpreter *vm = reader->vm;
    int most = root ? root->child_count : 0;
    FOR_EACH_CHILD (element, root) {
        FOR_EACH_CHILD (inner, element)
            most += is_port(inner);
    }
    Level level = {reader, sketch_new(vm, most, &reader->object_count), name_index_new(vm, most),
                   name_index_new(vm, most), scratch(vm, most, sizeof(Element *))};
    add_objects(&level, root);
    add_ports(&level, root);
    add_captions(&level, root);
    for (int i = 0; i < level.sketch.objects->count; i++) {
        const Element *element = level.elements[i];
        if (structure_of(level.sketch.objects->items[i]) == STRUCTURE_LINK)
            sketch_join(&level.sketch, i, port_at_end(&level, element, "source"),
                        port_at_end(&level, element, "target"));
    }
    return sketch_finish(&level.sketch);
}

static Value read_context(Reader *reader, const Element *element)
{
    Value lines =
        element ? xcos_read_value(reader->vm, element, reader->dictionary) : empty_matrix(reader->vm);
    if (!is_list(lines))
        return lines;
    reader->object_count += lines.list->count / 100;
    return column_of_strings(reader->vm, lines.list);
}

static Value read_params(Reader *reader, const Element *element)
{
    Interpreter *vm = reader->vm;
    Value params = structure_new(vm, STRUCTURE_PARAMS);
    Array *tolerances = array_copy(vm, field_at(params, PARAMS_TOL).array);
    /* Scilab 5.2 and 5.3 spell this one with a small t. */
    tolerances->reals[3] = xml_number(vm, element, "maxIntegrationTimeinterval", tolerances->reals[3]);
    for (const XcosWord *word = xcos_tolerances; word->name; word++)
        tolerances->reals[word->number] =
            xml_number(vm, element, word->name, tolerances->reals[word->number]);
    double final_time = xml_number(vm, element, "finalIntegrationTime", field_at(params, PARAMS_TF).number);
    set_field_at(vm, params, PARAMS_TOL, array_value(vm, tolerances));
    set_field_at(vm, params, PARAMS_TF, number_value(final_time));
    set_field_at(vm, params, PARAMS_TITLE, text_of(vm, element, "title", "Untitled"));
    set_field_at(vm, params, PARAMS_CONTEXT, read_context(reader, child_in_role(element, "context")));
    return params;
}

static Value read_diagram(Reader *reader, const Element *element)
{
    Interpreter *vm = reader->vm;
    Value diagram = structure_new(vm, STRUCTURE_DIAGRAM);
    set_field_at(vm, diagram, DIAGRAM_PROPS, read_params(reader, element));
    const Element *root = xml_child(xml_child(element, "mxGraphModel"), "root");
    set_field_at(vm, diagram, DIAGRAM_OBJS, read_objects(reader, root));
    return diagram;
}

bool xcos_is_ours(const Element *root)
{
    return strcmp(xml_attribute(root, "writer", ""), "Scilet") == 0;
}

Value xcos_read(Interpreter *vm, const Element *root, const List *dictionary)
{
    return read_diagram(&(Reader){vm, dictionary, xcos_is_ours(root), 0}, root);
}
