/* The prompt: reads statements with readline, runs them and shows their results.
 *
 * With no terminal it reads the same statements from a pipe, without prompts, history or start-up file. */
#ifndef INTERP_REPL_REPL_H
#define INTERP_REPL_REPL_H

#include "interp/interpreter.h"
#include "interp/value/text.h"

enum { MODE_PROMPT = 2, STATUS_INTERRUPTED = 130 };

/* Runs until exit() or the end of input, and gives the exit status. Piped input in which a statement failed
 * gives 1. */
int repl_run(Interpreter *vm);

/* Adds lines to `source` until they make whole statements. False when the input ends first. */
bool repl_read_statement(Interpreter *vm, const char *prompt, Text *source);

/* Serves as vm->read_line, at the prompt and in scripts alike. Ctrl-C fails as an interrupt. */
Value repl_read_line(Interpreter *vm, const char *prompt);

#endif
