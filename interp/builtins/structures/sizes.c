/* Sizes and shapes of any value. */
#include "interp/vm/builtin.h"
#include "routines/utf8.h"

/* A list is one-dimensional. A tlist or an mlist has the size that its overload gives, if it has one. */
static Shape shape_of(Interpreter *vm, const Call *call)
{
    Value value = call->arguments[0];
    if (value.type == TYPE_ARRAY)
        return value.array->shape;
    if (kind_of(value) != KIND_NONE)
        return matrix_shape(1, 1);
    if (value.type == TYPE_EYE)
        return matrix_shape(-1, -1);
    Value overload = vm_overload(vm, value, "size");
    if (!is_defined(overload)) {
        if (value.type != TYPE_LIST && value.type != TYPE_TLIST)
            argument_fail(vm, call, 0, "an array or a list");
        return (Shape){1, {value.list->count}};
    }
    Value result;
    vm_call(vm, overload, &value, 1, &result, 1);
    Array *sizes = as_array(vm, result);
    if (!sizes || sizes->kind != KIND_REAL || sizes->count < 1 || sizes->count > MAX_RANK)
        call_fail(vm, call, "%%%s_size must give a row of sizes.", overload_code(value));
    Shape shape = {.rank = sizes->count};
    for (int i = 0; i < sizes->count; i++)
        shape.sizes[i] = (int)array_integer(sizes, i);
    return shape;
}

static double element_count(const Shape *shape)
{
    double count = 1;
    for (int i = 0; i < shape->rank; i++)
        count *= shape->sizes[i];
    return count;
}

static Value size(Interpreter *vm, Call *call)
{
    Value value = call->arguments[0];
    if (is_list(value) && !is_defined(vm_overload(vm, value, "size")) && call->count + call->wanted > 2)
        call_fail(vm, call, "a list has only a length: use n = size(l).");
    Shape shape = shape_of(vm, call);
    if (call->count == 2) {
        if (call->wanted > 1)
            call_fail(vm, call, "there is one result when a dimension is given.");
        int dimension = argument_dimension(vm, call, 1, &shape);
        return number_value(dimension == ALL_DIMENSIONS ? element_count(&shape)
                                                        : shape_size(&shape, dimension));
    }
    if (call->wanted > 1) {
        for (int i = 1; i < call->wanted; i++)
            set_result(call, i, number_value(shape_size(&shape, i)));
        return number_value(shape.sizes[0]);
    }
    return shape_row(vm, &shape);
}

static double character_count(Value text)
{
    return (double)utf8_count(text.string->text, text.string->length);
}

static Value length(Interpreter *vm, Call *call)
{
    Value value = call->arguments[0];
    if (value.type == TYPE_STRING)
        return number_value(character_count(value));
    if (is_list(value))
        return number_value(value.list->count);
    if (value.type == TYPE_NUMBER || value.type == TYPE_BOOLEAN || value.type == TYPE_EYE)
        return number_value(1);
    if (value.type != TYPE_ARRAY)
        return call_overload(vm, call, 0, "an array or a list");
    if (value.array->kind != KIND_STRING)
        return number_value(value.array->count);
    Array *lengths = array_shaped(vm, KIND_REAL, &value.array->shape);
    for (int i = 0; i < lengths->count; i++)
        lengths->reals[i] = character_count(value.array->items[i]);
    return array_value(vm, lengths);
}

static Value dimension_count(Interpreter *vm, Call *call)
{
    return number_value(shape_of(vm, call).rank);
}

static bool is_empty(Interpreter *vm, Value value);

static bool all_empty(Interpreter *vm, const Value *items, int count)
{
    check_depth(vm);
    for (int i = 0; i < count; i++)
        if (!is_empty(vm, items[i]))
            return false;
    return true;
}

