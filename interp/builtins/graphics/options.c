/* The arguments of plotting macros, which may come by position or as `name = value`. */
#include "interp/vm/builtin.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PARAMETERS = 10 };

/* 3 for a3, and 0 for a name of another form. */
static int parameter_position(const char *name)
{
    if (name[0] != 'a')
        return 0;
    char *end;
    long position = strtol(name + 1, &end, 10);
    return !*end && position <= MOST_PARAMETERS ? (int)position : 0;
}

/* [given, options] = _plot_arguments(name, option_names), as the first statement of a macro whose parameters
 * are a1, a2.... It gives those in a list, and the arguments that came as `name = value` in a struct. */
static Value builtin_plot_arguments(Interpreter *vm, Call *call)
{
    const char *caller = argument_text(vm, call, 0);
    const Array *allowed = argument_strings(vm, call, 1);
    const List *names = vm_names(vm, NAMES_LOCAL);
    List *given = list_new(vm, TYPE_LIST, 0);
    Value options = struct_scalar(vm);
    for (int i = 0; i < allowed->count; i++)
        record_set(vm, options, array_text(allowed, i), empty_matrix(vm));
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i].string->text;
        int position = parameter_position(name);
        if (position > 0) {
            if (given->count < position)
                list_resize(vm, given, position);
            store(vm, &given->items[position - 1], vm_get(vm, name));
        } else if (record_position(options, name) >= 0) {
            record_set(vm, options, name, vm_get(vm, name));
        } else if (strcmp(name, "varargout") != 0) {
            fail(vm, "%s: there is no option %s.", caller, name);
        }
    }
    for (int i = 0; i < given->count; i++) {
        if (given->items[i].type == TYPE_VOID)
            store(vm, &given->items[i], empty_matrix(vm));
    }
    set_result(call, 1, options);
    return list_value(given);
}

const Builtin plot_option_builtins[] = {
    BUILTIN("_plot_arguments", builtin_plot_arguments, 2, 2, 2, NULL),
    {0},
};
