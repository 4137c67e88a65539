/* Inverses, determinants, norms and matrix equations. */
#include "interp/builtins/linear_algebra/matrices.h"

#include <float.h>
#include <math.h>

static bool is_numeric(const Call *call)
{
    return kind_is_numeric(kind_of(call->arguments[0]));
}

static Value inv(Interpreter *vm, Call *call)
{
    if (call->arguments[0].type == TYPE_EYE)
        return vm_binary(vm, OPERATOR_POWER, call->arguments[0], number_value(-1));
    if (!is_numeric(call))
        return call_overload(vm, call, 0, "a square matrix");
    Array *matrix = argument_square(vm, call, 0);
    return matrix->count == 0 ? empty_matrix(vm) : array_value(vm, matrix_inverse(vm, matrix));
}

static Value scalar_of_kind(Interpreter *vm, Kind kind, Complex number)
{
    return kind == KIND_REAL ? number_value(creal(number)) : complex_value(vm, number);
}

static Value det(Interpreter *vm, Call *call)
{
    if (!is_numeric(call))
        return call_overload(vm, call, 0, "a square matrix");
    Array *factors = array_copy(vm, argument_square(vm, call, 0));
    int size = factors->rows;
    int *pivots = scratch(vm, (size_t)size + 1, sizeof *pivots);
    if (size > 0)
        LAPACK_EITHER(factors->kind, getrf_work, size, size, factors->data, size, pivots);

    Complex product = 1;
    double exponent = 0;
    for (int i = 0; i < size; i++) {
        Complex pivot = array_complex(factors, i + i * size);
        product = factors->kind == KIND_REAL ? creal(product) * creal(pivot) : product * pivot;
        if (pivots[i] != i + 1)
            product = -product;
        if (call->wanted == 2 && isnormal(cabs(product))) {
            double digits = floor(log10(cabs(product)));
            product /= pow(10, digits);
            exponent += digits;
        }
    }
    Value value = scalar_of_kind(vm, factors->kind, product + 0);
    set_result(call, 1, value);
    return call->wanted == 2 ? number_value(exponent) : value;
}

static Value rcond(Interpreter *vm, Call *call)
{
    if (call->arguments[0].type == TYPE_EYE)
        return number_value(1);
    Array *matrix = argument_square(vm, call, 0);
    if (matrix->count == 0)
        return number_value(INFINITY);
    return number_value(matrix_factorise(vm, matrix, matrix->kind).reciprocal_condition);
}

static Value lsq(Interpreter *vm, Call *call)
{
    Array *left = argument_finite_matrix(vm, call, 0);
    Array *right = argument_finite_matrix(vm, call, 1);
    double tolerance = has_argument(call, 2) ? argument_number(vm, call, 2) : sqrt(DBL_EPSILON);
    if (left->rows != right->rows)
        argument_fail(vm, call, 1, "a matrix with as many rows as argument 1");
    if (left->count == 0)
        return empty_results(vm, call);

    Kind kind = floating_kind(left, right);
    int height = left->rows > left->columns ? left->rows : left->columns;
    Array *solution = matrix_corner(vm, array_convert(vm, right, kind), height, right->columns);
    void *factors = working_copy(vm, left, kind)->data;
    int *order = scratch(vm, (size_t)left->columns, sizeof *order);
    int rank;
    check_lapack(vm, LAPACK_EITHER(kind, gelsy, left->rows, left->columns, right->columns, factors,
                                   left->rows, solution->data, height, order, tolerance, &rank));
    set_result(call, 1, number_value(rank));
    return array_value(vm, matrix_corner(vm, solution, left->columns, right->columns));
}

static Value expm(Interpreter *vm, Call *call)
{
    if (!is_numeric(call))
        return call_overload(vm, call, 0, "a square matrix");
    Array *matrix = argument_square(vm, call, 0);
    if (matrix->count == 1)
        return scalar_of_kind(vm, matrix->kind, cexp(array_complex(matrix, 0)));
    return matrix->count == 0 ? empty_matrix(vm) : array_value(vm, matrix_exponential(vm, matrix));
}

/* X = _triangular_sylvester(A, B, C) solves A*X + X*B = C for A and B in Schur form. The second result says
 * that the equation is singular, or nearly so. */
static Value triangular_sylvester(Interpreter *vm, Call *call)
{
    Array *a = argument_finite_square(vm, call, 0);
    Array *b = argument_finite_square(vm, call, 1);
    Array *c = argument_finite_matrix(vm, call, 2);
    if (c->count == 0 || c->rows != a->rows || c->columns != b->rows)
        call_fail(vm, call, "the sizes do not agree.");
    Kind kind = c->kind == KIND_REAL ? floating_kind(a, b) : KIND_COMPLEX;
    a = working_copy(vm, a, kind);
    b = working_copy(vm, b, kind);
    c = working_copy(vm, c, kind);
    double scale = 1;
    int status = LAPACK_EITHER(kind, trsyl, 'N', 'N', 1, a->rows, b->rows, a->data, a->rows, b->data, b->rows,
                               c->data, c->rows, &scale);
    set_result(call, 1, boolean_value(status != 0 || scale != 1));
    return array_value(vm, c);
}

static double magnitude(const Array *array, int index)
{
    return array->kind == KIND_REAL ? fabs(array->reals[index]) : cabs(array->complexes[index]);
}

