/* Opening, closing and moving in files, in the manner of C. */
#include "interp/builtins/files/streams.h"
#include "interp/value/paths.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *argument_mode(Interpreter *vm, const Call *call)
{
    const char *mode = has_argument(call, 1) ? argument_text(vm, call, 1) : "rb";
    if (!mode[0] || !strchr("rwa", mode[0]) || strlen(mode) > 3 || mode[1 + strspn(mode + 1, "+bt")])
        argument_fail(vm, call, 1, "\"r\", \"w\" or \"a\", perhaps followed by \"+\", \"b\" or \"t\"");
    return mode;
}

static Value open_files(Interpreter *vm, Call *call)
{
    enum { TOO_MANY_FILES = -1, CANNOT_OPEN = -2 };
    Array *paths = argument_strings(vm, call, 0);
    const char *mode = argument_mode(vm, call);
    Array *descriptors = array_shaped(vm, KIND_REAL, &paths->shape);
    Array *errors = array_shaped(vm, KIND_REAL, &paths->shape);
    for (int i = 0; i < paths->count; i++) {
        Stream *stream = stream_open(vm, array_text(paths, i), mode);
        if (stream)
            descriptors->reals[i] = stream->descriptor;
        else if (call->wanted > 1)
            errors->reals[i] = errno == EMFILE ? TOO_MANY_FILES : CANNOT_OPEN;
        else
            call_fail(vm, call, "cannot open %s: %s.", array_text(paths, i), strerror(errno));
    }
    set_result(call, 1, array_value(vm, errors));
    return array_value(vm, descriptors);
}

/* Closes every file that is open under `path`, or all when it is NULL. */
static void close_named(Interpreter *vm, const Call *call, const char *path)
{
    char full_path[PATH_MAX];
    if (path && !realpath(path_expand(vm, path), full_path))
        return;
    for (int descriptor = 0; descriptor < STREAM_LIMIT; descriptor++) {
        Stream *stream = stream_find(vm, descriptor);
        if (stream && stream->access & ACCESS_FILE && (!path || strcmp(stream->path, full_path) == 0))
            stream_close(vm, call, stream);
    }
}

static Value close_files(Interpreter *vm, Call *call)
{
    if (call->count == 0) {
        close_streams(vm, call, as_array(vm, number_value(LAST_OPENED)), false);
    } else if (string_is(call->arguments[0], "all")) {
        close_named(vm, call, NULL);
    } else if (kind_of(call->arguments[0]) == KIND_STRING) {
        Array *paths = argument_strings(vm, call, 0);
        for (int i = 0; i < paths->count; i++)
            close_named(vm, call, array_text(paths, i));
    } else {
        close_streams(vm, call, argument_reals(vm, call, 0), false);
    }
    return number_value(0);
}

static Value seek(Interpreter *vm, Call *call)
{
    static const char *const names[] = {"set", "cur", "end", NULL};
    static const int origins[] = {SEEK_SET, SEEK_CUR, SEEK_END};
    double offset = argument_number(vm, call, 0);
    if (!(fabs(offset) < 0x1p53))
        argument_fail(vm, call, 0, "a number of bytes");
    Stream *stream = argument_stream(vm, call, 1, ACCESS_FILE);
    int origin = origins[has_argument(call, 2) ? argument_choice(vm, call, 2, names) : 0];
    if (fseek(stream->file, (long)offset, origin) != 0)
        call_fail(vm, call, "cannot move in %s: %s.", stream->path, strerror(errno));
    return boolean_value(true);
}

static Value tell(Interpreter *vm, Call *call)
{
    return number_value(ftell(argument_stream(vm, call, 0, ACCESS_FILE)->file));
}

static Value is_at_end(Interpreter *vm, Call *call)
{
    return number_value(feof(argument_stream(vm, call, 0, 0)->file) != 0);
}

/* Without an argument these two have nothing to say when no file is open. */
static Stream *stream_if_any(Interpreter *vm, const Call *call)
{
    return call->count ? argument_stream(vm, call, 0, 0) : stream_find(vm, LAST_OPENED);
}

static Value stream_error(Interpreter *vm, Call *call)
{
    Stream *stream = stream_if_any(vm, call);
    bool has_error = stream && ferror(stream->file);
    set_result(call, 1, string_value(vm, has_error ? strerror(EIO) : ""));
    return number_value(has_error);
}

static Value clear_stream_error(Interpreter *vm, Call *call)
{
    Stream *stream = stream_if_any(vm, call);
    if (stream)
        clearerr(stream->file);
    return UNDEFINED;
}

const Builtin file_opening_builtins[] = {
    BUILTIN("mopen", open_files, 1, 3, 2,
            "fd = mopen(path, mode)\n[fd, status] = mopen(path, mode)\n\n"
            "Opens a file to read (\"r\", the default), to write from nothing (\"w\") or to append (\"a\").\n"
            "A \"+\" allows both reading and writing. With status, a failure is negative and no error.\n"
            "Example:\n"
            "fd = mopen(\"notes.txt\", \"w\"); mfprintf(fd, \"%d\\n\", 7); mclose(fd);"),
    BUILTIN("mclose", close_files, 0, 1, 1,
            "mclose(fd)\nmclose(path)\nmclose(\"all\")\nmclose()\n\n"
            "Closes files; without an argument, the one opened last.\n"
            "Example:\n"
            "fd = mopen(\"notes.txt\", \"w\"); mclose(fd);"),
    BUILTIN(
        "mseek", seek, 1, 3, 1,
        "mseek(offset, fd, origin)\n\n"
        "Moves in a file, in bytes from its start (\"set\"), from here (\"cur\") or from its end (\"end\").\n"
        "Example:\n"
        "fd = mopen(\"a.bin\", \"w+\"); mput(1:3, \"d\", fd); mseek(8, fd); mget(1, \"d\", fd), mclose(fd);"),
    BUILTIN("mtell", tell, 0, 1, 1,
            "offset = mtell(fd)\n\n"
            "The position in a file, in bytes from its start.\n"
            "Example:\n"
            "fd = mopen(\"a.txt\", \"w\"); mputstr(\"abc\", fd); mtell(fd), mclose(fd);"),
    BUILTIN("meof", is_at_end, 0, 1, 1,
            "ended = meof(fd)\n\n"
            "1 once a read has met the end of the file, else 0.\n"
            "Example:\n"
            "mputl(\"a\", \"a.txt\"); fd = mopen(\"a.txt\"); mgetl(fd); meof(fd), mclose(fd);"),
    BUILTIN("merror", stream_error, 0, 1, 2,
            "[failed, message] = merror(fd)\n\n"
            "1 when reading or writing the file has failed, else 0.\n"
            "Example:\n"
            "fd = mopen(\"a.txt\", \"w\"); merror(fd), mclose(fd);"),
    BUILTIN("mclearerr", clear_stream_error, 0, 1, 1,
            "mclearerr(fd)\n\n"
            "Resets what meof and merror report.\n"
            "Example:\n"
            "fd = mopen(\"a.txt\", \"w\"); mclearerr(fd); mclose(fd);"),
    {0},
};
