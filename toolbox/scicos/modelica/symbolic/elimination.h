/* Gaussian elimination on sparse rows, in stages that the caller chooses.
 *
 * This is no solver: it tells which rows depend on which, and what is left of each. The shortest row goes
 * first, with its emptiest column, so that the rows of a circuit stay short. */
#ifndef TOOLBOX_SCICOS_MODELICA_SYMBOLIC_ELIMINATION_H
#define TOOLBOX_SCICOS_MODELICA_SYMBOLIC_ELIMINATION_H

#include "toolbox/scicos/modelica/symbolic/system.h"

typedef struct {
    Terms terms; /* a term that has gone has the factor 0 */
    int length;  /* without those */
    int source;
    int pivot;    /* an atom, or NONE */
    bool is_held; /* it gives no pivot */
} LinearRow;

typedef struct {
    System *system;
    VECTOR(LinearRow) rows;
    Integers order; /* the rows that gave a pivot */

    double threshold; /* a pivot is at least this share of the largest that its row offers */

    /* For each atom. */
    int *stages; /* the caller's; NONE at first */
    Integers *columns;
    int *counts;

    PairTable positions;
    VECTOR(Integers) by_length;
    int shortest;
} Elimination;

/* The atoms of its rows must exist by now. */
Elimination elimination_new(System *system);
void elimination_add_row(Elimination *elimination, Terms terms, int source);

/* Takes pivots among the atoms of this stage, until no row that can give one has any. */
void elimination_run(Elimination *elimination, int stage);

/* A copy of the terms that are left in a row. */
Terms elimination_terms(const Elimination *elimination, const LinearRow *row);

#endif
