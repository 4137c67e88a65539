/* Parses expressions. */
#include "toolbox/scicos/modelica/syntax/reader.h"

#include <stdlib.h>
#include <string.h>

/* From the loosest to the tightest. A prefix takes an operand of its own level. */
static const struct {
    const char *prefixes, *infixes;
} levels[] = {
    {"", " or "},        {"", " and "},       {" not ", ""}, {"", " < <= > >= == <> "},
    {"", " + - .+ .- "}, {"", " * / .* ./ "}, {" - + ", ""}, {"", " ^ .^ "},
};

enum { SIGN_LEVEL = 6, LEVEL_COUNT = sizeof levels / sizeof *levels };

static void add_part(Reader *reader, Phrase *phrase, Phrase *part)
{
    PUSH(reader->translation->arena, &phrase->parts, part);
}

/* `first` is its first part, or NULL. */
static Phrase *new_phrase(Reader *reader, PhraseKind kind, const char *text, Phrase *first)
{
    Phrase *phrase = ALLOCATE(reader->translation->arena, Phrase, 1);
    *phrase = (Phrase){.kind = kind, .text = text};
    if (first)
        add_part(reader, phrase, first);
    return phrase;
}

static Phrase *read_item(Reader *reader)
{
    Phrase *item = reader_expression(reader);
    if (item->kind == PHRASE_NAME && reader_takes(reader, "="))
        return new_phrase(reader, PHRASE_NAMED, item->text, reader_expression(reader));
    if (!reader_takes(reader, "for"))
        return item;
    Phrase *iteration = new_phrase(reader, PHRASE_ITERATION, reader_name(reader), item);
    reader_expect(reader, "in");
    add_part(reader, iteration, reader_expression(reader));
    return iteration;
}

static Phrase *read_items(Reader *reader, Phrase *list)
{
    do
        add_part(reader, list, read_item(reader));
    while (reader_takes(reader, ","));
    return list;
}

void reader_subscripts(Reader *reader, Phrases *subscripts)
{
    if (!reader_takes(reader, "["))
        return;
    do {
        bool is_all = reader_takes(reader, ":");
        Phrase *subscript = is_all ? new_phrase(reader, PHRASE_ALL, NULL, NULL) : reader_expression(reader);
        PUSH(reader->translation->arena, subscripts, subscript);
    } while (reader_takes(reader, ","));
    reader_expect(reader, "]");
}

static Phrase *read_call(Reader *reader, const char *name)
{
    Phrase *call = new_phrase(reader, PHRASE_CALL, name, NULL);
    reader_expect(reader, "(");
    if (!reader_sees(reader, ")"))
        read_items(reader, call);
    reader_expect(reader, ")");
    return call;
}

static const char *dotted_name(Reader *reader, const Phrase *phrase)
{
    const char *name = phrase->text;
    while (phrase->kind == PHRASE_MEMBER) {
        phrase = phrase->parts.items[0];
        translation_spend(reader->translation, (long)strlen(name));
        name = arena_printf(reader->translation->arena, "%s.%s", phrase->text, name);
    }
    return name;
}

static Phrase *read_reference(Reader *reader)
{
    Phrase *phrase = new_phrase(reader, PHRASE_NAME, reader_name(reader), NULL);
    for (;;) {
        if (reader_sees(reader, "("))
            return read_call(reader, dotted_name(reader, phrase));
        if (reader_sees(reader, "[")) {
            phrase = new_phrase(reader, PHRASE_INDEX, phrase->text, phrase);
            reader_subscripts(reader, &phrase->parts);
        }
        if (!reader_takes(reader, "."))
            return phrase;
        phrase = new_phrase(reader, PHRASE_MEMBER, reader_name(reader), phrase);
    }
}

static Phrase *read_literal(Reader *reader)
{
    PhraseKind kind = reader->kind == WORD_STRING ? PHRASE_STRING : PHRASE_NUMBER;
    Phrase *literal = new_phrase(reader, kind, reader->word, NULL);
    literal->number = reader->kind == WORD_NUMBER ? strtod(reader->word, NULL) : reader_sees(reader, "true");
    reader_advance(reader);
    return literal;
}

