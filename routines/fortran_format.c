#include "routines/fortran_edits.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_EDITS = 1 << 20, DEEPEST = 32, ABSENT = -1 };

typedef struct {
    const char *cursor;
    FortranFormat *format;
    int capacity;
    const char *problem;
} Parser;

static void reject(Parser *parser, const char *problem)
{
    if (!parser->problem)
        parser->problem = problem;
}

static char peek(Parser *parser)
{
    parser->cursor += strspn(parser->cursor, " \t");
    return (char)toupper((unsigned char)*parser->cursor);
}

static bool accept(Parser *parser, char expected)
{
    if (peek(parser) != expected)
        return false;
    parser->cursor++;
    return true;
}

static int read_count(Parser *parser, int limit)
{
    if (!isdigit((unsigned char)peek(parser)))
        return ABSENT;
    char *end;
    long count = strtol(parser->cursor, &end, 10);
    parser->cursor = end;
    if (count <= limit)
        return (int)count;
    reject(parser, "a number in it is too large");
    return 0;
}

static int require_count(Parser *parser)
{
    int count = read_count(parser, FORTRAN_WIDEST);
    if (count == ABSENT)
        reject(parser, "a descriptor lacks its width or its digits");
    return count;
}

static void add(Parser *parser, Edit edit)
{
    FortranFormat *format = parser->format;
    if (format->count == parser->capacity) {
        int capacity = 2 * parser->capacity + 16;
        Edit *larger = capacity > MOST_EDITS ? NULL : reallocarray(format->edits, capacity, sizeof edit);
        if (!larger) {
            reject(parser, "it repeats too much");
            return;
        }
        format->edits = larger;
        parser->capacity = capacity;
    }
    format->edits[format->count++] = edit;
}

static void add_literal(Parser *parser)
{
    add(parser, (Edit){.kind = EDIT_LITERAL, .letter = *parser->cursor++});
}

static void parse_quoted(Parser *parser, char quote)
{
    while (*parser->cursor) {
        if (*parser->cursor == quote && *++parser->cursor != quote)
            return;
        add_literal(parser);
    }
    reject(parser, "a quote is not closed");
}

static void parse_real_edit(Parser *parser, EditKind kind, char letter)
{
    Edit edit = {.kind = kind, .letter = letter, .width = require_count(parser)};
    edit.digits = accept(parser, '.') ? require_count(parser) : 0;
    if (kind != EDIT_FIXED && accept(parser, 'E'))
        edit.exponent_digits = require_count(parser);
    add(parser, edit);
}

static void parse_tab(Parser *parser)
{
    int direction = accept(parser, 'L') ? -1 : accept(parser, 'R');
    int columns = require_count(parser);
    add(parser,
        (Edit){.kind = direction ? EDIT_SKIP : EDIT_TAB, .width = direction < 0 ? -columns : columns});
}

static void parse_descriptor(Parser *parser, char letter)
{
    int width;
    switch (letter) {
    case '\'':
    case '"':
        parse_quoted(parser, letter);
        break;
    case '/':
    case ':':
        add(parser, (Edit){.kind = letter == '/' ? EDIT_RECORD : EDIT_COLON});
        break;
    case 'T':
        parse_tab(parser);
        break;
    case 'A':
        width = read_count(parser, FORTRAN_WIDEST);
        add(parser, (Edit){.kind = EDIT_TEXT, .width = width == ABSENT ? 0 : width});
        break;
    case 'I':
        parse_real_edit(parser, EDIT_INTEGER, letter);
        break;
    case 'F':
        parse_real_edit(parser, EDIT_FIXED, letter);
        break;
    case 'D':
    case 'E':
        parse_real_edit(parser, accept(parser, 'S') ? EDIT_SCIENTIFIC : EDIT_EXPONENT, letter);
        break;
    case 'G':
        parse_real_edit(parser, EDIT_GENERAL, 'E');
        break;
    default:
        reject(parser, "it has a descriptor other than I, F, E, D, G, A, X, T, P and H");
    }
}

