/* The multistep methods of CVODE. */
#include "toolbox/scicos/simulate/solver/family.h"

#include <cvode/cvode.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>

static bool attach_iteration(Solver *solver)
{
    if (!solver->method->uses_newton) {
        solver->nonlinear_solver = SUNNonlinSol_FixedPoint(solver->x, 0, solver->context);
        return CVodeSetNonlinearSolver(solver->memory, solver->nonlinear_solver) == CV_SUCCESS;
    }
    if (CVodeSetLinearSolver(solver->memory, solver->linear_solver, solver->matrix) != CV_SUCCESS)
        return false;
    return !solver->jacobian || CVodeSetJacFn(solver->memory, explicit_jacobian) == CV_SUCCESS;
}

static bool create(Solver *solver)
{
    const Problem *problem = &solver->problem;
    void *memory = solver->memory = CVodeCreate(solver->method->variant, solver->context);
    if (!memory)
        return false;
    CVodeSetErrFile(memory, NULL);
    CVodeSetUserData(memory, solver);
    CVodeSetMaxErrTestFails(memory, MOST_FAILURES_IN_A_STEP);
    CVodeSetMaxConvFails(memory, MOST_FAILURES_IN_A_STEP);
    return CVodeInit(memory, explicit_rates, 0, solver->x) == CV_SUCCESS &&
           CVodeSStolerances(memory, problem->relative_tolerance, problem->absolute_tolerance) ==
               CV_SUCCESS &&
           CVodeRootInit(memory, problem->surface_count, explicit_surfaces) == CV_SUCCESS &&
           attach_iteration(solver);
}

static void restart(Solver *solver, double time)
{
    CVodeReInit(solver->memory, time, solver->x);
}

static int step(Solver *solver, double stop, double *reached)
{
    return CVode(solver->memory, stop, solver->x, reached, CV_ONE_STEP);
}

const Family cvode_family = {
    .create = create,
    .restart = restart,
    .step = step,
    .free = CVodeFree,
    .set_stop_time = CVodeSetStopTime,
    .set_longest_step = CVodeSetMaxStep,
    .interpolate = CVodeGetDky,
    .get_crossings = CVodeGetRootInfo,
    .get_errors = CVodeGetEstLocalErrors,
    .get_weights = CVodeGetErrWeights,
    .root_status = CV_ROOT_RETURN,
    .error_test_status = CV_ERR_FAILURE,
    .accuracy_status = CV_TOO_MUCH_ACC,
};
