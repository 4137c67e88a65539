#include "toolbox/scicos/gateway/simulation/tables.h"

#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/structures/structures.h"

#include <limits.h>
#include <string.h>

typedef struct {
    Interpreter *vm;
    Arena *arena;
    Value record;
    const char *name; /* "state" or "sim" */
} Reader;

static _Noreturn void refuse(Reader reader, const char *field)
{
    fail(reader.vm, "%s.%s is missing, or does not fit the rest of the compiled diagram.", reader.name,
         field);
}

static const Array *reals_field(Reader reader, const char *field)
{
    Value value = record_get(reader.record, field);
    if (!kind_is_numeric(kind_of(value)))
        refuse(reader, field);
    return array_convert(reader.vm, as_array(reader.vm, value), KIND_REAL);
}

static const Array *sized_field(Reader reader, const char *field, int count)
{
    const Array *array = reals_field(reader, field);
    if (array->count != count)
        refuse(reader, field);
    return array;
}

static const List *list_field(Reader reader, const char *field)
{
    Value value = record_get(reader.record, field);
    if (value.type != TYPE_LIST)
        refuse(reader, field);
    return value.list;
}

/* What is no int becomes one that is no index either. */
static int to_integer(double number)
{
    return fabs(number) < INT_MAX ? (int)number : -INT_MAX;
}

static int *copy_integers(Reader reader, const Array *array, int base)
{
    int *integers = ALLOCATE(reader.arena, int, array->count);
    for (int i = 0; i < array->count; i++)
        integers[i] = to_integer(array->reals[i] - base);
    return integers;
}

static double *copy_reals(Reader reader, const double *reals, int count)
{
    double *copy = ALLOCATE(reader.arena, double, count);
    return count ? memcpy(copy, reals, count * sizeof *copy) : copy;
}

static int *read_indices(Reader reader, const char *field, int *count)
{
    const Array *array = reals_field(reader, field);
    *count = array->count;
    return copy_integers(reader, array, 1);
}

static double *read_reals(Reader reader, const char *field, int *count)
{
    const Array *array = reals_field(reader, field);
    *count = array->count;
    return copy_reals(reader, array->reals, array->count);
}

static Rows read_rows(Reader sim, const char *field)
{
    const Array *array = reals_field(sim, field);
    if (array->count > 0 && array->count != 2 * (int64_t)array->rows)
        refuse(sim, field);
    Rows table = {ALLOCATE(sim.arena, Row, array->count / 2), array->count / 2};
    for (int i = 0; i < table.count; i++)
        table.rows[i] = (Row){to_integer(array->reals[i] - 1), to_integer(array->reals[table.count + i])};
    return table;
}

static TypedMatrix read_matrix(Reader reader, Value value)
{
    TypedMatrix matrix = signal_format(value);
    matrix.data =
        arena_allocate(reader.arena, (size_t)matrix.rows * matrix.columns, scicos_type_size(matrix.type));
    signal_assign(matrix, value);
    return matrix;
}

static char *copy_text(Reader reader, const char *text)
{
    size_t size = strlen(text) + 1;
    return memcpy(ALLOCATE(reader.arena, char, size), text, size);
}

/* The fields that Xcos lacks are optional. */
static void read_blocks(Reader sim, Program *program)
{
    program->block_count = list_field(sim, "funs")->count;
    program->blocks = ALLOCATE(sim.arena, BlockFacts, program->block_count);
    const Array *types = sized_field(sim, "funtyp", program->block_count);
    Value paths = record_get(sim.record, "paths"), names = record_get(sim.record, "names");
    Value labels = record_get(sim.record, "labels"), uids = record_get(sim.record, "uids");
    Value surfaces = record_get(sim.record, "ztyp"), feedthrough = record_get(sim.record, "dep_u");
    Value rules = record_get(sim.record, "oldrule"), kinds = record_get(sim.record, "blocktypes");
    for (int i = 0; i < program->block_count; i++) {
        const char *path = *text_at(paths, i) ? copy_text(sim, text_at(paths, i))
                                              : arena_printf(sim.arena, "block %d", i + 1);
        program->blocks[i] = (BlockFacts){
            .path = path,
            .name = *text_at(names, i) ? copy_text(sim, text_at(names, i)) : path,
            .label = copy_text(sim, text_at(labels, i)),
            .uid = copy_text(sim, text_at(uids, i)),
            .type = to_integer(types->reals[i]),
            .has_surfaces = real_at(surfaces, i, 0) != 0,
            .feeds_through = real_at(feedthrough, i, 1) != 0,
            .follows_old_rule = real_at(rules, i, 0) != 0,
            .has_memory = text_at(kinds, i)[0] == 'x',
        };
    }
}

