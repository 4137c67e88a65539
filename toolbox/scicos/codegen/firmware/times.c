/* The period and the solver's step, when the user gives none. */
#include "toolbox/scicos/codegen/firmware/generator.h"

#include "toolbox/scicos/diagram/rates.h"

#include <string.h>

static const char *built_in_function(const Part *part)
{
    return part->role == ROLE_BUILT_IN ? part->places.function : "";
}

static double shortest_clock_period(const Part *part)
{
    const scicos_block *block = part->places.block;
    double shortest = INFINITY;
    if (strcmp(built_in_function(part), SAMPLE_CLOCK_FUNCTION) == 0)
        for (int i = 1; i + RATE_SIZE <= block->nrpar; i += RATE_SIZE)
            shortest = fmin(shortest, block->rpar[i] / block->rpar[i + 2]);
    return shortest;
}

/* A clock is a delay that its own event activates. */
static double own_delay(const Generator *generator, const Part *part)
{
    const Node *node = part->node;
    if (!has_word("evtdly evtdly4", built_in_function(part)) || node->block.nrpar == 0 ||
        node->block.nevout == 0)
        return INFINITY;
    Rows table = event_rows(generator->program, node->first_event);
    for (int i = 0; i < table.count; i++)
        if (table.rows[i].block == node->index && node->block.rpar[0] > 0)
            return node->block.rpar[0];
    return INFINITY;
}

void choose_times(Generator *generator)
{
    Firmware *firmware = generator->firmware;
    double shortest = INFINITY, span = firmware->final_time > 0 ? firmware->final_time : 1;
    EACH (part, generator->parts) {
        shortest = fmin(shortest, fmin(shortest_clock_period(part), own_delay(generator, part)));
    }
    if (firmware->period == 0)
        firmware->period = isfinite(shortest) ? shortest : fmin(0.01, span / 100);
    if (firmware->integration_step == 0)
        firmware->integration_step = fmin(firmware->period / 10, span / 10000);
}
