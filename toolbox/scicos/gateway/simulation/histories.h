/* state.histories: the past inputs of the delays and derivatives, without which a state is not the whole
 * truth.
 *
 * It is a list with an item for each block: a matrix with a column for each sample, or [] for a block that
 * keeps none. A state has the field only when some block needs it. */
#ifndef TOOLBOX_SCICOS_GATEWAY_SIMULATION_HISTORIES_H
#define TOOLBOX_SCICOS_GATEWAY_SIMULATION_HISTORIES_H

#include "toolbox/scicos/gateway/simulation/session.h"

/* Adds the field to an unshared state. */
void histories_write(const Session *session, Value state);

/* With no such field, the blocks keep what they have. */
void histories_read(const Session *session, Value state);

#endif
