/* A recorder that keeps the rows of every sink in memory, for use after the simulation. */
#ifndef TOOLBOX_SCICOS_GATEWAY_SIMULATION_ROW_STORE_H
#define TOOLBOX_SCICOS_GATEWAY_SIMULATION_ROW_STORE_H

#include "interp/value/value.h"
#include "toolbox/scicos/simulate/sink.h"

typedef struct RowStore RowStore;

typedef struct StoredSink {
    struct StoredSink *next;
    RowStore *store;
    void *passed_to; /* its stream in the next recorder, or NULL */
    char *name, *function;
    double *shapes; /* rows and columns of each signal */
    int signal_count;
    double *rows; /* each starts with its time */
    int width, count, capacity;
    bool keeps_last_only;
} StoredSink;

struct RowStore {
    const Recorder *next;  /* gets every row too; may be NULL */
    bool keeps_last_frame; /* of a matrix viewer, only the last row is kept */
    StoredSink *first, *last;
};

/* A temporary. */
RowStore *row_store_new(Interpreter *vm);

Recorder row_store_recorder(RowStore *store);

#endif