static void read_shares(Reader sim, Program *program)
{
    for (Share share = 0; share < SHARE_COUNT; share++) {
        program->starts[share] =
            copy_integers(sim, sized_field(sim, share_field(share), program->block_count + 1), 1);
        program->totals[share] = program->starts[share][program->block_count];
    }
    program->input_links = read_indices(sim, "inplnk", &program->totals[SHARE_INPUTS]);
    program->output_links = read_indices(sim, "outlnk", &program->totals[SHARE_OUTPUTS]);
    program->rpar = read_reals(sim, "rpar", &program->totals[SHARE_RPAR]);

    /* A mask of 32 bits may come as an unsigned number. */
    const Array *integers = reals_field(sim, "ipar");
    program->totals[SHARE_IPAR] = integers->count;
    program->ipar = ALLOCATE(sim.arena, int, integers->count);
    for (int i = 0; i < integers->count; i++)
        program->ipar[i] = (int32_t)array_integer(integers, i);
}

static void read_schedules(Reader sim, Program *program)
{
    const Array *critical = reals_field(sim, "critev");
    program->totals[SHARE_EVENTS] = critical->count;
    program->critical = copy_integers(sim, critical, 0);
    program->activation_starts = copy_integers(sim, sized_field(sim, "ordptr", critical->count + 1), 1);
    program->activations = read_rows(sim, "ordclk");
    program->initial = read_rows(sim, "iord");
    program->continuous = read_rows(sim, "cord");
    program->for_derivatives = read_rows(sim, "oord");
    program->for_surfaces = read_rows(sim, "zord");
}

static size_t doubles_for(const TypedMatrix *matrix)
{
    return (typed_matrix_bytes(matrix) + sizeof(double) - 1) / sizeof(double);
}

static void read_links(Reader state, Program *program)
{
    const List *links = list_field(state, "outtb");
    program->link_count = links->count;
    program->links = ALLOCATE(state.arena, TypedMatrix, links->count);
    size_t total = 0;
    for (int i = 0; i < links->count; i++) {
        program->links[i] = signal_format(links->items[i]);
        if (program->links[i].type == SCSUNKNOW_N)
            refuse(state, "outtb");
        total += doubles_for(&program->links[i]);
    }
    double *next = ALLOCATE(state.arena, double, total);
    for (int i = 0; i < links->count; next += doubles_for(&program->links[i++])) {
        program->links[i].data = next;
        signal_assign(program->links[i], links->items[i]);
    }
}

static TypedMatrix *read_objects(Reader reader, const char *field, const Program *program, Share share)
{
    const List *objects = list_field(reader, field);
    if (objects->count != program->totals[share])
        refuse(reader, field);
    TypedMatrix *matrices = ALLOCATE(reader.arena, TypedMatrix, objects->count);
    for (int block = 0; block < program->block_count; block++) {
        bool stays_value = is_script_type(program->blocks[block].type);
        for (int i = program->starts[share][block]; i < program->starts[share][block + 1]; i++)
            matrices[i] = read_matrix(reader, stays_value ? VOID : objects->items[i]);
    }
    return matrices;
}

/* The derivatives may follow the states. */
static void read_states(Reader state, Program *program)
{
    int count = program->totals[SHARE_X];
    const Array *x = reals_field(state, "x");
    if (x->count != count && x->count != 2 * (int64_t)count)
        refuse(state, "x");
    program->x = copy_reals(state, x->reals, count);
    program->xd =
        x->count > count ? copy_reals(state, x->reals + count, count) : ALLOCATE(state.arena, double, count);
    program->z =
        copy_reals(state, sized_field(state, "z", program->totals[SHARE_Z])->reals, program->totals[SHARE_Z]);
    for (int i = 0; i < program->block_count; i++)
        if (is_implicit_type(program->blocks[i].type) && share_count(program, SHARE_X, i) > 0)
            program->is_implicit = true;
}

Program *program_read(Interpreter *vm, Arena *arena, Value state_value, Value sim_value)
{
    Reader state = {vm, arena, state_value, "state"}, sim = {vm, arena, sim_value, "sim"};
    Program *program = ALLOCATE(arena, Program, 1);
    read_blocks(sim, program);
    read_shares(sim, program);
    read_schedules(sim, program);
    read_links(state, program);
    const char *faulty = program_check(program);
    if (faulty)
        refuse(sim, faulty);
    read_states(state, program);
    program->oz = read_objects(state, "oz", program, SHARE_OZ);
    program->opar = read_objects(sim, "opar", program, SHARE_OPAR);
    return program;
}

