/* The links whose values only pass from block to block within one event.
 *
 * Such a link is written afresh before it is read, and nothing else looks at it. Compiled code can keep it in
 * a register, which is most of what sets a diagram apart from the same equations written by hand. */
#ifndef TOOLBOX_SCICOS_CODEGEN_PASSING_H
#define TOOLBOX_SCICOS_CODEGEN_PASSING_H

#include "toolbox/scicos/simulate/simulation.h"

/* For each link, the event within which it passes, or a negative number. The schedules must be resolved. */
const int *find_passing_links(Arena *arena, const Simulation *simulation);

#endif
