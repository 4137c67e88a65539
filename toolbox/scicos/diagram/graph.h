/* Directed graphs on the nodes 0 to count - 1, with the few linear-time algorithms that the compiler needs.
 * None of them recurses, so a chain of any length is safe. A graph also serves as a map from a number to a
 * list of numbers. */
#ifndef TOOLBOX_SCICOS_DIAGRAM_GRAPH_H
#define TOOLBOX_SCICOS_DIAGRAM_GRAPH_H

#include "routines/arena.h"

#include <stdbool.h>

typedef struct {
    int from, to;
} Edge;

typedef VECTOR(Edge) Edges;

typedef struct {
    int count;
    int *first; /* where each node's targets start */
    int *targets;
} Graph;

/* Each node's targets keep the order of the edges. */
Graph graph_new(Arena *arena, int count, const Edges *edges);

static inline Integers graph_targets(const Graph *graph, int node)
{
    int count = graph->first[node + 1] - graph->first[node];
    return (Integers){graph->targets + graph->first[node], count, count};
}

/* The strongly connected components, numbered so that no edge leads to an earlier one. */
typedef struct {
    int *of_node;
    Graph members; /* from a component to its nodes, in increasing order */
} Components;

Components graph_components(Arena *arena, const Graph *graph);

bool component_has_cycle(const Graph *graph, const Components *components, int component);

/* A shortest cycle through `start`, which must be on one. It begins with `start`. */
Integers graph_cycle(Arena *arena, const Graph *graph, const Components *components, int start);

/* A set of numbers that remembers their order and is emptied in constant time. */
typedef struct {
    Integers members;
    int *stamps;
    int stamp;
} Selection;

/* For numbers from 0 to count - 1. */
Selection selection_new(Arena *arena, int count);

static inline void selection_clear(Selection *selection)
{
    selection->members.count = 0;
    selection->stamp++;
}

static inline bool selection_has(const Selection *selection, int number)
{
    return selection->stamps[number] == selection->stamp;
}

static inline void selection_add(Selection *selection, int number)
{
    if (selection_has(selection, number))
        return;
    selection->stamps[number] = selection->stamp;
    selection->members.items[selection->members.count++] = number;
}

void selection_add_all(Selection *selection, Integers numbers);

#endif
