/* Expressions that only spell out data. Nothing here calls a function of the script's or the library's. */
#include "toolbox/scicos/formats/cosf.h"
#include "toolbox/scicos/formats/limits.h"
#include "toolbox/scicos/structures/fields.h"

#include <float.h>
#include <math.h>
#include <string.h>

void data_refuse(const DataScope *scope, const Node *node, const char *what)
{
    fail(scope->vm, "line %d: %s. A .cosf file is read as data, and none of it is run.", node->line, what);
}

void data_spend(DataScope *scope, const Node *where, double count)
{
    if (!(count >= 0 && count <= MOST_VALUES / 2.0 - (double)scope->made))
        fail(scope->vm, "line %d: it makes more than %d values, which is the limit.", where->line,
             MOST_VALUES / 2);
    scope->made += (size_t)count;
}

static List *evaluate_chain(DataScope *scope, const Node *first, int count)
{
    List *values = list_new(scope->vm, TYPE_LIST, count);
    int position = 0;
    for (const Node *node = first; node; node = node->next) {
        size_t mark = temporaries_mark(scope->vm);
        if (node->kind != NODE_SKIPPED)
            store(scope->vm, &values->items[position],
                  data_evaluate(scope, node->kind == NODE_NAMED ? node->first : node));
        position++;
        temporaries_drop(scope->vm, mark);
    }
    return values;
}

int data_position(DataScope *scope, Value list, const Node *step)
{
    if (!is_list(list) || (step->kind == NODE_APPLY && step->count != 2))
        data_refuse(scope, step, "only an item or a field of a list can be reached");
    Value index = step->kind == NODE_FIELD ? string_value(scope->vm, step->text)
                                           : data_evaluate(scope, step->first->next);
    if (index.type == TYPE_NUMBER && index.number >= 1 && index.number <= MOST_OBJECTS)
        return (int)index.number - 1;
    if (index.type != TYPE_STRING)
        fail(scope->vm, "line %d: an index must be between 1 and %d, which is the limit.", step->line,
             MOST_OBJECTS);
    data_spend(scope, step, list.list->count ? element_count(list.list->items[0]) / 32 : 0);
    int position = record_position(list, index.string->text);
    if (position < 0)
        fail(scope->vm, "line %d: there is no field \"%.40s\".", step->line, index.string->text);
    return position + 1;
}

static Value evaluate_item(DataScope *scope, const Node *node)
{
    Value list = data_evaluate(scope, node->first);
    int position = data_position(scope, list, node);
    if (position >= list.list->count || list.list->items[position].type == TYPE_VOID)
        fail(scope->vm, "line %d: the list has no such item.", node->line);
    return hold(scope->vm, list.list->items[position]);
}

static Value evaluate_apply(DataScope *scope, const Node *node)
{
    if (node->first->kind != NODE_NAME)
        return evaluate_item(scope, node);
    int function = data_function(node->first->text);
    if (function >= 0)
        return data_apply(scope, node, function, evaluate_chain(scope, node->first->next, node->count - 1));
    if (!is_defined(variables_get(&scope->variables, node->first->text)))
        data_refuse(scope, node, text_formatted(scope->vm, "it calls %.40s", node->first->text));
    return evaluate_item(scope, node);
}

static Value evaluate_name(DataScope *scope, const Node *node)
{
    static const struct {
        const char *name;
        double number;
    } constants[] = {{"%inf", INFINITY}, {"Inf", INFINITY}, {"%nan", NAN},        {"Nan", NAN},
                     {"%pi", M_PI},      {"%e", M_E},       {"%eps", DBL_EPSILON}};
    const char *name = node->text;
    if (name[0] == '%' && name[1] && strchr("tTfF", name[1]) && !name[2])
        return boolean_value(name[1] == 't' || name[1] == 'T');
    if (strcmp(name, "%i") == 0)
        return complex_value(scope->vm, I);
    for (size_t i = 0; i < sizeof constants / sizeof *constants; i++) {
        if (strcmp(constants[i].name, name) == 0)
            return number_value(constants[i].number);
    }
    Value value = variables_get(&scope->variables, name);
    if (!is_defined(value))
        data_refuse(scope, node, text_formatted(scope->vm, "it uses %.40s, which it does not define", name));
    return hold(scope->vm, value);
}

static Value checked_result(DataScope *scope, const Node *node, Value result)
{
    if (!is_defined(result))
        data_refuse(scope, node, "it computes a value");
    return result;
}

