/* The diagram as the solver sees it: derivatives or residuals, and surfaces, from time and state. */
#include "toolbox/scicos/simulate/engine.h"

#include <stdio.h>
#include <string.h>

enum { BLAMED_BLOCKS = 3, NAME_SIZE = 256 };

/* -1 when all are finite. */
static int first_not_finite(const double *values, int count)
{
    for (int i = 0; i < count; i++)
        if (!isfinite(values[i]))
            return i;
    return -1;
}

static void check_finite(Simulation *simulation, const double *values, const char *what)
{
    const Program *program = simulation->program;
    int index = first_not_finite(values, program->totals[SHARE_X]);
    if (index < 0)
        return;
    int block = share_owner(program, SHARE_X, index);
    node_fail(simulation, &simulation->nodes[block], "%s %d is %s.", what,
              index - program->starts[SHARE_X][block] + 1, isnan(values[index]) ? "NaN" : "infinite");
}

static void name_state(const Simulation *simulation, int state, char name[NAME_SIZE])
{
    const Node *node = &simulation->nodes[share_owner(simulation->program, SHARE_X, state)];
    int own = state - simulation->program->starts[SHARE_X][node->index];
    if (node->binding.builtin && node->binding.builtin->name_state)
        node->binding.builtin->name_state(&node->block, own, name, NAME_SIZE);
    else
        snprintf(name, NAME_SIZE, "%s, state %d", node->facts->path, own + 1);
}

void check_states(Simulation *simulation)
{
    check_finite(simulation, simulation->program->x, "its continuous state");
}

static void move_to(Simulation *simulation, double time, const double *x, const double *xd)
{
    Program *program = simulation->program;
    size_t bytes = program->totals[SHARE_X] * sizeof *x;
    simulation->time = time;
    memcpy(program->x, x, bytes);
    if (xd)
        memcpy(program->xd, xd, bytes);
}

/* A block that refuses a trial point may accept a nearer one. Its message stays, in case none will do. */
static Verdict judge_trial(Simulation *simulation)
{
    if (!simulation->has_failed)
        return VERDICT_GOOD;
    if (simulation->is_aborted)
        return VERDICT_FATAL;
    simulation->has_failed = false;
    return VERDICT_RETRY;
}

const double *evaluate_rates(Simulation *simulation)
{
    const Program *program = simulation->program;
    double *rates = program->is_implicit ? simulation->flow.residuals : program->xd;

    /* A state whose block is in a branch that is not taken stands still. */
    memset(rates, 0, program->totals[SHARE_X] * sizeof *rates);
    run_schedule(simulation, &simulation->derivatives);
    EACH (state, simulation->flow.explicit_states)
        rates[*state] -= program->xd[*state];
    return rates;
}

/* An exact row belongs to no one state, but it reads a few. */
static void check_exact_rows(Simulation *simulation, const double *residuals)
{
    const Program *program = simulation->program;
    const Sparsity *sparsity = &simulation->flow.sparsity;
    int row = sparsity->is_exact ? first_not_finite(residuals, program->totals[SHARE_X]) : -1;
    if (row < 0 || !sparsity->is_exact[row] || sparsity->starts[row] == sparsity->starts[row + 1])
        return;
    char name[NAME_SIZE];
    int state = sparsity->columns[sparsity->starts[row]];
    name_state(simulation, state, name);
    node_fail(simulation, &simulation->nodes[share_owner(program, SHARE_X, row)],
              "an equation of %s, which is %.6g, has no finite value.", name, program->x[state]);
}

static Verdict compute_rates(void *context, double time, const double *x, const double *xd, double *rates)
{
    Simulation *simulation = context;
    move_to(simulation, time, x, xd);
    memcpy(rates, evaluate_rates(simulation), simulation->program->totals[SHARE_X] * sizeof *rates);
    if (xd)
        check_exact_rows(simulation, rates);
    check_finite(simulation, rates, xd ? "the residual of its state" : "the derivative of its state");
    return judge_trial(simulation);
}

