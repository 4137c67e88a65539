/* What a search looks for: plain text, or a regular expression on PCRE2, behind one way to find it.
 *
 * An expression is written as in Perl, between two delimiters and followed by its options: "/a+b/i". A match
 * is never empty. Offsets are in bytes. */
#ifndef INTERP_BUILTINS_STRINGS_PATTERN_H
#define INTERP_BUILTINS_STRINGS_PATTERN_H

#include "interp/vm/builtin.h"

typedef struct Expression Expression;

typedef struct {
    const Call *call;
    const String *text;
    Expression *expression; /* NULL for plain text */
} Pattern;

typedef struct {
    size_t start, end;
} Span;

/* The pattern is a temporary. */
Pattern pattern_new(Interpreter *vm, const Call *call, String *text, bool is_expression);

/* The first match that starts at `from` or later. A search through one subject must start from 0. */
bool pattern_find(Interpreter *vm, const Pattern *pattern, const String *subject, size_t from, Span *match);

/* Whether the pattern matches anywhere, even if what it matches is empty. */
bool pattern_occurs(Interpreter *vm, const Pattern *pattern, const String *subject);

/* The parenthesised groups of an expression, counted from 0, and what one took in the last match. */
int pattern_group_count(const Pattern *pattern);
Span pattern_group(const Pattern *pattern, int group);

#endif
