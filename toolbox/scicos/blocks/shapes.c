/* Blocks that rearrange the elements of a matrix, or the parts of its complex numbers. */
#include "toolbox/scicos/blocks/numbers.h"

static Number conjugated(Number number)
{
    number.imaginary = -number.imaginary;
    return number;
}

static void stack_rows(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    Signal y = output(block, 0);
    int top = 0;
    for (int port = 0; port < block->nin; port++) {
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
    if (!wants_outputs(flag))
        return;
    Signal u = input(block, 0);
    for (int column = 0; column < u.columns; column++)
        for (int row = 0; row < u.rows; row++) {
            Number number = number_at(u, row + column * u.rows);
            put_number(output(block, 0), column + row * u.columns, conjugates ? conjugated(number) : number);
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
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++)
        put_number(output(block, 0), i, conjugated(number_at(input(block, 0), i)));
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

static void check_indices(const int *indices, int count, int largest, const char *what)
{
    for (int i = 0; i < count; i++)
        if (indices[i] < 1 || indices[i] > largest)
            block_fail("%s %d is asked for, but the input has only %d", what, indices[i], largest);
}

/* ipar holds the rows, then the columns. */
static void extract(scicos_block *block, int flag)
{
    Signal u = input(block, 0), y = output(block, 0);
    const int *rows = block->ipar, *columns = rows + y.rows;
    if (flag == Initialization) {
        check_indices(rows, y.rows, u.rows, "row");
        check_indices(columns, y.columns, u.columns, "column");
    }
    if (!wants_outputs(flag))
        return;
    for (int j = 0; j < y.columns; j++)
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
    if (flag == Initialization) {
        check_indices(&block->ipar[1], 1, u.rows, "row");
        check_indices(&block->ipar[3], 1, u.columns, "column");
    }
    if (!wants_outputs(flag))
        return;
    for (int j = 0; j < y.columns; j++)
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
    if (!wants_outputs(flag))
        return;
    Signal u = input(block, 0);
    for (int i = 0; i < signal_count(u); i++) {
        int row = i % u.rows, column = i / u.rows;
        bool is_kept = row == column || (row > column ? keeps_lower : keeps_upper);
        put_number(output(block, 0), i, is_kept ? number_at(u, i) : real_number(0));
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
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < input_count(block, 0); i++) {
        Number u = number_at(input(block, 0), i);
        put_number(output(block, 0), i, real_number(is_polar ? hypot(u.real, u.imaginary) : u.real));
        put_number(output(block, 1), i, real_number(is_polar ? atan2(u.imaginary, u.real) : u.imaginary));
    }
}

static inline void join_complex(scicos_block *block, int flag, bool is_polar)
{
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++) {
        double first = signal_real(input(block, 0), i), second = signal_real(input(block, 1), i);
        put_number(output(block, 0), i,
                   is_polar ? (Number){first * cos(second), first * sin(second), 0}
                            : (Number){first, second, 0});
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

#define SPLITS .inputs = 1, .outputs = 2, .same_size = true
#define JOINS .inputs = 2, .outputs = 1, .same_size = true

const BlockFunction shape_functions[] = {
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
    {0},
};
