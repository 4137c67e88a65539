/* What solver.c shares with the files that wrap CVODE, ARKODE and IDA. */
#ifndef TOOLBOX_SCICOS_SIMULATE_SOLVER_FAMILY_H
#define TOOLBOX_SCICOS_SIMULATE_SOLVER_FAMILY_H

#include "toolbox/scicos/simulate/solver/solver.h"

#include <nvector/nvector_serial.h>
#include <sundials/sundials_linearsolver.h>
#include <sundials/sundials_nonlinearsolver.h>

/* A jump with no zero crossing is passed by shortening the step many times. */
enum { MOST_FAILURES_IN_A_STEP = 40 };

typedef struct Jacobian Jacobian;
typedef struct Starter Starter;

/* Most entries are the library's own functions, which have one shape in all three packages. */
typedef struct {
    bool (*create)(Solver *solver);
    void (*restart)(Solver *solver, double time);
    int (*step)(Solver *solver, double stop, double *reached);
    void (*free)(void **memory);
    int (*set_stop_time)(void *memory, double time);
    int (*set_longest_step)(void *memory, double step);
    int (*interpolate)(void *memory, double time, int order, N_Vector result);
    int (*get_crossings)(void *memory, int *directions);
    int (*get_errors)(void *memory, N_Vector errors);
    int (*get_weights)(void *memory, N_Vector weights);
    int root_status, error_test_status, accuracy_status;
} Family;

extern const Family cvode_family, arkode_family, ida_family;

typedef struct {
    int code;
    const char *name;
    const Family *family;
    int variant; /* CVODE's kind of multistep method, or ARKODE's table */
    bool uses_newton;
} Method;

struct Solver {
    Problem problem;
    const Method *method;
    SUNContext context;
    void *memory;
    N_Vector x, xd, spare;

    SUNMatrix matrix;
    SUNLinearSolver linear_solver;
    SUNNonlinearSolver nonlinear_solver;
    Jacobian *jacobian; /* NULL when it is dense */
    Starter *starter;   /* made on first use */

    /* IDA adds `slack` to the tolerances of algebraic states, and reviews it after some steps. */
    double slack, reviewed_at;
    long failures_at_review;

    bool has_stepped; /* since the restart */
    int status;       /* of the last step */
    int steps_since_refusal;
};

/* The problem's functions on the library's vectors. `xd` may be NULL. */
int solver_rates(Solver *solver, double time, N_Vector x, N_Vector xd, N_Vector rates);
int solver_surfaces(Solver *solver, double time, N_Vector x, N_Vector xd, double *surfaces);

/* The same, in the shape that CVODE and ARKODE both ask for. */
int explicit_rates(double time, N_Vector x, N_Vector rates, void *solver);
int explicit_surfaces(double time, N_Vector x, double *surfaces, void *solver);
int explicit_jacobian(double time, N_Vector x, N_Vector rates, SUNMatrix matrix, void *solver,
                      N_Vector spare1, N_Vector spare2, N_Vector spare3);

/* jacobian.c */
Jacobian *jacobian_new(const Sparsity *sparsity, int count);
void jacobian_free(Jacobian *jacobian);

/* A point at which the rates are known. An implicit problem moves xd by `coupling` times the move of x. */
typedef struct {
    double time;
    N_Vector x, xd, rates;
    double coupling;
    N_Vector spares[3];
    bool is_instant; /* time stands still: a differential state moves only its xd, any other only its x */
} Point;

/* Fills a matrix that is compressed by columns. */
int jacobian_fill(Solver *solver, const Point *point, SUNMatrix matrix);

/* consistent.c. Makes the solver's x and xd satisfy the equations, or gives false and leaves them. `moment`
 * is a time too short for much to change. */
bool starter_solve(Solver *solver, double time, double moment);
void starter_free(Starter *starter);

/* vectors.c. A serial vector whose busiest operations are compiled for this processor. */
N_Vector fast_vector_new(int count, SUNContext context);

#endif
