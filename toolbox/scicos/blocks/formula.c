#include "toolbox/scicos/blocks/formula.h"

#include "toolbox/scicos/blocks/signals.h"

#define OPERATOR(name, result)                                                                               \
    static double name(double a, double b)                                                                   \
    {                                                                                                        \
        return result;                                                                                       \
    }

OPERATOR(plus, a + b)
OPERATOR(minus, a - b)
OPERATOR(times, (a * b))
OPERATOR(over, a / b)
OPERATOR(under, b / a)
OPERATOR(equal, a == b)
OPERATOR(less, a < b)
OPERATOR(greater, a > b)
OPERATOR(at_most, a <= b)
OPERATOR(at_least, a >= b)
OPERATOR(different, a != b)
OPERATOR(either, a != 0 || b != 0)
OPERATOR(both, a != 0 && b != 0)

static double is_zero(double a)
{
    return a == 0;
}

static double negated(double a)
{
    return -a;
}

static double sign_of(double a)
{
    return (a > 0) - (a < 0);
}

static const FormulaOperation operations[] = {
    [1] = {"+", .of_two = plus},
    [2] = {"-", .of_two = minus},
    [3] = {"*", .of_two = times},
    [4] = {".*", .of_two = times},
    [7] = {"/", .of_two = over},
    [11] = {"\\", .of_two = under},
    [15] = {"^", .of_two = pow},
    [16] = {"==", .of_two = equal},
    [17] = {"<", .of_two = less, .shape = FORMULA_SIDE},
    [18] = {">", .of_two = greater, .shape = FORMULA_SIDE},
    [19] = {"<=", .of_two = at_most, .shape = FORMULA_SIDE},
    [20] = {">=", .of_two = at_least, .shape = FORMULA_SIDE},
    [21] = {"<>", .of_two = different},
    [28] = {"|", .of_two = either},
    [29] = {"&", .of_two = both},
    [30] = {"~", .of_one = is_zero},
    [99] = {"-", .of_one = negated},
    [101] = {"sin", .of_one = sin},
    [102] = {"cos", .of_one = cos},
    [103] = {"tan", .of_one = tan},
    [104] = {"exp", .of_one = exp},
    [105] = {"log", .of_one = log},
    [106] = {"sinh", .of_one = sinh},
    [107] = {"cosh", .of_one = cosh},
    [108] = {"tanh", .of_one = tanh},
    [109] = {"int", .of_one = trunc, .shape = FORMULA_STAIRS},
    [110] = {"round", .of_one = round, .shape = FORMULA_SHIFTED_STAIRS},
    [111] = {"ceil", .of_one = ceil, .shape = FORMULA_STAIRS},
    [112] = {"floor", .of_one = floor, .shape = FORMULA_STAIRS},
    [113] = {"sign", .of_one = sign_of, .shape = FORMULA_SIDE},
    [114] = {"abs", .of_one = fabs, .shape = FORMULA_CORNER},
    [115] = {"max", .of_two = fmax, .shape = FORMULA_CORNER},
    [116] = {"min", .of_two = fmin, .shape = FORMULA_CORNER},
    [117] = {"asin", .of_one = asin},
    [118] = {"acos", .of_one = acos},
    [119] = {"atan", .of_one = atan},
    [120] = {"asinh", .of_one = asinh},
    [121] = {"acosh", .of_one = acosh},
    [122] = {"atanh", .of_one = atanh},
    [123] = {"atan2", .of_two = atan2},
    [124] = {"log10", .of_one = log10},
    [125] = {"sqrt", .of_one = sqrt},
    [126] = {"atan", .of_two = atan2},
};

enum { OPERATION_COUNT = sizeof operations / sizeof *operations };

static int operand_count(int number)
{
    if (number < 1 || number >= OPERATION_COUNT || !operations[number].name)
        return 0;
    return operations[number].of_one ? 1 : 2;
}

int formula_operation_number(const char *name, int operands)
{
    for (int number = 1; operands > 0 && number < OPERATION_COUNT; number++)
        if (operand_count(number) == operands && strcmp(operations[number].name, name) == 0)
            return number;
    return 0;
}

bool formula_operation_switches(int number)
{
    return operand_count(number) > 0 && operations[number].shape != FORMULA_SMOOTH;
}

static double apply_operation(const FormulaOperation *operation, double a, double b)
{
    return operation->of_one ? operation->of_one(a) : operation->of_two(a, b);
}

