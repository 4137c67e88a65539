/* Element-wise arithmetic on real matrices, several instructions at a time.
 *
 * On a large matrix each operator would read and write the whole of memory. When the machine meets one, it
 * looks ahead for the rest of the expression, and runs it all on one cache-sized piece after another. The
 * compiler knows nothing of this, and the numbers are the same. */
#ifndef INTERP_VM_FUSION_H
#define INTERP_VM_FUSION_H

#include "interp/vm/instructions.h"
#include "routines/vector.h"

enum { LEAST_FUSED_ELEMENTS = 8192, NOT_A_REGISTER = -1 };

/* The registers of an arithmetic instruction's operands; NOT_A_REGISTER stands for its own number. */
typedef struct {
    Operator operation;
    int places[2];
} Sides;

static inline Sides sides_of(const Instruction *instruction)
{
    Operator operation = instruction->operation;
    if (instruction->opcode == OP_SQUARE && operation == OPERATOR_DOT_POWER)
        return (Sides){OPERATOR_DOT_MULTIPLY, {instruction->b, instruction->b}};
    if (instruction->opcode == OP_SQUARE)
        return (Sides){operation, {instruction->b, NOT_A_REGISTER}};
    if (instruction->opcode == OP_BINARY)
        return (Sides){operation, {instruction->b, instruction->c}};

    /* Every operator has the same three forms as +, in the same order. */
    Opcode form = OP_ADD + (instruction->opcode - OP_ADD) % 3;
    if (form == OP_NUMBER_ADD)
        return (Sides){operation, {NOT_A_REGISTER, instruction->b}};
    return (Sides){operation, {instruction->b, form == OP_ADD ? instruction->c : NOT_A_REGISTER}};
}

static inline void consume_sides(Interpreter *vm, Frame *frame, Sides sides)
{
    for (int i = 0; i < 2; i++) {
        if (sides.places[i] != NOT_A_REGISTER)
            consume(vm, frame, sides.places[i]);
    }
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

/* Runs the arithmetic instructions from `first` on that can be fused, and gives how many: 0, or several. */
int run_fused(Interpreter *vm, Frame *frame, const Instruction *first);

#endif
