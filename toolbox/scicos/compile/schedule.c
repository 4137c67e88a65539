/* Writes the table of each source from its plan, branch by branch. */
#include "toolbox/scicos/compile/scheduler.h"

#include <stdlib.h>
#include <string.h>

/* A block that n independent choices activate through n ports has 2^n codes. These bounds turn such a diagram
 * into an error, where it would otherwise use up the memory or the stack. */
enum { MOST_BRANCHES = 100000, BRANCHES_PER_BLOCK = 20, MOST_CHOICES = 500 };

static Table build_table(Scheduler *scheduler, Integers blocks);

static bool tables_equal(const Table *a, const Table *b)
{
    return a->count == b->count && (!a->count || !memcmp(a->items, b->items, a->count * sizeof *a->items));
}

static bool events_equal(const EventOutput *a, const EventOutput *b, int count)
{
    for (int port = 0; port < count; port++)
        if (!tables_equal(&a[port].table, &b[port].table))
            return false;
    return true;
}

/* The synchro block itself when it is free or has these tables already, else a copy. Only those that run in
 * continuous time, which is scheduled first, watch surfaces. */
static int synchro_with(Scheduler *scheduler, int guard, EventOutput *events)
{
    Compiler *compiler = scheduler->compiler;
    CompiledBlock block = *block_at(compiler, guard);
    if (scheduler->is_used[guard] && events_equal(block.events, events, block.model->event_output_count))
        return guard;
    block.events = events;
    if (!scheduler->is_used[guard]) {
        scheduler->is_used[guard] = true;
        *block_at(compiler, guard) = block;
        return guard;
    }
    block.is_continuous = scheduler->source == SOURCE_TIME;
    PUSH(compiler->arena, &compiler->result.blocks, block);
    return compiler->result.blocks.count - 1;
}

static bool may_branch(Scheduler *scheduler, const Step *step)
{
    Compiler *compiler = scheduler->compiler;
    long most = MOST_BRANCHES + (long)BRANCHES_PER_BLOCK * compiler->block_count;
    if (scheduler->has_given_up)
        return false;
    if (++scheduler->branch_count <= most && scheduler->depth < MOST_CHOICES)
        return true;
    scheduler->has_given_up = true;
    report_fault(
        compiler->workspace, SEVERITY_ERROR, block_at(compiler, step->blocks.items[0].block)->place,
        "its activation depends on too many independent synchro blocks. Give it an event input of its own.");
    return false;
}

static void add_branch(Scheduler *scheduler, Table *table, const Step *step)
{
    Compiler *compiler = scheduler->compiler;
    if (!may_branch(scheduler, step))
        return;
    Integers blocks = {0};
    EACH (row, step->blocks)
        PUSH(scheduler->scratch, &blocks, row->block);
    int count = model_at(compiler, step->guard)->event_output_count;
    EventOutput *events = ALLOCATE(compiler->arena, EventOutput, count);
    bool matters = false;
    scheduler->depth++;
    for (int port = 0; port < count; port++) {
        scheduler->choices[step->guard] = port;
        events[port].table = build_table(scheduler, blocks);
        matters = matters || !tables_equal(&events[port].table, &events[0].table);
    }
    scheduler->depth--;
    scheduler->choices[step->guard] = NO_CHOICE;
    forget_statuses(scheduler);
    if (matters)
        PUSH(compiler->arena, table,
             {synchro_with(scheduler, step->guard, events), block_status(scheduler, step->guard).code});
    else if (count > 0)
        EACH (row, events[0].table)
            PUSH(compiler->arena, table, *row);
}

/* A synchro block enters a table only where something waits for its choice. */
static void add_calls(Compiler *compiler, Table *table, const Step *step)
{
    EACH (row, step->blocks)
        if (!model_is_synchro(model_at(compiler, row->block)))
            PUSH(compiler->arena, table, *row);
}

static Table build_table(Scheduler *scheduler, Integers blocks)
{
    Table table = {0};
    Plan plan = make_plan(scheduler, blocks);
    EACH (step, plan) {
        if (step->kind == STEP_BRANCH)
            add_branch(scheduler, &table, step);
        else if (step->kind == STEP_LOOP)
            PUSH(scheduler->compiler->arena, &table, add_loop_block(scheduler, step->blocks));
        else
            add_calls(scheduler->compiler, &table, step);
    }
    return table;
}

