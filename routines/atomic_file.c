#include "routines/atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct AtomicFile {
    FILE *stream;
    char *target;
    char *temporary; /* NULL once renamed, or when writing to a device */
};

static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

/* Unlike mkstemp, this leaves the permissions to the user's umask. */
static int create_temporary(AtomicFile *file)
{
    for (int attempt = 0;; attempt++) {
        char *name;
        if (asprintf(&name, "%.*s.saving-%ld-%d", folder_length(file->target), file->target, (long)getpid(),
                     attempt) < 0)
            return -1;
        int descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            file->temporary = name;
            return descriptor;
        }
        free(name);
        if (errno != EEXIST)
            return -1;
    }
}

static FILE *open_stream(AtomicFile *file, const char *path)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return fopen(path, "wbe");
    if (exists && access(path, W_OK) != 0)
        return NULL;
    file->target = exists ? realpath(path, NULL) : strdup(path);
    int descriptor = file->target ? create_temporary(file) : -1;
    if (descriptor < 0)
        return NULL;
    if (exists)
        fchmod(descriptor, old.st_mode & 0777);
    FILE *stream = fdopen(descriptor, "wb");
    if (!stream)
        close(descriptor);
    return stream;
}

AtomicFile *atomic_file_open(const char *path)
{
    AtomicFile *file = calloc(1, sizeof *file);
    if (!file)
        return NULL;
    file->stream = open_stream(file, path);
    if (file->stream)
        return file;
    atomic_file_free(file);
    return NULL;
}

FILE *atomic_file_stream(AtomicFile *file)
{
    return file->stream;
}

/* Makes the rename itself survive a power cut, where the file system allows it. `path` is overwritten. */
static void sync_folder_of(char *path)
{
    int folder = open(dirname(path), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0)
        return;
    fsync(folder);
    close(folder);
}

bool atomic_file_commit(AtomicFile *file)
{
    if (fflush(file->stream) != 0)
        return false;
    if (ferror(file->stream)) {
        errno = errno ? errno : EIO;
        return false;
    }
    if (!file->temporary)
        return true;
    if (fsync(fileno(file->stream)) != 0 || rename(file->temporary, file->target) != 0)
        return false;
    sync_folder_of(file->temporary);
    free(file->temporary);
    file->temporary = NULL;
    return true;
}

void atomic_file_free(void *pointer)
{
    AtomicFile *file = pointer;
    if (!file)
        return;
    int reason = errno;
    if (file->stream)
        fclose(file->stream);
    if (file->temporary)
        unlink(file->temporary);
    free(file->temporary);
    free(file->target);
    free(file);
    errno = reason;
}

bool atomic_file_write(const char *path, const void *bytes, size_t length)
{
    AtomicFile *file = atomic_file_open(path);
    bool written = file && fwrite(bytes, 1, length, file->stream) == length && atomic_file_commit(file);
    atomic_file_free(file);
    return written;
}
