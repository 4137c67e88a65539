/* Zip archives in memory, through libzip. Parts are only ever asked for by name and never extracted, so the
 * paths inside an archive reach nothing outside it. */
#ifndef TOOLBOX_SCICOS_FORMATS_ARCHIVE_H
#define TOOLBOX_SCICOS_FORMATS_ARCHIVE_H

#include "interp/storage/cursor.h"

typedef struct {
    const char *name;
    Bytes content;
} ArchivePart;

typedef struct zip Archive;

bool is_archive(Bytes file);

/* A temporary. `file` must last as long. */
Archive *archive_open(Interpreter *vm, Bytes file);

/* The unpacked part; its `data` is NULL when there is none of that name. */
Bytes archive_read(Interpreter *vm, Archive *archive, const char *name);

/* The first part is stored as it is, as a `mimetype` must be. The same parts give the same bytes. */
Bytes archive_pack(Interpreter *vm, const ArchivePart *parts, int count);

#endif
