/* The file system: the current folder, and making, copying and removing files and folders. */
#include "routines/folders.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"
#include "routines/prefix.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *argument_path(Interpreter *vm, const Call *call, int position)
{
    return path_expand(vm, argument_text(vm, call, position));
}

static const char *joined(Interpreter *vm, const char *folder, const char *name)
{
    return *folder ? text_formatted(vm, "%s/%s", folder, name) : name;
}

static Value current_folder(Interpreter *vm, Call *call)
{
    char path[PATH_MAX];
    if (!getcwd(path, sizeof path))
        call_fail(vm, call, "the current folder is not known: %s.", strerror(errno));
    return string_value(vm, path);
}

static const char *new_folder(Interpreter *vm, const Call *call)
{
    return call->count ? argument_path(vm, call, 0) : named_folder(vm, "home");
}

static Value try_to_enter(Interpreter *vm, Call *call)
{
    const char *path = new_folder(vm, call);
    bool entered = chdir(path) == 0;
    if (!entered)
        warn(vm, "chdir: cannot go to %s: %s.", path, strerror(errno));
    return boolean_value(entered);
}

static Value enter(Interpreter *vm, Call *call)
{
    const char *path = new_folder(vm, call);
    if (chdir(path) != 0)
        call_fail(vm, call, "cannot go to %s: %s.", path, strerror(errno));
    return current_folder(vm, call);
}

/* Works on the text alone, so the file need not exist. */
static Value absolute_path(Interpreter *vm, String *given, int index, const void *call)
{
    (void)index;
    const char *path = path_expand(vm, given->text);
    if (path[0] != '/')
        path = joined(vm, current_folder(vm, (Call *)call).string->text, path);
    Text *result = text_new(vm);
    for (size_t length; *(path += strspn(path, "/")); path += length) {
        length = strcspn(path, "/");
        if (length == 2 && starts_with(path, ".."))
            text_truncate(result, result->length ? strrchr(result->bytes, '/') - result->bytes : 0);
        else if (length != 1 || path[0] != '.')
            text_printf(result, "/%.*s", (int)length, path);
    }
    if (result->length == 0 || path[-1] == '/')
        text_add_char(result, '/');
    return text_value(result);
}

static Value absolute_paths(Interpreter *vm, Call *call)
{
    return map_strings(vm, call, KIND_STRING, absolute_path, call);
}

static Value expand_path(Interpreter *vm, Call *call)
{
    return string_value(vm, argument_path(vm, call, 0));
}

/* Functions that give one boolean for each path. */

typedef struct {
    bool (*apply)(const char *path);
} PathAction;

static Value apply_to_path(Interpreter *vm, String *path, int index, const void *context)
{
    (void)index;
    const PathAction *action = context;
    return boolean_value(action->apply(path_expand(vm, path->text)));
}

static Value map_paths(Interpreter *vm, Call *call)
{
    return map_strings(vm, call, KIND_BOOLEAN, apply_to_path, call->builtin->data);
}

static bool is_file(const char *path)
{
    return access(path, F_OK) == 0 && !is_folder(path);
}

static bool delete_file(const char *path)
{
    return unlink(path) == 0;
}

/* A slip such as folder + "/" with an empty name must not empty the disk, nor "." the current folder. */
static bool remove_folder(const char *path)
{
    char full[PATH_MAX], current[PATH_MAX];
    if (!realpath(path, full))
        return false;
    bool is_current = getcwd(current, sizeof current) && strcmp(full, current) == 0 && path[0] != '/';
    if (!is_folder(full) || strcmp(full, "/") == 0 || is_current) {
        errno = is_folder(full) ? EBUSY : ENOTDIR;
        return false;
    }
    return remove_tree(path);
}

static const PathAction file_test = {is_file}, folder_test = {is_folder};
static const PathAction deletion = {delete_file}, creation = {make_folders}, removal = {remove_folder};

/* Functions that give a status and a message. */

static Value report(Interpreter *vm, Call *call, bool done)
{
    set_result(call, 1, string_value(vm, done ? "" : strerror(errno)));
    return number_value(done);
}

static Value make_folder(Interpreter *vm, Call *call)
{
    enum { EXISTS_ALREADY = 2 };
    const char *path = argument_path(vm, call, 0);
    if (call->count == 2)
        path = joined(vm, path, argument_text(vm, call, 1));
    if (!is_folder(path))
        return report(vm, call, make_folders(path));
    set_result(call, 1, string_value(vm, strerror(EEXIST)));
    return number_value(EXISTS_ALREADY);
}

static Value delete_folder(Interpreter *vm, Call *call)
{
    const char *path = argument_path(vm, call, 0);
    if (call->count == 1)
        return report(vm, call, rmdir(path) == 0);
    argument_choice(vm, call, 1, (const char *const[]){"s", "S", NULL});
    return report(vm, call, remove_folder(path));
}

/* A file that goes to a folder keeps its name. */
static const char *argument_target(Interpreter *vm, const Call *call, const char *source)
{
    if (access(source, F_OK) != 0)
        call_fail(vm, call, "cannot read %s: %s.", source, strerror(errno));
    const char *target = argument_path(vm, call, 1);
    const char *slash = strrchr(source, '/');
    fflush(NULL);
    return is_folder(target) && !is_folder(source) ? joined(vm, target, slash ? slash + 1 : source) : target;
}

