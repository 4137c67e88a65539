#include "interp/value/indexing/selection.h"

#include "interp/value/index.h"
#include "interp/value/list.h"
#include "interp/value/operators.h"

#include <limits.h>
#include <math.h>

enum { COLON_ITEMS = 4 };

Value dollar_value(Interpreter *vm, double offset)
{
    const double coefficients[] = {offset, 1};
    Array *polynomial = array_new(vm, KIND_POLYNOMIAL, 1, 1);
    store(vm, &polynomial->label, string_value(vm, "$"));
    store(vm, &polynomial->items[0], matrix_value(vm, KIND_REAL, 1, 2, coefficients));
    return array_value(vm, polynomial);
}

Value colon_value(Interpreter *vm)
{
    Value items[COLON_ITEMS] = {number_value(1), number_value(1), dollar_value(vm, 0), VOID};
    return list_value(list_of(vm, TYPE_RANGE, items, COLON_ITEMS));
}

bool is_colon(Value value)
{
    return value.type == TYPE_RANGE && value.list->count == COLON_ITEMS;
}

static double polynomial_at(Value coefficients, int size)
{
    if (coefficients.type == TYPE_NUMBER)
        return coefficients.number;
    double sum = 0;
    for (int degree = coefficients.array->count - 1; degree >= 0; degree--)
        sum = sum * size + array_real(coefficients.array, degree);
    return sum;
}

static double element_at(const Array *index, int at, int size)
{
    if (index->kind == KIND_REAL)
        return index->reals[at];
    return index->kind == KIND_POLYNOMIAL ? polynomial_at(index->items[at], size) : array_real(index, at);
}

static bool holds_positions(Kind kind)
{
    return kind_is_floating(kind) || kind_is_integer(kind) || kind == KIND_POLYNOMIAL;
}

bool index_number(Value index, int size, double *number)
{
    if (index.type == TYPE_NUMBER) {
        *number = index.number;
        return true;
    }
    if (index.type != TYPE_ARRAY || index.array->count != 1 || !holds_positions(index.array->kind))
        return false;
    *number = element_at(index.array, 0, size);
    return true;
}

Value index_at_size(Interpreter *vm, Value index, int size)
{
    if (index.type == TYPE_RANGE) {
        const Value *parts = index.list->items;
        return range_value(vm, index_at_size(vm, parts[0], size), index_at_size(vm, parts[1], size),
                           index_at_size(vm, parts[2], size));
    }
    if (kind_of(index) != KIND_POLYNOMIAL)
        return index;
    Array *numbers = array_shaped(vm, KIND_REAL, &index.array->shape);
    for (int i = 0; i < numbers->count; i++)
        numbers->reals[i] = element_at(index.array, i, size);
    return array_value(vm, numbers);
}

static int position_of(Interpreter *vm, double number)
{
    if (!(number >= 1))
        fail(vm, "Invalid index: %g. Indices start at 1.", number);
    if (number >= INT_MAX)
        fail(vm, "Invalid index: %g is too large.", number);
    return (int)number - 1;
}

static void add_position(Selection *selection, int *positions, int position)
{
    positions[selection->count++] = position;
    if (position >= selection->extent)
        selection->extent = position + 1;
}

static int *start_positions(Interpreter *vm, Selection *selection, int most)
{
    int *positions = scratch(vm, (size_t)most + 1, sizeof *positions);
    selection->positions = positions;
    return positions;
}

static void select_sequence(Interpreter *vm, double start, double step, double count, Selection *selection)
{
    if (count < 1)
        return;
    int first = position_of(vm, start);
    if (count == 1)
        step = 1;
    int last = position_of(vm, start + (count - 1) * step);
    if (!(count < INT_MAX))
        fail(vm, "Invalid index: the range has too many elements.");
    if (step != floor(step)) {
        int *positions = start_positions(vm, selection, (int)count);
        for (int i = 0; i < count; i++)
            add_position(selection, positions, position_of(vm, start + i * step));
        return;
    }
    selection->count = (int)count;
    selection->first = first;
    selection->step = (int)step;
    selection->extent = (first > last ? first : last) + 1;
}

