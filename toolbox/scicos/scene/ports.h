/* The ports of a level, and the ends of its links, read from a diagram that may never have been evaluated.
 * The scene draws from these, and the editor mends connections by them. */
#ifndef TOOLBOX_SCICOS_SCENE_PORTS_H
#define TOOLBOX_SCICOS_SCENE_PORTS_H

#include "toolbox/scicos/structures/structures.h"

/* As in a link's ct(2). */
typedef enum { PORT_EVENT = -1, PORT_REGULAR = 1, PORT_IMPLICIT = 2 } PortKind;

/* One end of a link, as in its `from` and `to`. Numbers count from 1. */
typedef struct {
    int block, port;
    bool is_input;
} PortName;

/* In the order of pin, pout, pein and peout. */
enum { PORTS_IN, PORTS_OUT, PORTS_EVENT_IN, PORTS_EVENT_OUT, PORT_GROUPS };

static inline int port_group(PortKind kind, bool is_input)
{
    return (kind == PORT_EVENT ? PORTS_EVENT_IN : PORTS_IN) + !is_input;
}

/* The field of a model that has the sizes of these ports. */
static inline int model_ports_field(int group)
{
    return (const int[PORT_GROUPS]){MODEL_IN, MODEL_OUT, MODEL_EVTIN, MODEL_EVTOUT}[group];
}

typedef int PortCounts[PORT_GROUPS];

/* For each object, the ports of its graphics or its model: one that was never evaluated has no model yet.
 * With `counts_unlisted`, also those that only links speak of, as happens in scripts. */
PortCounts *count_ports(Interpreter *vm, const List *objects, bool counts_unlisted);

/* These read a modern link. `field` is LINK_FROM or LINK_TO. */
PortName link_end(Value link, int field);
PortKind link_signal(Value link);

bool is_block_number(const List *objects, int number);

#endif
