/* The discrete Fourier transform. It keeps symmetry exact, so that ifft(fft(x)) is real for a real x. */
#include "interp/builtins/signal/transforms.h"

#include <float.h>
#include <math.h>

/* For each element, the one at the opposite frequency. */
static const int *mirror_indices(Interpreter *vm, const Layout *layout, int count)
{
    int *mirrors = scratch(vm, count, sizeof *mirrors);
    for (int i = 0; i < count; i++)
        mirrors[i] = i;
    for (int axis = 0; axis < layout->rank; axis++) {
        int length = layout->directions[axis].n;
        int stride = layout->directions[axis].is;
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
        Complex z = x->complexes[i];
        Complex gap = z - conj(x->complexes[mirrors[i]]);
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

static Value fourier_transform(Interpreter *vm, Call *call, bool is_inverse)
{
    static const char *const symmetries[] = {"nonsymmetric", "symmetric", NULL};
    Request request = transform_request(vm, call, is_inverse);
    const Layout *layout = &request.layout;
    if (layout->rank == 0)
        return array_value(vm, request.x);
    Array *y =
        request.x->kind == KIND_REAL ? array_convert(vm, request.x, KIND_COMPLEX) : array_copy(vm, request.x);
    const int *mirrors = mirror_indices(vm, layout, y->count);
    bool gives_reals = request.option ? argument_choice(vm, call, call->count - 1, symmetries)
                                      : is_conjugate_symmetric(y, mirrors);
    transform_run(vm, call,
                  FFTW(fftw_plan_guru_dft)(layout->rank, layout->directions, layout->loop_rank, layout->loops,
                                           y->complexes, y->complexes,
                                           request.is_inverse ? FFTW_BACKWARD : FFTW_FORWARD, FFTW_ESTIMATE));
    if (request.is_inverse) {
        double length = 1;
        for (int axis = 0; axis < layout->rank; axis++)
            length *= layout->directions[axis].n;
        for (int i = 0; i < y->count; i++)
            y->complexes[i] /= length;
    }
    if (request.x->kind == KIND_REAL)
        make_conjugate_symmetric(y, mirrors);
    return array_value(vm, gives_reals ? array_convert(vm, y, KIND_REAL) : y);
}

static Value direct_fourier(Interpreter *vm, Call *call)
{
    return fourier_transform(vm, call, false);
}

static Value inverse_fourier(Interpreter *vm, Call *call)
{
    return fourier_transform(vm, call, true);
}

const Builtin fourier_builtins[] = {
    BUILTIN("fft", direct_fourier, 1, 5, 1,
            "y = fft(x)\n"
            "y = fft(x, sign)\n"
            "y = fft(x, sign, dimensions)\n"
            "y = fft(x, sign, lengths, strides)\n"
            "y = fft(..., \"symmetric\" or \"nonsymmetric\")\n\n"
            "The discrete Fourier transform, along every dimension unless some are named. Sign -1 is the\n"
            "direct one, and 1 the inverse. The result is real when x is conjugate symmetric.\n"
            "Example:\n"
            "fft([1 2 3 4])"),
    BUILTIN("ifft", inverse_fourier, 1, 4, 1,
            "x = ifft(y)\n"
            "x = ifft(y, dimensions)\n"
            "x = ifft(y, lengths, strides)\n\n"
            "The inverse discrete Fourier transform: fft with sign 1.\n"
            "Example:\n"
            "ifft(fft([1 2 3 4]))"),
    {0},
};
