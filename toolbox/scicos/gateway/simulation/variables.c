#include "toolbox/scicos/gateway/simulation/variables.h"

#include "toolbox/scicos/gateway/simulation/script_block.h"
#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/structures/fields.h"

#include <string.h>

static bool is(const char *name, const char *other)
{
    return strcmp(name, other) == 0;
}

/* One of the simulator's own arrays; its type is 0 for any other name. */
static TypedMatrix live_vector(Session *session, const char *name)
{
    Program *program = session->program;
    const int *totals = program->totals;
    const scicos_block *first = simulation_block(session->simulation, 0);
    const struct {
        const char *name;
        TypedMatrix vector;
    } vectors[] = {
        {"x", real_column(program->x, totals[SHARE_X])},
        {"z", real_column(program->z, totals[SHARE_Z])},
        {"rpar", real_column(program->rpar, totals[SHARE_RPAR])},
        {"ipar", integer_column(program->ipar, totals[SHARE_IPAR])},
        {"g", real_column(first->g, totals[SHARE_SURFACES])},
        {"mod", integer_column(first->mode, totals[SHARE_MODES])},
    };
    for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++)
        if (is(name, vectors[i].name))
            return vectors[i].vector;
    return (TypedMatrix){0};
}

/* Where each link starts in the flat view, and where the last ends. */
static int *link_starts(const Session *session)
{
    const Program *program = session->program;
    int *starts = scratch(session->vm, program->link_count + 1, sizeof *starts);
    for (int link = 0; link < program->link_count; link++)
        starts[link + 1] = starts[link] + typed_matrix_width(&program->links[link]);
    return starts;
}

static Value flat_links(const Session *session)
{
    const Program *program = session->program;
    const int *starts = link_starts(session);
    Array *column = array_new(session->vm, KIND_REAL, starts[program->link_count], 1);
    for (int link = 0; link < program->link_count; link++)
        for (int i = starts[link]; i < starts[link + 1]; i++)
            column->reals[i] =
                typed_element(program->links[link].data, program->links[link].type, i - starts[link]);
    return array_value(session->vm, column);
}

static bool set_flat_links(Session *session, Value value)
{
    const Program *program = session->program;
    const int *starts = link_starts(session);
    if (kind_of(value) != KIND_REAL || element_count(value) != starts[program->link_count])
        return false;
    double *reals = as_array(session->vm, value)->reals;
    for (int link = 0; link < program->link_count; link++) {
        int width = starts[link + 1] - starts[link], type = program->links[link].type;
        TypedMatrix target = {width, 1, type == SCSCOMPLEX_N ? SCSREAL_N : type, program->links[link].data};
        signal_assign(target, signal_value(session->vm, real_column(reals + starts[link], width)));
    }
    return true;
}

static Value number_named(const Session *session, const char *name)
{
    const Program *program = session->program;
    const Tolerances *tolerances = simulation_tolerances(session->simulation);
    const struct {
        const char *name;
        double number;
    } numbers[] = {
        {"nx", program->totals[SHARE_X]},
        {"nz", program->totals[SHARE_Z]},
        {"noz", program->totals[SHARE_OZ]},
        {"ng", program->totals[SHARE_SURFACES]},
        {"nmod", program->totals[SHARE_MODES]},
        {"nlnk", program->link_count},
        {"nelem", link_starts(session)[program->link_count]},
        {"ncord", program->continuous.count},
        {"nordptr", program->totals[SHARE_EVENTS] + 1},
        {"t0", get_scicos_time()},
        {"tf", get_final_time()},
        {"Atol", tolerances->absolute},
        {"rtol", tolerances->relative},
        {"ttol", tolerances->time},
        {"deltat", tolerances->longest_interval},
        {"hmax", tolerances->longest_step},
    };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (is(name, numbers[i].name))
            return number_value(numbers[i].number);
    return UNDEFINED;
}

static Value all_blocks(Session *session)
{
    List *blocks = list_new(session->vm, TYPE_LIST, 0);
    for (int i = 0; i < session->program->block_count; i++)
        list_append(session->vm, blocks, script_block_value(session, i));
    return list_value(blocks);
}

Value simulation_variable(Session *session, const char *name)
{
    Interpreter *vm = session->vm;
    TypedMatrix vector = live_vector(session, name);
    if (vector.type == SCSREAL_N)
        return signal_value(vm, vector);
    if (vector.type)
        return integers_value(vm, vector.data, vector.rows, 0);
    if (is(name, "outtb"))
        return flat_links(session);
    if (is(name, "lnkptr"))
        return integers_value(vm, link_starts(session), session->program->link_count + 1, 1);
    if (is(name, "blocks"))
        return all_blocks(session);
    if (is_defined(record_get(session->state, name)))
        return record_get(session_state(session), name);
    Value table = record_get(session->sim, name);
    return is_defined(table) ? table : number_named(session, name);
}

bool simulation_variable_is_settable(const char *name)
{
    return is(name, "x") || is(name, "z") || is(name, "rpar") || is(name, "ipar") || is(name, "outtb");
}

bool simulation_variable_set(Session *session, const char *name, Value value)
{
    Interpreter *vm = session->vm;
    scicos_block *block = simulation_block(session->simulation, get_block_number() - 1);
    TypedMatrix x = real_column(block->x, block->nx), z = real_column(block->z, block->nz);
    Value old_x = signal_value(vm, x), old_z = signal_value(vm, z);
    if (!(is(name, "outtb") ? set_flat_links(session, value)
                            : signal_assign(live_vector(session, name), value)))
        return false;
    session->changes++;
    if (!values_equal(vm, old_x, signal_value(vm, x)))
        session->x_changed_at = session->changes;
    if (!values_equal(vm, old_z, signal_value(vm, z)))
        session->z_changed_at = session->changes;
    simulation_note_change(session->simulation);
    return true;
}
