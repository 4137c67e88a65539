/* The expressions of the source. */
#include "toolbox/scicos/codegen/specialise/machine.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const CType function_type = {SHAPE_OTHER, .cells = 1};

static Term evaluate_part(Machine *machine, const Syntax *syntax, int index)
{
    return machine_evaluate(machine, syntax_part(syntax, index));
}

static Term place_of(Machine *machine, const Syntax *syntax)
{
    if (syntax->kind == SYNTAX_MEMBER)
        return place_member(machine, evaluate_part(machine, syntax, 0), syntax->name);
    if (syntax->kind == SYNTAX_LITERAL)
        return machine_define(machine, syntax);
    Term place = {0};
    if (syntax->kind == SYNTAX_NAME) {
        place = machine_variable_place(machine, syntax->name);
    } else if (syntax->kind == SYNTAX_DEREFERENCE) {
        place = evaluate_part(machine, syntax, 0);
        place.type = place.type->target;
    }
    if (!place.type)
        machine_refuse(machine, "it uses memory that generated code does not have");
    return place;
}

/* Any other name is taken for a function's. */
static Term evaluate_name(Machine *machine, const char *name)
{
    static const struct {
        const char *name;
        Scalar type;
        double value;
    } constants[] = {{"true", C_BOOL, 1},      {"false", C_BOOL, 0},
                     {"NULL", C_INT, 0},       {"INFINITY", C_DOUBLE, INFINITY},
                     {"NAN", C_DOUBLE, NAN},   {"DBL_EPSILON", C_DOUBLE, DBL_EPSILON},
                     {"M_PI", C_DOUBLE, M_PI}, {"DBL_MAX", C_DOUBLE, DBL_MAX}};
    Term place = machine_variable_place(machine, name);
    if (place.type)
        return place_load(machine, place);
    const Syntax *definition = unit_find(machine->unit, name);
    if (definition && definition->kind == SYNTAX_ENUMERATOR) {
        int value = machine_known(machine, machine_number(machine, evaluate_part(machine, definition, 0)));
        return term_of(machine_share_enumerator(machine, definition, value));
    }
    for (size_t i = 0; i < sizeof constants / sizeof *constants; i++)
        if (is_same_word(name, constants[i].name))
            return term_of(
                code_cast(machine->arena, constants[i].type, code_real(machine->arena, constants[i].value)));
    return (Term){.type = &function_type, .function = name};
}

static Term evaluate_call(Machine *machine, const Syntax *call)
{
    Term arguments[call->parts.count];
    for (int i = 0; i < call->parts.count; i++)
        arguments[i] = evaluate_part(machine, call, i);
    if (!arguments[0].function)
        machine_refuse(machine, "it chooses a function during the run");
    return machine_call(machine, arguments[0].function, arguments + 1, call->parts.count - 1);
}

static Term combine(Machine *machine, Term left, const char *symbol, Term right)
{
    Arena *arena = machine->arena;
    if (left.type->shape == SHAPE_SCALAR)
        return term_of(code_binary(arena, left.code, symbol, machine_number(machine, right)));
    if (right.type->shape == SHAPE_SCALAR && strchr("+-", *symbol) && left.type->target)
        return term_moved(machine, left, code_unary(arena, symbol, right.code));
    if (left.object == right.object && left.code && right.code)
        return term_of(code_binary(arena, left.code, symbol, right.code));
    if (!strchr("=!", *symbol))
        machine_refuse(machine, "it compares pointers into different arrays");
    return term_of(code_whole(arena, C_BOOL, *symbol == '!'));
}

/* A missing arm stands for `otherwise`, as in && and ||. */
static Term evaluate_arm(Machine *machine, const Syntax *arm, bool is_truth, bool otherwise)
{
    if (!arm)
        return term_of(code_whole(machine->arena, C_BOOL, otherwise));
    Term value = machine_evaluate(machine, arm);
    return is_truth ? term_of(machine_truth(machine, value)) : value;
}