/* A comparison, sign, abs, min or max, on the branch of its mode. With one operand, b is 0. */
static double sided_value(scicos_block *block, int flag, int index, const FormulaOperation *operation,
                          double a, double b)
{
    if (flag == ZeroCrossing)
        watch_side(block, index, a - b);
    int side = held_side(block, index, a - b);
    if (side == side_of_zero(a - b))
        return apply_operation(operation, a, b);
    double on_side = apply_operation(operation, side - AT_ZERO, 0);
    if (operation->shape == FORMULA_SIDE)
        return on_side;
    /* Both branches of a corner are straight lines through the point where a equals b. */
    return b + (a - b) * (side - AT_ZERO) * on_side;
}

/* A rounding, on the stair of its mode. The surface is zero at the stair's edges, and changes sign from one
 * stair to the next. */
static double stair_value(scicos_block *block, int flag, int index, const FormulaOperation *operation,
                          double a)
{
    double shift = operation->shape == FORMULA_SHIFTED_STAIRS ? 0.5 : 0;
    double position = a + shift, natural = floor(position);
    /* An odd mode is never NO_MODE. */
    int mode = fabs(natural) < 1e9 ? 2 * (int)natural + 1 : NO_MODE;
    if (flag == ZeroCrossing)
        set_mode(block, index, mode, position == natural);
    int held = held_mode(block, index, mode);
    double stair = held == mode ? natural : (held - 1) / 2.0;
    if (flag == ZeroCrossing) {
        double depth = (position - stair) * (stair + 1 - position);
        set_surface(block, index, fmod(stair, 2) == 0 ? depth : -depth);
    }
    return operation->of_one(held == mode ? a : stair + 0.5 - shift);
}

/* `index` numbers the surface and the mode, if the operation has them. */
static double operate(scicos_block *block, int flag, int index, const FormulaOperation *operation, double a,
                      double b)
{
    if (operation->shape == FORMULA_SMOOTH || block->ng == 0)
        return apply_operation(operation, a, b);
    if (operation->shape == FORMULA_SIDE || operation->shape == FORMULA_CORNER)
        return sided_value(block, flag, index, operation, a, b);
    return stair_value(block, flag, index, operation, a);
}

static double evaluate(scicos_block *block, int flag)
{
    double stack[FORMULA_DEEPEST_STACK + 1];
    double *top = stack;
    int switches = 0;
    *top = 0;
    for (int i = 0; i + 1 < block->nipar; i += 2) {
        int number = block->ipar[i + 1];
        if (block->ipar[i] == FORMULA_INPUT) {
            *++top = block->nin == 1 ? real_input(block, 0)[number - 1] : *real_input(block, number - 1);
        } else if (block->ipar[i] == FORMULA_CONSTANT) {
            *++top = block->rpar[number - 1];
        } else {
            const FormulaOperation *operation = &operations[number];
            double second = operation->of_two && top > stack ? *top-- : 0;
            *top = operate(block, flag, switches, operation, *top, second);
            switches += operation->shape != FORMULA_SMOOTH;
        }
    }
    return *top;
}

/* One input is a vector of all the variables. */
static int variable_count(const scicos_block *block)
{
    return block->nin == 1 ? input_count(block, 0) : block->nin;
}

static void check_variables(const scicos_block *block)
{
    for (int i = 0; i + 1 < block->nipar; i += 2)
        if (block->ipar[i] == FORMULA_INPUT && block->ipar[i + 1] > variable_count(block))
            block_fail("the formula uses u%d, but the input stops at u%d", block->ipar[i + 1],
                       variable_count(block));
}

static void formula(scicos_block *block, int flag)
{
    if (flag == Initialization)
        check_variables(block);
    if (flag == ZeroCrossing)
        evaluate(block, flag);
    if (!wants_outputs(flag))
        return;
    double result = evaluate(block, flag);
    if (isfinite(result))
        *real_output(block, 0) = result;
    else if (flag == OutputUpdate)
        block_fail("the formula gives %s", isnan(result) ? "NaN" : "an infinite value");
}

static bool formula_fits(const scicos_block *block)
{
    int depth = 0;
    for (int i = 0; i + 1 < block->nipar; i += 2) {
        int kind = block->ipar[i], number = block->ipar[i + 1];
        if (kind == FORMULA_OPERATION && operand_count(number) > 0 && operand_count(number) <= depth)
            depth -= operand_count(number) - 1;
        else if (number >= 1 &&
                 (kind == FORMULA_INPUT || (kind == FORMULA_CONSTANT && number <= block->nrpar)))
            depth++;
        else
            return false;
        if (depth > FORMULA_DEEPEST_STACK)
            return false;
    }
    return depth == 1;
}

const BlockFunction formula_functions[] = {
    {"evaluate_expr", formula, .needs = {REAL_FILTER, .fits = formula_fits}},
    {0},
};
