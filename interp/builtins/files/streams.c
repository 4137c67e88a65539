#include "interp/builtins/files/streams.h"

#include "interp/value/paths.h"
#include "routines/encoding.h"
#include "routines/folders.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    Stream streams[STREAM_LIMIT];
    int last_opened;
} StreamTable;

static bool release_stream(Stream *stream)
{
    records_free(stream->records);
    bool saved = true;
    if (stream->access & ACCESS_FILE) {
        saved = fclose(stream->file) == 0;
        if (stream->is_scratch)
            remove(stream->path);
        free(stream->path);
    }
    *stream = (Stream){0};
    return saved;
}

static void close_all(Interpreter *vm, void *state)
{
    (void)vm;
    StreamTable *table = state;
    for (Stream *stream = table->streams; stream < table->streams + STREAM_LIMIT; stream++) {
        if (stream->access & ACCESS_FILE && stream->access & ACCESS_WRITE && fflush(stream->file) != 0)
            fprintf(stderr, "Cannot write %s: %s.\n", stream->path, strerror(errno));
        release_stream(stream);
    }
}

static unsigned access_of_mode(const char *mode)
{
    if (strchr(mode, '+'))
        return ACCESS_READ | ACCESS_WRITE;
    return mode[0] == 'r' ? ACCESS_READ : ACCESS_WRITE;
}

/* Three digits: 1, 2 or 3 for r, w or a; 1 for a plus; 1 for binary. */
static int code_of_mode(const char *mode)
{
    static const char letters[] = "rwa";
    int letter = (int)(strchr(letters, mode[0]) - letters) + 1;
    return 100 * letter + 10 * (strchr(mode, '+') != NULL) + !strchr(mode, 't');
}

static StreamTable *stream_table(Interpreter *vm)
{
    static const StateKind kind = {sizeof(StreamTable), close_all};
    StreamTable *table = interpreter_state(vm, &kind);
    if (table->streams[STANDARD_INPUT].file)
        return table;
    const Stream standard[] = {
        {STANDARD_ERROR, stderr, "stderr", ACCESS_WRITE, .mode_code = code_of_mode("w")},
        {STANDARD_INPUT, stdin, "stdin", ACCESS_READ, .mode_code = code_of_mode("r")},
        {STANDARD_OUTPUT, stdout, "stdout", ACCESS_WRITE, .mode_code = code_of_mode("w")},
    };
    for (int i = 0; i < 3; i++)
        table->streams[standard[i].descriptor] = standard[i];
    table->last_opened = LAST_OPENED;
    return table;
}

Stream *stream_open(Interpreter *vm, const char *path, const char *mode)
{
    StreamTable *table = stream_table(vm);
    int descriptor = 1;
    while (descriptor < STREAM_LIMIT && table->streams[descriptor].file)
        descriptor++;
    unsigned access = access_of_mode(mode);
    path = access == ACCESS_READ ? path_to_read(vm, path) : path_expand(vm, path);
    if (descriptor == STREAM_LIMIT || is_folder(path)) {
        errno = descriptor == STREAM_LIMIT ? EMFILE : EISDIR;
        return NULL;
    }
    FILE *file = fopen(path, text_formatted(vm, "%se", mode));
    if (!file)
        return NULL;
    char *full_path = realpath(path, NULL);
    if (!full_path && !(full_path = strdup(path))) {
        fclose(file);
        return NULL;
    }
    table->streams[descriptor] =
        (Stream){descriptor, file, full_path, access | ACCESS_FILE, .mode_code = code_of_mode(mode)};
    table->last_opened = descriptor;
    return &table->streams[descriptor];
}

void stream_close(Interpreter *vm, const Call *call, Stream *stream)
{
    const char *path = string_value(vm, stream->path).string->text;
    bool saved = release_stream(stream);
    StreamTable *table = stream_table(vm);
    if (!stream_find(vm, LAST_OPENED)) {
        table->last_opened = STREAM_LIMIT - 1;
        while (table->last_opened >= 0 && !(table->streams[table->last_opened].access & ACCESS_FILE))
            table->last_opened--;
    }
    if (!saved)
        call_fail(vm, call, "cannot write %s: %s.", path, strerror(errno));
}

