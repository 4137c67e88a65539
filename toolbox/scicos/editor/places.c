/* Where the editor keeps files of its own. */
#include "interp/value/paths.h"
#include "routines/folders.h"
#include "toolbox/scicos/editor/actions.h"

#include <sys/stat.h>

const char *state_folder(Interpreter *vm, const char *name)
{
    const char *folder = state_path(vm, name);
    if (!is_folder(folder) && make_folders(folder))
        chmod(folder, 0700);
    return folder;
}

static Value palette_folder(Interpreter *vm, Call *call)
{
    (void)call;
    return string_value(vm, configuration_path(vm, "palettes"));
}

static Value clipboard_file(Interpreter *vm, Call *call)
{
    (void)call;
    return string_printf(vm, "%s/clipboard.cos", state_folder(vm, "clipboard"));
}

const Builtin editor_place_builtins[] = {
    BUILTIN("_palette_folder", palette_folder, 0, 0, 1, NULL),
    BUILTIN("_clipboard_file", clipboard_file, 0, 0, 1, NULL),
    {0},
};
