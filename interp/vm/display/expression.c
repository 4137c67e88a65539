/* Values as expressions of the language. */
#include "interp/vm/display/printer.h"
#include "interp/vm/vm.h"

#include <string.h>

static void add_quoted(Text *text, const char *string)
{
    text_add_char(text, '"');
    for (const char *at = string; *at; at++) {
        if (*at == '\n' || *at == '\r')
            text_printf(text, "\"+ascii(%d)+\"", *at);
        else
            text_repeat(text, *at, *at == '"' || *at == '\'' ? 2 : 1);
    }
    text_add_char(text, '"');
}

static void add_term(Text *text, Complex coefficient, int degree, const char *variable, bool is_first)
{
    double real = creal(coefficient);
    bool is_complex = cimag(coefficient) != 0;
    if (degree == 0) {
        add_complex(text, coefficient, true);
        return;
    }
    text_add(text, !is_complex && real < 0 ? "-" : is_first ? "" : "+");
    if (is_complex || (real != 1 && real != -1)) {
        text_add(text, is_complex ? "(" : "");
        add_complex(text, !is_complex && real < 0 ? -real : coefficient, true);
        text_add(text, is_complex ? ")*" : "*");
    }
    text_add(text, variable);
    if (degree > 1)
        text_printf(text, "^%d", degree);
}

static void add_polynomial_code(Text *text, const Array *row, const char *variable)
{
    /* Every script has %s and %z, whatever it calls s and z. */
    if (strcmp(variable, "s") == 0 || strcmp(variable, "z") == 0)
        variable = variable[0] == 's' ? "%s" : "%z";
    bool is_first = true;
    for (int degree = 0; degree < row->count; degree++) {
        Complex coefficient = array_complex(row, degree);
        if (coefficient == 0)
            continue;
        add_term(text, coefficient, degree, variable, is_first);
        is_first = false;
    }
    if (is_first)
        text_printf(text, "0*%s", variable);
}

static void add_element(Text *text, const Array *array, int index)
{
    if (kind_is_floating(array->kind))
        add_complex(text, array_complex(array, index), true);
    else if (array->kind == KIND_BOOLEAN)
        text_add(text, array->booleans[index] ? "%t" : "%f");
    else if (array->kind == KIND_STRING)
        add_quoted(text, array_text(array, index));
    else if (array->kind == KIND_POLYNOMIAL)
        add_polynomial_code(text, as_array(text->vm, array->items[index]), array->label.string->text);
    else
        display_element(text, array, index);
}

/* All the elements, as a matrix of so many rows. */
static void add_elements(Text *text, const Array *array, int rows)
{
    if (kind_is_integer(array->kind))
        text_printf(text, "%s(", kind_name(array->kind));
    text_add(text, array->count != 1 ? "[" : "");
    for (int row = 0; row < rows; row++) {
        check_interrupt(text->vm);
        for (int index = row; index < array->count; index += rows) {
            text_add(text, index > row ? "," : row > 0 ? ";" : "");
            add_element(text, array, index);
        }
    }
    text_add(text, array->count != 1 ? "]" : "");
    text_add(text, kind_is_integer(array->kind) ? ")" : "");
}

static void add_sizes(Text *text, const Shape *shape, char separator)
{
    for (int i = 0; i < shape->rank; i++)
        text_printf(text, "%c%d", i > 0 ? separator : '[', shape->sizes[i]);
    text_add_char(text, ']');
}

static void add_cells(Text *text, const Array *cells)
{
    if (cells->count == 0) {
        text_add(text, "{}");
        return;
    }
    text_add(text, "makecell(");
    add_sizes(text, &cells->shape, ',');
    for (int i = 0; i < cells->count; i++) {
        text_add(text, i > 0 ? "," : ", ");
        display_expression(text, cells->items[array_position_by_rows(cells, i)]);
    }
    text_add_char(text, ')');
}

static void add_field_values(Text *text, const Array *structs, int field)
{
    /* struct() takes one level of cells off its arguments. */
    bool has_braces = structs->count != 1 || kind_of(structs->items[0].list->items[field]) == KIND_CELL;
    text_add(text, has_braces ? "{" : "");
    for (int i = 0; i < structs->count; i++) {
        text_add(text, i > 0 ? "," : "");
        display_expression(text, structs->items[i].list->items[field]);
    }
    text_add(text, has_braces ? "}" : "");
}

static void add_structs(Text *text, const Array *structs)
{
    bool is_reshaped = structs->rank > 2 || structs->rows > 1;
    text_add(text, is_reshaped ? "matrix(struct(" : "struct(");
    const List *names = structs->label.list;
    for (int field = 0; field < names->count; field++) {
        text_add(text, field > 0 ? ", " : "");
        add_quoted(text, names->items[field].string->text);
        text_add_char(text, ',');
        add_field_values(text, structs, field);
    }
    if (is_reshaped) {
        text_add(text, "),");
        add_sizes(text, &structs->shape, ' ');
    }
    text_add_char(text, ')');
}

static void add_array(Text *text, const Array *array)
{
    if (array->kind == KIND_CELL) {
        add_cells(text, array);
    } else if (array->kind == KIND_STRUCT) {
        add_structs(text, array);
    } else if (array->rank == 2) {
        add_elements(text, array, array->rows);
    } else {
        text_add(text, "matrix(");
        add_elements(text, array, 1);
        text_add(text, ", ");
        add_sizes(text, &array->shape, ',');
        text_add_char(text, ')');
    }
}

static void add_call(Text *text, const char *function, const Value *arguments, int count)
{
    text_printf(text, "%s(", function);
    for (int i = 0; i < count; i++) {
        text_add(text, i > 0 ? "," : "");
        display_expression(text, arguments[i]);
    }
    text_add_char(text, ')');
}

static void add_list(Text *text, Value value)
{
    const List *list = value.list;
    if (is_typed_as(value, "r") && list->count == 4)
        add_call(text, "rlist", list->items + 1, is_empty_matrix(list->items[3]) ? 2 : 3);
    else if (value.type == TYPE_LIST)
        add_call(text, "list", list->items, list->count);
    else
        add_call(text, value.type == TYPE_TLIST ? "tlist" : "mlist", list->items, list->count);
}

static bool is_one(Value value)
{
    return value.type == TYPE_NUMBER && value.number == 1;
}

static void add_range(Text *text, const List *range)
{
    for (int i = 0; i < 3; i++) {
        if (i == 1 && is_one(range->items[i]))
            continue;
        text_add(text, i > 0 ? ":" : "");
        display_expression(text, range->items[i]);
    }
}

static void add_identity(Text *text, Value factor)
{
    if (!is_one(factor)) {
        add_call(text, "", &factor, 1);
        text_add_char(text, '*');
    }
    text_add(text, "eye()");
}

void display_expression(Text *text, Value value)
{
    Interpreter *vm = text->vm;
    check_depth(vm);
    if (kind_of(value) != KIND_NONE)
        add_array(text, as_array(vm, value));
    else if (is_list(value))
        add_list(text, value);
    else if (value.type == TYPE_RANGE)
        add_range(text, value.list);
    else if (value.type == TYPE_EYE)
        add_identity(text, value.list->items[0]);
    else if (value.type == TYPE_FUNCTION)
        add_call(text, "createfun", (const Value[]){string_value(vm, function_source(value.function))}, 1);
    else if (value.type == TYPE_NULL)
        text_add(text, "null()");
    else if (value.type != TYPE_VOID)
        fail(vm, "sci2exp: %s cannot be written as an expression.", describe(vm, value));
}
