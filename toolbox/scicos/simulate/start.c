/* The first outputs: flag 6 goes round the blocks until no link changes. */
#include "toolbox/scicos/simulate/engine.h"

#include <string.h>

enum { ROUNDS_IN_BLOCK_ORDER = 20 };

/* Brings the copy of the links up to date, and tells whether it had changed. */
static bool note_changes(const Program *program, char *copy)
{
    bool has_changed = false;
    for (int link = 0; link < program->link_count; link++) {
        size_t bytes = typed_matrix_bytes(&program->links[link]);
        if (memcmp(copy, program->links[link].data, bytes) != 0)
            has_changed = true;
        memcpy(copy, program->links[link].data, bytes);
        copy += bytes;
    }
    return has_changed;
}

/* Inputs mean nothing until the outputs have settled, so a block's complaint about them is not heard. */
static void forgive(Simulation *simulation)
{
    if (!simulation->is_aborted)
        simulation->has_failed = false;
}

/* In the order of the blocks, a value may move down a long sampled chain by only one block a round. */
static void restart_in_event_order(Simulation *simulation)
{
    Rows table = simulation->program->activations;
    for (int i = 0; i < table.count; i++)
        call_node(simulation, &simulation->nodes[table.rows[i].block], ReInitialization, 0);
}

/* A loop through delays that pass their input on at flag 6 may never settle; it starts from where it is. */
void find_first_outputs(Simulation *simulation)
{
    const Program *program = simulation->program;
    size_t bytes = 0;
    for (int link = 0; link < program->link_count; link++)
        bytes += typed_matrix_bytes(&program->links[link]);
    char *copy = ALLOCATE(simulation->arena, char, bytes);
    note_changes(program, copy);

    for (int round = 0; round <= program->block_count && !simulation->has_failed; round++) {
        for (int i = 0; i < program->block_count; i++)
            call_node(simulation, &simulation->nodes[i], ReInitialization, 0);
        if (round >= ROUNDS_IN_BLOCK_ORDER)
            restart_in_event_order(simulation);
        run_schedule(simulation, &simulation->restart);
        forgive(simulation);
        if (!note_changes(program, copy))
            break;
        poll_host(simulation);
    }
}
