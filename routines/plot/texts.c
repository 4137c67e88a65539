/* The labels of axes, and texts among the data. */
#include "routines/plot/view.h"

#include <math.h>
#include <stdlib.h>

/* A label that is too long for its axes shrinks. */
static Font label_font(const View *view, int label, const char *text)
{
    const Entity *entity = view->axes->labels[label];
    Font font = entity_font(entity);
    if (entity_number(entity, PROPERTY_FONT_SIZE) == 1)
        font.size = label == LABEL_TITLE ? 13 : 12;
    double room = label == LABEL_Y || label == LABEL_Z ? view->area.height : view->area.width;
    font.size = fmax(8, fmin(font.size, canvas_fitting_size(view->canvas, text, &font, room - 12, INFINITY)));
    return font;
}

Point view_label_size(const View *view, int label)
{
    char *text = entity_joined_text(view->axes->labels[label]);
    Point size = {0, 0};
    if (text && entity_is_on(view->axes->labels[label], PROPERTY_VISIBLE, 0)) {
        Font font = label_font(view, label, text);
        size = canvas_text_size(view->canvas, text, &font);
    }
    free(text);
    return size;
}

static void draw_text_box(Canvas *canvas, Point size, Point place, Point anchor, double angle, const Pen *pen)
{
    Point across = {cos(radians_of(angle)), sin(radians_of(angle))};
    Point down = {-across.y, across.x};
    Point corners[4];
    corners[0] = point_along(point_along(place, across, -anchor.x * size.x - 2), down, -anchor.y * size.y);
    corners[1] = point_along(corners[0], across, size.x + 4);
    corners[2] = point_along(corners[1], down, size.y);
    corners[3] = point_along(corners[0], down, size.y);
    if (pen->stroke != NO_COLOR || pen->fill != NO_COLOR)
        canvas_path(canvas, corners, 4, true, pen);
}

/* The anchor that keeps a label on its side of the axis when it is turned from `usual` to `angle`. */
static Point turned_anchor(Point anchor, double usual, double angle)
{
    double turn = radians_of(usual - angle);
    Point offset = {anchor.x - 0.5, anchor.y - 0.5};
    return (Point){0.5 + offset.x * cos(turn) - offset.y * sin(turn),
                   0.5 + offset.x * sin(turn) + offset.y * cos(turn)};
}

void view_draw_label(const View *view, int label, Point place, Point anchor, double angle)
{
    const Entity *entity = view->axes->labels[label];
    Point size = view_label_size(view, label);
    char *text = size.x > 0 ? entity_joined_text(entity) : NULL;
    if (!text)
        return;
    Font font = label_font(view, label, text);
    if (entity_has(entity, PROPERTY_FONT_ANGLE))
        anchor = turned_anchor(anchor, angle, font.angle);
    else
        font.angle = angle;
    if (entity_has(entity, PROPERTY_POSITION) && !view->is_solid) {
        Point position = entity_point(entity, PROPERTY_POSITION);
        place = view_point(view, (Place){position.x, position.y, 0});
        anchor = (Point){0, 1};
    } else if (font.angle == 0) {
        double rightmost = view->area.x + view->area.width - (1 - anchor.x) * size.x - 2;
        place.x = fmax(view->area.x + anchor.x * size.x + 2, fmin(place.x, rightmost));
    }
    if (entity_is_on(entity, PROPERTY_FILL_MODE, 0)) {
        Pen pen = entity_pen(entity);
        draw_text_box(view->canvas, size, place, anchor, font.angle, &pen);
    }
    canvas_text(view->canvas, text, place, anchor, &font);
    free(text);
}

void text_entity_draw(const View *view, const Entity *entity)
{
    char *text = entity_joined_text(entity);
    if (!text)
        return;
    Place place = entity_place(entity, 0);
    Point point = view_point(view, place);
    Point anchor = entity_point(entity, PROPERTY_ANCHOR);
    Font font = entity_font(entity);
    if (!entity_is(entity, PROPERTY_TEXT_BOX_MODE, "off")) {
        Point box = entity_point(entity, PROPERTY_TEXT_BOX);
        Point corner = view_point(view, (Place){place.x + box.x, place.y + box.y, place.z});
        if (entity_is(entity, PROPERTY_TEXT_BOX_MODE, "filled"))
            font.size = 0.9 * canvas_fitting_size(view->canvas, text, &font, fabs(corner.x - point.x),
                                                  fabs(corner.y - point.y));
        point = (Point){(point.x + corner.x) / 2, (point.y + corner.y) / 2};
        anchor = (Point){0.5, 0.5};
    }
    Pen pen = entity_pen(entity);
    if (!entity_is_on(entity, PROPERTY_BOX, 0))
        pen.stroke = NO_COLOR;
    draw_text_box(view->canvas, canvas_text_size(view->canvas, text, &font), point, anchor, font.angle, &pen);
    canvas_text(view->canvas, text, point, anchor, &font);
    free(text);
}
