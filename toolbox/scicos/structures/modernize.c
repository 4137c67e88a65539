/* From the structures of any generation to today's. A value that is modern already is not copied. */
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

static bool same_value(Value a, Value b)
{
    return a.type == b.type && (!is_counted(a) || a.object == b.object);
}

static bool has_layout(Interpreter *vm, Structure structure, Value value)
{
    Value defaults = structure_defaults(vm, structure);
    return value.type == defaults.type && value.list->count == defaults.list->count &&
           same_value(field_at(value, 0), field_at(defaults, 0));
}

static bool set_orientation(Interpreter *vm, Value graphics, const char *name, Value value)
{
    bool is_flip = strcmp(name, "flip") == 0;
    if (!is_flip && strcmp(name, "theta") != 0)
        return false;
    if (is_empty_matrix(value))
        return true;
    Array *array = as_array(vm, value);
    if (!array || !kind_is_numeric(array->kind) || array->count != 1)
        fail(vm, "graphics.%s must be a %s, not %s.", name, is_flip ? "boolean" : "number",
             describe(vm, value));
    if (is_flip)
        graphics_set_flip(vm, graphics, array_real(array, 0) != 0);
    else
        graphics_set_theta(vm, graphics, array_real(array, 0));
    return true;
}

/* The layout of a structure that has its optional last field. */
static Structure longer_layout(Structure structure)
{
    if (structure == STRUCTURE_MODEL)
        return STRUCTURE_OLD_MODEL;
    return structure == STRUCTURE_BLOCK ? STRUCTURE_SAVED_BLOCK : structure;
}

static bool add_optional_field(Interpreter *vm, Value record, const char *name, Value value)
{
    Value longer = structure_defaults(vm, longer_layout(structure_of(record)));
    if (record_position(longer, name) < 0)
        return false;
    set_field_at(vm, record, 0, field_at(longer, 0));
    list_append(vm, record.list, value);
    return true;
}

bool structure_set(Interpreter *vm, Value record, const char *name, Value value)
{
    Structure structure = structure_of(record);
    if (structure == STRUCTURE_PARAMS && strcmp(name, "Title") == 0)
        name = "title";

    int position = record_position(record, name);
    if (position >= 0) {
        set_field_at(vm, record, position + 1, value);
        return true;
    }
    if (structure == STRUCTURE_GRAPHICS)
        return set_orientation(vm, record, name, value);
    return add_optional_field(vm, record, name, value);
}

/* Backwards, so that flip and theta amend the style instead of being replaced by it. */
static Value from_typed_list(Interpreter *vm, Structure structure, Value old)
{
    Value record = structure_new(vm, structure);
    const Value *names;
    int count = record_names(old, &names);
    for (int i = count - 1; i >= 0; i--) {
        if (i + 1 < old.list->count && field_at(old, i + 1).type != TYPE_VOID)
            structure_set(vm, record, names[i].string->text, field_at(old, i + 1));
    }
    return record;
}

void structure_set_old_item(Interpreter *vm, Value record, int position, Value value)
{
    if (position == OLD_FLIP)
        set_orientation(vm, record, "flip", value);
    else if (position > 0)
        set_field_at(vm, record, position, value);
}

static Value from_plain_list(Interpreter *vm, Structure structure, const List *old)
{
    Value record = structure_new(vm, structure);
    const int *positions = structure_old_positions(structure);
    for (int i = 0; i < old->count && positions[i] != OLD_END; i++) {
        if (old->items[i].type != TYPE_VOID)
            structure_set_old_item(vm, record, positions[i], old->items[i]);
    }
    return record;
}

/* Positions in a 1997 diagram counted its parameters as the first object. */
static void renumber(Interpreter *vm, Value record, int position, int most)
{
    Value value = field_at(record, position);
    if (kind_of(value) != KIND_REAL)
        return;
    Array *numbers = array_copy(vm, as_array(vm, value));
    for (int i = 0; i < numbers->count && i < most; i++)
        numbers->reals[i] -= numbers->reals[i] > 0;
    set_field_at(vm, record, position, array_value(vm, numbers));
}

