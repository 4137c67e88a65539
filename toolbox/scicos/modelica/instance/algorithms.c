/* Runs the statements of an algorithm on formulas.
 *
 * Loops are unrolled. Where a condition varies, every branch is run, and each assignment chooses between the
 * new value and the old one. */
#include "toolbox/scicos/modelica/instance/instance.h"

enum { MOST_ROUNDS = 100000 };

/* Formulas that are true once the innermost loop, or the function, has been left. */
typedef struct {
    int has_broken, has_returned;
} Exits;

typedef struct {
    Flattener *flattener;
    Scope scope;
    Exits *exits;
    int is_skipped; /* like the scope's bypass, but it leaves out the conditions round a function's call */
    bool is_in_loop, is_in_function;
} Run;

static void run_statements(Run run, Clauses statements);

static Run run_unless(Run run, int condition)
{
    run.scope = scope_unless(run.flattener, run.scope, condition);
    run.is_skipped = formula_or(run.flattener->formulas, condition, run.is_skipped);
    return run;
}

static Run run_if(Run run, int condition)
{
    return run_unless(run, formula_not(run.flattener->formulas, condition));
}

static Run run_until_exit(Run run)
{
    return run_unless(run_unless(run, run.exits->has_returned), run.exits->has_broken);
}

/* Statements. */

static void assign(Run run, Instance *scalar, int value)
{
    Flattener *flattener = run.flattener;
    if (!scalar->is_scalar || (!scalar->caller && (run.is_in_function || scalar->assigned == NONE)))
        translation_fail(flattener->translation, "this algorithm cannot set %s.", scalar->name);
    int *present = scalar->caller ? &scalar->formula : &scalar->assigned;
    int old = *present == NONE ? formula_number(flattener->formulas, NAN) : *present;
    *present = formula_select(flattener->formulas, run.is_skipped, old, value);
}

static void run_assignment(Run run, const Clause *clause)
{
    Sides sides = clause_sides(run.flattener, run.scope, clause);
    EACH (side, sides) {
        Tensor targets = phrase_instances(run.flattener, run.scope, side->left);
        if (targets.rank == 0)
            tensor_single(run.flattener, side->right);
        tensor_pair(run.flattener, &targets, &side->right);
        for (int i = 0; i < targets.count; i++)
            assign(run, instance_at(run.flattener, targets.items[i]), side->right.items[i]);
    }
}

static void run_choice(Run run, const Clause *clause)
{
    EACH (branch, clause->branches) {
        if (run.is_skipped == ONE)
            return;
        int condition = branch->head ? phrase_scalar(run.flattener, run.scope, branch->head) : ONE;
        run_statements(run_if(run, condition), branch->body);
        run = run_unless(run, condition);
    }
}

static void run_when(Run run, const Clause *clause)
{
    if (run.is_in_function || run.scope.is_in_when)
        translation_fail(run.flattener->translation, "a when-clause cannot be in a function, or in another.");
    EACH (branch, clause->branches) {
        int trigger = event_trigger(run.flattener, run.scope, branch->head);
        Run body = run_if(run, trigger);
        body.scope.is_in_when = body.scope.is_quiet = true;
        run_statements(body, branch->body);
        run = run_unless(run, trigger);
    }
}

static void run_for(Run run, const Clause *clause)
{
    const Branch *branch = &clause->branches.items[0];
    Tensor range = phrase_value(run.flattener, run.scope, branch->head);
    Iterator iterator = {.name = clause->iterator, .outer = run.scope.iterators};
    run.scope.iterators = &iterator;
    for (int i = 0; i < range.count; i++) {
        iterator.formula = range.items[i];
        run_statements(run, branch->body);
    }
}

static void run_while(Run run, const Clause *clause)
{
    Flattener *flattener = run.flattener;
    const Branch *branch = &clause->branches.items[0];
    for (int round = 0; run_until_exit(run).is_skipped != ONE; round++) {
        flattener->translation->origin.line = clause->line;
        int condition = phrase_scalar(flattener, run.scope, branch->head);
        if (condition == ZERO)
            return;
        if (!formula_is_number(flattener->formulas, condition) || run.exits->has_broken != ZERO)
            translation_refuse(flattener->translation,
                               "while-loops whose length depends on a variable: use for, with break");
        if (round == MOST_ROUNDS)
            translation_fail(flattener->translation, "this loop has not ended after %d rounds.", round);
        run_statements(run, branch->body);
    }
}

static void run_loop(Run run, const Clause *clause)
{
    int has_broken_outer = run.exits->has_broken;
    run.exits->has_broken = ZERO;
    run.is_in_loop = true;
    if (clause->kind == CLAUSE_FOR)
        run_for(run, clause);
    else
        run_while(run, clause);
    run.exits->has_broken = has_broken_outer;
}