static Term choose(Machine *machine, const Syntax *condition, const Syntax *yes, const Syntax *no)
{
    Arena *arena = machine->arena;
    const Expression *truth = machine_truth(machine, machine_evaluate(machine, condition));
    bool is_truth = !yes || !no;
    if (code_is_known(truth))
        return evaluate_arm(machine, truth->whole ? yes : no, is_truth, truth->whole);

    Statements lists[2] = {{0}, {0}};
    Term arms[2];
    for (int i = 0; i < 2; i++) {
        Suspended suspended = machine_open_test(machine, &lists[i]);
        arms[i] = evaluate_arm(machine, i == 0 ? yes : no, is_truth, i == 0);
        machine_close_test(machine, suspended);
    }
    if (arms[0].object != arms[1].object || !arms[0].code || !arms[1].code)
        machine_refuse(machine, "it chooses among pointers or structures during the run");
    Term result = arms[0];
    result.code = code_select(arena, truth, arms[0].code, arms[1].code);
    if (lists[0].count > 0 || lists[1].count > 0) {
        const Expression *zero = code_cast(arena, result.code->type, code_whole(arena, C_INT, 0));
        result.code = code_read(arena, machine_variable(machine, "choice", zero), NULL);
        for (int i = 0; i < 2; i++)
            code_add(arena, &lists[i],
                     (Statement){STATEMENT_ASSIGN, result.code,
                                 .value = code_cast(arena, zero->type, arms[i].code)});
        code_add(arena, machine->output, (Statement){STATEMENT_IF, NULL, truth, lists[0], lists[1]});
    }
    return result.object ? result : term_of(result.code);
}

static Term evaluate_binary(Machine *machine, const Syntax *binary)
{
    const Syntax *first = syntax_part(binary, 0), *second = syntax_part(binary, 1);
    if (is_same_word(binary->name, "&&"))
        return choose(machine, first, second, NULL);
    if (is_same_word(binary->name, "||"))
        return choose(machine, first, NULL, second);
    Term left = machine_evaluate(machine, first);
    return combine(machine, left, binary->name, machine_evaluate(machine, second));
}

static Term evaluate_assignment(Machine *machine, const Syntax *assignment)
{
    Term place = place_of(machine, syntax_part(assignment, 0));
    Term value = evaluate_part(machine, assignment, 1), old = {0};
    if (assignment->name) {
        old = place_load(machine, place);
        value = combine(machine, old, assignment->name, value);
    }
    if (assignment->kind == SYNTAX_POSTFIX && !code_is_known(old.code))
        old.code = code_read(machine->arena, machine_variable(machine, "before", old.code), NULL);
    place_store(machine, place, value);
    return assignment->kind == SYNTAX_POSTFIX ? old : place_load(machine, place);
}

/* Without padding: the source uses the size of a struct only to count the elements of an array. */
static int size_of(const CType *type)
{
    if (type->shape == SHAPE_ARRAY)
        return type->cells / type->target->cells * size_of(type->target);
    if (type->shape != SHAPE_STRUCT)
        return type->shape == SHAPE_SCALAR ? scalar_size(type->scalar) : (int)sizeof(void *);
    int size = 0;
    EACH (field, type->fields)
        size += size_of((*field)->type);
    return size;
}

static Term evaluate_size(Machine *machine, const Syntax *size)
{
    const CType *type = size->type ? machine_complete_type(machine, size->type, NULL)
                                   : place_of(machine, syntax_part(size, 0)).type;
    return term_of(code_whole(machine->arena, C_ULONG, size_of(type)));
}

static Term evaluate_unary(Machine *machine, const Syntax *unary)
{
    Term operand = evaluate_part(machine, unary, 0);
    const Expression *value =
        *unary->name == '!' ? machine_truth(machine, operand) : machine_number(machine, operand);
    return term_of(code_unary(machine->arena, unary->name, value));
}

Term machine_evaluate(Machine *machine, const Syntax *expression)
{
    switch (expression->kind) {
    case SYNTAX_CONSTANT:
        return term_of(expression->constant);
    case SYNTAX_NAME:
        return evaluate_name(machine, expression->name);
    case SYNTAX_CALL:
        return evaluate_call(machine, expression);
    case SYNTAX_ADDRESS:
        return term_pointer(machine, place_of(machine, syntax_part(expression, 0)));
    case SYNTAX_UNARY:
        return evaluate_unary(machine, expression);
    case SYNTAX_BINARY:
        return evaluate_binary(machine, expression);
    case SYNTAX_COMMA:
        evaluate_part(machine, expression, 0);
        return evaluate_part(machine, expression, 1);
    case SYNTAX_ASSIGNMENT:
    case SYNTAX_POSTFIX:
        return evaluate_assignment(machine, expression);
    case SYNTAX_CONDITIONAL:
        return choose(machine, syntax_part(expression, 0), syntax_part(expression, 1),
                      syntax_part(expression, 2));
    case SYNTAX_CAST:
        return term_converted(machine, expression->type, evaluate_part(machine, expression, 0));
    case SYNTAX_SIZE:
        return evaluate_size(machine, expression);
    default:
        return place_load(machine, place_of(machine, expression));
    }
}
