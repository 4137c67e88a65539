#include "toolbox/scicos/simulate/solver/family.h"

#include <arkode/arkode_arkstep.h>
#include <cvode/cvode.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunlinsol/sunlinsol_klu.h>

enum { IDA_CODE = 100, STEPS_TO_FORGET_REFUSAL = 50 };

/* clang-format off */
static const Method methods[] = {
    {0,   "CVODE, BDF with Newton",           &cvode_family,  CV_BDF,                       true},
    {1,   "CVODE, BDF with Newton",           &cvode_family,  CV_BDF,                       true},
    {2,   "CVODE, BDF with a fixed point",    &cvode_family,  CV_BDF,                       false},
    {3,   "CVODE, Adams with Newton",         &cvode_family,  CV_ADAMS,                     true},
    {4,   "CVODE, Adams with a fixed point",  &cvode_family,  CV_ADAMS,                     false},
    {5,   "ARKODE, Dormand-Prince 5(4)",      &arkode_family, ARKODE_DORMAND_PRINCE_7_4_5,  false},
    {6,   "ARKODE, Fehlberg 5(4)",            &arkode_family, ARKODE_FEHLBERG_6_4_5,        false},
    {7,   "ARKODE, implicit Runge-Kutta 4(3)", &arkode_family, ARKODE_SDIRK_5_3_4,          true},
    {8,   "ARKODE, TR-BDF2",                  &arkode_family, ARKODE_TRBDF2_3_3_2,          true},
    {100, "CVODE, BDF with Newton",           &cvode_family,  CV_BDF,                       true},
    {101, "CVODE, BDF with Newton",           &cvode_family,  CV_BDF,                       true},
    {102, "CVODE, BDF with Newton",           &cvode_family,  CV_BDF,                       true},
};
/* clang-format on */

/* Whatever the code asks for, nothing else can solve an implicit problem. */
static const Method implicit_method = {IDA_CODE, "IDA", &ida_family, 0, true};

static const Method *find_method(int code, bool is_implicit)
{
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++)
        if (methods[i].code == code)
            return is_implicit ? &implicit_method : &methods[i];
    return NULL;
}

bool solver_exists(int code)
{
    return find_method(code, false) != NULL;
}

bool solver_needs_jacobian(int code, bool is_implicit)
{
    return find_method(code, is_implicit)->uses_newton;
}

bool solver_open_context(SUNContext *context)
{
    return *context || SUNContext_Create(NULL, context) == 0;
}

/* The problem's functions. One with surfaces and no state gets a state that stands still. */

static const double *elements(N_Vector vector)
{
    return vector ? NV_DATA_S(vector) : NULL;
}

int solver_rates(Solver *solver, double time, N_Vector x, N_Vector xd, N_Vector rates)
{
    const Problem *problem = &solver->problem;
    if (problem->state_count == 0) {
        NV_Ith_S(rates, 0) = 0;
        return VERDICT_GOOD;
    }
    Verdict verdict = problem->rates(problem->context, time, elements(x), elements(xd), NV_DATA_S(rates));
    if (verdict != VERDICT_GOOD)
        solver->steps_since_refusal = 0;
    return verdict;
}

int solver_surfaces(Solver *solver, double time, N_Vector x, N_Vector xd, double *surfaces)
{
    return solver->problem.surfaces(solver->problem.context, time, elements(x), elements(xd), surfaces);
}

int explicit_rates(double time, N_Vector x, N_Vector rates, void *solver)
{
    return solver_rates(solver, time, x, NULL, rates);
}

int explicit_surfaces(double time, N_Vector x, double *surfaces, void *solver)
{
    return solver_surfaces(solver, time, x, NULL, surfaces);
}

int explicit_jacobian(double time, N_Vector x, N_Vector rates, SUNMatrix matrix, void *solver,
                      N_Vector spare1, N_Vector spare2, N_Vector spare3)
{
    return jacobian_fill(solver, &(Point){time, x, NULL, rates, 0, {spare1, spare2, spare3}, false}, matrix);
}

/* Making and freeing. */

static bool create_linear_solver(Solver *solver, int count)
{
    const Sparsity *sparsity = solver->problem.sparsity;
    if (sparsity) {
        solver->jacobian = jacobian_new(sparsity, count);
        solver->matrix = SUNSparseMatrix(count, count, sparsity->starts[count], CSC_MAT, solver->context);
        if (solver->jacobian && solver->matrix)
            solver->linear_solver = SUNLinSol_KLU(solver->x, solver->matrix, solver->context);
    } else {
        solver->matrix = SUNDenseMatrix(count, count, solver->context);
        if (solver->matrix)
            solver->linear_solver = SUNLinSol_Dense(solver->x, solver->matrix, solver->context);
    }
    return solver->linear_solver != NULL;
}

