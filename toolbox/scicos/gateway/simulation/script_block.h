/* Computational functions of type 5: `block = f(block, flag)`, written in the language.
 *
 * Each block keeps its value from call to call, and the script gets the only reference to it. So a call
 * rewrites in place the few fields that have changed, and neither side copies the rest. */
#ifndef TOOLBOX_SCICOS_GATEWAY_SIMULATION_SCRIPT_BLOCK_H
#define TOOLBOX_SCICOS_GATEWAY_SIMULATION_SCRIPT_BLOCK_H

#include "toolbox/scicos/gateway/simulation/session.h"

typedef struct ScriptBlock ScriptBlock;

/* A temporary, for block->scsptr. `parameters`, unless UNDEFINED, is shown in the place of rpar. */
ScriptBlock *script_block_new(Session *session, int index, Value function, Value parameters);
void script_block_call(scicos_block *block, int flag);

/* Block `index` as a script sees it. */
Value script_block_value(Session *session, int index);

#endif
