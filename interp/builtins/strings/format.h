/* The formats of the printf family.
 *
 * They are C's, with the backslash escapes read at run time. The columns of the data, side by side, feed the
 * conversions, and the format is used once for each row; the shortest argument sets the number of rows. Data
 * left over are ignored. */
#ifndef INTERP_BUILTINS_STRINGS_FORMAT_H
#define INTERP_BUILTINS_STRINGS_FORMAT_H

#include "interp/vm/builtin.h"

/* Formats the arguments after `position` with the one at `position`. The format's own line ends are written
 * as `line_end`, so that a caller can tell them from those in the data. */
Text *format_arguments(Interpreter *vm, const Call *call, int position, char line_end);

/* Formats one number with a format that has one conversion, for the writers of tables. */
void format_number(Text *text, const Call *call, const char *format, double number);

/* What a backslash before `letter` stands for. */
char escaped_character(char letter);

#endif
