/* Index reduction by dummy derivatives.
 *
 * Equations that have too few unknowns between them are a constraint on the states. Each round adds their
 * derivatives, and for each constraint makes one state and its derivative plain algebraic variables. The
 * constraints stay in the system, so nothing drifts. The states are chosen once, at the start values. */
#include "toolbox/scicos/modelica/symbolic/elimination.h"

enum { MOST_ROUNDS = 20 };

/* The order in which variables become pivots. A state that does so is given up, so those with a start value
 * come late. One whose derivative is in the constraints already belongs to an earlier round. */
enum { STAGE_UNKNOWN, STAGE_FREE_STATE, STAGE_ZERO_START, STAGE_GIVEN_START, STAGE_LAST_RESORT, STAGE_COUNT };

/* Near the start value, but clear of the zeros at which a slope may vanish by chance. */
static int trial_value(void *context, int variable)
{
    System *system = context;
    double start = variable_at(system, variable)->start;
    return formula_number(&system->formulas, start + 1e-3 * (1 + fmod(variable * M_SQRT2, 1)));
}

static Terms slopes_of(System *system, int formula)
{
    Formulas *formulas = &system->formulas;
    Partials partials = formula_gradient(formulas, formula);
    Terms slopes = {0};
    formulas_begin_walk(formulas);
    EACH (partial, partials) {
        int value = formula_substitute(formulas, partial->formula, trial_value, system);
        double slope = formula_at(formulas, value)->number;
        PUSH(system->arena, &slopes,
             {formula_variable(formulas, partial->variable), isfinite(slope) ? slope : 1});
    }
    return slopes;
}

/* On a curved constraint only the slope counts: the steepest is the farthest from vanishing. */
static int stage_of(System *system, const Elimination *elimination, int index, bool is_curved)
{
    const Variable *variable = variable_at(system, index);
    if (variable->nature != IS_STATE)
        return is_unknown(system, index) ? STAGE_UNKNOWN : NONE;
    if (variable->at_event != NONE ||
        elimination->counts[formula_variable(&system->formulas, variable->rate)])
        return STAGE_LAST_RESORT;
    if (is_curved || variable->start != 0)
        return STAGE_GIVEN_START;
    return variable->has_start ? STAGE_ZERO_START : STAGE_FREE_STATE;
}

static Integers choose_dummies(System *system, Integers constraints)
{
    Terms *slopes = ALLOCATE(system->arena, Terms, constraints.count);
    bool is_curved = false;
    for (int i = 0; i < constraints.count; i++) {
        int formula = system->equations.items[constraints.items[i]].formula;
        slopes[i] = slopes_of(system, formula);
        is_curved |= system_is_nonlinear(system, formula_terms(&system->formulas, formula), &(Integers){0});
    }
    Elimination elimination = elimination_new(system);
    elimination.threshold = 1;
    for (int i = 0; i < constraints.count; i++)
        elimination_add_row(&elimination, slopes[i], system->equations.items[constraints.items[i]].source);
    for (int i = 0; i < constraints.count; i++)
        EACH (term, slopes[i])
            elimination.stages[term->atom] =
                stage_of(system, &elimination, formula_as_variable(&system->formulas, term->atom), is_curved);
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        elimination_run(&elimination, stage);

    Integers dummies = {0};
    EACH (row, elimination.rows) {
        if (row->pivot == NONE)
            report_surplus(system, constraints);
        if (elimination.stages[row->pivot] != STAGE_UNKNOWN)
            PUSH(system->arena, &dummies, formula_as_variable(&system->formulas, row->pivot));
    }
    return dummies;
}

/* The derivative of an unknown is a new unknown, which nothing integrates. */
static int dummy_rate(void *context, int variable)
{
    System *system = context;
    int known = system_known_rate(system, variable);
    if (known != NONE)
        return known;
    if (variable_at(system, variable)->nature == IS_INPUT_RATE) {
        system->translation->origin = (Origin){.place = variable_at(system, variable)->place};
        translation_fail(system->translation, "the circuit needs the second derivative of its input. Put a "
                                              "resistor in the loop of capacitors, or across the inductors.");
    }
    int rate = system_add_rate(system, IS_ALGEBRAIC, variable);
    variable_at(system, rate)->is_dummy_rate = true;
    return formula_variable(&system->formulas, rate);
}

static void give_up_state(System *system, int state)
{
    Variable *variable = variable_at(system, state);
    if (variable->at_event != NONE) {
        system->translation->origin = (Origin){.place = variable->place};
        translation_fail(system->translation, "%s has a reinit, but other equations fix its value.",
                         variable->name);
    }
    variable_at(system, variable->rate)->nature = IS_ALGEBRAIC;
    variable_at(system, variable->rate)->is_dummy_rate = true;
    variable->nature = IS_ALGEBRAIC;
    variable->rate = NONE;
}

static void differentiate(System *system, Integers constraints)
{
    Integers dummies = choose_dummies(system, constraints);
    formulas_begin_walk(&system->formulas);
    EACH (index, constraints) {
        Equation equation = system->equations.items[*index];
        equation.formula = formula_derive(&system->formulas, equation.formula, dummy_rate, system);
        PUSH(system->arena, &system->equations, equation);
    }
    EACH (state, dummies)
        give_up_state(system, *state);
}

/* No differentiation mends a system that fails this. */
static void check_balance(System *system)
{
    Matching matching = system_match(system, true);
    Integers surplus = matching_surplus(system, &matching);
    if (surplus.count)
        report_surplus(system, surplus);
    Integers shortage = matching_shortage(system, &matching);
    if (shortage.count)
        report_shortage(system, shortage);
}

Matching system_reduce(System *system)
{
    system_share_starts(system);
    system_inline_intermediates(system);
    for (int round = 0;; round++) {
        system_simplify(system);
        check_balance(system);
        Matching matching = system_match(system, false);
        Integers constraints = matching_surplus(system, &matching);
        if (constraints.count == 0)
            return matching;
        if (round == MOST_ROUNDS)
            report_high_index(system, constraints);
        differentiate(system, constraints);
    }
}
