/* gsort, and the ranks on which the set functions are built.
 *
 * Elements of every type first become 64-bit keys that order as they do. One stable sort of keys then serves
 * all types and both directions. Several criteria, or the columns of a lexicographic sort, are stable passes
 * from the last to the first. */
#include "interp/builtins/elementary/lanes.h"
#include "routines/sort.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The keys of each element of an array, by each criterion. */
typedef struct {
    int count;
    uint64_t **keys;
} Criteria;

static int compare_texts(const void *a, const void *b, void *strings)
{
    return strcmp(array_text(strings, *(const int *)a), array_text(strings, *(const int *)b));
}

static void rank_texts(Interpreter *vm, Array *x, uint64_t *keys)
{
    int *order = scratch(vm, x->count, sizeof *order);
    for (int i = 0; i < x->count; i++)
        order[i] = i;
    qsort_r(order, x->count, sizeof *order, compare_texts, x);
    for (int i = 1; i < x->count; i++)
        keys[order[i]] = keys[order[i - 1]] + (compare_texts(&order[i - 1], &order[i], x) != 0);
}

static uint64_t number_key(const Array *x, int index)
{
    if (x->kind == KIND_REAL)
        return real_sort_key(x->reals[index]);
    if (x->kind == KIND_COMPLEX)
        return real_sort_key(cabs(x->complexes[index]));
    return (uint64_t)array_integer(x, index) ^ (kind_is_signed(x->kind) ? UINT64_C(1) << 63 : 0);
}

static bool is_sortable(Kind kind)
{
    return kind_is_numeric(kind) || kind == KIND_STRING;
}

static uint64_t *keys_of(Interpreter *vm, Array *x, bool is_decreasing)
{
    uint64_t *keys = scratch(vm, x->count, sizeof *keys);
    if (x->kind == KIND_STRING)
        rank_texts(vm, x, keys);
    for (int i = 0; i < x->count; i++) {
        uint64_t key = x->kind == KIND_STRING ? keys[i] : number_key(x, i);
        keys[i] = is_decreasing ? ~key : key;
    }
    return keys;
}

/* What one item of gsort's fourth argument makes of x: `:`, a function, or list(function, parameters...). */
static Value apply_ranking(Interpreter *vm, const Call *call, Value ranking)
{
    Value x = call->arguments[0], ranks;
    if (ranking.type == TYPE_RANGE)
        return x;
    if (ranking.type == TYPE_BUILTIN && strcmp(ranking.builtin->name, "atan") == 0 &&
        kind_of(x) == KIND_COMPLEX) {
        Value parts[] = {vm_call_name(vm, "imag", &x, 1), vm_call_name(vm, "real", &x, 1)};
        vm_call(vm, ranking, parts, 2, &ranks, 1);
        return ranks;
    }
    List *words = ranking.type == TYPE_LIST ? list_of(vm, TYPE_LIST, ranking.list->items, ranking.list->count)
                                            : list_of(vm, TYPE_LIST, &ranking, 1);
    if (words->count == 0 || !is_callable(words->items[0]))
        argument_fail(vm, call, 3, "a list of functions, colons or list(function, parameters...)");
    Value function = hold(vm, words->items[0]);
    store(vm, &words->items[0], x);
    vm_call(vm, function, words->items, words->count, &ranks, 1);
    return ranks;
}

static bool is_decreasing(Interpreter *vm, const Call *call, int criterion, int criterion_count)
{
    if (!has_argument(call, 2))
        return true;
    const Array *directions = argument_strings(vm, call, 2);
    if (directions->count != criterion_count)
        argument_fail(vm, call, 2, "one direction for each criterion");
    Value direction = directions->items[criterion];
    if (!string_is(direction, "d") && !string_is(direction, "i"))
        argument_fail(vm, call, 2, "\"i\" or \"d\"");
    return string_is(direction, "d");
}

