/* What the solver depends on: the blocks behind the derivatives and the surfaces, and the events that can
 * change them. */
#include "toolbox/scicos/compile/passes.h"

static bool gives_derivatives(const CompiledBlock *block)
{
    return block->model->state.count > 0 || block->model->blocktype == 'x';
}

static bool gives_surfaces(const CompiledBlock *block)
{
    return block->surface_count > 0 || block->mode_count > 0;
}

static Table needed_rows(const Compiler *compiler, const Selection *needed)
{
    Table table = {0};
    EACH (row, compiler->result.continuous) {
        const CompiledBlock *block = block_at(compiler, row->block);
        /* The blocks of a loop all need each other, so any one speaks for it. */
        int original = block->original >= 0 ? block->original : block->events[0].table.items[0].block;
        if (selection_has(needed, original))
            PUSH(compiler->arena, &table, *row);
    }
    return table;
}

static void mark_sensitive(const Compiler *compiler, const Selection *needed, bool *is_sensitive)
{
    EACH (block, needed->members) {
        is_sensitive[*block] = true;
        EACH (link, block_at(compiler, *block)->inputs)
            if (writer_of(compiler, *link) >= 0)
                is_sensitive[writer_of(compiler, *link)] = true;
    }
}

/* A row that only brings an always-active block up to date changes nothing. */
static bool changes_block(const Activation *row, const CompiledBlock *block)
{
    return row->code > 0 || (row->code == 0 && !block->model->always_active);
}

static bool is_critical(const Compiler *compiler, const Table *table, const bool *is_sensitive)
{
    EACH (row, *table) {
        const CompiledBlock *block = block_at(compiler, row->block);
        if (block->original >= 0 && is_sensitive[block->original] && changes_block(row, block))
            return true;
        if (block->model->function_type >= 0)
            continue;
        for (int port = 0; port < block->model->event_output_count; port++)
            if (is_critical(compiler, &block->events[port].table, is_sensitive))
                return true;
    }
    return false;
}

void find_solver_needs(Compiler *compiler)
{
    Selection derivatives = select_needed(compiler, gives_derivatives);
    Selection surfaces = select_needed(compiler, gives_surfaces);
    compiler->result.derivatives = needed_rows(compiler, &derivatives);
    compiler->result.surfaces = needed_rows(compiler, &surfaces);

    bool *is_sensitive = ALLOCATE(compiler->arena, bool, compiler->block_count);
    mark_sensitive(compiler, &derivatives, is_sensitive);
    mark_sensitive(compiler, &surfaces, is_sensitive);
    EACH (block, compiler->result.blocks)
        for (int port = 0; port < block->model->event_output_count; port++)
            block->events[port].is_critical = is_critical(compiler, &block->events[port].table, is_sensitive);
}
