/* The tables of a running simulation by name, for getscicosvars and setscicosvars. */
#ifndef TOOLBOX_SCICOS_GATEWAY_SIMULATION_VARIABLES_H
#define TOOLBOX_SCICOS_GATEWAY_SIMULATION_VARIABLES_H

#include "toolbox/scicos/gateway/simulation/session.h"

/* UNDEFINED for an unknown name. */
Value simulation_variable(Session *session, const char *name);

bool simulation_variable_is_settable(const char *name);

/* Gives false, and changes nothing, when the value is not of the right size. */
bool simulation_variable_set(Session *session, const char *name, Value value);

#endif
