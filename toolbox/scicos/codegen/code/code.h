/* C code as it is being generated: expressions on scalars, and a few kinds of statement.
 *
 * Expressions are pure and never change, and their constructors fold what is known. Statements are made
 * naively, with a variable for every value; code_tidy() then leaves what a person would have written. */
#ifndef TOOLBOX_SCICOS_CODEGEN_CODE_CODE_H
#define TOOLBOX_SCICOS_CODEGEN_CODE_CODE_H

#include "toolbox/scicos/diagram/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* In the order of C's conversions. */
typedef enum {
    C_BOOL,
    C_INT8,
    C_UINT8,
    C_INT16,
    C_UINT16,
    C_INT,
    C_UINT,
    C_LONG,
    C_ULONG,
    C_DOUBLE,
    C_TEXT,
    C_SCALAR_COUNT
} Scalar;

const char *scalar_name(Scalar type);
int scalar_size(Scalar type);

/* A variable, a member of a struct, or a stretch of an array. */
typedef struct {
    const char *name;
    Scalar type;
    int count;
    bool is_array;
    const char *first_name; /* a constant that is added to every index, or NULL */
    int first;              /* a number that is added too */

    bool is_local, is_named;
    int reads, writes; /* of a local one, while tidying */
} Storage;

typedef enum {
    EXPRESSION_NUMBER,
    EXPRESSION_WORD, /* `name` as it is: a string literal, an enumerator... */
    EXPRESSION_READ, /* of `storage`, at the index that is its operand */
    EXPRESSION_ADDRESS,
    EXPRESSION_CAST,
    EXPRESSION_UNARY,
    EXPRESSION_BINARY,
    EXPRESSION_SELECT,
    EXPRESSION_CALL
} ExpressionKind;

typedef struct Expression {
    ExpressionKind kind;
    Scalar type;
    const char *name; /* of the operator or the function */
    double real;
    int64_t whole;
    Storage *storage;
    bool is_never_zero;
    int size; /* in nodes */
    int count;
    const struct Expression *operands[];
} Expression;

const Expression *code_whole(Arena *arena, Scalar type, int64_t value);
const Expression *code_real(Arena *arena, double value);
const Expression *code_word(Arena *arena, Scalar type, const char *text);
const Expression *code_read(Arena *arena, Storage *storage, const Expression *index);
const Expression *code_element(Arena *arena, Storage *storage, int index);
const Expression *code_address(Arena *arena, Storage *storage, const Expression *index);
const Expression *code_cast(Arena *arena, Scalar type, const Expression *value);
const Expression *code_unary(Arena *arena, const char *symbol, const Expression *value);
const Expression *code_binary(Arena *arena, const Expression *left, const char *symbol,
                              const Expression *right);
const Expression *code_select(Arena *arena, const Expression *condition, const Expression *yes,
                              const Expression *no);
const Expression *code_call(Arena *arena, Scalar type, const char *name, const Expression *const *arguments,
                            int count);

/* A read of a parameter whose zeros were left out of the code. */
const Expression *code_never_zero(Arena *arena, const Expression *read);

/* `expression` with `value` in the place of a variable. */
const Expression *code_substitute(Arena *arena, const Expression *expression, const Storage *variable,
                                  const Expression *value);

Scalar common_scalar(Scalar left, Scalar right);

/* As in C, from the loosest. */
typedef enum {
    PRECEDENCE_NONE, /* of ?: */
    PRECEDENCE_OR,
    PRECEDENCE_AND,
    PRECEDENCE_BIT_OR,
    PRECEDENCE_BIT_XOR,
    PRECEDENCE_BIT_AND,
    PRECEDENCE_EQUALITY,
    PRECEDENCE_ORDER,
    PRECEDENCE_SHIFT,
    PRECEDENCE_SUM,
    PRECEDENCE_PRODUCT,
    PRECEDENCE_UNARY
} Precedence;

/* PRECEDENCE_NONE for anything but a binary operator. */
Precedence operator_precedence(const char *symbol);

/* Comparing names and symbols is most of the generator's work, and their first letters usually settle it. */
static inline bool is_same_word(const char *word, const char *other)
{
    return *word == *other && strcmp(word, other) == 0;
}

static inline bool code_is_known(const Expression *expression)
{
    return expression->kind == EXPRESSION_NUMBER;
}

static inline bool code_equals(const Expression *expression, double value)
{
    return code_is_known(expression) && expression->real == value;
}

typedef enum {
    STATEMENT_DEFINE, /* declares `target` with `value` */
    STATEMENT_ASSIGN,
    STATEMENT_EFFECT, /* `value` is a call, which may change any storage that is not local */
    STATEMENT_IF,
    STATEMENT_LOOP, /* for ever */
    STATEMENT_BREAK,
    STATEMENT_RETURN /* without a value, it is the end of an inlined function, and must not stay */
} StatementKind;

typedef VECTOR(struct Statement *) Statements;

typedef struct Statement {
    StatementKind kind;
    const Expression *target, *value;
    Statements body, otherwise;
} Statement;

Statement *code_add(Arena *arena, Statements *list, Statement statement);
void code_append(Arena *arena, Statements *list, Statements more);

/* Removes dead code, and the variables that are not worth a name. */
void code_tidy(Arena *arena, Statements *list);

/* Lines of source, indented and wrapped. */
typedef struct {
    Arena *arena;
    VECTOR(char) bytes;
    int depth;
} Listing;

void listing_add(Listing *listing, const char *text);
void listing_line(Listing *listing, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *listing_text(const Listing *listing);

const char *code_text(Arena *arena, const Expression *expression);

/* With `is_scoped`, braces keep its variables to itself. */
void code_print(Listing *listing, Statements list, bool is_scoped);

#endif
