/* Turns the scheduling tables into flat lists of resolved calls, one for each table and pass.
 *
 * A block with nothing to do in a pass is left out of it. A synchro block becomes one step, which runs the
 * list of the event output that it chooses. */
#include "toolbox/scicos/simulate/engine.h"

#include <string.h>

enum { DEEPEST_BRANCH = 2000 };

typedef struct {
    Simulation *simulation;
    Schedule *schedule;
    int depth;
} Builder;

static void add_rows(Builder builder, Rows table, Pass pass);

static void add_step(Builder builder, ComputationalFunction *call, Node *node, int flag, int nevprt)
{
    PUSH(builder.simulation->arena, builder.schedule, (Step){call, &node->block, flag, nevprt});
}

static void add_call(Builder builder, Node *node, int flag, int nevprt)
{
    const BlockFunction *builtin = node->binding.builtin;
    ComputationalFunction *call = NULL;
    if (builder.simulation->is_traced)
        call = call_traced;
    else if (builtin && builtin->specialise)
        call = builtin->specialise(&node->block, flag);
    add_step(builder, call ? call : node->binding.call, node, flag, nevprt);
}

static const Schedule *event_schedule(Builder builder, int index, Pass pass)
{
    Simulation *simulation = builder.simulation;
    Event *event = &simulation->events[index];
    if (event->progress[pass] == BUILDING || builder.depth > DEEPEST_BRANCH) {
        const Node *owner = &simulation->nodes[share_owner(simulation->program, SHARE_EVENTS, index)];
        node_fail(simulation, owner,
                  "its event outputs lead back to it, or through too many synchro blocks.");
    } else if (event->progress[pass] == UNBUILT) {
        event->progress[pass] = BUILDING;
        Builder inner = {simulation, &event->passes[pass], builder.depth + 1};
        add_rows(inner, event_rows(simulation->program, index), pass);
        event->progress[pass] = BUILT;
    }
    return &event->passes[pass];
}

static bool computes_outputs(Pass pass)
{
    return pass == PASS_RESTART || pass == PASS_OUTPUTS || pass == PASS_EVENT_OUTPUTS;
}

static void add_branches(Builder builder, Node *node, int code, Pass pass)
{
    bool is_loop = node->facts->type == FUNCTION_LOOP;
    if (code <= 0 && !is_loop && pass == PASS_EVENT_UPDATES)
        return;
    if (code <= 0 && !is_loop && pass == PASS_EVENT_OUTPUTS)
        pass = PASS_OUTPUTS;
    if (pass == PASS_SURFACES && node->block.ng > 0)
        add_step(builder, synchro_surfaces, node, ZeroCrossing, abs(code));

    bool has_steps = false;
    for (int port = 0; port < node->block.nevout; port++)
        has_steps |= event_schedule(builder, node->first_event + port, pass)->count > 0;
    if (!computes_outputs(pass)) {
        if (has_steps)
            add_step(builder, follow_branch, node, pass, abs(code));
    } else if (is_loop && pass != PASS_RESTART) {
        event_schedule(builder, node->first_event, PASS_OUTPUTS);
        add_step(builder, solve_loop, node, pass, abs(code));
    } else if (!is_loop) {
        add_step(builder, choose_branch, node, pass, abs(code));
    }
}

static bool is_sink(const Node *node)
{
    return node->binding.builtin && node->binding.builtin->is_sink;
}

static bool has_state(const Node *node)
{
    return node->block.nx > 0 || node->block.nz > 0 || node->block.noz > 0 || node->work || is_sink(node);
}

static bool remembers(const Node *node)
{
    if (node->binding.builtin)
        return node->facts->has_memory;
    return !node->facts->follows_old_rule && (node->facts->has_memory || node->work);
}

static void add_event_updates(Builder builder, Node *node, int code)
{
    if (node->block.nevout > 0)
        add_step(builder, call_for_events, node, OutputEventTiming, code);
    if (has_state(node) && !node->facts->follows_old_rule)
        add_call(builder, node, StateUpdate, code);
}

/* A source that depends on time alone, and is always active, has been computed as time reached the event. */
static bool is_up_to_date(const Simulation *simulation, const Node *node)
{
    const scicos_block *block = &node->block;
    if (!node->binding.builtin || block->nin > 0 || block->ng > 0 || has_state(node))
        return false;
    Rows table = simulation->program->continuous;
    for (int i = 0; i < table.count; i++)
        if (table.rows[i].block == node->index)
            return true;
    return false;
}

static void add_block(Builder builder, Node *node, int code, Pass pass)
{
    const scicos_block *block = &node->block;
    switch (pass) {
    case PASS_RESTART:
        add_call(builder, node, ReInitialization, 0);
        if (node->binding.builtin && block->nout > 0)
            add_call(builder, node, OutputUpdate, abs(code));
        break;
    case PASS_OUTPUTS:
    case PASS_EVENT_OUTPUTS:
        if (pass == PASS_EVENT_OUTPUTS && code == 0 && is_up_to_date(builder.simulation, node))
            break;
        if (!is_sink(node))
            add_call(builder, node, OutputUpdate, abs(code));
        break;
    case PASS_EVENT_UPDATES:
        if (code > 0)
            add_event_updates(builder, node, code);
        break;
    case PASS_DERIVATIVES:
        if (block->nx > 0 && node->facts->follows_old_rule)
            add_step(builder, call_for_old_derivative, node, DerivativeState, 0);
        else if (block->nx > 0)
            add_call(builder, node, DerivativeState, abs(code));
        break;
    case PASS_SURFACES:
        if (block->ng > 0)
            add_call(builder, node, ZeroCrossing, abs(code));
        break;
    default:
        if (remembers(node))
            add_call(builder, node, StateUpdate, 0);
    }
}

