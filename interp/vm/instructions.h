/* The general case of each instruction.
 *
 * The loop in execute.c handles real scalars itself and calls these for everything else. They share one way
 * of reading an operand, consuming a temporary and delivering a result, and leave no temporaries behind. */
#ifndef INTERP_VM_INSTRUCTIONS_H
#define INTERP_VM_INSTRUCTIONS_H

#include "interp/vm/machine.h"

#define TYPE_BIT(type) (1U << (type))

static inline bool is_temporary(const Frame *frame, int place)
{
    return place >= frame->function->variable_count;
}

/* A variable that is global or belongs to a caller; fails for a temporary that is not exactly one value. */
Value unusual_operand(Interpreter *vm, Frame *frame, int place);

/* The register's value, borrowed. */
static inline Value operand(Interpreter *vm, Frame *frame, int place)
{
    const unsigned unusual = TYPE_BIT(TYPE_UNDEFINED) | TYPE_BIT(TYPE_GLOBAL) | TYPE_BIT(TYPE_SPREAD);
    Value value = frame->registers[place];
    return TYPE_BIT(value.type) & unusual ? unusual_operand(vm, frame, place) : value;
}

/* The same, but a temporary may be no value or several, as an argument may. */
static inline Value argument_operand(Interpreter *vm, Frame *frame, int place)
{
    return is_temporary(frame, place) ? frame->registers[place] : operand(vm, frame, place);
}

static inline void clear_register(Interpreter *vm, Value *place)
{
    Value old = *place;
    place->type = TYPE_UNDEFINED;
    release(vm, old);
}

static inline void consume(Interpreter *vm, Frame *frame, int place)
{
    if (is_temporary(frame, place))
        clear_register(vm, &frame->registers[place]);
}

static inline void consume_run(Interpreter *vm, Frame *frame, int first, int count)
{
    for (int i = 0; i < count; i++)
        clear_register(vm, &frame->registers[first + i]);
}

/* Takes a reference to the instruction's result, and drops the temporaries that were made on the way. */
static inline Value own_result(Interpreter *vm, const Frame *frame, Value result)
{
    return temporaries_yield(vm, frame->mark, result);
}

void deliver_unusual(Interpreter *vm, Frame *frame, int place, Value owned);

/* Moves an owned value into a register. */
static inline void deliver(Interpreter *vm, Frame *frame, int place, Value owned)
{
    const unsigned unusual =
        TYPE_BIT(TYPE_UNDEFINED) | TYPE_BIT(TYPE_NULL) | TYPE_BIT(TYPE_VOID) | TYPE_BIT(TYPE_SPREAD);
    if ((TYPE_BIT(owned.type) & unusual) && !is_temporary(frame, place)) {
        deliver_unusual(vm, frame, place, owned);
        return;
    }
    Value *target = value_place(&frame->registers[place]);
    Value old = *target;
    *target = owned;
    release(vm, old);
}

/* Whether the values can be used as they are, with no spread to open, no gap and no name. */
static inline bool are_plain(const Value *values, int count)
{
    const unsigned unusual =
        TYPE_BIT(TYPE_UNDEFINED) | TYPE_BIT(TYPE_VOID) | TYPE_BIT(TYPE_SPREAD) | TYPE_BIT(TYPE_NAMED);
    unsigned types = 0;
    for (int i = 0; i < count; i++)
        types |= TYPE_BIT(values[i].type);
    return !(types & unusual);
}

/* The values with each spread opened and each missing result left out. Updates `count`. */
const Value *open_spreads(Interpreter *vm, const Value *values, int *count);

/* The position from 0 that a scalar index such as 3 or $ + 1 names among `extent`; -1 for any other index. */
static inline int64_t scalar_position(Value index, int extent)
{
    double number = index.number;
    if (index.type != TYPE_NUMBER) {
        if (kind_of(index) != KIND_POLYNOMIAL || index.array->count != 1 ||
            !string_is(index.array->label, "$"))
            return -1;
        Value row = index.array->items[0];
        if (row.type != TYPE_ARRAY || row.array->kind != KIND_REAL || row.array->count != 2)
            return -1;
        number = row.array->reals[0] + row.array->reals[1] * extent;
    }
    return number >= 1 && number <= INT32_MAX ? (int64_t)number - 1 : -1;
}

/* Where `field` is among a record's names, or -1. `*hint` is tried first, and updated. */
static inline int find_field(const Value *names, int count, const Symbol *field, uint16_t *hint)
{
    if (*hint < count && names[*hint].string == field->name.string)
        return *hint;
    int position = *hint < count ? *hint : 0;
    for (int tried = 0; tried < count; tried++) {
        if (string_equal(names[position].string, field->name.string)) {
            *hint = (uint16_t)position;
            return position;
        }
        position = position + 1 < count ? position + 1 : 0;
    }
    return -1;
}

/* The list that holds an existing field of a tlist, an mlist or a 1x1 struct, and where in it; or NULL. */
static inline List *locate_field(Value record, const Symbol *field, uint16_t *hint, int *position)
{
    if (kind_of(record) == KIND_STRUCT && record.array->count == 1) {
        const List *names = record.array->label.list;
        *position = find_field(names->items, names->count, field, hint);
        return *position < 0 ? NULL : record.array->items[0].list;
    }
    if (!is_typed_list(record) || record.list->count == 0)
        return NULL;
    Value header = record.list->items[0];
    if (header.type != TYPE_ARRAY || header.array->kind != KIND_STRING)
        return NULL;
    *position = 1 + find_field(header.array->items + 1, header.array->count - 1, field, hint);
    bool exists =
        *position > 0 && *position < record.list->count && record.list->items[*position].type != TYPE_VOID;
    return exists ? record.list : NULL;
}

/* run_operators.c */
int run_arithmetic(Interpreter *vm, Frame *frame, const Instruction *instruction); /* gives how many it ran */
void run_unary(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_range(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_join(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_cell(Interpreter *vm, Frame *frame, const Instruction *instruction);
bool run_truth(Interpreter *vm, Frame *frame, int place);
bool run_comparison(Interpreter *vm, Frame *frame, const Instruction *instruction, bool with_number);
bool run_case(Interpreter *vm, Frame *frame, const Instruction *instruction);

/* run_apply.c */
void run_call(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_apply(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_element(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_field(Interpreter *vm, Frame *frame, Instruction *instruction);
void run_named(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_unpack(Interpreter *vm, Frame *frame, const Instruction *instruction);

/* run_assign.c */
void run_set_element(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_set_path(Interpreter *vm, Frame *frame, const Instruction *instruction);

/* run_statements.c */
void run_move(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_name(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_protect(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_define(Interpreter *vm, Frame *frame, const Instruction *instruction);
Instruction *run_try(Interpreter *vm, Frame *frame, Instruction *instruction);
void run_resume(Interpreter *vm, Frame *frame, const Instruction *instruction);

/* run_loops.c */
void run_for_range(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_for_each(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_for_item(Interpreter *vm, Frame *frame, const Instruction *instruction, double position);

/* run_showing.c */
void run_answer(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_statement(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_show(Interpreter *vm, Frame *frame, const Instruction *instruction);
void run_echo(Interpreter *vm, Frame *frame, const Instruction *instruction);

#endif
