/* Expressions, by precedence climbing. */
#include "interp/syntax/parser.h"

typedef enum {
    LEVEL_NONE,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_COMPARISON,
    LEVEL_RANGE,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_SIGN,
    LEVEL_POWER,
    LEVEL_OPERAND,
} Level;

static Node *parse_level(Parser *parser, Level lowest);

static Level operator_level(Operator operation)
{
    if (operation <= OPERATOR_SUBTRACT)
        return LEVEL_SUM;
    if (operation == OPERATOR_POWER || operation == OPERATOR_DOT_POWER)
        return LEVEL_POWER;
    if (operation < OPERATOR_EQUAL)
        return LEVEL_PRODUCT;
    if (operation < OPERATOR_AND)
        return LEVEL_COMPARISON;
    if (operation == OPERATOR_AND)
        return LEVEL_AND;
    return operation == OPERATOR_OR ? LEVEL_OR : LEVEL_NONE;
}

/* The level of the current token as a binary operator. In [a -b] the minus starts another element. */
static Level binary_level(const Parser *parser)
{
    const Token *token = &parser->lexer.token;
    switch (token->kind) {
    case TOKEN_SHORT_OR:
        return LEVEL_OR;
    case TOKEN_SHORT_AND:
        return LEVEL_AND;
    case TOKEN_COLON:
        return LEVEL_RANGE;
    case TOKEN_OPERATOR: {
        Level level = operator_level(token->operation);
        bool is_sign =
            level == LEVEL_SUM && parser->lexer.in_matrix && token->space_before && !token->space_after;
        return is_sign ? LEVEL_NONE : level;
    }
    default:
        return LEVEL_NONE;
    }
}

static Node *wrap(Parser *parser, NodeKind kind, Node *child)
{
    Node *node = node_new(parser, kind);
    node_add(node, child);
    return node;
}

/* The next token is read as the bracket is passed, so the lexer must learn of the change before. */
static bool open_bracket(Parser *parser, bool is_matrix)
{
    bool was_matrix = parser->lexer.in_matrix;
    parser->lexer.in_matrix = is_matrix;
    lexer_advance(&parser->lexer);
    return was_matrix;
}

static void close_bracket(Parser *parser, TokenKind closer, bool was_matrix, const char *expected)
{
    parser->lexer.in_matrix = was_matrix;
    expect_token(parser, closer, expected);
}

static void skip_newlines(Parser *parser)
{
    while (at_token(parser, TOKEN_NEWLINE))
        lexer_advance(&parser->lexer);
}

static Node *parse_argument(Parser *parser)
{
    if (at_token(parser, TOKEN_COMMA))
        return node_new(parser, NODE_SKIPPED);
    if (!at_token(parser, TOKEN_NAME) || next_token_kind(parser) != TOKEN_ASSIGN)
        return parse_expression(parser);

    Node *named = node_new(parser, NODE_NAMED);
    named->text = expect_name(parser, "a name");
    lexer_advance(&parser->lexer);
    node_add(named, parse_expression(parser));
    return named;
}

/* Adds what stands between the brackets to `parent`. A line may break after a comma. */
static void parse_arguments(Parser *parser, Node *parent, TokenKind closer)
{
    bool was_matrix = open_bracket(parser, false);
    while (!at_token(parser, closer)) {
        node_add(parent, parse_argument(parser));
        if (!take_token(parser, TOKEN_COMMA))
            break;
        skip_newlines(parser);
        if (at_token(parser, closer))
            node_add(parent, node_new(parser, NODE_SKIPPED));
    }
    close_bracket(parser, closer, was_matrix, closer == TOKEN_CLOSE_BRACE ? "',' or '}'" : "',' or ')'");
}

static Node *parse_matrix(Parser *parser, NodeKind kind, TokenKind closer)
{
    const char *expected = kind == NODE_CELL ? "an element or '}'" : "an element or ']'";
    Node *matrix = node_new(parser, kind);
    bool was_matrix = open_bracket(parser, true);
    Node *row = NULL;
    while (!at_token(parser, closer)) {
        if (take_token(parser, TOKEN_SEMICOLON) || take_token(parser, TOKEN_NEWLINE)) {
            row = NULL;
            continue;
        }
        if (row && take_token(parser, TOKEN_COMMA))
            continue;
        if (at_token(parser, TOKEN_END_OF_TEXT) || at_token(parser, TOKEN_COMMA))
            fail_expecting(parser, expected);
        if (!row) {
            row = node_new(parser, NODE_ROW);
            node_add(matrix, row);
        }
        node_add(row, parse_expression(parser));
        take_token(parser, TOKEN_COMMA);
    }
    close_bracket(parser, closer, was_matrix, expected);
    return matrix;
}

static Node *parse_parentheses(Parser *parser)
{
    Node *tuple = node_new(parser, NODE_TUPLE);
    bool was_matrix = open_bracket(parser, false);
    do {
        node_add(tuple, parse_expression(parser));
    } while (take_token(parser, TOKEN_COMMA));
    close_bracket(parser, TOKEN_CLOSE_PARENTHESIS, was_matrix, "')'");
    return tuple->count == 1 ? tuple->first : tuple;
}

static Node *parse_leaf(Parser *parser, NodeKind kind)
{
    Node *leaf = node_new(parser, kind);
    if (kind == NODE_NUMBER)
        leaf->number = token_number(&parser->lexer);
    else if (kind == NODE_STRING || kind == NODE_NAME)
        leaf->text = token_text(parser);
    lexer_advance(&parser->lexer);
    return leaf;
}

