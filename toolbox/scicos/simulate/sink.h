/* Where the rows of scopes, displays and TOWS_c blocks go.
 *
 * Every sink turns each event that activates it into one row of reals and hands it to the simulation's
 * recorder, which may write a file or feed a live plot. The simulator itself keeps no row. */
#ifndef TOOLBOX_SCICOS_SIMULATE_SINK_H
#define TOOLBOX_SCICOS_SIMULATE_SINK_H

#include "toolbox/scicos/simulate/program.h"

typedef struct {
    const char *name;     /* the block's path */
    const char *function; /* "cscope", "affich2"... */
    const char *variable; /* that a TOWS_c block sets; else NULL */
    const scicos_block *block;

    /* A row holds these matrices in order, each by columns, real parts before imaginary ones. With none, it
     * holds the code of the event. */
    const TypedMatrix *signals;
    int signal_count;
    int width;
} SinkFacts;

/* On failure each function calls block_fail. `open` gives the stream that the others get, or NULL to ignore
 * the sink. `facts`, and the last row that was written, last until `close`. */
typedef struct {
    void *context;
    void *(*open)(void *context, const SinkFacts *facts);
    void (*write)(void *stream, double time, const double *row);
    void (*close)(void *stream);
} Recorder;

#endif
