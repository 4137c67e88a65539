/* Walks over formulas: substitution, derivatives, and the search for variables. */
#include "toolbox/scicos/modelica/symbolic/formula.h"

/* Ends the visit that translation_enter() began. */
static int remember(Formulas *formulas, int formula, int result)
{
    formula_at(formulas, formula)->stamp = formulas->stamp;
    formula_at(formulas, formula)->note = result;
    translation_spend(formulas->translation, 1);
    translation_leave(formulas->translation);
    return result;
}

static bool is_stepwise(Opcode opcode)
{
    return opcode == DO_LESS || opcode == DO_LESS_OR_EQUAL || opcode == DO_EQUAL || opcode == DO_FLOOR;
}

int formula_substitute(Formulas *formulas, int formula, VariableMap *replacement, void *context)
{
    Formula node = *formula_at(formulas, formula);
    if (node.opcode == LEAF_NUMBER)
        return formula;
    if (node.stamp == formulas->stamp)
        return node.note;
    translation_enter(formulas->translation);
    if (node.opcode == LEAF_VARIABLE)
        return remember(formulas, formula, replacement(context, node.variable));
    int operands[MOST_OPERANDS];
    for (int i = 0; i < MOST_OPERANDS; i++)
        operands[i] = formula_substitute(formulas, node.operands[i], replacement, context);
    if (node.opcode == DO_SELECT)
        return remember(formulas, formula, formula_select(formulas, operands[0], operands[1], operands[2]));
    return remember(formulas, formula, formula_binary(formulas, node.opcode, operands[0], operands[1]));
}

/* Derivatives. */

static int product(Formulas *formulas, int left, int right)
{
    return formula_binary(formulas, DO_MULTIPLY, left, right);
}

static int reciprocal(Formulas *formulas, int formula)
{
    return formula_binary(formulas, DO_DIVIDE, ONE, formula);
}

static int one_with_square(Formulas *formulas, Opcode opcode, int formula)
{
    return formula_binary(formulas, opcode, ONE, product(formulas, formula, formula));
}

/* The derivative of `value`, which is a function of `x` alone. */
static int slope(Formulas *formulas, Opcode opcode, int x, int value)
{
    switch (opcode) {
    case DO_SQRT:
        return formula_scale(formulas, 0.5, reciprocal(formulas, value));
    case DO_EXP:
        return value;
    case DO_LOG:
        return reciprocal(formulas, x);
    case DO_SIN:
        return formula_unary(formulas, DO_COS, x);
    case DO_COS:
        return formula_scale(formulas, -1, formula_unary(formulas, DO_SIN, x));
    case DO_TAN:
        return one_with_square(formulas, DO_ADD, value);
    case DO_ASIN:
        return reciprocal(formulas,
                          formula_unary(formulas, DO_SQRT, one_with_square(formulas, DO_SUBTRACT, x)));
    case DO_ACOS:
        return formula_scale(formulas, -1, slope(formulas, DO_ASIN, x, value));
    case DO_ATAN:
        return reciprocal(formulas, one_with_square(formulas, DO_ADD, x));
    case DO_SINH:
        return formula_unary(formulas, DO_COSH, x);
    case DO_COSH:
        return formula_unary(formulas, DO_SINH, x);
    case DO_TANH:
    default:
        return one_with_square(formulas, DO_SUBTRACT, value);
    }
}

static int derive_power(Formulas *formulas, int power, int a, int b, int a_rate, int b_rate)
{
    int lower = formula_binary(formulas, DO_POWER, a, formula_binary(formulas, DO_SUBTRACT, b, ONE));
    int by_base = product(formulas, product(formulas, b, lower), a_rate);
    if (b_rate == ZERO)
        return by_base;
    int by_exponent = product(formulas, product(formulas, power, formula_unary(formulas, DO_LOG, a)), b_rate);
    return formula_binary(formulas, DO_ADD, by_base, by_exponent);
}

