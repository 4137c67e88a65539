/* Conversions, bits, truth values and comparisons, on any data type. */
#include "toolbox/scicos/blocks/numbers.h"

/* rpar(1), if any, is the rule for overflows. */
static void convert(scicos_block *block, int flag)
{
    int overflow = overflow_rule(block->nrpar > 0 ? block->rpar[0] : OVERFLOW_WRAPS, flag);
    for (int i = 0; wants_outputs(flag) && i < output_count(block, 0); i++)
        store_number(output(block, 0), i, real_number(signal_real(input(block, 0), i)), overflow);
}

static bool is_on_integers(const scicos_block *block)
{
    return signal_is_integer(output(block, 0));
}

/* With the sign of a signed type in the bits above. */
static uint32_t bits_at(Signal signal, int index)
{
    return number_at(signal, index).bits;
}

static void set_bits(scicos_block *block, int flag)
{
    for (int i = 0; wants_outputs(flag) && i < output_count(block, 0); i++)
        store_bits(output(block, 0), i, bits_at(input(block, 0), i) | bits_at(object_parameter(block, 0), 0));
}

static void keep_bits(scicos_block *block, int flag)
{
    for (int i = 0; wants_outputs(flag) && i < output_count(block, 0); i++)
        store_bits(output(block, 0), i, bits_at(input(block, 0), i) & bits_at(object_parameter(block, 0), 0));
}

static bool mask_fits(const scicos_block *block)
{
    Signal mask = object_parameter(block, 0);
    return is_on_integers(block) && signal_is_integer(mask) && signal_count(mask) > 0;
}

/* Shifts right by up to 32 places, keeping the sign. */
static uint32_t shifted_down(Signal signal, int index, int places)
{
    return real_number(floor(ldexp(signal_real(signal, index), -places))).bits;
}

static uint32_t low_bits(int count)
{
    return (uint32_t)((UINT64_C(1) << count) - 1);
}

/* ipar = [first bit; last bit; whether to shift down to bit 0]. */
static void extract_bits(scicos_block *block, int flag)
{
    Signal u = input(block, 0);
    int first = block->ipar[0], end = block->ipar[1] + 1;
    for (int i = 0; wants_outputs(flag) && i < signal_count(u); i++) {
        uint32_t kept = bits_at(u, i) & low_bits(end) & ~low_bits(first);
        if (block->ipar[2])
            kept =
                end == integer_width(u) && first < end ? shifted_down(u, i, first) : (uint64_t)kept >> first;
        store_bits(output(block, 0), i, kept);
    }
}

static bool extract_bits_fits(const scicos_block *block)
{
    return is_on_integers(block) && block->ipar[0] >= 0 && block->ipar[0] <= 32 && block->ipar[1] >= -1 &&
           block->ipar[1] < 32;
}

/* ipar = [places to the left; whether to rotate]. */
static void shift_bits(scicos_block *block, int flag)
{
    Signal u = input(block, 0);
    int width = integer_width(u), places = block->ipar[0];
    int turn = (places % width + width) % width;
    for (int i = 0; wants_outputs(flag) && i < signal_count(u); i++) {
        uint64_t bits = bits_at(u, i) & low_bits(width);
        if (block->ipar[1])
            bits = bits << turn | bits >> (width - turn);
        else
            bits = places >= 0 ? bits << places : shifted_down(u, i, -places);
        store_bits(output(block, 0), i, (uint32_t)bits);
    }
}

static bool shift_bits_fits(const scicos_block *block)
{
    return is_on_integers(block) && block->ipar[0] >= -32 && block->ipar[0] <= 32;
}

static void put_truth(Signal signal, int index, bool truth)
{
    if (signal.type == SCSREAL_N)
        ((double *)signal.data)[index] = truth;
    else
        store_number(signal, index, (Number){truth, 0, truth}, OVERFLOW_WRAPS);
}

/* opar(1) has a column for each output. The first input is the lowest bit of the row's number. */
static void truth_table(scicos_block *block, int flag)
{
    /* The first input stands for all the outputs at the start, which lets a flip-flop keep its initial value.
     */
    for (int port = 0; flag == ReInitialization && port < block->nout; port++)
        store_number(output(block, port), 0, number_at(input(block, 0), 0), OVERFLOW_WRAPS);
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
    Signal y = output(block, 0);
    int operation = block->ipar[0];
    bool is_bitwise = block->nipar > 1 && block->ipar[1] && signal_is_integer(y);
    bool reduces = block->nin == 1 && operation != NOT;
    int terms = reduces ? input_count(block, 0) : block->nin;
    for (int i = 0; wants_outputs(flag) && i < signal_count(y); i++) {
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
    for (int port = 0; (block->nin > 1 || block->ipar[0] == NOT) && port < block->nin; port++)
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

#define MASKED .needs = {PASS_THROUGH, .opar = 1, .fits = mask_fits}
#define COMPARE compare, .needs = {.inputs = 2, .outputs = 1, .ipar = 1, .same_size = true}

const BlockFunction logic_functions[] = {
    {"convert", convert, .needs = {.inputs = 1, .outputs = 1, .same_size = true}},
    {"bit_set_8", set_bits, MASKED},
    {"bit_set_16", set_bits, MASKED},
    {"bit_set_32", set_bits, MASKED},
    {"bit_clear_8", keep_bits, MASKED},
    {"bit_clear_16", keep_bits, MASKED},
    {"bit_clear_32", keep_bits, MASKED},
    {"extract_bits", extract_bits, .needs = {PASS_THROUGH, .ipar = 3, .fits = extract_bits_fits}},
    {"shift_bits", shift_bits, .needs = {PASS_THROUGH, .ipar = 2, .fits = shift_bits_fits}},
    {"logic", truth_table, .needs = {.inputs = 1, .outputs = 1, .opar = 1, .fits = truth_table_fits}},
    {"logicalop", logical_operator, .needs = {ANY_FILTER, .ipar = 1, .fits = logical_operator_fits}},
    {"relationalop", COMPARE},
    {"relational_op", COMPARE},
    {0},
};
