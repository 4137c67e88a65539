/* csvWrite: from a matrix of numbers or of strings to a file. */
#include "interp/builtins/files/csv_settings.h"
#include "interp/builtins/files/csv_table.h"
#include "interp/builtins/strings/format.h"
#include "interp/value/paths.h"

#include <string.h>

typedef struct {
    const Call *call;
    Text *text;
    const char *separator;
    const char *format;
    char decimal_mark;
} Writer;

static void add_number(Writer *writer, Complex number)
{
    Text *text = writer->text;
    size_t start = text->length;
    bool has_real_part = creal(number) != 0 || cimag(number) == 0;
    if (has_real_part)
        format_number(text, writer->call, writer->format, creal(number));
    if (cimag(number) != 0) {
        text_repeat(text, '+', has_real_part && !(cimag(number) < 0));
        format_number(text, writer->call, writer->format, cimag(number));
        text_add_char(text, 'i');
    }
    for (char *cursor = text->bytes + start; *cursor; cursor++)
        *cursor = *cursor == '.' ? writer->decimal_mark : *cursor;
}

static Value write_csv_file(Interpreter *vm, Call *call)
{
    Array *matrix = argument_array(vm, call, 0);
    if (matrix->kind > KIND_STRING || matrix->rank > 2)
        argument_fail(vm, call, 0, "a matrix of numbers or strings");
    const char *path = argument_text(vm, call, 1);
    const char *decimal = csv_setting(vm, call, 3, CSV_DECIMAL);
    Writer writer = {call, text_new(vm), csv_setting(vm, call, 2, CSV_SEPARATOR),
                     csv_setting(vm, call, 4, CSV_PRECISION), decimal[0]};
    if (strcmp(writer.separator, decimal) == 0)
        call_fail(vm, call, "the separator and the decimal mark must differ.");
    if (has_argument(call, 5))
        text_add_lines(writer.text, argument_strings(vm, call, 5));
    for (int row = 0; row < matrix->rows; row++) {
        for (int column = 0; column < matrix->columns; column++) {
            int index = row + column * matrix->rows;
            if (matrix->kind == KIND_STRING)
                csv_add_text(writer.text, array_text(matrix, index), writer.separator);
            else
                add_number(&writer, array_complex(matrix, index));
            text_add(writer.text, column + 1 < matrix->columns ? writer.separator : "\n");
        }
    }
    write_whole_file(vm, path, writer.text->bytes, writer.text->length);
    return UNDEFINED;
}

const Builtin csv_writing_builtins[] = {
    BUILTIN(
        "csvWrite", write_csv_file, 2, 6, 1,
        "csvWrite(x, path)\ncsvWrite(x, path, separator, decimal, precision, header)\n\n"
        "Writes numbers or strings as a CSV file, under the lines of header. precision is a C format or a\n"
        "number of digits; by default numbers read back exactly. [] takes an argument's default.\n"
        "Example:\n"
        "csvWrite([0, 1.5; 1, 2.5], \"a.csv\", \";\", \",\", [], \"t;v\")"),
    {0},
};
