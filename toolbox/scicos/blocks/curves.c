/* Functions of time that are given by points: in the parameters, or in a variable of the workspace. */
#include "toolbox/scicos/blocks/interpolation.h"
#include "toolbox/scicos/blocks/numbers.h"
#include "toolbox/scicos/blocks/spline.h"

#include <float.h>

/* ipar(1) is the number of points. */
static void polyline(scicos_block *block, int flag)
{
    Table table = table_in_parameters(block, block->ipar[0]);
    if (wants_outputs(flag))
        *real_output(block, 0) = table_value(&table, LINEAR, within_table(&table, get_scicos_time()));
}

static bool polyline_fits(const scicos_block *block)
{
    return block->ipar[0] >= 1 && block->nrpar / 2 >= block->ipar[0];
}

/* Where the present is among the dates of a curve. */
typedef struct {
    double date;    /* within the curve's first period */
    double reached; /* the same, moved by a rounding error to the side of a corner that counts */
} Place;

/* z is the date of the block's last event, or negative. When events mark the corners, the solver integrates
 * up to each one on the side before it, and so sees no jump. */
static Place place_on_curve(const scicos_block *block, const double *dates, int count, bool repeats)
{
    double now = get_scicos_time(), period = dates[count - 1];
    double slack = 512 * DBL_EPSILON * fabs(now);
    if (areModesFixed(block) && block->z[0] >= 0 && block->z[0] < now - slack)
        slack = -slack;
    double date = repeats && period > 0 ? now - period * floor((now + slack) / period) : now;
    return (Place){date, date + slack};
}

/* The delay until the next point, or until the next end of a smooth curve. Negative when none is left. */
static double time_to_corner(const double *dates, int count, Place place, bool is_smooth)
{
    if (place.reached < dates[0])
        return dates[0] - place.date;
    if (place.reached >= dates[count - 1])
        return -1;
    int last = point_below(dates, count, place.reached);
    /* Adding up whole segments gives Xcos's dates, and so its order among simultaneous events. */
    bool is_at_point = 2 * fabs(place.date - dates[last]) < place.reached - place.date;
    return dates[is_smooth ? count - 1 : last + 1] - (is_at_point ? dates[last] : place.date);
}

/* Whether this instant is the end of a period, and not a rounding error before it. */
static bool ends_period(const Table *table, Place place)
{
    double now = get_scicos_time(), period = table->xs[table->count - 1];
    return fabs(place.date) < place.reached - place.date &&
           now - (round(now / period) - 1) * period >= period;
}

/* ipar = [number of points; method; whether it repeats]. A period's last event shows the last point. */
static void curve(scicos_block *block, int flag)
{
    Table table = table_in_parameters(block, block->ipar[0]);
    int method = block->ipar[1];
    Place place = place_on_curve(block, table.xs, table.count, block->ipar[2]);
    if (flag == OutputUpdate && block->ipar[2] && block->nevprt > 0 && ends_period(&table, place))
        *real_output(block, 0) = table.ys[table.count - 1];
    else if (wants_outputs(flag))
        *real_output(block, 0) = table_value(&table, method, within_table(&table, place.reached));
    else if (flag == OutputEventTiming)
        block->evout[0] = time_to_corner(table.xs, table.count, place, is_spline(method));
    else if (is_event_update(block, flag))
        block->z[0] = get_scicos_time();
}

enum { HOLD, INTERPOLATE, NATURAL_SPLINE, NOT_A_KNOT_SPLINE };
enum { THEN_ZERO, THEN_HOLD, THEN_REPEAT };

typedef struct {
    WorkspaceSignal recording;
    int method, ending;
    bool fires_at_each_point;
    int parts;      /* real numbers in a sample; a complex element has two */
    double *slopes; /* for a spline: those of each part, one after another */
} Playback;

static double recorded_value(const Playback *playback, int sample, int part)
{
    const WorkspaceSignal *recording = &playback->recording;
    Signal samples = {(void *)recording->samples, playback->parts, recording->count, recording->type};
    return signal_real(samples, sample * playback->parts + part);
}

static void prepare_spline(Playback *playback)
{
    int count = playback->recording.count;
    const double *dates = playback->recording.times;
    for (int i = 1; i < count; i++) {
        if (dates[i] == dates[i - 1]) {
            block_fail("a spline cannot pass through two samples at time %g", dates[i]);
            return;
        }
    }
    playback->slopes = block_allocate((size_t)count * playback->parts, sizeof(double));
    if (!playback->slopes)
        return;
    for (int part = 0; part < playback->parts; part++)
        for (int i = 0; i < count; i++)
            playback->slopes[(size_t)part * count + i] = recorded_value(playback, i, part);
    block_spline_slopes(dates, count, playback->slopes, playback->parts, playback->method == NATURAL_SPLINE);
}

