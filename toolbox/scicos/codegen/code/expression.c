/* The constructors of expressions. They fold constants as C would, and drop neutral operands. */
#include "toolbox/scicos/codegen/code/code.h"

#include <math.h>
#include <string.h>

static bool is_comparison(const char *symbol)
{
    Precedence precedence = operator_precedence(symbol);
    return precedence == PRECEDENCE_EQUALITY || precedence == PRECEDENCE_ORDER;
}

static Expression *make(Arena *arena, ExpressionKind kind, Scalar type, const char *name,
                        const Expression *const *operands, int count)
{
    Expression *expression = arena_allocate(arena, 1, sizeof *expression + count * sizeof(Expression *));
    *expression = (Expression){.kind = kind, .type = type, .name = name, .size = 1, .count = count};
    for (int i = 0; i < count; i++) {
        expression->operands[i] = operands[i];
        expression->size += operands[i]->size;
    }
    return expression;
}

static int64_t wrapped(Scalar type, int64_t value)
{
    if (type == C_BOOL)
        return value != 0;
    int spare = 64 - 8 * scalar_size(type);
    uint64_t high = (uint64_t)value << spare;
    bool is_signed = type == C_INT8 || type == C_INT16 || type == C_INT;
    return is_signed ? (int64_t)high >> spare : (int64_t)(high >> spare);
}

const Expression *code_whole(Arena *arena, Scalar type, int64_t value)
{
    Expression *number = make(arena, EXPRESSION_NUMBER, type, NULL, NULL, 0);
    number->whole = wrapped(type, value);
    number->real = type == C_ULONG ? (double)(uint64_t)value : (double)number->whole;
    return number;
}

const Expression *code_real(Arena *arena, double value)
{
    Expression *number = make(arena, EXPRESSION_NUMBER, C_DOUBLE, NULL, NULL, 0);
    number->real = value;
    number->whole = fabs(value) < 0x1p63 ? (int64_t)value : 0;
    return number;
}

const Expression *code_word(Arena *arena, Scalar type, const char *text)
{
    return make(arena, EXPRESSION_WORD, type, text, NULL, 0);
}

static Expression *reference(Arena *arena, ExpressionKind kind, Storage *storage, const Expression *index)
{
    Expression *read = make(arena, kind, storage->type, NULL, &index, storage->is_array);
    read->storage = storage;
    return read;
}

const Expression *code_read(Arena *arena, Storage *storage, const Expression *index)
{
    return reference(arena, EXPRESSION_READ, storage, index);
}

const Expression *code_element(Arena *arena, Storage *storage, int index)
{
    return code_read(arena, storage, code_whole(arena, C_INT, index));
}

const Expression *code_address(Arena *arena, Storage *storage, const Expression *index)
{
    return reference(arena, EXPRESSION_ADDRESS, storage, index);
}

const Expression *code_never_zero(Arena *arena, const Expression *read)
{
    Expression *copy =
        reference(arena, EXPRESSION_READ, read->storage, read->count ? read->operands[0] : NULL);
    copy->is_never_zero = true;
    return copy;
}

static bool is_choice_of_numbers(const Expression *expression)
{
    return expression->kind == EXPRESSION_SELECT && code_is_known(expression->operands[1]) &&
           (code_is_known(expression->operands[2]) || is_choice_of_numbers(expression->operands[2]));
}

/* Whether a cast keeps every value, so that what follows may as well start from its operand. */
static bool is_exact_cast(const Expression *expression)
{
    if (expression->kind != EXPRESSION_CAST)
        return false;
    Scalar from = expression->operands[0]->type, to = expression->type;
    bool is_wider = scalar_size(to) > scalar_size(from);
    return from == C_BOOL || (is_wider && (to == C_INT || to == C_LONG || to == C_DOUBLE));
}

const Expression *code_cast(Arena *arena, Scalar type, const Expression *value)
{
    if (value->type == type)
        return value;
    if (type == C_BOOL)
        return code_binary(arena, value, "!=", code_whole(arena, C_INT, 0));
    if (code_is_known(value))
        return type == C_DOUBLE ? code_real(arena, value->real) : code_whole(arena, type, value->whole);
    if (is_exact_cast(value))
        return code_cast(arena, type, value->operands[0]);
    if (is_choice_of_numbers(value) && type >= C_INT)
        return code_select(arena, value->operands[0], code_cast(arena, type, value->operands[1]),
                           code_cast(arena, type, value->operands[2]));
    return make(arena, EXPRESSION_CAST, type, NULL, &value, 1);
}

static bool is_operation(const Expression *expression, ExpressionKind kind, const char *symbol)
{
    return expression->kind == kind && is_same_word(expression->name, symbol);
}

static bool is_truth_as_number(const Expression *expression)
{
    return expression->kind == EXPRESSION_CAST && expression->operands[0]->type == C_BOOL;
}

