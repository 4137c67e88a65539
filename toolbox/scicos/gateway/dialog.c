#include "toolbox/scicos/gateway/dialog.h"

#include "interp/value/text.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/gateway/evaluate.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    bool is_evaluating;
    int context_level;
    const Asker *asker;
} Evaluation;

static const StateKind evaluation_kind = {.size = sizeof(Evaluation)};

typedef struct {
    Value function;
    Value block;
} Setting;

static void call_set(Interpreter *vm, void *context)
{
    Setting *setting = context;
    Value arguments[] = {string_value(vm, "set"), setting->block, empty_matrix(vm)};
    int count = 2;
    if (setting->function.type == TYPE_FUNCTION && function_inputs(vm, setting->function.function)->count > 2)
        count = 3;
    if (!is_defined(setting->block)) {
        arguments[0] = string_value(vm, "define");
        count = 1;
    }
    vm_call(vm, setting->function, arguments, count, &setting->block, 1);
}

static Value evaluate(Interpreter *vm, int level, Value function, Value block, const Asker *asker)
{
    Evaluation *evaluation = interpreter_state(vm, &evaluation_kind);
    Evaluation outer = *evaluation;
    *evaluation = (Evaluation){.is_evaluating = true, .context_level = level, .asker = asker};
    Setting setting = {function, block};
    Outcome outcome = vm_protect(vm, call_set, &setting);
    *evaluation = outer;
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    return setting.block;
}

Value dialog_evaluate_at(Interpreter *vm, int level, Value function, Value block)
{
    return evaluate(vm, level, function, block, NULL);
}

Value dialog_evaluate_asking(Interpreter *vm, Value function, Value block, const Asker *asker)
{
    return evaluate(vm, vm_scope_level(vm), function, block, asker);
}

Value dialog_ask(Interpreter *vm, const Question *question, Value exprs)
{
    const Asker *asker = ((Evaluation *)interpreter_state(vm, &evaluation_kind))->asker;
    return asker ? asker->answer(vm, asker->context, question, exprs) : exprs;
}

Value dialog_evaluate(Interpreter *vm, Value function, Value block)
{
    return dialog_evaluate_at(vm, vm_scope_level(vm), function, block);
}

bool dialog_is_evaluating(Interpreter *vm)
{
    const Evaluation *evaluation = interpreter_state(vm, &evaluation_kind);
    return evaluation->is_evaluating;
}

int dialog_context_level(Interpreter *vm)
{
    const Evaluation *evaluation = interpreter_state(vm, &evaluation_kind);
    if (evaluation->is_evaluating)
        return evaluation->context_level;
    int level = vm_scope_level(vm);
    return level > 0 ? level - 1 : 0;
}

Value dialog_expression(Interpreter *vm, const char *text)
{
    /* Most fields hold a plain number, which needs no compiling. */
    if (text[0] && text[strspn(text, "0123456789.eE+-")] == '\0') {
        char *end;
        double number = strtod(text, &end);
        if (*end == '\0')
            return number_value(number);
    }
    if (text_is_blank(text))
        return empty_matrix(vm);
    return vm_evaluate(vm, text_formatted(vm, "[%s\n]", text), "parameter");
}

void dialog_refuse(Interpreter *vm, const char *label, const char *expression, const char *reason)
{
    /* The reason may be the last error's message, which failing replaces. */
    Value message = string_printf(vm, "parameter \"%s\" = %s: %s", label,
                                  text_is_blank(expression) ? "(empty)" : expression, reason);
    fail(vm, "%s", message.string->text);
}

/* A script that calls job "set" by itself hands its context over in the struct. */
static void read_in_scope(Interpreter *vm, void *context)
{
    Dialog *dialog = context;
    if (!dialog_is_evaluating(vm) && is_scalar_struct(vm_get(vm, CONTEXT_STRUCT)))
        context_define(vm, vm_get(vm, CONTEXT_STRUCT));
    dialog->read(vm, dialog);
}

typedef struct {
    Dialog *dialog;
    int level;
} Reading;

static void enter_context(Interpreter *vm, void *context)
{
    Reading *reading = context;
    vm_in_scope_of(vm, reading->level, read_in_scope, reading->dialog);
}

void dialog_run(Interpreter *vm, int level, Dialog *dialog)
{
    if (dialog->count == 0)
        return;
    dialog->current = 0;
    if (vm_try(vm, enter_context, &(Reading){dialog, level}))
        return;
    int field = dialog->current;
    dialog_refuse(vm, dialog->labels[field].string->text, dialog->exprs[field].string->text,
                  vm_error_message(vm));
}
