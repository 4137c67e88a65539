/* Matrices in aligned columns, cut into blocks that fit the console.
 *
 * Each kind of element has a function that writes one cell, and a Style that says how Scilab spaces such
 * cells. The cells are all written first, since a column is as wide as its widest. */
#include "interp/vm/display/printer.h"

#include "routines/utf8.h"

typedef struct {
    Printer *printer;
    const Array *matrix;
    Text *cells;        /* one after the other, by columns */
    size_t *starts;     /* of each cell in `cells`, and the end of the last */
    int *widths;        /* that each cell claims */
    int *column_widths; /* the largest claim in each column */
} Table;

/* Adds a cell to the table's text, and gives the width that it claims. */
typedef int (*CellWriter)(const Table *table, int index);

typedef struct {
    const char *margin; /* before each cell */
    int placed_cost;    /* what a column already in a block counts beyond its width */
    int next_cost;      /* the same for the column that is trying to join the block */
    int widest_padding; /* 0 for no limit */
    bool is_right_aligned;
    bool spaces_rows;
    bool spaces_long_lines;
    const char *after_block;
} Style;

int width_from(const Text *text, size_t start)
{
    return (int)utf8_count(text->bytes + start, text->length - start);
}

static Table table_new(Printer *printer, const Array *matrix)
{
    Interpreter *vm = printer->vm;
    return (Table){
        .printer = printer,
        .matrix = matrix,
        .cells = text_new(vm),
        .starts = scratch(vm, (size_t)matrix->count + 1, sizeof(size_t)),
        .widths = scratch(vm, matrix->count, sizeof(int)),
        .column_widths = scratch(vm, matrix->columns, sizeof(int)),
    };
}

static void end_cell(Table *table, int index, int width)
{
    check_interrupt(table->printer->vm);
    table->starts[index + 1] = table->cells->length;
    table->widths[index] = width;
    int *column_width = &table->column_widths[index / table->matrix->rows];
    if (width > *column_width)
        *column_width = width;
}

static Table table_of(Printer *printer, const Array *matrix, CellWriter write_cell)
{
    Table table = table_new(printer, matrix);
    for (int i = 0; i < matrix->count; i++)
        end_cell(&table, i, write_cell(&table, i));
    return table;
}

static void add_cell(Text *text, const Table *table, int index)
{
    size_t start = table->starts[index];
    text_add_bytes(text, table->cells->bytes + start, table->starts[index + 1] - start);
}

static int write_real(const Table *table, int index)
{
    const Array *matrix = table->matrix;
    double number = array_real(matrix, index);
    bool is_single_column = matrix->columns == 1 && matrix->kind == KIND_REAL;
    text_add_char(table->cells, number < 0 ? '-' : ' ');
    int width = 1 + add_magnitude(table->cells, number, is_single_column ? NUMBER_PADDED : NUMBER_POINTED);
    return is_single_column ? 0 : width;
}

static Table complex_table(Printer *printer, const Array *matrix)
{
    Table reals = table_of(printer, matrix, write_real);
    Table table = table_new(printer, matrix);
    for (int i = 0; i < matrix->count; i++) {
        int width = reals.column_widths[i / matrix->rows];
        add_cell(table.cells, &reals, i);
        text_repeat(table.cells, ' ', width - reals.widths[i]);
        double imaginary = cimag(matrix->complexes[i]);
        text_add(table.cells, imaginary < 0 ? " - " : " + ");
        if (is_implied_factor(printer->vm, imaginary)) {
            text_add(table.cells, "i  ");
            width += 2;
        } else {
            width += add_magnitude(table.cells, imaginary, NUMBER_POINTED);
            text_add_char(table.cells, 'i');
        }
        end_cell(&table, i, width + 4);
    }
    return table;
}

static int write_integer(const Table *table, int index)
{
    size_t start = table->cells->length;
    if (array_real(table->matrix, index) >= 0)
        text_add_char(table->cells, ' ');
    display_element(table->cells, table->matrix, index);
    return width_from(table->cells, start);
}

static int write_string(const Table *table, int index)
{
    size_t start = table->cells->length;
    text_add_char(table->cells, '"');
    display_element(table->cells, table->matrix, index);
    text_add_char(table->cells, '"');
    return width_from(table->cells, start);
}

