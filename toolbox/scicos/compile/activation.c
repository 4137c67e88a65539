/* Finds the sources that activate each block, through its event inputs or by inheritance. */
#include "toolbox/scicos/compile/passes.h"

#include <stdlib.h>

/* The code is an int, so ports past this one share its bit. */
enum { LAST_CODED_PORT = 30 };

/* Scheduling recurses once for each synchro block that is inside another's branch. */
enum { DEEPEST_NESTING = 200 };

typedef struct {
    Compiler *compiler;
    Graph connections;    /* from a block to the event connections that end on it */
    Integers *sources_of; /* what each block passes on to those that inherit from it */
    int *nesting;
    int *branches_seen;
    Selection gathered;
    Integers time, start;
} Finder;

Integers conditional_sources(const Compiler *compiler, Integers sources)
{
    int count = 0;
    while (count < sources.count &&
           sources.items[sources.count - count - 1] >= compiler->first_conditional_source)
        count++;
    return count ? (Integers){sources.items + sources.count - count, count, count} : (Integers){0};
}

static void number_sources_of(Compiler *compiler, bool synchro)
{
    for (int block = 0; block < compiler->block_count; block++) {
        if (model_is_synchro(model_at(compiler, block)) != synchro)
            continue;
        compiler->first_source[block] = compiler->sources.count;
        for (int port = 0; port < model_at(compiler, block)->event_output_count; port++)
            PUSH(compiler->arena, &compiler->sources, {block, port});
    }
}

static void number_sources(Compiler *compiler)
{
    compiler->first_source = ALLOCATE(compiler->arena, int, compiler->block_count);
    for (int source = 0; source < FIRST_EVENT_SOURCE; source++)
        PUSH(compiler->arena, &compiler->sources, {-1, 0});
    number_sources_of(compiler, false);
    compiler->first_conditional_source = compiler->sources.count;
    number_sources_of(compiler, true);
}

static bool inherits(const Finder *finder, int block)
{
    const Model *model = model_at(finder->compiler, block);
    return !model->always_active && model->event_input_count == 0 &&
           graph_targets(&finder->connections, block).count == 0;
}

static int port_code(int port)
{
    return port == HIDDEN_PORT ? 0 : 1 << (port < LAST_CODED_PORT ? port : LAST_CODED_PORT);
}

/* Sets of sources. */

int compare_sources(const void *first, const void *second)
{
    return *(const int *)first - *(const int *)second;
}

/* The synchro block of a conditional source, or -1. */
static int guard_of(const Compiler *compiler, int source)
{
    return source >= compiler->first_conditional_source ? compiler->sources.items[source].block : -1;
}

static bool is_covered(const Finder *finder, int source)
{
    int guard = guard_of(finder->compiler, source);
    if (guard < 0)
        return false;
    EACH (cause, finder->sources_of[guard])
        if (!selection_has(&finder->gathered, *cause))
            return false;
    return true;
}

/* The gathered sources in their simplest form: all the branches of a synchro block together are the same as
 * what activates it. Without this, each if-then-else would double the tables of all that follows it. */
static Integers simplified(Finder *finder)
{
    Compiler *compiler = finder->compiler;
    const Integers *members = &finder->gathered.members;
    for (int i = 0; i < members->count; i++) {
        int guard = guard_of(compiler, members->items[i]);
        if (guard >= 0 && ++finder->branches_seen[guard] == model_at(compiler, guard)->event_output_count)
            selection_add_all(&finder->gathered, finder->sources_of[guard]);
    }
    Integers sources = {ALLOCATE(compiler->arena, int, members->count), 0, members->count};
    EACH (source, *members) {
        if (guard_of(compiler, *source) >= 0)
            finder->branches_seen[guard_of(compiler, *source)] = 0;
        if (!is_covered(finder, *source))
            sources.items[sources.count++] = *source;
    }
    qsort(sources.items, sources.count, sizeof(int), compare_sources);
    selection_clear(&finder->gathered);
    return sources;
}

/* A signal that changes all the time passes on no event. */
static Integers passed_on(Finder *finder)
{
    Integers sources = simplified(finder);
    return sources.count && sources.items[0] == SOURCE_TIME ? finder->time : sources;
}

/* Triggers. */

static void add_trigger(Finder *finder, int block, int code, Integers sources)
{
    if (sources.count)
        PUSH(finder->compiler->arena, &finder->compiler->triggers[block], {code, sources});
}

static void add_event_triggers(Finder *finder, int block)
{
    Compiler *compiler = finder->compiler;
    const Model *model = model_at(compiler, block);
    Integers connections = graph_targets(&finder->connections, block);
    for (int port = HIDDEN_PORT; connections.count && port < model->event_input_count; port++) {
        EACH (index, connections) {
            const Connection *connection = &compiler->flat->events.items[*index];
            if (connection->to.port == port)
                selection_add(&finder->gathered,
                              compiler->first_source[connection->from.block] + connection->from.port);
        }
        add_trigger(finder, block, port_code(port), simplified(finder));
    }
}

static void add_triggers(Finder *finder, int block)
{
    Compiler *compiler = finder->compiler;
    if (!inherits(finder, block)) {
        add_event_triggers(finder, block);
        return;
    }
    Integers inputs = block_at(compiler, block)->inputs;
    if (inputs.count == 0)
        add_trigger(finder, block, 0, finder->start);
    for (int port = 0; port < inputs.count; port++) {
        int writer = writer_of(compiler, inputs.items[port]);
        if (writer >= 0)
            add_trigger(finder, block, port_code(port), finder->sources_of[writer]);
    }
}

