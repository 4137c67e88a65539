/* Built-ins that tell the running code where it is, and how it was called. */
#include "interp/vm/machine.h"

#include <string.h>

/* Scopes opened from C, as by evstr and pause, count as part of the function around them. */
static const Frame *calling_function(const Interpreter *vm)
{
    const Frame *scope = vm->machine->frame->scope;
    while (scope && !scope->function)
        scope = scope->visible;
    return scope;
}

/* A statement takes one result from a function that names any. */
static int results_taken(const Frame *frame)
{
    if (!frame)
        return 0;
    return frame->wanted > 0 ? frame->wanted : frame->function->output_count > frame->function->has_varargout;
}

static Value builtin_argn(Interpreter *vm, Call *call)
{
    const Frame *frame = calling_function(vm);
    Value arguments = number_value(frame ? frame->argument_count : 0);
    int which = call->count > 0 ? argument_integer(vm, call, 0, 0, 2) : 0;
    if (which == 0)
        set_result(call, 1, arguments);
    return which == 2 ? arguments : number_value(results_taken(frame));
}

static Value builtin_where(Interpreter *vm, Call *call)
{
    List *lines = list_new(vm, TYPE_LIST, 0);
    List *names = list_new(vm, TYPE_LIST, 0);
    List *files = list_new(vm, TYPE_LIST, 0);
    for (const Frame *frame = vm->machine->frame; frame; frame = frame->caller) {
        const Function *function = frame->function;
        if (!function)
            continue;
        list_append(vm, lines, number_value(frame_line(frame) - function->first_line + 1));
        const char *runner = function->is_file ? "exec" : "execstr";
        list_append(vm, names, function->name ? function->name->name : string_value(vm, runner));
        list_append(vm, files, function->origin);
    }
    set_result(call, 1, vm_concatenate(vm, 0, names->items, names->count));
    set_result(call, 2, vm_concatenate(vm, 0, files->items, files->count));
    return vm_concatenate(vm, 0, lines->items, lines->count);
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

const Builtin call_stack_builtins[] = {
    BUILTIN("argn", builtin_argn, 0, 1, 2,
            "[results, arguments] = argn()\n"
            "results = argn(1)\n"
            "arguments = argn(2)\n\n"
            "How many results the current function is asked for, and how many arguments it was given. The\n"
            "variables nargout and nargin tell the same.\n"
            "Example:\n"
            "function n = count(varargin)\n"
            "    n = argn(2);\n"
            "endfunction\n"
            "count(7, 8, 9)"),
    BUILTIN("where", builtin_where, 0, 0, 3,
            "[lines, names, files] = where()\n\n"
            "The functions that are running, innermost first, and the line of each.\n"
            "Example:\n"
            "[lines, names] = where()"),
    BUILTIN("get_absolute_file_path", builtin_get_absolute_file_path, 0, 1, 2,
            "[folder, name] = get_absolute_file_path([name])\n\n"
            "The folder, with a final slash, of the running script of this name, or of the innermost one.\n"
            "Example:\n"
            "mputl(\"folder = get_absolute_file_path(\"\"here.sce\"\")\", \"here.sce\");\n"
            "exec(\"here.sce\", 0);"),
    {0},
};
