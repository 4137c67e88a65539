/* Functions of the inputs that are given by tables. */
#include "toolbox/scicos/blocks/interpolation.h"

#include <complex.h>

static void linear_lookup(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    Table table = table_in_parameters(block, block->nrpar / 2);
    for (int i = 0; i < output_count(block, 0); i++)
        real_output(block, 0)[i] = table_value(&table, LINEAR, real_input(block, 0)[i]);
}

/* ipar = [number of points; method; unused; whether to extrapolate]. */
static void lookup(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    Table table = table_in_parameters(block, block->ipar[0]);
    for (int i = 0; i < output_count(block, 0); i++) {
        double x = real_input(block, 0)[i];
        real_output(block, 0)[i] =
            table_value(&table, block->ipar[1], block->ipar[3] ? x : within_table(&table, x));
    }
}

enum { GRID_EXTRAPOLATES = 1, GRID_INTERPOLATES, GRID_NEAREST, GRID_BELOW, GRID_ABOVE };

static Segment grid_segment(const double *xs, int count, double x, int method)
{
    static const int pickings[] = {NEAREST_POINT, POINT_BELOW, POINT_ABOVE};
    Segment segment = segment_at(xs, count, x);
    if (method != GRID_EXTRAPOLATES)
        segment.share = clamped(segment.share, 0, 1);
    return method >= GRID_NEAREST ? snapped(segment, pickings[clamped_index(method - GRID_NEAREST, 3)])
                                  : segment;
}

/* rpar = [x; y; z] and ipar = [number of x; number of y]. z steps by the given strides along x and y. */
static double grid_value(const scicos_block *block, int method, int x_stride, int y_stride)
{
    const double *xs = block->rpar, *ys = xs + block->ipar[0], *zs = ys + block->ipar[1];
    Segment x = grid_segment(xs, block->ipar[0], *real_input(block, 0), method);
    Segment y = grid_segment(ys, block->ipar[1], *real_input(block, 1), method);
    const double *left = zs + x.first * x_stride, *right = zs + x.second * x_stride;
    return between(between(left[y.first * y_stride], left[y.second * y_stride], y.share),
                   between(right[y.first * y_stride], right[y.second * y_stride], y.share), x.share);
}

static void bilinear_lookup(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        *real_output(block, 0) = grid_value(block, GRID_EXTRAPOLATES, block->ipar[1], 1);
}

static void grid_lookup(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        *real_output(block, 0) = grid_value(block, block->ipar[2], 1, block->ipar[0]);
}

static bool grid_fits(const scicos_block *block)
{
    double xs = block->ipar[0], ys = block->ipar[1];
    return xs >= 1 && ys >= 1 && block->nrpar >= xs + ys + xs * ys;
}

enum { LARGEST_DEGREE = 64 };

/* The polynomial in 1/z whose roots are interpolated in a table: a column for the real part of each, then a
 * column for each imaginary part. */
static void interpolate_polynomial(double *coefficients, int degree, const double *roots, int points,
                                   Segment at)
{
    double complex product[LARGEST_DEGREE + 1] = {1};
    for (int k = 0; k < degree; k++) {
        const double *real = roots + k * points, *imaginary = real + degree * points;
        double complex root = between(real[at.first], real[at.second], at.share) +
                              I * between(imaginary[at.first], imaginary[at.second], at.share);
        for (int i = k + 1; i > 0; i--)
            product[i] -= root * product[i - 1];
    }
    for (int i = 0; i <= degree; i++)
        coefficients[i] = creal(product[i]);
}

static double adaptive_output(const scicos_block *block)
{
    int zeros = block->ipar[0], poles = block->ipar[1], points = block->ipar[2];
    const double *zero_table = block->rpar + points, *pole_table = zero_table + 2 * zeros * points;
    const double *gains = pole_table + 2 * poles * points;
    Segment at = grid_segment(block->rpar, points, *real_input(block, 1), GRID_INTERPOLATES);
    double numerator[LARGEST_DEGREE + 1], denominator[LARGEST_DEGREE + 1];
    interpolate_polynomial(numerator, zeros, zero_table, points, at);
    interpolate_polynomial(denominator, poles, pole_table, points, at);

    double y = *real_input(block, 0);
    for (int i = 1; i <= zeros; i++)
        y += numerator[i] * block->z[zeros - i];
    y *= between(gains[at.first], gains[at.second], at.share);
    for (int i = 1; i <= poles; i++)
        y -= denominator[i] * block->z[zeros + poles - i];
    return y;
}

/* ipar = [zeros; poles; mesh points]. rpar = [mesh; zeros; poles; gains]. z = [past inputs; past outputs],
 * the oldest first. */
static void adaptive_system(scicos_block *block, int flag)
{
    int zeros = block->ipar[0], poles = block->ipar[1];
    if (flag == ReInitialization) {
        *real_output(block, 0) = block->z[zeros + poles - 1];
    } else if (flag == OutputUpdate) {
        *real_output(block, 0) = adaptive_output(block);
    } else if (is_event_update(block, flag)) {
        push_sample(block->z, zeros, *real_input(block, 0));
        push_sample(block->z + zeros, poles, *real_output(block, 0));
    }
}

static bool adaptive_system_fits(const scicos_block *block)
{
    int zeros = block->ipar[0], poles = block->ipar[1], points = block->ipar[2];
    return zeros >= 0 && zeros <= poles && poles >= 1 && poles <= LARGEST_DEGREE && points >= 1 &&
           block->nz >= zeros + poles && block->nrpar / (2 + 2 * zeros + 2 * poles) >= points;
}

#define TWO_REAL_INPUTS .inputs = 2, REAL_SOURCE

const BlockFunction table_functions[] = {
    {"intrpl", linear_lookup, .needs = {ELEMENTWISE, .rpar = 2}},
    {"lookup", linear_lookup, .needs = {ELEMENTWISE, .rpar = 2}},
    {"lookup_c", lookup, .needs = {ELEMENTWISE, .ipar = 4, .fits = spline_table_fits}},
    {"intrp2", bilinear_lookup, .needs = {TWO_REAL_INPUTS, .ipar = 2, .fits = grid_fits}},
    {"lookup2d", grid_lookup, .needs = {TWO_REAL_INPUTS, .ipar = 3, .fits = grid_fits}},
    {"dlradp", adaptive_system, .needs = {TWO_REAL_INPUTS, .ipar = 3, .fits = adaptive_system_fits}},
    {0},
};
