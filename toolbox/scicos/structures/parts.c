/* Reaching into modern blocks and models. */
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

Value block_diagram(Value block)
{
    Value inside = block_model_field(block, MODEL_RPAR);
    return is_typed_list(inside) && structure_of(inside) == STRUCTURE_DIAGRAM ? inside : UNDEFINED;
}

Value with_block_diagram(Interpreter *vm, Value block, Value diagram)
{
    return with_field_at(vm, block, BLOCK_MODEL,
                         with_field_at(vm, field_at(block, BLOCK_MODEL), MODEL_RPAR, diagram));
}

Value with_block_exprs(Interpreter *vm, Value block, Value exprs)
{
    Value graphics = with_field_at(vm, field_at(block, BLOCK_GRAPHICS), GRAPHICS_EXPRS, exprs);
    return with_field_at(vm, block, BLOCK_GRAPHICS, graphics);
}

bool is_super_block(Value block)
{
    return strcmp(block_gui(block), "SUPER_f") == 0 || strcmp(block_gui(block), "DSUPER") == 0;
}

bool diagram_has_block(Interpreter *vm, Value diagram, BlockTest *test, const void *context)
{
    check_depth(vm);
    const List *objects = diagram_objects(diagram);
    for (int i = 0; i < objects->count; i++) {
        Value block = objects->items[i];
        if (structure_of(block) != STRUCTURE_BLOCK)
            continue;
        Value inside = block_diagram(block);
        if (test(vm, block, context) || (is_defined(inside) && diagram_has_block(vm, inside, test, context)))
            return true;
    }
    return false;
}

Value model_function(Value model)
{
    Value sim = field_at(model, MODEL_SIM);
    return sim.type == TYPE_LIST && sim.list->count > 0 ? field_at(sim, 0) : sim;
}

void model_set_function(Interpreter *vm, Value model, const char *name, double type)
{
    Value sim[] = {string_value(vm, name), number_value(type)};
    set_field_at(vm, model, MODEL_SIM, type == 0 ? sim[0] : list_value(list_of(vm, TYPE_LIST, sim, 2)));
}

void model_set_dependence(Interpreter *vm, Value model, bool on_inputs, bool on_time)
{
    set_field_at(vm, model, MODEL_DEP_UT, matrix_value(vm, KIND_BOOLEAN, 1, 2, (bool[]){on_inputs, on_time}));
}
