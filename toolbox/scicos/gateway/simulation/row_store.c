#include "toolbox/scicos/gateway/simulation/row_store.h"

#include "interp/value/heap.h"
#include "routines/prefix.h"
#include "toolbox/scicos/blocks/registry.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static void free_store(void *pointer)
{
    RowStore *store = pointer;
    for (StoredSink *sink = store->first, *next; sink; sink = next) {
        next = sink->next;
        free(sink->name);
        free(sink->function);
        free(sink->shapes);
        free(sink->rows);
        free(sink);
    }
    free(store);
}

RowStore *row_store_new(Interpreter *vm)
{
    RowStore *store = heap_resize(vm, NULL, 1, sizeof *store);
    *store = (RowStore){0};
    guard(vm, store, free_store);
    return store;
}

static void *open_sink(void *context, const SinkFacts *facts)
{
    RowStore *store = context;
    StoredSink *sink = calloc(1, sizeof *sink);
    if (sink) {
        StoredSink **end = store->last ? &store->last->next : &store->first;
        *end = sink;
        store->last = sink;
        *sink = (StoredSink){.store = store,
                             .name = strdup(facts->name),
                             .function = strdup(facts->function),
                             .width = 1 + facts->width};
        sink->shapes = calloc((size_t)facts->signal_count + 1, 2 * sizeof(double));
    }
    if (!sink || !sink->name || !sink->function || !sink->shapes) {
        block_fail("there is not enough memory to keep its rows.");
        return NULL;
    }
    sink->keeps_last_only = store->keeps_last_frame && starts_with(facts->function, "cmat");
    sink->signal_count = facts->signal_count;
    for (size_t i = 0; i < (size_t)facts->signal_count; i++) {
        const TypedMatrix *signal = &facts->signals[i];
        sink->shapes[2 * i] = signal->rows;
        sink->shapes[2 * i + 1] = signal->rows > 0 ? (double)typed_matrix_width(signal) / signal->rows : 0;
    }
    if (store->next)
        sink->passed_to = store->next->open(store->next->context, facts);
    return sink;
}

static void add_row(void *stream, double time, const double *row)
{
    StoredSink *sink = stream;
    if (sink->passed_to)
        sink->store->next->write(sink->passed_to, time, row);
    if (sink->keeps_last_only)
        sink->count = 0;
    if (sink->count == sink->capacity) {
        size_t capacity = 2 * (size_t)sink->capacity + 1;
        double *rows = capacity * sink->width < INT_MAX / 4
                           ? realloc(sink->rows, capacity * sink->width * sizeof *rows)
                           : NULL;
        if (!rows) {
            block_fail("it has too many rows to keep in memory. Shorten the run, or write them to files.");
            return;
        }
        sink->rows = rows;
        sink->capacity = (int)capacity;
    }
    double *place = sink->rows + (size_t)sink->count++ * sink->width;
    *place = time;
    memcpy(place + 1, row, (size_t)(sink->width - 1) * sizeof *row);
}

static void close_sink(void *stream)
{
    StoredSink *sink = stream;
    if (sink->passed_to)
        sink->store->next->close(sink->passed_to);
}

Recorder row_store_recorder(RowStore *store)
{
    return (Recorder){store, open_sink, add_row, close_sink};
}
