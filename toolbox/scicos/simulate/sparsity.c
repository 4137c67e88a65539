/* Which states each derivative depends on, read from the diagram's graph.
 *
 * A block's derivatives depend on its own states, and on those of every block upstream of it along a path of
 * blocks that feed their inputs straight through. Only the blocks that the solver calls can carry a change.
 */
#include "toolbox/scicos/simulate/engine.h"

/* Below this many states, or above this share of non-zero entries, dense algebra is faster. */
enum { FEWEST_STATES = 16, DENSEST_PERCENT = 25 };

typedef struct {
    const Program *program;
    ExactRows *exact; /* of each block; for most, these begin after its last state */
    bool *is_called;
    int *writer_starts, *writers; /* the blocks that write each link */
    int *visited_for;             /* the block whose search last reached each block */
    int *stack;
    Integers states; /* that the search has found */
} Search;

static void mark_called(Simulation *simulation, const Schedule *schedule, bool *is_called)
{
    EACH (step, *schedule) {
        Node *node = node_of(step->block);
        if (is_called[node->index])
            continue;
        is_called[node->index] = true;
        for (int port = 0; node->facts->type < 0 && port < node->block.nevout; port++)
            mark_called(simulation, &simulation->events[node->first_event + port].passes[PASS_OUTPUTS],
                        is_called);
    }
}

static void find_writers(Search *search, Arena *arena)
{
    const Program *program = search->program;
    int *starts = ALLOCATE(arena, int, program->link_count + 2);
    for (int port = 0; port < program->totals[SHARE_OUTPUTS]; port++)
        starts[program->output_links[port] + 2]++;
    for (int link = 0; link < program->link_count; link++)
        starts[link + 2] += starts[link + 1];

    const int *ports = program->starts[SHARE_OUTPUTS];
    search->writers = ALLOCATE(arena, int, program->totals[SHARE_OUTPUTS]);
    for (int block = 0; block < program->block_count; block++)
        for (int port = ports[block]; port < ports[block + 1]; port++)
            search->writers[starts[program->output_links[port] + 1]++] = block;
    search->writer_starts = starts;
}

static void add_states(Search *search, Arena *arena, int block)
{
    const int *starts = search->program->starts[SHARE_X];
    for (int state = starts[block]; state < starts[block] + search->exact[block].port_states; state++)
        PUSH(arena, &search->states, state);
}

static void search_upstream(Search *search, Arena *arena, int origin)
{
    const Program *program = search->program;
    const int *ports = program->starts[SHARE_INPUTS];
    int depth = 0;
    search->states.count = 0;
    search->visited_for[origin] = origin;
    search->stack[depth++] = origin;
    add_states(search, arena, origin);
    while (depth > 0) {
        int block = search->stack[--depth];
        for (int port = ports[block]; port < ports[block + 1]; port++) {
            int link = program->input_links[port];
            for (int i = search->writer_starts[link]; i < search->writer_starts[link + 1]; i++) {
                int writer = search->writers[i];
                if (!search->is_called[writer] || search->visited_for[writer] == origin)
                    continue;
                search->visited_for[writer] = origin;
                add_states(search, arena, writer);
                if (program->blocks[writer].feeds_through)
                    search->stack[depth++] = writer;
            }
        }
    }
}

/* Gives whether any block has such rows. */
static bool find_exact_rows(const Simulation *simulation, ExactRows *exact)
{
    bool has_any = false;
    for (int block = 0; block < simulation->program->block_count; block++) {
        const Node *node = &simulation->nodes[block];
        const ExactJacobian *jacobian = exact_jacobian_of(node);
        exact[block] = jacobian ? jacobian->rows(&node->block)
                                : (ExactRows){.first = node->block.nx, .port_states = node->block.nx};
        has_any |= jacobian != NULL;
    }
    return has_any;
}

const Sparsity *find_sparsity(Simulation *simulation)
{
    Sparsity *sparsity = &simulation->flow.sparsity;
    const Program *program = simulation->program;
    Arena *arena = simulation->arena;
    int count = program->totals[SHARE_X];
    if (sparsity->starts)
        return sparsity->columns ? sparsity : NULL;
    int *starts = ALLOCATE(arena, int, count + 1);
    sparsity->starts = starts;
    ExactRows *exact = ALLOCATE(arena, ExactRows, program->block_count);
    bool *is_exact = find_exact_rows(simulation, exact) ? ALLOCATE(arena, bool, count) : NULL;
    if (count < FEWEST_STATES && !is_exact)
        return NULL;

    Search search = {
        .program = program,
        .exact = exact,
        .is_called = ALLOCATE(arena, bool, program->block_count),
        .visited_for = arena_integers(arena, program->block_count, -1),
        .stack = ALLOCATE(arena, int, program->block_count),
    };
    mark_called(simulation, &simulation->derivatives, search.is_called);
    find_writers(&search, arena);

    Integers columns = {0};
    double most = is_exact ? INFINITY : fmin((double)count * count * DENSEST_PERCENT / 100, 1e8);
    for (int block = 0; block < program->block_count; block++) {
        int first = program->starts[SHARE_X][block], rows = share_count(program, SHARE_X, block);
        if (rows == 0)
            continue;
        search_upstream(&search, arena, block);
        if (columns.count + (double)rows * search.states.count > most)
            return NULL;
        for (int row = first; row < first + exact[block].first; row++) {
            EACH (state, search.states)
                PUSH(arena, &columns, *state);
            starts[row + 1] = columns.count;
        }
        for (int i = 0; i < rows - exact[block].first; i++) {
            int row = first + exact[block].first + i;
            for (int entry = exact[block].starts[i]; entry < exact[block].starts[i + 1]; entry++)
                PUSH(arena, &columns, first + exact[block].columns[entry]);
            starts[row + 1] = columns.count;
            is_exact[row] = true;
        }
    }
    sparsity->columns = columns.items;
    sparsity->is_exact = is_exact;
    return sparsity;
}
