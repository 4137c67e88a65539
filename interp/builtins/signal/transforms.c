#include "interp/builtins/signal/transforms.h"

#include "interp/builtins/elementary/lanes.h"

#include <math.h>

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

Request transform_request(Interpreter *vm, const Call *call, bool is_inverse)
{
    Request request = {argument_floating(vm, call, 0), is_inverse, .layout.covered = 1};
    int first = 1;
    int end = call->count;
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

void transform_run(Interpreter *vm, const Call *call, fftw_plan plan)
{
    if (!plan)
        call_fail(vm, call, "FFTW has no plan for these sizes.");
    FFTW(fftw_execute)(plan);
    FFTW(fftw_destroy_plan)(plan);
}
