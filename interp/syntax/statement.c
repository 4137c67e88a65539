/* Statements and blocks. */
#include "interp/syntax/parser.h"

#include <stdio.h>
#include <string.h>

static Node *parse_block(Parser *parser);

static bool at_separator(const Parser *parser)
{
    return at_token(parser, TOKEN_NEWLINE) || at_token(parser, TOKEN_COMMA) ||
           at_token(parser, TOKEN_SEMICOLON);
}

static void skip_separators(Parser *parser)
{
    while (at_separator(parser))
        lexer_advance(&parser->lexer);
}

static bool at_block_end(const Parser *parser)
{
    return at_token(parser, TOKEN_END_OF_TEXT) || parser->lexer.token.kind >= TOKEN_ELSE;
}

/* Makes the node of the keyword at hand, and moves past the keyword. */
static Node *begin_keyword(Parser *parser, NodeKind kind)
{
    Node *node = node_new(parser, kind);
    lexer_advance(&parser->lexer);
    return node;
}

static void expect_end(Parser *parser, const Node *opener, const char *keyword)
{
    if (take_token(parser, TOKEN_END))
        return;
    char expected[80];
    snprintf(expected, sizeof expected, "'end' for the '%s' of line %d", keyword, opener->line);
    fail_expecting(parser, expected);
}

/* Adds an expression and the block that it heads. `then` and `do` are optional. */
static void parse_clause(Parser *parser, Node *parent)
{
    node_add(parent, parse_expression(parser));
    if (at_token(parser, TOKEN_ASSIGN))
        syntax_error(&parser->lexer, "a comparison is written ==, not =.");
    skip_separators(parser);
    if (!take_token(parser, TOKEN_THEN))
        take_token(parser, TOKEN_DO);
    node_add(parent, parse_block(parser));
}

static Node *parse_if(Parser *parser)
{
    Node *node = begin_keyword(parser, NODE_IF);
    do {
        parse_clause(parser, node);
    } while (take_token(parser, TOKEN_ELSEIF));
    if (take_token(parser, TOKEN_ELSE))
        node_add(node, parse_block(parser));
    expect_end(parser, node, "if");
    return node;
}

static Node *parse_select(Parser *parser)
{
    Node *node = begin_keyword(parser, NODE_SELECT);
    node_add(node, parse_expression(parser));
    skip_separators(parser);
    while (take_token(parser, TOKEN_CASE))
        parse_clause(parser, node);
    if (take_token(parser, TOKEN_ELSE))
        node_add(node, parse_block(parser));
    expect_end(parser, node, "select");
    return node;
}

static Node *parse_while(Parser *parser)
{
    Node *node = begin_keyword(parser, NODE_WHILE);
    parse_clause(parser, node);
    expect_end(parser, node, "while");
    return node;
}

static Node *parse_for(Parser *parser)
{
    Node *node = begin_keyword(parser, NODE_FOR);
    bool is_bracketed = take_token(parser, TOKEN_OPEN_PARENTHESIS);
    node->text = expect_name(parser, "the name of the loop's variable");
    expect_token(parser, TOKEN_ASSIGN, "'='");
    node_add(node, parse_expression(parser));
    if (is_bracketed)
        expect_token(parser, TOKEN_CLOSE_PARENTHESIS, "')'");
    skip_separators(parser);
    take_token(parser, TOKEN_DO);
    node_add(node, parse_block(parser));
    expect_end(parser, node, "for");
    return node;
}

static Node *parse_try(Parser *parser)
{
    Node *node = begin_keyword(parser, NODE_TRY);
    node_add(node, parse_block(parser));
    node_add(node, take_token(parser, TOKEN_CATCH) ? parse_block(parser) : node_new(parser, NODE_BLOCK));
    expect_end(parser, node, "try");
    return node;
}

static void add_name(Parser *parser, Node *row)
{
    Node *name = node_new(parser, NODE_NAME);
    name->text = expect_name(parser, "a name");
    node_add(row, name);
}

