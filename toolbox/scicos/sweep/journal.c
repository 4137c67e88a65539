#include "toolbox/scicos/sweep/journal.h"

#include "interp/storage/cursor.h"
#include "interp/value/paths.h"
#include "interp/value/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

struct Journal {
    const char *path;
    FILE *file;
    Bytes earlier;
    size_t offset; /* where the whole records end */
};

static _Noreturn void fail_to_write(Interpreter *vm, const Journal *journal)
{
    fail(vm, "Cannot write %s: %s.", journal->path, strerror(errno));
}

static void close_file(void *file)
{
    (void)fclose(file);
}

static void append(Interpreter *vm, Journal *journal, const void *bytes, size_t size)
{
    if (fwrite(bytes, size, 1, journal->file) != 1 || fflush(journal->file) != 0)
        fail_to_write(vm, journal);
}

static void cut(Interpreter *vm, Journal *journal, size_t size)
{
    if (ftruncate(fileno(journal->file), (off_t)size) != 0)
        fail_to_write(vm, journal);
}

/* A lock of this kind stays with the process, so workers never hold it. It ends when the process closes any
 * descriptor of the file, which is why the file is read through this one. */
static void lock(Interpreter *vm, Journal *journal, const char *folder)
{
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(fileno(journal->file), F_SETLK, &whole) != 0 && (errno == EACCES || errno == EAGAIN))
        fail(vm, "Another sweep is running in %s.", folder);
}

static Bytes read_all(Interpreter *vm, Journal *journal)
{
    Text *bytes = text_new(vm);
    char block[BUFSIZ];
    for (size_t size; (size = fread(block, 1, sizeof block, journal->file)) > 0;)
        text_add_bytes(bytes, block, size);
    if (ferror(journal->file))
        fail(vm, "Cannot read %s: %s.", journal->path, strerror(errno));
    return (Bytes){bytes->bytes, bytes->length};
}

Journal *journal_open(Interpreter *vm, const char *folder, uint32_t fingerprint, bool restarts)
{
    require_folder(vm, folder);
    Journal *journal = scratch(vm, 1, sizeof *journal);
    journal->path = text_formatted(vm, "%s/sweep.journal", folder);
    journal->file = fopen(journal->path, "a+e");
    if (!journal->file)
        fail_to_write(vm, journal);
    guard(vm, journal->file, close_file);
    lock(vm, journal, folder);

    const String *header = string_printf(vm, "scilet sweep %08x\n", fingerprint).string;
    journal->offset = header->length;
    Bytes earlier = read_all(vm, journal);
    if (restarts || earlier.size <= journal->offset) {
        cut(vm, journal, 0);
        append(vm, journal, header->text, header->length);
        return journal;
    }
    if (memcmp(earlier.data, header->text, header->length) != 0)
        fail(vm,
             "%s holds an unfinished sweep with another diagram, other cases or other metrics.\n"
             "Choose another folder, or discard that sweep with the option restart.",
             folder);
    journal->earlier = earlier;
    return journal;
}

Record *journal_next(Interpreter *vm, Journal *journal)
{
    if (journal->offset >= journal->earlier.size)
        return NULL;
    Record *record =
        record_read(vm, journal->earlier.data + journal->offset, journal->earlier.size - journal->offset);
    if (record)
        journal->offset += record->size;
    else
        cut(vm, journal, journal->offset);
    return record;
}

void journal_add(Interpreter *vm, Journal *journal, const Record *record)
{
    append(vm, journal, record, record->size);
}

void journal_remove(Interpreter *vm, Journal *journal)
{
    if (unlink(journal->path) != 0)
        fail(vm, "Cannot remove %s: %s.", journal->path, strerror(errno));
}
