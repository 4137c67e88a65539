/* Matrix blocks that solve linear systems: inverses, quotients, and the factors behind them. */
#include "toolbox/scicos/blocks/lapack.h"

#include <float.h>

/* Leaves the factors of the first input in work->a. Gives false when it is singular. */
static bool factorise(const scicos_block *block, const Room *work)
{
    load(work, work->a, input(block, 0), AS_IT_IS);
    return LAPACK(zgetrf, work->side, work->side, work->a, work->side, work->pivots) == 0;
}

static const char *invert(const scicos_block *block, const Room *work)
{
    if (!factorise(block, work) || LAPACK(zgetri, work->side, work->a, work->side, work->pivots) != 0)
        return "the input is singular";
    save(work, output(block, 0), work->a, AS_IT_IS);
    return NULL;
}

static const char *find_determinant(const scicos_block *block, const Room *work)
{
    factorise(block, work);
    Entry determinant = 1;
    for (int i = 0; i < work->side; i++)
        determinant *= work->a[i + i * work->side] * (work->pivots[i] == i + 1 ? 1 : -1);
    put(output(block, 0), 0, determinant);
    return NULL;
}

static const char *find_factors(const scicos_block *block, const Room *work)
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
static const char *solve(const Room *work, int rows, int columns, int right_sides)
{
    int rank;
    memset(work->pivots, 0, work->side * sizeof *work->pivots);
    int status = LAPACK(zgelsy, rows, columns, right_sides, work->a, work->side, work->b, work->side,
                        work->pivots, work->side * DBL_EPSILON, &rank);
    return status == 0 ? NULL : "the least-squares problem has no solution";
}

static const char *divide_left(const scicos_block *block, const Room *work)
{
    Signal divisor = input(block, 0), y = output(block, 0);
    load(work, work->a, divisor, AS_IT_IS);
    load(work, work->b, input(block, 1), AS_IT_IS);
    const char *problem = solve(work, divisor.rows, divisor.columns, y.columns);
    save(work, y, work->b, AS_IT_IS);
    return problem;
}

static const char *divide_right(const scicos_block *block, const Room *work)
{
    Signal divisor = input(block, 1), y = output(block, 0);
    load(work, work->a, divisor, ADJOINT);
    load(work, work->b, input(block, 0), ADJOINT);
    const char *problem = solve(work, divisor.columns, divisor.rows, y.rows);
    save(work, y, work->b, ADJOINT);
    return problem;
}

static const char *pseudo_invert(const scicos_block *block, const Room *work)
{
    Signal u = input(block, 0);
    load(work, work->a, u, AS_IT_IS);
    set_identity(work, work->b);
    const char *problem = solve(work, u.rows, u.columns, u.rows);
    save(work, output(block, 0), work->b, AS_IT_IS);
    return problem;
}

WITH_METHOD(inverse, invert, 1)
WITH_METHOD(determinant, find_determinant, 1)
WITH_METHOD(factors, find_factors, 1)
WITH_METHOD(left_quotient, divide_left, 1)
WITH_METHOD(right_quotient, divide_right, 1)
WITH_METHOD(pseudo_inverse, pseudo_invert, 1)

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

const BlockFunction division_functions[] = {
    BOTH("inv", inverse, .outputs = 1, .fits = all_are_square),
    BOTH("det", determinant, .outputs = 1, .fits = has_square_input),
    BOTH("lu", factors, .outputs = 2, .fits = all_are_square),
    BOTH("bksl", left_quotient, .outputs = 1, .fits = left_quotient_fits),
    BOTH("div", right_quotient, .outputs = 1, .fits = right_quotient_fits),
    BOTH("pinv", pseudo_inverse, .outputs = 1, .fits = pseudo_inverse_fits),
    {0},
};
