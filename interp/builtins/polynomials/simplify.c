/* Cancelling the common factor of two real polynomials whose coefficients carry rounding errors.
 *
 * Euclid's algorithm in extended precision finds repeated factors, and keeps whole coefficients whole. It is
 * unstable when roots differ widely in size, so each of its candidates must divide both polynomials, and a
 * second pass then looks for simple roots that they still share. */
#include "interp/builtins/polynomials/polynomials.h"
#include "interp/value/elementwise.h"
#include "interp/value/linear.h"

#include <float.h>
#include <math.h>

/* Relative to the terms that it was summed from, a coefficient below this is rounding noise. */
static const long double NOISE = 32 * DBL_EPSILON;

/* How well a factor must divide, relative to each coefficient. Simplifying must not change a system. A Bezout
 * identity needs more slack: with a nearly common factor left in, it would have huge coefficients. */
static const double STRICT = 256 * DBL_EPSILON;
static const double LOOSE = 1e-9;

/* Roots this close, relative to their size, are the same root. */
static const long double SAME_ROOT = 2e-9;

/* Above this degree rounding leaves nothing to tell a common factor by. */
enum { LARGEST_DEGREE = 150 };

typedef struct {
    int degree; /* -1 for zero */
    long double terms[LARGEST_DEGREE + 1];
} Extended;

static void make_monic(Extended *polynomial)
{
    for (int k = 0; k <= polynomial->degree; k++)
        polynomial->terms[k] /= polynomial->terms[polynomial->degree];
}

static void reverse(Extended *polynomial)
{
    for (int low = 0, high = polynomial->degree; low < high; low++, high--) {
        long double term = polynomial->terms[low];
        polynomial->terms[low] = polynomial->terms[high];
        polynomial->terms[high] = term;
    }
}

/* Long division in place: the remainder ends in the terms below the divisor's degree, the quotient above.
 * `sizes` gets the magnitude of what each term was summed from. */
static void divide_in_place(Extended *rest, const Extended *divisor, long double *sizes)
{
    int degree = divisor->degree;
    for (int k = 0; k <= rest->degree; k++)
        sizes[k] = fabsl(rest->terms[k]);
    for (int k = rest->degree; k >= 0; k--) {
        if (fabsl(rest->terms[k]) <= NOISE * sizes[k])
            rest->terms[k] = 0;
        if (k < degree)
            continue;
        rest->terms[k] /= divisor->terms[degree];
        sizes[k] /= fabsl(divisor->terms[degree]);
        for (int j = 0; j < degree; j++) {
            rest->terms[k - degree + j] -= rest->terms[k] * divisor->terms[j];
            sizes[k - degree + j] += sizes[k] * fabsl(divisor->terms[j]);
        }
    }
}

static void reduce_modulo(Extended *polynomial, const Extended *divisor)
{
    long double sizes[LARGEST_DEGREE + 1];
    divide_in_place(polynomial, divisor, sizes);
    polynomial->degree = divisor->degree - 1;
    while (polynomial->degree >= 0 && polynomial->terms[polynomial->degree] == 0)
        polynomial->degree--;
}

/* Divides from the top and from the bottom, and takes each coefficient from the more accurate side. */
static Extended deflated(const Extended *polynomial, const Extended *factor)
{
    long double sizes[LARGEST_DEGREE + 1];
    long double reversed_sizes[LARGEST_DEGREE + 1];
    Extended forward = *polynomial;
    Extended backward = *polynomial;
    Extended reversed_factor = *factor;
    reverse(&backward);
    reverse(&reversed_factor);
    divide_in_place(&forward, factor, sizes);
    divide_in_place(&backward, &reversed_factor, reversed_sizes);

    Extended quotient = {.degree = polynomial->degree - factor->degree};
    for (int k = 0; k <= quotient.degree; k++) {
        int ahead = k + factor->degree;
        int behind = polynomial->degree - k;
        bool is_backward_better = k < quotient.degree && 2 * reversed_sizes[behind] < sizes[ahead];
        quotient.terms[k] = is_backward_better ? backward.terms[behind] : forward.terms[ahead];
    }
    return quotient;
}

