/* Constants, waves, counters and noise. */
#include "toolbox/scicos/blocks/numbers.h"

#include "routines/random.h"

static void constant(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        copy_reals(real_output(block, 0), block->rpar, output_count(block, 0));
}

static bool constant_fits(const scicos_block *block)
{
    return block->nrpar >= output_count(block, 0);
}

/* opar(1), converted if the link has another type. */
static void typed_constant(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    Signal value = object_parameter(block, 0), y = output(block, 0);
    if (value.type == y.type) {
        memcpy(y.data, value.data, signal_bytes(y));
        return;
    }
    for (int i = 0; i < signal_count(y); i++)
        put_number(y, i, real_number(signal_real(value, i)));
}

static bool typed_constant_fits(const scicos_block *block)
{
    Signal value = object_parameter(block, 0);
    return value.type != SCSUNKNOW_N && signal_count(value) == output_count(block, 0);
}

static void current_time(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        *real_output(block, 0) = get_scicos_time();
}

/* rpar = [amplitude; frequency; phase]. */
static void sine_wave(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        *real_output(block, 0) = block->rpar[0] * sin(block->rpar[1] * get_scicos_time() + block->rpar[2]);
}

static void square_wave(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        *real_output(block, 0) = block->z[0];
    else if (is_event_update(block, flag))
        block->z[0] = -block->z[0];
}

/* z is the date of the last event. */
static void sawtooth(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        *real_output(block, 0) = block->nevprt > 0 ? 0 : get_scicos_time() - block->z[0];
    else if (is_event_update(block, flag))
        block->z[0] = get_scicos_time();
}

/* rpar = [slope; start time; initial value]. */
static void ramp(scicos_block *block, int flag)
{
    double elapsed = get_scicos_time() - block->rpar[1];
    if (wants_outputs(flag)) {
        bool has_started = held_side(block, 0, elapsed) == ABOVE_ZERO;
        *real_output(block, 0) = block->rpar[2] + (has_started ? block->rpar[0] * elapsed : 0);
    } else if (flag == ZeroCrossing) {
        watch_side(block, 0, elapsed);
    }
}

/* rpar = [initial value; final value]. */
static void step(scicos_block *block, int flag)
{
    int width = output_count(block, 0);
    if (flag == Initialization)
        copy_reals(real_output(block, 0), block->rpar, width);
    else if (flag == OutputUpdate && block->nevprt > 0)
        copy_reals(real_output(block, 0), block->rpar + width, width);
}

static bool step_fits(const scicos_block *block)
{
    return block->nrpar / 2 >= output_count(block, 0);
}

/* ipar = [1 for up or 2 for down; maximum; minimum]. z is the number of steps from the start. */
static void counter(scicos_block *block, int flag)
{
    double highest = block->ipar[1], lowest = block->ipar[2];
    if (flag == OutputUpdate)
        *real_output(block, 0) = block->ipar[0] == 1 ? lowest + block->z[0] : highest - block->z[0];
    else if (is_event_update(block, flag))
        block->z[0] = block->z[0] < highest - lowest ? block->z[0] + 1 : 0;
}

static void modulo_counter(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        *real_output(block, 0) = block->z[0];
    else if (is_event_update(block, flag))
        block->z[0] = fmod(block->z[0] + 1, block->ipar[0]);
}

/* rpar = [lowest; highest; normalisation]. z is the position. */
static void slider(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        *real_output(block, 0) = clamped(block->z[0], block->rpar[0], block->rpar[1]) / block->rpar[2];
}

static void draw_numbers(double *seed_state, double *numbers, int count, bool is_normal)
{
    uint32_t seed = real_number(*seed_state).bits;
    for (int i = 0; i < count; i++) {
        double unused;
        if (is_normal)
            random_normal_pair(&seed, &numbers[i], &unused);
        else
            numbers[i] = random_uniform(&seed);
    }
    *seed_state = seed;
}

static int noise_parts(const scicos_block *block)
{
    return output(block, 0).type == SCSCOMPLEX_N && block->nrpar / 4 >= output_count(block, 0) ? 2 : 1;
}

/* z holds a seed for the real parts and one for any imaginary parts, then the numbers for the next output.
 * rpar = [A; B], each laid out as on the link. ipar(1) is 1 for the normal distribution. */
static void noise(scicos_block *block, int flag)
{
    int count = output_count(block, 0), parts = noise_parts(block);
    double *numbers = block->z + parts;
    if (wants_outputs(flag)) {
        for (int i = 0; i < parts * count; i++)
            real_output(block, 0)[i] = block->rpar[i] + block->rpar[parts * count + i] * numbers[i];
    } else if (flag == Initialization || is_event_update(block, flag)) {
        for (int part = 0; part < parts; part++)
            draw_numbers(&block->z[part], numbers + part * count, count, block->ipar[0] == 1);
    }
}

static bool noise_fits(const scicos_block *block)
{
    Signal y = output(block, 0);
    int parts = noise_parts(block);
    return !signal_is_integer(y) && block->nz / parts > signal_count(y) &&
           block->nrpar / (2 * parts) >= signal_count(y);
}

const BlockFunction source_functions[] = {
    {"cstblk", constant, .needs = {REAL_SOURCE, .fits = constant_fits}},
    {"cstblk4", constant, .needs = {REAL_SOURCE, .fits = constant_fits}},
    {"cstblk4_m", typed_constant, .needs = {.outputs = 1, .opar = 1, .fits = typed_constant_fits}},
    {"timblk", current_time, .needs = {REAL_SOURCE}},
    {"gensin", sine_wave, .needs = {REAL_SOURCE, .rpar = 3}},
    {"gensqr", square_wave, .needs = {REAL_SOURCE, .z = 1}},
    {"sawtth", sawtooth, .needs = {REAL_SOURCE, .z = 1}},
    {"ramp", ramp, .needs = {REAL_SOURCE, .rpar = 3}},
    {"step_func", step, .needs = {REAL_SOURCE, .fits = step_fits}},
    {"counter", counter, .needs = {REAL_SOURCE, .ipar = 3, .z = 1}},
    {"modulo_count", modulo_counter, .needs = {REAL_SOURCE, .ipar = 1, .z = 1}},
    {"tkscaleblk", slider, .needs = {REAL_SOURCE, .rpar = 3, .z = 1}},
    {"rndblk", noise, .needs = {.outputs = 1, .ipar = 1, .fits = noise_fits}},
    {"rndblk_m", noise, .needs = {.outputs = 1, .ipar = 1, .fits = noise_fits}},
    {0},
};
