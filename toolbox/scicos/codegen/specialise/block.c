/* The scicos_block that a function is given: known sizes, and pointers to the generated code's storage. */
#include "toolbox/scicos/codegen/specialise/machine.h"

#include "routines/scicos_block4.h"

/* Lessons about the cells of evout are filed under this. */
static const CType delay_type = {SHAPE_SCALAR, C_DOUBLE, .cells = 1};
static const Syntax delays = {SYNTAX_DECLARATION, "delay", .type = &delay_type};

Scalar scalar_of_type(int type)
{
    static const Scalar by_size[][2] = {
        [1] = {C_INT8, C_UINT8}, [2] = {C_INT16, C_UINT16}, [4] = {C_INT, C_UINT}};
    size_t size = scicos_type_size(type);
    return size < sizeof(double) ? by_size[size][type >= SCSUINT_N] : C_DOUBLE;
}

Term storage_pointer(Machine *machine, Storage *storage)
{
    Arena *arena = machine->arena;
    Term pointer = {.type = ctype_pointer(arena, ctype_scalar(storage ? storage->type : C_DOUBLE)),
                    .code = code_whole(arena, C_INT, 0)};
    if (storage) {
        pointer.object = ALLOCATE(arena, Object, 1);
        pointer.object->storage = storage;
    }
    return pointer;
}

/* A pointer to new cells, which the caller fills. */
static Term table_new(Machine *machine, const CType *element, int count, const Syntax *declaration)
{
    return place_load(machine, place_new(machine, machine_array(machine, element, count), declaration));
}

static Term integer_table(Machine *machine, const int *values, int count)
{
    Term table = table_new(machine, ctype_scalar(C_INT), count, NULL);
    for (int i = 0; i < count; i++)
        table.object->cells[i].value = term_of(code_whole(machine->arena, C_INT, values[i]));
    return table;
}

static Term pointer_table(Machine *machine, Storage *const *storages, int count)
{
    Term table = table_new(machine, storage_pointer(machine, NULL).type, count, NULL);
    for (int i = 0; i < count; i++)
        table.object->cells[i].value = storage_pointer(machine, storages[i]);
    return table;
}

static Term parameter_table(Machine *machine, const BlockPlaces *places)
{
    if (!places->parameters)
        return storage_pointer(machine, places->rpar);
    Term table = table_new(machine, ctype_scalar(C_DOUBLE), places->block->nrpar, NULL);
    for (int i = 0; i < places->block->nrpar; i++)
        table.object->cells[i].value = term_of(places->parameters[i]);
    return table;
}

static Term delay_table(Machine *machine, int count)
{
    Term table = table_new(machine, &delay_type, count, &delays);
    for (int i = 0; i < count; i++)
        place_store(machine, place_within(machine, table, &delay_type, i),
                    term_of(code_real(machine->arena, -1)));
    return table;
}

static void set_counts(Machine *machine, Term place)
{
    const scicos_block *block = machine->call->places->block;
    const struct {
        const char *field;
        int value;
    } counts[] = {{"nevprt", machine->call->nevprt},
                  {"type", block->type},
                  {"nz", block->nz},
                  {"noz", block->noz},
                  {"nx", block->nx},
                  {"nin", block->nin},
                  {"nout", block->nout},
                  {"nevout", block->nevout},
                  {"nrpar", block->nrpar},
                  {"nipar", block->nipar},
                  {"nopar", block->nopar},
                  {"ng", block->ng},
                  {"ztyp", block->ztyp},
                  {"nmode", block->nmode}};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
        place_store(machine, place_member(machine, place, counts[i].field),
                    term_of(code_whole(machine->arena, C_INT, counts[i].value)));
}

Term machine_block(Machine *machine)
{
    const BlockPlaces *places = machine->call->places;
    const scicos_block *block = places->block;
    Storage *work = places->work && places->work->count > 0 ? places->work : NULL;
    const struct {
        const char *field;
        Term value;
    } pointers[] = {
        {"z", storage_pointer(machine, places->z)},
        {"x", storage_pointer(machine, places->x)},
        {"xd", storage_pointer(machine, places->xd)},
        {"g", storage_pointer(machine, places->g)},
        {"mode", storage_pointer(machine, places->mode)},
        {"jroot", storage_pointer(machine, places->jroot)},
        {"inptr", pointer_table(machine, places->inputs, block->nin)},
        {"outptr", pointer_table(machine, places->outputs, block->nout)},
        {"ozptr", pointer_table(machine, places->oz, block->noz)},
        {"oparptr", pointer_table(machine, places->opar, block->nopar)},
        {"work", pointer_table(machine, &work, 1)},
        {"insz", integer_table(machine, block->insz, 3 * block->nin)},
        {"outsz", integer_table(machine, block->outsz, 3 * block->nout)},
        {"ozsz", integer_table(machine, block->ozsz, 2 * block->noz)},
        {"oztyp", integer_table(machine, block->oztyp, block->noz)},
        {"oparsz", integer_table(machine, block->oparsz, 2 * block->nopar)},
        {"opartyp", integer_table(machine, block->opartyp, block->nopar)},
        {"ipar", integer_table(machine, block->ipar, block->nipar)},
        {"rpar", parameter_table(machine, places)},
        {"evout", delay_table(machine, block->nevout)},
    };
    Term place = place_new(machine, unit_find(machine->unit, "scicos_block")->type, NULL);
    set_counts(machine, place);
    for (size_t i = 0; i < sizeof pointers / sizeof *pointers; i++)
        place_store(machine, place_member(machine, place, pointers[i].field), pointers[i].value);
    return term_pointer(machine, place);
}

void machine_schedule_events(Machine *machine, Term block)
{
    const BlockCall *call = machine->call;
    block.type = block.type->target;
    Term table = place_load(machine, place_member(machine, block, "evout"));
    for (int port = 0; port < call->places->block->nevout; port++) {
        const Expression *delay = place_load(machine, place_within(machine, table, &delay_type, port)).code;
        const Expression *arguments[] = {code_whole(machine->arena, C_INT, port), delay};
        if (!code_is_known(delay) || delay->real >= 0)
            machine_emit(machine, STATEMENT_EFFECT, NULL, call->effect(call, "schedule_event", arguments, 2));
    }
}
