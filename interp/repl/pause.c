/* pause: a prompt inside running code. */
#include "interp/repl/repl.h"
#include "interp/vm/machine.h"

static void run_typed(Interpreter *vm, void *text)
{
    run_script(vm, script_of_text(vm, text, "pause"), MODE_PROMPT);
}

static void converse(Interpreter *vm, void *context)
{
    const int *depth = context;
    const char *prompt = text_formatted(vm, "-%d-> ", *depth);
    size_t mark = temporaries_mark(vm);
    for (;;) {
        Text *text = text_new(vm);
        if (!repl_read_statement(vm, prompt, text))
            fail(vm, "pause: the input ended before resume or abort.");
        Outcome outcome = vm_protect(vm, run_typed, text->bytes);
        if (outcome == OUTCOME_DONE && vm->machine->script_returned)
            return;
        if (outcome == OUTCOME_ABORT || outcome == OUTCOME_EXIT)
            vm_rethrow(vm, outcome);
        if (outcome != OUTCOME_DONE)
            console_printf(vm, "%s\n", vm_error_report(vm));
        temporaries_drop(vm, mark);
    }
}

static void converse_in_own_scope(Interpreter *vm, void *depth)
{
    vm_in_new_scope(vm, converse, depth);
}

static Value builtin_pause(Interpreter *vm, Call *call)
{
    static const StateKind pauses = {.size = sizeof(int)};
    (void)call;
    int *depth = interpreter_state(vm, &pauses);
    if (++*depth == 1)
        console_printf(vm, "Type 'resume' to go on, or 'abort' to stop.\n");
    Outcome outcome = vm_protect(vm, converse_in_own_scope, depth);
    --*depth;
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    return UNDEFINED;
}

const Builtin pause_builtins[] = {
    BUILTIN("pause", builtin_pause, 0, 0, 1,
            "pause\n\n"
            "Opens a prompt that sees the variables at this point. `resume` goes on, `x = resume(value)`\n"
            "also sets a variable, and `abort` stops.\n"
            "Example:\n"
            "x = 1;\n"
            "if x < 0 then pause, end"),
    {0},
};
