/* Finds things by their names in a file, where one name may occur several times. Add all, then sort, then
 * find. The index is a temporary, and the names must last as long. */
#ifndef TOOLBOX_SCICOS_FORMATS_NAME_INDEX_H
#define TOOLBOX_SCICOS_FORMATS_NAME_INDEX_H

#include "interp/value/value.h"

typedef struct {
    const char *name;
    int position;
    int taken; /* in the first entry of a name: how many of them name_index_take has given */
} NamedPosition;

typedef struct {
    NamedPosition *entries;
    int count;
} NameIndex;

NameIndex name_index_new(Interpreter *vm, int most);
void name_index_add(NameIndex *index, const char *name, int position);
void name_index_sort(NameIndex *index);

/* The lowest position of that name, or -1. `name` may be NULL. */
int name_index_find(const NameIndex *index, const char *name);

/* The lowest position of that name which it has not given yet, or -1. */
int name_index_take(NameIndex *index, const char *name);

#endif
