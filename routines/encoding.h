/* The one place where a user's text file becomes UTF-8 with \n line ends.
 *
 * A byte-order mark decides the encoding and is dropped. Without one, text in which every other byte is zero
 * is UTF-16. All else is UTF-8, in which the bytes that are not are read as Windows-1252. CRLF and CR become
 * \n. Every other character stays as it is, non-breaking spaces too: only a parser knows where they count.
 *
 * Results come from malloc and end with a zero byte that the length does not count; `length` may be NULL. On
 * a failure the result is NULL and `*problem` a constant phrase, such as "No such file or directory". */
#ifndef ROUTINES_ENCODING_H
#define ROUTINES_ENCODING_H

#include <stdio.h>

enum { LARGEST_FILE = 1 << 30 };

char *decode_text(const char *bytes, size_t size, size_t *length, const char **problem);

/* The bytes of a file as they are, if there are at most `limit`. */
char *load_file(const char *path, size_t limit, size_t *length, const char **problem);

/* load_file, then decode_text. */
char *load_text_file(const char *path, size_t *length, const char **problem);

/* The decoded text as a stream to read, which fclose frees. */
FILE *open_text_file(const char *path, const char **problem);

/* Such a stream on a copy of `text`; NULL without memory. */
FILE *open_text_copy(const char *text, size_t length);

#endif
