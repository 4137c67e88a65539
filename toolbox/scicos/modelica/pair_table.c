#include "toolbox/scicos/modelica/pair_table.h"

#include <stdbool.h>

typedef struct PairSlot {
    uint64_t first, second;
    int number;
    bool is_used;
} PairSlot;

static PairSlot *probe(const PairTable *table, uint64_t first, uint64_t second)
{
    uint64_t hash = (first ^ first >> 32) * 0x9E3779B97F4A7C15U + second;
    hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93U;
    for (uint64_t index = hash >> 32;; index++) {
        PairSlot *slot = &table->slots[index & (uint64_t)(table->capacity - 1)];
        if (!slot->is_used || (slot->first == first && slot->second == second))
            return slot;
    }
}

static void enlarge(Arena *arena, PairTable *table)
{
    PairTable larger = {.count = table->count, .capacity = table->capacity ? 2 * table->capacity : 64};
    larger.slots = ALLOCATE(arena, PairSlot, larger.capacity);
    for (int i = 0; i < table->capacity; i++)
        if (table->slots[i].is_used)
            *probe(&larger, table->slots[i].first, table->slots[i].second) = table->slots[i];
    *table = larger;
}

int *pair_slot(Arena *arena, PairTable *table, uint64_t first, uint64_t second)
{
    if (table->count >= table->capacity / 4 * 3)
        enlarge(arena, table);
    PairSlot *slot = probe(table, first, second);
    if (!slot->is_used) {
        *slot = (PairSlot){first, second, NONE, true};
        table->count++;
    }
    return &slot->number;
}
