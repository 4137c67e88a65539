/* Truth values and comparisons, on any data type. */
#include "toolbox/scicos/blocks/numbers.h"

static void put_truth(Signal signal, int index, bool truth)
{
    if (signal.type == SCSREAL_N)
        ((double *)signal.data)[index] = truth;
    else
        put_number(signal, index, (Number){truth, 0, truth});
}

/* opar(1) has a column for each output. The first input is the lowest bit of the row's number. */
static void truth_table(scicos_block *block, int flag)
{
    /* At the start each output is the first input, which lets a flip-flop keep its initial value. */
    if (flag == ReInitialization)
        for (int port = 0; port < block->nout; port++)
            put_number(output(block, port), 0, number_at(input(block, 0), 0));
    if (flag != OutputUpdate)
        return;
    Signal table = object_parameter(block, 0);
    int row = 0;
    for (int port = 0; port < block->nin; port++)
        row |= (signal_real(input(block, port), 0) > 0) << port;
    for (int port = 0; port < block->nout; port++)
        put_truth(output(block, port), 0, signal_real(table, row + port * table.rows) != 0);
}

static bool truth_table_fits(const scicos_block *block)
{
    Signal table = object_parameter(block, 0);
    return block->nin < 31 && table.type != SCSUNKNOW_N &&
           signal_has_size(table, 1 << block->nin, block->nout);
}

enum { AND, OR, NAND, NOR, XOR, NOT };

static uint32_t combined(int operation, uint32_t first, uint32_t second)
{
    if (operation == AND || operation == NAND)
        return first & second;
    return operation == XOR ? first ^ second : first | second;
}

/* ipar = [operator; for integers, whether it works bit by bit]. One input has its elements combined. */
static void logical_operator(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    Signal y = output(block, 0);
    int operation = block->ipar[0];
    bool is_bitwise = block->nipar > 1 && block->ipar[1] && signal_is_integer(y);
    bool reduces = block->nin == 1 && operation != NOT;
    int terms = reduces ? input_count(block, 0) : block->nin;
    for (int i = 0; i < signal_count(y); i++) {
        uint32_t result = 0;
        for (int k = 0; k < terms; k++) {
            Number term = reduces ? number_at(input(block, 0), k) : number_at(input(block, k), i);
            uint32_t bits = is_bitwise ? term.bits : term.real > 0;
            result = k == 0 ? bits : combined(operation, result, bits);
        }
        if (operation == NAND || operation == NOR || operation == NOT)
            result = ~result;
        if (is_bitwise)
            store_bits(y, i, result);
        else
            put_truth(y, i, result & 1);
    }
}

static bool logical_operator_fits(const scicos_block *block)
{
    if (block->nin == 1 && block->ipar[0] != NOT)
        return true;
    for (int port = 0; port < block->nin; port++)
        if (input_count(block, port) != output_count(block, 0))
            return false;
    return true;
}

enum { EQUAL, DIFFERENT, LESS, AT_MOST, GREATER, AT_LEAST, COMPARISONS };

/* ipar(1) is the comparison. */
static void compare(scicos_block *block, int flag)
{
    static const bool holds[COMPARISONS][ABOVE_ZERO + 1] = {
        [EQUAL] = {[AT_ZERO] = true},      [DIFFERENT] = {[BELOW_ZERO] = true, [ABOVE_ZERO] = true},
        [LESS] = {[BELOW_ZERO] = true},    [AT_MOST] = {[BELOW_ZERO] = true, [AT_ZERO] = true},
        [GREATER] = {[ABOVE_ZERO] = true}, [AT_LEAST] = {[AT_ZERO] = true, [ABOVE_ZERO] = true},
    };
    if (flag != OutputUpdate && flag != ZeroCrossing)
        return;
    int comparison = clamped_index(block->ipar[0], COMPARISONS);
    for (int i = 0; i < output_count(block, 0); i++) {
        double first = signal_real(input(block, 0), i), second = signal_real(input(block, 1), i);
        double excess = first == second ? 0 : first - second;
        if (flag == ZeroCrossing) {
            watch_side(block, i, excess);
            continue;
        }
        int side = clamped_index(held_side(block, i, excess), ABOVE_ZERO + 1);
        put_truth(output(block, 0), i, isnan(excess) ? comparison == DIFFERENT : holds[comparison][side]);
    }
}

#define COMPARE compare, .needs = {.inputs = 2, .outputs = 1, .ipar = 1, .same_size = true}

const BlockFunction logic_functions[] = {
    {"logic", truth_table, .needs = {.inputs = 1, .outputs = 1, .opar = 1, .fits = truth_table_fits}},
    {"logicalop", logical_operator, .needs = {ANY_FILTER, .ipar = 1, .fits = logical_operator_fits}},
    {"relationalop", COMPARE},
    {"relational_op", COMPARE},
    {0},
};
