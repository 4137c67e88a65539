#include "toolbox/scicos/gateway/simulation/histories.h"

#include "toolbox/scicos/structures/structures.h"

#include <string.h>

static const char field[] = "histories";

static Value history_value(const Session *session, int block)
{
    HistorySize size = simulation_history_size(session->simulation, block);
    Array *samples = array_new(session->vm, KIND_REAL, size.width, size.count);
    for (int i = 0; i < size.count; i++)
        memcpy(samples->reals + (size_t)i * size.width,
               simulation_history_sample(session->simulation, block, i), size.width * sizeof(double));
    return array_value(session->vm, samples);
}

static bool has_histories(const Session *session)
{
    for (int block = 0; block < session->program->block_count; block++)
        if (simulation_history_size(session->simulation, block).width > 0)
            return true;
    return false;
}

void histories_write(const Session *session, Value state)
{
    if (!has_histories(session))
        return;
    Interpreter *vm = session->vm;
    List *histories = list_new(vm, TYPE_LIST, 0);
    for (int block = 0; block < session->program->block_count; block++)
        list_append(vm, histories, history_value(session, block));
    Value names[] = {field_at(state, 0), string_value(vm, field)};
    set_field_at(vm, state, 0, concatenate(vm, 1, names, 2));
    list_append(vm, state.list, list_value(histories));
}

static bool read_history(const Session *session, int block, Value history)
{
    int width = simulation_history_size(session->simulation, block).width;
    if (width == 0)
        return true;
    const Array *samples = kind_of(history) == KIND_REAL ? as_array(session->vm, history) : NULL;
    if (!samples || samples->rows != width)
        return false;
    int count = samples->count / width;
    if (!simulation_resize_history(session->simulation, block, count))
        return false;
    for (int i = 0; i < count; i++)
        memcpy(simulation_history_sample(session->simulation, block, i), samples->reals + (size_t)i * width,
               width * sizeof(double));
    return true;
}

void histories_read(const Session *session, Value state)
{
    Value histories = record_get(state, field);
    if (!is_defined(histories))
        return;
    bool fits = histories.type == TYPE_LIST && histories.list->count == session->program->block_count;
    for (int block = 0; fits && block < histories.list->count; block++)
        fits = read_history(session, block, histories.list->items[block]);
    if (!fits)
        fail(session->vm, "state.%s does not fit the rest of the compiled diagram.", field);
}
