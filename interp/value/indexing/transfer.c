/* Copying the elements of a region, a run at a time. A run follows the first index that is no scalar. */
#include "interp/value/indexing/selection.h"

typedef struct {
    const Region *region;
    const Selection *run;
    int stride; /* between neighbours along the run's dimension */
    int offset; /* of the current run */
    int inner;  /* the run's dimension */
    int strides[MAX_RANK];
    int counters[MAX_RANK];
} Walk;

static void walk_start(Walk *walk, const Region *region)
{
    walk->region = region;
    walk->inner = 0;
    while (walk->inner < region->count - 1 && region->along[walk->inner].count == 1)
        walk->inner++;
    walk->offset = 0;
    int stride = 1;
    for (int i = 0; i < region->count; i++) {
        walk->strides[i] = stride;
        walk->counters[i] = 0;
        if (i != walk->inner)
            walk->offset += stride * selection_at(&region->along[i], 0);
        stride *= region->sizes[i];
    }
    walk->run = &region->along[walk->inner];
    walk->stride = walk->strides[walk->inner];
}

static bool walk_next(Walk *walk)
{
    for (int i = walk->inner + 1; i < walk->region->count; i++) {
        const Selection *selection = &walk->region->along[i];
        int before = selection_at(selection, walk->counters[i]);
        bool wraps = ++walk->counters[i] == selection->count;
        if (wraps)
            walk->counters[i] = 0;
        walk->offset += walk->strides[i] * (selection_at(selection, walk->counters[i]) - before);
        if (!wraps)
            return true;
    }
    return false;
}

static bool is_block(const Walk *walk)
{
    return walk->stride == 1 && !walk->run->positions && walk->run->step == 1;
}

static inline int walk_position(const Walk *walk, int index)
{
    return walk->offset + walk->stride * selection_at(walk->run, index);
}

static inline void copy_element(Interpreter *vm, Array *to, int to_index, const Array *from, int from_index)
{
    if (to->kind == KIND_REAL)
        to->reals[to_index] = from->reals[from_index];
    else if (to->kind == KIND_BOOLEAN)
        to->booleans[to_index] = from->booleans[from_index];
    else if (to->kind == KIND_COMPLEX)
        to->complexes[to_index] = from->complexes[from_index];
    else
        array_move(vm, to, to_index, from, from_index, 1);
}

void region_gather(Interpreter *vm, const Region *region, const Array *whole, Array *part)
{
    Walk walk;
    walk_start(&walk, region);
    int length = walk.run->count;
    int done = 0;
    do {
        if (is_block(&walk))
            array_move(vm, part, done, whole, walk_position(&walk, 0), length);
        else
            for (int i = 0; i < length; i++)
                copy_element(vm, part, done + i, whole, walk_position(&walk, i));
        done += length;
    } while (walk_next(&walk));
}

void region_scatter(Interpreter *vm, const Region *region, Array *whole, const Array *part)
{
    Walk walk;
    walk_start(&walk, region);
    int length = walk.run->count;
    int advance = part->count == 1 ? 0 : 1;
    int done = 0;
    do {
        if (advance && is_block(&walk))
            array_move(vm, whole, walk_position(&walk, 0), part, done, length);
        else
            for (int i = 0; i < length; i++)
                copy_element(vm, whole, walk_position(&walk, i), part, done + i * advance);
        done += length * advance;
    } while (walk_next(&walk));
}
