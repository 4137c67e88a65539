/* The dialog functions that users' interfacing functions call: scicos_getvalue, message and their kin. */
#include "interp/vm/builtin.h"
#include "routines/prefix.h"
#include "toolbox/scicos/gateway/dialog.h"

#include <string.h>

static const char *type_at(const Dialog *dialog)
{
    const List *types = dialog->types;
    return text_at(types->items[2 * dialog->current], 0);
}

static bool is_type(const Dialog *dialog, const char *prefix)
{
    return starts_with(type_at(dialog), prefix);
}

static Value field_value(Interpreter *vm, const Dialog *dialog)
{
    Value expression = dialog->exprs[dialog->current];
    if (is_type(dialog, "str"))
        return expression;
    if (is_type(dialog, "lis"))
        return vm_evaluate(vm, expression.string->text, "parameter");

    Value value = dialog_expression(vm, expression.string->text);
    if (is_type(dialog, "gen"))
        return value;
    Kind kind = kind_of(value);
    bool is_rational = is_type(dialog, "r") && !is_type(dialog, "row") && is_typed_as(value, "r");
    if (!kind_is_numeric(kind) && kind != KIND_POLYNOMIAL && !is_rational)
        fail(vm, "must be numeric, not %s", describe(vm, value));
    return value;
}

/* A size is a number, negative for any, or an expression of the fields' values. */
static double wanted_size(Interpreter *vm, const Dialog *dialog, int index)
{
    const List *types = dialog->types;
    Value sizes = types->items[2 * dialog->current + 1];
    if (kind_of(sizes) != KIND_STRING)
        return real_at(sizes, index, -1);
    if (element_count(sizes) == 1)
        return real_at(dialog_expression(vm, text_at(sizes, 0)), index, -1);
    return real_at(dialog_expression(vm, text_at(sizes, index)), 0, -1);
}

static void check_size(Interpreter *vm, double wanted, int actual, const char *what)
{
    if (wanted >= 0 && wanted != actual)
        fail(vm, "must have %g %s%s, not %d", wanted, what, plural_ending(wanted), actual);
}

static void check_field_size(Interpreter *vm, const Dialog *dialog)
{
    Value value = dialog->values[dialog->current];
    if (is_type(dialog, "lis")) {
        if (!is_list(value))
            fail(vm, "must be a list, not %s", describe(vm, value));
        check_size(vm, wanted_size(vm, dialog, 0), value.list->count, "item");
        return;
    }
    const Array *array = as_array(vm, value);
    if (!array || is_type(dialog, "str") || is_type(dialog, "gen"))
        return;
    if (is_type(dialog, "mat")) {
        double rows = wanted_size(vm, dialog, 0), columns = wanted_size(vm, dialog, 1);
        if (array->count == 0 && (rows <= 0 || columns <= 0))
            return;
        check_size(vm, rows, array->rows, "row");
        check_size(vm, columns, array->columns, "column");
        return;
    }
    if (is_type(dialog, "row") && array->count > 0)
        check_size(vm, 1, array->rows, "row");
    if (is_type(dialog, "col") && array->count > 0)
        check_size(vm, 1, array->columns, "column");
    check_size(vm, wanted_size(vm, dialog, 0), array->count, "element");
}

static void read_fields(Interpreter *vm, Dialog *dialog)
{
    for (int i = 0; i < dialog->count; i++) {
        dialog->current = i;
        dialog->values[i] = field_value(vm, dialog);
    }
    /* Only now, so that x1, x2... hide no variable of the context from the fields themselves. */
    for (int i = 0; i < dialog->count; i++) {
        vm_set(vm, text_formatted(vm, "%%%d", i + 1), dialog->values[i]);
        vm_set(vm, text_formatted(vm, "x%d", i + 1), dialog->values[i]);
    }
    for (int i = 0; i < dialog->count; i++) {
        dialog->current = i;
        check_field_size(vm, dialog);
    }
}

static void read_at(Interpreter *vm, int level, Value labels, Value types, Value exprs, Value *values)
{
    int count = element_count(labels);
    if (count > 0 && kind_of(labels) != KIND_STRING)
        fail(vm, "the labels of a dialog must be strings, not %s", describe(vm, labels));
    if (!is_list(types) || types.list->count < 2 * count)
        fail(vm, "a dialog of %d fields needs a list of %d types and sizes", count, 2 * count);
    if (count == 0)
        return;
    if (kind_of(exprs) != KIND_STRING || element_count(exprs) < count)
        fail(vm, "the dialog has %d fields, but the block's exprs is %s", count, describe(vm, exprs));
    Dialog dialog = {.labels = as_array(vm, labels)->items,
                     .exprs = as_array(vm, exprs)->items,
                     .count = count,
                     .read = read_fields,
                     .types = types.list,
                     .values = values};
    dialog_run(vm, level, &dialog);
}

/* A function that asks for values keeps [its scope's level, how often it asked] in this variable. */
static const char ASKED[] = "%dialogs_asked";

enum { MOST_ASKED = 1000 };

