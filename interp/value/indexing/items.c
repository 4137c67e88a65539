/* Items of lists, by position, by field name, or along a path. */
#include "interp/value/index.h"
#include "interp/value/indexing/rules.h"

#include <limits.h>

/* One step of a path: an index, or a list of indices. */
static int step_indices(const Value *step, const Value **indices)
{
    *indices = step->type == TYPE_LIST ? step->list->items : step;
    return step->type == TYPE_LIST ? step->list->count : 1;
}

static Value follow_step(Interpreter *vm, Value base, const Value *step)
{
    const Value *indices;
    int count = step_indices(step, &indices);
    Value item = index_extract(vm, base, indices, count);
    if (!is_defined(item))
        fail(vm, "Invalid index: the path does not lead through %s.", describe(vm, base));
    return item;
}

static bool insert_along(Interpreter *vm, Value *target, const Value *steps, int length, Value source)
{
    check_depth(vm);
    if (length > 1) {
        List *holder = list_new(vm, TYPE_LIST, 1);
        store(vm, &holder->items[0], follow_step(vm, *target, steps));
        if (holder->items[0].type == TYPE_SPREAD)
            fail(vm, "Invalid index: each step of a path must name one item.");
        if (!insert_along(vm, &holder->items[0], steps + 1, length - 1, source))
            return false;
        source = holder->items[0];
    }
    const Value *indices;
    int count = step_indices(steps, &indices);
    return index_insert(vm, target, indices, count, source);
}

/* The position in the list of a field of a tlist or mlist; 0 when it has no such field. */
static int named_position(Value base, Value name)
{
    return record_position(base, name.string->text) + 1;
}

static Value named_item(Interpreter *vm, Value base, Value name)
{
    int position = named_position(base, name);
    if (position == 0)
        return UNDEFINED;
    if (position >= base.list->count)
        fail(vm, "Invalid index: the field %s of this %s has no value.", name.string->text, type_name(base));
    return base.list->items[position];
}

static Value named_items(Interpreter *vm, Value base, const Array *names)
{
    List *items = list_new(vm, TYPE_SPREAD, names->count);
    for (int i = 0; i < names->count; i++) {
        Value item = named_item(vm, base, names->items[i]);
        if (!is_defined(item))
            return UNDEFINED;
        store(vm, &items->items[i], item);
    }
    return list_value(items);
}

static Value numbered_items(Interpreter *vm, const List *list, Value index)
{
    Selection selection;
    if (!selection_resolve(vm, index, list->count, &selection))
        return UNDEFINED;
    if (selection.extent > list->count)
        fail(vm, "Invalid index: %d is past the end of a list of %d.", selection.extent, list->count);
    if (selection.count == 1)
        return hold(vm, list->items[selection_at(&selection, 0)]);
    List *items = list_new(vm, TYPE_SPREAD, selection.count);
    for (int i = 0; i < selection.count; i++)
        store(vm, &items->items[i], list->items[selection_at(&selection, i)]);
    return list_value(items);
}

Value extract_items(Interpreter *vm, Value base, Value index)
{
    if (index.type == TYPE_STRING)
        return hold(vm, named_item(vm, base, index));
    if (kind_of(index) == KIND_STRING)
        return named_items(vm, base, index.array);
    if (base.type == TYPE_MLIST)
        return UNDEFINED;
    if (index.type != TYPE_LIST)
        return numbered_items(vm, base.list, index);
    check_depth(vm);
    for (int i = 0; i < index.list->count; i++)
        base = follow_step(vm, base, &index.list->items[i]);
    return base;
}

/* A tlist that has lost its row of names is a plain list. */
static void drop_type(Interpreter *vm, Value *target)
{
    if (target->type != TYPE_LIST)
        store(vm, target, list_value(list_of(vm, TYPE_LIST, target->list->items, target->list->count)));
}

/* `position` counts from 1; 0 is the place before the first item. */
static void put_item(Interpreter *vm, Value *target, int position, Value source)
{
    bool deletes = source.type == TYPE_NULL;
    if (deletes && (position == 0 || position > target->list->count))
        return;
    if (position == 0 || (position == 1 && kind_of(source) != KIND_STRING))
        drop_type(vm, target);
    if (is_counted(source) && source.object == target->object)
        hold(vm, source);
    make_unshared(vm, target);
    List *list = target->list;
    if (deletes) {
        list_remove(vm, list, position - 1);
    } else if (position == 0) {
        list_insert(vm, list, 0, source);
    } else if (position == list->count + 1) {
        list_append(vm, list, source);
    } else {
        if (position > list->count)
            list_resize(vm, list, position);
        store(vm, &list->items[position - 1], source);
    }
}

bool insert_item(Interpreter *vm, Value *target, Value index, Value source)
{
    if (index.type == TYPE_STRING) {
        int position = named_position(*target, index);
        if (position == 0 || source.type == TYPE_NULL)
            return false;
        put_item(vm, target, position + 1, source);
        return true;
    }
    if (target->type == TYPE_MLIST)
        return false;
    if (index.type == TYPE_LIST)
        return index.list->count > 0 &&
               insert_along(vm, target, index.list->items, index.list->count, source);
    double number;
    if (index_number(index, target->list->count, &number) && number >= 0 && number < INT_MAX) {
        put_item(vm, target, (int)number, source);
        return true;
    }
    Selection selection;
    if (!selection_resolve(vm, index, target->list->count, &selection))
        return false;
    if (selection.count > 1)
        fail(vm, "Invalid index: a list takes one item at a time, not %d.", selection.count);
    if (selection.count == 1)
        put_item(vm, target, selection.extent, source);
    return true;
}

bool item_exists(Interpreter *vm, Value base, Value index)
{
    const List *list = base.list;
    double number;
    if (index.type == TYPE_STRING) {
        int position = named_position(base, index);
        /* An unknown field is for an overload to judge. */
        return position == 0 || (position < list->count && list->items[position].type != TYPE_VOID);
    }
    if (base.type == TYPE_MLIST)
        return true;
    if (index_number(index, list->count, &number))
        return number >= 1 && number < list->count + 1.0 && list->items[(int)number - 1].type != TYPE_VOID;
    Selection selection;
    return !selection_resolve(vm, index, list->count, &selection) || selection.extent <= list->count;
}
