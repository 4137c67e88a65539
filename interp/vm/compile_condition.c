/* Code for the conditions of if and while, which jump instead of giving a value. */
#include "interp/vm/compiler.h"

static bool is_connective(const Node *node)
{
    return node->kind == NODE_BINARY && (node->operation == OPERATOR_AND || node->operation == OPERATOR_OR);
}

/* In a condition, | and & stop early too. Where the left side does not settle it, they work element by
 * element. */
static void compile_condition_value(Compiler *compiler, const Node *node, int destination)
{
    check_depth(compiler->vm);
    if (!is_connective(node)) {
        compile_into(compiler, node, destination);
        return;
    }
    Jumps settled = NO_JUMPS;
    compile_condition_value(compiler, node->first, destination);
    Instruction skip = {.opcode = OP_SKIP_IF, .operation = node->operation == OPERATOR_OR, .b = destination};
    emit_jump(compiler, skip, &settled);

    Instruction combine = {
        .opcode = OP_BINARY, .operation = node->operation, .a = destination, .b = destination};
    combine.c = reserve_registers(compiler, 1);
    compile_condition_value(compiler, node->last, combine.c);
    emit(compiler, combine);
    point_jumps_here(compiler, settled);
    compiler->next_register = combine.c;
}

static void compile_comparison(Compiler *compiler, const Node *node, Jumps *otherwise)
{
    Instruction instruction = {.operation = node->operation, .b = compile_left_operand(compiler, node)};
    instruction.opcode = OP_EQUAL + 2 * (node->operation - OPERATOR_EQUAL);
    if (is_constant_number(compiler, node->last, &instruction.number))
        instruction.opcode += OP_EQUAL_NUMBER - OP_EQUAL;
    else
        instruction.other = compile_operand(compiler, node->last);
    emit_jump(compiler, instruction, otherwise);
}

void compile_condition(Compiler *compiler, const Node *node, Jumps *otherwise)
{
    check_depth(compiler->vm);
    int free_register = compiler->next_register;
    compiler->line = node->line;
    if (node->kind == NODE_SHORT_AND) {
        compile_condition(compiler, node->first, otherwise);
        compile_condition(compiler, node->last, otherwise);
    } else if (node->kind == NODE_BINARY && node->operation >= OPERATOR_EQUAL && !is_connective(node)) {
        compile_comparison(compiler, node, otherwise);
    } else {
        int value = reserve_registers(compiler, 1);
        compile_condition_value(compiler, node, value);
        emit_jump(compiler, (Instruction){.opcode = OP_TEST, .b = value}, otherwise);
    }
    compiler->next_register = free_register;
}
