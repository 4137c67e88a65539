/* Data files read a line at a time, and the numbers on a line in whatever way people separate them.
 *
 * Blanks, commas and semicolons all separate numbers, unless routines/row_style.h finds that the comma is a
 * decimal mark. Title lines before the first number, empty rows and comments (# or //) are skipped. Anything
 * else that is no number is a fault that names its line. */
#ifndef ROUTINES_RECORDS_H
#define ROUTINES_RECORDS_H

#include <stdbool.h>
#include <stdio.h>

typedef struct Records Records;

typedef enum { RECORD_READ, RECORD_END, RECORD_FAULT } RecordStatus;

/* Opens a file, decoded as routines/encoding.h says. NULL on a failure, with the reason in `*problem`. */
Records *records_open(const char *path, const char **problem);

/* Reads from a stream that the caller owns, and may move between calls. NULL without memory. */
Records *records_on(FILE *stream);

/* Takes a void pointer to serve as a `dispose`. */
void records_free(void *pointer);

/* The next line, without its end. It lasts until the next call. */
RecordStatus records_line(Records *records, const char **line, size_t *length);

/* All the numbers of the next row. They last until the next call. */
RecordStatus records_row(Records *records, const double **numbers, int *count);

/* Fortran's free format: `count` numbers from as many rows as that takes. The rest of the last is ignored. */
RecordStatus records_numbers(Records *records, double *numbers, int count);

/* Whether the line last read stands above the file's first row of numbers. */
bool records_in_title(Records *records);

char records_decimal_mark(Records *records);

/* Sets the problem, after the number of the line last read, and gives RECORD_FAULT. */
RecordStatus records_fault(Records *records, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* After a fault: "line 3: "1.2.3" is not a number". */
const char *records_problem(const Records *records);

#endif
