/* C's statements. `while` and `for` become one kind of loop. */
#include "toolbox/scicos/codegen/source/parser.h"

static Syntax *read_condition(SourceParser *parser)
{
    source_expect(parser, "(");
    Syntax *condition = source_expression(parser);
    source_expect(parser, ")");
    return condition;
}

/* An expression, or NULL, and the token that ends it. */
static Syntax *read_optional(SourceParser *parser, const char *end)
{
    Syntax *expression = source_sees(parser, end) ? NULL : source_expression(parser);
    source_expect(parser, end);
    return expression;
}

static Syntax *with_parts(SourceParser *parser, SyntaxKind kind, Syntax *const *parts, int count)
{
    Syntax *syntax = syntax_new(parser, kind, NULL, NULL, NULL);
    for (int i = 0; i < count; i++)
        PUSH(parser->arena, &syntax->parts, parts[i]);
    return syntax;
}

static Syntax *read_block(SourceParser *parser)
{
    Syntax *block = syntax_new(parser, SYNTAX_BLOCK, NULL, NULL, NULL);
    while (!source_accept(parser, "}"))
        PUSH(parser->arena, &block->parts, source_statement(parser));
    return block;
}

static Syntax *read_test(SourceParser *parser, SyntaxKind kind)
{
    Syntax *parts[3] = {read_condition(parser)};
    parts[1] = source_statement(parser);
    if (kind == SYNTAX_IF && source_accept(parser, "else"))
        parts[2] = source_statement(parser);
    return with_parts(parser, kind, parts, 3);
}

static Syntax *read_loop(SourceParser *parser)
{
    enum { START, CONDITION, STEP, BODY, PART_COUNT };
    Syntax *parts[PART_COUNT] = {0};
    if (source_accept(parser, "do")) {
        parts[BODY] = source_statement(parser);
        source_expect(parser, "while");
        parts[CONDITION] = read_optional(parser, ";");
        return with_parts(parser, SYNTAX_DO, parts, PART_COUNT);
    }
    if (source_accept(parser, "while")) {
        parts[CONDITION] = read_condition(parser);
    } else {
        source_expect(parser, "for");
        source_expect(parser, "(");
        parts[START] = source_statement(parser);
        parts[CONDITION] = read_optional(parser, ";");
        parts[STEP] = read_optional(parser, ")");
    }
    parts[BODY] = source_statement(parser);
    return with_parts(parser, SYNTAX_LOOP, parts, PART_COUNT);
}

Syntax *source_statement(SourceParser *parser)
{
    static const struct {
        const char *word, *end;
        SyntaxKind kind;
    } jumps[] = {{"return", ";", SYNTAX_RETURN},
                 {"break", ";", SYNTAX_BREAK},
                 {"continue", ";", SYNTAX_CONTINUE},
                 {"case", ":", SYNTAX_CASE},
                 {"default", ":", SYNTAX_CASE}};
    for (size_t i = 0; i < sizeof jumps / sizeof *jumps; i++)
        if (source_accept(parser, jumps[i].word))
            return syntax_new(parser, jumps[i].kind, NULL, read_optional(parser, jumps[i].end), NULL);
    if (source_accept(parser, "{"))
        return read_block(parser);
    if (source_accept(parser, "if"))
        return read_test(parser, SYNTAX_IF);
    if (source_accept(parser, "switch"))
        return read_test(parser, SYNTAX_SWITCH);
    if (source_sees(parser, "for") || source_sees(parser, "while") || source_sees(parser, "do"))
        return read_loop(parser);
    const CType *base = source_base_type(parser);
    return base ? source_declarations(parser, base) : read_optional(parser, ";");
}
