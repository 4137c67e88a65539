/* Text that is built piece by piece. It is a temporary, so an error on the way leaks nothing. */
#ifndef INTERP_VALUE_TEXT_H
#define INTERP_VALUE_TEXT_H

#include "interp/value/value.h"

#include <stdarg.h>

typedef struct {
    Interpreter *vm;
    char *bytes; /* always ended by a zero byte; moves as the text grows */
    size_t length;
    size_t capacity;
} Text;

Text *text_new(Interpreter *vm);
void text_add(Text *text, const char *piece);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char character);
void text_repeat(Text *text, char character, int count);
void text_printf(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
void text_vprintf(Text *text, const char *format, va_list arguments) __attribute__((format(printf, 2, 0)));
void text_truncate(Text *text, size_t length);

/* Adds each string of a matrix, and a line break after it. */
void text_add_lines(Text *text, const Array *strings);

/* The whole text in one step, where only its bytes are needed. */
const char *text_formatted(Interpreter *vm, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* For "%d row%s". */
static inline const char *plural_ending(double count)
{
    return count == 1 ? "" : "s";
}

/* A copy of the text so far, as a string. */
Value text_value(const Text *text);

/* Whether it holds nothing but spaces, tabs and line breaks. */
bool text_is_blank(const char *text);

/* FNV-1a, for tables that are keyed by text. */
uint32_t text_hash(const char *bytes, size_t length);

#endif
