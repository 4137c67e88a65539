/* Values, objects, and the loads and stores between them. */
#include "toolbox/scicos/codegen/specialise/machine.h"

/* An index that is not known chooses among at most this many cells. */
enum { WIDEST_CHOICE = 64, LARGEST_OBJECT = 1 << 20 };

void machine_refuse(Machine *machine, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    machine->translator->refusal = arena_vprintf(machine->translator->arena, format, arguments);
    va_end(arguments);
    longjmp(machine->stop, STOP_TO_REFUSE);
}

void machine_learn(Machine *machine, Lesson lesson)
{
    PUSH(machine->arena, &machine->lessons, lesson);
    longjmp(machine->stop, STOP_TO_RETRY);
}

Statement *machine_emit(Machine *machine, StatementKind kind, const Expression *target,
                        const Expression *value)
{
    return code_add(machine->arena, machine->output, (Statement){kind, target, .value = value});
}

Storage *machine_variable(Machine *machine, const char *name, const Expression *value)
{
    /* The parameters of a shared function keep their names. */
    for (int i = 1; !machine->call && i < machine->function->parts.count; i++)
        if (is_same_word(name, syntax_part(machine->function, i)->name))
            name = arena_printf(machine->arena, "inner_%s", name);
    Storage *variable = ALLOCATE(machine->arena, Storage, 1);
    *variable = (Storage){.name = name, .type = value->type, .count = 1, .is_local = true};
    machine_emit(machine, STATEMENT_DEFINE, code_read(machine->arena, variable, NULL), value);
    return variable;
}

/* Values. */

int machine_known(Machine *machine, const Expression *number)
{
    if (!code_is_known(number))
        machine_refuse(machine, "a size or an index in it is not known before the run");
    return (int)number->whole;
}

const Expression *machine_number(Machine *machine, Term term)
{
    if (term.type->shape != SHAPE_SCALAR)
        machine_refuse(machine, "it chooses among pointers or structures during the run");
    return term.code;
}

const Expression *machine_truth(Machine *machine, Term term)
{
    if (term.type->shape == SHAPE_SCALAR)
        return code_cast(machine->arena, C_BOOL, term.code);
    return code_whole(machine->arena, C_BOOL, term.object || term.function);
}

const CType *machine_array(Machine *machine, const CType *element, int length)
{
    if (length < 0 || length > LARGEST_OBJECT / (element->cells + 1))
        machine_refuse(machine, "an array in it is too large");
    CType *array = ALLOCATE(machine->arena, CType, 1);
    *array = (CType){SHAPE_ARRAY, .target = element, .cells = length * element->cells};
    return array;
}

Term term_of(const Expression *number)
{
    return (Term){.type = ctype_scalar(number->type), .code = number};
}

Term term_converted(Machine *machine, const CType *type, Term term)
{
    if (type->shape == SHAPE_SCALAR && type->scalar == C_BOOL)
        return term_of(machine_truth(machine, term));
    if (type->shape == SHAPE_SCALAR)
        return term_of(code_cast(machine->arena, type->scalar, machine_number(machine, term)));
    if (term.type->scalar != C_TEXT)
        term.type = type;
    return term;
}

Term term_pointer(Machine *machine, Term place)
{
    place.type = ctype_pointer(machine->arena, place.type);
    return place;
}

/* Storage is counted in its own elements, whatever the pointer points to. */
Term term_moved(Machine *machine, Term pointer, const Expression *elements)
{
    Arena *arena = machine->arena;
    const CType *target = pointer.type->target;
    if (!pointer.object)
        machine_refuse(machine, "it uses memory that generated code does not have");
    int times = target->cells, over = 1;
    if (pointer.object->storage &&
        scalar_size(target->scalar) != scalar_size(pointer.object->storage->type)) {
        times = scalar_size(target->scalar);
        over = scalar_size(pointer.object->storage->type);
    }
    elements = code_binary(arena, code_cast(arena, C_INT, elements), "*", code_whole(arena, C_INT, times));
    elements = code_binary(arena, elements, "/", code_whole(arena, C_INT, over));
    pointer.code = code_binary(arena, pointer.code, "+", elements);
    return pointer;
}

/* Places. */

static const char *cell_name(Machine *machine, const Syntax *declaration, int cell)
{
    if (!declaration)
        return "value";
    const CType *type = declaration->type;
    if (type->shape == SHAPE_STRUCT && type->cells == type->fields.count)
        return arena_printf(machine->arena, "%s_%s", declaration->name, type->fields.items[cell]->name);
    return declaration->name;
}

Term place_new(Machine *machine, const CType *type, const Syntax *declaration)
{
    Arena *arena = machine->arena;
    Object *object = ALLOCATE(arena, Object, 1);
    *object = (Object){ALLOCATE(arena, Cell, type->cells), type->cells, NULL, declaration, ++machine->clock};
    EACH (lesson, machine->lessons) {
        if (lesson->syntax == declaration && lesson->cell < object->count)
            object->cells[lesson->cell].variable =
                machine_variable(machine, cell_name(machine, declaration, lesson->cell),
                                 code_cast(arena, lesson->type, code_whole(arena, C_INT, 0)));
    }
    return (Term){.type = type, .code = code_whole(arena, C_INT, 0), .object = object};
}

