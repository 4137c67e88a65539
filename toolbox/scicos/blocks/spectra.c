/* Matrix blocks for eigenvalues, singular values, the exponential and the Riccati equation. */
#include "routines/gsl.h"
#include "toolbox/scicos/blocks/lapack.h"

#include <gsl/gsl_linalg.h>

/* GSL takes real matrices, so x + iy goes as [x, -y; y, x]. */
static const char *exponentiate(const scicos_block *block, const Room *work)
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
        for (int column = 0; column < order; column++) {
            double imaginary = side > order ? result[(row + order) * side + column] : 0;
            put(output(block, 0), row + column * order, CMPLX(result[row * side + column], imaginary));
        }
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

static bool is_hermitian(const Room *work, const Entry *matrix)
{
    for (int column = 0; column < work->side; column++)
        for (int row = 0; row <= column; row++)
            if (matrix[row + column * work->side] != conj(matrix[column + row * work->side]))
                return false;
    return true;
}

/* The real routine gives exact conjugate pairs, in Scilab's order. A pair of vectors fills two columns. */
static int real_eigenvectors(const scicos_block *block, const Room *work, Entry *values, Entry *vectors)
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

static const char *find_eigenvalues(const scicos_block *block, const Room *work)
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

static const char *find_singular_values(const scicos_block *block, const Room *work)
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
static void load_pencil(const scicos_block *block, const Room *work, bool is_discrete)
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
static const char *solve_riccati(const scicos_block *block, const Room *work)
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

WITH_METHOD(exponential, exponentiate, 2)
WITH_METHOD(eigenvalues, find_eigenvalues, 1)
WITH_METHOD(singular_values, find_singular_values, 1)
WITH_METHOD(riccati, solve_riccati, 2)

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

const BlockFunction spectrum_functions[] = {
    BOTH("expm", exponential, .outputs = 1, .fits = all_are_square),
    BOTH("vps", eigenvalues, .outputs = 1, .fits = eigenvalues_fit),
    BOTH("vpv", eigenvalues, .outputs = 1, .fits = eigenvalues_fit),
    BOTH("sing", singular_values, .outputs = 1, .fits = singular_values_fit),
    BOTH("svd", singular_values, .outputs = 1, .fits = singular_values_fit),
    {"ricc_m", riccati, .needs = {.inputs = 3, REAL_SOURCE, .ipar = 1, .fits = all_are_square}},
    {0},
};
