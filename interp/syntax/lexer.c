#include "interp/syntax/lexer.h"

#include "interp/value/text.h"
#include "routines/number_text.h"
#include "routines/utf8.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *word;
    TokenKind kind;
} keywords[] = {
    {"if", TOKEN_IF},         {"then", TOKEN_THEN},         {"else", TOKEN_ELSE},
    {"elseif", TOKEN_ELSEIF}, {"end", TOKEN_END},           {"select", TOKEN_SELECT},
    {"switch", TOKEN_SELECT}, {"case", TOKEN_CASE},         {"otherwise", TOKEN_ELSE},
    {"for", TOKEN_FOR},       {"while", TOKEN_WHILE},       {"do", TOKEN_DO},
    {"try", TOKEN_TRY},       {"catch", TOKEN_CATCH},       {"function", TOKEN_FUNCTION},
    {"break", TOKEN_BREAK},   {"continue", TOKEN_CONTINUE}, {"endfunction", TOKEN_ENDFUNCTION},
    {"return", TOKEN_RETURN}, {"resume", TOKEN_RETURN},
};

/* Longer spellings come first. A space stands for any number of spaces, as in `< =`. */
static const struct {
    const char *spelling;
    TokenKind kind;
    Operator operation;
} marks[] = {
    {",", TOKEN_COMMA, 0},
    {";", TOKEN_SEMICOLON, 0},
    {"(", TOKEN_OPEN_PARENTHESIS, 0},
    {")", TOKEN_CLOSE_PARENTHESIS, 0},
    {"[", TOKEN_OPEN_BRACKET, 0},
    {"]", TOKEN_CLOSE_BRACKET, 0},
    {"{", TOKEN_OPEN_BRACE, 0},
    {"}", TOKEN_CLOSE_BRACE, 0},
    {"= =", TOKEN_OPERATOR, OPERATOR_EQUAL},
    {"=", TOKEN_ASSIGN, 0},
    {":", TOKEN_COLON, 0},
    {"+", TOKEN_OPERATOR, OPERATOR_ADD},
    {"-", TOKEN_OPERATOR, OPERATOR_SUBTRACT},
    {".*.", TOKEN_OPERATOR, OPERATOR_KRONECKER_MULTIPLY},
    {"./.", TOKEN_OPERATOR, OPERATOR_KRONECKER_DIVIDE},
    {".\\.", TOKEN_OPERATOR, OPERATOR_KRONECKER_LEFT_DIVIDE},
    {".**", TOKEN_OPERATOR, OPERATOR_DOT_POWER},
    {".*", TOKEN_OPERATOR, OPERATOR_DOT_MULTIPLY},
    {"./", TOKEN_OPERATOR, OPERATOR_DOT_DIVIDE},
    {".\\", TOKEN_OPERATOR, OPERATOR_DOT_LEFT_DIVIDE},
    {".^", TOKEN_OPERATOR, OPERATOR_DOT_POWER},
    {".'", TOKEN_TRANSPOSE, OPERATOR_DOT_TRANSPOSE},
    {".", TOKEN_DOT, 0},
    {"**", TOKEN_OPERATOR, OPERATOR_POWER},
    {"*.", TOKEN_OPERATOR, OPERATOR_CONTROL_MULTIPLY},
    {"/.", TOKEN_OPERATOR, OPERATOR_FEEDBACK},
    {"\\.", TOKEN_OPERATOR, OPERATOR_CONTROL_LEFT_DIVIDE},
    {"*", TOKEN_OPERATOR, OPERATOR_MULTIPLY},
    {"/", TOKEN_OPERATOR, OPERATOR_DIVIDE},
    {"\\", TOKEN_OPERATOR, OPERATOR_LEFT_DIVIDE},
    {"^", TOKEN_OPERATOR, OPERATOR_POWER},
    {"'", TOKEN_TRANSPOSE, OPERATOR_TRANSPOSE},
    {"< >", TOKEN_OPERATOR, OPERATOR_NOT_EQUAL},
    {"~ =", TOKEN_OPERATOR, OPERATOR_NOT_EQUAL},
    {"@ =", TOKEN_OPERATOR, OPERATOR_NOT_EQUAL},
    {"< =", TOKEN_OPERATOR, OPERATOR_LESS_EQUAL},
    {"> =", TOKEN_OPERATOR, OPERATOR_GREATER_EQUAL},
    {"<", TOKEN_OPERATOR, OPERATOR_LESS},
    {">", TOKEN_OPERATOR, OPERATOR_GREATER},
    {"&&", TOKEN_SHORT_AND, 0},
    {"||", TOKEN_SHORT_OR, 0},
    {"&", TOKEN_OPERATOR, OPERATOR_AND},
    {"|", TOKEN_OPERATOR, OPERATOR_OR},
    {"~", TOKEN_OPERATOR, OPERATOR_NOT},
    {"@", TOKEN_OPERATOR, OPERATOR_NOT},
};

