/* The type of a value, and equality of whole values. */
#include "interp/vm/builtin.h"

#include <string.h>

static Value type(Interpreter *vm, Call *call)
{
    (void)vm;
    return number_value(type_code(call->arguments[0]));
}

static Value type_of(Interpreter *vm, Call *call)
{
    if (call->count == 1)
        return string_value(vm, type_name(call->arguments[0]));
    argument_choice(vm, call, 1, (const char *const[]){"overload", NULL});
    return string_value(vm, overload_code(call->arguments[0]));
}

static Value has_kind(Interpreter *vm, Call *call)
{
    (void)vm;
    const Kind *kind = call->builtin->data;
    return boolean_value(kind_of(call->arguments[0]) == *kind);
}

static bool bits_equal(Interpreter *vm, Value a, Value b);

static bool all_bits_equal(Interpreter *vm, const Value *a, const Value *b, int count)
{
    check_depth(vm);
    for (int i = 0; i < count; i++) {
        if (!bits_equal(vm, a[i], b[i]))
            return false;
    }
    return true;
}

static bool bits_equal(Interpreter *vm, Value a, Value b)
{
    if (a.type != b.type || kind_of(a) != kind_of(b))
        return false;
    if (is_list(a))
        return a.list->count == b.list->count &&
               all_bits_equal(vm, a.list->items, b.list->items, a.list->count);
    if (kind_of(a) == KIND_NONE || a.type == TYPE_STRING)
        return values_equal(vm, a, b);

    const Array *left = as_array(vm, a);
    const Array *right = as_array(vm, b);
    if (!shape_equal(&left->shape, &right->shape) || !values_equal(vm, left->label, right->label))
        return false;
    if (kind_is_boxed(left->kind))
        return all_bits_equal(vm, left->items, right->items, left->count);
    return memcmp(left->data, right->data, left->count * kind_size(left->kind)) == 0;
}

typedef struct {
    bool (*holds)(Interpreter *vm, Value a, Value b);
} Equality;

static Value all_equal(Interpreter *vm, Call *call)
{
    const Equality *equality = call->builtin->data;
    for (int i = 1; i < call->count; i++)
        if (!equality->holds(vm, call->arguments[0], call->arguments[i]))
            return boolean_value(false);
    return boolean_value(true);
}

const Builtin type_builtins[] = {
    BUILTIN("type", type, 1, 1, 1,
            "code = type(x)\n\n"
            "1 for numbers, 2 polynomials, 4 booleans, 8 integers, 10 strings, 13 a script function,\n"
            "15 a list, 16 a tlist, 17 an mlist, a struct or a cell, 129 a range with $, 130 a built-in.\n"
            "Example:\n"
            "type(\"text\")"),
    BUILTIN("typeof", type_of, 1, 2, 1,
            "name = typeof(x)\ncode = typeof(x, \"overload\")\n\n"
            "The name of the type of x, or the letters that stand for it in the names of overloads.\n"
            "Example:\n"
            "typeof(int8(1))"),
    BUILTIN("iscell", has_kind, 1, 1, 1,
            "yes = iscell(x)\n\n"
            "Whether x is a cell array.\n"
            "Example:\n"
            "iscell({1, 2})",
            .data = &(const Kind){KIND_CELL}),
    BUILTIN("isstruct", has_kind, 1, 1, 1,
            "yes = isstruct(x)\n\n"
            "Whether x is a struct or an array of structs.\n"
            "Example:\n"
            "isstruct(struct(\"a\", 1))",
            .data = &(const Kind){KIND_STRUCT}),
    BUILTIN("isequal", all_equal, 2, MANY, 1,
            "yes = isequal(a, b, ...)\n\n"
            "Whether all have the same type, size and content, at every depth. NaN differs from itself.\n"
            "Example:\n"
            "isequal(list(1, \"a\"), list(1, \"a\"))",
            .data = &(const Equality){values_equal}),
    BUILTIN("isequalbitwise", all_equal, 2, MANY, 1,
            "yes = isequalbitwise(a, b, ...)\n\n"
            "Like isequal, but numbers are compared bit by bit, so NaN equals itself.\n"
            "Example:\n"
            "isequalbitwise([1 %nan], [1 %nan])",
            .data = &(const Equality){bits_equal}),
    {0},
};
