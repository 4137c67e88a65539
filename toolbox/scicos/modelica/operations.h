/* The arithmetic that formulas are made of. The compiler folds constants with the same code that the
 * simulation runs. Truth is 1 and falsehood 0. */
#ifndef TOOLBOX_SCICOS_MODELICA_OPERATIONS_H
#define TOOLBOX_SCICOS_MODELICA_OPERATIONS_H

#include <math.h>

typedef enum {
    DO_ADD,
    DO_SUBTRACT,
    DO_MULTIPLY,
    DO_DIVIDE,
    DO_POWER,
    DO_ATAN2,
    DO_SELECT, /* b if a, else c */
    DO_LESS,
    DO_LESS_OR_EQUAL,
    DO_EQUAL,
    DO_FLOOR,
    DO_SQRT,
    DO_EXP,
    DO_LOG,
    DO_SIN,
    DO_COS,
    DO_TAN,
    DO_ASIN,
    DO_ACOS,
    DO_ATAN,
    DO_SINH,
    DO_COSH,
    DO_TANH,
    DO_COUNT,

    /* The leaves of a formula. */
    LEAF_NUMBER,
    LEAF_VARIABLE,
} Opcode;

/* A Boolean that the solver has found may be a little off 0 or 1. */
static inline int counts_as_true(double value)
{
    return value > 0.5;
}

static inline double opcode_apply(Opcode opcode, double a, double b, double c)
{
    /* clang-format off */
    switch (opcode) {
    case DO_ADD:           return a + b;
    case DO_SUBTRACT:      return a - b;
    case DO_MULTIPLY:      return a * b;
    case DO_DIVIDE:        return a / b;
    case DO_POWER:         return pow(a, b);
    case DO_ATAN2:         return atan2(a, b);
    case DO_SELECT:        return counts_as_true(a) ? b : c;
    case DO_LESS:          return a < b;
    case DO_LESS_OR_EQUAL: return a <= b;
    case DO_EQUAL:         return a == b;
    case DO_FLOOR:         return floor(a);
    case DO_SQRT:          return sqrt(a);
    case DO_EXP:           return exp(a);
    case DO_LOG:           return log(a);
    case DO_SIN:           return sin(a);
    case DO_COS:           return cos(a);
    case DO_TAN:           return tan(a);
    case DO_ASIN:          return asin(a);
    case DO_ACOS:          return acos(a);
    case DO_ATAN:          return atan(a);
    case DO_SINH:          return sinh(a);
    case DO_COSH:          return cosh(a);
    case DO_TANH:          return tanh(a);
    default:               return NAN;
    }
    /* clang-format on */
}

#endif
