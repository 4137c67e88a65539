/* Blocks that look back in continuous time: the derivative and the transport delays.
 *
 * They record their input at StateUpdate, which comes at the instants that the solver has accepted. A sample
 * is its date, then the elements of the input. */
#include "toolbox/scicos/blocks/signals.h"

/* The last two samples, the older first. Both start as zeros at the first instant. */
static void derivative(scicos_block *block, int flag)
{
    int width = output_count(block, 0);
    if (flag == Initialization) {
        double *samples = *block->work = block_allocate(2 * ((size_t)width + 1), sizeof(double));
        if (samples)
            samples[0] = samples[width + 1] = get_scicos_time();
    }
    if (flag != OutputUpdate && flag != StateUpdate)
        return;
    double *older = *block->work, *newer = older + width + 1;
    const double *u = real_input(block, 0);
    double now = get_scicos_time();
    if (flag == StateUpdate) {
        if (newer[0] < now)
            copy_reals(older, newer, width + 1);
        newer[0] = now;
        copy_reals(newer + 1, u, width);
        return;
    }
    /* Two events that only rounding sets apart are one instant: a slope between them would be noise. */
    const double *past = now - newer[0] > 1e-12 * fabs(now) ? newer : older;
    for (int i = 0; past[0] < now && i < width; i++)
        real_output(block, 0)[i] = (u[i] - past[i + 1]) / (now - past[0]);
}

/* The samples from `first` to before `end`, in order of date. Two at one date make a jump. */
typedef struct {
    double *samples;
    size_t stride, first, end, capacity;
} History;

static const double *sample_at(const History *history, size_t index)
{
    return history->samples + index * history->stride;
}

static bool make_room(History *history)
{
    size_t count = history->end - history->first, size = history->stride * sizeof(double);
    if (count > 0)
        memmove(history->samples, sample_at(history, history->first), count * size);
    history->first = 0;
    history->end = count;
    if (2 * count < history->capacity)
        return true;
    size_t capacity = 2 * history->capacity + 64;
    double *samples = realloc(history->samples, capacity * size);
    if (!samples) {
        block_fail("there is not enough memory for the history of the delay");
        return false;
    }
    history->samples = samples;
    history->capacity = capacity;
    return true;
}

/* Gives the place for the elements of a new sample, or NULL. Forgets what is older than `span`. */
static double *add_sample(History *history, double date, double span)
{
    while (history->first + 2 < history->end && *sample_at(history, history->first + 2) < date - 2 * span)
        history->first++;
    if (history->end == history->capacity && !make_room(history))
        return NULL;
    double *sample = history->samples + history->end++ * history->stride;
    sample[0] = date;
    return sample + 1;
}

/* The last sample that is not later than `date`, or else the first. */
static size_t find_sample(const History *history, double date)
{
    size_t low = history->first, high = history->end;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (*sample_at(history, middle) <= date)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/* Past the last sample, the value goes towards the present input. */
static void look_back(scicos_block *block, const History *history, double date)
{
    size_t index = find_sample(history, date);
    const double *before = sample_at(history, index);
    bool is_last = index + 1 == history->end;
    double next_date = is_last ? get_scicos_time() : *sample_at(history, index + 1);
    const double *next = is_last ? real_input(block, 0) : sample_at(history, index + 1) + 1;
    double share = next_date > before[0] ? clamped((date - before[0]) / (next_date - before[0]), 0, 1) : 1;
    for (int i = 0; i < output_count(block, 0); i++)
        real_output(block, 0)[i] = before[i + 1] + share * (next[i] - before[i + 1]);
}

static void fill(double *values, int count, double value)
{
    for (int i = 0; values && i < count; i++)
        values[i] = value;
}

/* rpar = [longest delay; initial input]. Gives the history when the outputs are wanted, else NULL. */
static const History *keep_history(scicos_block *block, int flag)
{
    History *history = *block->work;
    int width = output_count(block, 0);
    if (flag == Initialization) {
        history = *block->work = block_allocate(1, sizeof *history);
        if (!history)
            return NULL;
        history->stride = (size_t)width + 1;
        fill(add_sample(history, get_scicos_time() - block->rpar[0], 0), width, block->rpar[1]);
    } else if (flag == StateUpdate) {
        double *values = add_sample(history, get_scicos_time(), block->rpar[0]);
        if (values)
            copy_reals(values, real_input(block, 0), width);
    } else if (flag == Ending && history) {
        free(history->samples);
        history->samples = NULL;
    }
    return flag == OutputUpdate ? history : NULL;
}

static void transport_delay(scicos_block *block, int flag)
{
    const History *history = keep_history(block, flag);
    if (!history)
        return;
    double date = get_scicos_time() - block->rpar[0];
    if (date < 0 || history->end < 2)
        fill(real_output(block, 0), output_count(block, 0), block->rpar[1]);
    else
        look_back(block, history, date);
}

static void variable_delay(scicos_block *block, int flag)
{
    const History *history = keep_history(block, flag);
    if (history)
        look_back(block, history, get_scicos_time() - clamped(*real_input(block, 1), 0, block->rpar[0]));
}

static bool variable_delay_fits(const scicos_block *block)
{
    return input_count(block, 0) == output_count(block, 0);
}

const BlockFunction history_functions[] = {
    {"deriv", derivative, .needs = {ELEMENTWISE}},
    {"time_delay", transport_delay, .needs = {ELEMENTWISE, .rpar = 2}},
    {"variable_delay", variable_delay,
     .needs = {.inputs = 2, REAL_SOURCE, .rpar = 2, .fits = variable_delay_fits}},
    {0},
};