/* Old files spell complex numbers as sums, and long strings as several joined. */
static Value evaluate_binary(DataScope *scope, const Node *node)
{
    Value left = data_evaluate(scope, node->first);
    Value right = data_evaluate(scope, node->last);
    if (left.type == TYPE_STRING && right.type == TYPE_STRING && node->operation == OPERATOR_ADD) {
        data_spend(scope, node, ((double)left.string->length + right.string->length) / 8);
        return string_printf(scope->vm, "%s%s", left.string->text, right.string->text);
    }
    bool is_sum = node->operation == OPERATOR_ADD || node->operation == OPERATOR_SUBTRACT;
    bool is_scaling = (node->operation == OPERATOR_MULTIPLY && element_count(left) == 1) ||
                      (node->operation <= OPERATOR_DIVIDE && element_count(right) == 1);
    if (!kind_is_numeric(kind_of(left)) || !kind_is_numeric(kind_of(right)) || !(is_sum || is_scaling))
        data_refuse(scope, node, "it computes a value");
    data_spend(scope, node, (double)element_count(left) + element_count(right));
    return checked_result(scope, node, operate_binary(scope->vm, node->operation, left, right));
}

static Value evaluate_unary(DataScope *scope, const Node *node)
{
    Value operand = data_evaluate(scope, node->first);
    if (operand.type == TYPE_NUMBER && node->operation == OPERATOR_NEGATE)
        return number_value(-operand.number);
    if (kind_of(operand) > KIND_STRING)
        data_refuse(scope, node, "it computes a value");
    data_spend(scope, node, element_count(operand));
    return checked_result(scope, node, operate_unary(scope->vm, node->operation, operand));
}

static Value evaluate_range(DataScope *scope, const Node *node)
{
    const List *parts = evaluate_chain(scope, node->first, node->count);
    Value start = parts->items[0];
    Value step = parts->count == 3 ? parts->items[1] : number_value(1);
    Value stop = parts->items[parts->count - 1];
    if (start.type != TYPE_NUMBER || step.type != TYPE_NUMBER || stop.type != TYPE_NUMBER)
        data_refuse(scope, node, "it computes a value");
    data_spend(scope, node, range_count(start.number, step.number, stop.number));
    return range_value(scope->vm, start, step, stop);
}

static Value evaluate_joined(DataScope *scope, const Node *node, int dimension)
{
    const List *parts = evaluate_chain(scope, node->first, node->count);
    for (int i = 0; i < parts->count; i++) {
        if (kind_of(parts->items[i]) > KIND_POLYNOMIAL)
            data_refuse(scope, node, "it joins values that are no matrices");
        if (parts->count > 1)
            data_spend(scope, node, element_count(parts->items[i]));
    }
    if (parts->count <= 1)
        return parts->count ? parts->items[0] : empty_matrix(scope->vm);
    return checked_result(scope, node, concatenate(scope->vm, dimension, parts->items, parts->count));
}

/* One row of cells, which `matrix` can reshape. */
static Value evaluate_cells(DataScope *scope, const Node *node)
{
    if (node->count > 1)
        data_refuse(scope, node, "it joins rows of cells");
    const List *items =
        evaluate_chain(scope, node->first ? node->first->first : NULL, node->first ? node->first->count : 0);
    Array *cells = array_new(scope->vm, KIND_CELL, items->count > 0, items->count);
    for (int i = 0; i < items->count; i++)
        store(scope->vm, &cells->items[i], items->items[i]);
    return array_value(scope->vm, cells);
}

Value data_evaluate(DataScope *scope, const Node *node)
{
    check_depth(scope->vm);
    switch (node->kind) {
    case NODE_NUMBER:
        return number_value(node->number);
    case NODE_STRING:
        return string_value(scope->vm, node->text);
    case NODE_NAME:
        return evaluate_name(scope, node);
    case NODE_UNARY:
        return evaluate_unary(scope, node);
    case NODE_BINARY:
        return evaluate_binary(scope, node);
    case NODE_RANGE:
        return evaluate_range(scope, node);
    case NODE_MATRIX:
        return evaluate_joined(scope, node, 0);
    case NODE_ROW:
        return evaluate_joined(scope, node, 1);
    case NODE_CELL:
        return evaluate_cells(scope, node);
    case NODE_APPLY:
        return evaluate_apply(scope, node);
    case NODE_FIELD:
        return evaluate_item(scope, node);
    default:
        data_refuse(scope, node, "it computes a value");
    }
}
