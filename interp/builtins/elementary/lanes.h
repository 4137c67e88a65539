/* An array seen as vectors along one dimension: its columns, its rows, or all of it as one vector.
 *
 * Sums, extrema, sorts and transforms work on one such lane at a time, so they need no case for each
 * dimension or for hypermatrices. */
#ifndef INTERP_BUILTINS_ELEMENTARY_LANES_H
#define INTERP_BUILTINS_ELEMENTARY_LANES_H

#include "interp/vm/builtin.h"

typedef struct {
    int count;
    int length;
    int stride; /* from one element of a lane to the next */
} Lanes;

/* `dimension` counts from 0, or is ALL_DIMENSIONS. */
static inline Lanes lanes_of(const Array *array, int dimension)
{
    if (dimension == ALL_DIMENSIONS)
        return (Lanes){1, array->count, 1};
    Lanes lanes = {0, shape_size(&array->shape, dimension), 1};
    for (int i = 0; i < dimension && i < array->rank; i++)
        lanes.stride *= array->shape.sizes[i];
    lanes.count = lanes.length ? array->count / lanes.length : 0;
    return lanes;
}

/* The index of a lane's first element. */
static inline int lane_start(const Lanes *lanes, int lane)
{
    return lane % lanes->stride + lane / lanes->stride * lanes->stride * lanes->length;
}

/* The shape with one element for each lane. */
static inline Shape reduced_shape(const Array *array, int dimension)
{
    if (dimension == ALL_DIMENSIONS)
        return matrix_shape(1, 1);
    Shape shape = array->shape;
    if (dimension < shape.rank)
        shape.sizes[dimension] = 1;
    shape_trim(&shape);
    return shape;
}

#endif
