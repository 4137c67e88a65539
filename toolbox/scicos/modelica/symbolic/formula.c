#include "toolbox/scicos/modelica/symbolic/formula.h"

#include <string.h>

static int intern(Formulas *formulas, Formula formula, uint64_t first_key, uint64_t second_key)
{
    Translation *translation = formulas->translation;
    int *slot = pair_slot(translation->arena, &formulas->known, first_key << 8 | formula.opcode, second_key);
    if (*slot == NONE) {
        translation_spend(translation, 4);
        *slot = formulas->all.count;
        PUSH(translation->arena, &formulas->all, formula);
    }
    return *slot;
}

Formulas formulas_new(Translation *translation)
{
    Formulas formulas = {.translation = translation};
    formula_number(&formulas, 0);
    formula_number(&formulas, 1);
    return formulas;
}

int formula_number(Formulas *formulas, double number)
{
    uint64_t bits = 0;
    if (number != 0)
        memcpy(&bits, &number, sizeof bits);
    return intern(formulas, (Formula){LEAF_NUMBER, .variable = NONE, .number = number}, 0, bits);
}

int formula_variable(Formulas *formulas, int variable)
{
    return intern(formulas, (Formula){LEAF_VARIABLE, .variable = variable}, 0, (uint64_t)variable);
}

static int make(Formulas *formulas, Opcode opcode, int a, int b, int c)
{
    const Formula *all = formulas->all.items;
    if (all[a].opcode == LEAF_NUMBER && all[b].opcode == LEAF_NUMBER && all[c].opcode == LEAF_NUMBER)
        return formula_number(formulas, opcode_apply(opcode, all[a].number, all[b].number, all[c].number));
    return intern(formulas, (Formula){opcode, {a, b, c}, .variable = NONE}, (uint64_t)a,
                  (uint64_t)b << 32 | (uint64_t)c);
}

int formula_unary(Formulas *formulas, Opcode opcode, int operand)
{
    return make(formulas, opcode, operand, ZERO, ZERO);
}

/* A constant factor comes first. */
static int multiply(Formulas *formulas, int left, int right)
{
    if (formula_is_number(formulas, right) && !formula_is_number(formulas, left))
        return multiply(formulas, right, left);
    if (left == ZERO || right == ZERO)
        return ZERO;
    return left == ONE ? right : make(formulas, DO_MULTIPLY, left, right, ZERO);
}

int formula_binary(Formulas *formulas, Opcode opcode, int left, int right)
{
    bool has_constant_right = formula_is_number(formulas, right) && !formula_is_number(formulas, left);
    double constant = formula_at(formulas, right)->number;
    if (opcode == DO_MULTIPLY)
        return multiply(formulas, left, right);
    if ((opcode == DO_ADD || opcode == DO_SUBTRACT) && right == ZERO)
        return left;
    if (opcode == DO_ADD && left == ZERO)
        return right;
    if (opcode == DO_DIVIDE && left == ZERO && right != ZERO)
        return ZERO;
    if (opcode == DO_DIVIDE && right == ONE)
        return left;
    if (opcode == DO_POWER && has_constant_right && (constant == 0 || constant == 1))
        return constant == 0 ? ONE : left;
    if (opcode == DO_POWER && has_constant_right && constant == 2)
        return multiply(formulas, left, left);
    return make(formulas, opcode, left, right, ZERO);
}

int formula_select(Formulas *formulas, int condition, int if_true, int if_false)
{
    if (formula_is_number(formulas, condition))
        return counts_as_true(formula_at(formulas, condition)->number) ? if_true : if_false;
    return if_true == if_false ? if_true : make(formulas, DO_SELECT, condition, if_true, if_false);
}

int formula_scale(Formulas *formulas, double factor, int formula)
{
    return multiply(formulas, formula_number(formulas, factor), formula);
}

int formula_fold(Formulas *formulas, Opcode opcode, const int *operands, int count)
{
    if (count == 1)
        return operands[0];
    int left = formula_fold(formulas, opcode, operands, count / 2);
    int right = formula_fold(formulas, opcode, operands + count / 2, count - count / 2);
    return formula_binary(formulas, opcode, left, right);
}

/* Sums. */

static void add_terms(Formulas *formulas, int formula, double factor, Terms *terms)
{
    Translation *translation = formulas->translation;
    Formula node = *formula_at(formulas, formula);
    translation_spend(translation, 1);
    translation_enter(translation);
    if (node.opcode == DO_ADD || node.opcode == DO_SUBTRACT) {
        add_terms(formulas, node.operands[0], factor, terms);
        add_terms(formulas, node.operands[1], node.opcode == DO_ADD ? factor : -factor, terms);
    } else if (node.opcode == DO_MULTIPLY && formula_is_number(formulas, node.operands[0])) {
        add_terms(formulas, node.operands[1], factor * formula_at(formulas, node.operands[0])->number, terms);
    } else if (node.opcode == DO_DIVIDE && formula_is_number(formulas, node.operands[1])) {
        add_terms(formulas, node.operands[0], factor / formula_at(formulas, node.operands[1])->number, terms);
    } else if (node.opcode == LEAF_NUMBER && formula != ONE) {
        add_terms(formulas, ONE, factor * node.number, terms);
    } else if (node.stamp == formulas->stamp) {
        terms->items[node.note].factor += factor;
    } else {
        formula_at(formulas, formula)->stamp = formulas->stamp;
        formula_at(formulas, formula)->note = terms->count;
        PUSH(translation->arena, terms, {formula, factor});
    }
    translation_leave(translation);
}

Terms formula_terms(Formulas *formulas, int formula)
{
    Terms terms = {0};
    formulas_begin_walk(formulas);
    add_terms(formulas, formula, 1, &terms);
    int kept = 0;
    EACH (term, terms)
        if (term->factor != 0)
            terms.items[kept++] = *term;
    terms.count = kept;
    return terms;
}

int formula_of_terms(Formulas *formulas, Terms terms)
{
    if (terms.count == 0)
        return ZERO;
    int *multiples = ALLOCATE(formulas->translation->arena, int, terms.count);
    for (int i = 0; i < terms.count; i++)
        multiples[i] = formula_scale(formulas, terms.items[i].factor, terms.items[i].atom);
    return formula_fold(formulas, DO_ADD, multiples, terms.count);
}
