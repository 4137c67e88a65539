/* and, or and find: questions about which elements are true. A number is true unless it is zero. */
#include "interp/builtins/elementary/lanes.h"

#include <string.h>

static const Array *truths_of(Interpreter *vm, Value value)
{
    return kind_is_numeric(kind_of(value)) ? array_convert(vm, as_array(vm, value), KIND_BOOLEAN) : NULL;
}

static bool lane_holds(const bool *truths, const Lanes *lanes, bool wanted)
{
    if (lanes->stride == 1)
        return lanes->length > 0 && memchr(truths, wanted, lanes->length) != NULL;
    for (int i = 0; i < lanes->length; i++) {
        if (truths[i * lanes->stride] == wanted)
            return true;
    }
    return false;
}

/* `data` is the value that settles the answer: true for or, false for and. */
static Value combine_truths(Interpreter *vm, Call *call)
{
    bool decisive = *(const bool *)call->builtin->data;
    if (call->count == 1 && call->arguments[0].type == TYPE_BOOLEAN)
        return call->arguments[0];
    const Array *x = truths_of(vm, call->arguments[0]);
    if (!x)
        return call_overload(vm, call, 0, "a matrix of booleans or numbers");
    int dimension = argument_dimension(vm, call, 1, &x->shape);
    if (dimension >= x->rank)
        argument_fail(vm, call, 1, "a dimension of argument 1");
    if (x->count == 0)
        return dimension == ALL_DIMENSIONS ? boolean_value(!decisive) : empty_matrix(vm);
    Lanes lanes = lanes_of(x, dimension);
    Shape shape = reduced_shape(x, dimension);
    Array *answers = array_uninitialized(vm, KIND_BOOLEAN, &shape);
    for (int lane = 0; lane < lanes.count; lane++)
        answers->booleans[lane] =
            lane_holds(x->booleans + lane_start(&lanes, lane), &lanes, decisive) == decisive;
    return array_value(vm, answers);
}

/* Takes the subscript along a dimension of `size` out of linear `indices`, leaving those of the rest. */
static Array *split_subscript(Interpreter *vm, Array *indices, int size)
{
    Array *subscripts = array_uninitialized(vm, KIND_REAL, &indices->shape);
    for (int i = 0; i < indices->count; i++) {
        int index = (int)indices->reals[i] - 1, rest = index / size;
        subscripts->reals[i] = index % size + 1;
        indices->reals[i] = rest + 1;
    }
    return subscripts;
}

static Value find(Interpreter *vm, Call *call)
{
    const Array *x = truths_of(vm, call->arguments[0]);
    if (!x)
        return call_overload(vm, call, 0, "a matrix of booleans or numbers");
    double limit = call->count == 2 ? argument_number(vm, call, 1) : -1;
    if (!(limit >= 1) && limit != -1)
        argument_fail(vm, call, 1, "a positive count, or -1");
    int count = 0;
    for (int i = 0; i < x->count; i++)
        count += x->booleans[i];
    if (limit > 0 && limit < count)
        count = (int)limit;

    Array *indices = array_uninitialized(vm, KIND_REAL, &(Shape){2, {1, count}});
    for (int i = 0, found = 0; found < count; i++) {
        indices->reals[found] = i + 1;
        found += x->booleans[i];
    }
    Value first = UNDEFINED;
    for (int k = 0; k < call->wanted; k++) {
        bool is_last = k == call->wanted - 1;
        Value result =
            array_value(vm, is_last ? indices : split_subscript(vm, indices, shape_size(&x->shape, k)));
        if (k == 0)
            first = result;
        else
            set_result(call, k, result);
    }
    return first;
}

const Builtin truth_builtins[] = {
    BUILTIN("and", combine_truths, 1, 2, 1,
            "answer = and(x)\n"
            "answers = and(x, dimension)\n\n"
            "Whether all elements are true or non-zero; \"r\" answers for each column, \"c\" for each row.\n"
            "Example:\n"
            "and([1 2 3] > 0)",
            .data = &(const bool){false}),
    BUILTIN("or", combine_truths, 1, 2, 1,
            "answer = or(x)\n"
            "answers = or(x, dimension)\n\n"
            "Whether any element is true or non-zero; \"r\" answers for each column, \"c\" for each row.\n"
            "Example:\n"
            "or([1 2 3] > 2)",
            .data = &(const bool){true}),
    BUILTIN("find", find, 1, 2, MANY,
            "indices = find(x)\n"
            "[rows, columns, ...] = find(x)\n"
            "... = find(x, most)\n\n"
            "Where the true or non-zero elements are, as rows; at most `most` of them.\n"
            "Example:\n"
            "find([5 0 7] > 1)"),
    {0},
};
