/* Compiles the formula of an EXPRESSION block. What does not depend on the inputs is evaluated at once, in
 * the diagram's context, so it may use any function. */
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
    int last_input;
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

static bool uses_inputs(Interpreter *vm, const Node *node)
{
    check_depth(vm);
    for (const Node *child = node->first; child; child = child->next)
        if (uses_inputs(vm, child))
            return true;
    return input_number(node) > 0;
}

static Value applied(Interpreter *vm, const Value *operands, int count)
{
    if (!is_callable(operands[0]))
        return vm_extract(vm, operands[0], operands + 1, count - 1);
    Value result;
    vm_call(vm, operands[0], operands + 1, count - 1, &result, 1);
    return result;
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
    case NODE_ROW:
    case NODE_MATRIX:
        return count > 0 ? vm_concatenate(vm, node->kind == NODE_ROW, operands, count) : empty_matrix(vm);
    default:
        fail(vm, "a formula cannot hold a range or the like; compute it in the context");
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

/* `depth` is the number of values on the stack. */
static void compile(Compilation *compilation, const Node *node, int depth)
{
    Interpreter *vm = compilation->vm;
    check_depth(vm);
    if (depth >= FORMULA_DEEPEST_STACK)
        fail(vm, "is nested too deeply");
    if (!uses_inputs(vm, node)) {
        emit_constant(compilation, constant_value(vm, node));
    } else if (input_number(node) > 0) {
        emit(compilation, FORMULA_INPUT, input_number(node));
        if (input_number(node) > compilation->last_input)
            compilation->last_input = input_number(node);
    } else if (node->count == 1 &&
               (node->kind == NODE_TUPLE || node->kind == NODE_MATRIX || node->kind == NODE_ROW)) {
        compile(compilation, node->first, depth);
    } else {
        const char *name = operation_name(node);
        bool is_call = node->kind == NODE_APPLY;
        int operands = node->count - is_call;
        int number = name ? formula_operation_number(name, operands) : 0;
        if (number == 0 && name)
            fail(vm, "a formula has no function %s of %d scalar%s", name, operands, operands == 1 ? "" : "s");
        if (number == 0)
            fail(vm, "only scalar operators and functions can be applied to the inputs");
        for (const Node *child = is_call ? node->first->next : node->first; child; child = child->next)
            compile(compilation, child, depth++);
        emit(compilation, FORMULA_OPERATION, number);
        compilation->switches += formula_operation_switches(number);
    }
}

static Value column_of(Interpreter *vm, const List *numbers)
{
    return numbers->count > 0 ? vm_concatenate(vm, 0, numbers->items, numbers->count) : empty_matrix(vm);
}

static void read_formula(Interpreter *vm, Dialog *dialog)
{
    Source source = {.text = dialog->exprs[0].string->text, .name = "formula", .first_line = 1};
    Compilation compilation = {vm, list_new(vm, TYPE_LIST, 0), list_new(vm, TYPE_LIST, 0), 0, 0};
    compile(&compilation, parse_lone_expression(vm, &source), 0);
    dialog->values[0] = column_of(vm, compilation.code);
    dialog->values[1] = column_of(vm, compilation.constants);
    dialog->values[2] = number_value(compilation.last_input);
    dialog->values[3] = number_value(compilation.switches);
}

/* [ipar, rpar, last_input, switches] = _compile_formula(text), in the context of the last block_dialog. */
static Value compile_formula(Interpreter *vm, Call *call)
{
    Value label = string_value(vm, "Formula"), text = string_value(vm, argument_text(vm, call, 0));
    Value results[4];
    Dialog dialog = {.labels = &label, .exprs = &text, .count = 1, .read = read_formula, .values = results};
    dialog_run(vm, interfacing_context_level(vm), &dialog);
    set_result(call, 1, results[1]);
    set_result(call, 2, results[2]);
    set_result(call, 3, results[3]);
    return results[0];
}

const Builtin formula_builtins[] = {
    BUILTIN("_compile_formula", compile_formula, 1, 1, 4, NULL),
    {0},
};
