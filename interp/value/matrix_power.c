/* Powers and the exponential of a square matrix. */
#include "interp/value/elementwise.h"
#include "interp/value/lapack.h"
#include "interp/value/linear.h"

#include <float.h>
#include <math.h>

static Array *scaled(Interpreter *vm, Array *matrix, double factor)
{
    return floating_arithmetic(vm, OPERATOR_DOT_MULTIPLY, matrix, as_array(vm, number_value(factor)));
}

static Array *add_scaled(Interpreter *vm, Array *sum, Array *term, double factor)
{
    return floating_arithmetic(vm, OPERATOR_ADD, sum, scaled(vm, term, factor));
}

/* The diagonal Pade approximant of exp, exact to rounding for a 1-norm up to PADE_REACH. */
enum { PADE_DEGREE = 9 };
static const double PADE_REACH = 2;

static Array *pade_exponential(Interpreter *vm, Array *matrix)
{
    Array *square = matrix_multiply(vm, matrix, matrix);
    Array *power = identity_matrix(vm, matrix->kind, matrix->rows);
    Array *parts[2] = {power, array_like(vm, matrix, &matrix->shape)}; /* even terms, and odd ones / matrix */
    double coefficient = 1;
    for (int k = 1; k <= PADE_DEGREE; k++) {
        coefficient *= (double)(PADE_DEGREE - k + 1) / (k * (2 * PADE_DEGREE - k + 1));
        if (k % 2 == 0)
            power = k == 2 ? square : matrix_multiply(vm, power, square);
        parts[k % 2] = add_scaled(vm, parts[k % 2], power, coefficient);
    }
    Array *odd = matrix_multiply(vm, matrix, parts[1]);
    return matrix_left_divide(vm, add_scaled(vm, parts[0], odd, -1), add_scaled(vm, parts[0], odd, 1));
}

static Array *scale_and_square(Interpreter *vm, Array *matrix)
{
    double norm = matrix_one_norm(matrix);
    int squarings = norm > PADE_REACH ? (int)ceil(log2(norm / PADE_REACH)) : 0;
    Array *result = pade_exponential(vm, scaled(vm, matrix, ldexp(1, -squarings)));
    for (int i = 0; i < squarings; i++) {
        check_interrupt(vm);
        result = matrix_multiply(vm, result, result);
    }
    return result;
}

/* Balancing first keeps the small elements of a badly scaled matrix, such as a companion form, accurate. */
Array *matrix_exponential(Interpreter *vm, Array *square)
{
    if (!isfinite(matrix_one_norm(square)))
        return scaled(vm, square, NAN);
    int size = square->rows;
    Array *balanced = array_copy(vm, square);
    double *scales = scratch(vm, (size_t)size, sizeof *scales);
    int low;
    int high;
    check_lapack(vm,
                 LAPACK_EITHER(square->kind, gebal, 'S', size, balanced->data, size, &low, &high, scales));
    if (matrix_one_norm(balanced) >= matrix_one_norm(square))
        return scale_and_square(vm, square);
    Array *ratios = array_new(vm, KIND_REAL, size, size);
    for (int i = 0; i < ratios->count; i++)
        ratios->reals[i] = scales[i % size] / scales[i / size];
    return floating_arithmetic(vm, OPERATOR_DOT_MULTIPLY, scale_and_square(vm, balanced), ratios);
}

static Array *whole_power(Interpreter *vm, Array *base, double exponent)
{
    if (exponent < 0)
        base = matrix_inverse(vm, base);
    Array *result = NULL;
    for (uint64_t rest = (uint64_t)fabs(exponent); rest > 0; rest /= 2) {
        check_interrupt(vm);
        if (rest % 2)
            result = result ? matrix_multiply(vm, result, base) : base;
        if (rest > 1)
            base = matrix_multiply(vm, base, base);
    }
    return result ? result : identity_matrix(vm, KIND_REAL, base->rows);
}

/* V * diag(d .^ exponent) / V, from the eigenvalues d and the eigenvectors V. */
static Array *fractional_power(Interpreter *vm, Array *base, Complex exponent)
{
    if (!matrix_is_finite(base))
        return scaled(vm, base, NAN);
    int size = base->rows;
    Array *vectors = working_copy(vm, base, KIND_COMPLEX);
    Array *values = array_new(vm, KIND_COMPLEX, size, 1);
    Array *work = working_copy(vm, base, KIND_COMPLEX);
    check_lapack(vm,
                 LAPACK(zgeev, 'N', 'V', size, work->data, size, values->data, NULL, 1, vectors->data, size));
    if (matrix_factorise(vm, vectors, KIND_COMPLEX).reciprocal_condition < sqrt(DBL_EPSILON))
        fail(vm, "A fractional power needs a diagonalisable matrix; use expm(p * logm(A)).");

    double noise = 4 * size * DBL_EPSILON * matrix_one_norm(base);
    bool is_real = base->kind == KIND_REAL && cimag(exponent) == 0;
    for (int column = 0; column < size; column++) {
        Complex value = values->complexes[column];
        if (fabs(cimag(value)) <= noise)
            value = cabs(value) <= noise && creal(exponent) > 0 ? 0 : creal(value);
        is_real = is_real && (cimag(value) != 0 || creal(value) >= 0);
        Complex factor = complex_power(value, exponent);
        for (int i = column * size; i < (column + 1) * size; i++)
            work->complexes[i] = vectors->complexes[i] * factor;
    }
    return array_convert(vm, matrix_right_divide(vm, work, vectors), is_real ? KIND_REAL : KIND_COMPLEX);
}

Array *matrix_power(Interpreter *vm, Array *base, Array *exponent)
{
    const Array *matrix = base->count == 1 ? exponent : base;
    if ((base->count != 1 && exponent->count != 1) || matrix->rows != matrix->columns)
        fail(vm,
             "The operator ^ needs a scalar and a square matrix, not %s and %s; .^ works on each element.",
             shape_text(vm, &base->shape), shape_text(vm, &exponent->shape));
    if (base->count == 1) {
        Array *logarithm =
            real_if_possible(vm, as_array(vm, complex_value(vm, clog(array_complex(base, 0)))));
        return matrix_exponential(vm, floating_arithmetic(vm, OPERATOR_DOT_MULTIPLY, logarithm, exponent));
    }
    Complex power = array_complex(exponent, 0);
    if (power == floor(creal(power)) && cabs(power) < 0x1p63)
        return whole_power(vm, base, creal(power));
    return fractional_power(vm, base, power);
}
