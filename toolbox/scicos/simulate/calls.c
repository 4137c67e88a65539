/* Calls of a block that need more than its function: tracing, output events, and the rule of 1997. */
#include "toolbox/scicos/simulate/engine.h"

void call_traced(scicos_block *block, int flag)
{
    const Host *host = &current_simulation->host;
    host->trace(host->context, block, flag, false);
    node_of(block)->binding.call(block, flag);
    host->trace(host->context, block, flag, true);
}

static void call_block(Simulation *simulation, scicos_block *block, int flag)
{
    if (simulation->is_traced)
        call_traced(block, flag);
    else
        node_of(block)->binding.call(block, flag);
}

void call_node(Simulation *simulation, Node *node, int flag, int nevprt)
{
    simulation->current = node;
    node->block.nevprt = nevprt;
    call_block(simulation, &node->block, flag);
}

void schedule_output_event(Simulation *simulation, const Node *node, int port, double delay)
{
    if (isnan(delay))
        block_fail("the delay of its event output %d is NaN.", port + 1);
    if (!(delay >= 0))
        return;
    int event = node->first_event + port;
    agenda_schedule(&simulation->agenda, event, simulation->time + delay);
    simulation->events[event].delay = delay;
    if (simulation->events[event].may_be_critical)
        simulation->flow.stop = NAN;
}

void call_for_events(scicos_block *block, int flag)
{
    Simulation *simulation = current_simulation;
    for (int port = 0; port < block->nevout; port++)
        block->evout[port] = -1;
    call_block(simulation, block, flag);

    for (int port = 0; port < block->nevout; port++)
        schedule_output_event(simulation, node_of(block), port, block->evout[port]);
}

/* A function of 1997 gives its derivative at flag 2 with no event. A later one that kept the old model
 * answers flag 0, which shows because it overwrites the mark. */
void call_for_old_derivative(scicos_block *block, int flag)
{
    const double mark = -0x1.23456789abcdep1000;
    block->xd[0] = mark;
    call_block(current_simulation, block, flag);
    if (block->xd[0] != mark)
        return;
    block->xd[0] = 0;
    block->nevprt = 0;
    call_block(current_simulation, block, StateUpdate);
}
