/* Reading and making the small values that structures hold.
 *
 * Scripts and files can put anything in any field. So the readers here never fail: they give a neutral value
 * for what is absent or of the wrong type, and code that must refuse such a field tests for it first. */
#ifndef TOOLBOX_SCICOS_STRUCTURES_FIELDS_H
#define TOOLBOX_SCICOS_STRUCTURES_FIELDS_H

#include "interp/value/list.h"
#include "interp/value/text.h"

static inline Value field_at(Value record, int position)
{
    return record.list->items[position];
}

/* Changes an unshared value. */
static inline void set_field_at(Interpreter *vm, Value record, int position, Value value)
{
    store(vm, &record.list->items[position], value);
}

/* An unshared copy of a list of any type. */
static inline Value structure_copy(Interpreter *vm, Value record)
{
    return list_value(list_of(vm, record.type, record.list->items, record.list->count));
}

/* A copy of `record` with one field changed. */
Value with_field_at(Interpreter *vm, Value record, int position, Value value);

/* Item `index` of a list; UNDEFINED when `value` has no such item. */
static inline Value item_at(Value value, int index)
{
    return is_list(value) && index < value.list->count ? field_at(value, index) : UNDEFINED;
}

/* The number of elements of a matrix; 0 for any other value. */
int element_count(Value value);

/* Element `index` of a numeric matrix; `otherwise` when `value` has no such element. */
double real_at(Value value, int index, double otherwise);

/* Element `index` of a matrix of strings; "" when `value` has no such element. */
const char *text_at(Value value, int index);

#define REAL_ROW(vm, ...)                                                                                    \
    matrix_value(vm, KIND_REAL, 1, sizeof((double[]){__VA_ARGS__}) / sizeof(double), (double[]){__VA_ARGS__})

/* A real column of `count` equal elements. */
Value constant_column(Interpreter *vm, int count, double number);

/* A column with an element for each item, which is "" where that is no string. */
Value column_of_strings(Interpreter *vm, const List *items);

static inline bool is_scalar_struct(Value value)
{
    return kind_of(value) == KIND_STRUCT && value.array->count == 1;
}

#endif
