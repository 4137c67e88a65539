/* Time between events: the solver's steps, zero crossings and restarts.
 *
 * The solver runs ahead of the simulation. It is stopped only at the next event that may change a derivative,
 * and the states at any earlier instant come from interpolating its last step. */
#include "toolbox/scicos/simulate/engine.h"

#include <float.h>
#include <string.h>

enum { CROSSINGS_IN_A_SLIVER = 5000, STEPS_IN_A_SLIVER = 50000, CONSISTENCY_ROUNDS = 10 };
enum { STEPS_AT_A_JUMP = 200, HOPS_IN_A_ROW = 10 };

/* Too short a time for a run to get anywhere, when thousands of steps or crossings fall within it. */
static double sliver(const Simulation *simulation)
{
    return 1e-7 * fabs(simulation->time) + simulation->tolerances.time;
}

static void note_surfaces(Simulation *simulation)
{
    Flow *flow = &simulation->flow;
    memcpy(flow->last_surfaces, flow->surfaces, simulation->program->totals[SHARE_SURFACES] * sizeof(double));
}

/* Lets the blocks with memory take note of the present. */
static void remember(Simulation *simulation)
{
    if (simulation->memory.count == 0)
        return;
    simulation->flow.remembered = simulation->time;
    run_schedule(simulation, &simulation->continuous);
    run_schedule(simulation, &simulation->memory);
}

void flow_note_arrival(Simulation *simulation)
{
    if (simulation->time > simulation->flow.remembered)
        remember(simulation);
}

/* Zero crossings. */

static void check_chatter(Simulation *simulation, int surface)
{
    const Program *program = simulation->program;
    if (!watchdog_barks(&simulation->flow.chatter, simulation->time, sliver(simulation),
                        CROSSINGS_IN_A_SLIVER))
        return;
    int block = share_owner(program, SHARE_SURFACES, surface);
    node_fail(simulation, &simulation->nodes[block],
              "its surface %d chatters: it crosses zero again and again, and time does not advance.\n"
              "Add hysteresis or a delay, or smooth the switch.",
              surface - program->starts[SHARE_SURFACES][block] + 1);
}

static int first_nonzero(const int *values, int count)
{
    for (int i = 0; i < count; i++)
        if (values[i])
            return i;
    return -1;
}

/* Calls the blocks that have a surface marked in `crossings`. */
static void answer_crossings(Simulation *simulation)
{
    const Program *program = simulation->program;
    for (int i = 0; i < program->block_count && !simulation->has_failed; i++) {
        Node *node = &simulation->nodes[i];
        scicos_block *block = &node->block;
        if (node->facts->type < 0 || first_nonzero(block->jroot, block->ng) < 0)
            continue;
        simulation->current = node;
        block->nevprt = -1;
        if (block->nevout > 0)
            call_for_events(block, OutputEventTiming);
        if (block->nx > 0)
            call_node(simulation, node, StateUpdate, -1);
    }
    memset(simulation->flow.crossings, 0, program->totals[SHARE_SURFACES] * sizeof(int));
    update_modes(simulation);
    note_surfaces(simulation);
    run_schedule(simulation, &simulation->continuous);
    simulation->flow.must_restart = true;
}

static void reach_root(Simulation *simulation)
{
    Flow *flow = &simulation->flow;
    int count = simulation->program->totals[SHARE_SURFACES];
    solver_crossings(flow->solver, flow->crossings);
    check_chatter(simulation, first_nonzero(flow->crossings, count));
    for (int i = 0; i < count; i++)
        if (flow->last_surfaces[i] == 0)
            flow->crossings[i] = 0;

    /* A branch that is about to close holds the outputs that it has now. */
    simulation->phase = PHASE_INTEGRATION;
    run_schedule(simulation, &simulation->continuous);
    flow_note_arrival(simulation);
    simulation->phase = PHASE_INSTANT;
    update_modes(simulation);
    answer_crossings(simulation);
}

/* An event can make a surface jump over zero. Zero itself counts as positive. */
static bool answer_jumps(Simulation *simulation)
{
    Flow *flow = &simulation->flow;
    int count = simulation->program->totals[SHARE_SURFACES];
    for (int i = 0; i < count; i++)
        flow->crossings[i] = (flow->last_surfaces[i] < 0) - (flow->surfaces[i] < 0);
    int first = first_nonzero(flow->crossings, count);
    if (first < 0)
        return false;
    check_chatter(simulation, first);
    answer_crossings(simulation);
    return true;
}

/* Restarts. */

