#include "toolbox/scicos/gateway/cpr.h"

#include "interp/value/operators.h"
#include "routines/sort.h"
#include "toolbox/scicos/gateway/diagram.h"
#include "toolbox/scicos/structures/structures.h"

#include <limits.h>
#include <string.h>

typedef struct {
    Interpreter *vm;
    const Compiled *compiled;
    int block_count;
    Value state, sim;
} Writer;

Value column_value(Interpreter *vm, Reals reals)
{
    return reals.count ? matrix_value(vm, KIND_REAL, reals.count, 1, reals.items) : empty_matrix(vm);
}

Value path_value(Interpreter *vm, const Place *place)
{
    int depth = 0;
    for (const Place *step = place; step; step = step->parent)
        depth++;
    Array *path = array_new(vm, KIND_REAL, 1, depth);
    for (const Place *step = place; step; step = step->parent)
        path->reals[--depth] = step->number;
    return array_value(vm, path);
}

Value cor_value(Interpreter *vm, const Diagram *diagram)
{
    List *cor = list_new(vm, TYPE_LIST, diagram->objects.count);
    for (int i = 0; i < cor->count; i++) {
        const DiagramBlock *block = diagram->objects.items[i];
        Value number = number_value(block ? block->flat_index + 1 : 0);
        store(vm, &cor->items[i], block && block->inner ? cor_value(vm, block->inner) : number);
    }
    return list_value(cor);
}

/* What each block contributes to the stacked fields. */

static Value model_field(const CompiledBlock *block, int position)
{
    Value model = model_origin(block->model);
    return is_defined(model) ? field_at(model, position) : UNDEFINED;
}

static bool is_implicit(const CompiledBlock *block)
{
    return block->model->function_type > FIRST_IMPLICIT_FUNCTION;
}

static Reals states_of(const CompiledBlock *block)
{
    Reals state = block->model->state;
    if (is_implicit(block))
        state.count /= 2;
    return state;
}

static Reals discrete_states_of(const CompiledBlock *block)
{
    return block->model->discrete_state;
}

static Reals real_parameters_of(const CompiledBlock *block)
{
    return block->model->real_parameters;
}

static Reals integer_parameters_of(const CompiledBlock *block)
{
    return block->model->integer_parameters;
}

static Integers inputs_of(const CompiledBlock *block)
{
    return block->inputs;
}

static Integers outputs_of(const CompiledBlock *block)
{
    return block->outputs;
}

static int surfaces_of(const CompiledBlock *block)
{
    return block->surface_count;
}

static int modes_of(const CompiledBlock *block)
{
    return block->mode_count;
}

static int events_of(const CompiledBlock *block)
{
    return block->model->event_output_count;
}

/* Stacking. A pointer vector has one entry more than there are blocks. */

static Array *new_column(const Writer *writer, double count)
{
    if (count > INT_MAX)
        fail(writer->vm, "The diagram has more states or parameters than a vector can hold.");
    return array_new(writer->vm, KIND_REAL, (int)count, 1);
}

static void set_array(const Writer *writer, Value record, const char *name, Array *array)
{
    record_set(writer->vm, record, name, array_value(writer->vm, array));
}

/* Turns the counts in entries 1 and up into pointers, and gives their total. */
static double set_pointers(const Writer *writer, const char *name, Array *counts)
{
    counts->reals[0] = 1;
    for (int i = 1; i < counts->count; i++)
        counts->reals[i] += counts->reals[i - 1];
    set_array(writer, writer->sim, name, counts);
    return counts->reals[counts->count - 1] - 1;
}

static double stack_counts(const Writer *writer, const char *name, int (*count_of)(const CompiledBlock *))
{
    Array *counts = new_column(writer, writer->block_count + 1);
    for (int i = 0; i < writer->block_count; i++)
        counts->reals[i + 1] = count_of(&writer->compiled->blocks.items[i]);
    return set_pointers(writer, name, counts);
}

static Array *stack_reals(const Writer *writer, const char *pointers, Reals (*part_of)(const CompiledBlock *))
{
    Array *counts = new_column(writer, writer->block_count + 1);
    for (int i = 0; i < writer->block_count; i++)
        counts->reals[i + 1] = part_of(&writer->compiled->blocks.items[i]).count;
    Array *stack = new_column(writer, set_pointers(writer, pointers, counts));
    double *next = stack->reals;
    EACH (block, writer->compiled->blocks)
        EACH (real, part_of(block))
            *next++ = *real;
    return stack;
}

