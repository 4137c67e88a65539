/* scilet edit: the diagram editor. */
#include "cli/commands.h"
#include "interp/repl/editor.h"
#include "toolbox/scicos/editor/editor.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool read_options(EditorOptions *options, int count, char **arguments)
{
    for (int i = 1; i < count; i++) {
        if (strcmp(arguments[i], "--no-browser") == 0) {
            options->opens_browser = false;
        } else if (strcmp(arguments[i], "--port") == 0 && i + 1 < count) {
            char *end;
            long port = strtol(arguments[++i], &end, 10);
            if (*end || port < 1 || port > 65535)
                return false;
            options->port = (int)port;
        } else if (arguments[i][0] == '-' || options->file) {
            return false;
        } else {
            options->file = arguments[i];
        }
    }
    return true;
}

static int run_edit(Interpreter *vm, int count, char **arguments)
{
    EditorOptions options = {.opens_browser = true};
    if (!read_options(&options, count, arguments)) {
        fputs("usage: scilet edit [DIAGRAM] [--no-browser] [--port NUMBER]\n", stderr);
        return STATUS_USAGE;
    }
    /* That is where users load their own blocks and palettes. */
    const char *startup = configuration_path(vm, "startup.sce");
    if (access(startup, F_OK) == 0)
        vm_run_file(vm, startup);
    if (options.file)
        options.diagram = editor_read(vm, options.file);
    editor_serve(vm, options);
    return 0;
}

const Command edit_commands[] = {
    {"edit", "[DIAGRAM] [OPTION]...", "open the diagram editor in the browser",
     "  --no-browser   only print the editor's address\n"
     "  --port NUMBER  listen on this port of 127.0.0.1, not on any free one\n",
     run_edit},
    {0},
};
