/* Assignment to a part of a variable.
 *
 * A nested target is followed in place for as long as each step names an existing item of a list or a record.
 * Any other step takes its part out, assigns into that, and puts it back. */
#include "interp/value/index.h"
#include "interp/vm/instructions.h"

static inline void make_own(Interpreter *vm, Value *place)
{
    if (place->object->references > 1)
        make_unshared(vm, place);
}

/* The place of a field in one element of a struct array, which are both made unshared. */
static Value *struct_place(Interpreter *vm, Value *record, int64_t element, int position)
{
    make_own(vm, record);
    make_own(vm, &record->array->items[element]);
    return &record->array->items[element].list->items[position];
}

/* The place of the existing item that the step names, after making its container unshared; or NULL. */
static inline Value *item_place(Interpreter *vm, Value *container, Step *step, const Value *indices)
{
    int position;
    if (step->kind == STEP_FIELD) {
        if (!locate_field(*container, step->field, &step->position, &position))
            return NULL;
        if (container->type == TYPE_ARRAY)
            return struct_place(vm, container, 0, position);
    } else if (step->kind == STEP_PARENTHESES && step->count == 1 && container->type == TYPE_LIST) {
        position = (int)scalar_position(indices[0], container->list->count);
        if (position < 0 || position >= container->list->count ||
            container->list->items[position].type == TYPE_VOID)
            return NULL;
    } else {
        return NULL;
    }
    make_own(vm, container);
    return &container->list->items[position];
}

/* The same for the two steps of s(i).name in a struct array. */
static Value *element_field_place(Interpreter *vm, Value *container, Step *step, const Value *indices)
{
    if (kind_of(*container) != KIND_STRUCT || step->kind != STEP_PARENTHESES || step->count != 1 ||
        step[1].kind != STEP_FIELD)
        return NULL;
    const List *names = container->array->label.list;
    int64_t element = scalar_position(indices[0], container->array->count);
    int position = find_field(names->items, names->count, step[1].field, &step[1].position);
    bool exists = element >= 0 && element < container->array->count && position >= 0;
    return exists ? struct_place(vm, container, element, position) : NULL;
}

/* Gives a real vector one more element, which the caller sets. */
static inline void lengthen(Interpreter *vm, Array *vector)
{
    int count = vector->count + 1;
    if (count > vector->capacity) {
        Shape longer = vector->rows == 1 ? matrix_shape(1, count) : matrix_shape(count, 1);
        array_resize(vm, vector, &longer);
        return;
    }
    vector->count = count;
    if (vector->rows == 1)
        vector->columns = count;
    else
        vector->rows = count;
}

/* Sets or appends one element of an unshared real matrix. */
static inline bool set_real(Interpreter *vm, Value *target, Value index, double number)
{
    if (target->type != TYPE_ARRAY || target->array->kind != KIND_REAL || target->object->references > 1)
        return false;
    Array *array = target->array;
    int64_t position = scalar_position(index, array->count);
    if (position == array->count && array_is_vector(array))
        lengthen(vm, array);
    if (position < 0 || position >= array->count)
        return false;
    array->reals[position] = number;
    return true;
}

static const Value *step_indices(Interpreter *vm, const Step *step, const Value *indices, int *count)
{
    *count = step->kind == STEP_FIELD ? 1 : step->count;
    return step->kind == STEP_FIELD ? &step->field->name : open_spreads(vm, indices, count);
}

static inline void assign_step(Interpreter *vm, Value *target, Step *step, const Value *indices, Value source)
{
    bool is_element = step->kind == STEP_PARENTHESES && step->count == 1 && source.type == TYPE_NUMBER;
    if (is_element && set_real(vm, target, indices[0], source.number))
        return;
    Value *item = source.type == TYPE_NULL ? NULL : item_place(vm, target, step, indices);
    if (item) {
        store(vm, item, source);
        return;
    }

    int count;
    indices = step_indices(vm, step, indices, &count);
    if (step->kind == STEP_BRACES)
        cell_insert(vm, target, indices, count, source);
    else
        insert_value(vm, target, indices, count, source);
}

static Value part_for_update(Interpreter *vm, Value container, const Step *step, const Value *indices)
{
    int count;
    indices = step_indices(vm, step, indices, &count);
    if (!is_defined(container))
        return UNDEFINED;
    if (step->kind != STEP_BRACES)
        return extract_for_update(vm, container, indices, count);
    return index_exists(vm, container, indices, count) ? cell_extract(vm, container, indices, count)
                                                       : UNDEFINED;
}

static void assign_path(Interpreter *vm, Value *target, Step *step, const Value *indices, Value source)
{
    for (; !step->is_last; indices += step->count, step++) {
        Value *item = item_place(vm, target, step, indices);
        if (!item && source.type != TYPE_NULL && (item = element_field_place(vm, target, step, indices))) {
            indices += step++->count;
            if (step->is_last) {
                store(vm, item, source);
                return;
            }
        }
        if (!item) {
            check_depth(vm);
            Value part = part_for_update(vm, *target, step, indices);
            if (part.type == TYPE_SPREAD)
                fail(vm, "A nested assignment must name one item at each level, not %d.", part.list->count);
            Value *copy = list_of(vm, TYPE_LIST, &part, 1)->items;
            assign_path(vm, copy, step + 1, indices + step->count, source);
            source = *copy;
            break;
        }
        target = item;
    }
    assign_step(vm, target, step, indices, source);
}

/* Held, so that `l(1) = l` sees l as shared and does not build a cycle. */
static inline Value held_operand(Interpreter *vm, Frame *frame, int place, Value value)
{
    return is_counted(value) && !is_temporary(frame, place) ? hold(vm, value) : value;
}

static inline void assign(Interpreter *vm, Frame *frame, const Instruction *instruction, Step *steps,
                          const Value *indices)
{
    Value source = held_operand(vm, frame, instruction->c, operand(vm, frame, instruction->c));
    assign_path(vm, value_place(&frame->registers[instruction->a]), steps, indices, source);
    if (vm->heap.temporary_count > frame->mark)
        temporaries_drop(vm, frame->mark);
    consume(vm, frame, instruction->c);
}

void run_set_element(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    const int places[] = {instruction->b, instruction->other};
    Step step = {
        .kind = STEP_PARENTHESES, .is_last = true, .count = instruction->opcode == OP_SET_ELEMENT ? 1 : 2};
    Value indices[2];
    for (int i = 0; i < step.count; i++)
        indices[i] = held_operand(vm, frame, places[i], argument_operand(vm, frame, places[i]));
    assign(vm, frame, instruction, &step, indices);
    for (int i = 0; i < step.count; i++)
        consume(vm, frame, places[i]);
}

void run_set_path(Interpreter *vm, Frame *frame, const Instruction *instruction)
{
    Step *step = frame->function->steps + instruction->index;
    assign(vm, frame, instruction, step, frame->registers + instruction->b);

    int index_count = step->count;
    while (!step->is_last)
        index_count += (++step)->count;
    consume_run(vm, frame, instruction->b, index_count);
}
