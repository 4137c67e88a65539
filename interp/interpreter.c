#include "interp/interpreter.h"

#include "interp/repl/repl.h"
#include "interp/vm/machine.h"

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

enum { STACK_REGISTERS = 1 << 20 };

extern const Builtin *const language_builtins[];

struct ModuleState {
    const StateKind *kind;
    ModuleState *next;
    max_align_t memory[];
};

/* A quarter of the stack is left for the libraries that built-ins call. */
static const char *c_stack_limit(void)
{
    const rlim_t most = 64 << 20;
    struct rlimit limit;
    rlim_t size = getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < most ? limit.rlim_cur : most;
    return (const char *)__builtin_frame_address(0) - size / 4 * 3;
}

Interpreter *interpreter_new(void)
{
    Interpreter *vm = calloc(1, sizeof *vm);
    Machine *machine = calloc(1, sizeof *machine);
    Value *stack = calloc(STACK_REGISTERS, sizeof *stack);
    Binding *bindings = calloc(STACK_REGISTERS, sizeof *bindings);
    if (!vm || !machine || !stack || !bindings) {
        fputs("scilet: not enough memory to start.\n", stderr);
        exit(EXIT_FAILURE);
    }

    machine->stack = stack;
    machine->stack_end = stack + STACK_REGISTERS;
    machine->bindings = bindings;
    machine->c_stack_limit = c_stack_limit();
    machine->top = (Frame){.registers = stack, .registers_end = stack, .scope = &machine->top};
    machine->frame = &machine->top;

    vm->machine = machine;
    vm->read_line = repl_read_line;
    vm->settings = (Settings){
        .format_width = 10,
        .ieee = 2,
        .mode = -1,
        .function_protection = 1,
        .recursion_limit = 1000,
        .console_width = 75,
        .warnings = true,
        .simplify_rationals = true,
    };
    heap_start(vm);
    machine->answer = intern(vm, "ans");
    library_define_constants(vm);
    interpreter_register(vm, language_builtins);
    return vm;
}

void interpreter_free(Interpreter *vm)
{
    Machine *machine = vm->machine;
    temporaries_drop(vm, 0);
    while (vm->states) {
        ModuleState *state = vm->states;
        vm->states = state->next;
        if (state->kind->dispose)
            state->kind->dispose(vm, state->memory);
        free(state);
    }
    for (int i = 0; i < CACHED_SCRIPTS; i++)
        release(vm, machine->scripts[i]);
    symbols_free(vm);
    heap_end(vm);
    error_clear(&machine->error);
    free(machine->stack);
    free(machine->bindings);
    free(machine);
    free(vm);
}

void *interpreter_state(Interpreter *vm, const StateKind *kind)
{
    for (ModuleState *state = vm->states; state; state = state->next) {
        if (state->kind == kind)
            return state->memory;
    }
    ModuleState *state = heap_resize(vm, NULL, 1, sizeof *state + kind->size);
    state->kind = kind;
    state->next = vm->states;
    vm->states = state;
    return memset(state->memory, 0, kind->size);
}

void console_write(Interpreter *vm, const char *bytes, size_t length)
{
    fwrite(bytes, 1, length, stdout);
    if (vm->output_observer)
        vm->output_observer(vm, bytes, length);
}

void console_printf(Interpreter *vm, const char *format, ...)
{
    Text *text = text_new(vm);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
    console_write(vm, text->bytes, text->length);
}
