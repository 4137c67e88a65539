/* The files that a script has open, known to it by small numbers: one table for mopen and for file("open").
 *
 * 0, 5 and 6 are the standard error, input and output, and -1 stands for the file opened last. */
#ifndef INTERP_BUILTINS_FILES_STREAMS_H
#define INTERP_BUILTINS_FILES_STREAMS_H

#include "interp/vm/builtin.h"
#include "routines/records.h"

enum { LAST_OPENED = -1, STANDARD_ERROR = 0, STANDARD_INPUT = 5, STANDARD_OUTPUT = 6, STREAM_LIMIT = 1024 };

typedef enum { ACCESS_READ = 1, ACCESS_WRITE = 2, ACCESS_FILE = 4 /* not a standard stream */ } Access;

typedef struct {
    int descriptor;
    FILE *file;
    char *path;
    unsigned access;
    int mode_code; /* as file() reports it */
    bool is_fortran;
    bool is_scratch; /* deleted when closed */
    Records *records;
} Stream;

/* `mode` is fopen's. NULL on a failure, with errno set. */
Stream *stream_open(Interpreter *vm, const char *path, const char *mode);

/* Fails when what was written cannot be saved. */
void stream_close(Interpreter *vm, const Call *call, Stream *stream);

/* Warns of a number under which nothing is open. A standard stream is an error, unless it is skipped. */
void close_streams(Interpreter *vm, const Call *call, const Array *descriptors, bool skips_standard);

/* NULL when nothing is open under this number. */
Stream *stream_find(Interpreter *vm, double descriptor);

/* The stream that an argument names, or the last opened when it is absent. It must allow all of `access`. */
Stream *argument_stream(Interpreter *vm, const Call *call, int position, unsigned access);

void stream_write(Interpreter *vm, const Call *call, Stream *stream, const char *bytes, size_t length);

/* Prepares for reading text. A read-only file that is at its start is from now on seen decoded, as
 * routines/encoding.h says, unless it holds binary data. */
Records *stream_records(Interpreter *vm, const Call *call, Stream *stream);

/* The records of the file whose name or descriptor is at `position`. `*name` is for messages. */
Records *argument_records(Interpreter *vm, const Call *call, int position, const char **name);

/* Gives whether something was read. A fault becomes an error that names the file and the line. */
bool check_record(Interpreter *vm, const Call *call, const char *name, Records *records, RecordStatus status);

#endif
