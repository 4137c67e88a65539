/* The Fourier, cosine and sine transforms, on FFTW.
 *
 * However a call names its directions, they become a Layout: lengths and strides in the array seen as one
 * vector. FFTW's guru interface takes that as it is. */
#include "interp/builtins/elementary/lanes.h"
#include "routines/lazy.h"

#include <fftw3.h>
#include <float.h>
#include <math.h>
#include <string.h>

#define FFTW(function) LAZY(LIBRARY_FFTW, function)

typedef struct {
    int rank;
    fftw_iodim directions[MAX_RANK];
    int loop_rank;
    fftw_iodim
        loops[MAX_RANK + 2]; /* what the transform is repeated over; one is for the parts of a complex */
    int covered;             /* the span of the directions so far */
} Layout;

typedef struct {
    Array *x;
    bool is_inverse;
    const char *option; /* may be NULL */
    Layout layout;
} Request;

/* Directions come by increasing stride. */
static void add_direction(Interpreter *vm, const Call *call, Request *request, double length, double stride)
{
    Layout *layout = &request->layout;
    bool is_valid =
        length >= 1 && length == floor(length) && stride >= layout->covered && layout->rank < MAX_RANK;
    if (!is_valid || fmod(stride, layout->covered) != 0 || fmod(request->x->count, length * stride) != 0)
        call_fail(vm, call, "the directions must increase, and fit the sizes of argument 1.");
    layout->loops[layout->loop_rank++] =
        (fftw_iodim){(int)stride / layout->covered, layout->covered, layout->covered};
    layout->directions[layout->rank++] = (fftw_iodim){(int)length, (int)stride, (int)stride};
    layout->covered = (int)(length * stride);
}

static void add_dimension(Interpreter *vm, const Call *call, Request *request, int dimension)
{
    Lanes lanes = lanes_of(request->x, dimension);
    if (lanes.length > 1)
        add_direction(vm, call, request, lanes.length, lanes.stride);
}

/* The arguments from `first` to before `end`: none, dimensions, or lengths and strides. */
static void read_layout(Interpreter *vm, const Call *call, Request *request, int first, int end)
{
    const Array *x = request->x;
    const Array *listed = end > first ? argument_reals(vm, call, first) : NULL;
    const Array *strides = end > first + 1 ? argument_reals(vm, call, first + 1) : NULL;
    if (end > first + 2 || (strides && strides->count != listed->count))
        call_fail(vm, call, "the directions must be dimensions, or as many lengths as strides.");
    for (int i = 0; i < (listed ? listed->count : x->rank); i++) {
        double number = listed ? listed->reals[i] : i + 1;
        if (strides)
            add_direction(vm, call, request, number, strides->reals[i]);
        else if (number >= 1 && number <= x->rank)
            add_dimension(vm, call, request, (int)number - 1);
        else
            argument_fail(vm, call, first, "dimensions of argument 1");
    }
    Layout *layout = &request->layout;
    layout->loops[layout->loop_rank++] =
        (fftw_iodim){x->count / layout->covered, layout->covered, layout->covered};
}

/* A function whose name starts with "i" is an inverse, and takes no sign. */
static Request read_request(Interpreter *vm, const Call *call)
{
    Request request = {argument_floating(vm, call, 0), call->builtin->name[0] == 'i', .layout.covered = 1};
    int first = 1, end = call->count;
    if (end > 1 && call->arguments[end - 1].type == TYPE_STRING)
        request.option = argument_text(vm, call, --end);
    if (!request.is_inverse && end > 1) {
        double sign = argument_number(vm, call, first++);
        if (fabs(sign) != 1)
            argument_fail(vm, call, 1, "-1 or 1");
        request.is_inverse = sign > 0;
    }
    if (request.x->count > 0)
        read_layout(vm, call, &request, first, end);
    return request;
}

static void run_plan(Interpreter *vm, const Call *call, fftw_plan plan)
{
    if (!plan)
        call_fail(vm, call, "FFTW has no plan for these sizes.");
    FFTW(fftw_execute)(plan);
    FFTW(fftw_destroy_plan)(plan);
}

/* For each element, the one at the opposite frequency. */
static const int *mirror_indices(Interpreter *vm, const Layout *layout, int count)
{
    int *mirrors = scratch(vm, count, sizeof *mirrors);
    for (int i = 0; i < count; i++)
        mirrors[i] = i;
    for (int d = 0; d < layout->rank; d++) {
        int length = layout->directions[d].n, stride = layout->directions[d].is;
        for (int start = 0; start < count; start += length * stride) {
            for (int k = 1; k < length; k++) {
                for (int i = 0; i < stride; i++)
                    mirrors[start + k * stride + i] += (length - k - k) * stride;
            }
        }
    }
    return mirrors;
}

