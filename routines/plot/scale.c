/* Limits and ticks. Limits grow to round numbers, and ticks are as many as have room for their labels. */
#include "routines/plot/view.h"
#include "routines/prefix.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double SLACK = 1e-9, LARGEST = 1e300;

double scale_share(const Scale *scale, double value)
{
    if (scale->is_logarithmic)
        value = value > 0 ? log10(value) : NAN;
    double share = (value - scale->low) / (scale->high - scale->low);
    return scale->is_reversed ? 1 - share : share;
}

double scale_value(const Scale *scale, double share)
{
    double value = scale->low + (scale->is_reversed ? 1 - share : share) * (scale->high - scale->low);
    return scale->is_logarithmic ? pow(10, value) : value;
}

double scale_usual_length(const Entity *axes, int axis)
{
    const Entity *figure = entity_enclosing(axes, ENTITY_FIGURE);
    Point size = figure ? figure_size(figure) : (Point){610, 460};
    double width = size.x * fmin(1, entity_number_at(axes, PROPERTY_AXES_BOUNDS, 2));
    double height = size.y * fmin(1, entity_number_at(axes, PROPERTY_AXES_BOUNDS, 3));
    if (entity_is(axes, PROPERTY_VIEW, "3d"))
        return (axis == 0 ? 0.8 : 0.5) * fmin(width, height);
    return axis == 0 ? width - 80 : height - 60;
}

static Tick *add_tick(Scale *scale, double value, bool is_minor)
{
    double share = scale_share(scale, value);
    if (!(share >= -SLACK && share <= 1 + SLACK) || scale->tick_count == MOST_TICKS)
        return NULL;
    scale->ticks[scale->tick_count] = (Tick){.value = value, .is_minor = is_minor};
    return &scale->ticks[scale->tick_count++];
}

/* With the digits that tell it from its neighbours, and a short exponent where one is needed. */
static void write_number(char label[LONGEST_TICK_LABEL], double value, double step, double largest)
{
    int last_place = (int)floor(log10(step) + SLACK);
    if (value == 0) {
        snprintf(label, LONGEST_TICK_LABEL, "0");
    } else if (largest < 1e6 && largest >= 1e-3) {
        snprintf(label, LONGEST_TICK_LABEL, "%.*f", last_place < 0 ? -last_place : 0, value);
    } else {
        int exponent = (int)floor(log10(fabs(value)) + SLACK);
        snprintf(label, LONGEST_TICK_LABEL, "%.*ge%d", exponent - last_place + 1, value / pow(10, exponent),
                 exponent);
    }
}

/* The least of 1, 2 and 5 times a power of ten that is not below `rough`. */
static double round_step(double rough)
{
    double power = pow(10, floor(log10(rough)));
    double leading = rough / power - SLACK;
    if (leading <= 2)
        return power * ceil(leading);
    return power * (leading <= 5 ? 5 : 10);
}

static double linear_step(double low, double high, int axis, double length)
{
    double step = round_step((high - low) / within(length / (axis == 0 ? 42 : 24), 3, 10));
    if (axis > 0)
        return step;
    char label[LONGEST_TICK_LABEL];
    double largest = fmax(fabs(low), fabs(high));
    write_number(label, (low < 0 ? -1 : 1) * (step * floor(largest / step) + step), step, largest);
    double needed = 7.0 * (double)strlen(label) + 16;
    return fmax(step, round_step((high - low) / fmax(2, length / needed)));
}

static void add_linear_ticks(Scale *scale, double low, double high, double step)
{
    double first = ceil(low / step - SLACK);
    for (int i = 0; i < MOST_TICKS; i++) {
        Tick *tick = add_tick(scale, (first + i) * step, false);
        if (tick)
            write_number(tick->label, tick->value, step, fmax(fabs(low), fabs(high)));
    }
}

static void add_logarithmic_ticks(Scale *scale, int axis, double length)
{
    double decades = scale->high - scale->low;
    if (decades < 1 - SLACK) {
        double low = pow(10, scale->low);
        double high = pow(10, scale->high);
        add_linear_ticks(scale, low, high, linear_step(low, high, axis, 0.7 * length));
        return;
    }
    int stride = (int)ceil(decades / fmax(2, length / (axis == 0 ? 40 : 22)));
    for (int exponent = stride * (int)floor(scale->low / stride); exponent <= scale->high;
         exponent += stride) {
        Tick *tick = add_tick(scale, pow(10, exponent), false);
        if (tick)
            snprintf(tick->label, LONGEST_TICK_LABEL, "$10^{%d}$", exponent);
        for (int digit = 2; stride == 1 && decades <= 10 && digit < 10; digit++)
            add_tick(scale, digit * pow(10, exponent), true);
    }
}

/* A format such as "%.2f s" is taken apart, and never given to printf. Any other leaves the label as it is.
 */
