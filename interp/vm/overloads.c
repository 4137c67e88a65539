/* Operations in full: the language's own rule if there is one, else the function that overloads it. */
#include "interp/value/elementwise.h"
#include "interp/value/index.h"
#include "interp/vm/instructions.h"

static const char *const operator_codes[] = {
    [OPERATOR_ADD] = "a",
    [OPERATOR_SUBTRACT] = "s",
    [OPERATOR_MULTIPLY] = "m",
    [OPERATOR_DIVIDE] = "r",
    [OPERATOR_LEFT_DIVIDE] = "l",
    [OPERATOR_POWER] = "p",
    [OPERATOR_DOT_MULTIPLY] = "x",
    [OPERATOR_DOT_DIVIDE] = "d",
    [OPERATOR_DOT_LEFT_DIVIDE] = "q",
    [OPERATOR_DOT_POWER] = "j",
    [OPERATOR_KRONECKER_MULTIPLY] = "k",
    [OPERATOR_KRONECKER_DIVIDE] = "y",
    [OPERATOR_KRONECKER_LEFT_DIVIDE] = "z",
    [OPERATOR_CONTROL_MULTIPLY] = "u",
    [OPERATOR_FEEDBACK] = "v",
    [OPERATOR_CONTROL_LEFT_DIVIDE] = "w",
    [OPERATOR_EQUAL] = "o",
    [OPERATOR_NOT_EQUAL] = "n",
    [OPERATOR_LESS] = "1",
    [OPERATOR_LESS_EQUAL] = "3",
    [OPERATOR_GREATER] = "2",
    [OPERATOR_GREATER_EQUAL] = "4",
    [OPERATOR_AND] = "h",
    [OPERATOR_OR] = "g",
    [OPERATOR_NEGATE] = "s",
    [OPERATOR_NOT] = "5",
    [OPERATOR_TRANSPOSE] = "t",
    [OPERATOR_DOT_TRANSPOSE] = "0",
};

static const char *overload_name(Interpreter *vm, const char *first, const char *code, const char *second)
{
    const char *parts[] = {"%", first, "_", code, second ? "_" : "", second ? second : ""};
    Text *name = text_new(vm);
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        text_add(name, parts[i]);
    return name->bytes;
}

/* The function named "%<first>_<code>_<second>", or UNDEFINED. `second` may be NULL. */
static Value find_overload(Interpreter *vm, const char *first, const char *code, const char *second)
{
    Value function = symbol_value(vm, intern(vm, overload_name(vm, first, code, second)));
    return is_callable(function) ? function : UNDEFINED;
}

Value vm_overload(Interpreter *vm, Value value, const char *operation)
{
    return find_overload(vm, overload_code(value), operation, NULL);
}

static Value call_for_one(Interpreter *vm, Value function, const Value *arguments, int count)
{
    Value result;
    vm_call(vm, function, arguments, count, &result, 1);
    return result;
}

/* The overload is named after the first two operands. For two, a type may instead answer for every operator
 * at once with %<type>_operator(code, left, right). Gives UNDEFINED when there is neither. */
static Value try_overloads(Interpreter *vm, const char *code, const Value *operands, int count)
{
    Value function =
        find_overload(vm, overload_code(operands[0]), code, count > 1 ? overload_code(operands[1]) : NULL);
    if (is_defined(function))
        return call_for_one(vm, function, operands, count);
    for (int i = 0; count == 2 && i < count; i++) {
        function = vm_overload(vm, operands[i], "operator");
        if (is_defined(function))
            return call_for_one(vm, function, (Value[]){string_value(vm, code), operands[0], operands[1]}, 3);
    }
    return UNDEFINED;
}

static Value overloaded(Interpreter *vm, const char *spelling, const char *code, const Value *operands,
                        int count)
{
    Value result = try_overloads(vm, code, operands, count);
    if (is_defined(result))
        return result;

    const char *first = overload_code(operands[0]);
    const char *second = count > 1 ? overload_code(operands[1]) : NULL;
    const char *other = count > 1 ? text_formatted(vm, " and %s", describe(vm, operands[count - 1])) : "";
    fail(vm, "The operation %s is not defined for %s%s. Convert the operands, or define the function %s.",
         spelling, describe(vm, operands[0]), other, overload_name(vm, first, code, second));
}

Value vm_binary(Interpreter *vm, Operator operation, Value left, Value right)
{
    const Value operands[] = {left, right};
    const char *code = operator_codes[operation];
    Value result = UNDEFINED;
    if (is_equality(operation) && (is_typed_list(left) || is_typed_list(right)))
        result = try_overloads(vm, code, operands, 2);
    if (!is_defined(result))
        result = operate_binary(vm, operation, left, right);
    return is_defined(result) ? result : overloaded(vm, operator_spelling(operation), code, operands, 2);
}

