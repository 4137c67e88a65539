/* Walks the hierarchy, and makes the nodes and edges of its blocks and links. */
#include "toolbox/scicos/diagram/netlist.h"

#include "toolbox/scicos/diagram/component.h"

#include <string.h>

typedef enum {
    WIRING_NONE,
    WIRING_JUNCTION,
    WIRING_INPUT,
    WIRING_OUTPUT,
    WIRING_TAG,
    WIRING_SAMPLE_CLOCK,
    WIRING_VIRTUAL_CLOCK,
} Wiring;

typedef struct {
    const char *function;
    Wiring wiring;
    TagRole tag_role;
    LinkKind kind;
} WiringBlock;

static const WiringBlock wiring_blocks[] = {
    {"lsplit", .wiring = WIRING_JUNCTION},
    {"split", .wiring = WIRING_JUNCTION},
    {"sum", .wiring = WIRING_JUNCTION},
    {"text", .wiring = WIRING_JUNCTION},
    {"input", .wiring = WIRING_INPUT},
    {"output", .wiring = WIRING_OUTPUT},
    {"goto", WIRING_TAG, ROLE_GOTO, LINK_SIGNAL},
    {"from", WIRING_TAG, ROLE_FROM, LINK_SIGNAL},
    {"gototagvisibility", WIRING_TAG, ROLE_TAG_VISIBILITY, LINK_SIGNAL},
    {"clkgoto", WIRING_TAG, ROLE_GOTO, LINK_EVENT},
    {"clkfrom", WIRING_TAG, ROLE_FROM, LINK_EVENT},
    {"clkgototagvisibility", WIRING_TAG, ROLE_TAG_VISIBILITY, LINK_EVENT},
    {"sampleclk", .wiring = WIRING_SAMPLE_CLOCK},
    {"vrtclk0", .wiring = WIRING_VIRTUAL_CLOCK},
    {"limpsplit", .wiring = WIRING_JUNCTION},
    {"inimpl", WIRING_INPUT, .kind = LINK_ACAUSAL},
    {"outimpl", WIRING_OUTPUT, .kind = LINK_ACAUSAL},
    {"gotomo", WIRING_TAG, ROLE_GOTO, LINK_ACAUSAL},
    {"frommo", WIRING_TAG, ROLE_FROM, LINK_ACAUSAL},
    {"gototagvisibilitymo", WIRING_TAG, ROLE_TAG_VISIBILITY, LINK_ACAUSAL},
    {NULL, .wiring = WIRING_NONE},
};

enum { INPUTS, OUTPUTS, SIDES };
enum { PORT_KINDS = LINK_EVENT + 1 }; /* pins are numbered among the regular ports */
enum { NO_NODE = -1 };

typedef struct {
    int first, end;
} Span;

/* The nodes of one object: a junction, or one node for each port. */
typedef struct {
    int junction;
    Integers ports[PORT_KINDS][SIDES];
    Span nodes, blocks; /* what a super block holds */
    bool is_refused;    /* already reported, so its links are passed over */
} Terminals;

static const char *const port_names[PORT_KINDS][SIDES] = {
    [LINK_SIGNAL] = {"input", "output"},
    [LINK_EVENT] = {"event input", "event output"},
};

/* One diagram of the hierarchy, while it is being added. */
typedef struct {
    Netlist *netlist;
    Diagram *diagram;
    const Place *place;
    Terminals *terminals;
    int virtual_clock; /* the junction of the nearest VirtualCLK0 */
} Level;

static Terminals add_level(Netlist *netlist, Diagram *diagram, const Place *place, int virtual_clock);

int netlist_add_node(Netlist *netlist, NodeRole role, LinkKind kind, PortAddress address)
{
    PUSH(&netlist->workspace->arena, &netlist->nodes, {.role = role, .kind = kind, .address = address});
    return netlist->nodes.count - 1;
}

