/* Keeps a compilation when only the values of parameters and first states have changed. */
#include "toolbox/scicos/gateway/simulation/batch.h"
#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/structures/structures.h"

/* A field of a model, and the stack in `cpr` that it is a part of. */
typedef struct {
    int position, record;
    const char *stack, *starts;
} Stacked;

static const Stacked stacked_fields[] = {
    {MODEL_STATE, CPR_STATE, "x", "xptr"},     {MODEL_DSTATE, CPR_STATE, "z", "zptr"},
    {MODEL_ODSTATE, CPR_STATE, "oz", "ozptr"}, {MODEL_RPAR, CPR_SIM, "rpar", "rpptr"},
    {MODEL_IPAR, CPR_SIM, "ipar", "ipptr"},    {MODEL_OPAR, CPR_SIM, "opar", "opptr"},
};

/* NULL for a field that is not stacked. */
static const Stacked *stacked_field_at(int position)
{
    for (size_t i = 0; i < sizeof stacked_fields / sizeof *stacked_fields; i++)
        if (stacked_fields[i].position == position)
            return &stacked_fields[i];
    return NULL;
}

/* The stack, made safe to change; NULL when `cpr` has none. */
static Value *open_stack(Interpreter *vm, Value cpr, const Stacked *field)
{
    Value *record = &cpr.list->items[field->record];
    int position = is_typed_list(*record) ? record_position(*record, field->stack) : -1;
    if (position < 0 || position + 1 >= record->list->count)
        return NULL;
    make_unshared(vm, record);
    Value *stack = &record->list->items[position + 1];
    if (stack->type == TYPE_ARRAY || stack->type == TYPE_LIST)
        make_unshared(vm, stack);
    return stack;
}

static bool patch_stack(Interpreter *vm, Value cpr, const Stacked *field, int block, Value value)
{
    Value starts = record_get(field_at(cpr, CPR_SIM), field->starts);
    double first = real_at(starts, block, 0) - 1, end = real_at(starts, block + 1, 0) - 1;
    Value *stack = open_stack(vm, cpr, field);
    if (!stack || !(first >= 0))
        return false;
    if (stack->type == TYPE_LIST) {
        if (value.type != TYPE_LIST || first + value.list->count != end || end > stack->list->count)
            return false;
        for (int i = 0; i < value.list->count; i++)
            store(vm, &stack->list->items[(int)first + i], value.list->items[i]);
        return true;
    }
    TypedMatrix format = signal_format(value);
    if (format.type != SCSREAL_N || format.columns != 1 || kind_of(*stack) != KIND_REAL ||
        first + format.rows != end || end > element_count(*stack))
        return false;
    double *reals = stack->type == TYPE_NUMBER ? &stack->number : stack->array->reals;
    return signal_assign(real_column(reals + (int)first, format.rows), value);
}

/* The compiler reads the parameters of the blocks that it removes, such as ports and tags, or replaces. */
static bool is_compiled_as_it_is(Interpreter *vm, Value cpr, Value model, double number)
{
    Value functions = record_get(field_at(cpr, CPR_SIM), "funs");
    if (functions.type != TYPE_LIST || !(number >= 1 && number <= functions.list->count))
        return false;
    return values_equal(vm, model_function(model), functions.list->items[(int)number - 1]);
}

static bool patch_model(Interpreter *vm, Value cpr, Value model, Value earlier, double number)
{
    if (model.list->count != earlier.list->count)
        return false;
    for (int position = MODEL_SIM; position < model.list->count; position++) {
        Value value = field_at(model, position);
        if (values_equal(vm, value, field_at(earlier, position)))
            continue;
        const Stacked *field = stacked_field_at(position);
        /* A matrix of parameters is also kept whole, beside the stack. */
        bool was_matrix = signal_format(field_at(earlier, position)).columns > 1;
        if (!field || was_matrix || !is_compiled_as_it_is(vm, cpr, model, number) ||
            !patch_stack(vm, cpr, field, (int)number - 1, value))
            return false;
    }
    return true;
}

static bool patch_diagram(Interpreter *vm, Value cpr, Value diagram, Value earlier, Value cor);

static bool patch_object(Interpreter *vm, Value cpr, Value object, Value earlier, Value cor)
{
    if (structure_of(object) == STRUCTURE_LINK && structure_of(earlier) == STRUCTURE_LINK)
        return values_equal(vm, field_at(object, LINK_FROM), field_at(earlier, LINK_FROM)) &&
               values_equal(vm, field_at(object, LINK_TO), field_at(earlier, LINK_TO)) &&
               real_at(field_at(object, LINK_CT), 1, 0) == real_at(field_at(earlier, LINK_CT), 1, 0);
    if (structure_of(object) == STRUCTURE_TEXT && structure_of(earlier) == STRUCTURE_TEXT)
        return true;
    if (structure_of(object) != STRUCTURE_BLOCK || structure_of(earlier) != STRUCTURE_BLOCK)
        return values_equal(vm, object, earlier);
    Value inner = block_diagram(object), earlier_inner = block_diagram(earlier);
    if (is_defined(inner) && is_defined(earlier_inner))
        return patch_diagram(vm, cpr, inner, earlier_inner, cor);
    return patch_model(vm, cpr, field_at(object, BLOCK_MODEL), field_at(earlier, BLOCK_MODEL),
                       real_at(cor, 0, 0));
}

static bool patch_diagram(Interpreter *vm, Value cpr, Value diagram, Value earlier, Value cor)
{
    check_depth(vm);
    const List *objects = diagram_objects(diagram), *others = diagram_objects(earlier);
    if (cor.type != TYPE_LIST || objects->count != others->count || objects->count != cor.list->count)
        return false;
    for (int i = 0; i < objects->count; i++)
        if (!patch_object(vm, cpr, objects->items[i], others->items[i], cor.list->items[i]))
            return false;
    return true;
}

Value reuse_compilation(Interpreter *vm, Value diagram, Value earlier_diagram, Value earlier_cpr)
{
    if (structure_of(earlier_diagram) != STRUCTURE_DIAGRAM)
        return UNDEFINED;
    Value earlier = structure_modernize(vm, STRUCTURE_DIAGRAM, earlier_diagram);
    Value cpr = structure_copy(vm, earlier_cpr);
    return patch_diagram(vm, cpr, diagram, earlier, field_at(cpr, CPR_COR)) ? cpr : UNDEFINED;
}
