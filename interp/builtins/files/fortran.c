/* read and write: matrices in text files, with Fortran's formats. */
#include "interp/builtins/files/streams.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"
#include "routines/fortran_format.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static FortranFormat *parse_format(Interpreter *vm, const Call *call, const char *text)
{
    const char *problem;
    FortranFormat *format = fortran_format_parse(text, &problem);
    if (!format)
        call_fail(vm, call, "\"%s\" is not a Fortran format: %s.", text, problem);
    guard(vm, format, fortran_format_free);
    return format;
}

/* The format, which is the last argument when there is one; NULL for the free format. */
static FortranFormat *argument_format(Interpreter *vm, const Call *call, int position)
{
    if (call->count > position + 1)
        call_fail(vm, call, "direct access to records is not supported.");
    return has_argument(call, position) ? parse_format(vm, call, argument_text(vm, call, position)) : NULL;
}

static RecordStatus collect_line(Interpreter *vm, List *lines, Records *records, const FortranFormat *format)
{
    const char *text;
    size_t length;
    RecordStatus status = fortran_read_text(records, format, &text, &length);
    if (status != RECORD_READ)
        return status;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    list_append(vm, lines, string_from_bytes(vm, text, length));
    return status;
}

static Value read_matrix(Interpreter *vm, Call *call)
{
    enum { WIDEST_ROW = 1 << 24 };
    int rows = argument_integer(vm, call, 1, -1, INT_MAX);
    int columns = argument_integer(vm, call, 2, 1, WIDEST_ROW);
    FortranFormat *format = argument_format(vm, call, 3);
    FortranData data = format ? fortran_format_data(format) : FORTRAN_REALS;
    if (data == FORTRAN_TEXT && columns != 1)
        argument_fail(vm, call, 2, "1 for reading text");
    const char *name;
    Records *records = argument_records(vm, call, 0, &name);
    double *numbers = scratch(vm, columns, sizeof *numbers);
    List *items = collection_new(vm);
    int row = 0;
    for (; row != rows; row++) {
        RecordStatus status = data == FORTRAN_TEXT ? collect_line(vm, items, records, format)
                                                   : fortran_read(records, format, numbers, columns);
        if (!check_record(vm, call, name, records, status))
            break;
        if (data != FORTRAN_TEXT)
            collect_numbers(vm, items, numbers, columns);
    }
    if (row < rows)
        call_fail(vm, call, "%s ends after %d of the %d rows. Ask for -1 rows to read all.", name, row, rows);
    Value matrix = collected_rows(vm, items, columns);
    return data == FORTRAN_INTEGERS ? array_value(vm, array_convert(vm, as_array(vm, matrix), KIND_INT32))
                                    : matrix;
}

/* write builds its text in memory, so that a faulty format leaves the file alone. */
typedef struct {
    FILE *stream;
    char *bytes;
    size_t length;
} Buffer;

static void free_buffer(void *pointer)
{
    Buffer *buffer = pointer;
    if (buffer->stream)
        fclose(buffer->stream);
    free(buffer->bytes);
    free(buffer);
}

static Buffer *buffer_new(Interpreter *vm, const Call *call)
{
    Buffer *buffer = calloc(1, sizeof *buffer);
    if (buffer)
        guard(vm, buffer, free_buffer);
    if (!buffer || !(buffer->stream = open_memstream(&buffer->bytes, &buffer->length)))
        call_fail(vm, call, "%s.", strerror(errno));
    return buffer;
}

static FortranFormat *default_format(Interpreter *vm, const Call *call, const Array *matrix)
{
    if (kind_is_integer(matrix->kind)) {
        int width = 5;
        for (int i = 0; i < matrix->count; i++)
            width = (int)fmax(width, snprintf(NULL, 0, " %.0f", array_real(matrix, i)));
        return parse_format(vm, call, text_formatted(vm, "(1x,%di%d)", matrix->columns, width));
    }
    Value file = call->arguments[0];
    bool is_console = file.type == TYPE_NUMBER && file.number == STANDARD_OUTPUT;
    return is_console && matrix->kind != KIND_STRING ? parse_format(vm, call, "((1x,1p,4d18.10))") : NULL;
}

