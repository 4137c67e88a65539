#include "interp/builtins/strings/format.h"

#include "routines/utf8.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { LARGEST_WIDTH = 1 << 24, NO_PRECISION = -1 };
enum { FLAG_LEFT = 1, FLAG_PLUS = 2, FLAG_SPACE = 4, FLAG_ALTERNATE = 8, FLAG_ZERO = 16 };
static const char flag_letters[] = "-+ #0";

typedef struct {
    unsigned flags;
    int width;
    int precision;
    int bits; /* an integer wraps around at this size */
    char letter;
} Conversion;

typedef struct {
    Interpreter *vm;
    const Call *call;
    Text *text;
    char line_end;
    const Value *data;
    int data_count;
    int first_position; /* of the data in the call, for messages */
    int row;
    int next_argument, next_column;
    int used_argument;
    const char *cursor;
    const char *conversion_start;
} Printer;

/* The data. */

static int rows_of(Value value)
{
    return value.type == TYPE_ARRAY ? value.array->rows : 1;
}

static int columns_of(Value value)
{
    return value.type == TYPE_ARRAY ? value.array->columns : 1;
}

static _Noreturn void conversion_fail(const Printer *printer, const char *problem)
{
    const char *start = printer->conversion_start;
    int length = (int)(printer->cursor - start);
    call_fail(printer->vm, printer->call, "\"%.*s\" in the format %s. Write %%%% for a percent sign.", length,
              start, problem);
}

static Value next_datum(Printer *printer)
{
    while (printer->next_argument < printer->data_count) {
        Value value = printer->data[printer->next_argument];
        if (printer->next_column < columns_of(value)) {
            int index = printer->row + printer->next_column++ * rows_of(value);
            printer->used_argument = printer->next_argument;
            return value.type == TYPE_ARRAY ? array_element(printer->vm, value.array, index) : value;
        }
        printer->next_argument++;
        printer->next_column = 0;
    }
    conversion_fail(printer, "has no value left to print");
}

static _Noreturn void datum_fail(const Printer *printer, const char *expected)
{
    int length = (int)(printer->cursor - printer->conversion_start);
    const char *phrase =
        text_formatted(printer->vm, "%s for \"%.*s\"", expected, length, printer->conversion_start);
    argument_fail(printer->vm, printer->call, printer->first_position + printer->used_argument, phrase);
}

static double datum_number(const Printer *printer, Value datum)
{
    if (datum.type == TYPE_NUMBER)
        return datum.number;
    if (datum.type == TYPE_STRING)
        datum_fail(printer, "a number");
    return array_real(as_array(printer->vm, datum), 0);
}

/* Reading a conversion. */

static int read_size(Printer *printer)
{
    double size = 0;
    if (*printer->cursor == '*') {
        printer->cursor++;
        size = datum_number(printer, next_datum(printer));
    } else {
        while (isdigit((unsigned char)*printer->cursor))
            size = 10 * size + (*printer->cursor++ - '0');
    }
    if (!(fabs(size) <= LARGEST_WIDTH))
        conversion_fail(printer, "is too wide");
    return (int)size;
}

/* "%2$d" takes the second argument. */
static void read_argument_number(Printer *printer)
{
    const char *end = printer->cursor;
    while (isdigit((unsigned char)*end))
        end++;
    if (*end != '$' || end == printer->cursor)
        return;
    int number = read_size(printer);
    printer->cursor++;
    printer->next_argument = number > 0 ? number - 1 : printer->data_count;
    printer->next_column = 0;
}

static unsigned read_flags(Printer *printer)
{
    unsigned flags = 0;
    for (const char *flag; *printer->cursor && (flag = strchr(flag_letters, *printer->cursor));) {
        flags |= 1u << (flag - flag_letters);
        printer->cursor++;
    }
    return flags;
}

static Conversion read_conversion(Printer *printer)
{
    read_argument_number(printer);
    Conversion conversion = {.flags = read_flags(printer), .precision = NO_PRECISION, .bits = 32};
    conversion.width = read_size(printer);
    if (conversion.width < 0) {
        conversion.flags |= FLAG_LEFT;
        conversion.width = -conversion.width;
    }
    if (*printer->cursor == '.') {
        printer->cursor++;
        conversion.precision = read_size(printer);
    }
    for (; *printer->cursor == 'l' || *printer->cursor == 'L' || *printer->cursor == 'h'; printer->cursor++)
        conversion.bits = *printer->cursor == 'h' ? 16 : 64;
    conversion.letter = *printer->cursor;
    if (conversion.letter)
        printer->cursor += utf8_decode(printer->cursor, strnlen(printer->cursor, UTF8_LONGEST), NULL);
    return conversion;
}

/* Writing one value. */

static void add_padded(Text *text, const Conversion *conversion, const char *bytes, size_t length)
{
    int padding = conversion->width ? conversion->width - (int)utf8_count(bytes, length) : 0;
    if (padding > 0 && !(conversion->flags & FLAG_LEFT))
        text_repeat(text, ' ', padding);
    text_add_bytes(text, bytes, length);
    if (padding > 0 && conversion->flags & FLAG_LEFT)
        text_repeat(text, ' ', padding);
}

static void print_string(Printer *printer, const Conversion *conversion, Value datum)
{
    if (datum.type == TYPE_BOOLEAN)
        datum = string_value(printer->vm, datum.boolean ? "T" : "F");
    if (datum.type != TYPE_STRING)
        datum_fail(printer, "a string");
    size_t length = datum.string->length;
    if (conversion->precision >= 0)
        length = utf8_offset(datum.string->text, length, conversion->precision);
    add_padded(printer->text, conversion, datum.string->text, length);
}

enum { C_FORMAT_SIZE = 16 };

