/* Acausal blocks: components whose pins are wired together, and whose behaviour is Modelica equations.
 *
 * All those of a diagram are compiled into one implicit block, which takes their place in the flat diagram:
 *
 *     syntax/     text to classes
 *     instance/   classes and wires to scalar equations
 *     symbolic/   simplification, index reduction and derivatives
 *     emit.c      equations to straight-line code, which block.c runs
 *
 * doc/circuits.md describes them as users see them. */
#ifndef TOOLBOX_SCICOS_MODELICA_CIRCUIT_H
#define TOOLBOX_SCICOS_MODELICA_CIRCUIT_H

#include "toolbox/scicos/diagram/diagram.h"

typedef struct {
    const char *name; /* of a connector, or of a variable when it is no pin */
    bool is_pin;
    int net; /* of a pin, set by diagram_flatten(). Pins that are wired together have the same one. */
} Terminal;

typedef VECTOR(Terminal) TerminalList;

typedef struct {
    const char *name;
    int rows, columns;
    const double *values; /* by columns */
    bool is_start;        /* the start value of a variable, not a parameter */
} Setting;

/* Gives the text of the file that should hold a class, and names it in `*file`; NULL when there is none. */
typedef const char *ClassFinder(void *context, const char *class_name, const char **file);

struct Component {
    const char *class_name;
    const char *text; /* the block's own Modelica, or NULL */
    TerminalList inputs, outputs;
    VECTOR(Setting) settings;
    ClassFinder *find_class;
    void *context;
};

/* Replaces the blocks that have a component by one block. Gives each block's new index; that of a component
 * is the new block's, or -1 when it is left out or at fault. */
int *circuit_merge(Workspace *workspace, FlatDiagram *flat);

#endif
