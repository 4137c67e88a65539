/* max and min. NaN counts only where there is nothing else. */
#include "interp/builtins/elementary/elements.h"
#include "interp/builtins/elementary/lanes.h"
#include "interp/value/linear.h"

#include <math.h>

static inline bool real_beats(double candidate, double best, bool wants_largest)
{
    return (wants_largest ? candidate > best : candidate < best) || isnan(best);
}

/* Whether element i of `a` should replace element k of `b`, which is of the same kind. */
static inline bool beats(const Array *a, int i, const Array *b, int k, bool wants_largest)
{
    if (a->kind == KIND_REAL)
        return real_beats(a->reals[i], b->reals[k], wants_largest);
    int64_t candidate = array_integer(a, i), best = array_integer(b, k);
    bool is_larger = a->kind == KIND_UINT64 ? (uint64_t)candidate > (uint64_t)best : candidate > best;
    return candidate != best && is_larger == wants_largest;
}

static int best_in_lane(const Array *x, const Lanes *lanes, int start, bool wants_largest)
{
    int best = 0;
    if (x->kind != KIND_REAL) {
        for (int i = 1; i < lanes->length; i++) {
            if (beats(x, start + i * lanes->stride, x, start + best * lanes->stride, wants_largest))
                best = i;
        }
        return best;
    }
    const double *reals = x->reals + start;
    while (best < lanes->length - 1 && isnan(reals[best * lanes->stride]))
        best++;
    /* A new record is rare, so a predicted branch beats a chain of conditional moves. */
    double sign = wants_largest ? 1 : -1, record = sign * reals[best * lanes->stride];
    for (int i = best + 1; i < lanes->length; i++) {
        if (__builtin_expect_with_probability(sign * reals[i * lanes->stride] > record, 1, 0.001)) {
            record = sign * reals[i * lanes->stride];
            best = i;
        }
    }
    return best;
}

/* One index for a vector; a row with one for each dimension otherwise. */
static Value subscripts_of(Interpreter *vm, const Array *x, int index)
{
    for (int i = 0; i < x->rank; i++) {
        if (x->shape.sizes[i] == x->count)
            return number_value(index + 1);
    }
    Array *subscripts = array_new(vm, KIND_REAL, 1, x->rank);
    for (int i = 0; i < x->rank; i++) {
        subscripts->reals[i] = index % x->shape.sizes[i] + 1;
        index /= x->shape.sizes[i];
    }
    return array_value(vm, subscripts);
}

static Value extremum_within(Interpreter *vm, Call *call, const Array *x, int dimension, bool wants_largest)
{
    if (x->count == 0) {
        set_result(call, 1, empty_matrix(vm));
        return empty_matrix(vm);
    }
    Lanes lanes = lanes_of(x, dimension);
    if (dimension == ALL_DIMENSIONS) {
        int best = best_in_lane(x, &lanes, 0, wants_largest);
        if (call->wanted == 2)
            set_result(call, 1, subscripts_of(vm, x, best));
        return array_element(vm, x, best);
    }
    Shape shape = reduced_shape(x, dimension);
    Array *places = array_uninitialized(vm, KIND_REAL, &shape);
    int *indices = scratch(vm, lanes.count, sizeof *indices);
    for (int lane = 0; lane < lanes.count; lane++) {
        int start = lane_start(&lanes, lane), best = best_in_lane(x, &lanes, start, wants_largest);
        places->reals[lane] = best + 1;
        indices[lane] = start + best * lanes.stride;
    }
    set_result(call, 1, array_value(vm, places));
    return array_value(vm, array_gather(vm, x, indices, &shape));
}

/* NULL for values that have no order. roots and spec give real numbers as complex ones, which do have. */
static Array *ordered_array(Interpreter *vm, Value value)
{
    Array *array = as_array(vm, value);
    if (array && array->kind == KIND_COMPLEX)
        array = real_if_possible(vm, array);
    return array && (array->kind == KIND_REAL || kind_is_integer(array->kind)) ? array : NULL;
}

/* Reals win over integers, and the wider integer over the narrower. */
static Kind common_kind(Kind a, Kind b)
{
    if (a == KIND_REAL || b == KIND_REAL)
        return KIND_REAL;
    return kind_size(b) > kind_size(a) ? b : a;
}

static Value extremum_among(Interpreter *vm, Call *call, const Value *values, int count, bool wants_largest)
{
    Array **arrays = scratch(vm, count, sizeof(Array *));
    Kind kind = KIND_REAL;
    for (int i = 0; i < count; i++) {
        arrays[i] = ordered_array(vm, values[i]);
        if (!arrays[i])
            call_fail(vm, call, "argument %d must be real or integer, not %s.", i + 1,
                      describe(vm, values[i]));
        if ((arrays[i]->count == 0) != (arrays[0]->count == 0))
            call_fail(vm, call, "an empty matrix cannot be compared with another.");
        kind = i == 0 ? arrays[i]->kind : common_kind(kind, arrays[i]->kind);
    }
    const Shape *shape = common_shape(vm, call, 0, arrays, count);
    Array *best = array_uninitialized(vm, kind, shape);
    Array *sources = call->wanted == 2 ? array_uninitialized(vm, KIND_REAL, shape) : NULL;
    for (int k = 0; k < count; k++) {
        const Array *candidates = array_convert(vm, arrays[k], kind);
        for (int i = 0; i < best->count; i++) {
            int at = spread_index(candidates, i);
            if (k > 0 && !beats(candidates, at, best, i, wants_largest))
                continue;
            if (kind == KIND_REAL)
                best->reals[i] = candidates->reals[at];
            else
                array_move(vm, best, i, candidates, at, 1);
            if (sources)
                sources->reals[i] = k + 1;
        }
    }
    if (sources)
        set_result(call, 1, array_value(vm, sources));
    return array_value(vm, best);
}

static Value extremum(Interpreter *vm, Call *call)
{
    bool wants_largest = *(const bool *)call->builtin->data;
    const Value *values = call->arguments;
    if (call->count == 2 && call->wanted == 1 && values[0].type == TYPE_NUMBER &&
        values[1].type == TYPE_NUMBER)
        return values[real_beats(values[1].number, values[0].number, wants_largest)];
    if (call->count == 1 && values[0].type == TYPE_LIST && values[0].list->count > 0)
        return extremum_among(vm, call, values[0].list->items, values[0].list->count, wants_largest);
    const Array *x = ordered_array(vm, values[0]);
    if (!x)
        return call_overload(vm, call, 0, "a real or integer matrix");
    if (call->count > 2 || (call->count == 2 && values[1].type != TYPE_STRING))
        return extremum_among(vm, call, values, call->count, wants_largest);
    return extremum_within(vm, call, x, argument_dimension(vm, call, 1, &x->shape), wants_largest);
}

#define EXTREMUM(name, wants_largest, what)                                                                  \
    BUILTIN(name, extremum, 1, MANY, 2,                                                                      \
            "[y, where] = " name "(x)\n[y, where] = " name "(x, \"r\" or \"c\" or \"m\")\n"                  \
            "[y, which] = " name "(a, b, ...)\n[y, which] = " name "(list(a, b, ...))\n\n"                   \
            "The " what " element of x, of each column (\"r\") or of each row (\"c\"); or, element by\n"     \
            "element, the " what " of several matrices. %nan is ignored.\n"                                  \
            "Example:\n[y, where] = " name "([4 9 2])",                                                      \
            .data = &(const bool){wants_largest})

const Builtin extremum_builtins[] = {
    EXTREMUM("max", true, "largest"),
    EXTREMUM("min", false, "smallest"),
    {0},
};
