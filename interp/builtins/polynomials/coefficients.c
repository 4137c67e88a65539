/* Making polynomials, and taking them apart. */
#include "interp/builtins/polynomials/polynomials.h"

#include <limits.h>
#include <math.h>
#include <string.h>

static bool holds_polynomials(Value value)
{
    return kind_of(value) == KIND_POLYNOMIAL || kind_is_floating(kind_of(value));
}

Array *argument_polynomials(Interpreter *vm, const Call *call, int position)
{
    if (!holds_polynomials(argument(vm, call, position)))
        argument_fail(vm, call, position, "a matrix of polynomials or numbers");
    Array *array = as_array(vm, call->arguments[position]);
    return array->kind == KIND_POLYNOMIAL ? array : as_polynomials(vm, array, string_value(vm, "s"));
}

void argument_polynomial_pair(Interpreter *vm, const Call *call, Array **left, Array **right)
{
    *left = argument_polynomials(vm, call, 0);
    *right = argument_polynomials(vm, call, 1);
    if (kind_of(call->arguments[0]) != KIND_POLYNOMIAL)
        store(vm, &(*left)->label, (*right)->label);
    else if (kind_of(call->arguments[1]) != KIND_POLYNOMIAL)
        store(vm, &(*right)->label, (*left)->label);
    if (!unify_polynomials(vm, left, right))
        call_fail(vm, call, "the polynomials must have the same variable.");
}

Kind coefficient_kind(const Array *polynomials)
{
    for (int i = 0; i < polynomials->count; i++) {
        if (kind_of(polynomials->items[i]) == KIND_COMPLEX)
            return KIND_COMPLEX;
    }
    return KIND_REAL;
}

static Value argument_variable(Interpreter *vm, const Call *call, int position)
{
    const char *name = argument_text(vm, call, position);
    name += strspn(name, " ");
    size_t length = strcspn(name, " ");
    if (length == 0 || strpbrk(name, "+-*/\\^()[],;'\".=") || (*name >= '0' && *name <= '9'))
        argument_fail(vm, call, position, "the name of a variable");
    return string_slice(vm, name, length);
}

static bool is_closed_under_conjugation(const Array *roots)
{
    for (int i = 0; roots->kind == KIND_COMPLEX && i < roots->count; i++) {
        int balance = 0;
        for (int j = 0; j < roots->count; j++)
            balance += (roots->complexes[j] == roots->complexes[i]) -
                       (roots->complexes[j] == conj(roots->complexes[i]));
        if (balance != 0)
            return false;
    }
    return true;
}

/* Infinite roots are left out. */
static Array *row_from_roots(Interpreter *vm, const Array *roots)
{
    Array *row = array_new(vm, KIND_COMPLEX, 1, roots->count + 1);
    Complex *terms = row->complexes;
    terms[0] = 1;
    int degree = 0;
    for (int i = 0; i < roots->count; i++) {
        check_interrupt(vm);
        Complex root = array_complex(roots, i);
        if (isinf(cabs(root)))
            continue;
        for (int k = ++degree; k >= 0; k--)
            terms[k] = (k > 0 ? terms[k - 1] : 0) - root * terms[k];
    }
    return is_closed_under_conjugation(roots) ? array_convert(vm, row, KIND_REAL) : row;
}

static Value poly(Interpreter *vm, Call *call)
{
    static const char *const flags[] = {"r", "roots", "c", "coeff", "coef", NULL};
    Array *numbers = argument_floating(vm, call, 0);
    Value variable = argument_variable(vm, call, 1);
    if (has_argument(call, 2) && argument_choice(vm, call, 2, flags) >= 2) {
        if (numbers->count == 0)
            return empty_matrix(vm);
        if (!array_is_vector(numbers))
            argument_fail(vm, call, 0, "a vector of coefficients");
        return polynomial_value(vm, variable, numbers);
    }
    if (numbers->count > 1 && numbers->rows == numbers->columns)
        numbers = as_array(vm, vm_call_name(vm, "spec", call->arguments, 1));
    return polynomial_value(vm, variable, row_from_roots(vm, numbers));
}

static Value coeff(Interpreter *vm, Call *call)
{
    Array *polynomials = argument_polynomials(vm, call, 0);
    Array *degrees = has_argument(call, 1) ? argument_reals(vm, call, 1) : NULL;
    for (int k = 0; degrees && k < degrees->count; k++) {
        if (!(degrees->reals[k] >= 0))
            argument_fail(vm, call, 1, "degrees that are not negative");
    }
    Kind kind = coefficient_kind(polynomials);
    int longest = 1;
    for (int i = 0; i < polynomials->count; i++) {
        const Array *row = polynomial_row(vm, polynomials, i);
        longest = row->count > longest ? row->count : longest;
    }
    int blocks = degrees ? degrees->count : longest;
    if (polynomials->count == 0 || blocks == 0)
        return empty_matrix(vm);
    if ((int64_t)blocks * polynomials->count >= INT_MAX)
        call_fail(vm, call, "the result would be too large.");

    Shape shape = polynomials->shape;
    shape.sizes[shape.rank - 1] *= blocks;
    Array *result = array_shaped(vm, kind, &shape);
    for (int i = 0; i < polynomials->count; i++) {
        const Array *row = array_convert(vm, polynomial_row(vm, polynomials, i), kind);
        for (int k = 0; k < blocks; k++) {
            double degree = degrees ? degrees->reals[k] : k;
            if (degree < row->count)
                array_move(vm, result, i + k * polynomials->count, row, (int)degree, 1);
        }
    }
    return array_value(vm, result);
}

