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
    if (past[0] < now)
        for (int i = 0; i < width; i++)
            real_output(block, 0)[i] = (u[i] - past[i + 1]) / (now - past[0]);
}

static int count_pair(const scicos_block *block)
{
    (void)block;
    return 2;
}

static double *sample_of_pair(const scicos_block *block, int index)
{
    return (double *)*block->work + index * (output_count(block, 0) + 1);
}

static bool resize_pair(scicos_block *block, int count)
{
    return count == count_pair(block);
}

/* A ring of samples in order of date; two at one date make a jump. It is one array of reals, which starts
 * with these, so that generated code can hold it. */
enum { RING_FIRST, RING_COUNT, RING_CAPACITY, RING_SAMPLES };

enum { SMALLEST_RING = 16, LARGEST_FIXED_RING = 1000000 };

static double *sample_at(const scicos_block *block, int index)
{
    double *ring = *block->work;
    int slot = (int)ring[RING_FIRST] + index, capacity = (int)ring[RING_CAPACITY];
    return ring + RING_SAMPLES +
           (size_t)(slot < capacity ? slot : slot - capacity) * (output_count(block, 0) + 1);
}

static double *ring_new(const scicos_block *block, int capacity)
{
    double *ring =
        block_allocate(RING_SAMPLES + capacity * ((size_t)output_count(block, 0) + 1), sizeof(double));
    if (ring)
        ring[RING_CAPACITY] = capacity;
    return ring;
}

/* The rings that are left behind add up to less than the new one. */
static void enlarge_ring(scicos_block *block)
{
    const double *ring = *block->work;
    int count = (int)ring[RING_COUNT], stride = output_count(block, 0) + 1;
    double *larger = count < INT32_MAX / 4 ? ring_new(block, 2 * count) : NULL;
    if (!larger) {
        block_fail("there is not enough memory for the history of the delay");
        return;
    }
    for (int i = 0; i < count; i++)
        copy_reals(larger + RING_SAMPLES + (size_t)i * stride, sample_at(block, i), stride);
    larger[RING_COUNT] = count;
    *block->work = larger;
}

/* Whether a sample is closer than `spacing`, on average, to each of the two before it. */
static bool is_crowded(const scicos_block *block, int index, double spacing)
{
    double date = *sample_at(block, index);
    return date - *sample_at(block, index - 1) < spacing && date - *sample_at(block, index - 2) < 2 * spacing;
}

/* Gives the place for a new sample. A ring that cannot grow must span the longest delay with the samples that
 * it has room for, so the last one is replaced until it is far enough from the one before. */
static double *next_sample(scicos_block *block, double now)
{
    double *ring = *block->work, span = block->rpar[0];
    int count = (int)ring[RING_COUNT], capacity = (int)ring[RING_CAPACITY];
    if (block_can_allocate_again()) {
        if (count == capacity && *sample_at(block, 2) >= now - 2 * span)
            enlarge_ring(block);
        ring = *block->work;
    } else if (count > 2 && is_crowded(block, count - 1, span / (capacity - 4))) {
        ring[RING_COUNT]--;
    }
    if (ring[RING_COUNT] < ring[RING_CAPACITY])
        ring[RING_COUNT]++;
    else
        ring[RING_FIRST] = ring[RING_FIRST] + 1 < ring[RING_CAPACITY] ? ring[RING_FIRST] + 1 : 0;
    return sample_at(block, (int)ring[RING_COUNT] - 1);
}

static int sample_count(const scicos_block *block)
{
    const double *ring = *block->work;
    return (int)ring[RING_COUNT];
}

static bool resize_ring(scicos_block *block, int count)
{
    double *ring = *block->work;
    if (count < 1 || count >= INT32_MAX / 4)
        return false;
    if (count > ring[RING_CAPACITY] && !(ring = ring_new(block, 2 * count)))
        return false;
    ring[RING_COUNT] = count;
    *block->work = ring;
    return true;
}

/* The last sample that is not later than `date`, or else the first. */
static int find_sample(const scicos_block *block, double date)
{
    int low = 0, high = sample_count(block);
    while (high - low > 1) {
        int middle = low + (high - low) / 2;
        if (*sample_at(block, middle) <= date)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/* Past the last sample, the value goes towards the present input. */
static void look_back(scicos_block *block, double date)
{
    int index = find_sample(block, date);
    bool is_last = index + 1 == sample_count(block);
    const double *before = sample_at(block, index), *after = sample_at(block, is_last ? index : index + 1);
    double next_date = is_last ? get_scicos_time() : after[0];
    double share = next_date > before[0] ? clamped((date - before[0]) / (next_date - before[0]), 0, 1) : 1;
    for (int i = 0; i < output_count(block, 0); i++) {
        double next = is_last ? real_input(block, 0)[i] : after[i + 1];
        real_output(block, 0)[i] = before[i + 1] + share * (next - before[i + 1]);
    }
}

/* rpar = [longest delay; initial input]. ipar(1) is the size of a ring that cannot grow. */
static void keep_history(scicos_block *block, int flag)
{
    double now = get_scicos_time();
    if (flag == Initialization) {
        bool has_fixed_size = !block_can_allocate_again() && block->nipar > 0;
        int capacity = (int)clamped(has_fixed_size ? block->ipar[0] : 0, SMALLEST_RING, LARGEST_FIXED_RING);
        double *ring = *block->work = ring_new(block, capacity);
        if (!ring)
            return;
        ring[RING_COUNT] = 1;
        ring[RING_SAMPLES] = now - block->rpar[0];
        fill_reals(ring + RING_SAMPLES + 1, output_count(block, 0), block->rpar[1]);
    } else if (flag == StateUpdate) {
        double *sample = next_sample(block, now);
        sample[0] = now;
        copy_reals(sample + 1, real_input(block, 0), output_count(block, 0));
    }
}

/* The initial input lasts up to the start, and so takes a second sample. */
static void transport_delay(scicos_block *block, int flag)
{
    keep_history(block, flag);
    if (flag == Initialization && *block->work) {
        double *sample = next_sample(block, get_scicos_time());
        sample[0] = get_scicos_time();
        fill_reals(sample + 1, output_count(block, 0), block->rpar[1]);
    }
    if (flag != OutputUpdate)
        return;
    if (sample_count(block) <= 2)
        fill_reals(real_output(block, 0), output_count(block, 0), block->rpar[1]);
    else
        look_back(block, get_scicos_time() - block->rpar[0]);
}

static void variable_delay(scicos_block *block, int flag)
{
    keep_history(block, flag);
    if (flag == OutputUpdate)
        look_back(block, get_scicos_time() - clamped(*real_input(block, 1), 0, block->rpar[0]));
}

static bool variable_delay_fits(const scicos_block *block)
{
    return input_count(block, 0) == output_count(block, 0);
}

static const InputHistory pair_history = {count_pair, sample_of_pair, resize_pair};
static const InputHistory ring_history = {sample_count, sample_at, resize_ring};

const BlockFunction history_functions[] = {
    {"deriv", derivative, .needs = {ELEMENTWISE}, .history = &pair_history},
    {"time_delay", transport_delay, .needs = {ELEMENTWISE, .rpar = 2}, .history = &ring_history},
    {"variable_delay", variable_delay,
     .needs = {.inputs = 2, REAL_SOURCE, .rpar = 2, .fits = variable_delay_fits}, .history = &ring_history},
    {0},
};
