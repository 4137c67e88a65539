/* What both the reader and the writer of C know about it: its scalar types, operators and words. */
#ifndef TOOLBOX_SCICOS_CODEGEN_CODE_LANGUAGE_H
#define TOOLBOX_SCICOS_CODEGEN_CODE_LANGUAGE_H

#include <stdbool.h>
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

/* The type in which an operator computes. */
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

bool is_name_letter(char letter);

/* Whether the word stands in the text, and not as part of a longer name. */
bool has_word(const char *text, const char *word);

#endif
