/* Polynomials, with their powers as superscripts, and rationals, as fractions. */
#include "interp/vm/display/printer.h"

#include "routines/utf8.h"

#include <string.h>

static void add_superscript(Text *text, int number)
{
    static const char *const digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    if (number >= 10)
        add_superscript(text, number / 10);
    text_add(text, digits[number % 10]);
}

static void add_factor(Text *text, double factor, bool has_unit)
{
    if (!has_unit || !is_implied_factor(text->vm, factor))
        add_magnitude(text, factor, NUMBER_BARE);
}

static void add_term(Text *text, Complex coefficient, int degree, const char *variable, bool is_first)
{
    double real = creal(coefficient), imaginary = cimag(coefficient);
    bool has_brackets = real != 0 && imaginary != 0 && degree > 0;
    bool is_negative = real != 0 ? real < 0 && !(has_brackets && is_first) : imaginary < 0;
    text_add(text, is_negative ? "-" : is_first ? "" : "+");
    if (has_brackets)
        text_add(text, real < 0 && !is_negative ? "(-" : "(");
    if (real != 0 || imaginary == 0)
        add_factor(text, real, degree > 0 && imaginary == 0);
    if (real != 0 && imaginary != 0)
        text_add_char(text, (imaginary < 0) != (has_brackets && is_negative) ? '-' : '+');
    if (imaginary != 0) {
        add_factor(text, imaginary, true);
        text_add_char(text, 'i');
    }
    text_add(text, has_brackets ? ")" : "");
    text_add(text, degree > 0 ? variable : "");
    if (degree > 1)
        add_superscript(text, degree);
}

enum { TERM_ALLOWANCE = 5 };

/* What a term needs to stay on the line: Scilab measures its coefficient, and allows for the rest. */
static int room_for(Text *text, Complex coefficient)
{
    size_t length = text->length;
    int room = TERM_ALLOWANCE + add_magnitude(text, creal(coefficient), NUMBER_POINTED);
    if (cimag(coefficient) != 0)
        room += 2 * TERM_ALLOWANCE + add_magnitude(text, cimag(coefficient), NUMBER_POINTED);
    text_truncate(text, length);
    return room;
}

void add_polynomial(Text *text, Value coefficients, const char *variable, int width, const char *newline)
{
    const Array *row = as_array(text->vm, coefficients);
    size_t line_start = text->length;
    bool is_first = true;
    for (int degree = 0; degree < row->count; degree++) {
        Complex coefficient = array_complex(row, degree);
        if (coefficient == 0)
            continue;
        if (width > 0 && !is_first && width_from(text, line_start) + room_for(text, coefficient) >= width) {
            text_add(text, newline);
            line_start = text->length;
        }
        text_add(text, is_first ? "" : " ");
        add_term(text, coefficient, degree, variable, is_first);
        is_first = false;
    }
    if (is_first)
        text_add_char(text, '0');
}

static bool holds_polynomials(const Array *array)
{
    return array && (array->kind == KIND_POLYNOMIAL || kind_is_floating(array->kind));
}

bool rational_parts(Interpreter *vm, Value value, const Array **numerators, const Array **denominators)
{
    if (!is_typed_as(value, "r") || value.list->count < 3)
        return false;
    *numerators = as_array(vm, value.list->items[1]);
    *denominators = as_array(vm, value.list->items[2]);
    return holds_polynomials(*numerators) && holds_polynomials(*denominators) &&
           shape_equal(&(*numerators)->shape, &(*denominators)->shape);
}

/* A numerator or a denominator, as the lines that it takes. */
typedef struct {
    const char *text;
    int lines;
    int width;
} Block;

static int line_width(const char *line)
{
    return (int)utf8_count(line, strcspn(line, "\n"));
}

static Block block_of(Interpreter *vm, const Array *array, int index, int width)
{
    Text *text = text_new(vm);
    if (array->kind == KIND_POLYNOMIAL)
        add_polynomial(text, array->items[index], array->label.string->text, width, "\n");
    else
        add_polynomial(text, array_element(vm, array, index), "", width, "\n");
    Block block = {.text = text->bytes};
    for (const char *line = text->bytes; line; block.lines++) {
        if (line_width(line) > block.width)
            block.width = line_width(line);
        line = strchr(line, '\n');
        line = line ? line + 1 : NULL;
    }
    return block;
}

/* One line of a block, centred in `width`; blank when the block has no such line. */
static void add_block_line(Text *text, const Block *block, int line, int width)
{
    if (line < 0 || line >= block->lines) {
        text_repeat(text, ' ', width);
        return;
    }
    const char *start = block->text;
    for (int i = 0; i < line; i++)
        start = strchr(start, '\n') + 1;
    int indent = (width - block->width) / 2;
    text_repeat(text, ' ', indent);
    text_add_bytes(text, start, strcspn(start, "\n"));
    text_repeat(text, ' ', width - indent - line_width(start));
}