static Array *stack_links(const Writer *writer, const char *pointers,
                          Integers (*links_of)(const CompiledBlock *))
{
    Array *counts = new_column(writer, writer->block_count + 1);
    for (int i = 0; i < writer->block_count; i++)
        counts->reals[i + 1] = links_of(&writer->compiled->blocks.items[i]).count;
    Array *stack = new_column(writer, set_pointers(writer, pointers, counts));
    double *next = stack->reals;
    EACH (block, writer->compiled->blocks)
        EACH (link, links_of(block))
            *next++ = *link + 1;
    return stack;
}

/* A value that is no list counts as one object, and [] as none. */
static Value stack_objects(const Writer *writer, const char *pointers, int position)
{
    Array *counts = new_column(writer, writer->block_count + 1);
    List *stack = list_new(writer->vm, TYPE_LIST, 0);
    for (int i = 0; i < writer->block_count; i++) {
        Value objects = model_field(&writer->compiled->blocks.items[i], position);
        int before = stack->count;
        if (objects.type == TYPE_LIST)
            for (int item = 0; item < objects.list->count; item++)
                list_append(writer->vm, stack, objects.list->items[item]);
        else if (is_defined(objects) && !is_empty_matrix(objects))
            list_append(writer->vm, stack, objects);
        counts->reals[i + 1] = stack->count - before;
    }
    set_pointers(writer, pointers, counts);
    return list_value(stack);
}

/* With an implicit block in the diagram, the first guess of every derivative follows the states. */
static Array *stack_continuous_states(const Writer *writer)
{
    Array *states = stack_reals(writer, "xptr", states_of);
    Array *both = NULL;
    int first = 0;
    EACH (block, writer->compiled->blocks) {
        Reals own = states_of(block);
        if (is_implicit(block) && !both) {
            both = new_column(writer, 2.0 * states->count);
            array_move(writer->vm, both, 0, states, 0, states->count);
        }
        for (int i = 0; is_implicit(block) && i < own.count; i++)
            both->reals[states->count + first + i] = own.items[own.count + i];
        first += own.count;
    }
    return both ? both : states;
}

static Value zero_signal(Interpreter *vm, PortFormat format)
{
    static const Kind kinds[] = {
        [SIGNAL_REAL] = KIND_REAL,     [SIGNAL_COMPLEX] = KIND_COMPLEX, [SIGNAL_INT32] = KIND_INT32,
        [SIGNAL_INT16] = KIND_INT16,   [SIGNAL_INT8] = KIND_INT8,       [SIGNAL_UINT32] = KIND_UINT32,
        [SIGNAL_UINT16] = KIND_UINT16, [SIGNAL_UINT8] = KIND_UINT8,
    };
    if (format.type == SIGNAL_REAL && format.rows == 1 && format.columns == 1)
        return number_value(0);
    return array_value(vm, array_new(vm, kinds[format.type], format.rows, format.columns));
}

static void write_registers(const Writer *writer)
{
    Interpreter *vm = writer->vm;
    set_array(writer, writer->state, "x", stack_continuous_states(writer));
    set_array(writer, writer->state, "z", stack_reals(writer, "zptr", discrete_states_of));
    set_array(writer, writer->state, "iz", new_column(writer, writer->block_count));
    record_set(vm, writer->state, "oz", stack_objects(writer, "ozptr", MODEL_ODSTATE));
    set_array(writer, writer->sim, "rpar", stack_reals(writer, "rpptr", real_parameters_of));
    set_array(writer, writer->sim, "ipar", stack_reals(writer, "ipptr", integer_parameters_of));
    record_set(vm, writer->sim, "opar", stack_objects(writer, "opptr", MODEL_OPAR));
    set_array(writer, writer->sim, "inplnk", stack_links(writer, "inpptr", inputs_of));
    set_array(writer, writer->sim, "outlnk", stack_links(writer, "outptr", outputs_of));
    stack_counts(writer, "zcptr", surfaces_of);
    stack_counts(writer, "modptr", modes_of);

    List *signals = list_new(vm, TYPE_LIST, 0);
    EACH (link, writer->compiled->links)
        list_append(vm, signals, zero_signal(vm, link->format));
    record_set(vm, writer->state, "outtb", list_value(signals));
}

