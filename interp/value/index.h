/* Extraction, insertion and deletion: one level of x(i, j), x.name and x{i}.
 *
 * A field is an index that is one string. `$` is a polynomial in the variable "$" and `:` a TYPE_RANGE; both
 * get their value here, from the size of what they index. The machine chains these steps for nested forms,
 * and looks for an overload when one reports that it has no rule. */
#ifndef INTERP_VALUE_INDEX_H
#define INTERP_VALUE_INDEX_H

#include "interp/value/value.h"

/* The polynomial `$ + offset`. */
Value dollar_value(Interpreter *vm, double offset);

/* `:` is the range 1:1:$ with a fourth item as a mark, since x(:) is a column and x(1:$) need not be. */
Value colon_value(Interpreter *vm);
bool is_colon(Value value);

/* The numbers that a polynomial or a range stands for where `$` is `size`. Any other index as it is. */
Value index_at_size(Interpreter *vm, Value index, int size);

/* base(indices). Several items of a list, or none, come as a TYPE_SPREAD. Gives UNDEFINED when there is no
 * rule: an mlist with anything but one of its fields, a tlist with an unknown field or several indices. */
Value index_extract(Interpreter *vm, Value base, const Value *indices, int count);

/* target(indices) = source, in place when `*target` is unshared, and leaving it unchanged on an error.
 * `target` owns its content, which may be UNDEFINED. [] deletes from a matrix, and null() from a list or a
 * struct. Gives false when there is no rule. */
bool index_insert(Interpreter *vm, Value *target, const Value *indices, int count, Value source);

/* The same with braces, on the contents of a cell array. Several contents come as a list. */
Value cell_extract(Interpreter *vm, Value base, const Value *indices, int count);
void cell_insert(Interpreter *vm, Value *target, const Value *indices, int count, Value source);

/* Whether index_extract would find everything that these indices name. A nested assignment such as
 * s(3).a.b = 1 asks before it descends, and starts from nothing where the answer is no. */
bool index_exists(Interpreter *vm, Value base, const Value *indices, int count);

#endif