static Node *parse_primary(Parser *parser)
{
    switch (parser->lexer.token.kind) {
    case TOKEN_NUMBER:
        return parse_leaf(parser, NODE_NUMBER);
    case TOKEN_STRING:
        return parse_leaf(parser, NODE_STRING);
    case TOKEN_NAME:
    case TOKEN_RETURN: /* as in [a, b] = return(1, 2) */
        return parse_leaf(parser, NODE_NAME);
    case TOKEN_DOLLAR:
        return parse_leaf(parser, NODE_DOLLAR);
    case TOKEN_COLON:
        return parse_leaf(parser, NODE_COLON);
    case TOKEN_OPEN_PARENTHESIS:
        return parse_parentheses(parser);
    case TOKEN_OPEN_BRACKET:
        return parse_matrix(parser, NODE_MATRIX, TOKEN_CLOSE_BRACKET);
    case TOKEN_OPEN_BRACE:
        return parse_matrix(parser, NODE_CELL, TOKEN_CLOSE_BRACE);
    default:
        if (at_token(parser, TOKEN_END) && parser->index_depth > 0)
            return parse_leaf(parser, NODE_DOLLAR);
        fail_expecting(parser, "a value");
    }
}

static Node *parse_indexing(Parser *parser, Node *base, NodeKind kind, TokenKind closer)
{
    if (base->kind == NODE_NUMBER)
        fail_expecting(parser, "an operator such as * after the number");
    Node *node = wrap(parser, kind, base);
    parser->index_depth++;
    parse_arguments(parser, node, closer);
    parser->index_depth--;
    return node;
}

static Node *parse_postfix(Parser *parser)
{
    Node *node = parse_primary(parser);
    for (;;) {
        const Token *token = &parser->lexer.token;
        bool is_apart = token->space_before && parser->lexer.in_matrix;
        if (token->kind == TOKEN_OPEN_PARENTHESIS && !is_apart) {
            node = parse_indexing(parser, node, NODE_APPLY, TOKEN_CLOSE_PARENTHESIS);
        } else if (token->kind == TOKEN_OPEN_BRACE && !is_apart) {
            node = parse_indexing(parser, node, NODE_BRACES, TOKEN_CLOSE_BRACE);
        } else if (take_token(parser, TOKEN_DOT)) {
            node = wrap(parser, NODE_FIELD, node);
            node->text = expect_name(parser, "the name of a field");
        } else if (token->kind == TOKEN_TRANSPOSE) {
            node = wrap(parser, NODE_UNARY, node);
            node->operation = token->operation;
            lexer_advance(&parser->lexer);
        } else {
            return node;
        }
    }
}

/* A sign takes in a power, so -2^2 is -4. `~` takes its operand alone, so ~a == b is (~a) == b. */
static Node *parse_unary(Parser *parser)
{
    Operator operation = parser->lexer.token.operation;
    bool is_sign = operation == OPERATOR_ADD || operation == OPERATOR_SUBTRACT;
    if (!at_token(parser, TOKEN_OPERATOR) || !(is_sign || operation == OPERATOR_NOT))
        return parse_postfix(parser);

    lexer_advance(&parser->lexer);
    Node *operand = parse_level(parser, is_sign ? LEVEL_SIGN : LEVEL_OPERAND);
    if (operation == OPERATOR_ADD)
        return operand;
    if (is_sign && operand->kind == NODE_NUMBER) {
        operand->number = -operand->number;
        return operand;
    }
    Node *node = wrap(parser, NODE_UNARY, operand);
    node->operation = is_sign ? OPERATOR_NEGATE : OPERATOR_NOT;
    return node;
}

static Node *parse_range(Parser *parser, Node *start)
{
    Node *range = wrap(parser, NODE_RANGE, start);
    while (range->count < 3 && take_token(parser, TOKEN_COLON))
        node_add(range, parse_level(parser, LEVEL_SUM));
    return range;
}

static Node *parse_binary(Parser *parser, Node *left, Level level)
{
    NodeKind kind = NODE_BINARY;
    if (!at_token(parser, TOKEN_OPERATOR))
        kind = level == LEVEL_OR ? NODE_SHORT_OR : NODE_SHORT_AND;
    Node *node = wrap(parser, kind, left);
    node->operation = parser->lexer.token.operation;
    lexer_advance(&parser->lexer);
    node_add(node, parse_level(parser, level == LEVEL_POWER ? LEVEL_POWER : level + 1));
    return node;
}

static Node *parse_level(Parser *parser, Level lowest)
{
    check_depth(parser->lexer.vm);
    Node *node = parse_unary(parser);
    for (Level level; (level = binary_level(parser)) >= lowest;)
        node = level == LEVEL_RANGE ? parse_range(parser, node) : parse_binary(parser, node, level);
    return node;
}

Node *parse_expression(Parser *parser)
{
    return parse_level(parser, LEVEL_OR);
}

Node *parse_lone_expression(Interpreter *vm, Source *source)
{
    Parser parser = {0};
    lexer_start(&parser.lexer, vm, source);
    skip_newlines(&parser);
    Node *expression = parse_expression(&parser);
    take_token(&parser, TOKEN_SEMICOLON);
    skip_newlines(&parser);
    expect_token(&parser, TOKEN_END_OF_TEXT, "the end of the expression");
    return expression;
}
