#include "toolbox/scicos/sweep/sweep.h"

#include "interp/storage/binary.h"
#include "interp/vm/library.h"
#include "routines/plot/canvas.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/sweep/ranks.h"
#include "toolbox/scicos/sweep/table.h"

#include <sched.h>
#include <string.h>

void sweep_set_metrics(Interpreter *vm, Sweep *sweep, const List *texts)
{
    if (texts->count > MOST_METRICS)
        fail(vm, "A sweep takes at most %d metrics.", MOST_METRICS);
    sweep->metric_count = texts->count;
    sweep->metrics = scratch(vm, texts->count, sizeof *sweep->metrics);
    for (int i = 0; i < texts->count; i++)
        sweep->metrics[i] = definition_read(vm, texts->items[i].string->text, "A metric");
}

bool metrics_mention(const Sweep *sweep, const char *name)
{
    for (int i = 0; i < sweep->metric_count; i++)
        if (text_mentions(sweep->metrics[i].expression, name))
            return true;
    return false;
}

void sweep_set_limits(Interpreter *vm, Sweep *sweep, Value jobs, Value timeout)
{
    if (is_defined(jobs))
        sweep->jobs = whole_option(vm, "jobs", jobs, 1, MOST_JOBS);
    if (!is_defined(timeout))
        return;
    if (timeout.type != TYPE_NUMBER || !(timeout.number > 0))
        fail(vm, "The option timeout must be a number of seconds above 0.");
    sweep->timeout = timeout.number;
}

/* Checks, before any time is spent. */

/* A misspelt name would give a table of equal rows. But a file may well have a column of remarks. */
static void check_variable(Interpreter *vm, const Sweep *sweep, int variable)
{
    const char *name = sweep->plan.names->items[variable].string->text;
    Value source = sweep->plan.sources->items[variable];
    if (record_position(sweep->batch.overrides, name) >= 0)
        fail(vm, "%s is both set and varied.", name);
    if (metrics_mention(sweep, name) || diagram_mentions(vm, sweep->batch.diagram, name))
        return;
    if (source.type != TYPE_STRING)
        fail(vm, "Varying %s would change nothing: no context, parameter or metric has that name.", name);
    if (vm->settings.warnings && launched_rank() == 0)
        fprintf(stderr,
                "%s: the diagram does not use the column \"%s\", which is only copied to the table.\n",
                source.string->text, name);
}

static void check(Interpreter *vm, const Sweep *sweep)
{
    if (sweep->plan.names->count == 0)
        fail(vm, "Nothing varies: give values to vary, a file of cases, or draws.");
    if (sweep->keeps_traces && !sweep->folder)
        fail(vm, "Traces need a folder: give the option out.");
    if (sweep->plot && sweep->metric_count == 0)
        fail(vm, "A plot needs a metric to show.");
    if (sweep->plot && picture_format(sweep->plot) == PICTURE_UNKNOWN)
        fail(vm, "The plot's name must end in .png, .svg or .pdf, and \"%s\" does not.", sweep->plot);
    table_check_names(vm, sweep);
    for (int i = 0; i < sweep->plan.names->count; i++)
        check_variable(vm, sweep, i);
}

/* A hash of all that decides the records. The diagram's title is left out, because it holds its folder. */
static uint32_t fingerprint_of(Interpreter *vm, const Sweep *sweep)
{
    size_t mark = temporaries_mark(vm);
    const Batch *batch = &sweep->batch;
    Value parameters = field_at(batch->diagram, DIAGRAM_PROPS);
    const Value items[] = {
        string_value(vm, SCILET_VERSION),
        field_at(batch->diagram, DIAGRAM_OBJS),
        with_field_at(vm, parameters, PARAMS_TITLE, empty_matrix(vm)),
        is_defined(batch->overrides) ? batch->overrides : empty_matrix(vm),
        boolean_value(batch->options.solve_loops),
        boolean_value(batch->observer.is_native),
        boolean_value(sweep->keeps_traces),
        list_value(sweep->plan.names),
        list_value(sweep->plan.values),
        list_value(sweep->plan.periods),
    };
    List *all = list_of(vm, TYPE_LIST, items, sizeof items / sizeof *items);
    for (int i = 0; i < sweep->metric_count; i++)
        list_append(vm, all,
                    string_printf(vm, "%s=%s", sweep->metrics[i].name, sweep->metrics[i].expression));
    Variables variables = variables_new(vm);
    variables_add(vm, &variables, "sweep", list_value(all));
    const Text *bytes = binary_write(vm, &variables);
    uint32_t hash = text_hash(bytes->bytes, bytes->length);
    temporaries_drop(vm, mark);
    return hash;
}

/* Running. */

static int core_count(void)
{
    cpu_set_t cores;
    int count = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
    return count < MOST_JOBS ? count : MOST_JOBS;
}

static void write_plot(Interpreter *vm, const Sweep *sweep, const SweepResults *results)
{
    const Value arguments[] = {table_value(vm, sweep, results), number_value(sweep->plan.names->count),
                               string_value(vm, sweep->plot)};
    vm_call(vm, library_function(vm, "_plot_sweep"), arguments, 3, NULL, 0);
}

SweepResults sweep_run(Interpreter *vm, const Sweep *sweep)
{
    check(vm, sweep);
    uint32_t fingerprint = sweep->folder || sweep->uses_mpi ? fingerprint_of(vm, sweep) : 0;
    Ranks *ranks = sweep->uses_mpi ? ranks_join(vm, fingerprint) : NULL;
    int jobs = ranks ? 1 : core_count();
    Pool *pool = pool_new(vm, sweep, sweep->jobs ? sweep->jobs : jobs);
    if (ranks && !ranks_is_first(ranks)) {
        ranks_work(vm, ranks, pool);
        return (SweepResults){0};
    }

    Ledger *ledger = ledger_new(vm, sweep, fingerprint);
    while (!ledger_is_complete(ledger) || (ranks && ranks_are_working(ranks))) {
        if (ranks)
            ranks_serve(vm, ranks, ledger);
        while (ledger_has_waiting(ledger) && pool_room(pool) > 0)
            pool_start(vm, pool, ledger_take(ledger));
        const Record *record = pool_collect(vm, pool, ranks ? RANK_PATIENCE : PROGRESS_PERIOD);
        if (record)
            ledger_enter(vm, ledger, record);
        ledger_show_progress(ledger);
    }
    pool_close(pool);
    if (ranks)
        ranks_leave(ranks);
    SweepResults results = ledger_close(vm, ledger);
    if (sweep->plot && results.counts[CASE_OK] > 0)
        write_plot(vm, sweep, &results);
    return results;
}

const char *sweep_faults(Interpreter *vm, const Sweep *sweep, const SweepResults *results)
{
    if (results->counts[CASE_OK] == sweep->plan.case_count)
        return NULL;
    Text *text = text_new(vm);
    for (CaseStatus status = CASE_FAILED; status < CASE_STATUS_COUNT; status++)
        if (results->counts[status] > 0)
            text_printf(text, "%s%d %s", text->length ? ", " : "", results->counts[status],
                        case_status_name(status));
    int first = 0;
    while (results->records[first]->status == CASE_OK)
        first++;
    text_printf(text, ". Case %d: %s", first + 1,
                record_cells(vm, results->records[first])->items[0].string->text);
    return text->bytes;
}
