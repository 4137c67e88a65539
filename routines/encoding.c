#include "routines/encoding.h"

#include "routines/utf8.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char out_of_memory[] = "there is not enough memory to read it";
static const char too_large[] = "it is too large";

/* A byte of any encoding here takes at most three in UTF-8. */
enum { GROWTH = 3 };

typedef struct {
    const char *mark;
    size_t mark_size;
    const char *name; /* for iconv; NULL for UTF-8 */
} Encoding;

/* UTF-32 comes first: its little-endian mark starts with that of UTF-16. */
static const Encoding marked_encodings[] = {
    {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
    {"\xFE\xFF", 2, "UTF-16BE"},     {"\xEF\xBB\xBF", 3, NULL},
};

static const char *unmarked_encoding(const char *bytes, size_t size)
{
    size_t sample = size < 4096 ? size : 4096;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > sample / 4 && zeros[0] <= zeros[1] / 8)
        return "UTF-16LE";
    if (zeros[0] > sample / 4 && zeros[1] <= zeros[0] / 8)
        return "UTF-16BE";
    return NULL;
}

static Encoding detect_encoding(const char *bytes, size_t size)
{
    for (size_t i = 0; i < sizeof marked_encodings / sizeof *marked_encodings; i++) {
        const Encoding *encoding = &marked_encodings[i];
        if (size >= encoding->mark_size && memcmp(bytes, encoding->mark, encoding->mark_size) == 0)
            return *encoding;
    }
    return (Encoding){.name = unmarked_encoding(bytes, size)};
}

/* Each conversion writes at `*end` and moves it. It gives a problem, or NULL. */

static bool convert(iconv_t converter, const char *bytes, size_t size, char **end)
{
    char *input = (char *)bytes;
    size_t room = size * GROWTH;
    return iconv(converter, &input, &size, end, &room) != (size_t)-1;
}

static const char *convert_wide(const char *name, const char *bytes, size_t size, char **end)
{
    iconv_t converter = iconv_open("UTF-8", name);
    if (converter == (iconv_t)-1)
        return "this system cannot convert its encoding";
    bool converted = convert(converter, bytes, size, end);
    iconv_close(converter);
    return converted ? NULL : "it starts as UTF-16 or UTF-32 text, but is damaged or cut short";
}

static const char *convert_mixed(const char *bytes, size_t size, char **end)
{
    iconv_t converter = iconv_open("UTF-8", "WINDOWS-1252");
    if (converter == (iconv_t)-1)
        return "it is not UTF-8, and this system cannot convert Windows-1252";
    for (size_t offset = 0; offset < size; offset++) {
        size_t valid = utf8_valid_prefix(bytes + offset, size - offset);
        *end = mempcpy(*end, bytes + offset, valid);
        offset += valid;
        /* Windows reads the five bytes that its code page leaves out as Latin-1. */
        if (offset < size && !convert(converter, bytes + offset, 1, end))
            *end += utf8_encode((unsigned char)bytes[offset], *end);
    }
    iconv_close(converter);
    return NULL;
}

static size_t unify_line_ends(char *text, size_t length)
{
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        bool is_return = text[i] == '\r';
        if (is_return && i + 1 < length && text[i + 1] == '\n')
            continue;
        text[kept++] = is_return ? '\n' : text[i];
    }
    return kept;
}

static char *give_up(char *memory, const char *reason, const char **problem)
{
    free(memory);
    *problem = reason;
    return NULL;
}

char *decode_text(const char *bytes, size_t size, size_t *length, const char **problem)
{
    Encoding encoding = detect_encoding(bytes, size);
    bytes += encoding.mark_size;
    size -= encoding.mark_size;
    bool is_utf8 = !encoding.name && utf8_valid_prefix(bytes, size) == size;
    char *text = malloc((is_utf8 ? size : size * GROWTH) + 1);
    if (!text)
        return give_up(NULL, out_of_memory, problem);

    char *end = text;
    const char *reason = NULL;
    if (is_utf8)
        end = mempcpy(text, bytes, size);
    else if (encoding.name)
        reason = convert_wide(encoding.name, bytes, size, &end);
    else
        reason = convert_mixed(bytes, size, &end);
    if (reason)
        return give_up(text, reason, problem);

    /* DOS editors end a file with Ctrl-Z, and some others pad it with zeros. */
    while (end > text && (end[-1] == '\x1A' || end[-1] == '\0'))
        end--;
    if (memchr(text, 0, end - text))
        return give_up(text, "it holds binary data, not text", problem);
    size_t kept = unify_line_ends(text, end - text);
    text[kept] = '\0';
    if (length)
        *length = kept;
    return text;
}

/* Pipes and devices have no size, so `expected` is only a first guess. */
static char *load_stream(FILE *stream, size_t expected, size_t limit, size_t *length, const char **problem)
{
    char *bytes = NULL;
    size_t size = 0;
    for (size_t capacity = expected + 1;; capacity = capacity > limit / 2 ? limit + 1 : capacity * 2) {
        char *larger = realloc(bytes, capacity);
        if (!larger)
            return give_up(bytes, out_of_memory, problem);
        bytes = larger;
        size += fread(bytes + size, 1, capacity - size, stream);
        if (ferror(stream))
            return give_up(bytes, strerror(errno), problem);
        if (size > limit)
            return give_up(bytes, too_large, problem);
        if (size < capacity)
            break;
    }
    bytes[size] = '\0';
    if (length)
        *length = size;
    return bytes;
}

char *load_file(const char *path, size_t limit, size_t *length, const char **problem)
{
    FILE *stream = fopen(path, "rbe");
    if (!stream)
        return give_up(NULL, strerror(errno), problem);
    struct stat status;
    size_t expected = fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
    char *bytes = expected > limit ? give_up(NULL, too_large, problem)
                                   : load_stream(stream, expected, limit, length, problem);
    fclose(stream);
    return bytes;
}

char *load_text_file(const char *path, size_t *length, const char **problem)
{
    size_t size;
    char *bytes = load_file(path, LARGEST_FILE, &size, problem);
    if (!bytes)
        return NULL;
    char *text = decode_text(bytes, size, length, problem);
    free(bytes);
    return text;
}

FILE *open_text_copy(const char *text, size_t length)
{
    FILE *stream = fmemopen(NULL, length + 1, "w+");
    if (stream) {
        fwrite(text, 1, length, stream);
        rewind(stream);
    }
    return stream;
}

FILE *open_text_file(const char *path, const char **problem)
{
    size_t length;
    char *text = load_text_file(path, &length, problem);
    if (!text)
        return NULL;
    FILE *stream = open_text_copy(text, length);
    if (!stream)
        *problem = out_of_memory;
    free(text);
    return stream;
}
