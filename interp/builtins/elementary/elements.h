/* Functions that treat each element of a matrix by itself.
 *
 * Such a function is one ElementRule, which says what it does to a real and to a complex number and which
 * other types it accepts. map_elements does the rest, for all of them. */
#ifndef INTERP_BUILTINS_ELEMENTARY_ELEMENTS_H
#define INTERP_BUILTINS_ELEMENTARY_ELEMENTS_H

#include "interp/vm/builtin.h"

typedef struct {
    double (*of_real)(double);
    Complex (*of_complex)(Complex); /* NULL refuses complex numbers, unless there is a `measure` */
    double (*measure)(Complex);     /* in place of `of_complex`, when the result is real */
    int64_t (*of_integer)(int64_t bits, bool is_signed); /* NULL refuses integers */
    bool (*is_pole)(Complex); /* where ieee(0) fails and ieee(1) warns; may be NULL */
    bool leaves_reals;        /* where `of_real` has no value, `of_complex` has one */
    bool maps_coefficients;   /* accepts polynomials */
} ElementRule;

/* The `run` of a built-in whose `data` is an ElementRule. */
Value map_elements(Interpreter *vm, Call *call);

/* A function of one real or complex matrix that is only a rule and its help. */
#define ELEMENT_FUNCTION(name, real, help, ...)                                                              \
    BUILTIN(name, map_elements, 1, 1, 1, help, .scalar = (real),                                             \
            .data = &(const ElementRule){.of_real = (real), __VA_ARGS__})

int64_t same_integer(int64_t bits, bool is_signed);

/* Integers of any type, or reals that are whole and not negative. */
Array *argument_whole(Interpreter *vm, const Call *call, int position);

/* The shape shared by `count` arguments, of which scalars stand for any shape. `first` is the position of
 * arrays[0] in the call, for the message. */
const Shape *common_shape(Interpreter *vm, const Call *call, int first, Array *const *arrays, int count);

/* Where an argument that may be a scalar keeps element `index` of the common shape. */
static inline int spread_index(const Array *array, int index)
{
    return array->count == 1 ? 0 : index;
}

/* Applies `function` to the first two arguments, which are real. */
Value map_real_pairs(Interpreter *vm, const Call *call, double (*function)(double, double));

#endif
