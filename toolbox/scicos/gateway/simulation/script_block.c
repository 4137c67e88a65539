#include "toolbox/scicos/gateway/simulation/script_block.h"

#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/gateway/simulation/tables.h"
#include "toolbox/scicos/structures/structures.h"

/* clang-format off */
static const char *const field_names[] = {
    "scicos_block", "nevprt", "funpt", "type", "scsptr", "nz", "z", "noz", "ozsz", "oztyp", "oz", "nx", "x",
    "xd", "res", "nin", "insz", "inptr", "nout", "outsz", "outptr", "nevout", "evout", "nrpar", "rpar",
    "nipar", "ipar", "nopar", "oparsz", "opartyp", "opar", "ng", "g", "ztyp", "jroot", "label", "work",
    "nmode", "mode", "xprop", "uid", NULL};

typedef enum {
    HEADER, NEVPRT, FUNPT, TYPE, SCSPTR, NZ, Z, NOZ, OZSZ, OZTYP, OZ, NX, X,
    XD, RES, NIN, INSZ, INPTR, NOUT, OUTSZ, OUTPTR, NEVOUT, EVOUT, NRPAR, RPAR,
    NIPAR, IPAR, NOPAR, OPARSZ, OPARTYP, OPAR, NG, G, ZTYP, JROOT, LABEL, WORK,
    NMODE, MODE, XPROP, UID, FIELD_COUNT
} Field;
/* clang-format on */

#define AT(flag) (1u << (flag))

enum { STATE_FLAGS = AT(StateUpdate) | AT(Initialization) | AT(ReInitialization), MOST_REGISTERS = 9 };

/* A field that mirrors a vector of the C block, and the flags at which the script's value is taken back. */
typedef struct {
    Field field;
    TypedMatrix vector;
    unsigned saved_at;
} Register;

struct ScriptBlock {
    Session *session;
    Value function, parameters;
    List *values; /* owns the two below */
    int changes;
    Register registers[MOST_REGISTERS];
    int register_count;
    scicos_block *block;
    int index, flag;
};

/* The value that the script works on, and one that keeps what it may not change. */
enum { WORKING, ORIGINAL };

static void list_registers(ScriptBlock *script)
{
    scicos_block *block = script->block;
    int implicit_count = is_implicit_type(block->type) ? block->nx : 0;
    const Register all[MOST_REGISTERS] = {
        {Z, real_column(block->z, block->nz), STATE_FLAGS | AT(Ending)},
        {X, real_column(block->x, block->nx), STATE_FLAGS},
        {XD, real_column(block->xd, block->nx), STATE_FLAGS | (implicit_count ? 0 : AT(DerivativeState))},
        {RES, real_column(block->res, implicit_count), AT(DerivativeState) | AT(Jacobian)},
        {EVOUT, real_column(block->evout, block->nevout), AT(OutputEventTiming)},
        {G, real_column(block->g, block->ng), AT(ZeroCrossing)},
        {JROOT, integer_column(block->jroot, block->ng), 0},
        {MODE, integer_column(block->mode, block->nmode), AT(ZeroCrossing)},
        {XPROP, integer_column(block->xprop, implicit_count), 0},
    };
    script->register_count = 0;
    for (int i = 0; i < MOST_REGISTERS; i++)
        if (all[i].vector.rows > 0)
            script->registers[script->register_count++] = all[i];
}

/* The fields that stay the same. */

static Value own_objects(const ScriptBlock *script, Share share)
{
    const Session *session = script->session;
    const Program *program = session->program;
    int first = program->starts[share][script->index], count = share_count(program, share, script->index);
    const List *values = (share == SHARE_OZ ? session->oz : session->opar).list;
    Value others = list_value(list_of(session->vm, TYPE_LIST, count ? values->items + first : NULL, count));
    return matrices_value(session->vm, (share == SHARE_OZ ? program->oz : program->opar) + first, count,
                          others);
}

/* The sizes and the types are the two fields that come before the objects. */
static void describe_objects(Interpreter *vm, Value record, Field field, Value objects)
{
    int count = objects.list->count;
    Array *sizes = array_new(vm, KIND_REAL, count, 2), *types = array_new(vm, KIND_REAL, count, 1);
    for (int i = 0; i < count; i++) {
        TypedMatrix format = signal_format(objects.list->items[i]);
        sizes->reals[i] = format.rows;
        sizes->reals[count + i] = format.columns;
        types->reals[i] = format.type;
    }
    set_field_at(vm, record, field - 2, array_value(vm, sizes));
    set_field_at(vm, record, field - 1, array_value(vm, types));
    set_field_at(vm, record, field, objects);
}