static Value copy_files(Interpreter *vm, Call *call)
{
    const char *source = argument_path(vm, call, 0);
    return report(vm, call, copy_tree(source, argument_target(vm, call, source)));
}

static Value move_files(Interpreter *vm, Call *call)
{
    const char *source = argument_path(vm, call, 0);
    return report(vm, call, move_tree(source, argument_target(vm, call, source)));
}

static Value temporary_file(Interpreter *vm, Call *call)
{
    const char *prefix = call->count ? argument_text(vm, call, 0) : "SCI";
    if (strchr(prefix, '/'))
        argument_fail(vm, call, 0, "the start of a file's name");
    Value path = string_printf(vm, "%s/%sXXXXXX", temporary_folder(vm), prefix);
    int descriptor = mkstemp(path.string->text);
    if (descriptor < 0)
        call_fail(vm, call, "cannot make %s: %s.", path.string->text, strerror(errno));
    close(descriptor);
    return path;
}

const Builtin folder_builtins[] = {
    BUILTIN("pwd", current_folder, 0, 0, 1,
            "path = pwd()\n\n"
            "The current folder.\n"
            "Example:\n"
            "pwd()"),
    BUILTIN("cd", enter, 0, 1, 1,
            "path = cd(folder)\ncd folder\n\n"
            "Goes to a folder, by default the home one, and gives its full path.\n"
            "Example:\n"
            "here = pwd(); cd(TMPDIR); cd(here);"),
    BUILTIN("chdir", try_to_enter, 0, 1, 1,
            "done = chdir(folder)\n\n"
            "Like cd, but a folder that is missing gives %f and a warning.\n"
            "Example:\n"
            "chdir(\".\")"),
    BUILTIN("fullpath", absolute_paths, 1, 1, 1,
            "full = fullpath(paths)\n\n"
            "Each path from the root, without . and .. in it.\n"
            "Example:\n"
            "fullpath(\"../data.csv\")"),
    BUILTIN("_expand_path", expand_path, 1, 1, 1, NULL),
    BUILTIN("isfile", map_paths, 1, 1, 1,
            "flags = isfile(paths)\n\n"
            "Whether each path names a file that is not a folder.\n"
            "Example:\n"
            "isfile(\"missing.txt\")",
            .data = &file_test),
    BUILTIN("isdir", map_paths, 1, 1, 1,
            "flags = isdir(paths)\n\n"
            "Whether each path names a folder.\n"
            "Example:\n"
            "isdir(TMPDIR)",
            .data = &folder_test),
    BUILTIN("deletefile", map_paths, 1, 1, 1,
            "done = deletefile(paths)\n\n"
            "Deletes files, and says for each whether it could.\n"
            "Example:\n"
            "mputl(\"a\", \"a.txt\"); deletefile(\"a.txt\")",
            .data = &deletion),
    BUILTIN("createdir", map_paths, 1, 1, 1,
            "done = createdir(path)\n\n"
            "Makes a folder, and those above it.\n"
            "Example:\n"
            "createdir(\"results\")",
            .data = &creation),
    BUILTIN("removedir", map_paths, 1, 1, 1,
            "done = removedir(path)\n\n"
            "Removes a folder with all that it holds.\n"
            "Example:\n"
            "createdir(\"results\"); removedir(\"results\")",
            .data = &removal),
    BUILTIN("mkdir", make_folder, 1, 2, 2,
            "[status, message] = mkdir(path)\n[status, message] = mkdir(parent, name)\n\n"
            "Makes a folder, and those above it. status is 1, or 2 when it existed, or 0 on a failure.\n"
            "Example:\n"
            "mkdir(\"results\", \"run1\")"),
    BUILTIN("rmdir", delete_folder, 1, 2, 2,
            "[status, message] = rmdir(path)\n[status, message] = rmdir(path, \"s\")\n\n"
            "Removes an empty folder, or with \"s\" any folder and all that it holds. status is 1 or 0.\n"
            "Example:\n"
            "mkdir(\"results\"); rmdir(\"results\")"),
    BUILTIN("copyfile", copy_files, 2, 2, 2,
            "[status, message] = copyfile(source, target)\n\n"
            "Copies a file to a file or into a folder, or a folder's content to a folder. status is 1 or 0.\n"
            "Example:\n"
            "mputl(\"a\", \"a.txt\"); copyfile(\"a.txt\", \"b.txt\")"),
    BUILTIN("movefile", move_files, 2, 2, 2,
            "[status, message] = movefile(source, target)\n\n"
            "Like copyfile, but the source is gone afterwards.\n"
            "Example:\n"
            "mputl(\"a\", \"a.txt\"); movefile(\"a.txt\", \"b.txt\")"),
    BUILTIN("tempname", temporary_file, 0, 1, 1,
            "path = tempname(prefix)\n\n"
            "Makes an empty file with a new name in TMPDIR.\n"
            "Example:\n"
            "tempname(\"run\")"),
    {0},
};
