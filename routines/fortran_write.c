#include "routines/fortran_edits.h"

#include "routines/prefix.h"
#include "routines/utf8.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Room for the widest field, and for the 309 digits of the largest number scaled by P. */
enum { FIELD_SIZE = 2 * FORTRAN_WIDEST + 512, LONGEST_LINE = 1 << 28 };

/* Each spell_ function writes a number with no padding, or an empty text when the descriptor cannot. */

static void spell_special(char *field, double number, int width)
{
    bool is_long = width >= 8 + (number < 0);
    sprintf(field, "%s%s", number < 0 ? "-" : "", isnan(number) ? "NaN" : is_long ? "Infinity" : "Inf");
}

static void spell_exponent(char *field, const Edit *edit, int exponent)
{
    if (edit->exponent_digits)
        sprintf(field, "%c%+0*d", edit->letter, edit->exponent_digits + 1, exponent);
    else if (abs(exponent) > 99)
        sprintf(field, "%+d", exponent);
    else
        sprintf(field, "%c%+03d", edit->letter, exponent);
}

/* The significant digits alone, and the power of ten of 0.digits. */
static int round_digits(char *digits, double number, int count)
{
    sprintf(digits, "%#.*e", count - 1, fabs(number));
    char *letter = strchr(digits, 'e');
    int exponent = (int)strtol(letter + 1, NULL, 10) + 1;
    *letter = '\0';
    memmove(digits + 1, digits + 2, count);
    return exponent;
}

static void spell_floating(char *field, const Edit *edit, int scale, double number)
{
    int count = scale > 0 ? edit->digits + 1 : edit->digits + scale;
    *field = '\0';
    if (count < 1 || scale > count)
        return;
    char digits[FIELD_SIZE];
    int exponent = round_digits(digits, number, count) - scale;
    if (signbit(number))
        *field++ = '-';
    if (scale > 0) {
        field += sprintf(field, "%.*s.%s", scale, digits, digits + scale);
    } else {
        field = stpcpy(field, "0.");
        memset(field, '0', -scale);
        field = stpcpy(field - scale, digits);
    }
    spell_exponent(field, edit, number == 0 ? 0 : exponent);
}

static void spell_general(char *field, const Edit *edit, int scale, double number)
{
    int exponent = edit->digits ? round_digits(field, number, edit->digits) : -1;
    if (exponent < 0 || exponent > edit->digits) {
        spell_floating(field, edit, scale, number);
        return;
    }
    int blanks = edit->exponent_digits ? edit->exponent_digits + 2 : 4;
    sprintf(field, "%#.*f%*s", edit->digits - exponent, number, blanks, "");
}

static void spell_number(char *field, const Edit *edit, int scale, double number)
{
    if (!isfinite(number))
        spell_special(field, number, edit->width);
    else if (edit->kind == EDIT_INTEGER)
        sprintf(field, "%s%0*.0f", number <= -1 ? "-" : "", edit->digits, fabs(trunc(number)));
    else if (edit->kind == EDIT_FIXED)
        sprintf(field, "%#.*f", edit->digits, number * pow(10, scale));
    else if (edit->kind == EDIT_GENERAL)
        spell_general(field, edit, scale, number);
    else
        spell_floating(field, edit, edit->kind == EDIT_SCIENTIFIC ? 1 : scale, number);
}

/* A number that is too wide first loses the zero before its point, then becomes stars. */
static void fit_number(char *field, int width)
{
    int length = (int)strlen(field);
    char *first_digit = field + (*field == '-');
    if (length > width && starts_with(first_digit, "0.") && first_digit[2]) {
        memmove(first_digit, first_digit + 1, strlen(first_digit));
        length--;
    }
    if (width > 0 && (length > width || length == 0)) {
        memset(field, '*', width);
        field[width] = '\0';
    }
}

/* T and TL go back over a line, so it is built in memory. */
typedef struct {
    FILE *stream;
    EditWalk walk;
    char *line;
    size_t length, capacity;
    bool lacks_memory;
} Writer;

