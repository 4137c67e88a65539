/* From the netlist to connections between the blocks that stay. */
#include "toolbox/scicos/diagram/netlist.h"

static void drop_open_inputs(Netlist *netlist, Model *model, Integers inputs)
{
    PortFormats kept = {0};
    for (int port = 0; port < inputs.count; port++) {
        Node *node = &netlist->nodes.items[inputs.items[port]];
        if (!node->has_incoming)
            continue;
        node->address.port = kept.count;
        PUSH(&netlist->workspace->arena, &kept, model->inputs.items[port]);
    }
    model->inputs = kept;
}

/* Whether the block has the links that it needs. As in Xcos, one that does not is left out. */
static bool settle_inputs(Netlist *netlist, FlatBlock *block, Integers inputs, bool feeds_super_output)
{
    int open_count = 0;
    EACH (input, inputs)
        open_count += !netlist->nodes.items[*input].has_incoming;
    if (open_count == 0)
        return true;
    if (open_count < inputs.count && block->model.spare_inputs != SPARES_NONE) {
        if (block->model.spare_inputs == SPARES_DROPPED)
            drop_open_inputs(netlist, &block->model, inputs);
        return true;
    }
    for (int port = 0; port < inputs.count; port++) {
        if (netlist->nodes.items[inputs.items[port]].has_incoming)
            continue;
        if (feeds_super_output)
            report_fault(netlist->workspace, SEVERITY_ERROR, block->place,
                         "input %d is not connected, and an output of the super block depends on it.",
                         port + 1);
        else
            report_fault(netlist->workspace, SEVERITY_WARNING, block->place, OPEN_INPUT_WARNING, port + 1);
    }
    return false;
}

static Selection select_super_output_feeders(Netlist *netlist)
{
    Selection feeders = selection_new(&netlist->workspace->arena, netlist->flat.blocks.count);
    EACH (edge, netlist->edges) {
        const Node *from = &netlist->nodes.items[edge->from];
        if (from->role == NODE_OUTPUT && netlist->nodes.items[edge->to].is_super_output)
            selection_add(&feeders, from->address.block);
    }
    return feeders;
}

/* Gives each block's new index, or -1. */
static int *remove_open_blocks(Netlist *netlist)
{
    Arena *arena = &netlist->workspace->arena;
    FlatDiagram *flat = &netlist->flat;
    Edges ownership = {0};
    for (int index = 0; index < netlist->nodes.count; index++) {
        const Node *node = &netlist->nodes.items[index];
        if (node->role == NODE_INPUT && node->kind == LINK_SIGNAL)
            PUSH(arena, &ownership, {node->address.block, index});
    }
    Graph inputs = graph_new(arena, flat->blocks.count, &ownership);

    Selection feeders = select_super_output_feeders(netlist);
    Selection left_out = selection_new(arena, flat->blocks.count);
    selection_add_all(&left_out, netlist->left_out);

    int *new_index = arena_integers(arena, flat->blocks.count, -1);
    int kept = 0;
    for (int block = 0; block < flat->blocks.count; block++) {
        if (selection_has(&left_out, block) ||
            !settle_inputs(netlist, &flat->blocks.items[block], graph_targets(&inputs, block),
                           selection_has(&feeders, block)))
            continue;
        flat->blocks.items[kept] = flat->blocks.items[block];
        new_index[block] = kept++;
    }
    flat->blocks.count = kept;
    return new_index;
}

static void renumber_blocks(Diagram *diagram, const int *new_index)
{
    EACH (block, diagram->objects) {
        if (*block && (*block)->inner)
            renumber_blocks((*block)->inner, new_index);
        else if (*block && (*block)->flat_index >= 0)
            (*block)->flat_index = new_index[(*block)->flat_index];
    }
}

static void connect(Netlist *netlist, const Node *output, const Node *input)
{
    Workspace *workspace = netlist->workspace;
    FlatDiagram *flat = &netlist->flat;
    if (output->kind != input->kind) {
        report_fault(workspace, SEVERITY_ERROR, flat->blocks.items[input->address.block].place,
                     "its link from %s joins an event port to a regular one.",
                     flat->blocks.items[output->address.block].place->title);
        return;
    }
    Connections *connections = output->kind == LINK_EVENT ? &flat->events : &flat->signals;
    PUSH(&workspace->arena, connections, {output->address, input->address});
}

static void connect_outputs(Netlist *netlist)
{
    Arena *arena = &netlist->workspace->arena;
    Graph graph = graph_new(arena, netlist->nodes.count, &netlist->edges);
    Selection reached = selection_new(arena, netlist->nodes.count);
    for (int start = 0; start < netlist->nodes.count; start++) {
        const Node *output = &netlist->nodes.items[start];
        if (output->role != NODE_OUTPUT || output->address.block < 0)
            continue;
        selection_clear(&reached);
        selection_add(&reached, start);
        for (int i = 0; i < reached.members.count; i++) {
            const Node *node = &netlist->nodes.items[reached.members.items[i]];
            if (!node->is_cut)
                selection_add_all(&reached, graph_targets(&graph, reached.members.items[i]));
            if (node->role == NODE_INPUT && node->address.block >= 0)
                connect(netlist, output, node);
        }
    }
}

FlatDiagram diagram_flatten(Workspace *workspace, Diagram *diagram, MergeComponents *merge_components)
{
    Netlist netlist = {.workspace = workspace};
    netlist_add_diagram(&netlist, diagram);
    netlist_join_tags(&netlist);
    netlist_add_sample_clock(&netlist);
    netlist_number_nets(&netlist);

    const int *new_index = remove_open_blocks(&netlist);
    renumber_blocks(diagram, new_index);
    EACH (node, netlist.nodes)
        if (node->role != NODE_JUNCTION)
            node->address.block = new_index[node->address.block];
    connect_outputs(&netlist);
    renumber_blocks(diagram, merge_components(workspace, &netlist.flat));
    return netlist.flat;
}
