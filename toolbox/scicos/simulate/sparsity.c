/* Which states each derivative depends on, read from the diagram's graph.
 *
 * A block's derivatives depend on its own states, and on those of every block upstream of it along a path of
 * blocks that feed their inputs straight through. Only the blocks that the solver calls count. */
#include "toolbox/scicos/diagram/graph.h"
#include "toolbox/scicos/simulate/engine.h"

/* Below this many states, or above this share of non-zero entries, dense algebra is faster. */
enum { FEWEST_STATES = 16, DENSEST_PERCENT = 25 };

typedef struct {
    const Program *program;
    Arena *arena;
    ExactRows *exact; /* of each block; for most, these begin after its last state */
    bool *is_called;
    Graph writers;     /* from a link to the blocks that write it */
    Selection visited; /* by the search from one block */
    Integers states;   /* that it has found */

    int *starts;
    Integers columns;
    bool *is_exact; /* NULL when no row is */
} Search;

static void mark_called(Simulation *simulation, const Schedule *schedule, bool *is_called)
{
    EACH (step, *schedule) {
        Node *node = node_of(step->block);
        if (is_called[node->index])
            continue;
        is_called[node->index] = true;
        if (node->facts->type >= 0)
            continue;
        for (int port = 0; port < node->block.nevout; port++)
            mark_called(simulation, &simulation->events[node->first_event + port].passes[PASS_OUTPUTS],
                        is_called);
    }
}

static Graph find_writers(Arena *arena, const Program *program)
{
    Edges edges = {0};
    for (int block = 0; block < program->block_count; block++)
        for (int port = 0; port < share_count(program, SHARE_OUTPUTS, block); port++)
            PUSH(arena, &edges, {output_links_of(program, block)[port], block});
    return graph_new(arena, program->link_count, &edges);
}

static void visit_writers(Search *search, int block)
{
    const Program *program = search->program;
    for (int port = 0; port < share_count(program, SHARE_INPUTS, block); port++)
        EACH (writer, graph_targets(&search->writers, input_links_of(program, block)[port]))
            if (search->is_called[*writer])
                selection_add(&search->visited, *writer);
}

static void search_upstream(Search *search, int origin)
{
    const Program *program = search->program;
    search->states.count = 0;
    selection_clear(&search->visited);
    selection_add(&search->visited, origin);
    for (int i = 0; i < search->visited.members.count; i++) {
        int block = search->visited.members.items[i];
        for (int state = 0; state < search->exact[block].port_states; state++)
            PUSH(search->arena, &search->states, program->starts[SHARE_X][block] + state);
        if (block == origin || program->blocks[block].feeds_through)
            visit_writers(search, block);
    }
}

/* A row reads all the states that the search has found, unless it is exact. */
static void add_rows(Search *search, int block)
{
    const ExactRows *exact = &search->exact[block];
    int first = search->program->starts[SHARE_X][block];
    for (int row = 0; row < share_count(search->program, SHARE_X, block); row++) {
        if (row < exact->first) {
            EACH (state, search->states)
                PUSH(search->arena, &search->columns, *state);
        } else {
            const int *entries = exact->starts + row - exact->first;
            for (int entry = entries[0]; entry < entries[1]; entry++)
                PUSH(search->arena, &search->columns, first + exact->columns[entry]);
            search->is_exact[first + row] = true;
        }
        search->starts[first + row + 1] = search->columns.count;
    }
}

/* Gives false as soon as there would be more than `most` entries. */
static bool add_all_rows(Search *search, double most)
{
    for (int block = 0; block < search->program->block_count; block++) {
        int rows = share_count(search->program, SHARE_X, block);
        if (rows == 0)
            continue;
        search_upstream(search, block);
        if (search->columns.count + (double)rows * search->states.count > most)
            return false;
        add_rows(search, block);
    }
    return true;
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

/* With no columns when the Jacobian is better treated as dense. */
static Sparsity make_sparsity(Simulation *simulation)
{
    const Program *program = simulation->program;
    Arena *arena = simulation->arena;
    int count = program->totals[SHARE_X];
    Search search = {
        .program = program,
        .arena = arena,
        .exact = ALLOCATE(arena, ExactRows, program->block_count),
        .starts = ALLOCATE(arena, int, count + 1),
    };
    if (find_exact_rows(simulation, search.exact))
        search.is_exact = ALLOCATE(arena, bool, count);
    else if (count < FEWEST_STATES)
        return (Sparsity){.starts = search.starts};

    search.writers = find_writers(arena, program);
    search.visited = selection_new(arena, program->block_count);
    search.is_called = ALLOCATE(arena, bool, program->block_count);
    mark_called(simulation, &simulation->derivatives, search.is_called);
    double most = search.is_exact ? INFINITY : fmin((double)count * count * DENSEST_PERCENT / 100, 1e8);
    if (!add_all_rows(&search, most))
        return (Sparsity){.starts = search.starts};
    return (Sparsity){search.starts, search.columns.items, search.is_exact};
}

const Sparsity *find_sparsity(Simulation *simulation)
{
    Sparsity *sparsity = &simulation->flow.sparsity;
    if (!sparsity->starts)
        *sparsity = make_sparsity(simulation);
    return sparsity->columns ? sparsity : NULL;
}