static void put(Writer *writer, const char *bytes, size_t size, int width)
{
    size_t characters = utf8_count(bytes, size);
    size_t padding = (size_t)width > characters ? width - characters : 0;
    size_t start = writer->walk.column, end = start + padding + size;
    if (end >= writer->capacity) {
        char *larger = end > LONGEST_LINE ? NULL : realloc(writer->line, 2 * end + 1);
        if (!larger) {
            writer->lacks_memory = true;
            return;
        }
        writer->line = larger;
        writer->capacity = 2 * end + 1;
    }
    if (end > writer->length) {
        memset(writer->line + writer->length, ' ', end - writer->length);
        writer->length = end;
    }
    memset(writer->line + start, ' ', padding);
    memcpy(writer->line + start + padding, bytes, size);
    writer->walk.column = end;
}

static void end_line(Writer *writer)
{
    if (writer->length)
        fwrite(writer->line, 1, writer->length, writer->stream);
    putc('\n', writer->stream);
    writer->length = writer->walk.column = 0;
}

static void put_number(Writer *writer, const Edit *edit, double number)
{
    char field[FIELD_SIZE];
    spell_number(field, edit, writer->walk.scale, number);
    fit_number(field, edit->width);
    put(writer, field, strlen(field), edit->width);
}

static void put_text(Writer *writer, const Edit *edit, const char *text)
{
    size_t length = strlen(text);
    put(writer, text, edit->width ? utf8_offset(text, length, edit->width) : length, edit->width);
}

static const char *finish(Writer *writer, const char *problem)
{
    if (!problem && writer->lacks_memory)
        problem = "a line is too long";
    if (!problem)
        end_line(writer);
    free(writer->line);
    return !problem && ferror(writer->stream) ? strerror(errno) : problem;
}

/* The data are `count` numbers, or one text. */
static const char *write_formatted(Writer *writer, const double *numbers, const char *text, int count)
{
    if (count > 0 && fortran_format_data(writer->walk.format) == FORTRAN_NOTHING)
        return "the format has no descriptor for the data";
    int done = 0;
    for (const Edit *edit; (edit = edit_next(&writer->walk, done < count));) {
        if (edit->kind == EDIT_RECORD) {
            end_line(writer);
        } else if (edit->kind == EDIT_LITERAL) {
            put(writer, &edit->letter, 1, 0);
        } else if ((edit->kind == EDIT_TEXT) != (text != NULL)) {
            return text ? "text needs the descriptor A" : "the descriptor A cannot write a number";
        } else if (text) {
            put_text(writer, edit, text);
            done++;
        } else {
            put_number(writer, edit, numbers[done++]);
        }
    }
    return NULL;
}

const char *fortran_write(FILE *stream, const FortranFormat *format, const double *numbers, int count)
{
    Writer writer = {.stream = stream, .walk = {.format = format}};
    if (format)
        return finish(&writer, write_formatted(&writer, numbers, NULL, count));
    /* The free format keeps all 17 digits. */
    static const Edit general = {EDIT_GENERAL, .width = 26, .digits = 17, .exponent_digits = 3,
                                 .letter = 'E'};
    static const Edit scientific = {EDIT_SCIENTIFIC, .width = 26, .digits = 16, .exponent_digits = 3,
                                    .letter = 'E'};
    for (int i = 0; i < count; i++) {
        double size = fabs(numbers[i]);
        put_number(&writer, size == 0 || (size >= 0.1 && size < 1e17) ? &general : &scientific, numbers[i]);
    }
    return finish(&writer, NULL);
}

const char *fortran_write_text(FILE *stream, const FortranFormat *format, const char *text)
{
    Writer writer = {.stream = stream, .walk = {.format = format}};
    if (format)
        return finish(&writer, write_formatted(&writer, NULL, text, 1));
    put(&writer, text, strlen(text), 0);
    return finish(&writer, NULL);
}
