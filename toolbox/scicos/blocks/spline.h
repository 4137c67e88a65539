/* The slopes of cubic splines, for signals that are known only when the simulation starts. */
#ifndef SCICOS_BLOCKS_SPLINE_H
#define SCICOS_BLOCKS_SPLINE_H

#include <stdbool.h>

/* `curves` holds several curves of `count` values each, at three or more increasing `xs`. Each is replaced by
 * its slopes. The spline is natural, or else not-a-knot. On false it has called block_fail. */
bool block_spline_slopes(const double *xs, int count, double *curves, int curve_count, bool is_natural);

#endif
