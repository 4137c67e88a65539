/* The life of a simulation: start, the loop over instants, finish. */
#include "toolbox/scicos/simulate/engine.h"

#include "routines/wall_clock.h"

#include <dlfcn.h>
#include <string.h>

enum { WORK_BETWEEN_POLLS = 256, EVENTS_AT_ONE_INSTANT = 100000 };

Simulation *simulation_new(Arena *arena, Program *program, Host host)
{
    Simulation *simulation = ALLOCATE(arena, Simulation, 1);
    simulation->arena = arena;
    simulation->program = program;
    simulation->host = host;
    simulation->phase = PHASE_INSTANT;
    simulation->agenda = agenda_new(arena, program->totals[SHARE_EVENTS]);
    simulation->events = ALLOCATE(arena, Event, program->totals[SHARE_EVENTS]);
    simulation->is_read = ALLOCATE(arena, bool, program->link_count);
    make_nodes(simulation);
    return simulation;
}

void simulation_bind(Simulation *simulation, int index, Binding binding)
{
    simulation->nodes[index].binding = binding;
    simulation->nodes[index].block.funpt = (voidg)binding.call;
}

/* A script block may run a simulation of its own, so the current one is put back afterwards. */
static Simulation *enter(Simulation *simulation)
{
    Simulation *outer = current_simulation;
    current_simulation = simulation;
    return outer;
}

static bool leave(Simulation *simulation, Simulation *outer)
{
    current_simulation = outer;
    simulation->current = NULL;
    return !simulation->has_failed;
}

void poll_host(Simulation *simulation)
{
    const Host *host = &simulation->host;
    if (host->poll && !host->poll(host->context, simulation->time, simulation->final_time))
        simulation_fail(simulation, "%s", "");
}

void count_work(Simulation *simulation)
{
    if (++simulation->work_done % WORK_BETWEEN_POLLS == 0)
        poll_host(simulation);
}

/* A built-in function trusts its ports and parameters, which a script may have set to anything. */
static bool blocks_fit(Simulation *simulation)
{
    for (int i = 0; i < simulation->program->block_count && !simulation->has_failed; i++) {
        Node *node = simulation->current = &simulation->nodes[i];
        if (node->binding.builtin)
            block_function_fits(node->binding.builtin, &node->block);
    }
    return !simulation->has_failed;
}

bool simulation_check(Simulation *simulation)
{
    Simulation *outer = enter(simulation);
    blocks_fit(simulation);
    return leave(simulation, outer);
}

/* Takes in whatever has been changed from outside. A constant's output follows its parameter only here. */
static bool take_up(Simulation *simulation)
{
    if (blocks_fit(simulation))
        resolve_schedules(simulation);
    if (!simulation->has_failed)
        run_schedule(simulation, &simulation->initial);
    simulation->has_changed = false;
    return !simulation->has_failed;
}

/* Starting. */

static void initialize_blocks(Simulation *simulation)
{
    for (int i = 0; i < simulation->program->block_count && !simulation->has_failed; i++) {
        simulation->nodes[i].is_initialized = true;
        call_node(simulation, &simulation->nodes[i], Initialization, 0);
    }
}

bool simulation_start(Simulation *simulation, double time, const Tolerances *tolerances)
{
    Simulation *outer = enter(simulation);
    simulation->time = time;
    simulation->tolerances = *tolerances;
    simulation->is_traced = simulation->wants_trace;
    if (blocks_fit(simulation))
        initialize_blocks(simulation);
    if (!simulation->has_failed)
        resolve_schedules(simulation);
    if (!simulation->has_failed)
        find_first_outputs(simulation);
    return leave(simulation, outer);
}

/* Running. */

static void fire_next_event(Simulation *simulation)
{
    const Program *program = simulation->program;
    int index = agenda_take(&simulation->agenda);
    const Event *event = &simulation->events[index];
    long limit = EVENTS_AT_ONE_INSTANT + 10L * program->totals[SHARE_EVENTS];
    if (watchdog_barks(&simulation->instant, simulation->time, 0, limit)) {
        node_fail(simulation, &simulation->nodes[share_owner(program, SHARE_EVENTS, index)],
                  "events follow each other without end, and time does not advance.\n"
                  "Put a positive delay in the loop of events that this block is part of.");
        return;
    }
    if (program->critical[index])
        simulation->flow.must_restart = true;
    if (event->may_be_critical) {
        simulation->flow.stop = NAN;
        flow_note_arrival(simulation);
    }
    run_schedule(simulation, &event->passes[PASS_EVENT_OUTPUTS]);
    if (!simulation->has_failed)
        run_schedule(simulation, &event->passes[PASS_EVENT_UPDATES]);
}

/* Sleeps in short naps, so that the host can interrupt. */
static void wait_for_wall_clock(Simulation *simulation)
{
    double due = simulation->wall_start +
                 (simulation->time - simulation->first_time) * simulation->tolerances.real_time_scale;
    while (!simulation->has_failed && !simulation->is_halted) {
        double early = due - wall_time();
        if (early <= 0)
            return;
        nanosleep(&(struct timespec){.tv_nsec = (long)(1e9 * fmin(early, 0.05))}, NULL);
        poll_host(simulation);
    }
}

static bool goes_on(const Simulation *simulation)
{
    return simulation->time < simulation->final_time && !simulation->has_failed && !simulation->is_halted;
}

/* A date that differs from the present only by rounding is the present. */
static bool is_due(const Simulation *simulation, double date)
{
    double early = date - simulation->time;
    return early <= 0 || (early < simulation->tolerances.time && early < 1e-10 * fabs(simulation->time));
}

