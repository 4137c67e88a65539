/* Unsaved work is copied after every change, to NAME.cos in the folder "recovery". Beside it NAME.txt holds
 * the path of the user's own file, and is locked while the editor lives. A copy with no lock was left by an
 * editor that did not end well, and the next one offers it. */
#include "interp/value/paths.h"
#include "routines/folders.h"
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/formats/files.h"

#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

const char *state_path(Interpreter *vm, const char *folder, const char *name)
{
    const char *base = getenv("XDG_STATE_HOME");
    Value place = base && *base
                      ? string_printf(vm, "%s/scilet/%s", base, folder)
                      : string_printf(vm, "%s/.local/state/scilet/%s", named_folder(vm, "home"), folder);
    if (!is_folder(place.string->text) && make_folders(place.string->text))
        chmod(place.string->text, 0700);
    return string_printf(vm, "%s/%s", place.string->text, name).string->text;
}

static const char *copy_path(Interpreter *vm, const char *name, const char *extension)
{
    if (!*name || strchr(name, '/'))
        fail(vm, "There is no unsaved work called \"%s\".", name);
    return state_path(vm, "recovery", string_printf(vm, "%s.%s", name, extension).string->text);
}

static void remove_copy(Interpreter *vm, const char *name)
{
    unlink(copy_path(vm, name, "cos"));
    unlink(copy_path(vm, name, "txt"));
}

static void lock_new_copy(Editor *editor)
{
    char *path = (char *)state_path(editor->vm, "recovery", "XXXXXX.txt");
    int descriptor = mkostemps(path, 4, O_CLOEXEC);
    if (descriptor < 0 || flock(descriptor, LOCK_EX) != 0)
        fail(editor->vm, "%s cannot be made.", path);
    editor->recovery_lock = descriptor;
    memcpy(editor->recovery_name, strrchr(path, '/') + 1, sizeof editor->recovery_name - 1);
}

static void write_copy(Interpreter *vm, void *context)
{
    Editor *editor = context;
    if (!*editor->recovery_name)
        lock_new_copy(editor);
    const char *title = text_at(field_at(field_at(editor->document.diagram, DIAGRAM_PROPS), PARAMS_TITLE), 0);
    const String *note =
        string_printf(vm, "%.*s\n%s", (int)strcspn(title, "\n"), title, editor->document.file.string->text)
            .string;
    if (ftruncate(editor->recovery_lock, 0) != 0 ||
        pwrite(editor->recovery_lock, note->text, note->length, 0) < 0)
        fail(vm, "%s cannot be written.", copy_path(vm, editor->recovery_name, "txt"));
    diagram_write(vm, editor->document.diagram, UNDEFINED, copy_path(vm, editor->recovery_name, "cos"));
}

static void unlock(Editor *editor)
{
    close(editor->recovery_lock);
    editor->recovery_name[0] = '\0';
}

void recovery_update(Editor *editor)
{
    Document *document = &editor->document;
    if (document->version == document->saved_version && *editor->recovery_name) {
        remove_copy(editor->vm, editor->recovery_name);
        unlock(editor);
    }
    bool is_behind =
        document->version != document->saved_version && document->version != document->recovery_version;
    document->recovery_version = document->version;
    if (is_behind && vm_protect(editor->vm, write_copy, editor) == OUTCOME_ERROR)
        warn(editor->vm, "No copy of the unsaved work could be kept: %s", vm_error_message(editor->vm));
}

void recovery_close(Editor *editor)
{
    if (!*editor->recovery_name)
        return;
    unlock(editor);
    puts("The diagram has unsaved changes. The next editor will offer them.");
}

static bool is_abandoned(const char *note)
{
    int descriptor = open(note, O_RDONLY | O_CLOEXEC);
    bool is_free = descriptor >= 0 && flock(descriptor, LOCK_EX | LOCK_NB) == 0;
    if (descriptor >= 0)
        close(descriptor);
    return is_free;
}

/* The note's two lines. */
static void read_note(Interpreter *vm, const char *name, Value *title, Value *file)
{
    const char *note = read_text_file(vm, copy_path(vm, name, "txt")).string->text;
    size_t length = strcspn(note, "\n");
    *title = string_slice(vm, note, length);
    *file = string_value(vm, note + length + (note[length] != '\0'));
}

static void free_listing(void *listing)
{
    globfree(listing);
    free(listing);
}

static Value list_copies(Editor *editor, Request *request)
{
    (void)request;
    Interpreter *vm = editor->vm;
    List *copies = list_new(vm, TYPE_LIST, 0);
    glob_t *listing = calloc(1, sizeof *listing);
    if (!listing)
        return list_value(copies);
    guard(vm, listing, free_listing);
    glob(state_path(vm, "recovery", "*.cos"), 0, NULL, listing);
    for (size_t i = 0; i < listing->gl_pathc; i++) {
        const char *base = strrchr(listing->gl_pathv[i], '/') + 1;
        Value name = string_slice(vm, base, strlen(base) - strlen(".cos")), title, file;
        struct stat facts;
        if (!is_abandoned(copy_path(vm, name.string->text, "txt")) || stat(listing->gl_pathv[i], &facts) != 0)
            continue;
        read_note(vm, name.string->text, &title, &file);
        list_append(
            vm, copies,
            OBJECT(vm, {"name", name}, {"title", title}, {"time", number_value((double)facts.st_mtime)}));
    }
    return list_value(copies);
}

/* The old copy goes only once there is a new one. */
static Value restore(Editor *editor, Request *request)
{
    Interpreter *vm = editor->vm;
    const char *name = request_text(request, "name");
    Value title, file;
    read_note(vm, name, &title, &file);
    document_open(editor, diagram_read(vm, copy_path(vm, name, "cos")), file.string->text);
    if (!*file.string->text)
        document_set_title(editor, title.string->text, "");
    editor->document.saved_version = request->depth = 0;
    write_copy(vm, editor);
    remove_copy(vm, name);
    return UNDEFINED;
}

static Value discard(Editor *editor, Request *request)
{
    if (is_abandoned(copy_path(editor->vm, request_text(request, "name"), "txt")))
        remove_copy(editor->vm, request_text(request, "name"));
    return UNDEFINED;
}

const Action recovery_actions[] = {
    {"recoveries", list_copies, false},
    {"restore", restore, false},
    {"discard", discard, false},
    {0},
};
