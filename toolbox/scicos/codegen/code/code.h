/* C code as it is being generated: expressions on scalars, and a few kinds of statement.
 *
 * Expressions are pure and never change, and their constructors fold what is known. Statements are made
 * naively, with a variable for every value; code_tidy() then leaves what a person would have written. */
#ifndef TOOLBOX_SCICOS_CODEGEN_CODE_CODE_H
#define TOOLBOX_SCICOS_CODEGEN_CODE_CODE_H

#include "toolbox/scicos/codegen/code/language.h"
#include "toolbox/scicos/codegen/code/listing.h"

#include <stdint.h>

/* A variable, a member of a struct, or a stretch of an array. */
typedef struct {
    const char *name;
    Scalar type;
    int count;
    bool is_array;
    const char *first_name; /* a constant that is added to every index, or NULL */
    int first;              /* a number that is added too */

    bool is_local, is_named;

    /* Of a local one, while tidying. */
    int reads, writes;
    bool is_needed; /* something that lasts depends on it */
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

const char *code_text(Arena *arena, const Expression *expression);

/* With `is_scoped`, braces keep its variables to itself. */
void code_print(Listing *listing, Statements list, bool is_scoped);

#endif