static Table build_source(Scheduler *scheduler, int source, const Selection *blocks)
{
    scheduler->source = source;
    Table table = build_table(scheduler, blocks->members);
    arena_clear(scheduler->scratch);
    return table;
}

/* The initial and continuous tables hold no event, so their own rows need no sign to say so. */
static Table without_signs(Table table)
{
    EACH (row, table)
        row->code = abs(row->code);
    return table;
}

static bool is_synchro(const CompiledBlock *block)
{
    return model_is_synchro(block->model);
}

/* A block in a continuous branch holds its output when the branch ends, so it can latch a value that lasts
 * only for one event. This graph leads from each block to its readers on the way to such a branch. */
static Graph paths_to_latches(const Compiler *compiler)
{
    Selection needed = select_needed(compiler, is_synchro);
    Edges edges = {0};
    EACH (block, needed.members) {
        if (!model_needs_inputs(model_at(compiler, *block)))
            continue;
        EACH (link, block_at(compiler, *block)->inputs)
            if (writer_of(compiler, *link) >= 0)
                PUSH(compiler->arena, &edges, {writer_of(compiler, *link), *block});
    }
    return graph_new(compiler->arena, compiler->block_count, &edges);
}

/* An event's own blocks, the continuous ones that may latch what those give, and the continuous ones that
 * must be up to date for either. */
static void select_event_blocks(const Compiler *compiler, const Graph *latches, Selection *blocks, int source)
{
    selection_clear(blocks);
    select_activated(compiler, blocks, source);
    int own_count = blocks->members.count;
    for (int i = 0; i < blocks->members.count; i++) {
        selection_add_all(blocks, graph_targets(latches, blocks->members.items[i]));
        select_branches(compiler, blocks, blocks->members.items[i]);
    }
    for (int i = 0; i < blocks->members.count; i++) {
        int block = blocks->members.items[i];
        select_continuous_guards(compiler, blocks, block);
        if (i < own_count || model_needs_inputs(model_at(compiler, block)))
            select_continuous_writers(compiler, blocks, block);
    }
}

static void build_continuous(Scheduler *scheduler, Selection *blocks)
{
    Compiler *compiler = scheduler->compiler;
    select_activated(compiler, blocks, SOURCE_TIME);
    EACH (block, blocks->members)
        block_at(compiler, *block)->is_continuous = true;
    compiler->result.continuous = without_signs(build_source(scheduler, SOURCE_TIME, blocks));
    EACH (index, blocks->members) {
        CompiledBlock *block = block_at(compiler, *index);
        if (model_is_synchro(block->model) && !scheduler->is_used[*index])
            block->surface_count = block->mode_count = 0;
    }
}

void build_schedules(Compiler *compiler)
{
    Arena *arena = compiler->arena;
    int count = compiler->block_count;
    Scheduler scheduler = {
        .compiler = compiler,
        .scratch = &compiler->workspace->scratch,
        .choices = arena_integers(arena, count, NO_CHOICE),
        .known = selection_new(arena, count),
        .statuses = ALLOCATE(arena, Status, count),
        .nodes = arena_integers(arena, count, -1),
        .waiting = arena_integers(arena, count, -1),
        .is_used = ALLOCATE(arena, bool, count),
        .has_loop = ALLOCATE(arena, bool, count),
    };
    Selection blocks = selection_new(arena, count);
    build_continuous(&scheduler, &blocks);
    select_activated(compiler, &blocks, SOURCE_START);
    compiler->result.initial = without_signs(build_source(&scheduler, SOURCE_START, &blocks));
    Graph latches = paths_to_latches(compiler);
    for (int source = FIRST_EVENT_SOURCE; source < compiler->first_conditional_source; source++) {
        select_event_blocks(compiler, &latches, &blocks, source);
        Table table = build_source(&scheduler, source, &blocks);
        PortAddress output = compiler->sources.items[source];
        block_at(compiler, output.block)->events[output.port].table = table;
    }
    EACH (block, compiler->result.blocks)
        if (!block->is_continuous)
            block->surface_count = block->mode_count = 0;
}
