/* From a block that has Modelica equations to what the circuit compiler needs to know of it. */
#ifndef TOOLBOX_SCICOS_GATEWAY_COMPONENT_H
#define TOOLBOX_SCICOS_GATEWAY_COMPONENT_H

#include "interp/value/list.h"
#include "toolbox/scicos/modelica/circuit.h"

/* NULL for a modern block that has none. Faults go to the workspace. */
Component *component_from_block(Interpreter *vm, Workspace *workspace, const Place *place, Value block);

#endif
