/* Scilab values as elements: <ScilabDouble>, <ScilabString>, <Array> and their kin. */
#include "interp/storage/codes.h"
#include "interp/value/list.h"
#include "toolbox/scicos/formats/xcos.h"

#include <stdlib.h>
#include <string.h>

static const XcosWord list_classes[] = {
    {"ScilabList", TYPE_LIST}, {"ScilabTList", TYPE_TLIST}, {"ScilabMList", TYPE_MLIST}, {0}};

static const XcosWord matrix_elements[] = {{"ScilabDouble", KIND_REAL},   {"ScilabDouble", KIND_COMPLEX},
                                           {"ScilabString", KIND_STRING}, {"ScilabBoolean", KIND_BOOLEAN},
                                           {"ScilabInteger", KIND_INT32}, {0}};

/* Scilab 5.2 names the precisions TYPE8, TYPE16 and TYPE32, and says apart that one is unsigned. */
static Kind integer_kind(Interpreter *vm, const Element *element)
{
    const char *precision =
        xml_attribute(element, "intPrecision", xml_attribute(element, "precision", "sci_int32"));
    bool is_unsigned =
        strstr(precision, "uint") || strcmp(xml_attribute(element, "bUnsigned", ""), "true") == 0;
    long bits = strtol(precision + strcspn(precision, "0123456789"), NULL, 10);
    Kind kind = bits <= 64 ? kind_of_precision((int)bits / 8 + (is_unsigned ? 10 : 0)) : KIND_NONE;
    if (kind == KIND_NONE)
        xml_fail(vm, element, "\"%.40s\" is no type of integer.", precision);
    return kind;
}

static int read_index(Interpreter *vm, const Element *element, const char *name, int limit)
{
    double index = xml_number(vm, element, name, 0);
    if (!(index >= 0 && index < limit))
        xml_fail(vm, element, "%s is %g, which is out of range.", name, index);
    return (int)index;
}

static void read_entry(Interpreter *vm, const Element *entry, Array *matrix)
{
    int row = read_index(vm, entry, "line", matrix->rows);
    int index = row + matrix->rows * read_index(vm, entry, "column", matrix->columns);
    const char *value = xml_attribute(entry, "value", "");
    if (matrix->kind == KIND_STRING)
        array_set_text(vm, matrix, index, value);
    else if (matrix->kind == KIND_BOOLEAN)
        matrix->booleans[index] = strcmp(value, "true") == 0 || strcmp(value, "1") == 0;
    else if (matrix->kind == KIND_REAL)
        matrix->reals[index] = xml_number(vm, entry, "realPart", 0);
    else if (matrix->kind == KIND_COMPLEX)
        matrix->complexes[index] =
            CMPLX(xml_number(vm, entry, "realPart", 0), xml_number(vm, entry, "imaginaryPart", 0));
    else
        array_set_integer(matrix, index, (int64_t)strtoull(value, NULL, 10));
}

static Value read_matrix(Interpreter *vm, const Element *element, Kind kind)
{
    int rows = read_index(vm, element, "height", INT32_MAX);
    int columns = read_index(vm, element, "width", INT32_MAX);
    if ((int64_t)rows * columns > element->child_count)
        xml_fail(vm, element, "a %dx%d matrix has only %d entries.", rows, columns, element->child_count);
    if (rows == 0 || columns == 0)
        return empty_matrix(vm);
    if (kind == KIND_INT32)
        kind = integer_kind(vm, element);
    if (kind == KIND_REAL && xml_attribute(element->first_child, "imaginaryPart", NULL))
        kind = KIND_COMPLEX;
    Array *matrix = array_new(vm, kind, rows, columns);
    FOR_EACH_CHILD (entry, element)
        read_entry(vm, entry, matrix);
    return array_value(vm, matrix);
}

