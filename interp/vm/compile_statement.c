/* Code for statements. */
#include "interp/vm/compiler.h"

static void emit_discard(Compiler *compiler, int place)
{
    emit(compiler, (Instruction){.opcode = OP_DISCARD, .b = place});
}

static void emit_failure(Compiler *compiler, const char *message)
{
    emit(compiler, (Instruction){.opcode = OP_FAIL,
                                 .index = add_constant(compiler, string_value(compiler->vm, message))});
}

/* Adds the steps that lead from the variable to `target`, compiles their indices, and gives the first. */
static int compile_steps(Compiler *compiler, const Node *target, bool is_last)
{
    check_depth(compiler->vm);
    if (target->kind == NODE_NAME)
        return compiler->step_count;
    int first = compile_steps(compiler, target->first, false);

    Step step = {.is_last = is_last, .count = target->count - 1};
    if (target->kind == NODE_FIELD)
        step.field = intern(compiler->vm, target->text);
    else
        step.kind = target->kind == NODE_APPLY ? STEP_PARENTHESES : STEP_BRACES;
    if (!are_plain_indices(target->first->next) || (step.kind != STEP_FIELD && step.count == 0))
        emit_failure(compiler, "An index is missing or named in the target of this assignment.");
    add_step(compiler, step);
    compile_run(compiler, target->first->next);
    return first;
}

static void compile_store(Compiler *compiler, const Node *target, int source)
{
    int free_register = compiler->next_register;
    Instruction instruction = {.a = find_variable(compiler, target_name(target)), .c = source};
    bool is_element = target->kind == NODE_APPLY && target->first->kind == NODE_NAME &&
                      (target->count == 2 || target->count == 3) && are_plain_indices(target->first->next);
    if (target->kind == NODE_NAME) {
        instruction.opcode = OP_MOVE;
        instruction.b = source;
    } else if (is_element) {
        instruction.opcode = target->count == 2 ? OP_SET_ELEMENT : OP_SET_ELEMENT_2D;
        instruction.b = compile_operand(compiler, target->first->next);
        if (target->count == 3)
            instruction.other = compile_operand(compiler, target->last);
    } else {
        instruction.opcode = OP_SET_PATH;
        instruction.b = compiler->next_register;
        instruction.index = compile_steps(compiler, target, true);
    }
    emit(compiler, instruction);
    compiler->next_register = free_register;
}

/* Only a script can run at the top level, where a constant cannot be hidden. */
static void protect_name(Compiler *compiler, const char *name)
{
    const Symbol *symbol = intern(compiler->vm, name);
    if (!compiler->function->name && symbol->is_constant)
        emit(compiler, (Instruction){.opcode = OP_PROTECT, .a = find_variable(compiler, name)});
}

/* Emits what leaving the enclosures out to `last` takes; NULL for all of them. */
static void leave_enclosures(Compiler *compiler, const Enclosure *last)
{
    for (const Enclosure *enclosure = compiler->enclosure; enclosure != last; enclosure = enclosure->outer) {
        if (enclosure->is_try)
            emit(compiler, (Instruction){.opcode = OP_LEAVE_TRY});
        if (enclosure->held != NO_REGISTER)
            emit_discard(compiler, enclosure->held);
    }
}

static void compile_return(Compiler *compiler)
{
    leave_enclosures(compiler, NULL);
    emit(compiler, (Instruction){.opcode = OP_RETURN, .operation = true});
}

static void compile_resume(Compiler *compiler, const Node *node)
{
    List *names = list_new(compiler->vm, TYPE_LIST, 0);
    for (const Node *target = node->first->next; target; target = target->next) {
        if (target->kind != NODE_NAME)
            emit_failure(compiler, "resume can only set whole variables.");
        else if (intern(compiler->vm, target->text)->is_constant)
            emit_failure(compiler, "resume cannot set a permanent variable.");
        list_append(compiler->vm, names, string_value(compiler->vm, target_name(target)));
    }
    Instruction resume = {.opcode = OP_RESUME, .b = compile_run(compiler, node->first->first->next)};
    resume.c = node->first->count - 1;
    resume.index = add_constant(compiler, list_value(names));
    emit(compiler, resume);
    compile_return(compiler);
}

