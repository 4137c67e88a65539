/* A hash table from pairs of words to numbers, in an arena.
 *
 * The compiler knows formulas, instances and rows by their numbers, so this one table serves all its
 * look-ups.
 */
#ifndef TOOLBOX_SCICOS_MODELICA_PAIR_TABLE_H
#define TOOLBOX_SCICOS_MODELICA_PAIR_TABLE_H

#include "routines/arena.h"

#include <stdint.h>

enum { NONE = -1 };

/* It starts as {0}. */
typedef struct {
    struct PairSlot *slots;
    int count, capacity;
} PairTable;

/* Where the pair's number is kept, until the next call. A new pair has NONE. */
int *pair_slot(Arena *arena, PairTable *table, uint64_t first, uint64_t second);

#endif
