#include "toolbox/scicos/modelica/translation.h"

enum { DEEPEST_RECURSION = 1000, GREATEST_EFFORT = 20000000 };

void translation_fail(Translation *translation, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(translation->arena, format, arguments);
    va_end(arguments);
    Origin origin = translation->origin;
    if (origin.file)
        message = arena_printf(translation->arena, "%s, line %d: %s", origin.file, origin.line, message);
    report_fault(translation->workspace, SEVERITY_ERROR, origin.place, "%s", message);
    longjmp(translation->escape, 1);
}

void translation_refuse(Translation *translation, const char *feature)
{
    translation_fail(translation, "Scilet's Modelica does not have %s.", feature);
}

void translation_enter(Translation *translation)
{
    if (++translation->depth > DEEPEST_RECURSION)
        translation_fail(translation, "the model is nested too deeply, or is defined by itself.");
}

void translation_spend(Translation *translation, long effort)
{
    translation->effort += effort;
    if (translation->effort > GREATEST_EFFORT)
        translation_fail(translation, "the model is too large to compile.");
}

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
