/* scilet convert IN OUT */
#include "cli/commands.h"
#include "routines/plot/canvas.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/scene/picture.h"

static int convert(Interpreter *vm, int count, char **arguments)
{
    if (count != 3) {
        fputs("usage: scilet convert IN OUT\n", stderr);
        return STATUS_USAGE;
    }
    Value diagram = diagram_read(vm, arguments[1]);
    if (picture_format(arguments[2]) != PICTURE_UNKNOWN)
        diagram_write_picture(vm, diagram, arguments[2]);
    else
        diagram_write(vm, diagram, UNDEFINED, arguments[2]);
    return 0;
}

const Command convert_commands[] = {
    {"convert", "IN OUT", "write a diagram in another format, or draw it",
     "IN is a .cosf, .cos, .xcos, .zcos or .ssp file of any age.\n"
     "OUT ends in .cosf, .cos, .xcos or .zcos, or in .png, .svg or .pdf for a picture.\n"
     "None of the diagram's code is run.\n",
     convert},
    {0},
};
