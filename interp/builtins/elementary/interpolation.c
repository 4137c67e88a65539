/* Finding points among sorted nodes, and interpolating between the nodes. */
#include "interp/builtins/elementary/elements.h"

#include <math.h>

typedef enum {
    OUTSIDE_EDGE,
    OUTSIDE_ZERO,
    OUTSIDE_NAN,
    OUTSIDE_NATURAL,
    OUTSIDE_PERIODIC,
    OUTSIDE_LINEAR
} Outside;

static const char *const outside_names[] = {"C0", "by_zero", "by_nan", "natural", "periodic", "linear", NULL};

static const Array *argument_nodes(Interpreter *vm, const Call *call, int position, int least)
{
    const Array *nodes = argument_reals(vm, call, position);
    bool is_valid = nodes->count >= least && array_is_vector(nodes);
    for (int i = 1; is_valid && i < nodes->count; i++)
        is_valid = nodes->reals[i] > nodes->reals[i - 1];
    if (!is_valid)
        argument_fail(vm, call, position,
                      least > 1 ? "a strictly increasing vector of two numbers or more"
                                : "a strictly increasing vector");
    return nodes;
}

/* The k for which x is in (nodes[k], nodes[k + 1]]; the first or the last interval when x is outside. */
static int interval_of(const Array *nodes, double x)
{
    int low = 0, high = nodes->count - 1;
    while (high - low > 1) {
        int middle = low + (high - low) / 2;
        if (x > nodes->reals[middle])
            low = middle;
        else
            high = middle;
    }
    return low;
}

static bool is_outside(const Array *nodes, double x)
{
    return x < nodes->reals[0] || x > nodes->reals[nodes->count - 1];
}

/* Where to evaluate for an x that is outside the nodes. */
static double brought_inside(const Array *nodes, double x, Outside outside)
{
    double first = nodes->reals[0], last = nodes->reals[nodes->count - 1];
    if (outside == OUTSIDE_NATURAL)
        return x;
    if (outside == OUTSIDE_PERIODIC)
        return x - floor((x - first) / (last - first)) * (last - first);
    return x < first ? first : last;
}

/* Counted from 1, and 0 for none. */
static int bin_of(const Array *bins, double x, bool is_discrete)
{
    if (isnan(x) || is_outside(bins, x))
        return 0;
    int interval = interval_of(bins, x);
    if (!is_discrete || x == bins->reals[interval])
        return interval + 1;
    return x == bins->reals[interval + 1] ? interval + 2 : 0;
}

static Value search_bins(Interpreter *vm, Call *call)
{
    static const char *const modes[] = {"c", "d", NULL};
    if (!kind_is_numeric(kind_of(call->arguments[0])))
        return call_overload(vm, call, 0, "a matrix of reals or strings");
    bool is_discrete = call->count == 3 && argument_choice(vm, call, 2, modes) == 1;
    const Array *x = argument_reals(vm, call, 0), *bins = argument_nodes(vm, call, 1, is_discrete ? 1 : 2);
    int bin_count = bins->count - !is_discrete, strays = 0;
    Array *found = array_uninitialized(vm, KIND_REAL, &x->shape);
    Array *counts =
        array_new(vm, KIND_REAL, bins->rows == 1 ? 1 : bin_count, bins->rows == 1 ? bin_count : 1);
    for (int i = 0; i < x->count; i++) {
        int bin = bin_of(bins, x->reals[i], is_discrete);
        found->reals[i] = bin;
        if (bin)
            counts->reals[bin - 1]++;
        else
            strays++;
    }
    set_result(call, 1, array_value(vm, counts));
    set_result(call, 2, number_value(strays));
    return array_value(vm, found);
}

enum { DERIVATIVES = 4 };

typedef struct {
    const Array *nodes;
    const double *values, *slopes;
    Outside outside;
} Spline;

/* The value and the three derivatives of the cubic piece that is nearest to x. */
static void evaluate_piece(const Spline *spline, double x, double *results)
{
    int k = interval_of(spline->nodes, x);
    double width = spline->nodes->reals[k + 1] - spline->nodes->reals[k], t = x - spline->nodes->reals[k];
    double secant = (spline->values[k + 1] - spline->values[k]) / width, slope = spline->slopes[k];
    double square = (3 * secant - 2 * slope - spline->slopes[k + 1]) / width;
    double cube = (slope + spline->slopes[k + 1] - 2 * secant) / (width * width);
    bool is_at_end = x == spline->nodes->reals[k + 1];
    results[0] =
        is_at_end ? spline->values[k + 1] : spline->values[k] + t * (slope + t * (square + t * cube));
    results[1] = is_at_end ? spline->slopes[k + 1] : slope + t * (2 * square + 3 * t * cube);
    results[2] = 2 * square + 6 * t * cube;
    results[3] = isnan(x) ? x : 6 * cube;
}

static void evaluate_spline(const Spline *spline, double x, double *results)
{
    /* How many of the value and its derivatives carry on past the ends. */
    static const int kept[] = {[OUTSIDE_EDGE] = 1,
                               [OUTSIDE_LINEAR] = 2,
                               [OUTSIDE_NATURAL] = DERIVATIVES,
                               [OUTSIDE_PERIODIC] = DERIVATIVES};
    if (!is_outside(spline->nodes, x)) {
        evaluate_piece(spline, x, results);
        return;
    }
    double inside = brought_inside(spline->nodes, x, spline->outside);
    evaluate_piece(spline, inside, results);
    if (spline->outside == OUTSIDE_LINEAR)
        results[0] += results[1] * (x - inside);
    for (int i = kept[spline->outside]; i < DERIVATIVES; i++)
        results[i] = spline->outside == OUTSIDE_NAN ? NAN : 0;
}

