/* The arguments that the toolbox's built-ins have in common. Like those of interp/vm/builtin.h, these fail
 * naming the function and the argument. */
#ifndef TOOLBOX_SCICOS_GATEWAY_ARGUMENTS_H
#define TOOLBOX_SCICOS_GATEWAY_ARGUMENTS_H

#include "interp/vm/builtin.h"

/* A diagram of any generation, as a modern one. */
Value argument_diagram(Interpreter *vm, const Call *call, int position);

/* A 1x1 struct; UNDEFINED when the argument is absent or empty. */
Value argument_optional_struct(Interpreter *vm, const Call *call, int position);

#endif
