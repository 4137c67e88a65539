/* The state of an open editor, and the actions on it.
 *
 * editor.c takes each request from the mailbox and looks for its action in the tables below; each file of
 * actions ends with one. An action may fail(): the page then shows the message, and the editor goes on. */
#ifndef TOOLBOX_SCICOS_EDITOR_ACTIONS_H
#define TOOLBOX_SCICOS_EDITOR_ACTIONS_H

#include "routines/plot/canvas.h"
#include "toolbox/scicos/editor/editor.h"
#include "toolbox/scicos/editor/json.h"
#include "toolbox/scicos/editor/server/mailbox.h"
#include "toolbox/scicos/editor/traces.h"
#include "toolbox/scicos/gateway/simulation/session.h"
#include "toolbox/scicos/structures/structures.h"

/* The Values in these structures are owned. */

typedef struct {
    Value diagram;
    Value file;         /* a string, empty when there is none */
    Value past, future; /* lists of list(diagram, version, path of the edit) */
    int version;        /* of the diagram; undoing brings back an earlier one */
    int saved_version, recovery_version;
    int revision; /* counts every change, so that a page can tell that it is behind */
} Document;

typedef enum { RUN_IDLE, RUN_RUNNING, RUN_PAUSED, RUN_FINISHED } RunState;

typedef struct {
    RunState state;
    int number, compilations;
    double time, final_time;
    bool solves_loops;
    bool has_warnings; /* from the last compilation */
    bool has_yielded;  /* to the page, rather than been halted by a block */
    int version;       /* of the document, when it was last evaluated */
    Value session;
    Value evaluated, variables; /* the diagram, and the variables of its context */
    Value cpr, first_state;     /* `cpr` holds the present state */
    Value faults;
    Value scopes; /* a list with the settings of each trace, for the page */
    Traces traces;
    Recorder recorder;
} Run;

typedef struct {
    Interpreter *vm;
    Mailbox *mailbox; /* NULL while no editor is open */
    Document document;
    Run run;
    char recovery_name[7]; /* empty while there is no copy of unsaved work */
    int recovery_lock;
    bool is_closing;
} Editor;

enum { DEEPEST_LEVEL = 64 };

typedef struct {
    Value arguments;         /* a struct */
    int path[DEEPEST_LEVEL]; /* the super blocks on the way to the level; an action may change it */
    int depth;
    bool wants_view;
} Request;

typedef struct {
    const char *name;
    Value (*run)(Editor *editor, Request *request); /* gives the result, or UNDEFINED */
    bool is_urgent;                                 /* it may be run in the middle of a simulation */
} Action;

extern const Action check_actions[], console_actions[], document_actions[], file_actions[], palette_actions[],
    parameter_actions[], recovery_actions[], run_actions[], watch_actions[];

/* editor.c. */

/* Answers the letters that cannot wait for a simulation to yield. */
void answer_urgent_letters(Editor *editor);

static inline const char *request_text(const Request *request, const char *name)
{
    return text_at(record_get(request->arguments, name), 0);
}

static inline double request_number(const Request *request, const char *name, double otherwise)
{
    return real_at(record_get(request->arguments, name), 0, otherwise);
}

static inline bool request_flag(const Request *request, const char *name)
{
    Value flag = record_get(request->arguments, name);
    return flag.type == TYPE_BOOLEAN && flag.boolean;
}

/* console.c. While it listens, what the interpreter prints is also kept for the page. */

void console_listen(Interpreter *vm);
void console_stop_listening(Interpreter *vm);

/* What was printed since the last call, or UNDEFINED. */
Value console_take_output(Interpreter *vm);

/* document.c. */

/* Replaces the document, with no history. `diagram` may be UNDEFINED for a new one. */
void document_open(Editor *editor, Value diagram, const char *file);
void document_clear(Editor *editor);
void document_set_title(Editor *editor, const char *name, const char *folder);

/* The title follows the file. */
void document_set_file(Editor *editor, Value file);

/* Whether the diagram inside a block is the user's to edit. */
bool has_open_inside(Value block);

/* The level that the request's path leads to. The path is cut where it leads to no super block. */
Value level_of(const Editor *editor, Request *request);

/* The number in `level` that the request's member "number" gives. It must be a block's. */
int requested_block(Interpreter *vm, const Request *request, Value level);

/* Puts a changed level in the document, as one step that can be undone. */
void commit_level(Editor *editor, Request *request, Value level);

Value edit_by_macro(Editor *editor, Request *request, Value macro);

/* links.c. Makes the blocks' pin, pout, pein and peout agree with the links. A link to a port that a block
 * does not list is deleted, unless `adds_ports`. */
Value mend_links(Interpreter *vm, Value level, bool adds_ports);

/* view.c. */

Value view_of(Editor *editor, Request *request);
Value scene_items(Interpreter *vm, Value diagram);
Value colour_value(Interpreter *vm, Color colour);

/* checks.c. These list what they find in run.faults. */

void clear_faults(Editor *editor);
void add_fault(Editor *editor, const char *message, bool is_error);

/* Runs the main context in the current scope. UNDEFINED after faults. */
Value evaluated_document(Editor *editor);

/* Whether an evaluated diagram can run. */
bool passes_compiler(Editor *editor, Value diagram, bool solves_loops);

/* faults.c. A fault for the page: the message, with the paths of the blocks that it names. */
Value fault_of(Interpreter *vm, Value diagram, const char *message, bool is_error);

/* places.c. A folder under ~/.local/state/scilet, or XDG_STATE_HOME. It is made if need be. */
const char *state_folder(Interpreter *vm, const char *name);

/* recovery.c. */

/* Keeps a copy of unsaved work, or removes the copy when there is none. */
void recovery_update(Editor *editor);

/* Leaves the copy, if there is one, for the next editor to offer. */
void recovery_close(Editor *editor);

/* run.c. */

/* Simulates until the end, or until the page sends a command. */
Outcome run_continue(Editor *editor);

/* Ends a simulation that is under way, and forgets it. */
void run_clear(Editor *editor);

/* NULL when no simulation is under way. */
static inline Session *run_session(const Run *run)
{
    return is_defined(run->session) ? run->session.foreign->pointer : NULL;
}

/* scopes.c. Fills run.scopes from the parameters that the session's blocks have now. */
void read_scope_settings(Editor *editor, Session *session);

/* watch.c. */
Value run_status(Editor *editor);

#endif
