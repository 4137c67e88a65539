/* csvRead and csvTextScan: from lines to a matrix of numbers or of strings. */
#include "interp/builtins/files/csv_settings.h"
#include "interp/builtins/files/csv_table.h"
#include "interp/builtins/strings/pattern.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"
#include "routines/number_text.h"
#include "routines/prefix.h"
#include "routines/utf8.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* The two functions agree up to the conversion. */
enum { SEPARATOR_ARGUMENT = 1, DECIMAL_ARGUMENT, CONVERSION_ARGUMENT };

typedef struct {
    Interpreter *vm;
    Call *call;
    const char *source;
    const char *separator;
    CsvTable table;
} Reading;

static const String *field_at(const Reading *reading, int index)
{
    return reading->table.fields->items[index].string;
}

static bool parse_field(const String *field, char decimal_mark, Complex *number)
{
    /* A column named i or j is not the imaginary unit. */
    if (field->length == 1 && strchr("iIjJ", field->text[0]))
        return false;
    return parse_complex(field->text, field->text + field->length, decimal_mark, number);
}

static const char *place_of(const Reading *reading, int index)
{
    double line = reading->table.lines->items[index / reading->table.columns].number;
    return text_formatted(reading->vm, "%s, line %.0f: \"%s\"", reading->source, line,
                          field_at(reading, index)->text);
}

/* A comma, when numbers have one and none has a point. */
static char guess_decimal_mark(const Reading *reading)
{
    int with_comma = -1;
    bool has_point = false, may_group_thousands = strcmp(reading->separator, ",") == 0;
    for (int i = 0; i < reading->table.fields->count; i++) {
        const String *field = field_at(reading, i);
        const char *comma = strchr(field->text, ',');
        Complex number;
        if (comma && parse_field(field, ',', &number)) {
            with_comma = with_comma < 0 ? i : with_comma;
            may_group_thousands &= strspn(comma + 1, "0123456789") == 3;
        } else if (!has_point && strchr(field->text, '.')) {
            has_point = parse_field(field, '.', &number);
        }
    }
    if (with_comma >= 0 && (has_point || may_group_thousands))
        call_fail(reading->vm, reading->call,
                  "%s has a comma that may be a decimal mark or group thousands. Give the decimal mark as "
                  "argument 3.",
                  place_of(reading, with_comma));
    return with_comma >= 0 ? ',' : '.';
}

/* Other alphabets have digits too. */
static bool may_be_numeral(const String *field)
{
    return strpbrk(field->text, "0123456789") ||
           utf8_count(field->text, field->length) != (size_t)field->length;
}

/* Headers and columns of labels become Nan as a matter of course; a faulty number among good ones is news. */
static void warn_of_misfits(const Reading *reading, const bool *is_number)
{
    int columns = reading->table.columns, count = reading->table.fields->count;
    bool *has_numbers = scratch(reading->vm, columns, sizeof(bool));
    int first_number = count;
    for (int i = count - 1; i >= 0; i--) {
        has_numbers[i % columns] |= is_number[i];
        first_number = is_number[i] ? i : first_number;
    }
    bool has_none = first_number == count;
    for (int i = has_none ? 0 : first_number - first_number % columns; i < count; i++) {
        if (!is_number[i] && (has_none || has_numbers[i % columns]) && may_be_numeral(field_at(reading, i))) {
            warn(reading->vm, "%s: %s is not a number, and is read as Nan.", reading->call->builtin->name,
                 place_of(reading, i));
            return;
        }
    }
}

