/* Acausal blocks: components whose pins are wired together, and whose behaviour is Modelica equations.
 *
 * All those of a diagram are compiled into one implicit block, which takes their place in the flat diagram:
 *
 *     syntax/     text to classes
 *     instance/   classes and wires to scalar equations
 *     symbolic/   simplification, index reduction and derivatives
 *     emit.c      equations to straight-line code, which block.c runs
 *
 * doc/circuits.md describes them as users see them. */
#ifndef TOOLBOX_SCICOS_MODELICA_CIRCUIT_H
#define TOOLBOX_SCICOS_MODELICA_CIRCUIT_H

#include "toolbox/scicos/diagram/component.h"

/* A MergeComponents, for diagram_flatten(). */
int *circuit_merge(Workspace *workspace, FlatDiagram *flat);

#endif
