#include "toolbox/scicos/formats/java_stream.h"

#include "interp/storage/codes.h"
#include "interp/value/list.h"
#include "routines/utf8.h"
#include "toolbox/scicos/formats/limits.h"

#include <string.h>

enum {
    TAG_NULL = 0x70,
    TAG_REFERENCE = 0x71,
    TAG_CLASS = 0x72,
    TAG_OBJECT = 0x73,
    TAG_STRING = 0x74,
    TAG_ARRAY = 0x75,
    TAG_DATA = 0x77,
    TAG_END = 0x78,
    TAG_LONG_STRING = 0x7C,
    FIRST_HANDLE = 0x7E0000,
    MOST_HANDLES = 3000000,
};

typedef struct {
    Cursor cursor;
    List *handles; /* all that the stream may refer back to; a class is its name, and null is VOID */
    int depth;
    size_t elements; /* made so far from rows, which the stream can name many times over */
} Stream;

/* What a Scilab value wrote of itself. */
typedef struct {
    int32_t numbers[2]; /* a version, then a list's length or an integer's precision */
    List *objects;
} Content;

static Value read_item(Stream *stream);

static int new_handle(Stream *stream, Value value)
{
    if (stream->handles->count == MOST_HANDLES)
        fail(stream->cursor.vm, "it holds more than %d objects, which is the limit.", MOST_HANDLES);
    list_append(stream->cursor.vm, stream->handles, value);
    return stream->handles->count - 1;
}

static bool is_surrogate(const unsigned char *at, int first_of_half)
{
    return at[0] == 0xED && (at[1] & 0xF0) == first_of_half;
}

/* Java writes a character past U+FFFF as two surrogates of three bytes each. */
static Value read_text(Stream *stream, size_t size_of_length)
{
    int64_t length = (int64_t)cursor_unsigned(&stream->cursor, size_of_length);
    const unsigned char *bytes = (const unsigned char *)cursor_take(&stream->cursor, length, 1);
    if (!memchr(bytes, 0xED, length))
        return string_slice(stream->cursor.vm, (const char *)bytes, strnlen((const char *)bytes, length));
    char *text = scratch(stream->cursor.vm, length + 1, 1);
    char *end = text;
    for (int64_t i = 0; i < length; i++) {
        const unsigned char *at = bytes + i;
        if (length - i >= 6 && is_surrogate(at, 0xA0) && is_surrogate(at + 3, 0xB0)) {
            int high = (at[1] & 0x0F) << 6 | (at[2] & 0x3F);
            int low = (at[4] & 0x0F) << 6 | (at[5] & 0x3F);
            end += utf8_encode(0x10000 + (high << 10 | low), end);
            i += 5;
        } else {
            *end++ = (char)*at;
        }
    }
    return string_value(stream->cursor.vm, text);
}

static Content read_content(Stream *stream)
{
    Cursor *cursor = &stream->cursor;
    Content content = {.objects = list_new(cursor->vm, TYPE_LIST, 0)};
    for (int tag; (tag = (int)cursor_unsigned(cursor, 1)) != TAG_END;) {
        if (tag == TAG_DATA) {
            size_t size = cursor_unsigned(cursor, 1);
            Cursor data = {cursor->vm, {cursor_take(cursor, size, 1), size}, 0, true};
            for (size_t i = 0; i < 2 && (i + 1) * sizeof(int32_t) <= size && content.objects->count == 0; i++)
                content.numbers[i] = cursor_int32(&data);
            continue;
        }
        cursor->offset--;
        if (content.objects->count == MOST_HANDLES)
            cursor_fail(cursor, "an object does not end");
        list_append(cursor->vm, content.objects, read_item(stream));
    }
    return content;
}

static Value read_class(Stream *stream)
{
    Cursor *cursor = &stream->cursor;
    Value name = read_text(stream, 2);
    cursor_take(cursor, 1, sizeof(int64_t) + 1); /* its version and flags */
    new_handle(stream, name);
    for (int fields = (int)cursor_unsigned(cursor, 2); fields > 0; fields--) {
        int type = (int)cursor_unsigned(cursor, 1);
        read_text(stream, 2);
        if (type == 'L' || type == '[')
            read_item(stream);
    }
    read_content(stream);
    read_item(stream); /* the class that it extends */
    return name;
}

