/* The options --set NAME=EXPR and --tf T, for the commands that evaluate a diagram. */
#ifndef CLI_SETTINGS_H
#define CLI_SETTINGS_H

#include "interp/value/value.h"

/* Adds a field to the struct `overrides`, which starts as UNDEFINED. */
void settings_add(Interpreter *vm, Value *overrides, const char *setting);

/* Fails on a name that the diagram never uses: misspelt, it would change nothing in silence. */
void settings_check(Interpreter *vm, Value overrides, Value diagram, const char *path);

Value with_final_time(Interpreter *vm, Value diagram, const char *expression);

#endif
