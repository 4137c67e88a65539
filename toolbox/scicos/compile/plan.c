/* Orders one list of blocks, and groups those that wait for the same synchro block. */
#include "toolbox/scicos/compile/scheduler.h"

#include <stdlib.h>

/* A block, or the blocks of a cycle: a component of the graph of needs. */
typedef struct {
    int component;
    int first_block;
    int guard;
    bool has_cycle;
    int missing;      /* needs that are not met yet */
    int next_waiting; /* the component that was ready before it, with the same guard */
    int stage, level;
} Unit;

typedef struct {
    Scheduler *scheduler;
    Integers blocks; /* of each node */
    Graph needs;     /* an edge leads to a node from each one that must come first */
    Components components;
    Unit *units;
    int unit_count;
    int ready;       /* the last ready unit that has no guard, or -1 */
    Integers guards; /* in the order in which they came to have a ready unit */
} Planner;

static Status node_status(const Planner *planner, int node)
{
    return block_status(planner->scheduler, planner->blocks.items[node]);
}

static void add_need(Scheduler *scheduler, Edges *edges, int block, int node)
{
    if (block >= 0 && scheduler->nodes[block] >= 0)
        PUSH(scheduler->scratch, edges, {scheduler->nodes[block], node});
}

static void add_needs(Scheduler *scheduler, Edges *edges, int block)
{
    Compiler *compiler = scheduler->compiler;
    int node = scheduler->nodes[block];
    if (model_needs_inputs(model_at(compiler, block)))
        EACH (link, block_at(compiler, block)->inputs)
            add_need(scheduler, edges, writer_of(compiler, *link), node);
    if (block_status(scheduler, block).activity != UNDECIDED)
        return;
    EACH (trigger, compiler->triggers[block]) {
        Integers conditions = conditional_sources(compiler, trigger->sources);
        EACH (source, conditions)
            if (condition_status(scheduler, *source).activity == UNDECIDED)
                add_need(scheduler, edges, compiler->sources.items[*source].block, node);
    }
}

static void build_graph(Planner *planner, Integers candidates)
{
    Scheduler *scheduler = planner->scheduler;
    planner->blocks = (Integers){ALLOCATE(scheduler->scratch, int, candidates.count), 0, candidates.count};
    EACH (block, candidates) {
        if (block_status(scheduler, *block).activity == IDLE)
            continue;
        scheduler->nodes[*block] = planner->blocks.count;
        planner->blocks.items[planner->blocks.count++] = *block;
    }
    Edges edges = {0};
    EACH (block, planner->blocks)
        add_needs(scheduler, &edges, *block);
    planner->needs = graph_new(scheduler->scratch, planner->blocks.count, &edges);
    planner->components = graph_components(scheduler->scratch, &planner->needs);
}

/* A cycle may open once a choice is made, provided that the choice does not depend on the cycle. */
static int guard_of_component(const Planner *planner, int component)
{
    EACH (node, graph_targets(&planner->components.members, component)) {
        int guard = node_status(planner, *node).guard;
        if (guard == NO_GUARD)
            continue;
        int guard_node = planner->scheduler->nodes[guard];
        if (guard_node < 0 || planner->components.of_node[guard_node] != component)
            return guard;
    }
    return NO_GUARD;
}

static void make_units(Planner *planner)
{
    const Components *components = &planner->components;
    planner->unit_count = components->members.count;
    planner->units = ALLOCATE(planner->scheduler->scratch, Unit, planner->unit_count);
    for (int component = 0; component < planner->unit_count; component++)
        planner->units[component] = (Unit){
            .component = component,
            .first_block = planner->blocks.items[graph_targets(&components->members, component).items[0]],
            .guard = guard_of_component(planner, component),
            .has_cycle = component_has_cycle(&planner->needs, components, component),
        };
    for (int node = 0; node < planner->blocks.count; node++)
        EACH (target, graph_targets(&planner->needs, node))
            if (components->of_node[*target] != components->of_node[node])
                planner->units[components->of_node[*target]].missing++;
}

/* Stages. All the ready units without a guard make one stage, and all those of one guard the next. */

static void make_ready(Planner *planner, Unit *unit)
{
    int *last = unit->guard == NO_GUARD ? &planner->ready : &planner->scheduler->waiting[unit->guard];
    if (*last < 0 && unit->guard != NO_GUARD)
        PUSH(planner->scheduler->scratch, &planner->guards, unit->guard);
    unit->next_waiting = *last;
    *last = unit->component;
}

