/* The inside of a Simulation, shared by the files of this folder and by the code generator.
 *
 * Each block is a Node. A scheduling table and a Pass give a Schedule: a flat list of calls with nothing left
 * to decide. Each Event has one for each pass, and the Flow carries time from one event to the next. */
#ifndef TOOLBOX_SCICOS_SIMULATE_ENGINE_H
#define TOOLBOX_SCICOS_SIMULATE_ENGINE_H

#include "toolbox/scicos/simulate/simulation.h"
#include "toolbox/scicos/simulate/solver/solver.h"

enum { PHASE_INSTANT = 1, PHASE_INTEGRATION = 2, MESSAGE_SIZE = 2048 };

/* One resolved call. */
typedef struct {
    ComputationalFunction *call;
    scicos_block *block;
    int flag, nevprt;
} Step;

typedef VECTOR(Step) Schedule;

/* The jobs for which a scheduling table is gone through. */
typedef enum {
    PASS_RESTART,       /* flag 6 */
    PASS_OUTPUTS,       /* flag 1 */
    PASS_EVENT_OUTPUTS, /* flag 1, after flag 2 for the blocks under the 1997 rule */
    PASS_EVENT_UPDATES, /* flags 3 and 2 */
    PASS_DERIVATIVES,   /* flag 0 */
    PASS_SURFACES,      /* flag 9 */
    PASS_MEMORY,        /* flag 2, with no event */
    PASS_COUNT
} Pass;

typedef struct Loop Loop;

/* A block, and what the simulator keeps about it. A pointer to the one is a pointer to the other. */
typedef struct {
    scicos_block block;
    int index, first_event;
    const BlockFacts *facts;
    Binding binding;
    void *work;
    bool is_initialized;
    int choice; /* the event output that a synchro block took last */
    Loop *loop;
} Node;

typedef struct {
    Schedule passes[PASS_COUNT];
    enum { UNBUILT, BUILDING, BUILT } progress[PASS_COUNT];
    bool may_be_critical; /* it is, or a branch under it is */
    double delay;         /* with which it was last scheduled */
} Event;

/* Counts happenings that leave time where it was. */
typedef struct {
    double since;
    long count;
} Watchdog;

/* Whether more than `limit` happenings in a row have come within a sliver of time. */
static inline bool watchdog_barks(Watchdog *watchdog, double time, double sliver, long limit)
{
    if (fabs(time - watchdog->since) > sliver)
        *watchdog = (Watchdog){.since = time};
    return ++watchdog->count > limit;
}

/* The continuous part. */
typedef struct {
    Solver *solver; /* NULL when there is no state and no surface */
    bool must_restart;
    double reached; /* the end of the solver's last step, which may be ahead of the simulation */
    bool ends_at_root;
    double stop;              /* the next critical event; NaN when it must be looked up */
    Integers explicit_states; /* of an implicit system */
    double *residuals, *surfaces;
    int *properties, *modes, *crossings;
    double *trial_surfaces; /* before a round of the search for consistent states */
    double *last_surfaces;  /* at the last restart or crossing */
    double remembered;      /* when blocks with memory were last updated */
    Sparsity sparsity;      /* kept from one run to the next */
    Watchdog steps, chatter, stall, hops;
    bool must_hop;
} Flow;

struct Simulation {
    Node *current;
    double time, final_time;
    int phase;
    bool has_failed, is_aborted, is_halted, is_ended;
    int error_code;

    Arena *arena;
    Program *program;
    Host host;
    Tolerances tolerances;
    Node *nodes;

    Agenda agenda;
    Event *events;
    Integers critical_events;
    Watchdog instant;

    Schedule initial, continuous, restart, derivatives, surfaces, memory;
    bool *is_read;        /* for each link, while a schedule is built */
    void *native_library; /* holds the compiled steps, if there are any */
    bool wants_trace, is_traced;
    bool has_changed; /* from outside, so that the schedules must be resolved again */

    Flow flow;
    SUNContext solver_context;
    struct Allocation *allocations; /* of block_allocate */

    double first_time, wall_start; /* of this run */
    unsigned work_done;            /* counts towards the next poll */
    char message[MESSAGE_SIZE];
};

extern _Thread_local Simulation *current_simulation;

static inline Node *node_of(scicos_block *block)
{
    return (Node *)block;
}

static inline void run_schedule(Simulation *simulation, const Schedule *schedule)
{
    const Step *step = schedule->items;
    for (int left = schedule->count; left > 0; left--, step++) {
        scicos_block *block = step->block;
        simulation->current = node_of(block);
        block->nevprt = step->nevprt;
        step->call(block, step->flag);
    }
}

/* runtime.c. The first failure is the one that is kept. */
void simulation_fail(Simulation *simulation, const char *format, ...) __attribute__((format(printf, 2, 3)));
void node_fail(Simulation *simulation, const Node *node, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void free_block_memory(Simulation *simulation);

/* simulation.c. These let the host interrupt: now, and once in many calls. */
void poll_host(Simulation *simulation);
void count_work(Simulation *simulation);

/* start.c */
void find_first_outputs(Simulation *simulation);

/* nodes.c */
void make_nodes(Simulation *simulation);

/* calls.c: the slower ways to call a block, each in the shape of a computational function. */
void call_node(Simulation *simulation, Node *node, int flag, int nevprt);
void call_traced(scicos_block *block, int flag);
void schedule_output_event(Simulation *simulation, const Node *node, int port, double delay);
void call_for_events(scicos_block *block, int flag);
void call_for_old_derivative(scicos_block *block, int flag);

/* branches.c. These two take a Pass in the place of the flag. */
void choose_branch(scicos_block *block, int pass);
void follow_branch(scicos_block *block, int pass);
void synchro_surfaces(scicos_block *block, int flag);

/* loops.c. It takes a Pass too. */
void solve_loop(scicos_block *block, int pass);
void loop_free(Loop *loop);

/* schedule.c */
void resolve_schedules(Simulation *simulation);

/* NULL unless the block gives rows of the Jacobian. */
static inline const ExactJacobian *exact_jacobian_of(const Node *node)
{
    return node->binding.builtin && node->block.nx > 0 ? node->binding.builtin->jacobian : NULL;
}

/* sparsity.c. NULL when the Jacobian is better treated as dense. */
const Sparsity *find_sparsity(Simulation *simulation);

/* flow.c */
void flow_open(Simulation *simulation);
void flow_close(Simulation *simulation);

/* Before signals may jump: lets the blocks with memory see them as they were. */
void flow_note_arrival(Simulation *simulation);

/* Moves time to `target`, or to a zero crossing before it, and brings the outputs up to date. */
void flow_advance(Simulation *simulation, double target);

/* equations.c: the diagram as the solver sees it. */
Problem make_problem(Simulation *simulation);

/* The derivatives at the present states, or the residuals of an implicit program. */
const double *evaluate_rates(Simulation *simulation);

/* Sets the modes and the surfaces from the present states. */
void update_modes(Simulation *simulation);

/* Fails, and names the block, when a continuous state is not a finite number. */
void check_states(Simulation *simulation);

/* Fails with the time, the solver's reason and the blocks whose states have the largest error. */
void report_solver_failure(Simulation *simulation, const char *reason);

#endif
