/* Making lists, and reaching their items whatever their type. */
#include "interp/storage/binary.h"
#include "interp/value/index.h"
#include "interp/vm/builtin.h"

static Value make_list(Interpreter *vm, Call *call)
{
    Type type = *(const Type *)call->builtin->data;
    if (type != TYPE_LIST && kind_of(call->arguments[0]) != KIND_STRING)
        argument_fail(vm, call, 0, "strings: the name of the type, then those of the fields");
    return list_value(list_of(vm, type, call->arguments, call->count));
}

static Value make_null(Interpreter *vm, Call *call)
{
    (void)vm;
    (void)call;
    return (Value){.type = TYPE_NULL};
}

static Value join_lists(Interpreter *vm, Call *call)
{
    List *result = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < call->count; i++) {
        Value value = call->arguments[i];
        if (value.type != TYPE_LIST)
            list_append(vm, result, value);
        for (int item = 0; value.type == TYPE_LIST && item < value.list->count; item++)
            list_append(vm, result, value.list->items[item]);
    }
    return list_value(result);
}

/* Scilab shows a struct to getfield as a typed list: its names, its sizes, then each field. */
static List *argument_items(Interpreter *vm, const Call *call, int position)
{
    Value value = call->arguments[position];
    return kind_of(value) == KIND_STRUCT ? shaped_to_mlist(vm, value).list
                                         : argument_list(vm, call, position);
}

/* The same items as a list that takes both numbers and names as indices. */
static Value indexable(Interpreter *vm, List *list)
{
    if (list->object.type != TYPE_MLIST)
        return list_value(list);
    return list_value(list_of(vm, TYPE_TLIST, list->items, list->count));
}

static Value get_field(Interpreter *vm, Call *call)
{
    Value found = index_extract(vm, indexable(vm, argument_items(vm, call, 1)), call->arguments, 1);
    if (!is_defined(found))
        argument_fail(vm, call, 0, "positions in the list, or names of its fields");
    bool is_several = found.type == TYPE_SPREAD;
    const Value *items = is_several ? found.list->items : &found;
    int count = is_several ? found.list->count : 1;
    if (count < call->wanted)
        call_fail(vm, call, "%d results were asked for, and argument 1 names %d.", call->wanted, count);
    for (int i = 0; i < call->wanted; i++) {
        if (items[i].type == TYPE_VOID)
            call_fail(vm, call, "the item has no value.");
    }
    return give_results(call, items);
}

static Value set_field(Interpreter *vm, Call *call)
{
    Value original = call->arguments[2];
    List *holder = list_new(vm, TYPE_LIST, 1);
    store(vm, &holder->items[0], hold(vm, indexable(vm, argument_list(vm, call, 2))));
    if (!index_insert(vm, &holder->items[0], call->arguments, 1, call->arguments[1]))
        argument_fail(vm, call, 0, "a position in the list, or the name of one of its fields");
    Value result = holder->items[0];
    if (original.type == TYPE_MLIST && result.type == TYPE_TLIST)
        return list_value(list_of(vm, TYPE_MLIST, result.list->items, result.list->count));
    return hold(vm, result);
}

static Value defined_fields(Interpreter *vm, Call *call)
{
    const List *list = argument_items(vm, call, 0);
    double *positions = scratch(vm, list->count, sizeof *positions);
    int count = 0;
    for (int i = 0; i < list->count; i++)
        if (list->items[i].type != TYPE_VOID)
            positions[count++] = i + 1;
    return matrix_value(vm, KIND_REAL, 1, count, positions);
}

const Builtin list_builtins[] = {
    BUILTIN("list", make_list, 0, MANY, 1,
            "l = list(a, b, ...)\n\n"
            "A list of values of any types. l(i) is an item, l($ + 1) = x appends, l(0) = x prepends,\n"
            "l(i) = null() removes, and l(:) gives all the items one after the other.\n"
            "Example:\n"
            "l = list(1, \"two\");\nl($ + 1) = [3 4]",
            .data = &(const Type){TYPE_LIST}),
    BUILTIN("tlist", make_list, 1, MANY, 1,
            "t = tlist([type, field, ...], value, ...)\n\n"
            "A list with a type of its own, for overloads, whose items also have names.\n"
            "Example:\n"
            "point = tlist([\"point\" \"x\" \"y\"], 3, 4);\npoint.y",
            .data = &(const Type){TYPE_TLIST}),
    BUILTIN("mlist", make_list, 1, MANY, 1,
            "m = mlist([type, field, ...], value, ...)\n\n"
            "Like tlist, but numeric indices go to the overloads %<type>_e and %<x>_i_<type>.\n"
            "Example:\n"
            "point = mlist([\"point\" \"x\" \"y\"], 3, 4);\npoint.x",
            .data = &(const Type){TYPE_MLIST}),
    BUILTIN("null", make_null, 0, 0, 1,
            "l(i) = null()\ns.field = null()\n\n"
            "Removes an item from a list, or a field from a struct.\n"
            "Example:\n"
            "l = list(1, 2, 3);\nl(2) = null()"),
    BUILTIN("lstcat", join_lists, 1, MANY, 1,
            "l = lstcat(a, b, ...)\n\n"
            "Joins lists. An argument that is no plain list becomes one item.\n"
            "Example:\n"
            "lstcat(list(1, 2), 3, list(4))"),
    BUILTIN("getfield", get_field, 2, 2, MANY,
            "[x, ...] = getfield(index, l)\n\n"
            "Items of a list, tlist, mlist or struct, by position or name, without calling an overload.\n"
            "Example:\n"
            "getfield(2, mlist([\"box\" \"content\"], 7))"),
    BUILTIN("setfield", set_field, 3, 3, 1,
            "l = setfield(index, x, l)\n\n"
            "A list, tlist or mlist with one item changed, without calling an overload.\n"
            "Example:\n"
            "box = setfield(2, 8, mlist([\"box\" \"content\"], 7));\nbox.content"),
    BUILTIN("definedfields", defined_fields, 1, 1, 1,
            "positions = definedfields(l)\n\n"
            "The positions of the items of a list that have a value.\n"
            "Example:\n"
            "definedfields(list(1, , 3))"),
    {0},
};
