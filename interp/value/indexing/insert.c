/* Writing elements of an array: agree on a kind, check the sizes, grow, then copy. Everything that can fail
 * comes before the first change to the target. */
#include "interp/value/indexing/rules.h"
#include "interp/value/polynomial.h"

/* The kind of an array of kind `target` once it has taken elements of kind `source`, or KIND_NONE. */
static Kind merged_kind(Kind target, Kind source)
{
    if (target == source)
        return target;
    if (kind_is_integer(target))
        return kind_is_integer(source) || kind_is_floating(source) ? target : KIND_NONE;
    if (target == KIND_POLYNOMIAL)
        return kind_is_floating(source) ? target : KIND_NONE;
    if (target == KIND_BOOLEAN)
        return kind_is_floating(source) ? source : KIND_NONE;
    if (!kind_is_floating(target))
        return KIND_NONE;
    if (source == KIND_COMPLEX || source == KIND_POLYNOMIAL)
        return source;
    return kind_is_numeric(source) ? target : KIND_NONE;
}

/* `other` lends its variable when the kind is that of polynomials. */
static Array *promoted(Interpreter *vm, Array *array, Kind kind, const Array *other)
{
    if (array->kind == kind)
        return array;
    if (kind == KIND_POLYNOMIAL)
        return as_polynomials(vm, array, other->label);
    return array_convert(vm, array, kind);
}

static bool agree_on_kind(Interpreter *vm, Array **array, Array **source)
{
    if ((*array)->count == 0 && (*array)->kind == KIND_REAL) {
        *array = array_like(vm, *source, &(*array)->shape);
        return true;
    }
    Kind kind = merged_kind((*array)->kind, (*source)->kind);
    if (kind == KIND_NONE)
        return false;
    *array = promoted(vm, *array, kind, *source);
    *source = promoted(vm, *source, kind, *array);
    if (kind == KIND_POLYNOMIAL && !string_equal((*array)->label.string, (*source)->label.string))
        fail(vm, "A polynomial in %s cannot go in a matrix of polynomials in %s.",
             (*source)->label.string->text, (*array)->label.string->text);
    if (kind == KIND_STRUCT && !values_equal(vm, (*array)->label, (*source)->label)) {
        *array = struct_with_union(vm, *array, *source);
        *source = struct_with_fields_of(vm, *source, *array);
    }
    return true;
}

/* The first dimension from `from` on whose size is not 1, or the rank. */
static int next_long_dimension(const Shape *shape, int from)
{
    while (from < shape->rank && shape->sizes[from] == 1)
        from++;
    return from;
}

static bool spans_a_dimension(const Selection *selection)
{
    return selection->is_colon || selection->count != 1;
}

/* In an empty target, each `:` takes its length from the source. The indices that are no scalars pair up with
 * the source's dimensions in order; when they are too few, or list several positions, with those that are
 * longer than 1. */
static void size_colons(Region *region, const Shape *source)
{
    int spans = 0;
    for (int i = 0; i < region->count; i++)
        spans += spans_a_dimension(&region->along[i]);
    int dimension = 0;
    for (int i = 0; i < region->count; i++) {
        Selection *selection = &region->along[i];
        if (!spans_a_dimension(selection))
            continue;
        if (spans < source->rank || !selection->is_colon)
            dimension = next_long_dimension(source, dimension);
        if (selection->is_colon)
            *selection = selection_leading(shape_size(source, dimension));
        dimension++;
    }
}

static bool has_only_colons(const Region *region)
{
    for (int i = 0; i < region->count; i++)
        if (!region->along[i].is_colon)
            return false;
    return true;
}

