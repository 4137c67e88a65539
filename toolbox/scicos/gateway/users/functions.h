/* Users' computational functions, other than those of type 5, in the shape of type 4.
 *
 * Each binder leaves what its function needs in block->scsptr, as a temporary. `parameters`, unless
 * UNDEFINED, is what a script sees in the place of rpar. doc/writing-blocks.md describes the types. */
#ifndef TOOLBOX_SCICOS_GATEWAY_USERS_FUNCTIONS_H
#define TOOLBOX_SCICOS_GATEWAY_USERS_FUNCTIONS_H

#include "interp/value/value.h"
#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/simulate/program.h"

enum { TYPE_OLD_SCRIPT = 3 };

/* An item of sim.funs is a script function, or a name that may be one's. */
Value script_function_of(Interpreter *vm, Value function);

/* `function` is such an item. Gives NULL when the user has no function of that name and type. */
ComputationalFunction *user_function_bind(Interpreter *vm, scicos_block *block, const BlockFacts *facts,
                                          Value function, Value parameters);

/* Whether a script function, a linked one or scifunc has this name. */
bool user_function_exists(Interpreter *vm, const char *name);

/* For the files of this folder. */

/* [y, x, z, tvec, xd] = f(flag, nevprt, t, x, z, rpar, ipar, u), where u and y are lists or stacked vectors.
 */
ComputationalFunction *old_script_bind(Interpreter *vm, scicos_block *block, Value function, Value parameters,
                                       bool is_stacked, bool old_rule);

/* The statements of a scifunc_block. */
ComputationalFunction *scifunc_bind(Interpreter *vm, scicos_block *block, Value parameters);

/* These take a script's results, and fail when one does not fit. */
void take_register(Interpreter *vm, const char *name, double *data, int count, Value value);
void take_output(Interpreter *vm, scicos_block *block, int port, Value value);
void take_event_dates(Interpreter *vm, scicos_block *block, const char *name, Value dates);

#endif
