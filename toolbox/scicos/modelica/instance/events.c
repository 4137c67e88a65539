/* Relations as zero crossings, and the variables that change only at events. */
#include "toolbox/scicos/modelica/instance/instance.h"

typedef enum { HELPER_MODE, HELPER_PREVIOUS, HELPER_EDGE, HELPER_NEW_VALUE } HelperKind;

/* The helper of this kind for a formula. `*fresh` is its variable when it is new, and else NULL. */
static int helper_for(Flattener *flattener, HelperKind kind, int formula, Variable **fresh)
{
    int *slot = pair_slot(flattener->arena, &flattener->helpers, kind, (uint64_t)formula);
    *fresh = NULL;
    if (*slot == NONE) {
        *slot = system_add_variable(flattener->system, kind == HELPER_MODE ? IS_MODE : IS_DISCRETE,
                                    flattener->translation->origin.place, "a condition");
        *fresh = variable_at(flattener->system, *slot);
    }
    return formula_variable(flattener->formulas, *slot);
}

/* How far past its threshold a relation must go to change. Rounding in a solved variable could otherwise
 * switch it back at once. Time has no such noise. */
static int hysteresis(Flattener *flattener, int formula)
{
    Integers variables = {0};
    formula_list_variables(flattener->formulas, formula, &variables);
    EACH (variable, variables) {
        Nature nature = variable_at(flattener->system, *variable)->nature;
        if (nature != IS_TIME && nature != IS_MODE && nature != IS_DISCRETE)
            return formula_number(flattener->formulas, 1e-10);
    }
    return formula_number(flattener->formulas, 1e-30);
}

/* The mode that holds an outcome between crossings; the outcome itself where none is needed. `*fresh` is as
 * for helper_for(), and lacks its surface. */
static int mode_for(Flattener *flattener, Scope scope, int outcome, Variable **fresh)
{
    *fresh = NULL;
    if (scope.is_quiet || formula_is_number(flattener->formulas, outcome))
        return outcome;
    int mode = helper_for(flattener, HELPER_MODE, outcome, fresh);
    if (*fresh)
        (*fresh)->at_event = outcome;
    return mode;
}

int event_relation(Flattener *flattener, Scope scope, Opcode opcode, int left, int right)
{
    Formulas *formulas = flattener->formulas;
    Variable *fresh;
    int mode = mode_for(flattener, scope, formula_binary(formulas, opcode, left, right), &fresh);
    if (!fresh)
        return mode;
    int lead = formula_binary(formulas, DO_SUBTRACT, right, left);
    int width = hysteresis(flattener, lead);
    int margin = formula_select(formulas, mode, width, formula_scale(formulas, -1, width));
    fresh->between = formula_binary(formulas, DO_ADD, lead, margin);
    return mode;
}

/* The surface is zero at both ends of the mode's interval, and has the other sign in the next interval. */
int event_floor(Flattener *flattener, Scope scope, int formula)
{
    Formulas *formulas = flattener->formulas;
    Variable *fresh;
    int mode = mode_for(flattener, scope, formula_unary(formulas, DO_FLOOR, formula), &fresh);
    if (!fresh)
        return mode;
    int width = hysteresis(flattener, formula);
    int above = formula_binary(formulas, DO_SUBTRACT, formula, mode);
    int factors[] = {
        formula_binary(formulas, DO_ADD, above, width),
        formula_binary(formulas, DO_ADD, formula_binary(formulas, DO_SUBTRACT, ONE, above), width),
        formula_unary(formulas, DO_COS, formula_scale(formulas, M_PI, mode)),
    };
    fresh->between = formula_fold(formulas, DO_MULTIPLY, factors, 3);
    return mode;
}

static int memory_of(Flattener *flattener, HelperKind kind, int formula, double start)
{
    Variable *fresh;
    int memory = helper_for(flattener, kind, formula, &fresh);
    if (fresh) {
        fresh->start = start;
        fresh->at_event = fresh->between = formula;
    }
    return memory;
}

int event_previous(Flattener *flattener, int formula)
{
    int variable = formula_as_variable(flattener->formulas, formula);
    if (variable == NONE)
        translation_fail(flattener->translation, "pre(), edge() and change() take a variable.");
    return memory_of(flattener, HELPER_PREVIOUS, formula, variable_at(flattener->system, variable)->start);
}

/* A condition that holds from the start has not become true, unless it is initial(). */
static int edge_of(Flattener *flattener, int condition)
{
    int variable = formula_as_variable(flattener->formulas, condition);
    bool is_initial = variable != NONE && variable == flattener->system->initial;
    return formula_select(flattener->formulas, memory_of(flattener, HELPER_EDGE, condition, !is_initial),
                          ZERO, condition);
}