static Phrase *read_matrix(Reader *reader)
{
    Phrase *matrix = new_phrase(reader, PHRASE_MATRIX, NULL, NULL);
    do
        add_part(reader, matrix, read_items(reader, new_phrase(reader, PHRASE_ARRAY, NULL, NULL)));
    while (reader_takes(reader, ";"));
    reader_expect(reader, "]");
    return matrix;
}

static Phrase *read_array(Reader *reader)
{
    Phrase *array = read_items(reader, new_phrase(reader, PHRASE_ARRAY, NULL, NULL));
    reader_expect(reader, "}");
    return array;
}

static Phrase *read_parenthesised(Reader *reader)
{
    Phrase *tuple = new_phrase(reader, PHRASE_TUPLE, NULL, NULL);
    do {
        bool is_missing = reader_sees(reader, ",") || (tuple->parts.count > 0 && reader_sees(reader, ")"));
        add_part(reader, tuple, is_missing ? NULL : reader_expression(reader));
    } while (reader_takes(reader, ","));
    reader_expect(reader, ")");
    return tuple->parts.count == 1 ? tuple->parts.items[0] : tuple;
}

static Phrase *read_primary(Reader *reader)
{
    if (reader->kind == WORD_NAME)
        return read_reference(reader);
    if (reader->kind == WORD_NUMBER || reader->kind == WORD_STRING || reader_sees_any(reader, " true false "))
        return read_literal(reader);
    if (reader_takes(reader, "initial"))
        return read_call(reader, "initial");
    if (reader_takes(reader, "end"))
        return new_phrase(reader, PHRASE_NAME, "end", NULL);
    if (reader_takes(reader, "["))
        return read_matrix(reader);
    if (reader_takes(reader, "{"))
        return read_array(reader);
    if (!reader_takes(reader, "("))
        reader_fail(reader, "an expression");
    return read_parenthesised(reader);
}

static Phrase *read_level(Reader *reader, int level);

/* The exponent may have a sign. */
static Phrase *read_operand(Reader *reader, Phrase *operation, int level)
{
    reader_advance(reader);
    bool has_sign = level > SIGN_LEVEL && reader_sees(reader, "-");
    translation_enter(reader->translation);
    add_part(reader, operation, read_level(reader, has_sign ? SIGN_LEVEL : level));
    translation_leave(reader->translation);
    return operation;
}

static Phrase *read_level(Reader *reader, int level)
{
    if (level == LEVEL_COUNT)
        return read_primary(reader);
    if (*levels[level].prefixes && reader_sees_any(reader, levels[level].prefixes))
        return read_operand(reader, new_phrase(reader, PHRASE_OPERATOR, reader->word, NULL), level);
    Phrase *left = read_level(reader, level + 1);
    while (*levels[level].infixes && reader_sees_any(reader, levels[level].infixes))
        left = read_operand(reader, new_phrase(reader, PHRASE_OPERATOR, reader->word, left), level + 1);
    return left;
}

Phrase *reader_simple_expression(Reader *reader)
{
    Phrase *first = read_level(reader, 0);
    if (!reader_takes(reader, ":"))
        return first;
    Phrase *range = new_phrase(reader, PHRASE_RANGE, NULL, first);
    add_part(reader, range, read_level(reader, 0));
    if (reader_takes(reader, ":"))
        add_part(reader, range, read_level(reader, 0));
    return range;
}

/* After if or elseif. */
static Phrase *read_choice(Reader *reader)
{
    translation_enter(reader->translation);
    Phrase *choice = new_phrase(reader, PHRASE_IF, NULL, reader_expression(reader));
    reader_expect(reader, "then");
    add_part(reader, choice, reader_expression(reader));
    if (reader_takes(reader, "elseif")) {
        add_part(reader, choice, read_choice(reader));
    } else {
        reader_expect(reader, "else");
        add_part(reader, choice, reader_expression(reader));
    }
    translation_leave(reader->translation);
    return choice;
}

Phrase *reader_expression(Reader *reader)
{
    translation_enter(reader->translation);
    Phrase *phrase = reader_takes(reader, "if") ? read_choice(reader) : reader_simple_expression(reader);
    translation_leave(reader->translation);
    return phrase;
}
