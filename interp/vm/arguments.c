/* The helpers through which built-ins read their arguments. */
#include "interp/vm/machine.h"

#include <limits.h>
#include <math.h>

_Noreturn void call_fail(Interpreter *vm, const Call *call, const char *format, ...)
{
    Text *text = text_new(vm);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
    fail(vm, "%s: %s", call->builtin->name, text->bytes);
}

/* A wrong scalar is best shown as it is. */
static const char *shown(Interpreter *vm, Value value)
{
    if (value.type == TYPE_NUMBER)
        return text_formatted(vm, "%.10g", value.number);
    if (value.type == TYPE_STRING && value.string->length <= 40)
        return text_formatted(vm, "\"%s\"", value.string->text);
    return describe(vm, value);
}

_Noreturn void argument_fail(Interpreter *vm, const Call *call, int position, const char *expected)
{
    if (!has_argument(call, position))
        call_fail(vm, call, "argument %d is missing: it must be %s.", position + 1, expected);
    call_fail(vm, call, "argument %d must be %s, not %s.", position + 1, expected,
              shown(vm, call->arguments[position]));
}

Value call_overload(Interpreter *vm, Call *call, int position, const char *expected)
{
    Value overload = has_argument(call, position)
                         ? vm_overload(vm, call->arguments[position], call->builtin->name)
                         : UNDEFINED;
    if (overload.type != TYPE_FUNCTION)
        argument_fail(vm, call, position, expected);
    if (call->wanted == 1)
        return call_values(vm, overload, call->arguments, call->count, !call->is_statement);
    vm_call(vm, overload, call->arguments, call->count, call->results, call->wanted);
    return call->results[0];
}

Value named_argument(const Call *call, const char *name)
{
    for (int i = 0; i < call->named_count; i++) {
        if (string_is(call->named[i].list->items[0], name))
            return call->named[i].list->items[1];
    }
    return UNDEFINED;
}

static Value given(const Call *call, int position)
{
    return position < call->count ? call->arguments[position] : VOID;
}

Value argument(Interpreter *vm, const Call *call, int position)
{
    if (!has_argument(call, position))
        call_fail(vm, call, "argument %d is missing.", position + 1);
    return call->arguments[position];
}

double argument_number(Interpreter *vm, const Call *call, int position)
{
    double number;
    if (!value_as_real(given(call, position), &number))
        argument_fail(vm, call, position, "a real number");
    return number;
}

int argument_integer(Interpreter *vm, const Call *call, int position, int least, int most)
{
    double number;
    if (value_as_real(given(call, position), &number) && number == floor(number) && number >= least &&
        number <= most)
        return (int)number;

    bool is_huge = value_as_real(given(call, position), &number) && fabs(number) >= MANY;
    Text *expected = text_new(vm);
    text_add(expected, "a whole number");
    if (most < MANY || is_huge)
        text_printf(expected, " from %d to %d", least, most);
    else if (least > -MANY)
        text_printf(expected, " of at least %d", least);
    argument_fail(vm, call, position, expected->bytes);
}

bool argument_boolean(Interpreter *vm, const Call *call, int position)
{
    Value value = given(call, position);
    if (value.type == TYPE_NUMBER && (value.number == 0 || value.number == 1))
        return value.number == 1;
    if (value.type != TYPE_BOOLEAN)
        argument_fail(vm, call, position, "%t or %f");
    return value.boolean;
}

const char *argument_text(Interpreter *vm, const Call *call, int position)
{
    if (given(call, position).type != TYPE_STRING)
        argument_fail(vm, call, position, "a string");
    return call->arguments[position].string->text;
}

int argument_choice(Interpreter *vm, const Call *call, int position, const char *const *choices)
{
    for (int i = 0; choices[i]; i++) {
        if (string_is(given(call, position), choices[i]))
            return i;
    }
    Text *expected = text_new(vm);
    for (int i = 0; choices[i]; i++) {
        if (i > 0)
            text_add(expected, choices[i + 1] ? ", " : " or ");
        text_printf(expected, "\"%s\"", choices[i]);
    }
    argument_fail(vm, call, position, expected->bytes);
}