static Value table_numbers(const Reading *reading)
{
    Interpreter *vm = reading->vm;
    char mark = csv_setting(vm, reading->call, DECIMAL_ARGUMENT, CSV_DECIMAL)[0];
    if (mark == '.' && !has_nonempty_argument(reading->call, DECIMAL_ARGUMENT))
        mark = guess_decimal_mark(reading);
    const CsvTable *table = &reading->table;
    Array *numbers = array_new(vm, KIND_REAL, table->rows, table->columns);
    bool *is_number = scratch(vm, numbers->count, sizeof(bool));
    for (int i = 0; i < numbers->count; i++) {
        Complex number;
        is_number[i] = parse_field(field_at(reading, i), mark, &number) ||
                       parse_field(field_at(reading, i), '.', &number);
        int place = i / table->columns + i % table->columns * table->rows;
        if (is_number[i] && cimag(number) != 0) {
            numbers = array_convert(vm, numbers, KIND_COMPLEX);
            numbers->complexes[place] = number;
        } else {
            array_set_real(numbers, place, is_number[i] ? creal(number) : NAN);
        }
    }
    warn_of_misfits(reading, is_number);
    return array_value(vm, numbers);
}

static Value table_strings(const Reading *reading)
{
    Interpreter *vm = reading->vm;
    char mark = csv_setting(vm, reading->call, DECIMAL_ARGUMENT, CSV_DECIMAL)[0];
    List *fields = reading->table.fields;
    for (int i = 0; i < fields->count; i++) {
        const String *field = field_at(reading, i);
        Complex number;
        bool is_guarded = field->text[0] == '\'' && csv_is_formula(field->text);
        bool has_mark = mark != '.' && parse_field(field, mark, &number);
        if (!is_guarded && !has_mark)
            continue;
        Value copy = string_value(vm, field->text + is_guarded);
        for (char *found; has_mark && (found = strchr(copy.string->text, mark));)
            *found = '.';
        store(vm, &fields->items[i], copy);
    }
    return collected_rows(vm, fields, reading->table.columns);
}

static void select_range(Reading *reading, int position)
{
    Interpreter *vm = reading->vm;
    const Array *range = argument_reals(vm, reading->call, position);
    const double *corners = range->reals;
    if (range->count != 4 ||
        !(corners[0] >= 1 && corners[1] >= 1 && corners[2] >= corners[0] && corners[3] >= corners[1]))
        argument_fail(vm, reading->call, position, "[first row, first column, last row, last column]");
    const CsvTable *table = &reading->table;
    int top = (int)fmin(corners[0] - 1, table->rows), left = (int)fmin(corners[1] - 1, table->columns);
    CsvTable block = {collection_new(vm), collection_new(vm), (int)fmin(corners[2], table->rows) - top,
                      (int)fmin(corners[3], table->columns) - left};
    for (int row = top; row < top + block.rows; row++) {
        list_append(vm, block.lines, table->lines->items[row]);
        for (int column = left; column < left + block.columns; column++)
            list_append(vm, block.fields, table->fields->items[row * table->columns + column]);
    }
    reading->table = block;
}

/* Spreadsheets may name the separator on a first line, as in sep=; */
static const char *take_separator(Interpreter *vm, const Call *call, Array *lines)
{
    const char *separator = csv_setting(vm, call, SEPARATOR_ARGUMENT, CSV_SEPARATOR);
    const char *declared = NULL;
    if (lines->count && lines->items[0].string->length == 5 && starts_with(array_text(lines, 0), "sep=")) {
        declared = string_value(vm, array_text(lines, 0) + 4).string->text;
        array_set_text(vm, lines, 0, "");
    }
    if (has_nonempty_argument(call, SEPARATOR_ARGUMENT))
        return separator;
    return declared ? declared : csv_guess_separator(lines, separator);
}

/* `lines` is changed. */
static Value read_lines(Interpreter *vm, Call *call, Array *lines, const char *source, int range_position)
{
    Reading reading = {vm, call, source, .separator = take_separator(vm, call, lines)};
    bool wants_strings = strcmp(csv_setting(vm, call, CONVERSION_ARGUMENT, CSV_CONVERSION), "string") == 0;
    if (strcmp(reading.separator, csv_setting(vm, call, DECIMAL_ARGUMENT, CSV_DECIMAL)) == 0)
        call_fail(vm, call, "the separator and the decimal mark must differ.");
    reading.table =
        csv_split(vm, call, lines, reading.separator, source, has_nonempty_argument(call, range_position));
    if (has_nonempty_argument(call, range_position))
        select_range(&reading, range_position);
    return wants_strings ? table_strings(&reading) : table_numbers(&reading);
}

