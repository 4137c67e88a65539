/* The computational functions of scopes, displays and TOWS_c. */
#include "toolbox/scicos/simulate/engine.h"

#include <string.h>

/* The samples of a TOWS_c block. It grows up to the size that the user gave, then drops the oldest. */
typedef struct {
    char *variable;
    int limit, capacity;
    int count, oldest;
    double *times;
    char *samples;
} History;

typedef struct {
    SinkFacts facts;
    void *stream; /* NULL when nobody records the rows */
    double *row;
    History history;
} Sink;

/* A floating scope has no input: ipar lists, after its window's settings, the links that it watches. */
enum { FLOATING_LINK_COUNT = 15 };

static bool watch_links(Sink *sink, const int *links, int count, int base)
{
    const Program *program = current_simulation->program;
    TypedMatrix *signals = block_allocate(count, sizeof *signals);
    if (!signals)
        return false;
    for (int i = 0; i < count; i++) {
        if (links[i] < base || links[i] - base >= program->link_count) {
            block_fail("the diagram has no link %d to show.", links[i]);
            return false;
        }
        signals[i] = program->links[links[i] - base];
        sink->facts.width += typed_matrix_width(&signals[i]);
    }
    sink->facts.signals = signals;
    sink->facts.signal_count = count;
    return true;
}

static bool watch_inputs(Sink *sink, scicos_block *block)
{
    const Program *program = current_simulation->program;
    int first = program->starts[SHARE_INPUTS][node_of(block)->index];
    return watch_links(sink, program->input_links + first, block->nin, 0);
}

static bool watch_listed_links(Sink *sink, scicos_block *block)
{
    int room = block->nipar - FLOATING_LINK_COUNT - 1;
    if (room < 0 || block->ipar[FLOATING_LINK_COUNT] < 0 || block->ipar[FLOATING_LINK_COUNT] > room) {
        block_fail("its integer parameters do not list the links to show.");
        return false;
    }
    return watch_links(sink, block->ipar + FLOATING_LINK_COUNT + 1, block->ipar[FLOATING_LINK_COUNT], 1);
}

typedef bool Watch(Sink *sink, scicos_block *block);

static void open_sink(scicos_block *block, Watch *watch)
{
    const Recorder *recorder = current_simulation->host.recorder;
    Sink *sink = block_allocate(1, sizeof *sink);
    if (!sink || !watch(sink, block))
        return;
    sink->facts.name = node_of(block)->facts->name;
    sink->facts.function = node_of(block)->binding.builtin->name;
    sink->facts.block = block;
    if (sink->facts.signal_count == 0)
        sink->facts.width = 1;
    sink->row = block_allocate(sink->facts.width, sizeof(double));
    if (!sink->row)
        return;
    if (recorder)
        sink->stream = recorder->open(recorder->context, &sink->facts);
    *block->work = sink;
}

static void write_row(Sink *sink, int nevprt)
{
    double *cell = sink->row;
    if (sink->facts.signal_count == 0)
        *cell = nevprt;
    for (int i = 0; i < sink->facts.signal_count; i++) {
        const TypedMatrix *signal = &sink->facts.signals[i];
        for (int k = 0; k < typed_matrix_width(signal); k++)
            *cell++ = typed_element(signal->data, signal->type, k);
    }
    current_simulation->host.recorder->write(sink->stream, current_simulation->time, sink->row);
}

static void run_sink(scicos_block *block, int flag, Watch *watch)
{
    Sink *sink = *block->work;
    if (flag == Initialization)
        open_sink(block, watch);
    else if (flag == StateUpdate && block->nevprt > 0 && sink->stream)
        write_row(sink, block->nevprt);
    else if (flag == Ending && sink && sink->stream)
        current_simulation->host.recorder->close(sink->stream);
}

static void scope(scicos_block *block, int flag)
{
    run_sink(block, flag, watch_inputs);
}

/* It is worth nothing unless recorded, so it does not object to its links otherwise. */
static void floating_scope(scicos_block *block, int flag)
{
    run_sink(block, flag, current_simulation->host.recorder ? watch_listed_links : watch_inputs);
}

