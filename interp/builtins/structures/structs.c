/* Making structs, and asking records for their fields. */
#include "interp/vm/builtin.h"

/* Values given as cell arrays make an array of structs, with their shape. */
static Shape struct_shape(Interpreter *vm, const Call *call)
{
    Shape shape = matrix_shape(call->count > 0, call->count > 0);
    bool is_fixed = false;
    for (int i = 1; i < call->count; i += 2) {
        Value value = call->arguments[i];
        if (kind_of(value) != KIND_CELL || value.array->count == 1)
            continue;
        if (is_fixed && !shape_equal(&shape, &value.array->shape))
            call_fail(vm, call, "the cell arrays must have the same size, but argument %d differs.", i + 1);
        shape = value.array->shape;
        is_fixed = true;
    }
    return shape;
}

static Value make_struct(Interpreter *vm, Call *call)
{
    if (call->count % 2 != 0)
        call_fail(vm, call, "the arguments must come in pairs: a name, then its value.");
    Shape shape = struct_shape(vm, call);
    Array *array = struct_new(vm, &shape);
    Value result = array_value(vm, array);
    for (int i = 0; i < call->count; i += 2) {
        int position = record_position(result, argument_text(vm, call, i));
        if (position < 0)
            position = struct_add_field(vm, array, call->arguments[i]);
        for (int element = 0; element < array->count; element++) {
            Value value = call->arguments[i + 1];
            if (kind_of(value) == KIND_CELL)
                value = value.array->items[value.array->count == 1 ? 0 : element];
            store(vm, &array->items[element].list->items[position], value);
        }
    }
    return result;
}

static Value field_names(Interpreter *vm, Call *call)
{
    const Value *names;
    int count = record_names(call->arguments[0], &names);
    Array *column = array_new(vm, KIND_STRING, count, 1);
    for (int i = 0; i < count; i++)
        store(vm, &column->items[i], names[i]);
    return array_value(vm, column);
}

static Value has_fields(Interpreter *vm, Call *call)
{
    Value record = call->arguments[0];
    if (kind_of(record) != KIND_STRUCT && !is_typed_list(record))
        argument_fail(vm, call, 0, "a struct, a tlist or an mlist");
    const Array *names = argument_strings(vm, call, 1);
    Array *found = array_shaped(vm, KIND_BOOLEAN, &names->shape);
    for (int i = 0; i < names->count; i++)
        found->booleans[i] = record_position(record, array_text(names, i)) >= 0;
    return array_value(vm, found);
}

const Builtin struct_builtins[] = {
    BUILTIN("struct", make_struct, 0, MANY, 1,
            "s = struct(name, value, ...)\n\n"
            "A record with these fields. Values given as cell arrays make an array of structs.\n"
            "Example:\n"
            "motor = struct(\"poles\", 4, \"volts\", 230);\nmotor.hertz = 50"),
    BUILTIN("fieldnames", field_names, 1, 1, 1,
            "names = fieldnames(x)\n\n"
            "The fields of a struct, tlist or mlist, as a column of strings; [] for any other value.\n"
            "Example:\n"
            "fieldnames(struct(\"a\", 1, \"b\", 2))"),
    BUILTIN("isfield", has_fields, 2, 2, 1,
            "yes = isfield(x, names)\n\n"
            "Whether a struct, tlist or mlist has a field of each name.\n"
            "Example:\n"
            "isfield(struct(\"a\", 1), [\"a\" \"b\"])"),
    {0},
};
