/* The synchro blocks, which pass an activation on to one of their event outputs within the same instant. */
#include "toolbox/scicos/simulate/engine.h"

static double condition(const scicos_block *block)
{
    return typed_element(block->inptr[0], GetInType(block, 1), 0);
}

/* The event output that the input asks for, from 0. */
static int branch_for_input(const scicos_block *block)
{
    double input = condition(block);
    if (block->type == FUNCTION_IF_THEN_ELSE)
        return input > 0 ? 0 : 1;
    if (input >= block->nevout)
        return block->nevout - 1;
    return input >= 2 ? (int)input - 1 : 0;
}

void synchro_surfaces(scicos_block *block, int flag)
{
    if (flag != ZeroCrossing)
        return;
    for (int i = 0; i < block->ng; i++)
        block->g[i] = condition(block) - (block->type == FUNCTION_IF_THEN_ELSE ? 0 : i + 2);
    if (block->nmode > 0 && current_simulation->phase == PHASE_INSTANT)
        block->mode[0] = branch_for_input(block) + 1;
}

void follow_branch(scicos_block *block, int pass)
{
    Simulation *simulation = current_simulation;
    const Node *node = node_of(block);
    run_schedule(simulation, &simulation->events[node->first_event + node->choice].passes[pass]);
}

void choose_branch(scicos_block *block, int pass)
{
    Simulation *simulation = current_simulation;
    Node *node = node_of(block);
    bool is_fixed = simulation->phase == PHASE_INTEGRATION && block->nmode > 0 && block->mode[0] > 0;
    node->choice = is_fixed ? block->mode[0] - 1 : branch_for_input(block);
    if (pass == PASS_EVENT_OUTPUTS && simulation->program->critical[node->first_event + node->choice])
        simulation->flow.must_restart = true;
    follow_branch(block, pass);
}