static void gather_triggers(Finder *finder, int block)
{
    EACH (trigger, finder->compiler->triggers[block])
        selection_add_all(&finder->gathered, trigger->sources);
}

static void silence(Finder *finder, int block)
{
    finder->compiler->triggers[block].count = 0;
    finder->sources_of[block] = (Integers){0};
}

static void check_nesting(Finder *finder, int block)
{
    Compiler *compiler = finder->compiler;
    EACH (trigger, compiler->triggers[block]) {
        Integers conditions = conditional_sources(compiler, trigger->sources);
        EACH (source, conditions)
            if (finder->nesting[block] <= finder->nesting[guard_of(compiler, *source)])
                finder->nesting[block] = finder->nesting[guard_of(compiler, *source)] + 1;
    }
    if (finder->nesting[block] <= DEEPEST_NESTING)
        return;
    report_fault(compiler->workspace, SEVERITY_ERROR, block_at(compiler, block)->place,
                 "synchro blocks are nested more than %d deep here.", DEEPEST_NESTING);
    silence(finder, block);
}

/* As in Xcos, a synchro block that no event reaches is always active. */
static void settle_synchro(Finder *finder, int block)
{
    Integers sources = finder->sources_of[block];
    if (sources.count == 0 || sources.items[sources.count - 1] == SOURCE_START) {
        silence(finder, block);
        add_trigger(finder, block, 0, finder->time);
        finder->sources_of[block] = finder->time;
    }
    check_nesting(finder, block);
}

static void settle_block(Finder *finder, int block)
{
    const Model *model = model_at(finder->compiler, block);
    add_triggers(finder, block);
    if (model->always_active)
        add_trigger(finder, block, 0, finder->time);
    gather_triggers(finder, block);
    finder->sources_of[block] = passed_on(finder);
    if (model_is_synchro(model))
        settle_synchro(finder, block);
}

/* Blocks that inherit from each other in a ring share all that enters the ring. */
static void settle_ring(Finder *finder, Integers blocks)
{
    EACH (block, blocks) {
        add_triggers(finder, *block);
        gather_triggers(finder, *block);
        silence(finder, *block);
    }
    Integers sources = passed_on(finder);
    EACH (block, blocks)
        finder->sources_of[*block] = sources;
    EACH (block, blocks)
        add_triggers(finder, *block);
}

/* An edge leads to a block from each block that its activation depends on. */
static Graph dependencies(const Finder *finder)
{
    Compiler *compiler = finder->compiler;
    Edges edges = {0};
    EACH (connection, compiler->flat->events)
        if (model_is_synchro(model_at(compiler, connection->from.block)))
            PUSH(compiler->arena, &edges, {connection->from.block, connection->to.block});
    EACH (connection, compiler->flat->signals)
        if (inherits(finder, connection->to.block))
            PUSH(compiler->arena, &edges, {connection->from.block, connection->to.block});
    return graph_new(compiler->arena, compiler->block_count, &edges);
}

static void settle_component(Finder *finder, const Graph *graph, const Components *components, int component)
{
    Integers blocks = graph_targets(&components->members, component);
    if (!component_has_cycle(graph, components, component)) {
        settle_block(finder, blocks.items[0]);
        return;
    }
    EACH (block, blocks) {
        if (model_is_synchro(model_at(finder->compiler, *block))) {
            report_block_cycle(
                finder->compiler, graph, components, *block, NULL, "loop of events",
                "The first block's activation depends on its own choice. Put an event delay in "
                "the loop, or give the block an event input of its own.");
            return;
        }
    }
    settle_ring(finder, blocks);
}

static void index_triggers(Finder *finder)
{
    Compiler *compiler = finder->compiler;
    Edges edges = {0};
    for (int block = 0; block < compiler->block_count; block++) {
        gather_triggers(finder, block);
        EACH (source, finder->gathered.members)
            PUSH(compiler->arena, &edges, {*source, block});
        selection_clear(&finder->gathered);
    }
    compiler->activated = graph_new(compiler->arena, compiler->sources.count, &edges);
}

static Graph index_connections(const Compiler *compiler)
{
    Edges edges = {0};
    for (int index = 0; index < compiler->flat->events.count; index++)
        PUSH(compiler->arena, &edges, {compiler->flat->events.items[index].to.block, index});
    return graph_new(compiler->arena, compiler->block_count, &edges);
}

void find_activations(Compiler *compiler)
{
    Arena *arena = compiler->arena;
    int count = compiler->block_count;
    number_sources(compiler);
    compiler->triggers = ALLOCATE(arena, Triggers, count);
    Finder finder = {
        .compiler = compiler,
        .connections = index_connections(compiler),
        .sources_of = ALLOCATE(arena, Integers, count),
        .nesting = ALLOCATE(arena, int, count),
        .branches_seen = ALLOCATE(arena, int, count),
        .gathered = selection_new(arena, compiler->sources.count),
        .time = {arena_integers(arena, 1, SOURCE_TIME), 1, 1},
        .start = {arena_integers(arena, 1, SOURCE_START), 1, 1},
    };
    Graph graph = dependencies(&finder);
    Components components = graph_components(arena, &graph);
    for (int component = 0; component < components.members.count; component++)
        settle_component(&finder, &graph, &components, component);
    index_triggers(&finder);
}
