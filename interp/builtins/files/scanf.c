/* The scanf family: a format is applied again and again, and each pass gives a row of the results. */
#include "interp/builtins/files/streams.h"
#include "interp/builtins/strings/scanner.h"
#include "interp/builtins/strings/strings.h"

#include <limits.h>

enum { ALL_ROWS = -1 };

typedef struct {
    const char *format;
    int wanted_rows;
    List *values; /* row after row */
    int rows, columns;
    int assigned; /* in the first row; -1 when the input ended before it */
} Table;

static Table table_new(Interpreter *vm, const Call *call, int plain_count)
{
    return (Table){
        .format = argument_text(vm, call, call->count - 1),
        .wanted_rows = call->count > plain_count ? argument_integer(vm, call, 0, ALL_ROWS, INT_MAX) : 1,
        .values = collection_new(vm),
    };
}

/* Only the first row may be incomplete, and it is then the last. Gives whether more may follow. */
static bool scan_row(Interpreter *vm, const Call *call, Table *table, ScanInput *input, const char *source)
{
    size_t mark = temporaries_mark(vm), start = input->consumed;
    ScanOutcome outcome = scan_format(vm, call, input, table->format, table->values);
    temporaries_drop(vm, mark);
    check_interrupt(vm);
    int count = table->values->count - table->rows * table->columns;
    if (table->rows == 0) {
        table->columns = count;
        table->assigned = count == 0 && outcome.met_end ? -1 : outcome.assigned;
    } else if (count != table->columns) {
        bool is_normal_end = input->file && (count == 0 || outcome.met_end);
        if (!is_normal_end)
            call_fail(vm, call, "row %d of %s matches the format for %d values, but those before it for %d.",
                      table->rows + 1, source, count, table->columns);
        if (count > 0)
            warn(vm, "%s: the incomplete last row of %s is left out.", call->builtin->name, source);
        list_resize(vm, table->values, table->rows * table->columns);
        return false;
    }
    table->rows++;
    return !input->file || (outcome.is_complete && input->consumed > start);
}

static Value take_columns(Interpreter *vm, const Table *table, int first, int count)
{
    List *block = collection_new(vm);
    for (int row = 0; row < table->rows; row++) {
        for (int column = first; column < first + count; column++)
            list_append(vm, block, table->values->items[row * table->columns + column]);
    }
    return collected_rows(vm, block, count);
}

/* One matrix when all columns have one type; else a cblock, with a matrix for each run of columns. */
static Value whole_table(Interpreter *vm, const Table *table)
{
    List *blocks = list_new(vm, TYPE_MLIST, 0);
    list_append(vm, blocks, string_value(vm, "cblock"));
    const Value *row = table->values->items;
    for (int first = 0, end = 0; first < table->columns; first = end) {
        while (end < table->columns && row[end].type == row[first].type)
            end++;
        list_append(vm, blocks, take_columns(vm, table, first, end - first));
    }
    if (table->columns == 0)
        return empty_matrix(vm);
    return blocks->count == 2 ? blocks->items[1] : list_value(blocks);
}

static Value table_results(Interpreter *vm, Call *call, const Table *table)
{
    if (call->wanted == 1)
        return whole_table(vm, table);
    for (int column = 0; column < call->wanted - 1; column++)
        set_result(call, column + 1,
                   column < table->columns ? take_columns(vm, table, column, 1) : empty_matrix(vm));
    return number_value(table->assigned);
}

static Value scan_strings(Interpreter *vm, Call *call)
{
    Table table = table_new(vm, call, 2);
    Array *lines = argument_strings(vm, call, call->count - 2);
    if (table.wanted_rows > lines->count)
        call_fail(vm, call, "%d rows are asked of %d strings.", table.wanted_rows, lines->count);
    bool takes_all = table.wanted_rows == ALL_ROWS;
    for (int i = 0; i < (takes_all ? lines->count : table.wanted_rows); i++) {
        if (!takes_all || array_text(lines, i)[0])
            scan_row(vm, call, &table, &(ScanInput){.text = array_text(lines, i)}, "the strings");
    }
    return table_results(vm, call, &table);
}

static Value scan_file(Interpreter *vm, Call *call)
{
    Table table = table_new(vm, call, 2);
    Stream *stream = argument_stream(vm, call, call->count - 2, ACCESS_READ);
    stream_records(vm, call, stream);
    ScanInput input = {.file = stream->file};
    while (table.rows != table.wanted_rows && scan_row(vm, call, &table, &input, stream->path))
        continue;
    return table_results(vm, call, &table);
}

static Value scan_console(Interpreter *vm, Call *call)
{
    Table table = table_new(vm, call, 1);
    while (table.rows != table.wanted_rows) {
        Value line = vm->read_line(vm, "");
        if (!is_defined(line) && table.wanted_rows != ALL_ROWS)
            call_fail(vm, call, "the input has ended.");
        if (!is_defined(line))
            break;
        scan_row(vm, call, &table, &(ScanInput){.text = line.string->text}, "the input");
    }
    return table_results(vm, call, &table);
}

const Builtin scanf_builtins[] = {
    BUILTIN(
        "msscanf", scan_strings, 2, 3, MANY,
        "x = msscanf(text, format)\n[n, a, b, ...] = msscanf(rows, strings, format)\n\n"
        "Reads values with a C format: %d %i %u %o %x %lg %s %c %[...], and %* to skip one. n counts them.\n"
        "Each of the first rows strings gives a row; -1 takes all. As in C, %f and %g keep 7 digits only.\n"
        "Example:\n"
        "[n, name, value] = msscanf(\"R1 4.7e3\", \"%s %lg\")"),
    BUILTIN(
        "mfscanf", scan_file, 2, 3, MANY,
        "x = mfscanf(fd, format)\n[n, a, b, ...] = mfscanf(rows, fd, format)\n\n"
        "Like msscanf, from an open file. The format is applied rows times, or with -1 while it matches.\n"
        "Example:\n"
        "mputl([\"1 2\"; \"3 4\"], \"a.txt\");\n"
        "fd = mopen(\"a.txt\"); mfscanf(-1, fd, \"%d %d\"), mclose(fd);"),
    BUILTIN("mscanf", scan_console, 1, 2, MANY,
            "x = mscanf(format)\n[n, a, b, ...] = mscanf(rows, format)\n\n"
            "Like msscanf, on lines that the user types.\n"
            "Example:\n"
            "deff(\"x = ask_pair()\", \"x = mscanf(\"\"%lg %lg\"\")\")"),
    {0},
};