static Value scan_csv(Interpreter *vm, Call *call)
{
    return read_lines(vm, call, array_copy(vm, argument_strings(vm, call, 0)), "the text", 4);
}

/* Lines are emptied rather than removed, so that messages give their true numbers. */
static Value take_comments(Interpreter *vm, const Call *call, Array *lines, int header,
                           const char *expression)
{
    Pattern pattern = pattern_new(vm, call, string_value(vm, expression).string, *expression);
    List *comments = collection_new(vm);
    for (int i = 0; i < lines->count; i++) {
        Span match;
        if (i >= header && !pattern_find(vm, &pattern, lines->items[i].string, 0, &match))
            continue;
        if (i >= header || !*expression)
            list_append(vm, comments, lines->items[i]);
        array_set_text(vm, lines, i, "");
    }
    return collected_column(vm, comments);
}

static Array *substitute_all(Interpreter *vm, const Call *call, int position, Array *lines)
{
    Array *pairs = argument_strings(vm, call, position);
    if (pairs->columns != 2 || pairs->rank > 2)
        argument_fail(vm, call, position, "strings in two columns");
    Value text = array_value(vm, lines);
    for (int i = 0; i < pairs->rows; i++)
        text =
            vm_call_name(vm, "strsubst", (Value[]){text, pairs->items[i], pairs->items[i + pairs->rows]}, 3);
    return array_copy(vm, as_array(vm, text));
}

static Value read_csv_file(Interpreter *vm, Call *call)
{
    enum { SUBSTITUTIONS = 4, COMMENTS, RANGE, HEADER };
    const char *path = argument_text(vm, call, 0);
    fflush(NULL);
    const String *text = read_text_file(vm, path).string;
    Array *lines = array_copy(vm, as_array(vm, split_terminated(vm, text->text, text->length, '\n')));
    int header = has_nonempty_argument(call, HEADER) ? argument_integer(vm, call, HEADER, 0, INT_MAX) : 0;
    set_result(call, 1,
               take_comments(vm, call, lines, header, csv_setting(vm, call, COMMENTS, CSV_COMMENTS)));
    if (has_nonempty_argument(call, SUBSTITUTIONS))
        lines = substitute_all(vm, call, SUBSTITUTIONS, lines);
    return read_lines(vm, call, lines, path, RANGE);
}

const Builtin csv_reading_builtins[] = {
    BUILTIN(
        "csvRead", read_csv_file, 1, 8, 2,
        "x = csvRead(path)\n"
        "[x, comments] = csvRead(path, separator, decimal, conversion, pairs, comment, range, header)\n\n"
        "Reads a CSV file as numbers, where text is Nan, or as strings when conversion is \"string\".\n"
        "[] takes an argument's default; the separator and the decimal mark are then recognised.\n"
        "pairs has rows [old, new] to substitute; comment is a regular expression for lines to set\n"
        "aside; range is [first row, first column, last row, last column]; header counts lines to skip.\n"
        "Example:\n"
        "mputl([\"t;v\"; \"0;1,5\"; \"1;2,5\"], \"a.csv\"); csvRead(\"a.csv\", [], [], [], [], [], [], 1)"),
    BUILTIN("csvTextScan", scan_csv, 1, 5, 1,
            "x = csvTextScan(lines, separator, decimal, conversion, range)\n\n"
            "Like csvRead, on a vector of strings.\n"
            "Example:\n"
            "csvTextScan([\"1,2\"; \"3,4\"])"),
    {0},
};
