/* The one test on C strings that the C library lacks. */
#ifndef ROUTINES_PREFIX_H
#define ROUTINES_PREFIX_H

#include <stdbool.h>
#include <string.h>

static inline bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

#endif