static void compile_assignment(Compiler *compiler, const Node *node)
{
    const Node *value = node->first;
    const Node *targets = value->next;
    for (const Node *target = targets; target; target = target->next)
        protect_name(compiler, target_name(target));

    if (node->count == 2 && value->kind != NODE_TUPLE && targets->kind == NODE_NAME) {
        compile_into(compiler, value, find_variable(compiler, targets->text));
    } else if (node->count == 2 && value->kind != NODE_TUPLE) {
        compile_store(compiler, targets, compile_operand(compiler, value));
    } else {
        int source = compile_results(compiler, value, node->count - 1);
        for (const Node *target = targets; target; target = target->next)
            compile_store(compiler, target, source++);
    }

    for (const Node *target = targets; target && node->is_shown; target = target->next)
        emit(compiler, (Instruction){.opcode = OP_SHOW, .b = find_variable(compiler, target_name(target))});
}

static void compile_lone(Compiler *compiler, const Node *node)
{
    Instruction instruction = {.opcode = OP_ANSWER, .operation = node->is_shown};
    if (node->first->kind == NODE_NAME) {
        instruction.opcode = OP_STATEMENT;
        instruction.symbol = intern(compiler->vm, node->first->text);
    } else {
        instruction.b = compile_results(compiler, node->first, 0);
    }
    emit(compiler, instruction);
}

static void compile_enclosed(Compiler *compiler, Enclosure *enclosure, const Node *block)
{
    enclosure->outer = compiler->enclosure;
    enclosure->breaks = enclosure->continues = NO_JUMPS;
    compiler->enclosure = enclosure;
    compile_block(compiler, block);
    compiler->enclosure = enclosure->outer;
}

/* The clauses of an if, or with a `subject` those of a select, which drops it once a clause is chosen. */
static void compile_clauses(Compiler *compiler, const Node *clause, int subject)
{
    Jumps done = NO_JUMPS;
    for (; clause && clause->next; clause = clause->next->next) {
        Jumps otherwise = NO_JUMPS;
        if (subject == NO_REGISTER) {
            compile_condition(compiler, clause, &otherwise);
        } else {
            compiler->line = clause->line;
            Instruction test = {.opcode = OP_CASE, .b = subject, .other = compile_operand(compiler, clause)};
            emit_jump(compiler, test, &otherwise);
            compiler->next_register = subject + 1;
        }
        compile_block(compiler, clause->next);
        if (clause->next->next || subject != NO_REGISTER)
            emit_jump(compiler, (Instruction){.opcode = OP_JUMP}, &done);
        point_jumps_here(compiler, otherwise);
    }
    if (subject != NO_REGISTER)
        emit_discard(compiler, subject);
    if (clause)
        compile_block(compiler, clause);
    point_jumps_here(compiler, done);
}

static void compile_select(Compiler *compiler, const Node *node)
{
    int subject = reserve_registers(compiler, 1);
    compile_into(compiler, node->first, subject);
    compile_clauses(compiler, node->first->next, subject);
}

static void compile_while(Compiler *compiler, const Node *node)
{
    int start = compiler->code_count;
    Jumps done = NO_JUMPS;
    compile_condition(compiler, node->first, &done);

    Enclosure loop = {.is_loop = true, .held = NO_REGISTER};
    compile_enclosed(compiler, &loop, node->last);
    point_jumps_here(compiler, loop.continues);
    emit(compiler, (Instruction){.opcode = OP_LOOP, .jump = start - compiler->code_count});
    point_jumps_here(compiler, done);
    point_jumps_here(compiler, loop.breaks);
}

