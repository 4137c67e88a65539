#include "routines/vector.h"

#if defined(__x86_64__) && !defined(__SANITIZE_ADDRESS__)
#define FOR_EACH_PROCESSOR __attribute__((target_clones("avx2", "default")))
#else
#define FOR_EACH_PROCESSOR
#endif

#define FILL(expression) _Pragma("omp simd") for (int i = 0; i < count; i++) result[i] = (expression)

#define COMBINE(sign)                                                                                        \
    if (left.is_scalar) {                                                                                    \
        FILL(first sign right.data[i]);                                                                      \
    } else if (right.is_scalar) {                                                                            \
        FILL(left.data[i] sign second);                                                                      \
    } else {                                                                                                 \
        FILL(left.data[i] sign right.data[i]);                                                               \
    }

FOR_EACH_PROCESSOR
void vector_combine(VectorOperation operation, double *result, VectorOperand left, VectorOperand right,
                    int count)
{
    const double first = left.data[0];
    const double second = right.data[0];
    switch (operation) {
    case VECTOR_ADD: /* NOLINT(bugprone-branch-clone): it cannot see into simd loops */
        COMBINE(+)
        break;
    case VECTOR_SUBTRACT:
        COMBINE(-)
        break;
    case VECTOR_MULTIPLY:
        COMBINE(*)
        break;
    case VECTOR_DIVIDE:
        COMBINE(/)
        break;
    }
}
