/* Labels as plain lines. Xcos writes them in a little HTML, or as LaTeX between dollar signs. */
#include "interp/value/text.h"
#include "routines/plot/latex.h"
#include "routines/prefix.h"
#include "routines/utf8.h"
#include "toolbox/scicos/scene/drawing.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_LINES = 200, LONGEST_LINE = 400 };

/* The length of the tag at `text`, if it is one that Xcos writes in labels. Any other stays text. */
static size_t tag_length(const char *text, bool *breaks_line)
{
    static const char *const tags[] = {"br", "p",    "div",  "tr",   "b",   "i",   "u",     "font",  "html",
                                       "td", "head", "body", "span", "sub", "sup", "table", "center"};
    enum { BREAKING_TAGS = 4 };
    static const char *const unseen[][2] = {{"<style", "</style>"}, {"<!--", "-->"}};
    for (size_t i = 0; i < sizeof unseen / sizeof *unseen; i++) {
        const char *closing =
            strncasecmp(text, unseen[i][0], strlen(unseen[i][0])) ? NULL : strcasestr(text, unseen[i][1]);
        if (closing)
            return (size_t)(closing - text) + strlen(unseen[i][1]);
    }
    const char *name = text + 1 + (text[1] == '/'), *end = strchr(text, '>');
    size_t length = strcspn(name, " />");
    for (size_t i = 0; end && i < sizeof tags / sizeof *tags; i++) {
        if (strlen(tags[i]) == length && strncasecmp(name, tags[i], length) == 0) {
            *breaks_line = i < BREAKING_TAGS;
            return (size_t)(end + 1 - text);
        }
    }
    return 0;
}

static size_t add_entity(Text *line, const char *text)
{
    static const char *const entities[][2] = {
        {"&lt;", "<"}, {"&gt;", ">"}, {"&amp;", "&"}, {"&quot;", "\""}, {"&nbsp;", " "}};
    for (size_t i = 0; i < sizeof entities / sizeof *entities; i++) {
        if (starts_with(text, entities[i][0])) {
            text_add(line, entities[i][1]);
            return strlen(entities[i][0]);
        }
    }
    char *end, bytes[UTF8_LONGEST];
    long code = text[1] == '#' ? strtol(text + 2, &end, 10) : 0;
    if (code < ' ' || code >= 0xD800 || *end != ';')
        return 0;
    text_add_bytes(line, bytes, utf8_encode((uint32_t)code, bytes));
    return (size_t)(end + 1 - text);
}

static void end_line(const Painter *painter, Lines *lines, Text *line)
{
    const char *start = line->bytes + strspn(line->bytes, " ");
    int length = (int)utf8_offset(start, utf8_valid_prefix(start, strlen(start)), LONGEST_LINE);
    if (length > 0 && lines->count < MOST_LINES)
        PUSH(painter->arena, lines, arena_printf(painter->arena, "%.*s", length, start));
    text_truncate(line, 0);
}

/* `formula` is what stands between the dollar signs. Two backslashes end a line. */
static void add_formula(const Painter *painter, Lines *lines, const char *formula)
{
    Text *line = text_new(painter->vm);
    for (const char *piece = formula, *end; piece; piece = end ? end + 2 : NULL) {
        end = strstr(piece, "\\\\");
        const char *source = arena_printf(painter->arena, "$%.*s $",
                                          (int)(end ? (size_t)(end - piece) : strlen(piece)), piece);
        char plain[4 * LONGEST_LINE];
        latex_to_plain(source, strlen(source), plain, sizeof plain);
        for (const char *next = plain; *next; next++) {
            if (*next != ' ' || (next[1] != ' ' && next[1] != '\0'))
                text_add_char(line, *next);
        }
        end_line(painter, lines, line);
    }
}

static void add_marked_up(const Painter *painter, Lines *lines, const char *text)
{
    if (!*text)
        return;
    Text *line = text_new(painter->vm);
    while (*text) {
        bool breaks_line = *text == '\n';
        size_t taken = 0;
        if (*text == '<')
            taken = tag_length(text, &breaks_line);
        else if (*text == '&')
            taken = add_entity(line, text);
        if (breaks_line)
            end_line(painter, lines, line);
        else if (taken == 0)
            text_add_char(line, (unsigned char)*text < ' ' ? ' ' : *text);
        text += taken ? taken : 1;
    }
    end_line(painter, lines, line);
}

void add_lines(const Painter *painter, Lines *lines, const char *text)
{
    int first = lines->count;
    add_marked_up(painter, lines, text);
    if (lines->count == first || lines->items[first][0] != '$')
        return;
    Text *whole = text_new(painter->vm);
    for (int i = first; i < lines->count; i++)
        text_printf(whole, "%s ", lines->items[i]);
    char *last = strrchr(whole->bytes, '$');
    if (last == whole->bytes || last[1 + strspn(last + 1, " ")])
        return;
    *last = '\0';
    lines->count = first;
    add_formula(painter, lines, whole->bytes + 1);
}
