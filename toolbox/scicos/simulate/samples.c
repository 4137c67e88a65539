#include "toolbox/scicos/simulate/samples.h"

#include <math.h>
#include <string.h>

/* Moves the samples, oldest first, to arrays of a new capacity. The arrays left behind add up to less than
 * the new ones, and end with the simulation. */
static bool move_samples(Samples *samples, int capacity)
{
    size_t bytes = typed_matrix_bytes(samples->signal);
    double *times = block_allocate(capacity, sizeof *times);
    char *values = times ? block_allocate(capacity, bytes) : NULL;
    if (!values)
        return false;
    for (int i = 0; i < samples->count; i++) {
        size_t from = ((size_t)samples->oldest + i) % samples->count;
        times[i] = samples->times[from];
        memcpy(values + i * bytes, samples->values + from * bytes, bytes);
    }
    samples->times = times;
    samples->values = values;
    samples->capacity = capacity;
    samples->oldest = 0;
    return true;
}

/* -1 when there is no memory. */
static int place_for(Samples *samples, double time)
{
    int newest = (samples->oldest > 0 ? samples->oldest : samples->count) - 1;
    if (newest >= 0 && samples->times[newest] == time)
        return newest;
    if (samples->count == samples->limit) {
        int oldest = samples->oldest;
        samples->oldest = (oldest + 1) % samples->count;
        return oldest;
    }
    if (samples->count == samples->capacity &&
        !move_samples(samples, (int)fmin(4.0 * samples->capacity + 256, samples->limit)))
        return -1;
    return samples->count++;
}

void samples_add(Samples *samples, double time)
{
    int place = place_for(samples, time);
    if (place < 0)
        return;
    size_t bytes = typed_matrix_bytes(samples->signal);
    samples->times[place] = time;
    memcpy(samples->values + place * bytes, samples->signal->data, bytes);
}

bool samples_in_order(Samples *samples, WorkspaceSignal *all)
{
    const TypedMatrix *signal = samples->signal;
    if (samples->oldest > 0 && !move_samples(samples, samples->count))
        return false;
    *all = (WorkspaceSignal){
        .count = samples->count,
        .times = samples->times,
        .rows = signal->rows,
        .columns = signal->columns,
        .type = signal->type,
        .samples = samples->values,
    };
    return true;
}
