/* The life of a simulation: start, the loop over instants, finish. */
#include "toolbox/scicos/simulate/engine.h"

#include <dlfcn.h>
#include <string.h>

enum { WORK_BETWEEN_POLLS = 256, EVENTS_AT_ONE_INSTANT = 100000, ROUNDS_IN_BLOCK_ORDER = 20 };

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

static void poll_host(Simulation *simulation)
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

/* Brings the copy of the links up to date, and gives the last link that had changed, or -1. */
static int note_changes(const Program *program, char *copy)
{
    int changed = -1;
    for (int link = 0; link < program->link_count; link++) {
        size_t bytes = typed_matrix_bytes(&program->links[link]);
        if (memcmp(copy, program->links[link].data, bytes) != 0)
            changed = link;
        memcpy(copy, program->links[link].data, bytes);
        copy += bytes;
    }
    return changed;
}

/* Inputs mean nothing until the outputs have settled, so a block's complaint about them is not heard. */
static void forgive(Simulation *simulation)
{
    if (!simulation->is_aborted)
        simulation->has_failed = false;
}

/* In the order of the blocks, a value may move down a long sampled chain by only one block a round. */
static void restart_in_event_order(Simulation *simulation)
{
    Rows table = simulation->program->activations;
    for (int i = 0; i < table.count; i++)
        call_node(simulation, &simulation->nodes[table.rows[i].block], ReInitialization, 0);
}

/* A loop through delays that pass their input on at flag 6 may never settle; it starts from where it is. */
static void find_first_outputs(Simulation *simulation)
{
    const Program *program = simulation->program;
    size_t bytes = 0;
    for (int link = 0; link < program->link_count; link++)
        bytes += typed_matrix_bytes(&program->links[link]);
    char *copy = ALLOCATE(simulation->arena, char, bytes);
    note_changes(program, copy);

    for (int round = 0; round <= program->block_count && !simulation->has_failed; round++) {
        for (int i = 0; i < program->block_count; i++)
            call_node(simulation, &simulation->nodes[i], ReInitialization, 0);
        if (round >= ROUNDS_IN_BLOCK_ORDER)
            restart_in_event_order(simulation);
        run_schedule(simulation, &simulation->restart);
        forgive(simulation);
        if (note_changes(program, copy) < 0)
            break;
        poll_host(simulation);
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

static double seconds_since(const struct timespec *start)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)(now.tv_sec - start->tv_sec) + 1e-9 * (double)(now.tv_nsec - start->tv_nsec);
}

/* Sleeps in short naps, so that the host can interrupt. */
static void wait_for_wall_clock(Simulation *simulation)
{
    double due = (simulation->time - simulation->first_time) * simulation->tolerances.real_time_scale;
    double early;
    while (!simulation->has_failed && !simulation->is_halted &&
           (early = due - seconds_since(&simulation->wall_start)) > 0) {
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
    clock_gettime(CLOCK_MONOTONIC, &simulation->wall_start);
    for (int event = 0; event < simulation->agenda.event_count; event++)
        simulation->events[event].delay = simulation->agenda.events[event].date - time;

    if (take_up(simulation))
        flow_open(simulation);

    /* Only now, because the Jacobian's sparsity is read from the schedules as they were resolved. */
    if (!simulation->has_failed && simulation->host.accelerate && !simulation->is_traced)
        simulation->host.accelerate(simulation->host.context, simulation);
    run_instants(simulation);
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

bool simulation_finish(Simulation *simulation)
{
    Simulation *outer = enter(simulation);
    char first_message[MESSAGE_SIZE];
    bool has_failed = false;
    simulation->phase = PHASE_INSTANT;

    /* Each block ends with a clean slate, so that it saves what it has even after another's failure. */
    for (int i = 0; i <= simulation->program->block_count; i++) {
        if (simulation->has_failed && !has_failed)
            memcpy(first_message, simulation->message, MESSAGE_SIZE);
        has_failed |= simulation->has_failed;
        simulation->has_failed = simulation->is_aborted = false;
        if (i < simulation->program->block_count && simulation->nodes[i].is_initialized) {
            simulation->nodes[i].is_initialized = false;
            call_node(simulation, &simulation->nodes[i], Ending, 0);
        }
    }
    simulation->has_failed = has_failed;
    if (has_failed)
        memcpy(simulation->message, first_message, MESSAGE_SIZE);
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

/* What the host can see. */

bool simulation_knows_solver(int code)
{
    return solver_method_name(code) != NULL;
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
