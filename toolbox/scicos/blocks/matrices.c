/* Matrix blocks that need no factorisation. Each function serves real and complex data. */
#include "toolbox/scicos/blocks/numbers.h"

#include <complex.h>

static void put(Signal signal, int index, Number number)
{
    store_number(signal, index, number, OVERFLOW_WRAPS);
}

static Number conjugated(Number number)
{
    number.imaginary = -number.imaginary;
    return number;
}

static void stack_rows(scicos_block *block, int flag)
{
    Signal y = output(block, 0);
    int top = 0;
    for (int port = 0; wants_outputs(flag) && port < block->nin; port++) {
        Signal u = input(block, port);
        for (int column = 0; column < y.columns; column++)
            signal_move(y, top + column * y.rows, u, column * u.rows, u.rows);
        top += u.rows;
    }
}

static bool stack_rows_fits(const scicos_block *block)
{
    double rows = 0;
    for (int port = 0; port < block->nin; port++) {
        if (input(block, port).columns != output(block, 0).columns)
            return false;
        rows += input(block, port).rows;
    }
    return rows == output(block, 0).rows;
}

static inline void transpose_input(scicos_block *block, int flag, bool conjugates)
{
    Signal u = input(block, 0);
    for (int column = 0; wants_outputs(flag) && column < u.columns; column++)
        for (int row = 0; row < u.rows; row++) {
            Number number = number_at(u, row + column * u.rows);
            put(output(block, 0), column + row * u.columns, conjugates ? conjugated(number) : number);
        }
}

static void transpose(scicos_block *block, int flag)
{
    transpose_input(block, flag, false);
}

static void conjugate_transpose(scicos_block *block, int flag)
{
    transpose_input(block, flag, true);
}

static void conjugate(scicos_block *block, int flag)
{
    for (int i = 0; wants_outputs(flag) && i < output_count(block, 0); i++)
        put(output(block, 0), i, conjugated(number_at(input(block, 0), i)));
}

static void reshape(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        signal_move(output(block, 0), 0, input(block, 0), 0, output_count(block, 0));
}

static bool reshape_fits(const scicos_block *block)
{
    return output_count(block, 0) <= input_count(block, 0);
}

static bool check_index(int index, int count, const char *what)
{
    if (index < 1 || index > count)
        block_fail("%s %d is asked for, but the input has only %d", what, index, count);
    return index >= 1 && index <= count;
}

/* ipar holds the rows, then the columns. */
static void extract(scicos_block *block, int flag)
{
    Signal u = input(block, 0), y = output(block, 0);
    const int *rows = block->ipar, *columns = rows + y.rows;
    for (int i = 0; flag == Initialization && i < y.rows + y.columns; i++)
        if (!(i < y.rows ? check_index(rows[i], u.rows, "row") : check_index(rows[i], u.columns, "column")))
            return;
    for (int j = 0; wants_outputs(flag) && j < y.columns; j++)
        for (int i = 0; i < y.rows; i++)
            signal_move(y, i + j * y.rows, u, rows[i] - 1 + (columns[j] - 1) * u.rows, 1);
}

static bool extract_fits(const scicos_block *block)
{
    return block->nipar - output(block, 0).rows >= output(block, 0).columns;
}

/* ipar = [first row; last row; first column; last column]. */
static void submatrix(scicos_block *block, int flag)
{
    Signal u = input(block, 0), y = output(block, 0);
    if (flag == Initialization && check_index(block->ipar[1], u.rows, "row"))
        check_index(block->ipar[3], u.columns, "column");
    for (int j = 0; wants_outputs(flag) && j < y.columns; j++)
        signal_move(y, j * y.rows, u, block->ipar[0] - 1 + (block->ipar[2] - 1 + j) * u.rows, y.rows);
}

static bool submatrix_fits(const scicos_block *block)
{
    const int *bounds = block->ipar;
    return bounds[0] >= 1 && bounds[2] >= 1 && bounds[1] >= bounds[0] && bounds[3] >= bounds[2] &&
           signal_has_size(output(block, 0), bounds[1] - bounds[0] + 1, bounds[3] - bounds[2] + 1);
}

static inline void keep_part(scicos_block *block, int flag, bool keeps_lower, bool keeps_upper)
{
    Signal u = input(block, 0);
    for (int i = 0; wants_outputs(flag) && i < signal_count(u); i++) {
        int row = i % u.rows, column = i / u.rows;
        bool is_kept = row == column || (row > column ? keeps_lower : keeps_upper);
        put(output(block, 0), i, is_kept ? number_at(u, i) : real_number(0));
    }
}

static void lower_triangle(scicos_block *block, int flag)
{
    keep_part(block, flag, true, false);
}

static void upper_triangle(scicos_block *block, int flag)
{
    keep_part(block, flag, false, true);
}

