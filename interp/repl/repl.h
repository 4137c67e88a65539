/* The prompt: reads statements with readline, runs them and shows their results.
 *
 * With no terminal it reads the same statements from a pipe, without prompts, history or the start-up file.
 */
#ifndef INTERP_REPL_REPL_H
#define INTERP_REPL_REPL_H

#include "interp/interpreter.h"

/* Runs until exit() or the end of input, and gives the exit status. Piped input in which a statement failed
 * gives 1. */
int repl_run(Interpreter *vm);

/* Serves as vm->read_line, at the prompt and in scripts alike. Ctrl-C fails as an interrupt. */
Value repl_read_line(Interpreter *vm, const char *prompt);

#endif
