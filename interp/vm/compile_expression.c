/* Code for expressions. */
#include "interp/vm/compiler.h"

#include <string.h>

/* A long row or column is joined in parts of this many values, so that it needs few registers. */
enum { JOINED_AT_ONCE = 1000 };

static void emit_value(Compiler *compiler, Value value, int destination)
{
    if (value.type == TYPE_NUMBER)
        emit(compiler, (Instruction){.opcode = OP_NUMBER, .a = destination, .number = value.number});
    else
        emit(compiler,
             (Instruction){.opcode = OP_CONSTANT, .a = destination, .index = add_constant(compiler, value)});
}

static int variable_of(Compiler *compiler, const Node *node)
{
    return node->kind == NODE_NAME ? find_variable(compiler, node->text) : NO_REGISTER;
}

int compile_operand(Compiler *compiler, const Node *node)
{
    int place = variable_of(compiler, node);
    if (place == NO_REGISTER) {
        place = reserve_registers(compiler, 1);
        compile_into(compiler, node, place);
    }
    return place;
}

/* In `count + f()`, f may change the global count, which must be read before. */
int compile_left_operand(Compiler *compiler, const Node *binary)
{
    bool may_change = compiler->has_globals && binary->last->count > 0;
    if (!may_change)
        return compile_operand(compiler, binary->first);
    int place = reserve_registers(compiler, 1);
    compile_into(compiler, binary->first, place);
    return place;
}

int compile_run(Compiler *compiler, const Node *first)
{
    int start = compiler->next_register;
    for (const Node *node = first; node; node = node->next)
        compile_into(compiler, node, reserve_registers(compiler, 1));
    return start;
}

int compile_range_parts(Compiler *compiler, const Node *range)
{
    if (range->count == 3)
        return compile_run(compiler, range->first);
    int start = reserve_registers(compiler, 3);
    compile_into(compiler, range->first, start);
    emit_value(compiler, number_value(1), start + 1);
    compile_into(compiler, range->last, start + 2);
    return start;
}

/* The first of an operator's three opcodes, or OP_BINARY when it has none of its own. */
static Opcode arithmetic_opcode(Operator operation)
{
    switch (operation) {
    case OPERATOR_ADD:
        return OP_ADD;
    case OPERATOR_SUBTRACT:
        return OP_SUBTRACT;
    case OPERATOR_MULTIPLY:
    case OPERATOR_DOT_MULTIPLY:
        return OP_MULTIPLY;
    case OPERATOR_DIVIDE:
    case OPERATOR_DOT_DIVIDE:
        return OP_DIVIDE;
    default:
        return OP_BINARY;
    }
}

static void compile_binary(Compiler *compiler, const Node *node, int destination)
{
    Opcode opcode = arithmetic_opcode(node->operation);
    Instruction instruction = {.opcode = opcode, .operation = node->operation, .a = destination};
    bool is_power = node->operation == OPERATOR_POWER || node->operation == OPERATOR_DOT_POWER;
    bool right_is_number = is_constant_number(compiler, node->last, &instruction.number);
    bool divides_by_zero = opcode == OP_DIVIDE && right_is_number && instruction.number == 0;

    if (right_is_number && is_power && instruction.number == 2) {
        instruction.opcode = OP_SQUARE;
        instruction.b = compile_operand(compiler, node->first);
    } else if (opcode != OP_BINARY && right_is_number && !divides_by_zero) {
        instruction.opcode += OP_ADD_NUMBER - OP_ADD;
        instruction.b = compile_operand(compiler, node->first);
    } else if (opcode != OP_BINARY && is_constant_number(compiler, node->first, &instruction.number)) {
        instruction.opcode += OP_NUMBER_ADD - OP_ADD;
        instruction.b = compile_operand(compiler, node->last);
    } else {
        instruction.b = compile_left_operand(compiler, node);
        instruction.c = compile_operand(compiler, node->last);
    }
    emit(compiler, instruction);
}

static void compile_truth(Compiler *compiler, const Node *node, int destination)
{
    int free_register = compiler->next_register;
    emit(compiler, (Instruction){.opcode = OP_TRUTH, .a = destination, .b = compile_operand(compiler, node)});
    compiler->next_register = free_register;
}