static void release_followers(Planner *planner, const Unit *unit)
{
    EACH (node, graph_targets(&planner->components.members, unit->component)) {
        EACH (target, graph_targets(&planner->needs, *node)) {
            Unit *follower = &planner->units[planner->components.of_node[*target]];
            if (follower == unit)
                continue;
            if (follower->level <= unit->level)
                follower->level = unit->level + 1;
            if (--follower->missing == 0)
                make_ready(planner, follower);
        }
    }
}

static void fill_stage(Planner *planner, int *last, int stage)
{
    while (*last >= 0) {
        Unit *unit = &planner->units[*last];
        *last = unit->next_waiting;
        unit->stage = stage;
        release_followers(planner, unit);
    }
}

/* Within a stage the order is that of Xcos, which decides between events that are programmed for one date. */
static int compare_units(const void *first, const void *second)
{
    const Unit *a = first, *b = second;
    if (a->stage != b->stage)
        return a->stage - b->stage;
    return a->level != b->level ? a->level - b->level : a->first_block - b->first_block;
}

static void order_units(Planner *planner)
{
    for (int component = 0; component < planner->unit_count; component++)
        if (planner->units[component].missing == 0)
            make_ready(planner, &planner->units[component]);
    int stage = 0;
    fill_stage(planner, &planner->ready, stage++);
    for (int i = 0; i < planner->guards.count; i++) {
        fill_stage(planner, &planner->scheduler->waiting[planner->guards.items[i]], stage++);
        fill_stage(planner, &planner->ready, stage++);
    }
    qsort(planner->units, planner->unit_count, sizeof(Unit), compare_units);
}

/* Loops. */

static bool can_solve(const Planner *planner, Integers nodes)
{
    const Compiler *compiler = planner->scheduler->compiler;
    EACH (node, nodes)
        if (model_is_synchro(model_at(compiler, planner->blocks.items[*node])))
            return false;
    return compiler->options.solve_loops;
}

/* Several sources may run into the same loop, which is reported once. */
static void report_loop(const Planner *planner, Integers nodes)
{
    Scheduler *scheduler = planner->scheduler;
    int start = -1;
    EACH (node, nodes) {
        int block = planner->blocks.items[*node];
        if (!scheduler->has_loop[block] && (start < 0 || block < planner->blocks.items[start]))
            start = *node;
        scheduler->has_loop[block] = true;
    }
    if (start >= 0)
        report_block_cycle(scheduler->compiler, &planner->needs, &planner->components, start,
                           planner->blocks.items, "algebraic loop",
                           "Each of these blocks needs its input to compute its output. Put a state or a "
                           "delay in the loop.");
}

static StepKind step_kind(const Unit *unit)
{
    if (unit->guard != NO_GUARD)
        return STEP_BRANCH;
    return unit->has_cycle ? STEP_LOOP : STEP_CALLS;
}

static Plan list_steps(const Planner *planner)
{
    Arena *scratch = planner->scheduler->scratch;
    Plan plan = {0};
    int open_stage = -1;
    for (const Unit *unit = planner->units; unit < planner->units + planner->unit_count; unit++) {
        Integers nodes = graph_targets(&planner->components.members, unit->component);
        StepKind kind = step_kind(unit);
        if (kind == STEP_LOOP && !can_solve(planner, nodes)) {
            report_loop(planner, nodes);
            continue;
        }
        if (kind == STEP_LOOP || unit->stage != open_stage)
            PUSH(scratch, &plan, {.kind = kind, .guard = unit->guard});
        open_stage = kind == STEP_LOOP ? -1 : unit->stage;
        EACH (node, nodes)
            PUSH(scratch, &plan.items[plan.count - 1].blocks,
                 {planner->blocks.items[*node], node_status(planner, *node).code});
    }
    return plan;
}

Plan make_plan(Scheduler *scheduler, Integers blocks)
{
    Planner planner = {.scheduler = scheduler, .ready = -1};
    forget_statuses(scheduler);
    build_graph(&planner, blocks);
    make_units(&planner);
    order_units(&planner);
    EACH (block, planner.blocks)
        scheduler->nodes[*block] = -1;
    return list_steps(&planner);
}
