/* scilet sim: simulates a diagram file, and sums up or saves what its sinks receive. */
#include "cli/commands.h"
#include "cli/scopes.h"
#include "cli/settings.h"
#include "interp/value/paths.h"
#include "interp/value/text.h"
#include "routines/wall_clock.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/gateway/simulation/batch.h"
#include "toolbox/scicos/simulate/csv.h"
#include "toolbox/scicos/structures/structures.h"

#include <string.h>
#include <unistd.h>

enum { SHOWN_VALUES = 6 };

typedef struct {
    Interpreter *vm;
    const char *path;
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
    console_printf(vm, "%s: %lld row%s", summary->facts->name, summary->rows,
                   plural_ending((double)summary->rows));
    if (summary->facts->variable && strcmp(summary->facts->variable, summary->facts->name) != 0)
        console_printf(vm, " of %s", summary->facts->variable);
    if (summary->rows > 0) {
        console_printf(vm, ", the last at t = %.6g:", summary->time);
        for (int i = 0; i < summary->facts->width && i < SHOWN_VALUES; i++)
            console_printf(vm, " %.6g", summary->row[i]);
        if (summary->facts->width > SHOWN_VALUES)
            console_printf(vm, " ...");
    }
    console_printf(vm, "\n");
}

/* The command. */

static Run read_run(Interpreter *vm, const CommandLine *line)
{
    return (Run){
        .vm = vm,
        .path = command_line_file(line, 0),
        .folder.path = option_text(line, "--csv"),
        .plot = option_text(line, "--plot"),
        .started = wall_time(),
        .batch.overrides = settings_read(vm, line),
        .batch.options.solve_loops = option_text(line, "--solve-loops"),
        .batch.observer.is_native = option_text(line, "--native"),
        .batch.ignores_real_time = true,
    };
}

static void simulate(Interpreter *vm, void *context)
{
    batch_simulate(vm, &((Run *)context)->batch);
}

static int run_sim(Interpreter *vm, const CommandLine *line)
{
    Run run = read_run(vm, line);
    RowStore *scopes = run.plot ? scopes_new(vm, run.plot) : NULL;
    run.batch.diagram = diagram_read(vm, run.path);
    if (option_text(line, "--tf"))
        run.batch.diagram = with_final_time(vm, run.batch.diagram, option_text(line, "--tf"));
    settings_check(vm, run.batch.overrides, run.batch.diagram, run.path);
    if (run.folder.path)
        require_folder(vm, run.folder.path);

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

static const Option options[] = {
    {"--tf", "T", "the final time, in the place of the diagram's"},
    {"--set", "NAME=EXPR", "a variable that wins over the diagram's context; may be repeated"},
    {"--csv", "DIR", "write a CSV file there for each scope, display and TOWS_c block"},
    {"--plot", "FILE", "draw all of those blocks in a .png, .svg or .pdf file"},
    {"--native", NULL, "compile the diagram to machine code first, which pays for long runs"},
    {"--solve-loops", NULL, "solve algebraic loops, which are otherwise refused"},
    {0},
};

const Command sim_commands[] = {
    {
        .name = "sim",
        .usage = "DIAGRAM [OPTION]...",
        .summary = "simulate a diagram",
        .options = options,
        .needs = {"diagram"},
        .most_files = 1,
        .run = run_sim,
    },
    {0},
};
