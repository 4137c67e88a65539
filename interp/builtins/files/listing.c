/* Which files there are, and what the system knows of each. */
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"
#include "routines/folders.h"

#include <glob.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static void free_matches(void *matches)
{
    globfree(matches);
    free(matches);
}

/* Only * and ? are wild: brackets are common in folders' names. */
static const char *glob_pattern(Interpreter *vm, const char *pattern)
{
    Text *text = text_new(vm);
    for (; *pattern; pattern++) {
        text_repeat(text, '\\', *pattern == '[' || *pattern == '\\');
        text_add_char(text, *pattern);
    }
    return text->bytes;
}

static void collect_matches(Interpreter *vm, List *names, const char *pattern)
{
    bool lists_folder = is_folder(pattern);
    glob_t *matches = calloc(1, sizeof *matches);
    if (!matches)
        fail(vm, "There is not enough memory to list %s.", pattern);
    guard(vm, matches, free_matches);
    if (lists_folder)
        pattern = text_formatted(vm, "%s/*", pattern);
    glob(glob_pattern(vm, pattern), lists_folder ? GLOB_PERIOD : 0, NULL, matches);
    for (size_t i = 0; i < matches->gl_pathc; i++) {
        const char *path = matches->gl_pathv[i];
        const char *name = lists_folder ? strrchr(path, '/') + 1 : path;
        if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0)
            list_append(vm, names, string_value(vm, name));
    }
}

static Value list_files(Interpreter *vm, Call *call)
{
    Array *patterns = call->count ? argument_strings(vm, call, 0) : as_array(vm, string_value(vm, "."));
    List *names = collection_new(vm);
    for (int i = 0; i < patterns->count; i++)
        collect_matches(vm, names, path_expand(vm, array_text(patterns, i)));
    return collected_column(vm, names);
}

static Value file_facts(Interpreter *vm, Call *call)
{
    enum { FACTS = 13 };
    Array *paths = argument_strings(vm, call, 0);
    Array *facts = array_new(vm, KIND_REAL, paths->count, FACTS);
    Array *errors = array_new(vm, KIND_REAL, paths->count, 1);
    fflush(NULL);
    for (int i = 0; i < paths->count; i++) {
        struct stat file = {0};
        errors->reals[i] = stat(path_expand(vm, array_text(paths, i)), &file);
        double row[FACTS] = {file.st_size,   file.st_mode,  file.st_uid,   file.st_gid,  file.st_dev,
                             file.st_mtime,  file.st_ctime, file.st_atime, file.st_rdev, file.st_blksize,
                             file.st_blocks, file.st_ino,   file.st_nlink};
        for (int j = 0; j < FACTS; j++)
            facts->reals[i + j * paths->count] = errors->reals[i] ? NAN : row[j];
    }
    set_result(call, 1, array_value(vm, errors));
    return paths->count == 1 && errors->reals[0] ? empty_matrix(vm) : array_value(vm, facts);
}

const Builtin listing_builtins[] = {
    BUILTIN(
        "listfiles", list_files, 0, 1, 1,
        "names = listfiles(patterns)\n\n"
        "The names in a folder, by default the current one; or the paths that match a pattern with * and ?.\n"
        "Example:\n"
        "mputl(\"a\", \"a.txt\"); listfiles(\"*.txt\")"),
    BUILTIN(
        "fileinfo", file_facts, 1, 1, 2,
        "[facts, status] = fileinfo(paths)\n\n"
        "A row for each file: size, mode, user, group, device, times of modification, change and access,\n"
        "device type, block size, blocks, inode, links. status is -1 for a file that is missing.\n"
        "Example:\n"
        "mputl(\"abc\", \"a.txt\"); facts = fileinfo(\"a.txt\"); facts(1)"),
    {0},
};