/* The same conversion for the C library, with the width and the precision as arguments. */
static const char *c_format(const Conversion *conversion, const char *size, char format[C_FORMAT_SIZE])
{
    char *end = format;
    *end++ = '%';
    for (int i = 0; flag_letters[i]; i++) {
        if (conversion->flags & 1u << i)
            *end++ = flag_letters[i];
    }
    end = stpcpy(stpcpy(end, "*.*"), size);
    *end++ = conversion->letter;
    *end = '\0';
    return format;
}

/* Counters and indices are most of what scripts format, and the C library is several times slower at them. */
static void add_natural(Text *text, const Conversion *conversion, uint64_t number)
{
    char digits[20];
    int start = sizeof digits;
    do {
        digits[--start] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    int length = (int)sizeof digits - start;
    if (conversion->width > length)
        text_repeat(text, conversion->flags & FLAG_ZERO ? '0' : ' ', conversion->width - length);
    text_add_bytes(text, digits + start, length);
}

static void print_integer(Printer *printer, const Conversion *conversion, Value datum, double number)
{
    int64_t whole = fabs(number) < 0x1p63 ? (int64_t)number : INT64_MIN;
    if (kind_is_integer(kind_of(datum)))
        whole = array_integer(datum.array, 0);
    bool is_signed = conversion->letter == 'd' || conversion->letter == 'i';
    int unused_bits = 64 - conversion->bits;
    uint64_t shifted = (uint64_t)whole << unused_bits;
    whole = is_signed ? (int64_t)shifted >> unused_bits : (int64_t)(shifted >> unused_bits);

    char format[C_FORMAT_SIZE];
    if (is_signed && whole >= 0 && !(conversion->flags & ~FLAG_ZERO) && conversion->precision < 0)
        add_natural(printer->text, conversion, whole);
    else
        text_printf(printer->text, c_format(conversion, "ll", format), conversion->width,
                    conversion->precision, (long long)whole);
}

static void print_number(Printer *printer, const Conversion *conversion, Value datum, bool is_integer)
{
    double number = datum_number(printer, datum);
    char format[C_FORMAT_SIZE];
    if (!isfinite(number)) {
        const char *name = isnan(number) ? "Nan" : number > 0 ? "Inf" : "-Inf";
        add_padded(printer->text, conversion, name, strlen(name));
    } else if (is_integer) {
        print_integer(printer, conversion, datum, number);
    } else {
        text_printf(printer->text, c_format(conversion, "", format), conversion->width, conversion->precision,
                    number);
    }
}

static void print_conversion(Printer *printer)
{
    Conversion conversion = read_conversion(printer);
    switch (conversion.letter) {
    case 'd':
    case 'i':
    case 'u':
    case 'o':
    case 'x':
    case 'X':
        print_number(printer, &conversion, next_datum(printer), true);
        break;
    case 'f':
    case 'e':
    case 'E':
    case 'g':
    case 'G':
        print_number(printer, &conversion, next_datum(printer), false);
        break;
    case 's':
    case 'c':
        print_string(printer, &conversion, next_datum(printer));
        break;
    default:
        conversion_fail(printer, "is no conversion");
    }
}

/* The whole format. */

char escaped_character(char letter)
{
    return letter == 'n' ? '\n' : letter == 't' ? '\t' : letter == 'r' ? '\r' : letter;
}

static void print_character(Printer *printer, char character)
{
    text_add_char(printer->text, character == '\n' ? printer->line_end : character);
}

/* Gives whether the format has a conversion. */
static bool print_row(Printer *printer, const char *format)
{
    printer->next_argument = printer->next_column = 0;
    printer->conversion_start = NULL;
    printer->cursor = format;
    while (*printer->cursor) {
        const char *start = printer->cursor++;
        if (start[0] == '\\') {
            /* A backslash does not protect a percent sign. */
            if (start[1] && start[1] != '%')
                print_character(printer, escaped_character(*printer->cursor++));
        } else if (start[0] != '%') {
            print_character(printer, start[0]);
        } else if (start[1] == '%') {
            print_character(printer, *printer->cursor++);
        } else {
            printer->conversion_start = start;
            print_conversion(printer);
        }
    }
    return printer->conversion_start != NULL;
}

static int count_rows(Interpreter *vm, const Call *call, int first)
{
    int rows = 1;
    for (int position = first; position < call->count; position++) {
        Value value = call->arguments[position];
        if (kind_of(value) > KIND_STRING)
            argument_fail(vm, call, position, "a matrix of numbers, booleans or strings");
        if (position == first || rows_of(value) < rows)
            rows = rows_of(value);
    }
    return rows;
}

Text *format_arguments(Interpreter *vm, const Call *call, int position, char line_end)
{
    const char *format = argument_text(vm, call, position);
    int first = position + 1;
    int rows = count_rows(vm, call, first);
    Printer printer = {.vm = vm,
                       .call = call,
                       .text = text_new(vm),
                       .line_end = line_end,
                       .data = call->arguments + first,
                       .data_count = call->count - first,
                       .first_position = first};
    if (!print_row(&printer, format))
        return printer.text;
    if (rows == 0)
        text_truncate(printer.text, 0);
    for (printer.row = 1; printer.row < rows; printer.row++)
        print_row(&printer, format);
    return printer.text;
}

void format_number(Text *text, const Call *call, const char *format, double number)
{
    if (strpbrk(format, "sc*") || !strchr(format, '%'))
        call_fail(text->vm, call, "\"%s\" is not a format for one number, such as \"%%.17g\".", format);
    Value datum = number_value(number);
    Printer printer = {
        .vm = text->vm, .call = call, .text = text, .line_end = '\n', .data = &datum, .data_count = 1};
    print_row(&printer, format);
}
