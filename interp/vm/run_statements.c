/* Variables, loops, try, and what statements print. */
#include "interp/value/display.h"
#include "interp/value/index.h"
#include "interp/vm/instructions.h"

#include <math.h>
#include <string.h>

void run_move(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value value = retain(operand(vm, frame, instruction->b));
    consume(vm, frame, instruction->b);
    deliver(vm, frame, instruction->a, value);
}

static Value meaning(Interpreter *vm, Symbol *symbol)
{
    Value value = symbol_value(vm, symbol);
    if (!is_defined(value))
        fail_undefined(vm, symbol);
    return value;
}

void run_name(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    deliver(vm, frame, instruction->a, retain(meaning(vm, instruction->symbol)));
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

static void start_loop(Interpreter *vm, Frame *frame, const Instruction *instruction, double step,
                       double count)
{
    Value *loop = frame->registers + instruction->b;
    store(vm, &loop[FOR_STEP], number_value(step));
    store(vm, &loop[FOR_COUNT], number_value(count));
    loop[FOR_DONE] = number_value(0);
    if (count == 0)
        deliver(vm, frame, instruction->other, retain(empty_matrix(vm)));
}

void run_for_each(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value values = operand(vm, frame, instruction->b);
    store(vm, &frame->registers[instruction->b], values);
    int count = 1;
    if (is_list(values))
        count = values.list->count;
    else if (values.type == TYPE_ARRAY)
        count = values.array->count > 0 ? values.array->count / values.array->rows : 0;
    else if (kind_of(values) == KIND_NONE)
        fail(vm, "A for loop runs over a matrix or a list, not %s.", describe(vm, values));
    start_loop(vm, frame, instruction, 0, count);
}

void run_for_range(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value parts[3];
    bool is_plain = true;
    for (int i = 0; i < 3; i++) {
        parts[i] = operand(vm, frame, instruction->b + i);
        is_plain &= parts[i].type == TYPE_NUMBER && !isnan(parts[i].number);
    }
    if (is_plain) {
        store(vm, &frame->registers[instruction->b], parts[0]);
        start_loop(vm, frame, instruction, parts[1].number,
                   range_count(parts[0].number, parts[1].number, parts[2].number));
        return;
    }
    deliver(vm, frame, instruction->b, own_result(vm, frame, make_range(vm, parts)));
    run_for_each(vm, frame, instruction);
}

static Value loop_item(Interpreter *vm, const Value *loop, double position)
{
    Value values = loop[FOR_VALUES];
    if (values.type == TYPE_NUMBER)
        return number_value(values.number + position * loop[FOR_STEP].number);
    if (is_list(values))
        return values.list->items[(int)position];
    if (values.type != TYPE_ARRAY)
        return values;
    if (values.array->rows == 1)
        return array_element(vm, values.array, (int)position);

    Shape shape = matrix_shape(values.array->rows, 1);
    Array *column = array_like(vm, values.array, &shape);
    array_move(vm, column, 0, values.array, (int)position * column->rows, column->rows);
    return array_value(vm, column);
}

void run_for_item(Interpreter *vm, Frame *frame, const Instruction *instruction, double position)
{
    check_interrupt(vm);
    Value item = loop_item(vm, frame->registers + instruction->b, position);
    deliver(vm, frame, instruction->other, own_result(vm, frame, item));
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
    Value value = hold(vm, meaning(vm, symbol));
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
            in_statement |= strncmp(content, "//", 2) != 0;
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