static void run_instants(Simulation *simulation)
{
    while (goes_on(simulation)) {
        double next = agenda_next_date(&simulation->agenda);
        if (simulation->has_changed) {
            take_up(simulation);
        } else if (simulation->is_ended) {
            simulation->time = simulation->final_time;
        } else if (is_due(simulation, next)) {
            fire_next_event(simulation);
        } else {
            flow_advance(simulation, next < simulation->final_time ? next : simulation->final_time);
            if (simulation->tolerances.real_time_scale > 0)
                wait_for_wall_clock(simulation);
        }
        count_work(simulation);
    }
}

bool simulation_run(Simulation *simulation, double time, double final_time, const Tolerances *tolerances)
{
    Simulation *outer = enter(simulation);
    simulation->time = simulation->first_time = time;
    simulation->final_time = final_time;
    simulation->tolerances = *tolerances;
    simulation->is_halted = simulation->is_ended = false;
    simulation->instant.count = 0;
    simulation->wall_start = wall_time();
    for (int event = 0; event < simulation->agenda.event_count; event++)
        simulation->events[event].delay = simulation->agenda.events[event].date - time;

    if (take_up(simulation))
        flow_open(simulation);

    /* Only now, because the Jacobian's sparsity is read from the schedules as they were resolved. */
    if (!simulation->has_failed && simulation->host.accelerate && !simulation->is_traced)
        simulation->host.accelerate(simulation->host.context, simulation);
    run_instants(simulation);

    /* The next run may begin with a jump. */
    if (!simulation->has_failed && !simulation->is_ended)
        flow_note_arrival(simulation);
    flow_close(simulation);
    return leave(simulation, outer);
}

bool simulation_evaluate(Simulation *simulation, double time)
{
    Simulation *outer = enter(simulation);
    simulation->time = time;
    if (take_up(simulation)) {
        update_modes(simulation);
        const double *rates = evaluate_rates(simulation);
        memcpy(simulation->program->x, rates, simulation->program->totals[SHARE_X] * sizeof *rates);
    }
    return leave(simulation, outer);
}

/* Ending. */

/* The block ends with a clean slate, so that it saves what it has even after another's failure. */
static void end_block(Simulation *simulation, Node *node)
{
    char first_message[MESSAGE_SIZE];
    bool had_failed = simulation->has_failed;
    if (had_failed)
        strcpy(first_message, simulation->message);
    simulation->has_failed = simulation->is_aborted = false;
    node->is_initialized = false;
    call_node(simulation, node, Ending, 0);
    if (had_failed) {
        simulation->has_failed = true;
        strcpy(simulation->message, first_message);
    }
}

bool simulation_finish(Simulation *simulation)
{
    Simulation *outer = enter(simulation);
    simulation->phase = PHASE_INSTANT;
    for (int i = 0; i < simulation->program->block_count; i++)
        if (simulation->nodes[i].is_initialized)
            end_block(simulation, &simulation->nodes[i]);
    return leave(simulation, outer);
}

void simulation_close(Simulation *simulation)
{
    if (current_simulation == simulation)
        current_simulation = NULL;
    flow_close(simulation);
    for (int i = 0; i < simulation->program->block_count; i++)
        loop_free(simulation->nodes[i].loop);
    if (simulation->solver_context)
        SUNContext_Free(&simulation->solver_context);
    if (simulation->native_library)
        dlclose(simulation->native_library);
    free_block_memory(simulation);
}

/* Histories. */

static const InputHistory *history_of(const Node *node)
{
    return node->binding.builtin && node->work ? node->binding.builtin->history : NULL;
}

HistorySize simulation_history_size(const Simulation *simulation, int index)
{
    const Node *node = &simulation->nodes[index];
    if (!history_of(node))
        return (HistorySize){0, 0};
    int elements = GetOutPortRows(&node->block, 1) * GetOutPortCols(&node->block, 1);
    return (HistorySize){1 + elements, history_of(node)->count(&node->block)};
}

double *simulation_history_sample(Simulation *simulation, int index, int sample)
{
    const Node *node = &simulation->nodes[index];
    return history_of(node)->sample(&node->block, sample);
}

bool simulation_resize_history(Simulation *simulation, int index, int count)
{
    Simulation *outer = enter(simulation);
    Node *node = simulation->current = &simulation->nodes[index];
    bool is_resized = history_of(node)->resize(&node->block, count);
    return leave(simulation, outer) && is_resized;
}

/* What the host can see. */

bool simulation_knows_solver(int code)
{
    return solver_exists(code);
}

void *simulation_context(const Simulation *simulation)
{
    return simulation->host.context;
}

const char *simulation_error(const Simulation *simulation)
{
    return simulation->message;
}

double simulation_time(const Simulation *simulation)
{
    return simulation->time;
}

Agenda *simulation_agenda(Simulation *simulation)
{
    return &simulation->agenda;
}

const Tolerances *simulation_tolerances(const Simulation *simulation)
{
    return &simulation->tolerances;
}

scicos_block *simulation_block(Simulation *simulation, int index)
{
    return &simulation->nodes[index].block;
}

const BlockFunction *simulation_builtin(const Simulation *simulation, int index)
{
    return simulation->nodes[index].binding.builtin;
}

void simulation_note_change(Simulation *simulation)
{
    simulation->flow.must_restart = true;
    simulation->has_changed = true;
}

void simulation_trace(Simulation *simulation, bool is_on)
{
    simulation->wants_trace = is_on && simulation->host.trace;
    simulation->has_changed |= simulation->wants_trace != simulation->is_traced;
}
