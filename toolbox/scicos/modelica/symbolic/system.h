/* A model as scalar equations, and the steps that make it fit for the solver.
 *
 * Whatever changes only at events is a known value to the equations. A *mode* is the outcome of a relation,
 * held from one zero crossing to the next. A *discrete* variable is set by a when-clause, or remembers a
 * value from before the event. */
#ifndef TOOLBOX_SCICOS_MODELICA_SYMBOLIC_SYSTEM_H
#define TOOLBOX_SCICOS_MODELICA_SYMBOLIC_SYSTEM_H

#include "toolbox/scicos/diagram/graph.h"
#include "toolbox/scicos/modelica/symbolic/formula.h"

typedef enum {
    IS_ALGEBRAIC,
    IS_STATE,
    IS_RATE, /* the derivative of a state */
    IS_INPUT,
    IS_INPUT_RATE,
    IS_TIME,
    IS_MODE,
    IS_DISCRETE,
    IS_REMOVED,
} Nature;

typedef struct {
    Nature nature;
    const Place *place;
    const char *name;
    int rate; /* of a state or an input, or NONE */
    double start;
    bool has_start;
    bool is_output;     /* it leaves the block, so it is never removed */
    bool is_dummy_rate; /* a derivative that index reduction has made algebraic */
    bool is_flow;
    bool is_assertion; /* a mode that stops the simulation when it is true; its name is the message */

    /* Formulas, or NONE. */
    int at_event; /* the new value of a mode, a discrete variable, or a state that has a reinit */
    int between;  /* the surface of a mode; what a discrete variable remembers */
} Variable;

/* Where an equation comes from: a block, two other sources, or neither for a connection. */
typedef struct {
    const Place *place;
    int first, second;
} Source;

typedef struct {
    int formula; /* which is zero */
    int source;
} Equation;

typedef VECTOR(Equation) EquationList;

typedef struct {
    Translation *translation;
    Arena *arena;
    Formulas formulas;
    VECTOR(Variable) variables;
    EquationList equations;
    VECTOR(Source) sources;
    Integers inputs, outputs;
    int time;    /* a formula */
    int initial; /* the variable behind initial(), or NONE */
} System;

System system_new(Translation *translation);

/* The pointer lasts until the next variable is added. */
static inline Variable *variable_at(const System *system, int variable)
{
    return &system->variables.items[variable];
}

/* Whether the equations of an instant are solved for it. */
static inline bool is_unknown(const System *system, int variable)
{
    Nature nature = variable_at(system, variable)->nature;
    return nature == IS_ALGEBRAIC || nature == IS_RATE;
}

/* Whether its value is one of the solver's states, as opposed to a derivative or a known value. */
static inline bool is_held_by_solver(const Variable *variable)
{
    return variable->nature == IS_ALGEBRAIC || variable->nature == IS_STATE;
}

/* "v of C1 (Capacitor)". */
const char *variable_title(const System *system, int variable);

int system_add_variable(System *system, Nature nature, const Place *place, const char *name);
int system_add_source(System *system, Source source);
void system_add_equation(System *system, const Place *place, int formula);

/* A new variable that is named as the derivative of another. */
int system_add_rate(System *system, Nature nature, int variable);

/* The derivative of a variable, as a formula. NONE when that would take a new unknown. */
int system_known_rate(System *system, int variable);

/* The derivative in time. The algebraic variables in the formula become states. */
int system_derive(System *system, int formula);

/* Rewrites every formula of the system. `replacements` has a formula or NONE for each variable, and applies
 * to those formulas too. */
void system_substitute(System *system, const int *replacements);

/* Adds the variables that events read. It is part of a walk. */
void system_find_event_variables(System *system, Integers *variables);

/* Whether a state or an unknown is within a term that is more than a variable. It adds to `read` all the
 * variables within such terms. */
bool system_is_nonlinear(System *system, Terms terms, Integers *read);

/* intermediates.c */
void system_inline_intermediates(System *system);

/* simplify.c. Removes the variables that linear equations define, and brings out the constraints between
 * states that such equations hide. */
void system_simplify(System *system);

/* starts.c. Gives the start value of a variable to those that equal it and have none. */
void system_share_starts(System *system);

/* matching.c */
typedef struct {
    Graph unknowns;   /* of each equation */
    int *variable_of; /* each equation, or NONE */
    int *equation_of; /* each variable, or NONE */
} Matching;

/* Pairs as many equations as it can with unknowns. With `merges_rates`, a state stands for its derivative. */
Matching system_match(System *system, bool merges_rates);

/* The equations that together have too few unknowns, and the variables that have too few equations. */
Integers matching_surplus(System *system, const Matching *matching);
Integers matching_shortage(System *system, const Matching *matching);

/* reduce.c. Simplifies, and differentiates constraints until each equation has an unknown of its own. */
Matching system_reduce(System *system);

/* diagnose.c. Each of these fails, and names the components. */
_Noreturn void report_contradiction(System *system, int source);
_Noreturn void report_surplus(System *system, Integers equations);
_Noreturn void report_shortage(System *system, Integers variables);
_Noreturn void report_high_index(System *system, Integers equations);

/* "R1 (Resistor), C1 (Capacitor) and 3 more". A place may come more than once. */
typedef VECTOR(const Place *) Places;
const char *list_places(Arena *arena, Places places);

#endif