_Noreturn void syntax_error(const Lexer *lexer, const char *format, ...)
{
    enum { SHOWN_AROUND = 60 };
    const Token *token = &lexer->token;
    lexer->source->ended_early = token->kind == TOKEN_END_OF_TEXT;

    Text *text = text_new(lexer->vm);
    text_printf(text, "%s:%d: syntax error: ", lexer->source->name, token->line);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);

    const char *start = token->start;
    while (start > lexer->source->text && start[-1] != '\n' && token->start - start < SHOWN_AROUND)
        start--;
    size_t rest = strcspn(token->start, "\r\n");
    const char *end = token->start + (rest < SHOWN_AROUND ? rest : SHOWN_AROUND);
    if (end > start) {
        text_printf(text, "\n    %.*s\n    ", (int)(end - start), start);
        for (const char *at = start; at < token->start; at++) {
            if ((*at & 0xC0) != 0x80)
                text_add_char(text, *at == '\t' ? '\t' : ' ');
        }
        text_add_char(text, '^');
    }
    fail(lexer->vm, "%s", text->bytes);
}

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

bool is_name_character(char character)
{
    bool is_letter = (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
    return is_letter || is_digit(character) || (character & 0x80) ||
           (character && strchr("_#!$?", character));
}

/* The length in bytes of the blank at `at`, or 0. Pasting and joining files leave no-break spaces and
 * byte-order marks. */
static int blank_length(const char *at)
{
    enum { MARK_LENGTH = 3 };
    if (!(*at & 0x80))
        return *at == ' ' || *at == '\t' || *at == '\r' || *at == '\f' || *at == '\v';
    if (strncmp(at, "\uFEFF", MARK_LENGTH) == 0)
        return MARK_LENGTH;
    return (int)blank_size(at, at + strnlen(at, UTF8_LONGEST));
}

static const char *after_blanks(const char *at)
{
    for (int length; (length = blank_length(at)) > 0;)
        at += length;
    return at;
}

bool starts_comment(const char *at)
{
    return at[0] == '/' && (at[1] == '/' || at[1] == '*');
}

/* Where the line ends, if `at` is two or more dots that continue it on the next one; else NULL. */
static const char *continuation_end(const char *at)
{
    if (at[0] != '.' || at[1] != '.')
        return NULL;
    at = after_blanks(at + strspn(at, "."));
    if (at[0] == '/' && at[1] == '/')
        at += strcspn(at, "\n");
    return *at == '\n' || *at == '\0' ? at : NULL;
}

static _Noreturn void fail_at_end(Lexer *lexer, const char *message)
{
    lexer->token = (Token){.kind = TOKEN_END_OF_TEXT, .start = lexer->cursor, .line = lexer->line};
    syntax_error(lexer, "%s", message);
}

static void skip_block_comment(Lexer *lexer)
{
    const char *end = strstr(lexer->cursor + 2, "*/");
    if (!end)
        fail_at_end(lexer, "this comment has no closing */.");
    for (; lexer->cursor < end + 2; lexer->cursor++)
        lexer->line += *lexer->cursor == '\n';
}

/* Gives whether there was a blank. Continuation dots alone are none: [a... then -1] is a subtraction. */
static bool skip_spacing(Lexer *lexer)
{
    bool is_spaced = false;
    for (;;) {
        is_spaced |= blank_length(lexer->cursor) > 0;
        const char *at = lexer->cursor = after_blanks(lexer->cursor);
        const char *line_end = continuation_end(at);
        if (line_end) {
            if (!*line_end || !line_end[1])
                fail_at_end(lexer, "nothing follows the continuation dots.");
            lexer->cursor = line_end + 1;
            lexer->line++;
        } else if (!starts_comment(at)) {
            return is_spaced;
        } else if (at[1] == '/') {
            lexer->cursor += strcspn(at, "\n");
        } else {
            skip_block_comment(lexer);
        }
    }
}

static const char *name_end(const char *at)
{
    for (at++; is_name_character(*at) && !blank_length(at);)
        at++;
    return at;
}

static TokenKind word_kind(const char *start, const char *end)
{
    size_t length = end - start;
    if (length == 1)
        return *start == '$' ? TOKEN_DOLLAR : TOKEN_NAME;
    for (size_t i = 0; i < sizeof keywords / sizeof *keywords; i++) {
        const char *word = keywords[i].word;
        if (*word == *start && strncmp(word, start, length) == 0 && word[length] == '\0')
            return keywords[i].kind;
    }
    return TOKEN_NAME;
}

const char *keyword_at(size_t position)
{
    return position < sizeof keywords / sizeof *keywords ? keywords[position].word : NULL;
}

bool starts_with_keyword(const char *text)
{
    return is_name_character(*text) && word_kind(text, name_end(text)) > TOKEN_NAME;
}

static const char *number_end(const char *at)
{
    at += strspn(at, "0123456789");
    /* In 1./x the dot belongs to the operator, and in 1... to the continuation. */
    bool dot_is_taken =
        *at == '.' && ((at[1] && strchr("*/\\^", at[1]) && !starts_comment(at + 1)) || continuation_end(at));
    if (*at == '.' && !dot_is_taken)
        at += 1 + strspn(at + 1, "0123456789");
    if (*at && strchr("eEdD", *at)) {
        const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
        if (is_digit(*digits))
            at = digits + strspn(digits, "0123456789");
    }
    return at;
}

double token_number(const Lexer *lexer)
{
    const Token *token = &lexer->token;
    char small[64];
    char *digits = token->length < (int)sizeof small ? small : scratch(lexer->vm, token->length + 1, 1);
    memcpy(digits, token->start, token->length);
    digits[token->length] = '\0';
    char *fortran_exponent = strpbrk(digits, "dD");
    if (fortran_exponent)
        *fortran_exponent = 'e';
    return strtod(digits, NULL);
}

static bool is_quote(char character)
{
    return character == '"' || character == '\'';
}

/* Two quotes in a row stand for the second. The other kind of quote may also stand alone. */
static const char *string_end(Lexer *lexer)
{
    const char *start = lexer->cursor;
    for (const char *at = start + 1; *at && *at != '\n'; at++) {
        if (is_quote(at[0]) && is_quote(at[1]))
            at++;
        else if (*at == *start)
            return at + 1;
    }
    lexer->token.kind = TOKEN_STRING;
    syntax_error(lexer, "this string has no closing %c on its line.", *start);
}

void token_string(const Token *token, char *content)
{
    const char *end = token->start + token->length - 1;
    for (const char *at = token->start + 1; at < end; at++) {
        at += is_quote(at[0]) && is_quote(at[1]);
        *content++ = *at;
    }
    *content = '\0';
}

/* Where `spelling` ends in the text at `at`, or NULL. */
static const char *match_mark(const char *at, const char *spelling)
{
    const char *start = at;
    for (; *spelling; spelling++) {
        if (*spelling == ' ')
            at = after_blanks(at);
        else if (*at++ != *spelling)
            return NULL;
    }
    /* A last dot belongs to what follows in x*.5 and in x*... */
    bool dot_is_taken = at - start > 1 && at[-1] == '.' && (is_digit(*at) || continuation_end(at - 1));
    return dot_is_taken ? NULL : at;
}

static const char *read_mark(Lexer *lexer)
{
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        const char *end =
            *marks[i].spelling == *lexer->cursor ? match_mark(lexer->cursor, marks[i].spelling) : NULL;
        if (end) {
            lexer->token.kind = marks[i].kind;
            lexer->token.operation = marks[i].operation;
            return end;
        }
    }
    lexer->token.kind = TOKEN_NAME;
    syntax_error(lexer, "the character of code %d has no meaning here.", *lexer->cursor);
}

