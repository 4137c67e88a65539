/* A stable sort on 64-bit keys. Being a radix sort, it takes linear time whatever the data. */
#ifndef ROUTINES_SORT_H
#define ROUTINES_SORT_H

#include <math.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    uint64_t key;
    int index;
} SortEntry;

/* Orders as the number does. Both zeros share a key, and NaN comes after infinity. */
static inline uint64_t real_sort_key(double number)
{
    if (isnan(number))
        return UINT64_MAX;
    number += 0.0;
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return number < 0 ? ~bits : bits | UINT64_C(1) << 63;
}

/* By increasing key. `spare` has room for `count` entries. */
void sort_entries(SortEntry *entries, SortEntry *spare, int count);

#endif
