/* The subcommands of `scilet`. Each lives in a file of its own that ends with a table
 * `const Command <name>_commands[] = {..., {0}};`, which the build finds by itself. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "interp/repl/repl.h"
#include "interp/vm/vm.h"

enum { STATUS_USAGE = 2 };

typedef struct {
    const char *name;
    const char *usage;   /* what follows the name */
    const char *summary; /* one line for --help */
    const char *options; /* lines for `scilet NAME --help`, or NULL */

    /* Gives the exit status. arguments[0] is the command's name. It may fail(): main prints the message, and
     * the status is 1. */
    int (*run)(Interpreter *vm, int count, char **arguments);
} Command;

extern const Command *const commands[];

/* Prints the error, if the outcome is one, and gives the exit status. */
int outcome_status(Interpreter *vm, Outcome outcome);

#endif
