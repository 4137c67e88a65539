#include "interp/builtins/solvers/minimize.h"

#include "interp/builtins/elementary/elements.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <string.h>

enum { USUAL_LIMIT = 10000, LARGEST_PROBLEM = 10000000 };

typedef void (*CostRoutine)(int *flag, int *size, double *point, double *cost, double *gradient,
                            int *integers, float *floats, double *doubles);

enum { WANTS_BOTH = 4 };

/* Gives the external's flag: negative where the cost is undefined, 0 to stop. */
static int call_cost(const Search *search, double *point, double *cost, double *gradient)
{
    Interpreter *vm = search->vm;
    const External *external = search->external;
    if (external->routine) {
        int flag = WANTS_BOTH;
        ((CostRoutine)external->routine)(&flag, &(int){search->size}, point, cost, gradient, &(int){0},
                                         &(float){0}, &(double){0});
        return flag;
    }
    size_t mark = temporaries_mark(vm);
    Value results[3], leading[] = {shaped_value(vm, &search->point->shape, point), number_value(WANTS_BOTH)};
    double flag;
    external_call(external, leading, 2, results, 3);
    external_read(external, results[2], &flag, 1);
    if (flag >= 0) {
        external_read(external, results[0], cost, 1);
        external_read(external, results[1], gradient, search->size);
    }
    temporaries_drop(vm, mark);
    return flag < 0 ? -1 : flag != 0;
}

Ending search_evaluate(Search *search, double *point, double *cost, double *gradient)
{
    check_interrupt(search->vm);
    if (search->calls == search->most_calls)
        return OUT_OF_CALLS;
    search->calls++;
    int flag = call_cost(search, point, cost, gradient);
    size_t bytes = search->size * sizeof *point;
    if (flag < 0 || !isfinite(*cost) || !all_finite(gradient, search->size)) {
        if (search->calls == 1)
            call_fail(search->vm, search->external->call,
                      "the cost or its gradient is undefined at the start.");
        /* A worse cost makes the line search step back. */
        *cost = search->cost + fabs(search->cost) + 1;
        memset(gradient, 0, bytes);
    } else if (*cost <= search->cost) {
        search->cost = *cost;
        memcpy(search->point->reals, point, bytes);
        memcpy(search->gradient->reals, gradient, bytes);
    }
    return flag == 0 ? COMPLETE : SEARCHING;
}

Ending search_end_iteration(Search *search, double decrease)
{
    search->iterations++;
    if (search->is_verbose)
        console_printf(search->vm, "iteration %d, %d calls, cost %.10g\n", search->iterations, search->calls,
                       search->cost);
    if (decrease < search->decrease_tolerance)
        return SMALL_DECREASE;
    return search->iterations == search->most_iterations ? OUT_OF_ITERATIONS : SEARCHING;
}

static bool is_keyword(const Call *call, int position, const char *keyword)
{
    return position < call->count && string_is(call->arguments[position], keyword);
}

static bool is_numeric(const Call *call, int position)
{
    return position < call->count && kind_is_numeric(kind_of(call->arguments[position]));
}

static double *read_bounds(const Search *search, const Call *call, int position, double usual)
{
    const Array *given = position > 0 ? argument_reals(search->vm, call, position) : NULL;
    if (given && given->count != 1 && given->count != search->size)
        argument_fail(search->vm, call, position, "a bound for each variable");
    double *bounds = scratch(search->vm, search->size, sizeof *bounds);
    for (int i = 0; i < search->size; i++)
        bounds[i] = given ? given->reals[spread_index(given, i)] : usual;
    return bounds;
}

/* Gives the position after x0. */
static int read_start(Search *search, const Call *call)
{
    Interpreter *vm = search->vm;
    bool is_bounded = is_keyword(call, 1, "b");
    int position = is_bounded ? 4 : 1;
    search->point = array_copy(vm, argument_finite(vm, call, position, false));
    search->gradient = array_copy(vm, search->point);
    search->size = search->point->count;
    if (search->size > LARGEST_PROBLEM)
        call_fail(vm, call, "%d variables are too many.", search->size);
    search->lower = read_bounds(search, call, is_bounded ? 2 : 0, -INFINITY);
    search->upper = read_bounds(search, call, is_bounded ? 3 : 0, INFINITY);
    for (int i = 0; i < search->size; i++) {
        double *x = &search->point->reals[i];
        *x = fmin(fmax(*x, search->lower[i]), search->upper[i]);
        if (!(search->lower[i] <= search->upper[i]) || isinf(*x))
            call_fail(vm, call, "the bounds leave no room for variable %d.", i + 1);
    }
    return position + 1;
}

