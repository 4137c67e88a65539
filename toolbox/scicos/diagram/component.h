/* What an acausal block adds to its model: the Modelica class of its equations, its terminals and its
 * settings. Flattening gives each pin its net, and leaves the equations to a MergeComponents. */
#ifndef TOOLBOX_SCICOS_DIAGRAM_COMPONENT_H
#define TOOLBOX_SCICOS_DIAGRAM_COMPONENT_H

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

#endif
