#include "toolbox/scicos/gateway/field_type.h"

#include "interp/vm/vm.h"
#include "toolbox/scicos/gateway/dialog.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    VECTOR = 1 << 0,
    MATRIX = 1 << 1,
    PAIR = 1 << 2,
    OPTIONAL = 1 << 3,
    COMPLEX = 1 << 4,
    TYPED = 1 << 5,
    INTEGER = 1 << 6,
    POSITIVE = 1 << 7,
    NONNEGATIVE = 1 << 8,
    INCREASING = 1 << 9,
    OPTION = 1 << 10,
    FLAG = 1 << 11,
    TEXT = 1 << 12,
    YES_OR_NO = 1 << 13,
    LIST = 1 << 14,
    IN_S = 1 << 15,
    IN_Z = 1 << 16,
};

/* Bounds the counts of ports and the like, so that a slip cannot exhaust the memory. */
enum { LARGEST_COUNT = 1000000, LARGEST_INTEGER = 2147483647 };

typedef struct {
    unsigned traits;
    int least, most; /* of an integer */
} FieldType;

static const struct {
    const char *word;
    FieldType type;
} words[] = {
    {"scalar", {0, 0, 0}},
    {"vector", {VECTOR, 0, 0}},
    {"matrix", {MATRIX, 0, 0}},
    {"flag", {FLAG | OPTION, 0, 0}},
    {"positive", {POSITIVE, 0, 0}},
    {"optional", {OPTIONAL, 0, 0}},
    {"text", {TEXT, 0, 0}},
    {"count", {INTEGER, 1, LARGEST_COUNT}},
    {"integer", {INTEGER, -LARGEST_INTEGER, LARGEST_INTEGER}},
    {"pair", {VECTOR | PAIR, 0, 0}},
    {"complex", {COMPLEX, 0, 0}},
    {"typed", {COMPLEX | TYPED, 0, 0}},
    {"nonnegative", {NONNEGATIVE, 0, 0}},
    {"increasing", {VECTOR | INCREASING, 0, 0}},
    {"y/n", {YES_OR_NO | OPTION, 0, 0}},
    {"list", {LIST, 0, 0}},
    {"polynomial(s)", {IN_S, 0, 0}},
    {"polynomial(z)", {IN_Z, 0, 0}},
};

static FieldType parse_word(Interpreter *vm, const char *word, size_t length)
{
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (strncmp(word, words[i].word, length) == 0 && words[i].word[length] == '\0')
            return words[i].type;
    FieldType range = {.traits = INTEGER | OPTION};
    if (sscanf(word, "%9d..%9d", &range.least, &range.most) != 2)
        fail(vm, "\"%.*s\" is not a type of field", (int)length, word);
    return range;
}

static FieldType parse_type(Interpreter *vm, const char *text)
{
    FieldType type = {0};
    while (*text) {
        size_t length = strcspn(text, " ");
        FieldType word = parse_word(vm, text, length);
        type.traits |= word.traits;
        if (word.traits & INTEGER) {
            type.least = word.least;
            type.most = word.most;
        }
        text += length + strspn(text + length, " ");
    }
    return type;
}

bool field_is_option(Interpreter *vm, const char *type)
{
    return parse_type(vm, type).traits & OPTION;
}

static void check_number(Interpreter *vm, FieldType type, double number)
{
    if ((type.traits & POSITIVE) && !(number > 0))
        fail(vm, "must be positive, not %g", number);
    if ((type.traits & NONNEGATIVE) && !(number >= 0))
        fail(vm, "must be positive or zero, not %g", number);
    if (!(type.traits & INTEGER))
        return;
    if (number != floor(number))
        fail(vm, "must be a whole number, not %g", number);
    if (number < type.least || number > type.most)
        fail(vm, "must be between %d and %d, not %g", type.least, type.most, number);
}

static Array *convert_elements(Interpreter *vm, FieldType type, Array *array)
{
    if (array->kind == KIND_COMPLEX && (type.traits & COMPLEX))
        return array;
    if (array_has_imaginary(array))
        fail(vm, "must be real, not complex");
    if (!kind_is_integer(array->kind) || !(type.traits & TYPED))
        return array_convert(vm, array, KIND_REAL);
    if (array->kind == KIND_INT64 || array->kind == KIND_UINT64)
        fail(vm, "links do not carry 64-bit integers");
    return array;
}

