#include "toolbox/scicos/modelica/symbolic/system.h"

System system_new(Translation *translation)
{
    System system = {translation, translation->arena, formulas_new(translation), .initial = NONE};
    system.time = formula_variable(&system.formulas, system_add_variable(&system, IS_TIME, NULL, "time"));
    return system;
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

static int rate_of(void *context, int index)
{
    System *system = context;
    Variable variable = *variable_at(system, index);
    if (variable.nature == IS_TIME)
        return ONE;
    if (variable.nature == IS_MODE || variable.nature == IS_DISCRETE)
        return ZERO;
    if (variable.nature == IS_RATE || variable.nature == IS_INPUT_RATE)
        translation_refuse(system->translation, "der() of a derivative: give the first one a name");
    if (variable.rate == NONE) {
        bool is_input = variable.nature == IS_INPUT;
        const char *name = arena_printf(system->arena, "der(%s)", variable.name);
        variable.rate = system_add_variable(system, is_input ? IS_INPUT_RATE : IS_RATE, variable.place, name);
        variable.nature = is_input ? IS_INPUT : IS_STATE;
        *variable_at(system, index) = variable;
    }
    return formula_variable(&system->formulas, variable.rate);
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
            formula_find_all_variables(&system->formulas, variable->at_event, variables);
        if (variable->between != NONE)
            formula_find_all_variables(&system->formulas, variable->between, variables);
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
            formula_find_all_variables(formulas, term->atom, read);
    for (int i = first; i < read->count; i++)
        if (is_continuous(system, read->items[i]))
            return true;
    return false;
}
