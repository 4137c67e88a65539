/* The variables that a block's model declares for its ports. */
#include "toolbox/scicos/compile/inference.h"

#include <stdlib.h>

int inference_root(Inference *inference, int port, int aspect)
{
    Variable *variables = inference->variables;
    int index = ASPECTS * port + aspect;
    while (variables[index].parent != index)
        index = variables[index].parent = variables[variables[index].parent].parent;
    return index;
}

const char *inference_port_name(const Inference *inference, int block, int port)
{
    int position = port - inference->first_port[block];
    int inputs = block_at(inference->compiler, block)->inputs.count;
    if (position < inputs)
        return arena_printf(inference->compiler->arena, "input %d", position + 1);
    return arena_printf(inference->compiler->arena, "output %d", position - inputs + 1);
}

const char *inference_size_text(Inference *inference, int port, int aspect)
{
    int size = variable_of(inference, port, aspect)->value;
    return size == UNKNOWN ? "?" : arena_printf(inference->compiler->arena, "%d", size);
}

const char *inference_shape_text(Inference *inference, int port)
{
    return arena_printf(inference->compiler->arena, "%sx%s", inference_size_text(inference, port, ROWS),
                        inference_size_text(inference, port, COLUMNS));
}

typedef struct {
    bool is_type;
    int number;
    int variable;
} Placeholder;

typedef VECTOR(Placeholder) Placeholders;

static int compare_placeholders(const void *first, const void *second)
{
    const Placeholder *a = first, *b = second;
    if (a->is_type != b->is_type)
        return a->is_type - b->is_type;
    return (a->number > b->number) - (a->number < b->number);
}

static void merge_placeholders(Inference *inference, Placeholders *placeholders)
{
    if (placeholders->count > 1)
        qsort(placeholders->items, placeholders->count, sizeof(Placeholder), compare_placeholders);
    for (int i = 1; i < placeholders->count; i++) {
        const Placeholder *previous = &placeholders->items[i - 1], *next = &placeholders->items[i];
        if (compare_placeholders(previous, next) == 0)
            inference->variables[next->variable].parent = inference->variables[previous->variable].parent;
    }
}

static void declare_port(Inference *inference, int block, int position, Placeholders *placeholders)
{
    Compiler *compiler = inference->compiler;
    const Model *model = model_at(compiler, block);
    int inputs = model->inputs.count, first = inference->first_port[block], port = first + position;
    bool is_input = position < inputs;
    PortFormat format = is_input ? model->inputs.items[position] : model->outputs.items[position - inputs];
    if (format.type == 0 || format.type > SIGNAL_UINT8) {
        report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, block)->place,
                     "%s has the type %d. Types go from 1 to 8, or are negative.",
                     inference_port_name(inference, block, port), format.type);
        format.type = INT_MIN;
    }
    int numbers[ASPECTS] = {format.rows, format.columns, format.type};
    for (int aspect = 0; aspect < ASPECTS; aspect++) {
        int index = ASPECTS * port + aspect, number = numbers[aspect];
        inference->variables[index] = (Variable){.parent = index, .value = number > 0 ? number : UNKNOWN};
        if (number < 0)
            PUSH(compiler->arena, placeholders, {aspect == TYPE, number, index});
        if (number == 0)
            PUSH(compiler->arena, &inference->sums,
                 {block, aspect, port, is_input ? first + inputs : first,
                  is_input ? model->outputs.count : inputs, false});
    }
}

void inference_declare(Inference *inference)
{
    Compiler *compiler = inference->compiler;
    int *first = inference->first_port = ALLOCATE(compiler->arena, int, compiler->block_count + 1);
    for (int block = 0; block < compiler->block_count; block++) {
        const Model *model = model_at(compiler, block);
        first[block + 1] = first[block] + model->inputs.count + model->outputs.count;
    }
    inference->variable_count = ASPECTS * first[compiler->block_count];
    inference->variables = ALLOCATE(compiler->arena, Variable, inference->variable_count);

    Placeholders placeholders = {0};
    for (int block = 0; block < compiler->block_count; block++) {
        placeholders.count = 0;
        for (int position = 0; position < first[block + 1] - first[block]; position++)
            declare_port(inference, block, position, &placeholders);
        merge_placeholders(inference, &placeholders);
    }
}