static void parse_group(Parser *parser, int depth);

static void parse_repeated(Parser *parser, char letter, int repeats, int depth)
{
    FortranFormat *format = parser->format;
    int first = format->count;
    if (letter == '(') {
        parse_group(parser, depth + 1);
        if (depth == 0)
            format->restart = first;
    } else {
        parse_descriptor(parser, letter);
    }
    int size = format->count - first;
    for (long i = 0; i < (repeats - 1L) * size && !parser->problem; i++)
        add(parser, format->edits[first + i]);
}

static void parse_item(Parser *parser, int depth)
{
    int sign = accept(parser, '-') ? -1 : 1;
    int count = read_count(parser, MOST_EDITS);
    if (count == ABSENT)
        count = 1;
    char letter = peek(parser);
    if (!letter) {
        reject(parser, "a parenthesis is not closed");
        return;
    }
    parser->cursor++;
    if (letter == 'P' && count <= 99) {
        add(parser, (Edit){.kind = EDIT_SCALE, .width = sign * count});
    } else if (letter == 'X' && count <= FORTRAN_WIDEST) {
        add(parser, (Edit){.kind = EDIT_SKIP, .width = count});
    } else if (letter == 'H') {
        while (count-- > 0 && *parser->cursor)
            add_literal(parser);
    } else {
        parse_repeated(parser, letter, count, depth);
    }
}

static void parse_group(Parser *parser, int depth)
{
    if (depth > DEEPEST)
        reject(parser, "its parentheses nest too deeply");
    while (!parser->problem && !accept(parser, ')')) {
        if (!accept(parser, ','))
            parse_item(parser, depth);
    }
}

static const Edit *first_data_edit(const FortranFormat *format, int start)
{
    for (int i = start; i < format->count; i++) {
        if (edit_takes_data(&format->edits[i]))
            return &format->edits[i];
    }
    return NULL;
}

FortranFormat *fortran_format_parse(const char *text, const char **problem)
{
    Parser parser = {.cursor = text, .format = calloc(1, sizeof(FortranFormat))};
    if (!parser.format)
        reject(&parser, "there is not enough memory");
    else if (!accept(&parser, '('))
        reject(&parser, "it must stand in parentheses");
    else
        parse_group(&parser, 0);
    if (peek(&parser))
        reject(&parser, "text follows its last parenthesis");
    if (parser.problem) {
        *problem = parser.problem;
        fortran_format_free(parser.format);
        return NULL;
    }
    if (!first_data_edit(parser.format, parser.format->restart))
        parser.format->restart = 0;
    return parser.format;
}

void fortran_format_free(void *pointer)
{
    FortranFormat *format = pointer;
    if (format)
        free(format->edits);
    free(format);
}

FortranData fortran_format_data(const FortranFormat *format)
{
    const Edit *edit = first_data_edit(format, 0);
    if (!edit)
        return FORTRAN_NOTHING;
    return edit->kind == EDIT_TEXT      ? FORTRAN_TEXT
           : edit->kind == EDIT_INTEGER ? FORTRAN_INTEGERS
                                        : FORTRAN_REALS;
}

static void move_to(EditWalk *walk, long column)
{
    walk->column = column > 0 ? column : 0;
}

const Edit *edit_next(EditWalk *walk, bool has_data)
{
    static const Edit end_of_format = {.kind = EDIT_RECORD};
    while (walk->next < walk->format->count) {
        const Edit *edit = &walk->format->edits[walk->next++];
        if (!has_data && (edit->kind == EDIT_COLON || edit_takes_data(edit)))
            return NULL;
        if (edit->kind == EDIT_SKIP)
            move_to(walk, (long)walk->column + edit->width);
        else if (edit->kind == EDIT_TAB)
            move_to(walk, edit->width - 1);
        else if (edit->kind == EDIT_SCALE)
            walk->scale = edit->width;
        else if (edit->kind != EDIT_COLON)
            return edit;
    }
    walk->next = walk->format->restart;
    return has_data ? &end_of_format : NULL;
}
