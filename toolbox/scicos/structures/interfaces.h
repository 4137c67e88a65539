/* Which functions are blocks. One of the library is a block if its file lies in a palette's folder, so there
 * is no list to keep. */
#ifndef TOOLBOX_SCICOS_STRUCTURES_INTERFACES_H
#define TOOLBOX_SCICOS_STRUCTURES_INTERFACES_H

#include "interp/vm/library.h"

/* The function of this name, unless the library uses the name for something that is no block: a file must not
 * choose what runs when it is drawn. Else UNDEFINED. */
Value block_interface(Interpreter *vm, const char *gui);

/* The palette of a library macro, as "Sources/signals.sci" starts with it; NULL when it is no block. */
const char *macro_palette(const Macro *macro);

/* The same, by name. */
const char *block_palette(const char *gui);

#endif
