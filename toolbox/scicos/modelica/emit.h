/* From a reduced system to the model of one implicit block. code.h describes what it holds. */
#ifndef TOOLBOX_SCICOS_MODELICA_EMIT_H
#define TOOLBOX_SCICOS_MODELICA_EMIT_H

#include "toolbox/scicos/diagram/diagram.h"
#include "toolbox/scicos/modelica/symbolic/system.h"

/* The model has no ports yet. Its arrays are in the workspace's lasting arena. */
Model modelica_emit(System *system, const Matching *matching);

#endif
