#include "routines/folders.h"

#include "routines/atomic_file.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

/* Writes folder/name, or fails when that is too long. */
static bool join(char path[PATH_MAX], const char *folder, const char *name)
{
    if (snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX)
        return true;
    errno = ENAMETOOLONG;
    return false;
}

/* Another process may make it between the look and the attempt, as the workers of a sweep do. */
static bool make_folder(const char *path)
{
    return is_folder(path) || mkdir(path, 0777) == 0 || (errno == EEXIST && is_folder(path));
}

bool make_folders(const char *path)
{
    char partial[PATH_MAX];
    if (!join(partial, path, ""))
        return false;
    for (char *slash = partial; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        if (!make_folder(partial))
            return false;
        *slash = '/';
    }
    return is_folder(path);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status, (void)type, (void)walk;
    return remove(path);
}

bool remove_tree(const char *path)
{
    return nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS) == 0;
}

static bool copy_stream(FILE *input, AtomicFile *output)
{
    char block[1 << 14];
    size_t size;
    while ((size = fread(block, 1, sizeof block, input)) > 0) {
        if (fwrite(block, 1, size, atomic_file_stream(output)) != size)
            return false;
    }
    return !ferror(input) && atomic_file_commit(output);
}

static bool copy_file(const char *source, const char *target, mode_t mode)
{
    if (!S_ISREG(mode)) {
        errno = ENOTSUP;
        return false;
    }
    FILE *input = fopen(source, "rbe");
    if (!input)
        return false;
    AtomicFile *output = atomic_file_open(target);
    bool copied = output && copy_stream(input, output);
    if (copied)
        fchmod(fileno(atomic_file_stream(output)), mode & 0777);
    fclose(input);
    atomic_file_free(output);
    return copied;
}

static bool copy_link(const char *source, const char *target)
{
    char content[PATH_MAX] = "";
    return readlink(source, content, sizeof content - 1) >= 0 && symlink(content, target) == 0;
}

static bool copy_folder(const char *source, const char *target);

static bool copy_entry(const char *source_folder, const char *target_folder, const char *name)
{
    char source[PATH_MAX], target[PATH_MAX];
    struct stat status;
    if (!join(source, source_folder, name) || !join(target, target_folder, name) ||
        lstat(source, &status) != 0)
        return false;
    if (S_ISLNK(status.st_mode))
        return copy_link(source, target);
    return S_ISDIR(status.st_mode) ? copy_folder(source, target) : copy_file(source, target, status.st_mode);
}

static bool copy_folder(const char *source, const char *target)
{
    DIR *folder = make_folders(target) ? opendir(source) : NULL;
    if (!folder)
        return false;
    bool copied = true;
    for (struct dirent *entry; copied && (entry = readdir(folder));) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            copied = copy_entry(source, target, entry->d_name);
    }
    closedir(folder);
    return copied;
}

/* Writes the way down from `outer` to `inner`, which is empty or starts with a slash. False without one. */
static bool find_descent(char descent[PATH_MAX], const char *outer, const char *inner)
{
    char real_inner[PATH_MAX], real_outer[PATH_MAX];
    if (!realpath(inner, real_inner) || !realpath(outer, real_outer))
        return false;
    size_t length = strcmp(real_outer, "/") == 0 ? 0 : strlen(real_outer);
    if (strncmp(real_inner, real_outer, length) != 0 || !strchr("/", real_inner[length]))
        return false;
    snprintf(descent, PATH_MAX, "%s", real_inner + length);
    return true;
}

bool copy_tree(const char *source, const char *target)
{
    struct stat status;
    if (stat(source, &status) != 0)
        return false;
    if (!S_ISDIR(status.st_mode))
        return copy_file(source, target, status.st_mode);
    if (!make_folders(target))
        return false;
    char descent[PATH_MAX];
    if (find_descent(descent, source, target)) {
        errno = EINVAL;
        return false;
    }
    return copy_folder(source, target);
}

/* Moving p/a to p would copy p/a/a onto p/a itself, and then remove it. */
static bool lands_on_itself(const char *source, const char *target)
{
    char descent[PATH_MAX], twin[PATH_MAX];
    return find_descent(descent, target, source) && join(twin, source, descent) && access(twin, F_OK) == 0;
}

bool move_tree(const char *source, const char *target)
{
    if (rename(source, target) == 0)
        return true;
    if (errno != EXDEV && errno != ENOTEMPTY)
        return false;
    if (lands_on_itself(source, target)) {
        errno = EEXIST;
        return false;
    }
    return copy_tree(source, target) && remove_tree(source);
}
