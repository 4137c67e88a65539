/* Definite integrals: over an interval, along a path in the complex plane, and over an area. */
#include "interp/builtins/solvers/external.h"
#include "interp/builtins/solvers/quadrature.h"

#include <math.h>
#include <string.h>

static double external_at(double x, void *context)
{
    const External *external = context;
    if (external->routine)
        return ((double (*)(double *))external->routine)(&x);
    double y;
    external_fill(external, (const Value[]){number_value(x)}, 1, &y, 1);
    return y;
}

static Value integrate_function(Interpreter *vm, Call *call)
{
    double from = argument_number(vm, call, 0), to = argument_number(vm, call, 1);
    External *external = argument_external(vm, call, 2);
    external->drops_imaginary = true;
    Quadrature quadrature = quadrature_new(vm, call, 3, external_at, external);
    double integral =
        call->wanted > 2 ? attempt_integral(&quadrature, from, to) : integral_over(&quadrature, from, to);
    set_result(call, 1, number_value(quadrature.error));
    set_result(call, 2, number_value(quadrature.trouble));
    return number_value(integral);
}

static bool starts_with_word(const char *text, const char *word)
{
    size_t length = strlen(word);
    return strncmp(text, word, length) == 0 && (text[length] == ' ' || text[length] == '(');
}

/* The integrand may also be a choice, as in "if x == 0 then 1, else sin(x) / x, end". Its value is `ans`. */
static Value compile_integrand(Interpreter *vm, const Call *call)
{
    Text *body = text_new(vm);
    text_add_lines(body, argument_strings(vm, call, 0));
    const char *start = body->bytes + strspn(body->bytes, " \t");
    bool is_choice = starts_with_word(start, "if") || starts_with_word(start, "select");
    const char *source = text_formatted(vm, "function ans = integrand(%s)\nans = %s%sendfunction",
                                        argument_text(vm, call, 1), is_choice ? "[];\n" : "", start);
    return function_compile(vm, source, "the expression of integrate");
}

static Value integrate_expression(Interpreter *vm, Call *call)
{
    double from = argument_number(vm, call, 2);
    Array *integrals = array_copy(vm, argument_reals(vm, call, 3));
    External *external = external_of(vm, call, compile_integrand(vm, call));
    external->name = "the expression";
    Quadrature quadrature = quadrature_new(vm, call, 4, external_at, external);
    for (int i = 0; i < integrals->count; i++)
        integrals->reals[i] = integral_over(&quadrature, from, integrals->reals[i]);
    return array_value(vm, integrals);
}

/* A path in the complex plane: origin + span * t, or origin + span * exp(i t) for an arc. */
typedef struct {
    const External *external;
    Complex origin, span;
    bool is_arc;
    bool is_imaginary; /* the part being integrated */
} Path;

static double along_path(double t, void *context)
{
    const Path *path = context;
    Interpreter *vm = path->external->vm;
    Complex offset = path->span * (path->is_arc ? cexp(I * t) : t);
    Value result;
    external_call(path->external, (const Value[]){complex_value(vm, path->origin + offset)}, 1, &result, 1);
    const Array *value = as_array(vm, result);
    if (!value || !kind_is_numeric(value->kind) || value->count != 1)
        call_fail(vm, path->external->call, "%s must give one number, not %s.", path->external->name,
                  describe(vm, result));
    Complex term = array_complex(value, 0) * (path->is_arc ? I * offset : path->span);
    return path->is_imaginary ? cimag(term) : creal(term);
}

static Complex argument_complex(Interpreter *vm, const Call *call, int position)
{
    const Array *array = argument_floating(vm, call, position);
    if (array->count != 1)
        argument_fail(vm, call, position, "one number");
    return array_complex(array, 0);
}

/* The function is the argument at `position`, and the tolerances follow it. */
static Value integrate_path(Interpreter *vm, Call *call, int position, Path path, double from, double to)
{
    path.external = argument_external(vm, call, position);
    Quadrature quadrature = quadrature_new(vm, call, position + 1, along_path, &path);
    double real = integral_over(&quadrature, from, to), real_error = quadrature.error;
    path.is_imaginary = true;
    double imaginary = integral_over(&quadrature, from, to);
    set_result(call, 1, number_value(hypot(real_error, quadrature.error)));
    return complex_value(vm, CMPLX(real, imaginary));
}

static Value integrate_segment(Interpreter *vm, Call *call)
{
    Complex from = argument_complex(vm, call, 0), to = argument_complex(vm, call, 1);
    return integrate_path(vm, call, 2, (Path){.origin = from, .span = to - from}, 0, 1);
}

static Value integrate_arc(Interpreter *vm, Call *call)
{
    Path arc = {
        .origin = argument_complex(vm, call, 2), .span = argument_number(vm, call, 3), .is_arc = true};
    return integrate_path(vm, call, 4, arc, argument_number(vm, call, 0), argument_number(vm, call, 1));
}

/* The unit square (u, v), mapped to corner + u * first + v * second. For a triangle, v shrinks with u. */
typedef struct {
    const External *external;
    Quadrature inner;
    Complex corner, first, second;
    bool is_triangle;
    double u;
} Patch;

