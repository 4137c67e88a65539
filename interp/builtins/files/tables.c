/* fscanfMat and fprintfMat: a table of numbers under a title. */
#include "interp/builtins/files/streams.h"
#include "interp/builtins/strings/format.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"

static Value title_lines(Interpreter *vm, const Call *call)
{
    const char *name, *line;
    Records *records = argument_records(vm, call, 0, &name);
    List *lines = collection_new(vm);
    for (size_t length; records_line(records, &line, &length) == RECORD_READ && records_in_title(records);)
        collect_slice(vm, lines, line, length);
    return lines->count ? collected_column(vm, lines) : string_value(vm, "");
}

static Value scan_matrix(Interpreter *vm, Call *call)
{
    for (int position = 0; position < call->count; position++)
        argument_text(vm, call, position);
    const char *name;
    Records *records = argument_records(vm, call, 0, &name);
    List *items = collection_new(vm);
    const double *numbers;
    int columns = 0;
    for (int count; check_record(vm, call, name, records, records_row(records, &numbers, &count));) {
        if (columns && count != columns) {
            records_fault(records, "it has %d numbers, but the rows above have %d", count, columns);
            check_record(vm, call, name, records, RECORD_FAULT);
        }
        columns = count;
        collect_numbers(vm, items, numbers, count);
    }
    if (call->wanted > 1)
        set_result(call, 1, title_lines(vm, call));
    return collected_rows(vm, items, columns);
}

static Value print_matrix(Interpreter *vm, Call *call)
{
    const char *path = argument_text(vm, call, 0);
    Array *matrix = argument_reals(vm, call, 1);
    if (matrix->rank > 2)
        argument_fail(vm, call, 1, "a matrix");
    const char *format = has_argument(call, 2) ? argument_text(vm, call, 2) : "%f";
    Text *text = text_new(vm);
    if (has_argument(call, 3))
        text_add_lines(text, argument_strings(vm, call, 3));
    for (int row = 0; row < matrix->rows; row++) {
        for (int column = 0; column < matrix->columns; column++) {
            format_number(text, call, format, matrix->reals[row + column * matrix->rows]);
            text_add_char(text, ' ');
        }
        text_add_char(text, '\n');
    }
    write_whole_file(vm, path, text->bytes, text->length);
    return UNDEFINED;
}

const Builtin table_file_builtins[] = {
    BUILTIN(
        "fscanfMat", scan_matrix, 1, 3, 2,
        "[x, title] = fscanfMat(path)\n\n"
        "Reads a table of numbers, and the lines of text above it. Blanks, commas or semicolons separate\n"
        "the columns, and decimal commas are recognised.\n"
        "Example:\n"
        "mputl([\"time level\"; \"0 1.5\"; \"1 2.5\"], \"a.dat\"); [x, title] = fscanfMat(\"a.dat\")"),
    BUILTIN("fprintfMat", print_matrix, 2, 4, 1,
            "fprintfMat(path, x, format, title)\n\n"
            "Writes a real matrix as text, each number with a C format (\"%f\"), under the lines of title.\n"
            "Example:\n"
            "fprintfMat(\"a.dat\", [0, 1.5; 1, 2.5], \"%.3f\", \"time level\")"),
    {0},
};
