/* Reading elements of an array, and deleting them, which is reading the rest. */
#include "interp/value/indexing/rules.h"

static Value nothing_like(Interpreter *vm, const Array *array)
{
    Shape empty = matrix_shape(0, 0);
    if (array->kind == KIND_CELL || array->kind == KIND_STRUCT)
        return array_value(vm, array_shaped(vm, array->kind, &empty));
    return empty_matrix(vm);
}

static Value gathered(Interpreter *vm, const Array *array, const Region *region, const Shape *shape)
{
    Array *result = kind_is_boxed(array->kind) ? array_like(vm, array, shape)
                                               : array_uninitialized(vm, array->kind, shape);
    region_gather(vm, region, array, result);
    return array_value(vm, result);
}

/* A vector keeps its direction under a vector of positions. Otherwise the index gives the shape. */
static Shape linear_shape(const Array *array, const Selection *selection)
{
    const Shape *index = selection->shape;
    if (index && index->sizes[0] > 1 && index->sizes[0] < selection->count)
        return *index;
    bool is_vector = array->count > 1 && array_is_vector(array);
    if (!is_vector && index)
        return *index;
    bool is_column = is_vector && !selection->is_colon ? array->columns == 1 : selection->is_column;
    return is_column ? matrix_shape(selection->count, 1) : matrix_shape(1, selection->count);
}

static void check_inside(Interpreter *vm, const Array *array, const Region *region)
{
    for (int i = 0; i < region->count; i++) {
        int extent = region->along[i].extent;
        if (extent <= region->sizes[i])
            continue;
        const char *size = shape_text(vm, &array->shape);
        if (region->count == 1)
            fail(vm, "Invalid index: %d is past the end of a %s array.", extent, size);
        fail(vm, "Invalid index: %d is past the end of dimension %d of a %s array.", extent, i + 1, size);
    }
}

Value extract_elements(Interpreter *vm, Array *array, const Value *indices, int count)
{
    /* In an empty array `$` is 0, which would be no valid index. */
    double last;
    for (int i = 0; array->count == 0 && i < count; i++)
        if (indices[i].type == TYPE_ARRAY && index_number(indices[i], 0, &last))
            return nothing_like(vm, array);
    Region region;
    if (!region_resolve(vm, &array->shape, indices, count, &region))
        return UNDEFINED;
    if (array->count == 0 || region_is_empty(&region))
        return nothing_like(vm, array);
    check_inside(vm, array, &region);
    Shape shape = count == 1 ? linear_shape(array, &region.along[0]) : region_shape(&region);
    if (count == 1 && region.along[0].count == 1)
        return array_element(vm, array, selection_at(&region.along[0], 0));
    return gathered(vm, array, &region, &shape);
}

/* The positions below `size` that `selection` does not name. */
static Selection complement(Interpreter *vm, const Selection *selection, int size)
{
    Selection rest = selection_leading(0);
    if (selection->is_colon)
        return rest;
    int *positions = scratch(vm, size, sizeof *positions);
    for (int i = 0; i < selection->count; i++)
        if (selection_at(selection, i) < size)
            positions[selection_at(selection, i)] = -1;
    for (int i = 0; i < size; i++)
        if (positions[i] != -1)
            positions[rest.count++] = i;
    rest.positions = positions;
    return rest;
}

bool delete_elements(Interpreter *vm, Value *target, Array *array, const Value *indices, int count)
{
    if (array->count == 0) {
        store(vm, target, array_value(vm, array));
        return true;
    }
    Region region;
    if (!region_resolve(vm, &array->shape, indices, count, &region))
        return false;
    if (region_is_empty(&region))
        return true;
    int partial_dimensions = 0;
    for (int i = 0; i < count; i++) {
        Selection rest = complement(vm, &region.along[i], region.sizes[i]);
        partial_dimensions += rest.count > 0;
        region.along[i] = rest.count > 0 ? rest : selection_leading(region.sizes[i]);
    }
    if (partial_dimensions > 1)
        fail(vm, "Submatrix incorrectly defined: only whole rows, columns or pages can be deleted.");
    if (partial_dimensions == 0) {
        store(vm, target, nothing_like(vm, array));
        return true;
    }
    Shape shape = region_shape(&region);
    if (count == 1 && region.along[0].count == array->count)
        return true;
    if (count == 1 && array->rank == 2 && array->rows == 1)
        shape = matrix_shape(1, region.along[0].count);
    store(vm, target, gathered(vm, array, &region, &shape));
    return true;
}
