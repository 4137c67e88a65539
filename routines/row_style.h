/* How a data file writes its rows of numbers: what separates them, and what marks their decimals.
 *
 * One row seldom tells, so all of them are weighed first. A comma is a decimal mark when no number has a
 * point, and something else separates the columns or some rows have no comma. Each row here has a zero byte
 * at its `end`. */
#ifndef ROUTINES_ROW_STYLE_H
#define ROUTINES_ROW_STYLE_H

#include <stdbool.h>

/* What the rows of numbers in a file show. It starts zeroed. */
typedef struct {
    bool point;
    bool semicolon;        /* between two fields */
    bool blank;            /* alone between two fields */
    bool inner_comma;      /* between two digits, so perhaps a decimal mark */
    bool separating_comma; /* where no decimal mark can be */
    bool row_without_comma;
} RowEvidence;

typedef struct {
    char separator; /* besides blanks, which do not separate when this is a semicolon */
    char decimal_mark;
    bool is_ambiguous; /* every row is like 1,5 */
} RowStyle;

/* Whether the row has only blanks and separators, or is a comment. */
bool row_is_empty(const char *text, const char *end);

/* Whether the row belongs to the table, and not to a title above it. */
bool row_has_data(const char *text, const char *end);

void row_weigh(RowEvidence *evidence, const char *text, const char *end);
RowStyle row_style(const RowEvidence *evidence);

#endif
