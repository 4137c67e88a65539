/* A parsed Fortran format, shared by its parser, reader and writer: a flat list of edit descriptors, with the
 * repeat counts written out. */
#ifndef ROUTINES_FORTRAN_EDITS_H
#define ROUTINES_FORTRAN_EDITS_H

#include "routines/fortran_format.h"

enum { FORTRAN_WIDEST = 4096 };

typedef enum {
    EDIT_SKIP,   /* X, TR and TL: by `width` columns, which may be negative */
    EDIT_TAB,    /* to column `width` */
    EDIT_SCALE,  /* P, with the factor in `width` */
    EDIT_RECORD, /* the slash, and the end of the format */
    EDIT_COLON,
    EDIT_LITERAL, /* the one character in `letter` */

    /* Those that take data. */
    EDIT_TEXT,
    EDIT_INTEGER,
    EDIT_FIXED,
    EDIT_EXPONENT,
    EDIT_SCIENTIFIC,
    EDIT_GENERAL,
} EditKind;

typedef struct {
    EditKind kind;
    int width;
    int digits;
    int exponent_digits; /* 0 when not given */
    char letter;
} Edit;

struct FortranFormat {
    Edit *edits;
    int count;
    int restart; /* where the format goes on when data remain at its end */
};

static inline bool edit_takes_data(const Edit *edit)
{
    return edit->kind >= EDIT_TEXT;
}

/* A walk through a format, which keeps the column and the scale factor. */
typedef struct {
    const FortranFormat *format;
    int next;
    size_t column;
    int scale;
} EditWalk;

/* The next descriptor of data, text or a new line. NULL when the statement is over. */
const Edit *edit_next(EditWalk *walk, bool has_data);

#endif
