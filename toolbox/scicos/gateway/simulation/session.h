/* A simulation as the interpreter holds it, from 'start' to 'finish'.
 *
 * `state` is the whole truth about a diagram, so each call of scicosim loads it afresh. What a session adds
 * is only what no value can hold: the blocks' open files and work memory. The session is also the simulator's
 * host, through which blocks reach scripts, the workspace and the console. */
#ifndef TOOLBOX_SCICOS_GATEWAY_SIMULATION_SESSION_H
#define TOOLBOX_SCICOS_GATEWAY_SIMULATION_SESSION_H

#include "interp/vm/builtin.h"
#include "toolbox/scicos/simulate/simulation.h"

/* How the caller wants to follow a simulation. Any member may be NULL. */
typedef struct {
    const Recorder *recorder;
    void (*progress)(void *context, double time, double final_time);
    void *context;
    bool is_native; /* the schedules are compiled for each run */
} Observer;

typedef struct {
    Interpreter *vm;
    double number; /* stands in state.iz */
    Arena arena;
    Program *program;
    Simulation *simulation;
    Observer observer;

    /* The rest is temporary: it holds only during the built-in that loaded the session. */
    Value state, sim;
    Value oz, opar;                 /* unshared lists, for the objects that stay values */
    List *results;                  /* names and values in turn, for the caller's workspace */
    Outcome outcome;                /* an interrupt, an abort or an exit that a script block met */
    int changes;                    /* counts the calls of setscicosvars */
    int x_changed_at, z_changed_at; /* that count, when it last changed the caller's own states */
    Value debugger;                 /* the function of the DEBUG block, or UNDEFINED */
} Session;

/* A temporary Foreign whose pointer is a Session, loaded but not started. */
Value session_new(Interpreter *vm, Value state, Value sim, Observer observer);

/* Takes new states, parameters and functions for the same diagram. */
void session_load(Session *session, Value state, Value sim);

/* The state that was loaded, brought up to date. */
Value session_state(Session *session);

/* Ends the blocks, and leaves what TOWS_c blocks have gathered in `results`. */
bool session_finish(Session *session);

/* Sets a variable of the current scope for each name and value in the list. */
void publish_results(Interpreter *vm, const List *results);

/* Raises what stopped the simulation. */
_Noreturn void session_raise(Session *session);

/* The session whose block is being called, or NULL. */
Session *session_current(void);

/* How a block runs code that may fail(): an error becomes the failure of that block, and Ctrl-C stops the
 * simulation. The body's temporaries are dropped. It is skipped once the simulation has failed. */
bool session_protect(void (*body)(Interpreter *vm, void *context), void *context);

/* The level of scicos_debug. */
int *debug_level(Interpreter *vm);

#endif
