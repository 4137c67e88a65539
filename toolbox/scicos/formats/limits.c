#include "toolbox/scicos/formats/limits.h"

#include "interp/value/list.h"

enum { BYTES_IN_A_VALUE = 8 };

void check_nesting(Interpreter *vm, int depth)
{
    if (depth > MOST_NESTING)
        fail(vm, "it is nested more than %d levels deep, which is the limit.", MOST_NESTING);
}

static void weigh(Interpreter *vm, Value value, int depth, size_t *total)
{
    const Value *items = NULL;
    int count = 0;
    if (is_list(value)) {
        items = value.list->items;
        count = value.list->count;
    } else if (value.type == TYPE_ARRAY && kind_is_boxed(value.array->kind)) {
        items = value.array->items;
        count = value.array->count;
    } else if (value.type == TYPE_ARRAY) {
        *total += value.array->count;
    } else if (value.type == TYPE_STRING) {
        *total += value.string->length / BYTES_IN_A_VALUE;
    }
    if (++*total > MOST_VALUES)
        fail(vm, "it holds more than %d values, which is the limit.", MOST_VALUES);
    check_nesting(vm, depth);
    for (int i = 0; i < count; i++)
        weigh(vm, items[i], depth + 1, total);
}

void check_value_limits(Interpreter *vm, Value value)
{
    size_t total = 0;
    weigh(vm, value, 0, &total);
}
