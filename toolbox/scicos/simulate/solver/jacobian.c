/* A sparse Jacobian: exact in the rows that the problem gives, and elsewhere by differences.
 *
 * Columns that share no row get one colour. All the states of a colour are moved together, and each changed
 * rate can then come from only one of them. A chain of any length needs two colours. */
#include "toolbox/scicos/simulate/solver/family.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <sunmatrix/sunmatrix_sparse.h>

enum { NO_COLOUR = -1 };

struct Jacobian {
    int count, colour_count;
    int *starts, *rows; /* by columns */
    int *colours;       /* NO_COLOUR for a column that has only exact rows */
    int *entries;       /* the place of each among the problem's, which go by rows */
    double *slopes;
};

static bool is_exact(const Sparsity *sparsity, int row)
{
    return sparsity->is_exact && sparsity->is_exact[row];
}

static void transpose(Jacobian *jacobian, const Sparsity *sparsity)
{
    int *starts = jacobian->starts;
    for (int entry = 0; entry < sparsity->starts[jacobian->count]; entry++)
        starts[sparsity->columns[entry] + 2]++;
    for (int column = 0; column < jacobian->count; column++)
        starts[column + 2] += starts[column + 1];
    for (int row = 0; row < jacobian->count; row++) {
        for (int entry = sparsity->starts[row]; entry < sparsity->starts[row + 1]; entry++) {
            int place = starts[sparsity->columns[entry] + 1]++;
            jacobian->rows[place] = row;
            jacobian->entries[place] = entry;
        }
    }
}

/* Each column takes the first colour that no earlier column in one of its rows has. */
static void colour_columns(Jacobian *jacobian, const Sparsity *sparsity, int *barred_for)
{
    for (int column = 0; column < jacobian->count; column++) {
        jacobian->colours[column] = NO_COLOUR;
        bool needs_colour = false;
        for (int entry = jacobian->starts[column]; entry < jacobian->starts[column + 1]; entry++) {
            int row = jacobian->rows[entry];
            if (is_exact(sparsity, row))
                continue;
            needs_colour = true;
            for (int other = sparsity->starts[row]; other < sparsity->starts[row + 1]; other++)
                if (sparsity->columns[other] < column)
                    barred_for[jacobian->colours[sparsity->columns[other]]] = column + 1;
        }
        if (!needs_colour)
            continue;
        int colour = 0;
        while (barred_for[colour] == column + 1)
            colour++;
        jacobian->colours[column] = colour;
        if (colour >= jacobian->colour_count)
            jacobian->colour_count = colour + 1;
    }
}

Jacobian *jacobian_new(const Sparsity *sparsity, int count)
{
    Jacobian *jacobian = malloc(sizeof *jacobian);
    if (!jacobian)
        return NULL;
    *jacobian = (Jacobian){
        .count = count,
        .starts = calloc(count + 2, sizeof(int)),
        .rows = calloc(sparsity->starts[count], sizeof(int)),
        .colours = calloc(count, sizeof(int)),
        .entries = calloc(sparsity->starts[count], sizeof(int)),
        .slopes = calloc(sparsity->starts[count], 2 * sizeof(double)),
    };
    int *barred_for = calloc(count + 1, sizeof(int));
    if (jacobian->starts && jacobian->rows && jacobian->colours && jacobian->entries && jacobian->slopes &&
        barred_for) {
        transpose(jacobian, sparsity);
        colour_columns(jacobian, sparsity, barred_for);
    } else {
        jacobian_free(jacobian);
        jacobian = NULL;
    }
    free(barred_for);
    return jacobian;
}

void jacobian_free(Jacobian *jacobian)
{
    if (!jacobian)
        return;
    free(jacobian->starts);
    free(jacobian->rows);
    free(jacobian->colours);
    free(jacobian->entries);
    free(jacobian->slopes);
    free(jacobian);
}

/* A state near zero is moved by its tolerance, so that the change is not lost in rounding. */
static double increment(const Problem *problem, double state)
{
    return fmax(sqrt(DBL_EPSILON) * fabs(state), fmax(problem->absolute_tolerance, DBL_EPSILON));
}

