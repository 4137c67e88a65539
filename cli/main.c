/* The program: sets up an interpreter with Scicos in it, and hands over to a subcommand, a script or the
 * prompt. */
#include "cli/commands.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

extern const Builtin *const scicos_builtins[];

typedef struct {
    int count;
    char **arguments;
    int status;
} Invocation;

static volatile sig_atomic_t *interrupt_flag;

static void on_interrupt(int signal_number)
{
    (void)signal_number;
    *interrupt_flag = 1;
}

static void print_usage(const Command *command)
{
    printf("scilet %s %s\n    %s\n", command->name, command->usage, command->summary);
}

static int print_version(void)
{
    puts("scilet " SCILET_VERSION);
    return EXIT_SUCCESS;
}

static int print_help(void)
{
    puts("Scilet runs Scilab scripts and simulates Scicos and Xcos diagrams.\n\n"
         "scilet\n    open the prompt\n"
         "scilet FILE.sce [ARGUMENT...] | -f FILE | -e CODE\n    run a script, or some code");
    for (const Command *const *table = commands; *table; table++) {
        for (const Command *command = *table; command->name; command++)
            print_usage(command);
    }
    puts("\n`scilet COMMAND --help` tells more.");
    return EXIT_SUCCESS;
}

static const Command *find_command(const char *name)
{
    for (const Command *const *table = commands; *table; table++) {
        for (const Command *command = *table; command->name; command++) {
            if (strcmp(command->name, name) == 0)
                return command;
        }
    }
    return NULL;
}

/* `words` ends with NULL. */
static bool is_among(const char *word, char *const *words)
{
    for (; *words; words++) {
        if (strcmp(word, *words) == 0)
            return true;
    }
    return false;
}

static bool has_option(const Invocation *invocation, const char *option)
{
    return is_among(option, invocation->arguments + 1);
}

static int print_command_help(const Command *command)
{
    print_usage(command);
    putchar('\n');
    options_print(command->options);
    if (command->notes)
        fputs(command->notes, stdout);
    return EXIT_SUCCESS;
}

static int run_command(Interpreter *vm, const Command *command, const Invocation *invocation)
{
    if (has_option(invocation, "--version"))
        return print_version();
    if (has_option(invocation, "--help") || has_option(invocation, "-h"))
        return print_command_help(command);

    CommandLine line;
    if (!command_line_read(vm, &line, command->options, invocation->count - 1, invocation->arguments + 1))
        return STATUS_USAGE;
    int given = line.files->count;
    if (given < MOST_NEEDED_FILES && command->needs[given])
        return command_line_complain(&line, "which %s? None is given", command->needs[given]);
    if (given > command->most_files)
        return command_line_complain(&line, "%s is one file too many",
                                     command_line_file(&line, command->most_files));
    return command->run(vm, &line);
}

/* A word that is no file, and does not look like the name of one, was meant as a command. */
static bool is_unknown_command(const char *word)
{
    return word[0] != '-' && !strpbrk(word, "./") && access(word, F_OK) != 0;
}

static int list_commands(const char *word)
{
    fprintf(stderr, "scilet: %s is neither a command nor a file. The commands are:", word);
    for (const Command *const *table = commands; *table; table++) {
        for (const Command *command = *table; command->name; command++)
            fprintf(stderr, " %s", command->name);
    }
    fputs(". See scilet --help.\n", stderr);
    return STATUS_USAGE;
}

/* So that a command line written for scilab-cli works as it is. */
static bool is_ignored(const char *option)
{
    return is_among(option,
                    (char *[]){"-nb", "-nw", "-nwni", "-quit", "-ns", "-nogui", "-noatomsautoload", NULL});
}

static bool is_diagram_name(const char *path)
{
    const char *extension = strrchr(path, '.');
    return extension && is_among(extension, (char *[]){".zcos", ".xcos", ".cos", ".cosf", ".ssp", NULL});
}

static int run_source(Interpreter *vm, const Invocation *invocation)
{
    int position = 1;
    while (position < invocation->count && is_ignored(invocation->arguments[position]))
        position++;
    if (position == invocation->count)
        return repl_run(vm);

    const char *option = invocation->arguments[position];
    const char *value = invocation->arguments[position + 1];
    if (strcmp(option, "--help") == 0 || strcmp(option, "-h") == 0)
        return print_help();
    if (strcmp(option, "--version") == 0)
        return print_version();
    if (is_unknown_command(option) && strcmp(option, "help") == 0)
        return value && find_command(value) ? print_command_help(find_command(value)) : print_help();
    if (is_unknown_command(option))
        return list_commands(option);
    if (is_diagram_name(option)) {
        fprintf(stderr, "scilet: %s is a diagram. Give it to scilet sim, or to scilet edit.\n", option);
        return STATUS_USAGE;
    }
    if (option[0] != '-') {
        vm_run_file(vm, option);
    } else if (strcmp(option, "-f") == 0 && value) {
        vm_run_file(vm, value);
    } else if (strcmp(option, "-e") == 0 && value) {
        vm->settings.mode = MODE_PROMPT;
        vm_run(vm, value, "-e");
    } else {
        bool is_known = strcmp(option, "-f") == 0 || strcmp(option, "-e") == 0;
        fprintf(stderr, "scilet: %s %s. See scilet --help.\n", option,
                is_known ? "needs a value" : "is not an option");
        return STATUS_USAGE;
    }
    return EXIT_SUCCESS;
}

static void run(Interpreter *vm, void *context)
{
    Invocation *invocation = context;
    interpreter_register(vm, scicos_builtins);
    const Command *command = invocation->count > 1 ? find_command(invocation->arguments[1]) : NULL;
    invocation->status = command ? run_command(vm, command, invocation) : run_source(vm, invocation);
}

int outcome_status(Interpreter *vm, Outcome outcome)
{
    if (outcome == OUTCOME_EXIT)
        return vm_exit_status(vm);
    if (outcome == OUTCOME_DONE || outcome == OUTCOME_ABORT)
        return EXIT_SUCCESS;
    fflush(stdout);
    fprintf(stderr, "%s\n", vm_error_report(vm));
    return outcome == OUTCOME_INTERRUPT ? STATUS_INTERRUPTED : EXIT_FAILURE;
}

int main(int count, char **arguments)
{
    Interpreter *vm = interpreter_new();
    vm->program_arguments = arguments;
    interrupt_flag = &vm->interrupted;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt}, NULL);

    Invocation invocation = {.count = count, .arguments = arguments};
    Outcome outcome = vm_protect(vm, run, &invocation);
    int status = outcome == OUTCOME_DONE ? invocation.status : outcome_status(vm, outcome);

    signal(SIGINT, SIG_DFL);
    interpreter_free(vm);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("scilet: the output could not be written");
        return EXIT_FAILURE;
    }
    return status;
}
