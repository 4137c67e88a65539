/* What the built-in computational functions share: views of their ports, and the handling of modes.
 *
 * All of it is inline C99 over scicos_block, so a function stays self-contained. Ports count from 0 here.
 *
 * As in Xcos, most functions also compute their outputs at ReInitialization, and the others leave them at 0
 * until they are first activated. No domain error is raised at ReInitialization: the inputs are not final. */
#ifndef SCICOS_BLOCKS_SIGNALS_H
#define SCICOS_BLOCKS_SIGNALS_H

#include "toolbox/scicos/blocks/registry.h"

#include <math.h>
#include <string.h>

/* For BlockNeeds. */
#define REAL_SOURCE .outputs = 1, .real = true
#define REAL_FILTER .inputs = 1, .outputs = 1, .real = true
#define ELEMENTWISE REAL_FILTER, .same_size = true
#define ANY_FILTER .inputs = 1, .outputs = 1, .same_type = true
#define PASS_THROUGH ANY_FILTER, .same_size = true

/* A matrix on a port, or an object parameter or state. */
typedef struct {
    void *data;
    int rows, columns, type;
} Signal;

static inline Signal input(const scicos_block *block, int port)
{
    const int *sizes = block->insz + port;
    return (Signal){block->inptr[port], sizes[0], sizes[block->nin], sizes[2 * block->nin]};
}

static inline Signal output(const scicos_block *block, int port)
{
    const int *sizes = block->outsz + port;
    return (Signal){block->outptr[port], sizes[0], sizes[block->nout], sizes[2 * block->nout]};
}

/* The inputs, then the outputs. */
static inline Signal any_port(const scicos_block *block, int index)
{
    return index < block->nin ? input(block, index) : output(block, index - block->nin);
}

static inline Signal object_parameter(const scicos_block *block, int index)
{
    const int *sizes = block->oparsz + index;
    return (Signal){block->oparptr[index], sizes[0], sizes[block->nopar], block->opartyp[index]};
}

static inline Signal object_state(const scicos_block *block, int index)
{
    const int *sizes = block->ozsz + index;
    return (Signal){block->ozptr[index], sizes[0], sizes[block->noz], block->oztyp[index]};
}

static inline int signal_count(Signal signal)
{
    return signal.rows * signal.columns;
}

static inline size_t signal_bytes(Signal signal)
{
    return (size_t)signal_count(signal) * scicos_type_size(signal.type);
}

static inline bool signal_is_integer(Signal signal)
{
    return signal.type > SCSCOMPLEX_N;
}

/* A real port may be on a complex link. */
static inline bool signals_are_alike(Signal first, Signal second)
{
    return first.type == second.type || (!signal_is_integer(first) && !signal_is_integer(second));
}

static inline bool signal_has_size(Signal signal, int rows, int columns)
{
    return signal.rows == rows && signal.columns == columns;
}

static inline int input_count(const scicos_block *block, int port)
{
    return signal_count(input(block, port));
}

static inline int output_count(const scicos_block *block, int port)
{
    return signal_count(output(block, port));
}

static inline const double *real_input(const scicos_block *block, int port)
{
    return block->inptr[port];
}

static inline double *real_output(const scicos_block *block, int port)
{
    return block->outptr[port];
}

static inline void copy_reals(double *to, const double *from, int count)
{
    for (int i = 0; i < count; i++)
        to[i] = from[i];
}

static inline void fill_reals(double *values, int count, double value)
{
    for (int i = 0; i < count; i++)
        values[i] = value;
}

/* Drops the first of `count` samples, and adds one after the last. */
static inline void push_sample(double *samples, int count, double value)
{
    if (count == 0)
        return;
    memmove(samples, samples + 1, (count - 1) * sizeof *samples);
    samples[count - 1] = value;
}

/* Copies `count` consecutive elements between signals that are alike. */
static inline void signal_move(Signal to, int to_index, Signal from, int from_index, int count)
{
    int parts = to.type == SCSCOMPLEX_N && from.type == SCSCOMPLEX_N ? 2 : 1;
    size_t size = signal_is_integer(to) ? scicos_type_size(to.type) : sizeof(double);
    for (int part = 0; part < parts; part++)
        memmove((char *)to.data + size * (to_index + part * signal_count(to)),
                (const char *)from.data + size * (from_index + part * signal_count(from)), size * count);
}

