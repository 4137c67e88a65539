/* CVODE and ERKStep as Methods for y' = f(t, y). */
#include "interp/builtins/solvers/integrator.h"

#include <arkode/arkode_erkstep.h>
#include <cvode/cvode.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>

typedef void (*SlopeRoutine)(int *size, double *time, double *state, double *slope);
typedef void (*JacobianRoutine)(int *size, double *time, double *state, int *lower, int *upper,
                                double *matrix, int *rows);
typedef void (*SurfaceRoutine)(int *size, double *time, double *state, int *count, double *values);

/* A slope that is not finite asks the solver for a shorter step. */
static int find_slope(double time, N_Vector state, N_Vector slope, void *data)
{
    Integrator *integrator = data;
    int size = integrator->size;
    integrator->evaluations++;
    if (integrator->equation->routine)
        ((SlopeRoutine)integrator->equation->routine)(&size, &time, NV_DATA_S(state), NV_DATA_S(slope));
    else
        integrator_evaluate(integrator, integrator->equation, time, NV_DATA_S(state), NV_DATA_S(slope), size);
    return all_finite(NV_DATA_S(slope), integrator->size) ? 0 : 1;
}

static int find_jacobian(double time, N_Vector state, N_Vector slope, SUNMatrix matrix, void *data,
                         N_Vector spare1, N_Vector spare2, N_Vector spare3)
{
    (void)slope, (void)spare1, (void)spare2, (void)spare3;
    const Integrator *integrator = data;
    if (integrator->jacobian->routine && integrator->band[0] < 0) {
        int size = integrator->size, rows = size, lower = 0, upper = 0;
        ((JacobianRoutine)integrator->jacobian->routine)(&size, &time, NV_DATA_S(state), &lower, &upper,
                                                         SUNDenseMatrix_Data(matrix), &rows);
        return 0;
    }
    size_t mark = temporaries_mark(integrator->vm);
    Value leading[] = {number_value(time),
                       shaped_value(integrator->vm, &integrator->shape, NV_DATA_S(state))};
    integrator_fill_jacobian(integrator, leading, 2, matrix);
    temporaries_drop(integrator->vm, mark);
    return 0;
}

static int find_surfaces(double time, N_Vector state, double *values, void *data)
{
    const Integrator *integrator = data;
    int size = integrator->size, count = integrator->surface_count;
    if (integrator->surfaces->routine)
        ((SurfaceRoutine)integrator->surfaces->routine)(&size, &time, NV_DATA_S(state), &count, values);
    else
        integrator_evaluate(integrator, integrator->surfaces, time, NV_DATA_S(state), values, count);
    return 0;
}

static void create_multistep(Integrator *integrator, int family)
{
    void *memory = integrator->memory = CVodeCreate(family, integrator->context);
    integrator_check(integrator, CVodeSetErrFile(memory, NULL));
    integrator_check(integrator, CVodeInit(memory, find_slope, integrator->time, integrator->state));
    integrator_check(integrator, CVodeSetUserData(memory, integrator));
    if (integrator->surfaces)
        integrator_check(integrator, CVodeRootInit(memory, integrator->surface_count, find_surfaces));
}

static void create_adams(Integrator *integrator)
{
    create_multistep(integrator, CV_ADAMS);
    integrator->nonlinear_solver = SUNNonlinSol_FixedPoint(integrator->state, 0, integrator->context);
    integrator_check(integrator, CVodeSetNonlinearSolver(integrator->memory, integrator->nonlinear_solver));
}

static void create_stiff(Integrator *integrator)
{
    create_multistep(integrator, CV_BDF);
    integrator_prepare_newton(integrator);
    integrator_check(integrator,
                     CVodeSetLinearSolver(integrator->memory, integrator->linear_solver, integrator->matrix));
    if (integrator->jacobian)
        integrator_check(integrator, CVodeSetJacFn(integrator->memory, find_jacobian));
}

static int advance_multistep(Integrator *integrator, double target, int task)
{
    return CVode(integrator->memory, target, integrator->state, &integrator->time, task);
}

enum { TELLING_FAILURES = 10, STEPS_PER_FAILURE = 50, PATIENCE = 500 };

/* On a stiff problem the fixed-point iteration keeps failing, as the step grows past what is stable. */
static const Method *turn_stiff(Integrator *integrator, bool has_failed)
{
    long steps = 0, failures = 0;
    CVodeGetNumSteps(integrator->memory, &steps);
    CVodeGetNumNonlinSolvConvFails(integrator->memory, &failures);
    bool is_stiff = failures >= TELLING_FAILURES && failures * STEPS_PER_FAILURE > steps;
    int order = 0;
    CVodeGetLastOrder(integrator->memory, &order);
    /* Or the order stays low, for stability. The larger the system, the dearer its Jacobian. */
    bool is_crawling = order <= 2 && steps > PATIENCE + 10L * integrator->size;
    return has_failed || is_stiff || is_crawling ? &stiff_method : NULL;
}

#define MULTISTEP                                                                                            \
    .advance = advance_multistep, .destroy = CVodeFree, .set_weights = CVodeWFtolerances,                    \
    .set_stop_time = CVodeSetStopTime, .set_first_step = CVodeSetInitStep,                                   \
    .set_longest_step = CVodeSetMaxStep, .set_most_steps = CVodeSetMaxNumSteps,                              \
    .get_roots = CVodeGetRootInfo, .get_steps = CVodeGetNumSteps, .get_last_step = CVodeGetLastStep

const Method automatic_method = {MULTISTEP, .create = create_adams, .successor = turn_stiff};
const Method adams_method = {MULTISTEP, .create = create_adams};
const Method stiff_method = {MULTISTEP, .create = create_stiff};

static void create_explicit(Integrator *integrator, ARKODE_ERKTableID table)
{
    void *memory = ERKStepCreate(find_slope, integrator->time, integrator->state, integrator->context);
    integrator->memory = memory;
    integrator_check(integrator, memory ? ERKStepSetErrFile(memory, NULL) : ARK_MEM_NULL);
    integrator_check(integrator, ERKStepSetUserData(memory, integrator));
    integrator_check(integrator, ERKStepSetTableNum(memory, table));
}

static void create_runge_kutta(Integrator *integrator)
{
    create_explicit(integrator, ARKODE_DORMAND_PRINCE_7_4_5);
}

static void create_fehlberg(Integrator *integrator)
{
    create_explicit(integrator, ARKODE_FEHLBERG_6_4_5);
}

static int advance_explicit(Integrator *integrator, double target, int task)
{
    return ERKStepEvolve(integrator->memory, target, integrator->state, &integrator->time, task);
}

#define EXPLICIT                                                                                             \
    .advance = advance_explicit, .destroy = ERKStepFree, .set_weights = ERKStepWFtolerances,                 \
    .set_stop_time = ERKStepSetStopTime, .set_first_step = ERKStepSetInitStep,                               \
    .set_longest_step = ERKStepSetMaxStep, .set_most_steps = ERKStepSetMaxNumSteps,                          \
    .get_roots = ERKStepGetRootInfo, .get_steps = ERKStepGetNumSteps, .get_last_step = ERKStepGetLastStep

const Method runge_kutta_method = {EXPLICIT, .create = create_runge_kutta};
const Method fehlberg_method = {EXPLICIT, .create = create_fehlberg};