static Criteria read_criteria(Interpreter *vm, const Call *call, Array *x)
{
    const List *rankings = call->count == 4 ? argument_list(vm, call, 3) : NULL;
    if (rankings && rankings->count == 0)
        argument_fail(vm, call, 3, "a list that is not empty");
    Criteria criteria = {rankings ? rankings->count : 1, NULL};
    criteria.keys = scratch(vm, criteria.count, sizeof *criteria.keys);
    for (int i = 0; i < criteria.count; i++) {
        Array *ranks = rankings ? as_array(vm, apply_ranking(vm, call, rankings->items[i])) : x;
        if (!ranks || !is_sortable(ranks->kind) || ranks->count != x->count)
            call_fail(vm, call, "criterion %d must give one number or string for each element.", i + 1);
        criteria.keys[i] = keys_of(vm, ranks, is_decreasing(vm, call, i, criteria.count));
    }
    return criteria;
}

/* Room for `count` entries in their first order, followed by the space that sorting them needs. */
static SortEntry *entries_new(Interpreter *vm, int count)
{
    SortEntry *entries = scratch(vm, 2 * (size_t)count, sizeof *entries);
    for (int i = 0; i < count; i++)
        entries[i].index = i;
    return entries;
}

static void sort_pass(SortEntry *entries, int count, const uint64_t *keys, int stride)
{
    for (int i = 0; i < count; i++)
        entries[i].key = keys[entries[i].index * stride];
    sort_entries(entries, entries + count, count);
}

static Value sort_lanes(Interpreter *vm, Call *call, const Array *x, const Criteria *criteria, int dimension)
{
    Lanes lanes = lanes_of(x, dimension);
    SortEntry *entries = entries_new(vm, lanes.length);
    Array *places = array_uninitialized(vm, KIND_REAL, &x->shape);
    int *indices = scratch(vm, x->count, sizeof *indices);
    for (int lane = 0; lane < lanes.count; lane++) {
        int start = lane_start(&lanes, lane);
        for (int k = criteria->count - 1; k >= 0; k--)
            sort_pass(entries, lanes.length, criteria->keys[k] + start, lanes.stride);
        for (int i = 0; i < lanes.length; i++) {
            places->reals[start + i * lanes.stride] = entries[i].index + 1;
            indices[start + i * lanes.stride] = start + entries[i].index * lanes.stride;
            entries[i].index = i;
        }
    }
    set_result(call, 1, array_value(vm, places));
    return array_value(vm, array_gather(vm, x, indices, &x->shape));
}

/* Orders the places along a page's lanes by their keys in the first lane, then in the second... */
static const SortEntry *lexicographic_order(Interpreter *vm, const Lanes *page, int page_start,
                                            const Criteria *criteria)
{
    SortEntry *entries = entries_new(vm, page->length);
    for (int lane = page->count - 1; lane >= 0; lane--) {
        for (int k = criteria->count - 1; k >= 0; k--)
            sort_pass(entries, page->length, criteria->keys[k] + page_start + lane_start(page, lane),
                      page->stride);
    }
    return entries;
}

static Value sort_lexicographically(Interpreter *vm, Call *call, const Array *x, const Criteria *criteria,
                                    int dimension)
{
    Lanes page = lanes_of(x, dimension);
    page.count = x->shape.sizes[1 - dimension];
    Shape shape = reduced_shape(x, 1 - dimension);
    Array *places = array_uninitialized(vm, KIND_REAL, &shape);
    int *indices = scratch(vm, x->count, sizeof *indices);
    for (int page_start = 0, placed = 0; page_start < x->count; page_start += x->rows * x->columns) {
        const SortEntry *order = lexicographic_order(vm, &page, page_start, criteria);
        for (int i = 0; i < page.length; i++) {
            places->reals[placed++] = order[i].index + 1;
            for (int lane = 0; lane < page.count; lane++) {
                int start = page_start + lane_start(&page, lane);
                indices[start + i * page.stride] = start + order[i].index * page.stride;
            }
        }
    }
    set_result(call, 1, array_value(vm, places));
    return array_value(vm, array_gather(vm, x, indices, &x->shape));
}

