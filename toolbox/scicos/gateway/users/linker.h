/* The compiled functions that scripts have loaded, by name.
 *
 * link() enters a function under its own name. Code that a block holds is entered by nobody: its function is
 * called "name@digest", which says where the cache keeps it, so blocks with one name and different code do
 * not clash. */
#ifndef TOOLBOX_SCICOS_GATEWAY_USERS_LINKER_H
#define TOOLBOX_SCICOS_GATEWAY_USERS_LINKER_H

#include "interp/value/value.h"

typedef void NativeFunction(void);

/* NULL when no function has this name. Its library stays loaded for as long as a temporary lasts, even if it
 * is unlinked meanwhile. */
NativeFunction *linked_function(Interpreter *vm, const char *name);

/* Whether any such function has been given out, so that its static variables may have changed. */
bool has_used_linked_code(Interpreter *vm);

#endif