static bool moves_derivative_alone(const Solver *solver, const Point *point, int state)
{
    return point->is_instant && solver->problem.properties[state] > 0;
}

static int fill_colour(Solver *solver, const Point *point, int colour, double *entries)
{
    const Jacobian *jacobian = solver->jacobian;
    N_Vector x = point->spares[0], xd = point->xd ? point->spares[1] : NULL, rates = point->spares[2];
    for (int i = 0; i < jacobian->count; i++) {
        double state = NV_Ith_S(point->x, i);
        bool is_moved = jacobian->colours[i] == colour;
        NV_Ith_S(x, i) = is_moved ? state + increment(&solver->problem, state) : state;
        if (xd)
            NV_Ith_S(xd, i) = NV_Ith_S(point->xd, i) + point->coupling * (NV_Ith_S(x, i) - state);
        if (xd && is_moved && moves_derivative_alone(solver, point, i)) {
            NV_Ith_S(x, i) = state;
            NV_Ith_S(xd, i) +=
                increment(&solver->problem, fabs(NV_Ith_S(xd, i)) + fabs(NV_Ith_S(point->rates, i)));
        }
    }
    int verdict = solver_rates(solver, point->time, x, xd, rates);
    for (int column = 0; column < jacobian->count && verdict == VERDICT_GOOD; column++) {
        if (jacobian->colours[column] != colour)
            continue;
        double move = NV_Ith_S(x, column) - NV_Ith_S(point->x, column);
        if (xd && moves_derivative_alone(solver, point, column))
            move = NV_Ith_S(xd, column) - NV_Ith_S(point->xd, column);
        for (int entry = jacobian->starts[column]; entry < jacobian->starts[column + 1]; entry++) {
            int row = jacobian->rows[entry];
            entries[entry] = (NV_Ith_S(rates, row) - NV_Ith_S(point->rates, row)) / move;
        }
    }
    return verdict;
}

/* A root has no finite slope at zero, yet Newton's method can leave that point. */
static double finite_slope(double slope)
{
    if (isnan(slope))
        return 0;
    return isinf(slope) ? copysign(1 / sqrt(DBL_EPSILON), slope) : slope;
}

static void fill_exact_rows(Solver *solver, const Point *point, double *entries)
{
    const Problem *problem = &solver->problem;
    const Jacobian *jacobian = solver->jacobian;
    problem->slopes(problem->context, point->time, NV_DATA_S(point->x), NV_DATA_S(point->xd),
                    jacobian->slopes);
    for (int column = 0; column < jacobian->count; column++) {
        bool is_derivative = moves_derivative_alone(solver, point, column);
        for (int entry = jacobian->starts[column]; entry < jacobian->starts[column + 1]; entry++) {
            if (!is_exact(problem->sparsity, jacobian->rows[entry]))
                continue;
            const double *slopes = jacobian->slopes + 2 * jacobian->entries[entry];
            entries[entry] =
                finite_slope(is_derivative ? slopes[1] : slopes[0] + point->coupling * slopes[1]);
        }
    }
}

int jacobian_fill(Solver *solver, const Point *point, SUNMatrix matrix)
{
    const Jacobian *jacobian = solver->jacobian;

    /* The library clears the pattern together with the values. */
    for (int column = 0; column <= jacobian->count; column++)
        SM_INDEXPTRS_S(matrix)[column] = jacobian->starts[column];
    for (int entry = 0; entry < jacobian->starts[jacobian->count]; entry++)
        SM_INDEXVALS_S(matrix)[entry] = jacobian->rows[entry];

    int verdict = VERDICT_GOOD;
    for (int colour = 0; colour < jacobian->colour_count && verdict == VERDICT_GOOD; colour++)
        verdict = fill_colour(solver, point, colour, SM_DATA_S(matrix));
    if (solver->problem.sparsity->is_exact)
        fill_exact_rows(solver, point, SM_DATA_S(matrix));
    return verdict;
}