/* Tables. */

static void write_rows(Array *matrix, int first, const Table *table)
{
    for (int i = 0; i < table->count; i++) {
        matrix->reals[first + i] = table->items[i].block + 1;
        matrix->reals[matrix->rows + first + i] = table->items[i].code;
    }
}

static void write_table(const Writer *writer, const char *name, const Table *table)
{
    Array *matrix = array_new(writer->vm, KIND_REAL, table->count, 2);
    write_rows(matrix, 0, table);
    set_array(writer, writer->sim, name, matrix);
}

static void write_event_tables(const Writer *writer, int event_count)
{
    Array *counts = new_column(writer, event_count + 1), *critical = new_column(writer, event_count);
    int event = 0;
    EACH (block, writer->compiled->blocks) {
        for (int port = 0; port < events_of(block); port++, event++) {
            counts->reals[event + 1] = block->events[port].table.count;
            critical->reals[event] = block->events[port].is_critical;
        }
    }
    Array *rows = array_new(writer->vm, KIND_REAL, (int)set_pointers(writer, "ordptr", counts), 2);
    event = 0;
    EACH (block, writer->compiled->blocks)
        for (int port = 0; port < events_of(block); port++)
            write_rows(rows, (int)counts->reals[event++] - 1, &block->events[port].table);
    set_array(writer, writer->sim, "critev", critical);
    set_array(writer, writer->sim, "ordclk", rows);
    set_array(writer, writer->sim, "execlk", rows);
}

/* The agenda is a linked list by date. Events of one date keep the order of their blocks. */
static void write_agenda(const Writer *writer, int event_count)
{
    Array *dates = new_column(writer, event_count), *next = new_column(writer, event_count);
    SortEntry *pending = scratch(writer->vm, 2 * (size_t)event_count + 1, sizeof *pending);
    int event = 0, pending_count = 0;
    EACH (block, writer->compiled->blocks) {
        Reals firing = block->model->function_type < 0 ? (Reals){0} : block->model->firing;
        for (int port = 0; port < events_of(block); port++, event++) {
            next->reals[event] = -1;
            if (port >= firing.count || !(firing.items[port] >= 0))
                continue;
            dates->reals[event] = firing.items[port];
            pending[pending_count++] = (SortEntry){real_sort_key(firing.items[port]), event};
        }
    }
    sort_entries(pending, pending + event_count, pending_count);
    for (int i = 0; i < pending_count; i++)
        next->reals[pending[i].index] = i + 1 < pending_count ? pending[i + 1].index + 1 : 0;
    set_array(writer, writer->state, "tevts", dates);
    set_array(writer, writer->state, "evtspt", next);
    record_set(writer->vm, writer->state, "pointi", number_value(pending_count ? pending[0].index + 1 : 0));
}

static void write_schedules(const Writer *writer)
{
    int event_count = (int)stack_counts(writer, "clkptr", events_of);
    write_event_tables(writer, event_count);
    write_agenda(writer, event_count);
    write_table(writer, "iord", &writer->compiled->initial);
    write_table(writer, "cord", &writer->compiled->continuous);
    write_table(writer, "oord", &writer->compiled->derivatives);
    write_table(writer, "zord", &writer->compiled->surfaces);
}

/* Fields with one entry for each block. */

typedef enum { FUNTYP, ZTYP, OLDRULE, DEP_U, NUMBER_FIELDS } NumberField;
typedef enum { LABELS, UIDS, PATHS, NAMES, BLOCKTYPES, TEXT_FIELDS } TextField;

static void write_numbers(const Writer *writer)
{
    static const char *const names[] = {"funtyp", "ztyp", "oldrule", "dep_u"};
    for (NumberField field = 0; field < NUMBER_FIELDS; field++) {
        Array *column = new_column(writer, writer->block_count);
        for (int i = 0; i < writer->block_count; i++) {
            const Model *model = writer->compiled->blocks.items[i].model;
            int numbers[] = {[FUNTYP] = model->function_type,
                             [ZTYP] = model->surface_count != 0,
                             [OLDRULE] = model->old_rule,
                             [DEP_U] = model->feedthrough};
            column->reals[i] = numbers[field];
        }
        set_array(writer, writer->sim, names[field], column);
    }
}

