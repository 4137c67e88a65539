/* What an implicit block says of each of its states, in xprop. */
#ifndef TOOLBOX_SCICOS_SIMULATE_SOLVER_PROPERTIES_H
#define TOOLBOX_SCICOS_SIMULATE_SOLVER_PROPERTIES_H

enum {
    STATE_DIFFERENTIAL = 1,
    STATE_ALGEBRAIC = -1,
    STATE_INNER = -2,     /* algebraic, and of use only to the others, so a loose tolerance will do */
    STATE_UNCHECKED = -3, /* algebraic, with no control of its error */
};

#endif
