/* Convolution and recursive filtering, computed directly. */
#include "interp/vm/builtin.h"

typedef enum { EXTENT_FULL, EXTENT_SAME, EXTENT_VALID } Extent;

/* The part of the full convolution that is wanted, along one dimension. */
typedef struct {
    int start, length;
} Span;

static Span span_of(Extent extent, int signal, int kernel)
{
    if (extent == EXTENT_SAME)
        return (Span){kernel / 2, signal};
    if (extent == EXTENT_VALID)
        return (Span){kernel - 1, signal < kernel ? 0 : signal - kernel + 1};
    return (Span){0, signal + kernel - 1};
}

/* Of the `wanted` results, those that the signal reaches when shifted by `shift`. */
static Span overlap(Span wanted, int signal, int shift)
{
    int first = shift > wanted.start ? shift - wanted.start : 0;
    int end = shift + signal - wanted.start;
    return (Span){first, (end < wanted.length ? end : wanted.length) - first};
}

static void add_multiple(Array *sum, int to, const Array *signal, int from, int count, Complex factor)
{
    if (sum->kind == KIND_COMPLEX) {
        for (int i = 0; i < count; i++)
            sum->complexes[to + i] += factor * signal->complexes[from + i];
        return;
    }
    for (int i = 0; i < count; i++)
        sum->reals[to + i] += creal(factor) * signal->reals[from + i];
}

static Array *convolve(Interpreter *vm, Array *signal, const Array *kernel, Extent extent)
{
    if (signal->count == 0 || kernel->count == 0)
        return array_shaped(vm, KIND_REAL,
                            extent == EXTENT_FULL && kernel->count ? &kernel->shape : &signal->shape);
    if (kernel->kind == KIND_COMPLEX)
        signal = array_convert(vm, signal, KIND_COMPLEX);
    Span rows = span_of(extent, signal->rows, kernel->rows);
    Span columns = span_of(extent, signal->columns, kernel->columns);
    Array *sum = array_new(vm, signal->kind, rows.length, columns.length);
    for (int k = 0; k < kernel->count; k++) {
        int row_shift = k % kernel->rows;
        int column_shift = k / kernel->rows;
        Span down = overlap(rows, signal->rows, row_shift);
        Span across = overlap(columns, signal->columns, column_shift);
        Complex factor = array_complex(kernel, k);
        for (int column = across.start; column < across.start + across.length && down.length > 0; column++) {
            int from =
                down.start + rows.start - row_shift + (column + columns.start - column_shift) * signal->rows;
            add_multiple(sum, down.start + column * rows.length, signal, from, down.length, factor);
        }
        check_interrupt(vm);
    }
    return sum;
}

static Extent argument_extent(Interpreter *vm, const Call *call, int position)
{
    static const char *const extents[] = {"full", "same", "valid", NULL};
    return position < call->count ? (Extent)argument_choice(vm, call, position, extents) : EXTENT_FULL;
}

static Array *as_vector(Interpreter *vm, const Array *x, bool is_row)
{
    Array *vector = array_copy(vm, x);
    vector->shape = is_row ? matrix_shape(1, x->count) : matrix_shape(x->count, 1);
    return vector;
}

static const Array *argument_vector(Interpreter *vm, const Call *call, int position)
{
    const Array *x = argument_matrix(vm, call, position);
    if (x->count > 0 && !array_is_vector(x))
        argument_fail(vm, call, position, "a vector");
    return x;
}

static Value convolve_vectors(Interpreter *vm, Call *call)
{
    const Array *a = argument_vector(vm, call, 0);
    const Array *b = argument_vector(vm, call, 1);
    Extent extent = argument_extent(vm, call, 2);
    const Array *model = extent == EXTENT_FULL && b->count >= a->count ? b : a;
    Array *sum = convolve(vm, as_vector(vm, a, false), as_vector(vm, b, false), extent);
    return array_value(vm, as_vector(vm, sum, model->rows == 1));
}