/* Where the solver must stop: at the first event that may be critical. */
static double next_stop(Simulation *simulation)
{
    Flow *flow = &simulation->flow;
    if (isnan(flow->stop)) {
        flow->stop = simulation->final_time;
        EACH (event, simulation->critical_events) {
            if (agenda_is_pending(&simulation->agenda, *event))
                flow->stop = fmin(flow->stop, simulation->agenda.events[*event].date);
        }
    }
    return flow->stop;
}

/* The blocks see their present inputs. These rest on guesses, so a complaint about them is not heard. */
static void ask_properties(Simulation *simulation)
{
    run_schedule(simulation, &simulation->continuous);
    simulation->has_failed = simulation->is_aborted;
    for (int i = 0; i < simulation->program->block_count; i++) {
        Node *node = &simulation->nodes[i];
        if (is_implicit_type(node->facts->type) && node->block.nx > 0)
            call_node(simulation, node, ContinousPropertiesUpdate, 0);
    }
}

static bool signs_differ(const double *a, const double *b, int count)
{
    for (int i = 0; i < count; i++)
        if ((a[i] < 0) != (b[i] < 0))
            return true;
    return false;
}

/* Solves for the algebraic states and the derivatives. These may call for other modes, and those for other
 * values, so it goes round until the surfaces keep their signs. */
static void make_consistent(Simulation *simulation)
{
    Program *program = simulation->program;
    Flow *flow = &simulation->flow;
    double time = simulation->time;
    for (int round = 0; round < CONSISTENCY_ROUNDS && !simulation->has_failed; round++) {
        memcpy(flow->trial_surfaces, flow->surfaces, program->totals[SHARE_SURFACES] * sizeof(double));
        ask_properties(simulation);
        simulation->phase = PHASE_INTEGRATION;
        solver_restart(flow->solver, time, program->x, program->xd);
        solver_make_consistent(flow->solver, simulation->final_time, program->x, program->xd);
        simulation->phase = PHASE_INSTANT;
        simulation->time = time;
        update_modes(simulation);
        if (!signs_differ(flow->trial_surfaces, flow->surfaces, program->totals[SHARE_SURFACES]))
            break;
    }
}

/* Gives false when there is more to do at this instant first. */
static bool restart(Simulation *simulation)
{
    Program *program = simulation->program;
    Flow *flow = &simulation->flow;
    check_states(simulation);
    update_modes(simulation);
    if (simulation->has_failed || answer_jumps(simulation))
        return false;
    if (program->is_implicit) {
        note_surfaces(simulation);
        make_consistent(simulation);
        if (simulation->has_failed || answer_jumps(simulation))
            return false;
    }
    note_surfaces(simulation);
    solver_restart(flow->solver, simulation->time, program->x, program->xd);
    flow->ends_at_root = false;
    flow->reached = simulation->time;
    return !simulation->has_failed;
}

/* Steps. */

/* A state at rest lets the steps grow without bound, and they could then pass over a short pulse or a pair of
 * crossings. So a step is no longer than twice the delay of the next event, which is what a scope on that
 * clock can show, nor than a hundredth of the run when there are surfaces. */
static double longest_step(const Simulation *simulation)
{
    const Tolerances *tolerances = &simulation->tolerances;
    const Agenda *agenda = &simulation->agenda;
    double longest = tolerances->longest_interval;
    if (tolerances->longest_step > 0)
        longest = fmin(longest, tolerances->longest_step);
    if (simulation->program->totals[SHARE_SURFACES] > 0)
        longest = fmin(longest, (simulation->final_time - simulation->first_time) / 100);
    if (agenda->pending_count > 0 && simulation->events[agenda->heap[0]].delay > sliver(simulation))
        longest = fmin(longest, 2 * simulation->events[agenda->heap[0]].delay);
    return longest;
}

/* A Runge-Kutta method asks for derivatives at other times in order to interpolate. */
static void move_time(Simulation *simulation, double time)
{
    Program *program = simulation->program;
    const Flow *flow = &simulation->flow;
    simulation->phase = PHASE_INTEGRATION;
    solver_interpolate(flow->solver, fmin(time, flow->reached), program->x, program->xd);
    simulation->phase = PHASE_INSTANT;
    simulation->time = time;
}

/* An algebraic state jumps with its input, and when no zero crossing announces that, no step is short enough
 * to cross it. The simulation then hops over the instant, and solves for such states again. */
static double hop_length(const Simulation *simulation)
{
    return 1e-3 * sliver(simulation);
}

