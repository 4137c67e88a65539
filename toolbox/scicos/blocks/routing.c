/* Blocks that join, cut and choose signals without changing their values. */
#include "toolbox/scicos/blocks/signals.h"

static void stack_inputs(scicos_block *block, int flag)
{
    if (!wants_outputs(flag))
        return;
    int offset = 0;
    for (int port = 0; port < block->nin; port++) {
        signal_move(output(block, 0), offset, input(block, port), 0, input_count(block, port));
        offset += input_count(block, port);
    }
}

static void multiplex(scicos_block *block, int flag)
{
    if (block->nout == 1) {
        stack_inputs(block, flag);
        return;
    }
    int offset = 0;
    if (!wants_outputs(flag))
        return;
    for (int port = 0; port < block->nout; port++) {
        signal_move(output(block, port), 0, input(block, 0), offset, output_count(block, port));
        offset += output_count(block, port);
    }
}

static bool multiplex_fits(const scicos_block *block)
{
    double balance = 0;
    for (int port = 0; port < block->nin; port++)
        balance += input_count(block, port);
    for (int port = 0; port < block->nout; port++)
        balance -= output_count(block, port);
    return balance == 0 && (block->nin == 1 || block->nout == 1);
}

static void extractor(scicos_block *block, int flag)
{
    if (flag != OutputUpdate)
        return;
    for (int i = 0; i < output_count(block, 0); i++)
        real_output(block, 0)[i] =
            real_input(block, 0)[clamped_index(block->ipar[i] - 1.0, input_count(block, 0))];
}

static bool extractor_fits(const scicos_block *block)
{
    return block->nipar >= output_count(block, 0);
}

static void scalar_to_vector(scicos_block *block, int flag)
{
    if (flag == OutputUpdate)
        fill_reals(real_output(block, 0), output_count(block, 0), *real_input(block, 0));
}

/* Chooses among the inputs if there are several, else among the outputs. z is the choice, counted from
 * `base`. */
static inline void select_by_event(scicos_block *block, int flag, int base)
{
    bool has_event = flag != ReInitialization && block->nevprt > 0;
    if (wants_outputs(flag)) {
        double choice = has_event ? last_active_input(block) : block->z[0] - base;
        pass_input(block, clamped_index(choice, block->nin), clamped_index(choice, block->nout));
    } else if (flag == StateUpdate && has_event) {
        block->z[0] = last_active_input(block) + base;
    }
}

static void selector_from_zero(scicos_block *block, int flag)
{
    select_by_event(block, flag, 0);
}

static void selector_from_one(scicos_block *block, int flag)
{
    select_by_event(block, flag, 1);
}

static void fixed_switch(scicos_block *block, int flag)
{
    if (wants_outputs(flag))
        pass_input(block, clamped_index(block->ipar[0], block->nin), 0);
}

static void merge(scicos_block *block, int flag)
{
    bool has_event = flag == OutputUpdate && block->nevprt > 0;
    if (wants_outputs(flag))
        pass_input(block, clamped_index(has_event ? last_active_input(block) : block->nin, block->nin), 0);
}

static bool can_pass(const scicos_block *block, int port)
{
    Signal u = input(block, port), y = output(block, 0);
    return signals_are_alike(u, y) && signal_count(u) == signal_count(y);
}

enum { PASS_IF_AT_LEAST, PASS_IF_ABOVE, PASS_IF_DIFFERENT };

/* ipar(1) is the test, and rpar(1) the threshold. */
static double excess_of(const scicos_block *block, int index)
{
    return signal_real(input(block, 1), index) - block->rpar[0];
}

static bool passes_test(const scicos_block *block, int index)
{
    int side = held_side(block, index, excess_of(block, index)), rule = block->ipar[0];
    return side == ABOVE_ZERO || (side == AT_ZERO && rule == PASS_IF_AT_LEAST) ||
           (side == BELOW_ZERO && rule == PASS_IF_DIFFERENT);
}

static void threshold_switch(scicos_block *block, int flag)
{
    if (flag == ZeroCrossing)
        watch_side(block, 0, excess_of(block, 0));
    else if (flag == OutputUpdate)
        pass_input(block, passes_test(block, 0) ? 0 : 2, 0);
}

static bool threshold_switch_fits(const scicos_block *block)
{
    return can_pass(block, 0) && can_pass(block, 2);
}

/* Each element of the second input switches that element of the output. */
static void element_switch(scicos_block *block, int flag)
{
    if (input_count(block, 1) == 1) {
        threshold_switch(block, flag);
        return;
    }
    for (int i = 0; i < output_count(block, 0); i++) {
        if (flag == ZeroCrossing)
            watch_side(block, i, excess_of(block, i));
        else if (flag == OutputUpdate && passes_test(block, i))
            signal_move(output(block, 0), i, input(block, 0), i, 1);
        else if (flag == OutputUpdate)
            signal_move(output(block, 0), i, input(block, 2), i, 1);
    }
}

static bool element_switch_fits(const scicos_block *block)
{
    int tests = input_count(block, 1);
    return threshold_switch_fits(block) && (tests == 1 || tests == output_count(block, 0));
}

/* ipar = [number of the first choice; rounding]. */
static void multiport_switch(scicos_block *block, int flag)
{
    static double (*const roundings[])(double) = {trunc, round, ceil, floor};
    if (!wants_outputs(flag))
        return;
    double choice =
        roundings[clamped_index(block->ipar[1], 4)](signal_real(input(block, 0), 0)) - block->ipar[0];
    if (block->nin == 2)
        signal_move(output(block, 0), 0, input(block, 1), clamped_index(choice, input_count(block, 1)), 1);
    else
        pass_input(block, 1 + clamped_index(choice, block->nin - 1), 0);
}

static bool multiport_switch_fits(const scicos_block *block)
{
    if (block->nin == 2)
        return signals_are_alike(input(block, 1), output(block, 0));
    for (int port = 1; port < block->nin; port++)
        if (!can_pass(block, port))
            return false;
    return true;
}

#define MULTIPLEX multiplex, .needs = {ANY_FILTER, .fits = multiplex_fits}
#define SWITCH_NEEDS .inputs = 3, .outputs = 1, .rpar = 1, .ipar = 1

const BlockFunction routing_functions[] = {
    {"multiplex", MULTIPLEX},
    {"mux", MULTIPLEX},
    {"demux", MULTIPLEX},
    {"mat_cath", MULTIPLEX},
    {"extractor", extractor, .needs = {REAL_FILTER, .fits = extractor_fits}},
    {"scalar2vector", scalar_to_vector, .needs = {REAL_FILTER}},
    {"selector", selector_from_zero, .needs = {PASS_THROUGH, .z = 1}},
    {"relay", selector_from_zero, .needs = {PASS_THROUGH, .z = 1}},
    {"selector_m", selector_from_one, .needs = {PASS_THROUGH, .z = 1}},
    {"switchn", fixed_switch, .needs = {PASS_THROUGH, .ipar = 1}},
    {"junk", merge, .needs = {PASS_THROUGH}},
    {"switch2", threshold_switch, .needs = {SWITCH_NEEDS, .fits = threshold_switch_fits}},
    {"switch2_m", threshold_switch, .needs = {SWITCH_NEEDS, .fits = threshold_switch_fits}},
    {"switch2_s", element_switch, .needs = {SWITCH_NEEDS, .fits = element_switch_fits}},
    {"mswitch", multiport_switch,
     .needs = {.inputs = 2, .outputs = 1, .ipar = 2, .fits = multiport_switch_fits}},
    {0},
};
