#include "interp/value/index.h"

#include "interp/value/indexing/rules.h"
#include "interp/value/linear.h"
#include "interp/value/operators.h"

static bool names_fields(const Value *indices, int count)
{
    return count == 1 && kind_of(indices[0]) == KIND_STRING;
}

/* A range with $ reads as the row [start, step, stop]. Parts that do not depend on $ come as numbers. */
static Value extract_from_range(Interpreter *vm, const List *range, const Value *indices, int count)
{
    Value numbering = matrix_value(vm, KIND_REAL, 1, 3, (const double[]){0, 1, 2});
    const Array *chosen = as_array(vm, extract_elements(vm, numbering.array, indices, count));
    if (!chosen || chosen->count == 0)
        return chosen ? empty_matrix(vm) : UNDEFINED;
    Value *parts = scratch(vm, chosen->count, sizeof *parts);
    for (int i = 0; i < chosen->count; i++)
        parts[i] = range->items[(int)chosen->reals[i]];
    const Array *row = as_array(vm, concatenate(vm, 1, parts, chosen->count));
    if (!row)
        return UNDEFINED;
    Array *result = array_copy(vm, row);
    array_resize(vm, result, &chosen->shape);
    return array_value(vm, result);
}

Value index_extract(Interpreter *vm, Value base, const Value *indices, int count)
{
    if (count == 0)
        return hold(vm, base);
    if (is_list(base))
        return count == 1 ? extract_items(vm, base, indices[0]) : UNDEFINED;
    if (base.type == TYPE_RANGE)
        return extract_from_range(vm, base.list, indices, count);
    Kind kind = kind_of(base);
    if (kind == KIND_STRUCT && names_fields(indices, count))
        return extract_fields(vm, base, indices[0]);
    if (kind == KIND_NONE)
        return UNDEFINED;
    if (count == 1 && indices[0].type == TYPE_STRING)
        fail(vm, "Invalid index: %s has no field %s.", describe(vm, base), indices[0].string->text);
    Value elements = extract_elements(vm, as_array(vm, base), indices, count);
    /* So that one of several roots prints and compares as the real number that it is. */
    if (kind_of(elements) == KIND_COMPLEX)
        return array_value(vm, real_if_possible(vm, elements.array));
    return elements;
}

bool index_insert(Interpreter *vm, Value *target, const Value *indices, int count, Value source)
{
    if (is_list(*target))
        return count == 1 && insert_item(vm, target, indices[0], source);
    bool is_unset = !is_defined(*target) || target->type == TYPE_VOID;
    Array *array = as_array(vm, is_unset ? empty_matrix(vm) : *target);
    if (!array)
        return false;
    if (count == 1 && indices[0].type == TYPE_STRING) {
        if (source.type == TYPE_NULL && array->kind != KIND_STRUCT)
            return false;
        insert_field(vm, target, indices[0], source);
        return true;
    }
    if (is_empty_matrix(source))
        return delete_elements(vm, target, array, indices, count);
    Array *elements = as_array(vm, source);
    if (!elements)
        return false;
    if (array->kind == KIND_CELL && elements->kind != KIND_CELL)
        fail(vm, "Only cells go in a cell array with ( ). Use { } to set a cell's content.");
    return insert_elements(vm, target, array, indices, count, elements);
}

static void check_cell(Interpreter *vm, Value value)
{
    if (kind_of(value) != KIND_CELL)
        fail(vm, "Braces index a cell array, not %s.", describe(vm, value));
}

static _Noreturn void fail_cell_index(Interpreter *vm)
{
    fail(vm, "Invalid index: the indices of a cell array are numbers, booleans, $ or :.");
}

Value cell_extract(Interpreter *vm, Value base, const Value *indices, int count)
{
    check_cell(vm, base);
    if (count == 0)
        fail_cell_index(vm);
    Value cells = extract_elements(vm, base.array, indices, count);
    if (!is_defined(cells))
        fail_cell_index(vm);
    if (cells.array->count == 1)
        return hold(vm, cells.array->items[0]);
    return list_value(list_of(vm, TYPE_LIST, cells.array->items, cells.array->count));
}

void cell_insert(Interpreter *vm, Value *target, const Value *indices, int count, Value source)
{
    bool is_new = !is_defined(*target) || target->type == TYPE_VOID || is_empty_matrix(*target);
    if (!is_new)
        check_cell(vm, *target);
    Array *cell = array_new(vm, KIND_CELL, 1, 1);
    store(vm, &cell->items[0], source);
    Array *array = is_new ? array_new(vm, KIND_CELL, 0, 0) : target->array;
    if (!insert_elements(vm, target, array, indices, count, cell))
        fail_cell_index(vm);
}

bool index_exists(Interpreter *vm, Value base, const Value *indices, int count)
{
    if (!is_defined(base) || base.type == TYPE_VOID)
        return false;
    if (is_list(base))
        return count != 1 || item_exists(vm, base, indices[0]);
    Array *array = as_array(vm, base);
    if (!array || count == 0)
        return true;
    if (array->count == 0)
        return false;
    if (count == 1 && indices[0].type == TYPE_STRING)
        return array->kind == KIND_STRUCT && field_position(array, indices[0]) >= 0;
    Region region;
    return !region_resolve(vm, &array->shape, indices, count, &region) || region_is_inside(&region);
}
