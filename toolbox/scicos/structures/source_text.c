#include "toolbox/scicos/structures/source_text.h"

#include "interp/syntax/lexer.h"
#include "interp/value/text.h"
#include "routines/words.h"
#include "toolbox/scicos/structures/structures.h"

#include <ctype.h>
#include <string.h>

const char *context_source(Interpreter *vm, Value context)
{
    if (kind_of(context) != KIND_STRING && !is_empty_matrix(context))
        fail(vm, "A context must be strings, not %s.", describe(vm, context));
    Text *source = text_new(vm);
    text_add_lines(source, as_array(vm, context));
    return source->bytes;
}

const char *assigned_variable(const Node *target)
{
    while (target->kind != NODE_NAME && target->first)
        target = target->first;
    return target->kind == NODE_NAME ? target->text : NULL;
}

bool is_part_of_name(char character)
{
    return character == '%' || is_name_character(character);
}

bool is_variable_name(const char *text)
{
    const char *end = text;
    while (is_part_of_name(*end))
        end++;
    return end > text && !*end && !isdigit((unsigned char)*text);
}

bool is_c_identifier(const char *name)
{
    for (const char *letter = name; *letter; letter++)
        if (!isalnum((unsigned char)*letter) && *letter != '_')
            return false;
    return *name && !isdigit((unsigned char)*name);
}

bool text_mentions(const char *text, const char *name)
{
    return find_word(text, text, name, is_part_of_name) != NULL;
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

static bool block_mentions(Interpreter *vm, Value block, const void *name)
{
    Value inside = block_diagram(block);
    return value_mentions(vm, block_exprs(block), name) ||
           (is_defined(inside) && value_mentions(vm, diagram_parameter(inside, PARAMS_CONTEXT), name));
}

bool blocks_mention(Interpreter *vm, Value diagram, const char *name)
{
    return diagram_has_block(vm, diagram, block_mentions, name);
}

bool diagram_mentions(Interpreter *vm, Value diagram, const char *name)
{
    return value_mentions(vm, diagram_parameter(diagram, PARAMS_CONTEXT), name) ||
           blocks_mention(vm, diagram, name);
}

const char *spelling_hint(Interpreter *vm, Value diagram, const char *name)
{
    Value context = diagram_parameter(diagram, PARAMS_CONTEXT);
    size_t length = strlen(name);
    for (int i = 0; i < element_count(context); i++) {
        const char *line = text_at(context, i);
        for (const char *at = strcasestr(line, name); at; at = strcasestr(at + 1, name)) {
            const char *spelling = string_slice(vm, at, length).string->text;
            if (diagram_mentions(vm, diagram, spelling))
                return text_formatted(vm, " Did you mean %s?", spelling);
        }
    }
    return "";
}
