/* The loop that answers the page. */
#include "toolbox/scicos/editor/actions.h"

#include "interp/vm/library.h"
#include "toolbox/scicos/editor/site.h"
#include "toolbox/scicos/formats/files.h"

#include <string.h>

enum { NAP_MILLISECONDS = 100 };

typedef struct {
    Editor *editor;
    Letter *letter;
    Request request;
    Value result;
    const char *error;
    char *answer;
} Exchange;

static const Action *find_action(const char *name)
{
    static const Action *const tables[] = {check_actions,    console_actions, document_actions,
                                           file_actions,     palette_actions, parameter_actions,
                                           recovery_actions, run_actions,     watch_actions};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        for (const Action *action = tables[i]; action->name; action++)
            if (strcmp(action->name, name) == 0)
                return action;
    return NULL;
}

static void read_request(Interpreter *vm, const Letter *letter, Request *request)
{
    request->arguments = json_read(vm, letter->body, letter->length);
    if (kind_of(request->arguments) != KIND_STRUCT)
        fail(vm, "A request must be a JSON object.");
    Value path = record_get(request->arguments, "path");
    for (; request->depth < element_count(path) && request->depth < DEEPEST_LEVEL; request->depth++) {
        double number = real_at(path, request->depth, 0);
        request->path[request->depth] = number >= 1 && number < 1e9 ? (int)number : 0;
    }
}

static void perform(Interpreter *vm, void *context)
{
    Exchange *exchange = context;
    Editor *editor = exchange->editor;
    Request *request = &exchange->request;
    read_request(vm, exchange->letter, request);
    const char *name = request_text(request, "action");
    const Action *action = find_action(name);
    Value macro = action ? UNDEFINED : library_function(vm, text_formatted(vm, "_edit_%s", name));
    bool is_known = exchange->letter->is_urgent ? action && action->is_urgent : action || is_defined(macro);
    if (!is_known)
        fail(vm, "There is no action \"%s\".", name);
    if (request_number(request, "revision", editor->document.revision) != editor->document.revision) {
        request->wants_view = true;
        fail(vm, "The diagram was changed in another tab. This is how it stands now.");
    }
    exchange->result = action ? action->run(editor, request) : edit_by_macro(editor, request, macro);
}

static void write_answer(Interpreter *vm, void *context)
{
    Exchange *exchange = context;
    Editor *editor = exchange->editor;
    Value view = exchange->request.wants_view ? view_of(editor, &exchange->request) : UNDEFINED;
    Value output = console_take_output(vm);
    Value error = exchange->error ? string_value(vm, exchange->error) : UNDEFINED;
    exchange->answer = json_write(
        vm, OBJECT(vm, {"result", exchange->result}, {"error", error}, {"view", view}, {"output", output}));
}

static const char *failure_text(Interpreter *vm, Outcome outcome)
{
    return outcome == OUTCOME_ERROR ? string_value(vm, vm_error_message(vm)).string->text : "Interrupted.";
}

/* Every letter gets an answer, whatever goes wrong. */
static Outcome answer(Editor *editor, Letter *letter)
{
    Interpreter *vm = editor->vm;
    size_t mark = temporaries_mark(vm);
    int revision = editor->document.revision;
    Exchange exchange = {.editor = editor, .letter = letter};
    Outcome outcome = vm_protect(vm, perform, &exchange);
    if (outcome != OUTCOME_DONE)
        exchange.error = failure_text(vm, outcome);
    exchange.request.wants_view |= editor->document.revision != revision;
    Outcome writing = vm_protect(vm, write_answer, &exchange);
    if (writing != OUTCOME_DONE) {
        exchange = (Exchange){.editor = editor, .error = failure_text(vm, writing)};
        vm_protect(vm, write_answer, &exchange);
    }
    mailbox_answer(editor->mailbox, letter, exchange.answer);
    temporaries_drop(vm, mark);
    return outcome;
}

void answer_urgent_letters(Editor *editor)
{
    for (Letter *letter; (letter = mailbox_take(editor->mailbox, true, 0));)
        answer(editor, letter);
}

