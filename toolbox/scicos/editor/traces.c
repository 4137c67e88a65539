#include "toolbox/scicos/editor/traces.h"

#include "interp/value/text.h"
#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/editor/json.h"
#include "toolbox/scicos/simulate/csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CELLS = 1 << 24, MOST_CURVES = 64, NOWHERE = -1 };

/* How each kind of sink is shown, and where its parameters hold what the view needs. */
static const struct {
    const char *function, *kind;
    int real_setting, integer_setting, bound_count;
} views[] = {
    {"cscope", "time", 3, NOWHERE, 0},          {"cfscope", "time", 3, NOWHERE, 0},
    {"cmscope", "time", 1, NOWHERE, 0},         {"cevscpe", "event", 0, NOWHERE, 0},
    {"cscopxy", "plane", NOWHERE, NOWHERE, 0},  {"cscopxy3d", "space", NOWHERE, NOWHERE, 0},
    {"canimxy", "plane", NOWHERE, 2, 4},        {"canimxy3d", "space", NOWHERE, 2, 0},
    {"bouncexy", "balls", NOWHERE, NOWHERE, 4}, {"cmatview", "matrix", NOWHERE, NOWHERE, 2},
    {"cmat3d", "surface", NOWHERE, NOWHERE, 0}, {"affich", "display", NOWHERE, 4, 0},
    {"affich2", "display", NOWHERE, 4, 0},
};

static void free_trace(Trace *trace)
{
    free(trace->name);
    free(trace->sizes);
    free(trace->radii);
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

static void read_settings(Trace *trace, size_t view, const scicos_block *block)
{
    int real = views[view].real_setting, integer = views[view].integer_setting;
    if (real != NOWHERE && real < block->nrpar)
        trace->setting = block->rpar[real];
    if (integer != NOWHERE && integer < block->nipar)
        trace->setting = block->ipar[integer];
    for (int i = 0; i < views[view].bound_count && i < block->nrpar; i++)
        trace->bounds[i] = block->rpar[i];
    /* The state of BOUNCEXY holds six numbers for each ball, of which the third is its diameter. */
    if (strcmp(trace->kind, "balls") == 0 && (trace->radii = calloc(trace->width, sizeof(double))))
        for (int i = 0; i < trace->width && 6 * i + 2 < block->nz; i++)
            trace->radii[i] = block->z[6 * i + 2] / 2;
}

static void *open_trace(void *context, const SinkFacts *facts)
{
    Traces *traces = context;
    size_t view = 0;
    while (view < sizeof views / sizeof *views && strcmp(views[view].function, facts->function) != 0)
        view++;
    if (view == sizeof views / sizeof *views)
        return NULL;
    Trace **items = realloc(traces->items, (traces->count + 1) * sizeof *items);
    Trace *trace = items ? calloc(1, sizeof *trace) : NULL;
    traces->items = items ? items : traces->items;
    if (!trace || !(trace->name = strdup(facts->name)) ||
        !(trace->sizes = calloc(2 * facts->signal_count + 1, sizeof(int)))) {
        if (trace)
            free_trace(trace);
        block_fail("there is not enough memory to show it.");
        return NULL;
    }
    traces->items[traces->count++] = trace;
    trace->kind = views[view].kind;
    trace->block = get_block_number() - 1;
    trace->signal_count = facts->signal_count;
    trace->counts_events = facts->signal_count == 0;
    trace->width = trace->counts_events ? 1 : facts->width;
    for (int i = 0; i < facts->signal_count; i++) {
        trace->sizes[2 * i] = facts->signals[i].rows;
        trace->sizes[2 * i + 1] = typed_matrix_width(&facts->signals[i]);
    }
    /* An event scope's ipar has a style for each input, among six other numbers. */
    if (trace->counts_events)
        trace->width = (int)fmin(fmax(facts->block->nipar - 6, 1), 31);
    read_settings(trace, view, facts->block);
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
        block_fail("there is not enough memory to show it.");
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
        for (int i = 0; is_whole && i < count; i++)
            points[i] = cell_at(trace, first + i, column);
        for (int i = 0; !is_whole && i < buckets; i++) {
            size_t start = first + rows * i / buckets, stop = first + rows * (i + 1) / buckets;
            if (column > 0) {
                find_extremes(trace, start, stop, column, points + 2 * i);
                continue;
            }
            points[2 * i] = cell_at(trace, start, 0);
            points[2 * i + 1] = cell_at(trace, stop - 1, 0);
        }
        list_append(vm, columns, numbers_of(vm, points, count));
    }
    return list_value(columns);
}

Value trace_sample(Interpreter *vm, const Trace *trace, size_t last, int most)
{
    size_t rows = last < trace->count ? last : trace->count, first = trace->count - rows;
    int count = rows < (size_t)most ? (int)rows : most;
    double *points = scratch(vm, count + 1, sizeof *points);
    List *columns = list_new(vm, TYPE_LIST, 0);
    for (int column = 0; column <= trace->width; column++) {
        for (int i = 0; i < count; i++)
            points[i] =
                cell_at(trace, count > 1 ? first + (rows - 1) * i / (count - 1) : trace->count - 1, column);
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
            char digits[EXACT_NUMBER_SIZE];
            text_add_char(text, column == 0 ? '\n' : ',');
            text_add_bytes(text, digits,
                           (size_t)(write_exact_number(digits, cell_at(trace, row, column)) - digits));
        }
    }
    text_add_char(text, '\n');
    return text_value(text);
}
