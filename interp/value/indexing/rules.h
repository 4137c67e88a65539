/* The rules of interp/value/index.h, one family of values at a time. They follow its conventions. */
#ifndef INTERP_VALUE_INDEXING_RULES_H
#define INTERP_VALUE_INDEXING_RULES_H

#include "interp/value/indexing/selection.h"
#include "interp/value/list.h"

/* Elements of an array of any kind. `array` is `*target` as an array. */
Value extract_elements(Interpreter *vm, Array *array, const Value *indices, int count);
bool insert_elements(Interpreter *vm, Value *target, Array *array, const Value *indices, int count,
                     Array *source);
bool delete_elements(Interpreter *vm, Value *target, Array *array, const Value *indices, int count);

/* Items of a list, tlist or mlist. */
Value extract_items(Interpreter *vm, Value base, Value index);
bool insert_item(Interpreter *vm, Value *target, Value index, Value source);
bool item_exists(Interpreter *vm, Value base, Value index);

/* Fields of a struct array. */
Value extract_fields(Interpreter *vm, Value base, Value names);
void insert_field(Interpreter *vm, Value *target, Value name, Value source);

/* The position of a field in a struct array, or -1. */
int field_position(const Array *array, Value name);

/* Whether two struct arrays have the same fields, in any order. */
bool struct_fields_match(const Array *a, const Array *b);

/* A copy of `source` that has the fields of `model`, in its order; [] where `source` lacks one. */
Array *struct_with_fields_of(Interpreter *vm, const Array *source, const Array *model);

/* `array`, or a copy of it that has gained the fields that only `source` has. */
Array *struct_with_union(Interpreter *vm, Array *array, const Array *source);

#endif