static const char *read_class_name(Stream *stream)
{
    Value name = read_item(stream);
    if (name.type != TYPE_STRING)
        cursor_fail(&stream->cursor, "a class was expected");
    return name.string->text;
}

/* An array of numbers gives a row, and an array of objects a list. */
static Value read_array(Stream *stream, const char *class_name)
{
    static const char letters[] = "DZBSIJ";
    static const Kind kinds[] = {KIND_REAL, KIND_BOOLEAN, KIND_INT8, KIND_INT16, KIND_INT32, KIND_INT64};
    Cursor *cursor = &stream->cursor;
    int count = cursor_int32(cursor);
    const char *letter = class_name[0] == '[' && class_name[1] ? strchr(letters, class_name[1]) : NULL;
    if (letter)
        return array_value(cursor->vm, cursor_array(cursor, kinds[letter - letters], 1, count));
    cursor_expect(cursor, count, 1);
    if (count > MOST_HANDLES)
        cursor_fail(cursor, "an array is too long");
    List *items = list_new(cursor->vm, TYPE_LIST, 0);
    for (int i = 0; i < count; i++)
        list_append(cursor->vm, items, read_item(stream));
    return list_value(items);
}

static int row_length(Stream *stream, Value row, Kind kind)
{
    if (kind == KIND_STRING ? row.type != TYPE_LIST : !kind_is_numeric(kind_of(row)))
        cursor_fail(&stream->cursor, "a matrix has a row of the wrong type");
    return kind == KIND_STRING ? row.list->count : as_array(stream->cursor.vm, row)->count;
}

static void copy_row(Interpreter *vm, Array *matrix, int row_index, Value row)
{
    Array *numbers = as_array(vm, row);
    for (int column = 0; column < matrix->columns; column++) {
        int index = row_index + column * matrix->rows;
        if (kind_is_integer(matrix->kind))
            array_set_integer(matrix, index, array_integer(numbers, column));
        else if (numbers)
            array_set_real(matrix, index, array_real(numbers, column));
        else if (row.list->items[column].type == TYPE_STRING)
            store(vm, &matrix->items[index], row.list->items[column]);
    }
}

static Array *matrix_from_rows(Stream *stream, const Content *content, int position, Kind kind)
{
    Interpreter *vm = stream->cursor.vm;
    Value rows = position < content->objects->count ? content->objects->items[position] : VOID;
    if (rows.type != TYPE_LIST || rows.list->count == 0)
        return array_new(vm, KIND_REAL, 0, 0);
    int columns = row_length(stream, rows.list->items[0], kind);
    stream->elements += (size_t)rows.list->count * (columns + 1);
    if (stream->elements > MOST_VALUES / 4)
        fail(vm, "it holds more than %d numbers and strings, which is the limit.", MOST_VALUES / 4);
    Array *matrix = array_new(vm, kind, rows.list->count, columns);
    for (int i = 0; i < rows.list->count; i++) {
        if (row_length(stream, rows.list->items[i], kind) != columns)
            cursor_fail(&stream->cursor, "the rows of a matrix differ in length");
        copy_row(vm, matrix, i, rows.list->items[i]);
    }
    return matrix;
}

static Array *floating_from_rows(Stream *stream, const Content *content)
{
    Array *real = matrix_from_rows(stream, content, 0, KIND_REAL);
    Array *imaginary = matrix_from_rows(stream, content, 1, KIND_REAL);
    return imaginary->count ? complex_from_parts(stream->cursor.vm, real, imaginary) : real;
}

static Value list_from_content(Stream *stream, const Content *content, Type type)
{
    if (content->numbers[1] < 0 || content->numbers[1] > content->objects->count)
        cursor_fail(&stream->cursor, "a list is shorter than it says");
    list_resize(stream->cursor.vm, content->objects, content->numbers[1]);
    return checked_list(stream->cursor.vm, type, content->objects);
}

