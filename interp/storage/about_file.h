/* Readers and writers say what is wrong; this adds which file it is wrong with. */
#ifndef INTERP_STORAGE_ABOUT_FILE_H
#define INTERP_STORAGE_ABOUT_FILE_H

#include "interp/storage/cursor.h"

/* Runs `body`, and puts "<path>: " before the message of an error in it. */
void about_file(Interpreter *vm, const char *path, void (*body)(Interpreter *vm, void *context),
                void *context);

/* The bytes of a file, as a temporary. Expands `path`. Meant for such a body: its errors name no file. */
Bytes file_bytes(Interpreter *vm, const char *path, size_t limit);

#endif
