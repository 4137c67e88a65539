/* A recorder that streams each sink to a CSV file of its own.
 *
 * A file is named after its block. It has a header line, then a line for each row: the time and the values,
 * in digits that read back as the same numbers. The imaginary parts of complex inputs go to a second file. */
#ifndef TOOLBOX_SCICOS_SIMULATE_CSV_H
#define TOOLBOX_SCICOS_SIMULATE_CSV_H

#include "toolbox/scicos/simulate/sink.h"

#include <stdio.h>

enum { CSV_LONGEST_STEM = 180, CSV_NAME_SIZE = CSV_LONGEST_STEM + 24 };

/* What the recorder's `open` gives. */
typedef struct CsvFile {
    struct CsvFile *next;
    FILE *stream;
    const char *folder;
    char name[CSV_NAME_SIZE];
    struct CsvFile *imaginary; /* the second file of a sink that has complex inputs */
    bool is_imaginary;
    int *cells, cell_count; /* the places in a row that go to this file */
    char *header, *line;
} CsvFile;

/* Serves one simulation. Start it as {.path = folder}; the folder must exist. With no path, files are
 * laid out but not opened, and take no rows. */
typedef struct {
    const char *path;
    CsvFile *files;
} CsvFolder;

Recorder csv_recorder(CsvFolder *folder);

#endif
