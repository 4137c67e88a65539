#include "toolbox/scicos/native/old_calls.h"

#include "toolbox/scicos/native/pointer_call.h"

#include <string.h>

enum { COMMON_ARGUMENTS = 14, MOST_CROSSING_BITS = 30 };

/* The ports of one side. */
typedef struct {
    int count;
    void **data;
    int *sizes; /* in elements */
    int total;
    double *stack; /* for type 0 */
} Side;

struct OldArguments {
    PointerCall *call;
    int flag, event_code;
    double time;
    double *dates;
    double *directions; /* takes the place of g, except at flag 9 */
    Side inputs, outputs;
};

int old_event_code(const scicos_block *block, bool old_rule)
{
    if (!old_rule || block->nevprt >= 0)
        return block->nevprt;
    int code = 0;
    for (int i = 0; i < block->ng && i < MOST_CROSSING_BITS; i++)
        code |= (block->jroot[i] != 0) << i;
    return code;
}

void copy_inputs_to_surfaces(scicos_block *block)
{
    int surface = 0;
    for (int port = 0; port < block->nin && block->insz[2 * block->nin + port] == SCSREAL_N; port++) {
        const double *input = block->inptr[port];
        for (int i = 0; i < block->insz[port] * block->insz[block->nin + port] && surface < block->ng; i++)
            block->g[surface++] = input[i];
    }
}

static bool prepare_side(Side *side, OldType type, int count, void **data, const int *formats)
{
    *side = (Side){.count = count, .data = data, .sizes = block_allocate(count + 1, sizeof(int))};
    if (!side->sizes)
        return false;
    for (int port = 0; port < count; port++) {
        side->sizes[port] = formats[port] * formats[count + port];
        side->total += side->sizes[port];
        if (formats[2 * count + port] != SCSREAL_N) {
            block_fail("a function of type %d takes only real signals. Use type 4.", type);
            return false;
        }
    }
    side->stack = block_allocate(type == OLD_STACKED ? side->total + 1 : 1, sizeof(double));
    return side->stack;
}

static int port_argument_count(const scicos_block *block, OldType type)
{
    return type == OLD_STACKED ? 4 : type == OLD_TABLES ? 6 : 2 * (block->nin + block->nout);
}

static OldArguments *prepare(const OldFunction *function, const scicos_block *block)
{
    int count = COMMON_ARGUMENTS + function->is_implicit + port_argument_count(block, function->type) + 2;
    OldArguments *arguments = block_allocate(1, sizeof *arguments);
    void *memory = block_allocate(1, pointer_call_size(count));
    if (!arguments || !memory)
        return NULL;
    arguments->call = pointer_call_new(memory, count);
    arguments->dates = block_allocate(block->nevout + 1, sizeof(double));
    arguments->directions = block_allocate(block->ng + 1, sizeof(double));
    bool is_ready = arguments->dates && arguments->directions &&
                    prepare_side(&arguments->inputs, function->type, block->nin, block->inptr, block->insz) &&
                    prepare_side(&arguments->outputs, function->type, block->nout, block->outptr, block->outsz);
    return is_ready ? arguments : NULL;
}

static void **add_side(void **next, Side *side, OldType type)
{
    if (type == OLD_TABLES) {
        *next++ = side->data;
        *next++ = side->sizes;
        *next++ = &side->count;
        return next;
    }
    if (type == OLD_STACKED) {
        *next++ = side->stack;
        *next++ = &side->total;
        return next;
    }
    for (int port = 0; port < side->count; port++) {
        *next++ = side->data[port];
        *next++ = &side->sizes[port];
    }
    return next;
}

/* The solver moves x, xd, res and g, so the addresses are taken anew for each call. */
static void set_addresses(const OldFunction *function, scicos_block *block)
{
    OldArguments *arguments = function->arguments;
    void **next = arguments->call->pointers;
    *next++ = &arguments->flag;
    *next++ = &arguments->event_code;
    *next++ = &arguments->time;
    if (function->is_implicit)
        *next++ = block->res;
    void *registers[] = {block->xd,   block->x,      &block->nx,  block->z,     &block->nz, arguments->dates,
                         &block->nevout, block->rpar, &block->nrpar, block->ipar, &block->nipar};
    memcpy(next, registers, sizeof registers);
    next += sizeof registers / sizeof *registers;
    next = add_side(next, &arguments->inputs, function->type);
    next = add_side(next, &arguments->outputs, function->type);
    *next++ = arguments->flag == ZeroCrossing ? block->g : arguments->directions;
    *next = &block->ng;
}

static void stack_ports(const Side *side)
{
    double *next = side->stack;
    for (int port = 0; port < side->count; next += side->sizes[port++])
        memcpy(next, side->data[port], side->sizes[port] * sizeof *next);
}

static void unstack_ports(const Side *side)
{
    const double *next = side->stack;
    for (int port = 0; port < side->count; next += side->sizes[port++])
        memcpy(side->data[port], next, side->sizes[port] * sizeof *next);
}

static void set_values(const OldFunction *function, scicos_block *block, int flag)
{
    OldArguments *arguments = function->arguments;
    arguments->flag = flag;
    arguments->event_code = old_event_code(block, function->old_rule);
    arguments->time = get_scicos_time();
    for (int port = 0; port < block->nevout; port++)
        arguments->dates[port] = arguments->time - 1;
    for (int i = 0; block->nevprt < 0 && i < block->ng; i++)
        arguments->directions[i] = block->jroot[i];
    if (flag == ZeroCrossing)
        copy_inputs_to_surfaces(block);
    if (function->type == OLD_STACKED) {
        stack_ports(&arguments->inputs);
        stack_ports(&arguments->outputs);
    }
}

void call_old_function(scicos_block *block, int flag)
{
    OldFunction *function = block->scsptr;
    if (!function->arguments || flag == Initialization)
        function->arguments = prepare(function, block);
    OldArguments *arguments = function->arguments;
    if (!arguments)
        return;
    set_values(function, block, flag);
    set_addresses(function, block);
    pointer_call_run(arguments->call, function->routine);
    if (function->type == OLD_STACKED)
        unstack_ports(&arguments->outputs);
    for (int port = 0; flag == OutputEventTiming && port < block->nevout; port++)
        block->evout[port] = arguments->dates[port] - get_scicos_time();
}
