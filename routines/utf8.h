/* Characters in UTF-8 text.
 *
 * Strings are stored as bytes, but scripts count characters. Nothing here fails on malformed text: a byte
 * that starts no valid sequence is one character, whose code is the byte itself. */
#ifndef ROUTINES_UTF8_H
#define ROUTINES_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_LONGEST = 4, UNICODE_LAST = 0x10FFFF };

/* How many characters `length` bytes hold. */
size_t utf8_count(const char *text, size_t length);

/* The offset in bytes of the character `index`, counted from 0; `length` when the text is shorter. */
size_t utf8_offset(const char *text, size_t length, size_t index);

/* Reads the first character of `length` bytes, at least one, and gives its size. `code` may be NULL. */
size_t utf8_decode(const char *text, size_t length, uint32_t *code);

/* Writes a character, with no zero byte after it, and gives its size. */
size_t utf8_encode(uint32_t code, char bytes[UTF8_LONGEST]);

/* How many bytes at the start are well-formed: `length` when all are. */
size_t utf8_valid_prefix(const char *text, size_t length);

#endif
