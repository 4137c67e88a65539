#include "interp/builtins/files/csv_settings.h"

#include <string.h>

static const char *const names[] = {"separator", "decimal", "conversion", "precision", "regexp", NULL};
static const char *const initial[CSV_SETTINGS] = {",", ".", "double", "%.17lg", ""};

static void reset(Interpreter *vm, void *state)
{
    Value *values = state;
    for (int i = 0; i < CSV_SETTINGS; i++)
        store(vm, &values[i], UNDEFINED);
}

/* UNDEFINED where the setting has not been changed. */
static Value *changed_settings(Interpreter *vm)
{
    static const StateKind kind = {CSV_SETTINGS * sizeof(Value), reset};
    return interpreter_state(vm, &kind);
}

static const char *current(Interpreter *vm, CsvSetting setting)
{
    Value value = changed_settings(vm)[setting];
    return is_defined(value) ? value.string->text : initial[setting];
}

const char *csv_setting(Interpreter *vm, const Call *call, int position, CsvSetting setting)
{
    if (!has_nonempty_argument(call, position))
        return current(vm, setting);
    if (setting == CSV_PRECISION && call->arguments[position].type != TYPE_STRING)
        return text_formatted(vm, "%%.%dg", argument_integer(vm, call, position, 1, 17));
    if (setting == CSV_DECIMAL)
        argument_choice(vm, call, position, (const char *const[]){".", ",", NULL});
    if (setting == CSV_CONVERSION)
        argument_choice(vm, call, position, (const char *const[]){"double", "string", NULL});
    const char *text = argument_text(vm, call, position);
    if (setting == CSV_SEPARATOR && (!*text || strpbrk(text, "\"\n\r")))
        argument_fail(vm, call, position, "a separator, without a quote or a line end");
    return setting == CSV_SEPARATOR && strcmp(text, "\\t") == 0 ? "\t" : text;
}

static Value csv_default(Interpreter *vm, Call *call)
{
    if (call->count == 0) {
        Array *table = array_new(vm, KIND_STRING, CSV_SETTINGS, 2);
        for (int i = 0; i < CSV_SETTINGS; i++) {
            array_set_text(vm, table, i, names[i]);
            array_set_text(vm, table, i + CSV_SETTINGS, current(vm, i));
        }
        return array_value(vm, table);
    }
    if (string_is(call->arguments[0], "reset")) {
        reset(vm, changed_settings(vm));
        return boolean_value(true);
    }
    CsvSetting setting = argument_choice(vm, call, 0, names);
    Value value = string_value(vm, csv_setting(vm, call, 1, setting));
    store(vm, &changed_settings(vm)[setting], value);
    return call->count == 1 ? value : boolean_value(true);
}

const Builtin csv_setting_builtins[] = {
    BUILTIN("csvDefault", csv_default, 0, 2, 1,
            "settings = csvDefault()\nvalue = csvDefault(name)\ncsvDefault(name, value)\n"
            "csvDefault(\"reset\")\n\n"
            "The defaults of the CSV functions: separator, decimal, conversion, precision and regexp.\n"
            "Example:\n"
            "csvDefault(\"precision\")"),
    {0},
};
