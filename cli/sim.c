/* scilet sim: simulates a diagram file, and sums up or saves what its sinks receive. */
#include "cli/commands.h"
#include "cli/scopes.h"
#include "cli/settings.h"
#include "routines/folders.h"
#include "routines/wall_clock.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/gateway/simulation/batch.h"
#include "toolbox/scicos/simulate/csv.h"
#include "toolbox/scicos/structures/structures.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { SHOWN_VALUES = 6 };

typedef struct {
    Interpreter *vm;
    const char *path;
    const char *final_time; /* an expression, or NULL */
    CsvFolder folder;
    Recorder csv;
    const char *plot; /* or NULL */
    Batch batch;
    double started, shown; /* wall-clock times; `shown` is 0 while there is no progress line */
} Run;

/* The progress line. */

static void show_progress(void *context, double time, double final_time)
{
    Run *run = context;
    double now = wall_time();
    if (now - run->started < 1 || now - run->shown < 0.2 || final_time <= 0)
        return;
    run->shown = now;
    fprintf(stderr, "\r\033[Kt = %.6g of %.6g (%.0f%%)", time, final_time, 100 * time / final_time);
}

static void erase_progress(Run *run)
{
    if (run->shown > 0)
        fputs("\r\033[K", stderr);
    run->shown = 0;
}

/* A recorder that prints a line for each sink at the end, and passes the rows on to the CSV files. */

typedef struct {
    Run *run;
    const SinkFacts *facts;
    void *file;
    long long rows;
    double time;
    const double *row;
} Summary;

static void *open_summary(void *context, const SinkFacts *facts)
{
    Run *run = context;
    Summary *summary = block_allocate(1, sizeof *summary);
    if (!summary)
        return NULL;
    *summary = (Summary){.run = run, .facts = facts};
    if (run->folder.path && !(summary->file = run->csv.open(run->csv.context, facts)))
        return NULL;
    return summary;
}

static void add_row(void *stream, double time, const double *row)
{
    Summary *summary = stream;
    summary->rows++;
    summary->time = time;
    summary->row = row;
    if (summary->file)
        summary->run->csv.write(summary->file, time, row);
}

static void print_summary(void *stream)
{
    Summary *summary = stream;
    Interpreter *vm = summary->run->vm;
    if (summary->file)
        summary->run->csv.close(summary->file);
    erase_progress(summary->run);
    console_printf(vm, "%s: %lld row%s", summary->facts->name, summary->rows, summary->rows == 1 ? "" : "s");
    if (summary->rows > 0) {
        console_printf(vm, ", the last at t = %.6g:", summary->time);
        for (int i = 0; i < summary->facts->width && i < SHOWN_VALUES; i++)
            console_printf(vm, " %.6g", summary->row[i]);
        if (summary->facts->width > SHOWN_VALUES)
            console_printf(vm, " ...");
    }
    console_printf(vm, "\n");
}

/* Options. */

static bool complain(const char *complaint, const char *word)
{
    fprintf(stderr, "scilet sim: %s%s. See `scilet sim --help`.\n", complaint, word);
    return false;
}

static bool read_options(Interpreter *vm, Run *run, int count, char **arguments)
{
    for (int i = 1; i < count; i++) {
        const char *word = arguments[i];
        bool takes_value = !strcmp(word, "--tf") || !strcmp(word, "--set") || !strcmp(word, "--csv") ||
                           !strcmp(word, "--plot");
        if (takes_value && ++i == count)
            return complain("a value must follow ", word);
        if (!strcmp(word, "--tf"))
            run->final_time = arguments[i];
        else if (!strcmp(word, "--set"))
            settings_add(vm, &run->batch.overrides, arguments[i]);
        else if (!strcmp(word, "--csv"))
            run->folder.path = arguments[i];
        else if (!strcmp(word, "--plot"))
            run->plot = arguments[i];
        else if (!strcmp(word, "--solve-loops"))
            run->batch.options.solve_loops = true;
        else if (!strcmp(word, "--native"))
            run->batch.observer.is_native = true;
        else if (word[0] == '-')
            return complain("there is no option ", word);
        else if (run->path)
            return complain("one diagram is enough, and another is ", word);
        else
            run->path = word;
    }
    return run->path || complain("which diagram? None is given", "");
}

static void simulate(Interpreter *vm, void *context)
{
    batch_simulate(vm, &((Run *)context)->batch);
}

static int run_sim(Interpreter *vm, int count, char **arguments)
{
    Run run = {.vm = vm, .started = wall_time(), .batch.ignores_real_time = true};
    if (!read_options(vm, &run, count, arguments))
        return STATUS_USAGE;
    RowStore *scopes = run.plot ? scopes_new(vm, run.plot) : NULL;
    run.batch.diagram = diagram_read(vm, run.path);
    if (run.final_time)
        run.batch.diagram = with_final_time(vm, run.batch.diagram, run.final_time);
    settings_check(vm, run.batch.overrides, run.batch.diagram, run.path);
    if (run.folder.path && !make_folders(run.folder.path))
        fail(vm, "Cannot make the folder %s: %s.", run.folder.path, strerror(errno));

    Recorder summaries = {&run, open_summary, add_row, print_summary};
    Recorder recorder = scopes ? row_store_recorder(scopes) : summaries;
    if (scopes)
        scopes->next = &summaries;
    run.csv = csv_recorder(&run.folder);
    run.batch.observer.recorder = &recorder;
    run.batch.observer.progress = isatty(STDERR_FILENO) ? show_progress : NULL;
    run.batch.observer.context = &run;
    Outcome outcome = vm_protect(vm, simulate, &run);
    erase_progress(&run);
    if (outcome == OUTCOME_ERROR)
        fail(vm, "%s: %s", run.path, string_value(vm, vm_error_message(vm)).string->text);
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    if (scopes)
        scopes_draw(vm, scopes, run.plot);
    return 0;
}

const Command sim_commands[] = {
    {"sim", "DIAGRAM [OPTION]...", "simulate a diagram",
     "  --tf T           the final time, in the place of the diagram's\n"
     "  --set NAME=EXPR  a variable that wins over the diagram's context; may be repeated\n"
     "  --csv DIR        write a CSV file there for each scope, display and TOWS_c block\n"
     "  --plot FILE      draw all of those blocks in a .png, .svg or .pdf file\n"
     "  --native         compile the diagram to machine code first, which pays for long runs\n"
     "  --solve-loops    solve algebraic loops, which are otherwise refused\n",
     run_sim},
    {0},
};
