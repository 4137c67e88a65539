/* The fields of `cpr` in which the blocks' vectors are stacked. */
#include "toolbox/scicos/gateway/cpr/writer.h"
#include "toolbox/scicos/gateway/diagram.h"

#include <limits.h>

Array *cpr_column(const CprWriter *writer, double count)
{
    if (count > INT_MAX)
        fail(writer->vm, "The diagram has more states or parameters than a vector can hold.");
    return array_new(writer->vm, KIND_REAL, (int)count, 1);
}

double cpr_set_pointers(const CprWriter *writer, const char *name, Array *counts)
{
    counts->reals[0] = 1;
    for (int i = 1; i < counts->count; i++)
        counts->reals[i] += counts->reals[i - 1];
    cpr_set(writer, writer->sim, name, counts);
    return counts->reals[counts->count - 1] - 1;
}

/* What each block contributes to the stacked fields. */

Value origin_field(const CompiledBlock *block, int position)
{
    Value model = model_origin(block->model);
    return is_defined(model) ? field_at(model, position) : UNDEFINED;
}

static bool is_implicit(const CompiledBlock *block)
{
    return is_implicit_type(block->model->function_type);
}

static Reals states_of(const CompiledBlock *block)
{
    Reals state = block->model->state;
    if (is_implicit(block))
        state.count /= 2;
    return state;
}

static Reals discrete_states_of(const CompiledBlock *block)
{
    return block->model->discrete_state;
}

static Reals real_parameters_of(const CompiledBlock *block)
{
    return block->model->real_parameters;
}

static Reals integer_parameters_of(const CompiledBlock *block)
{
    return block->model->integer_parameters;
}

static Integers inputs_of(const CompiledBlock *block)
{
    return block->inputs;
}

static Integers outputs_of(const CompiledBlock *block)
{
    return block->outputs;
}

static int surfaces_of(const CompiledBlock *block)
{
    return block->surface_count;
}

static int modes_of(const CompiledBlock *block)
{
    return block->mode_count;
}

/* Stacking. */

static void stack_counts(const CprWriter *writer, const char *name, int (*count_of)(const CompiledBlock *))
{
    Array *counts = cpr_column(writer, writer->block_count + 1);
    for (int i = 0; i < writer->block_count; i++)
        counts->reals[i + 1] = count_of(&writer->compiled->blocks.items[i]);
    cpr_set_pointers(writer, name, counts);
}

static Array *stack_reals(const CprWriter *writer, const char *pointers,
                          Reals (*part_of)(const CompiledBlock *))
{
    Array *counts = cpr_column(writer, writer->block_count + 1);
    for (int i = 0; i < writer->block_count; i++)
        counts->reals[i + 1] = part_of(&writer->compiled->blocks.items[i]).count;
    Array *stack = cpr_column(writer, cpr_set_pointers(writer, pointers, counts));
    double *next = stack->reals;
    EACH (block, writer->compiled->blocks)
        EACH (real, part_of(block))
            *next++ = *real;
    return stack;
}

static Array *stack_links(const CprWriter *writer, const char *pointers,
                          Integers (*links_of)(const CompiledBlock *))
{
    Array *counts = cpr_column(writer, writer->block_count + 1);
    for (int i = 0; i < writer->block_count; i++)
        counts->reals[i + 1] = links_of(&writer->compiled->blocks.items[i]).count;
    Array *stack = cpr_column(writer, cpr_set_pointers(writer, pointers, counts));
    double *next = stack->reals;
    EACH (block, writer->compiled->blocks)
        EACH (link, links_of(block))
            *next++ = *link + 1;
    return stack;
}

/* A value that is no list counts as one object, and [] as none. */
static Value stack_objects(const CprWriter *writer, const char *pointers, int position)
{
    Array *counts = cpr_column(writer, writer->block_count + 1);
    List *stack = list_new(writer->vm, TYPE_LIST, 0);
    for (int i = 0; i < writer->block_count; i++) {
        Value objects = origin_field(&writer->compiled->blocks.items[i], position);
        int before = stack->count;
        if (objects.type == TYPE_LIST)
            for (int item = 0; item < objects.list->count; item++)
                list_append(writer->vm, stack, objects.list->items[item]);
        else if (is_defined(objects) && !is_empty_matrix(objects))
            list_append(writer->vm, stack, objects);
        counts->reals[i + 1] = stack->count - before;
    }
    cpr_set_pointers(writer, pointers, counts);
    return list_value(stack);
}

/* With an implicit block in the diagram, the first guess of every derivative follows the states. */
static Array *stack_continuous_states(const CprWriter *writer)
{
    Array *states = stack_reals(writer, "xptr", states_of);
    Array *both = NULL;
    int first = 0;
    EACH (block, writer->compiled->blocks) {
        Reals own = states_of(block);
        if (is_implicit(block) && !both) {
            both = cpr_column(writer, 2.0 * states->count);
            array_move(writer->vm, both, 0, states, 0, states->count);
        }
        for (int i = 0; is_implicit(block) && i < own.count; i++)
            both->reals[states->count + first + i] = own.items[own.count + i];
        first += own.count;
    }
    return both ? both : states;
}

static Value zero_signal(Interpreter *vm, PortFormat format)
{
    static const Kind kinds[] = {
        [SIGNAL_REAL] = KIND_REAL,     [SIGNAL_COMPLEX] = KIND_COMPLEX, [SIGNAL_INT32] = KIND_INT32,
        [SIGNAL_INT16] = KIND_INT16,   [SIGNAL_INT8] = KIND_INT8,       [SIGNAL_UINT32] = KIND_UINT32,
        [SIGNAL_UINT16] = KIND_UINT16, [SIGNAL_UINT8] = KIND_UINT8,
    };
    if (format.type == SIGNAL_REAL && format.rows == 1 && format.columns == 1)
        return number_value(0);
    return array_value(vm, array_new(vm, kinds[format.type], format.rows, format.columns));
}

void cpr_write_stacks(const CprWriter *writer)
{
    Interpreter *vm = writer->vm;
    cpr_set(writer, writer->state, "x", stack_continuous_states(writer));
    cpr_set(writer, writer->state, "z", stack_reals(writer, "zptr", discrete_states_of));
    cpr_set(writer, writer->state, "iz", cpr_column(writer, writer->block_count));
    record_set(vm, writer->state, "oz", stack_objects(writer, "ozptr", MODEL_ODSTATE));
    cpr_set(writer, writer->sim, "rpar", stack_reals(writer, "rpptr", real_parameters_of));
    cpr_set(writer, writer->sim, "ipar", stack_reals(writer, "ipptr", integer_parameters_of));
    record_set(vm, writer->sim, "opar", stack_objects(writer, "opptr", MODEL_OPAR));
    cpr_set(writer, writer->sim, "inplnk", stack_links(writer, "inpptr", inputs_of));
    cpr_set(writer, writer->sim, "outlnk", stack_links(writer, "outptr", outputs_of));
    stack_counts(writer, "zcptr", surfaces_of);
    stack_counts(writer, "modptr", modes_of);

    List *signals = list_new(vm, TYPE_LIST, 0);
    EACH (link, writer->compiled->links)
        list_append(vm, signals, zero_signal(vm, link->format));
    record_set(vm, writer->state, "outtb", list_value(signals));
}
