/* Calls and extractions, which look the same until the value in front is known. */
#include "interp/value/index.h"
#include "interp/vm/instructions.h"

#include <math.h>

static Value apply_values(Interpreter *vm, Value base, const Value *arguments, int count, int wanted)
{
    arguments = open_spreads(vm, arguments, &count);
    if (is_callable(base))
        return call_values(vm, base, arguments, count, wanted);
    if (!are_plain(arguments, count))
        fail(vm, "An index cannot be empty or named, and %s is not a function.", describe(vm, base));
    return extract_values(vm, base, arguments, count, wanted);
}

/* The item that one scalar index names in a real matrix or a plain list, or UNDEFINED. */
static inline Value simple_item(Value base, Value index)
{
    if (base.type == TYPE_ARRAY && base.array->kind == KIND_REAL) {
        int64_t position = scalar_position(index, base.array->count);
        return position >= 0 && position < base.array->count ? number_value(base.array->reals[position])
                                                             : UNDEFINED;
    }
    if (base.type == TYPE_LIST) {
        int64_t position = scalar_position(index, base.list->count);
        bool exists =
            position >= 0 && position < base.list->count && base.list->items[position].type != TYPE_VOID;
        return exists ? base.list->items[position] : UNDEFINED;
    }
    return base.type == TYPE_NUMBER && scalar_position(index, 1) == 0 ? base : UNDEFINED;
}

/* Gives an owned result, and consumes the arguments. */
static ALWAYS_INLINE Value apply_registers(Interpreter *vm, Frame *frame, Value base, int first, int count,
                                           int wanted)
{
    Value *arguments = frame->registers + first;
    if (base.type == TYPE_FUNCTION && !base.function->has_varargin && are_plain(arguments, count))
        return call_registers(vm, base.function, arguments, count, wanted);

    Value result = count == 1 && wanted == 1 ? simple_item(base, arguments[0]) : UNDEFINED;
    if (!is_defined(result))
        result = apply_values(vm, base, arguments, count, wanted);
    result = own_result(vm, frame, result);
    consume_run(vm, frame, first, count);
    return result;
}

void run_call(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value base = instruction->opcode == OP_CALL ? symbol_value(vm, instruction->symbol)
                                                : library_meaning(vm, instruction->symbol);
    const Value *first = &frame->registers[instruction->c];
    if (base.type == TYPE_BUILTIN && base.builtin->scalar && instruction->b == 1 &&
        first->type == TYPE_NUMBER && instruction->operation <= 1) {
        double result = base.builtin->scalar(first->number);
        if (!isnan(result)) {
            deliver(vm, frame, instruction->a, number_value(result));
            return;
        }
    }
    if (!is_defined(base))
        fail_undefined(vm, instruction->symbol);
    deliver(vm, frame, instruction->a,
            apply_registers(vm, frame, base, instruction->c, instruction->b, instruction->operation));
}

static Value cell_contents(Interpreter *vm, Value base, const Value *indices, int count)
{
    indices = open_spreads(vm, indices, &count);
    if (count == 0 || !are_plain(indices, count))
        fail(vm, "An index in braces cannot be missing or named.");
    return cell_extract(vm, base, indices, count);
}

void run_apply(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value base = operand(vm, frame, instruction->b);
    Value result;
    if (instruction->opcode == OP_APPLY) {
        result = apply_registers(vm, frame, base, instruction->c, instruction->index, instruction->operation);
    } else {
        result = own_result(vm, frame,
                            cell_contents(vm, base, frame->registers + instruction->c, instruction->index));
        consume_run(vm, frame, instruction->c, instruction->index);
    }
    consume(vm, frame, instruction->b);
    deliver(vm, frame, instruction->a, result);
}

void run_element(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    int count = instruction->opcode == OP_ELEMENT ? 1 : 2;
    Value base = operand(vm, frame, instruction->b);
    Value indices[2] = {argument_operand(vm, frame, instruction->c)};
    if (count == 2)
        indices[1] = argument_operand(vm, frame, instruction->other);

    Value result = count == 1 ? simple_item(base, indices[0]) : UNDEFINED;
    if (!is_defined(result))
        result = apply_values(vm, base, indices, count, 1);
    result = own_result(vm, frame, result);
    consume(vm, frame, instruction->b);
    consume(vm, frame, instruction->c);
    if (count == 2)
        consume(vm, frame, instruction->other);
    deliver(vm, frame, instruction->a, result);
}

void run_field(Interpreter *vm, Frame *frame, Instruction *instruction)
{
    Value base = operand(vm, frame, instruction->b);
    int position;
    const List *fields = locate_field(base, instruction->symbol, &instruction->c, &position);
    Value result;
    if (fields) {
        result = retain(fields->items[position]);
    } else {
        if (!is_list(base) && kind_of(base) != KIND_STRUCT && !is_defined(vm_overload(vm, base, "e")))
            fail(vm, "There is no field %s in %s.", symbol_name(instruction->symbol), describe(vm, base));
        result = own_result(vm, frame, extract_values(vm, base, &instruction->symbol->name, 1, 1));
    }
    consume(vm, frame, instruction->b);
    deliver(vm, frame, instruction->a, result);
}

void run_named(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value pair[] = {instruction->symbol->name, operand(vm, frame, instruction->b)};
    Value named = own_result(vm, frame, list_value(list_of(vm, TYPE_NAMED, pair, 2)));
    consume(vm, frame, instruction->b);
    deliver(vm, frame, instruction->a, named);
}

void run_unpack(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value *first = &frame->registers[instruction->a];
    int count = 1;
    const Value *values = open_spreads(vm, first, &count);
    if (count < instruction->c)
        fail(vm, "There are %d variables to assign, but only %d value%s.", instruction->c, count,
             plural_ending(count));
    for (int i = 0; i < instruction->c; i++)
        store(vm, &first[i], values[i]);
    temporaries_drop(vm, frame->mark);
}
