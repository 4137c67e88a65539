#include "routines/arena.h"

#include <limits.h>
#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_SIZE = 32 * 1024 };

struct Chunk {
    Chunk *next;
    size_t used, size;
    alignas(max_align_t) char bytes[];
};

static _Noreturn void run_out(Arena *arena)
{
    arena->exhausted(arena->context);
    abort();
}

/* A large piece gets a chunk of its own behind the current one, whose free room stays in use. */
static Chunk *add_chunk(Arena *arena, size_t needed)
{
    size_t size = needed > CHUNK_SIZE / 4 ? needed : CHUNK_SIZE;
    Chunk *chunk = malloc(sizeof *chunk + size);
    if (!chunk)
        run_out(arena);
    Chunk **place = size == needed && arena->chunks ? &arena->chunks->next : &arena->chunks;
    *chunk = (Chunk){.next = *place, .size = size};
    *place = chunk;
    return chunk;
}

void *arena_allocate(Arena *arena, size_t count, size_t size)
{
    if (count > INT_MAX)
        run_out(arena);
    size_t needed = (count * size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    Chunk *chunk = arena->chunks;
    if (!chunk || chunk->size - chunk->used < needed)
        chunk = add_chunk(arena, needed);
    void *memory = chunk->bytes + chunk->used;
    chunk->used += needed;
    return memset(memory, 0, needed);
}

int *arena_integers(Arena *arena, int count, int value)
{
    int *integers = ALLOCATE(arena, int, count);
    for (int i = 0; i < count; i++)
        integers[i] = value;
    return integers;
}

void *arena_grow(Arena *arena, void *items, int *capacity, size_t size)
{
    size_t larger = *capacity ? 2 * (size_t)*capacity : 4;
    void *moved = arena_allocate(arena, larger, size);
    if (*capacity)
        memcpy(moved, items, *capacity * size);
    *capacity = (int)larger;
    return moved;
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
    va_end(again);
    char *text = ALLOCATE(arena, char, size ? size : (size_t)-1);
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

void arena_clear(Arena *arena)
{
    while (arena->chunks) {
        Chunk *next = arena->chunks->next;
        free(arena->chunks);
        arena->chunks = next;
    }
}
