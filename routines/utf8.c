#include "routines/utf8.h"

#include <string.h>

static bool is_surrogate(uint32_t code)
{
    return code >= 0xD800 && code <= 0xDFFF;
}

/* The size of the well-formed sequence of several bytes that starts here, or 0. */
static size_t decode_sequence(const unsigned char *bytes, size_t length, uint32_t *code)
{
    static const uint32_t least_code[] = {0, 0, 0x80, 0x800, 0x10000};
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
        return 0;
    size_t size = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    if (size > length)
        return 0;
    uint32_t decoded = bytes[0] & (0x7F >> size);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        decoded = decoded << 6 | (bytes[i] & 0x3F);
    }
    if (decoded < least_code[size] || decoded > UNICODE_LAST || is_surrogate(decoded))
        return 0;
    *code = decoded;
    return size;
}

size_t utf8_decode(const char *text, size_t length, uint32_t *code)
{
    const unsigned char *bytes = (const unsigned char *)text;
    uint32_t decoded = bytes[0];
    size_t size = decoded < 0x80 ? 1 : decode_sequence(bytes, length, &decoded);
    if (code)
        *code = decoded;
    return size ? size : 1;
}

/* Most text is ASCII, which can be passed a word at a time. This may stop short of its end. */
static size_t ascii_words(const char *text, size_t length)
{
    size_t offset = 0;
    for (uint64_t word; length - offset >= sizeof word; offset += sizeof word) {
        memcpy(&word, text + offset, sizeof word);
        if (word & 0x8080808080808080)
            break;
    }
    return offset;
}

size_t utf8_count(const char *text, size_t length)
{
    size_t count = ascii_words(text, length);
    for (size_t offset = count; offset < length; count++)
        offset += utf8_decode(text + offset, length - offset, NULL);
    return count;
}

size_t utf8_offset(const char *text, size_t length, size_t index)
{
    size_t offset = 0;
    for (; index > 0 && offset < length; index--)
        offset += utf8_decode(text + offset, length - offset, NULL);
    return offset;
}

size_t utf8_encode(uint32_t code, char bytes[UTF8_LONGEST])
{
    static const unsigned char lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    if (code > UNICODE_LAST || is_surrogate(code))
        code = 0xFFFD;
    size_t size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(lead[size] | code);
    return size;
}

size_t utf8_valid_prefix(const char *text, size_t length)
{
    size_t offset = ascii_words(text, length);
    while (offset < length) {
        size_t size = utf8_decode(text + offset, length - offset, NULL);
        if (size == 1 && (unsigned char)text[offset] >= 0x80)
            break;
        offset += size;
    }
    return offset;
}
