/* How the components of a flat diagram are joined, to each other and to the other blocks. */
#ifndef TOOLBOX_SCICOS_MODELICA_WIRING_H
#define TOOLBOX_SCICOS_MODELICA_WIRING_H

#include "toolbox/scicos/modelica/circuit.h"
#include "toolbox/scicos/modelica/translation.h"

typedef struct {
    int block;
    const Terminal *terminal;
} Pin;

typedef struct {
    FlatDiagram *flat;
    Integers components;                 /* the blocks that take part */
    VECTOR(Pin) pins;                    /* theirs, sorted by net */
    Connections inner;                   /* signals from one component to another */
    VECTOR(PortAddress) inputs, outputs; /* the components' ports behind those of the new block */
} CircuitWiring;

static inline const Component *component_at(const CircuitWiring *wiring, int block)
{
    return wiring->flat->blocks.items[block].model.component;
}

static inline const Place *place_at(const CircuitWiring *wiring, int block)
{
    return wiring->flat->blocks.items[block].place;
}

/* checks.c. Chooses the components and lists their pins; reports loose pins and missing grounds. */
void circuit_check_wires(Workspace *workspace, CircuitWiring *wiring);

/* library.c: the classes of the palettes, as texts that end with NULL. */
extern const char *const circuit_library[];
bool circuit_is_electrical(const char *class_name);

/* translate.c. Gives false after reporting a fault. */
bool circuit_translate(Workspace *workspace, const CircuitWiring *wiring, Model *model);

#endif
