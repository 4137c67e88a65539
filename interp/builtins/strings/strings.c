#include "interp/builtins/strings/strings.h"

#include "interp/builtins/strings/characters.h"
#include "routines/utf8.h"

#include <string.h>

String *argument_string(Interpreter *vm, const Call *call, int position)
{
    Value value = argument(vm, call, position);
    if (value.type != TYPE_STRING)
        argument_fail(vm, call, position, "a string");
    return value.string;
}

bool argument_flag(Interpreter *vm, const Call *call, int position, const char *word)
{
    if (!has_argument(call, position))
        return false;
    const char initial[] = {word[0], '\0'};
    argument_choice(vm, call, position, (const char *const[]){initial, word, NULL});
    return true;
}

static void set_element(Interpreter *vm, Array *array, int index, Value value)
{
    if (array->kind == KIND_REAL)
        array->reals[index] = value.number;
    else if (array->kind == KIND_BOOLEAN)
        array->booleans[index] = value.boolean;
    else
        store(vm, &array->items[index], value);
}

Value map_strings(Interpreter *vm, const Call *call, Kind kind, StringMap map, const void *context)
{
    if (call->arguments[0].type == TYPE_STRING)
        return map(vm, call->arguments[0].string, 0, context);
    Array *strings = argument_strings(vm, call, 0);
    Array *result = array_shaped(vm, kind, &strings->shape);
    size_t mark = temporaries_mark(vm);
    for (int i = 0; i < strings->count; i++) {
        set_element(vm, result, i, map(vm, strings->items[i].string, i, context));
        temporaries_drop(vm, mark);
    }
    return array_value(vm, result);
}

Array *pair_with_first(Interpreter *vm, const Call *call, int position, Array *partner)
{
    if (partner->count != 1 && !shape_equal(&partner->shape, &argument_strings(vm, call, 0)->shape))
        argument_fail(vm, call, position, "a scalar, or of the size of argument 1");
    return partner;
}

List *collection_new(Interpreter *vm)
{
    return list_new(vm, TYPE_LIST, 0);
}

void collect_slice(Interpreter *vm, List *collection, const char *text, size_t length)
{
    list_append(vm, collection, string_slice(vm, text, length));
}

void collect_numbers(Interpreter *vm, List *collection, const double *numbers, int count)
{
    for (int i = 0; i < count; i++)
        list_append(vm, collection, number_value(numbers[i]));
}

Value collected_rows(Interpreter *vm, const List *collection, int columns)
{
    if (collection->count == 0)
        return empty_matrix(vm);
    int rows = collection->count / columns;
    Array *result = array_new(vm, kind_of(collection->items[0]), rows, columns);
    for (int i = 0; i < result->count; i++)
        set_element(vm, result, i / columns + i % columns * rows, collection->items[i]);
    return array_value(vm, result);
}

Value collected_row(Interpreter *vm, const List *collection)
{
    return collected_rows(vm, collection, collection->count);
}

Value collected_column(Interpreter *vm, const List *collection)
{
    return collected_rows(vm, collection, 1);
}

Value split_terminated(Interpreter *vm, const char *text, size_t length, char terminator)
{
    List *pieces = collection_new(vm);
    for (size_t start = 0; start < length;) {
        const char *found = memchr(text + start, terminator, length - start);
        size_t end = found ? (size_t)(found - text) : length;
        collect_slice(vm, pieces, text + start, end - start);
        start = end + 1;
    }
    return collected_column(vm, pieces);
}

Value string_from_bytes(Interpreter *vm, const char *bytes, size_t length)
{
    Value string = string_slice(vm, bytes, strnlen(bytes, length));
    length = string.string->length;
    if (utf8_valid_prefix(bytes, length) == length)
        return string;
    return characters_value(vm, characters_of(vm, string.string));
}
