/* Expressions that only spell out data. Nothing here calls a function of the script's or the library's. */
#include "interp/storage/codes.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/formats/cosf.h"
#include "toolbox/scicos/formats/limits.h"
#include "toolbox/scicos/structures/structures.h"

#include <float.h>
#include <math.h>
#include <string.h>

typedef struct {
    DataScope *scope;
    const Node *node;
    const List *arguments;
    int variant;
} DataCall;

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

static _Noreturn void wrong_arguments(const DataCall *call)
{
    fail(call->scope->vm, "line %d: the arguments of %s are wrong.", call->node->line,
         call->node->first->text);
}

static Array *matrix_argument(const DataCall *call, int position, int count)
{
    Array *array =
        call->arguments->count == count ? as_array(call->scope->vm, call->arguments->items[position]) : NULL;
    if (!array)
        wrong_arguments(call);
    data_spend(call->scope, call->node, array->count);
    return array;
}

static Array *numeric_argument(const DataCall *call, int position, int count)
{
    Array *array = matrix_argument(call, position, count);
    if (!kind_is_numeric(array->kind))
        wrong_arguments(call);
    return array;
}

static Value make_list(const DataCall *call)
{
    Interpreter *vm = call->scope->vm;
    return shaped_from_mlist(vm, checked_list(vm, call->variant, call->arguments));
}

static Value make_integers(const DataCall *call)
{
    Interpreter *vm = call->scope->vm;
    return array_value(vm, array_convert(vm, numeric_argument(call, 0, 1), call->variant));
}

static Value make_complex(const DataCall *call)
{
    Interpreter *vm = call->scope->vm;
    return array_value(vm,
                       complex_from_parts(vm, numeric_argument(call, 0, 2), numeric_argument(call, 1, 2)));
}

static Value make_character(const DataCall *call)
{
    double code = call->arguments->count == 1 ? real_at(call->arguments->items[0], 0, 0) : 0;
    if (!(code >= 1 && code < 128) || element_count(call->arguments->items[0]) != 1)
        wrong_arguments(call);
    return string_printf(call->scope->vm, "%c", (int)code);
}

static Value make_filled(const DataCall *call)
{
    double rows = real_at(array_value(call->scope->vm, numeric_argument(call, 0, 2)), 0, -1);
    double columns = real_at(call->arguments->items[1], 0, -1);
    if (!(rows >= 0 && rows < INT32_MAX && columns >= 0 && columns < INT32_MAX))
        wrong_arguments(call);
    data_spend(call->scope, call->node, rows * columns);
    Array *array = array_new(call->scope->vm, KIND_REAL, (int)rows, (int)columns);
    for (int i = 0; i < array->count; i++)
        array->reals[i] = call->variant;
    return array_value(call->scope->vm, array);
}

static Value make_reshaped(const DataCall *call)
{
    Interpreter *vm = call->scope->vm;
    Value mlist = typed_list_new(vm, TYPE_MLIST, (const char *[]){"hm", "dims", "entries", NULL});
    record_set(vm, mlist, "entries", array_value(vm, matrix_argument(call, 0, 2)));
    record_set(vm, mlist, "dims", call->arguments->items[1]);
    return shaped_from_mlist(vm, mlist);
}

static Value make_polynomial(const DataCall *call)
{
    Interpreter *vm = call->scope->vm;
    Array *coefficients = numeric_argument(call, 0, 3);
    Value variable = call->arguments->items[1];
    if (!kind_is_floating(coefficients->kind) || coefficients->rows != 1 || coefficients->rank != 2 ||
        variable.type != TYPE_STRING || text_at(call->arguments->items[2], 0)[0] != 'c')
        wrong_arguments(call);
    Array *polynomial = array_new(vm, KIND_POLYNOMIAL, 1, 1);
    store(vm, &polynomial->label, variable);
    store(vm, &polynomial->items[0], call->arguments->items[0]);
    return array_value(vm, polynomial);
}

static Value make_struct(const DataCall *call)
{
    Interpreter *vm = call->scope->vm;
    const List *arguments = call->arguments;
    Shape shape = matrix_shape(1, 1);
    data_spend(call->scope, call->node, (double)arguments->count * arguments->count);
    Value record = array_value(vm, struct_new(vm, &shape));
    for (int i = 0; i < arguments->count; i += 2) {
        if (i + 1 == arguments->count || arguments->items[i].type != TYPE_STRING ||
            arguments->items[i + 1].type == TYPE_VOID)
            wrong_arguments(call);
        record_set(vm, record, arguments->items[i].string->text, arguments->items[i + 1]);
    }
    return record;
}

