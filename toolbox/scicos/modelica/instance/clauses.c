/* The clauses of an equation section. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include <string.h>

typedef struct {
    int left, right;
} Equality;

typedef VECTOR(Equality) Equalities;

typedef struct {
    Flattener *flattener;
    Scope scope;
    Equalities *equalities;
    int trigger;      /* within a when-clause: true when the clause acts */
    bool is_switched; /* within an if-clause whose condition varies */
} Section;

static void add_clauses(Section section, Clauses clauses);

static int condition_of(Section section, const Branch *branch)
{
    if (!branch->head)
        return ONE;
    return tensor_single(section.flattener, phrase_value(section.flattener, section.scope, branch->head));
}

/* The scope's variables as they are, with no stand-ins. */
static Tensor targets_of(Section section, const Phrase *phrase)
{
    return flattener_values(section.flattener, phrase_instances(section.flattener, section.scope, phrase));
}

static void add_assignments(Section section, const Phrase *left, const Phrase *right, bool is_reinit)
{
    Flattener *flattener = section.flattener;
    Tensor targets = targets_of(section, left), values = phrase_value(flattener, section.scope, right);
    tensor_pair(flattener, &targets, &values);
    for (int i = 0; i < targets.count; i++) {
        int variable = formula_as_variable(flattener->formulas, targets.items[i]);
        if (variable == NONE)
            translation_fail(flattener->translation, "a when-clause cannot set a parameter.");
        if (!is_reinit)
            variable_at(flattener->system, variable)->nature = IS_DISCRETE;
        assign_at_event(flattener, variable, section.trigger, values.items[i]);
    }
}

static void add_equation(Section section, const Clause *clause)
{
    Flattener *flattener = section.flattener;
    Tensor left = phrase_value(flattener, section.scope, clause->left);
    Tensor right = phrase_value(flattener, section.scope, clause->right);
    tensor_pair(flattener, &left, &right);
    for (int i = 0; i < left.count; i++)
        PUSH(flattener->arena, section.equalities, {left.items[i], right.items[i]});
}

static bool is_own_connector(const Phrase *phrase)
{
    return phrase->kind == PHRASE_NAME ||
           (phrase->kind == PHRASE_INDEX && is_own_connector(phrase->parts.items[0]));
}

static void add_connection(Section section, const Phrase *first, const Phrase *second)
{
    Flattener *flattener = section.flattener;
    if (section.is_switched || section.scope.is_in_when)
        translation_refuse(flattener->translation, "connect() under a condition that varies");
    Tensor firsts = phrase_instances(flattener, section.scope, first);
    Tensor seconds = phrase_instances(flattener, section.scope, second);
    tensor_pair(flattener, &firsts, &seconds);
    for (int i = 0; i < firsts.count; i++)
        flattener_connect(flattener, firsts.items[i], is_own_connector(first), seconds.items[i],
                          is_own_connector(second));
}

static void add_call(Section section, const Phrase *call)
{
    Translation *translation = section.flattener->translation;
    bool is_reinit = strcmp(call->text, "reinit") == 0;
    if (!is_reinit && strcmp(call->text, "connect") != 0)
        translation_refuse(translation, arena_printf(translation->arena, "%s() as an equation", call->text));
    if (call->parts.count != 2)
        translation_fail(translation, "%s() takes two arguments.", call->text);
    if (is_reinit && !section.scope.is_in_when)
        translation_fail(translation, "reinit() belongs in a when-clause.");
    if (is_reinit)
        add_assignments(section, call->parts.items[0], call->parts.items[1], true);
    else
        add_connection(section, call->parts.items[0], call->parts.items[1]);
}

static void add_loop(Section section, const Clause *clause)
{
    const Branch *branch = &clause->branches.items[0];
    Tensor range = phrase_value(section.flattener, section.scope, branch->head);
    Iterator iterator = {.name = clause->iterator, .outer = section.scope.iterators};
    section.scope.iterators = &iterator;
    for (int i = 0; i < range.count; i++) {
        iterator.formula = range.items[i];
        add_clauses(section, branch->body);
    }
}

static void add_choice(Section section, const Clause *clause, int first);