int event_trigger(Flattener *flattener, Scope scope, const Phrase *condition)
{
    Tensor conditions = phrase_value(flattener, scope, condition);
    int fires = ZERO;
    for (int i = 0; i < conditions.count; i++)
        fires = formula_or(flattener->formulas, edge_of(flattener, conditions.items[i]), fires);
    return fires;
}

static int add_discrete(Flattener *flattener, const char *name, double start)
{
    int variable =
        system_add_variable(flattener->system, IS_DISCRETE, flattener->translation->origin.place, name);
    variable_at(flattener->system, variable)->start = start;
    return variable;
}

int event_initial(Flattener *flattener)
{
    System *system = flattener->system;
    if (system->initial == NONE) {
        system->initial = add_discrete(flattener, "initial()", 1);
        variable_at(system, system->initial)->at_event = ZERO;
    }
    return formula_variable(flattener->formulas, system->initial);
}

/* It counts the ticks, so that the dates do not drift. */
int event_sample(Flattener *flattener, double start, double period)
{
    Formulas *formulas = flattener->formulas;
    if (!(period > 0))
        translation_fail(flattener->translation, "the period of sample() must be positive.");
    int counter = add_discrete(flattener, "sample()", 0);
    int ticks = formula_variable(formulas, counter);
    int date = formula_binary(formulas, DO_ADD, formula_number(formulas, start),
                              formula_scale(formulas, period, ticks));
    int is_due = event_relation(flattener, (Scope){0}, DO_LESS, date, flattener->system->time);
    assign_at_event(flattener, counter, is_due, formula_binary(formulas, DO_ADD, ticks, ONE));
    return is_due;
}

int event_new_value(Flattener *flattener, int formula)
{
    if (formula_as_variable(flattener->formulas, formula) == NONE)
        return formula;
    Variable *fresh;
    int stand_in = helper_for(flattener, HELPER_NEW_VALUE, formula, &fresh);
    if (fresh)
        PUSH(flattener->arena, &flattener->stand_ins,
             {formula_as_variable(flattener->formulas, stand_in), formula});
    return stand_in;
}

void assign_at_event(Flattener *flattener, int variable, int trigger, int value)
{
    int otherwise = variable_at(flattener->system, variable)->at_event;
    if (otherwise == NONE)
        otherwise = formula_variable(flattener->formulas, variable);
    variable_at(flattener->system, variable)->at_event =
        formula_select(flattener->formulas, trigger, value, otherwise);
}

void assign_all_at_event(Flattener *flattener, Scope scope, Tensor variables, Tensor values)
{
    tensor_pair(flattener, &variables, &values);
    int trigger = formula_not(flattener->formulas, scope.bypass);
    for (int i = 0; i < variables.count; i++) {
        int variable = formula_as_variable(flattener->formulas, variables.items[i]);
        if (variable == NONE)
            translation_fail(flattener->translation, "a when-clause cannot set a parameter.");
        assign_at_event(flattener, variable, trigger, values.items[i]);
    }
}

int event_latch(Flattener *flattener, int trigger)
{
    int latch = add_discrete(flattener, "a condition", 0);
    assign_at_event(flattener, latch, trigger, ONE);
    return formula_variable(flattener->formulas, latch);
}

static void check_target(Flattener *flattener, const Variable *variable, bool is_defined)
{
    flattener->translation->origin = (Origin){.place = variable->place};
    if (variable->nature == IS_ALGEBRAIC)
        translation_fail(flattener->translation, "%s has a reinit, but no equation has its derivative.",
                         variable->name);
    if (is_defined)
        translation_fail(flattener->translation, "%s is set both by an equation and in a when-clause.",
                         variable->name);
}

void events_finish(Flattener *flattener)
{
    System *system = flattener->system;
    int *replacements = arena_integers(flattener->arena, system->variables.count, NONE);
    EACH (definition, flattener->definitions) {
        const Variable *variable = variable_at(system, definition->variable);
        flattener->translation->origin = (Origin){.place = variable->place};
        if (replacements[definition->variable] != NONE)
            translation_fail(flattener->translation, "there are too many equations for %s.", variable->name);
        replacements[definition->variable] = definition->formula;
    }
    for (int index = 0; index < system->variables.count; index++) {
        const Variable *variable = variable_at(system, index);
        if (variable->at_event != NONE)
            check_target(flattener, variable, replacements[index] != NONE);
        if (variable->nature == IS_DISCRETE && variable->rate != NONE)
            replacements[variable->rate] = ZERO;
    }
    EACH (stand_in, flattener->stand_ins) {
        const Variable *variable =
            variable_at(system, formula_as_variable(flattener->formulas, stand_in->formula));
        bool is_set = variable->nature == IS_DISCRETE && variable->at_event != NONE;
        replacements[stand_in->variable] = is_set ? variable->at_event : stand_in->formula;
    }
    system_substitute(system, replacements);
}