static void compile_short_circuit(Compiler *compiler, const Node *node, int destination)
{
    Jumps left_is_false = NO_JUMPS;
    Jumps done = NO_JUMPS;
    emit_jump(compiler, (Instruction){.opcode = OP_TEST, .b = compile_operand(compiler, node->first)},
              &left_is_false);
    if (node->kind == NODE_SHORT_AND)
        compile_truth(compiler, node->last, destination);
    else
        emit_value(compiler, boolean_value(true), destination);
    emit_jump(compiler, (Instruction){.opcode = OP_JUMP}, &done);

    point_jumps_here(compiler, left_is_false);
    if (node->kind == NODE_SHORT_AND)
        emit_value(compiler, boolean_value(false), destination);
    else
        compile_truth(compiler, node->last, destination);
    point_jumps_here(compiler, done);
}

/* Joins the children of a NODE_MATRIX, a NODE_CELL or one of their rows. */
static void compile_join(Compiler *compiler, const Node *node, bool is_cell, int destination)
{
    bool is_row = node->kind == NODE_ROW;
    bool makes_cell = is_cell && (is_row || node->count == 0);
    if (node->count == 1 && !is_row) {
        compile_join(compiler, node->first, is_cell, destination);
        return;
    }

    int start = compiler->next_register;
    Instruction join = {
        .opcode = makes_cell ? OP_CELL : OP_JOIN, .operation = is_row, .a = start, .b = start};
    for (const Node *child = node->first; child; child = child->next) {
        if (join.c == JOINED_AT_ONCE && !makes_cell) {
            emit(compiler, join);
            join.c = 1;
            compiler->next_register = start + 1;
        }
        int place = reserve_registers(compiler, 1);
        if (is_row)
            compile_into(compiler, child, place);
        else if (child->count == 1 && !is_cell)
            compile_into(compiler, child->first, place);
        else
            compile_join(compiler, child, is_cell, place);
        join.c++;
    }
    join.a = destination;
    emit(compiler, join);
    compiler->next_register = start;
}

bool are_plain_indices(const Node *first)
{
    for (const Node *node = first; node; node = node->next) {
        if (node->kind == NODE_NAMED || node->kind == NODE_SKIPPED)
            return false;
    }
    return true;
}

/* Our macros must not break when a user has a variable named `sum` or a function named `mean`. */
static bool names_library(const Compiler *compiler, const Symbol *symbol)
{
    return compiler->function->is_library && is_in_library(symbol);
}

static void compile_apply(Compiler *compiler, const Node *node, int destination, int wanted)
{
    const Node *base = node->first;
    int count = node->count - 1;
    Instruction instruction = {.operation = wanted, .a = destination};

    if (node->kind == NODE_APPLY && base->kind == NODE_NAME && variable_of(compiler, base) == NO_REGISTER) {
        instruction.symbol = intern(compiler->vm, base->text);
        instruction.opcode = names_library(compiler, instruction.symbol) ? OP_CALL_LIBRARY : OP_CALL;
        instruction.c = compile_run(compiler, base->next);
        instruction.b = count;
    } else if (node->kind == NODE_APPLY && wanted == 1 && (count == 1 || count == 2) &&
               are_plain_indices(base->next)) {
        instruction.opcode = count == 1 ? OP_ELEMENT : OP_ELEMENT_2D;
        instruction.b = compile_operand(compiler, base);
        instruction.c = compile_operand(compiler, base->next);
        if (count == 2)
            instruction.other = compile_operand(compiler, node->last);
    } else {
        instruction.opcode = node->kind == NODE_APPLY ? OP_APPLY : OP_BRACES;
        instruction.b = compile_operand(compiler, base);
        instruction.c = compile_run(compiler, base->next);
        instruction.index = count;
    }
    compiler->line = node->line;
    emit(compiler, instruction);
}

/* nargin and nargout read like variables, but cost a call only where they are used. */
static void compile_argn(Compiler *compiler, int choice, int destination)
{
    Instruction call = {.opcode = OP_CALL_LIBRARY,
                        .operation = 1,
                        .a = destination,
                        .b = 1,
                        .c = reserve_registers(compiler, 1)};
    call.symbol = intern(compiler->vm, "argn");
    emit_value(compiler, number_value(choice), call.c);
    emit(compiler, call);
}

