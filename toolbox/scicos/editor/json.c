#include "toolbox/scicos/editor/json.h"

#include "routines/lazy.h"
#include "routines/utf8.h"

#include <jansson.h>
#include <math.h>
#include <string.h>

/* The type of what object_of makes. No script can hold a value of it. */
#define TYPE_MEMBERS TYPE_SPREAD

#define JSON(function) LAZY(LIBRARY_JANSSON, function)

static void free_tree(void *tree)
{
    JSON(json_delete)(tree);
}

/* Reading. */

static Value value_of(Interpreter *vm, json_t *node);

static Value array_value_of(Interpreter *vm, const json_t *node)
{
    int count = (int)JSON(json_array_size)(node), numbers = 0, strings = 0;
    List *items = list_new(vm, TYPE_LIST, count);
    for (int i = 0; i < count; i++) {
        store(vm, &items->items[i], value_of(vm, JSON(json_array_get)(node, i)));
        numbers += items->items[i].type == TYPE_NUMBER;
        strings += items->items[i].type == TYPE_STRING;
    }
    if (numbers < count && strings < count)
        return list_value(items);
    Array *matrix =
        numbers == count ? array_new(vm, KIND_REAL, 1, count) : array_new(vm, KIND_STRING, count, 1);
    for (int i = 0; i < count; i++) {
        if (numbers == count)
            matrix->reals[i] = items->items[i].number;
        else
            store(vm, &matrix->items[i], items->items[i]);
    }
    return array_value(vm, matrix);
}

static Value value_of(Interpreter *vm, json_t *node)
{
    check_depth(vm);
    if (json_is_number(node))
        return number_value(JSON(json_number_value)(node));
    if (json_is_boolean(node))
        return boolean_value(json_is_true(node));
    if (json_is_string(node))
        return string_value(vm, JSON(json_string_value)(node));
    if (json_is_array(node))
        return array_value_of(vm, node);
    if (!json_is_object(node))
        return empty_matrix(vm);
    Value record = struct_scalar(vm);
    for (void *at = JSON(json_object_iter)(node); at; at = JSON(json_object_iter_next)(node, at))
        record_set(vm, record, JSON(json_object_iter_key)(at),
                   value_of(vm, JSON(json_object_iter_value)(at)));
    return record;
}

Value json_read(Interpreter *vm, const char *bytes, size_t length)
{
    json_error_t error;
    json_t *tree = JSON(json_loadb)(bytes, length, JSON_DECODE_INT_AS_REAL, &error);
    if (!tree)
        fail(vm, "The request is not JSON: %s.", error.text);
    guard(vm, tree, free_tree);
    return value_of(vm, tree);
}

/* Writing. Nothing here fails, so the tree needs no guard while it grows. */

enum { DEEPEST = 32 };

/* JSON holds only Unicode, so a stray byte becomes a question mark. */
static json_t *string_node(const String *string)
{
    char *copy = strdup(string->text);
    if (!copy)
        return NULL;
    size_t length = strlen(copy);
    for (size_t at = 0; (at += utf8_valid_prefix(copy + at, length - at)) < length;)
        copy[at] = '?';
    json_t *node = JSON(json_stringn_nocheck)(copy, length);
    free(copy);
    return node;
}

static json_t *number_node(double number)
{
    return isfinite(number) ? JSON(json_real)(number) : JSON(json_null)();
}

static json_t *node_of(Value value, int depth);

static json_t *members_node(const List *members, int depth)
{
    json_t *node = JSON(json_object)();
    for (int i = 0; i < members->count; i += 2)
        JSON(json_object_set_new)
    (node, members->items[i].string->text, node_of(members->items[i + 1], depth));
    return node;
}

static json_t *record_node(Value record, int depth)
{
    json_t *node = JSON(json_object)();
    const Value *names;
    int count = record_names(record, &names);
    for (int i = 0; i < count; i++) {
        const char *name = names[i].string->text;
        JSON(json_object_set_new)(node, name, node_of(record_get(record, name), depth));
    }
    return node;
}

static json_t *items_node(const Value *items, int count, int depth)
{
    json_t *node = JSON(json_array)();
    for (int i = 0; i < count; i++)
        JSON(json_array_append_new)(node, node_of(items[i], depth));
    return node;
}

static json_t *reals_node(const Array *array)
{
    json_t *node = JSON(json_array)();
    for (int i = 0; i < array->count; i++)
        JSON(json_array_append_new)(node, number_node(array->reals[i]));
    return node;
}

static json_t *node_of(Value value, int depth)
{
    if (value.type == TYPE_NUMBER)
        return number_node(value.number);
    if (value.type == TYPE_BOOLEAN)
        return value.boolean ? JSON(json_true)() : JSON(json_false)();
    if (value.type == TYPE_STRING)
        return string_node(value.string);
    if (depth >= DEEPEST)
        return JSON(json_null)();
    if (value.type == TYPE_MEMBERS)
        return members_node(value.list, depth + 1);
    if (value.type == TYPE_LIST)
        return items_node(value.list->items, value.list->count, depth + 1);
    if (kind_of(value) == KIND_REAL)
        return reals_node(value.array);
    if (kind_of(value) == KIND_STRING)
        return items_node(value.array->items, value.array->count, depth + 1);
    if (kind_of(value) == KIND_STRUCT && value.array->count == 1)
        return record_node(value, depth + 1);
    return JSON(json_null)();
}

char *json_write(Interpreter *vm, Value value)
{
    json_t *tree = node_of(value, 0);
    char *text = tree ? JSON(json_dumps)(tree, JSON_COMPACT | JSON_REAL_PRECISION(15)) : NULL;
    if (tree)
        free_tree(tree);
    if (!text)
        fail(vm, "There is not enough memory for the answer.");
    return text;
}

/* Names and values in turn, which is much quicker to make than a struct. Only json_write reads it. */
Value object_of(Interpreter *vm, const Member *members, int count)
{
    List *object = list_new(vm, TYPE_MEMBERS, 0);
    for (int i = 0; i < count; i++) {
        if (!is_defined(members[i].value))
            continue;
        list_append(vm, object, string_value(vm, members[i].name));
        list_append(vm, object, members[i].value);
    }
    return list_value(object);
}

Value numbers_of(Interpreter *vm, const double *numbers, int count)
{
    if (count == 1)
        return list_value(list_of(vm, TYPE_LIST, (Value[]){number_value(numbers[0])}, 1));
    return count ? matrix_value(vm, KIND_REAL, 1, count, numbers) : empty_matrix(vm);
}
