/* Saving that never loses the old file: write a temporary file beside it, sync it, and rename it.
 *
 * A kill or a full disk on the way leaves the old content whole. The new file keeps the old one's
 * permissions, and a symbolic link is followed rather than replaced. A device or a pipe, such as /dev/stdout,
 * is written directly. Failures set errno. */
#ifndef ROUTINES_ATOMIC_FILE_H
#define ROUTINES_ATOMIC_FILE_H

#include <stdbool.h>
#include <stdio.h>

typedef struct AtomicFile AtomicFile;

/* NULL on a failure. */
AtomicFile *atomic_file_open(const char *path);

/* Where to write. The commit notices errors, so single writes need no check. */
FILE *atomic_file_stream(AtomicFile *file);

/* Puts the new content in place. Call it at most once. */
bool atomic_file_commit(AtomicFile *file);

/* Always needed; discards content that was not committed. Takes a void pointer to serve as a `dispose`. */
void atomic_file_free(void *pointer);

/* All of the above, for content that is in memory. */
bool atomic_file_write(const char *path, const void *bytes, size_t length);

#endif
