/* Schur forms of matrices and pencils, with chosen eigenvalues first. */
#include "interp/builtins/linear_algebra/matrices.h"

/* a = left * form_a * right', and the same for b. A single matrix has no b, and `right` for both sides. */
typedef struct {
    Array *a;
    Array *b;
    Array *left;
    Array *right;
    Array *alpha; /* for real matrices, two columns as join_parts() takes them */
    Array *beta;
} Form;

static Form decompose(Interpreter *vm, Array *a, Array *b)
{
    Kind kind = a->kind;
    int n = a->rows;
    Form form = {
        .a = a,
        .b = b,
        .left = array_new(vm, kind, n, b ? n : 1),
        .right = array_new(vm, kind, n, n),
        .alpha = array_new(vm, kind, n, 2),
        .beta = array_new(vm, kind, n, 1),
    };
    void *alpha = form.alpha->data;
    double *imaginary = form.alpha->reals + n;
    int count;
    if (b && kind == KIND_REAL)
        check_lapack(vm, LAPACK(dgges, 'V', 'V', 'N', NULL, n, a->data, n, b->data, n, &count, alpha,
                                imaginary, form.beta->data, form.left->data, n, form.right->data, n));
    else if (b)
        check_lapack(vm, LAPACK(zgges, 'V', 'V', 'N', NULL, n, a->data, n, b->data, n, &count, alpha,
                                form.beta->data, form.left->data, n, form.right->data, n));
    else if (kind == KIND_REAL)
        check_lapack(
            vm, LAPACK(dgees, 'V', 'N', NULL, n, a->data, n, &count, alpha, imaginary, form.right->data, n));
    else
        check_lapack(vm, LAPACK(zgees, 'V', 'N', NULL, n, a->data, n, &count, alpha, form.right->data, n));
    return form;
}

static int *choose(Interpreter *vm, const Call *call, const Form *form)
{
    Value rule = call->arguments[call->count - 1];
    bool is_continuous = string_is(rule, "c") || string_is(rule, "cont");
    bool is_discrete = string_is(rule, "d") || string_is(rule, "disc");
    if (!is_continuous && !is_discrete)
        rule = argument_function(vm, call, call->count - 1);

    const Array *alphas = form->a->kind == KIND_REAL ? join_parts(vm, form->alpha) : form->alpha;
    int *chosen = scratch(vm, (size_t)form->a->rows, sizeof *chosen);
    for (int i = 0; i < form->a->rows; i++) {
        Complex alpha = alphas->complexes[i];
        Complex beta = form->b ? array_complex(form->beta, i) : 1;
        if (is_continuous || is_discrete) {
            chosen[i] = is_continuous ? creal(alpha * conj(beta)) < 0 : cabs(alpha) < cabs(beta);
        } else {
            const Value eigenvalue[] = {complex_value(vm, alpha), array_element(vm, form->beta, i)};
            Value answer;
            vm_call(vm, rule, eigenvalue, form->b ? 2 : 1, &answer, 1);
            chosen[i] = is_true(vm, answer);
        }
    }
    return chosen;
}

/* Moves the chosen eigenvalues to the top left, and counts them. */
static Value reorder(Interpreter *vm, const Call *call, Form *form)
{
    const int *chosen = choose(vm, call, form);
    int n = form->a->rows;
    int work_size = 4 * n + 16;
    void *work = scratch(vm, (size_t)work_size, sizeof(Complex));
    void *a = form->a->data;
    void *right = form->right->data;
    void *alpha = form->alpha->data;
    double *imaginary = form->alpha->reals + n;
    double estimates[4];
    int integer_work[1];
    int count;
    int status;
    if (form->b && form->a->kind == KIND_REAL)
        status = LAPACK(dtgsen_work, 0, 1, 1, chosen, n, a, n, form->b->data, n, alpha, imaginary,
                        form->beta->data, form->left->data, n, right, n, &count, estimates, estimates + 1,
                        estimates + 2, work, work_size, integer_work, 1);
    else if (form->b)
        status = LAPACK(ztgsen_work, 0, 1, 1, chosen, n, a, n, form->b->data, n, alpha, form->beta->data,
                        form->left->data, n, right, n, &count, estimates, estimates + 1, estimates + 2, work,
                        work_size, integer_work, 1);
    else if (form->a->kind == KIND_REAL)
        status = LAPACK(dtrsen_work, 'N', 'V', chosen, n, a, n, right, n, alpha, imaginary, &count, estimates,
                        estimates + 1, work, work_size, integer_work, 1);
    else
        status = LAPACK(ztrsen_work, 'N', 'V', chosen, n, a, n, right, n, alpha, &count, estimates,
                        estimates + 1, work, work_size);
    if (status != 0)
        call_fail(vm, call, "some eigenvalues are too close to be put in order.");
    return number_value(count);
}

