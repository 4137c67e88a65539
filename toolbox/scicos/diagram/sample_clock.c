/* Replaces the SampleCLK blocks by one clock; see rates.h. */
#include "toolbox/scicos/diagram/netlist.h"
#include "toolbox/scicos/diagram/rates.h"

#include <stdint.h>
#include <string.h>

enum { MOST_OUTPUTS = 4096 };

static const double fraction_tolerance = 1e-13;
static const double largest_whole_number = 0x1p53;

typedef struct {
    double numerator, denominator;
} Fraction;

typedef struct {
    Rate rates[MOST_RATES];
    int implied[MOST_RATES]; /* the rates that tick whenever this one does */
    int count;
    double shift;
    Integers sets;
} Clock;

/* The first convergent of the continued fraction that is close enough. */
static Fraction as_fraction(double number)
{
    Fraction previous = {1, 0}, current = {floor(number), 1};
    double rest = number - floor(number);
    while (rest > 0 && fabs(current.numerator / current.denominator - number) > fraction_tolerance * number) {
        double term = floor(1 / rest);
        rest = 1 / rest - term;
        Fraction next = {term * current.numerator + previous.numerator,
                         term * current.denominator + previous.denominator};
        previous = current;
        current = next;
    }
    return current;
}

static Rate as_rate(double period, double offset)
{
    Fraction step = as_fraction(period), start = as_fraction(offset);
    Rate rate = {step.numerator * start.denominator, start.numerator * step.denominator,
                 step.denominator * start.denominator};
    return isfinite(rate.period + rate.offset + rate.denominator) ? rate : (Rate){period, offset, 1};
}

static bool is_exact(Rate rate)
{
    return rate.period >= 1 && fmax(fmax(rate.period, rate.offset), rate.denominator) < largest_whole_number;
}

static __int128 product(double a, double b)
{
    return (__int128)(int64_t)a * (int64_t)b;
}

static bool implies(Rate slow, Rate fast)
{
    if (!is_exact(slow) || !is_exact(fast))
        return false;
    __int128 step = product(fast.period, slow.denominator);
    __int128 lag = product(slow.offset, fast.denominator) - product(fast.offset, slow.denominator);
    return product(slow.period, fast.denominator) % step == 0 && lag >= 0 && lag % step == 0;
}

/* Lists in increasing order the sets that hold all that they imply, deciding from the last rate down. */
static void list_sets(Arena *arena, Clock *clock, int rate, int chosen, int refused)
{
    if (clock->sets.count > MOST_OUTPUTS || (chosen & refused))
        return;
    if (rate < 0) {
        if (chosen)
            PUSH(arena, &clock->sets, chosen);
        return;
    }
    list_sets(arena, clock, rate - 1, chosen, refused | 1 << rate);
    list_sets(arena, clock, rate - 1, chosen | clock->implied[rate] | 1 << rate, refused);
}

static void find_sets(Arena *arena, Clock *clock)
{
    for (int slow = 0; slow < clock->count; slow++)
        for (int fast = 0; fast < clock->count; fast++)
            if (implies(clock->rates[slow], clock->rates[fast]))
                clock->implied[slow] |= 1 << fast;
    list_sets(arena, clock, clock->count - 1, 0, 0);
}

static bool is_valid(const SampleClock *sampler)
{
    Reals parameters = sampler->block->model.real_parameters;
    return parameters.count == 2 && parameters.items[0] > 0 && isfinite(parameters.items[0]) &&
           isfinite(parameters.items[1]);
}

static double period_of(const SampleClock *sampler)
{
    return sampler->block->model.real_parameters.items[0];
}

/* A negative offset gives the first tick that is not in the past. */
static double offset_of(const SampleClock *sampler)
{
    double offset = sampler->block->model.real_parameters.items[1];
    return offset >= 0 ? offset
                       : fmod(period_of(sampler) + fmod(offset, period_of(sampler)), period_of(sampler));
}

static double shared_offset(const Netlist *netlist)
{
    double offset = offset_of(&netlist->sample_clocks.items[0]);
    EACH (sampler, netlist->sample_clocks)
        if (offset_of(sampler) != offset)
            return 0;
    return offset;
}

static bool rates_equal(Rate a, Rate b)
{
    return a.period == b.period && a.offset == b.offset && a.denominator == b.denominator;
}

