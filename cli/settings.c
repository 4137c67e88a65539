#include "cli/settings.h"

#include "interp/value/text.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/sweep/options.h"

#include <string.h>

static void add_setting(Interpreter *vm, Value overrides, const char *setting)
{
    const char *equals = strchr(setting, '=');
    if (!equals || equals == setting)
        fail(vm, "--set needs NAME=EXPR, not \"%s\".", setting);
    const char *name = string_slice(vm, setting, equals - setting).string->text;
    record_set(vm, overrides, name, option_evaluate(vm, text_formatted(vm, "--set %s", name), equals + 1));
}

Value settings_read(Interpreter *vm, const CommandLine *line)
{
    const List *settings = option_values(line, "--set");
    Value overrides = settings->count > 0 ? struct_scalar(vm) : UNDEFINED;
    for (int i = 0; i < settings->count; i++)
        add_setting(vm, overrides, settings->items[i].string->text);
    return overrides;
}

void settings_check(Interpreter *vm, Value overrides, Value diagram, const char *path)
{
    const Value *names;
    int count = record_names(overrides, &names);
    for (int i = 0; i < count; i++)
        if (!diagram_mentions(vm, diagram, names[i].string->text))
            fail(vm, "%s: --set %s would change nothing: no context or parameter has that name.%s", path,
                 names[i].string->text, spelling_hint(vm, diagram, names[i].string->text));
}

Value with_final_time(Interpreter *vm, Value diagram, const char *expression)
{
    Value time = option_evaluate(vm, "--tf", expression);
    if (time.type != TYPE_NUMBER || !(time.number >= 0))
        fail(vm, "--tf must be a number that is not negative, not \"%s\".", expression);
    Value parameters = with_field_at(vm, field_at(diagram, DIAGRAM_PROPS), PARAMS_TF, time);
    return with_field_at(vm, diagram, DIAGRAM_PROPS, parameters);
}