static void check_shape(Interpreter *vm, FieldType type, const Array *array)
{
    if (array->count == 0 && !(type.traits & OPTIONAL))
        fail(vm, "must not be empty");
    if (array->count == 0)
        return;
    if (!(type.traits & (VECTOR | MATRIX)) && array->count != 1)
        fail(vm, "must be one number, not %d", array->count);
    if ((type.traits & PAIR) && array->count != 2)
        fail(vm, "must be two numbers, not %d", array->count);
    if (array->rank > 2)
        fail(vm, "must have at most two dimensions");
}

/* A ratio of periods such as 0.3 / 0.1 is meant as a whole number. */
static double snapped_to_whole(double number)
{
    return fabs(number - round(number)) <= 1e-12 * fabs(number) ? round(number) : number;
}

static Value read_numbers(Interpreter *vm, FieldType type, Value value)
{
    if (value.type == TYPE_NUMBER && (type.traits & INTEGER))
        value = number_value(snapped_to_whole(value.number));
    if (value.type == TYPE_NUMBER && !(type.traits & PAIR)) {
        check_number(vm, type, value.number);
        return value;
    }
    if (!kind_is_numeric(kind_of(value)))
        fail(vm, "must be numeric, not %s", describe(vm, value));
    Array *array = convert_elements(vm, type, as_array(vm, value));
    check_shape(vm, type, array);
    for (int i = 0; i < array->count; i++) {
        check_number(vm, type, array_real(array, i));
        if ((type.traits & INCREASING) && i > 0 && !(array_real(array, i) > array_real(array, i - 1)))
            fail(vm, "must be strictly increasing, but element %d is not", i + 1);
    }
    if ((type.traits & VECTOR) && array->count > 1)
        return matrix_value(vm, array->kind, array->count, 1, array->data);
    return array_value(vm, array);
}

/* Gives the coefficients, as a column with the constant term first. */
static Value read_polynomial(Interpreter *vm, const char *variable, const char *text)
{
    vm_set(vm, variable + 1, vm_get(vm, variable));
    Value value = dialog_expression(vm, text);
    if (kind_of(value) != KIND_POLYNOMIAL && !kind_is_numeric(kind_of(value)))
        fail(vm, "must be a polynomial in %s, not %s", variable + 1, describe(vm, value));
    const Array *array = as_array(vm, value);
    if (array->count != 1)
        fail(vm, "must be one polynomial in %s, not %s", variable + 1, describe(vm, value));
    return read_numbers(vm, (FieldType){.traits = VECTOR},
                        array->kind == KIND_POLYNOMIAL ? array->items[0] : value);
}

static Value trimmed(Interpreter *vm, const char *text)
{
    text += strspn(text, " \t");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t", text[length - 1]))
        length--;
    return string_slice(vm, text, length);
}

static Value read_yes_or_no(Interpreter *vm, const char *text)
{
    char first = text[strspn(text, " \t")];
    if (!first || !strchr("yYnN", first))
        fail(vm, "must be y or n");
    return boolean_value(first == 'y' || first == 'Y');
}

Value field_read(Interpreter *vm, const char *type_text, Value expression)
{
    FieldType type = parse_type(vm, type_text);
    const char *text = expression.string->text;
    if (type.traits & TEXT) {
        if (text_is_blank(text) && !(type.traits & OPTIONAL))
            fail(vm, "must not be empty");
        return trimmed(vm, text);
    }
    if (type.traits & YES_OR_NO)
        return read_yes_or_no(vm, text);
    if (type.traits & (IN_S | IN_Z))
        return read_polynomial(vm, type.traits & IN_S ? "%s" : "%z", text);
    if (type.traits & LIST) {
        Value value = vm_evaluate(vm, text, "parameter");
        if (is_empty_matrix(value))
            return list_value(list_new(vm, TYPE_LIST, 0));
        if (!is_list(value))
            fail(vm, "must be a list, not %s", describe(vm, value));
        return value;
    }
    Value value = read_numbers(vm, type, dialog_expression(vm, text));
    return type.traits & FLAG ? number_value(value.type == TYPE_NUMBER && value.number != 0) : value;
}