static void apply_format(Tick *tick, const char *format)
{
    int before = (int)strcspn(format, "%");
    if (!format[before])
        return;
    const char *rest = format + before + 1;
    rest += strspn(rest, "-+ #0123456789");
    char *end = (char *)rest;
    int digits = *rest == '.' ? (int)within((double)strtol(rest + 1, &end, 10), 0, 20) : 6;
    char number[LONGEST_TICK_LABEL / 2];
    if (*end == 'f' || *end == 'd')
        snprintf(number, sizeof number, "%.*f", *end == 'd' ? 0 : digits, tick->value + 0.0);
    else if (*end == 'e')
        snprintf(number, sizeof number, "%.*e", digits, tick->value + 0.0);
    else if (*end == 'g')
        snprintf(number, sizeof number, "%.*g", digits, tick->value + 0.0);
    else
        return;
    const char *after = end + 1 + starts_with(end + 1, "%%");
    snprintf(tick->label, LONGEST_TICK_LABEL, "%.*s%s%s", before, format, number, after);
}

bool scale_has_own_ticks(const Entity *axes, int axis)
{
    return !entity_is_on(axes, PROPERTY_AUTO_TICKS, axis) && entity_has(axes, PROPERTY_X_LOCATIONS + axis);
}

static void add_own_ticks(Scale *scale, const Entity *axes, int axis)
{
    const Setting *locations = entity_get(axes, PROPERTY_X_LOCATIONS + axis);
    for (int i = 0; i < setting_count(locations); i++) {
        Tick *tick = add_tick(scale, locations->numbers[i], false);
        if (tick)
            snprintf(tick->label, LONGEST_TICK_LABEL, "%s",
                     entity_text_at(axes, PROPERTY_X_LABELS + axis, i));
    }
}

static void add_ticks(Scale *scale, const Entity *axes, int axis, double length, double step)
{
    scale->tick_count = 0;
    if (scale_has_own_ticks(axes, axis)) {
        add_own_ticks(scale, axes, axis);
        return;
    }
    if (scale->is_logarithmic)
        add_logarithmic_ticks(scale, axis, length);
    else
        add_linear_ticks(scale, scale->low, scale->high, step);
    for (int i = 0; i < scale->tick_count; i++) {
        if (!scale->ticks[i].is_minor)
            apply_format(&scale->ticks[i], entity_text_at(axes, PROPERTY_TICKS_FORMAT, axis));
    }
}

/* Gives whether the limits are those of a zoom, which are kept exactly. */
static bool read_limits(Scale *scale, const Entity *axes, int axis)
{
    bool is_zoomed = axis < 2 && setting_count(entity_get(axes, PROPERTY_ZOOM_BOX)) >= 4;
    bool has_bounds = 2 * axis < setting_count(entity_get(axes, PROPERTY_DATA_BOUNDS));
    double low = has_bounds ? entity_number_at(axes, PROPERTY_DATA_BOUNDS, 2 * axis) : 0;
    double high = has_bounds ? entity_number_at(axes, PROPERTY_DATA_BOUNDS, 2 * axis + 1) : 0;
    if (is_zoomed) {
        low = entity_number_at(axes, PROPERTY_ZOOM_BOX, axis);
        high = entity_number_at(axes, PROPERTY_ZOOM_BOX, axis + 2);
    }
    scale->low = within(fmin(low, high), -LARGEST, LARGEST);
    scale->high = within(fmax(low, high), -LARGEST, LARGEST);
    if (scale->is_logarithmic) {
        low = scale->low > 0 ? scale->low : entity_extent(axes).least_positive[axis];
        scale->high = scale->high > 0 ? fmax(-300, log10(scale->high)) : 0;
        scale->low = fmax(-300, fmin(log10(low), scale->high));
    }
    double size = fmax(fabs(scale->low), fabs(scale->high));
    if (scale->high - scale->low <= fmax(1e-13 * size, 1 / LARGEST)) {
        double margin = size < 1 / LARGEST || scale->is_logarithmic ? 1 : size / 10;
        scale->low -= margin;
        scale->high += margin;
    }
    return is_zoomed;
}

/* The next tick above, unless that wastes much of the axis. */
static double round_up(double limit, double step, double span)
{
    double whole = step * ceil(limit / step - SLACK);
    return whole - limit <= 0.12 * span ? whole : step / 4 * ceil(4 * limit / step - SLACK);
}

void scale_choose(Scale *scale, const Entity *axes, int axis, double length)
{
    const char *flags = entity_text_at(axes, PROPERTY_LOG_FLAGS, 0);
    scale->is_logarithmic = (int)strlen(flags) > axis && flags[axis] == 'l';
    scale->is_reversed = entity_is_on(axes, PROPERTY_AXES_REVERSE, axis);
    bool is_tight = read_limits(scale, axes, axis) || entity_is_on(axes, PROPERTY_TIGHT_LIMITS, axis);
    double span = scale->high - scale->low;
    double step = scale->is_logarithmic ? 1 : linear_step(scale->low, scale->high, axis, length);
    if (!is_tight) {
        span = scale->is_logarithmic ? INFINITY : span;
        scale->low = -round_up(-scale->low, step, span);
        scale->high = round_up(scale->high, step, span);
    }
    add_ticks(scale, axes, axis, length, step);
}

void scale_stretch(Scale *scale, const Entity *axes, int axis, double length, double factor)
{
    double margin = (factor - 1) * (scale->high - scale->low) / 2;
    scale->low -= margin;
    scale->high += margin;
    add_ticks(scale, axes, axis, length, linear_step(scale->low, scale->high, axis, length));
}