/* The chain rule, given the derivatives of the two operands. */
static int derive_operation(Formulas *formulas, int formula, int a_rate, int b_rate)
{
    Formula node = *formula_at(formulas, formula);
    int a = node.operands[0], b = node.operands[1];
    if (a_rate == ZERO && b_rate == ZERO)
        return ZERO;
    switch (node.opcode) {
    case DO_ADD:
    case DO_SUBTRACT:
        return formula_binary(formulas, node.opcode, a_rate, b_rate);
    case DO_MULTIPLY:
        return formula_binary(formulas, DO_ADD, product(formulas, a_rate, b), product(formulas, a, b_rate));
    case DO_DIVIDE: {
        int numerator = formula_binary(formulas, DO_SUBTRACT, a_rate, product(formulas, formula, b_rate));
        return formula_binary(formulas, DO_DIVIDE, numerator, b);
    }
    case DO_POWER:
        return derive_power(formulas, formula, a, b, a_rate, b_rate);
    case DO_ATAN2: {
        int cross =
            formula_binary(formulas, DO_SUBTRACT, product(formulas, a_rate, b), product(formulas, a, b_rate));
        int squares = formula_binary(formulas, DO_ADD, product(formulas, a, a), product(formulas, b, b));
        return formula_binary(formulas, DO_DIVIDE, cross, squares);
    }
    default:
        return product(formulas, slope(formulas, node.opcode, a, formula), a_rate);
    }
}

int formula_derive(Formulas *formulas, int formula, VariableMap *derivative, void *context)
{
    Formula node = *formula_at(formulas, formula);
    if (node.opcode == LEAF_NUMBER || is_stepwise(node.opcode))
        return ZERO;
    if (node.stamp == formulas->stamp)
        return node.note;
    translation_enter(formulas->translation);
    if (node.opcode == LEAF_VARIABLE)
        return remember(formulas, formula, derivative(context, node.variable));
    bool is_choice = node.opcode == DO_SELECT;
    int first = formula_derive(formulas, node.operands[is_choice], derivative, context);
    int second = formula_derive(formulas, node.operands[is_choice + 1], derivative, context);
    if (is_choice)
        return remember(formulas, formula, formula_select(formulas, node.operands[0], first, second));
    return remember(formulas, formula, derive_operation(formulas, formula, first, second));
}

/* Variables. */

static void find(Formulas *formulas, int formula, bool in_choices, Integers *variables)
{
    Formula node = *formula_at(formulas, formula);
    if (node.opcode == LEAF_NUMBER || node.stamp == formulas->stamp ||
        (is_stepwise(node.opcode) && !in_choices))
        return;
    translation_enter(formulas->translation);
    if (node.opcode == LEAF_VARIABLE)
        PUSH(formulas->translation->arena, variables, node.variable);
    for (int i = node.opcode == DO_SELECT && !in_choices; i < MOST_OPERANDS; i++)
        find(formulas, node.operands[i], in_choices, variables);
    remember(formulas, formula, NONE);
}

void formula_list_variables(Formulas *formulas, int formula, Integers *variables)
{
    variables->count = 0;
    formulas_begin_walk(formulas);
    find(formulas, formula, false, variables);
}

void formula_find_variables(Formulas *formulas, int formula, Integers *variables)
{
    find(formulas, formula, true, variables);
}

static int one_if_chosen(void *chosen, int variable)
{
    return variable == *(int *)chosen ? ONE : ZERO;
}

/* Term by term, so that a long sum costs no more than its length. */
Partials formula_gradient(Formulas *formulas, int formula)
{
    Partials partials = {0};
    Integers variables = {0};
    Terms terms = formula_terms(formulas, formula);
    EACH (term, terms) {
        formula_list_variables(formulas, term->atom, &variables);
        EACH (variable, variables) {
            formulas_begin_walk(formulas);
            int partial = formula_derive(formulas, term->atom, one_if_chosen, variable);
            PUSH(formulas->translation->arena, &partials,
                 {*variable, formula_scale(formulas, term->factor, partial)});
        }
    }
    return partials;
}
