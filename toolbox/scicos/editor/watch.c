/* What the page asks for while a simulation goes on: its progress, its scopes and its sliders. */
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/gateway/simulation/session.h"

#include <math.h>
#include <string.h>

enum { MOST_BUCKETS = 4000, MOST_SAMPLED_CELLS = 40000 };

/* Where a compiled block is in the diagram. */
static Value path_of(Editor *editor, int block)
{
    Value path = item_at(field_at(editor->run.cpr, CPR_CORINV), block);
    if (path.type == TYPE_NUMBER)
        return numbers_of(editor->vm, &path.number, 1);
    return kind_of(path) == KIND_REAL ? path : empty_matrix(editor->vm);
}

static Value scope_of(Editor *editor, const Trace *trace)
{
    Interpreter *vm = editor->vm;
    List *signals = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < trace->signal_count; i++)
        list_append(vm, signals,
                    OBJECT(vm, {"rows", number_value(trace->sizes[2 * i])},
                           {"width", number_value(trace->sizes[2 * i + 1])}));
    return OBJECT(vm, {"name", string_value(vm, trace->name)}, {"kind", string_value(vm, trace->kind)},
                  {"path", path_of(editor, trace->block)}, {"signals", list_value(signals)},
                  {"width", number_value(trace->width)}, {"setting", number_value(trace->setting)},
                  {"bounds", numbers_of(vm, trace->bounds, 4)},
                  {"radii", numbers_of(vm, trace->radii, trace->radii ? trace->width : 0)},
                  {"count", number_value((double)(trace->count + trace->dropped))},
                  {"dropped", number_value((double)trace->dropped)});
}

/* A slider keeps its position in its discrete state, and its range and divisor in rpar. */
static scicos_block *slider_at(const Run *run, double index)
{
    Session *session = is_defined(run->session) ? run->session.foreign->pointer : NULL;
    if (!session || !(index >= 0 && index < session->program->block_count))
        return NULL;
    const BlockFunction *function = simulation_builtin(session->simulation, (int)index);
    scicos_block *block = simulation_block(session->simulation, (int)index);
    return function && strcmp(function->name, "tkscaleblk") == 0 && block->nz >= 1 && block->nrpar >= 3
               ? block
               : NULL;
}

static Value sliders_of(Editor *editor)
{
    Interpreter *vm = editor->vm;
    List *sliders = list_new(vm, TYPE_LIST, 0);
    Session *session = is_defined(editor->run.session) ? editor->run.session.foreign->pointer : NULL;
    for (int i = 0; session && i < session->program->block_count; i++) {
        const scicos_block *block = slider_at(&editor->run, i);
        if (block)
            list_append(
                vm, sliders,
                OBJECT(vm, {"block", number_value(i)},
                       {"name", string_value(vm, session->program->blocks[i].name)},
                       {"lowest", number_value(block->rpar[0])}, {"highest", number_value(block->rpar[1])},
                       {"divisor", number_value(block->rpar[2])}, {"position", number_value(block->z[0])}));
    }
    return list_value(sliders);
}

Value run_status(Editor *editor)
{
    static const char *const states[] = {"idle", "running", "paused", "finished"};
    Interpreter *vm = editor->vm;
    const Run *run = &editor->run;
    List *scopes = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; i < run->traces.count; i++)
        list_append(vm, scopes, scope_of(editor, run->traces.items[i]));
    return OBJECT(vm, {"number", number_value(run->number)}, {"state", string_value(vm, states[run->state])},
                  {"time", number_value(run->time)}, {"finalTime", number_value(run->final_time)},
                  {"compilations", number_value(run->compilations)}, {"scopes", list_value(scopes)},
                  {"sliders", sliders_of(editor)},
                  {"faults", is_defined(run->faults) ? run->faults : empty_matrix(vm)});
}

static const Trace *trace_at(const Editor *editor, double index)
{
    return index >= 0 && index < editor->run.traces.count ? editor->run.traces.items[(int)index] : NULL;
}

/* A window is the last `last` rows, or `buckets` pixels of the time from `from` to `to`, or of the last
 * `span`. */
static Value window_of(Editor *editor, const Trace *trace, Value window)
{
    double last = real_at(record_get(window, "last"), 0, 0), span = real_at(record_get(window, "span"), 0, 0);
    if (last >= 1)
        return trace_sample(editor->vm, trace, (size_t)fmin(last, 1e15),
                            1 + MOST_SAMPLED_CELLS / (trace->width + 1));
    double newest = trace->count ? trace->cells[(trace->count - 1) * (trace->width + 1)] : 0;
    double from = span > 0 ? newest - span : real_at(record_get(window, "from"), 0, -INFINITY);
    double buckets = fmin(fmax(real_at(record_get(window, "buckets"), 0, 1), 1), MOST_BUCKETS);
    return trace_envelope(editor->vm, trace, from, real_at(record_get(window, "to"), 0, INFINITY),
                          (int)buckets);
}

static Value watch(Editor *editor, Request *request)
{
    Value windows = record_get(request->arguments, "windows");
    List *data = list_new(editor->vm, TYPE_LIST, 0);
    for (int i = 0; is_defined(item_at(windows, i)) && trace_at(editor, i); i++)
        list_append(editor->vm, data, window_of(editor, trace_at(editor, i), item_at(windows, i)));
    return OBJECT(editor->vm, {"status", run_status(editor)}, {"data", list_value(data)});
}

static Value export_csv(Editor *editor, Request *request)
{
    const Trace *trace = trace_at(editor, request_number(request, "scope", -1));
    if (!trace)
        fail(editor->vm, "That scope is from an earlier run.");
    return trace_csv(editor->vm, trace);
}

/* The state that the next slice starts from must follow too, in case the simulation is at rest. */
static Value slide(Editor *editor, Request *request)
{
    Interpreter *vm = editor->vm;
    Run *run = &editor->run;
    scicos_block *block = slider_at(run, request_number(request, "block", -1));
    if (!block)
        return UNDEFINED;
    block->z[0] = request_number(request, "position", 0);
    const Program *program = ((Session *)run->session.foreign->pointer)->program;
    Value state = structure_copy(vm, field_at(run->cpr, CPR_STATE));
    Array *states = array_copy(vm, as_array(vm, record_get(state, "z")));
    states->reals[block->z - program->z] = block->z[0];
    record_set(vm, state, "z", array_value(vm, states));
    store(vm, &run->cpr, with_field_at(vm, run->cpr, CPR_STATE, state));
    return UNDEFINED;
}

const Action watch_actions[] = {
    {"watch", watch, true},
    {"csv", export_csv, true},
    {"slide", slide, true},
    {0},
};