/* ipar is the size of the buffer, the length of the variable's name, and its characters. */
static void open_history(History *history, const scicos_block *block)
{
    int length = block->nipar >= 2 ? block->ipar[1] : 0;
    if (block->nin != 1 || length < 1 || length > block->nipar - 2 || block->ipar[0] < 1) {
        block_fail("it needs one input, a buffer size and the name of a variable.");
        return;
    }
    history->limit = block->ipar[0];
    history->variable = block_allocate(length + 1, 1);
    for (int i = 0; history->variable && i < length; i++)
        history->variable[i] = (char)block->ipar[2 + i];
}

/* Moves the samples, oldest first, to arrays of a new capacity. The arrays left behind add up to less than
 * the new ones, and end with the simulation. */
static bool move_history(History *history, int capacity, size_t bytes)
{
    double *times = block_allocate(capacity, sizeof *times);
    char *samples = times ? block_allocate(capacity, bytes) : NULL;
    if (!samples)
        return false;
    for (int i = 0; i < history->count; i++) {
        size_t from = ((size_t)history->oldest + i) % history->count;
        times[i] = history->times[from];
        memcpy(samples + i * bytes, history->samples + from * bytes, bytes);
    }
    history->times = times;
    history->samples = samples;
    history->capacity = capacity;
    history->oldest = 0;
    return true;
}

/* A date has one sample: that of its last event. */
static void add_sample(History *history, const TypedMatrix *signal)
{
    size_t bytes = typed_matrix_bytes(signal);
    int newest = (history->oldest > 0 ? history->oldest : history->count) - 1;
    if (newest >= 0 && history->times[newest] == current_simulation->time) {
        memcpy(history->samples + newest * bytes, signal->data, bytes);
        return;
    }
    if (history->count == history->capacity && history->capacity < history->limit &&
        !move_history(history, (int)fmin(4.0 * history->capacity + 256, history->limit), bytes))
        return;
    int place = history->count < history->capacity ? history->count++ : history->oldest++;
    history->oldest %= history->capacity;
    history->times[place] = current_simulation->time;
    memcpy(history->samples + place * bytes, signal->data, bytes);
}

static void publish(History *history, const TypedMatrix *signal)
{
    const Host *host = &current_simulation->host;
    if (history->oldest > 0 && !move_history(history, history->count, typed_matrix_bytes(signal)))
        return;
    WorkspaceSignal all = {history->count,  history->times, signal->rows,
                           signal->columns, signal->type,   history->samples};
    if (host->write_signal)
        host->write_signal(host->context, history->variable, &all);
}

static void to_workspace(scicos_block *block, int flag)
{
    scope(block, flag);
    Sink *sink = *block->work;
    if (!sink)
        return;
    if (flag == Initialization)
        open_history(&sink->history, block);
    else if (flag == StateUpdate && block->nevprt > 0)
        add_sample(&sink->history, sink->facts.signals);
    else if (flag == Ending && sink->history.variable)
        publish(&sink->history, sink->facts.signals);
}

const BlockFunction sink_functions[] = {
    {.name = "cscope", .call = scope, .is_sink = true},
    {.name = "cmscope", .call = scope, .is_sink = true},
    {.name = "cscopxy", .call = scope, .is_sink = true},
    {.name = "cscopxy3d", .call = scope, .is_sink = true},
    {.name = "canimxy", .call = scope, .is_sink = true},
    {.name = "canimxy3d", .call = scope, .is_sink = true},
    {.name = "cevscpe", .call = scope, .is_sink = true},
    {.name = "cmat3d", .call = scope, .is_sink = true},
    {.name = "cmatview", .call = scope, .is_sink = true},
    {.name = "bouncexy", .call = scope, .is_sink = true},
    {.name = "affich", .call = scope, .is_sink = true},
    {.name = "affich2", .call = scope, .is_sink = true},
    {.name = "cfscope", .call = floating_scope, .is_sink = true},
    {.name = "tows_c", .call = to_workspace, .is_sink = true},
    {0},
};
