/* Compiles the formula of an EXPRESSION block. What does not depend on the inputs is evaluated at once, in
 * the diagram's context, so it may use any function. A formula that needs more than the stack machine of
 * blocks/formula.h becomes a script function. */
#include "toolbox/scicos/blocks/formula.h"

#include "interp/syntax/tree.h"
#include "toolbox/scicos/gateway/dialog.h"
#include "toolbox/scicos/gateway/interfacing.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Interpreter *vm;
    List *code;
    List *constants;
    int switches;
} Compilation;

/* 2 for u2, or for %u2 as ScicosLab spells it; 0 for any other node. */
static int input_number(const Node *node)
{
    if (node->kind != NODE_NAME)
        return 0;
    const char *name = node->text + (node->text[0] == '%');
    if (name[0] != 'u' || name[1] == '0')
        return 0;
    size_t digits = strspn(name + 1, "0123456789");
    return digits <= 6 && name[1 + digits] == '\0' ? (int)strtol(name + 1, NULL, 10) : 0;
}

static int last_input(Interpreter *vm, const Node *node)
{
    check_depth(vm);
    int last = input_number(node);
    for (const Node *child = node->first; child; child = child->next) {
        int inner = last_input(vm, child);
        last = inner > last ? inner : last;
    }
    return last;
}

static bool uses_inputs(Interpreter *vm, const Node *node)
{
    return last_input(vm, node) > 0;
}

static Value applied(Interpreter *vm, const Value *operands, int count)
{
    if (!is_callable(operands[0]))
        return vm_extract(vm, operands[0], operands + 1, count - 1);
    Value result;
    vm_call(vm, operands[0], operands + 1, count - 1, &result, 1);
    return result;
}

/* Whether constant_value() knows every node. */
static bool is_plain_constant(Interpreter *vm, const Node *node)
{
    check_depth(vm);
    for (const Node *child = node->first; child; child = child->next)
        if (!is_plain_constant(vm, child))
            return false;
    NodeKind kind = node->kind;
    return kind == NODE_NUMBER || kind == NODE_STRING || kind == NODE_NAME || kind == NODE_UNARY ||
           kind == NODE_BINARY || kind == NODE_APPLY || kind == NODE_FIELD || kind == NODE_ROW ||
           kind == NODE_MATRIX;
}

static Value constant_value(Interpreter *vm, const Node *node)
{
    check_depth(vm);
    Value *operands = scratch(vm, (size_t)node->count + 1, sizeof *operands);
    int count = 0;
    for (const Node *child = node->first; child; child = child->next)
        operands[count++] = constant_value(vm, child);
    switch (node->kind) {
    case NODE_NUMBER:
        return number_value(node->number);
    case NODE_STRING:
        return string_value(vm, node->text);
    case NODE_NAME:
        return vm_evaluate(vm, node->text, "formula");
    case NODE_UNARY:
        return vm_unary(vm, node->operation, operands[0]);
    case NODE_BINARY:
        return vm_binary(vm, node->operation, operands[0], operands[1]);
    case NODE_APPLY:
        return applied(vm, operands, count);
    case NODE_FIELD:
        operands[1] = string_value(vm, node->text);
        return vm_extract(vm, operands[0], operands + 1, 1);
    default:
        return count > 0 ? vm_concatenate(vm, node->kind == NODE_ROW, operands, count) : empty_matrix(vm);
    }
}

static void emit(const Compilation *compilation, int kind, int number)
{
    list_append(compilation->vm, compilation->code, number_value(kind));
    list_append(compilation->vm, compilation->code, number_value(number));
}

static void emit_constant(const Compilation *compilation, Value value)
{
    Interpreter *vm = compilation->vm;
    double number;
    if (!value_as_real(value, &number))
        fail(vm, "each constant must be one real number, not %s", describe(vm, value));
    list_append(vm, compilation->constants, number_value(number));
    emit(compilation, FORMULA_CONSTANT, compilation->constants->count);
}

/* NULL for a node that has no operation of the stack machine. */
static const char *operation_name(const Node *node)
{
    static const char *const symbols[OPERATOR_DOT_TRANSPOSE + 1] = {
        [OPERATOR_ADD] = "+",
        [OPERATOR_SUBTRACT] = "-",
        [OPERATOR_NEGATE] = "-",
        [OPERATOR_MULTIPLY] = "*",
        [OPERATOR_DOT_MULTIPLY] = "*",
        [OPERATOR_DIVIDE] = "/",
        [OPERATOR_DOT_DIVIDE] = "/",
        [OPERATOR_LEFT_DIVIDE] = "\\",
        [OPERATOR_DOT_LEFT_DIVIDE] = "\\",
        [OPERATOR_POWER] = "^",
        [OPERATOR_DOT_POWER] = "^",
        [OPERATOR_EQUAL] = "==",
        [OPERATOR_NOT_EQUAL] = "<>",
        [OPERATOR_LESS] = "<",
        [OPERATOR_LESS_EQUAL] = "<=",
        [OPERATOR_GREATER] = ">",
        [OPERATOR_GREATER_EQUAL] = ">=",
        [OPERATOR_AND] = "&",
        [OPERATOR_OR] = "|",
        [OPERATOR_NOT] = "~",
    };
    if (node->kind == NODE_UNARY || node->kind == NODE_BINARY)
        return symbols[node->operation];
    if (node->kind == NODE_SHORT_AND || node->kind == NODE_SHORT_OR)
        return node->kind == NODE_SHORT_AND ? "&" : "|";
    return node->kind == NODE_APPLY && node->first->kind == NODE_NAME ? node->first->text : NULL;
}

