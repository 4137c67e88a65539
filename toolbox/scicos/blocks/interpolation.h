/* Looking values up in tables of points, whose abscissas never decrease. */
#ifndef SCICOS_BLOCKS_INTERPOLATION_H
#define SCICOS_BLOCKS_INTERPOLATION_H

#include "toolbox/scicos/blocks/signals.h"

typedef struct {
    int count;
    const double *xs, *ys;
    const double *slopes; /* for a spline */
} Table;

/* The numbers that LOOKUP_c and CURVE_c give their methods; those from 2 to 7 are splines. */
enum { POINT_BELOW = 0, LINEAR = 1, POINT_ABOVE = 8, NEAREST_POINT = 9 };

static inline bool is_spline(int method)
{
    return method > LINEAR && method < POINT_ABOVE;
}

/* The last point that is not beyond x, or else the first. */
static inline int point_below(const double *xs, int count, double x)
{
    int low = 0, high = count;
    while (high - low > 1) {
        int middle = low + (high - low) / 2;
        if (xs[middle] <= x)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/* The segment that serves x, and where x lies along it: from 0 to 1 inside the table. */
typedef struct {
    int first, second;
    double share;
} Segment;

static inline Segment segment_at(const double *xs, int count, double x)
{
    if (count < 2)
        return (Segment){0, 0, 0};
    int first = point_below(xs, count - 1, x);
    double length = xs[first + 1] - xs[first];
    return (Segment){first, first + 1, length > 0 ? (x - xs[first]) / length : x >= xs[first]};
}

/* Moves to an end of the segment, for the methods that pick a point. */
static inline Segment snapped(Segment segment, int method)
{
    if (method == POINT_BELOW)
        segment.share = segment.share >= 1;
    else if (method == POINT_ABOVE)
        segment.share = segment.share > 0;
    else if (method == NEAREST_POINT)
        segment.share = segment.share >= 0.5;
    return segment;
}

static inline double between(double first, double second, double share)
{
    if (share == 0 || share == 1)
        return share == 0 ? first : second;
    return first + share * (second - first);
}

/* Hermite's cubic between two values, with their slopes times the segment's length. */
static inline double cubic_between(double first, double second, double first_slope, double second_slope,
                                   double share)
{
    double rise = second - first;
    return first + share * (rise + (1 - share) *
                                       ((1 - share) * (first_slope - rise) - share * (second_slope - rise)));
}

/* Beyond the table, the first and the last segment go on. */
static inline double table_value(const Table *table, int method, double x)
{
    Segment at = snapped(segment_at(table->xs, table->count, x), method);
    double first = table->ys[at.first], second = table->ys[at.second];
    if (!is_spline(method))
        return between(first, second, at.share);
    double length = table->xs[at.second] - table->xs[at.first];
    return cubic_between(first, second, length * table->slopes[at.first], length * table->slopes[at.second],
                         at.share);
}

static inline double within_table(const Table *table, double x)
{
    return clamped(x, table->xs[0], table->xs[table->count - 1]);
}

/* rpar = [x; y], and the slopes of a spline. */
static inline Table table_in_parameters(const scicos_block *block, int count)
{
    return (Table){count, block->rpar, block->rpar + count, block->rpar + 2 * count};
}

/* For ipar = [number of points; method; ...]. */
static inline bool spline_table_fits(const scicos_block *block)
{
    return block->ipar[0] >= 1 && block->ipar[1] >= POINT_BELOW && block->ipar[1] <= NEAREST_POINT &&
           block->nrpar / (is_spline(block->ipar[1]) ? 3 : 2) >= block->ipar[0];
}

#endif