static void parse_names(Parser *parser, Node *row, TokenKind closer)
{
    while (!take_token(parser, closer)) {
        add_name(parser, row);
        if (take_token(parser, TOKEN_COMMA))
            take_token(parser, TOKEN_NEWLINE);
    }
}

static int offset_of(const Parser *parser, const char *place)
{
    return (int)(place - parser->lexer.source->text);
}

static Node *parse_body(Parser *parser)
{
    int start = offset_of(parser, parser->lexer.previous_end);
    Node *body = parse_block(parser);
    body->start = start;
    body->end = offset_of(parser, parser->lexer.token.start);
    return body;
}

/* In the oldest scripts a function ends where its file does. */
static Node *parse_function(Parser *parser)
{
    Node *node = begin_keyword(parser, NODE_FUNCTION);
    Node *outputs = node_new(parser, NODE_ROW);
    Node *inputs = node_new(parser, NODE_ROW);
    if (take_token(parser, TOKEN_OPEN_BRACKET)) {
        parse_names(parser, outputs, TOKEN_CLOSE_BRACKET);
        expect_token(parser, TOKEN_ASSIGN, "'=' after the results");
    } else if (next_token_kind(parser) == TOKEN_ASSIGN) {
        add_name(parser, outputs);
        lexer_advance(&parser->lexer);
    }
    node->text = expect_name(parser, "the name of the function");
    if (take_token(parser, TOKEN_OPEN_PARENTHESIS))
        parse_names(parser, inputs, TOKEN_CLOSE_PARENTHESIS);

    node_add(node, outputs);
    node_add(node, inputs);
    node_add(node, parse_body(parser));
    if (at_token(parser, TOKEN_END_OF_TEXT))
        parser->lexer.source->ended_early = true;
    else if (!take_token(parser, TOKEN_ENDFUNCTION))
        expect_end(parser, node, "function");
    return node;
}

/* Whether the name at hand starts a command, such as `format e` or `cd ../data`. */
static bool at_command(Parser *parser)
{
    const Lexer *lexer = &parser->lexer;
    if (!at_token(parser, TOKEN_NAME) || !lexer->token.space_after)
        return false;
    const char *next = lexer->cursor + strspn(lexer->cursor, " \t");
    if (*next & 0x80)
        return next_token_kind(parser) == TOKEN_NAME;
    if (is_name_character(*next) || *next == '"' || *next == '%')
        return !starts_with_keyword(next) || strcmp(token_text(parser), "help") == 0;

    bool may_be_word = *next && strchr("'-+./\\~*", *next) && next[1] != ' ' && next[1] != '=';
    return may_be_word && !starts_comment(next) && lexer->source->is_function &&
           lexer->source->is_function(lexer->vm, token_text(parser));
}

static Node *parse_command(Parser *parser)
{
    Node *call = node_new(parser, NODE_APPLY);
    NodeKind kind = NODE_NAME;
    do {
        Node *word = node_new(parser, kind);
        word->text = token_text(parser);
        node_add(call, word);
        kind = NODE_STRING;
    } while (lexer_command_word(&parser->lexer));
    lexer_advance(&parser->lexer);
    return call;
}

static void check_target(const Parser *parser, const Node *target)
{
    while (target->kind == NODE_APPLY || target->kind == NODE_BRACES || target->kind == NODE_FIELD)
        target = target->first;
    if (target->kind != NODE_NAME)
        syntax_error(&parser->lexer, "only a variable, or a part of one, can stand before '='.");
}

static Node *parse_assignment(Parser *parser, Node *targets)
{
    Node *node = node_new(parser, NODE_ASSIGN);
    node->line = targets->line;
    Node *first = targets->kind == NODE_MATRIX && targets->count == 1 ? targets->first->first : targets;
    for (const Node *target = first; target; target = target->next)
        check_target(parser, target);
    lexer_advance(&parser->lexer);

    node_add(node, parse_expression(parser));
    for (Node *target = first; target; target = target->next)
        node_add(node, target);
    return node;
}

