/* What ode and dae share: one problem, followed through time by a solver of SUNDIALS.
 *
 * CVODE, ERKStep and IDA have parallel interfaces, so a Method lists their functions and one loop drives all
 * three. */
#ifndef INTERP_BUILTINS_SOLVERS_INTEGRATOR_H
#define INTERP_BUILTINS_SOLVERS_INTEGRATOR_H

#include "interp/builtins/solvers/external.h"

#include <nvector/nvector_serial.h>
#include <sundials/sundials_linearsolver.h>
#include <sundials/sundials_nonlinearsolver.h>

typedef struct Integrator Integrator;
typedef struct Method Method;

struct Method {
    /* Makes the solver's memory, at the current time and state. */
    void (*create)(Integrator *integrator);
    int (*advance)(Integrator *integrator, double target, int task);
    void (*destroy)(void **memory);
    int (*set_weights)(void *memory, int (*weigh)(N_Vector state, N_Vector weights, void *data));
    int (*set_stop_time)(void *memory, double time);
    int (*set_first_step)(void *memory, double step);
    int (*set_longest_step)(void *memory, double step);
    int (*set_most_steps)(void *memory, long count);
    int (*get_roots)(void *memory, int *crossed);
    int (*get_steps)(void *memory, long *count);
    int (*get_last_step)(void *memory, double *step);

    /* For implicit problems: corrects the start so that it satisfies the equation. */
    void (*make_consistent)(Integrator *integrator);

    /* May be NULL. Gives a method to go on with, when this one has failed or is doing badly. */
    const Method *(*successor)(Integrator *integrator, bool has_failed);
};

typedef struct {
    const double *values;
    int count; /* 1, or one for each state */
} Tolerance;

struct Integrator {
    Interpreter *vm;
    const Call *call;
    const Method *method;

    /* The problem. */
    Shape shape; /* of the state, as externals see it */
    int size;
    bool is_implicit; /* the output has the derivative below the state */
    External *equation;
    External *jacobian;
    External *surfaces;
    int surface_count;
    int band[2]; /* lower and upper, when the Jacobian comes in band form; else -1 */
    Tolerance relative, absolute;
    double first_step, longest_step; /* 0 lets the solver choose */
    double critical_time;            /* never passed; NaN when there is none */
    bool reports_steps;              /* each step makes a column, with its time on top */
    bool needs_consistent_start;

    /* Where it stands. */
    double time;
    double stop_time;
    N_Vector state, derivative;
    long earlier_steps; /* by methods since replaced */
    long evaluations;
    Value roots; /* [time, surface, ...] once a surface is crossed, else [] */

    SUNContext context;
    void *memory;
    SUNMatrix matrix;
    SUNLinearSolver linear_solver;
    SUNNonlinearSolver nonlinear_solver;
};

double argument_time(Interpreter *vm, const Call *call, int position);

/* With the state at zero. It lasts as long as a temporary. */
Integrator *integrator_new(Interpreter *vm, const Call *call, const Shape *shape, double time);

/* Reads `[rtol [, atol]], equation [, jacobian] [, count, surfaces]`, and gives the position after them. */
int integrator_read_problem(Integrator *integrator, int position, bool has_surfaces);

/* A column for each of `times`, up to the first root. */
Array *integrator_run(Integrator *integrator, const Array *times);

long integrator_steps(const Integrator *integrator);

/* For methods: fails unless `status` is a success. */
void integrator_check(const Integrator *integrator, int status);

/* For methods: makes `matrix` and `linear_solver`. */
void integrator_prepare_newton(Integrator *integrator);

/* For methods: calls the Jacobian's script, and expands what it gives to a full matrix. */
void integrator_fill_jacobian(const Integrator *integrator, const Value *leading, int count,
                              SUNMatrix matrix);

/* For methods: the values of a script external of (time, state). */
void integrator_evaluate(const Integrator *integrator, const External *external, double time,
                         const double *state, double *values, int count);

/* Reads [lower, upper] from options; a negative one means that the Jacobian is full. */
void integrator_set_band(Integrator *integrator, double lower, double upper);

/* The methods of ode. The automatic one starts as Adams and turns to BDF when the problem proves stiff. */
extern const Method automatic_method, adams_method, stiff_method, runge_kutta_method, fehlberg_method;

#endif
