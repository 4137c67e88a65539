/* The statements of the source, and calls of its functions. */
#include "toolbox/scicos/codegen/specialise/machine.h"

enum { LONGEST_UNROLLED = 12, MOST_STEPS = 200000 };
enum { LOOP_START, LOOP_CONDITION, LOOP_STEP, LOOP_BODY };

static Control execute(Machine *machine, const Syntax *statement);

Suspended machine_open_test(Machine *machine, Statements *list)
{
    Suspended suspended = {machine->output, machine->barrier};
    machine->output = list;
    machine->barrier = machine->clock;
    machine->activation->open_tests++;
    return suspended;
}

/* After a return that may or may not have happened, the callers' objects are as good as under a test. */
void machine_close_test(Machine *machine, Suspended suspended)
{
    Activation *activation = machine->activation;
    activation->open_tests--;
    machine->output = suspended.output;
    machine->barrier = suspended.barrier;
    if (activation->has_early_return && machine->barrier < activation->birth)
        machine->barrier = activation->birth;
}

static Control execute_from(Machine *machine, const Syntax *block, int first)
{
    Name *outer = machine->names;
    Control control = GOES_ON;
    for (int i = first; i < block->parts.count && control == GOES_ON; i++)
        control = execute(machine, block->parts.items[i]);
    machine->names = outer;
    return control;
}

static const Expression *condition_of(Machine *machine, const Syntax *condition)
{
    return condition ? machine_truth(machine, machine_evaluate(machine, condition))
                     : code_whole(machine->arena, C_BOOL, true);
}

static bool returns_under_test(Machine *machine, Statements *list, const Syntax *statement)
{
    Suspended suspended = machine_open_test(machine, list);
    Control control = execute(machine, statement);
    machine_close_test(machine, suspended);
    if (control == BREAKS || control == CONTINUES)
        machine_refuse(machine, "it leaves a loop on a condition that is not known before the run");
    return control == RETURNS;
}

static Control execute_if(Machine *machine, const Syntax *statement)
{
    const Expression *truth = condition_of(machine, syntax_part(statement, 0));
    if (code_is_known(truth))
        return execute(machine, syntax_part(statement, truth->whole ? 1 : 2));
    Statement *test = machine_emit(machine, STATEMENT_IF, NULL, truth);
    bool yes_returns = returns_under_test(machine, &test->body, syntax_part(statement, 1));
    bool no_returns = returns_under_test(machine, &test->otherwise, syntax_part(statement, 2));
    return yes_returns && no_returns ? RETURNS : GOES_ON;
}

static Control execute_switch(Machine *machine, const Syntax *statement)
{
    const Syntax *block = syntax_part(statement, 1);
    int value = machine_known(machine, machine_evaluate(machine, syntax_part(statement, 0)).code);
    int first = block->parts.count;
    for (int i = 0; i < block->parts.count; i++) {
        const Syntax *label = block->parts.items[i];
        if (!label || label->kind != SYNTAX_CASE)
            continue;
        const Syntax *wanted = syntax_part(label, 0);
        if (wanted ? code_equals(machine_evaluate(machine, wanted).code, value) : first == block->parts.count)
            first = i;
    }
    Control control = execute_from(machine, block, first);
    return control == BREAKS ? GOES_ON : control;
}

/* Loops. */

static void emit_loop_test(Machine *machine, const Syntax *loop)
{
    const Expression *truth = condition_of(machine, syntax_part(loop, LOOP_CONDITION));
    Statement *test = machine_emit(machine, STATEMENT_IF, NULL, code_unary(machine->arena, "!", truth));
    code_add(machine->arena, &test->body, (Statement){.kind = STATEMENT_BREAK});
}

static Control keep_loop(Machine *machine, const Syntax *loop)
{
    Suspended suspended =
        machine_open_test(machine, &machine_emit(machine, STATEMENT_LOOP, NULL, NULL)->body);
    if (loop->kind == SYNTAX_LOOP)
        emit_loop_test(machine, loop);
    Control control = execute(machine, syntax_part(loop, LOOP_BODY));
    if (control == BREAKS || control == RETURNS)
        machine_refuse(machine, "it leaves a loop at its first turn");
    execute(machine, syntax_part(loop, LOOP_STEP));
    if (loop->kind == SYNTAX_DO)
        emit_loop_test(machine, loop);
    machine_close_test(machine, suspended);
    return GOES_ON;
}

static Control unroll_loop(Machine *machine, const Syntax *loop)
{
    for (int turn = 0;; turn++) {
        if (turn > 0 || loop->kind == SYNTAX_LOOP) {
            const Expression *truth = condition_of(machine, syntax_part(loop, LOOP_CONDITION));
            if (code_equals(truth, 0))
                return GOES_ON;
            if (!code_is_known(truth) || (turn == LONGEST_UNROLLED && machine->is_compact))
                machine_learn(machine, (Lesson){.syntax = loop});
        }
        Control control = execute(machine, syntax_part(loop, LOOP_BODY));
        if (control == BREAKS || control == RETURNS)
            return control == BREAKS ? GOES_ON : RETURNS;
        execute(machine, syntax_part(loop, LOOP_STEP));
    }
}

