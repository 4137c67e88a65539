#include "toolbox/scicos/gateway/simulation/session.h"

#include "interp/value/heap.h"
#include "toolbox/scicos/codegen/native.h"
#include "toolbox/scicos/gateway/memory.h"
#include "toolbox/scicos/gateway/simulation/histories.h"
#include "toolbox/scicos/gateway/simulation/script_block.h"
#include "toolbox/scicos/gateway/simulation/signals.h"
#include "toolbox/scicos/gateway/simulation/tables.h"
#include "toolbox/scicos/gateway/users/functions.h"
#include "toolbox/scicos/structures/structures.h"

#include <stdlib.h>
#include <string.h>

Session *session_current(void)
{
    Simulation *simulation = simulation_current();
    return simulation ? simulation_context(simulation) : NULL;
}

bool session_protect(void (*body)(Interpreter *vm, void *context), void *context)
{
    if (get_block_error())
        return false;
    Session *session = session_current();
    Interpreter *vm = session->vm;
    size_t mark = temporaries_mark(vm);
    Outcome outcome = vm_protect(vm, body, context);
    if (outcome == OUTCOME_ERROR) {
        block_abort(vm_error_report(vm));
    } else if (outcome != OUTCOME_DONE) {
        session->outcome = outcome;
        block_abort("it was interrupted.");
    }
    temporaries_drop(vm, mark);
    return outcome == OUTCOME_DONE;
}

int *debug_level(Interpreter *vm)
{
    static const StateKind kind = {sizeof(int), NULL};
    return interpreter_state(vm, &kind);
}

/* The host. */

static bool poll(void *context, double time, double final_time)
{
    Session *session = context;
    if (session->observer.progress)
        session->observer.progress(session->observer.context, time, final_time);
    return !session->vm->interrupted;
}

static void print(void *context, const char *text)
{
    console_write(((Session *)context)->vm, text, strlen(text));
}

typedef struct {
    const char *variable;
    WorkspaceSignal *signal;
} Transfer;

static void fetch_signal(Interpreter *vm, void *context)
{
    Transfer *transfer = context;
    workspace_signal_read(vm, transfer->variable, vm_get(vm, transfer->variable), transfer->signal);
}

static bool read_signal(void *context, const char *variable, WorkspaceSignal *signal)
{
    (void)context;
    return session_protect(fetch_signal, &(Transfer){variable, signal}) && !get_block_error();
}

static void add_result(Interpreter *vm, void *context)
{
    Transfer *transfer = context;
    Value value = workspace_signal_value(vm, transfer->signal);
    list_append(vm, session_current()->results, string_value(vm, transfer->variable));
    list_append(vm, session_current()->results, value);
}

static void write_signal(void *context, const char *variable, const WorkspaceSignal *signal)
{
    (void)context;
    WorkspaceSignal copy = *signal;
    session_protect(add_result, &(Transfer){variable, &copy});
}

/* The DEBUG block is shown another block, and cannot change it. */
static void run_debugger(Interpreter *vm, void *flag)
{
    Session *session = session_current();
    Value arguments[] = {script_block_value(session, get_block_number() - 1), number_value(*(int *)flag)};
    vm_call(vm, session->debugger, arguments, 2, NULL, 0);
}

/* Level 1 shows the calls that an instant is made of, and level 2 every call. Levels 2 and 3 run the DEBUG
 * block. */
static void trace(void *context, scicos_block *block, int flag, bool is_done)
{
    Session *session = context;
    int level = *debug_level(session->vm);
    const BlockFacts *facts = &session->program->blocks[get_block_number() - 1];
    if (facts->type == FUNCTION_DEBUG)
        return;
    bool is_event = block->nevprt != 0 && (flag == StateUpdate || flag == OutputEventTiming);
    if (!is_done && (level == 2 || (level == 1 && is_event)))
        console_printf(session->vm, "t = %.9g: %s, flag %d, nevprt %d\n", get_scicos_time(), facts->path,
                       flag, block->nevprt);
    if (level >= 2 && is_callable(session->debugger))
        session_protect(run_debugger, &flag);
}

static void accelerate(void *context, Simulation *simulation)
{
    const char *problem = ((Session *)context)->observer.is_native ? compile_schedules(simulation) : NULL;
    if (problem)
        fprintf(stderr, "The diagram runs as usual, and not as native code: %s\n", problem);
}

/* Finding each block's function. */

static void do_nothing(scicos_block *block, int flag)
{
    (void)block;
    (void)flag;
}