/* Sizes must agree once those of 1 are left out, so a row may fill a column. */
static bool source_fits(const Region *region, const Array *source)
{
    if (source->count == 1)
        return true;
    const Selection *first = &region->along[0];
    if (region->count == 1 && first->count == source->count &&
        (first->is_colon || (first->shape && shape_equal(first->shape, &source->shape))))
        return true;
    int dimension = 0;
    for (int i = 0; i < region->count; i++) {
        if (region->along[i].count == 1)
            continue;
        dimension = next_long_dimension(&source->shape, dimension);
        if (shape_size(&source->shape, dimension++) != region->along[i].count)
            return false;
    }
    return next_long_dimension(&source->shape, dimension) >= source->rank;
}

static _Noreturn void fail_misfit(Interpreter *vm, const Region *region, const Array *source)
{
    Shape places = region_shape(region);
    fail(vm, "Submatrix incorrectly defined: the indices name %s places, and the value is %s.",
         shape_text(vm, &places), shape_text(vm, &source->shape));
}

/* Widens the region's sizes to hold its positions, and gives the shape that the array then has. */
static Shape grown_shape(Interpreter *vm, const Array *array, const Array *source, Region *region)
{
    for (int i = 0; i < region->count; i++)
        if (array->count == 0 || region->along[i].extent > region->sizes[i])
            region->sizes[i] = region->along[i].extent;
    if (region->count >= array->rank)
        return shape_from_sizes(region->sizes, region->count);
    if (region->count > 1 || array->rank > 2 || (array->rows > 1 && array->columns > 1))
        fail(vm, "Submatrix incorrectly defined: a %s array needs %d indices to grow.",
             shape_text(vm, &array->shape), array->rank);
    const Array *model = array->count > 1 ? array : source;
    bool is_row = model->rows == 1 && model->columns > 1;
    return is_row ? matrix_shape(1, region->sizes[0]) : matrix_shape(region->sizes[0], 1);
}

/* Whether the elements of `array` have the same linear positions in the larger `shape`. */
static bool keeps_positions(const Array *array, const Shape *shape)
{
    int last = array->rank - 1;
    while (last > 0 && array->shape.sizes[last] == 1)
        last--;
    for (int i = 0; i < last; i++)
        if (array->shape.sizes[i] != shape->sizes[i])
            return array->count == 0;
    return true;
}

static Array *enlarged_copy(Interpreter *vm, const Array *array, const Shape *shape)
{
    Array *result = array_like(vm, array, shape);
    if (array->count == 0)
        return result;
    Region corner = {.count = shape->rank};
    for (int i = 0; i < shape->rank; i++) {
        corner.sizes[i] = shape->sizes[i];
        corner.along[i] = selection_leading(shape_size(&array->shape, i));
    }
    region_scatter(vm, &corner, result, array);
    return result;
}

/* An array with the elements of `array`, that holds the region and that nobody else sees. */
static Array *room_for(Interpreter *vm, Array *array, const Array *source, Region *region)
{
    bool is_shared = array->object.references > 1 || array == source;
    if (region_is_inside(region))
        return is_shared ? array_copy(vm, array) : array;
    Shape shape = grown_shape(vm, array, source, region);
    if (is_shared || !keeps_positions(array, &shape))
        return enlarged_copy(vm, array, &shape);
    array_resize(vm, array, &shape);
    return array;
}

bool insert_elements(Interpreter *vm, Value *target, Array *array, const Value *indices, int count,
                     Array *source)
{
    Region region;
    if (!region_resolve(vm, &array->shape, indices, count, &region))
        return false;
    if (array->count == 0 && has_only_colons(&region)) {
        store(vm, target, array_value(vm, source));
        return true;
    }
    if (array->count == 0)
        size_colons(&region, &source->shape);
    if (region_is_empty(&region)) {
        store(vm, target, array_value(vm, array));
        return true;
    }
    if (!agree_on_kind(vm, &array, &source))
        return false;
    if (!source_fits(&region, source))
        fail_misfit(vm, &region, source);
    array = room_for(vm, array, source, &region);
    region_scatter(vm, &region, array, source);
    store(vm, target, array_value(vm, array));
    return true;
}
