/* Blocks that make, delay and react to events. */
#include "toolbox/scicos/blocks/signals.h"

static void event_delay(scicos_block *block, int flag)
{
    if (flag == OutputEventTiming)
        block->evout[0] = block->rpar[0];
}

/* rpar = [delay; first date]. z counts the input events, so that rounding errors do not add up. */
static void counted_event_delay(scicos_block *block, int flag)
{
    double delay = block->rpar[0], first = block->rpar[1];
    if (flag == OutputEventTiming)
        block->evout[0] = first < 0 ? delay : first + (block->z[0] + 1) * delay - get_scicos_time();
    else if (flag == StateUpdate)
        block->z[0]++;
}

static void variable_event_delay(scicos_block *block, int flag)
{
    if (flag == OutputEventTiming)
        block->evout[0] = *real_input(block, 0);
}

/* rpar(1) is the delay and ipar(1) the ratio. z counts the events modulo the ratio. */
static void event_divider(scicos_block *block, int flag)
{
    bool is_last = block->z[0] + 1 >= block->ipar[0];
    if (flag == OutputEventTiming)
        block->evout[is_last ? 1 : 0] = block->rpar[0];
    else if (is_event_update(block, flag))
        block->z[0] = is_last ? 0 : block->z[0] + 1;
}

/* Dates that differ by less than this share of a period are the same tick. */
static const double SAME_TICK = 1e-9;

static double next_tick(double last, double period, double offset)
{
    return offset + period * fmax(floor((last - offset) / period + SAME_TICK) + 1, 0);
}

/* rpar = [periods; offsets]. The number of an output has a bit for each clock that ticks. z is the date of
 * the last tick that was programmed. */
static void several_clocks(scicos_block *block, int flag)
{
    if (flag != OutputEventTiming)
        return;
    int clocks = block->nrpar / 2, ticking = 0;
    const double *periods = block->rpar, *offsets = periods + clocks;
    double last = block->z[0], soonest = INFINITY;
    for (int k = 0; k < clocks; k++)
        soonest = fmin(soonest, next_tick(last, periods[k], offsets[k]));
    for (int k = 0; k < clocks; k++)
        if (next_tick(last, periods[k], offsets[k]) - soonest <= SAME_TICK * periods[k])
            ticking |= 1 << k;
    if (ticking > 0)
        block->evout[ticking - 1] = soonest - get_scicos_time();
    block->z[0] = soonest;
}

static bool several_clocks_fit(const scicos_block *block)
{
    return block->nrpar / 2 < 31 && block->nevout == (1 << block->nrpar / 2) - 1;
}

static void both_events(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        *real_output(block, 0) = block->nevprt == 3 ? 1 : -1;
}

static void halt(scicos_block *block, int flag)
{
    if (is_event_update(block, flag)) {
        block->z[0] = block->ipar[0];
        block_halt();
    }
}

static void end_simulation(scicos_block *block, int flag)
{
    if (flag == OutputEventTiming && block->nevprt > 0)
        end_scicos_sim();
}

/* For a block that only ends a link or holds a date; and for a diagram's own input or output, whose link is
 * written or read from outside. */
static void do_nothing(scicos_block *block, int flag)
{
    (void)block;
    (void)flag;
}

/* ipar(1) is 1 for rising edges, -1 for falling ones and 0 for both. z is the last input. The model asks for
 * a surface, which only a block that is always active keeps. */
static void edge_detector(scicos_block *block, int flag)
{
    double u = *real_input(block, 0);
    if (flag == Initialization && block->ng > 0) {
        block_fail("the input must be sampled; for a continuous one use ZCROSS_f, NEGTOPOS_f or POSTONEG_f");
    } else if (flag == OutputUpdate) {
        int change = side_of_zero(u) - side_of_zero(block->z[0]);
        *real_output(block, 0) = block->ipar[0] == 0 ? change != 0 : change * (double)block->ipar[0] > 0;
    } else if (flag == StateUpdate || flag == ReInitialization) {
        block->z[0] = u;
    }
}

/* rpar has a column of delays for each case: the high bits of its number are the inputs that have crossed,
 * and the low bits those that were positive before. */
static void zero_crossing(scicos_block *block, int flag)
{
    const double *u = real_input(block, 0);
    if (flag == ZeroCrossing) {
        copy_reals(block->g, u, block->ng);
    } else if (flag == OutputEventTiming && block->nevprt < 0) {
        int crossed = 0, positive = 0;
        for (int i = 0; i < block->ng; i++) {
            crossed |= (block->jroot[i] != 0) << i;
            positive |= (block->jroot[i] != 0 ? block->jroot[i] < 0 : u[i] > 0) << i;
        }
        copy_reals(block->evout, block->rpar + (crossed << block->ng | positive) * block->nevout,
                   block->nevout);
    }
}

static bool zero_crossing_fits(const scicos_block *block)
{
    return block->ng <= input_count(block, 0) && block->nrpar >= block->nevout * pow(4, block->ng);
}

const BlockFunction event_functions[] = {
    {"evtdly", event_delay, .needs = {.event_outputs = 1, .rpar = 1}},
    {"evtdly4", counted_event_delay, .needs = {.event_outputs = 1, .rpar = 2, .z = 1}},
    {"evtvardly", variable_event_delay, .needs = {.inputs = 1, .event_outputs = 1, .real = true}},
    {"mfclck", event_divider, .needs = {.event_outputs = 2, .rpar = 1, .ipar = 1, .z = 1}},
    {"m_frequ", several_clocks, .needs = {.rpar = 2, .z = 1, .fits = several_clocks_fit}},
    {"andlog", both_events, .needs = {REAL_SOURCE}},
    {"hltblk", halt, .needs = {.ipar = 1, .z = 1}},
    {"scicosexit", end_simulation, .needs = {.event_outputs = 1}},
    {"trash", do_nothing, .needs = {0}},
    {"open_port", do_nothing, .needs = {0}},
    {"edgetrig", edge_detector, .needs = {REAL_FILTER, .ipar = 1, .z = 1}},
    {"zcross", zero_crossing,
     .needs = {.inputs = 1, .event_outputs = 1, .real = true, .fits = zero_crossing_fits}},
    {0},
};
