/* From the values of a script to the compiler's plain structures.
 *
 * The structures point into the values, so they last only as long as those do. */
#ifndef TOOLBOX_SCICOS_GATEWAY_DIAGRAM_H
#define TOOLBOX_SCICOS_GATEWAY_DIAGRAM_H

#include "interp/value/list.h"
#include "toolbox/scicos/diagram/diagram.h"
#include "toolbox/scicos/gateway/memory.h"

/* One step of a block's path: its label, or "GAINBLK#7" when it has none. `number` is its place in `objs`. */
const char *block_title(Interpreter *vm, Value block, int number);

/* How a message names the block at this path: "Controller/Kp (GAINBLK)", or the path alone if it has no
 * label. */
const char *block_caption(Interpreter *vm, Value block, const char *path);

/* These take modern structures, and report what is wrong with them to the workspace. */
Diagram *diagram_from_value(Interpreter *vm, Workspace *workspace, Value diagram);
Model model_from_value(Interpreter *vm, Workspace *workspace, const Place *place, Value value);

/* The model that `model` was read from; UNDEFINED for one that the compiler made. */
Value model_origin(const Model *model);

#endif
