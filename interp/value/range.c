/* The colon operator. */
#include "interp/value/elementwise.h"
#include "interp/value/list.h"

#include <float.h>
#include <limits.h>
#include <math.h>

double range_count(double start, double step, double stop)
{
    if (isnan(start) || isnan(step) || isnan(stop))
        return 1;
    double steps = (stop - start) / step;
    if (step == 0 || isnan(steps) || (step > 0 ? stop < start : stop > start))
        return 0;

    /* A last element that misses `stop` only by rounding, as in 0:0.1:0.3, counts. */
    double whole = floor(steps);
    double overshoot = fabs(start + (whole + 1) * step - stop);
    bool reaches = overshoot <= DBL_EPSILON * fmax(fabs(start), fabs(stop)) && overshoot < fabs(step) / 2;
    return whole + (reaches ? 2 : 1);
}

static int checked_count(Interpreter *vm, double count)
{
    if (count > INT_MAX)
        fail(vm, "This range has too many elements: %g.", count);
    return (int)count;
}

static Value real_range(Interpreter *vm, double start, double step, double stop)
{
    double steps = range_count(start, step, stop);
    if (steps == 0)
        return empty_matrix(vm);
    if (!isfinite(start) || !isfinite(stop))
        return number_value(NAN);
    int count = checked_count(vm, steps);
    Shape shape = matrix_shape(1, count);
    Array *row = array_uninitialized(vm, KIND_REAL, &shape);
    for (int i = 0; i < count; i++)
        row->reals[i] = start + i * step;
    return array_value(vm, row);
}

/* Exact on 64 bits. The bounds take the result's kind first; the step keeps its sign. */
static Value integer_range(Interpreter *vm, Kind kind, Array *const parts[3])
{
    int64_t start = array_integer(array_convert(vm, parts[0], kind), 0);
    int64_t stop = array_integer(array_convert(vm, parts[2], kind), 0);
    uint64_t step = (uint64_t)array_integer(parts[1], 0);
    bool descends = array_real(parts[1], 0) < 0;
    bool stop_is_lower = kind == KIND_UINT64 ? (uint64_t)stop < (uint64_t)start : stop < start;
    if (step == 0 || (start != stop && descends != stop_is_lower))
        return empty_matrix(vm);

    uint64_t span = (uint64_t)stop - (uint64_t)start;
    uint64_t steps = descends ? -span / -step : span / step;
    Array *row = array_new(vm, kind, 1, checked_count(vm, (double)steps + 1));
    for (int i = 0; i < row->count; i++)
        array_set_integer(row, i, (int64_t)((uint64_t)start + (uint64_t)i * step));
    return array_value(vm, row);
}

static bool is_character(Value value)
{
    return value.type == TYPE_STRING && value.string->length == 1;
}

/* "a":"e" is "abcde". A step of 1 goes downwards when it must. */
static Value character_range(Interpreter *vm, int start, double step, int stop)
{
    if (step != floor(step) || isinf(step))
        fail(vm, "The step of a range of characters must be an integer.");
    if (step == 1 && stop < start)
        step = -1;
    String *text = string_new(vm, (size_t)range_count(start, step, stop));
    for (int i = 0; i < text->length; i++)
        text->text[i] = (char)(start + i * step);
    return object_value(&text->object);
}

static Value symbolic_range(Interpreter *vm, Array *const parts[3])
{
    Value items[3];
    for (int i = 0; i < 3; i++) {
        bool is_polynomial = parts[i]->kind == KIND_POLYNOMIAL;
        items[i] = is_polynomial ? array_value(vm, parts[i]) : number_value(array_real(parts[i], 0));
    }
    return list_value(list_of(vm, TYPE_RANGE, items, 3));
}

Value range_value(Interpreter *vm, Value start, Value step, Value stop)
{
    if (start.type == TYPE_NUMBER && step.type == TYPE_NUMBER && stop.type == TYPE_NUMBER)
        return real_range(vm, start.number, step.number, stop.number);
    if (is_character(start) && step.type == TYPE_NUMBER && is_character(stop))
        return character_range(vm, start.string->text[0], step.number, stop.string->text[0]);

    const Value values[] = {start, step, stop};
    Array *parts[3];
    Kind kind = KIND_REAL;
    bool is_symbolic = false;
    for (int i = 0; i < 3; i++) {
        Kind own = kind_of(values[i]);
        if (own == KIND_BOOLEAN || (!kind_is_numeric(own) && own != KIND_POLYNOMIAL))
            return UNDEFINED;
        parts[i] = as_array(vm, values[i]);
        if (parts[i]->count != 1 || array_has_imaginary(parts[i]))
            fail(vm, "Each part of a range must be a real scalar, not %s.", describe(vm, values[i]));
        is_symbolic = is_symbolic || own == KIND_POLYNOMIAL;
        if (kind_is_integer(own))
            kind = integer_result_kind(kind, own);
    }
    if (is_symbolic)
        return symbolic_range(vm, parts);
    bool is_uniform = parts[0]->kind == parts[1]->kind && parts[1]->kind == parts[2]->kind;
    if (kind_is_integer(parts[0]->kind) && kind_is_integer(parts[1]->kind) && !is_uniform)
        return UNDEFINED;
    if (kind_is_integer(kind))
        return integer_range(vm, kind, parts);
    return real_range(vm, array_real(parts[0], 0), array_real(parts[1], 0), array_real(parts[2], 0));
}
