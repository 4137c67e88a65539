#include "toolbox/scicos/gateway/cpr/cpr.h"

#include "interp/value/operators.h"
#include "toolbox/scicos/gateway/cpr/writer.h"
#include "toolbox/scicos/gateway/diagram.h"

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

/* Fields with one entry for each block. */

typedef enum { FUNTYP, ZTYP, OLDRULE, DEP_U, NUMBER_FIELDS } NumberField;
typedef enum { LABELS, UIDS, PATHS, NAMES, BLOCKTYPES, TEXT_FIELDS } TextField;

static void write_numbers(const CprWriter *writer)
{
    static const char *const names[] = {"funtyp", "ztyp", "oldrule", "dep_u"};
    for (NumberField field = 0; field < NUMBER_FIELDS; field++) {
        Array *column = cpr_column(writer, writer->block_count);
        for (int i = 0; i < writer->block_count; i++) {
            const Model *model = writer->compiled->blocks.items[i].model;
            int numbers[] = {[FUNTYP] = model->function_type,
                             [ZTYP] = model->surface_count != 0,
                             [OLDRULE] = model->old_rule,
                             [DEP_U] = model->feedthrough};
            column->reals[i] = numbers[field];
        }
        cpr_set(writer, writer->sim, names[field], column);
    }
}

static void write_texts(const CprWriter *writer)
{
    static const char *const names[] = {"labels", "uids", "paths", "names", "blocktypes"};
    for (TextField field = 0; field < TEXT_FIELDS; field++) {
        Array *column = array_new(writer->vm, KIND_STRING, writer->block_count, 1);
        for (int i = 0; i < writer->block_count; i++) {
            const CompiledBlock *block = &writer->compiled->blocks.items[i];
            const char *texts[] = {[LABELS] = text_at(origin_field(block, MODEL_LABEL), 0),
                                   [UIDS] = text_at(origin_field(block, MODEL_UID), 0),
                                   [PATHS] = block->place->title,
                                   [NAMES] = block->place->name,
                                   [BLOCKTYPES] = (char[]){block->model->blocktype, '\0'}};
            array_set_text(writer->vm, column, i, texts[field]);
        }
        cpr_set(writer, writer->sim, names[field], column);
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
    Value parameters = origin_field(block, MODEL_RPAR);
    bool is_vector = parameters.type == TYPE_ARRAY && parameters.array->kind == KIND_REAL &&
                     parameters.array->count == parameters.array->rows;
    return !is_defined(parameters) || parameters.type == TYPE_NUMBER || is_vector ? empty_matrix(vm)
                                                                                  : parameters;
}

static Value path_of(Interpreter *vm, const CompiledBlock *block)
{
    return path_value(vm, block->place);
}

static Value list_by_block(const CprWriter *writer, Value (*item_of)(Interpreter *, const CompiledBlock *))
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
    CprWriter writer = {vm, compiled, compiled->blocks.count, structure_new(vm, STRUCTURE_STATE),
                        sim_new(vm)};
    cpr_write_stacks(&writer);
    cpr_write_schedules(&writer);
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
