/* Inverses, determinants, exponentials and matrix equations. */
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
    BUILTIN("_triangular_sylvester", triangular_sylvester, 3, 3, 2, NULL),
    {0},
};