static void compile_for(Compiler *compiler, const Node *node)
{
    protect_name(compiler, node->text);
    int state = compiler->next_register;
    bool is_range = node->first->kind == NODE_RANGE;
    if (is_range)
        compile_range_parts(compiler, node->first);
    else
        compile_into(compiler, node->first, reserve_registers(compiler, 1));
    compiler->next_register = state;
    reserve_registers(compiler, FOR_REGISTERS);

    Instruction step = {.opcode = is_range ? OP_FOR_RANGE : OP_FOR_EACH, .b = state};
    step.other = find_variable(compiler, node->text);
    Jumps first_turn = NO_JUMPS;
    emit_jump(compiler, step, &first_turn);

    int body = compiler->code_count;
    Enclosure loop = {.is_loop = true, .held = state};
    compile_enclosed(compiler, &loop, node->last);
    point_jumps_here(compiler, first_turn);
    point_jumps_here(compiler, loop.continues);
    compiler->line = node->line;
    step.opcode = OP_FOR_NEXT;
    step.jump = body - compiler->code_count;
    emit(compiler, step);
    point_jumps_here(compiler, loop.breaks);
    emit_discard(compiler, state);
}

static void compile_try(Compiler *compiler, const Node *node)
{
    Jumps failed = NO_JUMPS;
    Jumps done = NO_JUMPS;
    emit_jump(compiler, (Instruction){.opcode = OP_TRY, .b = compiler->next_register}, &failed);
    Enclosure attempt = {.is_try = true, .held = NO_REGISTER};
    compile_enclosed(compiler, &attempt, node->first);
    emit(compiler, (Instruction){.opcode = OP_LEAVE_TRY});
    emit_jump(compiler, (Instruction){.opcode = OP_JUMP}, &done);

    point_jumps_here(compiler, failed);
    compile_block(compiler, node->last);
    point_jumps_here(compiler, done);
}

/* Outside a loop, break and continue do nothing, as in Scilab. */
static void compile_loop_exit(Compiler *compiler, const Node *node)
{
    Enclosure *loop = compiler->enclosure;
    while (loop && !loop->is_loop)
        loop = loop->outer;
    if (!loop)
        return;
    leave_enclosures(compiler, loop);
    emit_jump(compiler, (Instruction){.opcode = OP_JUMP},
              node->kind == NODE_BREAK ? &loop->breaks : &loop->continues);
}

static void compile_function(Compiler *compiler, const Node *node)
{
    Function *function = compile_definition(compiler->vm, compiler->source, node);
    Instruction define = {.opcode = OP_DEFINE, .a = find_variable(compiler, node->text)};
    define.index = add_constant(compiler, object_value(&function->object));
    emit(compiler, define);
}

static void compile_statement(Compiler *compiler, const Node *node)
{
    switch (node->kind) {
    case NODE_ASSIGN:
        if (is_resume(node))
            compile_resume(compiler, node);
        else
            compile_assignment(compiler, node);
        break;
    case NODE_BLOCK:
        compile_block(compiler, node);
        break;
    case NODE_IF:
        compile_clauses(compiler, node->first, NO_REGISTER);
        break;
    case NODE_SELECT:
        compile_select(compiler, node);
        break;
    case NODE_WHILE:
        compile_while(compiler, node);
        break;
    case NODE_FOR:
        compile_for(compiler, node);
        break;
    case NODE_TRY:
        compile_try(compiler, node);
        break;
    case NODE_FUNCTION:
        compile_function(compiler, node);
        break;
    case NODE_BREAK:
    case NODE_CONTINUE:
        compile_loop_exit(compiler, node);
        break;
    case NODE_RETURN:
        if (node->first)
            emit_failure(compiler, "return takes no value: assign the function's result, then return.");
        compile_return(compiler);
        break;
    default:
        compile_lone(compiler, node);
    }
}

void compile_block(Compiler *compiler, const Node *block)
{
    check_depth(compiler->vm);
    bool is_echoed = !compiler->function->name && compiler->block_depth == 0;
    int free_register = compiler->next_register;
    compiler->block_depth++;
    for (const Node *statement = block->first; statement; statement = statement->next) {
        compiler->line = statement->line;
        if (is_echoed)
            emit(compiler, (Instruction){.opcode = OP_ECHO_LINE, .index = statement->end});
        compile_statement(compiler, statement);
        compiler->next_register = free_register;
    }
    compiler->block_depth--;
}
