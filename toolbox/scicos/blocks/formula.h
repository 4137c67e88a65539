/* The code of the EXPRESSION block: pairs of numbers in ipar, for a stack machine.
 *
 * The numbers are those that Xcos uses, so that a model saved by it runs too. */
#ifndef SCICOS_BLOCKS_FORMULA_H
#define SCICOS_BLOCKS_FORMULA_H

#include <stdbool.h>

/* The first number of a pair. The second numbers an input, an operation, or a constant in rpar, from 1. */
enum { FORMULA_INPUT = 2, FORMULA_OPERATION = 5, FORMULA_CONSTANT = 6 };

enum { FORMULA_DEEPEST_STACK = 256 };

/* How an operation that has a jump or a corner picks its branch. */
typedef enum {
    FORMULA_SMOOTH,
    FORMULA_SIDE,
    FORMULA_CORNER,
    FORMULA_STAIRS,
    FORMULA_SHIFTED_STAIRS
} FormulaShape;

typedef struct {
    const char *name; /* of the function, or the operator's symbol */
    double (*of_one)(double);
    double (*of_two)(double, double);
    FormulaShape shape;
} FormulaOperation;

/* The number of the operation with this name and count of operands, or 0. */
int formula_operation_number(const char *name, int operands);

/* Whether the operation takes a surface and a mode. */
bool formula_operation_switches(int number);

#endif
