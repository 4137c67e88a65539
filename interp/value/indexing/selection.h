/* One index, resolved against the size that it indexes: the positions that it names, counted from 0.
 *
 * Scalars, `:` and ranges are kept as a first position and a step, so the usual indices allocate nothing and
 * consecutive positions are copied as one block. */
#ifndef INTERP_VALUE_INDEXING_SELECTION_H
#define INTERP_VALUE_INDEXING_SELECTION_H

#include "interp/value/array.h"

typedef struct {
    int count;
    int first;
    int step;
    int extent;           /* the least size that holds every position */
    const int *positions; /* NULL when `first` and `step` say it all */
    const Shape *shape;   /* of an index that is a matrix of positions, else NULL */
    bool is_colon;
    bool is_column; /* `:`, or a boolean mask that is no row */
} Selection;

/* The indices of one access to an array. */
typedef struct {
    int count;
    int sizes[MAX_RANK]; /* of the array as this many indices see it: the last takes in the dimensions left */
    Selection along[MAX_RANK];
} Region;

static inline int selection_at(const Selection *selection, int index)
{
    return selection->positions ? selection->positions[index] : selection->first + index * selection->step;
}

/* The first `count` positions. */
static inline Selection selection_leading(int count)
{
    return (Selection){.count = count, .step = 1, .extent = count};
}

/* A real number, or a polynomial in `$` where `$` is `size`. False for any other index. */
bool index_number(Value index, int size, double *number);

/* These give false for an index of a type that selects nothing, and fail on a position below 1. */
bool selection_resolve(Interpreter *vm, Value index, int size, Selection *selection);
bool region_resolve(Interpreter *vm, const Shape *shape, const Value *indices, int count, Region *region);

bool region_is_empty(const Region *region);
bool region_is_inside(const Region *region);

/* That of the part which it selects. */
Shape region_shape(const Region *region);

/* A shape from `rank` sizes, at least one, without its trailing ones. */
Shape shape_from_sizes(const int *sizes, int rank);

/* Copy between the region of `whole` and all of `part`, in order. Scattering repeats a single element. */
void region_gather(Interpreter *vm, const Region *region, const Array *whole, Array *part);
void region_scatter(Interpreter *vm, const Region *region, Array *whole, const Array *part);

#endif
