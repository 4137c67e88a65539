/* Eigenvalues, and the similarities that prepare a matrix for them. */
#include "interp/builtins/linear_algebra/matrices.h"

/* LAPACK stores a conjugate pair of eigenvectors of a real matrix as two real columns. */
static Array *unpack_vectors(Interpreter *vm, Array *packed, const Array *values)
{
    if (packed->kind == KIND_COMPLEX)
        return packed;
    int size = packed->rows;
    Array *vectors = array_convert(vm, packed, KIND_COMPLEX);
    for (int column = 0; column + 1 < size; column++) {
        if (cimag(values->complexes[column]) == 0)
            continue;
        for (int i = column * size; i < (column + 1) * size; i++) {
            vectors->complexes[i] = CMPLX(packed->reals[i], packed->reals[i + size]);
            vectors->complexes[i + size] = conj(vectors->complexes[i]);
        }
        column++;
    }
    return vectors;
}

/* Room for eigenvectors, or the one element that LAPACK wants when there are none. */
static Array *vector_space(Interpreter *vm, const Array *matrix, bool is_wanted)
{
    int size = is_wanted ? matrix->rows : 1;
    return array_new(vm, matrix->kind, size, size);
}

static Value matrix_spectrum(Interpreter *vm, Call *call, Array *matrix)
{
    int size = matrix->rows;
    char job = call->wanted == 2 ? 'V' : 'N';
    Array *vectors = vector_space(vm, matrix, job == 'V');
    Array *values;
    if (matrix_is_hermitian(matrix)) {
        values = array_new(vm, KIND_REAL, size, 1);
        check_lapack(
            vm, LAPACK_PAIR(matrix->kind, dsyev, zheev, job, 'U', size, matrix->data, size, values->reals));
        vectors = matrix;
    } else if (matrix->kind == KIND_COMPLEX) {
        values = array_new(vm, KIND_COMPLEX, size, 1);
        check_lapack(vm, LAPACK(zgeev, 'N', job, size, matrix->data, size, values->data, NULL, 1,
                                vectors->data, vectors->rows));
    } else {
        Array *parts = array_new(vm, KIND_REAL, size, 2);
        check_lapack(vm, LAPACK(dgeev, 'N', job, size, matrix->data, size, parts->reals, parts->reals + size,
                                NULL, 1, vectors->data, vectors->rows));
        values = join_parts(vm, parts);
        vectors = unpack_vectors(vm, vectors, values);
    }
    if (call->wanted == 1)
        return array_value(vm, values);
    set_matrix_result(vm, call, 1, diagonal_matrix(vm, values, size, size));
    return array_value(vm, vectors);
}

/* LAPACK refuses empty matrices, so `solve` never sees them. */
static Value on_pencil(Interpreter *vm, Call *call, Value (*solve)(Interpreter *, Call *, Array *, Array *))
{
    Pencil pencil = argument_pencil(vm, call);
    return pencil.a->count == 0 ? empty_results(vm, call) : solve(vm, call, pencil.a, pencil.b);
}

static Value pencil_spectrum(Interpreter *vm, Call *call, Array *a, Array *b)
{
    int size = a->rows;
    Array *left = vector_space(vm, a, call->wanted == 4);
    Array *right = vector_space(vm, a, call->wanted >= 3);
    char left_job = call->wanted == 4 ? 'V' : 'N';
    char right_job = call->wanted >= 3 ? 'V' : 'N';
    Array *alpha = array_new(vm, a->kind, size, a->kind == KIND_REAL ? 2 : 1);
    Array *beta = array_new(vm, a->kind, size, 1);
    if (a->kind == KIND_COMPLEX) {
        check_lapack(vm, LAPACK(zggev, left_job, right_job, size, a->data, size, b->data, size, alpha->data,
                                beta->data, left->data, left->rows, right->data, right->rows));
    } else {
        check_lapack(vm, LAPACK(dggev, left_job, right_job, size, a->data, size, b->data, size, alpha->reals,
                                alpha->reals + size, beta->data, left->data, left->rows, right->data,
                                right->rows));
        alpha = join_parts(vm, alpha);
    }
    if (call->wanted == 1)
        return operate_binary(vm, OPERATOR_DOT_DIVIDE, array_value(vm, alpha), array_value(vm, beta));
    set_matrix_result(vm, call, 1, beta);
    set_matrix_result(vm, call, 2, unpack_vectors(vm, call->wanted == 4 ? left : right, alpha));
    set_matrix_result(vm, call, 3, unpack_vectors(vm, right, alpha));
    return array_value(vm, alpha);
}

