/* Numbers as data files spell them: 1.5, -2e3, Fortran's 1D-3, Inf and Nan, with a point or a comma as the
 * decimal mark. The typographic minus sign counts as a minus. */
#ifndef ROUTINES_NUMBER_TEXT_H
#define ROUTINES_NUMBER_TEXT_H

#include <complex.h>
#include <stdbool.h>
#include <stddef.h>

/* The size in bytes of the blank at `text`: a space, a tab or a non-breaking space. 0 for anything else. */
size_t blank_size(const char *text, const char *end);

const char *skip_blanks(const char *text, const char *end);

/* Reads a number written in digits at `text`, and gives where it ends: `text` itself when there is none. */
const char *read_decimal(const char *text, const char *end, char decimal_mark, double *number);

/* Whether all the text, but for blanks around it, is one number. Inf, Nan, %inf and %nan count. */
bool parse_real(const char *text, const char *end, char decimal_mark, double *number);

/* The same, and also %pi, %e, %eps, and complex numbers such as 1+2i and 1-2*%i. */
bool parse_complex(const char *text, const char *end, char decimal_mark, double complex *number);

#endif
