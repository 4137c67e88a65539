/* Between the language's matrices and those of the simulator, in which a complex matrix holds all its real
 * parts and then all its imaginary parts. */
#ifndef TOOLBOX_SCICOS_GATEWAY_SIMULATION_SIGNALS_H
#define TOOLBOX_SCICOS_GATEWAY_SIMULATION_SIGNALS_H

#include "interp/value/list.h"
#include "toolbox/scicos/blocks/registry.h"
#include "toolbox/scicos/simulate/program.h"

/* The size and type that `value` would have on a link, and no data. Empty, with type SCSUNKNOW_N, when no
 * link can carry it. */
TypedMatrix signal_format(Value value);

Value signal_value(Interpreter *vm, TypedMatrix signal);

/* The same, into a place whose array is reused when it can be. */
void signal_store(Interpreter *vm, Value *place, TypedMatrix signal);

/* Converts any numeric matrix with the right number of elements. Gives false for anything else. */
bool signal_assign(TypedMatrix signal, Value value);

static inline TypedMatrix integer_column(int *data, int count)
{
    return (TypedMatrix){count, 1, SCSINT32_N, data};
}

/* One port of the `count` on one side of a block. */
static inline TypedMatrix port_signal(void **pointers, const int *sizes, int count, int port)
{
    return (TypedMatrix){sizes[port], sizes[count + port], sizes[2 * count + port], pointers[port]};
}

static inline TypedMatrix input_signal(const scicos_block *block, int port)
{
    return port_signal(block->inptr, block->insz, block->nin, port);
}

static inline TypedMatrix output_signal(const scicos_block *block, int port)
{
    return port_signal(block->outptr, block->outsz, block->nout, port);
}

/* A real column of the integers, each plus `offset`. */
Value integers_value(Interpreter *vm, const int *integers, int count, int offset);

/* A struct with the fields `values` and `time`. Column samples are the rows of `values`; any others are its
 * pages. */
Value workspace_signal_value(Interpreter *vm, const WorkspaceSignal *signal);

/* The way back, into memory from block_allocate. On false it has called block_fail. */
bool workspace_signal_read(Interpreter *vm, const char *variable, Value value, WorkspaceSignal *signal);

#endif