void close_streams(Interpreter *vm, const Call *call, const Array *descriptors, bool skips_standard)
{
    for (int i = 0; i < descriptors->count; i++) {
        Stream *stream = stream_find(vm, descriptors->reals[i]);
        if (!stream)
            warn(vm, "%s: no file is open with the descriptor %g.", call->builtin->name,
                 descriptors->reals[i]);
        else if (stream->access & ACCESS_FILE)
            stream_close(vm, call, stream);
        else if (!skips_standard)
            call_fail(vm, call, "%s cannot be closed.", stream->path);
    }
}

Stream *stream_find(Interpreter *vm, double descriptor)
{
    StreamTable *table = stream_table(vm);
    if (descriptor == LAST_OPENED)
        descriptor = table->last_opened;
    if (!(descriptor >= 0 && descriptor < STREAM_LIMIT) || descriptor != (int)descriptor)
        return NULL;
    Stream *stream = &table->streams[(int)descriptor];
    return stream->file ? stream : NULL;
}

Stream *argument_stream(Interpreter *vm, const Call *call, int position, unsigned access)
{
    double descriptor = has_argument(call, position) ? argument_number(vm, call, position) : LAST_OPENED;
    Stream *stream = stream_find(vm, descriptor);
    if (!stream && descriptor == LAST_OPENED)
        call_fail(vm, call, "no file is open.");
    if (!stream)
        call_fail(vm, call, "no file is open with the descriptor %g.", descriptor);
    unsigned lacking = access & ~stream->access;
    if (lacking & ACCESS_FILE)
        call_fail(vm, call, "descriptor %d is %s, not a file.", stream->descriptor, stream->path);
    if (lacking)
        call_fail(vm, call, "%s is not open for %s.", stream->path,
                  lacking & ACCESS_READ ? "reading" : "writing");
    return stream;
}

void stream_write(Interpreter *vm, const Call *call, Stream *stream, const char *bytes, size_t length)
{
    if (stream->descriptor == STANDARD_OUTPUT) {
        console_write(vm, bytes, length);
        return;
    }
    if (!(stream->access & ACCESS_FILE))
        fflush(stdout);
    if (fwrite(bytes, 1, length, stream->file) != length)
        call_fail(vm, call, "cannot write %s: %s.", stream->path, strerror(errno));
}

/* A file may have a text header and then binary data, which decoding would damage. */
static bool has_control_characters(const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if ((unsigned char)text[i] < ' ' && !strchr("\t\n\f\x1B", text[i]))
            return true;
    }
    return false;
}

static void switch_to_decoded(Stream *stream)
{
    struct stat status;
    if (fstat(fileno(stream->file), &status) != 0 || !S_ISREG(status.st_mode))
        return;
    const char *problem;
    size_t size, length;
    char *bytes = load_file(stream->path, LARGEST_FILE, &size, &problem);
    char *text = bytes ? decode_text(bytes, size, &length, &problem) : NULL;
    bool differs = text && (length != size || memcmp(text, bytes, size) != 0);
    FILE *decoded = differs && !has_control_characters(text, length) ? open_text_copy(text, length) : NULL;
    free(bytes);
    free(text);
    if (decoded) {
        fclose(stream->file);
        stream->file = decoded;
    }
}

Records *stream_records(Interpreter *vm, const Call *call, Stream *stream)
{
    if (stream->descriptor == STANDARD_INPUT)
        fflush(stdout);
    if (stream->records)
        return stream->records;
    if (stream->access == (ACCESS_READ | ACCESS_FILE) && ftell(stream->file) == 0)
        switch_to_decoded(stream);
    stream->records = records_on(stream->file);
    if (!stream->records)
        call_fail(vm, call, "cannot read %s: %s.", stream->path, strerror(errno));
    return stream->records;
}

Records *argument_records(Interpreter *vm, const Call *call, int position, const char **name)
{
    if (call->arguments[position].type != TYPE_STRING) {
        Stream *stream = argument_stream(vm, call, position, ACCESS_READ);
        *name = stream->path;
        return stream_records(vm, call, stream);
    }
    *name = argument_text(vm, call, position);
    const char *problem;
    fflush(NULL); /* the script may have written the file without closing it */
    Records *records = records_open(path_to_read(vm, *name), &problem);
    if (!records)
        call_fail(vm, call, "cannot read %s: %s.", *name, problem);
    guard(vm, records, records_free);
    return records;
}

bool check_record(Interpreter *vm, const Call *call, const char *name, Records *records, RecordStatus status)
{
    if (status == RECORD_FAULT)
        call_fail(vm, call, "%s, %s.", name, records_problem(records));
    check_interrupt(vm);
    return status == RECORD_READ;
}
