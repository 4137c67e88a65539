/* Making, copying and resizing arrays. Their elements are in elements.c. */
#include "interp/value/heap.h"
#include "interp/value/list.h"
#include "interp/value/text.h"

#include <limits.h>
#include <string.h>

/* Data up to this size follows the Array in the same block. */
enum { LARGEST_INLINE_DATA = 384 };

static const struct {
    const char *name;
    size_t size;
} kinds[] = {
    [KIND_REAL] = {"real", sizeof(double)},
    [KIND_COMPLEX] = {"complex", sizeof(Complex)},
    [KIND_BOOLEAN] = {"boolean", sizeof(bool)},
    [KIND_INT8] = {"int8", 1},
    [KIND_UINT8] = {"uint8", 1},
    [KIND_INT16] = {"int16", 2},
    [KIND_UINT16] = {"uint16", 2},
    [KIND_INT32] = {"int32", 4},
    [KIND_UINT32] = {"uint32", 4},
    [KIND_INT64] = {"int64", 8},
    [KIND_UINT64] = {"uint64", 8},
    [KIND_STRING] = {"string", sizeof(Value)},
    [KIND_POLYNOMIAL] = {"polynomial", sizeof(Value)},
    [KIND_CELL] = {"cell", sizeof(Value)},
    [KIND_STRUCT] = {"struct", sizeof(Value)},
    [KIND_NONE] = {"none", 0},
};

size_t kind_size(Kind kind)
{
    return kinds[kind].size;
}

const char *kind_name(Kind kind)
{
    return kinds[kind].name;
}

bool shape_equal(const Shape *a, const Shape *b)
{
    int rank = a->rank > b->rank ? a->rank : b->rank;
    for (int i = 0; i < rank; i++) {
        if (shape_size(a, i) != shape_size(b, i))
            return false;
    }
    return true;
}

const char *shape_text(Interpreter *vm, const Shape *shape)
{
    Text *text = text_new(vm);
    for (int i = 0; i < shape->rank; i++)
        text_printf(text, "%s%d", i > 0 ? "x" : "", shape->sizes[i]);
    return text->bytes;
}

Value shape_row(Interpreter *vm, const Shape *shape)
{
    Array *sizes = array_new(vm, KIND_REAL, 1, shape->rank);
    for (int i = 0; i < shape->rank; i++)
        sizes->reals[i] = shape->sizes[i];
    return array_value(vm, sizes);
}

int shape_count(Interpreter *vm, const Shape *shape)
{
    double count = 1;
    for (int i = 0; i < shape->rank; i++) {
        if (shape->sizes[i] < 0)
            fail(vm, "A matrix cannot have the size %s.", shape_text(vm, shape));
        count *= shape->sizes[i];
    }
    if (count >= INT_MAX)
        fail(vm, "A %s matrix is too large: the limit is %d elements.", shape_text(vm, shape), INT_MAX - 1);
    return (int)count;
}

static inline void set_shape(Array *array, const Shape *shape)
{
    array->shape = *shape;
    shape_trim(&array->shape);
}

/* With room for its elements, but a count of 0, so that it can be freed at any moment. */
static inline Array *allocate(Interpreter *vm, Kind kind, int capacity)
{
    size_t bytes = (size_t)capacity * kinds[kind].size;
    bool is_inline = bytes <= LARGEST_INLINE_DATA;
    Array *array = object_new(vm, TYPE_ARRAY, sizeof *array + (is_inline ? bytes : 0));
    array->kind = kind;
    array->count = 0;
    array->capacity = capacity;
    array->data = array + 1;
    array->label = UNDEFINED;
    if (!is_inline)
        array->data = heap_resize(vm, NULL, bytes, 1);
    return array;
}

static Value first_item(Interpreter *vm, const Array *array)
{
    if (array->kind == KIND_STRING)
        return vm->heap.empty_string;
    if (array->kind == KIND_POLYNOMIAL)
        return number_value(0);
    if (array->kind == KIND_CELL)
        return empty_matrix(vm);

    List *fields = list_new(vm, TYPE_LIST, array->label.list->count);
    for (int i = 0; i < fields->count; i++)
        store(vm, &fields->items[i], empty_matrix(vm));
    return list_value(fields);
}

/* Raises the count, within the capacity. The temporaries made here must not keep the items shared. */
static void add_elements(Interpreter *vm, Array *array, int count)
{
    if (kind_is_boxed(array->kind)) {
        size_t mark = temporaries_mark(vm);
        Value item = first_item(vm, array);
        for (int i = array->count; i < count; i++)
            array->items[i] = retain(item);
        temporaries_drop(vm, mark);
    } else {
        size_t size = kinds[array->kind].size;
        memset((char *)array->data + array->count * size, 0, (count - array->count) * size);
    }
    array->count = count;
}

static Array *labelled(Interpreter *vm, Kind kind, const Shape *shape, Value label)
{
    int count = shape_count(vm, shape);
    Array *array = allocate(vm, kind, count);
    set_shape(array, shape);
    array->label = retain(label);
    add_elements(vm, array, count);
    return array;
}

