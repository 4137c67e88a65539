#include "interp/builtins/files/csv_table.h"

#include "interp/builtins/strings/strings.h"
#include "routines/number_text.h"

#include <csv.h>
#include <ctype.h>
#include <string.h>

/* libcsv takes a separator of one byte, so a longer one is replaced with this. */
static const char unit_separator[] = "\x1F";

typedef struct {
    Interpreter *vm;
    const char *separator;
    List *rows; /* each a list of strings */
    List *lines;
    List *row;
    int line;
} Splitter;

static const char *replaced(Interpreter *vm, const char *text, const char *old, const char *new)
{
    Text *result = text_new(vm);
    for (const char *found; (found = strstr(text, old)); text = found + strlen(old))
        text_printf(result, "%.*s%s", (int)(found - text), text, new);
    text_add(result, text);
    return result->bytes;
}

static void add_field(void *bytes, size_t length, void *context)
{
    Splitter *splitter = context;
    /* Columns that are lined up with spaces have several between them. */
    if (length == 0 && strcmp(splitter->separator, " ") == 0)
        return;
    Value field = string_slice(splitter->vm, length ? bytes : "", length);
    if (splitter->separator[1])
        field = string_value(splitter->vm,
                             replaced(splitter->vm, field.string->text, unit_separator, splitter->separator));
    list_append(splitter->vm, splitter->row, field);
}

static bool is_blank(const String *field)
{
    return skip_blanks(field->text, field->text + field->length) == field->text + field->length;
}

static bool is_empty_row(const List *row)
{
    for (int i = 0; i < row->count; i++) {
        if (!is_blank(row->items[i].string))
            return false;
    }
    return true;
}

static void end_row(int terminator, void *context)
{
    (void)terminator;
    Splitter *splitter = context;
    if (splitter->row->count > 1 || !is_empty_row(splitter->row)) {
        list_append(splitter->vm, splitter->rows, list_value(splitter->row));
        list_append(splitter->vm, splitter->lines, number_value(splitter->line));
    }
    splitter->row = collection_new(splitter->vm);
}

static int is_never_space(unsigned char byte)
{
    (void)byte;
    return false;
}

static void free_parser(void *parser)
{
    csv_free(parser);
    free(parser);
}

static void split_rows(Splitter *splitter, const Call *call, const Array *lines, const char *source)
{
    Interpreter *vm = splitter->vm;
    struct csv_parser *parser = calloc(1, sizeof *parser);
    if (!parser || csv_init(parser, CSV_REPALL_NL) != 0)
        call_fail(vm, call, "there is not enough memory.");
    guard(vm, parser, free_parser);
    bool is_long = splitter->separator[1];
    csv_set_delim(parser, is_long ? unit_separator[0] : splitter->separator[0]);
    csv_set_space_func(parser, is_never_space);
    for (int i = 0; i < lines->count; i++) {
        const List *open_row = splitter->row;
        const char *line = array_text(lines, i);
        if (is_long)
            line = replaced(vm, line, splitter->separator, unit_separator);
        size_t length = strlen(line);
        if (csv_parse(parser, line, length, add_field, end_row, splitter) != length ||
            csv_parse(parser, "\n", 1, add_field, end_row, splitter) != 1)
            call_fail(vm, call, "%s, line %d: %s.", source, i + 1, csv_strerror(csv_error(parser)));
        if (splitter->row != open_row)
            splitter->line = i + 2;
    }
    if (splitter->line <= lines->count)
        call_fail(vm, call, "%s, line %d: a quote is not closed.", source, splitter->line);
}

static bool has_number(const List *row)
{
    for (int i = 0; i < row->count; i++) {
        const String *field = row->items[i].string;
        double number;
        if (parse_real(field->text, field->text + field->length, strchr(field->text, ',') ? ',' : '.',
                       &number))
            return true;
    }
    return false;
}

/* A title is narrower than the table below it, and holds no number. */
static int count_titles(const List *rows)
{
    int count = 0;
    while (count < rows->count && !has_number(rows->items[count].list) &&
           rows->items[count].list->count < rows->items[rows->count - 1].list->count)
        count++;
    return 2 * count <= rows->count ? count : 0;
}

CsvTable csv_split(Interpreter *vm, const Call *call, const Array *lines, const char *separator,
                   const char *source, bool is_counted)
{
    Splitter splitter = {
        .vm = vm,
        .separator = separator,
        .rows = collection_new(vm),
        .lines = collection_new(vm),
        .row = collection_new(vm),
        .line = 1,
    };
    split_rows(&splitter, call, lines, source);
    CsvTable table = {.fields = collection_new(vm), .lines = collection_new(vm)};
    bool in_header = true;
    for (int i = count_titles(splitter.rows); i < splitter.rows->count; i++) {
        const List *row = splitter.rows->items[i].list;
        in_header = in_header && !has_number(row);
        bool holds_place = (is_counted || in_header) && row->count == table.columns;
        if (!holds_place && is_empty_row(row))
            continue;
        if (table.rows > 0 && row->count != table.columns)
            call_fail(vm, call,
                      "%s, line %g: it has %d fields separated by \"%s\", but the rows above have %d.",
                      source, splitter.lines->items[i].number, row->count, separator, table.columns);
        table.columns = row->count;
        table.rows++;
        list_append(vm, table.lines, splitter.lines->items[i]);
        for (int column = 0; column < row->count; column++)
            list_append(vm, table.fields, row->items[column]);
    }
    return table;
}

/* A comma between two digits may be a decimal mark, so it is no evidence. */
static bool separates_line(const char *line, char separator)
{
    if (!strchr(line, separator))
        return false;
    bool is_quoted = false;
    for (const char *cursor = line; *cursor; cursor++) {
        is_quoted ^= *cursor == '"';
        bool may_be_decimal = *cursor == ',' && cursor > line && isdigit((unsigned char)cursor[-1]) &&
                              isdigit((unsigned char)cursor[1]);
        if (*cursor == separator && !is_quoted && !may_be_decimal && (cursor[1] || separator == ','))
            return true;
    }
    return false;
}

static int count_separated(const Array *lines, char separator)
{
    int count = 0;
    for (int i = 0; i < lines->count; i++)
        count += separates_line(array_text(lines, i), separator);
    return count;
}

const char *csv_guess_separator(const Array *lines, const char *usual)
{
    static const char *const others[] = {";", "\t"};
    int filled = 0;
    for (int i = 0; i < lines->count; i++)
        filled += !is_blank(lines->items[i].string);
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        int count = count_separated(lines, others[i][0]);
        if (2 * count >= filled && count > count_separated(lines, usual[0]))
            return others[i];
    }
    return usual;
}

bool csv_is_formula(const char *text)
{
    text += strspn(text, "'");
    text += strspn(text, "\t\r");
    Complex number;
    return text[0] && text[1] && strchr("=+-@", text[0]) &&
           !parse_complex(text, text + strlen(text), strchr(text, ',') ? ',' : '.', &number);
}

void csv_add_text(Text *text, const char *field, const char *separator)
{
    bool needs_quotes = strstr(field, separator) || strpbrk(field, "\"\n\r");
    text_repeat(text, '"', needs_quotes);
    text_repeat(text, '\'', csv_is_formula(field));
    for (; *field; field++)
        text_repeat(text, *field, *field == '"' ? 2 : 1);
    text_repeat(text, '"', needs_quotes);
}