static bool divides(const Extended *factor, const Extended *polynomial, double tolerance)
{
    Extended quotient = deflated(polynomial, factor);
    for (int k = 0; k <= polynomial->degree; k++) {
        long double error = -polynomial->terms[k];
        long double size = 0;
        for (int j = k > quotient.degree ? k - quotient.degree : 0; j <= k && j <= factor->degree; j++) {
            error += factor->terms[j] * quotient.terms[k - j];
            size += fabsl(factor->terms[j] * quotient.terms[k - j]);
        }
        if (!(fabsl(error) <= tolerance * size))
            return false;
    }
    return true;
}

static void cancel(Extended *high, Extended *low, const Extended *factor)
{
    *high = deflated(high, factor);
    *low = deflated(low, factor);
}

static void cancel_by_euclid(Extended *high, Extended *low, double tolerance)
{
    Extended dividend = *high;
    Extended divisor = *low;
    while (divisor.degree > 0) {
        make_monic(&divisor);
        if (divisor.terms[0] != 0 && divides(&divisor, high, tolerance) &&
            divides(&divisor, low, tolerance)) {
            cancel(high, low, &divisor);
            return;
        }
        Extended remainder = dividend;
        reduce_modulo(&remainder, &divisor);
        dividend = divisor;
        divisor = remainder;
    }
}

/* Whether Newton's step from `root` is negligible, or the value there is mere noise. */
static bool has_root(const Extended *polynomial, Complex root)
{
    long double complex value = 0;
    long double complex slope = 0;
    long double size = 0;
    for (int k = polynomial->degree; k >= 0; k--) {
        slope = slope * root + value;
        value = value * root + polynomial->terms[k];
        size = size * cabs(root) + fabsl(polynomial->terms[k]);
    }
    return cabsl(value) <= fmaxl(NOISE * size, SAME_ROOT * cabsl(slope * root));
}

/* The polynomial divided by `scale` and multiplied by its variable to the power `shift`. */
static Array *rounded(Interpreter *vm, const Extended *polynomial, long double scale, int shift)
{
    Array *row = array_new(vm, KIND_REAL, 1, shift + polynomial->degree + 1);
    for (int k = 0; k <= polynomial->degree; k++)
        row->reals[shift + k] = (double)(polynomial->terms[k] / scale);
    return row;
}

static void cancel_by_roots(Interpreter *vm, Extended *high, Extended *low)
{
    Array *monic = rounded(vm, low, low->terms[low->degree], 0);
    if (!matrix_is_finite(monic))
        return;
    const Array *roots = row_roots(vm, monic);
    for (int i = 0; i < roots->count; i++) {
        Complex root = roots->complexes[i];
        long double x = creal(root);
        long double y = cimag(root);
        Extended factor = y == 0 ? (Extended){1, {-x, 1}} : (Extended){2, {x * x + y * y, -2 * x, 1}};
        /* A pair close to the real axis may be matched by one real root only. */
        bool is_distinct = y == 0 || y > sqrtl(SAME_ROOT) * fabsl(x);
        if (y >= 0 && root != 0 && has_root(high, root) && (is_distinct || divides(&factor, high, STRICT)))
            cancel(high, low, &factor);
    }
}

static Extended extended(const Array *row, int skipped)
{
    Extended polynomial = {.degree = row->count - 1 - skipped};
    for (int k = 0; k <= polynomial.degree; k++)
        polynomial.terms[k] = row->reals[skipped + k];
    return polynomial;
}

static bool can_simplify(const Array *row)
{
    return row->kind == KIND_REAL && row->count <= LARGEST_DEGREE + 1 && matrix_is_finite(row);
}

