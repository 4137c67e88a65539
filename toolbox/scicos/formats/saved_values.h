/* Values that only a file remembers.
 *
 * A parameter may use a variable of its author's workspace, which the diagram does not define. The file then
 * holds the last value in the block's model, and Scicos has always simulated with that. Such a block has one
 * more field, `saved`: the expressions that its model was computed from. While they are still its
 * expressions, evaluation may fall back on the model, and the native format keeps it. */
#ifndef TOOLBOX_SCICOS_FORMATS_SAVED_VALUES_H
#define TOOLBOX_SCICOS_FORMATS_SAVED_VALUES_H

#include "interp/value/list.h"

/* These take modern structures, and run none of their code. */

/* Notes that the model of `block` is what its expressions gave. */
Value with_saved_values(Interpreter *vm, Value block);

bool has_saved_values(Interpreter *vm, Value block);

/* Whether the block has a model, and its text any name that is not the library's. */
bool may_need_saved_values(Interpreter *vm, Value block);

/* The names that a diagram's context and mask assign, as a sorted TYPE_LIST, and those around it. */
typedef struct Defined {
    const struct Defined *outer;
    const List *names;
} Defined;

/* `owner` is the block that holds the diagram, or UNDEFINED. */
Defined defined_in(Interpreter *vm, const Defined *outer, Value owner, Value diagram);

/* Whether a parameter uses a variable that is not among `defined`. */
bool uses_workspace(Interpreter *vm, Value block, const Defined *defined);

#endif
