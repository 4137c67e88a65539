/* Operators, brackets and conditions. Real operands take a short cut that reuses temporaries. */
#include "interp/vm/fusion.h"

#include <math.h>

/* For the operators that have no instruction of their own. UNDEFINED where the general rules must decide. */
static inline Value on_scalars(Operator operation, double left, double right)
{
    switch (operation) {
    case OPERATOR_EQUAL:
        return boolean_value(left == right);
    case OPERATOR_NOT_EQUAL:
        return boolean_value(left != right);
    case OPERATOR_LESS:
        return boolean_value(left < right);
    case OPERATOR_LESS_EQUAL:
        return boolean_value(left <= right);
    case OPERATOR_GREATER:
        return boolean_value(left > right);
    case OPERATOR_GREATER_EQUAL:
        return boolean_value(left >= right);
    case OPERATOR_AND:
        return boolean_value(left != 0 && right != 0);
    case OPERATOR_OR:
        return boolean_value(left != 0 || right != 0);
    case OPERATOR_POWER:
    case OPERATOR_DOT_POWER:
        return left > 0 ? number_value(pow(left, right)) : UNDEFINED;
    default:
        return UNDEFINED;
    }
}

static inline bool is_scalar(Value value)
{
    return value.type == TYPE_NUMBER || value.type == TYPE_BOOLEAN;
}

static inline double scalar_of(Value value)
{
    return value.type == TYPE_NUMBER ? value.number : (double)value.boolean;
}

/* An array that only this register holds, and that the instruction is about to drop or overwrite. */
static inline bool is_reusable(const Frame *frame, const Instruction *instruction, int place)
{
    if (place == NOT_A_REGISTER || frame->registers[place].type != TYPE_ARRAY)
        return false;
    return frame->registers[place].object->references == 1 &&
           (is_temporary(frame, place) || place == instruction->a);
}

static inline VectorOperand vector_operand(const Value *value)
{
    bool is_number = value->type == TYPE_NUMBER;
    return (VectorOperand){is_number ? &value->number : value->array->reals, is_number};
}

static inline Value combine_reals(Interpreter *vm, const Frame *frame, const Instruction *instruction,
                                  Sides sides, const Value operands[2], VectorOperation how)
{
    Array *result;
    if (is_reusable(frame, instruction, sides.places[0]))
        result = operands[0].array;
    else if (is_reusable(frame, instruction, sides.places[1]))
        result = operands[1].array;
    else
        result = array_uninitialized(vm, KIND_REAL, &operands[operands[0].type != TYPE_ARRAY].array->shape);
    vector_combine(how, result->reals, vector_operand(&operands[0]), vector_operand(&operands[1]),
                   result->count);
    return (Value){.array = result, .type = TYPE_ARRAY};
}

int run_arithmetic(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Sides sides = sides_of(instruction);
    Value operands[2];
    for (int i = 0; i < 2; i++)
        operands[i] = sides.places[i] == NOT_A_REGISTER ? number_value(instruction->number)
                                                        : operand(vm, frame, sides.places[i]);
    Value left = operands[0];
    Value right = operands[1];

    Value result = UNDEFINED;
    VectorOperation how;
    if (is_scalar(left) && is_scalar(right)) {
        if (left.type == right.type && (left.type == TYPE_NUMBER || sides.operation >= OPERATOR_AND))
            result = on_scalars(sides.operation, scalar_of(left), scalar_of(right));
    } else if (is_real(left) && is_real(right) && is_elementwise(vm, sides.operation, left, right, &how)) {
        bool is_large = operands[left.type != TYPE_ARRAY].array->count >= LEAST_FUSED_ELEMENTS;
        int fused = is_large ? run_fused(vm, frame, instruction) : 0;
        if (fused > 0)
            return fused;
        result = combine_reals(vm, frame, instruction, sides, operands, how);
    }
    if (!is_defined(result))
        result = vm_binary(vm, instruction->operation, left,
                           instruction->opcode == OP_SQUARE ? number_value(2) : right);

    result = own_result(vm, frame, result);
    consume_sides(vm, frame, sides);
    deliver(vm, frame, instruction->a, result);
    return 1;
}

void run_unary(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value value = operand(vm, frame, instruction->b);
    if (instruction->operation == OPERATOR_NOT && value.type == TYPE_BOOLEAN)
        value.boolean = !value.boolean;
    else
        value = own_result(vm, frame, vm_unary(vm, instruction->operation, value));
    consume(vm, frame, instruction->b);
    deliver(vm, frame, instruction->a, value);
}

static void replace_run(Interpreter *vm, Frame *frame, const Instruction *instruction, int count,
                        Value result)
{
    result = own_result(vm, frame, result);
    consume_run(vm, frame, instruction->b, count);
    deliver(vm, frame, instruction->a, result);
}

void run_range(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value parts[3];
    for (int i = 0; i < 3; i++)
        parts[i] = operand(vm, frame, instruction->b + i);
    replace_run(vm, frame, instruction, 3, make_range(vm, parts));
}

void run_join(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    int count = instruction->c;
    const Value *values = open_spreads(vm, frame->registers + instruction->b, &count);
    int numbers = 0;
    while (numbers < count && values[numbers].type == TYPE_NUMBER)
        numbers++;
    if (numbers < count || count < 2) {
        replace_run(vm, frame, instruction, instruction->c,
                    vm_concatenate(vm, instruction->operation, values, count));
        return;
    }

    Shape shape = instruction->operation ? matrix_shape(1, count) : matrix_shape(count, 1);
    Array *array = array_uninitialized(vm, KIND_REAL, &shape);
    for (int i = 0; i < count; i++)
        array->reals[i] = values[i].number;
    replace_run(vm, frame, instruction, instruction->c, object_value(&array->object));
}

void run_cell(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    int count = instruction->c;
    const Value *values = open_spreads(vm, frame->registers + instruction->b, &count);
    Array *cell = array_new(vm, KIND_CELL, count > 0, count);
    for (int i = 0; i < count; i++)
        store(vm, &cell->items[i], values[i]);
    replace_run(vm, frame, instruction, instruction->c, array_value(vm, cell));
}

bool run_truth(Interpreter *vm, Frame *frame, int place)
{
    bool truth = is_true(vm, operand(vm, frame, place));
    consume(vm, frame, place);
    return truth;
}

bool run_comparison(Interpreter *vm, Frame *frame, const Instruction *instruction, bool with_number)
{
    Value left = operand(vm, frame, instruction->b);
    Value right = with_number ? number_value(instruction->number) : operand(vm, frame, instruction->other);
    bool truth;
    if (left.type == TYPE_STRING && right.type == TYPE_STRING &&
        instruction->operation <= OPERATOR_NOT_EQUAL) {
        truth = string_equal(left.string, right.string) == (instruction->operation == OPERATOR_EQUAL);
    } else {
        truth = is_true(vm, vm_binary(vm, instruction->operation, left, right));
        temporaries_drop(vm, frame->mark);
    }
    consume(vm, frame, instruction->b);
    if (!with_number)
        consume(vm, frame, instruction->other);
    return truth;
}

bool run_case(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    bool matches =
        values_equal(vm, operand(vm, frame, instruction->b), operand(vm, frame, instruction->other));
    temporaries_drop(vm, frame->mark);
    consume(vm, frame, instruction->other);
    if (matches)
        consume(vm, frame, instruction->b);
    return matches;
}
