#include "interp/syntax/parser.h"

#include <string.h>

static void *allocate(Parser *parser, size_t size)
{
    enum { CHUNK = 2048 };
    size = (size + 7) & ~(size_t)7;
    if (size > parser->free_size) {
        parser->free_size = size > CHUNK ? size : CHUNK;
        parser->free_memory = scratch(parser->lexer.vm, parser->free_size, 1);
    }
    void *memory = parser->free_memory;
    parser->free_memory += size;
    parser->free_size -= size;
    return memory;
}

Node *node_new(Parser *parser, NodeKind kind)
{
    Node *node = allocate(parser, sizeof *node);
    node->kind = kind;
    node->line = parser->lexer.token.line;
    return node;
}

void node_add(Node *parent, Node *child)
{
    if (parent->last)
        parent->last->next = child;
    else
        parent->first = child;
    parent->last = child;
    parent->count++;
}

const char *token_text(Parser *parser)
{
    const Token *token = &parser->lexer.token;
    char *text = allocate(parser, token->length + 1);
    if (token->kind == TOKEN_STRING)
        token_string(token, text);
    else
        memcpy(text, token->start, token->length);
    return text;
}

bool take_token(Parser *parser, TokenKind kind)
{
    if (!at_token(parser, kind))
        return false;
    lexer_advance(&parser->lexer);
    return true;
}

_Noreturn void fail_expecting(const Parser *parser, const char *expected)
{
    const Token *token = &parser->lexer.token;
    if (token->kind == TOKEN_END_OF_TEXT || token->kind == TOKEN_NEWLINE) {
        const char *what = token->kind == TOKEN_NEWLINE ? "line" : "text";
        syntax_error(&parser->lexer, "expected %s before the end of the %s.", expected, what);
    }
    int shown = token->length < 40 ? token->length : 40;
    syntax_error(&parser->lexer, "expected %s, not '%.*s'.", expected, shown, token->start);
}

void expect_token(Parser *parser, TokenKind kind, const char *expected)
{
    if (!take_token(parser, kind))
        fail_expecting(parser, expected);
}

const char *expect_name(Parser *parser, const char *expected)
{
    const char *name = token_text(parser);
    expect_token(parser, TOKEN_NAME, expected);
    return name;
}

TokenKind next_token_kind(const Parser *parser)
{
    Lexer ahead = parser->lexer;
    lexer_advance(&ahead);
    return ahead.token.kind;
}
