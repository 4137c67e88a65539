/* The functions that a .cosf file may name. Each only puts its arguments together. */
#include "interp/storage/codes.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/formats/cosf.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>

typedef struct {
    DataScope *scope;
    const Node *node;
    const List *arguments;
    int variant;
} DataCall;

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

/* The values are all cell arrays of one size, which gives a struct array, or else there is one element. */
static Value make_struct(const DataCall *call)
{
    Interpreter *vm = call->scope->vm;
    const List *arguments = call->arguments;
    bool is_array = arguments->count > 1 && kind_of(arguments->items[1]) == KIND_CELL;
    Shape shape = is_array ? arguments->items[1].array->shape
                           : matrix_shape(arguments->count > 0, arguments->count > 0);
    data_spend(call->scope, call->node,
               (4.0 + arguments->count) * arguments->count * shape_count(vm, &shape));
    Array *array = struct_new(vm, &shape);
    for (int i = 0; i < arguments->count; i += 2) {
        Value value = i + 1 < arguments->count ? arguments->items[i + 1] : VOID;
        bool is_spread = kind_of(value) == KIND_CELL;
        if (arguments->items[i].type != TYPE_STRING || value.type == TYPE_VOID ||
            (is_spread && !shape_equal(&value.array->shape, &shape)))
            wrong_arguments(call);
        int position = struct_add_field(vm, array, arguments->items[i]);
        for (int element = 0; element < array->count; element++) {
            make_unshared(vm, &array->items[element]);
            set_field_at(vm, array->items[element], position,
                         is_spread ? value.array->items[element] : value);
        }
    }
    return array_value(vm, array);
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

    Value record = structure_new(vm, call->variant);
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

int data_function(const char *name)
{
    for (size_t i = 0; i < sizeof makers / sizeof *makers; i++) {
        if (strcmp(makers[i].name, name) == 0)
            return (int)i;
    }
    return -1;
}

Value data_apply(DataScope *scope, const Node *call, int function, const List *arguments)
{
    return makers[function].make(&(DataCall){scope, call, arguments, makers[function].variant});
}
