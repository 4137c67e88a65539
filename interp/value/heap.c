#include "interp/value/heap.h"

#include "interp/value/list.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    CLASS_STEP = 32,
    UNPOOLED = SIZE_CLASSES,
    DEEPEST_FREE = 200,
    KEPT_BY_MALLOC = 256 << 20,
    LARGEST_FROM_ARENA = 32 << 20,
};

/* The address sanitizer must see every object die. */
#ifdef __SANITIZE_ADDRESS__
static const bool pooling = false;
#else
static const bool pooling = true;
#endif

void heap_start(Interpreter *vm)
{
    /* Vector code frees and asks for the same large blocks again: fresh pages would cost more than the sums.
     */
    mallopt(M_MMAP_THRESHOLD, LARGEST_FROM_ARENA);
    mallopt(M_TRIM_THRESHOLD, KEPT_BY_MALLOC);

    vm->heap.empty_string = retain(object_value(&string_new(vm, 0)->object));
    vm->heap.empty_matrix = retain(object_value(&array_new(vm, KIND_REAL, 0, 0)->object));
    temporaries_drop(vm, 0);
}

void heap_end(Interpreter *vm)
{
    Heap *heap = &vm->heap;
    temporaries_drop(vm, 0);
    release(vm, heap->empty_matrix);
    release(vm, heap->empty_string);
    for (int size_class = 0; size_class < SIZE_CLASSES; size_class++) {
        while (heap->free_blocks[size_class]) {
            void *block = heap->free_blocks[size_class];
            heap->free_blocks[size_class] = *(void **)block;
            free(block);
        }
    }
    free(heap->temporaries);
    free(heap->dying);
}

/* The kernel promises more memory than it has, and kills the process that touches it: refuse before that. */
static bool exceeds_memory(double bytes)
{
    const double always_fits = 64 << 20;
    return bytes > always_fits &&
           bytes > 0.6 * (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
}

void *heap_resize(Interpreter *vm, void *memory, size_t count, size_t size)
{
    double bytes = (double)count * (double)size;
    void *resized = exceeds_memory(bytes) ? NULL : realloc(memory, bytes > 0 ? count * size : 1);
    if (!resized)
        fail(vm, "Not enough memory for %.0f MB more.", bytes / 1e6);
    return resized;
}

static inline void reserve_temporary(Interpreter *vm)
{
    Heap *heap = &vm->heap;
    if (heap->temporary_count < heap->temporary_capacity)
        return;
    size_t capacity = 2 * heap->temporary_capacity + 256;
    heap->temporaries = heap_resize(vm, heap->temporaries, capacity, sizeof(Object *));
    heap->temporary_capacity = capacity;
}

void *object_new(Interpreter *vm, Type type, size_t size)
{
    Heap *heap = &vm->heap;
    reserve_temporary(vm);

    size_t size_class = (size - 1) / CLASS_STEP;
    Object *object;
    if (!pooling || size_class >= SIZE_CLASSES) {
        size_class = UNPOOLED;
        object = heap_resize(vm, NULL, size, 1);
    } else if (heap->free_blocks[size_class]) {
        object = heap->free_blocks[size_class];
        heap->free_blocks[size_class] = *(void **)object;
    } else {
        object = heap_resize(vm, NULL, size_class + 1, CLASS_STEP);
    }
    *object = (Object){.references = 1, .type = type, .size_class = (uint8_t)size_class};
    heap->temporaries[heap->temporary_count++] = object;
    return object;
}

static void release_all(Interpreter *vm, const Value *values, int count)
{
    for (int i = 0; i < count; i++)
        release(vm, values[i]);
}

static void release_contents(Interpreter *vm, Object *object)
{
    if (object->type == TYPE_ARRAY) {
        Array *array = (Array *)object;
        if (kind_is_boxed(array->kind))
            release_all(vm, array->items, array->count);
        release(vm, array->label);
        if (array->data != array + 1)
            free(array->data);
    } else if (object->type == TYPE_FOREIGN) {
        Foreign *foreign = (Foreign *)object;
        if (foreign->dispose && foreign->pointer)
            foreign->dispose(foreign->pointer);
    } else if (object->type == TYPE_FUNCTION) {
        function_dispose(vm, (Function *)object);
    } else if (object->type >= TYPE_LIST) {
        List *list = (List *)object;
        release_all(vm, list->items, list->count);
        if ((void *)list->items != list + 1)
            free(list->items);
    }
}

static inline void recycle(Heap *heap, Object *object)
{
    int size_class = object->size_class;
    if (size_class == UNPOOLED) {
        free(object);
        return;
    }
    memcpy(object, &heap->free_blocks[size_class], sizeof(void *));
    heap->free_blocks[size_class] = object;
}

static bool postpone(Heap *heap, Object *object)
{
    if (heap->dying_count == heap->dying_capacity) {
        size_t capacity = 2 * heap->dying_capacity + 64;
        Object **dying = realloc(heap->dying, capacity * sizeof(Object *));
        if (!dying)
            return false;
        heap->dying = dying;
        heap->dying_capacity = capacity;
    }
    heap->dying[heap->dying_count++] = object;
    return true;
}

void object_free(Interpreter *vm, Object *object)
{
    Heap *heap = &vm->heap;
    if (heap->free_depth >= DEEPEST_FREE && postpone(heap, object))
        return;

    heap->free_depth++;
    release_contents(vm, object);
    recycle(heap, object);
    while (heap->free_depth == 1 && heap->dying_count > 0)
        object_free(vm, heap->dying[--heap->dying_count]);
    heap->free_depth--;
}

size_t temporaries_mark(const Interpreter *vm)
{
    return vm->heap.temporary_count;
}

void temporaries_drop(Interpreter *vm, size_t mark)
{
    Heap *heap = &vm->heap;
    while (heap->temporary_count > mark) {
        Object *object = heap->temporaries[--heap->temporary_count];
        if (--object->references == 0)
            object_free(vm, object);
    }
}

Value hold(Interpreter *vm, Value value)
{
    if (is_counted(value)) {
        reserve_temporary(vm);
        vm->heap.temporaries[vm->heap.temporary_count++] = retain(value).object;
    }
    return value;
}

Value disown(Interpreter *vm, Value owned)
{
    release(vm, hold(vm, owned));
    return owned;
}

Value temporaries_keep(Interpreter *vm, size_t mark, Value result)
{
    return disown(vm, temporaries_yield(vm, mark, result));
}

Value guard(Interpreter *vm, void *pointer, void (*dispose)(void *pointer))
{
    Foreign *foreign = object_new(vm, TYPE_FOREIGN, sizeof *foreign);
    foreign->pointer = pointer;
    foreign->dispose = dispose;
    return object_value(&foreign->object);
}

void *scratch(Interpreter *vm, size_t count, size_t size)
{
    typedef struct {
        Foreign foreign;
        max_align_t memory[];
    } Scratch;

    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX)
        fail(vm, "Not enough memory for %zu elements.", count);
    Scratch *block = object_new(vm, TYPE_FOREIGN, sizeof *block + bytes);
    block->foreign.pointer = NULL;
    block->foreign.dispose = NULL;
    return memset(block->memory, 0, bytes);
}