static void leave(Run run, int *has_left, bool may_leave, const char *complaint)
{
    if (!may_leave)
        translation_fail(run.flattener->translation, "%s", complaint);
    *has_left = formula_select(run.flattener->formulas, run.is_skipped, *has_left, ONE);
}

static void run_statement(Run run, const Clause *clause)
{
    switch (clause->kind) {
    case CLAUSE_EQUATION:
        run_assignment(run, clause);
        break;
    case CLAUSE_CALL:
        call_perform(run.flattener, run.scope, clause->left);
        break;
    case CLAUSE_IF:
        run_choice(run, clause);
        break;
    case CLAUSE_WHEN:
        run_when(run, clause);
        break;
    case CLAUSE_FOR:
    case CLAUSE_WHILE:
        run_loop(run, clause);
        break;
    case CLAUSE_BREAK:
        leave(run, &run.exits->has_broken, run.is_in_loop, "break belongs in a loop.");
        break;
    case CLAUSE_RETURN:
        leave(run, &run.exits->has_returned, run.is_in_function, "return belongs in a function.");
        break;
    }
}

static void run_statements(Run run, Clauses statements)
{
    Translation *translation = run.flattener->translation;
    translation_enter(translation);
    translation_spend(translation, 1 + statements.count);
    EACH (statement, statements) {
        Run step = run_until_exit(run);
        if (step.is_skipped == ONE)
            break;
        translation->origin.line = (*statement)->line;
        run_statement(step, *statement);
    }
    translation_leave(translation);
}

void algorithm_run_in_function(Flattener *flattener, Scope scope, Clauses statements)
{
    run_statements((Run){flattener, scope, &(Exits){ZERO, ZERO}, .is_in_function = true}, statements);
}

/* The variables of a model's algorithm. Setting one element of an array makes it answer for them all. */

/* A variable begins with its value from before the event if it is discrete, and else with its start value. */
static void begin_target(Flattener *flattener, Instance *scalar, bool is_in_when)
{
    int index = formula_as_variable(flattener->formulas, scalar->formula);
    if (index == NONE)
        translation_fail(flattener->translation, "an algorithm cannot set the parameter %s.", scalar->name);
    Variable *variable = variable_at(flattener->system, index);
    scalar->is_assigned_in_when = is_in_when;
    if (is_in_when) {
        variable->nature = IS_DISCRETE;
        scalar->assigned = scalar->formula;
    } else if (variable->nature == IS_DISCRETE) {
        scalar->assigned = event_previous(flattener, scalar->formula);
    } else {
        scalar->assigned = formula_number(flattener->formulas, variable->start);
    }
}

static void add_targets(Flattener *flattener, Scope scope, const Phrase *phrase, Integers *targets)
{
    Tensor instances = phrase_whole_instances(flattener, scope, phrase);
    flattener_values(flattener, instances);
    for (int i = 0; i < instances.count; i++) {
        Instance *scalar = instance_at(flattener, instances.items[i]);
        if (scalar->assigned == NONE) {
            begin_target(flattener, scalar, scope.is_in_when);
            PUSH(flattener->arena, targets, instances.items[i]);
        }
        if (scalar->is_assigned_in_when != scope.is_in_when)
            translation_fail(flattener->translation, "%s is set both inside and outside a when-clause.",
                             scalar->name);
    }
}

static void find_targets(Flattener *flattener, Scope scope, Clauses statements, Integers *targets)
{
    EACH (statement, statements) {
        const Clause *clause = *statement;
        flattener->translation->origin.line = clause->line;
        if (clause->kind == CLAUSE_EQUATION && clause->left->kind == PHRASE_TUPLE) {
            EACH (part, clause->left->parts)
                if (*part)
                    add_targets(flattener, scope, *part, targets);
        } else if (clause->kind == CLAUSE_EQUATION) {
            add_targets(flattener, scope, clause->left, targets);
        }
        Scope inner = scope;
        inner.is_in_when |= clause->kind == CLAUSE_WHEN;
        EACH (branch, clause->branches)
            find_targets(flattener, inner, branch->body, targets);
    }
}

Equalities algorithm_run(Flattener *flattener, Scope scope, Clauses statements)
{
    Integers targets = {0};
    find_targets(flattener, scope, statements, &targets);
    run_statements((Run){flattener, scope, .exits = &(Exits){ZERO, ZERO}}, statements);
    Equalities results = {0};
    EACH (target, targets) {
        Instance *scalar = instance_at(flattener, *target);
        int variable = formula_as_variable(flattener->formulas, scalar->formula);
        if (!scalar->is_assigned_in_when)
            PUSH(flattener->arena, &results, {scalar->formula, scalar->assigned});
        else if (variable_at(flattener->system, variable)->at_event == NONE)
            assign_at_event(flattener, variable, ONE, scalar->assigned);
        else
            translation_fail(flattener->translation,
                             "%s is set by this algorithm and by another when-clause.", scalar->name);
        scalar->assigned = NONE;
    }
    return results;
}
