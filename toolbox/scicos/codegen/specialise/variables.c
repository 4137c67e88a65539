/* The variables of the source: their types, initialisers and scopes. */
#include "toolbox/scicos/codegen/specialise/machine.h"

static int known_value(Machine *machine, const Syntax *expression)
{
    return machine_known(machine, machine_number(machine, machine_evaluate(machine, expression)));
}

/* The element or the field that an item of a list initialises, when the one before it was `previous`. */
static int item_position(Machine *machine, const CType *type, const Syntax *item, int previous)
{
    if (item->kind != SYNTAX_DESIGNATION)
        return previous + 1;
    if (!item->name)
        return known_value(machine, syntax_part(item, 1));
    int position = 0;
    while (position + 1 < type->fields.count && !is_same_word(type->fields.items[position]->name, item->name))
        position++;
    return position;
}

const CType *machine_complete_type(Machine *machine, const CType *type, const Syntax *initialiser)
{
    if (type->shape != SHAPE_ARRAY)
        return type;
    int length = type->length ? known_value(machine, type->length) : 0;
    for (int i = 0, position = -1; !type->length && initialiser && i < initialiser->parts.count; i++) {
        position = item_position(machine, type, initialiser->parts.items[i], position);
        length = position >= length ? position + 1 : length;
    }
    return machine_array(machine, machine_complete_type(machine, type->target, NULL), length);
}

static void initialise(Machine *machine, Term place, const Syntax *initialiser)
{
    if (initialiser->kind != SYNTAX_LIST) {
        place_store(machine, place, machine_evaluate(machine, initialiser));
        return;
    }
    const CType *type = place.type;
    int position = -1;
    EACH (item, initialiser->parts) {
        position = item_position(machine, type, *item, position);
        Term part = place;
        if (type->shape == SHAPE_ARRAY)
            part = place_within(machine, place, type->target, position * type->target->cells);
        else if (type->shape == SHAPE_STRUCT)
            part = place_member(machine, place, type->fields.items[position]->name);
        initialise(machine, part, (*item)->kind == SYNTAX_DESIGNATION ? syntax_part(*item, 0) : *item);
    }
}

Term machine_define(Machine *machine, const Syntax *declaration)
{
    if (declaration->type->shape == SHAPE_OTHER)
        machine_refuse(machine, "it computes with the complex type of C");
    const Syntax *initialiser = syntax_part(declaration, 0);
    Term place =
        place_new(machine, machine_complete_type(machine, declaration->type, initialiser), declaration);
    if (initialiser)
        initialise(machine, place, initialiser);
    return place;
}

void machine_bind(Machine *machine, Name **names, const char *name, Term place)
{
    Name *binding = ALLOCATE(machine->arena, Name, 1);
    *binding = (Name){name, place, *names};
    *names = binding;
}

static const Name *find_name(const Name *names, const char *name)
{
    while (names && !is_same_word(names->name, name))
        names = names->outer;
    return names;
}

/* The variables of a file are constants, made when they are first needed. */
Term machine_variable_place(Machine *machine, const char *name)
{
    const Name *found = find_name(machine->names, name);
    if (found || (found = find_name(machine->globals, name)))
        return found->place;
    const Syntax *definition = unit_find(machine->unit, name);
    if (!definition || definition->kind != SYNTAX_DECLARATION)
        return (Term){0};
    Name *locals = machine->names;
    machine->names = NULL;
    Term place = machine_define(machine, definition);
    machine->names = locals;
    machine_bind(machine, &machine->globals, name, place);
    return place;
}
