#include "tests/fuzz/harness.h"

extern const Builtin *const scicos_builtins[];

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void run_input(Interpreter *vm, void *input)
{
    fuzz_one(vm, *(Bytes *)input);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* libFuzzer passes no context, and making an interpreter for each input would take most of the time. */
    static Interpreter *vm;
    if (!vm) {
        vm = interpreter_new();
        interpreter_register(vm, scicos_builtins);
        vm->settings.warnings = false;
    }
    size_t mark = temporaries_mark(vm);
    vm_protect(vm, run_input, &(Bytes){(const char *)data, size});
    temporaries_drop(vm, mark);
    return 0;
}