static const Node *first_operand(const Node *node)
{
    return node->kind == NODE_APPLY ? node->first->next : node->first;
}

/* 0 when the stack machine has no such operation. */
static int operation_number(const Node *node)
{
    const char *name = operation_name(node);
    return name ? formula_operation_number(name, node->count - (node->kind == NODE_APPLY)) : 0;
}

static bool is_bracketed(const Node *node)
{
    return node->count == 1 &&
           (node->kind == NODE_TUPLE || node->kind == NODE_MATRIX || node->kind == NODE_ROW);
}

static bool fits_stack_machine(Interpreter *vm, const Node *node)
{
    if (!uses_inputs(vm, node))
        return is_plain_constant(vm, node);
    if (input_number(node) == 0 && !is_bracketed(node) && operation_number(node) == 0)
        return false;
    for (const Node *operand = first_operand(node); operand; operand = operand->next)
        if (!fits_stack_machine(vm, operand))
            return false;
    return true;
}

/* `depth` is the number of values on the stack. */
static void compile(Compilation *compilation, const Node *node, int depth)
{
    Interpreter *vm = compilation->vm;
    if (depth >= FORMULA_DEEPEST_STACK)
        fail(vm, "is nested too deeply");
    if (!uses_inputs(vm, node)) {
        emit_constant(compilation, constant_value(vm, node));
    } else if (input_number(node) > 0) {
        emit(compilation, FORMULA_INPUT, input_number(node));
    } else if (is_bracketed(node)) {
        compile(compilation, node->first, depth);
    } else {
        for (const Node *operand = first_operand(node); operand; operand = operand->next)
            compile(compilation, operand, depth++);
        emit(compilation, FORMULA_OPERATION, operation_number(node));
        compilation->switches += formula_operation_switches(operation_number(node));
    }
}

/* A formula as a script function. It takes the inputs as one vector, and then the values that its other names
 * have now, since the context of a super block is gone when the simulation runs. */
typedef struct {
    Value names; /* a struct with a field for each name that was met */
    Text *parameters, *statements;
    List *values;
} Script;

static void add_names(Interpreter *vm, Script *script, const Node *node)
{
    check_depth(vm);
    for (const Node *child = node->first; child; child = child->next)
        add_names(vm, script, child);
    if (node->kind != NODE_NAME || record_position(script->names, node->text) >= 0)
        return;
    record_set(vm, script->names, node->text, boolean_value(true));
    if (input_number(node) > 0) {
        text_printf(script->statements, "%s = %%inputs(%d); ", node->text, input_number(node));
        return;
    }
    Value value = vm_get(vm, node->text);
    if (!is_defined(value))
        fail(vm, "Undefined variable: %s", node->text);
    if (node->text[0] == '%')
        return; /* a constant, which cannot be a parameter */
    text_printf(script->parameters, ", %s", node->text);
    list_append(vm, script->values, value);
}

/* list(function, list of values). */
static Value compile_script_formula(Interpreter *vm, const Node *tree, const char *formula)
{
    Script script = {struct_scalar(vm), text_new(vm), text_new(vm), list_new(vm, TYPE_LIST, 0)};
    add_names(vm, &script, tree);
    const char *source =
        text_formatted(vm, "function %%output = formula(%%inputs%s); %s%%output = %s\nendfunction",
                       script.parameters->bytes, script.statements->bytes, formula);
    Value parts[] = {function_compile(vm, source, "formula"), list_value(script.values)};
    return list_value(list_of(vm, TYPE_LIST, parts, 2));
}

static Value column_of(Interpreter *vm, const List *numbers)
{
    return numbers->count > 0 ? vm_concatenate(vm, 0, numbers->items, numbers->count) : empty_matrix(vm);
}

enum { CODE, CONSTANTS, LAST_INPUT, SWITCHES, RESULTS };

static void read_formula(Interpreter *vm, Dialog *dialog)
{
    Source source = {.text = dialog->exprs[0].string->text, .name = "formula", .first_line = 1};
    const Node *tree = parse_lone_expression(vm, &source);
    Compilation compilation = {vm, list_new(vm, TYPE_LIST, 0), list_new(vm, TYPE_LIST, 0), 0};
    bool fits = fits_stack_machine(vm, tree);
    if (fits)
        compile(&compilation, tree, 0);
    dialog->values[CODE] =
        fits ? column_of(vm, compilation.code) : compile_script_formula(vm, tree, source.text);
    dialog->values[CONSTANTS] = column_of(vm, compilation.constants);
    dialog->values[LAST_INPUT] = number_value(last_input(vm, tree));
    dialog->values[SWITCHES] = number_value(compilation.switches);
}

/* [code, constants, last_input, switches] = _compile_formula(text), in the context of the last block_dialog.
 * The code is a column for the stack machine, or the list that compile_script_formula() gives. */
static Value compile_formula(Interpreter *vm, Call *call)
{
    Value label = string_value(vm, "Formula"), text = string_value(vm, argument_text(vm, call, 0));
    Value results[RESULTS];
    Dialog dialog = {.labels = &label, .exprs = &text, .count = 1, .read = read_formula, .values = results};
    dialog_run(vm, interfacing_context_level(vm), &dialog);
    return give_results(call, results);
}

const Builtin formula_builtins[] = {
    BUILTIN("_compile_formula", compile_formula, 1, 1, 4, NULL),
    {0},
};
