/* Icons that are drawn by graphics calls, such as xstringb and xpoly. */
#ifndef TOOLBOX_SCICOS_SCENE_INSTRUCTIONS_H
#define TOOLBOX_SCICOS_SCENE_INSTRUCTIONS_H

#include "interp/value/value.h"
#include "toolbox/scicos/scene/marks.h"

/* Runs `body`, which may fail, and gives what it drew in the place of showing it. The body draws with y
 * upwards, on a block whose lower left corner is 0, 0 and whose height is `height`. The marks have y
 * downwards from the block's top. */
Marks record_drawing(Interpreter *vm, Arena *arena, double height,
                     void (*body)(Interpreter *vm, void *context), void *context);

#endif
