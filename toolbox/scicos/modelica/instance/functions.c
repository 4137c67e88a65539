/* The built-in functions of Modelica. */
#include "routines/prefix.h"
#include "toolbox/scicos/modelica/instance/instance.h"

#include <string.h>

/* One call of a function that works element by element. */
typedef struct {
    Flattener *flattener;
    Formulas *formulas;
    Scope scope;
    int x, y;
} Application;

static int same(const Application *call)
{
    return call->x;
}

static int derivative(const Application *call)
{
    return system_derive(call->flattener->system, call->x);
}

static int negative(const Application *call, int formula)
{
    return formula_scale(call->formulas, -1, formula);
}

static int absolute(const Application *call)
{
    int is_negative = formula_binary(call->formulas, DO_LESS, call->x, ZERO);
    return formula_select(call->formulas, is_negative, negative(call, call->x), call->x);
}

static int signum(const Application *call)
{
    int is_positive = event_relation(call->flattener, call->scope, DO_LESS, ZERO, call->x);
    int is_negative = event_relation(call->flattener, call->scope, DO_LESS, call->x, ZERO);
    return formula_binary(call->formulas, DO_SUBTRACT, is_positive, is_negative);
}

static int decimal_logarithm(const Application *call)
{
    return formula_scale(call->formulas, M_LOG10E, formula_unary(call->formulas, DO_LOG, call->x));
}

static int least(const Application *call)
{
    return formula_select(call->formulas, formula_binary(call->formulas, DO_LESS, call->x, call->y), call->x,
                          call->y);
}

static int greatest(const Application *call)
{
    return formula_select(call->formulas, formula_binary(call->formulas, DO_LESS, call->x, call->y), call->y,
                          call->x);
}

static int round_down(const Application *call)
{
    return event_floor(call->flattener, call->scope, call->x);
}

static int round_up(const Application *call)
{
    return negative(call, event_floor(call->flattener, call->scope, negative(call, call->x)));
}

static int quotient(const Application *call)
{
    Application ratio = *call;
    ratio.x = formula_binary(call->formulas, DO_DIVIDE, call->x, call->y);
    int below = round_down(&ratio);
    return formula_select(call->formulas, formula_binary(call->formulas, DO_LESS, below, ZERO),
                          round_up(&ratio), below);
}

static int left_over(const Application *call, int times)
{
    return formula_binary(call->formulas, DO_SUBTRACT, call->x,
                          formula_binary(call->formulas, DO_MULTIPLY, times, call->y));
}

static int modulus(const Application *call)
{
    int ratio = formula_binary(call->formulas, DO_DIVIDE, call->x, call->y);
    return left_over(call, event_floor(call->flattener, call->scope, ratio));
}

static int remainder_of(const Application *call)
{
    return left_over(call, quotient(call));
}

/* Within a when-clause, a variable's own formula still has the value from before the event. */
static int previous(const Application *call)
{
    return call->scope.is_in_when ? call->x : event_previous(call->flattener, call->x);
}

static int edge(const Application *call)
{
    return formula_select(call->formulas, event_previous(call->flattener, call->x), ZERO, call->x);
}

static int change(const Application *call)
{
    int before = event_previous(call->flattener, call->x);
    return formula_not(call->formulas, formula_binary(call->formulas, DO_EQUAL, call->x, before));
}

static int sample(const Application *call)
{
    return event_sample(call->flattener, known_number(call->flattener, call->x),
                        known_number(call->flattener, call->y));
}

static int second(const Application *call)
{
    return call->y;
}

typedef struct {
    const char *name;
    int arity;
    Opcode opcode; /* unless it has `apply` */
    int (*apply)(const Application *call);
    bool is_quiet;       /* the relations in its arguments make no events */
    bool takes_variable; /* and not what an event or an algorithm has just made of it */
} Elementwise;

