#include "toolbox/scicos/simulate/csv.h"

#include "routines/exact_number.h"
#include "toolbox/scicos/blocks/registry.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

/* A label is the user's text: it must not reach another folder, hide the file or look like an option. */
static void make_stem(char *stem, const char *name)
{
    size_t length = strlen(name);
    if (length > CSV_LONGEST_STEM)
        name += length - CSV_LONGEST_STEM;
    while ((*name & 0xc0) == 0x80)
        name++;
    strcpy(stem, *name ? name : "sink");
    for (int i = 0; stem[i]; i++) {
        unsigned char character = stem[i];
        if (!isalnum(character) && character < 0x80 && (character != '-' || i == 0))
            stem[i] = character == '/' && i > 0 ? '.' : '_';
    }
}

static bool is_taken(const CsvFolder *folder, const char *name)
{
    for (const CsvFile *file = folder->files; file; file = file->next)
        if (strcasecmp(file->name, name) == 0)
            return true;
    return false;
}

static void choose_name(const CsvFolder *folder, CsvFile *file, const char *block_name)
{
    char stem[CSV_LONGEST_STEM + 1];
    const char *ending = file->is_imaginary ? ".imag.csv" : ".csv";
    make_stem(stem, block_name);
    snprintf(file->name, CSV_NAME_SIZE, "%s%s", stem, ending);
    for (int copy = 2; is_taken(folder, file->name); copy++)
        snprintf(file->name, CSV_NAME_SIZE, "%s-%d%s", stem, copy, ending);
}

/* Makes the header, and notes where in a row each column is. */
static void choose_columns(CsvFile *file, const SinkFacts *facts)
{
    char *end = stpcpy(file->header, "t");
    if (facts->signal_count == 0) {
        end = stpcpy(end, ",nevprt");
        file->cells[file->cell_count++] = 0;
    }
    int first = 0;
    for (int port = 0; port < facts->signal_count; port++) {
        const TypedMatrix *signal = &facts->signals[port];
        int count = signal->rows * signal->columns, skipped = file->is_imaginary ? count : 0;
        for (int i = 0; i < count && skipped < typed_matrix_width(signal); i++) {
            end += sprintf(end, ",u%d", port + 1);
            if (count > 1)
                end += sprintf(end, "_%d", i + 1);
            file->cells[file->cell_count++] = first + skipped + i;
        }
        first += typed_matrix_width(signal);
    }
}

static void fail_to_write(const CsvFile *file)
{
    block_fail("cannot write %s/%s: %s.", file->folder, file->name, strerror(errno));
}

static bool open_stream(CsvFile *file)
{
    size_t path_size = strlen(file->folder) + 1 + CSV_NAME_SIZE;
    char *path = block_allocate(path_size, 1);
    if (!path)
        return false;
    snprintf(path, path_size, "%s/%s", file->folder, file->name);
    file->stream = fopen(path, "we");
    if (!file->stream) {
        fail_to_write(file);
        return false;
    }
    fprintf(file->stream, "%s\n", file->header);
    return true;
}

static CsvFile *open_file(CsvFolder *folder, const SinkFacts *facts, bool is_imaginary)
{
    CsvFile *file = block_allocate(1, sizeof *file);
    char *header = block_allocate((size_t)facts->width + 1, EXACT_NUMBER_ROOM);
    char *line = block_allocate((size_t)facts->width + 1, EXACT_NUMBER_ROOM);
    int *cells = block_allocate(facts->width, sizeof *cells);
    if (!file || !header || !line || !cells)
        return NULL;
    *file = (CsvFile){.next = folder->files,
                      .folder = folder->path,
                      .is_imaginary = is_imaginary,
                      .header = header,
                      .cells = cells,
                      .line = line};
    choose_name(folder, file, facts->name);
    choose_columns(file, facts);
    folder->files = file;
    return !folder->path || open_stream(file) ? file : NULL;
}

static void *open_files(void *folder, const SinkFacts *facts)
{
    CsvFile *file = open_file(folder, facts, false);
    if (file && file->cell_count < facts->width)
        file->imaginary = open_file(folder, facts, true);
    return file;
}

static void write_lines(void *stream, double time, const double *row)
{
    for (CsvFile *file = stream; file; file = file->imaginary) {
        char *end = exact_number_write(file->line, time, EXACT_QUICKEST);
        for (int i = 0; i < file->cell_count; i++) {
            *end++ = ',';
            end = exact_number_write(end, row[file->cells[i]], EXACT_QUICKEST);
        }
        *end++ = '\n';
        if (fwrite_unlocked(file->line, end - file->line, 1, file->stream) != 1)
            fail_to_write(file);
    }
}

static void close_files(void *stream)
{
    for (CsvFile *file = stream; file; file = file->imaginary)
        if (fclose(file->stream) != 0)
            fail_to_write(file);
}

Recorder csv_recorder(CsvFolder *folder)
{
    return (Recorder){folder, open_files, write_lines, close_files};
}
