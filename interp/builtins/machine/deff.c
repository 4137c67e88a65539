/* Functions that are defined from strings. */
#include "interp/vm/machine.h"
#include "routines/prefix.h"

#include <string.h>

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

static Value builtin_createfun(Interpreter *vm, Call *call)
{
    const Array *lines = argument_strings(vm, call, 0);
    Text *source = text_new(vm);
    bool is_bare = lines->count == 0 || !starts_with(array_text(lines, 0), "function");
    text_add(source, is_bare ? "function " : "");
    text_add_lines(source, lines);
    text_add(source, is_bare ? "endfunction" : "");
    return function_compile(vm, source->bytes, "createfun");
}

const Builtin deff_builtins[] = {
    BUILTIN("deff", builtin_deff, 1, 3, 1,
            "deff(heading, lines)\n"
            "deff(definition)\n"
            "f = deff(...)\n\n"
            "Defines a function from strings. With a result, it gives the function and sets no variable;\n"
            "its name may then be @.\n"
            "Example:\n"
            "deff(\"y = square(x)\", \"y = x ^ 2\");\n"
            "square(3)"),
    BUILTIN("createfun", builtin_createfun, 1, 1, 1,
            "f = createfun(lines)\n\n"
            "The function that these lines define, with or without `function` and `endfunction`.\n"
            "Example:\n"
            "twice = createfun([\"y = twice(x)\"; \"y = 2 * x\"]);\n"
            "twice(4)"),
    {0},
};
