#include "toolbox/scicos/native/build.h"

#include "routines/folders.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wordexp.h>

enum { LONGEST_LOG = 8000 };

/* In the order in which they claim the link step. */
typedef enum { LANGUAGE_C, LANGUAGE_FORTRAN, LANGUAGE_CPP } Language;

static const struct {
    const char *variable, *compiler, *package, *flags;
} languages[] = {
    [LANGUAGE_C] = {"CC", "cc", "gcc", "-std=gnu17"},
    [LANGUAGE_FORTRAN] = {"FC", "gfortran", "gfortran", "-std=legacy"},
    [LANGUAGE_CPP] = {"CXX", "c++", "g++", ""},
};

static const struct {
    const char *extension;
    Language language;
} extensions[] = {
    {".c", LANGUAGE_C},     {".f", LANGUAGE_FORTRAN}, {".f90", LANGUAGE_FORTRAN},
    {".cpp", LANGUAGE_CPP}, {".cxx", LANGUAGE_CPP},   {".cc", LANGUAGE_CPP},
};

typedef struct {
    Builder *builder;
    const LibraryRecipe *recipe;
    const char *work; /* holds the headers, the objects and the log */
    Words objects;
    Language linker;
} Job;

bool build_fail(Builder *builder, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    builder->error = arena_vprintf(builder->arena, format, arguments);
    va_end(arguments);
    return false;
}

bool build_write(Builder *builder, const char *folder, const char *name, const char *text)
{
    const char *path = arena_printf(builder->arena, "%s/%s", folder, name);
    FILE *file = make_folders(folder) ? fopen(path, "w") : NULL;
    bool is_written = file && fputs(text, file) >= 0;
    if ((file && fclose(file) != 0) || !is_written)
        return build_fail(builder, "cannot write %s: %s.", path, strerror(errno));
    return true;
}

const char *make_work_folder(Builder *builder)
{
    const char *parent = getenv("TMPDIR");
    char *folder =
        arena_printf(builder->arena, "%s/scilet-build-XXXXXX", parent && *parent == '/' ? parent : "/tmp");
    if (mkdtemp(folder))
        return folder;
    build_fail(builder, "cannot make the folder %s: %s.", folder, strerror(errno));
    return NULL;
}

static bool add_words(Builder *builder, Words *command, const char *text)
{
    wordexp_t words;
    if (!text)
        return true;
    if (wordexp(text, &words, WRDE_NOCMD) != 0)
        return build_fail(builder, "cannot split \"%s\" into words. It may not hold a command.", text);
    for (size_t i = 0; i < words.we_wordc; i++)
        PUSH(builder->arena, command, arena_printf(builder->arena, "%s", words.we_wordv[i]));
    wordfree(&words);
    return true;
}

static bool add_compiler(const Job *job, Words *command, Language language)
{
    const char *chosen = language == LANGUAGE_C ? job->recipe->c_compiler : NULL;
    if (!chosen || !*chosen)
        chosen = getenv(languages[language].variable);
    if (!add_words(job->builder, command, chosen))
        return false;
    if (command->count == 0)
        PUSH(job->builder->arena, command, languages[language].compiler);
    return true;
}

static const char *read_log(Arena *arena, const char *path)
{
    char *text = ALLOCATE(arena, char, LONGEST_LOG + 1);
    FILE *file = fopen(path, "r");
    size_t length = file ? fread(text, 1, LONGEST_LOG, file) : 0;
    if (file)
        fclose(file);
    while (length && text[length - 1] == '\n')
        text[--length] = '\0';
    return text;
}

static bool run(const Job *job, Words *command, Language language)
{
    Builder *builder = job->builder;
    const char *log = arena_printf(builder->arena, "%s/log", job->work);
    PUSH(builder->arena, command, NULL);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    if (job->recipe->folder)
        posix_spawn_file_actions_addchdir_np(&actions, job->recipe->folder);
    pid_t child;
    int error = posix_spawnp(&child, command->items[0], &actions, NULL, (char **)command->items, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error)
        return build_fail(builder, "cannot run %s: %s. Install the package %s, or set %s.", command->items[0],
                          strerror(error), languages[language].package, languages[language].variable);
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status == 0 ||
           build_fail(builder, "%s failed:\n%s", command->items[0], read_log(builder->arena, log));
}

static bool find_language(Builder *builder, const char *source, Language *language)
{
    const char *extension = strrchr(source, '.');
    for (size_t i = 0; extension && i < sizeof extensions / sizeof *extensions; i++) {
        if (strcasecmp(extension, extensions[i].extension) == 0) {
            *language = extensions[i].language;
            return true;
        }
    }
    return build_fail(builder, "%s is no C, C++ or Fortran source file.", source);
}

/* A path that no compiler can take for an option. */
static const char *as_operand(Arena *arena, const char *path)
{
    return *path == '-' || *path == '@' ? arena_printf(arena, "./%s", path) : path;
}

static bool compile_source(Job *job, const char *source)
{
    Builder *builder = job->builder;
    Arena *arena = builder->arena;
    Language language = LANGUAGE_C;
    Words command = {0};
    if (!find_language(builder, source, &language) || !add_compiler(job, &command, language))
        return false;
    const char *flags = language == LANGUAGE_FORTRAN ? job->recipe->fortran_flags : job->recipe->c_flags;
    if (!add_words(builder, &command, "-c -O2 -fPIC") ||
        !add_words(builder, &command, languages[language].flags) || !add_words(builder, &command, flags))
        return false;
    const char *object = arena_printf(arena, "%s/%d.o", job->work, job->objects.count);
    PUSH(arena, &command, arena_printf(arena, "-I%s", job->work));
    PUSH(arena, &command, arena_printf(arena, "-o%s", object));
    PUSH(arena, &command, as_operand(arena, source));
    PUSH(arena, &job->objects, object);
    if (language > job->linker)
        job->linker = language;
    return run(job, &command, language);
}

/* -Bsymbolic keeps the library's calls to its own functions from landing on ours of the same name. */
static bool link_objects(const Job *job)
{
    Builder *builder = job->builder;
    Arena *arena = builder->arena;
    Words command = {0};
    if (!add_compiler(job, &command, job->linker) || !add_words(builder, &command, "-shared -Wl,-Bsymbolic"))
        return false;
    PUSH(arena, &command, arena_printf(arena, "-o%s", job->recipe->output));
    EACH (object, job->objects)
        PUSH(arena, &command, *object);
    EACH (library, job->recipe->libraries)
        PUSH(arena, &command, as_operand(arena, *library));
    return add_words(builder, &command, job->recipe->linker_flags) &&
           add_words(builder, &command, "-Wl,--as-needed -l:libopenblas.so.0 -lm") &&
           run(job, &command, job->linker);
}

bool build_library(Builder *builder, const LibraryRecipe *recipe)
{
    Job job = {.builder = builder, .recipe = recipe, .work = make_work_folder(builder)};
    if (!job.work)
        return false;
    bool is_built = write_headers(builder, job.work);
    EACH (source, recipe->sources)
        is_built = is_built && compile_source(&job, *source);
    is_built = is_built && link_objects(&job);
    remove_tree(job.work);
    return is_built;
}

bool has_c_compiler(Builder *builder)
{
    static const LibraryRecipe defaults;
    Job job = {.builder = builder, .recipe = &defaults, .work = make_work_folder(builder)};
    if (!job.work)
        return false;
    Words command = {0};
    bool runs = add_compiler(&job, &command, LANGUAGE_C) && add_words(builder, &command, "--version") &&
                run(&job, &command, LANGUAGE_C);
    remove_tree(job.work);
    return runs;
}
