/* Warns of blocks that are wired in but can never do their work. */
#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/compile/passes.h"

static bool fires_alone(const CompiledBlock *block, int port)
{
    Reals firing = block->model->firing;
    return block->surface_count > 0 || (port < firing.count && firing.items[port] >= 0);
}

/* The blocks that some event can reach. */
static Selection select_live(const Compiler *compiler)
{
    Selection sources = selection_new(compiler->arena, compiler->sources.count);
    Selection live = selection_new(compiler->arena, compiler->block_count);
    for (int source = FIRST_EVENT_SOURCE; source < compiler->first_conditional_source; source++) {
        PortAddress output = compiler->sources.items[source];
        if (fires_alone(block_at(compiler, output.block), output.port))
            selection_add(&sources, source);
    }
    int next_block = 0;
    for (int i = 0; i < sources.members.count; i++) {
        selection_add_all(&live, graph_targets(&compiler->activated, sources.members.items[i]));
        for (; next_block < live.members.count; next_block++) {
            int block = live.members.items[next_block];
            for (int port = 0; port < model_at(compiler, block)->event_output_count; port++)
                selection_add(&sources, compiler->first_source[block] + port);
        }
    }
    return live;
}

static bool is_sink(const Model *model)
{
    const BlockFunction *function = model->outputs.count ? NULL : block_function_find(model->function);
    return function && function->is_sink;
}

void report_idle_blocks(Compiler *compiler)
{
    Selection live = select_live(compiler);
    for (int index = 0; index < compiler->block_count; index++) {
        const CompiledBlock *block = block_at(compiler, index);
        if (!selection_has(&live, index) && is_sink(block->model))
            report_fault(compiler->workspace, SEVERITY_WARNING, block->place,
                         "no event ever activates this block, so it shows nothing. Connect a clock to it.");
        if (block->model->state.count > 0 && !block->is_continuous)
            report_fault(
                compiler->workspace, SEVERITY_WARNING, block->place,
                "it has a continuous state but is not always active, so the state is never integrated.");
    }
}
