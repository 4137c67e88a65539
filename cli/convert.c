/* scilet convert IN OUT */
#include "cli/commands.h"
#include "toolbox/scicos/formats/files.h"

static int convert(Interpreter *vm, int count, char **arguments)
{
    if (count != 3) {
        fputs("usage: scilet convert IN OUT\n", stderr);
        return STATUS_USAGE;
    }
    diagram_write(vm, diagram_read(vm, arguments[1]), UNDEFINED, arguments[2]);
    return 0;
}

const Command convert_commands[] = {
    {"convert", "IN OUT", "write a diagram in another format",
     "IN is a .cosf, .cos, .xcos, .zcos or .ssp file of any age.\n"
     "OUT ends in .cosf, .cos, .xcos or .zcos. None of the diagram's code is run.\n",
     convert},
    {0},
};
