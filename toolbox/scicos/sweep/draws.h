/* Random cases. They are all drawn before the first one runs, from generators that only the seed decides. */
#ifndef TOOLBOX_SCICOS_SWEEP_DRAWS_H
#define TOOLBOX_SCICOS_SWEEP_DRAWS_H

#include "toolbox/scicos/sweep/plan.h"

/* Adds a factor by evaluating each of the strings NAME=EXPR in turn, `samples` times over. The last two are
 * as the user gave them, or UNDEFINED. rand and grand are left as they were. */
void plan_draw(Interpreter *vm, Plan *plan, const List *draws, Value samples, Value seed);

/* Puts rand and grand in the state that they have when Scilet starts. */
void reset_generators(Interpreter *vm);

#endif
