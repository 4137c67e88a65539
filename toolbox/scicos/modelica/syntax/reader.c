#include "toolbox/scicos/modelica/syntax/reader.h"

#include "routines/prefix.h"
#include "routines/utf8.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"

static const char keywords[] =
    " algorithm and annotation block break class connector constant discrete each else elseif elsewhen"
    " encapsulated end enumeration equation expandable extends external false final flow for function if"
    " import in initial inner input loop model not or outer output package parameter partial protected public"
    " record redeclare replaceable return stream then true type when while within ";

static bool is_listed(const char *list, const char *word)
{
    size_t length = strlen(word);
    for (const char *found = list; length && (found = strstr(found + 1, word));)
        if (found[-1] == ' ' && found[length] == ' ')
            return true;
    return false;
}

static void pass_over(Reader *reader, size_t length)
{
    for (size_t i = 0; i < length; i++)
        reader->line += reader->rest[i] == '\n';
    reader->rest += length;
}

/* The length of the blanks or the comment ahead. */
static size_t gap_length(const Reader *reader)
{
    const char *text = reader->rest;
    if (starts_with(text, "//"))
        return strcspn(text, "\n");
    if (starts_with(text, "\u00a0"))
        return strlen("\u00a0");
    if (!starts_with(text, "/*"))
        return strspn(text, " \t\r\n\f");
    const char *end = strstr(text + 2, "*/");
    if (!end)
        translation_fail(reader->translation, "this comment is never closed.");
    return (size_t)(end + 2 - text);
}

static size_t number_length(const char *text)
{
    size_t length = strspn(text, DIGITS);
    if (text[length] == '.')
        length += 1 + strspn(text + length + 1, DIGITS);
    if (text[length] != 'e' && text[length] != 'E')
        return length;
    size_t exponent = length + 1 + (text[length + 1] == '+' || text[length + 1] == '-');
    size_t digits = strspn(text + exponent, DIGITS);
    return digits ? exponent + digits : length;
}

static size_t quoted_length(const Reader *reader)
{
    const char *text = reader->rest;
    for (size_t length = 1; text[length]; length++) {
        if (text[length] == text[0])
            return length + 1;
        length += text[length] == '\\' && text[length + 1];
    }
    translation_fail(reader->translation, "this string is never closed.");
}

/* The code tells a typographic minus or quote from the plain one. */
static _Noreturn void refuse_character(const Reader *reader)
{
    uint32_t code;
    int size = (int)utf8_decode(reader->rest, strnlen(reader->rest, UTF8_LONGEST), &code);
    if (size == 1 && !isprint((int)code))
        translation_fail(reader->translation, "the character U+%04X has no meaning here.", code);
    translation_fail(reader->translation, "the character %.*s (U+%04X) has no meaning here.", size,
                     reader->rest, code);
}

static size_t sign_length(const Reader *reader)
{
    const char pair[] = {reader->rest[0], reader->rest[1], '\0'};
    if (pair[1] && is_listed(" <= >= == <> := .* ./ .^ .+ .- ", pair))
        return 2;
    if (!strchr("()[]{},;:.=<>+-*/^", pair[0]))
        refuse_character(reader);
    return 1;
}

/* Sets the kind of the word ahead, and gives its length. */
static size_t measure_word(Reader *reader)
{
    const char *text = reader->rest;
    reader->kind = WORD_END;
    if (!*text)
        return 0;
    if (strspn(text + (*text == '.'), DIGITS)) {
        reader->kind = WORD_NUMBER;
        return number_length(text);
    }
    if (*text == '"' || *text == '\'') {
        reader->kind = *text == '"' ? WORD_STRING : WORD_NAME;
        return quoted_length(reader);
    }
    reader->kind = strchr(LETTERS, *text) ? WORD_NAME : WORD_FIXED;
    return reader->kind == WORD_NAME ? strspn(text, LETTERS DIGITS) : sign_length(reader);
}

void reader_advance(Reader *reader)
{
    size_t length = 0;
    do {
        pass_over(reader, length);
        reader->translation->origin.line = reader->line;
    } while ((length = gap_length(reader)));
    length = measure_word(reader);
    reader->word = memcpy(ALLOCATE(reader->translation->arena, char, length + 1), reader->rest, length);
    if (reader->kind == WORD_NAME && is_listed(keywords, reader->word))
        reader->kind = WORD_FIXED;
    pass_over(reader, length);
}

bool reader_sees(const Reader *reader, const char *fixed)
{
    return reader->kind == WORD_FIXED && strcmp(reader->word, fixed) == 0;
}

bool reader_sees_any(const Reader *reader, const char *list)
{
    return reader->kind == WORD_FIXED && is_listed(list, reader->word);
}

bool reader_takes(Reader *reader, const char *fixed)
{
    if (!reader_sees(reader, fixed))
        return false;
    reader_advance(reader);
    return true;
}

void reader_fail(const Reader *reader, const char *expected)
{
    Translation *translation = reader->translation;
    if (reader_sees_any(reader, " enumeration expandable external import inner outer redeclare stream "))
        translation_refuse(translation, arena_printf(translation->arena, "\"%s\"", reader->word));
    if (reader->kind == WORD_END)
        translation_fail(translation, "%s is expected, but the text ends.", expected);
    translation_fail(translation, "%s is expected before \"%.40s\".", expected, reader->word);
}

void reader_expect(Reader *reader, const char *fixed)
{
    if (!reader_takes(reader, fixed))
        reader_fail(reader, arena_printf(reader->translation->arena, "\"%s\"", fixed));
}

const char *reader_name(Reader *reader)
{
    const char *name = reader->word;
    if (reader->kind != WORD_NAME)
        reader_fail(reader, "a name");
    reader_advance(reader);
    return name;
}

const char *reader_dotted_name(Reader *reader)
{
    const char *name = reader_name(reader);
    while (reader_takes(reader, ".")) {
        translation_spend(reader->translation, (long)strlen(name));
        name = arena_printf(reader->translation->arena, "%s.%s", name, reader_name(reader));
    }
    return name;
}

void reader_skip_comment(Reader *reader)
{
    while (reader->kind == WORD_STRING) {
        reader_advance(reader);
        reader_takes(reader, "+");
    }
    if (!reader_takes(reader, "annotation"))
        return;
    reader_expect(reader, "(");
    for (int depth = 1; depth > 0; reader_advance(reader)) {
        if (reader->kind == WORD_END)
            reader_fail(reader, "\")\"");
        depth += reader_sees(reader, "(") - reader_sees(reader, ")");
    }
}
