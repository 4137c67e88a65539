/* The calls that a computational function makes to the simulator. Outside a simulation they do nothing. */
#include "toolbox/scicos/simulate/engine.h"

#include <stdalign.h>
#include <stdio.h>
#include <string.h>

_Thread_local Simulation *current_simulation;

Simulation *simulation_current(void)
{
    return current_simulation;
}

static void record_failure(Simulation *simulation, const Node *node, const char *format, va_list arguments)
{
    if (simulation->has_failed)
        return;
    simulation->has_failed = true;
    size_t used = 0;
    if (node) {
        snprintf(simulation->message, MESSAGE_SIZE / 2, "%s, at time %.9g: ", node->facts->path,
                 simulation->time);
        used = strlen(simulation->message);
    }
    vsnprintf(simulation->message + used, MESSAGE_SIZE - used, format, arguments);
}

void simulation_fail(Simulation *simulation, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    record_failure(simulation, NULL, format, arguments);
    va_end(arguments);
}

void node_fail(Simulation *simulation, const Node *node, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    record_failure(simulation, node, format, arguments);
    va_end(arguments);
}

void block_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (current_simulation)
        record_failure(current_simulation, current_simulation->current, format, arguments);
    va_end(arguments);
}

void Coserror(const char *format, ...) __attribute__((alias("block_fail"), format(printf, 1, 2)));

void block_abort(const char *message)
{
    block_fail("%s", message);
    if (current_simulation)
        current_simulation->is_aborted = true;
}

void set_block_error(int code)
{
    if (!current_simulation || code == 0)
        return;
    current_simulation->error_code = code;
    if (code == -1)
        block_fail("its input is out of its domain.");
    else if (code == -2)
        block_fail("it has met a singularity.");
    else if (code == -3)
        block_fail("it reports an internal error.");
    else if (code == -16)
        block_fail("it cannot allocate memory.");
    else
        block_fail("it reports error %d.", code);
}

int get_block_error(void)
{
    if (!current_simulation || !current_simulation->has_failed)
        return 0;
    return current_simulation->error_code ? current_simulation->error_code : -3;
}

double get_scicos_time(void)
{
    return current_simulation ? current_simulation->time : 0;
}

double get_final_time(void)
{
    return current_simulation ? current_simulation->final_time : 0;
}

int get_phase_simulation(void)
{
    return current_simulation ? current_simulation->phase : PHASE_INSTANT;
}

static Node *current_node(void)
{
    return current_simulation ? current_simulation->current : NULL;
}

int get_block_number(void)
{
    return current_node() ? current_node()->index + 1 : 0;
}

void end_scicos_sim(void)
{
    if (current_simulation)
        current_simulation->is_ended = true;
}

void block_halt(void)
{
    if (current_simulation)
        current_simulation->is_halted = true;
}

void do_cold_restart(void)
{
    if (current_simulation)
        current_simulation->flow.must_restart = true;
}

int *get_pointer_xproperty(void)
{
    return current_node() ? current_node()->block.xprop : NULL;
}

int get_npointer_xproperty(void)
{
    return current_node() ? current_node()->block.nx : 0;
}

void set_pointer_xproperty(int *properties)
{
    int count = get_npointer_xproperty();
    if (count > 0)
        memmove(current_node()->block.xprop, properties, count * sizeof *properties);
}

void *scicos_malloc(size_t size)
{
    return malloc(size);
}

void scicos_free(void *memory)
{
    free(memory);
}

void sciprint(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        return;
    if (current_simulation && current_simulation->host.print)
        current_simulation->host.print(current_simulation->host.context, text);
    else
        fputs(text, stdout);
    free(text);
}

/* Not from the arena, because running out must not jump over the block's code. */
typedef struct Allocation {
    struct Allocation *next;
    alignas(max_align_t) char bytes[];
} Allocation;

void *block_allocate(size_t count, size_t size)
{
    size_t bytes;
    bool is_too_large = __builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX / 2;
    Allocation *allocation =
        is_too_large || !current_simulation ? NULL : calloc(1, sizeof *allocation + bytes);
    if (!allocation) {
        block_fail("there is not enough memory for %zu items of %zu bytes.", count, size);
        return NULL;
    }
    allocation->next = current_simulation->allocations;
    current_simulation->allocations = allocation;
    return allocation->bytes;
}

void free_block_memory(Simulation *simulation)
{
    while (simulation->allocations) {
        Allocation *next = simulation->allocations->next;
        free(simulation->allocations);
        simulation->allocations = next;
    }
}

bool block_read_signal(const char *variable, WorkspaceSignal *signal)
{
    if (current_simulation && current_simulation->host.read_signal)
        return current_simulation->host.read_signal(current_simulation->host.context, variable, signal);
    block_fail("there is no workspace to read %s from.", variable);
    return false;
}