Value vm_unary(Interpreter *vm, Operator operation, Value operand)
{
    Value result = operate_unary(vm, operation, operand);
    if (is_defined(result))
        return result;
    return overloaded(vm, operator_spelling(operation), operator_codes[operation], &operand, 1);
}

Value vm_concatenate(Interpreter *vm, int dimension, const Value *values, int count)
{
    if (count < 2)
        return count == 1 ? values[0] : empty_matrix(vm);
    Value result = concatenate(vm, dimension, values, count);
    if (is_defined(result))
        return result;
    for (int i = 0; count == 2 && dimension > 1 && i < count; i++) {
        Value function = vm_overload(vm, values[i], "cat");
        if (is_defined(function))
            return call_for_one(vm, function, (Value[]){number_value(dimension + 1), values[0], values[1]},
                                3);
    }
    if (count == 2 && dimension > 1)
        fail(vm, "There is no way to join %s and %s along dimension %d.", describe(vm, values[0]),
             describe(vm, values[1]), dimension + 1);
    if (count == 2)
        return overloaded(vm, dimension ? "[a, b]" : "[a; b]", dimension ? "c" : "f", values, 2);

    Value pair[] = {values[0], UNDEFINED};
    for (int i = 1; i < count; i++) {
        pair[1] = values[i];
        pair[0] = vm_concatenate(vm, dimension, pair, 2);
    }
    return pair[0];
}

Value make_range(Interpreter *vm, const Value parts[3])
{
    Value result = range_value(vm, parts[0], parts[1], parts[2]);
    if (is_defined(result))
        return result;
    const Value ends[] = {parts[0], parts[2]};
    bool has_step = parts[1].type != TYPE_NUMBER || parts[1].number != 1;
    return overloaded(vm, ":", "b", has_step ? parts : ends, has_step ? 3 : 2);
}

static _Noreturn void fail_indexing(Interpreter *vm, Value base, const Value *indices, int count,
                                    const char *overload)
{
    if (count == 1 && indices[0].type == TYPE_STRING)
        fail(vm, "There is no field %s in %s.", indices[0].string->text, describe(vm, base));
    fail(vm, "This kind of indexing is not defined for %s. Check the indices, or define the function %s.",
         describe(vm, base), overload);
}

static Value extract_overloaded(Interpreter *vm, Value function, Value base, const Value *indices, int count,
                                int wanted)
{
    if (!is_defined(function))
        fail_indexing(vm, base, indices, count, overload_name(vm, overload_code(base), "e", NULL));
    List *arguments = list_of(vm, TYPE_LIST, indices, count);
    list_append(vm, arguments, base);
    return call_values(vm, function, arguments->items, arguments->count, wanted > 1 ? wanted : 1);
}

Value extract_values(Interpreter *vm, Value base, const Value *indices, int count, int wanted)
{
    Value result = index_extract(vm, base, indices, count);
    if (is_defined(result))
        return result;
    return extract_overloaded(vm, vm_overload(vm, base, "e"), base, indices, count, wanted);
}

Value vm_extract(Interpreter *vm, Value base, const Value *indices, int count)
{
    return extract_values(vm, base, indices, count, 1);
}

Value extract_for_update(Interpreter *vm, Value base, const Value *indices, int count)
{
    if (index_exists(vm, base, indices, count))
        return extract_values(vm, base, indices, count, 1);
    if (!is_typed_list(base))
        return UNDEFINED;
    Value function = vm_overload(vm, base, "6");
    if (!is_defined(function))
        function = vm_overload(vm, base, "e");
    return is_defined(function) ? extract_overloaded(vm, function, base, indices, count, 1) : UNDEFINED;
}

void insert_value(Interpreter *vm, Value *target, const Value *indices, int count, Value source)
{
    if (index_insert(vm, target, indices, count, source))
        return;
    Value base = is_defined(*target) ? *target : empty_matrix(vm);
    Value function = find_overload(vm, overload_code(source), "i", overload_code(base));
    if (!is_defined(function))
        function = find_overload(vm, "generic", "i", overload_code(base));
    if (!is_defined(function)) {
        const char *name = overload_name(vm, overload_code(source), "i", overload_code(base));
        if (is_typed_list(base))
            fail_indexing(vm, base, indices, count, name);
        fail(vm, "There is no way to insert %s into %s. Convert it, or define the function %s.",
             describe(vm, source), describe(vm, base), name);
    }
    List *arguments = list_of(vm, TYPE_LIST, indices, count);
    list_append(vm, arguments, source);
    list_append(vm, arguments, base);
    store(vm, target, call_for_one(vm, function, arguments->items, arguments->count));
}
