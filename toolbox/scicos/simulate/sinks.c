/* The computational functions of scopes, displays and TOWS_c. */
#include "toolbox/scicos/blocks/signals.h"
#include "toolbox/scicos/simulate/engine.h"
#include "toolbox/scicos/simulate/samples.h"

typedef struct {
    SinkFacts facts;
    void *stream; /* NULL when nobody records the rows */
    double *row;
    Samples samples; /* of a TOWS_c block */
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
    return watch_links(sink, input_links_of(current_simulation->program, node_of(block)->index), block->nin,
                       0);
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
    else if (is_event_update(block, flag) && sink->stream)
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
static bool watch_for_variable(Sink *sink, scicos_block *block)
{
    int length = block->nipar >= 2 ? block->ipar[1] : 0;
    if (block->nin != 1 || length < 1 || length > block->nipar - 2 || block->ipar[0] < 1) {
        block_fail("it needs one input, a buffer size and the name of a variable.");
        return false;
    }
    sink->facts.variable = text_in_parameters(block->ipar + 2, length);
    if (!sink->facts.variable || !watch_inputs(sink, block))
        return false;
    sink->samples = (Samples){.signal = sink->facts.signals, .limit = block->ipar[0]};
    return true;
}

static void publish(Sink *sink)
{
    const Host *host = &current_simulation->host;
    WorkspaceSignal all;
    if (host->write_signal && samples_in_order(&sink->samples, &all))
        host->write_signal(host->context, sink->facts.variable, &all);
}

static void to_workspace(scicos_block *block, int flag)
{
    run_sink(block, flag, watch_for_variable);
    Sink *sink = *block->work;
    if (is_event_update(block, flag))
        samples_add(&sink->samples, current_simulation->time);
    else if (flag == Ending && sink)
        publish(sink);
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
