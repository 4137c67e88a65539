/* Most equations of a circuit are linear, and most of their variables are of no interest. Eliminating them
 * removes every alias, and leaves about one equation for each state, sensor and nonlinear part.
 *
 * It also finds what the pattern of the equations cannot show. The voltages round a loop of capacitors, or
 * the currents into a part that only inductors feed, add up to zero because terms cancel. */
#include "toolbox/scicos/modelica/symbolic/elimination.h"

/* The order in which variables become pivots. A hidden one is an algebraic variable that no output, event or
 * nonlinear term reads, so its row can be dropped. */
enum { STAGE_HIDDEN, STAGE_READ, STAGE_RATE, STAGE_STATE, STAGE_COUNT };

/* A longer definition stays an equation, so that substitution cannot fill the Jacobian. */
enum { LONGEST_DEFINITION = 4 };

static Terms checked_terms(System *system, const Equation *equation)
{
    Terms terms = formula_terms(&system->formulas, equation->formula);
    EACH (term, terms) {
        if (isfinite(term->factor))
            continue;
        system->translation->origin = (Origin){.place = system->sources.items[equation->source].place};
        translation_fail(system->translation, "a coefficient of its equations is infinite or NaN. Look for a "
                                              "parameter that is zero and divides.");
    }
    return terms;
}

static void set_stages(Elimination *elimination, Integers read)
{
    System *system = elimination->system;
    Selection is_read = selection_new(system->arena, system->variables.count);
    selection_add_all(&is_read, read);
    selection_add_all(&is_read, system->outputs);
    for (int atom = 0; atom < system->formulas.all.count; atom++) {
        int variable = formula_as_variable(&system->formulas, atom);
        if (variable == NONE)
            continue;
        Nature nature = variable_at(system, variable)->nature;
        if (nature == IS_ALGEBRAIC)
            elimination->stages[atom] = selection_has(&is_read, variable) ? STAGE_READ : STAGE_HIDDEN;
        else if (nature == IS_RATE || nature == IS_STATE)
            elimination->stages[atom] = nature == IS_RATE ? STAGE_RATE : STAGE_STATE;
    }
}

/* Kirchhoff's laws have no factors but 1 and -1, so among them cancellation is exact, however far apart the
 * values of the components are. Each law that turns out to have no algebraic variable left takes that form.
 */
static void expose_constraints(System *system)
{
    Elimination elimination = elimination_new(system);
    Integers laws = {0}, read = {0};
    for (int index = 0; index < system->equations.count; index++) {
        const Equation *equation = &system->equations.items[index];
        Terms terms = checked_terms(system, equation);
        bool is_law = !system_is_nonlinear(system, terms, &read);
        EACH (term, terms) {
            int variable = formula_as_variable(&system->formulas, term->atom);
            if (variable != NONE &&
                (fabs(term->factor) != 1 || variable_at(system, variable)->nature == IS_RATE))
                is_law = false;
        }
        if (!is_law)
            continue;
        PUSH(system->arena, &laws, index);
        elimination_add_row(&elimination, terms, equation->source);
    }
    set_stages(&elimination, (Integers){0});
    elimination_run(&elimination, STAGE_HIDDEN);
    elimination_run(&elimination, STAGE_READ);
    for (int i = 0; i < laws.count; i++) {
        const LinearRow *row = &elimination.rows.items[i];
        if (row->pivot == NONE)
            system->equations.items[laws.items[i]] = (Equation){
                formula_of_terms(&system->formulas, elimination_terms(&elimination, row)), row->source};
    }
}

static Elimination eliminate_variables(System *system)
{
    Elimination elimination = elimination_new(system);
    Integers read = {0};
    formulas_begin_walk(&system->formulas);
    system_find_event_variables(system, &read);
    EACH (equation, system->equations) {
        Terms terms = formula_terms(&system->formulas, equation->formula);
        elimination_add_row(&elimination, terms, equation->source);
        elimination.rows.items[elimination.rows.count - 1].is_held =
            system_is_nonlinear(system, terms, &read);
    }
    set_stages(&elimination, read);
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        elimination_run(&elimination, stage);

    /* Only now may nonlinear terms spread from row to row. */
    EACH (row, elimination.rows)
        row->is_held = !row->is_held;
    elimination_run(&elimination, STAGE_HIDDEN);
    return elimination;
}

