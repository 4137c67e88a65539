/* Timers, waiting, and the calendar date of an instant. */
#include "interp/vm/builtin.h"
#include "routines/wall_clock.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

typedef struct {
    double tic;            /* 0 before the first tic() */
    double processor_time; /* at the last timer() */
    double pace;           /* seconds for each unit of realtime() */
    double pace_origin;
    bool is_pacing;
} Timers;

static Timers *timers(Interpreter *vm)
{
    static const StateKind kind = {sizeof(Timers), NULL};
    return interpreter_state(vm, &kind);
}

static double seconds_on(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static Value start_stopwatch(Interpreter *vm, Call *call)
{
    (void)call;
    timers(vm)->tic = wall_time();
    return UNDEFINED;
}

static Value read_stopwatch(Interpreter *vm, Call *call)
{
    if (timers(vm)->tic == 0)
        call_fail(vm, call, "the stopwatch is not running. Call tic() first.");
    return number_value(wall_time() - timers(vm)->tic);
}

static Value processor_time(Interpreter *vm, Call *call)
{
    (void)call;
    Timers *state = timers(vm);
    double previous = state->processor_time;
    state->processor_time = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    return number_value(state->processor_time - previous);
}

static void wait_until(Interpreter *vm, double deadline)
{
    fflush(stdout);
    for (double left; (left = deadline - wall_time()) > 0;) {
        check_interrupt(vm);
        nanosleep(&(struct timespec){.tv_nsec = (long)(1e9 * fmin(left, 0.1))}, NULL);
    }
}

static double argument_duration(Interpreter *vm, const Call *call)
{
    double duration = argument_number(vm, call, 0);
    if (!isfinite(duration) || duration < 0)
        argument_fail(vm, call, 0, "a finite time that is not negative");
    return duration;
}

static Value sleep_for(Interpreter *vm, Call *call)
{
    static const char *const units[] = {"ms", "s", NULL};
    double unit = has_argument(call, 1) && argument_choice(vm, call, 1, units) == 1 ? 1 : 1e-3;
    wait_until(vm, wall_time() + unit * argument_duration(vm, call));
    return UNDEFINED;
}

static Value set_pace(Interpreter *vm, Call *call)
{
    timers(vm)->pace = argument_duration(vm, call);
    timers(vm)->is_pacing = false;
    return UNDEFINED;
}

static Value keep_pace(Interpreter *vm, Call *call)
{
    Timers *state = timers(vm);
    double elapsed = state->pace * argument_duration(vm, call);
    if (!state->is_pacing)
        state->pace_origin = wall_time() - elapsed;
    state->is_pacing = true;
    wait_until(vm, state->pace_origin + elapsed);
    return UNDEFINED;
}

enum { DATE_FIELDS = 10 };

static void set_date_row(Interpreter *vm, const Call *call, Array *dates, int row, double instant)
{
    struct tm date;
    time_t whole = fabs(instant) < 1e15 ? (time_t)floor(instant) : 0;
    if (!(fabs(instant) < 1e15) || !localtime_r(&whole, &date))
        argument_fail(vm, call, 0, "seconds since 1970");
    char week[8];
    strftime(week, sizeof week, "%V", &date);
    double fields[DATE_FIELDS] = {
        date.tm_year + 1900, date.tm_mon + 1,
        strtod(week, NULL),  date.tm_yday + 1,
        date.tm_wday + 1,    date.tm_mday,
        date.tm_hour,        date.tm_min,
        date.tm_sec,         floor(1000 * (instant - floor(instant))),
    };
    for (int i = 0; i < DATE_FIELDS; i++)
        dates->reals[row + i * dates->rows] = fields[i];
}

static Value get_date(Interpreter *vm, Call *call)
{
    double now = seconds_on(CLOCK_REALTIME);
    if (call->count == 1 && string_is(call->arguments[0], "s"))
        return number_value(floor(now));
    Array *instants = call->count ? argument_reals(vm, call, 0) : as_array(vm, number_value(now));
    Array *dates = array_new(vm, KIND_REAL, instants->count, DATE_FIELDS);
    tzset();
    for (int i = 0; i < instants->count; i++)
        set_date_row(vm, call, dates, i, instants->reals[i]);
    return array_value(vm, dates);
}

const Builtin clock_builtins[] = {
    BUILTIN("tic", start_stopwatch, 0, 0, 1,
            "tic()\n\n"
            "Starts the stopwatch that toc reads.\n"
            "Example:\n"
            "tic(); sum(1:1000); toc()"),
    BUILTIN("toc", read_stopwatch, 0, 0, 1,
            "seconds = toc()\n\n"
            "The time since the last tic.\n"
            "Example:\n"
            "tic(); sum(1:1000); toc()"),
    BUILTIN("timer", processor_time, 0, 0, 1,
            "seconds = timer()\n\n"
            "The processor time used since the last call of timer.\n"
            "Example:\n"
            "timer(); sum(1:1000); timer()"),
    BUILTIN("sleep", sleep_for, 1, 2, 1,
            "sleep(milliseconds)\n"
            "sleep(seconds, \"s\")\n\n"
            "Waits. Ctrl-C ends the wait.\n"
            "Example:\n"
            "sleep(1)"),
    BUILTIN("realtimeinit", set_pace, 1, 1, 1,
            "realtimeinit(seconds)\n\n"
            "Sets how long one unit of time lasts for realtime.\n"
            "Example:\n"
            "realtimeinit(0.001)"),
    BUILTIN("realtime", keep_pace, 1, 1, 1,
            "realtime(t)\n\n"
            "Waits until the date t. The first call after realtimeinit says what date it is now.\n"
            "Example:\n"
            "realtimeinit(0.001); for t = 0:2, realtime(t); end"),
    BUILTIN("getdate", get_date, 0, 1, 1,
            "fields = getdate()\n"
            "fields = getdate(seconds)\n"
            "seconds = getdate(\"s\")\n\n"
            "The local date, now or at these seconds since 1970, one row each: year, month, ISO week, day\n"
            "of the year, day of the week (Sunday is 1), day, hour, minute, second, millisecond. \"s\"\n"
            "gives the seconds since 1970.\n"
            "Example:\n"
            "getdate(86400 * 365)"),
    {0},
};
