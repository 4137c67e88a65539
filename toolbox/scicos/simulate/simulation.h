/* The simulator: it runs a compiled diagram through time.
 *
 * All that can be looked up is looked up once, at the start, into flat lists of calls. Time then alternates
 * between instants, where the agenda's events fire, and intervals, where a solver carries the continuous
 * states to the next event or zero crossing. The solver restarts only after an event that can change a
 * derivative; for any other, such as a scope's clock, its last step is interpolated.
 *
 * Nothing here knows the interpreter. Script blocks, the workspace and the terminal are reached through the
 * Host. doc/simulation.md gives the rules as users see them. */
#ifndef TOOLBOX_SCICOS_SIMULATE_SIMULATION_H
#define TOOLBOX_SCICOS_SIMULATE_SIMULATION_H

#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/simulate/agenda.h"
#include "toolbox/scicos/simulate/program.h"
#include "toolbox/scicos/simulate/sink.h"

typedef struct Simulation Simulation;

/* The diagram's `tol`. */
typedef struct {
    double absolute, relative;
    double time;             /* instants closer than this are not integrated between */
    double longest_interval; /* deltat */
    double real_time_scale;  /* seconds for one unit of time; 0 runs flat out */
    int solver;
    double longest_step; /* 0 for no limit */
} Tolerances;

/* A block's computational function, whatever its kind, in the shape of type 4. What else it needs to know
 * goes in block->scsptr. */
typedef struct {
    ComputationalFunction *call;
    const BlockFunction *builtin; /* NULL for a user's function */
} Binding;

/* Any function may be NULL. None may jump out of the simulator. */
typedef struct {
    void *context;

    /* Called now and then. Giving false stops the simulation, as a failure with no message. */
    bool (*poll)(void *context, double time, double final_time);

    void (*print)(void *context, const char *text);

    /* On failure these call block_fail. */
    bool (*read_signal)(void *context, const char *variable, WorkspaceSignal *signal);
    void (*write_signal)(void *context, const char *variable, const WorkspaceSignal *signal);

    /* Called before and after each call of a block, once simulation_trace() has asked for it. */
    void (*trace)(void *context, scicos_block *block, int flag, bool is_done);

    const Recorder *recorder;

    /* Called as a run begins. It may replace steps of the schedules by compiled code. */
    void (*accelerate)(void *context, Simulation *simulation);
} Host;

/* `program` has passed program_check(). It and the simulation live in `arena`, which is cleared after
 * simulation_close(). */
Simulation *simulation_new(Arena *arena, Program *program, Host host);

/* Each block whose type is not negative needs this before the start. It may be done again between runs. */
void simulation_bind(Simulation *simulation, int index, Binding binding);

/* Each of these five gives false on a failure, which simulation_error() then describes. */

/* Whether each built-in function has what it needs. Starting checks this too. */
bool simulation_check(Simulation *simulation);

/* Initialises the blocks, then finds their first outputs. */
bool simulation_start(Simulation *simulation, double time, const Tolerances *tolerances);

/* Goes from `time` to `final_time`, or until a block stops it. Events at `final_time` stay pending. The
 * program's states and parameters, and the agenda, may be changed between calls. */
bool simulation_run(Simulation *simulation, double time, double final_time, const Tolerances *tolerances);

/* Brings the links up to date at `time`, then replaces the continuous states by their derivatives, or by the
 * residuals of an implicit program. */
bool simulation_evaluate(Simulation *simulation, double time);

/* Ends every block that was initialised. It keeps the message of an earlier failure. */
bool simulation_finish(Simulation *simulation);

/* Releases what the arena does not own, and calls no block. */
void simulation_close(Simulation *simulation);

/* Whether Xcos has a solver of this code. */
bool simulation_knows_solver(int code);

void *simulation_context(const Simulation *simulation); /* the host's */
const char *simulation_error(const Simulation *simulation);
double simulation_time(const Simulation *simulation);
Agenda *simulation_agenda(Simulation *simulation);
const Tolerances *simulation_tolerances(const Simulation *simulation);
scicos_block *simulation_block(Simulation *simulation, int index);

/* NULL for a user's function. */
const BlockFunction *simulation_builtin(const Simulation *simulation, int index);

/* The past inputs of a delay or a derivative, after the start. A sample is `width` reals: a date, then the
 * input. Any other block has the width 0, and is not for the two functions that follow. */
typedef struct {
    int width, count;
} HistorySize;

HistorySize simulation_history_size(const Simulation *simulation, int index);
double *simulation_history_sample(Simulation *simulation, int index, int sample);

/* Between runs; all the samples must then be written. False when the block cannot have as many. */
bool simulation_resize_history(Simulation *simulation, int index, int count);

/* Tells of a change that was made to the program in the middle of a run. */
void simulation_note_change(Simulation *simulation);

/* Turns the host's `trace` on or off, from the next instant. */
void simulation_trace(Simulation *simulation, bool is_on);

/* The simulation whose block is being called in this thread, or NULL. */
Simulation *simulation_current(void);

/* Like block_fail, but the solver may not try again with a shorter step: for an error in a script. */
void block_abort(const char *message);

#endif
