/* Compiles an evaluated diagram to `cpr`, for C callers. */
#ifndef TOOLBOX_SCICOS_GATEWAY_COMPILE_H
#define TOOLBOX_SCICOS_GATEWAY_COMPILE_H

#include "interp/value/list.h"
#include "toolbox/scicos/compile/compile.h"

/* Prints the warnings, and fails with all the errors. */
Value compile_diagram(Interpreter *vm, Value diagram);
Value compile_diagram_with(Interpreter *vm, Value diagram, CompileOptions options);

/* Compiles only to learn the faults, which it leaves in the workspace that it gives. It also looks for the
 * functions and variables that the simulator would need from the current scope. */
const Workspace *diagram_faults(Interpreter *vm, Value diagram, CompileOptions options);

/* Prints the workspace's warnings, and fails with all its errors if it has any. */
void raise_faults(Interpreter *vm, const Workspace *workspace);

#endif