static int write_polynomial(const Table *table, int index)
{
    size_t start = table->cells->length;
    const Array *matrix = table->matrix;
    add_polynomial(table->cells, matrix->items[index], matrix->label.string->text, table->printer->width,
                   " \n  ");
    return width_from(table->cells, start);
}

static int block_end(const Table *table, const Style *style, int first)
{
    int used = table->column_widths[first] + style->placed_cost;
    int end = first + 1;
    while (end < table->matrix->columns &&
           used + table->column_widths[end] + style->next_cost <= table->printer->width)
        used += table->column_widths[end++] + style->placed_cost;
    return end;
}

static void print_row(const Table *table, const Style *style, int row, int first, int end)
{
    Text *out = table->printer->out;
    for (int column = first; column < end; column++) {
        int index = row + column * table->matrix->rows;
        int width = table->column_widths[column];
        if (style->widest_padding && width > style->widest_padding)
            width = style->widest_padding;
        int padding = table->widths[index] < width ? width - table->widths[index] : 0;
        text_add(out, style->margin);
        text_repeat(out, ' ', style->is_right_aligned ? padding : 0);
        add_cell(out, table, index);
        text_repeat(out, ' ', style->is_right_aligned ? 0 : padding);
    }
    text_add_char(out, '\n');
    int last_width = table->widths[row + (end - 1) * table->matrix->rows];
    if (style->spaces_long_lines && last_width >= table->printer->width && row < table->matrix->rows - 1)
        print_blank_line(table->printer);
}

static void print_heading(Printer *printer, int first, int end)
{
    text_printf(printer->out, "         column %d", first + 1);
    if (end > first + 1)
        text_printf(printer->out, " to %d", end);
    text_add_char(printer->out, '\n');
}

static void print_table(Table table, Style style)
{
    Printer *printer = table.printer;
    int columns = table.matrix->columns;
    for (int first = 0, end; first < columns; first = end) {
        end = block_end(&table, &style, first);
        if (first > 0 || end < columns) {
            print_heading(printer, first, end);
            print_blank_line(printer);
        }
        for (int row = 0; row < table.matrix->rows; row++) {
            if (row > 0 && style.spaces_rows)
                print_blank_line(printer);
            print_row(&table, &style, row, first, end);
        }
        if (end < columns) {
            text_add(printer->out, style.after_block ? style.after_block : "");
            print_blank_line(printer);
        }
    }
}

static void print_booleans(Printer *printer, const Array *matrix)
{
    int most = printer->width > 2 ? (printer->width - 1) / 2 : 1;
    for (int first = 0; first < matrix->columns; first += most) {
        int end = matrix->columns - first > most ? first + most : matrix->columns;
        if (matrix->columns > most)
            text_printf(printer->out, "\n       column %d to %d\n\n", first + 1, end);
        for (int row = 0; row < matrix->rows; row++) {
            text_add_char(printer->out, ' ');
            for (int column = first; column < end; column++)
                text_add(printer->out, matrix->booleans[row + column * matrix->rows] ? " T" : " F");
            text_add_char(printer->out, '\n');
        }
        if (matrix->rows > 1 && matrix->columns > 1)
            text_add_char(printer->out, ' ');
    }
}

void print_matrix(Printer *printer, const Array *matrix)
{
    Style style = {.margin = "  ", .placed_cost = 2, .next_cost = 2};
    if (matrix->kind == KIND_REAL) {
        style.next_cost = 1;
        print_table(table_of(printer, matrix, write_real), style);
    } else if (matrix->kind == KIND_COMPLEX) {
        print_table(complex_table(printer, matrix), style);
    } else if (matrix->kind == KIND_BOOLEAN) {
        print_booleans(printer, matrix);
    } else if (matrix->kind == KIND_STRING) {
        style.widest_padding = printer->width - 3;
        style.spaces_long_lines = true;
        print_table(table_of(printer, matrix, write_string), style);
    } else if (matrix->kind == KIND_POLYNOMIAL) {
        style = (Style){
            .margin = "  ",
            .next_cost = 3,
            .widest_padding = printer->width,
            .spaces_rows = true,
            .after_block = "\n",
        };
        print_table(table_of(printer, matrix, write_polynomial), style);
    } else {
        bool is_tall = matrix->rows > 1;
        style = (Style){
            .margin = " ",
            .placed_cost = 1 + is_tall,
            .next_cost = is_tall,
            .is_right_aligned = true,
        };
        print_table(table_of(printer, matrix, write_integer), style);
    }
}
