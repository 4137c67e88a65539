#include "interp/repl/repl.h"

#include "interp/builtins/graphics/figures.h"
#include "interp/repl/editor.h"
#include "interp/value/paths.h"
#include "interp/vm/vm.h"

#include <stdlib.h>
#include <unistd.h>

typedef struct {
    bool is_interactive;
    bool is_running; /* a statement, rather than reading one */
    bool has_ended;
} Session;

bool repl_read_statement(Interpreter *vm, const char *prompt, Text *source)
{
    do {
        Value line = vm->read_line(vm, source->length > 0 && *prompt ? "  > " : prompt);
        if (!is_defined(line))
            return false;
        if (editor_is_interactive())
            editor_remember(vm, line.string->text);
        text_printf(source, "%s\n", line.string->text);
    } while (vm_is_incomplete(vm, source->bytes));
    return true;
}

static void run_statement(Interpreter *vm, void *context)
{
    Session *session = context;
    session->is_running = false;
    if (session->is_interactive && vm->settings.mode >= MODE_PROMPT)
        console_write(vm, "\n", 1);
    Text *source = text_new(vm);
    session->has_ended = !repl_read_statement(vm, session->is_interactive ? "--> " : "", source);
    session->is_running = true;
    if (source->length > 0)
        vm_run(vm, source->bytes, "the prompt");
    if (session->is_interactive)
        figures_show(vm);
}

static void start_session(Interpreter *vm, void *context)
{
    Session *session = context;
    if (!session->is_interactive)
        return;
    editor_load_history(vm);
    console_printf(vm, "Scilet. Type help for help, and exit or Ctrl-D to leave.\n");
    const char *startup = configuration_path(vm, "startup.sce");
    session->is_running = true;
    if (access(startup, F_OK) == 0)
        vm_run_file(vm, startup);
}

static void report(Interpreter *vm, const Session *session, Outcome outcome)
{
    fflush(stdout);
    size_t mark = temporaries_mark(vm);
    if (outcome == OUTCOME_ERROR)
        fprintf(stderr, "%s\n", vm_error_report(vm));
    else if (outcome == OUTCOME_INTERRUPT && session->is_running)
        fprintf(stderr, "\nInterrupted.\n");
    temporaries_drop(vm, mark);
}

int repl_run(Interpreter *vm)
{
    Session session = {.is_interactive = editor_is_interactive()};
    vm->settings.mode = MODE_PROMPT;
    int status = EXIT_SUCCESS;
    for (bool is_first = true; !session.has_ended; is_first = false) {
        size_t mark = temporaries_mark(vm);
        Outcome outcome = vm_protect(vm, is_first ? start_session : run_statement, &session);
        temporaries_drop(vm, mark);
        if (outcome == OUTCOME_EXIT)
            return vm_exit_status(vm);
        report(vm, &session, outcome);
        if (outcome == OUTCOME_INTERRUPT && !session.is_interactive)
            return STATUS_INTERRUPTED;
        if (outcome == OUTCOME_ERROR && !session.is_interactive)
            status = EXIT_FAILURE;
    }
    if (session.is_interactive)
        console_write(vm, "\n", 1);
    return status;
}
