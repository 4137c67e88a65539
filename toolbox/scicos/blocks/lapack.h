/* What the matrix blocks that rest on LAPACK share.
 *
 * Real data is worked on as complex, so that each block is written once. A block is a Method: it loads its
 * inputs into room that was set aside at Initialization, works there, and saves its outputs. */
#ifndef SCICOS_BLOCKS_LAPACK_H
#define SCICOS_BLOCKS_LAPACK_H

#include "routines/lazy.h"
#include "toolbox/scicos/blocks/numbers.h"

#include <complex.h>
#include <lapacke.h>

#define LAPACK(routine, ...) LAZY(LIBRARY_LAPACKE, LAPACKE_##routine)(LAPACK_COL_MAJOR, __VA_ARGS__)

typedef double complex Entry;

/* Room for a block's matrices. Each has `side` rows, whatever part of it is in use. */
typedef struct {
    int side;
    Entry *a, *b, *c, *d;
    double *reals; /* twice `side` */
    int *pivots;
} Room;

/* Gives the reason why there is no result, or NULL. */
typedef const char *Method(const scicos_block *block, const Room *work);

/* The matrices get `scale` times the longest side of any input. */
static inline void allocate_room(scicos_block *block, int scale)
{
    int side = 1;
    for (int port = 0; port < block->nin; port++)
        side = (int)fmax(side, scale * fmax(input(block, port).rows, input(block, port).columns));
    size_t area = (size_t)side * side;
    Room *work = *block->work = block_allocate(1, sizeof *work);
    Entry *entries = block_allocate(4 * area, sizeof *entries);
    if (!work || !entries)
        return;
    *work = (Room){
        .side = side,
        .a = entries,
        .b = entries + area,
        .c = entries + 2 * area,
        .d = entries + 3 * area,
        .reals = block_allocate(2 * (size_t)side, sizeof(double)),
        .pivots = block_allocate(side, sizeof(int)),
    };
}

static inline bool has_finite_inputs(const scicos_block *block)
{
    for (int port = 0; port < block->nin; port++)
        for (size_t i = 0; i < signal_bytes(input(block, port)) / sizeof(double); i++)
            if (!isfinite(real_input(block, port)[i]))
                return false;
    return true;
}

static inline void run_method(scicos_block *block, int flag, Method *method, int scale)
{
    if (flag == Initialization)
        allocate_room(block, scale);
    if (!wants_outputs(flag))
        return;
    const char *problem = has_finite_inputs(block) ? method(block, *block->work) : "an input is not finite";
    if (problem && flag == OutputUpdate)
        block_fail("%s", problem);
}

typedef enum { AS_IT_IS, ADJOINT } Orientation;

static inline void load(const Room *work, Entry *matrix, Signal signal, Orientation orientation)
{
    for (int column = 0; column < signal.columns; column++)
        for (int row = 0; row < signal.rows; row++) {
            Number number = number_at(signal, row + column * signal.rows);
            if (orientation == ADJOINT)
                matrix[column + row * work->side] = CMPLX(number.real, -number.imaginary);
            else
                matrix[row + column * work->side] = CMPLX(number.real, number.imaginary);
        }
}

static inline void put(Signal signal, int index, Entry entry)
{
    put_number(signal, index, (Number){creal(entry), cimag(entry), 0});
}

static inline void save(const Room *work, Signal signal, const Entry *matrix, Orientation orientation)
{
    for (int column = 0; column < signal.columns; column++)
        for (int row = 0; row < signal.rows; row++)
            put(signal, row + column * signal.rows,
                orientation == ADJOINT ? conj(matrix[column + row * work->side])
                                       : matrix[row + column * work->side]);
}

static inline void set_identity(const Room *work, Entry *matrix)
{
    for (int column = 0; column < work->side; column++)
        for (int row = 0; row < work->side; row++)
            matrix[row + column * work->side] = row == column;
}

/* Defines a computational function. */
#define WITH_METHOD(name, method, scale)                                                                     \
    static void name(scicos_block *block, int flag)                                                          \
    {                                                                                                        \
        run_method(block, flag, method, scale);                                                              \
    }

static inline bool is_floating(const scicos_block *block, int inputs)
{
    for (int port = 0; port < block->nin; port++)
        if (signal_is_integer(input(block, port)))
            return false;
    return block->nin == inputs;
}

static inline bool has_square_input(const scicos_block *block)
{
    return is_floating(block, 1) && input(block, 0).rows == input(block, 0).columns;
}

static inline bool all_are_square(const scicos_block *block)
{
    int order = input(block, 0).rows;
    for (int k = 0; k < block->nin + block->nout; k++)
        if (!signal_has_size(any_port(block, k), order, order))
            return false;
    return is_floating(block, block->nin);
}

/* The real and the complex name of a function. */
#define BOTH(name, function, ...)                                                                            \
    {"mat_" name, function, .needs = {.inputs = 1, __VA_ARGS__}},                                            \
    {                                                                                                        \
        "matz_" name, function, .needs = {.inputs = 1, __VA_ARGS__ }                                         \
    }

#endif