static bool create(Solver *solver)
{
    int count = solver->problem.state_count > 0 ? solver->problem.state_count : 1;
    solver->x = fast_vector_new(count, solver->context);
    solver->xd = fast_vector_new(count, solver->context);
    solver->spare = fast_vector_new(count, solver->context);
    if (!solver->x || !solver->xd || !solver->spare)
        return false;
    if (solver->method->uses_newton && !create_linear_solver(solver, count))
        return false;
    return solver->method->family->create(solver);
}

Solver *solver_new(const Problem *problem, int code, SUNContext *context)
{
    Solver *solver = solver_open_context(context) ? malloc(sizeof *solver) : NULL;
    if (!solver)
        return NULL;
    *solver = (Solver){
        .problem = *problem,
        .method = find_method(code, problem->is_implicit),
        .context = *context,
        .steps_since_refusal = STEPS_TO_FORGET_REFUSAL,
    };
    if (create(solver))
        return solver;
    solver_free(solver);
    return NULL;
}

void solver_free(Solver *solver)
{
    if (!solver)
        return;
    solver->method->family->free(&solver->memory);
    starter_free(solver->starter);
    SUNNonlinSolFree(solver->nonlinear_solver);
    SUNLinSolFree(solver->linear_solver);
    SUNMatDestroy(solver->matrix);
    jacobian_free(solver->jacobian);
    N_VDestroy(solver->x);
    N_VDestroy(solver->xd);
    N_VDestroy(solver->spare);
    free(solver);
}

/* Stepping. */

static size_t state_bytes(const Solver *solver)
{
    return solver->problem.state_count * sizeof(double);
}

void solver_restart(Solver *solver, double time, const double *x, const double *xd)
{
    memcpy(NV_DATA_S(solver->x), x, state_bytes(solver));
    memcpy(NV_DATA_S(solver->xd), xd, state_bytes(solver));
    solver->method->family->restart(solver, time);
    solver->has_stepped = false;
}

StepOutcome solver_step(Solver *solver, double stop, double longest, double *reached)
{
    const Family *family = solver->method->family;
    family->set_stop_time(solver->memory, stop);
    family->set_longest_step(solver->memory, longest);
    if (solver->steps_since_refusal < STEPS_TO_FORGET_REFUSAL)
        solver->steps_since_refusal++;
    solver->status = family->step(solver, stop, reached);
    if (solver->status < 0)
        return STEP_FAILED;
    solver->has_stepped = true;
    return solver->status == family->root_status ? STEP_ROOT : STEP_TAKEN;
}

static void interpolate(Solver *solver, double time, int order, N_Vector at_start, double *result)
{
    bool is_inside = solver->has_stepped &&
                     solver->method->family->interpolate(solver->memory, time, order, solver->spare) == 0;
    memcpy(result, elements(is_inside ? solver->spare : at_start), state_bytes(solver));
}

void solver_interpolate(Solver *solver, double time, double *x, double *xd)
{
    interpolate(solver, time, 0, solver->x, x);
    if (solver->problem.is_implicit)
        interpolate(solver, time, 1, solver->xd, xd);
}

void solver_crossings(Solver *solver, int *directions)
{
    solver->method->family->get_crossings(solver->memory, directions);
}

/* Failures. */

const char *solver_name(const Solver *solver)
{
    return solver->method->name;
}

const char *solver_failure_reason(const Solver *solver)
{
    if (solver->status == solver->method->family->error_test_status)
        return "no step is short enough to meet the tolerances";
    if (solver->status == solver->method->family->accuracy_status)
        return "the tolerances ask for more digits than a number has";
    return "the equations of a step have no solution that it can find";
}

bool solver_was_refused(const Solver *solver)
{
    return solver->steps_since_refusal < STEPS_TO_FORGET_REFUSAL;
}

void solver_errors(Solver *solver, double *errors)
{
    const Family *family = solver->method->family;
    family->get_errors(solver->memory, solver->spare);
    family->get_weights(solver->memory, solver->xd);
    for (int i = 0; i < solver->problem.state_count; i++) {
        double error = fabs(NV_Ith_S(solver->spare, i) * NV_Ith_S(solver->xd, i));
        errors[i] = isnan(error) ? INFINITY : error;
    }
}
