/* The process and its surroundings: environment variables, shell commands, the system and the version. */
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

static Value get_variable(Interpreter *vm, Call *call)
{
    const char *name = argument_text(vm, call, 0);
    const char *otherwise = has_argument(call, 1) ? argument_text(vm, call, 1) : NULL;
    /* Scilab exports its folders, and scripts read them back. */
    const char *value = getenv(name);
    if (!value)
        value = named_folder(vm, name);
    if (!value && !otherwise)
        call_fail(vm, call, "the environment variable %s is not set.", name);
    return value ? string_from_bytes(vm, value, strlen(value)) : call->arguments[1];
}

static Value set_variable(Interpreter *vm, Call *call)
{
    return boolean_value(setenv(argument_text(vm, call, 0), argument_text(vm, call, 1), true) == 0);
}

static Value process_number(Interpreter *vm, Call *call)
{
    (void)vm;
    (void)call;
    return number_value(getpid());
}

static Value own_folder(Interpreter *vm, Call *call)
{
    (void)call;
    return string_value(vm, program_folder(vm));
}

static int exit_status(int status)
{
    if (status == -1)
        return -1;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

/* The command must see what the script has written so far. */
static const char *argument_command(Interpreter *vm, const Call *call)
{
    const char *command = argument_text(vm, call, 0);
    fflush(NULL);
    return command;
}

static Value run_command(Interpreter *vm, Call *call)
{
    return number_value(exit_status(system(argument_command(vm, call))));
}

static void close_pipe(void *pipe)
{
    pclose(pipe);
}

static Value capture_command(Interpreter *vm, Call *call)
{
    FILE *pipe = popen(argument_command(vm, call), "re");
    if (!pipe)
        call_fail(vm, call, "cannot start the shell: %s.", strerror(errno));
    Foreign *owner = guard(vm, pipe, close_pipe).foreign;
    Text *output = text_new(vm);
    char block[4096];
    for (size_t size; (size = fread(block, 1, sizeof block, pipe)) > 0; check_interrupt(vm))
        text_add_bytes(output, block, size);

    owner->pointer = NULL; /* closing it here gives the status */
    set_result(call, 1, number_value(exit_status(pclose(pipe))));
    const String *text = string_from_bytes(vm, output->bytes, output->length).string;
    return split_terminated(vm, text->text, text->length, '\n');
}

static Value operating_system(Interpreter *vm, Call *call)
{
    struct utsname system;
    if (uname(&system) != 0)
        call_fail(vm, call, "%s.", strerror(errno));
    set_result(call, 1, string_value(vm, system.release));
    return string_value(vm, system.sysname);
}

static Value memory_sizes(Interpreter *vm, Call *call)
{
    (void)vm;
    double page = (double)sysconf(_SC_PAGESIZE) / 1024;
    set_result(call, 1, number_value(page * (double)sysconf(_SC_PHYS_PAGES)));
    return number_value(page * (double)sysconf(_SC_AVPHYS_PAGES));
}

const Builtin process_builtins[] = {
    BUILTIN("getenv", get_variable, 1, 2, 1,
            "value = getenv(name)\nvalue = getenv(name, default)\n\n"
            "An environment variable. One that is not set gives the default, or else an error.\n"
            "Example:\n"
            "getenv(\"EDITOR\", \"vi\")"),
    BUILTIN("setenv", set_variable, 2, 2, 1,
            "done = setenv(name, value)\n\n"
            "Sets an environment variable, for this process and the commands that it runs.\n"
            "Example:\n"
            "setenv(\"RUN\", \"3\")"),
    BUILTIN("getpid", process_number, 0, 0, 1,
            "number = getpid()\n\n"
            "The number of this process.\n"
            "Example:\n"
            "getpid()"),
    BUILTIN("host", run_command, 1, 1, 1,
            "status = host(command)\n\n"
            "Runs a command of the shell, and gives its exit status.\n"
            "Example:\n"
            "host(\"exit 3\")"),
    BUILTIN("unix", run_command, 1, 1, 1,
            "status = unix(command)\n\n"
            "Another name for host.\n"
            "Example:\n"
            "unix(\"true\")"),
    BUILTIN("_command_output", capture_command, 1, 1, 2, NULL),
    BUILTIN("getos", operating_system, 0, 0, 2,
            "[name, release] = getos()\n\n"
            "The operating system, such as \"Linux\", and its release.\n"
            "Example:\n"
            "getos()"),
    BUILTIN("getmemory", memory_sizes, 0, 0, 2,
            "[free, total] = getmemory()\n\n"
            "The machine's free and total memory, in kilobytes.\n"
            "Example:\n"
            "getmemory()"),
    BUILTIN("_program_folder", own_folder, 0, 0, 1, NULL),
    {0},
};
