/* Level curves, by marching squares.
 *
 * Each node of the grid starts two edges, along x and along y. A cell joins in pairs those of its edges that
 * the level crosses, so every edge has at most two neighbours, and following them gives whole curves. */
#include "interp/vm/builtin.h"

#include <math.h>

typedef struct {
    const Array *x, *y, *z;
    double level;
    int (*neighbours)[2]; /* of each edge, plus 1; 0 for none */
} Grid;

static void join(Grid *grid, int first, int second)
{
    grid->neighbours[first][grid->neighbours[first][0] != 0] = second + 1;
    grid->neighbours[second][grid->neighbours[second][0] != 0] = first + 1;
}

static void join_in_cell(Grid *grid, int node)
{
    int rows = grid->z->rows;
    const double *z = grid->z->reals;
    const double corners[] = {z[node], z[node + 1], z[node + 1 + rows], z[node + rows]};
    const int edges[] = {2 * node, 2 * (node + 1) + 1, 2 * (node + rows), 2 * node + 1};
    double mean = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
    int crossed[4];
    int count = 0;
    for (int i = 0; isfinite(mean) && i < 4; i++) {
        if ((corners[i] >= grid->level) != (corners[(i + 1) % 4] >= grid->level))
            crossed[count++] = edges[i];
    }
    /* At a saddle, the centre decides which corners are cut off. */
    int turn = count == 4 && (mean >= grid->level) != (corners[0] >= grid->level);
    for (int i = 0; i + 1 < count; i += 2)
        join(grid, crossed[i + turn], crossed[(i + turn + 1) % count]);
}

static void crossing(const Grid *grid, int edge, double point[2])
{
    int node = edge / 2;
    int row = node % grid->z->rows;
    int column = node / grid->z->rows;
    const double *z = grid->z->reals + node;
    double share = (grid->level - z[0]) / (z[edge % 2 ? grid->z->rows : 1] - z[0]);
    const double *x = grid->x->reals + row;
    const double *y = grid->y->reals + column;
    point[0] = edge % 2 ? x[0] : x[0] + share * (x[1] - x[0]);
    point[1] = edge % 2 ? y[0] + share * (y[1] - y[0]) : y[0];
}

/* Takes the links out as it goes. `points` has room for any curve. */
static Value follow(Interpreter *vm, Grid *grid, int edge, double (*points)[2])
{
    int count = 0;
    for (;;) {
        crossing(grid, edge, points[count++]);
        int *links = grid->neighbours[edge];
        int *link = links[0] ? links : links + 1;
        if (!*link)
            return matrix_value(vm, KIND_REAL, 2, count, points);
        int next = *link - 1;
        *link = 0;
        grid->neighbours[next][grid->neighbours[next][0] != edge + 1] = 0;
        edge = next;
    }
}

/* _level_curves(x, y, z, level) is a list of curves, each a row of x over a row of y. */
static Value builtin_level_curves(Interpreter *vm, Call *call)
{
    Grid grid = {argument_reals(vm, call, 0), argument_reals(vm, call, 1), argument_reals(vm, call, 2),
                 argument_number(vm, call, 3), NULL};
    if (grid.z->rank > 2 || grid.z->rows != grid.x->count || grid.z->columns != grid.y->count ||
        grid.z->count > MANY / 2)
        argument_fail(vm, call, 2, "a matrix with a row for each x and a column for each y");
    int edge_count = 2 * grid.z->count;
    grid.neighbours = scratch(vm, (size_t)edge_count + 1, sizeof *grid.neighbours);
    double(*points)[2] = scratch(vm, (size_t)edge_count + 1, sizeof *points);
    for (int column = 0; column + 1 < grid.z->columns; column++) {
        for (int row = 0; row + 1 < grid.z->rows; row++)
            join_in_cell(&grid, column * grid.z->rows + row);
    }

    /* Open curves first, from an end; what is left is closed. */
    List *curves = list_new(vm, TYPE_LIST, 0);
    for (int links = 1; links <= 2; links++) {
        for (int edge = 0; edge < edge_count; edge++) {
            if ((grid.neighbours[edge][0] != 0) + (grid.neighbours[edge][1] != 0) == links)
                list_append(vm, curves, follow(vm, &grid, edge, points));
        }
    }
    return list_value(curves);
}

const Builtin contour_builtins[] = {
    BUILTIN("_level_curves", builtin_level_curves, 4, 4, 1, NULL),
    {0},
};