static bool needs_hop(Simulation *simulation, StepOutcome outcome)
{
    Flow *flow = &simulation->flow;
    if (!simulation->program->is_implicit || outcome == STEP_ROOT || solver_was_refused(flow->solver))
        return false;
    bool is_stuck = outcome == STEP_FAILED ||
                    watchdog_barks(&flow->stall, flow->reached, 1e-13 * fabs(flow->reached), STEPS_AT_A_JUMP);
    return is_stuck && !watchdog_barks(&flow->hops, flow->reached, 100 * sliver(simulation), HOPS_IN_A_ROW);
}

static void take_step(Simulation *simulation, double longest)
{
    Flow *flow = &simulation->flow;
    if (simulation->memory.count > 0 && flow->reached > flow->remembered) {
        move_time(simulation, flow->reached);
        simulation->phase = PHASE_INTEGRATION;
        remember(simulation);
    }
    simulation->phase = PHASE_INTEGRATION;
    StepOutcome outcome = solver_step(flow->solver, next_stop(simulation), longest, &flow->reached);
    simulation->phase = PHASE_INSTANT;
    simulation->time = flow->reached;
    flow->ends_at_root = outcome == STEP_ROOT;

    if (simulation->has_failed)
        return;
    if (needs_hop(simulation, outcome))
        flow->must_hop = flow->must_restart = true;
    else if (outcome == STEP_FAILED)
        report_solver_failure(simulation, solver_failure_reason(flow->solver));
    else if (watchdog_barks(&flow->steps, flow->reached, sliver(simulation), STEPS_IN_A_SLIVER))
        report_solver_failure(simulation, "its steps have become so short that time does not advance");
    count_work(simulation);
}

/* Whether the interval is too short to integrate over. */
static bool is_negligible(const Simulation *simulation, double from, double to)
{
    return to - from <= fmax(simulation->tolerances.time, 100 * DBL_EPSILON * fabs(to));
}

/* Kept out of line, so that a purely sampled diagram does not pay for its stack frame at every tick. */
__attribute__((noinline)) static void integrate(Simulation *simulation, double target)
{
    Flow *flow = &simulation->flow;
    double longest = longest_step(simulation), end = target;
    while (!flow->ends_at_root && !is_negligible(simulation, flow->reached, target)) {
        take_step(simulation, longest);
        if (simulation->has_failed)
            return;

        /* A block has asked for a restart from within the step, or the host for a halt. */
        if (flow->must_restart || simulation->is_halted)
            target = fmin(target, flow->reached);
    }
    bool is_at_root = flow->ends_at_root && flow->reached <= target;
    move_time(simulation, is_at_root ? flow->reached : target);
    if (flow->must_hop)
        simulation->time = fmin(end, target + hop_length(simulation));
    flow->must_hop = false;
    if (is_at_root)
        reach_root(simulation);
    else
        run_schedule(simulation, &simulation->continuous);
}

void flow_advance(Simulation *simulation, double target)
{
    Flow *flow = &simulation->flow;
    bool may_have_jumped = flow->must_restart;
    if (flow->solver && flow->must_restart && !restart(simulation))
        return;
    flow->must_restart = false;
    if (may_have_jumped || simulation->time > flow->remembered)
        remember(simulation);
    if (simulation->has_failed)
        return;
    if (flow->solver) {
        integrate(simulation, target);
    } else {
        simulation->time = target;
        run_schedule(simulation, &simulation->continuous);
    }
}

/* The beginning and the end of a run. */

void flow_open(Simulation *simulation)
{
    Flow *flow = &simulation->flow;
    flow->must_restart = true;
    flow->stop = NAN;
    flow->steps.count = flow->chatter.count = flow->stall.count = flow->hops.count = 0;
    flow->remembered = simulation->time;

    Problem problem = make_problem(simulation);
    if (problem.state_count == 0 && problem.surface_count == 0)
        return;
    check_states(simulation);
    update_modes(simulation);
    note_surfaces(simulation);

    int code = simulation->tolerances.solver;
    if (solver_needs_jacobian(code, problem.is_implicit))
        problem.sparsity = find_sparsity(simulation);
    flow->solver = solver_new(&problem, code, &simulation->solver_context);
    if (!flow->solver)
        simulation_fail(simulation, "there is not enough memory for a solver of %d states.",
                        problem.state_count);

    /* The first events must see algebraic states that are solved for, not guessed. */
    if (problem.is_implicit && !simulation->has_failed) {
        make_consistent(simulation);
        note_surfaces(simulation);
        run_schedule(simulation, &simulation->continuous);
    }
}

void flow_close(Simulation *simulation)
{
    solver_free(simulation->flow.solver);
    simulation->flow.solver = NULL;
}