static bool is_conjugate_symmetric(const Array *x, const int *mirrors)
{
    for (int i = 0; i < x->count; i++) {
        Complex z = x->complexes[i], gap = z - conj(x->complexes[mirrors[i]]);
        if (!(fabs(creal(gap)) + fabs(cimag(gap)) <= DBL_EPSILON * (fabs(creal(z)) + fabs(cimag(z)))))
            return false;
    }
    return true;
}

/* The transform of real data is symmetric but for rounding. Making it exactly so lets the inverse be real. */
static void make_conjugate_symmetric(Array *x, const int *mirrors)
{
    for (int i = 0; i < x->count; i++) {
        if (mirrors[i] < i)
            x->complexes[i] = conj(x->complexes[mirrors[i]]);
        else if (mirrors[i] == i)
            x->complexes[i] = creal(x->complexes[i]);
    }
}

static Value fourier_transform(Interpreter *vm, Call *call)
{
    static const char *const symmetries[] = {"nonsymmetric", "symmetric", NULL};
    Request request = read_request(vm, call);
    const Layout *layout = &request.layout;
    if (layout->rank == 0)
        return array_value(vm, request.x);
    Array *y =
        request.x->kind == KIND_REAL ? array_convert(vm, request.x, KIND_COMPLEX) : array_copy(vm, request.x);
    const int *mirrors = mirror_indices(vm, layout, y->count);
    bool gives_reals = request.option ? argument_choice(vm, call, call->count - 1, symmetries)
                                      : is_conjugate_symmetric(y, mirrors);
    run_plan(vm, call,
             FFTW(fftw_plan_guru_dft)(layout->rank, layout->directions, layout->loop_rank, layout->loops,
                                      y->complexes, y->complexes,
                                      request.is_inverse ? FFTW_BACKWARD : FFTW_FORWARD, FFTW_ESTIMATE));
    if (request.is_inverse) {
        double length = 1;
        for (int d = 0; d < layout->rank; d++)
            length *= layout->directions[d].n;
        for (int i = 0; i < y->count; i++)
            y->complexes[i] /= length;
    }
    if (request.x->kind == KIND_REAL)
        make_conjugate_symmetric(y, mirrors);
    return array_value(vm, gives_reals ? array_convert(vm, y, KIND_REAL) : y);
}

/* A cosine or sine transform. `weight` is NULL for FFTW's own scaling. */
typedef struct {
    const char *name;
    fftw_r2r_kind kind;
    double (*weight)(int index, int length);
    bool weighs_input;
} RealTransform;

static double cosine_weight(int index, int length)
{
    return sqrt((index == 0 ? 0.25 : 0.5) / length);
}

static double inverse_cosine_weight(int index, int length)
{
    return sqrt((index == 0 ? 1 : 0.5) / length);
}

static double sine_weight(int index, int length)
{
    (void)index;
    (void)length;
    return 0.5;
}

static double inverse_sine_weight(int index, int length)
{
    (void)index;
    return 1 / (length + 1.0);
}

/* The first two of each table are the defaults: direct, then inverse. */
static const RealTransform cosine_transforms[] = {
    {"dct", FFTW_REDFT10, cosine_weight, false},
    {"idct", FFTW_REDFT01, inverse_cosine_weight, true},
    {"dct1", .kind = FFTW_REDFT00},
    {"dct2", .kind = FFTW_REDFT10},
    {"dct3", .kind = FFTW_REDFT01},
    {"dct4", .kind = FFTW_REDFT11},
    {0},
};

static const RealTransform sine_transforms[] = {
    {"dst", FFTW_RODFT00, sine_weight, false},
    {"idst", FFTW_RODFT00, inverse_sine_weight, false},
    {"dst1", .kind = FFTW_RODFT00},
    {"dst2", .kind = FFTW_RODFT10},
    {"dst3", .kind = FFTW_RODFT01},
    {"dst4", .kind = FFTW_RODFT11},
    {0},
};

static const RealTransform *chosen_transform(Interpreter *vm, const Call *call, const Request *request)
{
    const RealTransform *transform = call->builtin->data;
    if (!request->option)
        return transform + request->is_inverse;
    while (transform->name && strcmp(transform->name, request->option) != 0)
        transform++;
    if (!transform->name)
        argument_fail(vm, call, call->count - 1, "the name of a variant, such as \"dct2\" or \"dst1\"");
    return transform;
}

