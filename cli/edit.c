/* scilet edit: the diagram editor. */
#include "cli/commands.h"
#include "interp/value/paths.h"
#include "toolbox/scicos/editor/editor.h"

#include <unistd.h>

static int run_edit(Interpreter *vm, const CommandLine *line)
{
    EditorOptions editor = {.file = command_line_file(line, 0),
                            .opens_browser = !option_text(line, "--no-browser")};
    if (!option_count(line, "--port", UINT16_MAX, &editor.port))
        return STATUS_USAGE;
    /* That is where users load their own blocks and palettes. */
    const char *startup = configuration_path(vm, "startup.sce");
    if (access(startup, F_OK) == 0)
        vm_run_file(vm, startup);
    if (editor.file)
        editor.diagram = editor_read(vm, editor.file);
    editor_serve(vm, editor);
    return 0;
}

static const Option options[] = {
    {"--no-browser", NULL, "only print the editor's address"},
    {"--port", "NUMBER", "listen on this port of 127.0.0.1, not on any free one"},
    {0},
};

const Command edit_commands[] = {
    {
        .name = "edit",
        .usage = "[DIAGRAM] [OPTION]...",
        .summary = "open the diagram editor in the browser",
        .options = options,
        .most_files = 1,
        .run = run_edit,
    },
    {0},
};
