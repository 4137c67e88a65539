/* Changes to a diagram that follow from how it looks. */
#ifndef TOOLBOX_SCICOS_SCENE_LAYOUT_H
#define TOOLBOX_SCICOS_SCENE_LAYOUT_H

#include "interp/value/value.h"

/* The diagram with the routes of its scene in its links, at every level: other programs draw only those. */
Value diagram_with_routes(Interpreter *vm, Value diagram);

/* The level with block `number` made wider if its words are hard to read, as far as its neighbours allow. */
Value level_with_readable_block(Interpreter *vm, Value level, int number);

#endif
