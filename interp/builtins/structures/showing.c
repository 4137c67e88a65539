/* Values as text: on the console, as strings, as expressions. */
#include "interp/builtins/files/streams.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"
#include "interp/vm/builtin.h"
#include "interp/vm/display/display.h"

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

static Value lines_of(Interpreter *vm, const char *text)
{
    return split_terminated(vm, text, strlen(text), '\n');
}

/* The body stands between two blank lines, which replace `function` and `endfunction`. */
static Value body_lines(Interpreter *vm, const Function *function)
{
    const char *body = function_body(vm, function).string->text;
    body += strspn(body, ",; \r\n");
    int length = (int)strlen(body);
    while (length > 0 && strchr(" \r\n", body[length - 1]))
        length--;
    return lines_of(vm, text_formatted(vm, " \n%.*s\n ", length, body));
}

static Value function_strings(Interpreter *vm, Call *call, const Function *function)
{
    const List *inputs = function_inputs(vm, function);
    const List *outputs = function_outputs(vm, function);
    set_result(call, 1, vm_concatenate(vm, 1, inputs->items, inputs->count));
    set_result(call, 2, body_lines(vm, function));
    return vm_concatenate(vm, 1, outputs->items, outputs->count);
}

static Value element_strings(Interpreter *vm, const Array *array)
{
    Array *strings = array_shaped(vm, KIND_STRING, &array->shape);
    Text *text = text_new(vm);
    size_t mark = temporaries_mark(vm);
    for (int i = 0; i < array->count; i++) {
        text_truncate(text, 0);
        display_element(text, array, i);
        store(vm, &strings->items[i], text_value(text));
        temporaries_drop(vm, mark);
    }
    return array_value(vm, strings);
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
    if (value.type == TYPE_ARRAY && kind < KIND_CELL)
        return element_strings(vm, value.array);

    Text *text = text_new(vm);
    if (value.type == TYPE_NUMBER)
        display_number(text, value.number);
    else if (value.type == TYPE_BOOLEAN)
        display_element(text, as_array(vm, value), 0);
    else if (value.type == TYPE_RANGE)
        display_range(text, value.list);
    else
        return call_overload(vm, call, 0, "a matrix, a rational or a function");
    return text_value(text);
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
    {0},
};