static bool follows_time(System *system, int formula)
{
    Integers variables = {0};
    formula_list_variables(&system->formulas, formula, &variables);
    EACH (variable, variables)
        if (variable_at(system, *variable)->nature == IS_TIME)
            return true;
    return false;
}

/* What a row says that its pivot equals, in the variables that stay; NONE when that is too long. A variable
 * that follows time stays too: the solver then sees a source rise towards a diode that is still off, and does
 * not step over the peak. */
static int short_definition(System *system, const LinearRow *row, const int *definitions)
{
    Formulas *formulas = &system->formulas;
    Terms others = {0};
    double pivot_factor = 1;
    EACH (term, row->terms) {
        int variable = formula_as_variable(formulas, term->atom);
        bool is_defined = variable != NONE && definitions[variable] != NONE;
        if (term->atom == row->pivot)
            pivot_factor = term->factor;
        else
            PUSH(system->arena, &others, {is_defined ? definitions[variable] : term->atom, term->factor});
    }
    EACH (term, others)
        term->factor /= -pivot_factor;
    Terms terms = formula_terms(formulas, formula_of_terms(formulas, others));
    int definition = formula_of_terms(formulas, terms);
    return terms.count <= LONGEST_DEFINITION && !follows_time(system, definition) ? definition : NONE;
}

static void keep_row(System *system, const Elimination *elimination, const LinearRow *row)
{
    int formula = formula_of_terms(&system->formulas, elimination_terms(elimination, row));
    PUSH(system->arena, &system->equations, {formula, row->source});
}

/* Goes back through the pivots, as each is defined by later ones. */
static void keep_pivot_rows(System *system, const Elimination *elimination, int *definitions)
{
    for (int i = elimination->order.count - 1; i >= 0; i--) {
        const LinearRow *row = &elimination->rows.items[elimination->order.items[i]];
        int variable = formula_as_variable(&system->formulas, row->pivot);
        int stage = elimination->stages[row->pivot];
        if (stage == STAGE_HIDDEN)
            variable_at(system, variable)->nature = IS_REMOVED;
        else if (stage == STAGE_READ && !variable_at(system, variable)->is_output)
            definitions[variable] = short_definition(system, row, definitions);
        if (stage != STAGE_HIDDEN && definitions[variable] == NONE)
            keep_row(system, elimination, row);
    }
}

/* An equation that says nothing new, such as that of a second ground on one node, leaves a current free. That
 * is harmless when nothing reads it. */
static void drop_free_variables(System *system, const Elimination *elimination, int atoms, int most)
{
    for (int atom = 0; atom < atoms && most > 0; atom++) {
        if (elimination->stages[atom] != STAGE_HIDDEN)
            continue;
        Variable *variable = variable_at(system, formula_as_variable(&system->formulas, atom));
        if (variable->nature == IS_ALGEBRAIC) {
            variable->nature = IS_REMOVED;
            most--;
        }
    }
}

void system_simplify(System *system)
{
    expose_constraints(system);
    int atoms = system->formulas.all.count;
    Elimination elimination = eliminate_variables(system);
    int *definitions = arena_integers(system->arena, system->variables.count, NONE);
    system->equations.count = 0;
    keep_pivot_rows(system, &elimination, definitions);

    int empty_count = 0;
    EACH (row, elimination.rows) {
        bool was_linear = row->is_held;
        if (row->pivot != NONE)
            continue;
        if (row->length == 0)
            empty_count++;
        else if (was_linear)
            report_contradiction(system, row->source);
        else
            keep_row(system, &elimination, row);
    }
    drop_free_variables(system, &elimination, atoms, empty_count);
    system_substitute(system, definitions);
}
