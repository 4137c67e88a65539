/* The statements of a .cosf file. */
#include "interp/value/list.h"
#include "toolbox/scicos/formats/cosf.h"

#include <ctype.h>
#include <string.h>

enum { MOST_TOKENS = 6000000, MOST_VARIABLES = 300 };

static bool is_word_character(unsigned char character)
{
    return isalnum(character) || character == '_' || character == '.' || character >= 0x80;
}

/* The syntax tree takes many times the room of its text, so it is weighed before it is built. */
static void check_token_count(Interpreter *vm, const char *text)
{
    size_t count = 0;
    for (const char *at = text; *at; at++) {
        bool continues_word = at > text && is_word_character(at[-1]) && is_word_character(*at) && *at != '.';
        count += !continues_word && !strchr(" \t\n\"=)]", *at);
    }
    if (count > MOST_TOKENS)
        fail(vm, "it holds more than %d words and signs, which is the limit.", MOST_TOKENS);
}

static Value *variable_place(DataScope *scope, const Node *name)
{
    Variables *variables = &scope->variables;
    for (int i = 0; i < variables->names->count; i++) {
        if (string_is(variables->names->items[i], name->text))
            return &variables->values->items[i];
    }
    if (variables->names->count == MOST_VARIABLES)
        fail(scope->vm, "line %d: it defines more than %d variables, which is the limit.", name->line,
             MOST_VARIABLES);
    variables_add(scope->vm, variables, name->text, empty_matrix(scope->vm));
    return &variables->values->items[variables->values->count - 1];
}

static bool has_constant_index(const Node *target)
{
    if (target->kind != NODE_APPLY || target->count != 2)
        return target->kind == NODE_FIELD;
    return target->last->kind == NODE_NUMBER || target->last->kind == NODE_STRING;
}

/* The place that `target` names, with every list on the way to it unshared. */
static Value *place_of(DataScope *scope, const Node *target)
{
    check_depth(scope->vm);
    if (target->kind == NODE_NAME)
        return variable_place(scope, target);
    if (!has_constant_index(target))
        data_refuse(scope, target, "it computes where to put a value");
    Value *place = place_of(scope, target->first);
    int position = data_position(scope, *place, target);
    if (position == 0 && is_typed_list(*place))
        data_refuse(scope, target, "it changes the type of a list");
    if (place->object->references > 1)
        data_spend(scope, target, place->list->count);
    make_unshared(scope->vm, place);
    if (position >= place->list->count) {
        data_spend(scope, target, position + 1 - place->list->count);
        list_resize(scope->vm, place->list, position + 1);
    }
    return &place->list->items[position];
}

/* Such as the `if ~exists("scicos_diagram") then loadXcosLibs(); end` that Scilab 5 starts with. */
static bool is_housekeeping(const Node *statement)
{
    static const char *const names[] = {"clear",          "loadXcosLibs", "loadScicos",
                                        "loadScicosLibs", "mode",         NULL};
    if (statement->kind == NODE_IF && statement->count == 2 && statement->last->count > 0) {
        for (const Node *inner = statement->last->first; inner; inner = inner->next) {
            if (inner->kind == NODE_IF || !is_housekeeping(inner))
                return false;
        }
        return true;
    }
    if (statement->kind != NODE_EXPRESSION)
        return false;
    const Node *name = statement->first->kind == NODE_APPLY ? statement->first->first : statement->first;
    for (int i = 0; name->kind == NODE_NAME && names[i]; i++) {
        if (strcmp(name->text, names[i]) == 0)
            return true;
    }
    return false;
}

Variables cosf_read(Interpreter *vm, const char *text)
{
    check_token_count(vm, text);
    const Node *program = parse_program(vm, &(Source){.text = text, .name = "the text", .first_line = 1});
    DataScope scope = {vm, variables_new(vm), 0};
    for (const Node *statement = program->first; statement; statement = statement->next) {
        if (is_housekeeping(statement))
            continue;
        if (statement->kind != NODE_ASSIGN || statement->count != 2)
            data_refuse(&scope, statement, "this statement is code");
        size_t mark = temporaries_mark(vm);
        Value value = data_evaluate(&scope, statement->first);
        store(vm, place_of(&scope, statement->last), value);
        temporaries_drop(vm, mark);
    }
    return scope.variables;
}
