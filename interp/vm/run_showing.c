/* What statements print: `ans`, variables, and the lines of a script. */
#include "interp/vm/display/display.h"
#include "interp/vm/instructions.h"
#include "routines/prefix.h"

#include <string.h>

static void answer(Interpreter *vm, Value value, bool is_shown)
{
    if (value.type == TYPE_SPREAD)
        value = value.list->count > 0 ? value.list->items[0] : UNDEFINED;
    if (!is_defined(value) || value.type == TYPE_VOID || value.type == TYPE_NULL)
        return;
    scope_assign(vm, vm->machine->answer, value);
    if (is_shown && vm->settings.mode >= 0)
        display_variable(vm, "ans", value);
}

void run_answer(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    answer(vm, frame->registers[instruction->b], instruction->operation);
    temporaries_drop(vm, frame->mark);
    consume(vm, frame, instruction->b);
}

/* Naming a caller's variable alone makes a local copy, so that `a; a(2) = 4` starts from the caller's a. */
void run_statement(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Symbol *symbol = instruction->symbol;
    Value value = hold(vm, required_value(vm, symbol));
    if (is_callable(value)) {
        answer(vm, call_values(vm, value, NULL, 0, 0), instruction->operation);
    } else {
        Value *local = scope_find(vm, symbol);
        if (local && !is_defined(*local) && is_defined(bound_value(symbol->binding)))
            store(vm, local, value);
        if (instruction->operation && vm->settings.mode >= 0)
            display_variable(vm, symbol_name(symbol), value);
    }
    temporaries_drop(vm, frame->mark);
}

void run_show(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value value = *value_place(&frame->registers[instruction->b]);
    if (is_defined(value))
        display_variable(vm, symbol_name(frame->function->variables[instruction->b]), hold(vm, value));
    temporaries_drop(vm, frame->mark);
}

/* Under mode 3 an empty line comes before each comment and each statement, but not inside one. */
static void echo_lines(Interpreter *vm, const char *line, const char *end)
{
    bool is_spaced = vm->settings.mode != 1;
    for (bool in_statement = false; line < end;) {
        int length = (int)strcspn(line, "\n");
        const char *content = line + strspn(line, " \t");
        if (is_spaced && !in_statement)
            console_write(vm, "\n", 1);
        if (content < line + length) {
            console_printf(vm, "--> %.*s\n", length, line);
            in_statement |= !starts_with(content, "//");
        }
        line += length + 1;
    }
}

void run_echo(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    if (instruction->index < frame->echoed || !frame->function->is_file)
        return;
    const char *source = function_source(frame->function);
    const char *end = strchrnul(source + instruction->index, '\n');
    if (vm->settings.mode > 0 && vm->settings.mode % 2 == 1) {
        echo_lines(vm, source + frame->echoed, end);
        temporaries_drop(vm, frame->mark);
    }
    frame->echoed = (int)(end - source) + 1;
}
