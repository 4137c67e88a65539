/* rand: the classic generator, with Scilab's sequence. */
#include "interp/builtins/statistics/generators.h"
#include "interp/vm/builtin.h"
#include "routines/random.h"

typedef struct {
    Random random;
    bool is_normal;
} Generator;

const StateKind rand_state_kind = {sizeof(Generator), NULL};

/* Any word that starts like "uniform", or like "normal" or "gaussian", names that law. */
static bool names_normal_law(Interpreter *vm, const Call *call, int position)
{
    char initial = argument_text(vm, call, position)[0];
    if (initial != 'u' && initial != 'n' && initial != 'g')
        argument_fail(vm, call, position, "\"uniform\" or \"normal\"");
    return initial != 'u';
}

static Value control_generator(Interpreter *vm, const Call *call, Generator *generator)
{
    char initial = argument_text(vm, call, 0)[0];
    if (call->count > (initial == 's' ? 2 : 1))
        argument_fail(vm, call, 0, "a size");
    if (initial == 'i')
        return string_value(vm, generator->is_normal ? "normal" : "uniform");
    if (initial == 's' && call->count == 1)
        return number_value(generator->random.seed);
    if (initial == 's')
        generator->random =
            (Random){.seed = (uint32_t)fmin(fmax(argument_number(vm, call, 1), 0), 0x1p31) & INT32_MAX};
    else
        generator->is_normal = names_normal_law(vm, call, 0);
    return UNDEFINED;
}

static Value random_matrix(Interpreter *vm, Call *call)
{
    Generator *generator = interpreter_state(vm, &rand_state_kind);
    Random *random = &generator->random;
    if (call->count == 0)
        return number_value(generator->is_normal ? random_normal(random) : random_uniform(&random->seed));
    if (call->arguments[0].type == TYPE_STRING)
        return control_generator(vm, call, generator);

    bool names_law = call->arguments[call->count - 1].type == TYPE_STRING;
    bool is_normal = names_law ? names_normal_law(vm, call, call->count - 1) : generator->is_normal;
    Shape shape = argument_shape(vm, call, 0, call->count - names_law);
    int parts = call->count - names_law == 1 && kind_of(call->arguments[0]) == KIND_COMPLEX ? 2 : 1;
    Array *draws = array_uninitialized(vm, parts == 2 ? KIND_COMPLEX : KIND_REAL, &shape);
    for (int part = 0; part < parts; part++) {
        for (size_t i = 0; i < (size_t)draws->count; i++)
            draws->reals[i * parts + part] =
                is_normal ? random_normal(random) : random_uniform(&random->seed);
    }
    return array_value(vm, draws);
}

const Builtin rand_builtins[] = {
    BUILTIN("rand", random_matrix, 0, MANY, 1,
            "y = rand()\n"
            "y = rand(rows, columns, ...)\n"
            "y = rand(x)\n"
            "y = rand(..., \"uniform\" or \"normal\")\n"
            "rand(\"uniform\" or \"normal\")\n"
            "law = rand(\"info\")\n"
            "rand(\"seed\", seed)\n"
            "seed = rand(\"seed\")\n\n"
            "Random numbers, uniform in [0, 1) or standard normal, of the sizes given or of the size of x.\n"
            "The sequence is Scilab's, and starts from seed 0. grand has better generators and more laws.\n"
            "Example:\n"
            "rand(\"seed\", 0);\n"
            "rand(2, 3)"),
    {0},
};
