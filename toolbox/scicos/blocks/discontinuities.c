/* Functions with corners and jumps, which the solver locates through surfaces and modes. */
#include "toolbox/scicos/blocks/numbers.h"

static void watch_signs(scicos_block *block)
{
    for (int i = 0; i < input_count(block, 0); i++)
        watch_side(block, i, signal_real(input(block, 0), i));
}

static void absolute_value(scicos_block *block, int flag)
{
    const double *u = real_input(block, 0);
    if (flag == ZeroCrossing)
        watch_signs(block);
    if (flag != OutputUpdate)
        return;
    for (int i = 0; i < output_count(block, 0); i++)
        real_output(block, 0)[i] = held_side(block, i, u[i]) == BELOW_ZERO ? -u[i] : u[i];
}

/* The lowest integer of a signed type wraps around to itself. */
static void typed_absolute_value(scicos_block *block, int flag)
{
    if (flag == ZeroCrossing)
        watch_signs(block);
    if (flag != OutputUpdate)
        return;
    for (int i = 0; i < output_count(block, 0); i++) {
        Number u = number_at(input(block, 0), i);
        if (held_side(block, i, u.real) == BELOW_ZERO)
            put_number(output(block, 0), i, number_negated(u));
        else
            put_number(output(block, 0), i, u);
    }
}

static bool has_no_complex_input(const scicos_block *block)
{
    return input(block, 0).type != SCSCOMPLEX_N;
}

static void signum(scicos_block *block, int flag)
{
    if (flag == ZeroCrossing)
        watch_signs(block);
    if (flag != OutputUpdate)
        return;
    for (int i = 0; i < output_count(block, 0); i++)
        real_output(block, 0)[i] = held_side(block, i, real_input(block, 0)[i]) - AT_ZERO;
}

enum { ABOVE_LIMITS = 1, BELOW_LIMITS, WITHIN_LIMITS };

static inline int zone_of(double u, double lower, double upper)
{
    if (u >= upper)
        return ABOVE_LIMITS;
    return u <= lower ? BELOW_LIMITS : WITHIN_LIMITS;
}

static inline void watch_limits(scicos_block *block, double lower, double upper)
{
    double u = *real_input(block, 0);
    set_surface(block, 0, u - upper);
    set_surface(block, 1, u - lower);
    set_mode(block, 0, zone_of(u, lower, upper), u == upper || u == lower);
}

static inline double limited_input(const scicos_block *block, double lower, double upper)
{
    double u = *real_input(block, 0);
    int zone = held_mode(block, 0, zone_of(u, lower, upper));
    if (zone == WITHIN_LIMITS)
        return u;
    return zone == ABOVE_LIMITS ? upper : lower;
}

/* rpar = [upper; lower]. */
static void saturation(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        *real_output(block, 0) = limited_input(block, block->rpar[1], block->rpar[0]);
    else if (flag == ZeroCrossing)
        watch_limits(block, block->rpar[1], block->rpar[0]);
}

/* rpar = [upper; lower]. */
static void dead_band(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        *real_output(block, 0) = *real_input(block, 0) - limited_input(block, block->rpar[1], block->rpar[0]);
    else if (flag == ZeroCrossing)
        watch_limits(block, block->rpar[1], block->rpar[0]);
}

/* rpar = [lowest input; highest input; slope]. */
static void sloped_saturation(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        *real_output(block, 0) = block->rpar[2] * limited_input(block, block->rpar[0], block->rpar[1]);
    else if (flag == ZeroCrossing)
        watch_limits(block, block->rpar[0], block->rpar[1]);
}

/* rpar = [on at; off at; output when on; output when off]. z tells whether it is on, and is its mode. */
static void hysteresis(scicos_block *block, int flag)
{
    double u = *real_input(block, 0);
    int zone = zone_of(u, block->rpar[1], block->rpar[0]);
    bool may_switch = zone != WITHIN_LIMITS && (block->ng == 0 || !areModesFixed(block));
    bool is_on = may_switch ? zone == ABOVE_LIMITS : block->z[0] != 0;
    if (flag == OutputUpdate)
        *real_output(block, 0) = block->rpar[is_on ? 2 : 3];
    if (flag == StateUpdate || flag == ZeroCrossing)
        block->z[0] = is_on;
    if (flag == ZeroCrossing) {
        set_surface(block, 0, u - block->rpar[0]);
        set_surface(block, 1, u - block->rpar[1]);
        set_mode(block, 0, is_on ? ABOVE_LIMITS : BELOW_LIMITS, false);
    }
}

