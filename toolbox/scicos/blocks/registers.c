/* Blocks that remember samples from one event to the next. */
#include "toolbox/scicos/blocks/signals.h"

/* The state is in z for a real block, else in oz(1). */
static inline Signal memory_of(const scicos_block *block)
{
    return block->noz > 0 ? object_state(block, 0) : (Signal){block->z, block->nz, 1, SCSREAL_N};
}

static void unit_delay(scicos_block *block, int flag)
{
    Signal memory = memory_of(block);
    if (wants_outputs(flag))
        signal_copy(output(block, 0), memory);
    else if (flag == StateUpdate)
        signal_copy(memory, input(block, 0));
}

static bool unit_delay_fits(const scicos_block *block)
{
    Signal memory = memory_of(block);
    return memory.type != SCSUNKNOW_N && signals_are_alike(memory, input(block, 0)) &&
           signal_count(memory) == input_count(block, 0);
}

static void recall_scalar(scicos_block *block, int flag)
{
    (void)flag;
    *real_output(block, 0) = block->z[0];
}

static void remember_scalar(scicos_block *block, int flag)
{
    (void)flag;
    block->z[0] = *real_input(block, 0);
}

static ComputationalFunction *choose_unit_delay(const scicos_block *block, int flag)
{
    if (block->noz > 0 || block->nz != 1)
        return NULL;
    if (flag == OutputUpdate)
        return recall_scalar;
    return flag == StateUpdate ? remember_scalar : NULL;
}

static void shift_register(scicos_block *block, int flag)
{
    Signal memory = memory_of(block);
    int last = signal_count(memory) - 1;
    if (wants_outputs(flag)) {
        signal_move(output(block, 0), 0, memory, 0, 1);
    } else if (is_event_update(block, flag)) {
        signal_move(memory, 0, memory, 1, last);
        signal_move(memory, last, input(block, 0), 0, 1);
    }
}

static bool shift_register_fits(const scicos_block *block)
{
    Signal memory = memory_of(block);
    return memory.type != SCSUNKNOW_N && signals_are_alike(memory, input(block, 0)) &&
           signal_count(memory) > 0;
}

static void sample(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        pass_input(block, 0, 0);
}

static void sample_scalar(scicos_block *block, int flag)
{
    (void)flag;
    *real_output(block, 0) = *real_input(block, 0);
}

static ComputationalFunction *choose_sample(const scicos_block *block, int flag)
{
    Signal y = output(block, 0);
    return flag == OutputUpdate && y.type == SCSREAL_N && signal_count(y) == 1 ? sample_scalar : NULL;
}

/* The first output is rpar. The output changes with the states, after the event's other outputs. */
static void memory(scicos_block *block, int flag)
{
    if (flag == ReInitialization)
        copy_reals(real_output(block, 0), block->rpar, block->nrpar);
    else if (is_event_update(block, flag))
        pass_input(block, 0, 0);
}

static bool memory_fits(const scicos_block *block)
{
    return block->nrpar == output_count(block, 0);
}

/* The value that `samples`, oldest first and one period apart, had `delay` ago. The newest is `age` old. */
static double delayed_sample(const double *samples, int count, double period, double age, double u,
                             double delay)
{
    if (delay < age)
        return u + (samples[count - 1] - u) * delay / age;
    double back = fmin((delay - age) / period, count - 2);
    int whole = clamped_index(back, count - 1);
    const double *after = samples + count - 1 - whole;
    return after[0] + (after[-1] - after[0]) * (back - whole);
}

/* z holds a register for each element, then the date of the last event. rpar(1) is the period. */
static void sampled_variable_delay(scicos_block *block, int flag)
{
    int width = output_count(block, 0), places = (block->nz - 1) / width;
    double period = block->rpar[0], delay = fmax(*real_input(block, 1), 0);
    double *last_date = &block->z[block->nz - 1];
    if (flag == OutputUpdate) {
        for (int i = 0; i < width; i++)
            real_output(block, 0)[i] =
                delayed_sample(block->z + i * places, places, period, get_scicos_time() - *last_date,
                               real_input(block, 0)[i], delay);
    } else if (flag == OutputEventTiming) {
        block->evout[0] = period;
        if (delay < period || floor(delay / period) > places - 3)
            block->evout[1] = 0;
    } else if (is_event_update(block, flag)) {
        for (int i = 0; i < width; i++)
            push_sample(block->z + i * places, places, real_input(block, 0)[i]);
        *last_date = get_scicos_time();
    }
}

static bool sampled_variable_delay_fits(const scicos_block *block)
{
    int width = output_count(block, 0);
    return input_count(block, 0) == width && (block->nz - 1) / width >= 2;
}

#define UNIT_DELAY                                                                                           \
    unit_delay, .needs = {PASS_THROUGH, .fits = unit_delay_fits}, .specialise = choose_unit_delay
#define SHIFT_REGISTER shift_register, .needs = {ANY_FILTER, .fits = shift_register_fits}
#define SAMPLE sample, .needs = {PASS_THROUGH}, .specialise = choose_sample

const BlockFunction register_functions[] = {
    {"dollar", UNIT_DELAY},
    {"dollar4", UNIT_DELAY},
    {"dollar4_m", UNIT_DELAY},
    {"delay", SHIFT_REGISTER},
    {"delay4", SHIFT_REGISTER},
    {"delay4_m", SHIFT_REGISTER},
    {"samphold", SAMPLE},
    {"samphold4", SAMPLE},
    {"samphold4_m", SAMPLE},
    {"memo", memory, .needs = {ELEMENTWISE, .z = 1, .fits = memory_fits}},
    {"delayv", sampled_variable_delay,
     .needs = {.inputs = 2, REAL_SOURCE, .event_outputs = 2, .rpar = 1, .fits = sampled_variable_delay_fits}},
    {0},
};
