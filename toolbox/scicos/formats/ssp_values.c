/* Values in the annotations of a .ssp file. */
#include "interp/storage/codes.h"
#include "interp/storage/cursor.h"
#include "interp/value/list.h"
#include "routines/prefix.h"
#include "toolbox/scicos/formats/limits.h"
#include "toolbox/scicos/formats/ssp.h"

#include <stdlib.h>
#include <string.h>

static const char blanks[] = " \t\n";

static const char *from_base64(Interpreter *vm, const Element *element, const char *encoded)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    char *text = scratch(vm, strlen(encoded) + 1, 1);
    char *end = text;
    unsigned bits = 0;
    int bit_count = 0;
    for (const char *at = encoded; *at && *at != '='; at++) {
        const char *digit = strchr(digits, *at);
        if (strchr(blanks, *at))
            continue;
        if (!digit)
            xml_fail(vm, element, "its base64 text is damaged.");
        bits = (bits << 6 | (unsigned)(digit - digits)) & 0xFFFF;
        bit_count += 6;
        if (bit_count >= 8) {
            bit_count -= 8;
            *end++ = (char)(bits >> bit_count);
        }
    }
    return text;
}

const char *ssp_text(Interpreter *vm, const Element *element)
{
    const char *encoded = xml_attribute(element, "base64", NULL);
    return encoded ? from_base64(vm, element, encoded) : xml_attribute(element, "value", "");
}

/* "0x" starts the eight bytes of a double, lowest first. */
static double read_number(const char *text, char **end)
{
    if (!starts_with(text, "0x"))
        return strtod(text, end);
    uint64_t bits = __builtin_bswap64(strtoull(text, end, 16));
    double number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

Array *ssp_numbers(Interpreter *vm, const Element *element)
{
    const char *text = ssp_text(vm, element);
    Array *numbers = array_new(vm, KIND_REAL, 0, 0);
    for (text += strspn(text, blanks); *text; text += strspn(text, blanks)) {
        char *end;
        double number = read_number(text, &end);
        if (end == text || !strchr(blanks, *end))
            xml_fail(vm, element, "\"%.20s\" is not a number.", text);
        Shape longer = matrix_shape(numbers->count + 1, 1);
        array_resize(vm, numbers, &longer);
        numbers->reals[numbers->count - 1] = number;
        text = end;
    }
    return numbers;
}

/* A flattened value is its type, its rank and sizes, then its data packed into whole doubles. */

static int next_count(Cursor *cursor)
{
    double number = cursor_double(cursor);
    if (!(number >= 0 && number < INT32_MAX))
        cursor_fail(cursor, "a count was expected");
    return (int)number;
}

static Array *next_packed(Cursor *cursor, Kind kind, int count)
{
    Array *array = cursor_array(cursor, kind, count, 1);
    cursor_take(cursor, (int64_t)(-cursor->offset % sizeof(double)), 1);
    return array;
}

static Array *next_strings(Cursor *cursor, int count)
{
    Cursor ends = *cursor;
    cursor_take(cursor, count, sizeof(double));
    Array *strings = array_new(cursor->vm, KIND_STRING, count, 1);
    for (int i = 0, start = 0; i < count; i++) {
        int end = next_count(&ends);
        const char *text = cursor_take(cursor, end - start, sizeof(double));
        store(cursor->vm, &strings->items[i],
              string_slice(cursor->vm, text, strnlen(text, (end - start) * sizeof(double))));
        start = end;
    }
    return strings;
}

static Array *next_column(Cursor *cursor, int code, int precision, int count)
{
    if (code == CODE_STRING)
        return next_strings(cursor, count);
    if (code == CODE_BOOLEAN)
        return array_convert(cursor->vm, next_packed(cursor, KIND_INT32, count), KIND_BOOLEAN);
    if (code == CODE_INTEGER && kind_of_precision(precision) != KIND_NONE)
        return next_packed(cursor, kind_of_precision(precision), count);
    if (code != CODE_FLOATING)
        cursor_fail(cursor, "a value has an unknown type");
    bool is_complex = next_count(cursor);
    Array *real = next_packed(cursor, KIND_REAL, count);
    return is_complex ? complex_from_parts(cursor->vm, real, next_packed(cursor, KIND_REAL, count)) : real;
}

static Value next_value(Cursor *cursor, int depth)
{
    Interpreter *vm = cursor->vm;
    check_nesting(vm, depth);
    int code = next_count(cursor);
    if (code >= CODE_LIST && code <= CODE_MLIST) {
        List *items = list_new(vm, TYPE_LIST, 0);
        for (int count = next_count(cursor); count > 0; count--)
            list_append(vm, items, next_value(cursor, depth + 1));
        return checked_list(vm, list_type_of_code(code), items);
    }
    int precision = code == CODE_INTEGER ? next_count(cursor) : 0;
    Shape shape = {.rank = next_count(cursor)};
    if (shape.rank < 2 || shape.rank > MAX_RANK)
        cursor_fail(cursor, "a matrix has too few or too many sizes");
    for (int i = 0; i < shape.rank; i++)
        shape.sizes[i] = next_count(cursor);
    const Array *column = next_column(cursor, code, precision, shape_count(vm, &shape));
    Array *matrix = array_like(vm, column, &shape);
    array_move(vm, matrix, 0, column, 0, column->count);
    return array_value(vm, matrix);
}

Value ssp_value(Interpreter *vm, const Element *element)
{
    const Array *numbers = ssp_numbers(vm, element);
    if (numbers->count == 0)
        return empty_matrix(vm);
    Cursor cursor = {vm, {numbers->data, numbers->count * sizeof(double)}, 0, false};
    return next_value(&cursor, 1);
}
