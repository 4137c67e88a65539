/* Diaries: files that get a copy of what is typed and printed. */
#ifndef INTERP_REPL_DIARY_H
#define INTERP_REPL_DIARY_H

#include "interp/value/value.h"

void diary_record_input(Interpreter *vm, const char *prompt, const char *line);

#endif
