/* Matrix blocks that rest on LAPACK. Real data is worked on as complex, so that each is written once. */
#include "routines/gsl.h"
#include "toolbox/scicos/blocks/numbers.h"

#include <complex.h>
#include <float.h>
#include <gsl/gsl_linalg.h>
#include <lapacke.h>

#define LAPACK(routine, ...) LAZY(LIBRARY_LAPACKE, LAPACKE_##routine)(LAPACK_COL_MAJOR, __VA_ARGS__)

typedef double complex Entry;

/* Room for a block's matrices. Each has `side` rows, whatever part of it is in use. */
typedef struct {
    int side;
    Entry *a, *b, *c, *d;
    double *reals; /* twice `side` */
    int *pivots;
} Workspace;

/* Gives the reason why there is no result, or NULL. */
typedef const char *Method(const scicos_block *block, const Workspace *work);

static void allocate_workspace(scicos_block *block, int scale)
{
    int side = 1;
    for (int port = 0; port < block->nin; port++)
        side = (int)fmax(side, scale * fmax(input(block, port).rows, input(block, port).columns));
    size_t area = (size_t)side * side;
    Workspace *work = *block->work = block_allocate(1, sizeof *work);
    Entry *entries = block_allocate(4 * area, sizeof *entries);
    if (work && entries)
        *work = (Workspace){side,
                            entries,
                            entries + area,
                            entries + 2 * area,
                            entries + 3 * area,
                            block_allocate(2 * (size_t)side, sizeof(double)),
                            block_allocate(side, sizeof(int))};
}

static bool has_finite_inputs(const scicos_block *block)
{
    for (int port = 0; port < block->nin; port++)
        for (size_t i = 0; i < signal_bytes(input(block, port)) / sizeof(double); i++)
            if (!isfinite(real_input(block, port)[i]))
                return false;
    return true;
}

static void run_method(scicos_block *block, int flag, Method *method, int scale)
{
    if (flag == Initialization)
        allocate_workspace(block, scale);
    if (!wants_outputs(flag))
        return;
    const char *problem = has_finite_inputs(block) ? method(block, *block->work) : "an input is not finite";
    if (problem && flag == OutputUpdate)
        block_fail("%s", problem);
}

typedef enum { AS_IT_IS, ADJOINT } Orientation;

static void load(const Workspace *work, Entry *matrix, Signal signal, Orientation orientation)
{
    for (int column = 0; column < signal.columns; column++)
        for (int row = 0; row < signal.rows; row++) {
            Number number = number_at(signal, row + column * signal.rows);
            if (orientation == ADJOINT)
                matrix[column + row * work->side] = CMPLX(number.real, -number.imaginary);
            else
                matrix[row + column * work->side] = CMPLX(number.real, number.imaginary);
        }
}

static void put(Signal signal, int index, Entry entry)
{
    store_number(signal, index, (Number){creal(entry), cimag(entry), 0}, OVERFLOW_WRAPS);
}

static void save(const Workspace *work, Signal signal, const Entry *matrix, Orientation orientation)
{
    for (int column = 0; column < signal.columns; column++)
        for (int row = 0; row < signal.rows; row++)
            put(signal, row + column * signal.rows,
                orientation == ADJOINT ? conj(matrix[column + row * work->side])
                                       : matrix[row + column * work->side]);
}

static void set_identity(const Workspace *work, Entry *matrix)
{
    for (int column = 0; column < work->side; column++)
        for (int row = 0; row < work->side; row++)
            matrix[row + column * work->side] = row == column;
}

/* Leaves the factors of the first input in work->a. Gives false when it is singular. */
static bool factorise(const scicos_block *block, const Workspace *work)
{
    load(work, work->a, input(block, 0), AS_IT_IS);
    return LAPACK(zgetrf, work->side, work->side, work->a, work->side, work->pivots) == 0;
}

static const char *invert(const scicos_block *block, const Workspace *work)
{
    if (!factorise(block, work) || LAPACK(zgetri, work->side, work->a, work->side, work->pivots) != 0)
        return "the input is singular";
    save(work, output(block, 0), work->a, AS_IT_IS);
    return NULL;
}

static const char *find_determinant(const scicos_block *block, const Workspace *work)
{
    factorise(block, work);
    Entry determinant = 1;
    for (int i = 0; i < work->side; i++)
        determinant *= work->a[i + i * work->side] * (work->pivots[i] == i + 1 ? 1 : -1);
    put(output(block, 0), 0, determinant);
    return NULL;
}