static void diagonal_part(scicos_block *block, int flag)
{
    keep_part(block, flag, false, false);
}

static void diagonal_matrix(scicos_block *block, int flag)
{
    Signal y = output(block, 0);
    if (!wants_outputs(flag))
        return;
    memset(y.data, 0, signal_bytes(y));
    for (int i = 0; i < y.rows; i++)
        signal_move(y, i + i * y.rows, input(block, 0), i, 1);
}

static bool diagonal_matrix_fits(const scicos_block *block)
{
    return signal_has_size(output(block, 0), input_count(block, 0), input_count(block, 0));
}

static inline void split_complex(scicos_block *block, int flag, bool is_polar)
{
    for (int i = 0; wants_outputs(flag) && i < input_count(block, 0); i++) {
        Number u = number_at(input(block, 0), i);
        put(output(block, 0), i, real_number(is_polar ? hypot(u.real, u.imaginary) : u.real));
        put(output(block, 1), i, real_number(is_polar ? atan2(u.imaginary, u.real) : u.imaginary));
    }
}

static inline void join_complex(scicos_block *block, int flag, bool is_polar)
{
    for (int i = 0; wants_outputs(flag) && i < output_count(block, 0); i++) {
        double first = signal_real(input(block, 0), i), second = signal_real(input(block, 1), i);
        put(output(block, 0), i,
            is_polar ? (Number){first * cos(second), first * sin(second), 0} : (Number){first, second, 0});
    }
}

static void to_cartesian_parts(scicos_block *block, int flag)
{
    split_complex(block, flag, false);
}

static void to_polar_parts(scicos_block *block, int flag)
{
    split_complex(block, flag, true);
}

static void from_cartesian_parts(scicos_block *block, int flag)
{
    join_complex(block, flag, false);
}

static void from_polar_parts(scicos_block *block, int flag)
{
    join_complex(block, flag, true);
}

static void square_root(scicos_block *block, int flag)
{
    Signal y = output(block, 0);
    for (int i = 0; wants_outputs(flag) && i < signal_count(y); i++) {
        Number u = number_at(input(block, 0), i);
        if (y.type != SCSCOMPLEX_N) {
            put(y, i, (Number){sqrt(u.real), 0, 0});
            continue;
        }
        double complex root = csqrt(u.real + u.imaginary * I);
        put(y, i, (Number){creal(root), cimag(root), 0});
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
            put(y, is_cumulative ? index : line, sum);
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
    put(y, 0, real_number(1));
    for (int degree = 1; degree < signal_count(y); degree++) {
        Number factor = number_negated(number_at(input(block, 0), degree - 1));
        put(y, degree, real_number(1));
        for (int i = degree - 1; i >= 0; i--) {
            Number shifted = i > 0 ? number_at(y, i - 1) : real_number(0);
            put(y, i, number_sum(shifted, number_product(factor, number_at(y, i))));
        }
    }
}

static bool polynomial_fits(const scicos_block *block)
{
    return output_count(block, 0) - 1 == input_count(block, 0);
}

#define FACTORS .inputs = 2, .outputs = 1, .same_type = true
#define SPLITS .inputs = 1, .outputs = 2, .same_size = true
#define JOINS .inputs = 2, .outputs = 1, .same_size = true

const BlockFunction matrix_functions[] = {
    {"mat_catv", stack_rows, .needs = {ANY_FILTER, .fits = stack_rows_fits}},
    {"mattran_m", transpose, .needs = {PASS_THROUGH}},
    {"matztran_m", transpose, .needs = {PASS_THROUGH}},
    {"mathermit_m", conjugate_transpose, .needs = {PASS_THROUGH}},
    {"matz_conj", conjugate, .needs = {PASS_THROUGH}},
    {"mat_reshape", reshape, .needs = {ANY_FILTER, .fits = reshape_fits}},
    {"extract", extract, .needs = {ANY_FILTER, .fits = extract_fits}},
    {"submat", submatrix, .needs = {ANY_FILTER, .ipar = 4, .fits = submatrix_fits}},
    {"exttril", lower_triangle, .needs = {PASS_THROUGH}},
    {"exttriu", upper_triangle, .needs = {PASS_THROUGH}},
    {"extdiag", diagonal_part, .needs = {PASS_THROUGH}},
    {"mat_diag", diagonal_matrix, .needs = {ANY_FILTER, .fits = diagonal_matrix_fits}},
    {"matz_reim", to_cartesian_parts, .needs = {SPLITS}},
    {"matz_abs", to_polar_parts, .needs = {SPLITS}},
    {"matz_reimc", from_cartesian_parts, .needs = {JOINS}},
    {"matz_absc", from_polar_parts, .needs = {JOINS}},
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
