#include "routines/sort.h"

enum { SHORT_LIST = 32, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

static void insertion_sort(SortEntry *entries, int count)
{
    for (int i = 1; i < count; i++) {
        SortEntry entry = entries[i];
        int place = i;
        for (; place > 0 && entries[place - 1].key > entry.key; place--)
            entries[place] = entries[place - 1];
        entries[place] = entry;
    }
}

/* Splits on the highest bits in which the keys differ, so each level settles at least DIGIT_BITS of them. */
void sort_entries(SortEntry *entries, SortEntry *spare, int count)
{
    if (count <= SHORT_LIST) {
        insertion_sort(entries, count);
        return;
    }
    uint64_t differences = 0;
    for (int i = 1; i < count; i++)
        differences |= entries[i].key ^ entries[0].key;
    if (differences == 0)
        return;
    int width = 64 - __builtin_clzll(differences);
    int shift = width > DIGIT_BITS ? width - DIGIT_BITS : 0;

    int places[DIGITS + 1] = {0};
    for (int i = 0; i < count; i++)
        places[(entries[i].key >> shift) % DIGITS + 1]++;
    for (int digit = 0; digit < DIGITS; digit++)
        places[digit + 1] += places[digit];
    for (int i = 0; i < count; i++)
        spare[places[(entries[i].key >> shift) % DIGITS]++] = entries[i];
    memcpy(entries, spare, count * sizeof *entries);

    for (int digit = 0, start = 0; digit < DIGITS; start = places[digit++]) {
        if (places[digit] - start > 1)
            sort_entries(entries + start, spare, places[digit] - start);
    }
}
