/* Unsaved work is copied after every change, to NAME.cos in the folder "recovery". Beside it NAME.txt holds
 * the path of the user's own file, and is locked while the editor lives. A copy with no lock was left by an
 * editor that did not end well, and the next one offers it. */
#include "interp/value/paths.h"
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/formats/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *copy_path(Interpreter *vm, const char *name, const char *extension)
{
    if (!*name || strchr(name, '/'))
        fail(vm, "There is no unsaved work called \"%s\".", name);
    return text_formatted(vm, "%s/%s.%s", state_folder(vm, "recovery"), name, extension);
}

static void remove_copy(Interpreter *vm, const char *name)
{
    unlink(copy_path(vm, name, "cos"));
    unlink(copy_path(vm, name, "txt"));
}

static void lock_new_copy(Editor *editor)
{
    char *path = (char *)copy_path(editor->vm, "XXXXXX", "txt");
    int descriptor = mkostemps(path, strlen(".txt"), O_CLOEXEC);
    if (descriptor < 0)
        fail(editor->vm, "%s cannot be made: %s.", path, strerror(errno));
    /* On a file system with no locks the copy is still worth keeping. */
    flock(descriptor, LOCK_EX);
    editor->recovery_lock = descriptor;
    memcpy(editor->recovery_name, strrchr(path, '/') + 1, sizeof editor->recovery_name - 1);
}

static void write_copy(Interpreter *vm, void *context)
{
    Editor *editor = context;
    if (!*editor->recovery_name)
        lock_new_copy(editor);
    const char *title = text_at(diagram_parameter(editor->document.diagram, PARAMS_TITLE), 0);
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

static bool is_abandoned(Interpreter *vm, const char *name)
{
    int descriptor = open(copy_path(vm, name, "txt"), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    bool is_locked = flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    close(descriptor);
    return !is_locked;
}

/* The note's two lines. */
static void read_note(Interpreter *vm, const char *name, Value *title, Value *file)
{
    const char *note = read_text_file(vm, copy_path(vm, name, "txt")).string->text;
    size_t length = strcspn(note, "\n");
    *title = string_slice(vm, note, length);
    *file = string_value(vm, note + length + (note[length] != '\0'));
}

static void offer_copy(Interpreter *vm, List *copies, Value name)
{
    struct stat facts;
    if (!is_abandoned(vm, name.string->text) || stat(copy_path(vm, name.string->text, "cos"), &facts) != 0)
        return;
    Value title, file, time = number_value((double)facts.st_mtime);
    read_note(vm, name.string->text, &title, &file);
    list_append(vm, copies, OBJECT(vm, {"name", name}, {"title", title}, {"time", time}));
}

static void close_folder(void *folder)
{
    closedir(folder);
}

static Value list_copies(Editor *editor, Request *request)
{
    (void)request;
    Interpreter *vm = editor->vm;
    List *copies = list_new(vm, TYPE_LIST, 0);
    DIR *folder = opendir(state_folder(vm, "recovery"));
    if (!folder)
        return list_value(copies);
    guard(vm, folder, close_folder);
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *dot = strrchr(entry->d_name, '.');
        if (dot && dot > entry->d_name && strcmp(dot, ".cos") == 0)
            offer_copy(vm, copies, string_slice(vm, entry->d_name, (size_t)(dot - entry->d_name)));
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
    editor->document.saved_version = 0;
    request->depth = 0;
    write_copy(vm, editor);
    remove_copy(vm, name);
    return UNDEFINED;
}

static Value discard(Editor *editor, Request *request)
{
    if (is_abandoned(editor->vm, request_text(request, "name")))
        remove_copy(editor->vm, request_text(request, "name"));
    return UNDEFINED;
}

const Action recovery_actions[] = {
    {"recoveries", list_copies, false},
    {"restore", restore, false},
    {"discard", discard, false},
    {0},
};
