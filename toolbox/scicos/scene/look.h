/* A block's look, as its interfacing function tells it: upright, with inputs on the left. */
#ifndef TOOLBOX_SCICOS_SCENE_LOOK_H
#define TOOLBOX_SCICOS_SCENE_LOOK_H

#include "toolbox/scicos/scene/marks.h"
#include "toolbox/scicos/scene/ports.h"

typedef struct {
    const char *outline; /* these as standard_draw gives them */
    Value paths, text, input_labels;
    bool is_upright;

    Marks drawn;                /* by graphics calls */
    Points places[PORT_GROUPS]; /* as fractions of the width, and of the height from the top */
    bool is_unknown;            /* there is no such interfacing function */
} Look;

Look block_look(Interpreter *vm, Arena *arena, Value block, Point size, const int port_counts[PORT_GROUPS]);

#endif