static Value read_list(Interpreter *vm, const Element *element, const List *dictionary)
{
    List *items = list_new(vm, TYPE_LIST, 0);
    FOR_EACH_CHILD (child, element)
        list_append(vm, items, xcos_read_value(vm, child, dictionary));
    Type type = xcos_number_of(list_classes, xml_attribute(element, "scilabClass", ""), TYPE_LIST);
    return checked_list(vm, items->count ? type : TYPE_LIST, items);
}

Value xcos_read_value(Interpreter *vm, const Element *element, const List *dictionary)
{
    if (strcmp(xml_attribute(element, "binary", ""), "true") == 0) {
        if (!dictionary)
            xml_fail(vm, element, "its value is in dictionary/dictionary.ser, which is missing.");
        Value value = dictionary->items[read_index(vm, element, "position", dictionary->count)];
        return value.type == TYPE_VOID ? empty_matrix(vm) : value;
    }
    if (xml_is(element, "mxPoint"))
        return xml_pair(vm, element, "x", "y", 0);
    if (xml_is(element, "add") || xml_is(element, "data"))
        return string_value(vm, xml_attribute(element, "value", ""));
    if (xml_is(element, "Array") || xcos_number_of(list_classes, element->name, 0))
        return read_list(vm, element, dictionary);
    Kind kind = xcos_number_of(matrix_elements, element->name, KIND_NONE);
    if (kind == KIND_NONE)
        xml_fail(vm, element, "a Scilab value was expected.");
    return read_matrix(vm, element, kind);
}

static void write_entry(Text *text, const Array *matrix, int index)
{
    text_printf(text, "<data line=\"%d\" column=\"%d\"", index % matrix->rows, index / matrix->rows);
    if (matrix->kind == KIND_STRING) {
        xml_add_attribute(text, "value", array_text(matrix, index));
    } else if (matrix->kind == KIND_BOOLEAN) {
        xml_add_attribute(text, "value", matrix->booleans[index] ? "true" : "false");
    } else if (kind_is_integer(matrix->kind)) {
        /* Java has no unsigned integers, and refuses a number that its signed one cannot hold. */
        Kind kind = kind_of_precision((int)kind_size(matrix->kind));
        Array *element = array_new(text->vm, kind, 1, 1);
        array_set_integer(element, 0, array_integer(matrix, index));
        text_printf(text, " value=\"%lld\"", (long long)array_integer(element, 0));
    } else {
        xml_add_number(text, "realPart", array_real(matrix, index));
        if (matrix->kind == KIND_COMPLEX)
            xml_add_number(text, "imaginaryPart", cimag(matrix->complexes[index]));
    }
    text_add(text, "/>");
}

static void open_value(Text *text, const char *name, const char *role)
{
    text_printf(text, "<%s", name);
    if (role)
        xml_add_attribute(text, "as", role);
}

void xcos_write_value(Text *text, const char *role, Value value)
{
    Interpreter *vm = text->vm;
    check_depth(vm);
    if (is_list(value)) {
        open_value(text, "Array", role);
        text_printf(text, " scilabClass=\"%s\">", xcos_name_of(list_classes, value.type, NULL));
        for (int i = 0; i < value.list->count; i++)
            xcos_write_value(text, NULL, value.list->items[i]);
        text_add(text, "</Array>");
        return;
    }
    Array *matrix = as_array(vm, value.type == TYPE_VOID ? empty_matrix(vm) : value);
    Kind kind = matrix && matrix->rank == 2 ? matrix->kind : KIND_NONE;
    const char *name = xcos_name_of(matrix_elements, kind_is_integer(kind) ? KIND_INT32 : kind, NULL);
    if (!name)
        fail(vm, "an Xcos file cannot hold %s.", describe(vm, value));
    open_value(text, name, role);
    text_printf(text, " height=\"%d\" width=\"%d\"", matrix->rows, matrix->columns);
    if (kind_is_integer(kind))
        text_printf(text, " intPrecision=\"sci_%s\"", kind_name(kind));
    text_add_char(text, '>');
    for (int i = 0; i < matrix->count; i++)
        write_entry(text, matrix, i);
    text_printf(text, "</%s>", name);
}
