/* Gains, sums and products. */
#include "toolbox/scicos/blocks/numbers.h"

static bool has_scalar_output(const scicos_block *block, int flag)
{
    return flag == OutputUpdate && output_count(block, 0) == 1 && output(block, 0).type == SCSREAL_N;
}

/* rpar is a scalar, or a matrix with as many rows as the output. */
static void gain(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    Signal u = input(block, 0), y = output(block, 0);
    if (block->nrpar > 1) {
        multiply_reals(y.data, block->rpar, u.data, y.rows, u.rows, u.columns);
        return;
    }
    for (int i = 0; i < signal_count(y); i++)
        real_output(block, 0)[i] = block->rpar[0] * real_input(block, 0)[i];
}

static bool gain_fits(const scicos_block *block)
{
    Signal u = input(block, 0), y = output(block, 0);
    if (block->nrpar == 1)
        return signal_count(u) == signal_count(y);
    return block->nrpar == (double)y.rows * u.rows && y.columns == u.columns;
}

static void scalar_gain(scicos_block *block, int flag)
{
    (void)flag;
    *real_output(block, 0) = block->rpar[0] * *real_input(block, 0);
}

static ComputationalFunction *choose_gain(const scicos_block *block, int flag)
{
    return has_scalar_output(block, flag) && block->nrpar == 1 ? scalar_gain : NULL;
}

/* opar(1) is the gain, and ipar(1) the rule for overflows. */
static void typed_gain(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    Signal factor = object_parameter(block, 0);
    int overflow = overflow_rule(block->ipar[0], flag);
    if (signal_count(factor) == 1)
        multiply_elements(output(block, 0), input(block, 0), factor, overflow);
    else
        multiply_signals(output(block, 0), factor, input(block, 0), overflow);
}

static bool typed_gain_fits(const scicos_block *block)
{
    Signal factor = object_parameter(block, 0), u = input(block, 0), y = output(block, 0);
    if (factor.type == SCSUNKNOW_N || !signals_are_alike(factor, u))
        return false;
    return signal_count(factor) == 1 ? signal_count(u) == signal_count(y) : is_product_of(y, factor, u);
}

/* rpar holds a weight for each input. */
static void weighted_sum(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++) {
        double sum = 0;
        for (int port = 0; port < block->nin; port++)
            sum += block->rpar[port] * real_input(block, port)[i];
        real_output(block, 0)[i] = sum;
    }
}

static bool weighted_sum_fits(const scicos_block *block)
{
    return block->nrpar >= block->nin;
}

static void weighted_scalar_pair(scicos_block *block, int flag)
{
    (void)flag;
    *real_output(block, 0) = block->rpar[0] * *real_input(block, 0) + block->rpar[1] * *real_input(block, 1);
}

static ComputationalFunction *choose_weighted_sum(const scicos_block *block, int flag)
{
    return has_scalar_output(block, flag) && block->nin == 2 ? weighted_scalar_pair : NULL;
}

static void plain_sum(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++) {
        double sum = 0;
        for (int port = 0; port < block->nin; port++)
            sum += real_input(block, port)[i];
        real_output(block, 0)[i] = sum;
    }
}

static void real_summation(scicos_block *block, int flag)
{
    (void)flag;
    for (int i = 0; i < output_count(block, 0); i++) {
        double sum = 0;
        for (int port = 0; port < block->nin; port++)
            sum += block->ipar[port] * real_input(block, port)[i];
        real_output(block, 0)[i] = sum;
    }
}

/* ipar holds a sign for each input, and rpar the rule for overflows. A lone input is summed up. */
static void summation(scicos_block *block, int flag)
{
    Signal y = output(block, 0);
    if (flag != OutputUpdate && !(flag == ReInitialization && signal_is_integer(y)))
        return;
    int overflow = overflow_rule(block->nrpar > 0 ? block->rpar[0] : OVERFLOW_WRAPS, flag);
    if (block->nin == 1) {
        Number sum = {0, 0, 0};
        for (int i = 0; i < input_count(block, 0); i++)
            sum = number_sum(sum, number_at(input(block, 0), i));
        store_number(y, 0, sum, overflow);
        return;
    }
    for (int i = 0; i < signal_count(y); i++) {
        Number sum = {0, 0, 0};
        for (int port = 0; port < block->nin; port++) {
            Number term = number_at(input(block, port), i);
            sum = number_sum(sum, block->ipar[port] > 0 ? term : number_negated(term));
        }
        store_number(y, i, sum, overflow);
    }
}

/* One input of any size, or several that have a sign each and the output's size. */
static bool signed_inputs_fit(const scicos_block *block)
{
    if (block->nin == 1)
        return true;
    for (int port = 0; port < block->nin; port++)
        if (port >= block->nipar || input_count(block, port) != output_count(block, 0))
            return false;
    return true;
}

static void signed_scalar_pair(scicos_block *block, int flag)
{
    (void)flag;
    *real_output(block, 0) = block->ipar[0] * *real_input(block, 0) + block->ipar[1] * *real_input(block, 1);
}

static ComputationalFunction *choose_summation(const scicos_block *block, int flag)
{
    if (flag != OutputUpdate || block->nin == 1 || output(block, 0).type != SCSREAL_N)
        return NULL;
    return has_scalar_output(block, flag) && block->nin == 2 ? signed_scalar_pair : real_summation;
}

/* ipar holds a sign for each input. rpar(1) stands in for a zero divisor, unless it is zero too. */
static void product(scicos_block *block, int flag)
{
    if (flag != OutputUpdate)
        return;
    double *y = real_output(block, 0);
    if (block->nin == 1) {
        y[0] = 1;
        for (int i = 0; i < input_count(block, 0); i++)
            y[0] *= real_input(block, 0)[i];
        return;
    }
    for (int i = 0; i < output_count(block, 0); i++) {
        double result = 1;
        for (int port = 0; port < block->nin; port++) {
            double factor = real_input(block, port)[i];
            if (block->ipar[port] > 0) {
                result *= factor;
            } else if (factor != 0) {
                result /= factor;
            } else if (block->nrpar > 0 && block->rpar[0] != 0) {
                result /= block->rpar[0];
            } else {
                block_fail("division by zero: input %d is 0", port + 1);
                return;
            }
        }
        y[i] = result;
    }
}

static void plain_product(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++) {
        double result = 1;
        for (int port = 0; port < block->nin; port++)
            result *= real_input(block, port)[i];
        real_output(block, 0)[i] = result;
    }
}

#define REAL_TERMS REAL_SOURCE, .same_size = true

const BlockFunction arithmetic_functions[] = {
    {"gain", gain, .needs = {REAL_FILTER, .rpar = 1, .fits = gain_fits}, .specialise = choose_gain},
    {"gainblk", gain, .needs = {REAL_FILTER, .rpar = 1, .fits = gain_fits}, .specialise = choose_gain},
    {"gainblk_m", typed_gain, .needs = {ANY_FILTER, .ipar = 1, .opar = 1, .fits = typed_gain_fits}},
    {"sum", weighted_sum, .needs = {REAL_TERMS, .fits = weighted_sum_fits},
     .specialise = choose_weighted_sum},
    {"plusblk", plain_sum, .needs = {REAL_TERMS}},
    {"summation", summation, .needs = {ANY_FILTER, .fits = signed_inputs_fit},
     .specialise = choose_summation},
    {"product", product, .needs = {REAL_FILTER, .fits = signed_inputs_fit}},
    {"prod", plain_product, .needs = {REAL_TERMS}},
    {0},
};
