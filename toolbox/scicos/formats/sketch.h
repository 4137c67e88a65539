/* A diagram while it is read from XML, where ports are things of their own and links join ports.
 *
 * A reader adds objects and ports in any order, says which ports each link joins, and finishes. That numbers
 * the ports, and writes what scs_m says of them into the blocks and links. */
#ifndef TOOLBOX_SCICOS_FORMATS_SKETCH_H
#define TOOLBOX_SCICOS_FORMATS_SKETCH_H

#include "toolbox/scicos/structures/structures.h"

/* In the order of pin, pout, pein and peout. */
typedef enum { SIDE_INPUT, SIDE_OUTPUT, SIDE_EVENT_INPUT, SIDE_EVENT_OUTPUT, SIDE_COUNT } Side;

typedef struct {
    int block; /* its position in `objects` */
    Side side;
    double ordering; /* ports of one side are numbered by this, then as they were added */
    bool implicit;
    double rows, columns, type; /* of a regular port */
    double firing;              /* of an event output */
    const char *style;
    const char *label;
    int number; /* set by sketch_finish */
    int link;   /* counted from 1; 0 when there is none */
} SketchPort;

typedef struct {
    int object;
    SketchPort *from, *to; /* NULL for a loose end */
} SketchLink;

typedef struct {
    Interpreter *vm;
    List *objects;
    SketchPort *ports;
    int port_count;
    SketchLink *links;
    int link_count;
    int *total; /* the objects of the whole file so far */
} Sketch;

/* With room for `most` ports, and as many links. */
Sketch sketch_new(Interpreter *vm, int most, int *total);

/* An unshared block whose graphics and model are unshared too. */
Value sketch_new_block(Interpreter *vm, const char *gui);

/* `kind` is ct(2). */
Value sketch_new_link(Interpreter *vm, double kind, Array *xx, Array *yy, const char *label);

/* Gives the object's position. A block must come from sketch_new_block, and a link be unshared. */
int sketch_add(Sketch *sketch, Value object);

/* Sizes and type start as "to be inferred". */
SketchPort *sketch_add_port(Sketch *sketch, int block, Side side);

void sketch_join(Sketch *sketch, int link, SketchPort *from, SketchPort *to);

/* Gives the list of objects. */
Value sketch_finish(Sketch *sketch);

/* A text at the place of `graphics`. */
Value sketch_text(Interpreter *vm, Value graphics, const char *text);

#endif
