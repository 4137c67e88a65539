/* Pushing and popping frames. Every call takes these steps, so they are inline. */
#ifndef INTERP_VM_FRAMES_H
#define INTERP_VM_FRAMES_H

#include "interp/vm/machine.h"

_Noreturn void fail_stack(Interpreter *vm);

/* Fails when the stacks cannot take a frame of `count` registers from `registers` on, or on Ctrl-C. */
static inline void check_stack(Interpreter *vm, const Value *registers, int count)
{
    const Machine *machine = vm->machine;
    if (machine->frame->level >= vm->settings.recursion_limit || registers + count > machine->stack_end ||
        (const char *)__builtin_frame_address(0) < machine->c_stack_limit || vm->interrupted)
        fail_stack(vm);
}

static inline Binding *frame_bindings(const Machine *machine, const Frame *frame)
{
    return machine->bindings + (frame->registers - machine->stack);
}

/* The frame keeps its function alive, whatever becomes of the variable that held it. */
static ALWAYS_INLINE void push_frame(Interpreter *vm, Frame *frame, Function *function, Value *registers)
{
    Frame *caller = vm->machine->frame;
    frame->function = function;
    frame->registers = registers;
    frame->registers_end = registers;
    if (function) {
        function->object.references++;
        frame->registers_end += function->register_count;
        frame->instruction = function->code;
    }
    frame->caller = caller;
    frame->scope = frame;
    frame->visible = caller->scope;
    frame->mark = vm->heap.temporary_count;
    frame->extras = NULL;
    frame->resumed = NULL;
    frame->level = caller->level + 1;
    frame->caller_mode = vm->settings.mode;
    vm->machine->frame = frame;
}

static ALWAYS_INLINE void pop_frame(Interpreter *vm, Frame *frame)
{
    vm->machine->frame = frame->caller;
    vm->settings.mode = frame->caller_mode;
    if (frame->function)
        release(vm, (Value){.function = frame->function, .type = TYPE_FUNCTION});
}

/* The first `given` registers hold the arguments already. */
static ALWAYS_INLINE void enter_function(Interpreter *vm, Frame *frame, Function *function, Value *registers,
                                         int given)
{
    check_stack(vm, registers, function->register_count);
    push_frame(vm, frame, function, registers);
    vm->settings.mode = -1;

    Binding *bindings = frame_bindings(vm->machine, frame);
    Symbol *const *variables = function->variables;
    for (int i = 0, count = function->variable_count, level = frame->level; i < count; i++) {
        if (i >= given)
            registers[i].type = TYPE_UNDEFINED;
        bindings[i] = (Binding){.place = &registers[i], .outer = variables[i]->binding, .level = level};
        variables[i]->binding = &bindings[i];
    }
}

static ALWAYS_INLINE void unbind_variables(Interpreter *vm, const Frame *frame)
{
    Symbol *const *variables = frame->function->variables;
    for (int i = frame->function->variable_count - 1; i >= 0; i--) {
        const Binding *binding = variables[i]->binding;
        variables[i]->binding = binding->outer;
        Value value = *binding->place;
        binding->place->type = TYPE_UNDEFINED;
        release(vm, value);
    }
}

#endif
