/* grand: random numbers of many laws, from GSL's Mersenne Twister.
 *
 * The uniform laws, "geom" and "prm" use the generator's words as Scilab does, and so give its sequences. The
 * other laws use GSL's methods. Those that give a vector for each draw are the macro _grand_vectors. */
#include "interp/builtins/statistics/generators.h"
#include "interp/vm/builtin.h"
#include "routines/gsl.h"

#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

enum { DEFAULT_SEED = 5489, STATE_WORDS = 624, MOST_PARAMETERS = 3 };

/* The state of gsl_rng_mt19937. GSL publishes only its size, which twister_of checks. */
typedef struct {
    unsigned long words[STATE_WORDS];
    int position;
} TwisterState;

typedef struct {
    TwisterState state;
    gsl_rng generator;
} Twister;

const StateKind grand_state_kind = {sizeof(Twister), NULL};

static Twister *twister_of(Interpreter *vm)
{
    Twister *twister = interpreter_state(vm, &grand_state_kind);
    if (twister->generator.type)
        return twister;
    const gsl_rng_type *type = *LAZY(LIBRARY_GSL, gsl_rng_mt19937);
    if (type->size != sizeof(TwisterState))
        fail(vm, "grand: this version of GSL has a Mersenne Twister of another layout.");
    twister->generator = (gsl_rng){type, &twister->state};
    type->set(&twister->state, DEFAULT_SEED);
    return twister;
}

/* Laws. Each takes its parameters in the order of the call. */

static double draw_word(const gsl_rng *generator, const double *parameters)
{
    (void)parameters;
    return (double)generator->type->get(generator->state);
}

static double draw_unit(const gsl_rng *generator, const double *parameters)
{
    return draw_word(generator, parameters) / 0x1p32;
}

static double draw_uniform(const gsl_rng *generator, const double *bounds)
{
    return bounds[0] + (bounds[1] - bounds[0]) * draw_unit(generator, NULL);
}

static double draw_whole(const gsl_rng *generator, const double *bounds)
{
    double count = bounds[1] - bounds[0] + 1, limit = floor(0x1p32 / count) * count, word = 0;
    while (count > 1 && (word = draw_word(generator, NULL)) >= limit)
        continue;
    return bounds[0] + fmod(word, count);
}

static double draw_geometric(const gsl_rng *generator, const double *success)
{
    return floor(1 + log1p(-draw_unit(generator, NULL)) / log1p(-*success));
}

static double draw_normal(const gsl_rng *generator, const double *parameters)
{
    double mean = parameters[0], deviation = parameters[1];
    return mean + GSL(gsl_ran_gaussian_ziggurat)(generator, deviation);
}

static double draw_exponential(const gsl_rng *generator, const double *mean)
{
    return GSL(gsl_ran_exponential)(generator, *mean);
}

static double draw_gamma(const gsl_rng *generator, const double *parameters)
{
    double shape = parameters[0], rate = parameters[1];
    return GSL(gsl_ran_gamma)(generator, shape, 1 / rate);
}

static double draw_beta(const gsl_rng *generator, const double *shapes)
{
    return GSL(gsl_ran_beta)(generator, shapes[0], shapes[1]);
}

/* GSL counts in 32 bits. Beyond that, the normal approximation is closer than a sample could show. */
static double draw_poisson(const gsl_rng *generator, const double *mean)
{
    if (*mean < 0x1p31)
        return GSL(gsl_ran_poisson)(generator, *mean);
    return round(draw_normal(generator, (const double[]){*mean, sqrt(*mean)}));
}

static double draw_binomial(const gsl_rng *generator, const double *parameters)
{
    double trials = parameters[0], success = parameters[1];
    return GSL(gsl_ran_binomial)(generator, success, (unsigned)trials);
}

static double draw_negative_binomial(const gsl_rng *generator, const double *parameters)
{
    double count = parameters[0], success = parameters[1];
    double mean = draw_gamma(generator, (const double[]){count, success / (1 - success)});
    return draw_poisson(generator, &mean);
}

/* The central laws are these with a noncentrality of 0. */
static double draw_chi_square(const gsl_rng *generator, const double *parameters)
{
    double freedom = parameters[0], noncentrality = parameters[1];
    if (noncentrality > 0)
        freedom += 2 * draw_poisson(generator, (const double[]){noncentrality / 2});
    return GSL(gsl_ran_chisq)(generator, freedom);
}

