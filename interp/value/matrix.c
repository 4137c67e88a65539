/* Products, transposes and the small helpers of linear.h. */
#include "interp/value/elementwise.h"
#include "interp/value/lapack.h"
#include "interp/value/linear.h"

#include <cblas.h>
#include <math.h>

/* Below this many multiplications, plain loops beat the call to BLAS and spare loading it. */
enum { SMALL_PRODUCT = 2048 };

#define MULTIPLY_DIRECTLY(field)                                                                             \
    for (int column = 0; column < columns; column++) {                                                       \
        for (int row = 0; row < rows; row++) {                                                               \
            __typeof__(*product->field) sum = 0;                                                             \
            for (int k = 0; k < inner; k++)                                                                  \
                sum += left->field[row + k * rows] * right->field[k + column * inner];                       \
            product->field[row + column * rows] = sum;                                                       \
        }                                                                                                    \
    }

static void multiply_with_blas(const Array *left, const Array *right, Array *product)
{
    int rows = left->rows;
    int inner = left->columns;
    int columns = right->columns;
    if (product->kind == KIND_COMPLEX) {
        const Complex one = 1;
        const Complex zero = 0;
        LAZY(LIBRARY_BLAS, cblas_zgemm)
        (CblasColMajor, CblasNoTrans, CblasNoTrans, rows, columns, inner, &one, left->data, rows, right->data,
         inner, &zero, product->data, rows);
    } else if (columns == 1) {
        LAZY(LIBRARY_BLAS, cblas_dgemv)
        (CblasColMajor, CblasNoTrans, rows, inner, 1, left->reals, rows, right->reals, 1, 0, product->reals,
         1);
    } else {
        LAZY(LIBRARY_BLAS, cblas_dgemm)
        (CblasColMajor, CblasNoTrans, CblasNoTrans, rows, columns, inner, 1, left->reals, rows, right->reals,
         inner, 0, product->reals, rows);
    }
}

Array *matrix_multiply(Interpreter *vm, Array *left, Array *right)
{
    if (left->columns != right->rows)
        fail_sizes(vm, OPERATOR_MULTIPLY, left, right);
    Kind kind = floating_kind(left, right);
    if (kind == KIND_COMPLEX) {
        left = array_convert(vm, left, kind);
        right = array_convert(vm, right, kind);
    }
    int rows = left->rows;
    int inner = left->columns;
    int columns = right->columns;
    Shape shape = matrix_shape(rows, columns);
    Array *product = array_uninitialized(vm, kind, &shape);
    if ((int64_t)product->count * inner > SMALL_PRODUCT && product->count > 1) {
        multiply_with_blas(left, right, product);
    } else if (kind == KIND_REAL) {
        MULTIPLY_DIRECTLY(reals);
    } else {
        MULTIPLY_DIRECTLY(complexes);
    }
    return product;
}

/* In bands of rows, so that the lines being written stay in the cache. */
static void transpose_reals(const Array *matrix, double *out)
{
    enum { BAND = 32 };
    for (int top = 0; top < matrix->rows; top += BAND) {
        int bottom = matrix->rows - top < BAND ? matrix->rows : top + BAND;
        for (int column = 0; column < matrix->columns; column++) {
            for (int row = top; row < bottom; row++)
                out[column + row * matrix->columns] = matrix->reals[row + column * matrix->rows];
        }
    }
}

Array *matrix_transpose(Interpreter *vm, const Array *matrix, bool conjugates)
{
    Shape shape = matrix_shape(matrix->columns, matrix->rows);
    Array *result = kind_is_numeric(matrix->kind) ? array_uninitialized(vm, matrix->kind, &shape)
                                                  : array_like(vm, matrix, &shape);
    if (matrix->rows == 1 || matrix->columns == 1) {
        array_move(vm, result, 0, matrix, 0, matrix->count);
    } else if (matrix->kind == KIND_REAL) {
        transpose_reals(matrix, result->reals);
    } else {
        for (int i = 0; i < matrix->count; i++)
            array_move(vm, result, i / matrix->rows + i % matrix->rows * matrix->columns, matrix, i, 1);
    }
    for (int i = 0; conjugates && matrix->kind == KIND_COMPLEX && i < matrix->count; i++)
        result->complexes[i] = conj(result->complexes[i]);
    return result;
}

Array *matrix_corner(Interpreter *vm, const Array *matrix, int rows, int columns)
{
    Shape shape = matrix_shape(rows, columns);
    Array *corner = array_like(vm, matrix, &shape);
    int length = rows < matrix->rows ? rows : matrix->rows;
    for (int column = 0; length > 0 && column < columns && column < matrix->columns; column++)
        array_move(vm, corner, column * rows, matrix, column * matrix->rows, length);
    return corner;
}

Array *identity_matrix(Interpreter *vm, Kind kind, int size)
{
    Array *identity = array_new(vm, kind, size, size);
    for (int i = 0; i < size; i++)
        array_set_real(identity, i * size + i, 1);
    return identity;
}

bool matrix_is_finite(const Array *matrix)
{
    size_t count = (size_t)matrix->count * (matrix->kind == KIND_COMPLEX ? 2 : 1);
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(matrix->reals[i]))
            return false;
    }
    return true;
}

bool matrix_is_hermitian(const Array *matrix)
{
    int size = matrix->rows;
    for (int column = 0; column < size; column++) {
        for (int row = 0; row <= column; row++) {
            if (array_complex(matrix, row + column * size) !=
                conj(array_complex(matrix, column + row * size)))
                return false;
        }
    }
    return true;
}

double matrix_one_norm(const Array *matrix)
{
    double largest = 0;
    for (int start = 0; start < matrix->count; start += matrix->rows) {
        double sum = 0;
        for (int i = start; i < start + matrix->rows; i++)
            sum += matrix->kind == KIND_REAL ? fabs(matrix->reals[i]) : cabs(matrix->complexes[i]);
        if (sum > largest || isnan(sum))
            largest = sum;
    }
    return largest;
}

Array *real_if_possible(Interpreter *vm, Array *array)
{
    if (array->kind != KIND_COMPLEX || array_has_imaginary(array))
        return array;
    return array_convert(vm, array, KIND_REAL);
}