static void compile_name(Compiler *compiler, const Node *node, int destination)
{
    int variable = find_variable(compiler, node->text);
    if (variable != NO_REGISTER)
        emit(compiler, (Instruction){.opcode = OP_MOVE, .a = destination, .b = variable});
    else if (strcmp(node->text, "nargout") == 0)
        compile_argn(compiler, 1, destination);
    else if (strcmp(node->text, "nargin") == 0)
        compile_argn(compiler, 2, destination);
    else
        emit(compiler,
             (Instruction){.opcode = OP_NAME, .a = destination, .symbol = intern(compiler->vm, node->text)});
}

static void compile_on_operand(Compiler *compiler, const Node *node, Opcode opcode, int destination)
{
    Instruction instruction = {.opcode = opcode, .operation = node->operation, .a = destination};
    instruction.b = compile_operand(compiler, node->first);
    if (opcode == OP_FIELD || opcode == OP_NAMED)
        instruction.symbol = intern(compiler->vm, node->text);
    emit(compiler, instruction);
}

static void compile_computed(Compiler *compiler, const Node *node, int destination)
{
    switch (node->kind) {
    case NODE_NAME:
        compile_name(compiler, node, destination);
        break;
    case NODE_UNARY:
        compile_on_operand(compiler, node, node->operation == OPERATOR_NEGATE ? OP_NEGATE : OP_UNARY,
                           destination);
        break;
    case NODE_FIELD:
    case NODE_NAMED:
        compile_on_operand(compiler, node, node->kind == NODE_FIELD ? OP_FIELD : OP_NAMED, destination);
        break;
    case NODE_BINARY:
        compile_binary(compiler, node, destination);
        break;
    case NODE_SHORT_AND:
    case NODE_SHORT_OR:
        compile_short_circuit(compiler, node, destination);
        break;
    case NODE_RANGE:
        emit(compiler,
             (Instruction){.opcode = OP_RANGE, .a = destination, .b = compile_range_parts(compiler, node)});
        break;
    case NODE_MATRIX:
    case NODE_CELL:
        compile_join(compiler, node, node->kind == NODE_CELL, destination);
        break;
    case NODE_APPLY:
    case NODE_BRACES:
        compile_apply(compiler, node, destination, 1);
        break;
    default:
        compile_error(compiler,
                      "values in parentheses with commas can only be assigned, as in [a, b] = (1, 2).");
    }
}

void compile_into(Compiler *compiler, const Node *node, int destination)
{
    check_depth(compiler->vm);
    int free_register = compiler->next_register;

    /* The topmost temporary holds nothing yet, so the node's own work can start there. */
    if (destination == free_register - 1 && destination >= compiler->function->variable_count)
        compiler->next_register--;
    Value constant = constant_of(compiler, node);
    if (is_defined(constant))
        emit_value(compiler, constant, destination);
    else
        compile_computed(compiler, node, destination);
    compiler->next_register = free_register;
}

int compile_results(Compiler *compiler, const Node *node, int wanted)
{
    int start = compiler->next_register;
    if (wanted > MOST_RESULTS)
        compile_error(compiler, "an assignment can have at most 255 targets.");
    if (node->kind == NODE_TUPLE && wanted > 0) {
        if (node->count < wanted)
            compile_error(compiler, "there are more variables than values in this assignment.");
        compile_run(compiler, node->first);
        for (int i = wanted; i < node->count; i++)
            emit(compiler, (Instruction){.opcode = OP_DISCARD, .b = start + i});
    } else {
        if (node->kind == NODE_APPLY || node->kind == NODE_BRACES)
            compile_apply(compiler, node, start, wanted);
        else
            compile_into(compiler, node, reserve_registers(compiler, 1));
        if (wanted > 1)
            emit(compiler, (Instruction){.opcode = OP_UNPACK, .a = start, .c = wanted});
    }
    compiler->next_register = start;
    return reserve_registers(compiler, wanted > 0 ? wanted : 1);
}
