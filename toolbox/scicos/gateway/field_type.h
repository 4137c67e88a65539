/* The types of block_dialog's fields. A type is a few words, such as "positive", "optional vector" or "0..2",
 * that say both how the text is evaluated and what values are allowed. doc/blocks.md lists the words. */
#ifndef TOOLBOX_SCICOS_GATEWAY_FIELD_TYPE_H
#define TOOLBOX_SCICOS_GATEWAY_FIELD_TYPE_H

#include "interp/value/value.h"

/* The value of the string `expression` in the current scope. Fails with the reason when it is not allowed. */
Value field_read(Interpreter *vm, const char *type, Value expression);

/* Whether the field is a choice among a few settings, which an old file may leave out. */
bool field_is_option(Interpreter *vm, const char *type);

#endif
