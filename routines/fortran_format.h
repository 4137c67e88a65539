/* Fortran's formatted input and output, such as "(7(e10.3,1x))", for read, write and the file blocks.
 *
 * The descriptors are I F E D ES G A, X T TL TR P / : and quoted or Hollerith text, with repeat counts and
 * nested groups. One call is one READ or WRITE statement: it starts a new line, and takes further lines when
 * the format ends before the data. A NULL format is Fortran's free one.
 *
 *     Records *records = records_open(path, &problem);
 *     while (fortran_read(records, format, row, count) == RECORD_READ) ... */
#ifndef ROUTINES_FORTRAN_FORMAT_H
#define ROUTINES_FORTRAN_FORMAT_H

#include "routines/records.h"

typedef struct FortranFormat FortranFormat;

/* What the first descriptor of data takes. */
typedef enum { FORTRAN_NOTHING, FORTRAN_REALS, FORTRAN_INTEGERS, FORTRAN_TEXT } FortranData;

/* NULL on a failure, with a constant phrase in `*problem`. */
FortranFormat *fortran_format_parse(const char *text, const char **problem);

/* Takes a void pointer to serve as a `dispose`. */
void fortran_format_free(void *pointer);

FortranData fortran_format_data(const FortranFormat *format);

/* These give a constant phrase for what went wrong, or NULL. */
const char *fortran_write(FILE *stream, const FortranFormat *format, const double *numbers, int count);
const char *fortran_write_text(FILE *stream, const FortranFormat *format, const char *text);

RecordStatus fortran_read(Records *records, const FortranFormat *format, double *numbers, int count);

/* The text lasts until the next read. */
RecordStatus fortran_read_text(Records *records, const FortranFormat *format, const char **text,
                               size_t *length);

#endif