/* rpar = [first output; gap]. z is the output at the last accepted instant. */
static void backlash(scicos_block *block, int flag)
{
    double u = *real_input(block, 0), reach = block->rpar[1] / 2;
    if (flag == OutputUpdate)
        *real_output(block, 0) = clamped(block->z[0], u - reach, u + reach);
    else if (flag == StateUpdate)
        block->z[0] = clamped(block->z[0], u - reach, u + reach);
}

/* rpar = [largest slope; smallest slope]. z = [last accepted instant; the output then]. */
static void rate_limiter(scicos_block *block, int flag)
{
    if (flag != OutputUpdate && flag != StateUpdate)
        return;
    double now = get_scicos_time(), elapsed = fmax(now - block->z[0], 0);
    double y = *real_input(block, 0);
    if (now > 0)
        y = clamped(y, block->z[1] + block->rpar[1] * elapsed, block->z[1] + block->rpar[0] * elapsed);
    if (flag == OutputUpdate) {
        *real_output(block, 0) = y;
    } else {
        block->z[0] = now;
        block->z[1] = y;
    }
}

/* The mode is the number of the element that is ahead. `sense` is 1 for the largest, -1 for the smallest. */
static void extreme_element(scicos_block *block, int flag, double sense)
{
    const double *u = real_input(block, 0);
    int count = input_count(block, 0), best = 0;
    bool is_tied = false;
    for (int i = 1; i < count; i++) {
        if (sense * u[i] >= sense * u[best]) {
            is_tied = u[i] == u[best];
            best = i;
        }
    }
    int held = clamped_index(held_mode(block, 0, best + 1) - 1, count);
    if (flag == OutputUpdate) {
        *real_output(block, 0) = u[held];
        return;
    }
    set_mode(block, 0, best + 1, is_tied);
    for (int i = 0; i < count; i++)
        set_surface(block, i, i == held ? 1 : sense * (u[held] - u[i]));
}

/* ipar(1) is 1 for the minimum, else the maximum. */
static void minimum_or_maximum(scicos_block *block, int flag)
{
    if (flag != OutputUpdate && flag != ZeroCrossing)
        return;
    double sense = block->ipar[0] == 1 ? -1 : 1;
    if (block->nin == 1) {
        extreme_element(block, flag, sense);
        return;
    }
    const double *first = real_input(block, 0), *second = real_input(block, 1);
    for (int i = 0; i < output_count(block, 0); i++) {
        double lead = sense * (first[i] - second[i]);
        if (flag == ZeroCrossing)
            watch_side(block, i, lead);
        else
            real_output(block, 0)[i] = held_side(block, i, lead) == BELOW_ZERO ? second[i] : first[i];
    }
}

static bool minimum_or_maximum_fits(const scicos_block *block)
{
    int count = output_count(block, 0);
    return block->nin == 1 || (input_count(block, 0) == count && input_count(block, 1) == count);
}

const BlockFunction discontinuity_functions[] = {
    {"absolute_value", absolute_value, .needs = {ELEMENTWISE}},
    {"absolute_value_m", typed_absolute_value, .needs = {PASS_THROUGH, .fits = has_no_complex_input}},
    {"signum", signum, .needs = {ELEMENTWISE}},
    {"satur", saturation, .needs = {REAL_FILTER, .rpar = 2}},
    {"deadband", dead_band, .needs = {REAL_FILTER, .rpar = 2}},
    {"lusat", sloped_saturation, .needs = {REAL_FILTER, .rpar = 3}},
    {"hystheresis", hysteresis, .needs = {REAL_FILTER, .rpar = 4, .z = 1}},
    {"backlash", backlash, .needs = {REAL_FILTER, .rpar = 2, .z = 1}},
    {"ratelimiter", rate_limiter, .needs = {REAL_FILTER, .rpar = 2, .z = 2}},
    {"minmax", minimum_or_maximum, .needs = {REAL_FILTER, .ipar = 1, .fits = minimum_or_maximum_fits}},
    {0},
};
