/* C's expressions. Indexing and -> become sums and dereferences, so that fewer kinds are left. */
#include "toolbox/scicos/codegen/source/parser.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static Syntax *read_unary(SourceParser *parser);

static const Expression *number_of(Arena *arena, const char *token)
{
    char *suffix;
    uint64_t whole = strtoull(token, &suffix, 0);
    if (*suffix && !strchr("uUlL", *suffix))
        return code_real(arena, strtod(token, NULL));
    bool is_unsigned = strpbrk(suffix, "uU");
    if (strpbrk(suffix, "lL") || whole > (is_unsigned ? UINT32_MAX : INT32_MAX))
        return code_whole(arena, is_unsigned ? C_ULONG : C_LONG, (int64_t)whole);
    return code_whole(arena, is_unsigned ? C_UINT : C_INT, (int64_t)whole);
}

static const Expression *read_strings(SourceParser *parser)
{
    const char *text = *parser->token++;
    while (**parser->token == '"')
        text = arena_printf(parser->arena, "%.*s%s", (int)strlen(text) - 1, text, *parser->token++ + 1);
    return code_word(parser->arena, C_TEXT, text);
}

static Syntax *read_primary(SourceParser *parser)
{
    const char *token = *parser->token;
    if (source_accept(parser, "(")) {
        Syntax *inner = source_expression(parser);
        source_expect(parser, ")");
        return inner;
    }
    if (*token != '"' && !isdigit((unsigned char)token[*token == '.']))
        return syntax_new(parser, SYNTAX_NAME, source_name(parser), NULL, NULL);
    Syntax *constant = syntax_new(parser, SYNTAX_CONSTANT, NULL, NULL, NULL);
    constant->constant = *token == '"' ? read_strings(parser) : number_of(parser->arena, *parser->token++);
    return constant;
}

static Syntax *read_call(SourceParser *parser, Syntax *function)
{
    Syntax *call = syntax_new(parser, SYNTAX_CALL, NULL, function, NULL);
    while (!source_accept(parser, ")")) {
        PUSH(parser->arena, &call->parts, source_assignment(parser));
        source_accept(parser, ",");
    }
    return call;
}

/* NULL when neither ++ nor -- comes next. */
static const char *read_increment(SourceParser *parser)
{
    return source_accept(parser, "++") ? "+" : source_accept(parser, "--") ? "-" : NULL;
}

static Syntax *read_suffixes(SourceParser *parser, Syntax *value)
{
    for (const char *symbol;;) {
        if (source_accept(parser, "(")) {
            value = read_call(parser, value);
        } else if (source_accept(parser, "[")) {
            Syntax *address = syntax_new(parser, SYNTAX_BINARY, "+", value, source_expression(parser));
            value = syntax_new(parser, SYNTAX_DEREFERENCE, NULL, address, NULL);
            source_expect(parser, "]");
        } else if (source_sees(parser, ".") || source_sees(parser, "->")) {
            if (**parser->token++ == '-')
                value = syntax_new(parser, SYNTAX_DEREFERENCE, NULL, value, NULL);
            value = syntax_new(parser, SYNTAX_MEMBER, source_name(parser), value, NULL);
        } else if ((symbol = read_increment(parser))) {
            value = syntax_new(parser, SYNTAX_POSTFIX, symbol, value, syntax_whole(parser, 1));
        } else {
            return value;
        }
    }
}

/* NULL when no type in parentheses comes next. */
static const CType *read_type_name(SourceParser *parser)
{
    if (!source_accept(parser, "("))
        return NULL;
    const CType *type = source_base_type(parser);
    if (!type) {
        parser->token--;
        return NULL;
    }
    type = source_declarator(parser, type)->type;
    source_expect(parser, ")");
    return type;
}

static Syntax *read_typed(SourceParser *parser, const CType *type)
{
    bool is_literal = source_sees(parser, "{");
    Syntax *syntax = is_literal
                         ? syntax_new(parser, SYNTAX_LITERAL, "value", source_initialiser(parser), NULL)
                         : syntax_new(parser, SYNTAX_CAST, NULL, read_unary(parser), NULL);
    syntax->type = type;
    return is_literal ? read_suffixes(parser, syntax) : syntax;
}

static Syntax *read_unary(SourceParser *parser)
{
    const char *symbol = read_increment(parser), *token = *parser->token;
    if (symbol)
        return syntax_new(parser, SYNTAX_ASSIGNMENT, symbol, read_unary(parser), syntax_whole(parser, 1));
    if (*token && !token[1] && strchr("*&+-!~", *token)) {
        parser->token++;
        SyntaxKind kind = *token == '*' ? SYNTAX_DEREFERENCE : *token == '&' ? SYNTAX_ADDRESS : SYNTAX_UNARY;
        return syntax_new(parser, kind, token, read_unary(parser), NULL);
    }
    bool is_size = source_accept(parser, "sizeof");
    const CType *type = read_type_name(parser);
    if (!is_size)
        return type ? read_typed(parser, type) : read_suffixes(parser, read_primary(parser));
    Syntax *size = syntax_new(parser, SYNTAX_SIZE, NULL, type ? NULL : read_unary(parser), NULL);
    size->type = type;
    return size;
}

static Syntax *read_binary(SourceParser *parser, Precedence lowest)
{
    Syntax *left = read_unary(parser);
    for (Precedence level; (level = operator_precedence(*parser->token)) >= lowest;) {
        const char *symbol = *parser->token++;
        left = syntax_new(parser, SYNTAX_BINARY, symbol, left, read_binary(parser, level + 1));
    }
    return left;
}

Syntax *source_assignment(SourceParser *parser)
{
    Syntax *left = read_binary(parser, PRECEDENCE_OR);
    if (source_accept(parser, "?")) {
        Syntax *choice = syntax_new(parser, SYNTAX_CONDITIONAL, NULL, left, source_expression(parser));
        source_expect(parser, ":");
        PUSH(parser->arena, &choice->parts, source_assignment(parser));
        return choice;
    }
    int length = (int)strlen(*parser->token);
    if (length == 0 || (*parser->token)[length - 1] != '=')
        return left;
    const char *symbol = length > 1 ? arena_printf(parser->arena, "%.*s", length - 1, *parser->token) : NULL;
    parser->token++;
    return syntax_new(parser, SYNTAX_ASSIGNMENT, symbol, left, source_assignment(parser));
}

Syntax *source_expression(SourceParser *parser)
{
    Syntax *left = source_assignment(parser);
    while (source_accept(parser, ","))
        left = syntax_new(parser, SYNTAX_COMMA, NULL, left, source_assignment(parser));
    return left;
}

static Syntax *read_item(SourceParser *parser)
{
    const char *field = source_accept(parser, ".") ? source_name(parser) : NULL;
    Syntax *index = !field && source_accept(parser, "[") ? source_assignment(parser) : NULL;
    if (!field && !index)
        return source_initialiser(parser);
    source_accept(parser, "]");
    source_expect(parser, "=");
    return syntax_new(parser, SYNTAX_DESIGNATION, field, source_initialiser(parser), index);
}

Syntax *source_initialiser(SourceParser *parser)
{
    if (!source_accept(parser, "{"))
        return source_assignment(parser);
    Syntax *list = syntax_new(parser, SYNTAX_LIST, NULL, NULL, NULL);
    while (!source_accept(parser, "}")) {
        PUSH(parser->arena, &list->parts, read_item(parser));
        source_accept(parser, ",");
    }
    return list;
}
