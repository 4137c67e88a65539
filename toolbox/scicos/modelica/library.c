/* The models of the palettes are built into the program, so that it needs no folder beside it. */
#include "routines/embed.h"
#include "toolbox/scicos/modelica/wiring.h"

#include <stdio.h>
#include <string.h>

EMBED(electrical_models, "toolbox/scicos/modelica/library/electrical.mo");
EMBED(hydraulic_models, "toolbox/scicos/modelica/library/hydraulic.mo");
EMBED(constant_models, "toolbox/scicos/modelica/library/constants.mo");

const char *const circuit_library[] = {electrical_models, hydraulic_models, constant_models, NULL};

bool circuit_is_electrical(const char *class_name)
{
    char ending[64];
    snprintf(ending, sizeof ending, "\nend %s;", class_name);
    return strstr(electrical_models, ending) != NULL;
}
