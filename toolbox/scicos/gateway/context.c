/* Running a context, and the variables that go into it and come out. */
#include "interp/vm/vm.h"
#include "routines/prefix.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/structures/fields.h"

#include <string.h>

#define OVERRIDES "%scicos_overrides"

static const char source_name[] = "the context";

void context_define(Interpreter *vm, Value variables)
{
    const Value *names;
    int count = is_defined(variables) ? record_names(variables, &names) : 0;
    for (int i = 0; i < count; i++)
        vm_set(vm, names[i].string->text, record_get(variables, names[i].string->text));
}

Value context_variables(Interpreter *vm, Value outer)
{
    Value variables = is_defined(outer) ? array_value(vm, array_copy(vm, outer.array)) : struct_scalar(vm);
    const List *names = vm_names(vm, NAMES_LOCAL);
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i].string->text;
        if (!starts_with(name, "%scicos_") && strcmp(name, "ans") != 0 && strcmp(name, "scs_m") != 0)
            record_set(vm, variables, name, vm_get(vm, name));
    }
    return variables;
}

/* Copies a context's text, and puts an override back after each statement that may have changed it. */
typedef struct {
    const char *source;
    int copied;
    Text *text;
    Value overrides;
} Rewriter;

static void restore_after(Rewriter *rewriter, const Node *statement, const char *name)
{
    text_add_bytes(rewriter->text, rewriter->source + rewriter->copied, statement->end - rewriter->copied);
    rewriter->copied = statement->end;
    text_printf(rewriter->text, "; %s = %s.%s", name, OVERRIDES, name);
}

static void rewrite_statements(Rewriter *rewriter, const Node *node)
{
    check_depth(rewriter->text->vm);
    const Value *names;
    int count = record_names(rewriter->overrides, &names);
    if (node->kind == NODE_ASSIGN) {
        for (const Node *target = node->first->next; target; target = target->next) {
            const char *name = assigned_variable(target);
            if (name && record_position(rewriter->overrides, name) >= 0)
                restore_after(rewriter, node, name);
        }
    } else if (node->kind == NODE_EXPRESSION) {
        /* exec, load and clear can change any of them. */
        for (int i = 0; i < count; i++) {
            if (is_variable_name(names[i].string->text))
                restore_after(rewriter, node, names[i].string->text);
        }
    } else if (node->kind >= NODE_BLOCK && node->kind != NODE_FUNCTION) {
        for (const Node *child = node->first; child; child = child->next)
            rewrite_statements(rewriter, child);
    }
}

static bool is_function(Interpreter *vm, const char *name)
{
    return is_callable(vm_get(vm, name));
}

static const char *with_overrides(Interpreter *vm, const char *source, Value overrides)
{
    Source parsed = {.text = source, .name = source_name, .first_line = 1, .is_function = is_function};
    Rewriter rewriter = {source, 0, text_new(vm), overrides};
    rewrite_statements(&rewriter, parse_program(vm, &parsed));
    text_add(rewriter.text, source + rewriter.copied);
    return rewriter.text->bytes;
}

static void run_source(Interpreter *vm, void *source)
{
    vm_run(vm, source, source_name);
}

static void run_silently(Interpreter *vm, const char *source)
{
    int mode = vm->settings.mode;
    vm->settings.mode = -1;
    Outcome outcome = vm_protect(vm, run_source, (void *)source);
    vm->settings.mode = mode;
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
}

/* The overrides lie in a scope around the context's, where a `clear` in the context cannot reach them. */
typedef struct {
    Value context;
    Value overrides;
    Value variables;
} Overridden;

static void run_inner(Interpreter *vm, void *pointer)
{
    Overridden *run = pointer;
    context_define(vm, run->overrides);
    run_silently(vm, with_overrides(vm, context_source(vm, run->context), run->overrides));
    run->variables = context_variables(vm, UNDEFINED);
}

static void run_outer(Interpreter *vm, void *pointer)
{
    vm_set(vm, OVERRIDES, ((Overridden *)pointer)->overrides);
    vm_in_new_scope(vm, run_inner, pointer);
}

void context_run(Interpreter *vm, Value context, Value overrides)
{
    const Value *names;
    if (!is_defined(overrides) || record_names(overrides, &names) == 0) {
        const char *source = context_source(vm, context);
        if (!text_is_blank(source))
            run_silently(vm, source);
        return;
    }
    Overridden run = {context, overrides, UNDEFINED};
    vm_in_new_scope(vm, run_outer, &run);
    context_define(vm, run.variables);
    context_define(vm, overrides);
}