/* Adds the rate when it is new. Gives -1 when there is no room. */
static int rate_index(Clock *clock, const SampleClock *sampler)
{
    Rate rate = as_rate(period_of(sampler), offset_of(sampler) - clock->shift);
    for (int i = 0; i < clock->count; i++)
        if (rates_equal(clock->rates[i], rate))
            return i;
    if (clock->count == MOST_RATES)
        return -1;
    clock->rates[clock->count] = rate;
    return clock->count++;
}

static Model clock_model(Arena *arena, const Clock *clock)
{
    int outputs = clock->sets.count, parameter_count = 1 + RATE_SIZE * clock->count;
    double *parameters = ALLOCATE(arena, double, parameter_count);
    parameters[0] = clock->shift;
    memcpy(parameters + 1, clock->rates, clock->count * sizeof(Rate));

    double *ticks = ALLOCATE(arena, double, clock->count);
    double *sets = ALLOCATE(arena, double, outputs), *firing = ALLOCATE(arena, double, outputs);
    double date;
    int first =
        output_for_rates(clock->sets.items, outputs, due_rates(parameters, ticks, clock->count, &date));
    for (int output = 0; output < outputs; output++) {
        sets[output] = clock->sets.items[output];
        firing[output] = output == first ? date : -1;
    }
    return (Model){
        .function = SAMPLE_CLOCK_FUNCTION,
        .function_type = 4,
        .event_input_count = 1,
        .event_output_count = outputs,
        .discrete_state = {.items = ticks, .count = clock->count},
        .real_parameters = {.items = parameters, .count = parameter_count},
        .integer_parameters = {.items = sets, .count = outputs},
        .firing = {.items = firing, .count = outputs},
        .blocktype = 'd',
    };
}

static void add_clock_block(Netlist *netlist, const Clock *clock, const int *rate_nodes)
{
    Arena *arena = &netlist->workspace->arena;
    int block = netlist->flat.blocks.count;
    PUSH(arena, &netlist->flat.blocks,
         {&netlist->sample_clocks.items[0].block->place, clock_model(arena, clock)});
    int input = netlist_add_node(netlist, NODE_INPUT, LINK_EVENT, (PortAddress){block, 0});
    for (int port = 0; port < clock->sets.count; port++) {
        int output = netlist_add_node(netlist, NODE_OUTPUT, LINK_EVENT, (PortAddress){block, port});
        netlist_join(netlist, output, input);
        for (int rate = 0; rate < clock->count; rate++)
            if (clock->sets.items[port] >> rate & 1)
                netlist_join(netlist, output, rate_nodes[rate]);
    }
}

/* Keeps the SampleCLK blocks that are valid and drive something. */
static void select_samplers(Netlist *netlist)
{
    int kept = 0;
    EACH (sampler, netlist->sample_clocks) {
        if (!is_valid(sampler))
            report_fault(netlist->workspace, SEVERITY_ERROR, &sampler->block->place,
                         "the sample time must be positive and finite, and the offset finite.");
        else if (netlist->nodes.items[sampler->node].has_outgoing)
            netlist->sample_clocks.items[kept++] = *sampler;
    }
    netlist->sample_clocks.count = kept;
}

void netlist_add_sample_clock(Netlist *netlist)
{
    select_samplers(netlist);
    if (netlist->sample_clocks.count == 0)
        return;
    Clock clock = {.shift = shared_offset(netlist)};
    int rate_nodes[MOST_RATES];
    for (int rate = 0; rate < MOST_RATES; rate++)
        rate_nodes[rate] = netlist_add_node(netlist, NODE_JUNCTION, LINK_EVENT, (PortAddress){0});
    bool fits = true;
    EACH (sampler, netlist->sample_clocks) {
        int rate = rate_index(&clock, sampler);
        fits = fits && rate >= 0;
        if (fits)
            netlist_join(netlist, rate_nodes[rate], sampler->node);
    }
    find_sets(&netlist->workspace->arena, &clock);
    if (fits && clock.sets.count <= MOST_OUTPUTS)
        add_clock_block(netlist, &clock, rate_nodes);
    else
        report_fault(
            netlist->workspace, SEVERITY_ERROR, &netlist->sample_clocks.items[0].block->place,
            "the diagram has too many unrelated sample times to keep synchronous. Make them multiples of "
            "each other, or use CLOCK_c for some.");
}