static int times_asked(Interpreter *vm)
{
    Value asked = vm_get(vm, ASKED);
    return real_at(asked, 0, -1) == vm_scope_level(vm) ? (int)real_at(asked, 1, 0) : 0;
}

static void set_times_asked(Interpreter *vm, int times)
{
    vm_set(vm, ASKED, REAL_ROW(vm, vm_scope_level(vm), times));
}

static Value get_values(Interpreter *vm, Call *call)
{
    int times = times_asked(vm);
    set_times_asked(vm, times < MOST_ASKED ? times + 1 : 0);
    if (times >= MOST_ASKED)
        fail(vm, "the interfacing function refuses its parameters, and keeps asking for them");

    Value labels = argument(vm, call, 1), exprs = argument(vm, call, 3);
    int count = element_count(labels);
    if (call->wanted > count + 2)
        call_fail(vm, call, "a dialog of %d fields gives at most %d results.", count, count + 2);
    Value *values = scratch(vm, (size_t)count + 1, sizeof *values);
    int level = dialog_is_evaluating(vm) ? dialog_context_level(vm) : vm_scope_level(vm);
    if (kind_of(labels) == KIND_STRING) {
        Question question = {
            call->arguments[0], as_array(vm, labels)->items, NULL, call->arguments[2], count, false};
        exprs = dialog_ask(vm, &question, exprs);
    }
    read_at(vm, level, labels, argument(vm, call, 2), exprs, values);
    for (int i = 0; i < count; i++)
        set_result(call, i + 1, values[i]);
    set_result(call, count + 1, exprs);
    return boolean_value(true);
}

/* Drops the markup that Xcos's message boxes understand. */
static void add_plain_text(Text *text, const char *line)
{
    static const char *const markup[] = {"<html>", "</html>", "<body>", "</body>", "<b>",   "</b>",
                                         "<i>",    "</i>",    "<br>",   "<br/>",   "<br />"};
    while (*line) {
        size_t length = 0;
        for (size_t i = 0; i < sizeof markup / sizeof *markup && length == 0; i++)
            if (starts_with(line, markup[i]))
                length = strlen(markup[i]);
        if (length == 0)
            text_add_char(text, *line++);
        else if (starts_with(line, "<br"))
            text_add_char(text, ' ');
        line += length;
    }
}

static Value show_message(Interpreter *vm, Call *call)
{
    bool is_refusal = dialog_is_evaluating(vm) || (vm_scope_level(vm) > 0 && times_asked(vm) > 0);
    int parts = call->builtin->data ? call->count : 1;
    Text *text = text_new(vm);
    for (int part = 0; part < parts; part++) {
        const Array *lines = argument_strings(vm, call, part);
        for (int i = 0; i < lines->count; i++) {
            if (text->length > 0)
                text_add_char(text, is_refusal ? ' ' : '\n');
            add_plain_text(text, array_text(lines, i));
        }
    }
    if (is_refusal)
        fail(vm, "%s", text->bytes);
    console_printf(vm, "%s\n", text->bytes);
    return number_value(1); /* the first button */
}

#define GETVALUE_HELP(name)                                                                                  \
    "[ok, x1, ..., xn, exprs] = " name "(title, labels, types, exprs)\n\n"                                   \
    "Evaluates the parameters of a block, in job \"set\" of its interfacing function. types lists a type\n"  \
    "and a size for each label. The types are vec, row, col, mat, pol, r, lis, gen and str, which is not\n"  \
    "evaluated. A size is -1 for any, or may be an expression of the fields' values %1, %2...\n"             \
    "A wrong value is an error that names its field.\n"                                                      \
    "Example:\n"                                                                                             \
    "[ok, gain] = " name "(\"Settings\", \"Gain\", list(\"vec\", 1), \"2 * %pi\")"

#define MESSAGE_HELP(name)                                                                                   \
    name "(lines)\n\n"                                                                                       \
         "Prints the lines. In an interfacing function it refuses the parameters: the lines become an "      \
         "error.\n"                                                                                          \
         "Example:\n" name "(\"The gain must be positive\");"

static const bool all_arguments_are_text = true;

const Builtin getvalue_builtins[] = {
    BUILTIN("scicos_getvalue", get_values, 4, 4, MANY, GETVALUE_HELP("scicos_getvalue")),
    BUILTIN("getvalue", get_values, 4, 4, MANY, GETVALUE_HELP("getvalue")),
    BUILTIN("setvalue", get_values, 4, 4, MANY, GETVALUE_HELP("setvalue")),
    BUILTIN("message", show_message, 1, 2, 1, MESSAGE_HELP("message")),
    BUILTIN("x_message", show_message, 1, 2, 1, MESSAGE_HELP("x_message")),
    BUILTIN("messagebox", show_message, 1, 5, 1, MESSAGE_HELP("messagebox")),
    BUILTIN("block_parameter_error", show_message, 1, 2, 1, MESSAGE_HELP("block_parameter_error"),
            .data = &all_arguments_are_text),
    {0},
};
