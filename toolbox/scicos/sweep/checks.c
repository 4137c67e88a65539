#include "toolbox/scicos/sweep/checks.h"

#include "interp/value/paths.h"
#include "routines/plot/canvas.h"
#include "toolbox/scicos/structures/source_text.h"
#include "toolbox/scicos/sweep/ranks.h"
#include "toolbox/scicos/sweep/table.h"

#include <string.h>

static void remark(Interpreter *vm, const char *text)
{
    if (vm->settings.warnings && launched_rank() == 0)
        fprintf(stderr, "%s\n", text);
}

/* Gives whether it is used. A misspelt name would give a table of equal rows, but a file may well have a
 * column of remarks. */
static bool check_variable(Interpreter *vm, const Sweep *sweep, int variable)
{
    const char *name = sweep->plan.names->items[variable].string->text;
    Value source = sweep->plan.sources->items[variable], doubt = sweep->plan.doubts->items[variable];
    if (record_position(sweep->batch.overrides, name) >= 0)
        fail(vm, "%s is both set and varied.", name);
    if (metrics_mention(sweep, name) || diagram_mentions(vm, sweep->batch.diagram, name)) {
        if (doubt.type == TYPE_STRING)
            remark(vm, doubt.string->text);
        return true;
    }
    if (source.type != TYPE_STRING)
        fail(vm, "Varying %s would change nothing: no context, parameter or metric has that name.%s", name,
             spelling_hint(vm, sweep->batch.diagram, name));
    remark(vm, text_formatted(
                   vm, "%s: the diagram does not use the column \"%s\", which is only copied to the table.",
                   source.string->text, name));
    return false;
}

static void check_variables(Interpreter *vm, const Sweep *sweep)
{
    if (sweep->plan.names->count == 0)
        fail(vm, "Nothing varies: give values with --vary, --cases or --draw (to scicos_sweep, a grid, cases "
                 "or draws).");
    bool is_any_used = false;
    for (int i = 0; i < sweep->plan.names->count; i++)
        is_any_used |= check_variable(vm, sweep, i);
    if (!is_any_used)
        fail(vm,
             "%s: every case would be the same. Name its columns as the diagram's variables, with their "
             "capitals.",
             sweep->plan.sources->items[0].string->text);
}

static void check_plot(Interpreter *vm, const Sweep *sweep)
{
    if (sweep->metric_count == 0)
        fail(vm, "A plot needs a metric to show.");
    if (picture_format(sweep->plot) == PICTURE_UNKNOWN)
        fail(vm, "The plot's name must end in .png, .svg or .pdf, and \"%s\" does not.", sweep->plot);
    const char *slash = strrchr(sweep->plot, '/');
    if (slash)
        require_folder(vm, string_slice(vm, sweep->plot, slash + 1 - sweep->plot).string->text);
}

void sweep_check(Interpreter *vm, const Sweep *sweep)
{
    if (sweep->keeps_traces && !sweep->folder)
        fail(vm, "Traces need a folder: give the option out.");
    table_check_names(vm, sweep);
    check_variables(vm, sweep);
    if (sweep->plot)
        check_plot(vm, sweep);
}
