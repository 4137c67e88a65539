/* The command line of a subcommand.
 *
 * A command lists its options once, in a table that serves both the reader and --help. The reader is
 * getopt_long, so `--tf 5` and `--tf=5` are the same. It only collects words: the command gives them meaning.
 */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "interp/value/list.h"

enum { STATUS_USAGE = 2 };

/* A table ends with {0}. */
typedef struct {
    const char *name;  /* "--csv" or "-o" */
    const char *value; /* what --help calls it, such as "DIR"; NULL when the option takes none */
    const char *help;
} Option;

typedef struct {
    const char *command;
    const Option *options;
    List *values; /* for each option, a list with a string for each time that it was given */
    List *files;  /* the other words */
} CommandLine;

/* arguments[0] is the command's name. Gives false after complaining. */
bool command_line_read(Interpreter *vm, CommandLine *line, const Option *options, int count,
                       char **arguments);

/* Prints what is wrong with the command line, and gives STATUS_USAGE. */
int command_line_complain(const CommandLine *line, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* NULL when there are fewer files. */
const char *command_line_file(const CommandLine *line, int position);

/* `name` must be in the table. */
List *option_values(const CommandLine *line, const char *name);

/* The last value given: "" for an option that takes none, NULL when the option is absent. */
const char *option_text(const CommandLine *line, const char *name);

/* A whole number from 1 to `most`. An absent option leaves `number` alone. Gives false after complaining. */
bool option_count(const CommandLine *line, const char *name, int most, int *number);

void options_print(const Option *options);

#endif
