/* The clock that the compiler puts in the place of the SampleCLK blocks. */
#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/diagram/rates.h"

#include <string.h>

static int next_output(const scicos_block *block, const double *ticks, double *date)
{
    return output_for_rates(block->ipar, block->nipar, due_rates(block->rpar, ticks, block->nz, date));
}

static void count_tick(const scicos_block *block, double *ticks)
{
    double date;
    int set = block->ipar[next_output(block, ticks, &date)];
    for (int rate = 0; rate < block->nz; rate++)
        ticks[rate] += set >> rate & 1;
}

static void schedule_tick(scicos_block *block)
{
    double ticks[MOST_RATES], date;
    memcpy(ticks, block->z, block->nz * sizeof *ticks);
    count_tick(block, ticks);
    int output = next_output(block, ticks, &date);
    block->evout[output] = fmax(date - get_scicos_time(), 0);
}

static void sample_clock(scicos_block *block, int flag)
{
    if (flag == OutputEventTiming)
        schedule_tick(block);
    else if (flag == StateUpdate)
        count_tick(block, block->z);
}

static bool sample_clock_fits(const scicos_block *block)
{
    return block->nz <= MOST_RATES && block->nrpar == 1 + RATE_SIZE * block->nz &&
           block->nipar == block->nevout;
}

const BlockFunction sample_clock_functions[] = {
    {SAMPLE_CLOCK_FUNCTION, sample_clock, .needs = {.ipar = 1, .fits = sample_clock_fits}},
    {0},
};