Term place_within(Machine *machine, Term place, const CType *type, int cells)
{
    place.type = type;
    place.code = code_binary(machine->arena, place.code, "+", code_whole(machine->arena, C_INT, cells));
    return place;
}

Term place_member(Machine *machine, Term place, const char *name)
{
    int cells = 0;
    EACH (field, place.type->fields) {
        if (place.object && !place.object->storage && is_same_word((*field)->name, name))
            return place_within(machine, place, (*field)->type, cells);
        cells += (*field)->type->cells;
    }
    machine_refuse(machine, "it keeps a structure in allocated memory");
}

static void check_place(Machine *machine, Term place)
{
    if (!place.object)
        machine_refuse(machine, "it uses memory that generated code does not have");
    const Storage *storage = place.object->storage;
    if (storage &&
        (place.type->shape != SHAPE_SCALAR || scalar_size(place.type->scalar) != scalar_size(storage->type)))
        machine_refuse(machine, "it reads a signal as another type");
    int count = storage ? storage->count : place.object->count;
    if (code_is_known(place.code) && (place.code->whole < 0 || place.code->whole >= count))
        machine_refuse(machine, "it reaches beyond the end of an array");
    if (!code_is_known(place.code) && !storage && (count > WIDEST_CHOICE || count == 0))
        machine_refuse(machine, "it looks up a large table with an index that is not known before the run");
}

static Term cell_value(Machine *machine, const Cell *cell, const CType *type)
{
    if (cell->variable)
        return term_of(code_read(machine->arena, cell->variable, NULL));
    if (cell->value.type)
        return cell->value;
    return term_converted(machine, type, term_of(code_whole(machine->arena, C_INT, 0)));
}

static const Expression *is_at(Machine *machine, Term place, int index)
{
    return code_binary(machine->arena, place.code, "==", code_whole(machine->arena, C_INT, index));
}

static Term chosen_cell(Machine *machine, Term place)
{
    const Expression *choice = NULL;
    for (int i = place.object->count - 1; i >= 0; i--) {
        const Expression *value =
            machine_number(machine, cell_value(machine, &place.object->cells[i], place.type));
        choice = choice ? code_select(machine->arena, is_at(machine, place, i), value, choice) : value;
    }
    return term_of(choice);
}

/* A struct stays where it is until it is stored. */
Term place_load(Machine *machine, Term place)
{
    if (place.type->shape == SHAPE_STRUCT)
        return place;
    if (place.type->shape == SHAPE_ARRAY)
        return term_pointer(machine, place_within(machine, place, place.type->target, 0));
    check_place(machine, place);
    if (place.object->storage)
        return term_converted(machine, place.type,
                              term_of(code_read(machine->arena, place.object->storage, place.code)));
    if (!code_is_known(place.code))
        return chosen_cell(machine, place);
    return cell_value(machine, &place.object->cells[place.code->whole], place.type);
}

static void store_cell(Machine *machine, Object *object, int index, Term value)
{
    Arena *arena = machine->arena;
    Cell *cell = &object->cells[index];
    if (cell->variable) {
        machine_emit(machine, STATEMENT_ASSIGN, code_read(arena, cell->variable, NULL),
                     code_cast(arena, cell->variable->type, machine_number(machine, value)));
        return;
    }
    if (object->birth <= machine->barrier && !object->declaration)
        machine_refuse(machine, "it changes its block during the run");
    if (object->birth <= machine->barrier)
        machine_learn(machine, (Lesson){object->declaration, index, machine_number(machine, value)->type});

    /* What the expression reads may change before the cell is read. */
    if (value.code && !code_is_known(value.code) && !value.code->is_never_zero) {
        Storage *copy = machine_variable(machine, cell_name(machine, object->declaration, index), value.code);
        value.code = code_read(arena, copy, NULL);
    }
    cell->value = value;
}

static void store_in_chosen_cell(Machine *machine, Term place, Term value)
{
    place.code = code_read(machine->arena, machine_variable(machine, "index", place.code), NULL);
    value.code =
        code_read(machine->arena, machine_variable(machine, "value", machine_number(machine, value)), NULL);
    for (int i = 0; i < place.object->count; i++) {
        Statement *test = machine_emit(machine, STATEMENT_IF, NULL, is_at(machine, place, i));
        Suspended suspended = machine_open_test(machine, &test->body);
        store_cell(machine, place.object, i, value);
        machine_close_test(machine, suspended);
    }
}

static void store_struct(Machine *machine, Term place, Term value)
{
    int cells = 0;
    EACH (field, place.type->fields) {
        const CType *type = (*field)->type;
        place_store(machine, place_within(machine, place, type, cells),
                    place_load(machine, place_within(machine, value, type, cells)));
        cells += type->cells;
    }
}

void place_store(Machine *machine, Term place, Term value)
{
    if (place.type->shape == SHAPE_STRUCT) {
        store_struct(machine, place, value);
        return;
    }
    check_place(machine, place);
    value = term_converted(machine, place.type, value);
    Storage *storage = place.object->storage;
    if (storage)
        machine_emit(machine, STATEMENT_ASSIGN, code_read(machine->arena, storage, place.code),
                     code_cast(machine->arena, storage->type, value.code));
    else if (code_is_known(place.code))
        store_cell(machine, place.object, (int)place.code->whole, value);
    else
        store_in_chosen_cell(machine, place, value);
}
