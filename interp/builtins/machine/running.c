/* Built-ins that run code: exec, execstr, deff, and the ways to stop. */
#include "interp/vm/machine.h"

#include <string.h>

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
    Outcome outcome = vm_protect(vm, run_job, job);
    if (outcome == OUTCOME_DONE)
        return number_value(0);
    if (outcome != OUTCOME_ERROR)
        vm_rethrow(vm, outcome);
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

/* The brackets let "1 2" and "1; 2" be matrices. */
static Value evaluate_element(Interpreter *vm, const char *expression)
{
    static const struct {
        const char *spelling;
        const char *meaning;
    } aliases[] = {{"Nan", "%nan"}, {"NaN", "%nan"}, {"Inf", "%inf"}, {"INF", "%inf"}};

    Text *text = text_new(vm);
    text_add_char(text, '[');
    bool in_string = false;
    for (const char *at = expression; *at; at++) {
        in_string ^= *at == '"';
        bool starts_word = !in_string && (at == expression || strchr(" ,;[(+-*/", at[-1]));
        size_t i = 0;
        while (starts_word && i < 4 &&
               (strncmp(at, aliases[i].spelling, 3) != 0 || !strchr(" ,;])+-*/", at[3])))
            i++;
        if (starts_word && i < 4) {
            text_add(text, aliases[i].meaning);
            at += 2;
        } else {
            text_add_char(text, *at);
        }
    }
    text_add(text, strstr(expression, "//") ? "\n]" : "]");
    return vm_evaluate(vm, text->bytes, "evstr");
}

static bool leaves_bracket_open(const char *text)
{
    int open = 0;
    for (; *text && !strchr("\"'", *text); text++)
        open += (*text == '[') - (*text == ']');
    return open > 0 && !strchr(text, ']');
}

static Value evaluate_matrix(Interpreter *vm, const Array *texts)
{
    /* A column may also be the lines of one matrix. */
    if (texts->columns == 1 && leaves_bracket_open(array_text(texts, 0))) {
        Text *lines = text_new(vm);
        text_add_lines(lines, texts);
        return evaluate_element(vm, lines->bytes);
    }

    Value *rows = scratch(vm, texts->rows, sizeof *rows);
    Value *elements = scratch(vm, texts->columns, sizeof *elements);
    for (int row = 0; row < texts->rows; row++) {
        size_t mark = temporaries_mark(vm);
        for (int column = 0; column < texts->columns; column++)
            elements[column] = evaluate_element(vm, array_text(texts, row + column * texts->rows));
        rows[row] = temporaries_keep(vm, mark, vm_concatenate(vm, 1, elements, texts->columns));
    }
    return vm_concatenate(vm, 0, rows, texts->rows);
}

typedef struct {
    const Array *texts;
    const Array *parts; /* what %(k) stands for, or NULL */
    Value result;
} Evaluation;

static void evaluate(Interpreter *vm, void *context)
{
    Evaluation *evaluation = context;
    if (evaluation->parts) {
        List *parts = list_new(vm, TYPE_LIST, 0);
        for (int i = 0; i < evaluation->parts->count; i++)
            list_append(vm, parts, evaluate_element(vm, array_text(evaluation->parts, i)));
        vm_set(vm, "%", list_value(parts));
    }
    evaluation->result = evaluate_matrix(vm, evaluation->texts);
}

static void evaluate_in_own_scope(Interpreter *vm, void *context)
{
    vm_in_new_scope(vm, evaluate, context);
}

