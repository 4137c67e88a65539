/* Values as text: on the console, as strings, as expressions. */
#include "interp/builtins/files/streams.h"
#include "interp/value/display.h"
#include "interp/value/paths.h"
#include "interp/vm/builtin.h"

#include <limits.h>
#include <string.h>

static Value disp(Interpreter *vm, Call *call)
{
    for (int i = 0; i < call->count; i++)
        display_value(vm, call->arguments[i]);
    return UNDEFINED;
}

/* Scilab prints the last value first. */
static Value print(Interpreter *vm, Call *call)
{
    Text *text = text_new(vm);
    for (int i = call->count - 1; i > 0; i--)
        display_into(text, call->arguments[i]);
    text_add_char(text, '\n');
    if (call->arguments[0].type == TYPE_STRING)
        write_whole_file(vm, call->arguments[0].string->text, text->bytes, text->length);
    else
        stream_write(vm, call, argument_stream(vm, call, 0, ACCESS_WRITE), text->bytes, text->length);
    return UNDEFINED;
}

static Value strings_of(Interpreter *vm, const List *list, int rows, int columns)
{
    Array *strings = array_new(vm, KIND_STRING, rows, columns);
    for (int i = 0; i < list->count; i++)
        store(vm, &strings->items[i], list->items[i]);
    return array_value(vm, strings);
}

static Value lines_of(Interpreter *vm, const char *text)
{
    List *lines = list_new(vm, TYPE_LIST, 0);
    for (const char *line = text;; line++) {
        size_t length = strcspn(line, "\n");
        list_append(vm, lines, string_slice(vm, line, length));
        line += length;
        if (!*line)
            return strings_of(vm, lines, lines->count, 1);
    }
}

static Value function_strings(Interpreter *vm, Call *call, const Function *function)
{
    const List *inputs = function_inputs(vm, function), *outputs = function_outputs(vm, function);
    set_result(call, 1, strings_of(vm, inputs, 1, inputs->count));
    /* The body stands between two blank lines, which replace `function` and `endfunction`. */
    const char *source = function_source(function);
    const char *start = strchr(source, '\n'), *end = strstr(source, "endfunction");
    for (const char *later = end; later; later = strstr(later + 1, "endfunction"))
        end = later;
    if (!start || (end && end < start))
        start = source + strcspn(source, ",;)") + 1;
    if (!end || end < start)
        end = source + strlen(source);
    while (start < end && strchr(",; \n", *start))
        start++;
    while (end > start && strchr(" \n", end[-1]))
        end--;
    int length = end > start ? (int)(end - start) : 0;
    set_result(call, 2, lines_of(vm, text_formatted(vm, " \n%.*s\n ", length, start)));
    return strings_of(vm, outputs, 1, outputs->count);
}

static Value to_string(Interpreter *vm, Call *call)
{
    Value value = call->arguments[0];
    Kind kind = kind_of(value);
    if (value.type == TYPE_FUNCTION)
        return function_strings(vm, call, value.function);
    if (call->wanted > 1)
        call_fail(vm, call, "only a function gives several results.");
    if (kind == KIND_STRING)
        return value;
    if (is_typed_as(value, "r"))
        return display_fractions(vm, value);
    Text *text = text_new(vm);
    if (value.type == TYPE_NUMBER) {
        display_number(text, value.number);
        return text_value(text);
    }
    if (value.type == TYPE_RANGE) {
        for (int i = 0; i < 3; i++) {
            text_add(text, i > 0 ? ":" : "");
            display_expression(text, value.list->items[i]);
        }
        return text_value(text);
    }
    if (kind > KIND_POLYNOMIAL)
        return call_overload(vm, call, 0, "a matrix, a rational or a function");
    const Array *array = as_array(vm, value);
    Array *strings = array_shaped(vm, KIND_STRING, &array->shape);
    for (int i = 0; i < array->count; i++) {
        size_t mark = temporaries_mark(vm);
        text_truncate(text, 0);
        display_element(text, array, i);
        store(vm, &strings->items[i], text_value(text));
        temporaries_drop(vm, mark);
    }
    return array_value(vm, strings);
}

/* The length of the code up to and with its first separator outside quotes. */
static size_t piece_length(const char *code)
{
    bool is_quoted = false;
    size_t length = 0;
    while (code[length]) {
        char character = code[length++];
        is_quoted ^= character == '"';
        if (!is_quoted && (character == ',' || character == ';'))
            break;
    }
    return length;
}

