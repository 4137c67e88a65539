/* Lines of C source, indented by their braces and wrapped at their operators. */
#ifndef TOOLBOX_SCICOS_CODEGEN_CODE_LISTING_H
#define TOOLBOX_SCICOS_CODEGEN_CODE_LISTING_H

#include "routines/arena.h"

typedef struct {
    Arena *arena;
    VECTOR(char) bytes;
    int depth;
} Listing;

static inline Listing listing_at(Arena *arena, int depth)
{
    return (Listing){.arena = arena, .depth = depth};
}

/* Adds text as it is. */
void listing_add(Listing *listing, const char *text);

/* A line that starts with } is indented less, and those after one that ends with { are indented more. */
void listing_line(Listing *listing, const char *format, ...) __attribute__((format(printf, 2, 3)));

const char *listing_text(const Listing *listing);

#endif
