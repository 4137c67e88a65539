#include "toolbox/scicos/codegen/passing.h"

#include "toolbox/scicos/codegen/code/language.h"
#include "toolbox/scicos/simulate/engine.h"

#include <string.h>

enum { UNSEEN = -1, KEPT = -2 };

/* Some blocks hold their last output at times. These never do. */
static bool always_writes(const BlockFunction *function)
{
    return has_word("gain gainblk sum plusblk summation prod dollar dollar4 dollar4_m dsslti dsslti4 "
                    "samphold4_m satur",
                    function->name);
}

/* `event` is KEPT for a call that is no plain part of an event. */
static void note_call(const Program *program, const Node *node, int flag, int event, int *owners)
{
    const BlockFunction *builtin = node->binding.builtin;
    if (!builtin || builtin->is_sink)
        event = KEPT;
    bool ignores_inputs =
        event != KEPT && flag == OutputUpdate && !node->facts->feeds_through && always_writes(builtin);
    const int *inputs = input_links_of(program, node->index);
    for (int port = 0; port < node->block.nin && !ignores_inputs; port++)
        if (owners[inputs[port]] != event)
            owners[inputs[port]] = KEPT;

    const int *outputs = output_links_of(program, node->index);
    for (int port = 0; port < node->block.nout; port++) {
        int *owner = &owners[outputs[port]];
        const TypedMatrix *link = &program->links[outputs[port]];
        bool is_written = builtin && flag == OutputUpdate && always_writes(builtin) &&
                          link->type == SCSREAL_N && typed_matrix_width(link) == 1;
        *owner = *owner == event || (*owner == UNSEEN && is_written) ? event : KEPT;
    }
}

static void note_schedule(const Program *program, const Schedule *schedule, int event, int *owners)
{
    EACH (step, *schedule)
        note_call(program, node_of(step->block), step->flag, event, owners);
}

/* A user's function and a floating scope can reach any link. */
static bool may_see_all_links(const Node *node)
{
    const BlockFunction *builtin = node->binding.builtin;
    return builtin ? builtin->is_sink && node->block.nin == 0 && strcmp(builtin->name, "cevscpe") != 0
                   : node->facts->type >= 0;
}

/* An output that goes nowhere is there to be looked at. */
static void keep_unread_links(Arena *arena, const Program *program, int *owners)
{
    bool *is_read = ALLOCATE(arena, bool, program->link_count);
    for (int port = 0; port < program->totals[SHARE_INPUTS]; port++)
        is_read[program->input_links[port]] = true;
    for (int link = 0; link < program->link_count; link++)
        if (!is_read[link])
            owners[link] = KEPT;
}

const int *find_passing_links(Arena *arena, const Simulation *simulation)
{
    const Program *program = simulation->program;
    int *owners = arena_integers(arena, program->link_count, UNSEEN);
    for (int i = 0; i < program->block_count; i++) {
        const Node *node = &simulation->nodes[i];
        if (may_see_all_links(node))
            return arena_integers(arena, program->link_count, KEPT);
        for (int event = node->first_event; event < node->first_event + node->block.nevout; event++)
            for (Pass pass = PASS_OUTPUTS; pass < PASS_COUNT; pass++)
                note_schedule(program, &simulation->events[event].passes[pass],
                              node->facts->type < 0 ? KEPT : event, owners);
    }
    const Schedule *others[] = {&simulation->initial, &simulation->continuous, &simulation->derivatives,
                                &simulation->surfaces, &simulation->memory};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        note_schedule(program, others[i], KEPT, owners);
    keep_unread_links(arena, program, owners);
    return owners;
}
