#include "toolbox/scicos/compile/passes.h"

void report_block_cycle(Compiler *compiler, const Graph *graph, const Components *components, int start,
                        const int *blocks, const char *kind, const char *advice)
{
    Integers cycle = graph_cycle(compiler->arena, graph, components, start);
    const Place **places = ALLOCATE(compiler->arena, const Place *, cycle.count);
    for (int i = 0; i < cycle.count; i++)
        places[i] = block_at(compiler, blocks ? blocks[cycle.items[i]] : cycle.items[i])->place;
    report_cycle(compiler->workspace, kind, places, cycle.count, advice);
}

static const char *model_fault(const Model *model)
{
    if (model->blocktype == 'l' && !model_is_synchro(model))
        return "only IFTHEL_f and ESELECT_f can be synchro blocks (blocktype \"l\").";
    if (model->function_type < FUNCTION_EVENT_SELECT)
        return "its function type is not one that exists.";
    if (model_is_synchro(model) && (model->inputs.count != 1 || model->outputs.count != 0))
        return "a synchro block needs one regular input and no regular output.";
    if (model->function_type == FUNCTION_IF_THEN_ELSE && model->event_output_count != 2)
        return "an if-then-else block needs two event outputs.";
    if (model->function_type == FUNCTION_EVENT_SELECT && model->event_output_count == 0)
        return "an event select block needs an event output.";
    if (is_implicit_type(model->function_type) && model->state.count % 2)
        return "the state of an implicit block must hold x and then its derivative, so its length is even.";
    return NULL;
}

static int add_link(Compiler *compiler, PortAddress source)
{
    PUSH(compiler->arena, &compiler->result.links, {.source = source});
    return compiler->result.links.count - 1;
}

static Integers unset_links(Arena *arena, int count)
{
    return (Integers){arena_integers(arena, count, -1), count, count};
}

static void add_block(Compiler *compiler, int index)
{
    const FlatBlock *flat = &compiler->flat->blocks.items[index];
    const char *fault = model_fault(&flat->model);
    if (fault)
        report_fault(compiler->workspace, SEVERITY_ERROR, flat->place, "%s", fault);
    CompiledBlock block = {
        .place = flat->place,
        .model = &flat->model,
        .original = index,
        .inputs = unset_links(compiler->arena, flat->model.inputs.count),
        .outputs = unset_links(compiler->arena, flat->model.outputs.count),
        .events = ALLOCATE(compiler->arena, EventOutput, flat->model.event_output_count),
    };
    for (int port = 0; port < block.outputs.count; port++)
        block.outputs.items[port] = add_link(compiler, (PortAddress){index, port});
    PUSH(compiler->arena, &compiler->result.blocks, block);
}

static void connect_inputs(Compiler *compiler)
{
    EACH (connection, compiler->flat->signals) {
        const CompiledBlock *writer = block_at(compiler, connection->from.block);
        const CompiledBlock *reader = block_at(compiler, connection->to.block);
        int *input = &reader->inputs.items[connection->to.port];
        if (*input < 0)
            *input = writer->outputs.items[connection->from.port];
        else
            report_fault(compiler->workspace, SEVERITY_ERROR, reader->place,
                         "input %d is fed by both %s and %s. Remove one link, or add the signals.",
                         connection->to.port + 1,
                         block_at(compiler, writer_of(compiler, *input))->place->title, writer->place->title);
    }
    EACH (block, compiler->result.blocks)
        EACH (input, block->inputs)
            if (*input < 0)
                *input = add_link(compiler, (PortAddress){-1, 0});
}

Compiled compile_flat(Workspace *workspace, const FlatDiagram *flat, CompileOptions options)
{
    Compiler compiler = {
        .workspace = workspace,
        .arena = &workspace->arena,
        .flat = flat,
        .options = options,
        .block_count = flat->blocks.count,
    };
    for (int block = 0; block < flat->blocks.count; block++)
        add_block(&compiler, block);
    connect_inputs(&compiler);
    infer_sizes_and_types(&compiler);
    find_activations(&compiler);
    build_schedules(&compiler);
    find_solver_needs(&compiler);
    report_idle_blocks(&compiler);
    return compiler.result;
}