static Value convolve_matrices(Interpreter *vm, Call *call)
{
    bool is_separable = call->count == 4 || (call->count == 3 && call->arguments[2].type != TYPE_STRING);
    Extent extent = argument_extent(vm, call, is_separable ? 3 : 2);
    if (!is_separable)
        return array_value(vm,
                           convolve(vm, argument_matrix(vm, call, 0), argument_matrix(vm, call, 1), extent));
    const Array *down = as_vector(vm, argument_vector(vm, call, 0), false);
    const Array *across = as_vector(vm, argument_vector(vm, call, 1), true);
    Array *signal = argument_matrix(vm, call, 2);
    if (down->count == 0 || across->count == 0)
        return array_value(vm, array_shaped(vm, KIND_REAL, &signal->shape));
    return array_value(vm, convolve(vm, convolve(vm, signal, down, extent), across, extent));
}

static const Array *argument_real_vector(Interpreter *vm, const Call *call, int position)
{
    argument_vector(vm, call, position);
    return argument_reals(vm, call, position);
}

/* `count` numbers: those of `given` over `divisor`, then zeros. */
static double *padded(Interpreter *vm, const Array *given, int count, double divisor)
{
    double *numbers = scratch(vm, count, sizeof *numbers);
    for (int i = 0; given && i < given->count; i++)
        numbers[i] = given->reals[i] / divisor;
    return numbers;
}

/* Direct form II, transposed. */
static Value run_filter(Interpreter *vm, Call *call)
{
    if (kind_of(call->arguments[0]) == KIND_POLYNOMIAL || kind_of(call->arguments[1]) == KIND_POLYNOMIAL) {
        Value results[2];
        vm_call(vm, vm_get(vm, "_filter_by_polynomials"), call->arguments, call->count, results, 2);
        set_result(call, 1, results[1]);
        return results[0];
    }
    const Array *numerator = argument_real_vector(vm, call, 0);
    const Array *denominator = argument_real_vector(vm, call, 1);
    if (denominator->count == 0 || denominator->reals[0] == 0)
        argument_fail(vm, call, 1, "a vector whose first element is not zero");
    int count = numerator->count > denominator->count ? numerator->count : denominator->count;
    Array *y = array_copy(vm, argument_real_vector(vm, call, 2));
    const Array *start = call->count == 4 ? argument_real_vector(vm, call, 3) : NULL;
    if (start && start->count != count - 1)
        call_fail(vm, call, "argument 4 must have %d elements, the order of the filter.", count - 1);

    const double *b = padded(vm, numerator, count, denominator->reals[0]);
    const double *a = padded(vm, denominator, count, denominator->reals[0]);
    double *state = padded(vm, start, count, 1);
    for (int i = 0; i < y->count; i++) {
        double input = y->reals[i];
        double output = state[0] + b[0] * input;
        /* A zero in `a` must not turn an infinite output into NaN for ever after. */
        for (int k = 1; k < count; k++)
            state[k - 1] = state[k] + b[k] * input - (a[k] == 0 ? 0 : a[k] * output);
        y->reals[i] = output;
    }
    set_result(call, 1, matrix_value(vm, KIND_REAL, count - 1, 1, state));
    return array_value(vm, y);
}

const Builtin filtering_builtins[] = {
    BUILTIN("conv", convolve_vectors, 2, 3, 1,
            "y = conv(a, b)\n"
            "y = conv(a, b, extent)\n\n"
            "The convolution of two vectors: all of it (\"full\"), its middle of the size of a (\"same\"),\n"
            "or the part where b lies within a (\"valid\").\n"
            "Example:\n"
            "conv([1 2 3], [1 1])"),
    BUILTIN("conv2", convolve_matrices, 2, 4, 1,
            "y = conv2(a, b)\n"
            "y = conv2(down, across, a)\n"
            "y = conv2(..., extent)\n\n"
            "The convolution of two matrices, or of a matrix with one vector down its columns and another\n"
            "across its rows. The extent is as for conv.\n"
            "Example:\n"
            "conv2(eye(3, 3), ones(2, 2), \"same\")"),
    BUILTIN(
        "filter", run_filter, 3, 4, 2,
        "[y, state] = filter(b, a, x)\n"
        "[y, state] = filter(b, a, x, state)\n\n"
        "Solves a(1) y(n) + a(2) y(n - 1) + ... = b(1) x(n) + b(2) x(n - 1) + ... for y. The final state\n"
        "can start the next call. b and a may also be polynomials in z.\n"
        "Example:\n"
        "filter(1, [1 -0.5], [1 0 0 0])"),
    {0},
};
