/* The clauses of an equation section. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include <string.h>

typedef struct {
    Flattener *flattener;
    Scope scope;
    Equalities *equalities;
    bool is_switched; /* within an if-clause whose condition varies */
} Context;

static void add_clauses(Context context, Clauses clauses);

static void add_assignment(Context context, Side side)
{
    Flattener *flattener = context.flattener;
    Tensor variables = flattener_values(flattener, phrase_instances(flattener, context.scope, side.left));
    assign_all_at_event(flattener, context.scope, variables, side.right);
    for (int i = 0; i < variables.count; i++) {
        int variable = formula_as_variable(flattener->formulas, variables.items[i]);
        variable_at(flattener->system, variable)->nature = IS_DISCRETE;
    }
}

static void add_equality(Context context, Side side)
{
    Tensor left = phrase_value(context.flattener, context.scope, side.left);
    tensor_pair(context.flattener, &left, &side.right);
    for (int i = 0; i < left.count; i++)
        PUSH(context.flattener->arena, context.equalities, {left.items[i], side.right.items[i]});
}

static void add_equation(Context context, const Clause *clause)
{
    Sides sides = clause_sides(context.flattener, context.scope, clause);
    EACH (side, sides) {
        if (context.scope.is_in_when)
            add_assignment(context, *side);
        else
            add_equality(context, *side);
    }
}

static bool is_own_connector(const Phrase *phrase)
{
    return phrase->kind == PHRASE_NAME ||
           (phrase->kind == PHRASE_INDEX && is_own_connector(phrase->parts.items[0]));
}

static void add_connection(Context context, const Phrase *first, const Phrase *second)
{
    Flattener *flattener = context.flattener;
    if (context.is_switched || context.scope.is_in_when)
        translation_refuse(flattener->translation, "connect() under a condition that varies");
    Tensor firsts = phrase_instances(flattener, context.scope, first);
    Tensor seconds = phrase_instances(flattener, context.scope, second);
    tensor_pair(flattener, &firsts, &seconds);
    for (int i = 0; i < firsts.count; i++)
        flattener_connect(flattener, firsts.items[i], is_own_connector(first), seconds.items[i],
                          is_own_connector(second));
}

static void add_call(Context context, const Phrase *call)
{
    if (strcmp(call->text, "connect") != 0)
        call_perform(context.flattener, context.scope, call);
    else if (call->parts.count == 2)
        add_connection(context, call->parts.items[0], call->parts.items[1]);
    else
        translation_fail(context.flattener->translation, "connect() takes two arguments.");
}

static void add_loop(Context context, const Clause *clause)
{
    const Branch *branch = &clause->branches.items[0];
    Tensor range = phrase_value(context.flattener, context.scope, branch->head);
    Iterator iterator = {.name = clause->iterator, .outer = context.scope.iterators};
    context.scope.iterators = &iterator;
    for (int i = 0; i < range.count; i++) {
        iterator.formula = range.items[i];
        add_clauses(context, branch->body);
    }
}

static void add_choice(Context context, const Clause *clause, int first);

/* The equations of the two sides are paired in their order. */
static void add_switched(Context context, const Clause *clause, int first, int condition)
{
    Flattener *flattener = context.flattener;
    Formulas *formulas = flattener->formulas;
    Equalities sides[2] = {0};
    Context taken = {flattener, scope_if(flattener, context.scope, condition), &sides[0], true};
    Context other = {flattener, scope_unless(flattener, context.scope, condition), &sides[1], true};
    add_clauses(taken, clause->branches.items[first].body);
    add_choice(other, clause, first + 1);
    flattener->translation->origin.line = clause->line;
    if (sides[0].count != sides[1].count)
        translation_fail(flattener->translation, "one branch of this if has %d equations, and another %d.",
                         sides[0].count, sides[1].count);
    for (int i = 0; i < sides[0].count; i++) {
        Equality a = sides[0].items[i], b = sides[1].items[i];
        PUSH(flattener->arena, context.equalities,
             {formula_select(formulas, condition, a.left, b.left),
              formula_select(formulas, condition, a.right, b.right)});
    }
}

