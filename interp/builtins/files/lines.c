/* Text in files: lines, characters and formatted output. */
#include "interp/builtins/files/streams.h"
#include "interp/builtins/strings/format.h"
#include "interp/builtins/strings/strings.h"
#include "interp/value/paths.h"

#include <limits.h>

static Value get_lines(Interpreter *vm, Call *call)
{
    double limit = has_argument(call, 1) ? argument_number(vm, call, 1) : -1;
    const char *name, *line;
    Records *records = argument_records(vm, call, 0, &name);
    List *lines = collection_new(vm);
    for (size_t length; limit < 0 || lines->count < limit;) {
        if (!check_record(vm, call, name, records, records_line(records, &line, &length)))
            break;
        list_append(vm, lines, string_from_bytes(vm, line, length));
    }
    return collected_column(vm, lines);
}

/* To the file whose name or descriptor is at `position`. */
static void write_out(Interpreter *vm, const Call *call, int position, const Text *text)
{
    if (has_argument(call, position) && call->arguments[position].type == TYPE_STRING)
        write_whole_file(vm, argument_text(vm, call, position), text->bytes, text->length);
    else
        stream_write(vm, call, argument_stream(vm, call, position, ACCESS_WRITE), text->bytes, text->length);
}

static Value put_lines(Interpreter *vm, Call *call)
{
    Array *lines = argument_strings(vm, call, 0);
    if (lines->rows > 1 && lines->rows != lines->count)
        argument_fail(vm, call, 0, "a vector of strings");
    Text *text = text_new(vm);
    text_add_lines(text, lines);
    write_out(vm, call, 1, text);
    return boolean_value(true);
}

static Value get_characters(Interpreter *vm, Call *call)
{
    int count = argument_integer(vm, call, 0, 0, INT_MAX);
    FILE *file = argument_stream(vm, call, 1, ACCESS_READ)->file;
    Text *text = text_new(vm);
    for (int byte; (int)text->length < count && (byte = getc(file)) != EOF;)
        text_add_char(text, (char)byte);
    return string_from_bytes(vm, text->bytes, text->length);
}

static Value put_characters(Interpreter *vm, Call *call)
{
    String *text = argument_string(vm, call, 0);
    stream_write(vm, call, argument_stream(vm, call, 1, ACCESS_WRITE), text->text, text->length);
    return boolean_value(true);
}

static Value print_to_file(Interpreter *vm, Call *call)
{
    Stream *stream = argument_stream(vm, call, 0, ACCESS_WRITE);
    Text *text = format_arguments(vm, call, 1, '\n');
    /* On the console, and only there, Scilab ends the line. */
    if (stream->descriptor == STANDARD_OUTPUT && text->length && text->bytes[text->length - 1] != '\n')
        text_add_char(text, '\n');
    stream_write(vm, call, stream, text->bytes, text->length);
    return UNDEFINED;
}

const Builtin text_file_builtins[] = {
    BUILTIN("mgetl", get_lines, 1, 2, 1,
            "lines = mgetl(file)\nlines = mgetl(file, n)\n\n"
            "The lines of a file, or at most n of them, as a column. file is a path or a descriptor.\n"
            "Example:\n"
            "mputl([\"one\"; \"two\"], \"a.txt\"); mgetl(\"a.txt\")"),
    BUILTIN("mputl", put_lines, 1, 2, 1,
            "mputl(lines, file)\n\n"
            "Writes each string as a line, to a descriptor or as the whole content of a path.\n"
            "Example:\n"
            "mputl([\"one\"; \"two\"], \"a.txt\");"),
    BUILTIN("mgetstr", get_characters, 1, 2, 1,
            "text = mgetstr(n, fd)\n\n"
            "Reads up to n bytes as a string.\n"
            "Example:\n"
            "mputl(\"abcdef\", \"a.txt\"); fd = mopen(\"a.txt\"); mgetstr(3, fd), mclose(fd);"),
    BUILTIN("mputstr", put_characters, 1, 2, 1,
            "mputstr(text, fd)\n\n"
            "Writes a string, with no line end.\n"
            "Example:\n"
            "fd = mopen(\"a.txt\", \"w\"); mputstr(\"abc\", fd); mclose(fd);"),
    BUILTIN("mfprintf", print_to_file, 2, MANY, 1,
            "mfprintf(fd, format, a, b, ...)\n\n"
            "Like mprintf, to an open file. 6 is the console and 0 the standard error.\n"
            "Example:\n"
            "fd = mopen(\"a.txt\", \"w\"); mfprintf(fd, \"%d %g\\n\", [1, 0.5; 2, 0.25]); mclose(fd);"),
    BUILTIN("fprintf", print_to_file, 2, MANY, 1,
            "fprintf(fd, format, a, b, ...)\n\n"
            "The older name of mfprintf.\n"
            "Example:\n"
            "fprintf(6, \"%d\\n\", 7)"),
    {0},
};