static Value pencil_schur(Interpreter *vm, Call *call)
{
    Pencil pencil = argument_pencil(vm, call);
    Array *a = pencil.a, *b = pencil.b;
    if (call->count == 2 && call->wanted == 5)
        call_fail(vm, call, "5 results need a rule that chooses eigenvalues.");
    if (a->count == 0)
        return empty_results(vm, call);
    Form form = decompose(vm, a, b);
    Value count = call->count == 3 ? reorder(vm, call, &form) : UNDEFINED;
    Value values[] = {array_value(vm, a), array_value(vm, b), array_value(vm, form.left),
                      array_value(vm, form.right), count};
    if (call->count == 2 || call->wanted == 5)
        return give_results(call, values);
    if (call->wanted < 4)
        return give_results(call, values + 5 - call->wanted);
    return give_results(call, (const Value[]){values[0], values[1], values[3], count});
}

static Value schur(Interpreter *vm, Call *call)
{
    Value option = call->count > 1 ? call->arguments[1] : VOID;
    if (call->count == 3 || kind_is_numeric(kind_of(option)))
        return pencil_schur(vm, call);
    Array *matrix = argument_finite_square(vm, call, 0);
    bool names_kind = string_is(option, "r") || string_is(option, "real") || string_is(option, "comp") ||
                      string_is(option, "complex");
    bool is_ordered = call->count == 2 && !names_kind;
    if (call->wanted > (is_ordered ? 3 : 2))
        call_fail(vm, call, "too many results for one matrix.");
    if (matrix->count == 0) {
        Value empty = empty_results(vm, call);
        set_result(call, 1, is_ordered ? number_value(0) : empty);
        return empty;
    }
    if (names_kind && option.string->text[0] == 'c')
        matrix = working_copy(vm, matrix, KIND_COMPLEX);
    Form form = decompose(vm, matrix, NULL);
    Value count = is_ordered ? reorder(vm, call, &form) : UNDEFINED;
    Value basis = array_value(vm, form.right);
    if (is_ordered)
        return give_results(call, (const Value[]){basis, count, array_value(vm, matrix)});
    set_matrix_result(vm, call, 1, matrix);
    return call->wanted == 1 ? array_value(vm, matrix) : basis;
}

/* [U, T] = _schur_move(U, T, from, to) moves the diagonal block at row `from` of a Schur form to row `to`. */
static Value schur_move(Interpreter *vm, Call *call)
{
    Pencil pencil = argument_pencil(vm, call);
    Array *basis = pencil.a, *form = pencil.b;
    int n = form->rows;
    int from = argument_integer(vm, call, 2, 1, n);
    int to = argument_integer(vm, call, 3, 1, n);
    /* Blocks too close to be exchanged stay where they are, in a form that is still valid. */
    if (form->kind == KIND_REAL)
        LAPACK(dtrexc, 'V', n, form->data, n, basis->data, n, &from, &to);
    else
        LAPACK(ztrexc, 'V', n, form->data, n, basis->data, n, from, to);
    set_matrix_result(vm, call, 1, form);
    return array_value(vm, basis);
}

const Builtin schur_builtins[] = {
    BUILTIN(
        "schur", schur, 1, 3, 5,
        "[U, T] = schur(A)\n[U, T] = schur(A, \"complex\")\n[U, count, T] = schur(A, rule)\n"
        "[As, Es, Q, Z] = schur(A, E)\n[As, Es, Z, count] = schur(A, E, rule)\n"
        "[Z, count] = schur(A, E, rule)\n\n"
        "The Schur form A = U*T*U', or As = Q'*A*Z and Es = Q'*E*Z for a pencil. A rule puts `count`\n"
        "eigenvalues first: \"c\" those in the left half-plane, \"d\" those in the unit disc, or a function\n"
        "those for which it is true. For a pencil the function takes alpha and beta.\n"
        "Example:\n"
        "[U, count] = schur([1 2; 3 -4], \"c\")"),
    BUILTIN("_schur_move", schur_move, 4, 4, 2, NULL),
    {0},
};
