/* From `state` and `sim` to the simulator's Program, and back. Scripts may have changed any field, so reading
 * checks all that the simulator relies on, and fails with the field's name. */
#ifndef TOOLBOX_SCICOS_GATEWAY_SIMULATION_TABLES_H
#define TOOLBOX_SCICOS_GATEWAY_SIMULATION_TABLES_H

#include "interp/value/list.h"
#include "toolbox/scicos/simulate/simulation.h"

/* The objects of a block whose function is a script stay values: the program holds them as unknown. */
Program *program_read(Interpreter *vm, Arena *arena, Value state, Value sim);

void agenda_read(Interpreter *vm, Agenda *agenda, Value state);

/* Sets tevts, evtspt and pointi in an unshared state. */
void agenda_write(Interpreter *vm, Agenda *agenda, Value state);

/* A list of matrices. Those of unknown type are taken from the list `others`. */
Value matrices_value(Interpreter *vm, const TypedMatrix *matrices, int count, Value others);

/* From none to all of atol, rtol, ttol, deltat, scale, solver and hmax; `tol` may be UNDEFINED. */
Tolerances tolerances_read(Interpreter *vm, Value tol);

#endif
