/* Algebraic loops, solved by KINSOL.
 *
 * The compiler makes a loop into one block. Its inputs are the links to solve for, and the table of its event
 * output computes new values for them from the present ones. The solution is where the two agree. */
#include "toolbox/scicos/blocks/signals.h"
#include "toolbox/scicos/simulate/engine.h"

#include <kinsol/kinsol.h>
#include <nvector/nvector_serial.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>

struct Loop {
    Simulation *simulation;
    Node *node;
    int count;
    N_Vector unknowns, scale;
    SUNMatrix matrix;
    SUNLinearSolver linear_solver;
    void *memory;
};

/* The reals on a link to solve for. */
static int port_count(const scicos_block *block, int port)
{
    return (int)(signal_bytes(input(block, port)) / sizeof(double));
}

static void read_links(const scicos_block *block, double *values)
{
    for (int port = 0; port < block->nin; port++) {
        memcpy(values, block->inptr[port], port_count(block, port) * sizeof *values);
        values += port_count(block, port);
    }
}

static void write_links(const scicos_block *block, const double *values)
{
    for (int port = 0; port < block->nin; port++) {
        memcpy(block->inptr[port], values, port_count(block, port) * sizeof *values);
        values += port_count(block, port);
    }
}

static int compute_mismatch(N_Vector guess, N_Vector mismatch, void *context)
{
    Loop *loop = context;
    Simulation *simulation = loop->simulation;
    write_links(&loop->node->block, N_VGetArrayPointer(guess));
    follow_branch(&loop->node->block, PASS_OUTPUTS);
    read_links(&loop->node->block, N_VGetArrayPointer(mismatch));
    N_VLinearSum(1, mismatch, -1, guess, mismatch);
    if (simulation->is_aborted)
        return -1;
    bool is_refused = simulation->has_failed || !isfinite(N_VL1Norm(mismatch));
    simulation->has_failed = false;
    return is_refused;
}

void loop_free(Loop *loop)
{
    if (!loop)
        return;
    KINFree(&loop->memory);
    SUNLinSolFree(loop->linear_solver);
    SUNMatDestroy(loop->matrix);
    N_VDestroy(loop->unknowns);
    N_VDestroy(loop->scale);
    free(loop);
}

static bool set_up(Loop *loop, SUNContext context)
{
    loop->unknowns = N_VNew_Serial(loop->count, context);
    loop->scale = N_VNew_Serial(loop->count, context);
    loop->matrix = SUNDenseMatrix(loop->count, loop->count, context);
    loop->memory = KINCreate(context);
    if (!loop->unknowns || !loop->scale || !loop->matrix || !loop->memory)
        return false;
    loop->linear_solver = SUNLinSol_Dense(loop->unknowns, loop->matrix, context);
    KINSetErrFile(loop->memory, NULL);
    KINSetUserData(loop->memory, loop);
    KINSetMaxSetupCalls(loop->memory, 1);
    KINSetMaxNewtonStep(loop->memory, 1e100);
    KINSetFuncNormTol(loop->memory, 1e-13);
    KINSetScaledStepTol(loop->memory, 1e-14);
    return KINInit(loop->memory, compute_mismatch, loop->unknowns) == KIN_SUCCESS &&
           KINSetLinearSolver(loop->memory, loop->linear_solver, loop->matrix) == KIN_SUCCESS;
}

static Loop *loop_new(Simulation *simulation, Node *node)
{
    int count = 0;
    for (int port = 0; port < node->block.nin; port++) {
        if (signal_is_integer(input(&node->block, port))) {
            node_fail(simulation, node, "an algebraic loop of integer signals cannot be solved.");
            return NULL;
        }
        count += port_count(&node->block, port);
    }
    Loop *loop = calloc(1, sizeof *loop);
    if (loop)
        *loop = (Loop){.simulation = simulation, .node = node, .count = count};
    if (loop && solver_open_context(&simulation->solver_context) && set_up(loop, simulation->solver_context))
        return loop;
    loop_free(loop);
    node_fail(simulation, node, "there is not enough memory to solve this algebraic loop.");
    return NULL;
}

/* Rounding may keep KINSOL from its own tight goal, so the verdict comes from the mismatch that is left. */
static bool solve_from_guess(Loop *loop)
{
    N_VAbs(loop->unknowns, loop->scale);
    N_VAddConst(loop->scale, 1, loop->scale);
    N_VInv(loop->scale, loop->scale);
    int status = KINSol(loop->memory, loop->unknowns, KIN_LINESEARCH, loop->scale, loop->scale);
    if (status == KIN_SUCCESS || status == KIN_INITIAL_GUESS_OK)
        return true;
    return compute_mismatch(loop->unknowns, loop->scale, loop) == 0 &&
           N_VMaxNorm(loop->scale) <= 1e-9 * (1 + N_VMaxNorm(loop->unknowns));
}

void solve_loop(scicos_block *block, int pass)
{
    Simulation *simulation = current_simulation;
    Node *node = node_of(block);
    if (!node->loop && !simulation->has_failed)
        node->loop = loop_new(simulation, node);
    if (simulation->has_failed)
        return;

    /* The last solution is the best guess. At the start that is zero, which is often singular. */
    Loop *loop = node->loop;
    read_links(block, N_VGetArrayPointer(loop->unknowns));
    bool is_solved = solve_from_guess(loop);
    if (!is_solved && !simulation->is_aborted) {
        N_VConst(1, loop->unknowns);
        is_solved = solve_from_guess(loop);
    }
    if (!is_solved) {
        node_fail(simulation, node, "no solution of this algebraic loop was found.");
        return;
    }
    write_links(block, N_VGetArrayPointer(loop->unknowns));
    follow_branch(block, pass);

    /* A loop of high gain would magnify the rounding in what it has just written. */
    write_links(block, N_VGetArrayPointer(loop->unknowns));
}
