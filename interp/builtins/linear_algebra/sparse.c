/* The functions that make or need sparse matrices, so that a script learns why it cannot run. */
#include "interp/vm/builtin.h"

static Value refuse_sparse(Interpreter *vm, Call *call)
{
    call_fail(vm, call, "sparse matrices are not supported; use full matrices.");
}

#define SPARSE(name)                                                                                         \
    BUILTIN(name, refuse_sparse, 0, MANY, MANY,                                                              \
            name "(...)\n\nRaises an error: Scilet has no sparse matrices.\n"                                \
                 "Example:\nexecstr(\"" name "(1)\", \"errcatch\")")

const Builtin sparse_builtins[] = {
    SPARSE("sparse"), SPARSE("speye"),   SPARSE("spzeros"),
    SPARSE("spones"), SPARSE("sprand"),  SPARSE("spget"),
    SPARSE("lufact"), SPARSE("lusolve"), {0},
};