static int larger(int a, int b)
{
    return a > b ? a : b;
}

Value display_fractions(Interpreter *vm, Value rational)
{
    const Array *numerators, *denominators;
    if (!rational_parts(vm, rational, &numerators, &denominators))
        fail(vm, "The numerator and denominator of a rational must be polynomials of the same size.");
    Shape shape = numerators->shape;
    shape.sizes[0] *= 3;
    Array *strings = array_shaped(vm, KIND_STRING, &shape);
    for (int i = 0; i < numerators->count; i++) {
        Block above = block_of(vm, numerators, i, 0), below = block_of(vm, denominators, i, 0);
        int width = larger(above.width, below.width);
        Text *parts[] = {text_new(vm), text_new(vm), text_new(vm)};
        add_block_line(parts[0], &above, 0, width);
        for (int column = 0; column < width; column++)
            text_add(parts[1], "─");
        add_block_line(parts[2], &below, 0, width);
        for (int part = 0; part < 3; part++)
            store(vm, &strings->items[3 * i + part], text_value(parts[part]));
    }
    return array_value(vm, strings);
}

typedef struct {
    int rows;
    Block *above;
    Block *below;
    int *widths; /* of the columns */
} Fractions;

enum { FRACTION_INDENT = 3, FRACTION_GAP = 2 };

/* Line 0 holds the bars; numerators are before it and denominators after. */
static void print_fraction_line(Text *out, const Fractions *fractions, int row, int line, int first, int end)
{
    text_repeat(out, ' ', FRACTION_INDENT);
    for (int column = first; column < end; column++) {
        const Block *above = &fractions->above[row + column * fractions->rows];
        const Block *below = &fractions->below[row + column * fractions->rows];
        int bar = larger(above->width, below->width);
        int indent = (fractions->widths[column] - bar) / 2;
        text_repeat(out, ' ', indent);
        if (line == 0)
            text_repeat(out, '-', bar);
        else if (line < 0)
            add_block_line(out, above, above->lines + line, bar);
        else
            add_block_line(out, below, line - 1, bar);
        text_repeat(out, ' ', fractions->widths[column] - indent - bar + FRACTION_GAP);
    }
    text_add_char(out, '\n');
}

static void print_fraction_row(Printer *printer, const Fractions *fractions, int row, int first, int end)
{
    int lines_above = 0, lines_below = 0, width = FRACTION_INDENT;
    for (int column = first; column < end; column++) {
        lines_above = larger(lines_above, fractions->above[row + column * fractions->rows].lines);
        lines_below = larger(lines_below, fractions->below[row + column * fractions->rows].lines);
        width += fractions->widths[column] + FRACTION_GAP;
    }
    if (row > 0 && !printer->is_compact)
        text_printf(printer->out, "%*s\n", width, "");
    for (int line = -lines_above; line <= lines_below; line++)
        print_fraction_line(printer->out, fractions, row, line, first, end);
}

/* Past the last column that fits beside `first`. */
static int fitting_end(const Fractions *fractions, int first, int columns, int width)
{
    int used = FRACTION_INDENT + fractions->widths[first] + FRACTION_GAP;
    for (int end = first + 1; end < columns; end++) {
        used += fractions->widths[end] + FRACTION_GAP;
        if (used >= width)
            return end;
    }
    return columns;
}

void print_rationals(Printer *printer, const Array *numerators, const Array *denominators)
{
    Interpreter *vm = printer->vm;
    int columns = numerators->columns;
    Fractions fractions = {
        .rows = numerators->rows,
        .above = scratch(vm, numerators->count, sizeof(Block)),
        .below = scratch(vm, numerators->count, sizeof(Block)),
        .widths = scratch(vm, columns, sizeof(int)),
    };
    for (int i = 0; i < numerators->count; i++) {
        fractions.above[i] = block_of(vm, numerators, i, printer->width - FRACTION_GAP);
        fractions.below[i] = block_of(vm, denominators, i, printer->width - FRACTION_GAP);
        int *width = &fractions.widths[i / fractions.rows];
        *width = larger(*width, larger(fractions.above[i].width, fractions.below[i].width));
    }
    for (int first = 0, end; first < columns; first = end) {
        end = fitting_end(&fractions, first, columns, printer->width);
        if (end > first + 1 && (first > 0 || end < columns))
            text_printf(printer->out, " \n         columns %d to %d\n \n", first + 1, end);
        else if (first > 0 || end < columns)
            text_printf(printer->out, " \n         column %d\n \n", end);
        for (int row = 0; row < fractions.rows; row++)
            print_fraction_row(printer, &fractions, row, first, end);
    }
}
