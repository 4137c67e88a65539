/* Built-ins that raise, recall and word errors and warnings. */
#include "interp/vm/machine.h"

#include <math.h>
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
    for (int i = 0; i < lines->count; i++)
        text_printf(text, "%s%s", i > 0 ? "\n" : "", array_text(lines, i));
    while (text->length > 0 && text->bytes[text->length - 1] == '\n')
        text_truncate(text, text->length - 1);
    fail_numbered(vm, number, text->bytes);
}

static Value split_lines(Interpreter *vm, const char *text)
{
    List *lines = list_new(vm, TYPE_LIST, 0);
    for (const char *end; text; text = *end ? end + 1 : NULL) {
        end = strchrnul(text, '\n');
        list_append(vm, lines, string_slice(vm, text, end - text));
    }
    return vm_concatenate(vm, 0, lines->items, lines->count);
}

static Value builtin_lasterror(Interpreter *vm, Call *call)
{
    Error *error = &vm->machine->error;
    bool forgets = call->count == 0 || argument_boolean(vm, call, 0);
    Value message = split_lines(vm, error->message);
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

static bool is_real(const Array *array)
{
    return (kind_is_floating(array->kind) || kind_is_integer(array->kind)) && !array_has_imaginary(array);
}

static bool is_whole(const Array *array)
{
    if (!is_real(array))
        return false;
    for (int i = 0; i < array->count; i++) {
        double number = array_real(array, i);
        if (!isfinite(number) || number != floor(number))
            return false;
    }
    return true;
}

static bool has_word(const char *words, const char *word)
{
    return strstr(words, word) != NULL;
}

/* Any one of the types that `words` names will do. */
static bool fits_type(Value value, const Array *array, const char *words)
{
    Kind kind = kind_of(value);
    const struct {
        const char *word;
        bool fits;
    } types[] = {
        {"real", array && is_real(array)},
        {"number", kind_is_floating(kind) || kind_is_integer(kind)},
        {"boolean", kind == KIND_BOOLEAN},
        {"string", kind == KIND_STRING || is_empty_matrix(value)},
        {"integer", array && has_word(words, "integer") && is_whole(array)},
        {"polynomial", kind == KIND_POLYNOMIAL || kind_is_floating(kind)},
        {"list", is_list(value)},
        {"function", is_callable(value)},
    };
    bool names_a_type = false;
    for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
        if (has_word(words, types[i].word) && types[i].fits)
            return true;
        names_a_type |= has_word(words, types[i].word);
    }
    return !names_a_type;
}

static bool fits_size(const Array *array, const char *words)
{
    bool is_flat = array && array->rank == 2;
    if (has_word(words, "scalar"))
        return is_flat && array->count == 1;
    if (has_word(words, "vector"))
        return is_flat && (array->rows <= 1 || array->columns == 1);
    if (has_word(words, "square"))
        return is_flat && array->rows == array->columns;
    return is_flat || !has_word(words, "matrix");
}

/* _check_argument(name, position, value, kind), for macros. `kind` is made of the words above. */
static Value builtin_check_argument(Interpreter *vm, Call *call)
{
    const char *name = argument_text(vm, call, 0);
    int position = argument_integer(vm, call, 1, 1, MANY);
    Value value = argument(vm, call, 2);
    const char *words = argument_text(vm, call, 3);
    const Array *array = as_array(vm, value);
    if (fits_type(value, array, words) && fits_size(array, words))
        return UNDEFINED;
    fail(vm, "%s: argument %d must be %s %s%s, not %s.", name, position, words[0] == 'i' ? "an" : "a", words,
         has_word(words, "square") && !has_word(words, "matrix") ? " matrix" : "", describe(vm, value));
}

const Builtin message_builtins[] = {
    BUILTIN("error", builtin_error, 1, 2, 1,
            "error(message [, number])\n\n"
            "Stops with this message, a string for each line. try and errcatch catch it.\n"
            "Example:\n"
            "try\n    error(\"The gain must be positive.\");\ncatch\n    disp(lasterror());\nend"),
    BUILTIN("lasterror", builtin_lasterror, 0, 1, 4,
            "[message, number, line, name] = lasterror([forget])\n\n"
            "The last error, with the function that raised it and the line there; [] if there is none. It is "
            "then\n"
            "forgotten, unless `forget` is %f.\n"
            "Example:\n"
            "execstr(\"[1 2] * [3 4]\", \"errcatch\");\nlasterror()"),
    BUILTIN("errclear", builtin_errclear, 0, 1, 1,
            "errclear()\n\nForgets the last error.\nExample:\nerrclear()"),
    BUILTIN("warning", builtin_warning, 1, 1, 1,
            "warning(message)\nwarning(\"off\")\nwarning(\"on\")\nwarning(\"stop\")\nstate = "
            "warning(\"query\")\n\n"
            "Prints a warning, or turns warnings off and on. After \"stop\" a warning is an error.\n"
            "Example:\nwarning(\"The step is large.\")"),
    BUILTIN("_check_argument", builtin_check_argument, 4, 4, 1, NULL),
    {0},
};