static void begin_token(Lexer *lexer, bool is_spaced)
{
    lexer->token = (Token){
        .start = lexer->cursor,
        .line = lexer->line,
        .space_before = is_spaced,
    };
}

static void end_token(Lexer *lexer, const char *end)
{
    lexer->token.length = (int)(end - lexer->token.start);
    lexer->token.space_after = blank_length(end) > 0 || continuation_end(end);
    lexer->cursor = end;
}

void lexer_advance(Lexer *lexer)
{
    TokenKind previous = lexer->token.kind;
    lexer->previous_end = lexer->cursor;
    begin_token(lexer, skip_spacing(lexer));

    Token *token = &lexer->token;
    const char *at = lexer->cursor;
    bool follows_operand = previous >= TOKEN_CLOSE_PARENTHESIS && previous <= TOKEN_NAME &&
                           !(lexer->in_matrix && token->space_before);
    const char *end = at;
    if (*at == '\0') {
        token->kind = TOKEN_END_OF_TEXT;
    } else if (*at == '\n') {
        token->kind = TOKEN_NEWLINE;
        lexer->line++;
        end++;
    } else if (is_digit(*at) || (*at == '.' && is_digit(at[1]))) {
        token->kind = TOKEN_NUMBER;
        end = number_end(at);
    } else if (*at == '%' || is_name_character(*at)) {
        end = name_end(at);
        token->kind = previous == TOKEN_DOT ? TOKEN_NAME : word_kind(at, end);
    } else if (*at == '"' || (*at == '\'' && !follows_operand)) {
        end = string_end(lexer);
        token->kind = TOKEN_STRING;
    } else {
        end = read_mark(lexer);
    }
    end_token(lexer, end);
}

static bool ends_command(const char *at)
{
    return *at == '\0' || *at == '\n' || *at == ',' || *at == ';' || (at[0] == '/' && at[1] == '/');
}

bool lexer_command_word(Lexer *lexer)
{
    const char *at = after_blanks(lexer->cursor);
    if (ends_command(at) || (at[0] == '/' && at[1] == '*' && blank_length(at + 2)))
        return false;
    lexer->cursor = at;
    begin_token(lexer, true);
    if (is_quote(*at)) {
        at = string_end(lexer);
        lexer->token.kind = TOKEN_STRING;
    } else {
        while (!ends_command(at) && !blank_length(at))
            at++;
        lexer->token.kind = TOKEN_NAME;
    }
    end_token(lexer, at);
    return true;
}

void lexer_start(Lexer *lexer, Interpreter *vm, Source *source)
{
    *lexer = (Lexer){.vm = vm, .source = source, .cursor = source->text, .line = source->first_line};
    if (lexer->cursor[0] == '#' && lexer->cursor[1] == '!')
        lexer->cursor += strcspn(lexer->cursor, "\n");
    lexer_advance(lexer);
}
