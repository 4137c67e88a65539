/* Joining matrices: [a, b], [a; b] and cat(). */
#include "interp/value/indexing/rules.h"
#include "interp/value/operators.h"
#include "interp/value/polynomial.h"

#include <limits.h>

/* The kind that holds the elements of both, or KIND_NONE. */
static Kind joined_kind(Kind a, Kind b)
{
    if (a == b)
        return a;
    Kind low = a < b ? a : b;
    Kind high = a < b ? b : a;
    if (kind_is_floating(low) && (high == KIND_COMPLEX || high == KIND_POLYNOMIAL))
        return high;
    if (kind_is_floating(low) && kind_is_numeric(high))
        return low;
    return low == KIND_BOOLEAN && kind_is_integer(high) ? high : KIND_NONE;
}

static bool is_empty(Value value)
{
    return value.type == TYPE_ARRAY && value.array->count == 0;
}

static const Shape *shape_of(Value value)
{
    static const Shape scalar = {2, {1, 1}};
    return value.type == TYPE_ARRAY ? &value.array->shape : &scalar;
}

/* Lengthens `shape` by `part` along `dimension`. */
static void extend_shape(Interpreter *vm, Shape *shape, const Shape *part, int dimension)
{
    static const char *const directions[] = {"one above the other", "side by side", "along that dimension"};
    int rank = shape->rank > part->rank ? shape->rank : part->rank;
    for (int i = 0; i < rank; i++) {
        if (i != dimension && shape_size(shape, i) != shape_size(part, i))
            fail(vm, "Inconsistent row/column dimensions: cannot join %s and %s %s.", shape_text(vm, shape),
                 shape_text(vm, part), directions[dimension < 2 ? dimension : 2]);
    }
    while (shape->rank <= dimension)
        shape->sizes[shape->rank++] = 1;
    if (shape->sizes[dimension] > INT_MAX - shape_size(part, dimension))
        fail(vm, "The joined matrix would be too large.");
    shape->sizes[dimension] += shape_size(part, dimension);
}

/* The struct array `part` with its fields in the order of `model`. */
static Array *with_fields_of(Interpreter *vm, Array *part, const Array *model)
{
    if (values_equal(vm, part->label, model->label))
        return part;
    if (!struct_fields_match(part, model))
        fail(vm, "Structures can be joined only when they have the same fields.");
    return struct_with_fields_of(vm, part, model);
}

static Array *fit_part(Interpreter *vm, Value value, const Array *result)
{
    Array *part = as_array(vm, value);
    if (result->kind == KIND_POLYNOMIAL)
        return as_polynomials(vm, part, result->label);
    if (result->kind == KIND_STRUCT)
        return with_fields_of(vm, part, result);
    return part->kind == result->kind ? part : array_convert(vm, part, result->kind);
}

/* The result is `slabs` runs of equal length, and each part gives one piece of every run. */
static void fill(Interpreter *vm, Array *result, int dimension, const Value *values, int count)
{
    int slabs = 1;
    for (int i = dimension + 1; i < result->rank; i++)
        slabs *= result->shape.sizes[i];
    int stride = result->count / slabs;
    int offset = 0;
    for (int i = 0; i < count; i++) {
        if (values[i].type == TYPE_NUMBER && result->kind == KIND_REAL) {
            result->reals[offset++] = values[i].number;
        } else if (values[i].type == TYPE_STRING) {
            store(vm, &result->items[offset++], values[i]);
        } else if (!is_empty(values[i])) {
            const Array *part = fit_part(vm, values[i], result);
            int length = part->count / slabs;
            for (int slab = 0; slab < slabs; slab++)
                array_move(vm, result, offset + slab * stride, part, slab * length, length);
            offset += length;
        }
    }
}

/* What joining only empty matrices gives: {} when there is one, else []. */
static Value emptiest(Interpreter *vm, const Value *values, int count)
{
    for (int i = 0; i < count; i++) {
        if (!is_empty_matrix(values[i]))
            return values[i];
    }
    return empty_matrix(vm);
}

static Array *new_result(Interpreter *vm, Kind kind, const Array *labelled, const Shape *shape)
{
    if (kind_is_numeric(kind))
        return array_uninitialized(vm, kind, shape);
    return labelled ? array_like(vm, labelled, shape) : array_shaped(vm, kind, shape);
}

Value concatenate(Interpreter *vm, int dimension, const Value *values, int count)
{
    if (count == 1)
        return values[0];
    if (dimension >= MAX_RANK)
        fail(vm, "An array has at most %d dimensions.", MAX_RANK);

    Kind kind = KIND_NONE;
    const Array *labelled = NULL;
    int first = -1;
    int parts = 0;
    for (int i = 0; i < count; i++) {
        if (is_empty(values[i]))
            continue;
        Kind own = kind_of(values[i]);
        kind = parts++ == 0 ? own : joined_kind(kind, own);
        if (kind == KIND_NONE)
            return UNDEFINED;
        if (first < 0)
            first = i;
        if (!labelled && (own == KIND_POLYNOMIAL || own == KIND_STRUCT))
            labelled = values[i].array;
        if (own == KIND_POLYNOMIAL && !string_equal(labelled->label.string, values[i].array->label.string))
            return UNDEFINED;
    }
    if (parts <= 1)
        return parts == 1 ? values[first] : emptiest(vm, values, count);

    Shape shape = *shape_of(values[first]);
    for (int i = first + 1; i < count; i++) {
        if (!is_empty(values[i]))
            extend_shape(vm, &shape, shape_of(values[i]), dimension);
    }
    Array *result = new_result(vm, kind, labelled, &shape);
    fill(vm, result, dimension, values, count);
    return array_value(vm, result);
}