static Control execute_loop(Machine *machine, const Syntax *loop)
{
    bool is_kept = false;
    EACH (lesson, machine->lessons)
        is_kept |= lesson->syntax == loop;
    Name *outer = machine->names;
    execute(machine, syntax_part(loop, LOOP_START));
    Control control = is_kept ? keep_loop(machine, loop) : unroll_loop(machine, loop);
    machine->names = outer;
    return control;
}

/* Calls and returns. */

static Control execute_return(Machine *machine, const Syntax *value)
{
    Activation *activation = machine->activation;
    if (value)
        activation->result =
            term_converted(machine, activation->function->type, machine_evaluate(machine, value));
    activation->has_early_return |= activation->open_tests > 0;
    if (!activation->has_early_return)
        return RETURNS;
    if (value) {
        const Expression *number = machine_number(machine, activation->result);
        machine_emit(machine, STATEMENT_ASSIGN, code_read(machine->arena, activation->result_variable, NULL),
                     number);
    }
    machine_emit(machine, STATEMENT_RETURN, NULL, NULL);
    return RETURNS;
}

static bool may_return(Statements list)
{
    EACH (item, list)
        if ((*item)->kind == STATEMENT_RETURN || may_return((*item)->body) || may_return((*item)->otherwise))
            return true;
    return false;
}

static bool always_returns(Statements list)
{
    EACH (item, list)
        if ((*item)->kind == STATEMENT_RETURN ||
            (always_returns((*item)->body) && always_returns((*item)->otherwise)))
            return true;
    return false;
}

/* What follows a test that may return moves into the branch that does not. */
static void remove_returns(Machine *machine, Statements *list)
{
    for (int i = 0; i < list->count; i++) {
        Statement *statement = list->items[i];
        if (statement->kind == STATEMENT_RETURN) {
            list->count = i;
        } else if (may_return(statement->body) || may_return(statement->otherwise)) {
            Statements *open = always_returns(statement->body) ? &statement->otherwise : &statement->body;
            bool has_rest = i + 1 < list->count && list->items[i + 1]->kind != STATEMENT_RETURN;
            if (statement->kind != STATEMENT_IF ||
                (has_rest && open == &statement->body && !always_returns(statement->otherwise)))
                machine_refuse(machine, "it returns from the middle of a loop or of nested tests");
            code_append(machine->arena, open, (Statements){list->items + i + 1, list->count - i - 1, 0});
            list->count = i + 1;
            remove_returns(machine, &statement->body);
            remove_returns(machine, &statement->otherwise);
        }
    }
}

Term machine_inline(Machine *machine, const Syntax *function, const Term *arguments, int count)
{
    Arena *arena = machine->arena;
    const Expression *zero = code_cast(arena, function->type->scalar, code_whole(arena, C_INT, 0));
    Activation activation = {.function = function, .birth = machine->clock, .result = term_of(zero)};
    if (function->type->shape == SHAPE_SCALAR)
        activation.result_variable = machine_variable(machine, "result", zero);

    Activation *caller = machine->activation;
    Name *names = machine->names;
    Suspended suspended = {machine->output, machine->barrier};
    Statements body = {0};
    machine->activation = &activation;
    machine->names = NULL;
    for (int i = 0; i < count && i + 1 < function->parts.count; i++) {
        const Syntax *parameter = syntax_part(function, i + 1);
        Term place = place_new(machine, parameter->type, parameter);
        place_store(machine, place, arguments[i]);
        machine_bind(machine, &machine->names, parameter->name, place);
    }
    machine->output = &body;
    execute(machine, syntax_part(function, 0));
    if (activation.has_early_return)
        remove_returns(machine, &body);
    machine->activation = caller;
    machine->names = names;
    machine->output = suspended.output;
    machine->barrier = suspended.barrier;
    code_append(arena, machine->output, body);
    if (activation.has_early_return && activation.result_variable)
        return term_of(code_read(arena, activation.result_variable, NULL));
    return activation.result;
}

static Control execute(Machine *machine, const Syntax *statement)
{
    if (++machine->steps > MOST_STEPS)
        machine_refuse(machine, "its code would be too long");
    switch (statement ? statement->kind : SYNTAX_CASE) {
    case SYNTAX_CASE:
        return GOES_ON;
    case SYNTAX_BLOCK:
        return execute_from(machine, statement, 0);
    case SYNTAX_GROUP:
        EACH (declaration, statement->parts) {
            Term place = machine_define(machine, *declaration);
            machine_bind(machine, &machine->names, (*declaration)->name, place);
        }
        return GOES_ON;
    case SYNTAX_IF:
        return execute_if(machine, statement);
    case SYNTAX_SWITCH:
        return execute_switch(machine, statement);
    case SYNTAX_LOOP:
    case SYNTAX_DO:
        return execute_loop(machine, statement);
    case SYNTAX_RETURN:
        return execute_return(machine, syntax_part(statement, 0));
    case SYNTAX_BREAK:
        return BREAKS;
    case SYNTAX_CONTINUE:
        return CONTINUES;
    default:
        machine_evaluate(machine, statement);
        return GOES_ON;
    }
}
