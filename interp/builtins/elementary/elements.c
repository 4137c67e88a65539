#include "interp/builtins/elementary/elements.h"

#include "interp/value/polynomial.h"

#include <math.h>

int64_t same_integer(int64_t bits, bool is_signed)
{
    (void)is_signed;
    return bits;
}

static Array *map_complexes(Interpreter *vm, const ElementRule *rule, const Array *x)
{
    Array *y = array_uninitialized(vm, rule->measure ? KIND_REAL : KIND_COMPLEX, &x->shape);
    for (int i = 0; i < x->count; i++) {
        if (rule->measure)
            y->reals[i] = rule->measure(x->complexes[i]);
        else
            y->complexes[i] = rule->of_complex(x->complexes[i]);
    }
    return y;
}

/* Some elements of `y` have no real value: gives all of them as complex numbers. */
static Array *extend_to_complexes(Interpreter *vm, const ElementRule *rule, const Array *x, const Array *y)
{
    Array *extended = array_uninitialized(vm, KIND_COMPLEX, &x->shape);
    for (int i = 0; i < x->count; i++) {
        bool is_outside = isnan(y->reals[i]) && !isnan(x->reals[i]);
        extended->complexes[i] = is_outside ? rule->of_complex(x->reals[i]) : y->reals[i];
    }
    return extended;
}

static Array *map_reals(Interpreter *vm, const ElementRule *rule, const Array *x)
{
    Array *y = array_uninitialized(vm, KIND_REAL, &x->shape);
    double (*function)(double) = rule->of_real;
    for (int i = 0; i < x->count; i++)
        y->reals[i] = function(x->reals[i]);
    for (int i = 0; rule->leaves_reals && i < x->count; i++) {
        if (isnan(y->reals[i]) && !isnan(x->reals[i]))
            return extend_to_complexes(vm, rule, x, y);
    }
    return y;
}

static Array *map_floating(Interpreter *vm, const ElementRule *rule, const Array *x)
{
    return x->kind == KIND_REAL ? map_reals(vm, rule, x) : map_complexes(vm, rule, x);
}

static Array *map_integers(Interpreter *vm, const ElementRule *rule, const Array *x)
{
    Array *y = array_uninitialized(vm, x->kind, &x->shape);
    for (int i = 0; i < x->count; i++)
        array_set_integer(y, i, rule->of_integer(array_integer(x, i), kind_is_signed(x->kind)));
    return y;
}

static Array *map_polynomials(Interpreter *vm, const ElementRule *rule, const Array *x)
{
    Array *y = array_like(vm, x, &x->shape);
    for (int i = 0; i < x->count; i++)
        polynomial_store(vm, y, i, map_floating(vm, rule, polynomial_row(vm, x, i)));
    return y;
}

static void report_poles(Interpreter *vm, const Call *call, const ElementRule *rule, const Array *x)
{
    for (int i = 0; i < x->count; i++) {
        if (!rule->is_pole(array_complex(x, i)))
            continue;
        if (vm->settings.ieee == 0)
            call_fail(vm, call, "argument 1 is at a singularity of the function.");
        warn(vm, "%s: argument 1 is at a singularity of the function.", call->builtin->name);
        return;
    }
}

Value map_elements(Interpreter *vm, Call *call)
{
    const ElementRule *rule = call->builtin->data;
    bool takes_complexes = rule->of_complex || rule->measure;
    const char *expected = takes_complexes ? "a real or complex matrix" : "a real matrix";
    Array *x = as_array(vm, call->arguments[0]);
    if (x && kind_is_integer(x->kind) && rule->of_integer)
        return array_value(vm, map_integers(vm, rule, x));
    if (x && x->kind == KIND_POLYNOMIAL && rule->maps_coefficients)
        return array_value(vm, map_polynomials(vm, rule, x));
    if (!x || !kind_is_floating(x->kind))
        return call_overload(vm, call, 0, expected);
    if (x->kind == KIND_COMPLEX && !takes_complexes) {
        if (array_has_imaginary(x))
            return call_overload(vm, call, 0, expected);
        x = array_convert(vm, x, KIND_REAL);
    }
    if (rule->is_pole && vm->settings.ieee < 2)
        report_poles(vm, call, rule, x);
    return array_value(vm, map_floating(vm, rule, x));
}

Array *argument_whole(Interpreter *vm, const Call *call, int position)
{
    Array *x = argument_numeric(vm, call, position);
    bool is_whole = x->kind == KIND_REAL || kind_is_integer(x->kind);
    for (int i = 0; is_whole && x->kind == KIND_REAL && i < x->count; i++)
        is_whole = x->reals[i] >= 0 && isfinite(x->reals[i]) && x->reals[i] == floor(x->reals[i]);
    if (!is_whole)
        argument_fail(vm, call, position, "whole numbers that are not negative");
    return x;
}

const Shape *common_shape(Interpreter *vm, const Call *call, int first, Array *const *arrays, int count)
{
    int model = 0;
    for (int i = 1; i < count; i++) {
        if (arrays[model]->count == 1)
            model = i;
        if (arrays[i]->count != 1 && !shape_equal(&arrays[model]->shape, &arrays[i]->shape))
            call_fail(vm, call, "arguments %d and %d must have the same size, not %s and %s.",
                      first + model + 1, first + i + 1, shape_text(vm, &arrays[model]->shape),
                      shape_text(vm, &arrays[i]->shape));
    }
    return &arrays[model]->shape;
}

Value map_real_pairs(Interpreter *vm, const Call *call, double (*function)(double, double))
{
    const Value *arguments = call->arguments;
    if (arguments[0].type == TYPE_NUMBER && arguments[1].type == TYPE_NUMBER)
        return number_value(function(arguments[0].number, arguments[1].number));
    Array *pair[] = {argument_reals(vm, call, 0), argument_reals(vm, call, 1)};
    Array *y = array_uninitialized(vm, KIND_REAL, common_shape(vm, call, 0, pair, 2));
    for (int i = 0; i < y->count; i++)
        y->reals[i] =
            function(pair[0]->reals[spread_index(pair[0], i)], pair[1]->reals[spread_index(pair[1], i)]);
    return array_value(vm, y);
}
