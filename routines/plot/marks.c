/* The marks of points, and the heads of arrows. */
#include "routines/plot/view.h"

#include <math.h>

enum { ROUND = -1, DOT = 0, MOST_CORNERS = 10 };

/* By mark_style. Spokes are lines through the centre; corners make a regular polygon, or a star. */
static const struct {
    int corners, spokes;
    double turn; /* of the first corner or spoke, in degrees clockwise from the top */
    bool is_solid;
} shapes[] = {
    {ROUND, 0, 0, true},  {0, 2, 0, false},   {0, 2, 45, false},
    {ROUND, 2, 0, false}, {4, 0, 0, true},    {4, 0, 0, false},
    {3, 0, 0, false},     {3, 0, 180, false}, {4, 2, 0, false},
    {ROUND, 0, 0, false}, {0, 4, 0, false},   {4, 0, 45, false},
    {3, 0, 90, false},    {3, 0, 270, false}, {MOST_CORNERS, 0, 0, false},
};

static Point around(Point centre, double radius, double degrees)
{
    return (Point){centre.x + radius * sin(radians_of(degrees)),
                   centre.y - radius * cos(radians_of(degrees))};
}

static double mark_radius(const Entity *entity, int index, int style)
{
    double size = within(entity_number_at(entity, PROPERTY_MARK_SIZE, index), 0, 200);
    bool is_in_points = entity_is(entity, PROPERTY_MARK_SIZE_UNIT, "point");
    if (is_in_points && size > 0)
        return 0.55 * size;
    if (style == DOT)
        return 1.2 + size;
    return is_in_points ? 3 : 3.5 + size;
}

void mark_draw(Canvas *canvas, const Entity *entity, int index, Point centre)
{
    int style = entity_integer(entity, PROPERTY_MARK_STYLE);
    style = style >= 0 && style < (int)(sizeof shapes / sizeof *shapes) ? style : DOT;
    double radius = mark_radius(entity, index, style);
    double inside = entity_number_at(entity, PROPERTY_MARK_BACKGROUND, index);
    Pen pen = {entity_indexed_color(entity, entity_number_at(entity, PROPERTY_MARK_FOREGROUND, index)),
               inside == 0 ? NO_COLOR : entity_indexed_color(entity, inside),
               fmin(2, entity_pen(entity).width), 1};
    if (shapes[style].is_solid)
        pen = filling_pen(pen.stroke);

    int count = shapes[style].corners;
    Point corners[MOST_CORNERS];
    for (int i = 0; i < count; i++) {
        double reach = count == MOST_CORNERS && i % 2 == 1 ? 0.55 : 1.3;
        corners[i] = around(centre, reach * radius, shapes[style].turn + 360.0 * i / count);
    }
    if (count == ROUND)
        canvas_circle(canvas, centre, radius, &pen);
    else
        canvas_path(canvas, corners, count, true, &pen);

    for (int i = 0; i < shapes[style].spokes; i++) {
        double degrees = shapes[style].turn + 180.0 * i / shapes[style].spokes;
        double length = count == 0 ? 1.2 * radius : radius;
        canvas_move(canvas, around(centre, length, degrees));
        canvas_line(canvas, around(centre, -length, degrees));
    }
    pen.fill = NO_COLOR;
    canvas_paint(canvas, &pen);
}

void arrow_head_draw(Canvas *canvas, Point from, Point tip, double length, Color color)
{
    if (from.x == tip.x && from.y == tip.y)
        return;
    double backward = atan2(from.x - tip.x, tip.y - from.y) * 180 / M_PI;
    Point corners[] = {tip, around(tip, length, backward - 20), around(tip, length, backward + 20)};
    Pen pen = filling_pen(color);
    canvas_path(canvas, corners, 3, true, &pen);
}