static void apply_weights(const RealTransform *transform, const Layout *layout, double *numbers, int count)
{
    for (int d = 0; transform->weight && d < layout->rank; d++) {
        const fftw_iodim *direction = &layout->directions[d];
        for (int i = 0; i < count; i++)
            numbers[i] *= transform->weight(i / direction->is % direction->n, direction->n);
    }
}

/* Makes the layout count in doubles, and repeats the transform for the imaginary parts. */
static void spread_over_parts(Layout *layout)
{
    for (int d = 0; d < layout->rank; d++)
        layout->directions[d].os = layout->directions[d].is *= 2;
    for (int d = 0; d < layout->loop_rank; d++)
        layout->loops[d].os = layout->loops[d].is *= 2;
    layout->loops[layout->loop_rank++] = (fftw_iodim){2, 1, 1};
}

static Value real_transform(Interpreter *vm, Call *call)
{
    Request request = read_request(vm, call);
    const RealTransform *transform = chosen_transform(vm, call, &request);
    Layout *layout = &request.layout;
    if (layout->rank == 0)
        return array_value(vm, request.x);
    Array *y = array_copy(vm, request.x);
    int count = shape_count(vm, &(Shape){2, {y->count, y->kind == KIND_COMPLEX ? 2 : 1}});
    if (y->kind == KIND_COMPLEX)
        spread_over_parts(layout);
    fftw_r2r_kind kinds[MAX_RANK];
    for (int d = 0; d < layout->rank; d++) {
        if (layout->directions[d].n < 2)
            call_fail(vm, call, "each length must be at least 2.");
        kinds[d] = transform->kind;
    }
    if (transform->weighs_input)
        apply_weights(transform, layout, y->reals, count);
    run_plan(vm, call,
             FFTW(fftw_plan_guru_r2r)(layout->rank, layout->directions, layout->loop_rank, layout->loops,
                                      y->reals, y->reals, kinds, FFTW_ESTIMATE));
    if (!transform->weighs_input)
        apply_weights(transform, layout, y->reals, count);
    return array_value(vm, y);
}

const Builtin transform_builtins[] = {
    BUILTIN("fft", fourier_transform, 1, 5, 1,
            "y = fft(x)\n"
            "y = fft(x, sign)\n"
            "y = fft(x, sign, dimensions)\n"
            "y = fft(x, sign, lengths, strides)\n"
            "y = fft(..., \"symmetric\" or \"nonsymmetric\")\n\n"
            "The discrete Fourier transform, along every dimension unless some are named. Sign -1 is the\n"
            "direct one, and 1 the inverse. The result is real when x is conjugate symmetric.\n"
            "Example:\n"
            "fft([1 2 3 4])"),
    BUILTIN("ifft", fourier_transform, 1, 4, 1,
            "x = ifft(y)\n"
            "x = ifft(y, dimensions)\n"
            "x = ifft(y, lengths, strides)\n\n"
            "The inverse discrete Fourier transform: fft with sign 1.\n"
            "Example:\n"
            "ifft(fft([1 2 3 4]))"),
    BUILTIN("dct", real_transform, 1, 5, 1,
            "y = dct(x)\n"
            "y = dct(x, sign, ...)\n"
            "y = dct(..., variant)\n\n"
            "The orthonormal discrete cosine transform; directions are as for fft. Variants \"dct1\" to\n"
            "\"dct4\" are the four types, not normalised.\n"
            "Example:\n"
            "dct([1 2 4])",
            .data = cosine_transforms),
    BUILTIN("idct", real_transform, 1, 4, 1,
            "x = idct(y)\n"
            "x = idct(y, ...)\n\n"
            "The inverse of dct; directions are as for ifft.\n"
            "Example:\n"
            "idct(dct([1 2 4]))",
            .data = cosine_transforms),
    BUILTIN("dst", real_transform, 1, 5, 1,
            "y = dst(x)\n"
            "y = dst(x, sign, ...)\n"
            "y = dst(..., variant)\n\n"
            "The discrete sine transform; directions are as for fft. Variants \"dst1\" to \"dst4\" are the\n"
            "four types, not normalised.\n"
            "Example:\n"
            "dst([1 2 4])",
            .data = sine_transforms),
    BUILTIN("idst", real_transform, 1, 4, 1,
            "x = idst(y)\n"
            "x = idst(y, ...)\n\n"
            "The inverse of dst; directions are as for ifft.\n"
            "Example:\n"
            "idst(dst([1 2 4]))",
            .data = sine_transforms),
    {0},
};
