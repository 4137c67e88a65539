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
#include <string.h>

enum { MOST_FAULTS = 100 };

typedef struct {
    Editor *editor;
    List *results; /* of TOWS_c blocks */
} Slice;

static void add_fault(Editor *editor, const char *message, bool is_error)
{
    List *faults = editor->run.faults.list;
    if (faults->count < MOST_FAULTS)
        list_append(editor->vm, faults, fault_of(editor->vm, editor->document.diagram, message, is_error));
}

static void clear_faults(Editor *editor)
{
    store(editor->vm, &editor->run.faults, list_value(list_new(editor->vm, TYPE_LIST, 0)));
}

/* An error of evaluation has a line for each block at fault. */
static void add_error_lines(Editor *editor, const char *message)
{
    const char *line = string_value(editor->vm, message).string->text;
    while (*line) {
        size_t length = strcspn(line, "\n");
        add_fault(editor, string_slice(editor->vm, line, length).string->text, true);
        line += length + (line[length] != '\0');
    }
}

static void evaluate_document(Interpreter *vm, void *context)
{
    Value *diagram = context;
    *diagram = diagram_evaluate_here(vm, *diagram, UNDEFINED, NULL);
}

/* Runs the main context in the current scope. UNDEFINED after faults, which are listed. */
static Value evaluated(Editor *editor)
{
    Value diagram = editor->document.diagram;
    editor->run.version = editor->document.version;
    Outcome outcome = vm_protect(editor->vm, evaluate_document, &diagram);
    if (outcome == OUTCOME_DONE)
        return diagram;
    if (outcome != OUTCOME_ERROR)
        vm_rethrow(editor->vm, outcome);
    add_error_lines(editor, vm_error_message(editor->vm));
    return UNDEFINED;
}

/* Lists the compiler's faults, and gives whether the diagram can run. */
static bool is_sound(Editor *editor, Value diagram, CompileOptions options)
{
    const Workspace *workspace = diagram_faults(editor->vm, diagram, options);
    EACH (fault, workspace->faults)
        add_fault(editor, fault->message, fault->severity == SEVERITY_ERROR);
    return workspace->error_count == 0;
}

static void keep_evaluation(Editor *editor, Value diagram, Value cpr)
{
    Run *run = &editor->run;
    store(editor->vm, &run->evaluated, diagram);
    store(editor->vm, &run->variables, context_variables(editor->vm, UNDEFINED));
    store(editor->vm, &run->first_state, field_at(cpr, CPR_STATE));
    store(editor->vm, &run->cpr, cpr);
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

static Value parameter(const Editor *editor, int position)
{
    return field_at(field_at(editor->run.evaluated, DIAGRAM_PROPS), position);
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

static void start(Interpreter *vm, void *context)
{
    Slice *slice = context;
    Editor *editor = slice->editor;
    Run *run = &editor->run;
    Value diagram = evaluated(editor);
    if (!is_defined(diagram))
        return;
    Value cpr = recycled(editor, diagram, run->first_state);
    CompileOptions options = {.solve_loops = run->solves_loops};
    if (!is_defined(cpr) && !is_sound(editor, diagram, options))
        return;
    if (!is_defined(cpr)) {
        cpr = compile_diagram_with(vm, diagram, options);
        run->compilations++;
    }
    keep_evaluation(editor, diagram, cpr);
    Tolerances tolerances = tolerances_read(vm, parameter(editor, PARAMS_TOL));
    run->recorder = traces_recorder(&run->traces);
    Observer observer = {.recorder = &run->recorder, .progress = follow_progress, .context = editor};
    store(vm, &run->session, session_new(vm, run->first_state, field_at(cpr, CPR_SIM), observer));
    Session *session = run->session.foreign->pointer;
    session->results = slice->results;
    run->final_time = real_at(parameter(editor, PARAMS_TF), 0, 0);
    if (!simulation_start(session->simulation, 0, &tolerances))
        finish(editor, session);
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
    Value diagram = evaluated(editor);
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
    run->final_time = real_at(parameter(editor, PARAMS_TF), 0, 0);
}

static Session *loaded_session(Interpreter *vm, const Slice *slice)
{
    Run *run = &slice->editor->run;
    Session *session = run->session.foreign->pointer;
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
    if (run->version != editor->document.version)
        vm_in_new_scope(vm, take_changes, editor);
    Tolerances tolerances = tolerances_read(vm, parameter(editor, PARAMS_TOL));
    Session *session = loaded_session(vm, slice);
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
    Value *owned[] = {&run->evaluated, &run->variables, &run->cpr, &run->first_state, &run->faults};
    for (size_t i = 0; i < sizeof owned / sizeof *owned; i++)
        release(editor->vm, *owned[i]);
    *run = (Run){.number = run->number + 1};
}

static Value restart(Editor *editor, Request *request)
{
    Run *run = &editor->run;
    end_run(editor);
    traces_clear(&run->traces);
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

typedef struct {
    Editor *editor;
    Request *request;
} Check;

static void check_document(Interpreter *vm, void *context)
{
    (void)vm;
    Check *check = context;
    Value diagram = evaluated(check->editor);
    if (is_defined(diagram) && request_flag(check->request, "compiles"))
        is_sound(check->editor, diagram,
                 (CompileOptions){.solve_loops = request_flag(check->request, "solvesLoops")});
}

/* Eval, and with "compiles" Compile. A run under way then reads the workspace anew. */
static Value check(Editor *editor, Request *request)
{
    clear_faults(editor);
    vm_in_new_scope(editor->vm, check_document, &(Check){editor, request});
    editor->run.version = 0;
    return run_status(editor);
}

const Action run_actions[] = {
    {"restart", restart, false},
    {"pause", pause_run, false},
    {"end", stop, false},
    {"check", check, false},
    {0},
};
