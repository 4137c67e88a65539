/* What the scopes of a simulation have received. Every row is kept, as the time and then the values, and the
 * page gets only as many as it has pixels for. */
#ifndef TOOLBOX_SCICOS_EDITOR_TRACES_H
#define TOOLBOX_SCICOS_EDITOR_TRACES_H

#include "interp/value/list.h"
#include "toolbox/scicos/simulate/sink.h"

/* A scope against time draws no more. */
enum { MOST_CURVES = 64 };

typedef struct {
    int block;  /* in the compiled diagram, from 0 */
    int *sizes; /* the rows and the width of each signal */
    int signal_count;
    bool counts_events; /* a row is then 1 for each event input that fired */

    int width; /* without the time */
    double *cells;
    size_t count, capacity, dropped;
} Trace;

typedef struct {
    Trace **items;
    int count;
} Traces;

Recorder traces_recorder(Traces *traces);
void traces_clear(Traces *traces);

/* That of the last row, or 0. */
double trace_newest_time(const Trace *trace);

/* These give a list of columns: the times, then each value. */

/* The rows from `from` to `to`, and one more on each side. When they are more than twice `buckets`, each
 * bucket gives only its lowest and highest values, so that no peak is lost. */
Value trace_envelope(Interpreter *vm, const Trace *trace, double from, double to, int buckets);

/* At most `most` of the last `last` rows, evenly spaced. */
Value trace_sample(Interpreter *vm, const Trace *trace, size_t last, int most);

Value trace_csv(Interpreter *vm, const Trace *trace);

#endif
