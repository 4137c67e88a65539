/* What a block is once everything that evaluation derives is taken away, and the way back.
 *
 * A block of the library is its place, its links and the text of its parameters: that is all that the native
 * format keeps. Xcos wants more, so the library's defaults fill the gaps before a diagram is written for it.
 * Neither direction runs the diagram's code, and a block that the library does not know stays whole. */
#ifndef TOOLBOX_SCICOS_FORMATS_ESSENTIALS_H
#define TOOLBOX_SCICOS_FORMATS_ESSENTIALS_H

#include "interp/value/value.h"

/* The block of that name as job "define" makes it; UNDEFINED when the library has none. */
Value library_block(Interpreter *vm, const char *gui);

/* These take and give modern blocks. The diagram inside one is left as it is. */
Value block_essentials(Interpreter *vm, Value block);
Value block_for_xcos(Interpreter *vm, Value block);

#endif
