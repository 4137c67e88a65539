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
    [1] = {"+", .of_two = plus},        [2] = {"-", .of_two = minus},
    [3] = {"*", .of_two = times},       [4] = {".*", .of_two = times},
    [7] = {"/", .of_two = over},        [11] = {"\\", .of_two = under},
    [15] = {"^", .of_two = pow},        [16] = {"==", .of_two = equal},
    [17] = {"<", .of_two = less},       [18] = {">", .of_two = greater},
    [19] = {"<=", .of_two = at_most},   [20] = {">=", .of_two = at_least},
    [21] = {"<>", .of_two = different}, [28] = {"|", .of_two = either},
    [29] = {"&", .of_two = both},       [30] = {"~", .of_one = is_zero},
    [99] = {"-", .of_one = negated},    [101] = {"sin", .of_one = sin},
    [102] = {"cos", .of_one = cos},     [103] = {"tan", .of_one = tan},
    [104] = {"exp", .of_one = exp},     [105] = {"log", .of_one = log},
    [106] = {"sinh", .of_one = sinh},   [107] = {"cosh", .of_one = cosh},
    [108] = {"tanh", .of_one = tanh},   [109] = {"int", .of_one = trunc},
    [110] = {"round", .of_one = round}, [111] = {"ceil", .of_one = ceil},
    [112] = {"floor", .of_one = floor}, [113] = {"sign", .of_one = sign_of},
    [114] = {"abs", .of_one = fabs},    [115] = {"max", .of_two = fmax},
    [116] = {"min", .of_two = fmin},    [117] = {"asin", .of_one = asin},
    [118] = {"acos", .of_one = acos},   [119] = {"atan", .of_one = atan},
    [120] = {"asinh", .of_one = asinh}, [121] = {"acosh", .of_one = acosh},
    [122] = {"atanh", .of_one = atanh}, [123] = {"atan2", .of_two = atan2},
    [124] = {"log10", .of_one = log10}, [125] = {"sqrt", .of_one = sqrt},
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

/* One input is a vector of all the variables. */
static int variable_count(const scicos_block *block)
{
    return block->nin == 1 ? input_count(block, 0) : block->nin;
}

static double evaluate(const scicos_block *block)
{
    double stack[FORMULA_DEEPEST_STACK + 1];
    double *top = stack;
    *top = 0;
    for (int i = 0; i + 1 < block->nipar; i += 2) {
        int number = block->ipar[i + 1];
        if (block->ipar[i] == FORMULA_INPUT) {
            *++top = block->nin == 1 ? real_input(block, 0)[number - 1] : *real_input(block, number - 1);
        } else if (block->ipar[i] == FORMULA_CONSTANT) {
            *++top = block->rpar[number - 1];
        } else if (operations[number].of_one) {
            *top = operations[number].of_one(*top);
        } else if (top > stack) {
            top--;
            *top = operations[number].of_two(top[0], top[1]);
        }
    }
    return *top;
}

static void formula(scicos_block *block, int flag)
{
    for (int i = 0; flag == Initialization && i + 1 < block->nipar; i += 2)
        if (block->ipar[i] == FORMULA_INPUT && block->ipar[i + 1] > variable_count(block))
            block_fail("the formula uses u%d, but the input stops at u%d", block->ipar[i + 1],
                       variable_count(block));
    if (!wants_outputs(flag))
        return;
    double result = evaluate(block);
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
