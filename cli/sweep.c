/* scilet sweep: simulates a diagram file for many values of its variables. */
#include "toolbox/scicos/sweep/sweep.h"

#include "cli/commands.h"
#include "cli/settings.h"
#include "interp/value/paths.h"
#include "routines/wall_clock.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/sweep/ranks.h"
#include "toolbox/scicos/sweep/table.h"

#include <stdlib.h>
#include <string.h>

typedef enum {
    VARY,
    CASES,
    DRAW,
    SAMPLES,
    SEED,
    METRIC,
    SET,
    FINAL_TIME,
    OUT,
    PLOT,
    JOBS,
    TIMEOUT,
    TRACES, /* from here on they take no value */
    RESTART,
    SOLVE_LOOPS,
    NATIVE,
    OPTION_COUNT
} Option;

static const char *const option_names[OPTION_COUNT] = {
    "--vary", "--cases", "--draw", "--samples", "--seed",   "--metric",  "--set",         "--tf",
    "--out",  "--plot",  "--jobs", "--timeout", "--traces", "--restart", "--solve-loops", "--native"};

typedef struct {
    Interpreter *vm;
    const char *path;
    List *values[OPTION_COUNT]; /* a string for each time that the option was given */
} Words;

static bool complain(const char *complaint, const char *word)
{
    fprintf(stderr, "scilet sweep: %s%s. See `scilet sweep --help`.\n", complaint, word);
    return false;
}

static bool is_open(const char *text)
{
    int depth = 0;
    for (; *text; text++)
        depth += (*text == '[') - (*text == ']');
    return depth > 0;
}

/* The shell splits tau=[1 2 5] into three words, which are joined again. */
static Value take_value(Interpreter *vm, Option option, char **arguments, int *position)
{
    Text *value = text_new(vm);
    text_add(value, arguments[*position]);
    while ((option == VARY || option == SET) && is_open(value->bytes) && arguments[*position + 1] &&
           strncmp(arguments[*position + 1], "--", 2) != 0)
        text_printf(value, " %s", arguments[++*position]);
    return text_value(value);
}

static bool read_words(Words *words, int count, char **arguments)
{
    for (Option option = 0; option < OPTION_COUNT; option++)
        words->values[option] = list_new(words->vm, TYPE_LIST, 0);
    for (int i = 1; i < count; i++) {
        const char *word = arguments[i];
        Option option = 0;
        while (option < OPTION_COUNT && strcmp(word, option_names[option]) != 0)
            option++;
        if (option < TRACES && ++i == count)
            return complain("a value must follow ", word);
        if (option < OPTION_COUNT)
            list_append(words->vm, words->values[option], take_value(words->vm, option, arguments, &i));
        else if (word[0] == '-')
            return complain("there is no option ", word);
        else if (words->path)
            return complain("one diagram is enough, and another is ", word);
        else
            words->path = word;
    }
    return words->path || complain("which diagram? None is given", "");
}

static const char *word_at(const Words *words, Option option, int position)
{
    return words->values[option]->items[position].string->text;
}

/* NULL when the option was not given. */
static const char *last_word(const Words *words, Option option)
{
    int count = words->values[option]->count;
    return count > 0 ? word_at(words, option, count - 1) : NULL;
}

static const char *last_path(const Words *words, Option option)
{
    const char *word = last_word(words, option);
    return word ? path_expand(words->vm, word) : NULL;
}

static Value last_value(const Words *words, Option option)
{
    const char *word = last_word(words, option);
    return word ? option_evaluate(words->vm, option_names[option], word) : UNDEFINED;
}

static Plan read_plan(Interpreter *vm, const Words *words)
{
    Plan plan = plan_new(vm);
    for (int i = 0; i < words->values[CASES]->count; i++)
        plan_read(vm, &plan, word_at(words, CASES, i));
    for (int i = 0; i < words->values[VARY]->count; i++) {
        Definition variable = definition_read(vm, word_at(words, VARY, i), "--vary");
        const char *source = string_printf(vm, "--vary %s", variable.name).string->text;
        plan_vary(vm, &plan, variable.name, option_evaluate(vm, source, variable.expression));
    }
    plan_draw(vm, &plan, words->values[DRAW], last_value(words, SAMPLES), last_value(words, SEED));
    return plan;
}

static Batch read_batch(Interpreter *vm, const Words *words)
{
    Batch batch = {.diagram = diagram_read(vm, words->path),
                   .options.solve_loops = last_word(words, SOLVE_LOOPS),
                   .observer.is_native = last_word(words, NATIVE)};
    if (last_word(words, FINAL_TIME))
        batch.diagram = with_final_time(vm, batch.diagram, last_word(words, FINAL_TIME));
    for (int i = 0; i < words->values[SET]->count; i++)
        settings_add(vm, &batch.overrides, word_at(words, SET, i));
    settings_check(vm, batch.overrides, batch.diagram, words->path);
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
        fputs(
            "This tells only which cases run. Add --metric NAME=EXPR for results, or --traces with --out.\n",
            stderr);
}

static int run_sweep(Interpreter *vm, int count, char **arguments)
{
    double started = wall_time();
    Words words = {.vm = vm};
    if (!read_words(&words, count, arguments))
        return STATUS_USAGE;
    Sweep sweep = {
        .batch = read_batch(vm, &words),
        .folder = last_path(&words, OUT),
        .plot = last_path(&words, PLOT),
        .keeps_traces = last_word(&words, TRACES),
        .restarts = last_word(&words, RESTART),
        .uses_mpi = is_launched_with_others(),
    };
    sweep.plan = read_plan(vm, &words);
    sweep_set_limits(vm, &sweep, last_value(&words, JOBS), last_value(&words, TIMEOUT));
    sweep_set_metrics(vm, &sweep, words.values[METRIC]);

    SweepResults results = sweep_run(vm, &sweep);
    if (!results.records)
        return EXIT_SUCCESS;
    report(vm, &sweep, &results, wall_time() - started);
    sweep_plot(vm, &sweep, &results);
    return results.counts[CASE_OK] > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

const Command sweep_commands[] = {
    {"sweep", "DIAGRAM [OPTION]...", "simulate a diagram for many values, on all cores or under mpirun",
     "  --vary NAME=VALUES  a vector or a list, such as K=1:0.5:10; every combination is run\n"
     "  --cases FILE        a CSV file with a line of names, then a line for each case\n"
     "  --draw NAME=EXPR    a random value, such as 'K=uniform(1, 2)' or 'm=normal(5, 0.1)'\n"
     "  --samples N         how many times to draw\n"
     "  --seed N            the seed of the draws, 0 unless given\n"
     "  --metric NAME=EXPR  a column of results, such as 'peak=max(y.values)' for a TOWS_c variable y\n"
     "  --out DIR           write results.csv there, not to the output; a stopped sweep resumes from there\n"
     "  --restart           discard an unfinished sweep in that folder\n"
     "  --traces            also write each case's CSV files there\n"
     "  --plot FILE         draw the metrics to a .png, .svg or .pdf file\n"
     "  --timeout SECONDS   give up a case that runs longer\n"
     "  --jobs N            worker processes: one for each core, or for each rank, unless given\n"
     "  --set NAME=EXPR     a variable for all cases, which wins over the diagram's context\n"
     "  --tf T              the final time, in the place of the diagram's\n"
     "  --solve-loops       solve algebraic loops, which are otherwise refused\n"
     "  --native            compile the diagram to machine code first, which pays for long cases\n",
     run_sweep},
    {0},
};
