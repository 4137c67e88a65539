/* From the values of a script to the compiler's plain structures.
 *
 * The structures point into the values, so they last only as long as those do. */
#ifndef TOOLBOX_SCICOS_GATEWAY_DIAGRAM_H
#define TOOLBOX_SCICOS_GATEWAY_DIAGRAM_H

#include "interp/value/list.h"
#include "toolbox/scicos/diagram/diagram.h"

/* A workspace that lasts as long as a temporary, and fails when memory runs out. */
Workspace *workspace_new(Interpreter *vm);

/* One step of a block's path: its label, or "GAINBLK#7" when it has none. `number` is its place in `objs`. */
const char *block_title(Interpreter *vm, Value block, int number);

/* These take modern structures, and report what is wrong with them to the workspace. */
Diagram *diagram_from_value(Interpreter *vm, Workspace *workspace, Value diagram);
Model model_from_value(Interpreter *vm, Workspace *workspace, const Place *place, Value value);

/* The computational function of a modern model, or its name. */
Value model_function(Value model);

/* The model that `model` was read from; UNDEFINED for one that the compiler made. */
Value model_origin(const Model *model);

#endif
