/* Consistent values for a problem with exact rows, such as a circuit, through KINSOL.
 *
 * IDA's own search expects a guess near the solution, and gives up on a diode that is far from it. Here the
 * unknowns are the algebraic states and the derivatives of the others, and each Newton step has a fresh
 * Jacobian with respect to just those. */
#include "toolbox/scicos/simulate/solver/family.h"
#include "toolbox/scicos/simulate/solver/properties.h"

#include <kinsol/kinsol.h>
#include <math.h>
#include <stdlib.h>

enum { MOST_ITERATIONS = 100, ITERATIONS_ON_A_PATH = 15, MOST_STRIDES = 500 };

enum { UNKNOWNS, GUESS, WEIGHTS, ONES, X, XD, EARLIER, OFFSET, WHOLE, REACHED, SPARE, VECTOR_COUNT };

struct Starter {
    void *memory;
    N_Vector *vectors;
    double time;
    double offset_share; /* of the vector OFFSET, which is taken off the residuals */
};

static N_Vector holder_of(const Solver *solver, int state)
{
    return solver->starter->vectors[solver->problem.properties[state] > 0 ? XD : X];
}

static void scatter(Solver *solver, N_Vector unknowns)
{
    for (int i = 0; i < solver->problem.state_count; i++)
        NV_Ith_S(holder_of(solver, i), i) = NV_Ith_S(unknowns, i);
}

static int residuals(N_Vector unknowns, N_Vector results, void *context)
{
    Solver *solver = context;
    const Starter *starter = solver->starter;
    scatter(solver, unknowns);
    int verdict = solver_rates(solver, starter->time, starter->vectors[X], starter->vectors[XD], results);
    if (starter->offset_share > 0)
        N_VLinearSum(1, results, -starter->offset_share, starter->vectors[OFFSET], results);
    return verdict;
}

static int jacobian(N_Vector unknowns, N_Vector results, SUNMatrix matrix, void *context, N_Vector spare1,
                    N_Vector spare2)
{
    Solver *solver = context;
    N_Vector *vectors = solver->starter->vectors;
    scatter(solver, unknowns);
    if (solver->starter->offset_share > 0) {
        N_VLinearSum(1, results, solver->starter->offset_share, vectors[OFFSET], vectors[WHOLE]);
        results = vectors[WHOLE];
    }
    Point point = {
        .time = solver->starter->time,
        .x = vectors[X],
        .xd = vectors[XD],
        .rates = results,
        .spares = {spare1, spare2, vectors[SPARE]},
        .is_instant = true,
    };
    return jacobian_fill(solver, &point, matrix);
}

static bool create(Solver *solver)
{
    Starter *starter = solver->starter = calloc(1, sizeof *starter);
    if (!starter)
        return false;
    void *memory = starter->memory = KINCreate(solver->context);
    starter->vectors = N_VCloneVectorArray(VECTOR_COUNT, solver->x);
    if (!memory || !starter->vectors)
        return false;
    N_VConst(1, starter->vectors[ONES]);
    KINSetErrFile(memory, NULL);
    KINSetUserData(memory, solver);
    KINSetMaxSetupCalls(memory, 1);
    KINSetMaxNewtonStep(memory, 1e150);

    /* Residuals come in any unit, so only the size of a step tells that the solution is near. */
    KINSetFuncNormTol(memory, 1e-150);
    KINSetScaledStepTol(memory, fmax(0.1 * solver->problem.relative_tolerance, 1e-8));
    return KINInit(memory, residuals, solver->x) == KIN_SUCCESS &&
           KINSetLinearSolver(memory, solver->linear_solver, solver->matrix) == KIN_SUCCESS &&
           KINSetJacFn(memory, jacobian) == KIN_SUCCESS;
}

void starter_free(Starter *starter)
{
    if (!starter)
        return;
    KINFree(&starter->memory);
    if (starter->vectors)
        N_VDestroyVectorArray(starter->vectors, VECTOR_COUNT);
    free(starter);
}

static bool iterate(Starter *starter, int strategy, int most_iterations)
{
    N_Vector *vectors = starter->vectors;
    KINSetNumMaxIters(starter->memory, most_iterations);
    return KINSol(starter->memory, vectors[UNKNOWNS], strategy, vectors[WEIGHTS], vectors[ONES]) >= 0 &&
           isfinite(N_VL1Norm(vectors[UNKNOWNS]));
}

static bool take_full_steps(Solver *solver)
{
    return iterate(solver->starter, KIN_NONE, MOST_ITERATIONS);
}

/* A line search also stops where it is stuck, so full steps must confirm it. */
static bool search_lines(Solver *solver)
{
    iterate(solver->starter, KIN_LINESEARCH, MOST_ITERATIONS);
    return take_full_steps(solver);
}

