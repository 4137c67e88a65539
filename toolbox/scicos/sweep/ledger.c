#include "toolbox/scicos/sweep/ledger.h"

#include "interp/value/paths.h"
#include "routines/wall_clock.h"
#include "toolbox/scicos/sweep/journal.h"
#include "toolbox/scicos/sweep/table.h"

#include <unistd.h>

enum { BAR_WIDTH = 30 };

struct Ledger {
    const Sweep *sweep;
    Journal *journal; /* may be NULL */
    SweepResults results;
    int next, ended;

    bool has_terminal, shows_bar;
    double started, shown; /* wall-clock times */
};

static void erase_bar(Ledger *ledger)
{
    if (ledger->shows_bar)
        fputs("\r\033[K", stderr);
    ledger->shows_bar = false;
}

static bool add(Ledger *ledger, const Record *record)
{
    SweepResults *results = &ledger->results;
    if (record->number >= ledger->sweep->plan.case_count || results->records[record->number])
        return false;
    results->records[record->number] = record;
    results->counts[record->status]++;
    ledger->ended++;
    return true;
}

static void skip_ended(Ledger *ledger)
{
    while (ledger_has_waiting(ledger) && ledger->results.records[ledger->next])
        ledger->next++;
}

Ledger *ledger_new(Interpreter *vm, const Sweep *sweep, uint32_t fingerprint)
{
    Ledger *ledger = scratch(vm, 1, sizeof *ledger);
    *ledger = (Ledger){.sweep = sweep, .has_terminal = isatty(STDERR_FILENO), .started = wall_time()};
    ledger->shown = ledger->started;
    ledger->results.records = scratch(vm, sweep->plan.case_count, sizeof(Record *));
    if (!sweep->folder)
        return ledger;
    ledger->journal = journal_open(vm, sweep->folder, fingerprint, sweep->restarts);
    for (const Record *record; (record = journal_next(vm, ledger->journal));)
        ledger->results.resumed += add(ledger, record);
    skip_ended(ledger);
    return ledger;
}

bool ledger_has_waiting(const Ledger *ledger)
{
    return ledger->next < ledger->sweep->plan.case_count;
}

int ledger_take(Ledger *ledger)
{
    int number = ledger->next++;
    skip_ended(ledger);
    return number;
}

/* A crash or a timeout may come from whatever stops the sweep, so a later run tries such a case again. */
void ledger_enter(Interpreter *vm, Ledger *ledger, const Record *record)
{
    if (!add(ledger, record))
        fail(vm, "A worker reported on case %d, which it was not given.", record->number + 1);
    ledger->results.compilations += record->was_compiled;
    if (ledger->journal && (record->status == CASE_OK || record->status == CASE_FAILED))
        journal_add(vm, ledger->journal, record);
}

bool ledger_is_complete(const Ledger *ledger)
{
    return ledger->ended == ledger->sweep->plan.case_count;
}

void ledger_show_progress(Ledger *ledger)
{
    double now = ledger->has_terminal ? wall_time() : 0;
    if (now - ledger->shown < PROGRESS_PERIOD)
        return;
    ledger->shown = now;
    ledger->shows_bar = true;
    int total = ledger->sweep->plan.case_count, ended = ledger->ended;
    char bar[BAR_WIDTH + 1] = "";
    for (int i = 0; i < BAR_WIDTH; i++)
        bar[i] = i < ended * BAR_WIDTH / total ? '#' : '.';
    fprintf(stderr, "\r\033[K[%s] %d/%d", bar, ended, total);
    if (ended > ledger->results.counts[CASE_OK])
        fprintf(stderr, ", %d not ok", ended - ledger->results.counts[CASE_OK]);
    if (ended > ledger->results.resumed)
        fprintf(stderr, ", %.0f s left",
                (now - ledger->started) * (total - ended) / (ended - ledger->results.resumed));
}

void ledger_abandon(Ledger *ledger)
{
    erase_bar(ledger);
    int kept = ledger->results.counts[CASE_OK] + ledger->results.counts[CASE_FAILED];
    if (ledger->journal && kept > 0)
        fprintf(stderr, "%s holds %d of %d cases. Run the same sweep again to go on.\n",
                ledger->sweep->folder, kept, ledger->sweep->plan.case_count);
}

SweepResults ledger_close(Interpreter *vm, Ledger *ledger)
{
    erase_bar(ledger);
    if (ledger->journal) {
        const Text *table = table_text(vm, ledger->sweep, &ledger->results);
        const char *path = text_formatted(vm, "%s/" TABLE_FILE, ledger->sweep->folder);
        write_whole_file(vm, path, table->bytes, table->length);
        journal_remove(vm, ledger->journal);
    }
    return ledger->results;
}
