/* Whether a block is active, given the source that fires and the choices made so far. */
#include "toolbox/scicos/compile/scheduler.h"

#include <stdlib.h>

static bool has_source(const Trigger *trigger, int source)
{
    return bsearch(&source, trigger->sources.items, trigger->sources.count, sizeof source, compare_sources);
}

Status condition_status(Scheduler *scheduler, int source)
{
    PortAddress output = scheduler->compiler->sources.items[source];
    Status status = block_status(scheduler, output.block);
    if (status.activity == IDLE || status.activity == UNDECIDED)
        return status;
    if (scheduler->choices[output.block] == NO_CHOICE)
        return (Status){UNDECIDED, 0, output.block};
    return scheduler->choices[output.block] == output.port ? status : (Status){IDLE, 0, NO_GUARD};
}

/* The strongest activity among the trigger's sources. An event outranks time, so within an event a port that
 * is continuous stays undecided while a choice could still bring the event to it. */
static Status trigger_status(Scheduler *scheduler, const Trigger *trigger)
{
    Activity final = scheduler->source >= FIRST_EVENT_SOURCE ? DISCRETE : CONTINUOUS;
    if (has_source(trigger, scheduler->source))
        return (Status){final, 0, NO_GUARD};
    Status strongest = {has_source(trigger, SOURCE_TIME) ? CONTINUOUS : IDLE, 0, NO_GUARD};
    Integers conditions = conditional_sources(scheduler->compiler, trigger->sources);
    for (int i = 0; i < conditions.count && strongest.activity != final; i++) {
        Status status = condition_status(scheduler, conditions.items[i]);
        if (status.activity == final || status.activity > strongest.activity)
            strongest = status;
    }
    return strongest;
}

static Status find_status(Scheduler *scheduler, int block)
{
    Status result = {IDLE, 0, NO_GUARD};
    EACH (trigger, scheduler->compiler->triggers[block]) {
        Status status = trigger_status(scheduler, trigger);
        if (status.activity == UNDECIDED)
            return status;
        if (status.activity != IDLE)
            result.code |= trigger->code;
        if (status.activity > result.activity)
            result.activity = status.activity;
    }
    if (result.activity == CONTINUOUS)
        result.code = -result.code;
    return result;
}

Status block_status(Scheduler *scheduler, int block)
{
    if (!selection_has(&scheduler->known, block)) {
        scheduler->statuses[block] = find_status(scheduler, block);
        selection_add(&scheduler->known, block);
    }
    return scheduler->statuses[block];
}