/* Moves the residuals from those of the guess to zero, in strides that Newton's method can follow. From a
 * guess of zero, this turns a circuit's sources up little by little. */
static bool follow_path(Solver *solver)
{
    Starter *starter = solver->starter;
    N_Vector *vectors = starter->vectors;
    if (residuals(vectors[UNKNOWNS], vectors[OFFSET], solver) != VERDICT_GOOD)
        return false;
    N_VScale(1, vectors[UNKNOWNS], vectors[REACHED]);
    double left = 1, stride = 0.1;
    for (int i = 0; i < MOST_STRIDES && left > 0 && stride > 1e-9; i++) {
        starter->offset_share = fmax(left - stride, 0);
        if (iterate(starter, KIN_NONE, ITERATIONS_ON_A_PATH)) {
            N_VScale(1, vectors[UNKNOWNS], vectors[REACHED]);
            left = starter->offset_share;
            stride *= 2;
        } else {
            N_VScale(1, vectors[REACHED], vectors[UNKNOWNS]);
            stride /= 4;
        }
    }
    starter->offset_share = 0;
    return left == 0;
}

/* Full steps suit diodes, a path suits transistors, and a line search curves that flatten. Shifting the guess
 * leaves a point where a slope is zero or a block has no value. */
static const struct {
    bool (*method)(Solver *solver);
    double shift;
} attempts[] = {{take_full_steps, 0}, {follow_path, 0},    {search_lines, 0},   {take_full_steps, 0.1},
                {follow_path, 0.1},   {search_lines, 0.1}, {search_lines, -0.1}};

/* A stiff derivative is mostly rounding, so its steps must not decide when to stop. */
static double share_of_weight(int property)
{
    if (property == STATE_DIFFERENTIAL || property == STATE_UNCHECKED)
        return 1e-9;
    return property == STATE_INNER ? 0.01 : 1;
}

/* Starts from the vectors X and XD, and changes them only on success. */
static bool solve(Solver *solver, double time)
{
    const Problem *problem = &solver->problem;
    Starter *starter = solver->starter;
    N_Vector *vectors = starter->vectors;
    double weight = fmax(problem->relative_tolerance, 1e-10) / fmax(problem->absolute_tolerance, 1e-12);
    starter->time = time;
    for (int i = 0; i < problem->state_count; i++) {
        NV_Ith_S(vectors[GUESS], i) = NV_Ith_S(holder_of(solver, i), i);
        NV_Ith_S(vectors[WEIGHTS], i) = weight * share_of_weight(problem->properties[i]);
    }
    bool is_solved = false;
    for (size_t attempt = 0; attempt < sizeof attempts / sizeof *attempts && !is_solved; attempt++) {
        for (int i = 0; i < problem->state_count; i++)
            NV_Ith_S(vectors[UNKNOWNS], i) =
                NV_Ith_S(vectors[GUESS], i) + attempts[attempt].shift * (1 + fmod(i * M_SQRT2, 1));
        is_solved = attempts[attempt].method(solver);
    }
    scatter(solver, vectors[is_solved ? UNKNOWNS : GUESS]);
    return is_solved;
}

/* Some equations read the derivative of an algebraic state. Solving a moment later gives it. */
static void estimate_derivatives(Solver *solver, double time, double moment)
{
    N_Vector *vectors = solver->starter->vectors;
    const int *properties = solver->problem.properties;
    N_VScale(1, vectors[X], vectors[EARLIER]);
    for (int i = 0; i < solver->problem.state_count; i++)
        if (properties[i] > 0)
            NV_Ith_S(vectors[X], i) += moment * NV_Ith_S(vectors[XD], i);
    bool is_solved = solve(solver, time + moment);
    for (int i = 0; i < solver->problem.state_count && is_solved; i++)
        if (properties[i] < 0)
            NV_Ith_S(vectors[XD], i) = (NV_Ith_S(vectors[X], i) - NV_Ith_S(vectors[EARLIER], i)) / moment;
    N_VScale(1, vectors[EARLIER], vectors[X]);
    solve(solver, time);
}

static bool has_unchecked_state(const Problem *problem)
{
    for (int i = 0; i < problem->state_count; i++)
        if (problem->properties[i] == STATE_UNCHECKED)
            return true;
    return false;
}

bool starter_solve(Solver *solver, double time, double moment)
{
    if (!solver->starter && !create(solver)) {
        starter_free(solver->starter);
        solver->starter = NULL;
        return false;
    }
    N_Vector *vectors = solver->starter->vectors;
    N_VScale(1, solver->x, vectors[X]);
    N_VScale(1, solver->xd, vectors[XD]);
    if (!solve(solver, time))
        return false;
    if (has_unchecked_state(&solver->problem))
        estimate_derivatives(solver, time, moment);
    N_VScale(1, vectors[X], solver->x);
    N_VScale(1, vectors[XD], solver->xd);
    return true;
}