static inline void signal_copy(Signal to, Signal from)
{
    signal_move(to, 0, from, 0, signal_count(to));
}

static inline void pass_input(scicos_block *block, int from, int to)
{
    signal_copy(output(block, to), input(block, from));
}

/* An element of any type as a double, which is exact. A complex one gives its real part. */
static inline double signal_real(Signal signal, int index)
{
    switch (signal.type) {
    case SCSINT8_N:
        return ((const int8_t *)signal.data)[index];
    case SCSINT16_N:
        return ((const int16_t *)signal.data)[index];
    case SCSINT32_N:
        return ((const int32_t *)signal.data)[index];
    case SCSUINT8_N:
        return ((const uint8_t *)signal.data)[index];
    case SCSUINT16_N:
        return ((const uint16_t *)signal.data)[index];
    case SCSUINT32_N:
        return ((const uint32_t *)signal.data)[index];
    default:
        return ((const double *)signal.data)[index];
    }
}

/* The text whose bytes are these numbers of ipar. It lasts until after Ending; NULL without memory. */
static inline const char *text_in_parameters(const int *codes, int length)
{
    char *text = block_allocate((size_t)length + 1, 1);
    for (int i = 0; text && i < length; i++)
        text[i] = (char)codes[i];
    return text;
}

static inline bool wants_outputs(int flag)
{
    return flag == OutputUpdate || flag == ReInitialization;
}

static inline bool is_event_update(const scicos_block *block, int flag)
{
    return flag == StateUpdate && block->nevprt > 0;
}

/* The last of the inputs that activate the block, from 0. */
static inline int last_active_input(const scicos_block *block)
{
    int port = 0;
    for (int rest = block->nevprt >> 1; rest > 0; rest >>= 1)
        port++;
    return port;
}

/* A whole number between 0 and count - 1; 0 for NaN. */
static inline int clamped_index(double index, int count)
{
    if (!(index > 0))
        return 0;
    return index < count - 1 ? (int)index : count - 1;
}

/* Like fmin(fmax()), but a NaN stays one. */
static inline double clamped(double value, double lowest, double highest)
{
    if (value > highest)
        return highest;
    return value < lowest ? lowest : value;
}

/* Modes.
 *
 * While the solver integrates, a block with a switch stays in the mode that it had at the start, so that the
 * solver sees a smooth function and finds the switch as a zero crossing. A block that starts exactly on a
 * surface may leave it either way with no crossing, so it holds no mode: NO_MODE. Nor does a block that has
 * no surface, because it is sampled or its user has turned them off. */

enum { NO_MODE = 0 };

/* The mode to follow, given the one that the inputs call for now. */
static inline int held_mode(const scicos_block *block, int index, int natural)
{
    if (block->ng == 0 || index >= block->nmode)
        return natural;
    int mode = block->mode[index];
    return mode != natural && mode != NO_MODE && areModesFixed(block) ? mode : natural;
}

static inline void set_surface(scicos_block *block, int index, double value)
{
    if (index < block->ng)
        block->g[index] = value;
}

static inline void set_mode(scicos_block *block, int index, int mode, bool is_on_surface)
{
    if (index < block->nmode && !areModesFixed(block))
        block->mode[index] = is_on_surface ? NO_MODE : mode;
}

/* The modes of a switch that has one surface. */
enum { BELOW_ZERO = 1, AT_ZERO, ABOVE_ZERO };

static inline int side_of_zero(double value)
{
    if (value > 0)
        return ABOVE_ZERO;
    return value == 0 ? AT_ZERO : BELOW_ZERO;
}

static inline int held_side(const scicos_block *block, int index, double value)
{
    return held_mode(block, index, side_of_zero(value));
}

static inline void watch_side(scicos_block *block, int index, double value)
{
    set_surface(block, index, value);
    set_mode(block, index, side_of_zero(value), value == 0);
}

#endif
