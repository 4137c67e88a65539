#include "toolbox/scicos/sweep/case.h"

#include "interp/value/paths.h"
#include "routines/folders.h"
#include "routines/wall_clock.h"
#include "toolbox/scicos/gateway/simulation/row_store.h"
#include "toolbox/scicos/gateway/users/linker.h"
#include "toolbox/scicos/simulate/csv.h"
#include "toolbox/scicos/structures/structures.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

/* With MOST_METRICS numbers, these leave a record within LARGEST_RECORD. */
enum { LONGEST_MESSAGE = 2000, LONGEST_TEXTS = 50000 };

#define SCOPES_VARIABLE "scopes"

typedef struct {
    Runner *runner;
    int number;
    List *cells;
    bool has_simulated;
    size_t text_length; /* of the metrics that are strings */
    RowStore *scopes;   /* NULL when no metric wants them */
} Case;

static const char *current_folder(Interpreter *vm)
{
    char path[PATH_MAX];
    return string_value(vm, getcwd(path, sizeof path) ? path : ".").string->text;
}

/* It changes when a file is left open. */
static int first_free_descriptor(void)
{
    int descriptor = dup(STDIN_FILENO);
    if (descriptor >= 0)
        close(descriptor);
    return descriptor;
}

static List *surroundings(Interpreter *vm)
{
    const List *globals = vm_names(vm, NAMES_GLOBAL);
    List *all = list_new(vm, TYPE_LIST, 0);
    list_append(vm, all, string_value(vm, current_folder(vm)));
    list_append(vm, all, number_value(first_free_descriptor()));
    for (int i = 0; i < globals->count; i++) {
        list_append(vm, all, globals->items[i]);
        list_append(vm, all, vm_get_global(vm, globals->items[i].string->text));
    }
    return all;
}

Runner runner_new(Interpreter *vm, const Sweep *sweep)
{
    return (Runner){sweep, vm->settings, current_folder(vm), surroundings(vm), UNDEFINED};
}

static Value metric_cell(Interpreter *vm, Case *run, Value value)
{
    if (value.type == TYPE_STRING) {
        run->text_length += value.string->length;
        if (run->text_length > LONGEST_TEXTS)
            fail(vm, "the metrics of a case may hold at most %d bytes of text.", LONGEST_TEXTS);
        return value;
    }
    /* As from find(), when the thing looked for never happened. */
    if (is_empty_matrix(value))
        return number_value(NAN);
    if (value.type == TYPE_BOOLEAN)
        return number_value((double)value.boolean);
    double number;
    if (!value_as_real(value, &number))
        fail(vm, "it must be one real number or one string, not %s.", describe(vm, value));
    return number_value(number);
}

static Value columns_of(Interpreter *vm, const StoredSink *sink, int first, int count)
{
    Array *matrix = array_new(vm, KIND_REAL, sink->count, count);
    for (int row = 0; row < sink->count; row++)
        for (int column = 0; column < count; column++)
            matrix->reals[column * sink->count + row] = sink->rows[row * sink->width + first + column];
    return array_value(vm, matrix);
}

/* A field for each sink, named by its path, with `values` and `time` as TOWS_c gives them. */
static Value scopes_value(Interpreter *vm, const RowStore *scopes)
{
    Value all = struct_scalar(vm);
    for (const StoredSink *sink = scopes->first; sink; sink = sink->next) {
        Value signal = struct_scalar(vm);
        record_set(vm, signal, "values", columns_of(vm, sink, 1, sink->width - 1));
        record_set(vm, signal, "time", columns_of(vm, sink, 0, 1));
        const char *name = sink->name;
        for (int copy = 2; record_position(all, name) >= 0; copy++)
            name = text_formatted(vm, "%s-%d", sink->name, copy);
        record_set(vm, all, name, signal);
    }
    return all;
}

static void measure(Interpreter *vm, void *context)
{
    Case *run = context;
    const Sweep *sweep = run->runner->sweep;
    if (run->scopes)
        vm_set(vm, SCOPES_VARIABLE, scopes_value(vm, run->scopes));
    run->has_simulated = true;
    for (int i = 0; i < sweep->metric_count; i++) {
        Value value = vm_evaluate(vm, sweep->metrics[i].expression, "the metric");
        list_append(vm, run->cells, metric_cell(vm, run, value));
        vm_set(vm, sweep->metrics[i].name, value);
    }
}

