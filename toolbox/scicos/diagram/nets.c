/* Wires have no direction: all the pins that links join, in any way, are one net. */
#include "toolbox/scicos/diagram/netlist.h"

static Components find_nets(Netlist *netlist)
{
    Arena *arena = &netlist->workspace->arena;
    Edges wires = {0};
    EACH (edge, netlist->edges) {
        PUSH(arena, &wires, *edge);
        PUSH(arena, &wires, {edge->to, edge->from});
    }
    Graph graph = graph_new(arena, netlist->nodes.count, &wires);
    return graph_components(arena, &graph);
}

void netlist_number_nets(Netlist *netlist)
{
    if (netlist->pins.count == 0)
        return;
    Components nets = find_nets(netlist);
    const Place **pin_places = ALLOCATE(&netlist->workspace->arena, const Place *, nets.members.count);
    EACH (pin, netlist->pins) {
        *pin->net = nets.of_node[pin->node];
        pin_places[*pin->net] = pin->place;
    }
    for (int index = 0; index < netlist->nodes.count; index++) {
        const Node *node = &netlist->nodes.items[index];
        const Place *pin_place = pin_places[nets.of_node[index]];
        if (pin_place && node->role != NODE_JUNCTION)
            report_fault(
                netlist->workspace, SEVERITY_ERROR, netlist->flat.blocks.items[node->address.block].place,
                "its %s %d is linked to a pin of %s. Put a sensor or a controlled source between them.",
                node->role == NODE_INPUT ? "input" : "output", node->address.port + 1, pin_place->title);
    }
}
