/* Lets the language's solvers reach what link() has loaded, without knowing this toolbox. */
#include "interp/vm/builtin.h"
#include "toolbox/scicos/gateway/users/linker.h"

static void keep(void *function)
{
    (void)function;
}

/* A pointer, or [] when no function has this name. */
static Value linked_routine(Interpreter *vm, Call *call)
{
    NativeFunction *function = linked_function(vm, argument_text(vm, call, 0));
    return function ? guard(vm, (void *)function, keep) : empty_matrix(vm);
}

const Builtin linked_routine_builtins[] = {
    BUILTIN("_linked_routine", linked_routine, 1, 1, 1, NULL),
    {0},
};