static const double *argument_at_nodes(Interpreter *vm, const Call *call, int position, const Array *nodes)
{
    const Array *values = argument_reals(vm, call, position);
    if (values->count != nodes->count)
        argument_fail(vm, call, position, "one number for each node");
    return values->reals;
}

static Value interpolate_cubic(Interpreter *vm, Call *call)
{
    const Array *x = argument_reals(vm, call, 0), *nodes = argument_nodes(vm, call, 1, 2);
    Spline spline = {nodes, argument_at_nodes(vm, call, 2, nodes), argument_at_nodes(vm, call, 3, nodes),
                     call->count == 5 ? argument_choice(vm, call, 4, outside_names) : OUTSIDE_EDGE};
    Array *derivatives[DERIVATIVES] = {array_uninitialized(vm, KIND_REAL, &x->shape)};
    for (int k = 1; k < call->wanted; k++)
        derivatives[k] = array_uninitialized(vm, KIND_REAL, &x->shape);
    for (int i = 0; i < x->count; i++) {
        double results[DERIVATIVES];
        evaluate_spline(&spline, x->reals[i], results);
        for (int k = 0; k < call->wanted; k++)
            derivatives[k]->reals[i] = results[k];
    }
    for (int k = 1; k < call->wanted; k++)
        set_result(call, k, array_value(vm, derivatives[k]));
    return array_value(vm, derivatives[0]);
}

typedef struct {
    int rank;
    Array *points[MAX_RANK];
    const Array *nodes[MAX_RANK];
    Outside outside;
} Grid;

/* Interpolates point `index` in the part of the table that spans dimensions 0 to `dimension`. */
static double blend(const Grid *grid, int index, int dimension, const double *table, int size)
{
    if (dimension < 0)
        return *table;
    const Array *nodes = grid->nodes[dimension];
    double x = grid->points[dimension]->reals[spread_index(grid->points[dimension], index)];
    if (is_outside(nodes, x)) {
        if (grid->outside == OUTSIDE_ZERO || grid->outside == OUTSIDE_NAN)
            return grid->outside == OUTSIDE_NAN ? NAN : 0;
        x = brought_inside(nodes, x, grid->outside);
    }
    int k = interval_of(nodes, x), stride = size / nodes->count;
    double share = (x - nodes->reals[k]) / (nodes->reals[k + 1] - nodes->reals[k]);
    double before = blend(grid, index, dimension - 1, table + k * stride, stride);
    double after = blend(grid, index, dimension - 1, table + (k + 1) * stride, stride);
    if (share == 0 || share == 1)
        return share == 0 ? before : after;
    return before + share * (after - before);
}

static Value interpolate_linear(Interpreter *vm, Call *call)
{
    Grid grid = {.rank = (call->count - 1) / 2};
    if (call->count % 2 == 0)
        grid.outside = argument_choice(vm, call, call->count - 1, outside_names);
    if (grid.outside == OUTSIDE_LINEAR)
        grid.outside = OUTSIDE_NATURAL;
    const Array *table = argument_reals(vm, call, 2 * grid.rank);
    for (int k = 0; k < grid.rank; k++) {
        grid.points[k] = argument_reals(vm, call, k);
        grid.nodes[k] = argument_nodes(vm, call, grid.rank + k, 2);
        int size = grid.rank == 1 ? table->count : shape_size(&table->shape, k);
        if (size != grid.nodes[k]->count || (grid.rank > 1 && table->rank != grid.rank))
            argument_fail(vm, call, 2 * grid.rank, "one number for each node of the grid");
    }
    Array *values = array_uninitialized(vm, KIND_REAL, common_shape(vm, call, 0, grid.points, grid.rank));
    for (int i = 0; i < values->count; i++)
        values->reals[i] = blend(&grid, i, grid.rank - 1, table->reals, table->count);
    return array_value(vm, values);
}

const Builtin interpolation_builtins[] = {
    BUILTIN("dsearch", search_bins, 2, 3, 3,
            "[bins, counts, outside] = dsearch(x, edges)\n"
            "[bins, counts, outside] = dsearch(x, values, \"d\")\n\n"
            "For each element, the interval (edges(k), edges(k + 1)] that holds it, or the value that it\n"
            "equals; 0 for none. The first interval includes its left end.\n"
            "Example:\n"
            "dsearch([0.5 2.5 9], 0:3)"),
    BUILTIN("interp", interpolate_cubic, 4, 5, 4,
            "[y, y1, y2, y3] = interp(x, nodes, values, slopes)\n"
            "... = interp(x, nodes, values, slopes, outside)\n\n"
            "Evaluates a cubic spline and its derivatives; splin gives the slopes. Past the ends it is\n"
            "constant (\"C0\"), \"linear\", \"natural\", \"periodic\", \"by_zero\" or \"by_nan\".\n"
            "Example:\n"
            "interp(1.5, 0:3, [0 1 8 27], splin(0:3, [0 1 8 27]))"),
    BUILTIN("linear_interpn", interpolate_linear, 3, 2 * MAX_RANK + 2, 1,
            "y = linear_interpn(x1, ..., xn, nodes1, ..., nodesn, table)\n"
            "y = linear_interpn(..., outside)\n\n"
            "Multilinear interpolation in a table on a grid. Outside the grid it is constant (\"C0\"),\n"
            "\"natural\", \"periodic\", \"by_zero\" or \"by_nan\".\n"
            "Example:\n"
            "linear_interpn(0.5, 0.5, [0 1], [0 1], [1 2; 3 4])"),
    {0},
};