/* The denominator becomes monic when a factor cancels, unless that is a mere power of the variable. */
static void simplify_rows(Interpreter *vm, Array **numerator, Array **denominator, double tolerance)
{
    if (row_is_zero(*numerator) && !row_is_zero(*denominator))
        *denominator = as_array(vm, number_value(1));
    if ((*numerator)->count == 1 || (*denominator)->count == 1)
        return;
    Array *top_row = real_if_possible(vm, *numerator);
    Array *bottom_row = real_if_possible(vm, *denominator);
    if (!can_simplify(top_row) || !can_simplify(bottom_row))
        return;

    int top_shift = row_zero_roots(top_row);
    int bottom_shift = row_zero_roots(bottom_row);
    Extended top = extended(top_row, top_shift);
    Extended bottom = extended(bottom_row, bottom_shift);
    int degree_before = bottom.degree;
    Extended *high = top.degree > bottom.degree ? &top : &bottom;
    Extended *low = high == &top ? &bottom : &top;
    cancel_by_euclid(high, low, tolerance);
    cancel_by_roots(vm, high, low);

    long double scale = bottom.degree < degree_before ? bottom.terms[bottom.degree] : 1;
    int shared_shift = top_shift < bottom_shift ? top_shift : bottom_shift;
    *numerator = rounded(vm, &top, scale, top_shift - shared_shift);
    *denominator = rounded(vm, &bottom, scale, bottom_shift - shared_shift);
}

/* The private forms have a tolerance as their data, and ignore simp_mode. */
static Value cancel_factors(Interpreter *vm, Call *call)
{
    const double *tolerance = call->builtin->data;
    Array *numerators;
    Array *denominators;
    argument_polynomial_pair(vm, call, &numerators, &denominators);
    Pairing pairing = pair_elements(vm, OPERATOR_DOT_DIVIDE, numerators, denominators);
    Array *tops = array_like(vm, numerators, pairing.shape);
    Array *bottoms = array_like(vm, numerators, pairing.shape);
    for (int i = 0; i < pairing.count; i++) {
        check_interrupt(vm);
        Array *top = polynomial_row(vm, numerators, i * pairing.left_step);
        Array *bottom = polynomial_row(vm, denominators, i * pairing.right_step);
        if (tolerance || vm->settings.simplify_rationals)
            simplify_rows(vm, &top, &bottom, tolerance ? *tolerance : STRICT);
        polynomial_store(vm, tops, i, top);
        polynomial_store(vm, bottoms, i, bottom);
    }
    set_result(call, 1, array_value(vm, bottoms));
    return array_value(vm, tops);
}

static Value simp(Interpreter *vm, Call *call)
{
    if (call->count == 2)
        return cancel_factors(vm, call);
    argument_polynomials(vm, call, 0);
    if (call->wanted > 1)
        call_fail(vm, call, "two results need a numerator and a denominator.");
    return call->arguments[0];
}

static Value simp_mode(Interpreter *vm, Call *call)
{
    if (call->count == 0)
        return boolean_value(vm->settings.simplify_rationals);
    vm->settings.simplify_rationals = argument_boolean(vm, call, 0);
    return UNDEFINED;
}

const Builtin simplification_builtins[] = {
    BUILTIN("simp", simp, 1, 2, 2,
            "[n, d] = simp(n, d)\nh = simp(h)\n\n"
            "Cancels the common factors of real numerators and denominators, unless simp_mode is off.\n"
            "Example:\n"
            "[n, d] = simp(%s^2 - 1, %s + 1)"),
    BUILTIN("_cancel", cancel_factors, 2, 2, 2, NULL, .data = &STRICT),
    BUILTIN("_cancel_loosely", cancel_factors, 2, 2, 2, NULL, .data = &LOOSE),
    BUILTIN("simp_mode", simp_mode, 0, 1, 1,
            "on = simp_mode()\nsimp_mode(on)\n\n"
            "Whether arithmetic on rationals cancels common factors.\n"
            "Example:\n"
            "simp_mode()"),
    {0},
};