static Value renumbered_object(Interpreter *vm, Value object)
{
    object = structure_copy(vm, object);
    if (structure_of(object) == STRUCTURE_LINK) {
        renumber(vm, object, LINK_FROM, 1);
        renumber(vm, object, LINK_TO, 1);
    } else if (structure_of(object) == STRUCTURE_BLOCK) {
        Value graphics = structure_copy(vm, field_at(object, BLOCK_GRAPHICS));
        for (int position = GRAPHICS_PIN; position <= GRAPHICS_PEOUT; position++)
            renumber(vm, graphics, position, INT32_MAX);
        set_field_at(vm, object, BLOCK_GRAPHICS, graphics);
    }
    return object;
}

static bool leaves_event_port(const List *objects, Value link, int number)
{
    double source = real_at(field_at(link, LINK_FROM), 0, 0);
    double port = real_at(field_at(link, LINK_FROM), 1, 0);
    if (!(source >= 1 && source <= objects->count && port >= 1 && port < INT32_MAX))
        return false;
    Value block = objects->items[(int)source - 1];
    return structure_of(block) == STRUCTURE_BLOCK &&
           real_at(block_graphics_field(block, GRAPHICS_PEOUT), (int)port - 1, 0) == number;
}

static bool is_link_of_kind(Value object, double kind)
{
    return structure_of(object) == STRUCTURE_LINK && real_at(field_at(object, LINK_CT), 1, 1) == kind;
}

/* The 1997 guide gives 0 and 1 for regular and event links, while files of its time hold 1 and -1 as today's
 * do. So a 1 is an event link where a 0 is about, or where its source says so. */
static void modernize_link_kinds(Interpreter *vm, const List *objects)
{
    bool counts_from_zero = false;
    for (int i = 0; i < objects->count; i++)
        counts_from_zero |= is_link_of_kind(objects->items[i], 0);
    for (int i = 0; i < objects->count; i++) {
        Value link = objects->items[i];
        bool is_event =
            is_link_of_kind(link, 1) && (counts_from_zero || leaves_event_port(objects, link, i + 1));
        if (!is_event && !is_link_of_kind(link, 0))
            continue;
        double colour = real_at(field_at(link, LINK_CT), 0, 1);
        set_field_at(vm, link, LINK_CT, REAL_ROW(vm, colour, is_event ? -1 : 1));
    }
}

static Value diagram_from_plain_list(Interpreter *vm, const List *old)
{
    Value diagram = structure_new(vm, STRUCTURE_DIAGRAM);
    List *objects = list_new(vm, TYPE_LIST, old->count - 1);
    for (int i = 1; i < old->count; i++)
        store(vm, &objects->items[i - 1], renumbered_object(vm, object_modernize(vm, old->items[i])));
    modernize_link_kinds(vm, objects);
    set_field_at(vm, diagram, DIAGRAM_PROPS, old->items[0]);
    set_field_at(vm, diagram, DIAGRAM_OBJS, list_value(objects));
    return diagram;
}

static bool is_plain_diagram(Value value)
{
    return value.type == TYPE_LIST && value.list->count > 0 && is_list(field_at(value, 0));
}

static Value with_layout(Interpreter *vm, Structure structure, Value value)
{
    if (has_layout(vm, structure, value) || has_layout(vm, longer_layout(structure), value))
        return value;
    if (is_typed_list(value) && structure_of(value) == structure)
        return from_typed_list(vm, structure, value);
    if (structure == STRUCTURE_DIAGRAM && is_plain_diagram(value))
        return diagram_from_plain_list(vm, value.list);
    const int *positions = structure_old_positions(structure);
    if (value.type != TYPE_LIST || !positions ||
        (positions[0] == OLD_KEYWORD && structure_of(value) != structure))
        fail(vm, "A Scicos %s was expected, not %s.", structure_name(structure), describe(vm, value));
    return from_plain_list(vm, structure == STRUCTURE_MODEL ? STRUCTURE_OLD_MODEL : structure, value.list);
}

