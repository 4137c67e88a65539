/* Builds shared libraries from users' C and Fortran, with the system's compilers and the block headers.
 *
 * Compilers are run directly, never through a shell. Those of CC, CXX and FC are used when these are set.
 * Code that a block holds is built once and kept in the user's cache folder under a digest of its content, so
 * that later runs only load it. */
#ifndef TOOLBOX_SCICOS_NATIVE_BUILD_H
#define TOOLBOX_SCICOS_NATIVE_BUILD_H

#include "routines/arena.h"

#include <stdbool.h>

typedef VECTOR(const char *) Words;

typedef struct {
    Arena *arena;
    const char *error; /* after a failure: the compiler's own words, or what else went wrong */
} Builder;

typedef struct {
    Words sources;      /* their extensions give their languages */
    Words libraries;    /* files to link with */
    const char *folder; /* where the compilers run; NULL for the current folder */
    const char *output; /* an absolute path */

    /* Words as a shell would split them; each may be NULL. */
    const char *c_compiler, *c_flags, *fortran_flags, *linker_flags;
} LibraryRecipe;

bool build_library(Builder *builder, const LibraryRecipe *recipe);

/* Builds `source`, as a file called `file_name`, unless the cache has it. Gives its digest, or NULL. */
const char *build_cached(Builder *builder, const char *file_name, const char *source, const char *c_flags);

/* Where the library of this digest is kept; NULL when `digest` is none. */
const char *cached_library(Builder *builder, const char *digest);

bool has_c_compiler(Builder *builder);

/* For the files of this folder. */

bool build_fail(Builder *builder, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool build_write(Builder *builder, const char *folder, const char *name, const char *text);

/* A new, empty folder that the caller removes; NULL on a failure. */
const char *make_work_folder(Builder *builder);

/* Writes the block headers into `folder`, under every name by which blocks include them. */
bool write_headers(Builder *builder, const char *folder);

/* The text of all the headers. */
const char *header_texts(Arena *arena);

#endif
