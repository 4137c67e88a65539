/* Operators, brackets and conditions. Real operands take a short cut that reuses temporaries. */
#include "interp/vm/instructions.h"
#include "routines/vector.h"

enum { NOT_A_REGISTER = -1 };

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

static inline bool is_real(Value value)
{
    return value.type == TYPE_NUMBER ||
           (value.type == TYPE_ARRAY && value.array->kind == KIND_REAL && value.array->count > 0);
}

/* Whether the operator works element by element on these real operands, and how. */
static inline bool is_elementwise(const Interpreter *vm, Operator operation, Value left, Value right,
                                  VectorOperation *how)
{
    bool are_arrays = left.type == TYPE_ARRAY && right.type == TYPE_ARRAY;
    if (are_arrays && !shape_equal(&left.array->shape, &right.array->shape))
        return false;
    switch (operation) {
    case OPERATOR_ADD:
    case OPERATOR_SUBTRACT:
        *how = operation == OPERATOR_ADD ? VECTOR_ADD : VECTOR_SUBTRACT;
        return true;
    case OPERATOR_MULTIPLY:
    case OPERATOR_DOT_MULTIPLY:
        *how = VECTOR_MULTIPLY;
        return operation == OPERATOR_DOT_MULTIPLY || !are_arrays;
    case OPERATOR_DIVIDE:
    case OPERATOR_DOT_DIVIDE:
        *how = VECTOR_DIVIDE;
        return vm->settings.ieee == 2 && (operation == OPERATOR_DOT_DIVIDE || right.type == TYPE_NUMBER);
    default:
        return false;
    }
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

static inline void operate(Interpreter *vm, Frame *frame, const Instruction *instruction, Operator operation,
                           Value left, int left_place, Value right, int right_place)
{
    Value result = UNDEFINED;
    VectorOperation how;
    if (is_scalar(left) && is_scalar(right)) {
        if (left.type == right.type && (left.type == TYPE_NUMBER || operation >= OPERATOR_AND))
            result = on_scalars(operation, scalar_of(left), scalar_of(right));
    } else if (is_real(left) && is_real(right) && is_elementwise(vm, operation, left, right, &how)) {
        if (is_reusable(frame, instruction, left_place))
            result = left;
        else if (is_reusable(frame, instruction, right_place))
            result = right;
        else
            result = object_value(
                &array_uninitialized(vm, KIND_REAL, &(left.type == TYPE_ARRAY ? left : right).array->shape)
                     ->object);
        vector_combine(how, result.array->reals, vector_operand(&left), vector_operand(&right),
                       result.array->count);
    }
    if (!is_defined(result))
        result = vm_binary(vm, operation, left, right);

    result = own_result(vm, frame, result);
    if (left_place != NOT_A_REGISTER)
        consume(vm, frame, left_place);
    if (right_place != NOT_A_REGISTER)
        consume(vm, frame, right_place);
    deliver(vm, frame, instruction->a, result);
}

void run_binary(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Value left = operand(vm, frame, instruction->b);
    Value right = operand(vm, frame, instruction->c);
    operate(vm, frame, instruction, instruction->operation, left, instruction->b, right, instruction->c);
}

void run_with_number(Interpreter *vm, Frame *frame, const Instruction *instruction, bool number_is_left)
{
    Value value = operand(vm, frame, instruction->b);
    Value number = number_value(instruction->number);
    if (number_is_left)
        operate(vm, frame, instruction, instruction->operation, number, NOT_A_REGISTER, value,
                instruction->b);
    else if (instruction->operation == OPERATOR_DOT_POWER && is_real(value))
        operate(vm, frame, instruction, OPERATOR_DOT_MULTIPLY, value, instruction->b, value, NOT_A_REGISTER);
    else
        operate(vm, frame, instruction, instruction->operation, value, instruction->b, number,
                NOT_A_REGISTER);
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
