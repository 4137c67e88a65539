/* The texts of a scene: icons' words, captions and notes. */
#include "interp/value/text.h"
#include "routines/plot/latex.h"
#include "routines/utf8.h"
#include "toolbox/scicos/scene/drawing.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/structures/style.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_LINES = 200, LONGEST_LINE = 400 };

static const double LINE_HEIGHT = 1.2, SMALLEST_SIZE = 7;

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
        if (strncmp(text, entities[i][0], strlen(entities[i][0])) == 0) {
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
        size_t taken = *text == '<'   ? tag_length(text, &breaks_line)
                       : *text == '&' ? add_entity(line, text)
                                      : 0;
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

static double widest(Lines lines)
{
    double width = 0;
    EACH (line, lines)
        width = fmax(width, text_width(*line));
    return width;
}

void paint_lines(const Painter *painter, Marks *marks, Lines lines, Mark pen)
{
    pen.stroke = NO_COLOUR;
    EACH (line, lines) {
        pen.text = *line;
        PUSH(painter->arena, marks, pen);
        pen.at.y += LINE_HEIGHT * pen.size;
    }
}

static const char *cut_to_width(Arena *arena, const char *line, double width)
{
    char *cut = arena_printf(arena, "%s…", line);
    size_t length = strlen(line);
    if (text_width(line) <= width + 1e-6)
        return line;
    for (size_t count = utf8_count(line, length); count > 1 && text_width(cut) > width; count--)
        strcpy(cut + utf8_offset(line, length, count - 1), "…");
    return cut;
}

void paint_fitted(const Painter *painter, Marks *marks, Lines lines, Box room, double largest)
{
    if (lines.count == 0)
        return;
    double size = fmin(room.width / widest(lines), room.height / (LINE_HEIGHT * lines.count));
    size = fmax(SMALLEST_SIZE, fmin(size, largest));
    lines.count = (int)fmax(1, fmin(lines.count, room.height / size));
    EACH (line, lines)
        *line = cut_to_width(painter->arena, *line, room.width / size);
    double middle = room.y + room.height / 2 - (lines.count - 1) * LINE_HEIGHT * size / 2;
    Mark pen = {.fill = INK, .size = size, .anchor = ANCHOR_MIDDLE};
    pen.at = (Point){room.x + room.width / 2, middle + 0.35 * size};
    paint_lines(painter, marks, lines, pen);
}

static double style_number(const char *style, const char *key, double otherwise)
{
    const char *value = style_find(style, key);
    return value ? coordinate(strtod(value, NULL)) : otherwise;
}

/* A note is centred on its box, as in Xcos, and the item's box is then that of the words. */
SceneItem text_item(const Painter *painter, Value text)
{
    Value graphics = field_at(text, TEXT_GRAPHICS), exprs = field_at(graphics, GRAPHICS_EXPRS);
    const char *style = text_at(field_at(graphics, GRAPHICS_STYLE), 0);
    Lines lines = {0};
    Text *words = text_new(painter->vm);
    for (int i = 0; i < (element_count(exprs) > 3 ? element_count(exprs) - 2 : 1); i++)
        text_printf(words, "%s\n", text_at(exprs, i));
    add_lines(painter, &lines, words->bytes);

    Mark pen = {.fill = style_colour(style, "fontColor", INK), .anchor = ANCHOR_MIDDLE};
    pen.size = fmin(fmax(style_number(style, "fontSize", 12), 6), 200);
    pen.is_bold = (int)style_number(style, "fontStyle", 0) & 1;
    Value corner = field_at(graphics, GRAPHICS_ORIG), size = field_at(graphics, GRAPHICS_SZ);
    double width = fmax(widest(lines) * pen.size * (pen.is_bold ? 1.08 : 1), 10) + 6;
    double height = fmax(lines.count, 1) * LINE_HEIGHT * pen.size + 4;
    SceneItem item = {.kind = ITEM_TEXT};
    item.origin.x = coordinate(real_at(corner, 0, 0) + real_at(size, 0, 0) / 2) - width / 2;
    item.origin.y = coordinate(real_at(corner, 1, 0) + real_at(size, 1, 0) / 2) - height / 2;
    item.box = (Box){item.origin.x, item.origin.y, width, height};
    pen.at = (Point){width / 2, 2 + 0.95 * pen.size};
    paint_lines(painter, &item.marks, lines, pen);
    return item;
}