/* A user's function comes before a built-in one of the same name. */
static Binding find_binding(Session *session, int index, Value function)
{
    Interpreter *vm = session->vm;
    scicos_block *block = simulation_block(session->simulation, index);
    const BlockFacts *facts = &session->program->blocks[index];
    if (facts->type == FUNCTION_DEBUG) {
        session->debugger = hold(vm, script_function_of(vm, function));
        return (Binding){.call = do_nothing};
    }
    Value parameters = item_at(record_get(session->sim, "whole_rpar"), index);
    if (is_empty_matrix(parameters))
        parameters = UNDEFINED;
    if (is_script_type(facts->type) && is_callable(script_function_of(vm, function))) {
        block->scsptr = script_block_new(session, index, script_function_of(vm, function), parameters);
        return (Binding){.call = script_block_call};
    }
    ComputationalFunction *users = user_function_bind(vm, block, facts, function, parameters);
    if (users)
        return (Binding){.call = users};
    const BlockFunction *builtin = block_function_find(text_at(function, 0));
    if (builtin)
        return (Binding){builtin->call, builtin};
    bool is_script = is_script_type(facts->type) || facts->type == TYPE_OLD_SCRIPT;
    fail(vm, "%s: its computational function \"%s\", of type %d, is not defined.\n%s", facts->path,
         text_at(function, 0), facts->type,
         is_script ? "Define it first, with exec or in the diagram's context." : "Load it first, with link.");
}

static void attach(Session *session, Value state, Value sim)
{
    Interpreter *vm = session->vm;
    session->state = state;
    session->sim = sim;
    session->oz = structure_copy(vm, record_get(state, "oz"));
    session->opar = structure_copy(vm, record_get(sim, "opar"));
    session->results = list_new(vm, TYPE_LIST, 0);
    session->debugger = UNDEFINED;
    agenda_read(vm, simulation_agenda(session->simulation), state);

    const List *functions = record_get(sim, "funs").list;
    for (int i = 0; i < functions->count; i++)
        if (session->program->blocks[i].type >= 0)
            simulation_bind(session->simulation, i, find_binding(session, i, functions->items[i]));
    simulation_trace(session->simulation, *debug_level(vm) > 0);
}

/* Making and loading. */

static void dispose_session(void *pointer)
{
    Session *session = pointer;
    if (session->simulation)
        simulation_close(session->simulation);
    arena_clear(&session->arena);
    free(session);
}

Value session_new(Interpreter *vm, Value state, Value sim, Observer observer)
{
    Session *session = heap_resize(vm, NULL, 1, sizeof *session);
    *session = (Session){.vm = vm, .arena = lasting_arena(vm), .observer = observer};
    Value handle = guard(vm, session, dispose_session);
    session->program = program_read(vm, &session->arena, state, sim);
    Host host = {session, poll, print, read_signal, write_signal, trace, observer.recorder, accelerate};
    session->simulation = simulation_new(&session->arena, session->program, host);
    attach(session, state, sim);
    return handle;
}

void session_load(Session *session, Value state, Value sim)
{
    Interpreter *vm = session->vm;
    const Program *loaded = program_read(vm, temporary_arena(vm), state, sim);
    bool matches = program_matches(session->program, loaded);
    for (int i = 0; matches && i < loaded->block_count; i++) {
        const BlockFunction *builtin = simulation_builtin(session->simulation, i);
        matches = !builtin || string_is(record_get(sim, "funs").list->items[i], builtin->name);
    }
    if (!matches)
        fail(vm, "This state and sim differ in their blocks or sizes from those that were started.\n"
                 "Only values may change between 'start' and 'finish'.");
    histories_read(session, state);
    program_copy_values(session->program, loaded);
    attach(session, state, sim);
}

Value session_state(Session *session)
{
    Interpreter *vm = session->vm;
    const Program *program = session->program;
    int count = program->totals[SHARE_X];
    Array *x = array_new(vm, KIND_REAL, program->is_implicit ? 2 * count : count, 1);
    for (int i = 0; i < x->count; i++)
        x->reals[i] = i < count ? program->x[i] : program->xd[i - count];
    Value state = structure_new(vm, STRUCTURE_STATE);
    record_set(vm, state, "x", array_value(vm, x));
    record_set(vm, state, "z", signal_value(vm, real_column(program->z, program->totals[SHARE_Z])));
    record_set(vm, state, "oz", matrices_value(vm, program->oz, program->totals[SHARE_OZ], session->oz));
    record_set(vm, state, "iz", constant_column(vm, program->block_count, session->number));
    record_set(vm, state, "outtb", matrices_value(vm, program->links, program->link_count, UNDEFINED));
    agenda_write(vm, simulation_agenda(session->simulation), state);
    histories_write(session, state);
    return state;
}

/* Ending. */

bool session_finish(Session *session)
{
    /* Script blocks must be able to end after Ctrl-C. */
    Interpreter *vm = session->vm;
    bool is_interrupted = vm->interrupted;
    vm->interrupted = 0;
    bool is_done = simulation_finish(session->simulation);
    if (is_interrupted)
        vm->interrupted = 1;
    return is_done;
}

void publish_results(Interpreter *vm, const List *results)
{
    for (int i = 0; i + 1 < results->count; i += 2)
        vm_set(vm, results->items[i].string->text, results->items[i + 1]);
}

void session_raise(Session *session)
{
    check_interrupt(session->vm);
    if (session->outcome != OUTCOME_DONE)
        vm_rethrow(session->vm, session->outcome);
    fail(session->vm, "%s", simulation_error(session->simulation));
}
