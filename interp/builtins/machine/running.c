/* Built-ins that run code: exec, execstr, and the ways to stop. */
#include "interp/vm/machine.h"

typedef struct {
    Value code; /* a path or a function for exec, the text for execstr */
    bool is_text;
    int mode;
} Job;

static void run_job(Interpreter *vm, void *context)
{
    const Job *job = context;
    Function *script;
    if (job->code.type == TYPE_FUNCTION)
        script = job->code.function;
    else if (job->is_text)
        script = script_of_text(vm, job->code.string->text, "execstr");
    else
        script = script_of_file(vm, job->code.string->text);
    run_script(vm, script, job->mode);
}

/* Gives the error's number, or 0. */
static Value run_catching(Interpreter *vm, Job *job, bool shows_error)
{
    if (vm_try(vm, run_job, job))
        return number_value(0);
    if (shows_error)
        console_printf(vm, "%s\n", vm_error_message(vm));
    return number_value(vm->machine->error.number);
}

/* exec(path) echoes the file where results are shown and it stands with no semicolon. */
static int default_mode(const Interpreter *vm)
{
    const Frame *frame = vm->machine->frame;
    const Instruction *next = frame->function ? frame->instruction + 1 : NULL;
    return next && next->opcode == OP_ANSWER && next->operation && vm->settings.mode >= 0 ? 3 : 0;
}

static Value builtin_exec(Interpreter *vm, Call *call)
{
    Job job = {.code = argument(vm, call, 0), .mode = default_mode(vm)};
    if (job.code.type != TYPE_STRING && job.code.type != TYPE_FUNCTION)
        argument_fail(vm, call, 0, "the path of a script, or a function");
    if (job.code.type == TYPE_FUNCTION)
        job.mode = -1;

    bool catches = false;
    for (int i = 1; i < call->count; i++) {
        if (call->arguments[i].type == TYPE_STRING)
            catches = argument_choice(vm, call, i, (const char *[]){"errcatch", NULL}) == 0;
        else
            job.mode = argument_integer(vm, call, i, -1, 7);
    }
    if (catches)
        return run_catching(vm, &job, false);
    run_job(vm, &job);
    return UNDEFINED;
}

static Value builtin_getf(Interpreter *vm, Call *call)
{
    vm_run_file(vm, argument_text(vm, call, 0));
    return UNDEFINED;
}

static Value builtin_execstr(Interpreter *vm, Call *call)
{
    Text *text = text_new(vm);
    text_add_lines(text, argument_strings(vm, call, 0));
    Job job = {.code = text_value(text), .is_text = true, .mode = -1};
    if (call->count == 1) {
        run_job(vm, &job);
        return UNDEFINED;
    }
    argument_choice(vm, call, 1, (const char *[]){"errcatch", NULL});
    bool shows_error = call->count > 2 && argument_choice(vm, call, 2, (const char *[]){"n", "m", NULL}) == 1;
    return run_catching(vm, &job, shows_error);
}

static void call_first_argument(Interpreter *vm, void *context)
{
    Call *call = context;
    vm_call(vm, call->arguments[0], call->arguments + 1, call->count - 1, call->results,
            call->is_statement ? 0 : call->wanted);
}

/* [...] = _call_outside(f, ...), for a macro that calls a user's function. The variables of the macros on the
 * way are out of sight, so that they cannot hide the user's. */
static Value builtin_call_outside(Interpreter *vm, Call *call)
{
    const Frame *scope = vm->machine->frame->scope;
    while (scope->function && scope->function->is_library)
        scope = scope->visible;
    vm_in_scope_of(vm, scope->level, call_first_argument, call);
    return call->results[0];
}

static Value builtin_exit(Interpreter *vm, Call *call)
{
    vm->machine->exit_status = call->count > 0 ? argument_integer(vm, call, 0, -MANY, MANY) : 0;
    vm_rethrow(vm, OUTCOME_EXIT);
}

static Value builtin_abort(Interpreter *vm, Call *call)
{
    (void)call;
    vm_rethrow(vm, OUTCOME_ABORT);
}

const Builtin running_builtins[] = {
    BUILTIN("exec", builtin_exec, 1, 3, 1,
            "exec(path [, mode])\n"
            "exec(f)\n"
            "status = exec(path, \"errcatch\" [, mode])\n\n"
            "Runs a script, or the body of a function, in the current scope. The mode is as for mode(): -1\n"
            "prints nothing. With \"errcatch\" an error gives its number instead of stopping.\n"
            "Example:\n"
            "mputl(\"a = 6 * 7;\", \"answer.sce\");\n"
            "exec(\"answer.sce\", -1);\n"
            "a"),
    BUILTIN("getf", builtin_getf, 1, 2, 1,
            "getf(path)\n\n"
            "The old way to load a file of functions; the same as exec(path, -1).\n"
            "Example:\n"
            "mputl([\"function y = twice(x)\"; \"y = 2 * x\"], \"twice.sci\");\n"
            "getf(\"twice.sci\");\n"
            "twice(4)"),
    BUILTIN("execstr", builtin_execstr, 1, 3, 1,
            "execstr(lines)\n"
            "status = execstr(lines, \"errcatch\" [, \"m\"])\n\n"
            "Runs the lines in the current scope. With \"errcatch\" an error gives its number instead of\n"
            "stopping, and \"m\" prints its message.\n"
            "Example:\n"
            "status = execstr(\"x = [1 2] * [3 4]\", \"errcatch\")"),
    BUILTIN("exit", builtin_exit, 0, 1, 1,
            "exit\n"
            "exit(status)\n\n"
            "Ends Scilet, with the status 0 unless another is given.\n"
            "Example:\n"
            "exit(0)"),
    BUILTIN("quit", builtin_exit, 0, 1, 1,
            "quit\n\n"
            "Ends Scilet, as exit does.\n"
            "Example:\n"
            "quit"),
    BUILTIN("abort", builtin_abort, 0, 0, 1,
            "abort\n\n"
            "Stops all that is running, pauses too, and returns to the prompt.\n"
            "Example:\n"
            "abort"),
    BUILTIN("_call_outside", builtin_call_outside, 1, MANY, MANY, NULL),
    {0},
};
