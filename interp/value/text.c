#include "interp/value/text.h"

#include "interp/value/array.h"
#include "interp/value/heap.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

String *string_new(Interpreter *vm, size_t length)
{
    if (length >= INT_MAX)
        fail(vm, "A string cannot hold %zu bytes.", length);
    String *string = object_new(vm, TYPE_STRING, sizeof *string + length + 1);
    string->length = (int)length;
    string->text[length] = '\0';
    return string;
}

Value string_slice(Interpreter *vm, const char *text, size_t length)
{
    String *string = string_new(vm, length);
    if (length > 0)
        memcpy(string->text, text, length);
    return object_value(&string->object);
}

Value string_value(Interpreter *vm, const char *text)
{
    return string_slice(vm, text, strlen(text));
}

Value string_printf(Interpreter *vm, const char *format, ...)
{
    Text *text = text_new(vm);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
    return text_value(text);
}

bool string_equal(const String *a, const String *b)
{
    return a == b || (a->length == b->length && memcmp(a->text, b->text, a->length) == 0);
}

bool string_is(Value value, const char *text)
{
    return value.type == TYPE_STRING && strcmp(value.string->text, text) == 0;
}

/* Short texts stay in the object itself. The Foreign's pointer is the malloc'ed buffer of a longer one. */
typedef struct {
    Text text;
    Foreign *owner;
    char first_bytes[160];
} TextStorage;

Text *text_new(Interpreter *vm)
{
    struct {
        Foreign foreign;
        TextStorage storage;
    } *object = object_new(vm, TYPE_FOREIGN, sizeof *object);
    object->foreign.pointer = NULL;
    object->foreign.dispose = free;

    TextStorage *storage = &object->storage;
    storage->owner = &object->foreign;
    storage->first_bytes[0] = '\0';
    storage->text = (Text){.vm = vm, .bytes = storage->first_bytes, .capacity = sizeof storage->first_bytes};
    return &storage->text;
}

static void reserve(Text *text, size_t more)
{
    if (text->length + more < text->capacity)
        return;
    if (more >= INT_MAX || text->length + more >= INT_MAX)
        fail(text->vm, "A text cannot be longer than 2 GB.");

    Foreign *owner = ((TextStorage *)text)->owner;
    size_t capacity = text->length + text->length / 2 + more + 256;
    char *bytes = heap_resize(text->vm, owner->pointer, capacity, 1);
    if (!owner->pointer)
        memcpy(bytes, text->bytes, text->length + 1);
    owner->pointer = text->bytes = bytes;
    text->capacity = capacity;
}

void text_truncate(Text *text, size_t length)
{
    text->length = length;
    text->bytes[length] = '\0';
}

void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    if (length == 0)
        return;
    reserve(text, length);
    memcpy(text->bytes + text->length, bytes, length);
    text_truncate(text, text->length + length);
}

void text_add(Text *text, const char *piece)
{
    text_add_bytes(text, piece, strlen(piece));
}

void text_add_char(Text *text, char character)
{
    text_add_bytes(text, &character, 1);
}

void text_repeat(Text *text, char character, int count)
{
    if (count <= 0)
        return;
    reserve(text, count);
    memset(text->bytes + text->length, character, count);
    text_truncate(text, text->length + count);
}

void text_vprintf(Text *text, const char *format, va_list arguments)
{
    va_list first_try;
    va_copy(first_try, arguments);
    size_t room = text->capacity - text->length;
    int length = vsnprintf(text->bytes + text->length, room, format, first_try);
    va_end(first_try);
    if (length < 0)
        fail(text->vm, "A text cannot be longer than 2 GB.");
    if ((size_t)length >= room) {
        reserve(text, length);
        vsnprintf(text->bytes + text->length, (size_t)length + 1, format, arguments);
    }
    text->length += length;
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_add_lines(Text *text, const Array *strings)
{
    for (int i = 0; i < strings->count; i++) {
        text_add(text, array_text(strings, i));
        text_add_char(text, '\n');
    }
}

const char *text_formatted(Interpreter *vm, const char *format, ...)
{
    Text *text = text_new(vm);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
    return text->bytes;
}

Value text_value(const Text *text)
{
    return string_slice(text->vm, text->bytes, text->length);
}

bool text_is_blank(const char *text)
{
    return text[strspn(text, " \t\r\n")] == '\0';
}

uint32_t text_hash(const char *bytes, size_t length)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 16777619U;
    return hash;
}
