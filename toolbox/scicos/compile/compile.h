/* The second pass: from a flat diagram to the tables that the simulator runs.
 *
 * It gives each link a size and a type, finds what activates each block, and writes one ordered table for
 * each event and for continuous time. doc/compilation.md describes the rules and the tables. */
#ifndef TOOLBOX_SCICOS_COMPILE_COMPILE_H
#define TOOLBOX_SCICOS_COMPILE_COMPILE_H

#include "toolbox/scicos/diagram/diagram.h"

/* `code` has a bit for each port that activates the block. It is positive when an event does so. Otherwise
 * the block is only brought up to date, and its states stay. */
typedef struct {
    int block, code;
} Activation;

typedef VECTOR(Activation) Table;

typedef struct {
    Table table;
    bool is_critical; /* it can change a derivative or a surface, so the solver must restart */
} EventOutput;

typedef struct {
    const Place *place;
    const Model *model;
    int original;             /* its index in the flat diagram; -1 for a loop */
    Integers inputs, outputs; /* links */
    EventOutput *events;
    int surface_count, mode_count;
    bool is_continuous;
} CompiledBlock;

typedef struct {
    PortFormat format;
    PortAddress source; /* the block is -1 when nothing writes to the link, which then stays zero */
} Link;

typedef struct {
    /* Those of the flat diagram, then copies of synchro blocks, and loops. */
    VECTOR(CompiledBlock) blocks;
    VECTOR(Link) links;
    Table initial, continuous;
    Table derivatives, surfaces; /* the parts of `continuous` that these need */
} Compiled;

typedef struct {
    /* An algebraic loop becomes a block of type FUNCTION_LOOP and is no fault. Its inputs are the links to
     * solve for, and the table of its event output computes new values for them from the present ones. */
    bool solve_loops;
} CompileOptions;

/* The result can be run only when the workspace has no error. */
Compiled compile_flat(Workspace *workspace, const FlatDiagram *flat, CompileOptions options);

#endif