static Value read_object(Stream *stream, const char *class_name)
{
    static const char prefix[] = "org.scilab.modules.types.Scilab";
    Interpreter *vm = stream->cursor.vm;
    if (strcmp(class_name, "com.mxgraph.util.mxPoint") == 0)
        return array_value(vm, cursor_array(&stream->cursor, KIND_REAL, 1, 2));
    if (strncmp(class_name, prefix, sizeof prefix - 1) != 0)
        fail(vm, "it holds an object of the class %.80s, which is no Scilab value.", class_name);
    const char *type = class_name + sizeof prefix - 1;
    Content content = read_content(stream);
    if (strcmp(type, "List") == 0)
        return list_from_content(stream, &content, TYPE_LIST);
    if (strcmp(type, "TList") == 0)
        return list_from_content(stream, &content, TYPE_TLIST);
    if (strcmp(type, "MList") == 0)
        return list_from_content(stream, &content, TYPE_MLIST);
    if (strcmp(type, "Double") == 0)
        return array_value(vm, floating_from_rows(stream, &content));
    if (strcmp(type, "String") == 0)
        return array_value(vm, matrix_from_rows(stream, &content, 0, KIND_STRING));
    if (strcmp(type, "Boolean") == 0)
        return array_value(vm, matrix_from_rows(stream, &content, 0, KIND_BOOLEAN));
    Kind kind = kind_of_precision(content.numbers[1]);
    if (strcmp(type, "Integer") != 0 || kind == KIND_NONE)
        fail(vm, "it holds a value of the type Scilab%.40s, which Scilet cannot read.", type);
    return array_value(vm, matrix_from_rows(stream, &content, 0, kind));
}

static Value read_tagged(Stream *stream, int tag)
{
    Cursor *cursor = &stream->cursor;
    switch (tag) {
    case TAG_NULL:
        return VOID;
    case TAG_REFERENCE: {
        uint64_t handle = cursor_unsigned(cursor, 4) - FIRST_HANDLE;
        if (handle >= (uint64_t)stream->handles->count)
            cursor_fail(cursor, "a reference leads nowhere");
        return stream->handles->items[handle];
    }
    case TAG_CLASS:
        return read_class(stream);
    case TAG_STRING:
    case TAG_LONG_STRING: {
        Value text = read_text(stream, tag == TAG_STRING ? 2 : 8);
        new_handle(stream, text);
        return text;
    }
    case TAG_OBJECT:
    case TAG_ARRAY: {
        const char *class_name = read_class_name(stream);
        int handle = new_handle(stream, VOID);
        Value value = tag == TAG_ARRAY ? read_array(stream, class_name) : read_object(stream, class_name);
        store(cursor->vm, &stream->handles->items[handle], value);
        return value;
    }
    default:
        cursor_fail(cursor, "an object was expected");
    }
}

/* Every result is owned by its handle, so the temporaries on the way to it can go. */
static Value read_item(Stream *stream)
{
    check_nesting(stream->cursor.vm, ++stream->depth);
    size_t mark = temporaries_mark(stream->cursor.vm);
    Value value = read_tagged(stream, (int)cursor_unsigned(&stream->cursor, 1));
    temporaries_drop(stream->cursor.vm, mark);
    stream->depth--;
    return value;
}

List *java_stream_read(Interpreter *vm, Bytes bytes)
{
    Stream stream = {.cursor = {vm, bytes, 0, true}, .handles = list_new(vm, TYPE_LIST, 0)};
    if (memcmp(cursor_take(&stream.cursor, 1, 4), "\xAC\xED\x00\x05", 4) != 0)
        cursor_fail(&stream.cursor, "it is no Java object stream");
    Value dictionary = read_item(&stream);
    if (dictionary.type != TYPE_LIST)
        cursor_fail(&stream.cursor, "a list was expected");
    return dictionary.list;
}

Bytes java_stream_of_nothing(void)
{
    /* Each class is a name, a version, flags and fields. */
    static const char stream[] = "\xAC\xED\x00\x05\x73"
                                 "\x72\x00\x23org.scilab.modules.types.ScilabList"
                                 "\x5F\x89\xEC\x2B\x56\x68\xF1\xED\x0C\x00\x00\x78"
                                 "\x72\x00\x13java.util.ArrayList"
                                 "\x78\x81\xD2\x1D\x99\xC7\x61\x9D\x03\x00\x01I\x00\x04size\x78\x70"
                                 "\x77\x08\0\0\0\0\0\0\0\0\x70\x78";
    return (Bytes){stream, sizeof stream - 1};
}
