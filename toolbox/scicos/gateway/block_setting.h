/* Evaluating the parameters of one modern block, with the current scope as its context. What a super block
 * holds is left to gateway/evaluate.h. */
#ifndef TOOLBOX_SCICOS_GATEWAY_BLOCK_SETTING_H
#define TOOLBOX_SCICOS_GATEWAY_BLOCK_SETTING_H

#include "interp/value/value.h"

/* The block after job "set" of its interfacing function; UNDEFINED when there is no such function. */
Value block_set(Interpreter *vm, Value block);

/* The variables of a masked super block, as a struct; UNDEFINED for any other block. */
Value block_mask_variables(Interpreter *vm, Value block);

#endif
