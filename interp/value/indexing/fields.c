/* Fields of struct arrays. */
#include "interp/value/indexing/rules.h"

int field_position(const Array *array, Value name)
{
    const List *names = array->label.list;
    for (int i = 0; i < names->count; i++)
        if (string_equal(names->items[i].string, name.string))
            return i;
    return -1;
}

/* The field of several elements comes as a list. */
static Value extract_field(Interpreter *vm, const Array *array, Value name)
{
    int position = field_position(array, name);
    if (position < 0)
        fail(vm, "Unknown field: %s.", name.string->text);
    if (array->count == 1)
        return hold(vm, array->items[0].list->items[position]);
    List *values = list_new(vm, TYPE_LIST, array->count);
    for (int i = 0; i < array->count; i++)
        store(vm, &values->items[i], array->items[i].list->items[position]);
    return list_value(values);
}

Value extract_fields(Interpreter *vm, Value base, Value names)
{
    if (names.type == TYPE_STRING)
        return extract_field(vm, base.array, names);
    List *values = list_new(vm, TYPE_SPREAD, names.array->count);
    for (int i = 0; i < values->count; i++)
        store(vm, &values->items[i], extract_field(vm, base.array, names.array->items[i]));
    return list_value(values);
}

static void remove_field(Interpreter *vm, Value *target, int position)
{
    make_unshared(vm, target);
    Array *array = target->array;
    make_unshared(vm, &array->label);
    list_remove(vm, array->label.list, position);
    for (int i = 0; i < array->count; i++) {
        make_unshared(vm, &array->items[i]);
        list_remove(vm, array->items[i].list, position);
    }
}

void insert_field(Interpreter *vm, Value *target, Value name, Value source)
{
    bool is_struct = kind_of(*target) == KIND_STRUCT;
    int position = is_struct ? field_position(target->array, name) : -1;
    if (source.type == TYPE_NULL) {
        if (position >= 0)
            remove_field(vm, target, position);
        return;
    }
    if (is_counted(source) && is_counted(*target) && source.object == target->object)
        hold(vm, source);
    Shape single = matrix_shape(1, 1);
    if (!is_struct)
        store(vm, target, struct_scalar(vm));
    else if (target->array->count == 0)
        store(vm, target, array_value(vm, array_like(vm, target->array, &single)));
    else
        make_unshared(vm, target);
    Array *array = target->array;
    if (position < 0)
        position = struct_add_field(vm, array, name);
    for (int i = 0; i < array->count; i++) {
        make_unshared(vm, &array->items[i]);
        store(vm, &array->items[i].list->items[position], source);
    }
}

static bool has_fields_of(const Array *array, const Array *model)
{
    const List *names = model->label.list;
    for (int i = 0; i < names->count; i++) {
        if (field_position(array, names->items[i]) < 0)
            return false;
    }
    return true;
}

bool struct_fields_match(const Array *a, const Array *b)
{
    return has_fields_of(a, b) && has_fields_of(b, a);
}

Array *struct_with_fields_of(Interpreter *vm, const Array *source, const Array *model)
{
    Array *result = array_like(vm, model, &source->shape);
    const List *names = source->label.list;
    for (int field = 0; field < names->count; field++) {
        int position = field_position(model, names->items[field]);
        for (int i = 0; i < source->count; i++) {
            make_unshared(vm, &result->items[i]);
            store(vm, &result->items[i].list->items[position], source->items[i].list->items[field]);
        }
    }
    return result;
}

Array *struct_with_union(Interpreter *vm, Array *array, const Array *source)
{
    Array *result = array;
    const List *names = source->label.list;
    for (int i = 0; i < names->count; i++) {
        if (field_position(array, names->items[i]) >= 0)
            continue;
        if (result == array)
            result = array_copy(vm, array);
        struct_add_field(vm, result, names->items[i]);
    }
    return result;
}
