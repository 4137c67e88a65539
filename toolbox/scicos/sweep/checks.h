/* What can be found wrong with a sweep before any time is spent on it. */
#ifndef TOOLBOX_SCICOS_SWEEP_CHECKS_H
#define TOOLBOX_SCICOS_SWEEP_CHECKS_H

#include "toolbox/scicos/sweep/sweep.h"

/* Fails on a sweep that cannot be what was meant, and remarks on the standard error on one that may not be.
 */
void sweep_check(Interpreter *vm, const Sweep *sweep);

#endif
