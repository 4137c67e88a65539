/* The LaTeX of labels, as far as one line of Unicode can show it. */
#ifndef ROUTINES_PLOT_LATEX_H
#define ROUTINES_PLOT_LATEX_H

#include <stddef.h>

/* Rewrites `length` bytes of a string as valid, printable UTF-8. They are LaTeX when between dollar signs. */
void latex_to_plain(const char *line, size_t length, char *plain, size_t capacity);

#endif
