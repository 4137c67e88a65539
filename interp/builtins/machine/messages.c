/* Built-ins that raise, recall and word errors and warnings. */
#include "interp/builtins/strings/strings.h"
#include "interp/vm/machine.h"

#include <string.h>

enum { USER_ERROR = 10000 };

static Value builtin_error(Interpreter *vm, Call *call)
{
    int text_position = call->count == 2 && kind_of(call->arguments[0]) != KIND_STRING;
    int number = call->count == 2 ? argument_integer(vm, call, 1 - text_position, 1, MANY) : USER_ERROR;
    if (call->count == 1 && call->arguments[0].type == TYPE_NUMBER) {
        number = argument_integer(vm, call, 0, 1, MANY);
        fail_numbered(vm, number, text_formatted(vm, "Error %d.", number));
    }

    const Array *lines = argument_strings(vm, call, text_position);
    Text *text = text_new(vm);
    text_add_lines(text, lines);
    while (text->length > 0 && text->bytes[text->length - 1] == '\n')
        text_truncate(text, text->length - 1);
    fail_numbered(vm, number, text->bytes);
}

/* An empty message is one empty line. */
static Value lines_of(Interpreter *vm, const char *message)
{
    return *message ? split_terminated(vm, message, strlen(message), '\n') : string_value(vm, "");
}

static Value builtin_lasterror(Interpreter *vm, Call *call)
{
    Error *error = &vm->machine->error;
    bool forgets = call->count == 0 || argument_boolean(vm, call, 0);
    Value message = error->message ? lines_of(vm, error->message) : empty_matrix(vm);
    set_result(call, 1, number_value(error->number));
    set_result(call, 2, number_value(error->line));
    set_result(call, 3, error->function ? error->function->name : string_value(vm, ""));
    if (forgets)
        error_clear(error);
    return message;
}

static Value builtin_errclear(Interpreter *vm, Call *call)
{
    (void)call;
    error_clear(&vm->machine->error);
    return UNDEFINED;
}

static Value builtin_warning(Interpreter *vm, Call *call)
{
    Value message = argument(vm, call, 0);
    Settings *settings = &vm->settings;
    if (string_is(message, "query") && settings->warnings_stop)
        return string_value(vm, "stop");
    if (string_is(message, "query"))
        return string_value(vm, settings->warnings ? "on" : "off");
    if (string_is(message, "on") || string_is(message, "off") || string_is(message, "stop")) {
        settings->warnings = !string_is(message, "off");
        settings->warnings_stop = string_is(message, "stop");
        return UNDEFINED;
    }
    const Array *lines = argument_strings(vm, call, 0);
    for (int i = 0; i < lines->count; i++)
        warn(vm, "%s", array_text(lines, i));
    return UNDEFINED;
}

const Builtin message_builtins[] = {
    BUILTIN("error", builtin_error, 1, 2, 1,
            "error(message [, number])\n\n"
            "Stops with this message, a string for each line. try and errcatch catch it.\n"
            "Example:\n"
            "try\n"
            "    error(\"The gain must be positive.\");\n"
            "catch\n"
            "    disp(lasterror());\n"
            "end"),
    BUILTIN("lasterror", builtin_lasterror, 0, 1, 4,
            "[message, number, line, name] = lasterror([forget])\n\n"
            "The last error, with the function that raised it and the line there; [] if there is none. It\n"
            "is then forgotten, unless `forget` is %f.\n"
            "Example:\n"
            "execstr(\"[1 2] * [3 4]\", \"errcatch\");\n"
            "lasterror()"),
    BUILTIN("errclear", builtin_errclear, 0, 1, 1,
            "errclear()\n\n"
            "Forgets the last error.\n"
            "Example:\n"
            "errclear()"),
    BUILTIN("warning", builtin_warning, 1, 1, 1,
            "warning(message)\n"
            "warning(\"off\")\n"
            "warning(\"on\")\n"
            "warning(\"stop\")\n"
            "state = warning(\"query\")\n\n"
            "Prints a warning, or turns warnings off and on. After \"stop\" a warning is an error.\n"
            "Example:\n"
            "warning(\"The step is large.\")"),
    {0},
};
