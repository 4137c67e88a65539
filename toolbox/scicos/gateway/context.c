/* Running a context, and the variables that go into it and come out. */
#include "interp/syntax/tree.h"
#include "interp/vm/builtin.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/structures/structures.h"

#include <ctype.h>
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
    Shape shape = matrix_shape(1, 1);
    Array *copy = is_defined(outer) ? array_copy(vm, outer.array) : struct_new(vm, &shape);
    Value variables = array_value(vm, copy);
    const List *names = vm_names(vm, NAMES_LOCAL);
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i].string->text;
        if (strncmp(name, "%scicos_", strlen("%scicos_")) != 0 && strcmp(name, "ans") != 0 &&
            strcmp(name, "scs_m") != 0)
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

static bool is_name_character(char character)
{
    return isalnum((unsigned char)character) || (character && strchr("_%#!$?", character));
}

static bool is_name(const char *text)
{
    const char *end = text;
    while (is_name_character(*end))
        end++;
    return end > text && !*end && !isdigit((unsigned char)*text);
}

const char *assigned_variable(const Node *target)
{
    while (target->kind != NODE_NAME && target->first)
        target = target->first;
    return target->kind == NODE_NAME ? target->text : NULL;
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
            if (is_name(names[i].string->text))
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

const char *context_source(Interpreter *vm, Value context)
{
    if (kind_of(context) != KIND_STRING && !is_empty_matrix(context))
        fail(vm, "A context must be strings, not %s.", describe(vm, context));
    Text *source = text_new(vm);
    for (int i = 0; i < element_count(context); i++)
        text_printf(source, "%s\n", text_at(context, i));
    return source->bytes;
}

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
        if (source[strspn(source, " \t\n")])
            run_silently(vm, source);
        return;
    }
    Overridden run = {context, overrides, UNDEFINED};
    vm_in_new_scope(vm, run_outer, &run);
    context_define(vm, run.variables);
    context_define(vm, overrides);
}

bool text_mentions(const char *text, const char *name)
{
    for (const char *at = strstr(text, name); at && *name; at = strstr(at + 1, name)) {
        if ((at == text || !is_name_character(at[-1])) && !is_name_character(at[strlen(name)]))
            return true;
    }
    return false;
}

static bool value_mentions(Interpreter *vm, Value value, const char *name)
{
    check_depth(vm);
    for (int i = 0; is_list(value) && i < value.list->count; i++) {
        if (value_mentions(vm, field_at(value, i), name))
            return true;
    }
    for (int i = 0; kind_of(value) == KIND_STRING && i < element_count(value); i++) {
        if (text_mentions(text_at(value, i), name))
            return true;
    }
    return false;
}

bool diagram_mentions(Interpreter *vm, Value diagram, const char *name)
{
    if (value_mentions(vm, field_at(field_at(diagram, DIAGRAM_PROPS), PARAMS_CONTEXT), name))
        return true;
    const List *objects = field_at(diagram, DIAGRAM_OBJS).list;
    for (int i = 0; i < objects->count; i++) {
        Value block = objects->items[i];
        if (structure_of(block) != STRUCTURE_BLOCK)
            continue;
        if (value_mentions(vm, block_exprs(block), name) ||
            (is_defined(block_diagram(block)) && diagram_mentions(vm, block_diagram(block), name)))
            return true;
    }
    return false;
}
