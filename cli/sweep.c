/* scilet sweep: simulates a diagram file for many values of its variables. */
#include "toolbox/scicos/sweep/sweep.h"

#include "cli/commands.h"
#include "cli/settings.h"
#include "interp/value/paths.h"
#include "interp/value/text.h"
#include "routines/wall_clock.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/sweep/ranks.h"
#include "toolbox/scicos/sweep/table.h"

#include <stdlib.h>

static const char *last_path(Interpreter *vm, const CommandLine *line, const char *option)
{
    const char *path = option_text(line, option);
    return path ? path_expand(vm, path) : NULL;
}

static Value last_value(Interpreter *vm, const CommandLine *line, const char *option)
{
    const char *expression = option_text(line, option);
    return expression ? option_evaluate(vm, option, expression) : UNDEFINED;
}

static Plan read_plan(Interpreter *vm, const CommandLine *line)
{
    Plan plan = plan_new(vm);
    const List *files = option_values(line, "--cases");
    for (int i = 0; i < files->count; i++)
        plan_read(vm, &plan, files->items[i].string->text);
    const List *varied = option_values(line, "--vary");
    for (int i = 0; i < varied->count; i++) {
        Definition variable = definition_read(vm, varied->items[i].string->text, "--vary");
        const char *option = text_formatted(vm, "--vary %s", variable.name);
        plan_vary(vm, &plan, variable.name, option_evaluate(vm, option, variable.expression));
    }
    plan_draw(vm, &plan, option_values(line, "--draw"), last_value(vm, line, "--samples"),
              last_value(vm, line, "--seed"));
    return plan;
}

static Batch read_batch(Interpreter *vm, const CommandLine *line)
{
    const char *path = command_line_file(line, 0);
    Batch batch = {.diagram = diagram_read(vm, path),
                   .options.solve_loops = option_text(line, "--solve-loops"),
                   .observer.is_native = option_text(line, "--native")};
    if (option_text(line, "--tf"))
        batch.diagram = with_final_time(vm, batch.diagram, option_text(line, "--tf"));
    batch.overrides = settings_read(vm, line);
    settings_check(vm, batch.overrides, batch.diagram, path);
    return batch;
}

static void report(Interpreter *vm, const Sweep *sweep, const SweepResults *results, double seconds)
{
    if (sweep->folder) {
        int count = sweep->plan.case_count;
        console_printf(vm, "%s/" TABLE_FILE ": %d case%s", sweep->folder, count, plural_ending(count));
        if (results->resumed > 0)
            console_printf(vm, " (%d resumed)", results->resumed);
        console_printf(vm, ", %d compilation%s, %.2f s\n", results->compilations,
                       plural_ending(results->compilations), seconds);
    } else {
        const Text *table = table_text(vm, sweep, results);
        console_write(vm, table->bytes, table->length);
    }
    const char *faults = sweep_faults(vm, sweep, results);
    fflush(stdout);
    if (faults)
        fprintf(stderr, "%s\n", faults);
    if (sweep->metric_count == 0 && !sweep->keeps_traces)
        fputs("Nothing was measured. Add --metric NAME=EXPR, or --traces with --out.\n", stderr);
}

static int run_sweep(Interpreter *vm, const CommandLine *line)
{
    double started = wall_time();
    Sweep sweep = {
        .batch = read_batch(vm, line),
        .folder = last_path(vm, line, "--out"),
        .plot = last_path(vm, line, "--plot"),
        .keeps_traces = option_text(line, "--traces"),
        .restarts = option_text(line, "--restart"),
        .uses_mpi = is_launched_with_others(),
    };
    sweep.plan = read_plan(vm, line);
    sweep_set_limits(vm, &sweep, last_value(vm, line, "--jobs"), last_value(vm, line, "--timeout"));
    sweep_set_metrics(vm, &sweep, option_values(line, "--metric"));

    SweepResults results = sweep_run(vm, &sweep);
    if (!results.records)
        return EXIT_SUCCESS;
    report(vm, &sweep, &results, wall_time() - started);
    sweep_plot(vm, &sweep, &results);
    return results.counts[CASE_OK] > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

static const Option options[] = {
    {"--vary", "NAME=VALUES", "a vector or a list, such as K=1:0.5:10; every combination is run"},
    {"--cases", "FILE", "a CSV file with a line of names, then a line for each case"},
    {"--draw", "NAME=EXPR", "a random value, such as 'K=uniform(1, 2)' or 'm=normal(5, 0.1)'"},
    {"--samples", "N", "how many times to draw"},
    {"--seed", "N", "the seed of the draws, 0 unless given"},
    {"--metric", "NAME=EXPR", "a column of results, such as 'peak=max(y.values)' for a TOWS_c variable y"},
    {"--out", "DIR", "write results.csv there, not to the output; a stopped sweep resumes from there"},
    {"--restart", NULL, "discard an unfinished sweep in that folder"},
    {"--traces", NULL, "also write each case's CSV files there"},
    {"--plot", "FILE", "draw the metrics to a .png, .svg or .pdf file"},
    {"--timeout", "SECONDS", "give up a case that runs longer"},
    {"--jobs", "N", "worker processes: one for each core, or for each rank, unless given"},
    {"--set", "NAME=EXPR", "a variable for all cases, which wins over the diagram's context"},
    {"--tf", "T", "the final time, in the place of the diagram's"},
    {"--solve-loops", NULL, "solve algebraic loops, which are otherwise refused"},
    {"--native", NULL, "compile the diagram to machine code first, which pays for long cases"},
    {0},
};

const Command sweep_commands[] = {
    {
        .name = "sweep",
        .usage = "DIAGRAM [OPTION]...",
        .summary = "simulate a diagram for many values, on all cores or under mpirun",
        .options = options,
        .needs = {"diagram"},
        .most_files = 1,
        .run = run_sweep,
    },
    {0},
};