static double draw_fisher(const gsl_rng *generator, const double *parameters)
{
    double upper_freedom = parameters[0], lower_freedom = parameters[1], noncentrality = parameters[2];
    double upper = draw_chi_square(generator, (const double[]){upper_freedom, noncentrality}) / upper_freedom;
    return upper / (GSL(gsl_ran_chisq)(generator, lower_freedom) / lower_freedom);
}

/* A letter for each parameter: (r)eal, (p)ositive, (z)ero or more, (c)ount, (w)hole, (u)nit interval,
 * (s)uccess: a probability above 0. A capital is at least the parameter before it. */
typedef struct {
    const char *name;
    const char *parameters;
    double (*draw)(const gsl_rng *generator, const double *parameters);
} RandomLaw;

static const RandomLaw laws[] = {
    {"def", "", draw_unit},         {"lgi", "", draw_word},       {"unf", "rR", draw_uniform},
    {"uin", "wW", draw_whole},      {"nor", "rz", draw_normal},   {"exp", "p", draw_exponential},
    {"gam", "pp", draw_gamma},      {"bet", "pp", draw_beta},     {"chi", "p", draw_chi_square},
    {"nch", "pz", draw_chi_square}, {"f", "pp", draw_fisher},     {"nf", "ppz", draw_fisher},
    {"poi", "z", draw_poisson},     {"bin", "cu", draw_binomial}, {"nbn", "ps", draw_negative_binomial},
    {"geom", "s", draw_geometric},
};

/* What a parameter should be, or NULL when it is so. */
static const char *parameter_fault(char letter, double value, double previous)
{
    bool is_whole = value == floor(value) && fabs(value) < 0x1p53;
    if (!isfinite(value))
        return "finite";
    switch (letter) {
    case 'p':
        return value > 0 ? NULL : "positive";
    case 'z':
        return value >= 0 ? NULL : "zero or positive";
    case 'c':
        return is_whole && value >= 0 && value < 0x1p31 ? NULL : "a count";
    case 'w':
        return is_whole ? NULL : "a whole number";
    case 'u':
        return value >= 0 && value <= 1 ? NULL : "a probability";
    case 's':
        return value > 0 && value <= 1 ? NULL : "a probability above 0";
    case 'R':
        return value >= previous ? NULL : "at least the lower bound";
    case 'W':
        return is_whole && value >= previous && value - previous < 0x1p32
                   ? NULL
                   : "a whole number, less than 2^32 above the lower bound";
    default:
        return NULL;
    }
}

static Value draw_matrix(Interpreter *vm, const Call *call, int name_position, const RandomLaw *law)
{
    int count = (int)strlen(law->parameters);
    if (call->count != name_position + 1 + count)
        call_fail(vm, call, "the law \"%s\" takes %d parameter(s).", law->name, count);
    double parameters[MOST_PARAMETERS] = {0};
    for (int i = 0; i < count; i++) {
        parameters[i] = argument_number(vm, call, name_position + 1 + i);
        const char *fault = parameter_fault(law->parameters[i], parameters[i], parameters[0]);
        if (fault)
            argument_fail(vm, call, name_position + 1 + i, fault);
    }
    Shape shape = argument_shape(vm, call, 0, name_position);
    Array *draws = array_uninitialized(vm, KIND_REAL, &shape);
    const gsl_rng *generator = &twister_of(vm)->generator;
    for (int i = 0; i < draws->count; i++)
        draws->reals[i] = law->draw(generator, parameters);
    return array_value(vm, draws);
}

/* _random_permutations(count, times): each column is a permutation of 1:count. */
static Value random_permutations(Interpreter *vm, Call *call)
{
    Array *orders = array_new(vm, KIND_REAL, argument_integer(vm, call, 0, 0, MANY),
                              argument_integer(vm, call, 1, 0, MANY));
    const gsl_rng *generator = &twister_of(vm)->generator;
    for (int start = 0; start < orders->count; start += orders->rows) {
        double *order = orders->reals + start;
        for (int i = 0; i < orders->rows; i++)
            order[i] = i + 1;
        for (int i = 0; i < orders->rows; i++) {
            int other = (int)draw_whole(generator, (const double[]){i, orders->rows - 1});
            double chosen = order[other];
            order[other] = order[i];
            order[i] = chosen;
        }
    }
    return array_value(vm, orders);
}

