/* Simulations that the page starts, pauses and changes.
 *
 * A run goes in slices. One lasts until the page sends a command, which is then carried out in the workspace,
 * with the simulation at rest. If that changed parameters, the next slice starts by taking them over. */
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/gateway/compile.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/gateway/simulation/batch.h"
#include "toolbox/scicos/gateway/simulation/tables.h"

#include <math.h>

typedef struct {
    Editor *editor;
    List *results; /* of TOWS_c blocks */
} Slice;

static void keep_evaluation(Editor *editor, Value diagram, Value cpr)
{
    Run *run = &editor->run;
    store(editor->vm, &run->evaluated, diagram);
    store(editor->vm, &run->variables, context_variables(editor->vm, UNDEFINED));
    store(editor->vm, &run->first_state, field_at(cpr, CPR_STATE));
    store(editor->vm, &run->cpr, cpr);
    run->final_time = real_at(diagram_parameter(run->evaluated, PARAMS_TF), 0, 0);
}

static Value recycled(Editor *editor, Value diagram, Value state)
{
    const Run *run = &editor->run;
    if (!is_defined(run->cpr))
        return UNDEFINED;
    return reuse_compilation(editor->vm, diagram, run->evaluated,
                             with_field_at(editor->vm, run->cpr, CPR_STATE, state));
}

static void keep_state(Editor *editor, Value state)
{
    store(editor->vm, &editor->run.cpr, with_field_at(editor->vm, editor->run.cpr, CPR_STATE, state));
}

static void follow_progress(void *context, double time, double final_time)
{
    (void)final_time;
    Editor *editor = context;
    if (editor->mailbox->waiting == 0 || editor->run.state != RUN_RUNNING)
        return;
    editor->run.time = time;
    answer_urgent_letters(editor);
    if (editor->mailbox->waiting > 0 && mailbox_has_commands(editor->mailbox)) {
        editor->run.has_yielded = true;
        block_halt();
    }
}

static void finish(Editor *editor, Session *session)
{
    editor->run.state = RUN_FINISHED;
    if (!session_finish(session))
        session_raise(session);
}

/* The last compilation serves again if only parameters have changed, and it has no warning to repeat.
 * UNDEFINED after faults. */
static Value compiled(Editor *editor, Value diagram)
{
    Run *run = &editor->run;
    Value cpr = run->has_warnings ? UNDEFINED : recycled(editor, diagram, run->first_state);
    if (is_defined(cpr) || !passes_compiler(editor, diagram, run->solves_loops))
        return cpr;
    run->has_warnings = run->faults.list->count > 0;
    run->compilations++;
    return compile_diagram_with(editor->vm, diagram, (CompileOptions){.solve_loops = run->solves_loops});
}

static void start(Interpreter *vm, void *context)
{
    Slice *slice = context;
    Editor *editor = slice->editor;
    Run *run = &editor->run;
    Value diagram = evaluated_document(editor);
    Value cpr = is_defined(diagram) ? compiled(editor, diagram) : UNDEFINED;
    if (!is_defined(cpr))
        return;
    keep_evaluation(editor, diagram, cpr);
    Tolerances tolerances = tolerances_read(vm, diagram_parameter(run->evaluated, PARAMS_TOL));
    run->recorder = traces_recorder(&run->traces);
    Observer observer = {.recorder = &run->recorder, .progress = follow_progress, .context = editor};
    store(vm, &run->session, session_new(vm, run->first_state, field_at(cpr, CPR_SIM), observer));
    Session *session = run_session(run);
    session->results = slice->results;
    if (!simulation_start(session->simulation, 0, &tolerances))
        finish(editor, session);
    read_scope_settings(editor, session);
    keep_state(editor, session_state(session));
    run->state = RUN_RUNNING;
}

/* Takes over the edits that need no new compilation. */
static void take_changes(Interpreter *vm, void *context)
{
    (void)vm;
    Editor *editor = context;
    Run *run = &editor->run;
    clear_faults(editor);
    Value diagram = evaluated_document(editor);
    if (!is_defined(diagram))
        return;
    Value first = recycled(editor, diagram, run->first_state);
    Value present = recycled(editor, diagram, field_at(run->cpr, CPR_STATE));
    if (!is_defined(first) || !is_defined(present)) {
        add_fault(editor,
                  "The diagram's structure has changed. This run goes on without that: restart to use it.",
                  false);
        return;
    }
    keep_evaluation(editor, diagram, first);
    keep_state(editor, field_at(present, CPR_STATE));
}

