/* Code as text, with the parentheses and casts that keep -Wall -Wextra quiet and no others. */
#include "toolbox/scicos/codegen/code/code.h"

#include "routines/exact_number.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Expressions. */

static const char *real_text(Arena *arena, double value)
{
    if (!isfinite(value))
        return isnan(value) ? "NAN" : value > 0 ? "INFINITY" : "-INFINITY";
    char text[EXACT_NUMBER_ROOM];
    exact_number_write(text, value, EXACT_SHORTEST);
    return arena_printf(arena, "%s%s", text, strpbrk(text, ".e") ? "" : ".0");
}

static const char *number_text(Arena *arena, const Expression *number)
{
    switch (number->type) {
    case C_DOUBLE:
        return real_text(arena, number->real);
    case C_BOOL:
        return number->whole ? "true" : "false";
    case C_UINT:
        return arena_printf(arena, "%" PRId64 "u", number->whole);
    case C_LONG:
        return arena_printf(arena, "INT64_C(%" PRId64 ")", number->whole);
    case C_ULONG:
        return arena_printf(arena, "UINT64_C(%" PRIu64 ")", (uint64_t)number->whole);
    default:
        return arena_printf(arena, "%" PRId64, number->whole);
    }
}

/* C makes these conversions by itself, wherever the other side has the type. */
static const Expression *without_plain_cast(const Expression *value)
{
    bool is_plain =
        value->kind == EXPRESSION_CAST && (value->type == C_DOUBLE || value->operands[0]->type == C_BOOL);
    return is_plain ? value->operands[0] : value;
}

static Precedence precedence_of(const Expression *expression)
{
    if (expression->kind == EXPRESSION_BINARY)
        return operator_precedence(expression->name);
    return expression->kind == EXPRESSION_SELECT ? PRECEDENCE_NONE : PRECEDENCE_UNARY;
}

static const char *operand_text(Arena *arena, const Expression *operand, Precedence lowest)
{
    const char *text = code_text(arena, operand);
    return precedence_of(operand) < lowest ? arena_printf(arena, "(%s)", text) : text;
}

static const char *binary_text(Arena *arena, const Expression *expression)
{
    const Expression *left = expression->operands[0], *right = expression->operands[1];
    if (left->type == C_DOUBLE && left->kind != EXPRESSION_CAST)
        right = without_plain_cast(right);
    else if (right->type == C_DOUBLE && right->kind != EXPRESSION_CAST)
        left = without_plain_cast(left);

    /* Compilers ask for parentheses where people forget the rules. */
    Precedence level = precedence_of(expression), lowest = level;
    if (expression->type != C_BOOL && level < PRECEDENCE_SUM)
        lowest = PRECEDENCE_UNARY;
    else if (expression->type == C_BOOL)
        lowest = level <= PRECEDENCE_AND ? PRECEDENCE_EQUALITY : PRECEDENCE_SHIFT;
    bool chains = precedence_of(left) == level && level <= PRECEDENCE_BIT_AND;
    return arena_printf(arena, "%s %s %s", operand_text(arena, left, chains ? level : lowest),
                        expression->name, operand_text(arena, right, lowest > level ? lowest : level + 1));
}

static const char *element_text(Arena *arena, const Expression *read)
{
    const Storage *storage = read->storage;
    if (!storage->is_array)
        return storage->name;
    const Expression *index =
        code_binary(arena, code_whole(arena, C_INT, storage->first), "+", read->operands[0]);
    if (storage->first_name)
        index = code_binary(arena, code_word(arena, C_INT, storage->first_name), "+", index);
    return arena_printf(arena, "%s[%s]", storage->name, code_text(arena, index));
}

static const char *call_text(Arena *arena, const Expression *call)
{
    const char *arguments = "";
    for (int i = 0; i < call->count; i++)
        arguments =
            arena_printf(arena, "%s%s%s", arguments, i ? ", " : "", code_text(arena, call->operands[i]));
    return arena_printf(arena, "%s(%s)", call->name, arguments);
}

const char *code_text(Arena *arena, const Expression *expression)
{
    const Expression *const *operands = expression->operands;
    switch (expression->kind) {
    case EXPRESSION_NUMBER:
        return expression->name ? expression->name : number_text(arena, expression);
    case EXPRESSION_WORD:
        return expression->name;
    case EXPRESSION_READ:
        return element_text(arena, expression);
    case EXPRESSION_ADDRESS:
        return arena_printf(arena, "&%s", element_text(arena, expression));
    case EXPRESSION_CAST:
        return arena_printf(arena, "(%s)%s", scalar_name(expression->type),
                            operand_text(arena, operands[0], PRECEDENCE_UNARY));
    case EXPRESSION_UNARY:
        return arena_printf(arena, "%s%s", expression->name,
                            operand_text(arena, operands[0], PRECEDENCE_UNARY));
    case EXPRESSION_BINARY:
        return binary_text(arena, expression);
    case EXPRESSION_SELECT:
        return arena_printf(arena, "%s ? %s : %s", operand_text(arena, operands[0], PRECEDENCE_OR),
                            operand_text(arena, operands[1], PRECEDENCE_OR), code_text(arena, operands[2]));
    default:
        return call_text(arena, expression);
    }
}

