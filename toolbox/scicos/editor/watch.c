/* What the page asks for while a simulation goes on: its progress, its scopes and its sliders. */
#include "toolbox/scicos/editor/actions.h"

#include <math.h>
#include <string.h>

enum { MOST_BUCKETS = 4000, MOST_SAMPLED_CELLS = 40000 };

/* A slider keeps its position in its discrete state, and its range and divisor in rpar. */
static scicos_block *slider_at(const Run *run, double index)
{
    Session *session = run_session(run);
    if (!session || !(index >= 0 && index < session->program->block_count))
        return NULL;
    const BlockFunction *function = simulation_builtin(session->simulation, (int)index);
    scicos_block *block = simulation_block(session->simulation, (int)index);
    bool is_slider = function && strcmp(function->name, "tkscaleblk") == 0;
    return is_slider && block->nz >= 1 && block->nrpar >= 3 ? block : NULL;
}

static Value sliders_of(Interpreter *vm, const Run *run)
{
    List *sliders = list_new(vm, TYPE_LIST, 0);
    const Session *session = run_session(run);
    for (int i = 0; session && i < session->program->block_count; i++) {
        const scicos_block *block = slider_at(run, i);
        if (!block)
            continue;
        Value name = string_value(vm, session->program->blocks[i].name);
        Value slider =
            OBJECT(vm, {"block", number_value(i)}, {"name", name}, {"lowest", number_value(block->rpar[0])},
                   {"highest", number_value(block->rpar[1])}, {"divisor", number_value(block->rpar[2])},
                   {"position", number_value(block->z[0])});
        list_append(vm, sliders, slider);
    }
    return list_value(sliders);
}

Value run_status(Editor *editor)
{
    static const char *const states[] = {"idle", "running", "paused", "finished"};
    Interpreter *vm = editor->vm;
    const Run *run = &editor->run;
    return OBJECT(vm, {"number", number_value(run->number)}, {"state", string_value(vm, states[run->state])},
                  {"time", number_value(run->time)}, {"finalTime", number_value(run->final_time)},
                  {"compilations", number_value(run->compilations)},
                  {"scopes", is_defined(run->scopes) ? run->scopes : empty_matrix(vm)},
                  {"sliders", sliders_of(vm, run)},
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
    double from =
        span > 0 ? trace_newest_time(trace) - span : real_at(record_get(window, "from"), 0, -INFINITY);
    double buckets = within(real_at(record_get(window, "buckets"), 0, 1), 1, MOST_BUCKETS);
    return trace_envelope(editor->vm, trace, from, real_at(record_get(window, "to"), 0, INFINITY),
                          (int)buckets);
}

static Value watch(Editor *editor, Request *request)
{
    Interpreter *vm = editor->vm;
    Value windows = record_get(request->arguments, "windows");
    List *data = list_new(vm, TYPE_LIST, 0);
    for (int i = 0; is_defined(item_at(windows, i)) && trace_at(editor, i); i++) {
        const Trace *trace = trace_at(editor, i);
        list_append(vm, data,
                    OBJECT(vm, {"columns", window_of(editor, trace, item_at(windows, i))},
                           {"count", number_value((double)(trace->count + trace->dropped))},
                           {"dropped", number_value((double)trace->dropped)}));
    }
    return OBJECT(vm, {"status", run_status(editor)}, {"data", list_value(data)});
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
    const Program *program = run_session(run)->program;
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