static const Elementwise elementwise_functions[] = {
    {"der", 1, .apply = derivative, .takes_variable = true},
    {"pre", 1, .apply = previous, .takes_variable = true},
    {"edge", 1, .apply = edge, .takes_variable = true},
    {"change", 1, .apply = change, .takes_variable = true},
    {"noEvent", 1, .apply = same, .is_quiet = true},
    {"smooth", 2, .apply = second},
    {"sample", 2, .apply = sample},
    {"abs", 1, .apply = absolute},
    {"sign", 1, .apply = signum},
    {"min", 2, .apply = least},
    {"max", 2, .apply = greatest},
    {"floor", 1, .apply = round_down},
    {"integer", 1, .apply = round_down},
    {"ceil", 1, .apply = round_up},
    {"div", 2, .apply = quotient},
    {"mod", 2, .apply = modulus},
    {"rem", 2, .apply = remainder_of},
    {"log10", 1, .apply = decimal_logarithm},
    {"sqrt", 1, .opcode = DO_SQRT},
    {"exp", 1, .opcode = DO_EXP},
    {"log", 1, .opcode = DO_LOG},
    {"sin", 1, .opcode = DO_SIN},
    {"cos", 1, .opcode = DO_COS},
    {"tan", 1, .opcode = DO_TAN},
    {"asin", 1, .opcode = DO_ASIN},
    {"acos", 1, .opcode = DO_ACOS},
    {"atan", 1, .opcode = DO_ATAN},
    {"atan2", 2, .opcode = DO_ATAN2},
    {"sinh", 1, .opcode = DO_SINH},
    {"cosh", 1, .opcode = DO_COSH},
    {"tanh", 1, .opcode = DO_TANH},
    {0},
};

static Tensor map_function(Flattener *flattener, Scope scope, const Elementwise *function, Phrases arguments)
{
    Scope inner = scope;
    inner.is_quiet |= function->is_quiet;
    inner.ignores_assignments |= function->takes_variable;
    Tensor x = phrase_value(flattener, inner, arguments.items[0]);
    Tensor y = arguments.count == 2 ? phrase_value(flattener, inner, arguments.items[1])
                                    : tensor_scalar(flattener, ZERO);
    tensor_pair(flattener, &x, &y);
    Tensor result = tensor_new(flattener, x.rank, x.sizes);
    for (int i = 0; i < result.count; i++) {
        Application call = {flattener, flattener->formulas, scope, x.items[i], y.items[i]};
        result.items[i] = function->apply ? function->apply(&call)
                                          : formula_binary(call.formulas, function->opcode, call.x, call.y);
    }
    return result;
}

/* Functions of whole arrays. */

typedef struct {
    Flattener *flattener;
    const char *name;
    const Tensor *arguments;
    int count;
} ArrayCall;

static Tensor filled(Flattener *flattener, Tensor value, const Tensor *dimensions, int count)
{
    int sizes[MOST_DIMENSIONS] = {0};
    for (int i = 0; i < count && i < MOST_DIMENSIONS; i++)
        sizes[i] = known_size(flattener, tensor_single(flattener, dimensions[i]));
    Tensor shape = tensor_new(flattener, count, sizes);
    Tensor *copies = ALLOCATE(flattener->arena, Tensor, shape.count);
    for (int i = 0; i < shape.count; i++)
        copies[i] = value;
    return tensor_stack(flattener, shape, copies);
}

static Tensor fill(const ArrayCall *call)
{
    return filled(call->flattener, call->arguments[0], call->arguments + 1, call->count - 1);
}

static Tensor zeros_or_ones(const ArrayCall *call)
{
    Tensor value = tensor_scalar(call->flattener, strcmp(call->name, "ones") == 0 ? ONE : ZERO);
    return filled(call->flattener, value, call->arguments, call->count);
}

static Tensor identity(const ArrayCall *call)
{
    Tensor sizes[] = {call->arguments[0], call->arguments[0]};
    Tensor matrix = filled(call->flattener, tensor_scalar(call->flattener, ZERO), sizes, 2);
    for (int i = 0; i < matrix.count; i += matrix.sizes[0] + 1)
        matrix.items[i] = ONE;
    return matrix;
}

static Tensor size(const ArrayCall *call)
{
    Tensor array = call->arguments[0];
    Tensor sizes = tensor_new(call->flattener, 1, &array.rank);
    for (int i = 0; i < array.rank; i++)
        sizes.items[i] = formula_number(call->flattener->formulas, array.sizes[i]);
    return tensor_select(call->flattener, sizes, call->arguments + 1, call->count - 1);
}

static Tensor sum_or_product(const ArrayCall *call)
{
    Tensor array = call->arguments[0];
    bool is_sum = strcmp(call->name, "sum") == 0;
    if (array.count == 0)
        return tensor_scalar(call->flattener, is_sum ? ZERO : ONE);
    Opcode opcode = is_sum ? DO_ADD : DO_MULTIPLY;
    return tensor_scalar(call->flattener,
                         formula_fold(call->flattener->formulas, opcode, array.items, array.count));
}

