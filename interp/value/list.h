/* Lists, and the records built on them.
 *
 * A tlist or mlist is a list whose first item is a row of strings: its type's name, then its fields' names.
 * A struct is an Array of KIND_STRUCT. The record_ functions read and write the fields of all three. */
#ifndef INTERP_VALUE_LIST_H
#define INTERP_VALUE_LIST_H

#include "interp/value/array.h"

struct List {
    Object object;
    int count;
    int capacity;
    Value *items; /* owned: write them with store() */
};

/* A list, tlist or mlist. */
static inline bool is_list(Value value)
{
    return value.type >= TYPE_LIST && value.type <= TYPE_MLIST;
}

static inline bool is_typed_list(Value value)
{
    return value.type == TYPE_TLIST || value.type == TYPE_MLIST;
}

static inline Value list_value(List *list)
{
    return object_value(&list->object);
}

/* `type` is TYPE_LIST or one after it. The items start as VOID. */
List *list_new(Interpreter *vm, Type type, int count);
List *list_of(Interpreter *vm, Type type, const Value *items, int count);

/* These change an unshared list. `index` counts from 0. */
void list_append(Interpreter *vm, List *list, Value item);
void list_resize(Interpreter *vm, List *list, int count);
void list_insert(Interpreter *vm, List *list, int index, Value item);
void list_remove(Interpreter *vm, List *list, int index);

/* Sorts an unshared list of strings by their bytes. */
void list_sort_strings(List *list);
bool sorted_list_has(const List *list, Value string);

/* A tlist or mlist. `names` holds its type's name, then its fields' names, then NULL. Fields start as []. */
Value typed_list_new(Interpreter *vm, Type type, const char *const *names);

/* Whether `value` is a tlist or mlist of this type. */
bool is_typed_as(Value value, const char *name);

/* A struct array with no field. */
Array *struct_new(Interpreter *vm, const Shape *shape);

/* A 1x1 one, to fill with record_set. */
Value struct_scalar(Interpreter *vm);

/* Adds a field, [] in every element, to an unshared struct array, and gives its position. */
int struct_add_field(Interpreter *vm, Array *array, Value name);

/* The names of the fields of a tlist, mlist or struct, as strings; 0 for any other value. */
int record_names(Value record, const Value **names);

/* Where `name` is among those names, or -1. */
int record_position(Value record, const char *name);

/* A field of a tlist, an mlist or a 1x1 struct; UNDEFINED when it has none of that name. */
Value record_get(Value record, const char *name);

/* Sets a field of an unshared tlist, mlist or 1x1 struct. A struct gains the field if it lacks it. */
void record_set(Interpreter *vm, Value record, const char *name, Value value);

#endif
