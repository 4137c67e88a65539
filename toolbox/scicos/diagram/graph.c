#include "toolbox/scicos/diagram/graph.h"

Graph graph_new(Arena *arena, int count, const Edges *edges)
{
    Graph graph = {count, ALLOCATE(arena, int, count + 1), ALLOCATE(arena, int, edges->count)};
    EACH (edge, *edges)
        graph.first[edge->from]++;
    for (int node = 0; node < count; node++)
        graph.first[node + 1] += graph.first[node];
    for (int i = edges->count - 1; i >= 0; i--)
        graph.targets[--graph.first[edges->items[i].from]] = edges->items[i].to;
    return graph;
}

/* Tarjan's algorithm, with the depth-first path kept in an array. */
typedef struct {
    const Graph *graph;
    int *discovery; /* 0 until visited */
    int *lowest;
    int *next_edge;
    int *component; /* -1 while the node is open */
    int *path, depth;
    int *open, open_count;
    int time, component_count;
} Search;

static void enter(Search *search, int node)
{
    search->discovery[node] = search->lowest[node] = ++search->time;
    search->next_edge[node] = search->graph->first[node];
    search->path[search->depth++] = node;
    search->open[search->open_count++] = node;
}

static void lower(int *place, int value)
{
    if (value < *place)
        *place = value;
}

static void leave(Search *search, int node)
{
    if (--search->depth > 0)
        lower(&search->lowest[search->path[search->depth - 1]], search->lowest[node]);
    if (search->lowest[node] != search->discovery[node])
        return;
    while (search->component[node] < 0)
        search->component[search->open[--search->open_count]] = search->component_count;
    search->component_count++;
}

static void search_from(Search *search, int root)
{
    enter(search, root);
    while (search->depth > 0) {
        int node = search->path[search->depth - 1];
        if (search->next_edge[node] == search->graph->first[node + 1]) {
            leave(search, node);
            continue;
        }
        int target = search->graph->targets[search->next_edge[node]++];
        if (!search->discovery[target])
            enter(search, target);
        else if (search->component[target] < 0)
            lower(&search->lowest[node], search->discovery[target]);
    }
}

Components graph_components(Arena *arena, const Graph *graph)
{
    int count = graph->count;
    Search search = {
        .graph = graph,
        .discovery = ALLOCATE(arena, int, count),
        .lowest = ALLOCATE(arena, int, count),
        .next_edge = ALLOCATE(arena, int, count),
        .component = arena_integers(arena, count, -1),
        .path = ALLOCATE(arena, int, count),
        .open = ALLOCATE(arena, int, count),
    };
    for (int node = 0; node < count; node++)
        if (!search.discovery[node])
            search_from(&search, node);

    Edges membership = {ALLOCATE(arena, Edge, count), count, count};
    for (int node = 0; node < count; node++) {
        search.component[node] = search.component_count - 1 - search.component[node];
        membership.items[node] = (Edge){search.component[node], node};
    }
    return (Components){search.component, graph_new(arena, search.component_count, &membership)};
}

bool component_has_cycle(const Graph *graph, const Components *components, int component)
{
    Integers members = graph_targets(&components->members, component);
    EACH (target, graph_targets(graph, members.items[0]))
        if (components->of_node[*target] == component)
            return true;
    return false;
}

static int position_in(Integers sorted, int number)
{
    int low = 0, high = sorted.count - 1;
    while (low < high) {
        int middle = (low + high) / 2;
        if (sorted.items[middle] < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* `visits` is a breadth-first tree: each edge leads from an earlier visit to a node. */
static Integers path_to(Arena *arena, const Edges *visits, int last)
{
    int length = 0;
    for (int visit = last; visit >= 0; visit = visits->items[visit].from)
        length++;
    Integers path = {ALLOCATE(arena, int, length), length, length};
    for (int visit = last; visit >= 0; visit = visits->items[visit].from)
        path.items[--length] = visits->items[visit].to;
    return path;
}

Integers graph_cycle(Arena *arena, const Graph *graph, const Components *components, int start)
{
    int component = components->of_node[start];
    Integers members = graph_targets(&components->members, component);
    bool *seen = ALLOCATE(arena, bool, members.count);
    Edges visits = {0};
    PUSH(arena, &visits, {-1, start});
    for (int visit = 0; visit < visits.count; visit++) {
        Integers targets = graph_targets(graph, visits.items[visit].to);
        EACH (target, targets) {
            if (*target == start)
                return path_to(arena, &visits, visit);
            if (components->of_node[*target] != component || seen[position_in(members, *target)])
                continue;
            seen[position_in(members, *target)] = true;
            PUSH(arena, &visits, {visit, *target});
        }
    }
    return (Integers){0};
}

Selection selection_new(Arena *arena, int count)
{
    return (Selection){{ALLOCATE(arena, int, count), 0, count}, ALLOCATE(arena, int, count), 1};
}

void selection_add_all(Selection *selection, Integers numbers)
{
    EACH (number, numbers)
        selection_add(selection, *number);
}
