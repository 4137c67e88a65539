#include "toolbox/scicos/sweep/case_file.h"

#include "interp/builtins/files/csv_table.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"
#include "routines/number_text.h"
#include "toolbox/scicos/sweep/options.h"

#include <string.h>

typedef struct {
    const char *path;
    CsvTable table;
    int header;           /* the row of names */
    bool may_have_commas; /* as decimal marks */
} CaseFile;

/* One name over numbers, where a comma can only be a decimal mark. */
static bool is_one_column(const Array *lines)
{
    for (int i = 1; i < lines->count; i++) {
        const char *line = array_text(lines, i);
        double number;
        if (*line && !parse_real(line, line + strlen(line), ',', &number))
            return false;
    }
    return lines->count > 0 && !strchr(array_text(lines, 0), ',');
}

static const String *field_text(const CaseFile *file, int row, int column)
{
    return file->table.fields->items[row * file->table.columns + column].string;
}

static Value field_value(Interpreter *vm, const CaseFile *file, int row, int column)
{
    const String *field = field_text(file, row, column);
    const char *end = field->text + field->length;
    double number;
    if (parse_real(field->text, end, '.', &number) ||
        (file->may_have_commas && parse_real(field->text, end, ',', &number)))
        return number_value(number);
    const char *text = option_trimmed(vm, field->text, field->length);
    bool is_guarded = text[0] == '\'' && csv_is_formula(text);
    return string_value(vm, text + is_guarded);
}

/* A spreadsheet pads a title to the table's width. The names are then the first row of several texts. */
static int find_header(Interpreter *vm, const CaseFile *file)
{
    for (int row = 0; row < file->table.rows; row++) {
        int texts = 0;
        for (int column = 0; column < file->table.columns; column++) {
            Value field = field_value(vm, file, row, column);
            if (field.type == TYPE_NUMBER)
                return 0;
            texts += field.string->length > 0;
        }
        if (texts > 1)
            return row;
    }
    return 0;
}

static const char *line_name(Interpreter *vm, const CaseFile *file, int row)
{
    return text_formatted(vm, "%s, line %.0f", file->path, file->table.lines->items[row].number);
}

/* As after a separator at the end of each line. */
static bool is_blank_column(Interpreter *vm, const CaseFile *file, int column)
{
    for (int row = file->header; row < file->table.rows; row++)
        if (!string_is(field_value(vm, file, row, column), ""))
            return false;
    return true;
}

/* A text among numbers is more likely a slip than a choice. */
static Value doubt_about(Interpreter *vm, const CaseFile *file, const char *name, const List *values)
{
    int first_text = -1;
    bool has_number = false;
    for (int i = 0; i < values->count; i++) {
        has_number |= values->items[i].type == TYPE_NUMBER;
        if (first_text < 0 && values->items[i].type == TYPE_STRING)
            first_text = i;
    }
    if (!has_number || first_text < 0)
        return VOID;
    return string_printf(vm, "%s: %s is \"%s\", which is not a number as on other lines.",
                         line_name(vm, file, file->header + 1 + first_text), name,
                         values->items[first_text].string->text);
}

static void read_column(Interpreter *vm, Plan *plan, const CaseFile *file, int column)
{
    Value name = field_value(vm, file, file->header, column);
    if (name.type != TYPE_STRING || name.string->length == 0)
        fail(vm, "%s: column %d needs the name of its variable, not \"%s\".",
             line_name(vm, file, file->header), column + 1, field_text(file, file->header, column)->text);
    List *values = plan_add_variable(vm, plan, name.string->text, string_value(vm, file->path));
    for (int row = file->header + 1; row < file->table.rows; row++) {
        size_t mark = temporaries_mark(vm);
        list_append(vm, values, field_value(vm, file, row, column));
        temporaries_drop(vm, mark);
    }
    store(vm, &plan->doubts->items[plan->doubts->count - 1],
          doubt_about(vm, file, name.string->text, values));
}

void plan_read(Interpreter *vm, Plan *plan, const char *path)
{
    const String *text = read_text_file(vm, path).string;
    const Array *lines = as_array(vm, split_terminated(vm, text->text, text->length, '\n'));
    const char *separator = is_one_column(lines) ? ";" : csv_guess_separator(lines, ",");
    Call call = {.builtin = &(Builtin){.name = "the cases"}};
    CaseFile file = {path, csv_split(vm, &call, lines, separator, path, false),
                     .may_have_commas = *separator != ','};
    file.header = find_header(vm, &file);
    int case_count = file.table.rows - file.header - 1;
    if (case_count < 1)
        fail(vm, "%s: it needs a line of names, then a line for each case.", path);
    plan_add_factor(vm, plan, case_count);
    for (int column = 0; column < file.table.columns; column++)
        if (!is_blank_column(vm, &file, column))
            read_column(vm, plan, &file, column);
}
