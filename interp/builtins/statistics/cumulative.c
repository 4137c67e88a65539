/* The cdf functions. Each relates the tails P and Q to a law's variable and parameters, and finds any one of
 * these from the others, which are given in cyclic order. A probability always comes with its complement. */
#include "interp/builtins/elementary/elements.h"
#include "routines/distributions.h"

#include <float.h>
#include <math.h>

/* Slot 0 of the cycle is the tails, and slot k the law's quantity k - 1. */
enum { MOST_SLOTS = MOST_QUANTITIES + 1, MOST_GIVEN = 2 * MOST_SLOTS };

static QuantityRange slot_range(const Law *law, int slot)
{
    return slot == 0 ? RANGE_UNIT : law->quantities[slot - 1].range;
}

static int slot_width(const Law *law, int slot)
{
    return slot_range(law, slot) == RANGE_UNIT ? 2 : 1;
}

/* Reads element `index` of the arguments into the slots after the unknown one. Gives whether one is NaN. */
static bool read_slots(Interpreter *vm, const Call *call, Array *const *given, int index, int unknown,
                       double *slots, Tails *tails)
{
    const Law *law = call->builtin->data;
    bool has_nan = false;
    for (int step = 1, next = 0; step <= law->count; step++) {
        int slot = (unknown + step) % (law->count + 1);
        slots[slot] = given[next]->reals[spread_index(given[next], index)];
        has_nan |= isnan(slots[slot]);
        if (!is_in_range(slot_range(law, slot), slots[slot]))
            call_fail(vm, call, "argument %d is out of range: %g.", next + 2, slots[slot]);
        next++;
        if (slot_width(law, slot) == 1)
            continue;
        double complement = given[next]->reals[spread_index(given[next], index)];
        if (fabs(slots[slot] + complement - 1) > 4 * DBL_EPSILON)
            call_fail(vm, call, "arguments %d and %d must add up to 1.", next + 1, next + 2);
        if (slot == 0)
            *tails = (Tails){slots[slot], complement};
        next++;
    }
    return has_nan;
}

static Value cumulative(Interpreter *vm, Call *call)
{
    const Law *law = call->builtin->data;
    const char *names[MOST_SLOTS + 1] = {"PQ"};
    int count = 2;
    for (int i = 0; i < law->count; i++) {
        names[i + 1] = law->quantities[i].name;
        count += slot_width(law, i + 1);
    }
    int unknown = argument_choice(vm, call, 0, names);
    count -= slot_width(law, unknown);
    if (call->count != count + 1 || call->wanted > slot_width(law, unknown))
        call_fail(vm, call, "\"%s\" takes %d more arguments, for %d result(s).", names[unknown], count,
                  slot_width(law, unknown));
    Array *given[MOST_GIVEN];
    for (int i = 0; i < count; i++)
        given[i] = argument_reals(vm, call, i + 1);

    const Shape *shape = common_shape(vm, call, 1, given, count);
    Array *answers = array_shaped(vm, KIND_REAL, shape), *complements = array_shaped(vm, KIND_REAL, shape);
    for (int i = 0; i < answers->count; i++) {
        double slots[MOST_SLOTS] = {0};
        Tails tails = {NAN, NAN};
        if (read_slots(vm, call, given, i, unknown, slots, &tails))
            slots[unknown] = NAN;
        else if (unknown == 0)
            tails = law->tails(slots + 1);
        else if (!law_solve(law, slots + 1, unknown - 1, tails))
            call_fail(vm, call, "no finite \"%s\" gives the probability %g.", names[unknown], tails.lower);
        answers->reals[i] = unknown == 0 ? tails.lower : slots[unknown];
        complements->reals[i] = unknown == 0 ? tails.upper : 1 - slots[unknown];
        check_interrupt(vm);
    }
    set_result(call, 1, array_value(vm, complements));
    return array_value(vm, answers);
}

#define CUMULATIVE(name, law, quantities, what, example)                                                     \
    BUILTIN(name, cumulative, 3, MOST_GIVEN, 2,                                                              \
            "[P, Q] = " name "(\"PQ\", " quantities ")\nvalue = " name "(unknown, ...)\n\n"                  \
            "The lower and upper tails of the " what ".\n"                                                   \
            "Name another of these quantities to solve for it; give those that follow it, then P and Q,\n"   \
            "then those before it. Pairs are named \"XY\" and \"PrOmpr\".\nExample:\n" name example,         \
            .data = &(law))

const Builtin cumulative_builtins[] = {
    CUMULATIVE("cdfnor", normal_law, "X, Mean, Std", "normal law", "(\"X\", 0, 1, 0.975, 0.025)"),
    CUMULATIVE("cdft", student_law, "T, Df", "t law with Df degrees of freedom", "(\"PQ\", 2, 10)"),
    CUMULATIVE("cdfchi", chi_square_law, "X, Df", "chi-square law", "(\"X\", 3, 0.95, 0.05)"),
    CUMULATIVE("cdfchn", noncentral_chi_square_law, "X, Df, Pnonc", "noncentral chi-square law",
               "(\"PQ\", 2, 3, 1)"),
    CUMULATIVE("cdff", fisher_law, "F, Dfn, Dfd", "F law", "(\"PQ\", 2, 3, 10)"),
    CUMULATIVE("cdffnc", noncentral_fisher_law, "F, Dfn, Dfd, Pnonc", "noncentral F law",
               "(\"PQ\", 2, 3, 10, 1)"),
    CUMULATIVE("cdfgam", gamma_law, "X, Shape, Rate", "gamma law", "(\"PQ\", 2, 3, 1)"),
    CUMULATIVE("cdfbet", beta_law, "X, Y, A, B", "beta law, where Y is 1 - X", "(\"PQ\", 0.25, 0.75, 2, 3)"),
    CUMULATIVE("cdfpoi", poisson_law, "S, Xlam", "Poisson law of mean Xlam", "(\"PQ\", 2, 3)"),
    CUMULATIVE("cdfbin", binomial_law, "S, Xn, Pr, Ompr",
               "number S of successes in Xn trials; Ompr is 1 - Pr", "(\"PQ\", 2, 10, 0.25, 0.75)"),
    CUMULATIVE("cdfnbn", negative_binomial_law, "S, Xn, Pr, Ompr", "number S of failures before Xn successes",
               "(\"PQ\", 2, 10, 0.75, 0.25)"),
    {0},
};
