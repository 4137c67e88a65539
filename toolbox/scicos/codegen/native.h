/* Native simulation: the simulator's own lists of calls, compiled.
 *
 * Each run of built-in blocks in a schedule becomes one C function, specialised as for firmware but working
 * in the simulator's arrays. The library is cached by its source, which holds no tunable parameter. The
 * solver, the agenda, the sinks and every block that cannot be specialised stay as they are. */
#ifndef TOOLBOX_SCICOS_CODEGEN_NATIVE_H
#define TOOLBOX_SCICOS_CODEGEN_NATIVE_H

#include "toolbox/scicos/simulate/simulation.h"

/* For Host.accelerate. Gives NULL, or why the schedules stay as they were. */
const char *compile_schedules(Simulation *simulation);

/* Compiled code says with this which block it is about to speak for. */
void native_block_is(int index);

/* And with this it asks for an event on one of a block's event outputs. */
void native_schedule(int index, int port, double delay);

#endif
