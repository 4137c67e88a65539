/* Tokens, read one at a time.
 *
 * The language cannot be cut into tokens without context: a quote transposes or opens a string, and inside
 * square brackets a space separates elements. So the lexer is told which bracket it is in, and records
 * whether a space comes before and after each token. A Lexer is a plain value: to look ahead, copy it. */
#ifndef INTERP_SYNTAX_LEXER_H
#define INTERP_SYNTAX_LEXER_H

#include "interp/syntax/tree.h"

typedef enum {
    TOKEN_END_OF_TEXT,
    TOKEN_NEWLINE,
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_OPERATOR, /* binary, or ~ */
    TOKEN_SHORT_AND,
    TOKEN_SHORT_OR,
    TOKEN_ASSIGN,
    TOKEN_COLON,
    TOKEN_DOT,
    TOKEN_OPEN_PARENTHESIS,
    TOKEN_OPEN_BRACKET,
    TOKEN_OPEN_BRACE,

    /* These can end an operand. */
    TOKEN_CLOSE_PARENTHESIS,
    TOKEN_CLOSE_BRACKET,
    TOKEN_CLOSE_BRACE,
    TOKEN_TRANSPOSE,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_DOLLAR,
    TOKEN_NAME,

    /* Keywords. */
    TOKEN_IF,
    TOKEN_SELECT,
    TOKEN_FOR,
    TOKEN_WHILE,
    TOKEN_TRY,
    TOKEN_FUNCTION,
    TOKEN_BREAK,
    TOKEN_CONTINUE,
    TOKEN_RETURN,
    TOKEN_THEN,
    TOKEN_DO,

    /* Keywords that end a block. */
    TOKEN_ELSE,
    TOKEN_ELSEIF,
    TOKEN_CASE,
    TOKEN_CATCH,
    TOKEN_END,
    TOKEN_ENDFUNCTION,
} TokenKind;

typedef struct {
    TokenKind kind;
    Operator operation;
    const char *start;
    int length;
    int line;
    bool space_before;
    bool space_after;
} Token;

typedef struct {
    Interpreter *vm;
    Source *source;
    const char *cursor;
    int line;
    bool in_matrix; /* the innermost bracket is that of a matrix or a cell; the parser sets it */
    Token token;
    const char *previous_end;
} Lexer;

void lexer_start(Lexer *lexer, Interpreter *vm, Source *source);
void lexer_advance(Lexer *lexer);

/* Writes the content of a string token, which is shorter than the token, and a zero byte. */
void token_string(const Token *token, char *content);
double token_number(const Lexer *lexer);

/* Reads the next word of a command such as `cd ../data` as the current token: a TOKEN_STRING when it is
 * quoted, else a TOKEN_NAME. At the end of the command it reads nothing and gives false. */
bool lexer_command_word(Lexer *lexer);

bool is_name_character(char character);
bool starts_comment(const char *at);
bool starts_with_keyword(const char *text);

/* Each keyword in turn, then NULL. */
const char *keyword_at(size_t position);

/* Fails, pointing at the current token. */
_Noreturn void syntax_error(const Lexer *lexer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