static void set_counts(Interpreter *vm, Value record, const scicos_block *block)
{
    const struct {
        Field field;
        int number;
    } numbers[] = {
        {FUNPT, 0},
        {TYPE, block->type},
        {SCSPTR, 0},
        {NZ, block->nz},
        {NOZ, block->noz},
        {NX, block->nx},
        {NIN, block->nin},
        {NOUT, block->nout},
        {NG, block->ng},
        {NEVOUT, block->nevout},
        {NRPAR, block->nrpar},
        {NIPAR, block->nipar},
        {ZTYP, block->ztyp},
        {NOPAR, block->nopar},
        {WORK, 0},
        {NMODE, block->nmode},
    };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        set_field_at(vm, record, numbers[i].field, number_value(numbers[i].number));
}

static Value original_value(Interpreter *vm, const ScriptBlock *script)
{
    const scicos_block *block = script->block;
    Value record = typed_list_new(vm, TYPE_TLIST, field_names);
    set_counts(vm, record, block);

    Value parameters = script->parameters;
    if (!is_defined(parameters))
        parameters = signal_value(vm, real_column(block->rpar, block->nrpar));
    set_field_at(vm, record, RPAR, parameters);
    set_field_at(vm, record, IPAR, integers_value(vm, block->ipar, block->nipar, 0));
    set_field_at(vm, record, INSZ, integers_value(vm, block->insz, 3 * block->nin, 0));
    set_field_at(vm, record, OUTSZ, integers_value(vm, block->outsz, 3 * block->nout, 0));
    set_field_at(vm, record, RES, constant_column(vm, block->nx, 0));
    set_field_at(vm, record, XPROP, integers_value(vm, block->xprop, block->nx, 0));
    set_field_at(vm, record, LABEL, string_value(vm, block->label));
    set_field_at(vm, record, UID, string_value(vm, block->uid));
    describe_objects(vm, record, OZ, own_objects(script, SHARE_OZ));
    describe_objects(vm, record, OPAR, own_objects(script, SHARE_OPAR));

    /* UNDEFINED marks the fields that each call writes. */
    set_field_at(vm, record, NEVPRT, UNDEFINED);
    set_field_at(vm, record, INPTR, UNDEFINED);
    set_field_at(vm, record, OUTPTR, UNDEFINED);
    for (int i = 0; i < script->register_count; i++)
        set_field_at(vm, record, script->registers[i].field, UNDEFINED);
    return record;
}

/* Before a call. */

static void show_ports(Interpreter *vm, Value *place, void **pointers, const int *sizes, int count)
{
    if (place->type != TYPE_LIST || place->list->count != count || place->object->references > 1)
        store(vm, place, list_value(list_new(vm, TYPE_LIST, count)));
    for (int port = 0; port < count; port++)
        signal_store(vm, &place->list->items[port], port_signal(pointers, sizes, count, port));
}

static bool is_stale(const ScriptBlock *script)
{
    Value working = script->values->items[WORKING];
    return working.type != TYPE_TLIST || script->changes != script->session->changes;
}

static void refresh(Interpreter *vm, ScriptBlock *script)
{
    Value *values = script->values->items;
    const scicos_block *block = script->block;
    if (is_stale(script)) {
        list_registers(script);
        store(vm, &values[ORIGINAL], original_value(vm, script));
        store(vm, &values[WORKING], structure_copy(vm, values[ORIGINAL]));
        script->changes = script->session->changes;
    } else if (values[WORKING].object->references > 1) {
        make_unshared(vm, &values[WORKING]);
    }

    Value *fields = values[WORKING].list->items;
    const Value *originals = values[ORIGINAL].list->items;
    for (Field field = HEADER; field < FIELD_COUNT; field++)
        if (is_defined(originals[field]) &&
            (fields[field].object != originals[field].object || fields[field].type != originals[field].type))
            store(vm, &fields[field], originals[field]);

    store(vm, &fields[NEVPRT], number_value(block->nevprt));
    show_ports(vm, &fields[INPTR], block->inptr, block->insz, block->nin);
    show_ports(vm, &fields[OUTPTR], block->outptr, block->outsz, block->nout);
    for (int i = 0; i < script->register_count; i++) {
        const Register *entry = &script->registers[i];
        if (entry->vector.type == SCSREAL_N)
            signal_store(vm, &fields[entry->field], entry->vector);
        else
            store(vm, &fields[entry->field], integers_value(vm, entry->vector.data, entry->vector.rows, 0));
    }
}

/* After a call. An empty matrix leaves a register as it was. */

static void refuse_field(Interpreter *vm, const ScriptBlock *script, const char *name, Value value,
                         TypedMatrix expected)
{
    block_abort(text_formatted(vm, "at flag %d its function sets block.%s to %s, where %dx%d numbers belong.",
                               script->flag, name, describe(vm, value), expected.rows, expected.columns));
}

