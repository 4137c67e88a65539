/* Reading binary data that may be damaged: every step checks that its bytes are there. */
#ifndef INTERP_STORAGE_CURSOR_H
#define INTERP_STORAGE_CURSOR_H

#include "interp/value/array.h"

typedef struct {
    const char *data;
    size_t size;
} Bytes;

typedef struct {
    Interpreter *vm;
    Bytes bytes;
    size_t offset;
    bool big_endian;
} Cursor;

/* The bytes of a file, as a temporary. Expands `path`. Its errors name no file: call it inside vm_blame. */
Bytes file_bytes(Interpreter *vm, const char *path, size_t limit);

/* "the data is damaged at byte 120: <problem>." */
_Noreturn void cursor_fail(const Cursor *cursor, const char *problem);

/* Fails unless `count` items of `size` bytes remain. Call it before allocating room for them. */
void cursor_expect(const Cursor *cursor, int64_t count, size_t size);

const char *cursor_take(Cursor *cursor, int64_t count, size_t size);

/* An unsigned integer of 1, 2, 4 or 8 bytes. */
uint64_t cursor_unsigned(Cursor *cursor, size_t size);

int32_t cursor_int32(Cursor *cursor);
double cursor_double(Cursor *cursor);

/* A matrix of reals, of integers, or of booleans that take a byte each. */
Array *cursor_array(Cursor *cursor, Kind kind, int rows, int columns);

#endif
