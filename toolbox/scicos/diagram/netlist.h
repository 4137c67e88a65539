/* The inside of diagram_flatten(): every port of the hierarchy as a node of one graph.
 *
 * A block that is only wiring is a single node, a junction, which passes on all that reaches it. A super
 * block's ports are the junctions of the port blocks inside it. An output is connected to each input that it
 * reaches. */
#ifndef TOOLBOX_SCICOS_DIAGRAM_NETLIST_H
#define TOOLBOX_SCICOS_DIAGRAM_NETLIST_H

#include "toolbox/scicos/diagram/diagram.h"
#include "toolbox/scicos/diagram/graph.h"

#define OPEN_INPUT_WARNING "input %d is not connected, so the block is left out."

typedef enum { ROLE_GOTO, ROLE_FROM, ROLE_TAG_VISIBILITY } TagRole;

typedef struct {
    const DiagramBlock *block;
    TagRole role;
    LinkKind kind;
    int node;
} TagBlock;

typedef struct {
    const DiagramBlock *block;
    int node;
} SampleClock;

/* A junction that is a pin of a Modelica block. */
typedef struct {
    const Place *place;
    int node;
    int *net;
} PinNode;

typedef enum { NODE_JUNCTION, NODE_INPUT, NODE_OUTPUT } NodeRole;

typedef struct {
    NodeRole role;
    LinkKind kind;
    PortAddress address; /* of an input or output */
    bool has_incoming, has_outgoing;
    bool is_super_output; /* the junction of an OUT_f */
    bool is_cut;          /* it passes nothing on: its super block is left out */
} Node;

typedef struct {
    Workspace *workspace;
    FlatDiagram flat;
    VECTOR(Node) nodes;
    Edges edges;
    Integers left_out; /* blocks of the flat diagram, with their super blocks */
    VECTOR(TagBlock) tag_blocks;
    VECTOR(SampleClock) sample_clocks;
    VECTOR(PinNode) pins;
} Netlist;

int netlist_add_node(Netlist *netlist, NodeRole role, LinkKind kind, PortAddress address);
void netlist_join(Netlist *netlist, int from, int to);

/* Adds the blocks and links of the whole hierarchy. */
void netlist_add_diagram(Netlist *netlist, Diagram *diagram);

/* Joins each FROM to the GOTO that it can see. */
void netlist_join_tags(Netlist *netlist);

/* Gives each pin its net, and reports those that are linked to a signal. */
void netlist_number_nets(Netlist *netlist);

/* Adds one block that drives all the SampleCLK blocks, so that their events are synchronous. */
void netlist_add_sample_clock(Netlist *netlist);

#endif