static void save_outputs(Interpreter *vm, const ScriptBlock *script, Value outputs)
{
    const scicos_block *block = script->block;
    if (outputs.type != TYPE_LIST || outputs.list->count < block->nout) {
        block_abort("its function must leave block.outptr a list with an item for each output.");
        return;
    }
    for (int port = 0; port < block->nout; port++) {
        TypedMatrix signal = output_signal(block, port);
        Value value = outputs.list->items[port];
        if (!signal_assign(signal, value) && !is_empty_matrix(value))
            refuse_field(vm, script, text_formatted(vm, "outptr(%d)", port + 1), value, signal);
    }
}

static void save_objects(Interpreter *vm, const ScriptBlock *script, Value objects)
{
    if (objects.type != TYPE_LIST || objects.list->count != script->block->noz) {
        block_abort("its function must leave block.oz a list of the same length.");
        return;
    }
    Value *states =
        script->session->oz.list->items + script->session->program->starts[SHARE_OZ][script->index];
    for (int i = 0; i < objects.list->count; i++)
        store(vm, &states[i], objects.list->items[i]);
    describe_objects(vm, script->values->items[ORIGINAL], OZ, objects);
}

/* After setscicosvars the script's copy of its own states may be older than the simulator's. */
static bool was_set_directly(const ScriptBlock *script, const Register *entry)
{
    const Session *session = script->session;
    return (entry->field == X && session->x_changed_at > script->changes) ||
           (entry->field == Z && session->z_changed_at > script->changes);
}

static void save(Interpreter *vm, const ScriptBlock *script)
{
    const Value *fields = script->values->items[WORKING].list->items;
    unsigned flag = AT(script->flag);
    if (script->block->nout > 0 && flag & (AT(OutputUpdate) | AT(ReInitialization)))
        save_outputs(vm, script, fields[OUTPTR]);
    if (script->block->noz > 0 && flag & (STATE_FLAGS | AT(Ending)))
        save_objects(vm, script, fields[OZ]);
    for (int i = 0; i < script->register_count; i++) {
        const Register *entry = &script->registers[i];
        Value value = fields[entry->field];
        if (!(entry->saved_at & flag) || was_set_directly(script, entry) ||
            (entry->field == MODE && areModesFixed(script->block)))
            continue;
        if (!signal_assign(entry->vector, value) && !is_empty_matrix(value))
            refuse_field(vm, script, field_names[entry->field], value, entry->vector);
    }
}

/* A script may set its properties in the value, or through set_xproperty, which the value does not show. */
static void save_properties(Interpreter *vm, const ScriptBlock *script, Value before)
{
    Value after = field_at(script->values->items[WORKING], XPROP);
    TypedMatrix properties = integer_column(script->block->xprop, script->block->nx);
    if (!values_equal(vm, before, after) && !signal_assign(properties, after))
        refuse_field(vm, script, "xprop", after, properties);
}

static void call_script(Interpreter *vm, void *context)
{
    ScriptBlock *script = context;
    Value *working = &script->values->items[WORKING];
    size_t mark = temporaries_mark(vm);
    refresh(vm, script);
    temporaries_drop(vm, mark);

    bool sets_properties = is_implicit_type(script->block->type) && script->flag >= Initialization &&
                           script->flag <= ContinousPropertiesUpdate;
    Value properties = sets_properties ? hold(vm, field_at(*working, XPROP)) : UNDEFINED;
    Value flag = number_value(script->flag);
    vm_call_update(vm, script->function, working, &flag, 1);
    if (working->type != TYPE_TLIST || working->list->count != FIELD_COUNT) {
        block_abort("its function must give back the block that it is given, with the same fields.");
        store(vm, working, UNDEFINED);
        return;
    }
    save(vm, script);
    if (sets_properties)
        save_properties(vm, script, properties);
}

void script_block_call(scicos_block *block, int flag)
{
    ScriptBlock *script = block->scsptr;
    script->flag = flag;
    session_protect(call_script, script);
}

ScriptBlock *script_block_new(Session *session, int index, Value function, Value parameters)
{
    Interpreter *vm = session->vm;
    ScriptBlock *script = scratch(vm, 1, sizeof *script);
    *script = (ScriptBlock){
        .session = session,
        .function = hold(vm, function),
        .parameters = parameters,
        .values = list_new(vm, TYPE_LIST, 2),
        .block = simulation_block(session->simulation, index),
        .index = index,
    };
    return script;
}

Value script_block_value(Session *session, int index)
{
    ScriptBlock *script = script_block_new(session, index, UNDEFINED, UNDEFINED);
    refresh(session->vm, script);
    return script->values->items[WORKING];
}
