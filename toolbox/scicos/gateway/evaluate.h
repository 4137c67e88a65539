/* Evaluation: from the text of a diagram's parameters to the models of its blocks.
 *
 * Each diagram's context runs in a scope of its own, inside that of the diagram around it, and each block's
 * interfacing function then does its job "set" there. This is where the code that a diagram holds first runs.
 *
 * `overrides` is a struct or UNDEFINED. Its fields win over the main context: whatever that assigns to them
 * is undone at once, so the variables that it computes from them follow.
 *
 * With `faults` NULL, these fail with every fault, one a line. Otherwise they add a string to that list for
 * each, leave the block at fault as it was, and go on. An undefined variable in a block that has saved values
 * (formats/saved_values.h) is a fault for the list, but without one only a warning. */
#ifndef TOOLBOX_SCICOS_GATEWAY_EVALUATE_H
#define TOOLBOX_SCICOS_GATEWAY_EVALUATE_H

#include "interp/value/list.h"
#include "toolbox/scicos/structures/source_text.h"

/* Users' interfacing functions read the variables of the contexts from this struct. */
#define CONTEXT_STRUCT "%scicos_context"

/* Takes a diagram of any generation, and gives a modern one. */
Value diagram_evaluate(Interpreter *vm, Value diagram, Value overrides, List *faults);

/* The same, but the main context runs in the current scope and its variables stay. Script blocks and FROMWS_c
 * may need them during the simulation. */
Value diagram_evaluate_here(Interpreter *vm, Value diagram, Value overrides, List *faults);

/* Runs `body` where the blocks of one level are evaluated: inside the contexts and masks on the way to it.
 * `path` holds the numbers of `depth` super blocks of a modern diagram. No block is evaluated. */
void diagram_enter(Interpreter *vm, Value diagram, const int *path, int depth,
                   void (*body)(Interpreter *vm, void *context), void *context);

/* Runs the lines of a context in the current scope, showing nothing. */
void context_run(Interpreter *vm, Value context, Value overrides);

/* Sets a variable of the current scope for each field of a struct, which may be UNDEFINED. */
void context_define(Interpreter *vm, Value variables);

/* The variables of the current scope, added to a copy of the struct `outer`, which may be UNDEFINED. */
Value context_variables(Interpreter *vm, Value outer);

#endif
