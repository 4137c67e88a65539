#include "toolbox/scicos/structures/fields.h"

Value with_field_at(Interpreter *vm, Value record, int position, Value value)
{
    Value copy = structure_copy(vm, record);
    set_field_at(vm, copy, position, value);
    return copy;
}

int element_count(Value value)
{
    return value.type == TYPE_ARRAY ? value.array->count : kind_of(value) != KIND_NONE;
}

double real_at(Value value, int index, double otherwise)
{
    if (!kind_is_numeric(kind_of(value)) || index < 0 || index >= element_count(value))
        return otherwise;
    if (value.type == TYPE_ARRAY)
        return array_real(value.array, index);
    return value.type == TYPE_NUMBER ? value.number : (double)value.boolean;
}

const char *text_at(Value value, int index)
{
    if (kind_of(value) != KIND_STRING || index < 0 || index >= element_count(value))
        return "";
    return value.type == TYPE_ARRAY ? array_text(value.array, index) : value.string->text;
}

Value constant_column(Interpreter *vm, int count, double number)
{
    Array *column = array_new(vm, KIND_REAL, count, 1);
    for (int i = 0; i < count; i++)
        column->reals[i] = number;
    return array_value(vm, column);
}

Value column_of_strings(Interpreter *vm, const List *items)
{
    Array *column = array_new(vm, KIND_STRING, items->count, 1);
    for (int i = 0; i < items->count; i++) {
        if (items->items[i].type == TYPE_STRING)
            store(vm, &column->items[i], items->items[i]);
    }
    return array_value(vm, column);
}
