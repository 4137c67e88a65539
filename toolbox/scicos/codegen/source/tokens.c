/* Tokens, and the steps that every part of the reader takes. */
#include "routines/prefix.h"
#include "toolbox/scicos/codegen/source/parser.h"

#include <ctype.h>
#include <string.h>

static int quoted_length(const char *text)
{
    int length = 1;
    while (text[length] && text[length] != *text)
        length += text[length] == '\\' ? 2 : 1;
    return length + 1;
}

static bool is_exponent_sign(const char *letter)
{
    return (*letter == '+' || *letter == '-') && strchr("eEpP", letter[-1]);
}

static int number_length(const char *text)
{
    int length = 1;
    while (is_name_letter(text[length]) || text[length] == '.' || is_exponent_sign(text + length))
        length++;
    return length;
}

static int symbol_length(const char *text)
{
    static const char *const symbols[] = {"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                          "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                          "*=",  "/=",  "%=",  "&=", "|=", "^="};
    for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++)
        if (*text == *symbols[i] && starts_with(text, symbols[i]))
            return (int)strlen(symbols[i]);
    return 1;
}

static int token_length(const char *text)
{
    if (*text == '"' || *text == '\'')
        return quoted_length(text);
    if (isdigit((unsigned char)text[*text == '.']))
        return number_length(text);
    int length = 0;
    while (is_name_letter(text[length]))
        length++;
    return length > 0 ? length : symbol_length(text);
}

const char **source_tokens(Arena *arena, const char *text)
{
    VECTOR(const char *) tokens = {0};
    static const char blanks[] = " \t\n";
    for (text += strspn(text, blanks); *text; text += strspn(text, blanks)) {
        int length = token_length(text);
        PUSH(arena, &tokens, memcpy(ALLOCATE(arena, char, length + 1), text, length));
        text += length;
    }
    PUSH(arena, &tokens, "");
    return tokens.items;
}

bool source_sees(const SourceParser *parser, const char *token)
{
    return is_same_word(*parser->token, token);
}

bool source_accept(SourceParser *parser, const char *token)
{
    bool is_there = source_sees(parser, token);
    parser->token += is_there;
    return is_there;
}

void source_expect(SourceParser *parser, const char *token)
{
    if (!source_accept(parser, token))
        longjmp(parser->give_up, 1);
}

const char *source_name(SourceParser *parser)
{
    if (!is_name_letter(**parser->token))
        longjmp(parser->give_up, 1);
    return *parser->token++;
}

void source_skip(SourceParser *parser)
{
    int depth = 0;
    for (bool is_first = true; **parser->token && (is_first || depth > 0); is_first = false) {
        char letter = **parser->token++;
        depth += (strchr("([{", letter) != NULL) - (strchr(")]}", letter) != NULL);
    }
}

Syntax *syntax_new(SourceParser *parser, SyntaxKind kind, const char *name, Syntax *first, Syntax *second)
{
    Syntax *syntax = ALLOCATE(parser->arena, Syntax, 1);
    *syntax = (Syntax){.kind = kind, .name = name};
    if (first)
        PUSH(parser->arena, &syntax->parts, first);
    if (second)
        PUSH(parser->arena, &syntax->parts, second);
    return syntax;
}

Syntax *syntax_whole(SourceParser *parser, int value)
{
    Syntax *syntax = syntax_new(parser, SYNTAX_CONSTANT, NULL, NULL, NULL);
    syntax->constant = code_whole(parser->arena, C_INT, value);
    return syntax;
}
