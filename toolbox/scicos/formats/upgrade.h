/* From a diagram as an older Scicos or Xcos saved it to one that means the same today. */
#ifndef TOOLBOX_SCICOS_FORMATS_UPGRADE_H
#define TOOLBOX_SCICOS_FORMATS_UPGRADE_H

#include "interp/value/value.h"

/* Modernizes the structures, turns coordinates that grew upwards, and upgrades each block. Runs nothing.
 * In a file that another program wrote, every model is taken to be what its expressions gave. */
Value diagram_upgrade(Interpreter *vm, Value saved, bool is_foreign);

/* A modern block under today's name, with today's layout of parameters. */
Value block_upgrade(Interpreter *vm, Value block);

#endif
