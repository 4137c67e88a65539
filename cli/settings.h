/* The options --set NAME=EXPR and --tf T, for the commands that evaluate a diagram. */
#ifndef CLI_SETTINGS_H
#define CLI_SETTINGS_H

#include "cli/options.h"

/* A struct with a field for each --set, or UNDEFINED when there is none. */
Value settings_read(Interpreter *vm, const CommandLine *line);

/* Fails on a name that the diagram never uses: misspelt, it would change nothing in silence. */
void settings_check(Interpreter *vm, Value overrides, Value diagram, const char *path);

Value with_final_time(Interpreter *vm, Value diagram, const char *expression);

#endif
