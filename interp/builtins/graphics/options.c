/* The arguments of plotting macros, which may come by position or as `name = value`. */
#include "interp/vm/builtin.h"

#include <string.h>

/* [given, options] = _plot_arguments(name, option_names), as the first statement of a macro whose parameters
 * are a1 to a9. It gives those in a list, and the arguments that came as `name = value` in a struct. */
static Value builtin_plot_arguments(Interpreter *vm, Call *call)
{
    const char *caller = argument_text(vm, call, 0);
    const Array *allowed = argument_strings(vm, call, 1);
    const List *names = vm_names(vm, NAMES_LOCAL);
    List *given = list_new(vm, TYPE_LIST, 0);
    Shape single = matrix_shape(1, 1);
    Value options = array_value(vm, struct_new(vm, &single));
    for (int i = 0; i < allowed->count; i++)
        record_set(vm, options, array_text(allowed, i), empty_matrix(vm));
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i].string->text;
        if (strlen(name) == 2 && name[0] == 'a' && name[1] >= '1' && name[1] <= '9') {
            while (given->count < name[1] - '1')
                list_append(vm, given, empty_matrix(vm));
            list_append(vm, given, vm_get(vm, name));
        } else if (record_position(options, name) >= 0) {
            record_set(vm, options, name, vm_get(vm, name));
        } else if (strcmp(name, "varargout") != 0) {
            fail(vm, "%s: there is no option %s.", caller, name);
        }
    }
    set_result(call, 1, options);
    return list_value(given);
}

const Builtin plot_option_builtins[] = {
    BUILTIN("_plot_arguments", builtin_plot_arguments, 2, 2, 2, NULL),
    {0},
};