static bool select_range(Interpreter *vm, const List *range, int size, Selection *selection)
{
    double parts[3];
    for (int i = 0; i < 3; i++)
        if (!index_number(range->items[i], size, &parts[i]))
            return false;
    select_sequence(vm, parts[0], parts[1], range_count(parts[0], parts[1], parts[2]), selection);
    return true;
}

static void select_mask(Interpreter *vm, const Array *mask, Selection *selection)
{
    int chosen = 0;
    for (int i = 0; i < mask->count; i++)
        chosen += mask->booleans[i];
    /* Without a branch, since masks are seldom predictable. The spare slot takes the last write. */
    int *positions = start_positions(vm, selection, chosen);
    int count = 0;
    for (int i = 0; i < mask->count; i++) {
        positions[count] = i;
        count += mask->booleans[i];
    }
    selection->count = chosen;
    selection->extent = chosen ? positions[chosen - 1] + 1 : 0;
    selection->is_column = mask->rank > 2 || mask->rows != 1;
}

static bool is_consecutive(const Array *index)
{
    if (index->kind != KIND_REAL || index->count == 0)
        return false;
    for (int i = 1; i < index->count; i++)
        if (index->reals[i] != index->reals[0] + i)
            return false;
    return true;
}

static bool select_array(Interpreter *vm, const Array *index, int size, Selection *selection)
{
    if (index->kind == KIND_BOOLEAN) {
        select_mask(vm, index, selection);
        return true;
    }
    if (!holds_positions(index->kind))
        return false;
    selection->shape = &index->shape;
    if (index->count == 1 || is_consecutive(index)) {
        select_sequence(vm, element_at(index, 0, size), 1, index->count, selection);
        return true;
    }
    int *positions = start_positions(vm, selection, index->count);
    for (int i = 0; i < index->count; i++)
        add_position(selection, positions, position_of(vm, element_at(index, i, size)));
    return true;
}

bool selection_resolve(Interpreter *vm, Value index, int size, Selection *selection)
{
    *selection = selection_leading(0);
    if (index.type == TYPE_EYE || is_colon(index)) {
        *selection = selection_leading(size);
        selection->is_colon = selection->is_column = index.type != TYPE_EYE;
        return true;
    }
    switch (index.type) {
    case TYPE_NUMBER:
        selection->count = 1;
        selection->first = position_of(vm, index.number);
        selection->extent = selection->first + 1;
        return true;
    case TYPE_BOOLEAN:
        *selection = selection_leading((int)index.boolean);
        return true;
    case TYPE_RANGE:
        return select_range(vm, index.list, size, selection);
    case TYPE_ARRAY:
        return select_array(vm, index.array, size, selection);
    default:
        return false;
    }
}

bool region_resolve(Interpreter *vm, const Shape *shape, const Value *indices, int count, Region *region)
{
    if (count < 1 || count > MAX_RANK)
        fail(vm, "Invalid index: an array takes from 1 to %d indices.", MAX_RANK);
    region->count = count;
    for (int i = 0; i < count; i++)
        region->sizes[i] = shape_size(shape, i);
    for (int i = count; i < shape->rank; i++)
        region->sizes[count - 1] *= shape->sizes[i];
    for (int i = 0; i < count; i++)
        if (!selection_resolve(vm, indices[i], region->sizes[i], &region->along[i]))
            return false;
    return true;
}

bool region_is_empty(const Region *region)
{
    for (int i = 0; i < region->count; i++)
        if (region->along[i].count == 0)
            return true;
    return false;
}

bool region_is_inside(const Region *region)
{
    for (int i = 0; i < region->count; i++)
        if (region->along[i].extent > region->sizes[i])
            return false;
    return true;
}

Shape region_shape(const Region *region)
{
    int sizes[MAX_RANK] = {0};
    for (int i = 0; i < region->count; i++)
        sizes[i] = region->along[i].count;
    return shape_from_sizes(sizes, region->count);
}

Shape shape_from_sizes(const int *sizes, int rank)
{
    Shape shape = {rank > 2 ? rank : 2, {sizes[0], 1}};
    for (int i = 1; i < rank; i++)
        shape.sizes[i] = sizes[i];
    shape_trim(&shape);
    return shape;
}
