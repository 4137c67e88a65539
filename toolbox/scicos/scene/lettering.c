/* Lines of text as marks: the words of icons, and notes. */
#include "interp/value/text.h"
#include "routines/utf8.h"
#include "toolbox/scicos/scene/drawing.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/structures/style.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double SMALLEST_SIZE = 7;

void paint_lines(const Painter *painter, Marks *marks, Lines lines, Mark pen)
{
    pen.stroke = NO_COLOR;
    EACH (line, lines) {
        pen.text = *line;
        PUSH(painter->arena, marks, pen);
        pen.at.y += LINE_HEIGHT * pen.size;
    }
}

static const char *cut_to_width(Arena *arena, const char *line, double width)
{
    if (text_width(line) <= width + 1e-6)
        return line;
    char *cut = arena_printf(arena, "%s…", line);
    size_t length = strlen(line);
    for (size_t count = utf8_count(line, length); count > 1 && text_width(cut) > width; count--)
        strcpy(cut + utf8_offset(line, length, count - 1), "…");
    return cut;
}

void paint_fitted(const Painter *painter, Marks *marks, Lines lines, Box room, double largest)
{
    if (lines.count == 0)
        return;
    double size = fmin(room.width / lines_width(lines), room.height / (LINE_HEIGHT * lines.count));
    size = within(size, SMALLEST_SIZE, largest);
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
    int line_count = element_count(exprs) > 3 ? element_count(exprs) - 2 : 1; /* then the font and its size */
    for (int i = 0; i < line_count; i++)
        text_printf(words, "%s\n", text_at(exprs, i));
    add_lines(painter, &lines, words->bytes);

    Mark pen = {.fill = style_colour(style, "fontColor", INK), .anchor = ANCHOR_MIDDLE};
    pen.size = within(style_number(style, "fontSize", 12), 6, 200);
    pen.is_bold = (int)style_number(style, "fontStyle", 0) & 1;
    Value corner = field_at(graphics, GRAPHICS_ORIG), size = field_at(graphics, GRAPHICS_SZ);
    double width = fmax(lines_width(lines) * pen.size * (pen.is_bold ? 1.08 : 1), 10) + 6;
    double height = fmax(lines.count, 1) * LINE_HEIGHT * pen.size + 4;
    SceneItem item = {.kind = ITEM_TEXT};
    item.origin.x = coordinate(real_at(corner, 0, 0) + real_at(size, 0, 0) / 2) - width / 2;
    item.origin.y = coordinate(real_at(corner, 1, 0) + real_at(size, 1, 0) / 2) - height / 2;
    item.box = (Box){item.origin.x, item.origin.y, width, height};
    pen.at = (Point){width / 2, 2 + 0.95 * pen.size};
    paint_lines(painter, &item.marks, lines, pen);
    return item;
}
