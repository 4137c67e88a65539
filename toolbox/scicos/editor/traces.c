#include "toolbox/scicos/editor/traces.h"

#include "interp/value/text.h"
#include "routines/exact_number.h"
#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/editor/json.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CELLS = 1 << 24, MOST_EVENT_INPUTS = 31 };

static const char NO_MEMORY[] = "there is not enough memory to show it.";

static void free_trace(Trace *trace)
{
    free(trace->sizes);
    free(trace->cells);
    free(trace);
}

void traces_clear(Traces *traces)
{
    for (int i = 0; i < traces->count; i++)
        free_trace(traces->items[i]);
    free(traces->items);
    *traces = (Traces){0};
}

/* NULL when memory is short. */
static Trace *add_trace(Traces *traces)
{
    Trace **items = realloc(traces->items, (traces->count + 1) * sizeof *items);
    if (!items)
        return NULL;
    traces->items = items;
    Trace *trace = calloc(1, sizeof *trace);
    if (trace)
        items[traces->count++] = trace;
    return trace;
}

static void *open_trace(void *context, const SinkFacts *facts)
{
    Trace *trace = add_trace(context);
    if (!trace || !(trace->sizes = calloc(2 * facts->signal_count + 1, sizeof(int)))) {
        block_fail("%s", NO_MEMORY);
        return NULL;
    }
    trace->block = get_block_number() - 1;
    trace->signal_count = facts->signal_count;
    for (int i = 0; i < facts->signal_count; i++) {
        trace->sizes[2 * i] = facts->signals[i].rows;
        trace->sizes[2 * i + 1] = typed_matrix_width(&facts->signals[i]);
    }
    /* An event scope's ipar has a style for each input, among six other numbers. */
    int event_inputs = (int)fmin(fmax(facts->block->nipar - 6, 1), MOST_EVENT_INPUTS);
    trace->counts_events = facts->signal_count == 0;
    trace->width = trace->counts_events ? event_inputs : facts->width;
    return trace;
}

/* A trace that cannot grow forgets its older half. */
static bool make_room(Trace *trace, size_t row_bytes)
{
    size_t capacity = 2 * trace->capacity + 2;
    double *cells = trace->capacity * (trace->width + 1) < MOST_CELLS
                        ? realloc(trace->cells, capacity * row_bytes)
                        : NULL;
    if (cells) {
        trace->cells = cells;
        trace->capacity = capacity;
        return true;
    }
    size_t half = trace->count / 2;
    if (half == 0)
        return false;
    trace->count -= half;
    trace->dropped += half;
    memmove(trace->cells, (char *)trace->cells + half * row_bytes, trace->count * row_bytes);
    return true;
}

static void add_row(void *stream, double time, const double *values)
{
    Trace *trace = stream;
    if (trace->count == trace->capacity && !make_room(trace, (trace->width + 1) * sizeof(double))) {
        block_fail("%s", NO_MEMORY);
        return;
    }
    double *row = trace->cells + trace->count++ * (trace->width + 1);
    row[0] = time;
    for (int i = 0; i < trace->width; i++)
        row[i + 1] = trace->counts_events ? (int)values[0] >> i & 1 : values[i];
}

static void close_trace(void *stream)
{
    (void)stream; /* the rows stay for the page */
}

Recorder traces_recorder(Traces *traces)
{
    return (Recorder){traces, open_trace, add_row, close_trace};
}

static double cell_at(const Trace *trace, size_t row, int column)
{
    return trace->cells[row * (trace->width + 1) + column];
}

double trace_newest_time(const Trace *trace)
{
    return trace->count > 0 ? cell_at(trace, trace->count - 1, 0) : 0;
}

static size_t first_row_from(const Trace *trace, double time)
{
    size_t low = 0;
    for (size_t high = trace->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (cell_at(trace, middle, 0) < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The two extremes of some rows, in the order in which they came. */
static void find_extremes(const Trace *trace, size_t first, size_t end, int column, double *pair)
{
    size_t lowest = first, highest = first;
    double low = cell_at(trace, first, column), high = low;
    for (size_t row = first + 1; row < end; row++) {
        double cell = cell_at(trace, row, column);
        if (cell < low || isnan(low)) {
            low = cell;
            lowest = row;
        }
        if (cell > high || isnan(high)) {
            high = cell;
            highest = row;
        }
    }
    pair[0] = lowest <= highest ? low : high;
    pair[1] = lowest <= highest ? high : low;
}

/* Two points for each bucket of `rows` rows: its first and last times, or its extremes. */
static void thin_column(const Trace *trace, size_t first, size_t rows, int column, int buckets,
                        double *points)
{
    for (int i = 0; i < buckets; i++) {
        size_t start = first + rows * i / buckets, end = first + rows * (i + 1) / buckets;
        if (column > 0) {
            find_extremes(trace, start, end, column, points + 2 * i);
        } else {
            points[2 * i] = cell_at(trace, start, 0);
            points[2 * i + 1] = cell_at(trace, end - 1, 0);
        }
    }
}

/* `count` of the rows, evenly spaced, of which the last is one. */
static void sample_column(const Trace *trace, size_t first, size_t rows, int column, int count,
                          double *points)
{
    for (int i = 0; i < count; i++) {
        size_t offset = count > 1 ? (rows - 1) * i / (count - 1) : rows - 1;
        points[i] = cell_at(trace, first + offset, column);
    }
}

Value trace_envelope(Interpreter *vm, const Trace *trace, double from, double to, int buckets)
{
    size_t first = first_row_from(trace, from), end = first_row_from(trace, fmax(from, to));
    first -= first > 0;
    end += end < trace->count;
    size_t rows = end - first;
    bool is_whole = rows <= 2 * (size_t)buckets;
    int count = is_whole ? (int)rows : 2 * buckets;
    double *points = scratch(vm, count + 1, sizeof *points);
    List *columns = list_new(vm, TYPE_LIST, 0);
    for (int column = 0; column <= trace->width && column <= MOST_CURVES; column++) {
        if (is_whole)
            sample_column(trace, first, rows, column, count, points);
        else
            thin_column(trace, first, rows, column, buckets, points);
        list_append(vm, columns, numbers_of(vm, points, count));
    }
    return list_value(columns);
}

Value trace_sample(Interpreter *vm, const Trace *trace, size_t last, int most)
{
    size_t rows = last < trace->count ? last : trace->count;
    int count = rows < (size_t)most ? (int)rows : most;
    double *points = scratch(vm, count + 1, sizeof *points);
    List *columns = list_new(vm, TYPE_LIST, 0);
    for (int column = 0; column <= trace->width; column++) {
        sample_column(trace, trace->count - rows, rows, column, count, points);
        list_append(vm, columns, numbers_of(vm, points, count));
    }
    return list_value(columns);
}

Value trace_csv(Interpreter *vm, const Trace *trace)
{
    Text *text = text_new(vm);
    text_add(text, "t");
    for (int column = 1; column <= trace->width; column++)
        text_printf(text, ",%s%d", trace->counts_events ? "event" : "u", column);
    for (size_t row = 0; row < trace->count; row++) {
        for (int column = 0; column <= trace->width; column++) {
            char digits[EXACT_NUMBER_ROOM];
            exact_number_write(digits, cell_at(trace, row, column), EXACT_QUICKEST);
            text_add_char(text, column == 0 ? '\n' : ',');
            text_add(text, digits);
        }
    }
    text_add_char(text, '\n');
    return text_value(text);
}
