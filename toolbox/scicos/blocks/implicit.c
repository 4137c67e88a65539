/* Blocks that give a residual, which the solver makes zero, instead of a derivative. */
#include "toolbox/scicos/blocks/signals.h"

static void exact_derivative(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        copy_reals(real_output(block, 0), block->xd, block->nx);
    if (flag != DerivativeState)
        return;
    for (int i = 0; i < block->nx; i++)
        block->res[i] = block->x[i] - real_input(block, 0)[i];
}

static bool state_fits(const scicos_block *block)
{
    return is_implicit_type(block->type) && block->nx == input_count(block, 0);
}

static void set_kinds(scicos_block *block, const int *kinds)
{
    for (int i = 0; i < block->nx; i++)
        block->xprop[i] = kinds[i] == 1 ? 1 : -1;
}

/* ipar is 1 for a differential state. A second output gives the derivative. */
static void constraint(scicos_block *block, int flag)
{
    if (flag == DerivativeState) {
        copy_reals(block->res, real_input(block, 0), block->nx);
    } else if (flag == ContinousPropertiesUpdate || flag == Initialization) {
        set_kinds(block, block->ipar);
    } else if (wants_outputs(flag)) {
        copy_reals(real_output(block, 0), block->x, block->nx);
        if (block->nout > 1)
            copy_reals(real_output(block, 1), block->xd, block->nx);
    }
}

static bool constraint_fits(const scicos_block *block)
{
    return state_fits(block) && block->nipar >= block->nx;
}

/* An automaton has an input for each mode: residuals, states on entry, guards. z = [mode; previous mode].
 * ipar = [modes; first mode; states; the kinds of the states in each mode; the targets of each mode]. */
enum { AUTOMATON_HEADER = 3 };

static int guard_count(const scicos_block *block, int mode)
{
    return input_count(block, mode) - 2 * block->nx;
}

/* The mode that the guard which has just become positive leads to, or -1. */
static int jump_target(const scicos_block *block, int mode)
{
    const int *targets = block->ipar + AUTOMATON_HEADER + block->nin * block->nx;
    for (int earlier = 0; earlier < mode; earlier++)
        targets += guard_count(block, earlier);
    for (int i = 0; i < guard_count(block, mode) && i < block->ng; i++)
        if (block->jroot[i] > 0)
            return clamped_index(targets[i] - 1.0, block->nin);
    return -1;
}

static void jump(scicos_block *block, int target)
{
    block->z[1] = block->z[0];
    block->z[0] = target + 1;
    copy_reals(block->x, real_input(block, target) + block->nx, block->nx);
    set_kinds(block, block->ipar + AUTOMATON_HEADER + target * block->nx);
}

static void automaton(scicos_block *block, int flag)
{
    int mode = clamped_index(block->z[0] - 1, block->nin), order = block->nx;
    const double *u = real_input(block, mode);
    if (flag == DerivativeState) {
        copy_reals(block->res, u, order);
    } else if (wants_outputs(flag)) {
        copy_reals(real_output(block, 0), block->z, 2);
        copy_reals(real_output(block, 1), block->x, order);
        copy_reals(real_output(block, 1) + order, block->xd, order);
    } else if (flag == ContinousPropertiesUpdate || flag == Initialization) {
        set_kinds(block, block->ipar + AUTOMATON_HEADER + mode * order);
    } else if (flag == ZeroCrossing) {
        for (int i = 0; i < block->ng; i++)
            block->g[i] = i < guard_count(block, mode) ? u[2 * order + i] : -1;
    } else if (block->nevprt < 0 && jump_target(block, mode) >= 0) {
        if (flag == OutputEventTiming)
            block->evout[0] = 0;
        else if (flag == StateUpdate)
            jump(block, jump_target(block, mode));
    }
}

static bool automaton_fits(const scicos_block *block)
{
    double needed = AUTOMATON_HEADER;
    for (int mode = 0; mode < block->nin; mode++) {
        if (guard_count(block, mode) < 0)
            return false;
        needed += block->nx + guard_count(block, mode);
    }
    return is_implicit_type(block->type) && block->nipar >= needed && output_count(block, 0) == 2 &&
           output_count(block, 1) == 2 * block->nx;
}

const BlockFunction implicit_functions[] = {
    {"diffblk", exact_derivative, .needs = {ELEMENTWISE, .fits = state_fits}},
    {"diffblk_c", exact_derivative, .needs = {ELEMENTWISE, .fits = state_fits}},
    {"constraint_c", constraint, .needs = {ELEMENTWISE, .fits = constraint_fits}},
    {"automat", automaton,
     .needs = {.inputs = 1, .outputs = 2, .event_outputs = 1, .z = 2, .real = true, .fits = automaton_fits}},
    {0},
};