/* The equations of the two sides are paired in their order. */
static void add_switched(Section section, const Clause *clause, int first, int condition)
{
    Flattener *flattener = section.flattener;
    Formulas *formulas = flattener->formulas;
    Equalities sides[2] = {0};
    Section taken = {flattener, section.scope, &sides[0],
                     formula_select(formulas, condition, section.trigger, ZERO), true};
    Section other = {flattener, section.scope, &sides[1],
                     formula_select(formulas, condition, ZERO, section.trigger), true};
    add_clauses(taken, clause->branches.items[first].body);
    add_choice(other, clause, first + 1);
    flattener->translation->origin.line = clause->line;
    if (sides[0].count != sides[1].count)
        translation_fail(flattener->translation, "one branch of this if has %d equations, and another %d.",
                         sides[0].count, sides[1].count);
    for (int i = 0; i < sides[0].count; i++) {
        Equality a = sides[0].items[i], b = sides[1].items[i];
        PUSH(flattener->arena, section.equalities,
             {formula_select(formulas, condition, a.left, b.left),
              formula_select(formulas, condition, a.right, b.right)});
    }
}

static void add_choice(Section section, const Clause *clause, int first)
{
    if (first == clause->branches.count)
        return;
    translation_enter(section.flattener->translation);
    int condition = condition_of(section, &clause->branches.items[first]);
    if (!formula_is_number(section.flattener->formulas, condition))
        add_switched(section, clause, first, condition);
    else if (condition == ZERO)
        add_choice(section, clause, first + 1);
    else
        add_clauses(section, clause->branches.items[first].body);
    translation_leave(section.flattener->translation);
}

static void add_when(Section section, const Clause *clause)
{
    Flattener *flattener = section.flattener;
    if (section.is_switched || section.scope.is_in_when)
        translation_refuse(flattener->translation, "a when-clause under a condition that varies");
    int earlier = ZERO;
    EACH (branch, clause->branches) {
        Tensor conditions = phrase_value(flattener, section.scope, branch->head);
        int fires = ZERO;
        for (int i = 0; i < conditions.count; i++)
            fires =
                formula_select(flattener->formulas, event_edge(flattener, conditions.items[i]), ONE, fires);
        Section body = section;
        body.scope.is_in_when = body.scope.is_quiet = true;
        body.trigger = formula_select(flattener->formulas, earlier, ZERO, fires);
        add_clauses(body, branch->body);
        earlier = formula_select(flattener->formulas, earlier, ONE, fires);
    }
}

static void add_clause(Section section, const Clause *clause)
{
    if (clause->kind == CLAUSE_CALL)
        add_call(section, clause->left);
    else if (clause->kind == CLAUSE_FOR)
        add_loop(section, clause);
    else if (clause->kind == CLAUSE_IF)
        add_choice(section, clause, 0);
    else if (clause->kind == CLAUSE_WHEN)
        add_when(section, clause);
    else if (section.scope.is_in_when)
        add_assignments(section, clause->left, clause->right, false);
    else
        add_equation(section, clause);
}

static void add_clauses(Section section, Clauses clauses)
{
    Translation *translation = section.flattener->translation;
    translation_enter(translation);
    translation_spend(translation, 1 + clauses.count);
    EACH (clause, clauses) {
        translation->origin.line = (*clause)->line;
        add_clause(section, *clause);
    }
    translation_leave(translation);
}

void flattener_equate(Flattener *flattener, const Place *place, int left, int right)
{
    int variable = formula_as_variable(flattener->formulas, left);
    if (variable != NONE && variable_at(flattener->system, variable)->nature == IS_DISCRETE)
        PUSH(flattener->arena, &flattener->definitions, {variable, right});
    else
        system_add_equation(flattener->system, place,
                            formula_binary(flattener->formulas, DO_SUBTRACT, left, right));
}

static void set_start(Flattener *flattener, Equality equality)
{
    int index = formula_as_variable(flattener->formulas, equality.left);
    Variable *variable = index == NONE ? NULL : variable_at(flattener->system, index);
    if (!variable || (variable->nature > IS_STATE && variable->nature != IS_DISCRETE) ||
        !formula_is_number(flattener->formulas, equality.right))
        translation_refuse(flattener->translation, "initial equations other than variable = constant");
    variable->start = known_number(flattener, equality.right);
    variable->has_start = true;
}

void flattener_add_clauses(Flattener *flattener, Scope scope, const Class *class)
{
    const Place *place = instance_at(flattener, scope.instance)->place;
    flattener->translation->origin = (Origin){place, class->file, 0};
    Equalities equalities = {0};
    Section section = {flattener, scope, &equalities, ZERO, false};
    add_clauses(section, class->equations);
    EACH (equality, equalities)
        flattener_equate(flattener, place, equality->left, equality->right);

    EACH (clause, class->initial_equations) {
        equalities.count = 0;
        add_clauses(section, (Clauses){clause, 1, 1});
        EACH (equality, equalities)
            set_start(flattener, *equality);
    }
}
