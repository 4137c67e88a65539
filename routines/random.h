/* The generator behind rand() and the random blocks. It gives Scilab's sequence, so that textbook results
 * reproduce. A zeroed Random is the generator as it starts, with seed 0. */
#ifndef ROUTINES_RANDOM_H
#define ROUTINES_RANDOM_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t seed;
    bool has_spare;
    double spare;
} Random;

/* Uniform in [0, 1). */
static inline double random_uniform(uint32_t *seed)
{
    *seed = (843314861u * *seed + 453816693u) & 0x7fffffffu;
    return *seed / 2147483648.0;
}

/* Two independent standard normal deviates, by the polar method. */
static inline void random_normal_pair(uint32_t *seed, double *first, double *second)
{
    double x, y, square;
    do {
        x = 2 * random_uniform(seed) - 1;
        y = 2 * random_uniform(seed) - 1;
        square = x * x + y * y;
    } while (square > 1 || square == 0);
    double scale = sqrt(-2 * log(square) / square);
    *first = x * scale;
    *second = y * scale;
}

/* One standard normal deviate, as rand(1, "normal") gives: the second of a pair waits for the next call. */
static inline double random_normal(Random *random)
{
    random->has_spare = !random->has_spare;
    if (!random->has_spare)
        return random->spare;
    double first;
    random_normal_pair(&random->seed, &first, &random->spare);
    return first;
}

#endif