static bool is_empty(Interpreter *vm, Value value)
{
    switch (value.type) {
    case TYPE_VOID:
        return true;
    case TYPE_STRING:
        return value.string->length == 0;
    case TYPE_LIST:
        return all_empty(vm, value.list->items, value.list->count);
    case TYPE_TLIST:
        if (is_typed_as(value, "r") && value.list->count > 1)
            return is_empty(vm, value.list->items[1]);
        return all_empty(vm, value.list->items + 1, value.list->count - 1);
    case TYPE_ARRAY:
        if (kind_is_boxed(value.array->kind) && value.array->kind != KIND_POLYNOMIAL)
            return all_empty(vm, value.array->items, value.array->count);
        return value.array->count == 0;
    default:
        return false;
    }
}

static Value test_empty(Interpreter *vm, Call *call)
{
    if (is_callable(call->arguments[0]))
        argument_fail(vm, call, 0, "an array or a list");
    return boolean_value(is_empty(vm, call->arguments[0]));
}

static int long_dimensions(const Shape *shape)
{
    int count = 0;
    for (int i = 0; i < shape->rank; i++)
        count += shape->sizes[i] != 1;
    return count;
}

static bool is_scalar(const Shape *shape)
{
    return element_count(shape) == 1;
}

static bool is_vector(const Shape *shape)
{
    return long_dimensions(shape) == 1 && element_count(shape) > 1;
}

static bool is_row(const Shape *shape)
{
    return shape->rank == 2 && shape->sizes[0] == 1;
}

static bool is_column(const Shape *shape)
{
    return shape->rank == 2 && shape->sizes[1] == 1;
}

static bool is_matrix(const Shape *shape)
{
    return long_dimensions(shape) <= 2 && element_count(shape) > 0;
}

static bool is_square(const Shape *shape)
{
    int side = 1;
    for (int i = 0; i < shape->rank; i++) {
        if (shape->sizes[i] == 1)
            continue;
        if (side != 1 && shape->sizes[i] != side)
            return false;
        side = shape->sizes[i];
    }
    return side != 0 && long_dimensions(shape) != 1;
}

typedef struct {
    bool (*holds)(const Shape *shape);
} ShapeTest;

static Value test_shape(Interpreter *vm, Call *call)
{
    const ShapeTest *test = call->builtin->data;
    Shape shape = shape_of(vm, call);
    return boolean_value(test->holds(&shape));
}

#define SHAPE_TEST(name, test, meaning)                                                                      \
    BUILTIN(name, test_shape, 1, 1, 1,                                                                       \
            "yes = " name "(x)\n\nWhether x " meaning ".\nExample:\n" name "([1 2 3])",                      \
            .data = &(const ShapeTest){test})

const Builtin size_builtins[] = {
    BUILTIN("size", size, 1, 2, MANY,
            "sizes = size(x)\n[rows, columns, ...] = size(x)\nn = size(x, dimension)\n\n"
            "The sizes of an array, or the length of a list. The dimension is a number, \"r\" for rows,\n"
            "\"c\" for columns, or \"*\" for the number of elements.\n"
            "Example:\n"
            "size(ones(2, 3), \"c\")"),
    BUILTIN("length", length, 1, 1, 1,
            "n = length(x)\n\n"
            "The number of elements of an array or a list; for strings, the characters in each.\n"
            "Example:\n"
            "length([\"one\" \"three\"])"),
    BUILTIN("ndims", dimension_count, 1, 1, 1,
            "n = ndims(x)\n\n"
            "The number of dimensions: 2 for a matrix, more for a hypermatrix.\n"
            "Example:\n"
            "ndims(ones(2, 2, 2))"),
    BUILTIN("isempty", test_empty, 1, 1, 1,
            "yes = isempty(x)\n\n"
            "Whether x is [], has only empty strings, or is a container of only such values.\n"
            "Example:\n"
            "isempty(list([], \"\"))"),
    SHAPE_TEST("isscalar", is_scalar, "has exactly one element"),
    SHAPE_TEST("isvector", is_vector, "has several elements, all along one dimension"),
    SHAPE_TEST("isrow", is_row, "is a matrix of one row"),
    SHAPE_TEST("iscolumn", is_column, "is a matrix of one column"),
    SHAPE_TEST("ismatrix", is_matrix, "is not empty and has at most two sizes other than 1"),
    SHAPE_TEST("issquare", is_square, "is a scalar, or has two or more sizes other than 1, all equal"),
    {0},
};