Array *array_uninitialized(Interpreter *vm, Kind kind, const Shape *shape)
{
    int count = shape_count(vm, shape);
    Array *array = allocate(vm, kind, count);
    set_shape(array, shape);
    array->count = count;
    return array;
}

Array *array_shaped(Interpreter *vm, Kind kind, const Shape *shape)
{
    Value label = UNDEFINED;
    if (kind == KIND_POLYNOMIAL)
        label = string_value(vm, "s");
    else if (kind == KIND_STRUCT)
        label = list_value(list_new(vm, TYPE_LIST, 0));
    return labelled(vm, kind, shape, label);
}

Array *array_new(Interpreter *vm, Kind kind, int rows, int columns)
{
    Shape shape = matrix_shape(rows, columns);
    return array_shaped(vm, kind, &shape);
}

Array *array_like(Interpreter *vm, const Array *model, const Shape *shape)
{
    return labelled(vm, model->kind, shape, model->label);
}

/* Like `model`, for a caller that sets every element. */
static Array *blank_like(Interpreter *vm, const Array *model, const Shape *shape)
{
    Array *array = array_uninitialized(vm, model->kind, shape);
    array->label = retain(model->label);
    return array;
}

Array *array_copy(Interpreter *vm, const Array *array)
{
    Array *copy = blank_like(vm, array, &array->shape);
    memcpy(copy->data, array->data, array->count * kinds[array->kind].size);
    for (int i = 0; kind_is_boxed(array->kind) && i < array->count; i++)
        retain(array->items[i]);
    return copy;
}

Array *array_gather(Interpreter *vm, const Array *array, const int *indices, const Shape *shape)
{
    Array *result = blank_like(vm, array, shape);
    size_t size = kinds[array->kind].size;
    if (kind_is_boxed(array->kind)) {
        for (int i = 0; i < result->count; i++)
            result->items[i] = retain(array->items[indices[i]]);
    } else if (array->kind == KIND_REAL) {
        for (int i = 0; i < result->count; i++)
            result->reals[i] = array->reals[indices[i]];
    } else {
        for (int i = 0; i < result->count; i++)
            memcpy((char *)result->data + i * size, (const char *)array->data + indices[i] * size, size);
    }
    return result;
}

void array_move(Interpreter *vm, Array *to, int to_index, const Array *from, int from_index, int count)
{
    if (kind_is_boxed(to->kind)) {
        for (int i = 0; i < count; i++)
            store(vm, &to->items[to_index + i], from->items[from_index + i]);
        return;
    }
    size_t size = kinds[to->kind].size;
    memmove((char *)to->data + to_index * size, (const char *)from->data + from_index * size, count * size);
}

static void grow(Interpreter *vm, Array *array, int count)
{
    int64_t geometric = (int64_t)array->count + array->count / 2 + 4;
    int capacity = geometric > count && geometric < INT_MAX ? (int)geometric : count;
    size_t size = kinds[array->kind].size;
    bool was_inline = array->data == array + 1;
    void *data = heap_resize(vm, was_inline ? NULL : array->data, capacity, size);
    if (was_inline)
        memcpy(data, array->data, array->count * size);
    array->data = data;
    array->capacity = capacity;
}

void array_resize(Interpreter *vm, Array *array, const Shape *shape)
{
    int count = shape_count(vm, shape);
    if (count > array->capacity)
        grow(vm, array, count);
    if (count > array->count)
        add_elements(vm, array, count);
    for (int i = count; kind_is_boxed(array->kind) && i < array->count; i++)
        release(vm, array->items[i]);
    array->count = count;
    set_shape(array, shape);
}

Value empty_matrix(Interpreter *vm)
{
    return vm->heap.empty_matrix;
}

Value matrix_value(Interpreter *vm, Kind kind, int rows, int columns, const void *data)
{
    Shape shape = matrix_shape(rows, columns);
    Array *array = array_uninitialized(vm, kind, &shape);
    if (array->count > 0)
        memcpy(array->data, data, array->count * kinds[kind].size);
    return array_value(vm, array);
}

Value complex_value(Interpreter *vm, Complex number)
{
    return matrix_value(vm, KIND_COMPLEX, 1, 1, &number);
}

Array *as_array(Interpreter *vm, Value value)
{
    if (value.type == TYPE_ARRAY)
        return value.array;
    Kind kind = kind_of(value);
    if (kind == KIND_NONE)
        return NULL;

    Array *array = allocate(vm, kind, 1);
    array->shape = matrix_shape(1, 1);
    array->count = 1;
    if (kind == KIND_REAL)
        array->reals[0] = value.number;
    else if (kind == KIND_BOOLEAN)
        array->booleans[0] = value.boolean;
    else
        array->items[0] = retain(value);
    return array;
}

Value array_value(Interpreter *vm, Array *array)
{
    if (array->count == 0 && array->kind < KIND_CELL)
        return empty_matrix(vm);
    if (array->count == 1) {
        if (array->kind == KIND_REAL)
            return number_value(array->reals[0]);
        if (array->kind == KIND_BOOLEAN)
            return boolean_value(array->booleans[0]);
        if (array->kind == KIND_STRING)
            return hold(vm, array->items[0]);
    }
    return (Value){.array = array, .type = TYPE_ARRAY};
}
