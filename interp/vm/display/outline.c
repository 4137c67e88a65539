/* Containers in outline: a line for each item, with its value if that is short, else its size and type. */
#include "interp/vm/display/printer.h"
#include "interp/vm/vm.h"

#include <string.h>

/* Containers nested deeper than this show only the names of their fields. */
enum { DEEPEST_LEVEL = 2 };

static void print_contents(Printer *printer, Value container, int level);

void add_names(Text *text, const List *names)
{
    for (int i = 0; i < names->count; i++)
        text_printf(text, "%s%s", i > 0 ? "," : "", names->items[i].string->text);
}

static void indent(Printer *printer, int level)
{
    text_repeat(printer->out, ' ', 2 + 4 * level);
}

/* "struct" and "cell" read better than the names that typeof() gives them. */
static const char *shown_type(Value value)
{
    Kind kind = kind_of(value);
    return kind == KIND_STRUCT || kind == KIND_CELL ? kind_name(kind) : type_name(value);
}

static const char *shown_size(Interpreter *vm, Value value)
{
    const Array *array = as_array(vm, value);
    return array ? shape_text(vm, &array->shape) : "";
}

static void print_field_names(Printer *printer, Value record, int level)
{
    const Value *names;
    int count = record_names(record, &names);
    const char *quote = kind_of(record) == KIND_STRUCT ? "\"" : "";
    int total = 0;
    for (int i = 0; i < count; i++)
        total += names[i].string->length + 2 + 2 * (int)strlen(quote);
    Text *out = printer->out;
    indent(printer, level);
    text_add(out, count > 1 ? "[" : "");
    int room = total > printer->width ? 0 : total;
    for (int i = 0; i < count; i++) {
        int width = names[i].string->length + 2 + 2 * (int)strlen(quote);
        if (width > room && count > 1) {
            text_add(out, i > 0 ? "..\n" : "\n");
            indent(printer, level);
            room = printer->width - 4;
        }
        text_printf(out, "%s%s%s%s", quote, names[i].string->text, quote, i < count - 1 ? ", " : "");
        room -= width;
    }
    text_add(out, count > 1 ? "]\n" : "\n");
}

static void print_fields(Printer *printer, Value record, int level)
{
    bool is_array = record.type == TYPE_ARRAY && record.array->count != 1;
    if (is_array || level > DEEPEST_LEVEL)
        print_field_names(printer, record, level);
    else
        print_contents(printer, record, level);
}

static bool has_fields(Value record)
{
    const Value *names;
    return record_names(record, &names) > 0;
}

static void summarize_list(Printer *printer, Value list, int level)
{
    if (list.list->count == 0) {
        text_add(printer->out, "empty list()\n");
    } else if (level > DEEPEST_LEVEL) {
        text_printf(printer->out, "list with %d elements.\n", list.list->count);
    } else {
        text_add(printer->out, "list:\n");
        print_contents(printer, list, level);
    }
}

static void summarize_struct(Printer *printer, Value record, int level)
{
    if (record.array->count == 1 && has_fields(record))
        text_add(printer->out, "struct");
    else
        text_printf(printer->out, "[%s struct]", shown_size(printer->vm, record));
    text_add(printer->out, has_fields(record) ? " with fields:\n" : " with no field\n");
    if (has_fields(record))
        print_fields(printer, record, level);
}

static void summarize_typed_list(Printer *printer, Value record, int level)
{
    Interpreter *vm = printer->vm;
    const Array *numerators, *denominators;
    if (rational_parts(vm, record, &numerators, &denominators)) {
        Value variable = denominators->kind == KIND_POLYNOMIAL ? denominators->label : numerators->label;
        text_printf(printer->out, "[%s rational] of %s\n", shape_text(vm, &numerators->shape),
                    is_defined(variable) ? variable.string->text : "s");
        return;
    }
    const Array *feedthrough = is_typed_as(record, "lss") ? as_array(vm, record_get(record, "D")) : NULL;
    text_add_char(printer->out, '[');
    if (feedthrough)
        text_printf(printer->out, "%s ", shape_text(vm, &feedthrough->shape));
    text_printf(printer->out, "%s] %s %s\n", type_name(record), record.type == TYPE_TLIST ? "tlist" : "mlist",
                has_fields(record) ? "with fields:" : "without field.");
    if (has_fields(record))
        print_fields(printer, record, level);
}

