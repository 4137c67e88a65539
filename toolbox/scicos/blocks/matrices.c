/* Matrix arithmetic that needs no factorisation. Each function serves real and complex data. */
#include "toolbox/scicos/blocks/numbers.h"

#include <complex.h>

static void square_root(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    Signal y = output(block, 0);
    for (int i = 0; i < signal_count(y); i++) {
        Number u = number_at(input(block, 0), i);
        if (y.type != SCSCOMPLEX_N) {
            put_number(y, i, (Number){sqrt(u.real), 0, 0});
            continue;
        }
        double complex root = csqrt(u.real + u.imaginary * I);
        put_number(y, i, (Number){creal(root), cimag(root), 0});
    }
}

/* Integer products have their rule for overflows at the end of ipar. */
static int product_overflow(const scicos_block *block, int flag)
{
    return overflow_rule(block->nipar > 0 ? block->ipar[block->nipar - 1] : OVERFLOW_WRAPS, flag);
}

static void matrix_product(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        multiply_signals(output(block, 0), input(block, 0), input(block, 1), product_overflow(block, flag));
}

static bool matrix_product_fits(const scicos_block *block)
{
    return is_product_of(output(block, 0), input(block, 0), input(block, 1));
}

static void element_product(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        multiply_elements(output(block, 0), input(block, 0), input(block, 1), product_overflow(block, flag));
}

static bool element_product_fits(const scicos_block *block)
{
    int count = output_count(block, 0);
    return input_count(block, 0) == count && (input_count(block, 1) == count || input_count(block, 1) == 1);
}

/* The lines of a matrix along which sums run. */
typedef struct {
    int count, length;
    int spacing, step; /* from one line to the next, and along a line */
} Lines;

static Lines all_elements(Signal u)
{
    return (Lines){1, signal_count(u), 0, 1};
}

static Lines columns_of(Signal u)
{
    return (Lines){u.columns, u.rows, u.rows, 1};
}

static Lines rows_of(Signal u)
{
    return (Lines){u.rows, u.columns, 1, u.rows};
}

static inline void add_along(scicos_block *block, Lines lines, bool is_cumulative)
{
    Signal y = output(block, 0);
    for (int line = 0; line < lines.count && line < signal_count(y); line++) {
        Number sum = {0, 0, 0};
        for (int k = 0; k < lines.length; k++) {
            int index = line * lines.spacing + k * lines.step;
            sum = number_sum(sum, number_at(input(block, 0), index));
            put_number(y, is_cumulative ? index : line, sum);
        }
    }
}

#define ADD_ALONG(name, lines, is_cumulative)                                                                \
    static void name(scicos_block *block, int flag)                                                          \
    {                                                                                                        \
        if (wants_outputs(flag))                                                                             \
            add_along(block, lines(input(block, 0)), is_cumulative);                                         \
    }

ADD_ALONG(total, all_elements, false)
ADD_ALONG(column_totals, columns_of, false)
ADD_ALONG(row_totals, rows_of, false)
ADD_ALONG(running_total, all_elements, true)
ADD_ALONG(running_column_totals, columns_of, true)
ADD_ALONG(running_row_totals, rows_of, true)

/* Multiplies by (x - root) in place, one root after another. */
static void polynomial_from_roots(scicos_block *block, int flag)
{
    Signal y = output(block, 0);
    if (!wants_outputs(flag))
        return;
    put_number(y, 0, real_number(1));
    for (int degree = 1; degree < signal_count(y); degree++) {
        Number factor = number_negated(number_at(input(block, 0), degree - 1));
        put_number(y, degree, real_number(1));
        for (int i = degree - 1; i >= 0; i--) {
            Number shifted = i > 0 ? number_at(y, i - 1) : real_number(0);
            put_number(y, i, number_sum(shifted, number_product(factor, number_at(y, i))));
        }
    }
}

static bool polynomial_fits(const scicos_block *block)
{
    return output_count(block, 0) - 1 == input_count(block, 0);
}

#define FACTORS .inputs = 2, .outputs = 1, .same_type = true

const BlockFunction matrix_functions[] = {
    {"mat_sqrt", square_root, .needs = {ELEMENTWISE}},
    {"matz_sqrt", square_root, .needs = {PASS_THROUGH}},
    {"matmul_m", matrix_product, .needs = {FACTORS, .fits = matrix_product_fits}},
    {"matmul_i32", matrix_product, .needs = {FACTORS, .fits = matrix_product_fits}},
    {"matmul2_m", element_product, .needs = {FACTORS, .fits = element_product_fits}},
    {"matbyscal", element_product, .needs = {FACTORS, .fits = element_product_fits}},
    {"mat_sum", total, .needs = {ANY_FILTER}},
    {"mat_sumc", column_totals, .needs = {ANY_FILTER}},
    {"mat_suml", row_totals, .needs = {ANY_FILTER}},
    {"cumsum_m", running_total, .needs = {PASS_THROUGH}},
    {"cumsum_r", running_column_totals, .needs = {PASS_THROUGH}},
    {"cumsum_c", running_row_totals, .needs = {PASS_THROUGH}},
    {"root_coef", polynomial_from_roots, .needs = {ANY_FILTER, .fits = polynomial_fits}},
    {"rootz_coef", polynomial_from_roots, .needs = {ANY_FILTER, .fits = polynomial_fits}},
    {0},
};
