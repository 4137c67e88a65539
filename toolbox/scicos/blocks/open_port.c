/* A diagram's own input or output, for lincos and steadycos, which write and read its link from outside. */
#include "toolbox/scicos/blocks/registry.h"

static void leave_link_alone(scicos_block *block, int flag)
{
    (void)block;
    (void)flag;
}

const BlockFunction open_port_functions[] = {
    {.name = "open_port", .call = leave_link_alone},
    {0},
};