static Value builtin_evstr(Interpreter *vm, Call *call)
{
    Value given = argument(vm, call, 0);
    if (kind_is_floating(kind_of(given))) {
        set_result(call, 1, number_value(0));
        return given;
    }

    Evaluation evaluation = {0};
    if (given.type == TYPE_LIST && given.list->count == 2 && kind_of(given.list->items[0]) == KIND_STRING &&
        kind_of(given.list->items[1]) == KIND_STRING) {
        evaluation.texts = as_array(vm, given.list->items[0]);
        evaluation.parts = as_array(vm, given.list->items[1]);
    } else {
        evaluation.texts = argument_strings(vm, call, 0);
    }
    if (evaluation.texts->rank > 2)
        argument_fail(vm, call, 0, "a matrix of two dimensions");
    if (call->wanted == 1) {
        evaluate_in_own_scope(vm, &evaluation);
        return evaluation.result;
    }

    Outcome outcome = vm_protect(vm, evaluate_in_own_scope, &evaluation);
    if (outcome > OUTCOME_ERROR)
        vm_rethrow(vm, outcome);
    set_result(call, 1, number_value(outcome == OUTCOME_DONE ? 0 : vm->machine->error.number));
    return outcome == OUTCOME_DONE ? evaluation.result : empty_matrix(vm);
}

/* In the one-line form "y = f(x) x^2", the body may leave out "y =". */
static void add_heading(Text *text, const char *heading, bool may_have_body)
{
    const char *anonymous = strstr(heading, "@(");
    const char *close = strchr(heading, ')');
    const char *end = close ? close + 1 : heading + strlen(heading);
    if (anonymous && anonymous < end)
        text_printf(text, "%.*s%%funcname%.*s", (int)(anonymous - heading), heading,
                    (int)(end - anonymous - 1), anonymous + 1);
    else
        text_add_bytes(text, heading, end - heading);

    const char *body = end + strspn(end, " \t,;");
    const char *equals = memchr(heading, '=', end - heading);
    if (!*body)
        return;
    text_add_char(text, '\n');
    const char *assignment = strchr(body, '=');
    bool assigns = assignment && assignment[1] != '=' && !strchr("<>~", assignment[-1]);
    if (may_have_body && equals && !assigns)
        text_add_bytes(text, heading, equals - heading + 1);
    text_add(text, body);
}