static const char *find_factors(const scicos_block *block, const Workspace *work)
{
    factorise(block, work);
    for (int i = 0; i < work->side * work->side; i++) {
        int row = i % work->side, column = i / work->side;
        put(output(block, 0), i, row <= column ? work->a[i] : 0);
        put(output(block, 1), i, row > column ? work->a[i] : row == column);
    }
    return NULL;
}

/* Replaces work->b by the solution of least squares and least norm of work->a * x = work->b. */
static const char *solve(const Workspace *work, int rows, int columns, int right_sides)
{
    int rank;
    memset(work->pivots, 0, work->side * sizeof *work->pivots);
    int status = LAPACK(zgelsy, rows, columns, right_sides, work->a, work->side, work->b, work->side,
                        work->pivots, work->side * DBL_EPSILON, &rank);
    return status == 0 ? NULL : "the least-squares problem has no solution";
}

static const char *divide_left(const scicos_block *block, const Workspace *work)
{
    Signal divisor = input(block, 0), y = output(block, 0);
    load(work, work->a, divisor, AS_IT_IS);
    load(work, work->b, input(block, 1), AS_IT_IS);
    const char *problem = solve(work, divisor.rows, divisor.columns, y.columns);
    save(work, y, work->b, AS_IT_IS);
    return problem;
}

static const char *divide_right(const scicos_block *block, const Workspace *work)
{
    Signal divisor = input(block, 1), y = output(block, 0);
    load(work, work->a, divisor, ADJOINT);
    load(work, work->b, input(block, 0), ADJOINT);
    const char *problem = solve(work, divisor.columns, divisor.rows, y.rows);
    save(work, y, work->b, ADJOINT);
    return problem;
}

static const char *pseudo_invert(const scicos_block *block, const Workspace *work)
{
    Signal u = input(block, 0);
    load(work, work->a, u, AS_IT_IS);
    set_identity(work, work->b);
    const char *problem = solve(work, u.rows, u.columns, u.rows);
    save(work, output(block, 0), work->b, AS_IT_IS);
    return problem;
}

/* GSL takes real matrices, so x + iy goes as [x, -y; y, x]. */
static const char *exponentiate(const scicos_block *block, const Workspace *work)
{
    Signal u = input(block, 0);
    int order = u.rows, side = u.type == SCSCOMPLEX_N ? 2 * order : order;
    double *matrix = (double *)work->a, *result = (double *)work->b;
    for (int row = 0; row < side; row++)
        for (int column = 0; column < side; column++) {
            Number number = number_at(u, row % order + column % order * order);
            int offset = row / order - column / order;
            matrix[row * side + column] = offset == 0 ? number.real : offset * number.imaginary;
        }
    gsl_matrix from = {.size1 = side, .size2 = side, .tda = side, .data = matrix}, to = from;
    to.data = result;
    if (GSL(gsl_linalg_exponential_ss)(&from, &to, GSL_PREC_DOUBLE) != 0)
        return "the exponential cannot be computed";
    for (int row = 0; row < order; row++)
        for (int column = 0; column < order; column++)
            put(output(block, 0), row + column * order,
                CMPLX(result[row * side + column], result[(row + side - order) * side + column]));
    return NULL;
}

/* Values as a column, or along the diagonal when other outputs follow. The rest is zero. */
static void save_values(const scicos_block *block, int port, const Entry *values, int count)
{
    Signal y = output(block, port);
    memset(y.data, 0, signal_bytes(y));
    for (int i = 0; i < count; i++)
        put(y, block->nout > 1 ? i + i * y.rows : i, values[i]);
}

static bool is_hermitian(const Workspace *work, const Entry *matrix)
{
    for (int column = 0; column < work->side; column++)
        for (int row = 0; row <= column; row++)
            if (matrix[row + column * work->side] != conj(matrix[column + row * work->side]))
                return false;
    return true;
}

/* The real routine gives exact conjugate pairs, in Scilab's order. It packs a pair of vectors in two columns.
 */