static Session *loaded_session(Interpreter *vm, const Slice *slice)
{
    Run *run = &slice->editor->run;
    Session *session = run_session(run);
    context_define(vm, run->variables);
    Value cpr = hold(vm, run->cpr);
    session_load(session, field_at(cpr, CPR_STATE), field_at(cpr, CPR_SIM));
    session->results = slice->results;
    return session;
}

static void advance(Interpreter *vm, void *context)
{
    Slice *slice = context;
    Editor *editor = slice->editor;
    Run *run = &editor->run;
    bool has_changes = run->version != editor->document.version;
    if (has_changes)
        vm_in_new_scope(vm, take_changes, editor);
    Tolerances tolerances = tolerances_read(vm, diagram_parameter(run->evaluated, PARAMS_TOL));
    Session *session = loaded_session(vm, slice);
    if (has_changes)
        read_scope_settings(editor, session);
    run->has_yielded = false;
    bool is_well =
        simulation_run(session->simulation, run->time, fmax(run->time, run->final_time), &tolerances);
    run->time = simulation_time(session->simulation);
    if (!is_well || run->time >= run->final_time) {
        finish(editor, session);
        return;
    }
    keep_state(editor, session_state(session));
    if (!run->has_yielded)
        run->state = RUN_PAUSED;
}

static void end(Interpreter *vm, void *context)
{
    Slice *slice = context;
    finish(slice->editor, loaded_session(vm, slice));
}

typedef struct {
    void (*body)(Interpreter *vm, void *slice);
    Slice slice;
} Scoped;

static void in_scope(Interpreter *vm, void *context)
{
    Scoped *scoped = context;
    vm_in_new_scope(vm, scoped->body, &scoped->slice);
}

static bool is_under_way(const Run *run)
{
    return run->state == RUN_RUNNING || run->state == RUN_PAUSED;
}

/* The body's scope holds the context's variables. What it raises ends the run, as a fault. */
static Outcome run_slice(Editor *editor, void (*body)(Interpreter *vm, void *slice))
{
    Interpreter *vm = editor->vm;
    Run *run = &editor->run;
    Scoped scoped = {body, {editor, list_new(vm, TYPE_LIST, 0)}};
    Outcome outcome = vm_protect(vm, in_scope, &scoped);
    if (outcome != OUTCOME_DONE) {
        add_fault(editor, outcome == OUTCOME_ERROR ? vm_error_message(vm) : "Interrupted.",
                  outcome == OUTCOME_ERROR);
        run->state = run->state == RUN_IDLE ? RUN_IDLE : RUN_FINISHED;
    }
    publish_results(vm, scoped.slice.results);
    if (!is_under_way(run))
        store(vm, &run->session, UNDEFINED);
    return outcome;
}

Outcome run_continue(Editor *editor)
{
    return run_slice(editor, advance);
}

static void end_run(Editor *editor)
{
    if (is_under_way(&editor->run))
        run_slice(editor, end);
}

void run_clear(Editor *editor)
{
    Run *run = &editor->run;
    end_run(editor);
    traces_clear(&run->traces);
    Value *owned[] = {&run->evaluated,   &run->variables, &run->cpr,
                      &run->first_state, &run->faults,    &run->scopes};
    for (size_t i = 0; i < sizeof owned / sizeof *owned; i++)
        release(editor->vm, *owned[i]);
    *run = (Run){.number = run->number + 1};
}

static Value restart(Editor *editor, Request *request)
{
    Run *run = &editor->run;
    end_run(editor);
    traces_clear(&run->traces);
    store(editor->vm, &run->scopes, UNDEFINED);
    clear_faults(editor);
    if (run->solves_loops != request_flag(request, "solvesLoops"))
        store(editor->vm, &run->cpr, UNDEFINED);
    run->solves_loops = request_flag(request, "solvesLoops");
    run->state = RUN_IDLE;
    run->time = 0;
    run->number++;
    Outcome outcome = run_slice(editor, start);
    if (outcome == OUTCOME_INTERRUPT)
        vm_rethrow(editor->vm, outcome);
    return run_status(editor);
}

static Value pause_run(Editor *editor, Request *request)
{
    if (is_under_way(&editor->run))
        editor->run.state = request_flag(request, "continues") ? RUN_RUNNING : RUN_PAUSED;
    return run_status(editor);
}

static Value stop(Editor *editor, Request *request)
{
    (void)request;
    end_run(editor);
    return run_status(editor);
}

const Action run_actions[] = {
    {"restart", restart, false},
    {"pause", pause_run, false},
    {"end", stop, false},
    {0},
};
