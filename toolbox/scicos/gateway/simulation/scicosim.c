/* scicosim, and the sessions that have been started and not yet finished. */
#include "toolbox/scicos/gateway/simulation/session.h"
#include "toolbox/scicos/gateway/simulation/tables.h"
#include "toolbox/scicos/structures/fields.h"

#include <unistd.h>

typedef struct {
    Value handles; /* a list */
    int started;
} OpenSessions;

static void dispose_sessions(Interpreter *vm, void *state)
{
    release(vm, ((OpenSessions *)state)->handles);
}

static OpenSessions *open_sessions(Interpreter *vm)
{
    static const StateKind kind = {sizeof(OpenSessions), dispose_sessions};
    OpenSessions *sessions = interpreter_state(vm, &kind);
    if (!is_defined(sessions->handles))
        store(vm, &sessions->handles, list_value(list_new(vm, TYPE_LIST, 0)));
    return sessions;
}

/* A session is out of the list while it is in use, so that its own blocks cannot run it. UNDEFINED when the
 * state belongs to none. */
static Value take_session(Interpreter *vm, double number)
{
    List *handles = open_sessions(vm)->handles.list;
    for (int i = handles->count - 1; i >= 0; i--) {
        Value handle = handles->items[i];
        if (((Session *)handle.foreign->pointer)->number == number) {
            hold(vm, handle);
            list_remove(vm, handles, i);
            return handle;
        }
    }
    return UNDEFINED;
}

static void keep_session(Interpreter *vm, Value handle)
{
    list_append(vm, open_sessions(vm)->handles.list, handle);
}

typedef struct {
    Value state, sim;
    double time, final_time;
    Tolerances tolerances;
    Value handle;
} Request;

static Session *session_of(const Request *request)
{
    return request->handle.foreign->pointer;
}

static void finish(Interpreter *vm, Session *session)
{
    bool is_done = session_finish(session);
    publish_results(vm, session->results);
    if (!is_done)
        session_raise(session);
}

static void start(Interpreter *vm, Request *request)
{
    request->handle = session_new(vm, request->state, request->sim, (Observer){0});
    Session *session = session_of(request);

    /* A state that another process saved must not find a session here. */
    session->number = getpid() * 0x1p30 + ++open_sessions(vm)->started;
    if (!simulation_start(session->simulation, request->time, &request->tolerances))
        finish(vm, session);
}

static void load(Interpreter *vm, void *context)
{
    (void)vm;
    Request *request = context;
    session_load(session_of(request), request->state, request->sim);
}

/* A state or a sim that is refused loses nothing: the session waits for a better one. */
static bool resume(Interpreter *vm, Request *request)
{
    request->handle = take_session(vm, real_at(record_get(request->state, "iz"), 0, 0));
    if (!is_defined(request->handle))
        return false;
    Outcome outcome = vm_protect(vm, load, request);
    if (outcome == OUTCOME_DONE)
        return true;
    keep_session(vm, request->handle);
    vm_rethrow(vm, outcome);
}

/* A state with no session starts one, because the blocks need their work memory. If that state has been run
 * before, its values then win. */
static Session *open_session(Interpreter *vm, Request *request)
{
    if (!resume(vm, request)) {
        start(vm, request);
        if (real_at(record_get(request->state, "iz"), 0, 0) != 0)
            load(vm, request);
    }
    return session_of(request);
}

static void evaluate(Interpreter *vm, Request *request)
{
    Session *session = open_session(vm, request);
    if (!simulation_evaluate(session->simulation, request->time))
        finish(vm, session);
}

static void run(Interpreter *vm, Request *request)
{
    Session *session = open_session(vm, request);
    if (!simulation_run(session->simulation, request->time, request->final_time, &request->tolerances))
        finish(vm, session);
    request->time = simulation_time(session->simulation);
}

static Value argument_record(Interpreter *vm, const Call *call, int position, const char *expected)
{
    if (!is_typed_list(call->arguments[position]))
        argument_fail(vm, call, position, expected);
    return call->arguments[position];
}

static Value scicosim(Interpreter *vm, Call *call)
{
    enum { START, RUN, LINEAR, FINISH };
    Request request = {
        .state = argument_record(vm, call, 0, "the state of a compiled diagram"),
        .time = argument_number(vm, call, 1),
        .final_time = argument_number(vm, call, 2),
        .sim = argument_record(vm, call, 3, "the sim of a compiled diagram"),
        .tolerances = tolerances_read(vm, has_argument(call, 5) ? call->arguments[5] : UNDEFINED),
    };
    int job = argument_choice(vm, call, 4, (const char *[]){"start", "run", "linear", "finish", NULL});
    if (!isfinite(request.time))
        argument_fail(vm, call, 1, "a finite time");
    if (job == RUN && !(request.final_time >= request.time))
        call_fail(vm, call, "the final time, %g, is before the current time, %g.", request.final_time,
                  request.time);

    if (job == START)
        start(vm, &request);
    else if (job == RUN)
        run(vm, &request);
    else if (job == LINEAR)
        evaluate(vm, &request);
    else if (resume(vm, &request))
        finish(vm, session_of(&request));
    set_result(call, 1, number_value(request.time));
    if (!is_defined(request.handle))
        return request.state;
    if (job != FINISH)
        keep_session(vm, request.handle);
    return session_state(session_of(&request));
}

const Builtin scicosim_builtins[] = {
    BUILTIN("scicosim", scicosim, 5, 6, 2,
            "[state, t] = scicosim(state, t0, tf, sim, job)\n"
            "[state, t] = scicosim(state, t0, tf, sim, job, tol)\n\n"
            "Simulates a compiled diagram. The job is \"start\" once, \"run\" from t0 to tf any number of\n"
            "times, then \"finish\", which closes files and sets the variables of TOWS_c blocks. Between\n"
            "calls a script may change the values in state and the parameters in sim. t is the time\n"
            "reached: tf, unless a block halted the run. tol is [atol rtol ttol deltat scale solver hmax],\n"
            "or its first entries. The job \"linear\" brings the links up to date at t0 and puts the\n"
            "derivatives in the place of state.x.\n"
            "Example:\n"
            "scs_m = scicos_diagram();\n"
            "scs_m.objs(1) = CONST_m(\"define\");\n"
            "scs_m.objs(2) = INTEGRAL_f(\"define\");\n"
            "scs_m.objs(3) = scicos_link(from = [1 1 0], to = [2 1 1]);\n"
            "cpr = scicos_compile(scicos_evaluate(scs_m));\n"
            "state = scicosim(cpr.state, 0, 0, cpr.sim, \"start\");\n"
            "[state, t] = scicosim(state, 0, 2, cpr.sim, \"run\");\n"
            "state = scicosim(state, t, t, cpr.sim, \"finish\");\n"
            "state.x"),
    {0},
};
