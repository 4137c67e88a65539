/* The integrators of SUNDIALS behind one interface.
 *
 * A solver takes one step at a time, stops at the first root of a surface, and gives the states anywhere in
 * its last step. Xcos's solver code chooses the method; doc/simulation.md has the table. */
#ifndef TOOLBOX_SCICOS_SIMULATE_SOLVER_SOLVER_H
#define TOOLBOX_SCICOS_SIMULATE_SOLVER_SOLVER_H

#include <stdbool.h>
#include <sundials/sundials_context.h>

typedef struct Solver Solver;

/* The values are those that SUNDIALS expects from a user's function. */
typedef enum { VERDICT_FATAL = -1, VERDICT_GOOD = 0, VERDICT_RETRY = 1 } Verdict;

/* Rate i depends on the states columns[starts[i]] up to columns[starts[i + 1]], among which is state i
 * unless the row is exact. */
typedef struct {
    const int *starts, *columns;
    const bool *is_exact; /* for each row: the problem gives its slopes. NULL when it gives none. */
} Sparsity;

/* `xd` is NULL unless the problem is implicit. */
typedef Verdict Equations(void *context, double time, const double *x, const double *xd, double *results);

typedef struct {
    void *context;
    int state_count, surface_count;
    bool is_implicit;
    Equations *rates; /* derivatives, or the residuals of an implicit problem */
    Equations *surfaces;

    /* Writes two numbers for each entry of an exact row: the slopes along the state and its derivative. */
    void (*slopes)(void *context, double time, const double *x, const double *xd, double *slopes);

    const int *properties;    /* the xprop of an implicit problem's states */
    const Sparsity *sparsity; /* NULL for a dense Jacobian */
    double absolute_tolerance, relative_tolerance;
} Problem;

typedef enum { STEP_TAKEN, STEP_ROOT, STEP_FAILED } StepOutcome;

bool solver_exists(int code);
bool solver_needs_jacobian(int code, bool is_implicit);

/* Makes `*context` if it is NULL. The caller frees it after all that uses it. */
bool solver_open_context(SUNContext *context);

/* NULL when memory runs out. */
Solver *solver_new(const Problem *problem, int code, SUNContext *context);
void solver_free(Solver *solver);

/* Forgets the past. It comes before the first step, and after a root. */
void solver_restart(Solver *solver, double time, const double *x, const double *xd);

/* After a restart of an implicit problem: finds algebraic states and derivatives that satisfy the equations.
 * Where it cannot, it leaves the values as they are, and the first step has the last word. */
void solver_make_consistent(Solver *solver, double final_time, double *x, double *xd);

/* One step, of at most `longest`, that does not pass `stop`. */
StepOutcome solver_step(Solver *solver, double stop, double longest, double *reached);

/* `xd` is written only for an implicit problem. */
void solver_interpolate(Solver *solver, double time, double *x, double *xd);

/* After STEP_ROOT: 1 for each surface that rose through zero, -1 for each that fell, else 0. */
void solver_crossings(Solver *solver, int *directions);

/* To explain a failure. */
const char *solver_name(const Solver *solver);
const char *solver_failure_reason(const Solver *solver);

/* Whether the problem refused a trial point in one of the last steps. */
bool solver_was_refused(const Solver *solver);

/* The error of each state in the last step, relative to its tolerance. */
void solver_errors(Solver *solver, double *errors);

#endif