static void summarize_function(Printer *printer, const Function *function)
{
    text_printf(printer->out, "%s(", function_name(function));
    add_names(printer->out, function_inputs(printer->vm, function));
    text_add(printer->out, ") => [");
    add_names(printer->out, function_outputs(printer->vm, function));
    int lines = 1;
    for (const char *at = function_source(function); *at; at++)
        lines += *at == '\n' && at[1];
    text_printf(printer->out, "] (%d lines)\n", lines);
}

/* `level` is that of the value's own contents. */
static void summarize(Printer *printer, Value value, int level)
{
    if (value.type == TYPE_LIST)
        summarize_list(printer, value, level);
    else if (kind_of(value) == KIND_STRUCT)
        summarize_struct(printer, value, level);
    else if (is_typed_list(value))
        summarize_typed_list(printer, value, level);
    else if (value.type == TYPE_FUNCTION)
        summarize_function(printer, value.function);
    else if (kind_of(value) != KIND_NONE)
        text_printf(printer->out, "[%s %s]\n", shown_size(printer->vm, value), shown_type(value));
    else
        text_printf(printer->out, "%s\n", type_name(value));
}

static bool may_be_short(const Printer *printer, Value value)
{
    const Array *array = as_array(printer->vm, value);
    if (!array)
        return value.type == TYPE_RANGE || value.type == TYPE_EYE;
    if (array->kind == KIND_STRUCT || (array->kind == KIND_CELL && array->count > 0))
        return false;
    return array->rows <= 1 && array->count <= printer->width;
}

/* The value as an expression, or NULL when that is no short row. */
static const char *short_form(Printer *printer, Value value)
{
    if (value.type == TYPE_VOID || !is_defined(value))
        return "(void)";
    if (!may_be_short(printer, value))
        return NULL;
    Text *text = text_new(printer->vm);
    display_expression(text, value);
    return width_from(text, 0) < printer->width ? text->bytes : NULL;
}

static void print_contents(Printer *printer, Value container, int level)
{
    const Value *names;
    bool is_numbered = container.type == TYPE_LIST;
    int count = is_numbered ? container.list->count : record_names(container, &names);
    for (int i = 0; i < count; i++) {
        check_interrupt(printer->vm);
        indent(printer, level);
        if (is_numbered)
            text_printf(printer->out, "(%d)", i + 1);
        else
            text_add(printer->out, names[i].string->text);
        Value item = is_numbered ? container.list->items[i] : record_get(container, names[i].string->text);
        const char *expression = short_form(printer, item);
        if (expression) {
            text_printf(printer->out, " = %s\n", expression);
        } else {
            text_add(printer->out, is_numbered ? " : " : ": ");
            summarize(printer, item, level + 1);
        }
    }
}

void print_outline(Printer *printer, Value value)
{
    if (value.type == TYPE_LIST && value.list->count == 0) {
        text_add(printer->out, "  empty list()\n");
    } else if (value.type == TYPE_LIST) {
        print_contents(printer, value, 0);
    } else if (!has_fields(value)) {
        text_printf(printer->out, "  %s struct with no field\n", shown_size(printer->vm, value));
    } else {
        if (value.array->count != 1)
            text_printf(printer->out, "  %s struct with fields:\n", shown_size(printer->vm, value));
        print_fields(printer, value, 0);
    }
    text_add_char(printer->out, '\n');
}

static const char *cell_size(Interpreter *vm, Value content)
{
    return is_callable(content) ? "1" : shown_size(vm, content);
}

static const char *cell_type(Value content)
{
    return is_typed_list(content) ? overload_code(content) : shown_type(content);
}

static void widen(int *width, const char *text)
{
    if ((int)strlen(text) > *width)
        *width = (int)strlen(text);
}

void print_cells(Printer *printer, const Array *cells)
{
    Interpreter *vm = printer->vm;
    int *size_widths = scratch(vm, cells->columns, sizeof(int));
    int *type_widths = scratch(vm, cells->columns, sizeof(int));
    for (int i = 0; i < cells->count; i++) {
        widen(&size_widths[i / cells->rows], cell_size(vm, cells->items[i]));
        widen(&type_widths[i / cells->rows], cell_type(cells->items[i]));
    }
    for (int row = 0; row < cells->rows; row++) {
        for (int column = 0; column < cells->columns; column++) {
            Value content = cells->items[row + column * cells->rows];
            text_printf(printer->out, "  [%*s %-*s]", size_widths[column], cell_size(vm, content),
                        type_widths[column], cell_type(content));
        }
        text_add_char(printer->out, '\n');
    }
    text_add_char(printer->out, '\n');
}
