/* What can be learnt from the text of contexts and parameters without running any of it. */
#ifndef TOOLBOX_SCICOS_STRUCTURES_SOURCE_TEXT_H
#define TOOLBOX_SCICOS_STRUCTURES_SOURCE_TEXT_H

#include "interp/syntax/tree.h"

/* The lines of a context as one text. */
const char *context_source(Interpreter *vm, Value context);

/* The variable that a target of an assignment changes, or NULL. */
const char *assigned_variable(const Node *target);

bool is_part_of_name(char character);
bool is_variable_name(const char *text);
bool is_c_identifier(const char *name);

/* Whether `name` occurs in `text` as a whole word. */
bool text_mentions(const char *text, const char *name);

/* Whether it occurs in a parameter or an inner context of a modern diagram. */
bool blocks_mention(Interpreter *vm, Value diagram, const char *name);

/* The same, or in the main context: whether overriding it can make a difference. */
bool diagram_mentions(Interpreter *vm, Value diagram, const char *name);

/* A sentence about the word of the main context that differs from `name` only in case; "" if there is none.
 */
const char *spelling_hint(Interpreter *vm, Value diagram, const char *name);

#endif