static Value make_function(const DataCall *call)
{
    if (call->arguments->count != 1 || call->arguments->items[0].type != TYPE_STRING)
        wrong_arguments(call);
    data_spend(call->scope, call->node, call->arguments->items[0].string->length);
    return function_compile(call->scope->vm, call->arguments->items[0].string->text, "a saved function");
}

/* ScicosLab's options for generating code, which mean nothing here. */
static Value make_nothing(const DataCall *call)
{
    return empty_matrix(call->scope->vm);
}

/* Graphics that come with `flip` keep that field, which tells the upgrade how old their coordinates are. */
static Value make_old_graphics(const DataCall *call)
{
    Interpreter *vm = call->scope->vm;
    const char **names = scratch(vm, call->node->count + 1, sizeof *names);
    int count = 0;
    names[count++] = "graphics";
    for (const Node *argument = call->node->first->next; argument; argument = argument->next)
        names[count++] = argument->kind == NODE_NAMED ? argument->text : "";
    Value graphics = typed_list_new(vm, TYPE_MLIST, names);
    for (int i = 1; i < count; i++)
        set_field_at(vm, graphics, i, call->arguments->items[i - 1]);
    return graphics;
}

static bool has_named(const DataCall *call, const char *name)
{
    for (const Node *argument = call->node->first->next; argument; argument = argument->next) {
        if (argument->kind == NODE_NAMED && strcmp(argument->text, name) == 0)
            return true;
    }
    return false;
}

static Value make_structure(const DataCall *call)
{
    enum { COST = 30 };
    Interpreter *vm = call->scope->vm;
    data_spend(call->scope, call->node, COST);
    if (call->variant == STRUCTURE_GRAPHICS && has_named(call, "flip"))
        return make_old_graphics(call);
    bool is_old_model = call->variant == STRUCTURE_MODEL && has_named(call, "oldrule");
    Value record = structure_new(vm, is_old_model ? STRUCTURE_OLD_MODEL : call->variant);
    int position = 0;
    for (const Node *argument = call->node->first->next; argument; argument = argument->next) {
        Value value = call->arguments->items[position++];
        if (argument->kind == NODE_NAMED)
            structure_set(vm, record, argument->text, value);
        else if (position >= record.list->count)
            wrong_arguments(call);
        else if (value.type != TYPE_VOID)
            set_field_at(vm, record, position, value);
    }
    return record;
}

static const struct {
    const char *name;
    Value (*make)(const DataCall *call);
    int variant;
} makers[] = {
    {"list", make_list, TYPE_LIST},
    {"scicos_link", make_structure, STRUCTURE_LINK},
    {"scicos_block", make_structure, STRUCTURE_BLOCK},
    {"scicos_graphics", make_structure, STRUCTURE_GRAPHICS},
    {"scicos_model", make_structure, STRUCTURE_MODEL},
    {"scicos_diagram", make_structure, STRUCTURE_DIAGRAM},
    {"scicos_params", make_structure, STRUCTURE_PARAMS},
    {"scicos_text", make_structure, STRUCTURE_TEXT},
    {"modelica", make_structure, STRUCTURE_MODELICA},
    {"scicos_codegen", make_nothing, 0},
    {"scicos_function", make_function, 0},
    {"tlist", make_list, TYPE_TLIST},
    {"mlist", make_list, TYPE_MLIST},
    {"struct", make_struct, 0},
    {"int8", make_integers, KIND_INT8},
    {"int16", make_integers, KIND_INT16},
    {"int32", make_integers, KIND_INT32},
    {"int64", make_integers, KIND_INT64},
    {"uint8", make_integers, KIND_UINT8},
    {"uint16", make_integers, KIND_UINT16},
    {"uint32", make_integers, KIND_UINT32},
    {"uint64", make_integers, KIND_UINT64},
    {"complex", make_complex, 0},
    {"ascii", make_character, 0},
    {"zeros", make_filled, 0},
    {"ones", make_filled, 1},
    {"matrix", make_reshaped, 0},
    {"poly", make_polynomial, 0},
};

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
    for (size_t i = 0; i < sizeof makers / sizeof *makers; i++) {
        if (strcmp(makers[i].name, node->first->text) != 0)
            continue;
        DataCall call = {scope, node, evaluate_chain(scope, node->first->next, node->count - 1),
                         makers[i].variant};
        return makers[i].make(&call);
    }
    if (!is_defined(variables_get(&scope->variables, node->first->text)))
        data_refuse(scope, node, string_printf(scope->vm, "it calls %.40s", node->first->text).string->text);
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
        data_refuse(scope, node,
                    string_printf(scope->vm, "it uses %.40s, which it does not define", name).string->text);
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