static const Expression *negation(Arena *arena, const Expression *truth)
{
    if (code_is_known(truth))
        return code_whole(arena, C_BOOL, !truth->whole);
    if (is_operation(truth, EXPRESSION_UNARY, "!"))
        return truth->operands[0];
    if (is_operation(truth, EXPRESSION_BINARY, "==") || is_operation(truth, EXPRESSION_BINARY, "!="))
        return code_binary(arena, truth->operands[0],
                           is_same_word(truth->name, "==") ? "!=" : "==", truth->operands[1]);
    return make(arena, EXPRESSION_UNARY, C_BOOL, "!", &truth, 1);
}

const Expression *code_unary(Arena *arena, const char *symbol, const Expression *value)
{
    if (is_same_word(symbol, "!"))
        return negation(arena, code_cast(arena, C_BOOL, value));
    value = code_cast(arena, common_scalar(value->type, C_INT), value);
    if (is_same_word(symbol, "+"))
        return value;
    if (is_operation(value, EXPRESSION_UNARY, symbol))
        return value->operands[0];
    if (is_same_word(symbol, "~") && is_truth_as_number(value))
        return code_select(arena, value->operands[0], code_whole(arena, value->type, ~1),
                           code_whole(arena, value->type, ~0));
    if (!code_is_known(value))
        return make(arena, EXPRESSION_UNARY, value->type, symbol, &value, 1);
    if (value->type == C_DOUBLE)
        return code_real(arena, -value->real);
    return code_whole(arena, value->type, (int64_t)(~(uint64_t)value->whole + is_same_word(symbol, "-")));
}

static bool compares(double left, const char *symbol, double right)
{
    if (is_same_word(symbol, "!="))
        return left != right;
    if (left == right)
        return symbol[1] == '=';
    return symbol[0] == '<' ? left < right : symbol[0] == '>' && left > right;
}

static double real_result(double left, char symbol, double right)
{
    if (symbol == '+' || symbol == '-')
        return symbol == '+' ? left + right : left - right;
    return symbol == '*' ? left * right : left / right;
}

static uint64_t whole_result(int64_t left, char symbol, int64_t right, bool is_unsigned)
{
    uint64_t a = (uint64_t)left, b = (uint64_t)right;
    switch (symbol) {
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
        return is_unsigned ? a / b : (uint64_t)(left / right);
    case '%':
        return is_unsigned ? a % b : (uint64_t)(left % right);
    case '&':
        return a & b;
    case '|':
        return a | b;
    case '^':
        return a ^ b;
    case '<':
        return a << (b & 63);
    default:
        return is_unsigned ? a >> (b & 63) : (uint64_t)(left >> (b & 63));
    }
}

/* NULL for a division of whole numbers by zero. */
static const Expression *folded(Arena *arena, const Expression *left, const char *symbol,
                                const Expression *right)
{
    if (is_comparison(symbol))
        return code_whole(arena, C_BOOL, compares(left->real, symbol, right->real));
    if (left->type == C_DOUBLE)
        return code_real(arena, real_result(left->real, *symbol, right->real));
    if (right->whole == 0 && strchr("/%", *symbol))
        return NULL;
    return code_whole(arena, left->type,
                      (int64_t)whole_result(left->whole, *symbol, right->whole, left->type == C_ULONG));
}

static const Expression *simpler_product(Arena *arena, const Expression *factor, const Expression *other)
{
    if (code_equals(factor, 0))
        return factor;
    if (code_equals(factor, -1))
        return code_unary(arena, "-", other);
    return code_equals(factor, 1) ? other : NULL;
}

static const Expression *simpler_comparison(Arena *arena, const Expression *left, const char *symbol,
                                            const Expression *right)
{
    if (!code_is_known(right))
        return NULL;
    if (left->is_never_zero && code_equals(right, 0) &&
        (is_same_word(symbol, "==") || is_same_word(symbol, "!=")))
        return code_whole(arena, C_BOOL, is_same_word(symbol, "!="));
    if (is_truth_as_number(left))
        return code_select(arena, left->operands[0],
                           code_whole(arena, C_BOOL, compares(1, symbol, right->real)),
                           code_whole(arena, C_BOOL, compares(0, symbol, right->real)));
    if (is_choice_of_numbers(left))
        return code_select(arena, left->operands[0], code_binary(arena, left->operands[1], symbol, right),
                           code_binary(arena, left->operands[2], symbol, right));
    return NULL;
}

/* Blocks that also work bit by bit treat a truth as a word of one bit. */
static const Expression *simpler_bits(Arena *arena, const Expression *left, const char *symbol,
                                      const Expression *right)
{
    if (is_truth_as_number(left) && is_truth_as_number(right)) {
        const char *on_truths = is_same_word(symbol, "&") ? "&&" : is_same_word(symbol, "|") ? "||" : "!=";
        return code_cast(arena, left->type,
                         code_binary(arena, left->operands[0], on_truths, right->operands[0]));
    }
    if (is_truth_as_number(left) && is_same_word(symbol, "&") && code_equals(right, 1))
        return left;
    if (is_choice_of_numbers(left) && code_is_known(right))
        return code_select(arena, left->operands[0], code_binary(arena, left->operands[1], symbol, right),
                           code_binary(arena, left->operands[2], symbol, right));
    return NULL;
}

