#include "cli/settings.h"

#include "interp/value/text.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

typedef struct {
    const char *expression;
    Value value;
} OptionValue;

static void evaluate(Interpreter *vm, void *context)
{
    OptionValue *given = context;
    given->value = vm_evaluate(vm, given->expression, "its value");
}

/* A fault in the expression names the option. */
static Value option_value(Interpreter *vm, const char *option, const char *expression)
{
    OptionValue given = {expression, UNDEFINED};
    vm_blame(vm, option, evaluate, &given);
    return given.value;
}

void settings_add(Interpreter *vm, Value *overrides, const char *setting)
{
    const char *equals = strchr(setting, '=');
    if (!equals || equals == setting)
        fail(vm, "--set needs NAME=EXPR, not \"%s\".", setting);
    const char *name = string_slice(vm, setting, equals - setting).string->text;
    if (!is_defined(*overrides))
        *overrides = struct_scalar(vm);
    const char *source = text_formatted(vm, "--set %s", name);
    record_set(vm, *overrides, name, option_value(vm, source, equals + 1));
}

void settings_check(Interpreter *vm, Value overrides, Value diagram, const char *path)
{
    const Value *names;
    int count = record_names(overrides, &names);
    for (int i = 0; i < count; i++)
        if (!diagram_mentions(vm, diagram, names[i].string->text))
            fail(vm, "%s: --set %s would change nothing: no context or parameter has that name.", path,
                 names[i].string->text);
}

Value with_final_time(Interpreter *vm, Value diagram, const char *expression)
{
    Value time = option_value(vm, "--tf", expression);
    if (time.type != TYPE_NUMBER || !(time.number >= 0))
        fail(vm, "--tf must be a number that is not negative, not \"%s\".", expression);
    Value parameters = with_field_at(vm, field_at(diagram, DIAGRAM_PROPS), PARAMS_TF, time);
    return with_field_at(vm, diagram, DIAGRAM_PROPS, parameters);
}