static Value wrap_code(Interpreter *vm, const char *code, size_t width)
{
    Text *text = text_new(vm);
    size_t used = 0;
    for (size_t length; *code; code += length) {
        length = piece_length(code);
        size_t mark_length = code[length] && code[length - 1] != ';' ? 2 : 0;
        if (used > 0 && used + length + mark_length > width) {
            text_add(text, code[-1] == ';' ? "\n" : "..\n");
            used = 0;
        }
        text_add_bytes(text, code, length);
        used += length;
    }
    return lines_of(vm, text->bytes);
}

static Value to_expression(Interpreter *vm, Call *call)
{
    Text *text = text_new(vm);
    int width_position = 1;
    if (call->count == 3 || (call->count == 2 && call->arguments[1].type == TYPE_STRING)) {
        text_printf(text, "%s = ", argument_text(vm, call, 1));
        width_position = 2;
    }
    int width =
        has_argument(call, width_position) ? argument_integer(vm, call, width_position, 0, INT_MAX) : 0;
    display_expression(text, call->arguments[0]);
    return width > 0 ? wrap_code(vm, text->bytes, width) : text_value(text);
}

static Value create_function(Interpreter *vm, Call *call)
{
    const Array *lines = argument_strings(vm, call, 0);
    Text *source = text_new(vm);
    bool is_bare = lines->count == 0 || strncmp(array_text(lines, 0), "function", strlen("function")) != 0;
    text_add(source, is_bare ? "function " : "");
    for (int i = 0; i < lines->count; i++)
        text_printf(source, "%s\n", array_text(lines, i));
    text_add(source, is_bare ? "endfunction" : "");
    return function_compile(vm, source->bytes, "createfun");
}

enum { NARROWEST_CONSOLE = 10 };

static Value console_size(Interpreter *vm, Call *call)
{
    Settings *settings = &vm->settings;
    if (call->count == 0)
        return matrix_value(vm, KIND_REAL, 1, 2,
                            (const double[]){settings->console_width, settings->console_height});
    const Array *first = argument_reals(vm, call, 0);
    bool is_pair = first->count == 2 && call->count == 1;
    double height = is_pair ? first->reals[1] : argument_number(vm, call, 0);
    double width = is_pair ? first->reals[0] : settings->console_width;
    if (call->count == 2)
        width = argument_number(vm, call, 1);
    if (!(width >= NARROWEST_CONSOLE && width < INT_MAX / 2 && height < INT_MAX))
        call_fail(vm, call, "the sizes must be finite, and the width at least %d.", NARROWEST_CONSOLE);
    settings->console_width = (int)width;
    settings->console_height = height > 0 ? (int)height : 0;
    return UNDEFINED;
}

const Builtin showing_builtins[] = {
    BUILTIN("disp", disp, 1, MANY, 1,
            "disp(x, ...)\n\n"
            "Prints each value in turn. A tlist or an mlist prints through %<type>_p if that exists.\n"
            "Example:\n"
            "disp(\"The roots:\", [1; -2])"),
    BUILTIN("print", print, 2, MANY, 1,
            "print(file, x, ...)\n\n"
            "Writes what disp would print to a file, given by name or descriptor, last value first.\n"
            "Example:\n"
            "print(%io(2), [1 2; 3 4])"),
    BUILTIN("string", to_string, 1, 1, 3,
            "texts = string(x)\n[outputs, inputs, body] = string(f)\n\n"
            "Each element as text, with the digits that format() allows; or the parts of a function.\n"
            "Example:\n"
            "\"pi is \" + string(%pi)"),
    BUILTIN("sci2exp", to_expression, 1, 3, 1,
            "code = sci2exp(x)\ncode = sci2exp(x, name)\ncode = sci2exp(x, width)\n"
            "code = sci2exp(x, name, width)\n\n"
            "An expression that gives x, with the digits that format() allows. With a name, an assignment.\n"
            "With a width, a column of lines no longer than that.\n"
            "Example:\n"
            "sci2exp(list([1 2; 3 4], \"text\"))"),
    BUILTIN("createfun", create_function, 1, 1, 1,
            "f = createfun(lines)\n\n"
            "The function that these lines define, with or without `function` and `endfunction`.\n"
            "Example:\n"
            "twice = createfun([\"y = twice(x)\"; \"y = 2 * x\"]);\ntwice(4)"),
    BUILTIN("lines", console_size, 0, 2, 1,
            "lines(height)\nlines(height, width)\nlines([width, height])\nsizes = lines()\n\n"
            "Sets or gives [width, height] of the console. Matrices are cut to the width; nothing is paged.\n"
            "Example:\n"
            "lines(0, 40);\ndisp(1:12)"),
    {0},
};