/* Statements. */

typedef struct {
    Listing *listing;
    VECTOR(const char *) names;
} Printer;

static void print_list(Printer *printer, Statements list, int first);

static bool is_taken(const Printer *printer, const char *name)
{
    EACH (taken, printer->names)
        if (strcmp(*taken, name) == 0)
            return true;
    return false;
}

static void name_variable(Printer *printer, Storage *variable)
{
    Arena *arena = printer->listing->arena;
    const char *stem = variable->name;
    for (int copy = 2; !variable->is_named && is_taken(printer, variable->name); copy++)
        variable->name = arena_printf(arena, "%s_%d", stem, copy > 8 ? printer->names.count + copy : copy);
    variable->is_named = true;
    PUSH(arena, &printer->names, variable->name);
}

static void print_store(Printer *printer, const Statement *statement)
{
    Arena *arena = printer->listing->arena;
    Storage *storage = statement->target->storage;
    const char *type = "";
    if (statement->kind == STATEMENT_DEFINE) {
        name_variable(printer, storage);
        bool is_constant = storage->writes == 0 && storage->type != C_TEXT;
        type = arena_printf(arena, "%s%s ", is_constant ? "const " : "", scalar_name(storage->type));
    }
    const char *target = code_text(arena, statement->target);
    const Expression *value = statement->value;
    bool is_update = value->kind == EXPRESSION_BINARY && value->type != C_BOOL &&
                     strcmp(code_text(arena, value->operands[0]), target) == 0;
    listing_line(printer->listing, "%s%s %s= %s;", type, target, is_update ? value->name : "",
                 code_text(arena, is_update ? value->operands[1] : without_plain_cast(value)));
}

static void print_test(Printer *printer, const Statement *test)
{
    Listing *listing = printer->listing;
    listing_line(listing, "if (%s) {", code_text(listing->arena, test->value));
    print_list(printer, test->body, 0);
    while (test->otherwise.count == 1 && test->otherwise.items[0]->kind == STATEMENT_IF) {
        test = test->otherwise.items[0];
        listing_line(listing, "} else if (%s) {", code_text(listing->arena, test->value));
        print_list(printer, test->body, 0);
    }
    if (test->otherwise.count > 0) {
        listing_line(listing, "} else {");
        print_list(printer, test->otherwise, 0);
    }
    listing_line(listing, "}");
}

static void print_loop(Printer *printer, Statements body)
{
    Listing *listing = printer->listing;
    const Statement *first = body.count ? body.items[0] : NULL;
    bool starts_with_test =
        first && first->kind == STATEMENT_IF && first->body.items[0]->kind == STATEMENT_BREAK;
    if (starts_with_test)
        listing_line(listing, "while (%s) {",
                     code_text(listing->arena, code_unary(listing->arena, "!", first->value)));
    else
        listing_line(listing, "for (;;) {");
    print_list(printer, body, starts_with_test);
    listing_line(listing, "}");
}

static void print_list(Printer *printer, Statements list, int first)
{
    Listing *listing = printer->listing;
    for (int i = first; i < list.count; i++) {
        const Statement *statement = list.items[i];
        if (statement->target)
            print_store(printer, statement);
        else if (statement->kind == STATEMENT_IF)
            print_test(printer, statement);
        else if (statement->kind == STATEMENT_LOOP)
            print_loop(printer, statement->body);
        else if (statement->kind == STATEMENT_BREAK)
            listing_line(listing, "break;");
        else
            listing_line(listing, "%s%s;", statement->kind == STATEMENT_RETURN ? "return " : "",
                         code_text(listing->arena, statement->value));
    }
}

void code_print(Listing *listing, Statements list, bool is_scoped)
{
    bool needs_braces = false;
    EACH (statement, list)
        needs_braces |= is_scoped && (*statement)->kind == STATEMENT_DEFINE;
    if (needs_braces)
        listing_line(listing, "{");
    print_list(&(Printer){.listing = listing}, list, 0);
    if (needs_braces)
        listing_line(listing, "}");
}
