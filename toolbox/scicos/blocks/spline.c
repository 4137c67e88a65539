#include "toolbox/scicos/blocks/spline.h"

#include "routines/lazy.h"
#include "toolbox/scicos/blocks/registry.h"

#include <lapacke.h>

/* The condition at one end: own * (the end's slope) + next * (its neighbour's) = the two weights times the
 * chords of the outer and of the inner segment. */
typedef struct {
    double own, next, outer_weight, inner_weight;
} EndCondition;

static EndCondition end_condition(double outer, double inner, int count, bool is_natural)
{
    if (is_natural)
        return (EndCondition){2, 1, 3, 0};
    if (count == 3) /* one parabola */
        return (EndCondition){1, 1, 2, 0};
    double both = outer + inner;
    return (EndCondition){inner, both, (3 * outer + 2 * inner) * inner / both, outer * outer / both};
}

static void set_right_side(const double *xs, int count, double *curve, double *chords,
                           const EndCondition *ends)
{
    int last = count - 1;
    for (int i = 0; i < last; i++)
        chords[i] = (curve[i + 1] - curve[i]) / (xs[i + 1] - xs[i]);
    curve[0] = ends[0].outer_weight * chords[0] + ends[0].inner_weight * chords[1];
    for (int i = 1; i < last; i++)
        curve[i] = 3 * ((xs[i + 1] - xs[i]) * chords[i - 1] + (xs[i] - xs[i - 1]) * chords[i]);
    curve[last] = ends[1].outer_weight * chords[last - 1] + ends[1].inner_weight * chords[last - 2];
}

bool block_spline_slopes(const double *xs, int count, double *curves, int curve_count, bool is_natural)
{
    double *below = block_allocate(4 * (size_t)count, sizeof(double));
    if (!below)
        return false;
    double *diagonal = below + count, *above = diagonal + count, *chords = above + count;
    int last = count - 1;
    EndCondition ends[] = {
        end_condition(xs[1] - xs[0], xs[2] - xs[1], count, is_natural),
        end_condition(xs[last] - xs[last - 1], xs[last - 1] - xs[last - 2], count, is_natural)};
    diagonal[0] = ends[0].own;
    above[0] = ends[0].next;
    for (int i = 1; i < last; i++) {
        below[i - 1] = xs[i + 1] - xs[i];
        diagonal[i] = 2 * (xs[i + 1] - xs[i - 1]);
        above[i] = xs[i] - xs[i - 1];
    }
    below[last - 1] = ends[1].next;
    diagonal[last] = ends[1].own;
    for (int k = 0; k < curve_count; k++)
        set_right_side(xs, count, curves + (size_t)k * count, chords, ends);

    int status = LAZY(LIBRARY_LAPACKE, LAPACKE_dgtsv)(LAPACK_COL_MAJOR, count, curve_count, below, diagonal,
                                                      above, curves, count);
    if (status != 0)
        block_fail("no spline passes through the samples; they must all be finite");
    return status == 0;
}
