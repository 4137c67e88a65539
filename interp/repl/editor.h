/* The terminal's side of the prompt: editing a line, history and completion. */
#ifndef INTERP_REPL_EDITOR_H
#define INTERP_REPL_EDITOR_H

#include "interp/value/list.h"

/* Whether someone types the input and sees the output. */
bool editor_is_interactive(void);

/* Reads the history file, and adds later lines to it. Other sessions may do so at the same time. */
void editor_load_history(Interpreter *vm);
void editor_remember(Interpreter *vm, const char *line);

/* Whether the cursor, after `length` bytes of `line`, is where a file's name would go. */
bool expects_path(const char *line, int length);

/* The keywords, variables and functions that start with `word`; for "a.b.c", the fields of a.b. */
List *completions(Interpreter *vm, const char *word);

#endif
