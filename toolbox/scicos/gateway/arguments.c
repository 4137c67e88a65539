#include "toolbox/scicos/gateway/arguments.h"

#include "toolbox/scicos/structures/structures.h"

Value argument_diagram(Interpreter *vm, const Call *call, int position)
{
    Value value = argument(vm, call, position);
    if (structure_of(value) != STRUCTURE_DIAGRAM && value.type != TYPE_LIST)
        argument_fail(vm, call, position, "a diagram");
    return structure_modernize(vm, STRUCTURE_DIAGRAM, value);
}

Value argument_optional_struct(Interpreter *vm, const Call *call, int position)
{
    if (!has_argument(call, position))
        return UNDEFINED;
    Value value = call->arguments[position];
    if (is_empty_matrix(value) || (kind_of(value) == KIND_STRUCT && value.array->count == 0))
        return UNDEFINED;
    if (!is_scalar_struct(value))
        argument_fail(vm, call, position, "a struct");
    return value;
}