static void write_texts(const Writer *writer)
{
    static const char *const names[] = {"labels", "uids", "paths", "names", "blocktypes"};
    for (TextField field = 0; field < TEXT_FIELDS; field++) {
        Array *column = array_new(writer->vm, KIND_STRING, writer->block_count, 1);
        for (int i = 0; i < writer->block_count; i++) {
            const CompiledBlock *block = &writer->compiled->blocks.items[i];
            const char *texts[] = {[LABELS] = text_at(model_field(block, MODEL_LABEL), 0),
                                   [UIDS] = text_at(model_field(block, MODEL_UID), 0),
                                   [PATHS] = block->place->title,
                                   [NAMES] = block->place->name,
                                   [BLOCKTYPES] = (char[]){block->model->blocktype, '\0'}};
            array_set_text(writer->vm, column, i, texts[field]);
        }
        set_array(writer, writer->sim, names[field], column);
    }
}

static Value function_of(Interpreter *vm, const CompiledBlock *block)
{
    Value model = model_origin(block->model);
    return is_defined(model) ? model_function(model) : string_value(vm, block->model->function);
}

/* A script function may take any value as its rpar. Stacking loses all but a real vector. */
static Value whole_parameters_of(Interpreter *vm, const CompiledBlock *block)
{
    Value parameters = model_field(block, MODEL_RPAR);
    bool is_vector = parameters.type == TYPE_ARRAY && parameters.array->kind == KIND_REAL &&
                     parameters.array->count == parameters.array->rows;
    return !is_defined(parameters) || parameters.type == TYPE_NUMBER || is_vector ? empty_matrix(vm)
                                                                                  : parameters;
}

static Value path_of(Interpreter *vm, const CompiledBlock *block)
{
    return path_value(vm, block->place);
}

static Value list_by_block(const Writer *writer, Value (*item_of)(Interpreter *, const CompiledBlock *))
{
    List *list = list_new(writer->vm, TYPE_LIST, writer->block_count);
    for (int i = 0; i < writer->block_count; i++)
        store(writer->vm, &list->items[i], item_of(writer->vm, &writer->compiled->blocks.items[i]));
    return list_value(list);
}

/* Xcos's `sim`, with more fields after its own. */
static Value sim_new(Interpreter *vm)
{
    static const char *const added[] = {"paths", "names", "oldrule", "dep_u", "blocktypes", "whole_rpar"};
    Value sim = structure_new(vm, STRUCTURE_SIM);
    Value names[1 + sizeof added / sizeof *added] = {field_at(sim, 0)};
    int count = sizeof names / sizeof *names;
    for (int i = 1; i < count; i++) {
        names[i] = string_value(vm, added[i - 1]);
        list_append(vm, sim.list, empty_matrix(vm));
    }
    set_field_at(vm, sim, 0, concatenate(vm, 1, names, count));
    return sim;
}

Value cpr_value(Interpreter *vm, const Compiled *compiled, Value cor)
{
    Writer writer = {vm, compiled, compiled->blocks.count, structure_new(vm, STRUCTURE_STATE), sim_new(vm)};
    write_registers(&writer);
    write_schedules(&writer);
    write_numbers(&writer);
    write_texts(&writer);
    record_set(vm, writer.sim, "funs", list_by_block(&writer, function_of));
    record_set(vm, writer.sim, "whole_rpar", list_by_block(&writer, whole_parameters_of));
    record_set(vm, writer.sim, "nb", number_value(writer.block_count));
    record_set(vm, writer.sim, "nblk", number_value(writer.block_count));
    record_set(vm, writer.sim, "ndcblk", number_value(0));

    Value cpr = structure_new(vm, STRUCTURE_CPR);
    set_field_at(vm, cpr, CPR_STATE, writer.state);
    set_field_at(vm, cpr, CPR_SIM, writer.sim);
    set_field_at(vm, cpr, CPR_COR, cor);
    set_field_at(vm, cpr, CPR_CORINV, list_by_block(&writer, path_of));
    return cpr;
}
