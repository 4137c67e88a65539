#include "routines/fortran_edits.h"

#include "routines/number_text.h"
#include "routines/utf8.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

typedef struct {
    Records *records;
    EditWalk walk;
    const char *line;
    size_t length;
    size_t known_column, known_offset; /* so that a long line is not counted again for each field */
} Reader;

typedef struct {
    const char *start, *end;
} Field;

static RecordStatus next_line(Reader *reader)
{
    reader->walk.column = reader->known_column = reader->known_offset = 0;
    return records_line(reader->records, &reader->line, &reader->length);
}

/* A width of 0 takes the rest of the line. */
static Field take_field(Reader *reader, int width)
{
    if (reader->walk.column < reader->known_column)
        reader->known_column = reader->known_offset = 0;
    size_t offset = reader->known_offset;
    offset += utf8_offset(reader->line + offset, reader->length - offset,
                          reader->walk.column - reader->known_column);
    reader->known_column = reader->walk.column;
    reader->known_offset = offset;
    size_t rest = reader->length - offset;
    const char *start = reader->line + offset;
    reader->walk.column += width;
    return (Field){start, start + (width ? utf8_offset(start, rest, width) : rest)};
}

/* A separator ends a field early. */
static Field take_number_field(Reader *reader, int width, char decimal_mark)
{
    Field field = take_field(reader, width);
    for (const char *cursor = field.start; cursor < field.end; cursor++) {
        if (*cursor == ';' || (*cursor == ',' && decimal_mark != ',')) {
            reader->walk.column = reader->known_column + utf8_count(field.start, cursor - field.start) + 1;
            field.end = cursor;
        }
    }
    return field;
}

/* Fortran leaves the letter out of an exponent of three digits, as in 0.1-119. */
static bool parse_without_letter(Field field, char decimal_mark, double *number)
{
    const char *sign = read_decimal(field.start, field.end, decimal_mark, number);
    char spelling[128];
    if (sign == field.start || sign == field.end || field.end - field.start > 100)
        return false;
    int length = snprintf(spelling, sizeof spelling, "%.*se%.*s", (int)(sign - field.start), field.start,
                          (int)(field.end - sign), sign);
    return parse_real(spelling, spelling + length, decimal_mark, number);
}

static bool parse_field(const Reader *reader, const Edit *edit, Field field, char decimal_mark,
                        double *number)
{
    field.start = skip_blanks(field.start, field.end);
    *number = 0;
    if (field.start == field.end)
        return true;
    if (!parse_real(field.start, field.end, decimal_mark, number) &&
        !parse_without_letter(field, decimal_mark, number))
        return false;
    if (edit->kind == EDIT_INTEGER)
        return *number == trunc(*number);
    bool has_mark = false, has_exponent = false;
    for (const char *cursor = field.start; cursor < field.end; cursor++) {
        has_mark |= *cursor == decimal_mark;
        has_exponent |= isalpha((unsigned char)*cursor) || (cursor > field.start && strchr("+-", *cursor));
    }
    /* Without a point, the last digits of the field are the fraction. */
    int shift = (has_mark ? 0 : edit->digits) + (has_exponent ? 0 : reader->walk.scale);
    *number /= pow(10, shift);
    return true;
}

/* The next descriptor of data, after any lines that the format skips. */
static RecordStatus advance(Reader *reader, bool has_data, const Edit **edit)
{
    while ((*edit = edit_next(&reader->walk, has_data)) && !edit_takes_data(*edit)) {
        if ((*edit)->kind == EDIT_LITERAL)
            reader->walk.column += ((*edit)->letter & 0xC0) != 0x80;
        else if (next_line(reader) != RECORD_READ && has_data)
            return records_fault(reader->records, "the file ends in the middle of a row");
    }
    return RECORD_READ;
}

static RecordStatus read_fields(Reader *reader, double *numbers, int count)
{
    char decimal_mark = records_decimal_mark(reader->records);
    const Edit *edit;
    for (int i = 0; i < count; i++) {
        if (advance(reader, true, &edit) != RECORD_READ)
            return RECORD_FAULT;
        if (edit->kind == EDIT_TEXT)
            return records_fault(reader->records, "the descriptor A cannot read a number");
        Field field = take_number_field(reader, edit->width, decimal_mark);
        if (!parse_field(reader, edit, field, decimal_mark, &numbers[i]))
            return records_fault(reader->records, "the format finds \"%.*s\" at column %zu, not a number",
                                 (int)fmin(field.end - field.start, 60), field.start,
                                 reader->known_column + 1);
    }
    return advance(reader, false, &edit);
}

RecordStatus fortran_read(Records *records, const FortranFormat *format, double *numbers, int count)
{
    if (!format)
        return records_numbers(records, numbers, count);
    if (fortran_format_data(format) == FORTRAN_NOTHING)
        return records_fault(records, "the format has no descriptor for the data");
    for (;;) {
        Reader reader = {.records = records, .walk = {.format = format}};
        RecordStatus status = next_line(&reader);
        if (status != RECORD_READ)
            return status;
        const char *end = reader.line + reader.length;
        if (skip_blanks(reader.line, end) == end)
            continue;
        status = read_fields(&reader, numbers, count);
        if (status != RECORD_FAULT || !records_in_title(records))
            return status;
    }
}

RecordStatus fortran_read_text(Records *records, const FortranFormat *format, const char **text,
                               size_t *length)
{
    if (!format)
        return records_line(records, text, length);
    if (fortran_format_data(format) != FORTRAN_TEXT)
        return records_fault(records, "text needs the descriptor A");
    Reader reader = {.records = records, .walk = {.format = format}};
    const Edit *edit;
    RecordStatus status = next_line(&reader);
    if (status != RECORD_READ || (status = advance(&reader, true, &edit)) != RECORD_READ)
        return status;
    Field field = take_field(&reader, edit->width);
    *text = field.start;
    *length = field.end - field.start;
    return RECORD_READ;
}