static int extreme_of(const ArrayCall *call, const int *items, int count)
{
    if (count == 1)
        return items[0];
    Application pair = {.formulas = call->flattener->formulas};
    pair.x = extreme_of(call, items, count / 2);
    pair.y = extreme_of(call, items + count / 2, count - count / 2);
    return strcmp(call->name, "min") == 0 ? least(&pair) : greatest(&pair);
}

static Tensor extreme(const ArrayCall *call)
{
    Tensor array = call->arguments[0];
    if (array.count == 0)
        translation_fail(call->flattener->translation, "%s() has an empty array.", call->name);
    return tensor_scalar(call->flattener, extreme_of(call, array.items, array.count));
}

static Tensor transposed(const ArrayCall *call)
{
    Tensor matrix = call->arguments[0];
    if (matrix.rank != 2)
        translation_fail(call->flattener->translation, "transpose() takes a matrix.");
    int rows = matrix.sizes[0], columns = matrix.sizes[1];
    Tensor result = tensor_new(call->flattener, 2, (int[]){columns, rows});
    for (int i = 0; i < result.count; i++)
        result.items[i] = matrix.items[i % rows * columns + i / rows];
    return result;
}

static Tensor initial(const ArrayCall *call)
{
    return tensor_scalar(call->flattener, event_initial(call->flattener));
}

typedef struct {
    const char *name;
    int fewest, most;
    Tensor (*apply)(const ArrayCall *call);
} ArrayFunction;

static const ArrayFunction array_functions[] = {
    {"fill", 2, 5, fill},          {"zeros", 1, 4, zeros_or_ones},
    {"ones", 1, 4, zeros_or_ones}, {"identity", 1, 1, identity},
    {"size", 1, 2, size},          {"transpose", 1, 1, transposed},
    {"sum", 1, 1, sum_or_product}, {"product", 1, 1, sum_or_product},
    {"min", 1, 1, extreme},        {"max", 1, 1, extreme},
    {"initial", 0, 0, initial},    {0},
};

/* size() also measures arrays of objects, and arrays that have no values yet. */
static Tensor argument_value(Flattener *flattener, Scope scope, const ArrayFunction *function,
                             Phrases phrases, int index)
{
    const Phrase *phrase = phrases.items[index];
    if (function->apply == size && index == 0 &&
        (phrase->kind == PHRASE_NAME || phrase->kind == PHRASE_MEMBER))
        return phrase_instances(flattener, scope, phrase);
    return phrase_value(flattener, scope, phrase);
}

static Tensor call_on_arrays(Flattener *flattener, Scope scope, const ArrayFunction *function,
                             Phrases phrases)
{
    Tensor *arguments = ALLOCATE(flattener->arena, Tensor, phrases.count);
    for (int i = 0; i < phrases.count; i++)
        arguments[i] = argument_value(flattener, scope, function, phrases, i);
    return function->apply(&(ArrayCall){flattener, function->name, arguments, phrases.count});
}

/* No items when there is none of that name for so many arguments. */
static Tensor call_built_in(Flattener *flattener, Scope scope, const char *name, Phrases arguments)
{
    int count = arguments.count;
    for (const Elementwise *function = elementwise_functions; function->name; function++)
        if (count == function->arity && strcmp(function->name, name) == 0)
            return map_function(flattener, scope, function, arguments);
    for (const ArrayFunction *function = array_functions; function->name; function++)
        if (count >= function->fewest && count <= function->most && strcmp(function->name, name) == 0)
            return call_on_arrays(flattener, scope, function, arguments);
    return (Tensor){0};
}

/* A function in the same text hides a built-in one. Modelica.Math.sin is sin. */
Tensor phrase_call(Flattener *flattener, Scope scope, const Phrase *call)
{
    static const char standard[] = "Modelica.";
    const char *name = call->text;
    if (starts_with(name, standard))
        name = strrchr(name, '.') + 1;
    const Class *own = class_around(flattener, scope.class, call->text);
    Tensor value = own && own->is_function ? (Tensor){0} : call_built_in(flattener, scope, name, call->parts);
    return value.items ? value : call_outputs(flattener, scope, call, 1).items[0];
}
