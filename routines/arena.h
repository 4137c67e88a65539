/* Memory that is handed out piece by piece and given back all at once.
 *
 * A compiler builds many small tables that all end together, so the arena owns every one of them. No code
 * that uses it frees anything or tests for a null pointer: when memory runs out the arena calls `exhausted`,
 * which does not return. */
#ifndef ROUTINES_ARENA_H
#define ROUTINES_ARENA_H

#include <stdarg.h>
#include <stddef.h>

typedef struct Chunk Chunk;

typedef struct {
    Chunk *chunks;
    void (*exhausted)(void *context);
    void *context;
} Arena;

/* Zeroed. */
void *arena_allocate(Arena *arena, size_t count, size_t size);

#define ALLOCATE(arena, Type, count) ((Type *)arena_allocate(arena, count, sizeof(Type)))

/* `count` copies of `value`. */
int *arena_integers(Arena *arena, int count, int value);

char *arena_printf(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_vprintf(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* Frees everything. The arena can be used again. */
void arena_clear(Arena *arena);

/* A growing array, which starts as {0}. Its items move as it grows. */
#define VECTOR(Type)                                                                                         \
    struct {                                                                                                 \
        Type *items;                                                                                         \
        int count, capacity;                                                                                 \
    }

#define PUSH(arena, vector, ...)                                                                             \
    do {                                                                                                     \
        __typeof__(*(vector)->items) pushed = __VA_ARGS__;                                                   \
        if ((vector)->count == (vector)->capacity)                                                           \
            (vector)->items = arena_grow(arena, (vector)->items, &(vector)->capacity, sizeof pushed);        \
        (vector)->items[(vector)->count++] = pushed;                                                         \
    } while (0)

/* Runs over a vector that does not grow meanwhile; `item` points to each item in turn. */
#define EACH(item, vector)                                                                                   \
    for (__typeof__((vector).items + 0) item = (vector).items,                                               \
                                        item##_end = item ? item + (vector).count : NULL;                    \
         item != item##_end; item++)

typedef VECTOR(int) Integers;

void *arena_grow(Arena *arena, void *items, int *capacity, size_t size);

#endif
