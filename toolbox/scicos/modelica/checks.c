/* The faults that show in the wires alone. */
#include "toolbox/scicos/modelica/symbolic/system.h"
#include "toolbox/scicos/modelica/wiring.h"

#include <stdlib.h>
#include <string.h>

static int compare_pins(const void *first, const void *second)
{
    const Pin *a = first, *b = second;
    if (a->terminal->net != b->terminal->net)
        return a->terminal->net - b->terminal->net;
    return a->block != b->block ? a->block - b->block : strcmp(a->terminal->name, b->terminal->name);
}

static void list_pins(Arena *arena, CircuitWiring *wiring)
{
    for (int block = 0; block < wiring->flat->blocks.count; block++) {
        const Component *component = component_at(wiring, block);
        for (int side = 0; component && side < 2; side++)
            EACH (terminal, side ? component->outputs : component->inputs)
                if (terminal->is_pin)
                    PUSH(arena, &wiring->pins, {block, terminal});
    }
    if (wiring->pins.count)
        qsort(wiring->pins.items, wiring->pins.count, sizeof(Pin), compare_pins);
}

static bool follows_on_net(const CircuitWiring *wiring, int pin)
{
    const Pin *pins = wiring->pins.items;
    return pin > 0 && pin < wiring->pins.count && pins[pin].terminal->net == pins[pin - 1].terminal->net;
}

/* A part that lies about with no wire at all is left out, as is any block with an open input. */
static void choose_components(Workspace *workspace, CircuitWiring *wiring)
{
    Arena *arena = &workspace->scratch;
    int count = wiring->flat->blocks.count;
    bool *has_pin = ALLOCATE(arena, bool, count), *is_wired = ALLOCATE(arena, bool, count);
    for (int pin = 0; pin < wiring->pins.count; pin++) {
        has_pin[wiring->pins.items[pin].block] = true;
        is_wired[wiring->pins.items[pin].block] |=
            follows_on_net(wiring, pin) || follows_on_net(wiring, pin + 1);
    }
    EACH (signal, wiring->flat->signals)
        is_wired[signal->from.block] = true;
    for (int block = 0; block < count; block++) {
        if (has_pin[block] && !is_wired[block])
            report_fault(workspace, SEVERITY_WARNING, place_at(wiring, block),
                         "no pin is connected, so the block is left out.");
        else if (component_at(wiring, block))
            PUSH(arena, &wiring->components, block);
    }
    for (int pin = 0; pin < wiring->pins.count; pin++) {
        Pin loose = wiring->pins.items[pin];
        if (is_wired[loose.block] && !follows_on_net(wiring, pin) && !follows_on_net(wiring, pin + 1))
            report_fault(workspace, SEVERITY_WARNING, place_at(wiring, loose.block),
                         "pin %s is not connected, so nothing flows through it.", loose.terminal->name);
    }
}

/* A user's own equations may fix a potential in any way. */
static bool may_be_reference(const Component *component)
{
    return strcmp(component->class_name, "Ground") == 0 || component->text ||
           !circuit_is_electrical(component->class_name);
}

static void check_ground(Workspace *workspace, const CircuitWiring *wiring, Integers island)
{
    Places places = {0};
    EACH (block, island) {
        if (!component_at(wiring, *block) || may_be_reference(component_at(wiring, *block)))
            return;
        PUSH(&workspace->scratch, &places, place_at(wiring, *block));
    }
    if (places.count > 1)
        report_fault(workspace, SEVERITY_ERROR, places.items[0],
                     "the circuit of %s has no ground.\nWire a Ground block to one of its nodes.",
                     list_places(&workspace->scratch, places));
}

void circuit_check_wires(Workspace *workspace, CircuitWiring *wiring)
{
    Arena *arena = &workspace->scratch;
    list_pins(arena, wiring);
    choose_components(workspace, wiring);

    Edges wires = {0};
    for (int pin = 1; pin < wiring->pins.count; pin++) {
        Edge wire = {wiring->pins.items[pin - 1].block, wiring->pins.items[pin].block};
        if (!follows_on_net(wiring, pin))
            continue;
        PUSH(arena, &wires, wire);
        PUSH(arena, &wires, {wire.to, wire.from});
    }
    Graph graph = graph_new(arena, wiring->flat->blocks.count, &wires);
    Graph islands = graph_components(arena, &graph).members;
    for (int island = islands.count - 1; island >= 0; island--)
        check_ground(workspace, wiring, graph_targets(&islands, island));
}
