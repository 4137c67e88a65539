#include "interp/value/paths.h"

#include "interp/interpreter.h"
#include "interp/value/text.h"
#include "routines/atomic_file.h"
#include "routines/encoding.h"
#include "routines/folders.h"

#include <dirent.h>
#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    char path[PATH_MAX];
    pid_t owner; /* a forked child must not remove its parent's folder */
} TemporaryFolder;

static void remove_temporary_folder(Interpreter *vm, void *state)
{
    (void)vm;
    TemporaryFolder *folder = state;
    if (folder->owner == getpid())
        remove_tree(folder->path);
}

static const StateKind temporary_folder_kind = {sizeof(TemporaryFolder), remove_temporary_folder};

static const char *environment_or(const char *name, const char *otherwise)
{
    const char *value = getenv(name);
    return value && *value ? value : otherwise;
}

const char *temporary_folder(Interpreter *vm)
{
    TemporaryFolder *folder = interpreter_state(vm, &temporary_folder_kind);
    if (folder->owner)
        return folder->path;
    char parent[PATH_MAX];
    if (!realpath(environment_or("TMPDIR", "/tmp"), parent))
        strcpy(parent, "/tmp");
    snprintf(folder->path, sizeof folder->path, "%.4000s/scilet-XXXXXX", parent);
    if (!mkdtemp(folder->path))
        fail(vm, "Cannot make a temporary folder in %s: %s.", parent, strerror(errno));
    folder->owner = getpid();
    return folder->path;
}

static const char *home_folder(Interpreter *vm)
{
    (void)vm;
    return environment_or("HOME", "/");
}

static const char *settings_folder(Interpreter *vm)
{
    return environment_or("SCIHOME", text_formatted(vm, "%s/.scilet", home_folder(vm)));
}

const char *program_folder(Interpreter *vm)
{
    char *program = scratch(vm, PATH_MAX, 1);
    return readlink("/proc/self/exe", program, PATH_MAX - 1) < 0 ? "." : dirname(program);
}

static const char *installation_folder(Interpreter *vm)
{
    return dirname(string_value(vm, program_folder(vm)).string->text);
}

static const struct {
    const char *name;
    const char *(*find)(Interpreter *vm);
} named_folders[] = {
    {"SCI", installation_folder}, {"SCIHOME", settings_folder}, {"TMPDIR", temporary_folder},
    {"home", home_folder},        {"HOME", home_folder},        {"~", home_folder},
};

const char *named_folder(Interpreter *vm, const char *name)
{
    for (size_t i = 0; i < sizeof named_folders / sizeof *named_folders; i++) {
        if (strcmp(name, named_folders[i].name) == 0)
            return named_folders[i].find(vm);
    }
    return NULL;
}

static const char *with_slashes(Interpreter *vm, const char *path)
{
    if (!strchr(path, '\\') || access(path, F_OK) == 0)
        return path;
    String *copy = string_new(vm, strlen(path));
    for (int i = 0; i < copy->length; i++)
        copy->text[i] = path[i] == '\\' ? '/' : path[i];
    return copy->text;
}

static const char *user_path(Interpreter *vm, const char *variable, const char *usual_folder,
                             const char *name)
{
    const char *base = getenv(variable);
    if (base && *base)
        return text_formatted(vm, "%s/scilet/%s", base, name);
    return text_formatted(vm, "%s/%s/scilet/%s", named_folder(vm, "home"), usual_folder, name);
}

const char *configuration_path(Interpreter *vm, const char *name)
{
    return user_path(vm, "XDG_CONFIG_HOME", ".config", name);
}

const char *state_path(Interpreter *vm, const char *name)
{
    return user_path(vm, "XDG_STATE_HOME", ".local/state", name);
}

const char *path_expand(Interpreter *vm, const char *path)
{
    path = with_slashes(vm, path);
    size_t first_length = strcspn(path, "/");
    const char *folder = named_folder(vm, string_slice(vm, path, first_length).string->text);
    if (!folder)
        return path;
    return text_formatted(vm, "%s%s", folder, path + first_length);
}

static void release_fallback(Interpreter *vm, void *state)
{
    release(vm, *(Value *)state);
}

static const StateKind fallback_kind = {sizeof(Value), release_fallback};

Value path_set_fallback(Interpreter *vm, Value folder)
{
    Value *fallback = interpreter_state(vm, &fallback_kind);
    Value previous = hold(vm, *fallback);
    store(vm, fallback, folder);
    return previous;
}

/* Puts the spelling that the folder has in `name`. An exact one wins. */
static bool find_in_any_case(const char *folder, char *name)
{
    DIR *entries = opendir(folder);
    if (!entries)
        return false;
    char found[NAME_MAX + 1] = "";
    for (struct dirent *entry; strcmp(found, name) != 0 && (entry = readdir(entries));) {
        if (strcasecmp(entry->d_name, name) == 0)
            strcpy(found, entry->d_name);
    }
    closedir(entries);
    memcpy(name, found, strlen(found));
    return found[0];
}

const char *path_to_read(Interpreter *vm, const char *path)
{
    path = path_expand(vm, path);
    const Value *fallback = interpreter_state(vm, &fallback_kind);
    if (!is_defined(*fallback) || !*path || access(path, F_OK) == 0)
        return path;
    const char *folder = fallback->string->text;
    const char *beside = text_formatted(vm, "%s/%s", folder, path);
    if (access(beside, F_OK) == 0)
        return beside;
    char *name = string_value(vm, strrchr(beside, '/') + 1).string->text;
    return find_in_any_case(folder, name) ? text_formatted(vm, "%s/%s", folder, name) : path;
}

void require_folder(Interpreter *vm, const char *path)
{
    if (!make_folders(path))
        fail(vm, "Cannot make the folder %s: %s.", path, strerror(errno));
}

Value read_text_file(Interpreter *vm, const char *path)
{
    const char *problem;
    size_t length;
    char *text = load_text_file(path_to_read(vm, path), &length, &problem);
    if (!text)
        fail(vm, "Cannot read %s: %s.", path, problem);
    guard(vm, text, free);
    return string_slice(vm, text, length);
}

void write_whole_file(Interpreter *vm, const char *path, const void *bytes, size_t length)
{
    if (!atomic_file_write(path_expand(vm, path), bytes, length))
        fail(vm, "Cannot write %s: %s.", path, strerror(errno));
}
