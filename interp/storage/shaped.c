/* Hypermatrices, structs and cell arrays as Scilab 5 kept them: mlists of the sizes and the entries. Where a
 * struct or cell array has one element, its entry stands alone instead of in a list. */
#include "interp/storage/binary.h"
#include "interp/value/list.h"

enum { DIMS = 1, FIRST_ENTRY = 2 };

static Value entries_of(Interpreter *vm, const Array *array, int field)
{
    List *entries = list_new(vm, TYPE_LIST, array->count);
    for (int i = 0; i < array->count; i++)
        store(vm, &entries->items[i], field < 0 ? array->items[i] : array->items[i].list->items[field]);
    return array->count == 1 ? entries->items[0] : list_value(entries);
}

static Value struct_to_mlist(Interpreter *vm, const Array *array)
{
    const List *fields = array->label.list;
    const char **names = scratch(vm, fields->count + FIRST_ENTRY + 1, sizeof *names);
    names[0] = "st";
    names[DIMS] = "dims";
    for (int i = 0; i < fields->count; i++)
        names[FIRST_ENTRY + i] = fields->items[i].string->text;
    Value mlist = typed_list_new(vm, TYPE_MLIST, names);
    for (int i = 0; i < fields->count; i++)
        store(vm, &mlist.list->items[FIRST_ENTRY + i], entries_of(vm, array, i));
    return mlist;
}

static Value array_to_mlist(Interpreter *vm, const Array *array)
{
    bool is_cell = array->kind == KIND_CELL;
    Value mlist =
        typed_list_new(vm, TYPE_MLIST, (const char *[]){is_cell ? "ce" : "hm", "dims", "entries", NULL});
    if (is_cell) {
        record_set(vm, mlist, "entries", entries_of(vm, array, -1));
        return mlist;
    }
    Array *column = array_copy(vm, array);
    column->shape = matrix_shape(array->count, 1);
    record_set(vm, mlist, "entries", array_value(vm, column));
    return mlist;
}

Value shaped_to_mlist(Interpreter *vm, Value value)
{
    if (value.type != TYPE_ARRAY || (value.array->rank == 2 && value.array->kind < KIND_CELL))
        return value;
    const Array *array = value.array;
    Value mlist = array->kind == KIND_STRUCT ? struct_to_mlist(vm, array) : array_to_mlist(vm, array);
    store(vm, &mlist.list->items[DIMS], matrix_value(vm, KIND_INT32, 1, array->rank, array->shape.sizes));
    return mlist;
}

static _Noreturn void mismatch(Interpreter *vm)
{
    fail(vm, "the sizes of a hypermatrix, struct or cell array do not match its entries.");
}

static Shape read_shape(Interpreter *vm, Value dims)
{
    const Array *sizes = as_array(vm, dims);
    if (!sizes || !kind_is_numeric(sizes->kind) || sizes->count < 2 || sizes->count > MAX_RANK)
        mismatch(vm);
    Shape shape = {.rank = sizes->count};
    for (int i = 0; i < shape.rank; i++)
        shape.sizes[i] = (int)array_integer(sizes, i);
    return shape;
}

static const Value *checked_entries(Interpreter *vm, const Value *entries, int count)
{
    if (count == 1)
        return entries;
    if (count > 0 && (entries->type != TYPE_LIST || entries->list->count != count))
        mismatch(vm);
    return count > 0 ? entries->list->items : NULL;
}

static Value struct_from_mlist(Interpreter *vm, Value mlist, const Shape *shape)
{
    enum { MOST_ELEMENTS_WITHOUT_FIELDS = 1000 };
    const Value *names;
    int field_count = record_names(mlist, &names) - 1;
    int count = shape_count(vm, shape);
    if (mlist.list->count != FIRST_ENTRY + field_count ||
        (field_count == 0 && count > MOST_ELEMENTS_WITHOUT_FIELDS))
        mismatch(vm);
    for (int field = 0; field < field_count; field++)
        checked_entries(vm, &mlist.list->items[FIRST_ENTRY + field], count);
    Array *array = struct_new(vm, shape);
    for (int field = 0; field < field_count; field++) {
        const Value *entries = checked_entries(vm, &mlist.list->items[FIRST_ENTRY + field], count);
        int position = struct_add_field(vm, array, names[field + 1]);
        for (int i = 0; i < count; i++) {
            make_unshared(vm, &array->items[i]);
            if (entries[i].type != TYPE_VOID)
                store(vm, &array->items[i].list->items[position], entries[i]);
        }
    }
    return array_value(vm, array);
}

static Value cell_from_entries(Interpreter *vm, const Value *place, const Shape *shape)
{
    const Value *entries = checked_entries(vm, place, shape_count(vm, shape));
    Array *cells = array_shaped(vm, KIND_CELL, shape);
    for (int i = 0; i < cells->count; i++) {
        if (entries[i].type != TYPE_VOID)
            store(vm, &cells->items[i], entries[i]);
    }
    return array_value(vm, cells);
}

static Value hypermatrix_from_entries(Interpreter *vm, Value entries, const Shape *shape)
{
    const Array *column = as_array(vm, entries);
    if (!column || column->count != shape_count(vm, shape))
        mismatch(vm);
    Array *array = array_like(vm, column, shape);
    array_move(vm, array, 0, column, 0, column->count);
    return array_value(vm, array);
}

Value shaped_from_mlist(Interpreter *vm, Value value)
{
    if (value.type != TYPE_MLIST || value.list->count <= DIMS || record_position(value, "dims") != 0)
        return value;
    bool has_entries = value.list->count == FIRST_ENTRY + 1;
    if (!is_typed_as(value, "st") && !(has_entries && (is_typed_as(value, "ce") || is_typed_as(value, "hm"))))
        return value;
    Shape shape = read_shape(vm, value.list->items[DIMS]);
    if (is_typed_as(value, "st"))
        return struct_from_mlist(vm, value, &shape);
    if (is_typed_as(value, "ce"))
        return cell_from_entries(vm, &value.list->items[FIRST_ENTRY], &shape);
    return hypermatrix_from_entries(vm, value.list->items[FIRST_ENTRY], &shape);
}
