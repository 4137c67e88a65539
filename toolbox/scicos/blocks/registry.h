/* The built-in computational functions, and what the simulator offers them beyond scicos_block.h.
 *
 * A file of blocks ends with a table, which the build finds by itself:
 *
 *     const BlockFunction linear_functions[] = {
 *         {.name = "gainblk", .call = gain, .specialise = choose_gain},
 *         {0},
 *     };
 *
 * A built-in function is always called in the manner of type 4, whatever type its model states; a type
 * above 10000 makes it implicit. The simulator keeps these promises:
 *
 * - Initialization comes first. Ending comes last, even after an error, to each block that was initialised.
 * - ReInitialization is followed by OutputUpdate for the blocks that no event activates, until no output
 *   changes. A block with no use for a flag ignores it.
 * - StateUpdate goes only to a block that has x, z, oz or a non-null *work, with nevprt > 0 at an event;
 *   and with -1 at its own zero crossing, if it has x. A block of type 'x' also gets it, with nevprt 0, after
 *   each solver step and instant, and on both sides of a jump.
 * - evout is filled with -1 before OutputEventTiming.
 * - ZeroCrossing in phase 1 sets the modes. In phase 2 they are fixed, and outputs must follow them.
 * - Every pointer in the block stays as it is at Initialization.
 *
 * The code generator specialises the source of these functions (codegen/specialise/specialise.h). One that is
 * plain C99 over its block, with libm and memcpy, can be generated with no more work.
 *
 * Random blocks keep their seed in their discrete state and draw with routines/random.h. */
#ifndef SCICOS_BLOCKS_REGISTRY_H
#define SCICOS_BLOCKS_REGISTRY_H

#include "routines/scicos_block4.h"
#include "toolbox/scicos/diagram/function_types.h"

#include <stdbool.h>

typedef void ComputationalFunction(scicos_block *block, int flag);

/* What a function takes for granted. A generic block or a script can pair it with any model, so the model is
 * checked once, before Initialization, and the function itself checks nothing. The counts are minimums. */
typedef struct {
    int inputs, outputs, event_outputs;
    int rpar, ipar, opar, z, oz;
    bool real;      /* no port carries integers; on a complex link the function sees the real parts */
    bool same_type; /* all the ports have one integer type, or none has */
    bool same_size; /* all the ports have as many elements */

    /* Optional. Any other condition; it is asked only when those above hold. */
    bool (*fits)(const scicos_block *block);
} BlockNeeds;

/* The residuals of an implicit block, from `first` on, that read nothing but its own states. Residual
 * first + i reads the states columns[starts[i]] up to columns[starts[i + 1]]. */
typedef struct {
    int first;
    int port_states; /* the other residuals, and the outputs, read only this many first states */
    const int *starts, *columns;
} ExactRows;

typedef struct {
    ExactRows (*rows)(const scicos_block *block);

    /* Gives two numbers for each entry: the slope along the state, then along its derivative. */
    void (*slopes)(const scicos_block *block, double *slopes);
} ExactJacobian;

/* The past inputs that a block keeps in its work memory, so that a state can carry them. A sample is a date,
 * then a real for each element of the first output. */
typedef struct {
    int (*count)(const scicos_block *block);
    double *(*sample)(const scicos_block *block, int index); /* the oldest is 0 */

    /* Makes it `count` samples, which are then all overwritten. False when the block cannot have as many. */
    bool (*resize)(scicos_block *block, int count);
} InputHistory;

typedef struct {
    const char *name; /* as in model.sim */
    ComputationalFunction *call;
    BlockNeeds needs;

    /* Optional. Gives a faster function for this one block and this one flag (a scalar gain's output, say),
     * or NULL to keep `call`. Asked once, after Initialization; it may rely on sizes, types and ipar. */
    ComputationalFunction *(*specialise)(const scicos_block *block, int flag);

    /* The function only reads its inputs and hands them out of the diagram, at StateUpdate, which it gets
     * even though it has no state. */
    bool is_sink;

    /* Optional. The solver finds all other rows of its Jacobian by differences. */
    const ExactJacobian *jacobian;

    /* Optional. */
    const InputHistory *history;

    /* Optional. What a continuous state is, for a message. */
    void (*name_state)(const scicos_block *block, int state, char *name, size_t size);
} BlockFunction;

extern const BlockFunction *const block_functions[];

/* NULL when there is none of that name. */
const BlockFunction *block_function_find(const char *name);

/* Whether the block has what the function needs. On false it has called block_fail. */
bool block_function_fits(const BlockFunction *function, const scicos_block *block);

/* Stops the simulation once the function returns. The simulator adds the block's path and the time. */
void block_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Zeroed memory that lasts until after Ending, and that the simulator frees. On NULL it has called
 * block_fail. */
void *block_allocate(size_t count, size_t size);

/* False in generated code, where a block has only the one array of reals that it got at Initialization. */
static inline bool block_can_allocate_again(void)
{
    return true;
}

/* Pauses after this instant; the run can be taken up again. end_scicos_sim() ends it for good. */
void block_halt(void);

/* A workspace variable with the fields `time` and `values`, as TOWS_c writes it. */
typedef struct {
    int count;
    const double *times;
    int rows, columns, type; /* of one sample */
    const void *samples;     /* one after another, each laid out as on a link */
} WorkspaceSignal;

/* The signal lasts until after Ending. On false it has called block_fail. */
bool block_read_signal(const char *variable, WorkspaceSignal *signal);

#endif
