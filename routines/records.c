#include "routines/records.h"

#include "routines/encoding.h"
#include "routines/number_text.h"
#include "routines/utf8.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* What the rows of numbers in a file show. */
typedef struct {
    bool point;
    bool semicolon;        /* between two fields */
    bool blank;            /* alone between two fields */
    bool inner_comma;      /* between two digits, so perhaps a decimal mark */
    bool separating_comma; /* where no decimal mark can be */
    bool row_without_comma;
} Evidence;

typedef struct {
    char separator; /* besides blanks, which do not separate when this is a semicolon */
    char decimal_mark;
    bool is_ambiguous; /* every row is like 1,5 */
    long first_row;    /* its offset, or -1 */
} Style;

struct Records {
    FILE *stream;
    bool owns_stream;
    char *line;
    size_t length, capacity;
    long offset; /* of the line */
    double *numbers;
    size_t number_capacity;
    bool knows_style;
    Style style;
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

/* Learning the style. */

/* What spreadsheets and loggers write in the place of a number. */
static bool is_placeholder(const char *text, const char *end)
{
    static const char *const words[] = {"NA",    "N/A",    "null",   "None",    "#N/A", "#DIV/0!",
                                        "#NUM!", "#NAME?", "#NULL!", "#VALUE!", "#REF!"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        const char *after = text + strlen(words[i]);
        if (after <= end && strncasecmp(text, words[i], after - text) == 0 && strchr(" \t,;", *after))
            return true;
    }
    return false;
}

static bool is_empty_row(const char *text, const char *end)
{
    while ((text = skip_blanks(text, end)) < end && (*text == ';' || *text == ',' || *text == '"'))
        text++;
    return text == end || (*text == '#' && !is_placeholder(text, end)) || strncmp(text, "//", 2) == 0;
}

static bool starts_with_number(const char *text, const char *end)
{
    text = skip_blanks(text, end);
    text += *text == '"';
    const char *after = text;
    while (after < end && !strchr(",;\"", *after) && !blank_size(after, end))
        after++;
    double number;
    return read_decimal(text, after, '.', &number) > text || parse_real(text, after, '.', &number);
}

/* A row whose first field is faulty must be reported, not skipped as a title. */
static bool is_data_row(const char *text, const char *end)
{
    text = skip_blanks(text, end);
    if (starts_with_number(text, end) || is_placeholder(text, end))
        return true;
    if (is_empty_row(text, end))
        return false;
    int numbers = 0;
    for (const char *cursor = text; (cursor = strpbrk(cursor, ",;")); numbers++) {
        if (!starts_with_number(++cursor, end))
            return false;
    }
    return numbers >= (*text == ',' || *text == ';' ? 1 : 2);
}

static void weigh_row(Evidence *evidence, const char *text, const char *end)
{
    int commas_in_field = 0;
    bool has_comma = false;
    char previous = ',';
    for (text = skip_blanks(text, end); text < end;) {
        const char *next = skip_blanks(text, end);
        if (next > text) {
            evidence->blank |= next < end && !strchr(",;", previous) && !strchr(",;", *next);
            commas_in_field = 0;
            text = next;
            continue;
        }
        if (*text == ',') {
            bool is_inner = isdigit((unsigned char)previous) && isdigit((unsigned char)text[1]);
            evidence->inner_comma |= is_inner;
            evidence->separating_comma |= !is_inner || ++commas_in_field > 1;
            has_comma = true;
        } else if (*text == ';') {
            evidence->semicolon |= skip_blanks(text + 1, end) < end;
            commas_in_field = 0;
        }
        evidence->point |= *text == '.';
        previous = *text++;
    }
    evidence->row_without_comma |= !has_comma;
}

static void choose_marks(Style *style, const Evidence *evidence)
{
    bool may_be_decimal = evidence->inner_comma && !evidence->point && !evidence->separating_comma;
    bool is_decimal =
        may_be_decimal && (evidence->semicolon || evidence->blank || evidence->row_without_comma);
    style->decimal_mark = is_decimal ? ',' : '.';
    style->is_ambiguous = may_be_decimal && !is_decimal;
    /* In "1,234.5 2,345.6" the commas group thousands; leaving them in the fields makes that a fault. */
    bool commas_separate = !is_decimal && !(evidence->blank && evidence->inner_comma);
    style->separator = evidence->semicolon ? ';' : commas_separate ? ',' : ' ';
}

static const Style *style_of(Records *records)
{
    if (records->knows_style)
        return &records->style;
    records->knows_style = true;
    records->style.first_row = -1;
    Evidence evidence = {0};
    long position = ftell(records->stream);
    if (position >= 0 && fseek(records->stream, 0, SEEK_SET) == 0) {
        Records scout = {.stream = records->stream};
        const char *line;
        for (size_t length; records_line(&scout, &line, &length) == RECORD_READ;) {
            if (!is_data_row(line, line + length))
                continue;
            if (records->style.first_row < 0)
                records->style.first_row = scout.offset;
            weigh_row(&evidence, line, line + length);
        }
        free(scout.line);
        fseek(records->stream, position, SEEK_SET);
    }
    choose_marks(&records->style, &evidence);
    return &records->style;
}

bool records_in_title(Records *records)
{
    return records->offset < style_of(records)->first_row;
}

char records_decimal_mark(Records *records)
{
    return style_of(records)->decimal_mark;
}

/* Reading numbers. */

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
    } while (is_empty_row(text, text + length) || records_in_title(records));

    if (records->number_capacity <= length / 2) {
        double *larger = reallocarray(records->numbers, length + 1, sizeof(double));
        if (!larger)
            return records_fault(records, "%s", strerror(errno));
        records->numbers = larger;
        records->number_capacity = length + 1;
    }
    const char *end = text + length;
    for (*count = 0; *count < limit && !is_empty_row(text, end); (*count)++) {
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
