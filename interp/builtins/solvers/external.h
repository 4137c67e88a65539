/* Externals: the functions that users hand to solvers.
 *
 * One is a script function, list(function, parameter, ...), or the name of a function or of a linked routine.
 * An error inside it unwinds straight through the solver's library, so every solver ties what it allocates to
 * a guard or to scratch memory before the first call. */
#ifndef INTERP_BUILTINS_SOLVERS_EXTERNAL_H
#define INTERP_BUILTINS_SOLVERS_EXTERNAL_H

#include "interp/vm/builtin.h"

enum { MOST_LEADING_ARGUMENTS = 4 };

typedef void (*Routine)(void);

typedef struct {
    Interpreter *vm;
    const Call *call;
    const char *name;
    Value function;
    Routine routine;  /* when it is compiled code, which each solver calls in its own way */
    Value *arguments; /* room for the solver's own, then the parameters */
    int parameter_count;
    bool drops_imaginary; /* else a complex result is an error */
} External;

/* Whether the argument is there, and has the type of an external. */
bool is_external(const Call *call, int position);

External *argument_external(Interpreter *vm, const Call *call, int position);
External *external_of(Interpreter *vm, const Call *call, Value function);

/* Calls a script external with `leading` before its parameters. */
void external_call(const External *external, const Value *leading, int count, Value *results, int wanted);

/* Copies a result, which must be `size` real numbers. */
void external_read(const External *external, Value result, double *numbers, int size);

/* Both of these, for one result. */
void external_fill(const External *external, const Value *leading, int count, double *numbers, int size);

/* Numbers as a value of this shape. */
Value shaped_value(Interpreter *vm, const Shape *shape, const double *numbers);

bool all_finite(const double *numbers, int count);

/* Real numbers, all finite; at least one unless `may_be_empty`. */
Array *argument_finite(Interpreter *vm, const Call *call, int position, bool may_be_empty);

/* A number that is not negative, or `usual` when the argument is absent or []. */
double argument_tolerance(Interpreter *vm, const Call *call, int position, double usual);

#endif
