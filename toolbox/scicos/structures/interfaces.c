#include "toolbox/scicos/structures/interfaces.h"

#include "interp/value/list.h"
#include "interp/vm/vm.h"
#include "routines/prefix.h"

#include <string.h>

const char *macro_palette(const Macro *macro)
{
    static const char folder[] = "macros/scicos_blocks/";
    if (!starts_with(macro->file, folder) || macro->name[0] == '_')
        return NULL;
    const char *palette = macro->file + strlen(folder);
    return strchr(palette, '/') && strstr(macro->source, "(job") ? palette : NULL;
}

const char *block_palette(const char *gui)
{
    const Macro *macro = library_macro(gui);
    return macro ? macro_palette(macro) : NULL;
}

Value block_interface(Interpreter *vm, const char *gui)
{
    Value library = library_function(vm, gui), own = vm_get(vm, gui);
    bool is_users =
        own.type == TYPE_FUNCTION && (library.type != TYPE_FUNCTION || library.function != own.function);
    if (is_users && function_inputs(vm, own.function)->count >= 2)
        return own;
    return block_palette(gui) ? library : UNDEFINED;
}
