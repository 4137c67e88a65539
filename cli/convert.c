/* scilet convert IN OUT */
#include "cli/commands.h"
#include "routines/plot/canvas.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/scene/picture.h"

static int convert(Interpreter *vm, const CommandLine *line)
{
    Value diagram = diagram_read(vm, command_line_file(line, 0));
    const char *output = command_line_file(line, 1);
    if (picture_format(output) != PICTURE_UNKNOWN)
        diagram_write_picture(vm, diagram, output);
    else
        diagram_write(vm, diagram, UNDEFINED, output);
    return 0;
}

const Command convert_commands[] = {
    {
        .name = "convert",
        .usage = "IN OUT",
        .summary = "write a diagram in another format, or draw it",
        .notes = "IN is a .cosf, .cos, .xcos, .zcos or .ssp file of any age.\n"
                 "OUT ends in .cosf, .cos, .xcos or .zcos, or in .png, .svg or .pdf for a picture.\n"
                 "None of the diagram's code is run.\n",
        .needs = {"diagram", "file to write"},
        .most_files = 2,
        .run = convert,
    },
    {0},
};