void netlist_join(Netlist *netlist, int from, int to)
{
    PUSH(&netlist->workspace->arena, &netlist->edges, {from, to});
    netlist->nodes.items[from].has_outgoing = true;
    netlist->nodes.items[to].has_incoming = true;
}

static int add_junction(Netlist *netlist)
{
    return netlist_add_node(netlist, NODE_JUNCTION, LINK_SIGNAL, (PortAddress){0});
}

static const WiringBlock *wiring_of(const Model *model)
{
    const WiringBlock *entry = wiring_blocks;
    /* The event sum shares its function's name with SOM_f, which has a regular output. */
    bool computes = model->function_type != 0 || (model->outputs.count && !strcmp(model->function, "sum"));
    while (entry->function && (computes || strcmp(entry->function, model->function) != 0))
        entry++;
    return entry;
}

static Integers add_ports(Netlist *netlist, NodeRole role, LinkKind kind, int block, int count)
{
    Integers nodes = {ALLOCATE(&netlist->workspace->arena, int, count), count, count};
    for (int port = 0; port < count; port++)
        nodes.items[port] = netlist_add_node(netlist, role, kind, (PortAddress){block, port});
    return nodes;
}

/* A pin is neither an input nor an output, whichever side of its block it is drawn on. */
static void mark_pins(Netlist *netlist, const Place *place, TerminalList terminals, Integers nodes)
{
    for (int port = 0; port < terminals.count; port++) {
        if (!terminals.items[port].is_pin)
            continue;
        netlist->nodes.items[nodes.items[port]].role = NODE_JUNCTION;
        PUSH(&netlist->workspace->arena, &netlist->pins,
             {place, nodes.items[port], &terminals.items[port].net});
    }
}

static Terminals add_basic_block(Level *level, DiagramBlock *block)
{
    Netlist *netlist = level->netlist;
    Model model = block->model;
    int index = block->flat_index = netlist->flat.blocks.count;
    if (model.always_active && !model.component && level->virtual_clock != NO_NODE) {
        model.always_active = false;
        int hidden = netlist_add_node(netlist, NODE_INPUT, LINK_EVENT, (PortAddress){index, HIDDEN_PORT});
        netlist_join(netlist, level->virtual_clock, hidden);
    }
    PUSH(&netlist->workspace->arena, &netlist->flat.blocks, {&block->place, model});

    Terminals terminals = {.junction = NO_NODE};
    Integers *signals = terminals.ports[LINK_SIGNAL], *events = terminals.ports[LINK_EVENT];
    signals[INPUTS] = add_ports(netlist, NODE_INPUT, LINK_SIGNAL, index, model.inputs.count);
    signals[OUTPUTS] = add_ports(netlist, NODE_OUTPUT, LINK_SIGNAL, index, model.outputs.count);
    events[INPUTS] = add_ports(netlist, NODE_INPUT, LINK_EVENT, index, model.event_input_count);
    events[OUTPUTS] = add_ports(netlist, NODE_OUTPUT, LINK_EVENT, index, model.event_output_count);
    if (model.component) {
        mark_pins(netlist, &block->place, model.component->inputs, signals[INPUTS]);
        mark_pins(netlist, &block->place, model.component->outputs, signals[OUTPUTS]);
    }
    return terminals;
}

static Terminals add_super_block(Level *level, DiagramBlock *block)
{
    Netlist *netlist = level->netlist;
    int first_node = netlist->nodes.count, first_block = netlist->flat.blocks.count;
    Terminals terminals = add_level(netlist, block->inner, &block->place, level->virtual_clock);
    terminals.nodes = (Span){first_node, netlist->nodes.count};
    terminals.blocks = (Span){first_block, netlist->flat.blocks.count};
    return terminals;
}