static Value with_changed_field(Interpreter *vm, Value record, int position, Value value)
{
    return same_value(field_at(record, position), value) ? record
                                                         : with_field_at(vm, record, position, value);
}

static Value with_modern_field(Interpreter *vm, Value record, int position, Structure structure)
{
    return with_changed_field(vm, record, position,
                              structure_modernize(vm, structure, field_at(record, position)));
}

static Value with_modern_objects(Interpreter *vm, Value diagram)
{
    Value objects = field_at(diagram, DIAGRAM_OBJS);
    if (objects.type != TYPE_LIST)
        fail(vm, "The objs of a diagram must be a list, not %s.", describe(vm, objects));
    Value modern = objects;
    for (int i = 0; i < objects.list->count; i++) {
        Value object = object_modernize(vm, field_at(objects, i));
        if (same_value(object, field_at(objects, i)))
            continue;
        if (modern.list == objects.list)
            modern = structure_copy(vm, objects);
        set_field_at(vm, modern, i, object);
    }
    return with_changed_field(vm, diagram, DIAGRAM_OBJS, modern);
}

/* Each end gains its third entry, which says whether the port is an input. */
static Value with_whole_end(Interpreter *vm, Value link, int position)
{
    Value end = field_at(link, position);
    if (end.type != TYPE_ARRAY || end.array->kind != KIND_REAL || end.array->count != 2)
        return link;
    Value whole = REAL_ROW(vm, end.array->reals[0], end.array->reals[1], position == LINK_TO);
    return with_field_at(vm, link, position, whole);
}

/* Tolerances came four at first, then five and six. */
static Value with_seven_tolerances(Interpreter *vm, Value params)
{
    Value old = field_at(params, PARAMS_TOL);
    if (old.type != TYPE_ARRAY || old.array->kind != KIND_REAL || old.array->count < 4 ||
        old.array->count >= 7)
        return params;
    Array *tolerances = array_new(vm, KIND_REAL, 1, 7);
    array_move(vm, tolerances, 0, old.array, 0, old.array->count);
    return with_field_at(vm, params, PARAMS_TOL, array_value(vm, tolerances));
}

static bool holds_diagram(Value model)
{
    Value inside = field_at(model, MODEL_RPAR);
    return is_typed_list(inside) ? structure_of(inside) == STRUCTURE_DIAGRAM : is_plain_diagram(inside);
}

Value structure_modernize(Interpreter *vm, Structure structure, Value value)
{
    check_depth(vm);
    value = with_layout(vm, structure, value);
    switch (structure) {
    case STRUCTURE_DIAGRAM:
        return with_modern_objects(vm, with_modern_field(vm, value, DIAGRAM_PROPS, STRUCTURE_PARAMS));
    case STRUCTURE_PARAMS:
        return with_seven_tolerances(vm, value);
    case STRUCTURE_BLOCK:
        value = with_modern_field(vm, value, BLOCK_GRAPHICS, STRUCTURE_GRAPHICS);
        return with_modern_field(vm, value, BLOCK_MODEL, STRUCTURE_MODEL);
    case STRUCTURE_TEXT:
        return with_modern_field(vm, value, TEXT_GRAPHICS, STRUCTURE_GRAPHICS);
    case STRUCTURE_MODEL:
        return holds_diagram(value) ? with_modern_field(vm, value, MODEL_RPAR, STRUCTURE_DIAGRAM) : value;
    case STRUCTURE_LINK:
        return with_whole_end(vm, with_whole_end(vm, value, LINK_FROM), LINK_TO);
    default:
        return value;
    }
}

Value object_modernize(Interpreter *vm, Value object)
{
    if (object.type == TYPE_VOID)
        return structure_defaults(vm, STRUCTURE_DELETED);
    Structure structure = structure_of(object);
    if (structure != STRUCTURE_BLOCK && structure != STRUCTURE_LINK && structure != STRUCTURE_TEXT &&
        structure != STRUCTURE_DELETED)
        fail(vm, "The objects of a diagram are blocks, links and texts, but one is %s.",
             describe(vm, object));
    return structure_modernize(vm, structure, object);
}
