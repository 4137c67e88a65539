/* What the two halves of the recursive-descent parser share: expression.c and statement.c. */
#ifndef INTERP_SYNTAX_PARSER_H
#define INTERP_SYNTAX_PARSER_H

#include "interp/syntax/lexer.h"

typedef struct {
    Lexer lexer;
    int index_depth; /* inside how many argument lists, where `end` means `$` */
    char *free_memory;
    size_t free_size;
} Parser;

static inline bool at_token(const Parser *parser, TokenKind kind)
{
    return parser->lexer.token.kind == kind;
}

/* Moves past the current token if it is of this kind. */
bool take_token(Parser *parser, TokenKind kind);
void expect_token(Parser *parser, TokenKind kind, const char *expected);
_Noreturn void fail_expecting(const Parser *parser, const char *expected);
TokenKind next_token_kind(const Parser *parser);

Node *node_new(Parser *parser, NodeKind kind);
void node_add(Node *parent, Node *child);

/* The current token's text, or a string token's content, in the tree's memory. */
const char *token_text(Parser *parser);

/* The text of the current token, which must be a name, and moves past it. */
const char *expect_name(Parser *parser, const char *expected);

Node *parse_expression(Parser *parser);

#endif