/* The agenda is a chain: pointi is the first event and evtspt gives the one after each, 0 after the last. */

void agenda_read(Interpreter *vm, Agenda *agenda, Value state_value)
{
    Reader state = {vm, NULL, state_value, "state"};
    const Array *dates = sized_field(state, "tevts", agenda->event_count);
    const Array *next = sized_field(state, "evtspt", agenda->event_count);
    agenda_clear(agenda);
    int number = agenda->event_count ? to_integer(sized_field(state, "pointi", 1)->reals[0]) : 0;
    for (; number != 0; number = to_integer(next->reals[number - 1])) {
        if (number < 0 || number > agenda->event_count || agenda_is_pending(agenda, number - 1))
            refuse(state, "evtspt");
        if (isnan(dates->reals[number - 1]))
            refuse(state, "tevts");
        agenda_schedule(agenda, number - 1, dates->reals[number - 1]);
    }
}

void agenda_write(Interpreter *vm, Agenda *agenda, Value state)
{
    Array *dates = array_new(vm, KIND_REAL, agenda->event_count, 1);
    Array *next = array_new(vm, KIND_REAL, agenda->event_count, 1);
    for (int event = 0; event < agenda->event_count; event++) {
        dates->reals[event] = agenda->events[event].date;
        next->reals[event] = -1;
    }
    int *order = scratch(vm, agenda->event_count + 1, sizeof *order);
    int count = agenda_list(agenda, order);
    for (int i = 0; i < count; i++)
        next->reals[order[i]] = i + 1 < count ? order[i + 1] + 1 : 0;
    record_set(vm, state, "tevts", array_value(vm, dates));
    record_set(vm, state, "evtspt", array_value(vm, next));
    record_set(vm, state, "pointi", number_value(count ? order[0] + 1 : 0));
}

Value matrices_value(Interpreter *vm, const TypedMatrix *matrices, int count, Value others)
{
    List *list = list_new(vm, TYPE_LIST, count);
    for (int i = 0; i < count; i++) {
        bool is_known = matrices[i].type != SCSUNKNOW_N;
        store(vm, &list->items[i], is_known ? signal_value(vm, matrices[i]) : others.list->items[i]);
    }
    return list_value(list);
}

Tolerances tolerances_read(Interpreter *vm, Value tol)
{
    static const char *const names[] = {"absolute tolerance", "relative tolerance", "tolerance on time",
                                        "longest interval",   "real-time scale",    "solver's code",
                                        "longest step"};
    enum { ABSOLUTE, RELATIVE, TIME, INTERVAL, SCALE, SOLVER, STEP, COUNT };
    if (is_defined(tol) && (kind_of(tol) != KIND_REAL || element_count(tol) > COUNT))
        fail(vm, "The tolerances must be a real vector [atol rtol ttol deltat scale solver hmax], not %s.",
             describe(vm, tol));
    Value defaults = field_at(structure_defaults(vm, STRUCTURE_PARAMS), PARAMS_TOL);
    double values[COUNT];
    for (int i = 0; i < COUNT; i++) {
        values[i] = real_at(tol, i, real_at(defaults, i, 0));
        if (!(values[i] >= 0) || (i <= TIME && isinf(values[i])))
            fail(vm, "The %s, tol(%d), cannot be %g.", names[i], i + 1, values[i]);
    }
    if (values[ABSOLUTE] == 0 && values[RELATIVE] == 0)
        fail(vm, "The absolute and the relative tolerance, tol(1:2), cannot both be 0.");
    int solver = to_integer(values[SOLVER]);
    if (solver != values[SOLVER] || !simulation_knows_solver(solver))
        fail(vm, "There is no solver %g: tol(6) must be from 0 to 8, or from 100 to 102.", values[SOLVER]);

    /* A state that is zero needs some absolute tolerance. */
    double absolute = values[ABSOLUTE] > 0 ? values[ABSOLUTE] : 1e-6 * values[RELATIVE];
    double interval = values[INTERVAL] > 0 ? values[INTERVAL] : INFINITY;
    return (Tolerances){absolute,      values[RELATIVE], values[TIME], interval,
                        values[SCALE], solver,           values[STEP]};
}
