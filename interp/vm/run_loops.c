/* Starting a `for` loop, and taking the items that are no plain numbers. */
#include "interp/value/index.h"
#include "interp/vm/instructions.h"

#include <math.h>

static void start_loop(Interpreter *vm, Frame *frame, const Instruction *instruction, double step,
                       double count)
{
    Value *loop = frame->registers + instruction->b;
    store(vm, &loop[FOR_STEP], number_value(step));
    store(vm, &loop[FOR_COUNT], number_value(count));
    loop[FOR_DONE] = number_value(0);
}

/* A matrix of graphic handles is an mlist here, so only its overloads know its columns. */
static Value handle_columns(Interpreter *vm, Value handles)
{
    Value count = vm_call_name(vm, "size", (Value[]){handles, number_value(2)}, 2);
    List *columns = list_new(vm, TYPE_LIST, 0);
    for (int i = 1; count.type == TYPE_NUMBER && i <= count.number; i++)
        list_append(vm, columns, vm_extract(vm, handles, (Value[]){colon_value(vm), number_value(i)}, 2));
    return list_value(columns);
}

void run_for_each(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value values = operand(vm, frame, instruction->b);
    if (is_typed_as(values, "handle"))
        values = handle_columns(vm, values);
    store(vm, &frame->registers[instruction->b], values);
    temporaries_drop(vm, frame->mark);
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
        double count = range_count(parts[0].number, parts[1].number, parts[2].number);
        start_loop(vm, frame, instruction, parts[1].number, count);
        /* As in Scilab, an empty range empties the variable, and an empty matrix or list leaves it alone. */
        if (count == 0)
            deliver(vm, frame, instruction->other, retain(empty_matrix(vm)));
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
