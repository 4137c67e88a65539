/* Reading and defining variables, try, and resume. */
#include "interp/vm/instructions.h"

#include <string.h>

void run_move(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value value = retain(operand(vm, frame, instruction->b));
    consume(vm, frame, instruction->b);
    deliver(vm, frame, instruction->a, value);
}

void run_name(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    deliver(vm, frame, instruction->a, retain(required_value(vm, instruction->symbol)));
}

static void report_redefinition(Interpreter *vm, const Symbol *symbol)
{
    if (vm->settings.function_protection == 2)
        fail(vm, "The function %s cannot be redefined under funcprot(2).", symbol_name(symbol));
    if (vm->settings.function_protection == 1 && vm->settings.warnings)
        console_printf(vm, "Warning : redefining function: %-24s. Use funcprot(0) to avoid this message\n",
                       symbol_name(symbol));
}

void run_protect(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    if (frame->level == 0)
        fail(vm, "%s is a permanent variable and cannot be changed.",
             symbol_name(frame->function->variables[instruction->a]));
}

/* Blanks aside, so that running a file again is no redefinition. */
static bool have_same_text(const Function *a, const Function *b)
{
    const char *first = function_source(a);
    const char *second = function_source(b);
    do {
        first += strspn(first, " \t\n");
        second += strspn(second, " \t\n");
    } while (*first && *first++ == *second++);
    return !*first && !*second;
}

void define_function(Interpreter *vm, Symbol *symbol, Value function)
{
    Value *place = value_place(scope_variable(vm, symbol));
    bool changes = place->type == TYPE_FUNCTION && !have_same_text(place->function, function.function);
    bool hides_macro =
        !is_defined(*place) && vm_scope_level(vm) == 0 && library_value(vm, symbol).type == TYPE_FUNCTION;
    if (changes || hides_macro)
        report_redefinition(vm, symbol);
    store(vm, place, function);
}

void run_define(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    const Function *function = frame->function;
    define_function(vm, function->variables[instruction->a],
                    function->constants.list->items[instruction->index]);
    temporaries_drop(vm, frame->mark);
}

static void attempt(Interpreter *vm, void *context)
{
    Instruction **next = context;
    *next = execute(vm, vm->machine->frame, *next);
}

Instruction *run_try(Interpreter *vm, Frame *frame, Instruction *instruction)
{
    check_depth(vm);
    Instruction *next = instruction + 1;
    Outcome outcome = protect_registers(vm, frame->registers + instruction->b, attempt, &next);
    if (outcome == OUTCOME_ERROR)
        return instruction + instruction->jump;
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    return next;
}

void run_resume(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    const List *names = frame->function->constants.list->items[instruction->index].list;
    int count = instruction->c;
    const Value *values = open_spreads(vm, frame->registers + instruction->b, &count);
    if (count != names->count || !are_plain(values, count))
        fail(vm, "resume needs one value for each of its %d variables, and has %d.", names->count, count);

    List *resumed = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < count; i++) {
        list_append(vm, resumed, names->items[i]);
        list_append(vm, resumed, values[i]);
    }
    if (frame->level == 0) {
        apply_resumed(vm, resumed);
    } else {
        if (frame->scope->resumed)
            release(vm, list_value(frame->scope->resumed));
        frame->scope->resumed = retain(list_value(resumed)).list;
    }
    temporaries_drop(vm, frame->mark);
    consume_run(vm, frame, instruction->b, instruction->c);
}