static Value builtin_deff(Interpreter *vm, Call *call)
{
    const Array *heading = argument_strings(vm, call, 0);
    if (heading->count == 0 || (call->count > 1 && heading->count > 1))
        argument_fail(vm, call, 0, "a string such as \"y = f(x)\"");

    Text *text = text_new(vm);
    text_add(text, "function ");
    add_heading(text, array_text(heading, 0), call->count == 1 && heading->count == 1);
    for (int i = 1; i < heading->count; i++)
        text_printf(text, "\n%s", array_text(heading, i));
    text_add_char(text, '\n');
    if (call->count > 1)
        text_add_lines(text, argument_strings(vm, call, 1));
    text_add(text, "endfunction");

    Value function = function_compile(vm, text->bytes, "deff");
    if (!call->is_statement || strcmp(function_name(function.function), "%funcname") == 0)
        return function;
    define_function(vm, function.function->name, function);
    return UNDEFINED;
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

static void run_typed(Interpreter *vm, void *text)
{
    run_script(vm, script_of_text(vm, text, "pause"), 2);
}

static void converse(Interpreter *vm, void *context)
{
    const int *depth = context;
    const char *prompt = text_formatted(vm, "-%d-> ", *depth);
    Text *text = text_new(vm);
    size_t mark = temporaries_mark(vm);
    for (Outcome outcome = OUTCOME_ERROR; outcome != OUTCOME_DONE || !vm->machine->script_returned;) {
        temporaries_drop(vm, mark);
        text_truncate(text, 0);
        do {
            Value line = vm->read_line(vm, text->length > 0 ? "  > " : prompt);
            if (!is_defined(line))
                fail(vm, "pause: the input ended before resume or abort.");
            text_printf(text, "%s\n", line.string->text);
        } while (vm_is_incomplete(vm, text->bytes));

        outcome = vm_protect(vm, run_typed, text->bytes);
        if (outcome > OUTCOME_INTERRUPT)
            vm_rethrow(vm, outcome);
        if (outcome != OUTCOME_DONE)
            console_printf(vm, "%s\n", vm_error_report(vm));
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

static Value builtin_get_absolute_file_path(Interpreter *vm, Call *call)
{
    const char *name = call->count > 0 ? argument_text(vm, call, 0) : NULL;
    for (const Frame *frame = vm->machine->frame; frame; frame = frame->caller) {
        if (!frame->function || !frame->function->is_file)
            continue;
        const char *path = frame->function->path.string->text;
        const char *file = strrchr(path, '/') + 1;
        if (!name || strcmp(name, file) == 0) {
            set_result(call, 1, string_value(vm, file));
            return string_slice(vm, path, file - path);
        }
    }
    call_fail(vm, call, "%s is not a script that is running.", name ? name : "this");
}

const Builtin running_builtins[] = {
    BUILTIN("exec", builtin_exec, 1, 3, 1,
            "exec(path [, mode])\nexec(f)\nstatus = exec(path, \"errcatch\" [, mode])\n\n"
            "Runs a script, or the body of a function, in the current scope. The mode is as for mode(): -1 "
            "prints\n"
            "nothing. With \"errcatch\" an error gives its number instead of stopping.\n"
            "Example:\n"
            "mputl(\"a = 6 * 7;\", \"answer.sce\");\nexec(\"answer.sce\", -1);\na"),
    BUILTIN(
        "getf", builtin_getf, 1, 2, 1,
        "getf(path)\n\nThe old way to load a file of functions; the same as exec(path, -1).\n"
        "Example:\n"
        "mputl([\"function y = twice(x)\"; \"y = 2 * x\"], \"twice.sci\");\ngetf(\"twice.sci\");\ntwice(4)"),
    BUILTIN("execstr", builtin_execstr, 1, 3, 1,
            "execstr(lines)\nstatus = execstr(lines, \"errcatch\" [, \"m\"])\n\n"
            "Runs the lines in the current scope. With \"errcatch\" an error gives its number instead of "
            "stopping,\n"
            "and \"m\" prints its message.\n"
            "Example:\n"
            "status = execstr(\"x = [1 2] * [3 4]\", \"errcatch\")"),
    BUILTIN("evstr", builtin_evstr, 1, 1, 2,
            "x = evstr(texts)\n[x, status] = evstr(texts)\n\n"
            "Evaluates each string of a matrix and joins the values. With two results, an error gives [] and "
            "its\n"
            "number.\n"
            "Example:\n"
            "evstr([\"1 + 1\", \"2 * %pi\"])"),
    BUILTIN("deff", builtin_deff, 1, 3, 1,
            "deff(heading, lines)\ndeff(definition)\nf = deff(...)\n\n"
            "Defines a function from strings. With a result, it gives the function and sets no variable; its "
            "name\n"
            "may then be @.\n"
            "Example:\n"
            "deff(\"y = square(x)\", \"y = x ^ 2\");\nsquare(3)"),
    BUILTIN(
        "exit", builtin_exit, 0, 1, 1,
        "exit\nexit(status)\n\nEnds Scilet, with the status 0 unless another is given.\nExample:\nexit(0)"),
    BUILTIN("quit", builtin_exit, 0, 1, 1, "quit\n\nEnds Scilet, as exit does.\nExample:\nquit"),
    BUILTIN("abort", builtin_abort, 0, 0, 1,
            "abort\n\nStops all that is running, pauses too, and returns to the prompt.\nExample:\nabort"),
    BUILTIN("pause", builtin_pause, 0, 0, 1,
            "pause\n\n"
            "Opens a prompt that sees the variables at this point. `resume` goes on, `x = resume(value)` "
            "also sets\n"
            "a variable, and `abort` stops.\n"
            "Example:\n"
            "x = 1;\nif x < 0 then pause, end"),
    BUILTIN("get_absolute_file_path", builtin_get_absolute_file_path, 0, 1, 2,
            "[folder, name] = get_absolute_file_path([name])\n\n"
            "The folder, with a final slash, of the running script of this name, or of the innermost one.\n"
            "Example:\n"
            "mputl(\"folder = get_absolute_file_path(\"\"here.sce\"\")\", \"here.sce\");\nexec(\"here.sce\", "
            "0);"),
    {0},
};
