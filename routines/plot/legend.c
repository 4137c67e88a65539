/* Legends: a sample of each linked curve beside its caption. */
#include "routines/plot/view.h"

#include <math.h>
#include <string.h>

static const double PADDING = 6, SAMPLE = 26, INSET = 8, ROW_SPACING = 1.4;

static int row_count(const Entity *legend)
{
    int links = setting_count(entity_get(legend, PROPERTY_LINKS));
    int texts = setting_count(entity_get(legend, PROPERTY_TEXT));
    return links < texts ? links : texts;
}

static Point legend_size(const View *view, const Entity *legend)
{
    Font font = entity_font(legend);
    double width = 0;
    for (int i = 0; i < row_count(legend); i++)
        width =
            fmax(width, canvas_text_size(view->canvas, entity_text_at(legend, PROPERTY_TEXT, i), &font).x);
    return (Point){ceil(width + SAMPLE + 3 * PADDING),
                   ceil(row_count(legend) * ROW_SPACING * font.size + PADDING)};
}

static bool lies(const Entity *legend, const char *word)
{
    return strstr(entity_text_at(legend, PROPERTY_LEGEND_LOCATION, 0), word);
}

Box legend_make_room(const View *view, const Entity *legend, Box room)
{
    Point size = legend_size(view, legend);
    if (lies(legend, "out_")) {
        room.x += lies(legend, "left") ? size.x + INSET : 0;
        room.width -= size.x + (lies(legend, "left") ? INSET : 0);
    } else if (lies(legend, "caption")) {
        room.y += lies(legend, "upper") ? size.y + INSET : 0;
        room.height -= size.y + INSET;
    }
    return room;
}

static Point legend_corner(const View *view, const Entity *legend, Point size)
{
    Box area = view->area;
    if (lies(legend, "by_coordinates"))
        return (Point){area.x + area.width * entity_number_at(legend, PROPERTY_POSITION, 0),
                       area.y + area.height * entity_number_at(legend, PROPERTY_POSITION, 1)};
    Box across = lies(legend, "out_") ? area : view->frame;
    Box upright = lies(legend, "caption") ? area : view->frame;
    double inset = lies(legend, "out_") ? 0 : INSET;
    return (Point){lies(legend, "right") ? across.x + across.width - size.x - INSET : across.x + INSET,
                   lies(legend, "upper") ? upright.y + inset : upright.y + upright.height - size.y - inset};
}

static void draw_sample(Canvas *canvas, const Entity *curve, Point left)
{
    Pen pen = entity_pen(curve);
    if (pen.fill != NO_COLOR || entity_integer(curve, PROPERTY_POLYLINE_STYLE) >= CURVE_BARS) {
        pen.fill = entity_color(curve, PROPERTY_BACKGROUND);
        canvas_box(canvas, (Box){left.x, left.y - 4, SAMPLE, 8}, &pen);
    } else if (pen.stroke != NO_COLOR) {
        canvas_segment(canvas, left, (Point){left.x + SAMPLE, left.y}, &pen);
    }
    if (entity_is_on(curve, PROPERTY_MARK_MODE, 0))
        mark_draw(canvas, curve, 0, (Point){left.x + SAMPLE / 2, left.y});
}

void legend_draw(const View *view, const Entity *legend)
{
    if (row_count(legend) == 0)
        return;
    Point size = legend_size(view, legend);
    Point corner = legend_corner(view, legend, size);
    corner = (Point){floor(corner.x) + 0.5, floor(corner.y) + 0.5};
    Pen pen = entity_pen(legend);
    if (pen.stroke != NO_COLOR)
        pen.stroke = color_blend(pen.stroke, COLOR_WHITE, 0.6);
    canvas_box(view->canvas, (Box){corner.x, corner.y, size.x, size.y}, &pen);

    Font font = entity_font(legend);
    for (int i = 0; i < row_count(legend); i++) {
        Point left = {corner.x + PADDING,
                      corner.y + round(PADDING / 2 + (i + 0.5) * ROW_SPACING * font.size)};
        const Entity *curve = gallery_find(legend->gallery, entity_number_at(legend, PROPERTY_LINKS, i));
        if (curve && entity_enclosing(curve, ENTITY_FIGURE))
            draw_sample(view->canvas, curve, left);
        canvas_text(view->canvas, entity_text_at(legend, PROPERTY_TEXT, i),
                    (Point){left.x + SAMPLE + PADDING, left.y}, (Point){0, 0.5}, &font);
    }
}