static void set_state(Interpreter *vm, const Call *call, TwisterState *state)
{
    const Array *given = argument_reals(vm, call, 1);
    bool is_valid = given->count == 1 || (given->count == STATE_WORDS + 1 && given->reals[0] <= STATE_WORDS);
    int odd_words = 0;
    for (int i = 0; is_valid && i < given->count; i++) {
        is_valid = given->reals[i] >= 0 && given->reals[i] < 0x1p32;
        odd_words += is_valid && i > 1 && (uint32_t)given->reals[i] % 2;
    }
    if (!is_valid || (given->count > 1 && odd_words == 0))
        argument_fail(vm, call, 1, "a seed from 0 to 2^32 - 1, or a state from grand(\"getsd\")");
    if (given->count > 1) {
        state->position = (int)given->reals[0];
        for (int i = 0; i < STATE_WORDS; i++)
            state->words[i] = (uint32_t)given->reals[i + 1];
        return;
    }
    /* The Twister's own seeding rule: GSL's would replace the seed 0 by another. */
    state->position = STATE_WORDS;
    state->words[0] = (uint32_t)given->reals[0];
    for (int i = 1; i < STATE_WORDS; i++)
        state->words[i] = (uint32_t)(1812433253 * (state->words[i - 1] ^ state->words[i - 1] >> 30) + i);
}

static Value control_generator(Interpreter *vm, const Call *call)
{
    enum { GET_GENERATOR, SET_GENERATOR, GET_STATE, SET_STATE };
    static const char *const actions[] = {"getgen", "setgen", "getsd", "setsd", NULL};
    TwisterState *state = &twister_of(vm)->state;
    int action = argument_choice(vm, call, 0, actions);
    if (action == SET_GENERATOR && !string_is(argument(vm, call, 1), "mt"))
        argument_fail(vm, call, 1, "\"mt\", the one generator that is built");
    if (action == SET_STATE) {
        set_state(vm, call, state);
        return UNDEFINED;
    }
    if (action != GET_STATE)
        return string_value(vm, "mt");
    Array *words = array_new(vm, KIND_REAL, STATE_WORDS + 1, 1);
    words->reals[0] = state->position;
    for (int i = 0; i < STATE_WORDS; i++)
        words->reals[i + 1] = (double)state->words[i];
    return array_value(vm, words);
}

static Value general_random(Interpreter *vm, Call *call)
{
    int position = 0;
    while (position < call->count && call->arguments[position].type != TYPE_STRING)
        position++;
    if (position == call->count)
        call_fail(vm, call, "the name of a law, such as \"nor\", must follow the sizes.");
    if (position == 0)
        return control_generator(vm, call);
    for (size_t i = 0; i < sizeof laws / sizeof *laws; i++) {
        if (string_is(call->arguments[position], laws[i].name))
            return draw_matrix(vm, call, position, &laws[i]);
    }
    if (position > 1 || call->count < 3 || call->count > 4)
        argument_fail(vm, call, position, "a law that takes these arguments: see help grand");
    return vm_call_name(vm, "_grand_vectors", call->arguments, call->count);
}

const Builtin grand_builtins[] = {
    BUILTIN("grand", general_random, 1, MANY, 1,
            "y = grand(rows, columns, ..., law, parameters...)\n"
            "y = grand(x, law, parameters...)\n"
            "y = grand(count, \"prm\", x)\n"
            "y = grand(count, \"mn\", mean, covariance)\n"
            "y = grand(count, \"mul\", trials, probabilities)\n"
            "y = grand(count, \"markov\", transitions, starts)\n"
            "grand(\"setsd\", seed)\n"
            "state = grand(\"getsd\")\n\n"
            "Random numbers from the Mersenne Twister. The laws and their parameters are \"def\", \"lgi\",\n"
            "\"unf\" and \"uin\" (low, high), \"nor\" (mean, deviation), \"exp\" and \"poi\" (mean),\n"
            "\"gam\" (shape, rate), \"bet\" (a, b), \"chi\" (freedom), \"f\" (two freedoms),\n"
            "\"nch\" and \"nf\" (the same, then the noncentrality), \"bin\" and \"nbn\" (count,\n"
            "probability) and \"geom\" (probability).\n"
            "Example:\n"
            "grand(1, 5, \"uin\", 1, 6)"),
    BUILTIN("_random_permutations", random_permutations, 2, 2, 1, NULL),
    {0},
};
