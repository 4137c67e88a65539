/* The expressions whose values are known without running anything. */
#include "interp/value/elementwise.h"
#include "interp/value/index.h"
#include "interp/vm/compiler.h"

/* A rectangle of plain numbers, or UNDEFINED. */
static Value constant_matrix(Interpreter *vm, const Node *matrix)
{
    for (const Node *row = matrix->first; row; row = row->next) {
        for (const Node *element = row->first; element; element = element->next) {
            if (element->kind != NODE_NUMBER || row->count != matrix->first->count)
                return UNDEFINED;
        }
    }
    Array *array = array_new(vm, KIND_REAL, matrix->count, matrix->first ? matrix->first->count : 0);
    double *row_start = array->reals;
    for (const Node *row = matrix->first; row; row = row->next, row_start++) {
        size_t offset = 0;
        for (const Node *element = row->first; element; element = element->next, offset += array->rows)
            row_start[offset] = element->number;
    }
    return array_value(vm, array);
}

/* Such as %pi, unless a variable of the function hides it. */
static Value named_constant(Compiler *compiler, const char *name)
{
    const Symbol *symbol = intern(compiler->vm, name);
    return symbol->is_constant && find_variable(compiler, name) == NO_REGISTER ? symbol->library : UNDEFINED;
}

/* Such as $ + 1, or UNDEFINED. */
static Value shifted_dollar(Interpreter *vm, const Node *node)
{
    if (node->first->kind != NODE_DOLLAR || node->last->kind != NODE_NUMBER || !is_additive(node->operation))
        return UNDEFINED;
    return dollar_value(vm, node->operation == OPERATOR_ADD ? node->last->number : -node->last->number);
}

Value constant_of(Compiler *compiler, const Node *node)
{
    Interpreter *vm = compiler->vm;
    switch (node->kind) {
    case NODE_NUMBER:
        return number_value(node->number);
    case NODE_STRING:
        return string_value(vm, node->text);
    case NODE_NAME:
        return named_constant(compiler, node->text);
    case NODE_COLON:
        return colon_value(vm);
    case NODE_DOLLAR:
        return dollar_value(vm, 0);
    case NODE_SKIPPED:
        return VOID;
    case NODE_MATRIX:
        return constant_matrix(vm, node);
    case NODE_BINARY:
        return shifted_dollar(vm, node);
    default:
        return UNDEFINED;
    }
}

bool is_constant_number(Compiler *compiler, const Node *node, double *number)
{
    Value value =
        node->kind == NODE_NUMBER || node->kind == NODE_NAME ? constant_of(compiler, node) : UNDEFINED;
    *number = value.number;
    return value.type == TYPE_NUMBER;
}
