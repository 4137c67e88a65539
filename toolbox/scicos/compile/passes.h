/* The steps of compile_flat(), in their order, and what they hand to each other.
 *
 * Activation is described by *sources*. Time itself is one, the start of the simulation another, and each
 * event output one more. The outputs of synchro blocks are *conditional* sources: they never fire alone, but
 * only within the source that activates their block. */
#ifndef TOOLBOX_SCICOS_COMPILE_PASSES_H
#define TOOLBOX_SCICOS_COMPILE_PASSES_H

#include "toolbox/scicos/compile/compile.h"
#include "toolbox/scicos/diagram/graph.h"

enum { SOURCE_TIME, SOURCE_START, FIRST_EVENT_SOURCE };

/* One way to activate a block: a port, with its bit of the code and its sources in increasing order. */
typedef struct {
    int code;
    Integers sources;
} Trigger;

typedef VECTOR(Trigger) Triggers;

typedef struct {
    Workspace *workspace;
    Arena *arena;
    const FlatDiagram *flat;
    CompileOptions options;
    int block_count; /* of the flat diagram */
    Compiled result;

    VECTOR(PortAddress) sources;
    int first_conditional_source;
    int *first_source; /* of each block */
    Triggers *triggers;
    Graph activated; /* from a source to the blocks that have it in a trigger */
} Compiler;

static inline CompiledBlock *block_at(const Compiler *compiler, int block)
{
    return &compiler->result.blocks.items[block];
}

static inline const Model *model_at(const Compiler *compiler, int block)
{
    return block_at(compiler, block)->model;
}

/* The block that writes to a link, or -1. */
static inline int writer_of(const Compiler *compiler, int link)
{
    return compiler->result.links.items[link].source.block;
}

/* For qsort and bsearch. */
int compare_sources(const void *first, const void *second);

/* The end of a sorted list of sources that holds the conditional ones. */
Integers conditional_sources(const Compiler *compiler, Integers sources);

/* Reports the cycle of `graph` through `start`. Node i is blocks[i], or block i when that is NULL. */
void report_block_cycle(Compiler *compiler, const Graph *graph, const Components *components, int start,
                        const int *blocks, const char *kind, const char *advice);

/* Gives each link its size and type, and each block its numbers of surfaces and modes. */
void infer_sizes_and_types(Compiler *compiler);

/* Fills in the sources and the triggers. */
void find_activations(Compiler *compiler);

/* Adds to `blocks` those that the outputs of `block` activate, if it is a synchro block. */
void select_branches(const Compiler *compiler, Selection *blocks, int block);

/* Adds to `blocks` those that `source` can activate, directly or through synchro blocks. */
void select_activated(const Compiler *compiler, Selection *blocks, int source);

/* Adds to `blocks` the continuous synchro blocks that decide whether `block` is active. */
void select_continuous_guards(const Compiler *compiler, Selection *blocks, int block);

/* Adds to `blocks` the continuous ones that write to the inputs of `block`. */
void select_continuous_writers(const Compiler *compiler, Selection *blocks, int block);

/* The wanted continuous blocks, and all the continuous ones that they depend on. */
Selection select_needed(const Compiler *compiler, bool (*is_wanted)(const CompiledBlock *));

/* Writes the initial and continuous tables, and those of the events. */
void build_schedules(Compiler *compiler);

/* Writes the tables of derivatives and surfaces, and marks the critical events. */
void find_solver_needs(Compiler *compiler);

/* Warns of the sinks and continuous states that nothing ever activates. */
void report_idle_blocks(Compiler *compiler);

#endif
