/* The Runge-Kutta methods of ARKODE, explicit and implicit, all with error control. */
#include "toolbox/scicos/simulate/solver/family.h"

#include <arkode/arkode_arkstep.h>

static ARKRhsFn explicit_part(const Solver *solver)
{
    return solver->method->uses_newton ? NULL : explicit_rates;
}

static ARKRhsFn implicit_part(const Solver *solver)
{
    return solver->method->uses_newton ? explicit_rates : NULL;
}

static bool attach_method(Solver *solver)
{
    int table = solver->method->variant;
    if (!solver->method->uses_newton)
        return ARKStepSetTableNum(solver->memory, ARKODE_DIRK_NONE, table) == ARK_SUCCESS;
    if (ARKStepSetTableNum(solver->memory, table, ARKODE_ERK_NONE) != ARK_SUCCESS ||
        ARKStepSetLinearSolver(solver->memory, solver->linear_solver, solver->matrix) != ARK_SUCCESS)
        return false;
    return !solver->jacobian || ARKStepSetJacFn(solver->memory, explicit_jacobian) == ARK_SUCCESS;
}

static bool create(Solver *solver)
{
    const Problem *problem = &solver->problem;
    void *memory = ARKStepCreate(explicit_part(solver), implicit_part(solver), 0, solver->x, solver->context);
    solver->memory = memory;
    if (!memory)
        return false;
    ARKStepSetErrFile(memory, NULL);
    ARKStepSetUserData(memory, solver);
    ARKStepSetMaxErrTestFails(memory, MOST_FAILURES_IN_A_STEP);
    ARKStepSetMaxConvFails(memory, MOST_FAILURES_IN_A_STEP);
    return ARKStepSStolerances(memory, problem->relative_tolerance, problem->absolute_tolerance) ==
               ARK_SUCCESS &&
           ARKStepRootInit(memory, problem->surface_count, explicit_surfaces) == ARK_SUCCESS &&
           attach_method(solver);
}

static void restart(Solver *solver, double time)
{
    ARKStepReInit(solver->memory, explicit_part(solver), implicit_part(solver), time, solver->x);
}

static int step(Solver *solver, double stop, double *reached)
{
    return ARKStepEvolve(solver->memory, stop, solver->x, reached, ARK_ONE_STEP);
}

const Family arkode_family = {
    .create = create,
    .restart = restart,
    .step = step,
    .free = ARKStepFree,
    .set_stop_time = ARKStepSetStopTime,
    .set_longest_step = ARKStepSetMaxStep,
    .interpolate = ARKStepGetDky,
    .get_crossings = ARKStepGetRootInfo,
    .get_errors = ARKStepGetEstLocalErrors,
    .get_weights = ARKStepGetErrWeights,
    .root_status = ARK_ROOT_RETURN,
    .error_test_status = ARK_ERR_FAILURE,
    .accuracy_status = ARK_TOO_MUCH_ACC,
};
