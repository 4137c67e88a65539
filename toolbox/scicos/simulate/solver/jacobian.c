/* A sparse Jacobian by differences, in few evaluations.
 *
 * Columns that share no row get one colour. All the states of a colour are moved together, and each changed
 * rate can then come from only one of them. A chain of any length needs two colours. */
#include "toolbox/scicos/simulate/solver/family.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <sunmatrix/sunmatrix_sparse.h>

struct Jacobian {
    int count, colour_count;
    int *starts, *rows; /* by columns */
    int *colours;
};

static void transpose(Jacobian *jacobian, const Sparsity *sparsity)
{
    int *starts = jacobian->starts;
    for (int entry = 0; entry < sparsity->starts[jacobian->count]; entry++)
        starts[sparsity->columns[entry] + 2]++;
    for (int column = 0; column < jacobian->count; column++)
        starts[column + 2] += starts[column + 1];
    for (int row = 0; row < jacobian->count; row++)
        for (int entry = sparsity->starts[row]; entry < sparsity->starts[row + 1]; entry++)
            jacobian->rows[starts[sparsity->columns[entry] + 1]++] = row;
}

/* Each column takes the first colour that no earlier column in one of its rows has. */
static void colour_columns(Jacobian *jacobian, const Sparsity *sparsity, int *barred_for)
{
    for (int column = 0; column < jacobian->count; column++) {
        for (int entry = jacobian->starts[column]; entry < jacobian->starts[column + 1]; entry++) {
            int row = jacobian->rows[entry];
            for (int other = sparsity->starts[row]; other < sparsity->starts[row + 1]; other++)
                if (sparsity->columns[other] < column)
                    barred_for[jacobian->colours[sparsity->columns[other]]] = column + 1;
        }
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
    };
    int *barred_for = calloc(count + 1, sizeof(int));
    if (jacobian->starts && jacobian->rows && jacobian->colours && barred_for) {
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
    free(jacobian);
}

/* A state near zero is moved by its tolerance, so that the change is not lost in rounding. */
static double increment(const Problem *problem, double state)
{
    return fmax(sqrt(DBL_EPSILON) * fabs(state), fmax(problem->absolute_tolerance, DBL_EPSILON));
}

static int fill_colour(Solver *solver, const Point *point, int colour, double *entries)
{
    const Jacobian *jacobian = solver->jacobian;
    N_Vector x = point->spares[0], xd = point->xd ? point->spares[1] : NULL, rates = point->spares[2];
    for (int i = 0; i < jacobian->count; i++) {
        double state = NV_Ith_S(point->x, i);
        NV_Ith_S(x, i) = jacobian->colours[i] == colour ? state + increment(&solver->problem, state) : state;
        if (xd)
            NV_Ith_S(xd, i) = NV_Ith_S(point->xd, i) + point->coupling * (NV_Ith_S(x, i) - state);
    }
    int verdict = solver_rates(solver, point->time, x, xd, rates);
    for (int column = 0; column < jacobian->count && verdict == VERDICT_GOOD; column++) {
        if (jacobian->colours[column] != colour)
            continue;
        double move = NV_Ith_S(x, column) - NV_Ith_S(point->x, column);
        for (int entry = jacobian->starts[column]; entry < jacobian->starts[column + 1]; entry++) {
            int row = jacobian->rows[entry];
            entries[entry] = (NV_Ith_S(rates, row) - NV_Ith_S(point->rates, row)) / move;
        }
    }
    return verdict;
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
    return verdict;
}
