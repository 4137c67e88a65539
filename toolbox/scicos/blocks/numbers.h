/* Arithmetic on elements of any data type, so that a block is written once for all eight.
 *
 * A Number carries a complex value, which tells whether an integer result overflows, and the low 32 bits of
 * that result, which a double would lose. Real signals have faster paths of their own. */
#ifndef SCICOS_BLOCKS_NUMBERS_H
#define SCICOS_BLOCKS_NUMBERS_H

#include "toolbox/scicos/blocks/signals.h"

typedef struct {
    double real, imaginary;
    uint32_t bits;
} Number;

typedef enum { OVERFLOW_WRAPS, OVERFLOW_SATURATES, OVERFLOW_STOPS } Overflow;

static inline Number real_number(double value)
{
    uint32_t bits = isfinite(value) ? (uint32_t)(int64_t)fmod(value, 4294967296.0) : 0;
    return (Number){value, 0, bits};
}

static inline Number number_at(Signal signal, int index)
{
    double value = signal_real(signal, index);
    if (signal_is_integer(signal))
        return (Number){value, 0, (uint32_t)(int64_t)value};
    bool is_complex = signal.type == SCSCOMPLEX_N;
    return (Number){value, is_complex ? signal_real(signal, signal_count(signal) + index) : 0, 0};
}

static inline Number number_sum(Number a, Number b)
{
    return (Number){a.real + b.real, a.imaginary + b.imaginary, a.bits + b.bits};
}

static inline Number number_negated(Number a)
{
    return (Number){-a.real, -a.imaginary, 0u - a.bits};
}

static inline Number number_product(Number a, Number b)
{
    return (Number){a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real,
                    a.bits * b.bits};
}

static inline int integer_width(Signal signal)
{
    return 8 * (int)scicos_type_size(signal.type);
}

static inline bool integer_is_signed(Signal signal)
{
    return signal.type < SCSUINT_N;
}

/* Keeps the low bits that an integer element has room for. */
static inline void store_bits(Signal signal, int index, uint32_t bits)
{
    if (integer_width(signal) == 8)
        ((uint8_t *)signal.data)[index] = (uint8_t)bits;
    else if (integer_width(signal) == 16)
        ((uint16_t *)signal.data)[index] = (uint16_t)bits;
    else
        ((uint32_t *)signal.data)[index] = bits;
}

static inline void store_number(Signal signal, int index, Number number, int overflow)
{
    if (!signal_is_integer(signal)) {
        double *reals = signal.data;
        reals[index] = number.real;
        if (signal.type == SCSCOMPLEX_N)
            reals[signal_count(signal) + index] = number.imaginary;
        return;
    }
    double span = ldexp(1, integer_width(signal));
    double lowest = integer_is_signed(signal) ? -span / 2 : 0;
    double kept = clamped(trunc(number.real), lowest, lowest + span - 1);
    if (overflow != OVERFLOW_WRAPS && kept != trunc(number.real)) {
        if (overflow == OVERFLOW_STOPS)
            block_fail("overflow: %.17g does not fit the output's integer type", number.real);
        number = real_number(kept);
    }
    store_bits(signal, index, number.bits);
}

/* For results that cannot overflow, or that wrap around. */
static inline void put_number(Signal signal, int index, Number number)
{
    store_number(signal, index, number, OVERFLOW_WRAPS);
}

/* A rule to stop is lifted at ReInitialization, like any domain error. */
static inline int overflow_rule(double rule, int flag)
{
    if (rule == OVERFLOW_STOPS)
        return flag == ReInitialization ? OVERFLOW_SATURATES : OVERFLOW_STOPS;
    return rule == OVERFLOW_SATURATES ? OVERFLOW_SATURATES : OVERFLOW_WRAPS;
}

/* result = left * right, for real matrices stored by columns. */
static inline void multiply_reals(double *result, const double *left, const double *right, int rows,
                                  int inner, int columns)
{
    for (int column = 0; column < columns; column++)
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            for (int k = 0; k < inner; k++)
                sum += left[row + k * rows] * right[k + column * inner];
            result[row + column * rows] = sum;
        }
}

/* result = left * right, for signals of one type. */
static inline void multiply_signals(Signal result, Signal left, Signal right, int overflow)
{
    if (result.type == SCSREAL_N) {
        multiply_reals(result.data, left.data, right.data, left.rows, left.columns, right.columns);
        return;
    }
    for (int column = 0; column < right.columns; column++)
        for (int row = 0; row < left.rows; row++) {
            Number sum = {0, 0, 0};
            for (int k = 0; k < left.columns; k++)
                sum = number_sum(sum, number_product(number_at(left, row + k * left.rows),
                                                     number_at(right, k + column * right.rows)));
            store_number(result, row + column * left.rows, sum, overflow);
        }
}

/* result = left .* right, where `right` may be a scalar. */
static inline void multiply_elements(Signal result, Signal left, Signal right, int overflow)
{
    int step = signal_count(right) > 1;
    for (int i = 0; i < signal_count(result); i++)
        store_number(result, i, number_product(number_at(left, i), number_at(right, i * step)), overflow);
}

static inline bool is_product_of(Signal result, Signal left, Signal right)
{
    return left.columns == right.rows && signal_has_size(result, left.rows, right.columns);
}

#endif
