/* Memory for the plain C of the compiler and the simulator, which the interpreter owns: it lasts as long as a
 * temporary, and running out of it is an error of the script. */
#ifndef TOOLBOX_SCICOS_GATEWAY_MEMORY_H
#define TOOLBOX_SCICOS_GATEWAY_MEMORY_H

#include "interp/value/value.h"
#include "toolbox/scicos/diagram/workspace.h"

Workspace *workspace_new(Interpreter *vm);
Arena *temporary_arena(Interpreter *vm);

/* An arena that fails in the same way, but that its caller must clear. */
Arena lasting_arena(Interpreter *vm);

#endif