static bool check_recording(const char *name, const WorkspaceSignal *recording, Signal y)
{
    if (recording->count < 1) {
        block_fail("the variable %s has no sample", name);
        return false;
    }
    if (recording->rows * recording->columns != signal_count(y) || recording->type != y.type) {
        block_fail(
            "the samples of %s are %dx%d, and must have the size (%dx%d) and the data type of the link", name,
            recording->rows, recording->columns, y.rows, y.columns);
        return false;
    }
    for (int i = 0; i < recording->count; i++) {
        if (!isfinite(recording->times[i]) || (i > 0 && recording->times[i] < recording->times[i - 1])) {
            block_fail("%s.time must be finite and never decrease, but element %d does not", name, i + 1);
            return false;
        }
    }
    return true;
}

/* ipar = [the variable's name; method; whether to fire at each point; what follows the end]. */
static void start_playback(scicos_block *block)
{
    Playback *playback = *block->work = block_allocate(1, sizeof *playback);
    const char *name = text_in_parameters(block->ipar + 1, block->ipar[0]);
    Signal y = output(block, 0);
    if (!playback || !name || !block_read_signal(name, &playback->recording) ||
        !check_recording(name, &playback->recording, y))
        return;
    const int *options = block->ipar + 1 + block->ipar[0];
    playback->method = options[0];
    playback->fires_at_each_point = options[1];
    playback->ending = options[2];
    playback->parts = signal_count(y) * (y.type == SCSCOMPLEX_N ? 2 : 1);
    if (playback->method >= NATURAL_SPLINE && playback->recording.count > 2)
        prepare_spline(playback);
}

static double played_value(const Playback *playback, Segment at, int part)
{
    double first = recorded_value(playback, at.first, part),
           second = recorded_value(playback, at.second, part);
    if (!playback->slopes)
        return between(first, second, at.share);
    const double *slopes = playback->slopes + (size_t)part * playback->recording.count;
    double length = playback->recording.times[at.second] - playback->recording.times[at.first];
    return cubic_between(first, second, length * slopes[at.first], length * slopes[at.second], at.share);
}

static void play(scicos_block *block, const Playback *playback, Place place)
{
    const double *dates = playback->recording.times;
    int count = playback->recording.count;
    Signal y = output(block, 0);
    if (place.reached < dates[0] || (playback->ending == THEN_ZERO && place.reached >= dates[count - 1])) {
        memset(y.data, 0, signal_bytes(y));
        return;
    }
    Segment at = segment_at(dates, count, fmin(place.reached, dates[count - 1]));
    if (playback->method == HOLD)
        at = snapped(at, POINT_BELOW);
    for (int part = 0; part < playback->parts; part++) {
        if (signal_is_integer(y))
            store_number(y, part, real_number(played_value(playback, at, part)), OVERFLOW_SATURATES);
        else
            real_output(block, 0)[part] = played_value(playback, at, part);
    }
}

static void from_workspace(scicos_block *block, int flag)
{
    if (flag == Initialization)
        start_playback(block);
    else if (is_event_update(block, flag))
        block->z[0] = get_scicos_time();
    if (!wants_outputs(flag) && flag != OutputEventTiming)
        return;
    const Playback *playback = *block->work;
    const WorkspaceSignal *recording = &playback->recording;
    Place place = place_on_curve(block, recording->times, recording->count, playback->ending == THEN_REPEAT);
    bool is_smooth = playback->slopes || !playback->fires_at_each_point;
    if (flag == OutputEventTiming)
        block->evout[0] = time_to_corner(recording->times, recording->count, place, is_smooth);
    else
        play(block, playback, place);
}

static bool from_workspace_fits(const scicos_block *block)
{
    return block->ipar[0] >= 0 && block->ipar[0] <= block->nipar - 4;
}

const BlockFunction curve_functions[] = {
    {"intplt", polyline, .needs = {REAL_SOURCE, .ipar = 1, .fits = polyline_fits}},
    {"curve_c", curve,
     .needs = {REAL_SOURCE, .event_outputs = 1, .ipar = 3, .z = 1, .fits = spline_table_fits}},
    {"fromws_c", from_workspace,
     .needs = {.outputs = 1, .event_outputs = 1, .ipar = 4, .z = 1, .fits = from_workspace_fits}},
    {0},
};