/* The largest magnitude for `sign` 1, the smallest for -1; NaN when there is one. */
static double extreme_magnitude(const Array *array, double sign)
{
    double extreme = magnitude(array, 0);
    for (int i = 1; i < array->count; i++) {
        double size = magnitude(array, i);
        if (sign * size > sign * extreme || isnan(size))
            extreme = size;
    }
    return extreme;
}

static double vector_norm(const Array *vector, double order)
{
    double sum = 0;
    if (order == 1 || order == 2) {
        for (int i = 0; i < vector->count; i++) {
            double size = magnitude(vector, i);
            sum += order == 1 ? size : size * size;
        }
        if (order == 1 || (sum > 1e-250 && isfinite(sum)))
            return order == 1 ? sum : sqrt(sum);
    }
    double extreme = extreme_magnitude(vector, order < 0 ? -1 : 1);
    if (isinf(order) || extreme == 0 || !isfinite(extreme))
        return extreme;

    /* Scaling by a power of two avoids overflow, and rounds nothing. */
    double scale = ldexp(1, ilogb(extreme));
    sum = 0;
    for (int i = 0; i < vector->count; i++)
        sum += pow(magnitude(vector, i) / scale, order);
    return scale * pow(sum, 1 / order);
}

static Value norm(Interpreter *vm, Call *call)
{
    static const char *const words[] = {"inf", "i", "fro", "f", NULL};
    if (!kind_is_floating(kind_of(call->arguments[0])))
        return call_overload(vm, call, 0, "a real or complex matrix");
    Array *matrix = argument_matrix(vm, call, 0);
    bool is_flat = matrix->rows == 1 || matrix->columns == 1;
    double order = 2;
    if (has_argument(call, 1) && call->arguments[1].type != TYPE_STRING)
        order = argument_number(vm, call, 1);
    else if (has_argument(call, 1) && argument_choice(vm, call, 1, words) < 2)
        order = INFINITY;
    else if (has_argument(call, 1))
        is_flat = true;

    if (matrix->count == 0)
        return number_value(0);
    if (is_flat)
        return number_value(vector_norm(matrix, order));
    if (order == 1 || order == INFINITY)
        return number_value(matrix_one_norm(order == 1 ? matrix : matrix_transpose(vm, matrix, false)));
    if (order != 2)
        argument_fail(vm, call, 1, "1, 2, %inf or \"fro\" for a matrix");
    if (!matrix_is_finite(matrix))
        return number_value(extreme_magnitude(matrix, 1));
    return number_value(singular_values(vm, working_copy(vm, matrix, matrix->kind))->reals[0]);
}

static Value refuse_sparse(Interpreter *vm, Call *call)
{
    call_fail(vm, call, "sparse matrices are not supported; use full matrices.");
}

#define SPARSE(name)                                                                                         \
    BUILTIN(name, refuse_sparse, 0, MANY, MANY,                                                              \
            name "(...)\n\nRaises an error: Scilet has no sparse matrices.\n"                                \
                 "Example:\nexecstr(\"" name "(1)\", \"errcatch\")")

const Builtin solving_builtins[] = {
    BUILTIN("inv", inv, 1, 1, 1,
            "B = inv(A)\n\n"
            "The inverse of a square matrix of numbers, polynomials or rationals, or of a linear system.\n"
            "Example:\n"
            "inv([1 2; 3 4])"),
    BUILTIN("det", det, 1, 1, 2,
            "d = det(A)\n[e, m] = det(A)\n\n"
            "The determinant of numbers, polynomials or rationals. The form m * 10^e cannot overflow.\n"
            "Example:\n"
            "det([1 2; 3 4])"),
    BUILTIN("rcond", rcond, 1, 1, 1,
            "r = rcond(A)\n\n"
            "An estimate of the reciprocal of the condition number in the 1-norm.\n"
            "Example:\n"
            "rcond([1 2; 3 4])"),
    BUILTIN("lsq", lsq, 2, 3, 2,
            "X = lsq(A, B)\n[X, rank] = lsq(A, B, tolerance)\n\n"
            "The least-squares solution of A*X = B with the smallest norm. The rank of A is decided at a\n"
            "condition number of 1/tolerance; the default tolerance is sqrt(%eps).\n"
            "Example:\n"
            "lsq([1 1], 2)"),
    BUILTIN("expm", expm, 1, 1, 1,
            "E = expm(A)\n\n"
            "The exponential of a square matrix.\n"
            "Example:\n"
            "expm([0 1; 0 0])"),
    BUILTIN("norm", norm, 1, 2, 1,
            "n = norm(x)\nn = norm(x, p)\n\n"
            "The p-norm of a vector, 2 by default. For a matrix p is 1, 2, %inf or \"fro\". For a linear\n"
            "system it is 2 or %inf.\n"
            "Example:\n"
            "norm([3 4])"),
    BUILTIN("_triangular_sylvester", triangular_sylvester, 3, 3, 2, NULL),
    SPARSE("sparse"),
    SPARSE("speye"),
    SPARSE("spzeros"),
    SPARSE("spones"),
    SPARSE("sprand"),
    SPARSE("spget"),
    SPARSE("lufact"),
    SPARSE("lusolve"),
    {0},
};
