#include "toolbox/scicos/formats/name_index.h"

#include <stdlib.h>
#include <string.h>

NameIndex name_index_new(Interpreter *vm, int most)
{
    return (NameIndex){scratch(vm, most, sizeof(NamedPosition)), 0};
}

void name_index_add(NameIndex *index, const char *name, int position)
{
    if (name)
        index->entries[index->count++] = (NamedPosition){name, position, 0};
}

static int compare_names(const void *left, const void *right)
{
    const NamedPosition *a = left;
    const NamedPosition *b = right;
    int order = strcmp(a->name, b->name);
    return order ? order : a->position - b->position;
}

void name_index_sort(NameIndex *index)
{
    qsort(index->entries, index->count, sizeof *index->entries, compare_names);
}

static NamedPosition *first_entry(const NameIndex *index, const char *name)
{
    int low = 0;
    for (int high = index->count; low < high;) {
        int middle = low + (high - low) / 2;
        if (strcmp(index->entries[middle].name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low < index->count && strcmp(index->entries[low].name, name) == 0 ? &index->entries[low] : NULL;
}

int name_index_find(const NameIndex *index, const char *name)
{
    const NamedPosition *entry = name ? first_entry(index, name) : NULL;
    return entry ? entry->position : -1;
}

int name_index_take(NameIndex *index, const char *name)
{
    NamedPosition *first = first_entry(index, name);
    if (!first || first + first->taken == index->entries + index->count ||
        strcmp(first[first->taken].name, name) != 0)
        return -1;
    return first[first->taken++].position;
}