static int real_eigenvectors(const scicos_block *block, const Workspace *work, Entry *values, Entry *vectors)
{
    int order = work->side;
    double *matrix = (double *)work->a, *packed = (double *)work->d, *imaginary = work->reals + order;
    copy_reals(matrix, real_input(block, 0), order * order);
    int status =
        LAPACK(dgeev, 'N', 'V', order, matrix, order, work->reals, imaginary, NULL, 1, packed, order);
    for (int j = 0; status == 0 && j < order; j++) {
        values[j] = CMPLX(work->reals[j], imaginary[j]);
        const double *column = packed + j * order;
        for (int i = 0; i < order; i++) {
            if (imaginary[j] < 0)
                vectors[i + j * order] = CMPLX(column[i - order], -column[i]);
            else
                vectors[i + j * order] = CMPLX(column[i], imaginary[j] > 0 ? column[i + order] : 0);
        }
    }
    return status;
}

static const char *find_eigenvalues(const scicos_block *block, const Workspace *work)
{
    int order = work->side, status;
    Entry *values = work->b, *vectors = work->c;
    load(work, work->a, input(block, 0), AS_IT_IS);
    if (is_hermitian(work, work->a)) {
        vectors = work->a;
        status = LAPACK(zheev, 'V', 'U', order, vectors, order, work->reals);
        for (int i = 0; i < order; i++)
            values[i] = work->reals[i];
    } else if (input(block, 0).type == SCSREAL_N) {
        status = real_eigenvectors(block, work, values, vectors);
    } else {
        status = LAPACK(zgeev, 'N', 'V', order, work->a, order, values, NULL, 1, vectors, order);
    }
    save_values(block, 0, values, order);
    if (block->nout > 1)
        save(work, output(block, 1), vectors, AS_IT_IS);
    return status == 0 ? NULL : "the eigenvalues do not converge";
}

static const char *find_singular_values(const scicos_block *block, const Workspace *work)
{
    Signal u = input(block, 0);
    int count = u.rows < u.columns ? u.rows : u.columns;
    char wanted = block->nout > 1 ? 'A' : 'N';
    load(work, work->a, u, AS_IT_IS);
    int status = LAPACK(zgesvd, wanted, wanted, u.rows, u.columns, work->a, work->side, work->reals, work->b,
                        work->side, work->c, work->side, work->reals + work->side);
    for (int i = 0; i < count; i++)
        work->d[i] = work->reals[i];
    save_values(block, block->nout > 1 ? 1 : 0, work->d, count);
    if (block->nout > 1) {
        save(work, output(block, 0), work->b, AS_IT_IS);
        save(work, output(block, 2), work->c, ADJOINT);
    }
    return status == 0 ? NULL : "the singular values do not converge";
}

static int is_left_of_axis(const Entry *numerator, const Entry *denominator)
{
    return creal(*numerator * conj(*denominator)) < 0;
}

static int is_inside_circle(const Entry *numerator, const Entry *denominator)
{
    return cabs(*numerator) < cabs(*denominator);
}

/* The pencil ([A, -D; -C, -A'], I), or for the discrete equation ([A, 0; -C, I], [I, D; 0, A']). */
static void load_pencil(const scicos_block *block, const Workspace *work, bool is_discrete)
{
    int order = work->side / 2, side = work->side;
    const double *a = real_input(block, 0), *d = real_input(block, 1), *c = real_input(block, 2);
    set_identity(work, work->a);
    set_identity(work, work->b);
    Entry *right = (is_discrete ? work->b : work->a) + order * side;
    double sign = is_discrete ? 1 : -1;
    for (int j = 0; j < order; j++)
        for (int i = 0; i < order; i++) {
            work->a[i + j * side] = a[i + j * order];
            work->a[order + i + j * side] = -c[i + j * order];
            right[i + j * side] = sign * d[i + j * order];
            right[order + i + j * side] = sign * a[j + i * order];
        }
}

/* X = Z2 / Z1, where [Z1; Z2] spans the stable subspace of the pencil. ipar(1) is 2 for discrete time. */
static const char *solve_riccati(const scicos_block *block, const Workspace *work)
{
    static const char no_solution[] = "the Riccati equation has no stabilising solution";
    int order = work->side / 2, side = work->side, stable;
    bool is_discrete = block->ipar[0] == 2;
    load_pencil(block, work, is_discrete);
    int status = LAPACK(zgges, 'N', 'V', 'S', is_discrete ? is_inside_circle : is_left_of_axis, side, work->a,
                        side, work->b, side, &stable, work->d, work->d + side, NULL, 1, work->c, side);
    if (status != 0 || stable != order)
        return no_solution;
    for (int j = 0; j < order; j++)
        for (int i = 0; i < order; i++) {
            work->a[j + i * side] = conj(work->c[i + j * side]);
            work->b[j + i * side] = conj(work->c[order + i + j * side]);
        }
    if (LAPACK(zgesv, order, order, work->a, side, work->pivots, work->b, side) != 0)
        return no_solution;
    save(work, output(block, 0), work->b, ADJOINT);
    return NULL;
}

