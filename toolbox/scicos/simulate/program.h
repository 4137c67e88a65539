/* A compiled diagram as plain C: what `cpr.sim` and `cpr.state` hold, with every index counted from 0.
 *
 * The simulator works in place in these arrays. Whoever fills them calls program_check() first, because a
 * script can hand over any numbers. */
#ifndef TOOLBOX_SCICOS_SIMULATE_PROGRAM_H
#define TOOLBOX_SCICOS_SIMULATE_PROGRAM_H

#include "routines/scicos_block4.h"
#include "toolbox/scicos/diagram/function_types.h"

#include <stdbool.h>

/* A link's register, an object state or an object parameter. One of type SCSUNKNOW_N is empty. */
typedef struct {
    int rows, columns, type;
    void *data;
} TypedMatrix;

static inline TypedMatrix real_column(double *data, int count)
{
    return (TypedMatrix){count, 1, SCSREAL_N, data};
}

static inline size_t typed_matrix_bytes(const TypedMatrix *matrix)
{
    return (size_t)matrix->rows * (size_t)matrix->columns * scicos_type_size(matrix->type);
}

/* The number of reals that stand for the matrix: two for each complex element. */
static inline int typed_matrix_width(const TypedMatrix *matrix)
{
    return matrix->rows * matrix->columns * (matrix->type == SCSCOMPLEX_N ? 2 : 1);
}

/* Element `index` of data of any type. The imaginary parts follow the real ones. */
double typed_element(const void *data, int type, int index);

/* A row of a scheduling table. `code` is the block's nevprt; only with a positive one, in the table of an
 * event, are its states and event outputs updated. */
typedef struct {
    int block, code;
} Row;

typedef struct {
    Row *rows;
    int count;
} Rows;

/* What the blocks share out. Block b has the items from starts[b] up to starts[b + 1]. */
typedef enum {
    SHARE_X,
    SHARE_Z,
    SHARE_OZ,
    SHARE_SURFACES,
    SHARE_MODES,
    SHARE_INPUTS,
    SHARE_OUTPUTS,
    SHARE_RPAR,
    SHARE_IPAR,
    SHARE_OPAR,
    SHARE_EVENTS,
    SHARE_COUNT
} Share;

typedef struct {
    const char *path; /* for messages */
    const char *name; /* for files */
    char *label, *uid;
    int type;
    bool has_surfaces, feeds_through;
    bool follows_old_rule; /* of 1997: states before outputs */
    bool has_memory;       /* blocktype 'x': it follows the solver's steps */
} BlockFacts;

typedef struct {
    int block_count;
    BlockFacts *blocks;
    int *starts[SHARE_COUNT];
    int totals[SHARE_COUNT]; /* the length of each shared array */

    int *input_links, *output_links;
    int link_count;
    TypedMatrix *links; /* their data are one array, and each begins on a double */

    double *rpar;
    int *ipar;
    TypedMatrix *opar;

    Rows initial, continuous, for_derivatives, for_surfaces;
    Rows activations; /* the tables of all the events, one after another */
    int *activation_starts;
    int *critical; /* for each event: whether it can change a derivative or a surface */

    bool is_implicit; /* a block gives residuals, so xd is part of the state */
    double *x, *xd, *z;
    TypedMatrix *oz;
} Program;

static inline int share_count(const Program *program, Share share, int block)
{
    return program->starts[share][block + 1] - program->starts[share][block];
}

/* The link of each of a block's ports. */
static inline const int *input_links_of(const Program *program, int block)
{
    return program->input_links + program->starts[SHARE_INPUTS][block];
}

static inline const int *output_links_of(const Program *program, int block)
{
    return program->output_links + program->starts[SHARE_OUTPUTS][block];
}

static inline Rows event_rows(const Program *program, int event)
{
    const int *starts = program->activation_starts;
    return (Rows){program->activations.rows + starts[event], starts[event + 1] - starts[event]};
}

/* The block that has item `index` of a share. */
int share_owner(const Program *program, Share share, int index);

/* The field of `sim` that holds the starts of a share: "xptr", "zptr"... */
const char *share_field(Share share);

/* NULL when every index is in range; else the name of the field at fault. */
const char *program_check(const Program *program);

/* Whether two programs differ at most in the values of their states and parameters. */
bool program_matches(const Program *a, const Program *b);

/* Copies those values between programs that match. */
void program_copy_values(Program *to, const Program *from);

#endif
