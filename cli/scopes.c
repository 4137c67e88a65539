#include "cli/scopes.h"

#include "interp/builtins/graphics/figures.h"
#include "interp/value/paths.h"
#include "toolbox/scicos/blocks/registry.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef struct Trace {
    struct Trace *next;
    char *name, *function;
    double *shapes; /* rows and columns of each signal */
    int signal_count;
    double *rows; /* each starts with its time */
    int width, count, capacity;
    bool keeps_last_only;
} Trace;

struct Scopes {
    const char *path;
    Trace *first, *last;
};

static void free_scopes(void *pointer)
{
    Scopes *scopes = pointer;
    for (Trace *trace = scopes->first, *next; trace; trace = next) {
        next = trace->next;
        free(trace->name);
        free(trace->function);
        free(trace->shapes);
        free(trace->rows);
        free(trace);
    }
    free(scopes);
}

Scopes *scopes_new(Interpreter *vm, const char *path)
{
    if (picture_format(path) == PICTURE_UNKNOWN)
        fail(vm, "%s: the name of a picture must end in .png, .svg or .pdf.", path);
    Scopes *scopes = calloc(1, sizeof *scopes);
    check_plot_memory(vm, scopes);
    scopes->path = path;
    return guard(vm, scopes, free_scopes).foreign->pointer;
}

static void *open_trace(void *context, const SinkFacts *facts)
{
    Scopes *scopes = context;
    Trace *trace = calloc(1, sizeof *trace);
    if (trace) {
        *(scopes->last ? &scopes->last->next : &scopes->first) = trace;
        scopes->last = trace;
        *trace = (Trace){
            .name = strdup(facts->name), .function = strdup(facts->function), .width = 1 + facts->width};
        trace->shapes = calloc((size_t)facts->signal_count + 1, 2 * sizeof(double));
    }
    if (!trace || !trace->name || !trace->function || !trace->shapes) {
        block_fail("there is not enough memory to plot it.");
        return NULL;
    }
    trace->keeps_last_only = strncmp(facts->function, "cmat", 4) == 0;
    trace->signal_count = facts->signal_count;
    for (size_t i = 0; i < (size_t)facts->signal_count; i++) {
        const TypedMatrix *signal = &facts->signals[i];
        trace->shapes[2 * i] = signal->rows;
        trace->shapes[2 * i + 1] = signal->rows > 0 ? (double)typed_matrix_width(signal) / signal->rows : 0;
    }
    return trace;
}

static void add_row(void *stream, double time, const double *row)
{
    Trace *trace = stream;
    trace->count = trace->keeps_last_only ? 0 : trace->count;
    if (trace->count == trace->capacity) {
        size_t capacity = 2 * (size_t)trace->capacity + 1;
        double *rows = capacity * trace->width < INT_MAX / 4
                           ? realloc(trace->rows, capacity * trace->width * sizeof *rows)
                           : NULL;
        if (!rows) {
            block_fail("it has too many points to plot. Shorten the run, or use --csv.");
            return;
        }
        trace->rows = rows;
        trace->capacity = (int)capacity;
    }
    double *place = trace->rows + (size_t)trace->count++ * trace->width;
    *place = time;
    memcpy(place + 1, row, (size_t)(trace->width - 1) * sizeof *row);
}

static void close_trace(void *stream)
{
    (void)stream;
}

Recorder scopes_recorder(Scopes *scopes)
{
    return (Recorder){scopes, open_trace, add_row, close_trace};
}

void scopes_draw(Interpreter *vm, const Scopes *scopes)
{
    if (!scopes->first)
        fail(vm, "%s was not written: the diagram has no scope, display or TOWS_c block.", scopes->path);
    List *traces = list_new(vm, TYPE_LIST, 0);
    for (const Trace *trace = scopes->first; trace; trace = trace->next) {
        Value parts[] = {string_value(vm, trace->name), string_value(vm, trace->function),
                         matrix_value(vm, KIND_REAL, 2, trace->signal_count, trace->shapes),
                         trace->count ? matrix_value(vm, KIND_REAL, trace->width, trace->count, trace->rows)
                                      : empty_matrix(vm)};
        list_append(vm, traces, list_value(list_of(vm, TYPE_LIST, parts, 4)));
    }
    vm_call(vm, vm_get(vm, "_plot_scopes"), (Value[]){list_value(traces)}, 1, NULL, 0);
    const String *bytes = figure_picture(vm, current_figure(vm), picture_format(scopes->path)).string;
    write_whole_file(vm, scopes->path, bytes->text, (size_t)bytes->length);
}
