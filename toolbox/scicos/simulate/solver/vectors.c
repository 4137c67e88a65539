#include "toolbox/scicos/simulate/solver/family.h"

N_Vector fast_vector_new(int count, SUNContext context)
{
    N_Vector vector = N_VNew_Serial(count, context);
    if (vector)
        N_VConst(0, vector);
    return vector;
}
