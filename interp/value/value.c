/* What every value can be asked: its type, its truth, and whether it equals another. */
#include "interp/value/indexing/rules.h"
#include "interp/value/text.h"

#include <string.h>

typedef struct {
    int code;
    const char *name;
    const char *overload;
} TypeNames;

static const TypeNames kind_names[] = {
    [KIND_REAL] = {1, "constant", "s"},         [KIND_COMPLEX] = {1, "constant", "s"},
    [KIND_BOOLEAN] = {4, "boolean", "b"},       [KIND_INT8] = {8, "int8", "i"},
    [KIND_UINT8] = {8, "uint8", "i"},           [KIND_INT16] = {8, "int16", "i"},
    [KIND_UINT16] = {8, "uint16", "i"},         [KIND_INT32] = {8, "int32", "i"},
    [KIND_UINT32] = {8, "uint32", "i"},         [KIND_INT64] = {8, "int64", "i"},
    [KIND_UINT64] = {8, "uint64", "i"},         [KIND_STRING] = {10, "string", "c"},
    [KIND_POLYNOMIAL] = {2, "polynomial", "p"}, [KIND_CELL] = {17, "ce", "ce"},
    [KIND_STRUCT] = {17, "st", "st"},
};

static const TypeNames type_names[] = {
    [TYPE_UNDEFINED] = {0, "void", "0"},        [TYPE_VOID] = {0, "void", "0"},
    [TYPE_NULL] = {0, "listdelete", "0"},       [TYPE_BUILTIN] = {130, "fptr", "fptr"},
    [TYPE_GLOBAL] = {0, "void", "0"},           [TYPE_FUNCTION] = {13, "function", "function"},
    [TYPE_FOREIGN] = {128, "pointer", "ptr"},   [TYPE_LIST] = {15, "list", "l"},
    [TYPE_TLIST] = {16, "tlist", "l"},          [TYPE_MLIST] = {17, "mlist", "l"},
    [TYPE_RANGE] = {129, "implicitlist", "ip"}, [TYPE_EYE] = {1, "constant", "s"},
    [TYPE_SPREAD] = {15, "list", "l"},          [TYPE_NAMED] = {15, "list", "l"},
};

static const TypeNames *names_of(Value value)
{
    Kind kind = kind_of(value);
    return kind == KIND_NONE ? &type_names[value.type] : &kind_names[kind];
}

/* The name that a tlist or an mlist gives itself, or NULL. */
static const char *own_name(Value value)
{
    if (!is_typed_list(value) || value.list->count == 0)
        return NULL;
    Value header = value.list->items[0];
    if (header.type == TYPE_STRING)
        return header.string->text;
    return kind_of(header) == KIND_STRING ? array_text(header.array, 0) : NULL;
}

int type_code(Value value)
{
    enum { GRAPHIC_HANDLE = 9 }; /* Scilab has a type for what is an mlist here */
    return value.type == TYPE_MLIST && is_typed_as(value, "handle") ? GRAPHIC_HANDLE : names_of(value)->code;
}

const char *overload_code(Value value)
{
    const char *name = own_name(value);
    return name ? name : names_of(value)->overload;
}

const char *type_name(Value value)
{
    const char *name = own_name(value);
    if (!name)
        return names_of(value)->name;
    if (strcmp(name, "r") == 0)
        return "rational";
    return strcmp(name, "lss") == 0 ? "state-space" : name;
}

static const char *describe_matrix(Interpreter *vm, Value value)
{
    Array *array = as_array(vm, value);
    const char *kind = kind_name(array->kind);
    if (is_empty_matrix(value))
        return "[]";
    if (array->count != 1) {
        const char *noun = array->kind >= KIND_CELL ? "array" : "matrix";
        return text_formatted(vm, "a %s %s %s", shape_text(vm, &array->shape), kind, noun);
    }
    const char *article = kind[0] == 'i' ? "an" : "a";
    return text_formatted(vm, "%s %s%s", article, kind, kind_is_floating(array->kind) ? " number" : "");
}

const char *describe(Interpreter *vm, Value value)
{
    static const char *const descriptions[TYPE_NAMED + 1] = {
        [TYPE_NULL] = "null()",       [TYPE_BUILTIN] = "a function",    [TYPE_FUNCTION] = "a function",
        [TYPE_FOREIGN] = "a pointer", [TYPE_LIST] = "a list",           [TYPE_RANGE] = "a range with $",
        [TYPE_EYE] = "eye()",         [TYPE_SPREAD] = "several values",
    };
    if (kind_of(value) != KIND_NONE)
        return describe_matrix(vm, value);
    if (is_typed_list(value)) {
        const char *sort = value.type == TYPE_TLIST ? "a tlist" : "an mlist";
        return text_formatted(vm, "%s of type %s", sort, type_name(value));
    }
    return descriptions[value.type] ? descriptions[value.type] : "nothing";
}

static bool items_equal(Interpreter *vm, const Value *a, const Value *b, int count)
{
    check_depth(vm);
    for (int i = 0; i < count; i++) {
        if (!values_equal(vm, a[i], b[i]))
            return false;
    }
    return true;
}

static bool arrays_equal(Interpreter *vm, const Array *a, const Array *b)
{
    if (!shape_equal(&a->shape, &b->shape))
        return false;
    if (kind_is_floating(a->kind) && kind_is_floating(b->kind)) {
        for (int i = 0; i < a->count; i++) {
            if (array_complex(a, i) != array_complex(b, i))
                return false;
        }
        return true;
    }
    if (a->kind != b->kind)
        return false;
    if (a->kind == KIND_STRUCT && !values_equal(vm, a->label, b->label) && struct_fields_match(a, b))
        b = struct_with_fields_of(vm, b, a);
    if (kind_is_boxed(a->kind))
        return values_equal(vm, a->label, b->label) && items_equal(vm, a->items, b->items, a->count);
    return memcmp(a->data, b->data, a->count * kind_size(a->kind)) == 0;
}

bool values_equal(Interpreter *vm, Value a, Value b)
{
    if (a.type != b.type) {
        bool both_floating = kind_is_floating(kind_of(a)) && kind_is_floating(kind_of(b));
        return both_floating && arrays_equal(vm, as_array(vm, a), as_array(vm, b));
    }
    switch (a.type) {
    case TYPE_UNDEFINED:
    case TYPE_VOID:
    case TYPE_NULL:
        return true;
    case TYPE_NUMBER:
        return a.number == b.number;
    case TYPE_BOOLEAN:
        return a.boolean == b.boolean;
    case TYPE_STRING:
        return string_equal(a.string, b.string);
    case TYPE_ARRAY:
        return arrays_equal(vm, a.array, b.array);
    case TYPE_BUILTIN:
    case TYPE_GLOBAL:
    case TYPE_FUNCTION:
    case TYPE_FOREIGN:
        return a.object == b.object;
    default:
        return a.list->count == b.list->count && items_equal(vm, a.list->items, b.list->items, a.list->count);
    }
}

bool is_true(Interpreter *vm, Value value)
{
    if (value.type == TYPE_BOOLEAN)
        return value.boolean;
    if (value.type == TYPE_NUMBER)
        return value.number != 0;
    if (!is_defined(value))
        fail(vm, "The condition has no value.");
    if (!kind_is_numeric(kind_of(value)))
        return false;
    for (int i = 0; i < value.array->count; i++) {
        if (array_real(value.array, i) == 0)
            return false;
    }
    return value.array->count > 0;
}
