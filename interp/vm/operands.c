/* The rare cases of reading and writing registers. */
#include "interp/vm/instructions.h"

static Value single_value(Interpreter *vm, Value value)
{
    if (value.type == TYPE_SPREAD && value.list->count == 1)
        return value.list->items[0];
    if (value.type == TYPE_SPREAD)
        fail(vm, "One value is needed here, but the extraction gives %d.", value.list->count);
    if (!is_defined(value))
        fail(vm, "A value is needed here, but the function gives no result.");
    return value;
}

Value unusual_operand(Interpreter *vm, Frame *frame, int place)
{
    if (is_temporary(frame, place))
        return single_value(vm, frame->registers[place]);
    Symbol *symbol = frame->function->variables[place];

    /* A user's function may fall back on its caller's variable for a missing argument. Ours never do. */
    if (frame->function->is_library && place < frame->function->input_count &&
        !is_defined(frame->registers[place]))
        fail(vm, "%s: argument %d is missing.", function_name(frame->function), place + 1);
    return required_value(vm, symbol);
}

/* Assigning null(), or a list's hole, clears the variable. */
void deliver_unusual(Interpreter *vm, Frame *frame, int place, Value owned)
{
    Value value = single_value(vm, disown(vm, owned));
    if (value.type == TYPE_NULL || value.type == TYPE_VOID)
        clear_register(vm, &frame->registers[place]);
    else
        store(vm, value_place(&frame->registers[place]), value);
    temporaries_drop(vm, frame->mark);
}

const Value *open_spreads(Interpreter *vm, const Value *values, int *count)
{
    if (are_plain(values, *count))
        return values;
    List *flat = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < *count; i++) {
        if (values[i].type == TYPE_SPREAD) {
            for (int j = 0; j < values[i].list->count; j++)
                list_append(vm, flat, values[i].list->items[j]);
        } else if (is_defined(values[i])) {
            list_append(vm, flat, values[i]);
        }
    }
    *count = flat->count;
    return flat->items;
}
