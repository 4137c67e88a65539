/* Scopes: binding and unbinding variables, as machine.h describes. */
#include "interp/vm/frames.h"
#include "interp/vm/library.h"

#include <stdlib.h>

struct Extra {
    Binding binding;
    Value value;
    Symbol *symbol;
    Extra *next;
};

Value *scope_find(const Interpreter *vm, const Symbol *symbol)
{
    return symbol->binding->level == vm->machine->frame->level ? symbol->binding->place : NULL;
}

Value *scope_variable(Interpreter *vm, Symbol *symbol)
{
    Value *place = scope_find(vm, symbol);
    if (place)
        return place;

    Frame *scope = vm->machine->frame->scope;
    Extra *extra = heap_resize(vm, NULL, 1, sizeof *extra);
    *extra = (Extra){.symbol = symbol, .next = scope->extras};
    extra->binding = (Binding){.place = &extra->value, .outer = symbol->binding, .level = scope->level};
    scope->extras = extra;
    symbol->binding = &extra->binding;
    return &extra->value;
}

void scope_assign(Interpreter *vm, Symbol *symbol, Value value)
{
    store(vm, value_place(scope_variable(vm, symbol)), value);
}

_Noreturn void fail_stack(Interpreter *vm)
{
    check_interrupt(vm);
    if (vm_scope_level(vm) < vm->settings.recursion_limit)
        fail(vm, "The calls are nested too deeply.");
    fail(vm,
         "Recursion limit reached (%d). Look for a function that calls itself without end, "
         "or raise the limit with recursionlimit(n).",
         vm->settings.recursion_limit);
}

/* The script's own Bindings only remember where each variable came from. */
void enter_script(Interpreter *vm, Frame *frame, Function *script)
{
    Frame *caller = vm->machine->frame;
    check_stack(vm, caller->registers_end, script->register_count);
    for (int i = 0; i < script->variable_count; i++)
        scope_variable(vm, script->variables[i]);

    push_frame(vm, frame, script, caller->registers_end);
    frame->echoed = 0;
    frame->scope = caller->scope;
    frame->level = caller->level;

    Binding *homes = frame_bindings(vm->machine, frame);
    for (int i = 0; i < script->variable_count; i++) {
        Binding *binding = script->variables[i]->binding;
        homes[i].place = binding->place;
        frame->registers[i] = *binding->place;
        *binding->place = UNDEFINED;
        binding->place = &frame->registers[i];
    }
}

static void return_variables(const Machine *machine, Frame *frame)
{
    const Binding *homes = frame_bindings(machine, frame);
    for (int i = frame->function->variable_count - 1; i >= 0; i--) {
        frame->function->variables[i]->binding->place = homes[i].place;
        *homes[i].place = frame->registers[i];
        frame->registers[i] = UNDEFINED;
    }
}

static void drop_extras(Interpreter *vm, Frame *frame)
{
    while (frame->extras) {
        Extra *extra = frame->extras;
        frame->extras = extra->next;
        extra->symbol->binding = extra->binding.outer;
        release(vm, extra->value);
        free(extra);
    }
}

/* Brings back into sight the scopes from `scope` to before `end`, the outermost first. */
static void reveal(const Machine *machine, Frame *scope, const Frame *end)
{
    if (scope == end)
        return;
    reveal(machine, scope->visible, end);
    for (int i = 0; scope->function && i < scope->function->variable_count; i++)
        scope->function->variables[i]->binding = &frame_bindings(machine, scope)[i];
    for (Extra *extra = scope->extras; extra; extra = extra->next)
        extra->symbol->binding = &extra->binding;
}

static void hide(const Machine *machine, const Frame *scope)
{
    for (const Extra *extra = scope->extras; extra; extra = extra->next)
        extra->symbol->binding = extra->binding.outer;
    for (int i = scope->function ? scope->function->variable_count : 0; i-- > 0;)
        scope->function->variables[i]->binding = frame_bindings(machine, scope)[i].outer;
}

void leave_frame(Interpreter *vm)
{
    Machine *machine = vm->machine;
    Frame *frame = machine->frame;
    drop_extras(vm, frame);
    if (frame->resumed)
        release(vm, list_value(frame->resumed));

    if (!frame->function)
        reveal(machine, frame->caller->scope, frame->visible);
    else if (frame->scope != frame)
        return_variables(machine, frame);
    else
        unbind_variables(vm, frame);
    pop_frame(vm, frame);
}

void apply_resumed(Interpreter *vm, const List *resumed)
{
    for (int i = 0; i < resumed->count; i += 2)
        vm_set(vm, resumed->items[i].string->text, resumed->items[i + 1]);
}

void return_from_frame(Interpreter *vm)
{
    size_t mark = temporaries_mark(vm);
    List *resumed = vm->machine->frame->resumed;
    if (resumed)
        hold(vm, list_value(resumed));
    leave_frame(vm);
    if (resumed)
        apply_resumed(vm, resumed);
    temporaries_drop(vm, mark);
}

int vm_scope_level(const Interpreter *vm)
{
    return vm->machine->frame->level;
}

void vm_in_scope_of(Interpreter *vm, int level, void (*body)(Interpreter *vm, void *context), void *context)
{
    Machine *machine = vm->machine;
    check_stack(vm, machine->frame->registers_end, 0);
    Frame frame;
    push_frame(vm, &frame, NULL, machine->frame->registers_end);
    for (; frame.visible->level > level && frame.visible->visible; frame.visible = frame.visible->visible)
        hide(machine, frame.visible);

    body(vm, context);
    return_from_frame(vm);
}

void vm_in_new_scope(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context)
{
    vm_in_scope_of(vm, vm_scope_level(vm), body, context);
}

Value vm_get(Interpreter *vm, const char *name)
{
    return hold(vm, symbol_value(vm, intern(vm, name)));
}

Value vm_get_global(Interpreter *vm, const char *name)
{
    return hold(vm, intern(vm, name)->global);
}

void vm_set(Interpreter *vm, const char *name, Value value)
{
    scope_assign(vm, intern(vm, name), value);
}

static bool is_in_set(const Interpreter *vm, const Symbol *symbol, NameSet set)
{
    switch (set) {
    case NAMES_LOCAL:
        return scope_find(vm, symbol) && is_defined(*value_place(symbol->binding->place));
    case NAMES_VISIBLE:
        return is_defined(bound_value(symbol->binding));
    case NAMES_GLOBAL:
        return is_defined(symbol->global);
    default:
        return is_in_library(symbol);
    }
}

List *vm_names(Interpreter *vm, NameSet set)
{
    for (int i = 0; set == NAMES_LIBRARY && i < library_macro_count; i++)
        intern(vm, library_macros[i].name);

    List *names = list_new(vm, TYPE_LIST, 0);
    for (const Symbol *symbol = NULL; (symbol = next_symbol(vm->machine, symbol));) {
        if (is_in_set(vm, symbol, set))
            list_append(vm, names, symbol->name);
    }
    list_sort_strings(names);
    return names;
}
