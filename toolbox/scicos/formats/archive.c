#include "toolbox/scicos/formats/archive.h"

#include "routines/lazy.h"
#include "toolbox/scicos/formats/limits.h"

#include <string.h>
#include <zip.h>

#define ZIP(function) LAZY(LIBRARY_ZIP, function)

enum { DOS_FIRST_DATE = 1 << 5 | 1 };

static void close_archive(void *archive)
{
    if (archive)
        ZIP(zip_discard)(archive);
}

static void close_part(void *part)
{
    ZIP(zip_fclose)(part);
}

static void close_source(void *source)
{
    ZIP(zip_source_free)(source);
}

bool is_archive(Bytes file)
{
    return file.size >= 4 && memcmp(file.data, "PK", 2) == 0 && (unsigned char)file.data[2] < ' ';
}

/* The source, which lasts as a temporary, holds the archive's bytes. */
static Archive *open_in_memory(Interpreter *vm, Bytes file, int flags, zip_source_t **source)
{
    *source = ZIP(zip_source_buffer_create)(file.data, file.size, 0, NULL);
    if (!*source)
        fail(vm, "not enough memory.");
    guard(vm, *source, close_source);
    Archive *archive = ZIP(zip_open_from_source)(*source, flags, NULL);
    if (!archive)
        fail(vm, "the zip archive is damaged or cut short.");
    ZIP(zip_source_keep)(*source);
    return archive;
}

Archive *archive_open(Interpreter *vm, Bytes file)
{
    zip_source_t *source;
    Archive *archive = open_in_memory(vm, file, ZIP_RDONLY, &source);
    guard(vm, archive, close_archive);
    return archive;
}

Bytes archive_read(Interpreter *vm, Archive *archive, const char *name)
{
    zip_stat_t status;
    if (ZIP(zip_stat)(archive, name, 0, &status) != 0)
        return (Bytes){NULL, 0};
    if (status.size > MOST_FILE_BYTES)
        fail(vm, "%s unpacks to more than %d MB, which is the limit.", name, MOST_FILE_BYTES >> 20);
    char *data = scratch(vm, status.size + 1, 1);
    size_t mark = temporaries_mark(vm);
    zip_file_t *part = ZIP(zip_fopen_index)(archive, status.index, 0);
    if (!part)
        fail(vm, "cannot unpack %s: %s.", name, ZIP(zip_strerror)(archive));
    guard(vm, part, close_part);
    /* The second read reaches the end, where the checksum is tested. */
    char surplus;
    if (ZIP(zip_fread)(part, data, status.size) != (zip_int64_t)status.size ||
        ZIP(zip_fread)(part, &surplus, 1) != 0)
        fail(vm, "the zip archive is damaged: %s does not unpack to what was packed.", name);
    temporaries_drop(vm, mark);
    return (Bytes){data, status.size};
}

static bool add_part(Archive *archive, const ArchivePart *part, bool stored)
{
    zip_source_t *source = ZIP(zip_source_buffer)(archive, part->content.data, part->content.size, 0);
    zip_int64_t index = source ? ZIP(zip_file_add)(archive, part->name, source, 0) : -1;
    if (index < 0) {
        close_source(source);
        return false;
    }
    return ZIP(zip_set_file_compression)(archive, index, stored ? ZIP_CM_STORE : ZIP_CM_DEFLATE, 6) == 0 &&
           ZIP(zip_file_set_dostime)(archive, index, 0, DOS_FIRST_DATE, 0) == 0;
}

Bytes archive_pack(Interpreter *vm, const ArchivePart *parts, int count)
{
    zip_source_t *source;
    Archive *archive = open_in_memory(vm, (Bytes){NULL, 0}, ZIP_TRUNCATE, &source);
    Value owner = guard(vm, archive, close_archive);
    for (int i = 0; i < count; i++) {
        if (!add_part(archive, &parts[i], i == 0))
            fail(vm, "cannot pack %s: %s.", parts[i].name, ZIP(zip_strerror)(archive));
    }
    if (ZIP(zip_close)(archive) != 0)
        fail(vm, "cannot pack the archive: %s.", ZIP(zip_strerror)(archive));
    owner.foreign->pointer = NULL;

    zip_stat_t status;
    if (ZIP(zip_source_stat)(source, &status) != 0)
        fail(vm, "cannot pack the archive.");
    char *data = scratch(vm, status.size, 1);
    if (ZIP(zip_source_open)(source) != 0 ||
        ZIP(zip_source_read)(source, data, status.size) != (zip_int64_t)status.size)
        fail(vm, "cannot pack the archive.");
    ZIP(zip_source_close)(source);
    return (Bytes){data, status.size};
}
