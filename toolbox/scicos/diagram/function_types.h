/* The type of a computational function, as in model.sim(2), says how it is called. These are the types that
 * the compiler and the simulator treat in a way of their own. */
#ifndef TOOLBOX_SCICOS_DIAGRAM_FUNCTION_TYPES_H
#define TOOLBOX_SCICOS_DIAGRAM_FUNCTION_TYPES_H

#include <stdbool.h>

enum {
    /* The simulator carries these out itself. Each runs the table of one of its event outputs. */
    FUNCTION_IF_THEN_ELSE = -1,
    FUNCTION_EVENT_SELECT = -2,
    FUNCTION_LOOP = -3,

    FUNCTION_SCRIPT = 5,
    FUNCTION_DEBUG = 99,
    FUNCTION_IMPLICIT = 10000, /* is added to another type */
};

/* Whether a function of this type gives residuals in the place of derivatives. */
static inline bool is_implicit_type(int type)
{
    return type > FUNCTION_IMPLICIT;
}

/* Whether it takes and gives the block as a value. */
static inline bool is_script_type(int type)
{
    return type % FUNCTION_IMPLICIT == FUNCTION_SCRIPT;
}

#endif