/* In `gca().grid = g`, the call `gca()`. NULL for any other kind of target. */
static Node *call_in_target(Node *target)
{
    for (; target->kind == NODE_FIELD || target->kind == NODE_APPLY; target = target->first) {
        Node *base = target->first;
        if (target->kind == NODE_FIELD && base->kind == NODE_APPLY && base->count == 1 &&
            base->first->kind == NODE_NAME)
            return base;
    }
    return NULL;
}

/* `gca().grid = g` becomes `%called = gca(); %called.grid = g`, since a handle is a reference. */
static Node *assign_through_call(Parser *parser, Node *assignment, Node *call)
{
    Node *fetch = node_new(parser, NODE_ASSIGN);
    Node *value = node_new(parser, NODE_APPLY);
    Node *name = node_new(parser, NODE_NAME);
    node_add(value, call->first);
    name->text = "%called";
    node_add(fetch, value);
    node_add(fetch, name);
    *call = *name;

    Node *block = node_new(parser, NODE_BLOCK);
    block->line = fetch->line = assignment->line;
    node_add(block, fetch);
    node_add(block, assignment);
    return block;
}

static Node *parse_simple(Parser *parser)
{
    Node *node = node_new(parser, NODE_EXPRESSION);
    Node *expression = at_command(parser) ? parse_command(parser) : parse_expression(parser);
    if (at_token(parser, TOKEN_ASSIGN))
        node = parse_assignment(parser, expression);
    else
        node_add(node, expression);
    if (!at_separator(parser) && !at_block_end(parser))
        fail_expecting(parser, "an operator or the end of the statement");
    Node *call = node->kind == NODE_ASSIGN && node->count == 2 ? call_in_target(node->last) : NULL;
    return call ? assign_through_call(parser, node, call) : node;
}

/* A value after `return` is an error only when it is reached, as in Scilab. */
static Node *parse_return(Parser *parser)
{
    Node *node = begin_keyword(parser, NODE_RETURN);
    if (at_token(parser, TOKEN_OPEN_PARENTHESIS) && next_token_kind(parser) == TOKEN_CLOSE_PARENTHESIS) {
        lexer_advance(&parser->lexer);
        lexer_advance(&parser->lexer);
    } else if (!at_separator(parser) && !at_block_end(parser)) {
        node_add(node, parse_expression(parser));
    }
    return node;
}

static Node *parse_statement(Parser *parser)
{
    switch (parser->lexer.token.kind) {
    case TOKEN_IF:
        return parse_if(parser);
    case TOKEN_SELECT:
        return parse_select(parser);
    case TOKEN_WHILE:
        return parse_while(parser);
    case TOKEN_FOR:
        return parse_for(parser);
    case TOKEN_TRY:
        return parse_try(parser);
    case TOKEN_FUNCTION:
        return parse_function(parser);
    case TOKEN_BREAK:
        return begin_keyword(parser, NODE_BREAK);
    case TOKEN_CONTINUE:
        return begin_keyword(parser, NODE_CONTINUE);
    case TOKEN_RETURN:
        return parse_return(parser);
    default:
        return parse_simple(parser);
    }
}

static Node *parse_block(Parser *parser)
{
    const Lexer *lexer = &parser->lexer;
    check_depth(lexer->vm);
    Node *block = node_new(parser, NODE_BLOCK);
    for (skip_separators(parser); !at_block_end(parser); skip_separators(parser)) {
        const char *start = lexer->token.start;
        Node *statement = parse_statement(parser);
        statement->start = offset_of(parser, start);
        statement->end = offset_of(parser, lexer->previous_end);
        statement->is_shown = !at_token(parser, TOKEN_SEMICOLON);
        node_add(block, statement);
    }
    return block;
}

Node *parse_program(Interpreter *vm, Source *source)
{
    Parser parser = {0};
    lexer_start(&parser.lexer, vm, source);
    Node *block = parse_block(&parser);
    if (!at_token(&parser, TOKEN_END_OF_TEXT)) {
        const Token *token = &parser.lexer.token;
        syntax_error(&parser.lexer, "this '%.*s' belongs to nothing that is open.", token->length,
                     token->start);
    }
    return block;
}
