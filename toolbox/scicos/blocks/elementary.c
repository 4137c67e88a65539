/* Smooth functions of each element, and quantisers. */
#include "toolbox/scicos/blocks/signals.h"

static inline void apply(scicos_block *block, double (*function)(double))
{
    for (int i = 0; i < output_count(block, 0); i++)
        real_output(block, 0)[i] = function(real_input(block, 0)[i]);
}

/* Defines a computational function that applies `function` at the flags for which `when` holds. */
#define APPLY(name, function, when)                                                                          \
    static void name(scicos_block *block, int flag)                                                          \
    {                                                                                                        \
        if (when)                                                                                            \
            apply(block, function);                                                                          \
    }

APPLY(sinblk, sin, wants_outputs(flag))
APPLY(cosblk, cos, wants_outputs(flag))
APPLY(tanblk, tan, wants_outputs(flag))
APPLY(absblk, fabs, wants_outputs(flag))
APPLY(sin_blk, sin, flag == OutputUpdate)
APPLY(cos_blk, cos, flag == OutputUpdate)
APPLY(tan_blk, tan, flag == OutputUpdate)
APPLY(asin_blk, asin, flag == OutputUpdate)
APPLY(acos_blk, acos, flag == OutputUpdate)
APPLY(atan_blk, atan, flag == OutputUpdate)
APPLY(sinh_blk, sinh, flag == OutputUpdate)
APPLY(cosh_blk, cosh, flag == OutputUpdate)
APPLY(tanh_blk, tanh, flag == OutputUpdate)
APPLY(asinh_blk, asinh, flag == OutputUpdate)
APPLY(acosh_blk, acosh, flag == OutputUpdate)
APPLY(atanh_blk, atanh, flag == OutputUpdate)

/* rpar(1), if any, stands in for a zero input. */
static void inverse(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++) {
        double u = real_input(block, 0)[i];
        if (u == 0 && block->nrpar > 0 && flag == OutputUpdate)
            u = block->rpar[0];
        if (u != 0)
            real_output(block, 0)[i] = 1 / u;
        else if (flag == OutputUpdate)
            block_fail("division by zero: the input is 0");
    }
}

static void power(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    double exponent = block->rpar[0];
    for (int i = 0; i < output_count(block, 0); i++) {
        double u = real_input(block, 0)[i];
        bool is_undefined = (u < 0 && exponent != floor(exponent)) || (u == 0 && exponent <= 0);
        if (!is_undefined)
            real_output(block, 0)[i] = exponent == 2 ? u * u : pow(u, exponent);
        else if (flag == OutputUpdate)
            block_fail("the input %g has no real power %g", u, exponent);
    }
}

static void logarithm(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++) {
        double u = real_input(block, 0)[i];
        if (u > 0)
            real_output(block, 0)[i] = log(u) / log(block->rpar[0]);
        else if (flag == OutputUpdate)
            block_fail("the input %g has no real logarithm", u);
    }
}

static void exponential(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++)
        real_output(block, 0)[i] = pow(block->rpar[0], real_input(block, 0)[i]);
}

static inline void quantise(scicos_block *block, int flag, double (*rounding)(double))
{
    if (!wants_outputs(flag))
        return;
    double step = block->rpar[0];
    for (int i = 0; i < output_count(block, 0); i++)
        real_output(block, 0)[i] = step * rounding(real_input(block, 0)[i] / step);
}

static void quantise_nearest(scicos_block *block, int flag)
{
    quantise(block, flag, round);
}

static void quantise_towards_zero(scicos_block *block, int flag)
{
    quantise(block, flag, trunc);
}

static void quantise_down(scicos_block *block, int flag)
{
    quantise(block, flag, floor);
}

static void quantise_up(scicos_block *block, int flag)
{
    quantise(block, flag, ceil);
}

static inline void reduce(scicos_block *block, int flag, double (*better)(double, double))
{
    if (!wants_outputs(flag))
        return;
    double best = real_input(block, 0)[0];
    for (int i = 1; i < input_count(block, 0); i++)
        best = better(best, real_input(block, 0)[i]);
    *real_output(block, 0) = best;
}

static void largest(scicos_block *block, int flag)
{
    reduce(block, flag, fmax);
}

static void smallest(scicos_block *block, int flag)
{
    reduce(block, flag, fmin);
}

const BlockFunction elementary_functions[] = {
    {"sinblk", sinblk, .needs = {ELEMENTWISE}},
    {"cosblk", cosblk, .needs = {ELEMENTWISE}},
    {"tanblk", tanblk, .needs = {ELEMENTWISE}},
    {"absblk", absblk, .needs = {ELEMENTWISE}},
    {"sin_blk", sin_blk, .needs = {ELEMENTWISE}},
    {"cos_blk", cos_blk, .needs = {ELEMENTWISE}},
    {"tan_blk", tan_blk, .needs = {ELEMENTWISE}},
    {"asin_blk", asin_blk, .needs = {ELEMENTWISE}},
    {"acos_blk", acos_blk, .needs = {ELEMENTWISE}},
    {"atan_blk", atan_blk, .needs = {ELEMENTWISE}},
    {"sinh_blk", sinh_blk, .needs = {ELEMENTWISE}},
    {"cosh_blk", cosh_blk, .needs = {ELEMENTWISE}},
    {"tanh_blk", tanh_blk, .needs = {ELEMENTWISE}},
    {"asinh_blk", asinh_blk, .needs = {ELEMENTWISE}},
    {"acosh_blk", acosh_blk, .needs = {ELEMENTWISE}},
    {"atanh_blk", atanh_blk, .needs = {ELEMENTWISE}},
    {"invblk", inverse, .needs = {ELEMENTWISE}},
    {"invblk4", inverse, .needs = {ELEMENTWISE}},
    {"powblk", power, .needs = {ELEMENTWISE, .rpar = 1}},
    {"logblk", logarithm, .needs = {ELEMENTWISE, .rpar = 1}},
    {"expblk", exponential, .needs = {ELEMENTWISE, .rpar = 1}},
    {"expblk_m", exponential, .needs = {ELEMENTWISE, .rpar = 1}},
    {"qzrnd", quantise_nearest, .needs = {ELEMENTWISE, .rpar = 1}},
    {"qztrn", quantise_towards_zero, .needs = {ELEMENTWISE, .rpar = 1}},
    {"qzflr", quantise_down, .needs = {ELEMENTWISE, .rpar = 1}},
    {"qzcel", quantise_up, .needs = {ELEMENTWISE, .rpar = 1}},
    {"maxblk", largest, .needs = {REAL_FILTER}},
    {"minblk", smallest, .needs = {REAL_FILTER}},
    {0},
};
