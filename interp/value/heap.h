/* Where objects come from and go to.
 *
 * Small objects are recycled through one free list for each size, since scripts make and drop millions of
 * them. The heap also keeps the stack of temporaries that value.h describes. */
#ifndef INTERP_VALUE_HEAP_H
#define INTERP_VALUE_HEAP_H

#include "interp/interpreter.h"

void heap_start(Interpreter *vm);
void heap_end(Interpreter *vm);

/* A temporary of `size` bytes, with only its header set. */
void *object_new(Interpreter *vm, Type type, size_t size);

/* realloc for `count` elements. On failure `memory` is untouched, and the error gives the size. */
void *heap_resize(Interpreter *vm, void *memory, size_t count, size_t size);

/* Frees what a function holds. The machine, which defines functions, provides it. */
void function_dispose(Interpreter *vm, Function *function);

/* Drops the temporaries since `mark`, but gives the caller a reference of its own to `result`. */
static inline Value temporaries_yield(Interpreter *vm, size_t mark, Value result)
{
    Heap *heap = &vm->heap;
    bool is_newest = is_counted(result) && heap->temporary_count > mark &&
                     heap->temporaries[heap->temporary_count - 1] == result.object;
    if (is_newest)
        heap->temporary_count--;
    else
        retain(result);
    if (heap->temporary_count > mark)
        temporaries_drop(vm, mark);
    return result;
}

#endif
