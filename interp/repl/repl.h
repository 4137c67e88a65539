/* The prompt: reads statements with readline, runs them and shows their results. */
#ifndef INTERP_REPL_REPL_H
#define INTERP_REPL_REPL_H

#include "interp/interpreter.h"

/* Runs until exit() or the end of input, and gives the exit status. */
int repl_run(Interpreter *vm);

#endif
