#include "toolbox/scicos/codegen/parameters.h"

enum { MOST_NAMES = 4, LARGEST_SPARSE = 200 };

typedef struct {
    const char *functions;
    const char *names[MOST_NAMES + 1];
    const char *layout;
    enum { TUNABLE, FIXED, SPARSE } kind;
} Meaning;

static const Meaning meanings[] = {
    {"sum summation product convert invblk invblk4 powblk zcross m_frequ sample_clock", .kind = FIXED},
    {"csslti csslti4 tcslti tcslti4 dsslti dsslti4", .kind = SPARSE,
     .layout = "A, B, C and D, each by columns; the zeros are not read"},
    {"gain gainblk", .names = {"gain"}, .layout = "the gain, by columns"},
    {"cstblk cstblk4", .names = {"value"}},
    {"gensin", .names = {"amplitude", "frequency", "phase"}},
    {"ramp", .names = {"slope", "start", "initial"}},
    {"step_func", .names = {"initial", "final"}, .layout = "the initial values, then the final ones"},
    {"rndblk rndblk_m", .names = {"offset", "scale"}, .layout = "the offsets, then the scales"},
    {"satur deadband integr integral_func", .names = {"upper", "lower"},
     .layout = "the upper limits, then the lower ones"},
    {"lusat", .names = {"lowest", "highest", "slope"}},
    {"hystheresis", .names = {"on_at", "off_at", "when_on", "when_off"}},
    {"backlash", .names = {"initial", "gap"}},
    {"ratelimiter", .names = {"largest_slope", "smallest_slope"}},
    {"switch2 switch2_m", .names = {"threshold"}},
    {"evtdly mfclck", .names = {"delay"}},
    {"evtdly4", .names = {"delay", "first_date"}},
    {"time_delay variable_delay", .names = {"delay", "initial"}},
    {"logblk expblk expblk_m", .names = {"base"}},
    {"qzrnd qztrn qzflr qzcel", .names = {"step"}},
    {"intrpl lookup lookup_c intplt curve_c", .layout = "the abscissas, the values, then any slopes"},
    {"evaluate_expr", .layout = "the constants of the formula"},
};

static const Meaning *meaning_of(const char *function)
{
    static const Meaning plain = {0};
    for (size_t i = 0; i < sizeof meanings / sizeof *meanings; i++)
        if (has_word(meanings[i].functions, function))
            return &meanings[i];
    return &plain;
}

bool parameters_are_fixed(const char *function)
{
    return meaning_of(function)->kind == FIXED;
}

const char *const *parameter_names(const char *function, int count)
{
    const char *const *names = meaning_of(function)->names;
    return count > 0 && count <= MOST_NAMES && names[count - 1] && !names[count] ? names : NULL;
}

const char *parameter_layout(const char *function)
{
    return meaning_of(function)->layout;
}

void fold_parameters(Arena *arena, BlockPlaces *places)
{
    const scicos_block *block = places->block;
    const Meaning *meaning = meaning_of(places->function);
    if (meaning->kind == TUNABLE || (meaning->kind == SPARSE && block->nrpar > LARGEST_SPARSE))
        return;
    places->parameters = ALLOCATE(arena, const Expression *, block->nrpar);
    for (int i = 0; i < block->nrpar; i++)
        places->parameters[i] = meaning->kind == FIXED || block->rpar[i] == 0
                                    ? code_real(arena, block->rpar[i])
                                    : code_never_zero(arena, code_element(arena, places->rpar, i));
}
