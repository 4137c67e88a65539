/* Values as the expressions that data_evaluate.c, and the language itself, read back exactly. */
#include "interp/value/list.h"
#include "interp/vm/vm.h"
#include "routines/exact_number.h"
#include "toolbox/scicos/formats/cosf.h"

#include <math.h>

/* A control character cannot stand in a literal, so it is joined on. */
static void write_string(Text *text, const char *string)
{
    text_add_char(text, '"');
    for (const char *at = string; *at; at++) {
        if ((unsigned char)*at < ' ' && *at != '\t')
            text_printf(text, "\"+ascii(%d)+\"", *at);
        else
            text_repeat(text, *at, *at == '"' || *at == '\'' ? 2 : 1);
    }
    text_add_char(text, '"');
}

static void write_items(Text *text, const Value *items, int count, int indent)
{
    for (int i = 0; i < count; i++) {
        text_add(text, i ? ", " : "");
        if (items[i].type != TYPE_VOID)
            data_write(text, items[i], indent);
    }
}

static void write_number(Text *text, double number)
{
    char digits[EXACT_NUMBER_ROOM];
    if (isfinite(number)) {
        exact_number_write(digits, number, EXACT_SHORTEST);
        text_add(text, digits);
    } else {
        text_add(text, isnan(number) ? "%nan" : number < 0 ? "-%inf" : "%inf");
    }
}

static void write_element(Text *text, const Array *array, int index, bool imaginary)
{
    if (array->kind == KIND_STRING) {
        write_string(text, array_text(array, index));
    } else if (array->kind == KIND_BOOLEAN) {
        text_add(text, array->booleans[index] ? "%t" : "%f");
    } else if (array->kind == KIND_POLYNOMIAL) {
        text_add(text, "poly(");
        write_items(text, (Value[]){array->items[index], array->label}, 2, 0);
        text_add(text, ", \"c\")");
    } else if (kind_is_integer(array->kind)) {
        if (fabs(array_real(array, index)) >= 0x1p53)
            fail(text->vm, "a .cosf file cannot hold an integer past 2^53 exactly; a .cos file can.");
        text_printf(text, "%.0f", array_real(array, index));
    } else {
        write_number(text, imaginary ? cimag(array_complex(array, index)) : array_real(array, index));
    }
}

/* Each parameter and each line of a context gets a line of its own, so that changing one changes one line. */
static void write_elements(Text *text, const Array *array, int indent, bool imaginary)
{
    text_add(text, array->count == 1 ? "" : "[");
    for (int row = 0; row < array->rows; row++) {
        if (row > 0 && array->kind == KIND_STRING)
            text_printf(text, ";\n%*s", indent + 1, "");
        else if (row > 0)
            text_add(text, "; ");
        for (int column = 0; column < array->columns; column++) {
            text_add(text, column ? ", " : "");
            write_element(text, array, row + column * array->rows, imaginary);
        }
    }
    text_add(text, array->count == 1 ? "" : "]");
}

static void write_matrix(Text *text, const Array *array, int indent)
{
    bool is_wrapped = array->kind == KIND_COMPLEX || kind_is_integer(array->kind);
    if (is_wrapped)
        text_printf(text, "%s(", kind_name(array->kind));
    write_elements(text, array, indent, false);
    if (array->kind == KIND_COMPLEX) {
        text_add(text, ", ");
        write_elements(text, array, indent, true);
    }
    text_add(text, is_wrapped ? ")" : "");
}

/* struct() spreads a cell array over the elements. */
static Value field_argument(Interpreter *vm, const Array *array, int field)
{
    Array *cells = array_shaped(vm, KIND_CELL, &array->shape);
    for (int i = 0; i < array->count; i++)
        store(vm, &cells->items[i], array->items[i].list->items[field]);
    return cells->count == 1 && kind_of(cells->items[0]) != KIND_CELL ? cells->items[0]
                                                                      : array_value(vm, cells);
}

static void write_struct(Text *text, const Array *array, int indent)
{
    const List *names = array->label.list;
    text_add(text, "struct(");
    for (int i = 0; i < names->count; i++) {
        text_add(text, i ? ", " : "");
        write_items(text, (Value[]){names->items[i], field_argument(text->vm, array, i)}, 2, indent);
    }
    text_add_char(text, ')');
}

static void write_array(Text *text, const Array *array, int indent)
{
    if (array->kind == KIND_STRUCT) {
        write_struct(text, array, indent);
    } else if (array->kind == KIND_CELL && array->rank == 2 && array->rows <= 1) {
        text_add_char(text, '{');
        write_items(text, array->items, array->count, indent);
        text_add_char(text, '}');
    } else if (array->kind == KIND_CELL || array->rank > 2) {
        Array *row = array_copy(text->vm, array);
        row->shape = matrix_shape(1, array->count);
        text_add(text, "matrix(");
        write_array(text, row, indent);
        for (int i = 0; i < array->rank; i++)
            text_printf(text, "%s%d", i ? ", " : ", [", array->shape.sizes[i]);
        text_add(text, "])");
    } else {
        write_matrix(text, array, indent);
    }
}

void data_write(Text *text, Value value, int indent)
{
    check_depth(text->vm);
    if (is_list(value)) {
        text_add(text, value.type == TYPE_LIST ? "list(" : value.type == TYPE_TLIST ? "tlist(" : "mlist(");
        write_items(text, value.list->items, value.list->count, indent);
        text_add_char(text, ')');
    } else if (value.type == TYPE_FUNCTION) {
        text_add(text, "scicos_function(");
        write_string(text, function_source(value.function));
        text_add_char(text, ')');
    } else if (kind_of(value) != KIND_NONE) {
        write_array(text, as_array(text->vm, value), indent);
    } else {
        fail(text->vm, "a .cosf file cannot hold %s; a .cos file can.", describe(text->vm, value));
    }
}
