/* The time that passes while the program runs. */
#ifndef ROUTINES_WALL_CLOCK_H
#define ROUTINES_WALL_CLOCK_H

#include <time.h>

/* Seconds since some fixed moment. Setting the date does not move it. */
static inline double wall_time(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

#endif
