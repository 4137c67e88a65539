#include "routines/records.h"

#include "routines/encoding.h"
#include "routines/number_text.h"
#include "routines/row_style.h"
#include "routines/utf8.h"

#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

struct Records {
    FILE *stream;
    bool owns_stream;
    char *line;
    size_t length, capacity;
    long offset; /* of the line */
    double *numbers;
    size_t number_capacity;
    bool knows_style;
    RowStyle style;
    long first_row; /* its offset, or -1 */
    char problem[300];
};

Records *records_on(FILE *stream)
{
    Records *records = calloc(1, sizeof *records);
    if (records)
        records->stream = stream;
    return records;
}

Records *records_open(const char *path, const char **problem)
{
    FILE *stream = open_text_file(path, problem);
    if (!stream)
        return NULL;
    Records *records = records_on(stream);
    if (!records) {
        fclose(stream);
        *problem = strerror(ENOMEM);
        return NULL;
    }
    records->owns_stream = true;
    return records;
}

void records_free(void *pointer)
{
    Records *records = pointer;
    if (!records)
        return;
    if (records->owns_stream)
        fclose(records->stream);
    free(records->line);
    free(records->numbers);
    free(records);
}

/* Counted only for a message, because the owner of the stream may have moved it. */
static long line_number(Records *records)
{
    long position = ftell(records->stream), line = 1;
    if (position < 0 || fseek(records->stream, 0, SEEK_SET) != 0)
        return 1;
    for (long i = 0; i < records->offset; i++)
        line += getc(records->stream) == '\n';
    fseek(records->stream, position, SEEK_SET);
    return line;
}

RecordStatus records_fault(Records *records, const char *format, ...)
{
    int length = snprintf(records->problem, sizeof records->problem, "line %ld: ", line_number(records));
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(records->problem + length, sizeof records->problem - length, format, arguments);
    va_end(arguments);
    records->problem[utf8_valid_prefix(records->problem, strlen(records->problem))] = '\0';
    return RECORD_FAULT;
}

const char *records_problem(const Records *records)
{
    return records->problem;
}

RecordStatus records_line(Records *records, const char **line, size_t *length)
{
    long offset = ftell(records->stream);
    ssize_t size = getline(&records->line, &records->capacity, records->stream);
    if (size < 0)
        return feof(records->stream) ? RECORD_END : records_fault(records, "%s", strerror(errno));
    while (size > 0 && (records->line[size - 1] == '\n' || records->line[size - 1] == '\r'))
        records->line[--size] = '\0';
    records->offset = offset;
    *line = records->line;
    *length = records->length = size;
    return RECORD_READ;
}

/* Reads the whole file once, on first need. */
static const RowStyle *style_of(Records *records)
{
    if (records->knows_style)
        return &records->style;
    records->knows_style = true;
    records->first_row = -1;
    RowEvidence evidence = {0};
    long position = ftell(records->stream);
    if (position >= 0 && fseek(records->stream, 0, SEEK_SET) == 0) {
        Records scout = {.stream = records->stream};
        const char *line;
        for (size_t length; records_line(&scout, &line, &length) == RECORD_READ;) {
            if (!row_has_data(line, line + length))
                continue;
            if (records->first_row < 0)
                records->first_row = scout.offset;
            row_weigh(&evidence, line, line + length);
        }
        free(scout.line);
        fseek(records->stream, position, SEEK_SET);
    }
    records->style = row_style(&evidence);
    return &records->style;
}

bool records_in_title(Records *records)
{
    style_of(records);
    return records->offset < records->first_row;
}

char records_decimal_mark(Records *records)
{
    return style_of(records)->decimal_mark;
}

static const char *field_end(const char *text, const char *end, char separator)
{
    const char *closing_quote = *text == '"' ? strchr(text + 1, '"') : NULL;
    if (closing_quote)
        return closing_quote + 1;
    while (text < end && *text != ';' && (separator == ';' || (*text != separator && !blank_size(text, end))))
        text++;
    return text;
}

static RecordStatus read_field(Records *records, const char *text, const char *end, double *number)
{
    if (text == end)
        return records_fault(records, "a field is empty");
    bool is_quoted = end - text > 2 && text[0] == '"' && end[-1] == '"';
    if (parse_real(text + is_quoted, end - is_quoted, records->style.decimal_mark, number))
        return RECORD_READ;
    return records_fault(records, "\"%.*s\" is not a number", (int)(end - text > 60 ? 60 : end - text), text);
}

/* Reads at most `limit` numbers from the next row that has some. */
static RecordStatus read_row(Records *records, int limit, int *count)
{
    char separator = style_of(records)->separator;
    const char *text;
    size_t length;
    do {
        RecordStatus status = records_line(records, &text, &length);
        if (status != RECORD_READ)
            return status;
    } while (row_is_empty(text, text + length) || records_in_title(records));

    if (records->number_capacity <= length / 2) {
        double *larger = reallocarray(records->numbers, length + 1, sizeof(double));
        if (!larger)
            return records_fault(records, "%s", strerror(errno));
        records->numbers = larger;
        records->number_capacity = length + 1;
    }
    const char *end = text + length;
    for (*count = 0; *count < limit && !row_is_empty(text, end); (*count)++) {
        text = skip_blanks(text, end);
        const char *after = field_end(text, end, separator);
        if (read_field(records, text, after, &records->numbers[*count]) != RECORD_READ)
            return RECORD_FAULT;
        text = skip_blanks(after, end);
        text += text < end && (*text == separator || *text == ';');
    }
    return RECORD_READ;
}

static RecordStatus ambiguity_fault(Records *records)
{
    return records_fault(records,
                         "\"%.60s\" may be two numbers, or one with a decimal comma. "
                         "Use decimal points, or read the file with csvRead and name its marks",
                         records->line);
}

RecordStatus records_row(Records *records, const double **numbers, int *count)
{
    RecordStatus status = read_row(records, INT_MAX, count);
    *numbers = records->numbers;
    return status == RECORD_READ && records->style.is_ambiguous ? ambiguity_fault(records) : status;
}

RecordStatus records_numbers(Records *records, double *numbers, int count)
{
    for (int done = 0, taken; done < count; done += taken) {
        RecordStatus status = read_row(records, count - done, &taken);
        if (status == RECORD_END && done > 0)
            return records_fault(records, "the file ends after %d of the %d numbers of a row", done, count);
        if (status != RECORD_READ)
            return status;
        if (records->style.is_ambiguous && count != 2)
            return ambiguity_fault(records);
        memcpy(numbers + done, records->numbers, taken * sizeof *numbers);
    }
    return RECORD_READ;
}
