/* Finding the size and the type of each link.
 *
 * Every size and type of every port is a variable. Links, and equal negative numbers within a block, merge
 * variables. What remains are the sums that zero sizes stand for; each is solved as soon as it has a single
 * unknown. */
#ifndef TOOLBOX_SCICOS_COMPILE_INFERENCE_H
#define TOOLBOX_SCICOS_COMPILE_INFERENCE_H

#include "toolbox/scicos/compile/passes.h"

enum { ROWS, COLUMNS, TYPE, ASPECTS };
enum { UNKNOWN = 0 };

typedef struct {
    int parent;
    int value;
    bool is_reported;
} Variable;

/* The variables of the ports `first` to `first + count - 1` add up to that of `total`. */
typedef struct {
    int block, aspect;
    int total, first, count;
    bool is_settled;
} Sum;

/* Ports are numbered through the whole diagram: each block's inputs, then its outputs. */
typedef struct {
    Compiler *compiler;
    int *first_port;
    Variable *variables;
    int variable_count;
    VECTOR(Sum) sums;
    Graph sums_of_variable;
    Integers pending; /* sums to look at again */
} Inference;

/* port_variables.c */

/* Makes the variables and the sums of every port. */
void inference_declare(Inference *inference);

/* The variable that stands for all those that have been merged with this one. */
int inference_root(Inference *inference, int port, int aspect);

static inline Variable *variable_of(Inference *inference, int port, int aspect)
{
    return &inference->variables[inference_root(inference, port, aspect)];
}

/* For messages: "input 2", "3" or "?", and "3x?". */
const char *inference_port_name(const Inference *inference, int block, int port);
const char *inference_size_text(Inference *inference, int port, int aspect);
const char *inference_shape_text(Inference *inference, int port);

/* size_sums.c. No variables may be merged after the first of these. */

/* Solves the sums that can be solved so far. */
void inference_solve_sums(Inference *inference);

/* Gives an unknown root its value, and solves the sums that were waiting for it. */
void inference_assume(Inference *inference, int root, int value);

#endif
