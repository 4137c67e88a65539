/* A block's look, as its interfacing function tells it: upright, with inputs on the left. */
#ifndef TOOLBOX_SCICOS_SCENE_LOOK_H
#define TOOLBOX_SCICOS_SCENE_LOOK_H

#include "interp/vm/library.h"
#include "toolbox/scicos/scene/scene.h"

/* In the order of pin, pout, pein and peout. */
enum { PORTS_IN, PORTS_OUT, PORTS_EVENT_IN, PORTS_EVENT_OUT, PORT_GROUPS };

static inline int port_group(PortKind kind, bool is_input)
{
    return (kind == PORT_EVENT ? PORTS_EVENT_IN : PORTS_IN) + !is_input;
}

typedef int PortCounts[PORT_GROUPS];

/* For each object, the ports of its graphics or its model: one that was never evaluated has no model yet.
 * With `counts_unlisted`, also those that only links speak of, as happens in scripts. */
PortCounts *count_ports(Interpreter *vm, const List *objects, bool counts_unlisted);

typedef struct {
    const char *outline; /* these as standard_draw gives them */
    Value paths, text, input_labels;
    bool is_upright;

    Marks drawn;                /* by graphics calls */
    Points places[PORT_GROUPS]; /* as fractions of the width, and of the height from the top */
    bool is_unknown;            /* there is no such interfacing function */
} Look;

Look block_look(Interpreter *vm, Arena *arena, Value block, Point size, const int port_counts[PORT_GROUPS]);

/* The function of this name, unless the library uses the name for something that is no block: a file must not
 * choose what runs when it is drawn. Else UNDEFINED. */
Value block_interface(Interpreter *vm, const char *gui);

/* The palette of a library macro, as "Sources/signals.sci" starts with it; NULL when it is no block. */
const char *macro_palette(const Macro *macro);

/* The same, by name. */
const char *block_palette(const char *gui);

#endif
