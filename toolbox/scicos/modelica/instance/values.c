/* The value of a phrase, as an array of formulas. */
#include "toolbox/scicos/modelica/instance/instance.h"

#include <string.h>

/* References. */

static Tensor subscripted(Flattener *flattener, Scope scope, const Phrase *phrase, Tensor whole)
{
    int count = phrase->parts.count - 1;
    if (count > whole.rank)
        translation_fail(flattener->translation, "%s has %d dimensions, not %d.", phrase->text, whole.rank,
                         count);
    Tensor subscripts[MOST_DIMENSIONS];
    for (int i = 0; i < count; i++) {
        const Phrase *subscript = phrase->parts.items[i + 1];
        Scope inner = scope;
        inner.iterators =
            &(Iterator){"end", formula_number(flattener->formulas, whole.sizes[i]), scope.iterators};
        subscripts[i] = subscript->kind == PHRASE_ALL ? tensor_range(flattener, 1, 1, whole.sizes[i])
                                                      : phrase_value(flattener, inner, subscript);
    }
    return tensor_select(flattener, whole, subscripts, count);
}

static Tensor members_of(Flattener *flattener, Tensor owners, const char *name)
{
    translation_spend(flattener->translation, owners.count);
    Tensor *members = ALLOCATE(flattener->arena, Tensor, owners.count);
    for (int i = 0; i < owners.count; i++) {
        members[i] = flattener_member(flattener, owners.items[i], name);
        if (!members[i].items)
            translation_fail(flattener->translation, "%s has no member %s.",
                             instance_at(flattener, owners.items[i])->name, name);
    }
    return owners.rank == 0 ? members[0] : tensor_stack(flattener, owners, members);
}

Tensor phrase_instances(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    if (phrase->kind == PHRASE_NAME) {
        Tensor found = flattener_look_up(flattener, scope, phrase->text);
        if (!found.items)
            translation_fail(flattener->translation, "%s is not declared.", phrase->text);
        return found;
    }
    if (phrase->kind != PHRASE_MEMBER && phrase->kind != PHRASE_INDEX)
        translation_fail(flattener->translation, "the name of a variable or a connector is expected.");
    translation_enter(flattener->translation);
    Tensor base = phrase_instances(flattener, scope, phrase->parts.items[0]);
    Tensor result = phrase->kind == PHRASE_MEMBER ? members_of(flattener, base, phrase->text)
                                                  : subscripted(flattener, scope, phrase, base);
    translation_leave(flattener->translation);
    return result;
}

Tensor phrase_whole_instances(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    if (phrase->kind != PHRASE_MEMBER && phrase->kind != PHRASE_INDEX)
        return phrase_instances(flattener, scope, phrase);
    translation_enter(flattener->translation);
    Tensor base = phrase_whole_instances(flattener, scope, phrase->parts.items[0]);
    translation_leave(flattener->translation);
    return phrase->kind == PHRASE_MEMBER ? members_of(flattener, base, phrase->text) : base;
}

/* What a scalar is worth at this point of an algorithm or an event. Outside when-clauses, a variable that
 * they set is worth what the last event left. */
static int present_value(Flattener *flattener, Scope scope, const Instance *scalar)
{
    if (scalar->caller || scope.ignores_assignments)
        return scalar->formula;
    if (scalar->assigned != NONE && (scope.is_in_when || !scalar->is_assigned_in_when))
        return scalar->assigned;
    return scope.is_in_when ? event_new_value(flattener, scalar->formula) : scalar->formula;
}

static Tensor reference_value(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    if (phrase->kind == PHRASE_NAME) {
        for (const Iterator *iterator = scope.iterators; iterator; iterator = iterator->outer)
            if (strcmp(iterator->name, phrase->text) == 0)
                return tensor_scalar(flattener, iterator->formula);
        if (strcmp(phrase->text, "time") == 0 && !flattener_member(flattener, scope.instance, "time").items)
            return tensor_scalar(flattener, flattener->system->time);
    }
    Tensor instances = phrase_instances(flattener, scope, phrase);
    Tensor values = flattener_values(flattener, instances);
    for (int i = 0; i < values.count; i++)
        values.items[i] = present_value(flattener, scope, instance_at(flattener, instances.items[i]));
    return values;
}

/* Operators. */

static int compare(Flattener *flattener, Scope scope, const char *sign, int left, int right)
{
    Formulas *formulas = flattener->formulas;
    if (strcmp(sign, "==") == 0)
        return formula_binary(formulas, DO_EQUAL, left, right);
    if (strcmp(sign, "<>") == 0)
        return formula_not(formulas, formula_binary(formulas, DO_EQUAL, left, right));
    Opcode opcode = sign[1] == '=' ? DO_LESS_OR_EQUAL : DO_LESS;
    if (sign[0] == '<')
        return event_relation(flattener, scope, opcode, left, right);
    return event_relation(flattener, scope, opcode, right, left);
}

static int operate(Flattener *flattener, Scope scope, const char *sign, int left, int right)
{
    static const char arithmetic[] = {
        [DO_ADD] = '+', [DO_SUBTRACT] = '-', [DO_MULTIPLY] = '*', [DO_DIVIDE] = '/', [DO_POWER] = '^', '\0'};
    const char *found = strchr(arithmetic, sign[sign[0] == '.']);
    if (found)
        return formula_binary(flattener->formulas, (Opcode)(found - arithmetic), left, right);
    if (strcmp(sign, "and") == 0)
        return formula_and(flattener->formulas, left, right);
    if (strcmp(sign, "or") == 0)
        return formula_or(flattener->formulas, left, right);
    if (strcmp(sign, "not") == 0)
        return formula_not(flattener->formulas, right);
    return compare(flattener, scope, sign, left, right);
}