Array *argument_array(Interpreter *vm, const Call *call, int position)
{
    Array *array = as_array(vm, given(call, position));
    if (!array)
        argument_fail(vm, call, position, "a matrix");
    return array;
}

Array *argument_numeric(Interpreter *vm, const Call *call, int position)
{
    if (!kind_is_numeric(kind_of(given(call, position))))
        argument_fail(vm, call, position, "a matrix of numbers");
    return as_array(vm, call->arguments[position]);
}

Array *argument_floating(Interpreter *vm, const Call *call, int position)
{
    if (!kind_is_floating(kind_of(given(call, position))))
        argument_fail(vm, call, position, "a real or complex matrix");
    return as_array(vm, call->arguments[position]);
}

Array *argument_reals(Interpreter *vm, const Call *call, int position)
{
    Array *array = as_array(vm, given(call, position));
    if (!array || !kind_is_numeric(array->kind) || array_has_imaginary(array))
        argument_fail(vm, call, position, "a real matrix");
    return array_convert(vm, array, KIND_REAL);
}

Array *argument_strings(Interpreter *vm, const Call *call, int position)
{
    Value value = given(call, position);
    if (is_empty_matrix(value))
        return array_new(vm, KIND_STRING, 0, 0);
    if (kind_of(value) != KIND_STRING)
        argument_fail(vm, call, position, "a matrix of strings");
    return as_array(vm, value);
}

Array *argument_matrix(Interpreter *vm, const Call *call, int position)
{
    Array *array = argument_floating(vm, call, position);
    if (array->rank > 2)
        argument_fail(vm, call, position, "a matrix of two dimensions");
    return array;
}

Array *argument_square(Interpreter *vm, const Call *call, int position)
{
    Array *array = argument_matrix(vm, call, position);
    if (array->rows != array->columns)
        argument_fail(vm, call, position, "a square matrix");
    return array;
}

List *argument_list(Interpreter *vm, const Call *call, int position)
{
    if (!is_list(given(call, position)))
        argument_fail(vm, call, position, "a list");
    return call->arguments[position].list;
}

Value argument_function(Interpreter *vm, const Call *call, int position)
{
    Value value = given(call, position);
    if (value.type == TYPE_STRING)
        value = vm_get(vm, value.string->text);
    if (!is_callable(value))
        argument_fail(vm, call, position, "a function");
    return value;
}

int argument_dimension(Interpreter *vm, const Call *call, int position, const Shape *shape)
{
    Value value = given(call, position);
    if (value.type == TYPE_VOID || string_is(value, "*"))
        return ALL_DIMENSIONS;
    if (string_is(value, "r") || string_is(value, "c"))
        return string_is(value, "c");
    if (string_is(value, "m")) {
        for (int i = 0; i < shape->rank; i++) {
            if (shape->sizes[i] > 1)
                return i;
        }
        return 0;
    }
    double number;
    if (!value_as_real(value, &number) || number != floor(number) || number < 1 || number > INT_MAX)
        argument_fail(vm, call, position, "\"r\", \"c\", \"m\", \"*\" or the number of a dimension");
    return (int)number - 1;
}

/* As in Scilab, a size is truncated, and a negative one is 0. */
Shape argument_shape(Interpreter *vm, const Call *call, int first, int end)
{
    if (end - first == 1)
        return argument_array(vm, call, first)->shape;
    Shape shape = matrix_shape(1, 1);
    for (int i = first; i < end; i++) {
        double size = argument_number(vm, call, i);
        if (!(size < INT_MAX))
            argument_fail(vm, call, i, "a size below 2^31");
        if (i - first < MAX_RANK) {
            shape.sizes[i - first] = size > 0 ? (int)size : 0;
            shape.rank = i - first + 1;
        } else if (size != 1) {
            call_fail(vm, call, "a matrix can have at most %d dimensions.", MAX_RANK);
        }
    }
    return shape;
}