static double across_patch(double v, void *context)
{
    const Patch *patch = context;
    Complex point = patch->corner + patch->u * patch->first + v * patch->second;
    double x = creal(point), y = cimag(point), value;
    if (patch->external->routine)
        return ((double (*)(double *, double *))patch->external->routine)(&x, &y);
    external_fill(patch->external, (const Value[]){number_value(x), number_value(y)}, 2, &value, 1);
    return value;
}

static double along_patch(double u, void *context)
{
    Patch *patch = context;
    patch->u = u;
    return integral_over(&patch->inner, 0, patch->is_triangle ? 1 - u : 1);
}

static void read_patch(Interpreter *vm, const Call *call, Patch *patch, int index)
{
    if (!patch->is_triangle) {
        patch->corner = CMPLX(argument_number(vm, call, 0), argument_number(vm, call, 2));
        patch->first = argument_number(vm, call, 1) - creal(patch->corner);
        patch->second = CMPLX(0, argument_number(vm, call, 3) - cimag(patch->corner));
        return;
    }
    const Array *xs = argument_finite(vm, call, 0, false), *ys = argument_finite(vm, call, 1, false);
    if (xs->rows != 3 || !shape_equal(&xs->shape, &ys->shape))
        call_fail(vm, call, "X and Y must both have three rows, and a column for each triangle.");
    const double *x = xs->reals + 3 * index, *y = ys->reals + 3 * index;
    patch->corner = CMPLX(x[0], y[0]);
    patch->first = CMPLX(x[1], y[1]) - patch->corner;
    patch->second = CMPLX(x[2], y[2]) - patch->corner;
}

static Value integrate_area(Interpreter *vm, Call *call)
{
    Patch patch = {.is_triangle = call->count < 5};
    int position = patch.is_triangle ? 2 : 4;
    patch.external = argument_external(vm, call, position);
    Quadrature outer = quadrature_new(vm, call, call->count, along_patch, &patch);
    outer.relative =
        has_argument(call, position + 1) ? argument_finite(vm, call, position + 1, false)->reals[0] : 1e-10;
    outer.relative = fmax(outer.relative, 1e-12);
    patch.inner = quadrature_new(vm, call, call->count, across_patch, &patch);
    patch.inner.relative = outer.relative / 10;

    double total = 0, error = 0;
    int index = 0;
    do {
        read_patch(vm, call, &patch, index++);
        double area = cimag(conj(patch.first) * patch.second);
        if (!isfinite(area))
            call_fail(vm, call, "the region must be finite.");
        total += (patch.is_triangle ? fabs(area) : area) * integral_over(&outer, 0, 1);
        error += fabs(area) * outer.error;
    } while (patch.is_triangle && 3 * index < call->arguments[0].array->count);
    set_result(call, 1, number_value(error));
    return number_value(total);
}

const Builtin integral_builtins[] = {
    BUILTIN("intg", integrate_function, 3, 5, 3,
            "[y, error, code] = intg(a, b, f [, atol [, rtol]])\n\n"
            "The integral of f from a to b, which may be infinite. The tolerances are 1e-13 and 1e-8 by\n"
            "default. Missing them is an error, unless `code` is asked for: it is 0 on success.\n"
            "Example:\n"
            "intg(0, %pi, sin)"),
    BUILTIN("integrate", integrate_expression, 4, 6, 1,
            "y = integrate(expression, variable, a, b [, atol [, rtol]])\n\n"
            "The integral of an expression from a to each element of b. The expression may also be a\n"
            "choice, as in \"if x == 0 then 1, else sin(x) / x, end\".\n"
            "Example:\n"
            "integrate(\"x ^ 2\", \"x\", 0, [1 3])"),
    BUILTIN("intc", integrate_segment, 3, 5, 2,
            "[y, error] = intc(a, b, f [, atol [, rtol]])\n\n"
            "The integral of f(z) along the straight line from a to b in the complex plane.\n"
            "Example:\n"
            "intc(0, %i * %pi, exp)"),
    BUILTIN("intl", integrate_arc, 5, 7, 2,
            "[y, error] = intl(a, b, centre, radius, f [, atol [, rtol]])\n\n"
            "The integral of f(z) along an arc of a circle, from the angle a to the angle b.\n"
            "Example:\n"
            "intl(0, 2 * %pi, 0, 1, inv)"),
    BUILTIN("int2d", integrate_area, 3, 6, 2,
            "[y, error] = int2d(xmin, xmax, ymin, ymax, f [, parameters])\n"
            "[y, error] = int2d(X, Y, f [, parameters])\n\n"
            "The integral of f(x, y) over a rectangle, or over triangles whose corners are the columns of\n"
            "X and Y. parameters(1) is the relative tolerance, 1e-10 by default.\n"
            "Example:\n"
            "function z = saddle(x, y)\n    z = x * y;\nendfunction\nint2d(0, 1, 0, 2, saddle)"),
    {0},
};
