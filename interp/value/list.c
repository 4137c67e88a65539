#include "interp/value/list.h"

#include "interp/value/heap.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* So many items follow the List in the same block. */
enum { MOST_INLINE_ITEMS = 28 };

static void reserve(Interpreter *vm, List *list, int count)
{
    if (count <= list->capacity)
        return;
    if (count >= INT_MAX / 2)
        fail(vm, "A list cannot hold %d items.", count);
    int geometric = list->count + list->count / 2 + 4;
    int capacity = geometric > count ? geometric : count;
    bool was_inline = (void *)list->items == list + 1;
    Value *items = heap_resize(vm, was_inline ? NULL : list->items, capacity, sizeof *items);
    if (was_inline)
        memcpy(items, list->items, list->count * sizeof *items);
    list->items = items;
    list->capacity = capacity;
}

void list_resize(Interpreter *vm, List *list, int count)
{
    if (count < 0)
        fail(vm, "A list cannot hold %d items.", count);
    reserve(vm, list, count);
    while (list->count > count)
        release(vm, list->items[--list->count]);
    while (list->count < count)
        list->items[list->count++] = VOID;
}

List *list_new(Interpreter *vm, Type type, int count)
{
    int capacity = count >= 0 && count <= MOST_INLINE_ITEMS ? count : 0;
    List *list = object_new(vm, type, sizeof *list + capacity * sizeof(Value));
    list->count = 0;
    list->capacity = capacity;
    list->items = (Value *)(list + 1);
    list_resize(vm, list, count);
    return list;
}

List *list_of(Interpreter *vm, Type type, const Value *items, int count)
{
    List *list = list_new(vm, type, count);
    for (int i = 0; i < count; i++)
        list->items[i] = retain(items[i]);
    return list;
}

void list_append(Interpreter *vm, List *list, Value item)
{
    reserve(vm, list, list->count + 1);
    list->items[list->count++] = retain(item);
}

void list_insert(Interpreter *vm, List *list, int index, Value item)
{
    reserve(vm, list, list->count + 1);
    memmove(list->items + index + 1, list->items + index, (list->count++ - index) * sizeof(Value));
    list->items[index] = retain(item);
}

void list_remove(Interpreter *vm, List *list, int index)
{
    Value item = list->items[index];
    memmove(list->items + index, list->items + index + 1, (--list->count - index) * sizeof(Value));
    release(vm, item);
}

static int compare_strings(const void *a, const void *b)
{
    return strcmp(((const Value *)a)->string->text, ((const Value *)b)->string->text);
}

void list_sort_strings(List *list)
{
    qsort(list->items, list->count, sizeof(Value), compare_strings);
}

bool sorted_list_has(const List *list, Value string)
{
    return list->count > 0 && bsearch(&string, list->items, list->count, sizeof string, compare_strings);
}

void make_unshared(Interpreter *vm, Value *place)
{
    if (!is_counted(*place) || place->object->references == 1)
        return;
    size_t mark = temporaries_mark(vm);
    if (place->type == TYPE_ARRAY)
        store(vm, place, object_value(&array_copy(vm, place->array)->object));
    else if (place->type >= TYPE_LIST)
        store(vm, place, list_value(list_of(vm, place->type, place->list->items, place->list->count)));
    temporaries_drop(vm, mark);
}

Value typed_list_new(Interpreter *vm, Type type, const char *const *names)
{
    int count = 0;
    while (names[count])
        count++;
    Array *header = array_new(vm, KIND_STRING, 1, count);
    List *list = list_new(vm, type, count);
    for (int i = 0; i < count; i++) {
        array_set_text(vm, header, i, names[i]);
        store(vm, &list->items[i], empty_matrix(vm));
    }
    store(vm, &list->items[0], array_value(vm, header));
    return list_value(list);
}

bool is_typed_as(Value value, const char *name)
{
    return is_typed_list(value) && strcmp(overload_code(value), name) == 0;
}

Array *struct_new(Interpreter *vm, const Shape *shape)
{
    return array_shaped(vm, KIND_STRUCT, shape);
}

Value struct_scalar(Interpreter *vm)
{
    return array_value(vm, array_new(vm, KIND_STRUCT, 1, 1));
}

int struct_add_field(Interpreter *vm, Array *array, Value name)
{
    for (int i = 0; i < array->count; i++) {
        make_unshared(vm, &array->items[i]);
        list_append(vm, array->items[i].list, empty_matrix(vm));
    }
    make_unshared(vm, &array->label);
    list_append(vm, array->label.list, name);
    return array->label.list->count - 1;
}

int record_names(Value record, const Value **names)
{
    *names = NULL;
    if (kind_of(record) == KIND_STRUCT) {
        *names = record.array->label.list->items;
        return record.array->label.list->count;
    }
    if (!is_typed_list(record) || record.list->count == 0)
        return 0;
    Value header = record.list->items[0];
    if (header.type != TYPE_ARRAY || header.array->kind != KIND_STRING)
        return 0;
    *names = header.array->items + 1;
    return header.array->count - 1;
}

int record_position(Value record, const char *name)
{
    const Value *names;
    int count = record_names(record, &names);
    for (int i = 0; i < count; i++) {
        const char *candidate = names[i].string->text;
        if (candidate[0] == name[0] && strcmp(candidate, name) == 0)
            return i;
    }
    return -1;
}

Value record_get(Value record, const char *name)
{
    int position = record_position(record, name);
    if (position < 0)
        return UNDEFINED;
    if (record.type == TYPE_ARRAY)
        return record.array->count == 1 ? record.array->items[0].list->items[position] : UNDEFINED;
    if (position + 1 >= record.list->count || record.list->items[position + 1].type == TYPE_VOID)
        return UNDEFINED;
    return record.list->items[position + 1];
}

void record_set(Interpreter *vm, Value record, const char *name, Value value)
{
    int position = record_position(record, name);
    if (kind_of(record) == KIND_STRUCT && record.array->count == 1) {
        if (position < 0)
            position = struct_add_field(vm, record.array, string_value(vm, name));
        make_unshared(vm, &record.array->items[0]);
        store(vm, &record.array->items[0].list->items[position], value);
        return;
    }
    if (position < 0 || !is_typed_list(record))
        fail(vm, "There is no field %s in %s.", name, describe(vm, record));
    if (position + 1 >= record.list->count)
        list_resize(vm, record.list, position + 2);
    store(vm, &record.list->items[position + 1], value);
}
