/* Overloads that let a numeric index reach the position that a field had in the 1997 lists. They also serve
 * graphics.flip and graphics.theta, which are no longer fields of their own. */
#include "interp/value/index.h"
#include "interp/vm/builtin.h"
#include "toolbox/scicos/structures/structures.h"

static int old_length(const int *positions)
{
    int length = 0;
    while (positions[length] != OLD_END)
        length++;
    return length;
}

static Value modern_argument(Interpreter *vm, const Call *call)
{
    int last = call->count - 1;
    Structure structure = structure_of(call->arguments[last]);
    if (structure == STRUCTURE_NONE ||
        (structure != STRUCTURE_DIAGRAM && !structure_old_positions(structure)))
        argument_fail(vm, call, last, "a Scicos structure");
    return structure_modernize(vm, structure, call->arguments[last]);
}

static Value old_item(Interpreter *vm, Value record, int position)
{
    switch (position) {
    case OLD_UNUSED:
        return empty_matrix(vm);
    case OLD_FLIP:
        return boolean_value(graphics_flip(record));
    case OLD_KEYWORD:
        return string_value(vm, structure_name(structure_of(record)));
    default:
        return field_at(record, position);
    }
}

static Value as_old_list(Interpreter *vm, Value record)
{
    if (structure_of(record) == STRUCTURE_DIAGRAM) {
        Value items = structure_copy(vm, field_at(record, DIAGRAM_OBJS));
        list_insert(vm, items.list, 0, field_at(record, DIAGRAM_PROPS));
        return items;
    }
    const int *positions = structure_old_positions(structure_of(record));
    List *items = list_new(vm, TYPE_LIST, old_length(positions));
    for (int i = 0; i < items->count; i++)
        store(vm, &items->items[i], old_item(vm, record, positions[i]));
    return list_value(items);
}

static _Noreturn void unknown_field(Interpreter *vm, Value record, Value name)
{
    fail(vm, "A Scicos %s has no field \"%s\".", structure_name(structure_of(record)), name.string->text);
}

static Value extract_name(Interpreter *vm, Value record, Value name)
{
    if (structure_of(record) == STRUCTURE_GRAPHICS && string_is(name, "flip"))
        return boolean_value(graphics_flip(record));
    if (structure_of(record) == STRUCTURE_GRAPHICS && string_is(name, "theta"))
        return number_value(graphics_theta(record));
    Value value = record_get(record, name.string->text);
    if (!is_defined(value))
        unknown_field(vm, record, name);
    return value;
}

static Value extract(Interpreter *vm, Call *call)
{
    Value record = modern_argument(vm, call);
    Value index = call->arguments[0];
    if (index.type == TYPE_STRING)
        return extract_name(vm, record, index);
    Value items = vm_extract(vm, as_old_list(vm, record), &index, 1);
    if (items.type != TYPE_SPREAD)
        return items;
    if (items.list->count < call->wanted)
        fail(vm, "The index gives %d values, but %d are needed.", items.list->count, call->wanted);
    for (int i = 1; i < items.list->count; i++)
        set_result(call, i, field_at(items, i));
    return field_at(items, 0);
}

static void set_from_old_list(Interpreter *vm, Value record, Value items)
{
    Structure structure = structure_of(record);
    if (structure == STRUCTURE_DIAGRAM) {
        if (items.list->count == 0)
            fail(vm, "The parameters of a diagram cannot be deleted.");
        set_field_at(vm, record, DIAGRAM_PROPS, field_at(items, 0));
        List *objects = list_of(vm, TYPE_LIST, items.list->items + 1, items.list->count - 1);
        set_field_at(vm, record, DIAGRAM_OBJS, list_value(objects));
        return;
    }
    const int *positions = structure_old_positions(structure);
    if (items.list->count != old_length(positions))
        fail(vm, "A Scicos %s has the positions 1 to %d.", structure_name(structure), old_length(positions));
    for (int i = 0; i < items.list->count; i++)
        structure_set_old_item(vm, record, positions[i], field_at(items, i));
}

static Value insert(Interpreter *vm, Call *call)
{
    Value record = structure_copy(vm, modern_argument(vm, call));
    Value index = call->arguments[0];
    Value source = call->arguments[1];
    if (index.type == TYPE_STRING) {
        if (!structure_set(vm, record, index.string->text, source))
            unknown_field(vm, record, index);
        return record;
    }
    Value old_list = as_old_list(vm, record);
    List *owner = list_of(vm, TYPE_LIST, &old_list, 1);
    if (!index_insert(vm, &owner->items[0], &index, 1, source))
        argument_fail(vm, call, 0, "a position or a field's name");
    set_from_old_list(vm, record, owner->items[0]);
    return structure_modernize(vm, structure_of(record), record);
}

#define OVERLOADS(type)                                                                                      \
    BUILTIN("%" type "_e", extract, 2, 2, MANY, NULL), BUILTIN("%generic_i_" type, insert, 3, 3, 1, NULL)

const Builtin old_position_builtins[] = {
    OVERLOADS("diagram"), OVERLOADS("params"),
    OVERLOADS("Block"),   OVERLOADS("graphics"),
    OVERLOADS("model"),   OVERLOADS("Link"),
    OVERLOADS("Text"),    OVERLOADS("Deleted"),
    OVERLOADS("cpr"),     {0},
};
