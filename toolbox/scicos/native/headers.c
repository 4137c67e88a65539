/* The block headers are built into the program, so that it needs no folder beside it. */
#include "routines/embed.h"
#include "toolbox/scicos/native/build.h"

EMBED(block_header, "routines/scicos_block.h");
EMBED(block4_header, "routines/scicos_block4.h");
EMBED(machine_header, "routines/machine.h");

/* Xcos spreads the run-time calls over several headers; here each one declares them all. */
static const char all_calls[] = "#include \"scicos_block.h\"\n";

static const struct {
    const char *name, *text;
} headers[] = {
    {"scicos_block.h", block_header}, {"scicos_block4.h", block4_header}, {"machine.h", machine_header},
    {"scicos.h", all_calls},          {"scicos_malloc.h", all_calls},     {"scicos_free.h", all_calls},
    {"scicos_print.h", all_calls},    {"sciprint.h", all_calls},
};

static const char *const subfolders[] = {".", "scicos", "scilab", "routines"};

bool write_headers(Builder *builder, const char *folder)
{
    for (size_t i = 0; i < sizeof subfolders / sizeof *subfolders; i++) {
        const char *subfolder = arena_printf(builder->arena, "%s/%s", folder, subfolders[i]);
        for (size_t j = 0; j < sizeof headers / sizeof *headers; j++)
            if (!build_write(builder, subfolder, headers[j].name, headers[j].text))
                return false;
    }
    return true;
}

const char *header_texts(Arena *arena)
{
    return arena_printf(arena, "%s%s%s", block_header, block4_header, machine_header);
}
