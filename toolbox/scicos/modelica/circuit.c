/* Puts one block in the place of a flat diagram's components. */
#include "toolbox/scicos/modelica/wiring.h"

/* Sorts the signals that touch a component, and gives the others their ports on the new block. */
static void find_ports(Arena *arena, CircuitWiring *wiring)
{
    Connections *signals = &wiring->flat->signals;
    bool *takes_part = ALLOCATE(arena, bool, wiring->flat->blocks.count);
    EACH (block, wiring->components)
        takes_part[*block] = true;
    PairTable output_numbers = {0};
    int kept = 0;
    for (int i = 0; i < signals->count; i++) {
        Connection signal = signals->items[i];
        bool leaves = component_at(wiring, signal.from.block), enters = component_at(wiring, signal.to.block);
        if (enters && !takes_part[signal.to.block])
            continue;
        if (leaves && enters) {
            PUSH(arena, &wiring->inner, signal);
            continue;
        }
        if (enters) {
            PUSH(arena, &wiring->inputs, signal.to);
            signal.to.port = wiring->inputs.count - 1;
        } else if (leaves) {
            int *number =
                pair_slot(arena, &output_numbers, (uint64_t)signal.from.block, (uint64_t)signal.from.port);
            if (*number == NONE) {
                *number = wiring->outputs.count;
                PUSH(arena, &wiring->outputs, signal.from);
            }
            signal.from.port = *number;
        }
        signals->items[kept++] = signal;
    }
    signals->count = kept;
}

/* After a fault it has the ports and nothing else, so that the rest of the diagram can still be checked. */
static FlatBlock make_block(Workspace *workspace, const CircuitWiring *wiring, bool is_sound)
{
    Arena *arena = &workspace->arena;
    Place *place = ALLOCATE(arena, Place, 1);
    *place = *place_at(wiring, wiring->components.items[0]);
    if (wiring->components.count > 1)
        place->title = arena_printf(arena, "the circuit of %s", place->title);
    FlatBlock block = {place, {.function = "", .tag = "", .blocktype = 'c', .always_active = true}};
    if (is_sound && circuit_translate(workspace, wiring, &block.model))
        return block;
    for (int port = 0; port < wiring->inputs.count; port++)
        PUSH(arena, &block.model.inputs, {-1 - port, 1, SIGNAL_REAL});
    for (int port = 0; port < wiring->outputs.count; port++)
        PUSH(arena, &block.model.outputs, {1, 1, SIGNAL_REAL});
    return block;
}

static void renumber(Connections *connections, const int *new_index)
{
    int kept = 0;
    EACH (connection, *connections) {
        connection->from.block = new_index[connection->from.block];
        connection->to.block = new_index[connection->to.block];
        if (connection->from.block != NONE && connection->to.block != NONE)
            connections->items[kept++] = *connection;
    }
    connections->count = kept;
}

int *circuit_merge(Workspace *workspace, FlatDiagram *flat)
{
    CircuitWiring wiring = {.flat = flat};
    int error_count = workspace->error_count;
    circuit_check_wires(workspace, &wiring);
    find_ports(&workspace->scratch, &wiring);
    FlatBlock circuit = {0};
    if (wiring.components.count)
        circuit = make_block(workspace, &wiring, workspace->error_count == error_count);

    int *new_index = arena_integers(&workspace->arena, flat->blocks.count, NONE);
    int kept = 0;
    for (int block = 0; block < flat->blocks.count; block++) {
        if (flat->blocks.items[block].model.component)
            continue;
        flat->blocks.items[kept] = flat->blocks.items[block];
        new_index[block] = kept++;
    }
    EACH (block, wiring.components)
        new_index[*block] = kept;
    flat->blocks.count = kept;
    if (circuit.place)
        PUSH(&workspace->arena, &flat->blocks, circuit);
    renumber(&flat->signals, new_index);
    renumber(&flat->events, new_index);
    arena_clear(&workspace->scratch);
    return new_index;
}
