/* Conversions between data types, and operations on the bits of integers. */
#include "toolbox/scicos/blocks/numbers.h"

/* rpar(1), if any, is the rule for overflows. */
static void convert(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    int overflow = overflow_rule(block->nrpar > 0 ? block->rpar[0] : OVERFLOW_WRAPS, flag);
    for (int i = 0; i < output_count(block, 0); i++)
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
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++)
        store_bits(output(block, 0), i, bits_at(input(block, 0), i) | bits_at(object_parameter(block, 0), 0));
}

static void keep_bits(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    for (int i = 0; i < output_count(block, 0); i++)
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
    if (!wants_outputs(flag))
        return;
    Signal u = input(block, 0);
    int first = block->ipar[0], end = block->ipar[1] + 1;
    bool has_sign_bit = end == integer_width(u) && first < end;
    for (int i = 0; i < signal_count(u); i++) {
        uint32_t kept = bits_at(u, i) & low_bits(end) & ~low_bits(first);
        if (block->ipar[2])
            kept = has_sign_bit ? shifted_down(u, i, first) : (uint64_t)kept >> first;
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
    if (!wants_outputs(flag))
        return;
    Signal u = input(block, 0);
    int width = integer_width(u), places = block->ipar[0];
    int turn = (places % width + width) % width;
    for (int i = 0; i < signal_count(u); i++) {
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

#define MASKED .needs = {PASS_THROUGH, .opar = 1, .fits = mask_fits}

const BlockFunction bit_functions[] = {
    {"convert", convert, .needs = {.inputs = 1, .outputs = 1, .same_size = true}},
    {"bit_set_8", set_bits, MASKED},
    {"bit_set_16", set_bits, MASKED},
    {"bit_set_32", set_bits, MASKED},
    {"bit_clear_8", keep_bits, MASKED},
    {"bit_clear_16", keep_bits, MASKED},
    {"bit_clear_32", keep_bits, MASKED},
    {"extract_bits", extract_bits, .needs = {PASS_THROUGH, .ipar = 3, .fits = extract_bits_fits}},
    {"shift_bits", shift_bits, .needs = {PASS_THROUGH, .ipar = 2, .fits = shift_bits_fits}},
    {0},
};
