/* IDA, for diagrams with implicit blocks. */
#include "toolbox/scicos/simulate/solver/family.h"
#include "toolbox/scicos/simulate/solver/properties.h"

#include <ida/ida.h>
#include <math.h>
#include <string.h>

static int residuals(double time, N_Vector x, N_Vector xd, N_Vector results, void *solver)
{
    return solver_rates(solver, time, x, xd, results);
}

static int surfaces(double time, N_Vector x, N_Vector xd, double *results, void *solver)
{
    return solver_surfaces(solver, time, x, xd, results);
}

static int jacobian(double time, double coupling, N_Vector x, N_Vector xd, N_Vector results, SUNMatrix matrix,
                    void *solver, N_Vector spare1, N_Vector spare2, N_Vector spare3)
{
    return jacobian_fill(solver, &(Point){time, x, xd, results, coupling, {spare1, spare2, spare3}, false},
                         matrix);
}

/* The potential of a part that only leakage holds in place is mostly rounding, below this. */
static const double inner_tolerance = 1e-5;

static int weigh_errors(N_Vector x, N_Vector weights, void *context)
{
    const Solver *solver = context;
    const Problem *problem = &solver->problem;
    for (int i = 0; i < problem->state_count; i++) {
        double size = fabs(NV_Ith_S(x, i));
        double tolerance = problem->absolute_tolerance + problem->relative_tolerance * size;
        if (problem->properties[i] < 0)
            tolerance += solver->slack * (1 + size);
        if (problem->properties[i] == STATE_INNER)
            tolerance += inner_tolerance * (1 + size);
        NV_Ith_S(weights, i) = problem->properties[i] == STATE_UNCHECKED ? 1e-30 : 1 / tolerance;
        if (!(tolerance > 0))
            return -1;
    }
    return 0;
}

static bool create(Solver *solver)
{
    const Problem *problem = &solver->problem;
    void *memory = solver->memory = IDACreate(solver->context);
    if (!memory)
        return false;
    IDASetErrFile(memory, NULL);
    IDASetUserData(memory, solver);
    IDASetMaxErrTestFails(memory, MOST_FAILURES_IN_A_STEP);
    IDASetMaxConvFails(memory, MOST_FAILURES_IN_A_STEP);
    IDASetMaxNumJacsIC(memory, 50);
    return IDAInit(memory, residuals, 0, solver->x, solver->xd) == IDA_SUCCESS &&
           IDAWFtolerances(memory, weigh_errors) == IDA_SUCCESS &&
           IDARootInit(memory, problem->surface_count, surfaces) == IDA_SUCCESS &&
           IDASetLinearSolver(memory, solver->linear_solver, solver->matrix) == IDA_SUCCESS &&
           (!solver->jacobian || IDASetJacFn(memory, jacobian) == IDA_SUCCESS);
}

static void restart(Solver *solver, double time)
{
    if (time - solver->reviewed_at > 1e-5 * fabs(time))
        solver->slack = 0;
    solver->reviewed_at = time;
    solver->failures_at_review = 0;
    IDAReInit(solver->memory, time, solver->x, solver->xd);
}

/* The voltage across a diode that is off may be a current's rounding times a huge resistance. Steps then fail
 * at random however short they are, so algebraic states get more room for as long as that lasts. */
static void loosen(Solver *solver)
{
    solver->slack = fmin(10 * fmax(solver->slack, 1e-8), 1e-3);
}

static void review_slack(Solver *solver, double time)
{
    enum { STEPS_BETWEEN_REVIEWS = 50, MANY_FAILURES = 10 };
    long steps, bad_errors, bad_iterations;
    IDAGetNumSteps(solver->memory, &steps);
    if (steps % STEPS_BETWEEN_REVIEWS != 0)
        return;
    IDAGetNumErrTestFails(solver->memory, &bad_errors);
    IDAGetNumNonlinSolvConvFails(solver->memory, &bad_iterations);
    bool is_crawling = time - solver->reviewed_at < 1e-5 * fabs(time);
    if (!is_crawling)
        solver->slack /= 10;
    else if (bad_errors + bad_iterations - solver->failures_at_review >= MANY_FAILURES)
        loosen(solver);
    solver->reviewed_at = time;
    solver->failures_at_review = bad_errors + bad_iterations;
}

