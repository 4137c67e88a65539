/* Running texts and files in the current scope. */
#include "interp/value/paths.h"
#include "interp/vm/compile.h"
#include "interp/vm/instructions.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_CACHED = 2000 };

static bool names_function(Interpreter *vm, const char *name)
{
    return is_callable(symbol_value(vm, intern(vm, name)));
}

static Source source_of(const char *text, const char *name)
{
    return (Source){.text = text, .name = name, .first_line = 1, .is_function = names_function};
}

/* Block parameters and execstr in a loop bring the same short texts again and again. */
static Function *cached_script(Interpreter *vm, const char *text, const char *name, bool is_expression)
{
    size_t length = strlen(text);
    Value *cached = &vm->machine->scripts[(text_hash(text, length) + is_expression) % CACHED_SCRIPTS];
    if (is_defined(*cached) && cached->function->is_expression == is_expression &&
        string_is(cached->function->source, text) && string_is(cached->function->origin, name))
        return hold(vm, *cached).function;

    size_t mark = temporaries_mark(vm);
    Source source = source_of(text, name);
    Function *script = is_expression ? compile_lone_expression(vm, &source) : compile_script(vm, &source);
    Value value = object_value(&script->object);
    if (length <= LONGEST_CACHED)
        store(vm, cached, value);
    return temporaries_keep(vm, mark, value).function;
}

Function *script_of_text(Interpreter *vm, const char *text, const char *name)
{
    return cached_script(vm, text, name, false);
}

Function *script_of_file(Interpreter *vm, const char *path)
{
    size_t mark = temporaries_mark(vm);
    Value text = read_text_file(vm, path);
    if (strlen(text.string->text) < (size_t)text.string->length)
        fail(vm, "%s is not a script: it holds binary data.", path);
    Source source = source_of(text.string->text, path);
    Function *script = compile_script(vm, &source);
    script->is_file = true;
    char *absolute = realpath(path_expand(vm, path), NULL);
    guard(vm, absolute, free);
    script->path = retain(absolute ? string_value(vm, absolute) : string_printf(vm, "/%s", path));
    return temporaries_keep(vm, mark, object_value(&script->object)).function;
}

Value run_script(Interpreter *vm, Function *script, int mode)
{
    Frame frame;
    enter_script(vm, &frame, script);
    vm->settings.mode = mode;
    execute(vm, &frame, script->code);

    Value result = UNDEFINED;
    if (script->is_expression) {
        result = hold(vm, operand(vm, &frame, script->variable_count));
        consume(vm, &frame, script->variable_count);
    }
    vm->machine->script_returned = frame.instruction->operation;

    /* A line at the prompt may set the mode for the lines that follow; a file's mode ends with it. */
    if (!script->is_file && vm->settings.mode != mode)
        frame.caller_mode = vm->settings.mode;
    leave_frame(vm);
    return result;
}

void vm_run(Interpreter *vm, const char *source, const char *name)
{
    run_script(vm, script_of_text(vm, source, name), vm->settings.mode);
}

void vm_run_file(Interpreter *vm, const char *path)
{
    run_script(vm, script_of_file(vm, path), -1);
}

Value vm_evaluate(Interpreter *vm, const char *expression, const char *name)
{
    return run_script(vm, cached_script(vm, expression, name, true), -1);
}

static void parse_only(Interpreter *vm, void *source)
{
    parse_program(vm, source);
}

bool vm_is_incomplete(Interpreter *vm, const char *text)
{
    /* The trial must not replace what lasterror() would tell. */
    Error last_error = vm->machine->error;
    vm->machine->error = (Error){0};
    size_t mark = temporaries_mark(vm);
    Source source = source_of(text, "");
    vm_protect(vm, parse_only, &source);
    temporaries_drop(vm, mark);
    error_clear(&vm->machine->error);
    vm->machine->error = last_error;
    return source.ended_early;
}

Value function_compile(Interpreter *vm, const char *source, const char *name)
{
    Source definition = source_of(source, name);
    return object_value(&compile_lone_function(vm, &definition)->object);
}
