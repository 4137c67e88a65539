/* Integrators and linear systems. */
#include "toolbox/scicos/blocks/signals.h"

enum { AT_UPPER_LIMIT = 1, AT_LOWER_LIMIT, INTEGRATING };

/* rpar holds the upper limits, then the lower ones. */
static int integrator_mode(const scicos_block *block, int i)
{
    double u = real_input(block, 0)[i];
    if (u >= 0 && block->x[i] >= block->rpar[i])
        return AT_UPPER_LIMIT;
    return u <= 0 && block->x[i] <= block->rpar[block->nx + i] ? AT_LOWER_LIMIT : INTEGRATING;
}

/* At a limit, the next switch comes when the input changes sign. */
static void watch_integrator(scicos_block *block, int i)
{
    double u = real_input(block, 0)[i];
    int natural = integrator_mode(block, i);
    set_mode(block, i, natural, natural != INTEGRATING && u == 0);
    if (i < block->nmode && block->mode[i] != INTEGRATING)
        set_surface(block, i, u);
    else
        set_surface(block, i, fmax(block->x[i] - block->rpar[i], block->rpar[block->nx + i] - block->x[i]));
}

/* A complex signal integrates as its real parts and then its imaginary parts. */
static void integrator(scicos_block *block, int flag)
{
    bool saturates = block->nrpar > 0;
    if (wants_outputs(flag)) {
        copy_reals(real_output(block, 0), block->x, block->nx);
    } else if (flag == DerivativeState) {
        for (int i = 0; i < block->nx; i++) {
            bool is_stopped = saturates && held_mode(block, i, integrator_mode(block, i)) != INTEGRATING;
            block->xd[i] = is_stopped ? 0 : real_input(block, 0)[i];
        }
    } else if (is_event_update(block, flag) && block->nin > 1) {
        copy_reals(block->x, real_input(block, 1), block->nx);
    } else if (flag == ZeroCrossing && saturates) {
        for (int i = 0; i < block->nx; i++)
            watch_integrator(block, i);
    }
}

static bool integrator_fits(const scicos_block *block)
{
    size_t bytes = block->nx * sizeof(double);
    for (int port = 0; port < block->nin; port++)
        if (signal_bytes(input(block, port)) < bytes)
            return false;
    return signal_bytes(output(block, 0)) >= bytes && (block->nrpar == 0 || block->nrpar == 2 * block->nx);
}

static void scalar_integral(scicos_block *block, int flag)
{
    (void)flag;
    *real_output(block, 0) = block->x[0];
}

static void scalar_integrand(scicos_block *block, int flag)
{
    (void)flag;
    block->xd[0] = *real_input(block, 0);
}

static ComputationalFunction *choose_integrator(const scicos_block *block, int flag)
{
    if (block->nx == 1 && flag == OutputUpdate)
        return scalar_integral;
    return block->nx == 1 && block->nrpar == 0 && flag == DerivativeState ? scalar_integrand : NULL;
}

static void constant_state(scicos_block *block, int flag)
{
    if (flag == DerivativeState)
        fill_reals(block->xd, block->nx, 0);
}

/* rpar = [A(:); B(:); C(:); D(:)]. */
typedef struct {
    int order, inputs, outputs;
    const double *a, *b, *c, *d;
    const double *u;
} System;

/* With `jumps`, the last input is the new state, and no part of u. */
static inline System system_of(const scicos_block *block, int order, bool jumps)
{
    bool has_input = block->nin > (int)jumps;
    System system = {.order = order,
                     .inputs = has_input ? input_count(block, 0) : 0,
                     .outputs = block->nout > 0 ? output_count(block, 0) : 0,
                     .u = has_input ? real_input(block, 0) : NULL,
                     .a = block->rpar};
    system.b = system.a + order * order;
    system.c = system.b + order * system.inputs;
    system.d = system.c + system.outputs * order;
    return system;
}

static bool has_matrices(const scicos_block *block, double order, bool jumps)
{
    double inputs = block->nin > (int)jumps ? input_count(block, 0) : 0;
    double outputs = block->nout > 0 ? output_count(block, 0) : 0;
    return block->nrpar > 0 && block->nrpar == (order + outputs) * (order + inputs);
}

/* result = on_state * state + on_input * u. A zero does not read the input, which may not be computed yet. */
static inline void combine(const System *system, double *result, int rows, const double *on_state,
                           const double *state, const double *on_input)
{
    for (int row = 0; row < rows; row++) {
        double sum = 0;
        for (int k = 0; k < system->order; k++)
            sum += on_state[row + k * rows] * state[k];
        for (int k = 0; k < system->inputs; k++)
            if (on_input[row + k * rows] != 0)
                sum += on_input[row + k * rows] * system->u[k];
        result[row] = sum;
    }
}

static inline void run_continuous(scicos_block *block, int flag, bool jumps)
{
    System system = system_of(block, block->nx, jumps);
    if (flag == DerivativeState)
        combine(&system, block->xd, system.order, system.a, block->x, system.b);
    else if (wants_outputs(flag) && block->nout > 0)
        combine(&system, real_output(block, 0), system.outputs, system.c, block->x, system.d);
    else if (jumps && is_event_update(block, flag))
        copy_reals(block->x, real_input(block, block->nin - 1), block->nx);
}

static void continuous_system(scicos_block *block, int flag)
{
    run_continuous(block, flag, false);
}

static bool continuous_fits(const scicos_block *block)
{
    return has_matrices(block, block->nx, false);
}

static void jump_system(scicos_block *block, int flag)
{
    run_continuous(block, flag, true);
}

static bool jump_fits(const scicos_block *block)
{
    return has_matrices(block, block->nx, true) && input_count(block, block->nin - 1) == block->nx;
}

enum { LARGEST_DISCRETE_ORDER = 4096 };

static void discrete_system(scicos_block *block, int flag)
{
    System system = system_of(block, block->nz, false);
    if (wants_outputs(flag) && block->nout > 0) {
        combine(&system, real_output(block, 0), system.outputs, system.c, block->z, system.d);
    } else if (is_event_update(block, flag) && system.order > 0) {
        double next[system.order];
        combine(&system, next, system.order, system.a, block->z, system.b);
        copy_reals(block->z, next, system.order);
    }
}

static bool discrete_fits(const scicos_block *block)
{
    return block->nz <= LARGEST_DISCRETE_ORDER && has_matrices(block, block->nz, false);
}

#define INTEGRATOR                                                                                           \
    integrator, .needs = {ELEMENTWISE, .fits = integrator_fits}, .specialise = choose_integrator

const BlockFunction linear_functions[] = {
    {"integr", INTEGRATOR},
    {"integral_func", INTEGRATOR},
    {"cdummy", constant_state, .needs = {0}},
    {"csslti", continuous_system, .needs = {.real = true, .fits = continuous_fits}},
    {"csslti4", continuous_system, .needs = {.real = true, .fits = continuous_fits}},
    {"tcslti", jump_system, .needs = {.inputs = 1, .real = true, .fits = jump_fits}},
    {"tcslti4", jump_system, .needs = {.inputs = 1, .real = true, .fits = jump_fits}},
    {"dsslti", discrete_system, .needs = {.real = true, .fits = discrete_fits}},
    {"dsslti4", discrete_system, .needs = {.real = true, .fits = discrete_fits}},
    {0},
};