/* NULL when there is nothing simpler. Only the sign of a zero, or a product of zero and NaN, can differ. */
static const Expression *simpler(Arena *arena, const Expression *left, const char *symbol,
                                 const Expression *right)
{
    if (is_comparison(symbol))
        return simpler_comparison(arena, left, symbol, right);
    const Expression *bits = strchr("&|^", *symbol) ? simpler_bits(arena, left, symbol, right) : NULL;
    if (bits)
        return bits;
    if (is_same_word(symbol, "*")) {
        const Expression *product = simpler_product(arena, left, right);
        return product ? product : simpler_product(arena, right, left);
    }
    if ((code_equals(right, 0) && strchr("+-|^<>", *symbol)) ||
        (code_equals(right, 1) && is_same_word(symbol, "/")))
        return left;
    if (code_equals(left, 0) && strchr("+-|^", *symbol))
        return is_same_word(symbol, "-") ? code_unary(arena, "-", right) : right;
    if (is_same_word(symbol, "+") && is_operation(right, EXPRESSION_UNARY, "-"))
        return code_binary(arena, left, "-", right->operands[0]);
    return NULL;
}

static const Expression *logical(Arena *arena, const Expression *left, const char *symbol,
                                 const Expression *right)
{
    const Expression *operands[] = {code_cast(arena, C_BOOL, left), code_cast(arena, C_BOOL, right)};
    for (int i = 0; i < 2; i++)
        if (code_is_known(operands[i]))
            return operands[i]->whole == is_same_word(symbol, "||") ? operands[i] : operands[1 - i];
    return make(arena, EXPRESSION_BINARY, C_BOOL, symbol, operands, 2);
}

const Expression *code_binary(Arena *arena, const Expression *left, const char *symbol,
                              const Expression *right)
{
    if (is_same_word(symbol, "&&") || is_same_word(symbol, "||"))
        return logical(arena, left, symbol, right);
    bool is_shift = is_same_word(symbol, "<<") || is_same_word(symbol, ">>");
    Scalar type = common_scalar(left->type, is_shift ? C_INT : right->type);
    left = code_cast(arena, type, left);
    right = code_cast(arena, is_shift ? C_INT : type, right);
    const Expression *result = code_is_known(left) && code_is_known(right)
                                   ? folded(arena, left, symbol, right)
                                   : simpler(arena, left, symbol, right);
    if (result)
        return result;
    return make(arena, EXPRESSION_BINARY, is_comparison(symbol) ? C_BOOL : type, symbol,
                (const Expression *[]){left, right}, 2);
}

const Expression *code_select(Arena *arena, const Expression *condition, const Expression *yes,
                              const Expression *no)
{
    Scalar type = yes->type == no->type ? yes->type : common_scalar(yes->type, no->type);
    condition = code_cast(arena, C_BOOL, condition);
    yes = code_cast(arena, type, yes);
    no = code_cast(arena, type, no);
    if (code_is_known(condition))
        return condition->whole ? yes : no;
    if (code_is_known(yes) && code_equals(no, yes->real))
        return yes;
    if (type == C_BOOL && code_is_known(yes))
        return yes->whole ? logical(arena, condition, "||", no)
                          : logical(arena, negation(arena, condition), "&&", no);
    if (type == C_BOOL && code_is_known(no))
        return no->whole ? logical(arena, negation(arena, condition), "||", yes)
                         : logical(arena, condition, "&&", yes);
    return make(arena, EXPRESSION_SELECT, type, NULL, (const Expression *[]){condition, yes, no}, 3);
}

const Expression *code_call(Arena *arena, Scalar type, const char *name, const Expression *const *arguments,
                            int count)
{
    return make(arena, EXPRESSION_CALL, type, name, arguments, count);
}

static const Expression *rebuilt(Arena *arena, const Expression *old, const Expression *const *operands)
{
    switch (old->kind) {
    case EXPRESSION_CAST:
        return code_cast(arena, old->type, operands[0]);
    case EXPRESSION_UNARY:
        return code_unary(arena, old->name, operands[0]);
    case EXPRESSION_BINARY:
        return code_binary(arena, operands[0], old->name, operands[1]);
    case EXPRESSION_SELECT:
        return code_select(arena, operands[0], operands[1], operands[2]);
    case EXPRESSION_CALL:
        return code_call(arena, old->type, old->name, operands, old->count);
    default:
        return reference(arena, old->kind, old->storage, operands[0]);
    }
}

const Expression *code_substitute(Arena *arena, const Expression *expression, const Storage *variable,
                                  const Expression *value)
{
    if (!expression || expression->count == 0)
        return expression && expression->storage == variable ? value : expression;
    const Expression *operands[expression->count];
    bool has_changed = false;
    for (int i = 0; i < expression->count; i++) {
        operands[i] = code_substitute(arena, expression->operands[i], variable, value);
        has_changed |= operands[i] != expression->operands[i];
    }
    return has_changed ? rebuilt(arena, expression, operands) : expression;
}