#define WITH_METHOD(name, method, scale)                                                                     \
    static void name(scicos_block *block, int flag)                                                          \
    {                                                                                                        \
        run_method(block, flag, method, scale);                                                              \
    }

WITH_METHOD(inverse, invert, 1)
WITH_METHOD(determinant, find_determinant, 1)
WITH_METHOD(factors, find_factors, 1)
WITH_METHOD(left_quotient, divide_left, 1)
WITH_METHOD(right_quotient, divide_right, 1)
WITH_METHOD(pseudo_inverse, pseudo_invert, 1)
WITH_METHOD(exponential, exponentiate, 2)
WITH_METHOD(eigenvalues, find_eigenvalues, 1)
WITH_METHOD(singular_values, find_singular_values, 1)
WITH_METHOD(riccati, solve_riccati, 2)

static bool is_floating(const scicos_block *block, int inputs)
{
    for (int port = 0; port < block->nin; port++)
        if (signal_is_integer(input(block, port)))
            return false;
    return block->nin == inputs;
}

static bool has_square_input(const scicos_block *block)
{
    return is_floating(block, 1) && input(block, 0).rows == input(block, 0).columns;
}

static bool all_are_square(const scicos_block *block)
{
    int order = input(block, 0).rows;
    for (int k = 0; k < block->nin + block->nout; k++)
        if (!signal_has_size(k < block->nin ? input(block, k) : output(block, k - block->nin), order, order))
            return false;
    return is_floating(block, block->nin);
}

static bool left_quotient_fits(const scicos_block *block)
{
    return is_floating(block, 2) && is_product_of(input(block, 1), input(block, 0), output(block, 0));
}

static bool right_quotient_fits(const scicos_block *block)
{
    return is_floating(block, 2) && is_product_of(input(block, 0), output(block, 0), input(block, 1));
}

static bool pseudo_inverse_fits(const scicos_block *block)
{
    return is_floating(block, 1) &&
           signal_has_size(output(block, 0), input(block, 0).columns, input(block, 0).rows);
}

static bool values_fit(const scicos_block *block)
{
    return is_floating(block, 1) && block->nout == 1 && output_count(block, 0) == input(block, 0).rows;
}

static bool eigenvalues_fit(const scicos_block *block)
{
    return has_square_input(block) && (block->nout == 1 ? values_fit(block) : all_are_square(block));
}

static bool singular_values_fit(const scicos_block *block)
{
    Signal u = input(block, 0);
    if (block->nout != 3)
        return values_fit(block);
    return is_floating(block, 1) && signal_has_size(output(block, 0), u.rows, u.rows) &&
           signal_has_size(output(block, 1), u.rows, u.columns) &&
           signal_has_size(output(block, 2), u.columns, u.columns);
}

/* The real and the complex name of a function. */
#define BOTH(name, function, ...)                                                                            \
    {"mat_" name, function, .needs = {.inputs = 1, __VA_ARGS__}},                                            \
    {                                                                                                        \
        "matz_" name, function, .needs = {.inputs = 1, __VA_ARGS__ }                                         \
    }

const BlockFunction decomposition_functions[] = {
    BOTH("inv", inverse, .outputs = 1, .fits = all_are_square),
    BOTH("det", determinant, .outputs = 1, .fits = has_square_input),
    BOTH("lu", factors, .outputs = 2, .fits = all_are_square),
    BOTH("bksl", left_quotient, .outputs = 1, .fits = left_quotient_fits),
    BOTH("div", right_quotient, .outputs = 1, .fits = right_quotient_fits),
    BOTH("pinv", pseudo_inverse, .outputs = 1, .fits = pseudo_inverse_fits),
    BOTH("expm", exponential, .outputs = 1, .fits = all_are_square),
    BOTH("vps", eigenvalues, .outputs = 1, .fits = eigenvalues_fit),
    BOTH("vpv", eigenvalues, .outputs = 1, .fits = eigenvalues_fit),
    BOTH("sing", singular_values, .outputs = 1, .fits = singular_values_fit),
    BOTH("svd", singular_values, .outputs = 1, .fits = singular_values_fit),
    {"ricc_m", riccati, .needs = {.inputs = 3, REAL_SOURCE, .ipar = 1, .fits = all_are_square}},
    {0},
};