static Terminals add_block(Level *level, DiagramBlock *block)
{
    Netlist *netlist = level->netlist;
    Arena *arena = &netlist->workspace->arena;
    block->flat_index = -1;
    if (block->inner)
        return add_super_block(level, block);

    const WiringBlock *entry = wiring_of(&block->model);
    if (entry->wiring == WIRING_NONE)
        return add_basic_block(level, block);
    if (entry->wiring == WIRING_VIRTUAL_CLOCK)
        return (Terminals){.junction = level->virtual_clock};

    int node = add_junction(netlist);
    netlist->nodes.items[node].is_super_output =
        entry->wiring == WIRING_OUTPUT && level->place && block->model.inputs.count;
    if (entry->wiring == WIRING_INPUT && entry->kind == LINK_ACAUSAL)
        netlist_join(netlist, node, node); /* a super block's pin may stay loose on either side */
    if (entry->wiring == WIRING_TAG)
        PUSH(arena, &netlist->tag_blocks, {block, entry->tag_role, entry->kind, node});
    if (entry->wiring == WIRING_SAMPLE_CLOCK)
        PUSH(arena, &netlist->sample_clocks, {block, node});
    return (Terminals){.junction = node};
}

static int end_node(Level *level, const DiagramLink *link, LinkEnd end, int side)
{
    Workspace *workspace = level->netlist->workspace;
    const Diagram *diagram = level->diagram;
    if (end.object < 1 || end.object > diagram->objects.count || !diagram->objects.items[end.object - 1]) {
        report_fault(workspace, SEVERITY_ERROR, level->place,
                     "link #%d ends on object #%d, which is no block.", link->number, end.object);
        return NO_NODE;
    }
    const Terminals *terminals = &level->terminals[end.object - 1];
    if (terminals->junction != NO_NODE && end.port >= 1)
        return terminals->junction;
    LinkKind kind = link->kind == LINK_ACAUSAL ? LINK_SIGNAL : link->kind;
    if (link->kind == LINK_ACAUSAL)
        side = end.is_input ? INPUTS : OUTPUTS;
    Integers ports = terminals->ports[kind][side];
    if (end.port >= 1 && end.port <= ports.count)
        return ports.items[end.port - 1];
    if (!terminals->is_refused)
        report_fault(workspace, SEVERITY_ERROR, &diagram->objects.items[end.object - 1]->place,
                     "link #%d is attached to %s %d, which the block does not have. Draw the link again.",
                     link->number, port_names[kind][side], end.port);
    return NO_NODE;
}

/* As in Xcos, an input whose link comes from nowhere counts as connected. */
static void add_loose_link(Level *level, const DiagramLink *link)
{
    int to = end_node(level, link, link->to, INPUTS);
    if (to == NO_NODE)
        return;
    level->netlist->nodes.items[to].has_incoming = true;
    report_fault(level->netlist->workspace, SEVERITY_WARNING,
                 &level->diagram->objects.items[link->to.object - 1]->place,
                 "the link into input %d starts at no block, so it carries zero.", link->to.port);
}

static void add_link(Level *level, const DiagramLink *link)
{
    if (link->kind == LINK_SIGNAL && link->from.object == 0 && link->to.object != 0)
        add_loose_link(level, link);
    if (link->from.object == 0 || link->to.object == 0)
        return;
    int from = end_node(level, link, link->from, OUTPUTS);
    int to = end_node(level, link, link->to, INPUTS);
    if (from != NO_NODE && to != NO_NODE)
        netlist_join(level->netlist, from, to);
    else if (to != NO_NODE)
        level->netlist->nodes.items[to].has_incoming = true;
}

/* The row of the super block's ports that a port block belongs to; NULL for any other block. */
static Integers *ports_of(Terminals *outside, const DiagramBlock *block, const char **name)
{
    Wiring wiring = block && !block->inner ? wiring_of(&block->model)->wiring : WIRING_NONE;
    if (wiring != WIRING_INPUT && wiring != WIRING_OUTPUT)
        return NULL;
    LinkKind kind =
        block->model.event_input_count + block->model.event_output_count ? LINK_EVENT : LINK_SIGNAL;
    int side = wiring == WIRING_INPUT ? INPUTS : OUTPUTS;
    *name = port_names[kind][side];
    return &outside->ports[kind][side];
}