static Value inv_coeff(Interpreter *vm, Call *call)
{
    Array *blocks = argument_matrix(vm, call, 0);
    if (blocks->count == 0)
        return empty_matrix(vm);
    bool has_degree = has_nonempty_argument(call, 1);
    int terms =
        has_degree ? argument_integer(vm, call, 1, 0, INT_MAX - 1) + 1 : blocks->columns / blocks->rows;
    if (terms == 0 || blocks->columns % terms != 0)
        call_fail(vm, call, "the columns must form one block for each degree.");
    Value variable = has_argument(call, 2) ? argument_variable(vm, call, 2) : string_value(vm, "x");
    Shape shape = matrix_shape(blocks->rows, blocks->columns / terms);
    Array *result = polynomials_new(vm, variable, &shape);
    for (int i = 0; i < result->count; i++) {
        Array *row = array_new(vm, blocks->kind, 1, terms);
        for (int k = 0; k < terms; k++)
            array_move(vm, row, k, blocks, i + k * result->count, 1);
        polynomial_store(vm, result, i, row);
    }
    return array_value(vm, result);
}

static Value degree(Interpreter *vm, Call *call)
{
    Array *polynomials = argument_polynomials(vm, call, 0);
    Array *degrees = array_shaped(vm, KIND_REAL, &polynomials->shape);
    for (int i = 0; i < degrees->count; i++) {
        const Array *row = polynomial_row(vm, polynomials, i);
        degrees->reals[i] = row_is_zero(row) ? -INFINITY : row->count - 1;
    }
    return array_value(vm, degrees);
}

static Value varn(Interpreter *vm, Call *call)
{
    Value given = argument(vm, call, 0);
    if (is_empty_matrix(given) || (call->count == 2 && kind_is_floating(kind_of(given))))
        return given;
    if (kind_of(given) != KIND_POLYNOMIAL)
        return call_overload(vm, call, 0, "polynomials or rationals");
    if (call->count == 1)
        return hold(vm, given.array->label);
    Array *renamed = array_copy(vm, given.array);
    store(vm, &renamed->label, argument_variable(vm, call, 1));
    return array_value(vm, renamed);
}

static size_t part_count(const Array *numbers)
{
    return (size_t)numbers->count * (numbers->kind == KIND_COMPLEX ? 2 : 1);
}

/* Real and imaginary parts count separately. */
static Array *clean_numbers(Interpreter *vm, const Array *numbers, double absolute, double relative)
{
    double largest = 0;
    for (size_t i = 0; i < part_count(numbers); i++) {
        if (isfinite(numbers->reals[i]))
            largest = fmax(largest, fabs(numbers->reals[i]));
    }
    double threshold = fmax(absolute, relative * largest);
    Array *result = array_copy(vm, numbers);
    for (size_t i = 0; i < part_count(result); i++) {
        if (fabs(result->reals[i]) <= threshold)
            result->reals[i] = 0;
    }
    return result;
}

static Value clean(Interpreter *vm, Call *call)
{
    if (!holds_polynomials(argument(vm, call, 0)))
        return call_overload(vm, call, 0, "numbers, polynomials or rationals");
    double absolute = has_argument(call, 1) ? argument_number(vm, call, 1) : 1e-10;
    double relative = has_argument(call, 2) ? argument_number(vm, call, 2) : 1e-10;
    Array *given = as_array(vm, call->arguments[0]);
    if (given->kind != KIND_POLYNOMIAL)
        return array_value(vm, clean_numbers(vm, given, absolute, relative));
    Array *result = array_like(vm, given, &given->shape);
    for (int i = 0; i < given->count; i++)
        polynomial_store(vm, result, i, clean_numbers(vm, polynomial_row(vm, given, i), absolute, relative));
    return array_value(vm, result);
}

const Builtin polynomial_coefficient_builtins[] = {
    BUILTIN("poly", poly, 2, 3, 1,
            "p = poly(roots, name)\np = poly(coefficients, name, \"coeff\")\np = poly(A, name)\n\n"
            "A polynomial in the variable `name`: from its roots, from its coefficients with the lowest\n"
            "degree first, or the characteristic polynomial of a square matrix.\n"
            "Example:\n"
            "poly([1 2], \"x\")"),
    BUILTIN("coeff", coeff, 1, 2, 1,
            "C = coeff(P)\nC = coeff(P, degrees)\n\n"
            "The coefficients [C0, C1, ...] of a polynomial matrix, for all degrees or the given ones.\n"
            "Example:\n"
            "coeff(1 + 2 * %s^2)"),
    BUILTIN("inv_coeff", inv_coeff, 1, 3, 1,
            "P = inv_coeff(C)\nP = inv_coeff(C, degree, name)\n\n"
            "The polynomial matrix C0 + C1*x + ... from C = [C0, C1, ...]. The blocks are square unless the\n"
            "degree is given.\n"
            "Example:\n"
            "inv_coeff([1 2 3 4], 1, \"s\")"),
    BUILTIN("degree", degree, 1, 1, 1,
            "d = degree(P)\n\n"
            "The degree of each polynomial; -%inf for zero.\n"
            "Example:\n"
            "degree([1, %s, %s^3])"),
    BUILTIN("varn", varn, 1, 2, 1,
            "name = varn(P)\nQ = varn(P, name)\n\n"
            "The name of the variable of polynomials or rationals, or the same in another variable.\n"
            "Example:\n"
            "varn(1 + %s, \"z\")"),
    BUILTIN("clean", clean, 1, 3, 1,
            "y = clean(x)\ny = clean(x, absolute, relative)\n\n"
            "Sets to zero the elements or coefficients that are below `absolute`, or below `relative` times\n"
            "the largest one. Both default to 1e-10.\n"
            "Example:\n"
            "clean([1 1e-14])"),
    {0},
};