static void compute_slopes(void *context, double time, const double *x, const double *xd, double *slopes)
{
    Simulation *simulation = context;
    const Program *program = simulation->program;
    move_to(simulation, time, x, xd);
    for (int block = 0; block < program->block_count; block++) {
        Node *node = &simulation->nodes[block];
        const ExactJacobian *jacobian = exact_jacobian_of(node);
        if (!jacobian)
            continue;
        int row = program->starts[SHARE_X][block] + jacobian->rows(&node->block).first;
        jacobian->slopes(&node->block, slopes + 2 * simulation->flow.sparsity.starts[row]);
    }
}

static void evaluate_surfaces(Simulation *simulation)
{
    memset(simulation->flow.surfaces, 0, simulation->program->totals[SHARE_SURFACES] * sizeof(double));
    run_schedule(simulation, &simulation->surfaces);
}

/* The solver cannot see a surface leave zero, yet the modes must follow. So a surface that was zero at the
 * restart is replaced by one that changes sign as soon as it moves. */
static Verdict compute_surfaces(void *context, double time, const double *x, const double *xd,
                                double *surfaces)
{
    Simulation *simulation = context;
    const Flow *flow = &simulation->flow;
    move_to(simulation, time, x, xd);
    evaluate_surfaces(simulation);
    for (int i = 0; i < simulation->program->totals[SHARE_SURFACES]; i++) {
        if (flow->last_surfaces[i] != 0)
            surfaces[i] = flow->surfaces[i];
        else
            surfaces[i] = flow->surfaces[i] == 0 ? 1e-30 : -1;
    }
    return simulation->has_failed ? VERDICT_FATAL : VERDICT_GOOD;
}

void update_modes(Simulation *simulation)
{
    if (simulation->surfaces.count > 0)
        evaluate_surfaces(simulation);
}

Problem make_problem(Simulation *simulation)
{
    const Program *program = simulation->program;
    return (Problem){
        .context = simulation,
        .state_count = program->totals[SHARE_X],
        .surface_count = program->totals[SHARE_SURFACES],
        .is_implicit = program->is_implicit,
        .rates = compute_rates,
        .surfaces = compute_surfaces,
        .slopes = compute_slopes,
        .properties = simulation->flow.properties,
        .absolute_tolerance = simulation->tolerances.absolute,
        .relative_tolerance = simulation->tolerances.relative,
    };
}

/* Lists the blocks whose states have the largest error, and clears those errors on the way. */
static void list_culprits(const Simulation *simulation, double *errors, char *text, size_t size)
{
    const Program *program = simulation->program;
    for (int rank = 0; rank < BLAMED_BLOCKS && program->totals[SHARE_X] > 0; rank++) {
        int worst = 0;
        for (int i = 1; i < program->totals[SHARE_X]; i++)
            if (errors[i] > errors[worst])
                worst = i;
        if (rank > 0 && !(errors[worst] > 0))
            return;
        int block = share_owner(program, SHARE_X, worst), first = program->starts[SHARE_X][block];
        char name[NAME_SIZE];
        name_state(simulation, worst, name);
        size_t used = strlen(text);
        snprintf(text + used, size - used, "\n  %s = %.6g", name, program->x[worst]);
        memset(errors + first, 0, share_count(program, SHARE_X, block) * sizeof *errors);
    }
}

void report_solver_failure(Simulation *simulation, const char *reason)
{
    Solver *solver = simulation->flow.solver;
    if (solver_was_refused(solver)) {
        simulation->has_failed = true;
        return;
    }
    char culprits[MESSAGE_SIZE / 2] = "";
    double *errors = simulation->flow.residuals;
    solver_errors(solver, errors);
    list_culprits(simulation, errors, culprits, sizeof culprits);
    simulation_fail(simulation,
                    "the solver (%s) fails at time %.9g: %s.\nThe states with the largest error are:%s\n"
                    "Look there for a state that grows without bound, or a jump that has no zero crossing.",
                    solver_name(solver), simulation->time, reason, culprits);
}