/* An interrupt from the page stops the work at hand. Ctrl-C also leaves the editor. */
static void serve(Interpreter *vm, void *context)
{
    Editor *editor = context;
    while (!editor->is_closing && !vm->interrupted) {
        bool is_running = editor->run.state == RUN_RUNNING;
        Letter *letter = mailbox_take(editor->mailbox, false, is_running ? 0 : NAP_MILLISECONDS);
        if (!letter && !is_running)
            continue;
        size_t mark = temporaries_mark(vm);
        mailbox_set_busy(editor->mailbox, true);
        Outcome outcome = letter ? answer(editor, letter) : run_continue(editor);
        if (outcome == OUTCOME_EXIT)
            vm_rethrow(vm, outcome);
        bool is_from_page = mailbox_set_busy(editor->mailbox, false);
        /* The copy of the work must be written even after Ctrl-C. */
        editor->is_closing |= vm->interrupted || (outcome == OUTCOME_INTERRUPT && !is_from_page);
        vm->interrupted = 0;
        recovery_update(editor);
        temporaries_drop(vm, mark);
        fflush(stdout);
    }
    vm->interrupted = 0;
}

typedef struct {
    Editor *editor;
    EditorOptions options;
    Value diagram;
} Visit;

static void open_and_serve(Interpreter *vm, void *context)
{
    Visit *visit = context;
    document_open(visit->editor, visit->options.diagram, visit->options.file);
    mailbox_set_open(visit->editor->mailbox, true);
    site_announce(vm, "The editor is at", "", visit->options.opens_browser);
    puts("Leave it with File > Exit, or with Ctrl-C here.");
    fflush(stdout);
    serve(vm, visit->editor);
    visit->diagram = vm_call_name(vm, "_purged", &visit->editor->document.diagram, 1);
}

Value editor_serve(Interpreter *vm, EditorOptions options)
{
    static const StateKind kind = {.size = sizeof(Editor)};
    Editor *editor = interpreter_state(vm, &kind);
    if (editor->mailbox)
        fail(vm, "The editor is open already. Use File > Open there, or start another Scilet.");
    Mailbox *mailbox = server_mailbox(site_server(vm, options.port));
    *editor = (Editor){.vm = vm, .mailbox = mailbox};
    console_listen(vm);

    Visit visit = {editor, options, UNDEFINED};
    Outcome outcome = vm_protect(vm, open_and_serve, &visit);
    mailbox_set_busy(mailbox, false);
    mailbox_set_open(mailbox, false);
    run_clear(editor);
    recovery_close(editor);
    document_clear(editor);
    console_stop_listening(vm);
    *editor = (Editor){0};
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
    return visit.diagram;
}

static Value open_editor(Interpreter *vm, Call *call)
{
    EditorOptions options = {.opens_browser = true};
    if (call->count > 0 && call->arguments[0].type == TYPE_STRING) {
        options.file = argument_text(vm, call, 0);
        options.diagram = diagram_read(vm, options.file);
    } else if (call->count > 0) {
        if (!is_list(call->arguments[0]))
            argument_fail(vm, call, 0, "a diagram, or the name of its file");
        options.diagram = structure_modernize(vm, STRUCTURE_DIAGRAM, call->arguments[0]);
    }
    Value diagram = editor_serve(vm, options);
    return call->is_statement ? UNDEFINED : diagram;
}

#define EDITOR_HELP(name)                                                                                    \
    name                                                                                                     \
        "()\nscs_m = " name "(file)\nscs_m = " name "(scs_m)\n\n"                                            \
        "Opens the diagram editor in the browser, or prints its address if there is none. It returns when\n" \
        "the editor is left, or on Ctrl-C, and gives the diagram as it then stands.\n"                       \
        "Example:\n"                                                                                         \
        "function scs_m = drawn()\n    scs_m = " name "(scicos_diagram());\nendfunction"

const Builtin editor_builtins[] = {
    BUILTIN("scicos", open_editor, 0, 1, 1, EDITOR_HELP("scicos")),
    BUILTIN("xcos", open_editor, 0, 1, 1, EDITOR_HELP("xcos")),
    {0},
};