static Value general_sort(Interpreter *vm, Call *call)
{
    static const char *const methods[] = {"g", "r", "c", "lr", "lc", NULL};
    enum { FIRST_LEXICOGRAPHIC = 3 };
    Array *x = as_array(vm, call->arguments[0]);
    if (!x || (!is_sortable(x->kind) && call->count < 4))
        return call_overload(vm, call, 0, "a matrix of numbers, booleans or strings");
    bool is_numbered = has_argument(call, 1) && call->arguments[1].type == TYPE_NUMBER;
    int method = 0;
    if (has_argument(call, 1))
        method =
            is_numbered ? argument_integer(vm, call, 1, 1, x->rank) : argument_choice(vm, call, 1, methods);
    if (x->count == 0) {
        set_result(call, 1, empty_matrix(vm));
        return empty_matrix(vm);
    }
    Criteria criteria = read_criteria(vm, call, x);
    if (!is_numbered && method >= FIRST_LEXICOGRAPHIC)
        return sort_lexicographically(vm, call, x, &criteria, method - FIRST_LEXICOGRAPHIC);
    return sort_lanes(vm, call, x, &criteria, method == 0 ? ALL_DIMENSIONS : method - 1);
}

static bool rows_differ(const Array *x, const uint64_t *keys, int a, int b)
{
    for (int start = 0; start < x->count; start += x->rows) {
        if (keys[start + a] != keys[start + b] || (x->kind == KIND_REAL && isnan(x->reals[start + a])))
            return true;
    }
    return false;
}

/* [ranks, firsts] = _rank_rows(x). Equal rows share a rank; ranks count from 1 without gaps, in increasing
 * order. firsts(k) is the first row of rank k. A row that holds NaN equals no other. */
static Value rank_rows(Interpreter *vm, Call *call)
{
    Array *x = argument_array(vm, call, 0);
    if (!is_sortable(x->kind) || x->kind == KIND_COMPLEX || x->rank > 2)
        argument_fail(vm, call, 0, "a matrix of reals, integers, booleans or strings");
    uint64_t *keys = keys_of(vm, x, false);
    Lanes lanes = lanes_of(x, 0);
    const SortEntry *order = lexicographic_order(vm, &lanes, 0, &(Criteria){1, &keys});
    Array *ranks = array_new(vm, KIND_REAL, x->rows, 1);
    double *firsts = scratch(vm, x->rows, sizeof *firsts);
    int rank = 0;
    for (int i = 0; i < x->rows; i++) {
        if (i == 0 || rows_differ(x, keys, order[i - 1].index, order[i].index))
            firsts[rank++] = order[i].index + 1;
        ranks->reals[order[i].index] = rank;
    }
    set_result(call, 1, matrix_value(vm, KIND_REAL, rank, 1, firsts));
    return array_value(vm, ranks);
}

const Builtin sorting_builtins[] = {
    BUILTIN(
        "gsort", general_sort, 1, 4, 2,
        "[y, places] = gsort(x)\n"
        "[y, places] = gsort(x, method, direction)\n"
        "[y, places] = gsort(x, method, directions, list(criterion, ...))\n\n"
        "A stable sort, decreasing (\"d\") unless the direction is \"i\". Method \"g\" sorts all elements,\n"
        "\"r\" each column, \"c\" each row, \"lr\" whole rows and \"lc\" whole columns.\n"
        "Complex numbers go by modulus. A criterion is a function that gives the key of each\n"
        "element, or a colon for x itself.\n"
        "Example:\n"
        "[y, places] = gsort([3 1 2], \"g\", \"i\")"),
    BUILTIN("_rank_rows", rank_rows, 1, 1, 2, NULL),
    {0},
};
