/* The subcommands of `scilet`. Each lives in a file of its own that ends with a table
 * `const Command <name>_commands[] = {..., {0}};`, which the build finds by itself. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/options.h"
#include "interp/repl/repl.h"
#include "interp/vm/vm.h"

enum { MOST_NEEDED_FILES = 2 };

typedef struct {
    const char *name;
    const char *usage;                    /* what follows the name */
    const char *summary;                  /* one line for --help */
    const Option *options;                /* or NULL */
    const char *notes;                    /* lines that follow the options in `scilet NAME --help`, or NULL */
    const char *needs[MOST_NEEDED_FILES]; /* a noun for each file that must be named */
    int most_files;

    /* Gives the exit status. It may fail(): main prints the message, and the status is 1. */
    int (*run)(Interpreter *vm, const CommandLine *line);
} Command;

extern const Command *const commands[];

/* Prints the error, if the outcome is one, and gives the exit status. */
int outcome_status(Interpreter *vm, Outcome outcome);

#endif