/* Under the rule of 1997 a block's states change first, from the inputs as they were before the event. */
static void add_old_updates(Builder builder, Rows table)
{
    for (int i = 0; i < table.count; i++) {
        Node *node = &builder.simulation->nodes[table.rows[i].block];
        if (table.rows[i].code > 0 && node->facts->follows_old_rule && node->facts->type >= 0)
            add_call(builder, node, StateUpdate, table.rows[i].code);
    }
}

static void add_rows(Builder builder, Rows table, Pass pass)
{
    if (pass == PASS_EVENT_OUTPUTS)
        add_old_updates(builder, table);
    for (int i = 0; i < table.count; i++) {
        Node *node = &builder.simulation->nodes[table.rows[i].block];
        if (node->facts->type < 0)
            add_branches(builder, node, table.rows[i].code, pass);
        else
            add_block(builder, node, table.rows[i].code, pass);
    }
}

static Builder builder_for(Simulation *simulation, Schedule *schedule)
{
    schedule->count = 0;
    return (Builder){simulation, schedule, 0};
}

static bool may_be_critical(const Simulation *simulation, int event)
{
    const Program *program = simulation->program;
    Rows table = event_rows(program, event);
    for (int i = 0; i < table.count && !program->critical[event]; i++) {
        const Node *node = &simulation->nodes[table.rows[i].block];
        if (node->facts->type >= 0 || table.rows[i].code <= 0)
            continue;
        for (int port = 0; port < node->block.nevout; port++)
            if (may_be_critical(simulation, node->first_event + port))
                return true;
    }
    return program->critical[event];
}

static void build_events(Simulation *simulation)
{
    Builder builder = {.simulation = simulation};
    simulation->critical_events.count = 0;
    for (int event = 0; event < simulation->program->totals[SHARE_EVENTS]; event++) {
        event_schedule(builder, event, PASS_EVENT_OUTPUTS);
        event_schedule(builder, event, PASS_EVENT_UPDATES);
        if (simulation->has_failed)
            return;
        simulation->events[event].may_be_critical = may_be_critical(simulation, event);
        if (simulation->events[event].may_be_critical)
            PUSH(simulation->arena, &simulation->critical_events, event);
    }
}

static void mark_read_links(const Program *program, Rows table, bool *is_read)
{
    const int *events = program->starts[SHARE_EVENTS];
    for (int i = 0; i < table.count; i++) {
        int block = table.rows[i].block;
        for (int port = 0; port < share_count(program, SHARE_INPUTS, block); port++)
            is_read[input_links_of(program, block)[port]] = true;
        if (program->blocks[block].type >= 0)
            continue;
        for (int event = events[block]; event < events[block + 1]; event++)
            mark_read_links(program, event_rows(program, event), is_read);
    }
}

/* Compiled code of a user's may prepare at flag 1 what it needs at flag 0, so it is always called. */
static bool outputs_matter(const Simulation *simulation, const Node *node)
{
    const int *links = output_links_of(simulation->program, node->index);
    for (int port = 0; port < node->block.nout; port++)
        if (simulation->is_read[links[port]])
            return true;
    return node->binding.builtin ? node->work != NULL : !is_script_type(node->facts->type);
}

/* The solver's inner loop computes only the outputs that a block of its own table reads. */
static void build_for_solver(Simulation *simulation, Schedule *schedule, Rows table, Pass pass)
{
    Builder builder = builder_for(simulation, schedule);
    memset(simulation->is_read, 0, simulation->program->link_count * sizeof(bool));
    mark_read_links(simulation->program, table, simulation->is_read);
    for (int i = 0; i < table.count; i++)
        if (outputs_matter(simulation, &simulation->nodes[table.rows[i].block]))
            add_rows(builder, (Rows){&table.rows[i], 1}, PASS_OUTPUTS);
    add_rows(builder, table, pass);
}

void resolve_schedules(Simulation *simulation)
{
    const Program *program = simulation->program;
    simulation->is_traced = simulation->wants_trace;
    for (int event = 0; event < program->totals[SHARE_EVENTS]; event++) {
        for (Pass pass = 0; pass < PASS_COUNT; pass++) {
            simulation->events[event].passes[pass].count = 0;
            simulation->events[event].progress[pass] = UNBUILT;
        }
    }
    build_events(simulation);

    add_rows(builder_for(simulation, &simulation->restart), program->initial, PASS_RESTART);
    add_rows(builder_for(simulation, &simulation->initial), program->initial, PASS_OUTPUTS);
    add_rows(builder_for(simulation, &simulation->continuous), program->continuous, PASS_OUTPUTS);
    add_rows(builder_for(simulation, &simulation->memory), program->continuous, PASS_MEMORY);

    if (simulation->has_failed)
        return;
    build_for_solver(simulation, &simulation->derivatives, program->for_derivatives, PASS_DERIVATIVES);
    build_for_solver(simulation, &simulation->surfaces, program->for_surfaces, PASS_SURFACES);
}
