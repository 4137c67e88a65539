/* Eval and Compile, which a run also starts with, and the list of the faults that they find. */
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/gateway/compile.h"
#include "toolbox/scicos/gateway/evaluate.h"

#include <string.h>

enum { MOST_FAULTS = 100 };

void add_fault(Editor *editor, const char *message, bool is_error)
{
    List *faults = editor->run.faults.list;
    if (faults->count < MOST_FAULTS)
        list_append(editor->vm, faults, fault_of(editor->vm, editor->document.diagram, message, is_error));
}

void clear_faults(Editor *editor)
{
    store(editor->vm, &editor->run.faults, list_value(list_new(editor->vm, TYPE_LIST, 0)));
}

/* An error of evaluation has a line for each block at fault. */
static void add_error_lines(Editor *editor, const char *message)
{
    const char *line = string_value(editor->vm, message).string->text;
    while (*line) {
        size_t length = strcspn(line, "\n");
        add_fault(editor, string_slice(editor->vm, line, length).string->text, true);
        line += length + (line[length] != '\0');
    }
}

static void evaluate_document(Interpreter *vm, void *context)
{
    Value *diagram = context;
    *diagram = diagram_evaluate_here(vm, *diagram, UNDEFINED, NULL);
}

Value evaluated_document(Editor *editor)
{
    Value diagram = editor->document.diagram;
    editor->run.version = editor->document.version;
    if (vm_try(editor->vm, evaluate_document, &diagram))
        return diagram;
    add_error_lines(editor, vm_error_message(editor->vm));
    return UNDEFINED;
}

bool passes_compiler(Editor *editor, Value diagram, bool solves_loops)
{
    const Workspace *workspace =
        diagram_faults(editor->vm, diagram, (CompileOptions){.solve_loops = solves_loops});
    EACH (fault, workspace->faults)
        add_fault(editor, fault->message, fault->severity == SEVERITY_ERROR);
    return workspace->error_count == 0;
}

typedef struct {
    Editor *editor;
    Request *request;
} Check;

static void check_document(Interpreter *vm, void *context)
{
    (void)vm;
    Check *check = context;
    Value diagram = evaluated_document(check->editor);
    if (is_defined(diagram) && request_flag(check->request, "compiles"))
        passes_compiler(check->editor, diagram, request_flag(check->request, "solvesLoops"));
}

/* Eval, and with "compiles" Compile. A run under way then reads the workspace anew. The page also asks after
 * each edit, "onlyIfFaulty": a diagram that was just opened has no faults, so none of its code runs. */
static Value check(Editor *editor, Request *request)
{
    if (request_flag(request, "onlyIfFaulty") && !is_defined(item_at(editor->run.faults, 0)))
        return run_status(editor);
    clear_faults(editor);
    vm_in_new_scope(editor->vm, check_document, &(Check){editor, request});
    editor->run.version = 0;
    return run_status(editor);
}

const Action check_actions[] = {
    {"check", check, false},
    {0},
};
