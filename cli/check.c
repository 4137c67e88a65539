/* scilet check: lists the faults of a diagram without simulating it. */
#include "cli/commands.h"
#include "cli/settings.h"
#include "interp/value/text.h"
#include "toolbox/scicos/formats/files.h"
#include "toolbox/scicos/gateway/compile.h"
#include "toolbox/scicos/gateway/evaluate.h"

#include <string.h>

typedef struct {
    const char *path;
    Value diagram, overrides;
    CompileOptions options;
    int errors, warnings;
} Check;

/* A block that could not be evaluated keeps an old model, whose faults would mislead. */
static bool is_unevaluated(const List *evaluation_faults, const Place *place)
{
    size_t length = strlen(place->title);
    for (int i = 0; i < evaluation_faults->count; i++) {
        const char *message = evaluation_faults->items[i].string->text;
        if (strncmp(message, place->title, length) == 0 && message[length] == ':')
            return true;
    }
    return false;
}

static void show_fault(Check *check, Severity severity, const char *message)
{
    bool is_error = severity == SEVERITY_ERROR;
    fprintf(stderr, "%s: %s%s\n", check->path, is_error ? "" : "warning: ", message);
    if (is_error)
        check->errors++;
    else
        check->warnings++;
}

static void list_faults(Interpreter *vm, void *context)
{
    Check *check = context;
    List *evaluation_faults = list_new(vm, TYPE_LIST, 0);
    Value diagram = diagram_evaluate_here(vm, check->diagram, check->overrides, evaluation_faults);
    for (int i = 0; i < evaluation_faults->count; i++)
        show_fault(check, SEVERITY_ERROR, evaluation_faults->items[i].string->text);
    const Workspace *workspace = diagram_faults(vm, diagram, check->options);
    EACH (fault, workspace->faults)
        if (!fault->place || !is_unevaluated(evaluation_faults, fault->place))
            show_fault(check, fault->severity, fault->message);
}

static int run_check(Interpreter *vm, const CommandLine *line)
{
    Check check = {
        .path = command_line_file(line, 0),
        .overrides = settings_read(vm, line),
        .options.solve_loops = option_text(line, "--solve-loops"),
    };
    check.diagram = diagram_read(vm, check.path);
    settings_check(vm, check.overrides, check.diagram, check.path);
    vm_in_new_scope(vm, list_faults, &check);
    if (check.errors + check.warnings == 0) {
        console_printf(vm, "%s: no fault found.\n", check.path);
        return 0;
    }
    fprintf(stderr, "%d error%s, %d warning%s.\n", check.errors, plural_ending(check.errors), check.warnings,
            plural_ending(check.warnings));
    return 1;
}

static const Option options[] = {
    {"--set", "NAME=EXPR", "a variable that wins over the diagram's context; may be repeated"},
    {"--solve-loops", NULL, "accept the algebraic loops that `sim --solve-loops` solves"},
    {0},
};

const Command check_commands[] = {
    {
        .name = "check",
        .usage = "DIAGRAM [OPTION]...",
        .summary = "list every fault of a diagram, without simulating it",
        .options = options,
        .notes = "The status is 1 when there is an error or a warning.\n",
        .needs = {"diagram"},
        .most_files = 1,
        .run = run_check,
    },
    {0},
};
