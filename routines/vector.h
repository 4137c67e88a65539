/* Element-wise arithmetic on runs of doubles, in loops that use the widest vectors of the processor at hand.
 * The result may be the same memory as an operand, but may not overlap one partly. */
#ifndef ROUTINES_VECTOR_H
#define ROUTINES_VECTOR_H

#include <stdbool.h>

typedef enum { VECTOR_ADD, VECTOR_SUBTRACT, VECTOR_MULTIPLY, VECTOR_DIVIDE } VectorOperation;

typedef struct {
    const double *data;
    bool is_scalar; /* its one number stands for every element; at most one operand is */
} VectorOperand;

void vector_combine(VectorOperation operation, double *result, VectorOperand left, VectorOperand right,
                    int count);

#endif
