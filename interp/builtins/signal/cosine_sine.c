/* The discrete cosine and sine transforms. */
#include "interp/builtins/signal/transforms.h"

#include <math.h>
#include <string.h>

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
    for (int axis = 0; transform->weight && axis < layout->rank; axis++) {
        const fftw_iodim *direction = &layout->directions[axis];
        for (int i = 0; i < count; i++)
            numbers[i] *= transform->weight(i / direction->is % direction->n, direction->n);
    }
}

/* Makes the layout count in doubles, and repeats the transform for the imaginary parts. */
static void spread_over_parts(Layout *layout)
{
    for (int axis = 0; axis < layout->rank; axis++)
        layout->directions[axis].os = layout->directions[axis].is *= 2;
    for (int axis = 0; axis < layout->loop_rank; axis++)
        layout->loops[axis].os = layout->loops[axis].is *= 2;
    layout->loops[layout->loop_rank++] = (fftw_iodim){2, 1, 1};
}

static Value real_transform(Interpreter *vm, Call *call, bool is_inverse)
{
    Request request = transform_request(vm, call, is_inverse);
    const RealTransform *transform = chosen_transform(vm, call, &request);
    Layout *layout = &request.layout;
    if (layout->rank == 0)
        return array_value(vm, request.x);
    Array *y = array_copy(vm, request.x);
    int count = shape_count(vm, &(Shape){2, {y->count, y->kind == KIND_COMPLEX ? 2 : 1}});
    if (y->kind == KIND_COMPLEX)
        spread_over_parts(layout);
    fftw_r2r_kind kinds[MAX_RANK];
    for (int axis = 0; axis < layout->rank; axis++) {
        if (layout->directions[axis].n < 2)
            call_fail(vm, call, "each length must be at least 2.");
        kinds[axis] = transform->kind;
    }
    if (transform->weighs_input)
        apply_weights(transform, layout, y->reals, count);
    transform_run(vm, call,
                  FFTW(fftw_plan_guru_r2r)(layout->rank, layout->directions, layout->loop_rank, layout->loops,
                                           y->reals, y->reals, kinds, FFTW_ESTIMATE));
    if (!transform->weighs_input)
        apply_weights(transform, layout, y->reals, count);
    return array_value(vm, y);
}

static Value direct_real(Interpreter *vm, Call *call)
{
    return real_transform(vm, call, false);
}

static Value inverse_real(Interpreter *vm, Call *call)
{
    return real_transform(vm, call, true);
}

const Builtin cosine_sine_builtins[] = {
    BUILTIN("dct", direct_real, 1, 5, 1,
            "y = dct(x)\n"
            "y = dct(x, sign, ...)\n"
            "y = dct(..., variant)\n\n"
            "The orthonormal discrete cosine transform; directions are as for fft. Variants \"dct1\" to\n"
            "\"dct4\" are the four types, not normalised.\n"
            "Example:\n"
            "dct([1 2 4])",
            .data = cosine_transforms),
    BUILTIN("idct", inverse_real, 1, 4, 1,
            "x = idct(y)\n"
            "x = idct(y, ...)\n\n"
            "The inverse of dct; directions are as for ifft.\n"
            "Example:\n"
            "idct(dct([1 2 4]))",
            .data = cosine_transforms),
    BUILTIN("dst", direct_real, 1, 5, 1,
            "y = dst(x)\n"
            "y = dst(x, sign, ...)\n"
            "y = dst(..., variant)\n\n"
            "The discrete sine transform; directions are as for fft. Variants \"dst1\" to \"dst4\" are the\n"
            "four types, not normalised.\n"
            "Example:\n"
            "dst([1 2 4])",
            .data = sine_transforms),
    BUILTIN("idst", inverse_real, 1, 4, 1,
            "x = idst(y)\n"
            "x = idst(y, ...)\n\n"
            "The inverse of dst; directions are as for ifft.\n"
            "Example:\n"
            "idst(dst([1 2 4]))",
            .data = sine_transforms),
    {0},
};