static Value case_variables(Interpreter *vm, const Sweep *sweep, int number)
{
    Value shared = sweep->batch.overrides;
    Value variables = is_defined(shared) ? array_value(vm, array_copy(vm, shared.array)) : struct_scalar(vm);
    for (int i = 0; i < sweep->plan.names->count; i++)
        record_set(vm, variables, sweep->plan.names->items[i].string->text,
                   plan_value(&sweep->plan, i, number));
    return variables;
}

static const char *trace_folder(Interpreter *vm, const Sweep *sweep, int number)
{
    return text_formatted(vm, "%s/traces/case-%d", sweep->folder, number + 1);
}

/* Files of an earlier sweep must not pass for this one's. Gives whether there were any. */
static bool remove_traces(Interpreter *vm, const char *folder)
{
    if (!is_folder(folder))
        return false;
    if (!remove_tree(folder))
        fail(vm, "Cannot remove the folder %s: %s.", folder, strerror(errno));
    return true;
}

void remove_surplus_traces(Interpreter *vm, const Sweep *sweep)
{
    int number = sweep->plan.case_count;
    while (remove_traces(vm, trace_folder(vm, sweep, number)))
        number++;
}

/* The path holds even if the case changes the current folder. */
static const char *empty_trace_folder(Interpreter *vm, const Runner *runner, int number)
{
    const char *folder = trace_folder(vm, runner->sweep, number);
    if (folder[0] != '/')
        folder = text_formatted(vm, "%s/%s", runner->folder, folder);
    remove_traces(vm, folder);
    require_folder(vm, folder);
    return folder;
}

static void simulate(Interpreter *vm, void *context)
{
    Case *run = context;
    const Sweep *sweep = run->runner->sweep;
    CsvFolder folder = {.path =
                            sweep->keeps_traces ? empty_trace_folder(vm, run->runner, run->number) : NULL};
    Recorder files = csv_recorder(&folder), memory;
    const Recorder *recorder = sweep->keeps_traces ? &files : NULL;
    if (metrics_mention(sweep, SCOPES_VARIABLE)) {
        run->scopes = row_store_new(vm);
        run->scopes->next = recorder;
        memory = row_store_recorder(run->scopes);
        recorder = &memory;
    }

    Batch batch = sweep->batch;
    batch.overrides = case_variables(vm, sweep, run->number);
    batch.info = run->runner->info;
    batch.ignores_real_time = true;
    batch.observer.recorder = recorder;
    batch.observer.context = run;
    batch.afterwards = measure;
    store(vm, &run->runner->info, batch_simulate(vm, &batch));
}

static void simulate_in_scope(Interpreter *vm, void *run)
{
    vm_in_new_scope(vm, simulate, run);
}

/* On one line, so that a row of the table is one too. */
static Value fault_message(Interpreter *vm, const Case *run, Outcome outcome)
{
    const Sweep *sweep = run->runner->sweep;
    Text *text = text_new(vm);
    if (run->has_simulated && run->cells->count <= sweep->metric_count)
        text_printf(text, "metric %s: ", sweep->metrics[run->cells->count - 1].name);
    text_add(text, outcome == OUTCOME_ERROR ? vm_error_message(vm) : "It was ended by exit or abort.");
    size_t length = text->length < LONGEST_MESSAGE ? text->length : LONGEST_MESSAGE;
    while (length > 0 && (text->bytes[length] & 0xc0) == 0x80)
        length--;
    for (char *end = text->bytes; (end = strpbrk(end, "\r\n"));)
        *end = ' ';
    return string_slice(vm, text->bytes, length);
}

static double compilations_of(const Runner *runner)
{
    return is_defined(runner->info) ? field_at(runner->info, INFO_COMPILATIONS).number : 0;
}

const Record *runner_run(Interpreter *vm, Runner *runner, int number)
{
    double started = wall_time();
    reset_generators(vm);
    vm->settings = runner->settings;
    double compilations = compilations_of(runner);
    Case run = {.runner = runner, .number = number, .cells = list_new(vm, TYPE_LIST, 0)};
    list_append(vm, run.cells, string_value(vm, ""));

    Outcome outcome = vm_protect(vm, simulate_in_scope, &run);
    if (outcome != OUTCOME_DONE)
        store(vm, &run.cells->items[0], fault_message(vm, &run, outcome));
    Record head = {
        .number = number,
        .seconds = (float)(wall_time() - started),
        .status = outcome == OUTCOME_DONE ? CASE_OK : CASE_FAILED,
        .was_compiled = compilations_of(runner) > compilations,
        .is_last = has_used_linked_code(vm) ||
                   !values_equal(vm, list_value(runner->surroundings), list_value(surroundings(vm))),
    };
    return record_new(vm, &head, run.cells);
}
