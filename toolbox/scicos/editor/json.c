#include "toolbox/scicos/editor/json.h"

#include "interp/value/text.h"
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
    Shape shape = matrix_shape(1, 1);
    Value record = array_value(vm, struct_new(vm, &shape));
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
    size_t length = string->length;
    char *copy = strndup(string->text, length);
    if (!copy)
        return NULL;
    length = strlen(copy);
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

static json_t *object_node(Value value, int depth)
{
    json_t *node = JSON(json_object)();
    const Value *names;
    int count = value.type == TYPE_MEMBERS ? value.list->count / 2 : record_names(value, &names);
    for (int i = 0; i < count; i++) {
        const char *name = (value.type == TYPE_MEMBERS ? value.list->items[2 * i] : names[i]).string->text;
        Value member = value.type == TYPE_MEMBERS ? value.list->items[2 * i + 1] : record_get(value, name);
        JSON(json_object_set_new)(node, name, node_of(member, depth + 1));
    }
    return node;
}

static json_t *node_of(Value value, int depth)
{
    Kind kind = kind_of(value);
    if (value.type == TYPE_NUMBER)
        return number_node(value.number);
    if (value.type == TYPE_BOOLEAN)
        return value.boolean ? JSON(json_true)() : JSON(json_false)();
    if (value.type == TYPE_STRING)
        return string_node(value.string);
    if (depth < DEEPEST && (value.type == TYPE_MEMBERS || (kind == KIND_STRUCT && value.array->count == 1)))
        return object_node(value, depth);
    if (depth >= DEEPEST || (value.type != TYPE_LIST && kind != KIND_REAL && kind != KIND_STRING))
        return JSON(json_null)();
    json_t *node = JSON(json_array)();
    int count = value.type == TYPE_LIST ? value.list->count : value.array->count;
    for (int i = 0; i < count; i++) {
        const Value *items = value.type == TYPE_LIST ? value.list->items : value.array->items;
        json_t *item = kind == KIND_REAL ? number_node(value.array->reals[i]) : node_of(items[i], depth + 1);
        JSON(json_array_append_new)(node, item);
    }
    return node;
}

char *json_write(Interpreter *vm, Value value)
{
    json_t *tree = node_of(value, 0);
    char *text = tree ? JSON(json_dumps)(tree, JSON_COMPACT | JSON_REAL_PRECISION(12)) : NULL;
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