static Value spec(Interpreter *vm, Call *call)
{
    if (call->count == 2)
        return on_pencil(vm, call, pencil_spectrum);
    if (call->wanted > 2)
        call_fail(vm, call, "one matrix gives at most 2 results.");
    Array *matrix = argument_finite_square(vm, call, 0);
    return matrix->count == 0 ? empty_results(vm, call) : matrix_spectrum(vm, call, matrix);
}

static Value hess(Interpreter *vm, Call *call)
{
    Array *matrix = argument_finite_square(vm, call, 0);
    int size = matrix->rows;
    if (size == 0)
        return empty_results(vm, call);
    void *scales = scratch(vm, (size_t)size, sizeof(Complex));
    check_lapack(vm, LAPACK_EITHER(matrix->kind, gehrd, size, 1, size, matrix->data, size, scales));
    if (call->wanted == 1)
        return array_value(vm, clear_below(matrix, 1));
    set_matrix_result(vm, call, 1, clear_below(array_copy(vm, matrix), 1));
    check_lapack(vm, LAPACK_PAIR(matrix->kind, dorghr, zunghr, size, 1, size, matrix->data, size, scales));
    return array_value(vm, matrix);
}

static Value balance_pencil(Interpreter *vm, Call *call, Array *a, Array *b)
{
    int size = a->rows;
    double *scales = scratch(vm, 2 * (size_t)size, sizeof *scales);
    int low;
    int high;
    check_lapack(vm, LAPACK_EITHER(a->kind, ggbal, 'B', size, a->data, size, b->data, size, &low, &high,
                                   scales, scales + size));
    set_matrix_result(vm, call, 1, b);
    for (int side = 0; side < 2; side++) {
        Array *change = identity_matrix(vm, KIND_REAL, size);
        check_lapack(vm, LAPACK(dggbak, 'B', "LR"[side], size, low, high, scales, scales + size, size,
                                change->reals, size));
        /* The transposed inverse of a scaled permutation has the reciprocals of its elements. */
        for (int i = 0; side == 0 && i < change->count; i++)
            change->reals[i] = change->reals[i] == 0 ? 0 : 1 / change->reals[i];
        set_matrix_result(vm, call, 2 + side, change);
    }
    return array_value(vm, a);
}

static Value balanc(Interpreter *vm, Call *call)
{
    if (call->wanted != 2 * call->count)
        call_fail(vm, call, "%d results are expected.", 2 * call->count);
    if (call->count == 2)
        return on_pencil(vm, call, balance_pencil);
    Array *matrix = argument_finite_square(vm, call, 0);
    int size = matrix->rows;
    if (size == 0)
        return empty_results(vm, call);
    double *scales = scratch(vm, (size_t)size, sizeof *scales);
    int low;
    int high;
    check_lapack(vm, LAPACK_EITHER(matrix->kind, gebal, 'B', size, matrix->data, size, &low, &high, scales));
    Array *change = identity_matrix(vm, KIND_REAL, size);
    check_lapack(vm, LAPACK(dgebak, 'B', 'R', size, low, high, scales, size, change->reals, size));
    set_matrix_result(vm, call, 1, change);
    return array_value(vm, matrix);
}

const Builtin eigenvalue_builtins[] = {
    BUILTIN(
        "spec", spec, 1, 2, 4,
        "values = spec(A)\n[V, D] = spec(A)\nvalues = spec(A, B)\n[alpha, beta, V] = spec(A, B)\n"
        "[alpha, beta, W, V] = spec(A, B)\n\n"
        "Eigenvalues, and eigenvectors with A*V = V*D. They are real for a Hermitian matrix. Those of the\n"
        "pencil A - s*B are alpha ./ beta, with right eigenvectors V and left ones W.\n"
        "Example:\n"
        "spec([2 1; 1 2])"),
    BUILTIN("hess", hess, 1, 1, 2,
            "H = hess(A)\n[U, H] = hess(A)\n\n"
            "The Hessenberg form, zero below the first subdiagonal: A = U*H*U' with U unitary.\n"
            "Example:\n"
            "hess([1 2 3; 4 5 6; 7 8 10])"),
    BUILTIN("balanc", balanc, 1, 2, 4,
            "[B, X] = balanc(A)\n[Eb, Ab, X, Y] = balanc(E, A)\n\n"
            "Scales and permutes so that rows and columns have like norms: B = X \\ A * X. For a pencil,\n"
            "Eb = X \\ E * Y and Ab = X \\ A * Y.\n"
            "Example:\n"
            "[B, X] = balanc([1 1e6; 1e-6 1])"),
    {0},
};
