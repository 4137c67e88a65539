/* CSV text as a grid of strings, split by libcsv.
 *
 * A spreadsheet runs a field that starts with = + - or @ as a formula. The writer puts an apostrophe before
 * such text, as spreadsheets do themselves, and the reader takes it off. */
#ifndef INTERP_BUILTINS_FILES_CSV_TABLE_H
#define INTERP_BUILTINS_FILES_CSV_TABLE_H

#include "interp/vm/builtin.h"

typedef struct {
    List *fields; /* row after row */
    List *lines;  /* the number of the line on which each row starts */
    int rows, columns;
} CsvTable;

/* Empty rows are left out, and so is a title above the table. Rows of separators alone keep their place where
 * scripts count them: in the header, and everywhere when `is_counted`. `source` names the lines in messages.
 */
CsvTable csv_split(Interpreter *vm, const Call *call, const Array *lines, const char *separator,
                   const char *source, bool is_counted);

/* A semicolon or a tab when the lines plainly use that; else `usual`. */
const char *csv_guess_separator(const Array *lines, const char *usual);

/* Whether the text, after any apostrophes, would be taken for a formula. */
bool csv_is_formula(const char *text);

/* Adds a field that stays text, with the quotes and the apostrophe that it needs. */
void csv_add_text(Text *text, const char *field, const char *separator);

#endif
