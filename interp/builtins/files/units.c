/* file(): opening, closing and moving in files in the manner of Fortran, which calls them units. */
#include "interp/builtins/files/streams.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static Value describe_streams(Interpreter *vm, Call *call)
{
    enum { COLUMNS = 5 };
    List *columns[COLUMNS];
    for (int i = 0; i < COLUMNS; i++)
        columns[i] = collection_new(vm);
    for (int descriptor = 0; descriptor < STREAM_LIMIT; descriptor++) {
        Stream *stream = stream_find(vm, descriptor);
        if (!stream || (call->count && argument_number(vm, call, 0) != descriptor))
            continue;
        const char *kind = stream->is_fortran ? "F" : stream->access & ACCESS_FILE ? "C" : "STD";
        Value facts[COLUMNS] = {number_value(descriptor), string_value(vm, kind),
                                string_value(vm, stream->path), number_value(stream->mode_code),
                                number_value(0)};
        for (int i = 0; i < COLUMNS; i++)
            list_append(vm, columns[i], facts[i]);
    }
    for (int i = 1; i < COLUMNS; i++)
        set_result(call, i, collected_row(vm, columns[i]));
    return collected_row(vm, columns[0]);
}

typedef enum { STATUS_NEW, STATUS_OLD, STATUS_SCRATCH, STATUS_UNKNOWN } Status;

static Status argument_status(Interpreter *vm, const Call *call)
{
    static const char *const words[] = {"new",       "old",    "scratch",     "unknown", "sequential",
                                        "formatted", "direct", "unformatted", NULL};
    enum { FIRST_UNSUPPORTED = 6 };
    Status status = STATUS_NEW;
    for (int position = 2; position < call->count; position++) {
        int word = argument_choice(vm, call, position, words);
        if (word >= FIRST_UNSUPPORTED)
            call_fail(vm, call, "\"%s\" files are not supported. Use mopen, mget and mput.", words[word]);
        if (word <= STATUS_UNKNOWN)
            status = word;
    }
    return status;
}

static Value open_unit(Interpreter *vm, Call *call)
{
    enum { CANNOT_CREATE = 240, CANNOT_READ = 241 };
    const char *path = argument_text(vm, call, 1);
    Status status = argument_status(vm, call);
    bool must_exist =
        status == STATUS_OLD || (status == STATUS_UNKNOWN && !access(path_expand(vm, path), F_OK));
    /* An existing file is opened to read, so that it is decoded; write reopens it. */
    Stream *stream = stream_open(vm, path, must_exist ? "r" : "w+x");
    if (!stream && call->wanted < 2)
        call_fail(vm, call, "cannot open %s: %s.", path, strerror(errno));
    set_result(call, 1, number_value(stream ? 0 : must_exist ? CANNOT_READ : CANNOT_CREATE));
    if (!stream)
        return empty_matrix(vm);
    stream->is_fortran = true;
    stream->is_scratch = status == STATUS_SCRATCH;
    stream->mode_code = status;
    return number_value(stream->descriptor);
}

static void back_one_line(FILE *file)
{
    long position = ftell(file) - 1;
    while (position > 0 && fseek(file, position - 1, SEEK_SET) == 0 && getc(file) != '\n')
        position--;
    fseek(file, position > 0 ? position : 0, SEEK_SET);
}

static Value manage_units(Interpreter *vm, Call *call)
{
    static const char *const actions[] = {"open", "close", "rewind", "backspace", "last", NULL};
    enum { OPEN, CLOSE, REWIND, BACKSPACE };
    if (call->count < 2 && (call->count == 0 || call->arguments[0].type != TYPE_STRING))
        return describe_streams(vm, call);
    int action = argument_choice(vm, call, 0, actions);
    if (action == OPEN)
        return open_unit(vm, call);
    if (action == CLOSE) {
        close_streams(vm, call, argument_reals(vm, call, 1), true);
        return UNDEFINED;
    }
    argument(vm, call, 1); /* unlike a descriptor, a unit has no default */
    Stream *stream = argument_stream(vm, call, 1, ACCESS_FILE);
    if (action == BACKSPACE)
        back_one_line(stream->file);
    else
        fseek(stream->file, 0, action == REWIND ? SEEK_SET : SEEK_END);
    return UNDEFINED;
}

const Builtin unit_builtins[] = {
    BUILTIN("file", manage_units, 0, 6, 5,
            "[unit, status] = file(\"open\", path, state)\nfile(action, unit)\n"
            "[units, kinds, paths, modes] = file()\n\n"
            "Manages files for read and write. state is \"new\" (the default), \"old\", \"unknown\" or\n"
            "\"scratch\"; action is \"close\", \"rewind\", \"backspace\" or \"last\".\n"
            "file() lists the open files.\n"
            "Example:\n"
            "u = file(\"open\", \"a.dat\", \"unknown\"); write(u, [1, 2]); file(\"close\", u);"),
    {0},
};
