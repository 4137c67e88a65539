/* Element-wise arithmetic on real and complex arrays. */
#include "interp/interpreter.h"
#include "interp/value/elementwise.h"

#include <math.h>

const char *operator_spelling(Operator operation)
{
    static const char *const spellings[] = {
        "+",  "-",   "*",  "/",  "\\", "^",  ".*", "./", ".\\", ".^", ".*.", "./.", ".\\.", "*.",
        "/.", "\\.", "==", "<>", "<",  "<=", ">",  ">=", "&",   "|",  "-",   "~",   "'",    ".'"};
    return spellings[operation];
}

void fail_sizes(Interpreter *vm, Operator operation, const Array *left, const Array *right)
{
    fail(vm, "Inconsistent row/column dimensions: %s %s %s.", shape_text(vm, &left->shape),
         operator_spelling(operation), shape_text(vm, &right->shape));
}

Pairing pair_elements(Interpreter *vm, Operator operation, const Array *left, const Array *right)
{
    if (!can_pair(left, right))
        fail_sizes(vm, operation, left, right);
    const Array *larger = left->count == 1 ? right : left;
    return (Pairing){&larger->shape, larger->count, left->count != 1, right->count != 1};
}

static bool has_zero(const Array *array)
{
    for (int i = 0; i < array->count; i++) {
        if (array_complex(array, i) == 0)
            return true;
    }
    return false;
}

void check_divisor(Interpreter *vm, const Array *divisor)
{
    if (vm->settings.ieee == 2 || !has_zero(divisor))
        return;
    if (vm->settings.ieee == 0)
        fail(vm, "Division by zero...");
    warn(vm, "Division by zero...");
}

/* The school formula: C's own product is slower, as it tries to turn NaN back into infinities. */
static inline Complex complex_product(Complex a, Complex b)
{
    return CMPLX(creal(a) * creal(b) - cimag(a) * cimag(b), creal(a) * cimag(b) + cimag(a) * creal(b));
}

Complex complex_quotient(Complex dividend, Complex divisor)
{
    if (cimag(divisor) != 0)
        return dividend / divisor;
    return CMPLX(creal(dividend) / creal(divisor),
                 cimag(dividend) == 0 ? 0 : cimag(dividend) / creal(divisor));
}

/* By squaring, so that %i^2 is exactly -1. */
static Complex whole_power(Complex base, int exponent)
{
    Complex result = 1;
    for (int rest = exponent < 0 ? -exponent : exponent; rest > 0; rest /= 2) {
        if (rest % 2)
            result = complex_product(result, base);
        base = complex_product(base, base);
    }
    return exponent < 0 ? complex_quotient(1, result) : result;
}

static bool has_real_power(double base, double exponent)
{
    return !(base < 0) || exponent == floor(exponent);
}

Complex complex_power(Complex base, Complex exponent)
{
    double power = creal(exponent);
    if (cimag(exponent) != 0)
        return base == 0 && power > 0 ? 0 : cexp(exponent * clog(base));
    if (cimag(base) == 0 && has_real_power(creal(base), power))
        return pow(creal(base), power);
    if (power == floor(power) && fabs(power) < 1e9)
        return whole_power(base, (int)power);
    double modulus = pow(cabs(base), power);
    double angle = power * (cimag(base) == 0 ? M_PI : carg(base));
    return CMPLX(modulus * cos(angle), modulus * sin(angle));
}

/* Sets each element of `out` to `expression`, in which `a` and `b` are the paired elements. */
#define EACH_PAIR(out, lefts, rights, expression)                                                            \
    for (int i = 0; i < pairing.count; i++) {                                                                \
        __typeof__(*(lefts)) a = (lefts)[i * pairing.left_step];                                             \
        __typeof__(*(rights)) b = (rights)[i * pairing.right_step];                                          \
        (out)[i] = (expression);                                                                             \
    }

/* One loop for each operator, so that no element pays for the choice. */
#define EACH_OPERATOR(product, quotient, power)                                                              \
    switch (operation) {                                                                                     \
    case OPERATOR_ADD:                                                                                       \
        EACH_PAIR(out, left, right, a + b);                                                                  \
        break;                                                                                               \
    case OPERATOR_SUBTRACT:                                                                                  \
        EACH_PAIR(out, left, right, a - b);                                                                  \
        break;                                                                                               \
    case OPERATOR_DOT_MULTIPLY:                                                                              \
        EACH_PAIR(out, left, right, product);                                                                \
        break;                                                                                               \
    case OPERATOR_DOT_DIVIDE:                                                                                \
        EACH_PAIR(out, left, right, quotient);                                                               \
        break;                                                                                               \
    default:                                                                                                 \
        EACH_PAIR(out, left, right, power);                                                                  \
    }

static void apply_to_reals(Operator operation, Pairing pairing, const double *left, const double *right,
                           double *out)
{
    EACH_OPERATOR((a * b), (a / b), (b == 2 ? a * a : pow(a, b)));
}

static void apply_to_complexes(Operator operation, Pairing pairing, const Complex *left, const Complex *right,
                               Complex *out)
{
    EACH_OPERATOR(complex_product(a, b), complex_quotient(a, b), complex_power(a, b));
}

static bool has_real_powers(Pairing pairing, const Array *base, const Array *exponent)
{
    if (exponent->count == 1 && has_real_power(-1, exponent->reals[0]))
        return true;
    for (int i = 0; i < pairing.count; i++) {
        if (!has_real_power(base->reals[i * pairing.left_step], exponent->reals[i * pairing.right_step]))
            return false;
    }
    return true;
}

Array *floating_arithmetic(Interpreter *vm, Operator operation, Array *left, Array *right)
{
    Pairing pairing = pair_elements(vm, operation, left, right);
    if (operation == OPERATOR_DOT_DIVIDE)
        check_divisor(vm, right);

    bool is_real = left->kind == KIND_REAL && right->kind == KIND_REAL;
    if (is_real && (operation != OPERATOR_DOT_POWER || has_real_powers(pairing, left, right))) {
        Array *result = array_uninitialized(vm, KIND_REAL, pairing.shape);
        apply_to_reals(operation, pairing, left->reals, right->reals, result->reals);
        return result;
    }

    /* A real factor has no imaginary zero, which would turn an infinite part of the other into NaN. */
    Array *result = array_uninitialized(vm, KIND_COMPLEX, pairing.shape);
    if (operation == OPERATOR_DOT_MULTIPLY && left->kind == KIND_REAL) {
        EACH_PAIR(result->complexes, left->reals, right->complexes, a * b);
    } else if (operation == OPERATOR_DOT_MULTIPLY && right->kind == KIND_REAL) {
        EACH_PAIR(result->complexes, left->complexes, right->reals, a * b);
    } else {
        apply_to_complexes(operation, pairing, array_convert(vm, left, KIND_COMPLEX)->complexes,
                           array_convert(vm, right, KIND_COMPLEX)->complexes, result->complexes);
    }
    return result;
}