/* The terminals of a super block, from the port blocks inside it. */
static Terminals outer_terminals(Level *level)
{
    Workspace *workspace = level->netlist->workspace;
    Terminals outside = {.junction = NO_NODE};
    const char *name;
    EACH (block, level->diagram->objects) {
        Integers *ports = ports_of(&outside, *block, &name);
        if (ports)
            PUSH(&workspace->arena, ports, NO_NODE);
    }
    EACH (block, level->diagram->objects) {
        Integers *ports = ports_of(&outside, *block, &name);
        if (!ports)
            continue;
        Reals parameters = (*block)->model.integer_parameters;
        double number = parameters.count ? parameters.items[0] : 0;
        if (number >= 1 && number <= ports->count && ports->items[(int)number - 1] == NO_NODE) {
            ports->items[(int)number - 1] = level->terminals[(*block)->place.number - 1].junction;
            continue;
        }
        outside.is_refused = true;
        report_fault(workspace, SEVERITY_ERROR, &(*block)->place,
                     "this %s port has the number %g. Number the super block's %ss from 1 to %d, each once.",
                     name, number, name, ports->count);
    }
    return outside;
}

static bool has_virtual_clock(const Diagram *diagram)
{
    EACH (block, diagram->objects)
        if (*block && wiring_of(&(*block)->model)->wiring == WIRING_VIRTUAL_CLOCK)
            return true;
    return false;
}

static void leave_out(Netlist *netlist, const Terminals *super_block)
{
    for (int node = super_block->nodes.first; node < super_block->nodes.end; node++)
        netlist->nodes.items[node].is_cut = true;
    for (int block = super_block->blocks.first; block < super_block->blocks.end; block++)
        PUSH(&netlist->workspace->arena, &netlist->left_out, block);
}

/* Like any block, a super block with an open input is left out. A signal that enters one must go on. */
static void check_super_inputs(Netlist *netlist, const Place *place, const Terminals *terminals)
{
    Integers inputs = terminals->ports[LINK_SIGNAL][INPUTS];
    bool is_open = false;
    for (int port = 0; port < inputs.count; port++) {
        const Node *node = &netlist->nodes.items[inputs.items[port]];
        is_open = is_open || !node->has_incoming;
        if (!node->has_incoming)
            report_fault(netlist->workspace, SEVERITY_WARNING, place, OPEN_INPUT_WARNING, port + 1);
        else if (!node->has_outgoing)
            report_fault(netlist->workspace, SEVERITY_ERROR, place,
                         "input %d is not connected inside. Link its IN_f block to something, or remove it.",
                         port + 1);
    }
    if (is_open)
        leave_out(netlist, terminals);
}

static Terminals add_level(Netlist *netlist, Diagram *diagram, const Place *place, int virtual_clock)
{
    Level level = {
        .netlist = netlist,
        .diagram = diagram,
        .place = place,
        .terminals = ALLOCATE(&netlist->workspace->arena, Terminals, diagram->objects.count),
        .virtual_clock = has_virtual_clock(diagram) ? add_junction(netlist) : virtual_clock,
    };
    for (int object = 0; object < diagram->objects.count; object++)
        if (diagram->objects.items[object])
            level.terminals[object] = add_block(&level, diagram->objects.items[object]);
    EACH (link, diagram->links)
        add_link(&level, link);
    for (int object = 0; object < diagram->objects.count; object++) {
        const DiagramBlock *block = diagram->objects.items[object];
        if (block && block->inner && !level.terminals[object].is_refused)
            check_super_inputs(netlist, &block->place, &level.terminals[object]);
    }
    return place ? outer_terminals(&level) : (Terminals){0};
}

void netlist_add_diagram(Netlist *netlist, Diagram *diagram)
{
    add_level(netlist, diagram, NULL, NO_NODE);
}
