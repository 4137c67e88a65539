#include "toolbox/scicos/sweep/sweep.h"

#include "interp/storage/binary.h"
#include "interp/vm/library.h"
#include "toolbox/scicos/structures/source_text.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/sweep/case.h"
#include "toolbox/scicos/sweep/checks.h"
#include "toolbox/scicos/sweep/ranks.h"
#include "toolbox/scicos/sweep/table.h"

#include <sched.h>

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
        sweep->jobs = option_whole(vm, "jobs", jobs, 1, MOST_JOBS);
    if (!is_defined(timeout))
        return;
    if (timeout.type != TYPE_NUMBER || !(timeout.number > 0))
        fail(vm, "The option timeout must be a number of seconds above 0.");
    sweep->timeout = timeout.number;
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

typedef struct {
    Pool *pool;
    Ledger *ledger;
    Ranks *ranks; /* may be NULL */
} Work;

static void run_cases(Interpreter *vm, void *context)
{
    const Work *work = context;
    Pool *pool = work->pool;
    Ledger *ledger = work->ledger;
    Ranks *ranks = work->ranks;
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
}

SweepResults sweep_run(Interpreter *vm, const Sweep *sweep)
{
    sweep_check(vm, sweep);
    uint32_t fingerprint = sweep->folder || sweep->uses_mpi ? fingerprint_of(vm, sweep) : 0;
    Ranks *ranks = sweep->uses_mpi ? ranks_join(vm, fingerprint) : NULL;
    int usual_jobs = ranks ? 1 : core_count();
    Pool *pool = pool_new(vm, sweep, sweep->jobs ? sweep->jobs : usual_jobs);
    if (ranks && !ranks_is_first(ranks)) {
        ranks_work(vm, ranks, pool);
        return (SweepResults){0};
    }
    Ledger *ledger = ledger_new(vm, sweep, fingerprint);
    if (sweep->keeps_traces)
        remove_surplus_traces(vm, sweep);
    Outcome outcome = vm_protect(vm, run_cases, &(Work){pool, ledger, ranks});
    if (outcome != OUTCOME_DONE) {
        ledger_abandon(ledger);
        vm_rethrow(vm, outcome);
    }
    pool_close(pool);
    if (ranks)
        ranks_leave(ranks);
    return ledger_close(vm, ledger);
}

void sweep_plot(Interpreter *vm, const Sweep *sweep, const SweepResults *results)
{
    if (!sweep->plot || results->counts[CASE_OK] == 0)
        return;
    const Value arguments[] = {table_value(vm, sweep, results), number_value(sweep->plan.names->count),
                               string_value(vm, sweep->plot)};
    vm_call(vm, library_function(vm, "_plot_sweep"), arguments, 3, NULL, 0);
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
