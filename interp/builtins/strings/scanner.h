/* One pass of a scanf format over a string or a file.
 *
 * The conversions are C's. Beyond them, a real may have Fortran's exponent (1D-3), a non-breaking space is a
 * blank, widths count characters, and an integer does not wrap around. */
#ifndef INTERP_BUILTINS_STRINGS_SCANNER_H
#define INTERP_BUILTINS_STRINGS_SCANNER_H

#include "interp/vm/builtin.h"

typedef struct {
    FILE *file;       /* NULL for a string */
    const char *text; /* the string */
    size_t consumed;  /* bytes so far */
} ScanInput;

typedef struct {
    int assigned; /* values read, as scanf counts them: without those of %n */
    bool is_complete;
    bool met_end;
} ScanOutcome;

/* Appends the values that it reads, numbers and strings, to `values`. */
ScanOutcome scan_format(Interpreter *vm, const Call *call, ScanInput *input, const char *format,
                        List *values);

#endif
