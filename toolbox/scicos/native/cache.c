/* Libraries kept by the digest of their source. */
#include "toolbox/scicos/native/build.h"

#include "routines/folders.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DIGEST_LENGTH = 32 };

/* FNV-1a on 128 bits. */
static const char *digest_of(Arena *arena, const char *text)
{
    const unsigned __int128 prime = (unsigned __int128)1 << 88 | 0x13b;
    unsigned __int128 hash = (unsigned __int128)0x6c62272e07bb0142 << 64 | 0x62b821756295c58d;
    for (const char *byte = text; *byte; byte++)
        hash = (hash ^ (unsigned char)*byte) * prime;
    return arena_printf(arena, "%016" PRIx64 "%016" PRIx64, (uint64_t)(hash >> 64), (uint64_t)hash);
}

static const char *writable_folder(Arena *arena, const char *variable, const char *subfolder)
{
    const char *parent = getenv(variable);
    if (!parent || *parent != '/')
        return NULL;
    const char *folder = arena_printf(arena, "%s/%s", parent, subfolder);
    return make_folders(folder) && access(folder, W_OK) == 0 ? folder : NULL;
}

/* Code is loaded from this folder, so one in /tmp must be the user's alone. */
static const char *private_folder(Builder *builder)
{
    const char *folder = arena_printf(builder->arena, "/tmp/scilet-cache-%ld", (long)getuid());
    struct stat status;
    mkdir(folder, S_IRWXU);
    if (lstat(folder, &status) == 0 && status.st_uid == getuid() && status.st_mode == (S_IFDIR | S_IRWXU))
        return folder;
    build_fail(builder, "there is no folder in which to keep compiled blocks. Set XDG_CACHE_HOME to one.");
    return NULL;
}

const char *cached_library(Builder *builder, const char *digest)
{
    if (strlen(digest) != DIGEST_LENGTH || strspn(digest, "0123456789abcdef") != DIGEST_LENGTH)
        return NULL;
    const char *folder = writable_folder(builder->arena, "XDG_CACHE_HOME", "scilet");
    if (!folder)
        folder = writable_folder(builder->arena, "HOME", ".cache/scilet");
    if (!folder)
        folder = private_folder(builder);
    return folder ? arena_printf(builder->arena, "%s/%s.so", folder, digest) : NULL;
}

/* Another process may be building the same library, so it appears under its name only when it is whole. */
static bool build_into(Builder *builder, const char *library, const char *file_name, const char *source,
                       const char *c_flags)
{
    LibraryRecipe recipe = {
        .sources = {&file_name, 1, 1},
        .folder = make_work_folder(builder),
        .output = arena_printf(builder->arena, "%s.%ld", library, (long)getpid()),
        .c_flags = c_flags,
    };
    if (!recipe.folder)
        return false;
    bool is_built = build_write(builder, recipe.folder, file_name, source) && build_library(builder, &recipe);
    remove_tree(recipe.folder);
    if (is_built && rename(recipe.output, library) != 0)
        is_built = build_fail(builder, "cannot write %s: %s.", library, strerror(errno));
    unlink(recipe.output);
    return is_built;
}

const char *build_cached(Builder *builder, const char *file_name, const char *source, const char *c_flags)
{
    Arena *arena = builder->arena;
    const char *digest =
        digest_of(arena, arena_printf(arena, "%s%s%s\n%s", header_texts(arena), file_name, c_flags, source));
    const char *library = cached_library(builder, digest);
    if (!library)
        return NULL;
    bool is_cached = access(library, R_OK) == 0;
    return is_cached || build_into(builder, library, file_name, source, c_flags) ? digest : NULL;
}