static const char *write_rows(Interpreter *vm, FILE *stream, const FortranFormat *format, const Array *matrix)
{
    const char *problem = NULL;
    if (matrix->kind == KIND_STRING) {
        for (int i = 0; i < matrix->count && !problem; i++)
            problem = fortran_write_text(stream, format, array_text(matrix, i));
        return problem;
    }
    double *numbers = scratch(vm, matrix->columns, sizeof *numbers);
    for (int row = 0; row < matrix->rows && !problem; row++) {
        for (int column = 0; column < matrix->columns; column++)
            numbers[column] = array_real(matrix, row + column * matrix->rows);
        problem = fortran_write(stream, format, numbers, matrix->columns);
    }
    return problem;
}

/* As in Fortran, any unit can be written, and what is written becomes its end. */
static void prepare_unit(Interpreter *vm, const Call *call, Stream *unit)
{
    long position = ftell(unit->file);
    if (!(unit->access & ACCESS_WRITE)) {
        if (fileno(unit->file) < 0 && position > 0)
            call_fail(vm, call, "%s is not plain UTF-8 text. Rewind it to write it anew.", unit->path);
        FILE *file = fopen(unit->path, "r+e");
        if (!file)
            call_fail(vm, call, "cannot write %s: %s.", unit->path, strerror(errno));
        fclose(unit->file);
        unit->file = file;
        unit->access |= ACCESS_WRITE;
    }
    records_free(unit->records);
    unit->records = NULL;
    if (fseek(unit->file, position, SEEK_SET) == 0 && ftruncate(fileno(unit->file), position) != 0 &&
        errno != EINVAL)
        call_fail(vm, call, "cannot write %s: %s.", unit->path, strerror(errno));
}

static Value write_matrix(Interpreter *vm, Call *call)
{
    Array *matrix = argument_array(vm, call, 1);
    if (matrix->kind != KIND_STRING && !kind_is_integer(matrix->kind))
        matrix = argument_reals(vm, call, 1);
    if (matrix->rank > 2)
        argument_fail(vm, call, 1, "a matrix");
    FortranFormat *format = argument_format(vm, call, 2);
    Buffer *buffer = buffer_new(vm, call);
    const char *problem =
        write_rows(vm, buffer->stream, format ? format : default_format(vm, call, matrix), matrix);
    if (problem || fflush(buffer->stream) != 0)
        call_fail(vm, call, "%s.", problem ? problem : strerror(errno));

    if (call->arguments[0].type == TYPE_STRING) {
        const char *path = argument_text(vm, call, 0);
        if (access(path_expand(vm, path), F_OK) == 0)
            call_fail(vm, call, "%s exists already. Delete it first, with mdelete.", path);
        write_whole_file(vm, path, buffer->bytes, buffer->length);
        return UNDEFINED;
    }
    Stream *stream = argument_stream(vm, call, 0, 0);
    if (stream->is_fortran)
        prepare_unit(vm, call, stream);
    stream_write(vm, call, argument_stream(vm, call, 0, ACCESS_WRITE), buffer->bytes, buffer->length);
    return UNDEFINED;
}

const Builtin fortran_file_builtins[] = {
    BUILTIN("read", read_matrix, 3, 5, 1,
            "x = read(file, rows, columns)\nx = read(file, rows, columns, format)\n\n"
            "Reads a matrix row by row, each from a new line, from a path or a unit. -1 rows reads all.\n"
            "format is a Fortran one, such as \"(3f10.2)\"; \"(a)\" reads a column of strings.\n"
            "Example:\n"
            "mputl([\"1 2\"; \"3 4\"], \"a.dat\"); read(\"a.dat\", -1, 2)"),
    BUILTIN(
        "write", write_matrix, 2, 4, 1,
        "write(file, x)\nwrite(file, x, format)\n\n"
        "Writes a matrix row by row, or strings one a line, to a unit or to a path that does not exist yet.\n"
        "format is a Fortran one.\n"
        "Example:\n"
        "write(6, [1, 2; 3, 4], \"(2f8.3)\")"),
    {0},
};
