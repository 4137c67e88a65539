/* The arithmetic of the clock that drives a diagram's SampleCLK blocks.
 *
 * Each rate is a fraction, and its dates are one division of whole numbers. Dates that are equal as fractions
 * are then equal as doubles, so 3 × 0.1 and 0.3 fall together however long the run. The clock has one event
 * output for each set of rates that can fall together.
 *
 * In the block, rpar is the shift that all dates share, then each Rate. ipar is each output's set of rates,
 * one bit a rate, in increasing order. z counts each rate's past ticks. */
#ifndef TOOLBOX_SCICOS_DIAGRAM_RATES_H
#define TOOLBOX_SCICOS_DIAGRAM_RATES_H

#include <math.h>

#define SAMPLE_CLOCK_FUNCTION "sample_clock"

enum { MOST_RATES = 30 };

/* Whole numbers. */
typedef struct {
    double period, offset, denominator;
} Rate;

enum { RATE_SIZE = sizeof(Rate) / sizeof(double) };

/* The rates that tick next, one bit each, and their date. */
static inline int due_rates(const double *parameters, const double *ticks, int count, double *date)
{
    int due = 0;
    double earliest = INFINITY;
    for (int i = 0; i < count; i++) {
        const double *rate = parameters + 1 + RATE_SIZE * i;
        double next = (ticks[i] * rate[0] + rate[1]) / rate[2];
        if (next < earliest) {
            earliest = next;
            due = 0;
        }
        if (next == earliest)
            due |= 1 << i;
    }
    *date = parameters[0] + earliest;
    return due;
}

/* The first output that serves all the rates of `due`. The last one serves every rate. */
static inline int output_for_rates(const int *sets, int count, int due)
{
    int output = 0;
    while (output < count - 1 && (sets[output] & due) != due)
        output++;
    return output;
}

#endif