/* An operator with one operand gets zero on its left. */
static Tensor operator_value(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    Phrases parts = phrase->parts;
    Tensor left =
        parts.count == 2 ? phrase_value(flattener, scope, parts.items[0]) : tensor_scalar(flattener, ZERO);
    Tensor right = phrase_value(flattener, scope, parts.items[parts.count - 1]);
    if (strcmp(phrase->text, "*") == 0 && left.rank && right.rank)
        return tensor_product(flattener, left, right);
    if ((strcmp(phrase->text, "^") == 0 && left.rank) || (strcmp(phrase->text, "/") == 0 && right.rank))
        translation_refuse(flattener->translation, "powers and inverses of matrices");
    tensor_pair(flattener, &left, &right);
    Tensor result = tensor_new(flattener, left.rank, left.sizes);
    for (int i = 0; i < result.count; i++)
        result.items[i] = operate(flattener, scope, phrase->text, left.items[i], right.items[i]);
    return result;
}

/* A branch that parameters rule out is not looked at, as it may have a subscript out of range. */
static Tensor choice_value(Flattener *flattener, Scope scope, Phrases parts)
{
    int condition = phrase_scalar(flattener, scope, parts.items[0]);
    if (formula_is_number(flattener->formulas, condition))
        return phrase_value(flattener, scope, parts.items[condition == ZERO ? 2 : 1]);
    Tensor if_true = phrase_value(flattener, scope_if(flattener, scope, condition), parts.items[1]);
    Tensor if_false = phrase_value(flattener, scope_unless(flattener, scope, condition), parts.items[2]);
    tensor_pair(flattener, &if_true, &if_false);
    Tensor result = tensor_new(flattener, if_true.rank, if_true.sizes);
    for (int i = 0; i < result.count; i++)
        result.items[i] = formula_select(flattener->formulas, condition, if_true.items[i], if_false.items[i]);
    return result;
}

/* Arrays. */

static Tensor range_value(Flattener *flattener, Scope scope, Phrases parts)
{
    double bounds[3] = {0};
    for (int i = 0; i < parts.count; i++)
        bounds[i] = known_number(flattener, phrase_scalar(flattener, scope, parts.items[i]));
    if (parts.count == 2)
        return tensor_range(flattener, bounds[0], 1, bounds[1]);
    return tensor_range(flattener, bounds[0], bounds[1], bounds[2]);
}

static Tensor iteration_value(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    Tensor range = phrase_value(flattener, scope, phrase->parts.items[1]);
    Tensor *values = ALLOCATE(flattener->arena, Tensor, range.count);
    Iterator iterator = {.name = phrase->text, .outer = scope.iterators};
    scope.iterators = &iterator;
    for (int i = 0; i < range.count; i++) {
        iterator.formula = range.items[i];
        values[i] = phrase_value(flattener, scope, phrase->parts.items[0]);
    }
    return tensor_stack(flattener, range, values);
}

/* The array of the phrases' values, or of those of one iteration. */
static Tensor phrase_array(Flattener *flattener, Scope scope, Phrases items)
{
    if (items.count == 1 && items.items[0]->kind == PHRASE_ITERATION)
        return phrase_value(flattener, scope, items.items[0]);
    Tensor *values = ALLOCATE(flattener->arena, Tensor, items.count);
    for (int i = 0; i < items.count; i++)
        values[i] = phrase_value(flattener, scope, items.items[i]);
    return tensor_stack(flattener, tensor_new(flattener, 1, &items.count), values);
}

static Tensor matrix_of_scalars(Flattener *flattener, Scope scope, Phrases rows)
{
    Tensor matrix = phrase_array(flattener, scope, rows);
    if (matrix.rank != 2)
        translation_refuse(flattener->translation, "arrays within [ ]");
    return matrix;
}

static Tensor compound_value(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    switch (phrase->kind) {
    case PHRASE_NUMBER:
        return tensor_scalar(flattener, formula_number(flattener->formulas, phrase->number));
    case PHRASE_STRING:
        translation_refuse(flattener->translation, "strings in equations");
    case PHRASE_CALL:
        return phrase_call(flattener, scope, phrase);
    case PHRASE_OPERATOR:
        return operator_value(flattener, scope, phrase);
    case PHRASE_IF:
        return choice_value(flattener, scope, phrase->parts);
    case PHRASE_RANGE:
        return range_value(flattener, scope, phrase->parts);
    case PHRASE_ARRAY:
        return phrase_array(flattener, scope, phrase->parts);
    case PHRASE_MATRIX:
        return matrix_of_scalars(flattener, scope, phrase->parts);
    case PHRASE_ITERATION:
        return iteration_value(flattener, scope, phrase);
    case PHRASE_NAMED:
        translation_fail(flattener->translation, "only a function of your own takes %s by name.",
                         phrase->text);
    case PHRASE_TUPLE:
        translation_fail(flattener->translation,
                         "a list in parentheses belongs on the left, for a function's outputs.");
    default:
        return reference_value(flattener, scope, phrase);
    }
}

Tensor phrase_value(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    translation_enter(flattener->translation);
    Tensor value = compound_value(flattener, scope, phrase);
    translation_leave(flattener->translation);
    return value;
}

int phrase_scalar(Flattener *flattener, Scope scope, const Phrase *phrase)
{
    return tensor_single(flattener, phrase_value(flattener, scope, phrase));
}
