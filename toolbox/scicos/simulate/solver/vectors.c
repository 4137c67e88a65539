/* The vector operations in which the integrators spend most of their time.
 *
 * The library's own are scalar loops behind several calls each, and cost more than the diagram itself. These
 * take four elements at a time. They do the same arithmetic on every processor, so results do not depend on
 * which version runs. */
#include "toolbox/scicos/simulate/solver/family.h"

#include <math.h>

enum { LANES = 4 };

typedef double Lanes __attribute__((vector_size(LANES * sizeof(double)), aligned(sizeof(double)), may_alias));

#define FOR_EACH_PROCESSOR __attribute__((target_clones("avx2", "default")))

/* Runs `statement` over all the elements. In it, AT(array) is four of them at first, and one at the end. */
#define AT(array) (*(Item *)((array) + index))
#define FOR_ELEMENTS(vector, statement)                                                                      \
    do {                                                                                                     \
        sunindextype index = 0, length = NV_LENGTH_S(vector);                                                \
        for (; index + LANES <= length; index += LANES) {                                                    \
            typedef Lanes Item;                                                                              \
            statement;                                                                                       \
        }                                                                                                    \
        for (; index < length; index++) {                                                                    \
            typedef double Item;                                                                             \
            statement;                                                                                       \
        }                                                                                                    \
    } while (0)

FOR_EACH_PROCESSOR static void linear_sum(double a, N_Vector first, double b, N_Vector second,
                                          N_Vector result)
{
    double *x = NV_DATA_S(first), *y = NV_DATA_S(second), *z = NV_DATA_S(result);
    FOR_ELEMENTS(result, AT(z) = a * AT(x) + b * AT(y));
}

FOR_EACH_PROCESSOR static void scale(double factor, N_Vector vector, N_Vector result)
{
    double *x = NV_DATA_S(vector), *z = NV_DATA_S(result);
    FOR_ELEMENTS(result, AT(z) = factor * AT(x));
}

FOR_EACH_PROCESSOR static void fill(double value, N_Vector result)
{
    double *z = NV_DATA_S(result);
    FOR_ELEMENTS(result, AT(z) = value + (Item){0});
}

FOR_EACH_PROCESSOR static void add_constant(N_Vector vector, double constant, N_Vector result)
{
    double *x = NV_DATA_S(vector), *z = NV_DATA_S(result);
    FOR_ELEMENTS(result, AT(z) = AT(x) + constant);
}

FOR_EACH_PROCESSOR static void invert(N_Vector vector, N_Vector result)
{
    double *x = NV_DATA_S(vector), *z = NV_DATA_S(result);
    FOR_ELEMENTS(result, AT(z) = 1 / AT(x));
}

FOR_EACH_PROCESSOR static double weighted_norm(N_Vector vector, N_Vector weights)
{
    const double *x = NV_DATA_S(vector), *w = NV_DATA_S(weights);
    sunindextype index = 0, length = NV_LENGTH_S(vector);
    Lanes sums = {0};
    for (; index + LANES <= length; index += LANES) {
        Lanes products = *(const Lanes *)(x + index) * *(const Lanes *)(w + index);
        sums += products * products;
    }
    double sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    for (; index < length; index++)
        sum += (x[index] * w[index]) * (x[index] * w[index]);
    return sqrt(sum / (double)length);
}

/* Only the first vector may be the result too. */
FOR_EACH_PROCESSOR static int linear_combination(int count, double *factors, N_Vector *vectors,
                                                 N_Vector result)
{
    double *z = NV_DATA_S(result);
    scale(factors[0], vectors[0], result);
    for (int i = 1; i < count; i++) {
        double factor = factors[i], *x = NV_DATA_S(vectors[i]);
        FOR_ELEMENTS(result, AT(z) += factor * AT(x));
    }
    return 0;
}

FOR_EACH_PROCESSOR static int add_multiples(int count, double *factors, N_Vector vector, N_Vector *bases,
                                            N_Vector *results)
{
    double *x = NV_DATA_S(vector);
    for (int i = 0; i < count; i++) {
        double factor = factors[i], *y = NV_DATA_S(bases[i]), *z = NV_DATA_S(results[i]);
        FOR_ELEMENTS(vector, AT(z) = factor * AT(x) + AT(y));
    }
    return 0;
}

/* The library's clones of this vector inherit its operations. */
N_Vector fast_vector_new(int count, SUNContext context)
{
    N_Vector vector = N_VNew_Serial(count, context);
    if (!vector)
        return NULL;
    vector->ops->nvlinearsum = linear_sum;
    vector->ops->nvscale = scale;
    vector->ops->nvconst = fill;
    vector->ops->nvaddconst = add_constant;
    vector->ops->nvinv = invert;
    vector->ops->nvwrmsnorm = weighted_norm;
    vector->ops->nvlinearcombination = linear_combination;
    vector->ops->nvscaleaddmulti = add_multiples;
    fill(0, vector);
    return vector;
}