static int step(Solver *solver, double stop, double *reached)
{
    int status = IDASolve(solver->memory, stop, reached, solver->x, solver->xd, IDA_ONE_STEP);
    if (status < 0)
        loosen(solver);
    else
        review_slack(solver, *reached);
    return status;
}

/* Where the derivatives cannot be solved for, as behind a differentiator, two very short implicit Euler
 * steps with no error test find them: the first absorbs any jump, and the second measures the slopes. */
static bool settle_by_steps(Solver *solver, double time, double length)
{
    N_VConst(0, solver->spare);
    IDASetId(solver->memory, solver->spare);
    IDASetSuppressAlg(solver->memory, true);
    IDASetInitStep(solver->memory, length);
    IDASetMaxStep(solver->memory, length);
    IDASetStopTime(solver->memory, time + 10 * length);
    IDARootInit(solver->memory, 0, NULL);

    int status = IDA_SUCCESS;
    double reached = time;
    for (int round = 0; round < 2 && status >= 0; round++) {
        N_VConst(0, solver->xd);
        restart(solver, reached);
        status = step(solver, reached + length, &reached);
    }
    N_VLinearSum(1, solver->x, time - reached, solver->xd, solver->x);
    IDASetSuppressAlg(solver->memory, false);
    IDASetInitStep(solver->memory, 0);
    IDARootInit(solver->memory, solver->problem.surface_count, surfaces);
    return status >= 0;
}

/* Leaves them in the solver's x and xd. */
static bool find_consistent_values(Solver *solver, double time, double soon)
{
    const Sparsity *sparsity = solver->problem.sparsity;
    double moment = 1e-5 * (soon - time);
    if (sparsity && sparsity->is_exact && starter_solve(solver, time, fmax(moment, 1e-11 * fabs(time))))
        return true;
    if (IDACalcIC(solver->memory, IDA_YA_YDP_INIT, soon) == IDA_SUCCESS)
        return IDAGetConsistentIC(solver->memory, solver->x, solver->xd) == IDA_SUCCESS;
    return settle_by_steps(solver, time, fmax(moment, 1e-12 * fabs(time)));
}

void solver_make_consistent(Solver *solver, double final_time, double *x, double *xd)
{
    int count = solver->problem.state_count;
    for (int i = 0; i < count; i++)
        NV_Ith_S(solver->spare, i) = solver->problem.properties[i] > 0;
    IDASetId(solver->memory, solver->spare);

    /* IDA wants a time only for the scale of a first step, and does better with a short one. */
    double time;
    IDAGetCurrentTime(solver->memory, &time);
    double soon = time + fmax(1e-3 * fmin(final_time - time, 1), 1e-10 * fabs(time));
    if (!find_consistent_values(solver, time, soon))
        return;
    memcpy(x, NV_DATA_S(solver->x), count * sizeof *x);
    memcpy(xd, NV_DATA_S(solver->xd), count * sizeof *xd);
}

const Family ida_family = {
    .create = create,
    .restart = restart,
    .step = step,
    .free = IDAFree,
    .set_stop_time = IDASetStopTime,
    .set_longest_step = IDASetMaxStep,
    .interpolate = IDAGetDky,
    .get_crossings = IDAGetRootInfo,
    .get_errors = IDAGetEstLocalErrors,
    .get_weights = IDAGetErrWeights,
    .root_status = IDA_ROOT_RETURN,
    .error_test_status = IDA_ERR_FAIL,
    .accuracy_status = IDA_TOO_MUCH_ACC,
};
