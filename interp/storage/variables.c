/* The variables of a binary file, by name. */
#include "interp/storage/binary.h"
#include "interp/value/list.h"

Variables variables_new(Interpreter *vm)
{
    return (Variables){list_new(vm, TYPE_LIST, 0), list_new(vm, TYPE_LIST, 0), 0};
}

void variables_add(Interpreter *vm, Variables *variables, const char *name, Value value)
{
    list_append(vm, variables->names, string_value(vm, name));
    list_append(vm, variables->values, value);
}

Value variables_get(const Variables *variables, const char *name)
{
    for (int i = variables->names->count - 1; i >= 0; i--) {
        if (string_is(variables->names->items[i], name))
            return variables->values->items[i];
    }
    return UNDEFINED;
}
