#include "interp/value/polynomial.h"

#include "interp/value/elementwise.h"

#include <math.h>

/* Past this degree a product would keep the machine busy for minutes. */
enum { LARGEST_DEGREE = 100000 };

static void check_degree(Interpreter *vm, double degree)
{
    if (degree > LARGEST_DEGREE)
        fail(vm, "A product or a power of polynomials may not have a degree above %d.", LARGEST_DEGREE);
}

Array *polynomials_new(Interpreter *vm, Value variable, const Shape *shape)
{
    Array *polynomials = array_shaped(vm, KIND_POLYNOMIAL, shape);
    store(vm, &polynomials->label, variable);
    return polynomials;
}

void polynomial_store(Interpreter *vm, Array *polynomials, int index, Array *row)
{
    int count = row->count;
    while (count > 1 && array_complex(row, count - 1) == 0)
        count--;
    Value item = number_value(0);
    if (count > 0 && count == row->columns && count == row->count)
        item = array_value(vm, row);
    else if (count > 0)
        item = matrix_value(vm, row->kind, 1, count, row->data);
    store(vm, &polynomials->items[index], item);
}

Value polynomial_value(Interpreter *vm, Value variable, Array *row)
{
    Shape shape = matrix_shape(1, 1);
    Array *polynomial = polynomials_new(vm, variable, &shape);
    polynomial_store(vm, polynomial, 0, row);
    return array_value(vm, polynomial);
}

Array *as_polynomials(Interpreter *vm, Array *array, Value variable)
{
    if (array->kind == KIND_POLYNOMIAL)
        return array;
    Array *polynomials = polynomials_new(vm, variable, &array->shape);
    for (int i = 0; i < array->count; i++)
        store(vm, &polynomials->items[i], array_element(vm, array, i));
    return polynomials;
}

bool unify_polynomials(Interpreter *vm, Array **left, Array **right)
{
    if (kind_is_floating((*left)->kind))
        *left = as_polynomials(vm, *left, (*right)->label);
    else if (kind_is_floating((*right)->kind))
        *right = as_polynomials(vm, *right, (*left)->label);
    return (*left)->kind == (*right)->kind && string_equal((*left)->label.string, (*right)->label.string);
}

Array *row_add(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    Kind kind = floating_kind(left, right);
    Array *sum = array_new(vm, kind, 1, left->count > right->count ? left->count : right->count);
    array_move(vm, sum, 0, array_convert(vm, left, kind), 0, left->count);

    /* A complex number is two reals, which add separately. */
    const double *terms = array_convert(vm, right, kind)->reals;
    size_t count = (size_t)right->count * (kind == KIND_COMPLEX ? 2 : 1);
    for (size_t i = 0; i < count; i++)
        sum->reals[i] += operation == OPERATOR_ADD ? terms[i] : -terms[i];
    return sum;
}

/* Zero terms are skipped, which makes a high power of a monomial cheap. */
#define CONVOLVE(field)                                                                                      \
    for (int i = 0; i < left->count; i++) {                                                                  \
        check_interrupt(vm);                                                                                 \
        for (int j = 0; left->field[i] != 0 && j < right->count; j++)                                        \
            product->field[i + j] += left->field[i] * right->field[j];                                       \
    }

Array *row_multiply(Interpreter *vm, Array *left, Array *right)
{
    if (left->count == 1 || right->count == 1)
        return floating_arithmetic(vm, OPERATOR_DOT_MULTIPLY, left, right);
    check_degree(vm, (double)left->count + right->count - 2);
    Kind kind = floating_kind(left, right);
    left = array_convert(vm, left, kind);
    right = array_convert(vm, right, kind);
    Array *product = array_new(vm, kind, 1, left->count + right->count - 1);
    if (kind == KIND_REAL) {
        CONVOLVE(reals);
    } else {
        CONVOLVE(complexes);
    }
    return product;
}

static Array *row_power(Interpreter *vm, Array *base, double exponent)
{
    if (base->count == 1)
        return floating_arithmetic(vm, OPERATOR_DOT_POWER, base, as_array(vm, number_value(exponent)));
    check_degree(vm, exponent * (base->count - 1));
    Array *result = as_array(vm, number_value(1));
    for (int rest = (int)exponent; rest > 0; rest /= 2) {
        if (rest % 2)
            result = row_multiply(vm, result, base);
        if (rest > 1)
            base = row_multiply(vm, base, base);
    }
    return result;
}

static bool has_polynomial_powers(Interpreter *vm, const Array *exponents)
{
    if (!kind_is_numeric(exponents->kind))
        return false;
    bool are_natural = true;
    for (int i = 0; i < exponents->count; i++) {
        double exponent = array_real(exponents, i);
        if (!isfinite(exponent) || array_complex(exponents, i) != floor(exponent))
            fail(vm, "The exponent of a polynomial must be a finite integer.");
        are_natural = are_natural && exponent >= 0;
    }
    return are_natural;
}

static bool has_polynomial_result(Interpreter *vm, Operator operation, Array **left, Array **right)
{
    if (operation == OPERATOR_DOT_POWER)
        return has_polynomial_powers(vm, *right);
    if (operation == OPERATOR_DOT_DIVIDE)
        return kind_is_floating((*right)->kind);
    return unify_polynomials(vm, left, right);
}

static Array *combine_row(Interpreter *vm, Operator operation, Array *row, const Array *right, int index)
{
    switch (operation) {
    case OPERATOR_DOT_POWER:
        return row_power(vm, row, array_real(right, index));
    case OPERATOR_DOT_DIVIDE:
        return floating_arithmetic(vm, operation, row, as_array(vm, array_element(vm, right, index)));
    case OPERATOR_DOT_MULTIPLY:
        return row_multiply(vm, row, polynomial_row(vm, right, index));
    default:
        return row_add(vm, operation, row, polynomial_row(vm, right, index));
    }
}

Array *polynomial_arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    if (!has_polynomial_result(vm, operation, &left, &right))
        return NULL;
    Pairing pairing = pair_elements(vm, operation, left, right);
    Array *result = array_like(vm, left, pairing.shape);
    size_t mark = temporaries_mark(vm);
    for (int i = 0; i < pairing.count; i++) {
        Array *row = polynomial_row(vm, left, i * pairing.left_step);
        polynomial_store(vm, result, i, combine_row(vm, operation, row, right, i * pairing.right_step));
        temporaries_drop(vm, mark);
    }
    return result;
}

Array *polynomial_matrix_multiply(Interpreter *vm, Array *left, Array *right)
{
    if (!unify_polynomials(vm, &left, &right))
        return NULL;
    if (left->columns != right->rows)
        fail_sizes(vm, OPERATOR_MULTIPLY, left, right);
    Shape shape = matrix_shape(left->rows, right->columns);
    Array *result = array_like(vm, left, &shape);
    size_t mark = temporaries_mark(vm);
    for (int i = 0; i < result->count; i++) {
        int row = i % left->rows;
        int column = i / left->rows;
        Array *sum = as_array(vm, number_value(0));
        for (int k = 0; k < left->columns; k++) {
            Array *term = row_multiply(vm, polynomial_row(vm, left, row + k * left->rows),
                                       polynomial_row(vm, right, k + column * right->rows));
            sum = row_add(vm, OPERATOR_ADD, sum, term);
        }
        polynomial_store(vm, result, i, sum);
        temporaries_drop(vm, mark);
        check_interrupt(vm);
    }
    return result;
}
