#include "toolbox/scicos/modelica/symbolic/system.h"

System system_new(Translation *translation)
{
    System system = {translation, translation->arena, formulas_new(translation), .initial = NONE};
    system.time = formula_variable(&system.formulas, system_add_variable(&system, IS_TIME, NULL, "time"));
    return system;
}

const char *variable_title(const System *system, int variable)
{
    const Variable *titled = variable_at(system, variable);
    return arena_printf(system->arena, "%s of %s", titled->name, titled->place->title);
}

int system_add_variable(System *system, Nature nature, const Place *place, const char *name)
{
    translation_spend(system->translation, 8);
    PUSH(system->arena, &system->variables,
         {nature, place, name, .rate = NONE, .at_event = NONE, .between = NONE});
    return system->variables.count - 1;
}

int system_add_source(System *system, Source source)
{
    PUSH(system->arena, &system->sources, source);
    return system->sources.count - 1;
}

void system_add_equation(System *system, const Place *place, int formula)
{
    translation_spend(system->translation, 8);
    PUSH(system->arena, &system->equations,
         {formula, system_add_source(system, (Source){place, NONE, NONE})});
}

int system_add_rate(System *system, Nature nature, int variable)
{
    const Variable *integral = variable_at(system, variable);
    return system_add_variable(system, nature, integral->place,
                               arena_printf(system->arena, "der(%s)", integral->name));
}

int system_known_rate(System *system, int variable)
{
    Nature nature = variable_at(system, variable)->nature;
    int rate = variable_at(system, variable)->rate;
    if (nature == IS_TIME)
        return ONE;
    if (nature == IS_MODE || nature == IS_DISCRETE)
        return ZERO;
    if (nature == IS_INPUT && rate == NONE) {
        rate = system_add_rate(system, IS_INPUT_RATE, variable);
        variable_at(system, variable)->rate = rate;
    }
    return rate == NONE ? NONE : formula_variable(&system->formulas, rate);
}

static int rate_of(void *context, int variable)
{
    System *system = context;
    int known = system_known_rate(system, variable);
    if (known != NONE)
        return known;
    if (variable_at(system, variable)->nature != IS_ALGEBRAIC)
        translation_refuse(system->translation, "der() of a derivative: give the first one a name");
    int rate = system_add_rate(system, IS_RATE, variable);
    variable_at(system, variable)->rate = rate;
    variable_at(system, variable)->nature = IS_STATE;
    return formula_variable(&system->formulas, rate);
}

int system_derive(System *system, int formula)
{
    formulas_begin_walk(&system->formulas);
    return formula_derive(&system->formulas, formula, rate_of, system);
}

typedef struct {
    System *system;
    const int *replacements;
} Rewriting;

static int replacement_of(void *context, int variable)
{
    const Rewriting *rewriting = context;
    Formulas *formulas = &rewriting->system->formulas;
    if (rewriting->replacements[variable] == NONE)
        return formula_variable(formulas, variable);
    return formula_substitute(formulas, rewriting->replacements[variable], replacement_of, context);
}

static void rewrite(Rewriting *rewriting, int *formula)
{
    if (*formula != NONE)
        *formula = formula_substitute(&rewriting->system->formulas, *formula, replacement_of, rewriting);
}

void system_substitute(System *system, const int *replacements)
{
    Rewriting rewriting = {system, replacements};
    formulas_begin_walk(&system->formulas);
    EACH (equation, system->equations)
        rewrite(&rewriting, &equation->formula);
    EACH (variable, system->variables) {
        rewrite(&rewriting, &variable->at_event);
        rewrite(&rewriting, &variable->between);
    }
    for (int variable = 0; variable < system->variables.count; variable++)
        if (replacements[variable] != NONE)
            variable_at(system, variable)->nature = IS_REMOVED;
}

void system_find_event_variables(System *system, Integers *variables)
{
    EACH (variable, system->variables) {
        if (variable->at_event != NONE)
            formula_find_variables(&system->formulas, variable->at_event, variables);
        if (variable->between != NONE)
            formula_find_variables(&system->formulas, variable->between, variables);
    }
}

static bool is_continuous(const System *system, int variable)
{
    return is_unknown(system, variable) || variable_at(system, variable)->nature == IS_STATE;
}

bool system_is_nonlinear(System *system, Terms terms, Integers *read)
{
    Formulas *formulas = &system->formulas;
    int first = read->count;
    formulas_begin_walk(formulas);
    EACH (term, terms)
        if (formula_as_variable(formulas, term->atom) == NONE)
            formula_find_variables(formulas, term->atom, read);
    for (int i = first; i < read->count; i++)
        if (is_continuous(system, read->items[i]))
            return true;
    return false;
}
