/* The samples of a TOWS_c block. The store grows up to the size that the user gave, then drops the oldest.
 * Its memory comes from block_allocate, so a failure has called block_fail. */
#ifndef TOOLBOX_SCICOS_SIMULATE_SAMPLES_H
#define TOOLBOX_SCICOS_SIMULATE_SAMPLES_H

#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/simulate/program.h"

/* Starts as {signal, limit}. */
typedef struct {
    const TypedMatrix *signal;
    int limit, capacity;
    int count, oldest;
    double *times;
    char *values;
} Samples;

/* Takes the signal's present value. A date has one sample: that of its last event. */
void samples_add(Samples *samples, double time);

/* Gives them all, the oldest first. */
bool samples_in_order(Samples *samples, WorkspaceSignal *all);

#endif
