#include "toolbox/scicos/native/old_calls.h"

#include "toolbox/scicos/diagram/diagram.h"
#include "toolbox/scicos/native/pointer_call.h"

#include <string.h>

enum { COMMON_ARGUMENTS = 14, SURFACE_ARGUMENTS = 2, MOST_CROSSING_BITS = 30 };

/* The ports of one side. */
typedef struct {
    int count;
    void **data;
    int *sizes; /* in elements */
    int total;
    double *stack; /* for type 0 */
} Side;

struct OldFunction {
    void (*routine)(void);
    OldType type;
    bool is_implicit, old_rule;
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

static Side side_new(Arena *arena, OldType type, int count, void **data, const int *formats)
{
    Side side = {.count = count, .data = data, .sizes = ALLOCATE(arena, int, count)};
    for (int port = 0; port < count; port++) {
        side.sizes[port] = formats[port] * formats[count + port];
        side.total += side.sizes[port];
    }
    side.stack = ALLOCATE(arena, double, type == OLD_STACKED ? side.total + 1 : 0);
    return side;
}

static int port_argument_count(const scicos_block *block, OldType type)
{
    return type == OLD_STACKED ? 4 : type == OLD_TABLES ? 6 : 2 * (block->nin + block->nout);
}

OldFunction *old_function_new(Arena *arena, const scicos_block *block, void (*routine)(void), OldType type,
                              bool old_rule)
{
    bool is_implicit = is_implicit_type(block->type);
    int count = COMMON_ARGUMENTS + is_implicit + port_argument_count(block, type) + SURFACE_ARGUMENTS;
    OldFunction *function = ALLOCATE(arena, OldFunction, 1);
    *function = (OldFunction){
        .routine = routine,
        .type = type,
        .is_implicit = is_implicit,
        .old_rule = old_rule,
        .call = pointer_call_new(arena_allocate(arena, 1, pointer_call_size(count)), count),
        .dates = ALLOCATE(arena, double, block->nevout + 1),
        .directions = ALLOCATE(arena, double, block->ng + 1),
        .inputs = side_new(arena, type, block->nin, block->inptr, block->insz),
        .outputs = side_new(arena, type, block->nout, block->outptr, block->outsz),
    };
    return function;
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
static void set_addresses(OldFunction *function, scicos_block *block)
{
    void **next = function->call->pointers;
    *next++ = &function->flag;
    *next++ = &function->event_code;
    *next++ = &function->time;
    if (function->is_implicit)
        *next++ = block->res;
    void *registers[] = {block->xd,     block->x,        &block->nx,     block->z,
                         &block->nz,    function->dates, &block->nevout, block->rpar,
                         &block->nrpar, block->ipar,     &block->nipar};
    memcpy(next, registers, sizeof registers);
    next += sizeof registers / sizeof *registers;
    next = add_side(next, &function->inputs, function->type);
    next = add_side(next, &function->outputs, function->type);
    *next++ = function->flag == ZeroCrossing ? block->g : function->directions;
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

static void set_values(OldFunction *function, scicos_block *block, int flag)
{
    function->flag = flag;
    function->event_code = old_event_code(block, function->old_rule);
    function->time = get_scicos_time();
    for (int port = 0; port < block->nevout; port++)
        function->dates[port] = function->time - 1;
    for (int i = 0; block->nevprt < 0 && i < block->ng; i++)
        function->directions[i] = block->jroot[i];
    if (flag == ZeroCrossing)
        copy_inputs_to_surfaces(block);
    if (function->type == OLD_STACKED) {
        stack_ports(&function->inputs);
        stack_ports(&function->outputs);
    }
}

void call_old_function(scicos_block *block, int flag)
{
    OldFunction *function = block->scsptr;
    set_values(function, block, flag);
    set_addresses(function, block);
    pointer_call_run(function->call, function->routine);
    if (function->type == OLD_STACKED)
        unstack_ports(&function->outputs);
    for (int port = 0; flag == OutputEventTiming && port < block->nevout; port++)
        block->evout[port] = function->dates[port] - get_scicos_time();
}
