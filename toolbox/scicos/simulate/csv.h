/* A recorder that streams each sink to a CSV file of its own.
 *
 * A file is named after its block. It has a header line, then a line for each row: the time and the values,
 * in digits that read back as the same numbers. The imaginary parts of complex inputs go to a second file. */
#ifndef TOOLBOX_SCICOS_SIMULATE_CSV_H
#define TOOLBOX_SCICOS_SIMULATE_CSV_H

#include "toolbox/scicos/simulate/sink.h"

typedef struct CsvFile CsvFile;

/* Serves one simulation. Start it as {.path = folder}; the folder must exist. */
typedef struct {
    const char *path;
    CsvFile *files;
} CsvFolder;

Recorder csv_recorder(CsvFolder *folder);

enum { EXACT_NUMBER_SIZE = 32 };

/* Writes digits that read back as `number`, with no zero byte after them, and gives where they end. */
char *write_exact_number(char *text, double number);

#endif
