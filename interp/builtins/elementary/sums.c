/* Sums and products, whole or running, along any dimension. */
#include "interp/builtins/elementary/lanes.h"

typedef struct {
    Operator operation;
    bool is_running;
} Fold;

/* One lane of `from`. A running fold writes each step to the same place in `to`; the others write only the
 * total, at `total_index`. */
typedef struct {
    const Array *from;
    Array *to;
    int start, length, stride;
    int total_index;
} Pass;

enum { PARTIAL_SUMS = 8, LONG_SUM = 256 };

/* A long sum keeps several partial sums, which the processor adds at once. A short one goes in plain order,
 * and so gives Scilab's very digits. */
static double sum_contiguous(const double *terms, int count)
{
    double total = 0;
    int i = 0;
    if (count >= LONG_SUM) {
        double partial[PARTIAL_SUMS] = {0};
        for (; i <= count - PARTIAL_SUMS; i += PARTIAL_SUMS) {
#pragma GCC unroll 8
            for (int k = 0; k < PARTIAL_SUMS; k++)
                partial[k] += terms[i + k];
        }
        for (int k = 0; k < PARTIAL_SUMS; k++)
            total += partial[k];
    }
    for (; i < count; i++)
        total += terms[i];
    return total;
}

static void fold_reals(const Fold *fold, const Pass *pass)
{
    bool adds = fold->operation == OPERATOR_ADD;
    const double *terms = pass->from->reals;
    if (adds && !fold->is_running && pass->stride == 1) {
        pass->to->reals[pass->total_index] = sum_contiguous(terms + pass->start, pass->length);
        return;
    }
    double total = adds ? 0 : 1;
    for (int i = 0; i < pass->length; i++) {
        int at = pass->start + i * pass->stride;
        total = adds ? total + terms[at] : total * terms[at];
        pass->to->reals[fold->is_running ? at : pass->total_index] = total;
    }
}

static void fold_complexes(const Fold *fold, const Pass *pass)
{
    Complex total = 0;
    for (int i = 0; i < pass->length; i++) {
        int at = pass->start + i * pass->stride;
        Complex term = pass->from->complexes[at];
        total = fold->operation == OPERATOR_ADD || i == 0 ? total + term : total * term;
        pass->to->complexes[fold->is_running ? at : pass->total_index] = total;
    }
}

static void fold_integers(const Fold *fold, const Pass *pass)
{
    bool adds = fold->operation == OPERATOR_ADD;
    uint64_t total = adds ? 0 : 1;
    for (int i = 0; i < pass->length; i++) {
        int at = pass->start + i * pass->stride;
        uint64_t term = (uint64_t)array_integer(pass->from, at);
        total = adds ? total + term : total * term;
        array_set_integer(pass->to, fold->is_running ? at : pass->total_index, (int64_t)total);
    }
}

static void fold_polynomials(Interpreter *vm, const Fold *fold, const Pass *pass)
{
    Value total = UNDEFINED;
    for (int i = 0; i < pass->length; i++) {
        int at = pass->start + i * pass->stride;
        Value term = array_element(vm, pass->from, at);
        total = i == 0 ? term : vm_binary(vm, fold->operation, total, term);
        array_move(vm, pass->to, fold->is_running ? at : pass->total_index, total.array, 0, 1);
    }
}

static Array *fold_array(Interpreter *vm, const Fold *fold, const Array *x, int dimension)
{
    Lanes lanes = lanes_of(x, dimension);
    Shape shape = fold->is_running ? x->shape : reduced_shape(x, dimension);
    Array *result = array_like(vm, x, &shape);
    for (int lane = 0; lane < lanes.count; lane++) {
        Pass pass = {x, result, lane_start(&lanes, lane), lanes.length, lanes.stride, lane};
        if (x->kind == KIND_REAL)
            fold_reals(fold, &pass);
        else if (x->kind == KIND_COMPLEX)
            fold_complexes(fold, &pass);
        else if (x->kind == KIND_POLYNOMIAL)
            fold_polynomials(vm, fold, &pass);
        else
            fold_integers(fold, &pass);
    }
    return result;
}

static Value run_fold(Interpreter *vm, Call *call)
{
    static const char *const result_types[] = {"native", "double", NULL};
    const Fold *fold = call->builtin->data;
    Array *x = as_array(vm, call->arguments[0]);
    if (!x || !(kind_is_numeric(x->kind) || x->kind == KIND_POLYNOMIAL))
        return call_overload(vm, call, 0, "a matrix of numbers, booleans or polynomials");

    Value last = call->arguments[call->count - 1];
    bool names_type = call->count == 3 || string_is(last, "native") || string_is(last, "double");
    bool as_reals =
        names_type ? argument_choice(vm, call, call->count - 1, result_types) : x->kind == KIND_BOOLEAN;
    int dimension =
        call->count - names_type == 2 ? argument_dimension(vm, call, 1, &x->shape) : ALL_DIMENSIONS;
    if (x->count == 0 && dimension == ALL_DIMENSIONS && !fold->is_running)
        return number_value(fold->operation == OPERATOR_ADD ? 0 : 1);
    if (x->count == 0)
        return empty_matrix(vm);
    if (as_reals && (x->kind == KIND_BOOLEAN || kind_is_integer(x->kind)))
        x = array_convert(vm, x, KIND_REAL);
    return array_value(vm, fold_array(vm, fold, x, dimension));
}

#define FOLD(name, operation, is_running, what)                                                              \
    BUILTIN(name, run_fold, 1, 3, 1,                                                                         \
            "y = " name "(x)\ny = " name "(x, dimension)\ny = " name "(..., \"native\" or \"double\")\n\n"   \
            "The " what " of all elements, or along a dimension: \"r\" or 1 for each column,\n"              \
            "\"c\" or 2 for each row, \"m\" for the first size above 1. Integers wrap around unless\n"       \
            "\"double\" is given.\nExample:\n" name "([1 2; 3 4], \"r\")",                                   \
            .data = &(const Fold){operation, is_running})

const Builtin sum_builtins[] = {
    FOLD("sum", OPERATOR_ADD, false, "sum"),
    FOLD("prod", OPERATOR_MULTIPLY, false, "product"),
    FOLD("cumsum", OPERATOR_ADD, true, "running sum"),
    FOLD("cumprod", OPERATOR_MULTIPLY, true, "running product"),
    {0},
};
