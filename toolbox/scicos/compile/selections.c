/* The steps by which the later passes collect the blocks that belong in a table. */
#include "toolbox/scicos/compile/passes.h"

void select_branches(const Compiler *compiler, Selection *blocks, int block)
{
    const Model *model = model_at(compiler, block);
    if (!model_is_synchro(model))
        return;
    for (int port = 0; port < model->event_output_count; port++)
        selection_add_all(blocks, graph_targets(&compiler->activated, compiler->first_source[block] + port));
}

void select_activated(const Compiler *compiler, Selection *blocks, int source)
{
    int next = blocks->members.count;
    selection_add_all(blocks, graph_targets(&compiler->activated, source));
    for (; next < blocks->members.count; next++)
        select_branches(compiler, blocks, blocks->members.items[next]);
}

static void select_if_continuous(const Compiler *compiler, Selection *blocks, int block)
{
    if (block >= 0 && block_at(compiler, block)->is_continuous)
        selection_add(blocks, block);
}

void select_continuous_guards(const Compiler *compiler, Selection *blocks, int block)
{
    EACH (trigger, compiler->triggers[block]) {
        Integers conditions = conditional_sources(compiler, trigger->sources);
        EACH (source, conditions)
            select_if_continuous(compiler, blocks, compiler->sources.items[*source].block);
    }
}

void select_continuous_writers(const Compiler *compiler, Selection *blocks, int block)
{
    EACH (link, block_at(compiler, block)->inputs)
        select_if_continuous(compiler, blocks, writer_of(compiler, *link));
}

Selection select_needed(const Compiler *compiler, bool (*is_wanted)(const CompiledBlock *))
{
    Selection needed = selection_new(compiler->arena, compiler->block_count);
    for (int block = 0; block < compiler->block_count; block++)
        if (block_at(compiler, block)->is_continuous && is_wanted(block_at(compiler, block)))
            selection_add(&needed, block);
    for (int i = 0; i < needed.members.count; i++) {
        int block = needed.members.items[i];
        select_continuous_writers(compiler, &needed, block);
        select_continuous_guards(compiler, &needed, block);
        /* A synchro block has the same branches in every table, so all that they hold comes with it. */
        select_branches(compiler, &needed, block);
    }
    return needed;
}