static void read_settings(Search *search, const Call *call, int position)
{
    Interpreter *vm = search->vm;
    search->has_kinks = is_keyword(call, position, "nd");
    if (search->has_kinks && is_keyword(call, 1, "b"))
        call_fail(vm, call, "the algorithm \"nd\" takes no bounds.");
    if (search->has_kinks || is_keyword(call, position, "qn") || is_keyword(call, position, "gc"))
        position++;
    /* df0, mem and work only tune Scilab's own algorithms. */
    while (is_numeric(call, position))
        position++;
    if (is_keyword(call, position, "ar")) {
        search->most_calls = argument_integer(vm, call, ++position, 1, INT_MAX - 1);
        if (is_numeric(call, ++position))
            search->most_iterations = argument_integer(vm, call, position++, 1, INT_MAX);
        if (is_numeric(call, position))
            search->gradient_tolerance = argument_tolerance(vm, call, position++, DBL_EPSILON);
        if (is_numeric(call, position))
            search->decrease_tolerance = argument_tolerance(vm, call, position++, 0);
        position += is_numeric(call, position);
    }
    if (position < call->count)
        argument_fail(vm, call, position,
                      "\"qn\", \"gc\", \"nd\" or \"ar\" (\"in\", \"ti\" and \"td\" are not built)");
    Value verbosity = named_argument(call, "iprint");
    if (!is_defined(verbosity))
        verbosity = named_argument(call, "imp");
    search->is_verbose = verbosity.type == TYPE_NUMBER && verbosity.number > 0;
}

static Value minimize(Interpreter *vm, Call *call)
{
    Search search = {
        .vm = vm,
        .external = argument_external(vm, call, 0),
        .most_calls = USUAL_LIMIT,
        .most_iterations = USUAL_LIMIT,
        .gradient_tolerance = DBL_EPSILON,
        .cost = INFINITY,
    };
    read_settings(&search, call, read_start(&search, call));
    Ending ending = search.has_kinks ? search_across_kinks(&search) : search_smoothly(&search);
    if (call->wanted < 7 && search.calls == USUAL_LIMIT)
        warn(vm, "optim: no minimum was reached in %d calls.", USUAL_LIMIT);
    const Value results[] = {
        number_value(search.cost), array_value(vm, search.point),   array_value(vm, search.gradient),
        empty_matrix(vm),          number_value(search.iterations), number_value(search.calls),
        number_value(ending)};
    return give_results(call, results);
}

const Builtin minimize_builtins[] = {
    BUILTIN(
        "optim", minimize, 2, MANY, 7,
        "[fopt, xopt, gopt] = optim(cost [, \"b\", lower, upper], x0)\n"
        "... = optim(cost, x0, \"nd\")\n"
        "... = optim(..., \"ar\", calls, iterations, epsg, epsf)\n"
        "[fopt, xopt, gopt, work, iterations, calls, ending] = optim(...)\n\n"
        "A local minimum of a smooth function, within bounds if \"b\" gives them. With \"nd\" the\n"
        "function may have kinks, as abs and max make.\n"
        "[f, g, ind] = cost(x, ind) gives the value and the gradient; list(NDcost, f) makes that from a\n"
        "plain f(x). ending is 1, 2 or 9 on success, 4 or 5 at a limit, and 10 when a line search fails.\n"
        "iprint = 1 prints each iteration.\n"
        "Example:\n"
        "function [f, g, ind] = bowl(x, ind)\n    f = sum((x - [1; 2]) .^ 2);\n    g = 2 * (x - [1; 2]);\n"
        "endfunction\n[lowest, place] = optim(bowl, [0; 0])",
        .takes_named = true),
    {0},
};