static void add_choice(Context context, const Clause *clause, int first)
{
    if (first == clause->branches.count)
        return;
    translation_enter(context.flattener->translation);
    const Phrase *head = clause->branches.items[first].head;
    int condition = head ? phrase_scalar(context.flattener, context.scope, head) : ONE;
    if (!formula_is_number(context.flattener->formulas, condition))
        add_switched(context, clause, first, condition);
    else if (condition == ZERO)
        add_choice(context, clause, first + 1);
    else
        add_clauses(context, clause->branches.items[first].body);
    translation_leave(context.flattener->translation);
}

static void add_when(Context context, const Clause *clause)
{
    Flattener *flattener = context.flattener;
    if (context.is_switched || context.scope.is_in_when)
        translation_refuse(flattener->translation, "a when-clause under a condition that varies");
    EACH (branch, clause->branches) {
        int trigger = event_trigger(flattener, context.scope, branch->head);
        Context body = context;
        body.scope = scope_if(flattener, context.scope, trigger);
        body.scope.is_in_when = body.scope.is_quiet = true;
        add_clauses(body, branch->body);
        context.scope = scope_unless(flattener, context.scope, trigger);
    }
}

static void add_clause(Context context, const Clause *clause)
{
    if (clause->kind == CLAUSE_CALL)
        add_call(context, clause->left);
    else if (clause->kind == CLAUSE_FOR)
        add_loop(context, clause);
    else if (clause->kind == CLAUSE_IF)
        add_choice(context, clause, 0);
    else if (clause->kind == CLAUSE_WHEN)
        add_when(context, clause);
    else
        add_equation(context, clause);
}

static void add_clauses(Context context, Clauses clauses)
{
    Translation *translation = context.flattener->translation;
    translation_enter(translation);
    translation_spend(translation, 1 + clauses.count);
    EACH (clause, clauses) {
        translation->origin.line = (*clause)->line;
        add_clause(context, *clause);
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
    if (!variable || (!is_held_by_solver(variable) && variable->nature != IS_DISCRETE) ||
        !formula_is_number(flattener->formulas, equality.right))
        translation_refuse(flattener->translation, "initial equations other than variable = constant");
    variable->start = known_number(flattener, equality.right);
    variable->has_start = true;
}

static Equalities equalities_of(Flattener *flattener, Scope scope, Clauses clauses)
{
    Equalities equalities = {0};
    add_clauses((Context){flattener, scope, .equalities = &equalities}, clauses);
    return equalities;
}

static void set_starts(Flattener *flattener, Equalities equalities)
{
    EACH (equality, equalities)
        set_start(flattener, *equality);
}

static void add_section(Flattener *flattener, Scope scope, const Section *section)
{
    const Place *place = instance_at(flattener, scope.instance)->place;
    flattener->translation->origin = (Origin){place, scope.class->file, 0};
    if (!section->is_initial) {
        Equalities equalities = section->is_algorithm ? algorithm_run(flattener, scope, section->clauses)
                                                      : equalities_of(flattener, scope, section->clauses);
        EACH (equality, equalities)
            flattener_equate(flattener, place, equality->left, equality->right);
        return;
    }

    scope.is_initial = true;
    if (section->is_algorithm) {
        set_starts(flattener, algorithm_run(flattener, scope, section->clauses));
    } else {
        /* One by one, so that a message has the right line. */
        EACH (clause, section->clauses)
            set_starts(flattener, equalities_of(flattener, scope, (Clauses){clause, 1, 1}));
    }
}

void flattener_add_sections(Flattener *flattener, Scope scope)
{
    EACH (section, scope.class->sections)
        add_section(flattener, scope, section);
}
