#include "interp/storage/cursor.h"

#include "interp/value/paths.h"
#include "routines/encoding.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

Bytes file_bytes(Interpreter *vm, const char *path, size_t limit)
{
    path = path_expand(vm, path);
    struct stat status;
    if (stat(path, &status) == 0 && (size_t)status.st_size > limit)
        fail(vm, "it is larger than %zu MB, which is the limit.", limit >> 20);
    const char *problem;
    size_t size;
    char *data = load_file(path, limit, &size, &problem);
    if (!data)
        fail(vm, "%s.", problem);
    guard(vm, data, free);
    return (Bytes){data, size};
}

void cursor_fail(const Cursor *cursor, const char *problem)
{
    fail(cursor->vm, "the data is damaged at byte %zu: %s.", cursor->offset, problem);
}

void cursor_expect(const Cursor *cursor, int64_t count, size_t size)
{
    if (count < 0)
        cursor_fail(cursor, "a size is negative");
    if ((uint64_t)count > (cursor->bytes.size - cursor->offset) / size)
        cursor_fail(cursor, "it is cut short");
}

const char *cursor_take(Cursor *cursor, int64_t count, size_t size)
{
    cursor_expect(cursor, count, size);
    const char *start = cursor->bytes.data + cursor->offset;
    cursor->offset += count * size;
    return start;
}

uint64_t cursor_unsigned(Cursor *cursor, size_t size)
{
    const unsigned char *bytes = (const unsigned char *)cursor_take(cursor, 1, size);
    uint64_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | bytes[cursor->big_endian ? i : size - 1 - i];
    return number;
}

int32_t cursor_int32(Cursor *cursor)
{
    return (int32_t)cursor_unsigned(cursor, sizeof(int32_t));
}

double cursor_double(Cursor *cursor)
{
    uint64_t bits = cursor_unsigned(cursor, sizeof bits);
    double number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

Array *cursor_array(Cursor *cursor, Kind kind, int rows, int columns)
{
    size_t size = kind_size(kind);
    cursor_expect(cursor, rows < 0 || columns < 0 ? -1 : (int64_t)rows * columns, size);
    Array *array = array_new(cursor->vm, kind, rows, columns);
    for (int i = 0; i < array->count; i++) {
        if (kind == KIND_REAL)
            array->reals[i] = cursor_double(cursor);
        else if (kind == KIND_BOOLEAN)
            array->booleans[i] = cursor_unsigned(cursor, size) != 0;
        else
            array_set_integer(array, i, (int64_t)cursor_unsigned(cursor, size));
    }
    return array;
}
