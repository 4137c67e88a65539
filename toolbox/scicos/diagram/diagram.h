/* A diagram as the compiler sees it: plain C, with nothing of how it is drawn.
 *
 * A Diagram is the hierarchy that the user built. diagram_flatten() turns it into a FlatDiagram, which holds
 * only the blocks that compute something and says which output reaches which input. Super blocks, their
 * ports, splits, event sums and GOTO/FROM pairs are only wiring, and leave no trace in it.
 *
 * Indices count from 0, except the object numbers of a Place and the ends of a link, which are as in `scs_m`.
 */
#ifndef TOOLBOX_SCICOS_DIAGRAM_DIAGRAM_H
#define TOOLBOX_SCICOS_DIAGRAM_DIAGRAM_H

#include "toolbox/scicos/diagram/function_types.h"
#include "toolbox/scicos/diagram/workspace.h"

#include <limits.h>
#include <stdbool.h>

typedef enum {
    SIGNAL_REAL = 1,
    SIGNAL_COMPLEX,
    SIGNAL_INT32,
    SIGNAL_INT16,
    SIGNAL_INT8,
    SIGNAL_UINT32,
    SIGNAL_UINT16,
    SIGNAL_UINT8,
} SignalType;

/* Within one block, equal negative sizes stand for one unknown size, and equal negative types for one unknown
 * type. A size of 0 is the sum of that size over the ports on the block's other side. */
typedef struct {
    int rows, columns, type;
} PortFormat;

typedef VECTOR(PortFormat) PortFormats;
typedef VECTOR(const double) Reals;

/* A count of surfaces that stands for the size of all the inputs together. */
enum { SURFACE_FOR_EACH_INPUT = INT_MIN };

/* The round sum and product blocks have more inputs than most diagrams use. */
typedef enum { SPARES_NONE, SPARES_DROPPED, SPARES_READ_ZERO } SpareInputs;

typedef struct Component Component;

typedef struct {
    const char *function; /* "" when the model holds a script function itself */
    int function_type;
    PortFormats inputs, outputs;
    int event_input_count, event_output_count;
    Reals state, discrete_state, real_parameters, integer_parameters, firing;
    int surface_count, mode_count;
    const char *tag; /* of a GOTO and its kin */
    SpareInputs spare_inputs;
    char blocktype;
    bool feedthrough, always_active;
    bool old_rule;        /* the model was a 1997 list */
    Component *component; /* when it has Modelica equations */
    const void *origin;   /* the script's value, for the gateway; NULL in a block that the compiler made */
} Model;

static inline bool model_is_synchro(const Model *model)
{
    return model->function_type == FUNCTION_IF_THEN_ELSE || model->function_type == FUNCTION_EVENT_SELECT;
}

/* Whether the blocks that write to its inputs must run before it. */
static inline bool model_needs_inputs(const Model *model)
{
    return model->feedthrough || model_is_synchro(model);
}

typedef struct Diagram Diagram;

typedef struct {
    Place place;
    Model model;
    Diagram *inner; /* of a super block */
    int flat_index; /* set by diagram_flatten(); -1 when the block is not in the result */
} DiagramBlock;

typedef enum { LINK_SIGNAL, LINK_EVENT, LINK_ACAUSAL } LinkKind;

typedef struct {
    int object; /* 0 when this end is loose */
    int port;
    bool is_input; /* a wire may join any two pins */
} LinkEnd;

typedef struct {
    int number;
    LinkKind kind;
    LinkEnd from, to;
} DiagramLink;

struct Diagram {
    VECTOR(DiagramBlock *) objects; /* NULL where an object is no block */
    VECTOR(DiagramLink) links;
};

typedef struct {
    const Place *place;
    Model model;
} FlatBlock;

/* An event input that a block does not show. It activates the block with the code 0. */
enum { HIDDEN_PORT = -1 };

typedef struct {
    int block, port;
} PortAddress;

typedef struct {
    PortAddress from, to;
} Connection;

typedef VECTOR(Connection) Connections;

typedef struct {
    VECTOR(FlatBlock) blocks;
    Connections signals, events;
} FlatDiagram;

/* Replaces the blocks that have a component by one block, at the end. Gives each block's new index; that of a
 * component is the new block's, or -1 when it is left out or at fault. */
typedef int *MergeComponents(Workspace *workspace, FlatDiagram *flat);

/* The blocks keep the order of the objects, with those of a super block in its place. */
FlatDiagram diagram_flatten(Workspace *workspace, Diagram *diagram, MergeComponents *merge_components);

#endif
