#include "toolbox/scicos/scene/marks.h"

#include <math.h>
#include <string.h>

Point transformed(const Transform *transform, Point point)
{
    return (Point){transform->xx * point.x + transform->xy * point.y + transform->dx,
                   transform->yx * point.x + transform->yy * point.y + transform->dy};
}

void transform_steps(const Transform *transform, Steps steps)
{
    EACH (step, steps)
        for (int i = 0; i < step_point_count(step); i++)
            step->points[i] = transformed(transform, step->points[i]);
}

Steps polygon_steps(Arena *arena, const Point *points, int count, bool is_closed)
{
    Steps steps = {0};
    for (int i = 0; i < count; i++)
        PUSH(arena, &steps, {i == 0 ? 'M' : 'L', {points[i]}});
    if (is_closed)
        PUSH(arena, &steps, {.verb = 'Z'});
    return steps;
}

static Point between(Point from, Point to, double fraction)
{
    return (Point){from.x + (to.x - from.x) * fraction, from.y + (to.y - from.y) * fraction};
}

Steps rounded_steps(Arena *arena, Box box, double x_radius, double y_radius)
{
    const double handle = 0.5523; /* of the cubic that is closest to a quarter circle */
    double right = box.x + box.width, bottom = box.y + box.height;
    const Point corners[4][3] = {
        {{right - x_radius, box.y}, {right, box.y}, {right, box.y + y_radius}},
        {{right, bottom - y_radius}, {right, bottom}, {right - x_radius, bottom}},
        {{box.x + x_radius, bottom}, {box.x, bottom}, {box.x, bottom - y_radius}},
        {{box.x, box.y + y_radius}, {box.x, box.y}, {box.x + x_radius, box.y}},
    };
    Steps steps = {0};
    for (int i = 0; i < 4; i++) {
        Point start = corners[i][0], corner = corners[i][1], end = corners[i][2];
        PUSH(arena, &steps, {i == 0 ? 'M' : 'L', {start}});
        PUSH(arena, &steps, {'C', {between(start, corner, handle), between(end, corner, handle), end}});
    }
    PUSH(arena, &steps, {.verb = 'Z'});
    return steps;
}

double coordinate(double number)
{
    return isnan(number) ? 0 : within(number, -1e7, 1e7);
}

Box box_shifted(Box box, Point shift)
{
    return (Box){box.x + shift.x, box.y + shift.y, box.width, box.height};
}

Box box_union(Box a, Box b)
{
    double x = fmin(a.x, b.x), y = fmin(a.y, b.y);
    return (Box){x, y, fmax(a.x + a.width, b.x + b.width) - x, fmax(a.y + a.height, b.y + b.height) - y};
}

Box box_grown(Box box, double margin)
{
    return (Box){box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin};
}

bool boxes_meet(Box a, Box b)
{
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

Box points_box(const Point *points, int count)
{
    Box box = {0};
    for (int i = 0; i < count; i++) {
        Box point = {points[i].x, points[i].y, 0, 0};
        box = i == 0 ? point : box_union(box, point);
    }
    return box;
}

Box mark_box(const Mark *mark)
{
    if (mark->text) {
        double width = text_width(mark->text) * mark->size;
        return (Box){mark->at.x - width * mark->anchor / 2, mark->at.y - mark->size, width, 1.3 * mark->size};
    }
    Box box = {0};
    EACH (step, mark->steps) {
        Box part = points_box(step->points, step_point_count(step));
        if (step->verb != 'Z')
            box = step == mark->steps.items ? part : box_union(box, part);
    }
    return box;
}

static double byte_width(unsigned char byte)
{
    if (byte >= 0x80)
        return byte < 0xC0 ? 0 : byte < 0xE0 ? 0.64 : 0.9; /* the first byte counts for the character */
    if (strchr("iljtfrI.,;:'|!()[]{}/\\ -", byte))
        return 0.31;
    if (strchr("mwMW%@", byte))
        return 0.87;
    return byte >= 'A' && byte <= 'Z' ? 0.7 : 0.56;
}

double text_width(const char *text)
{
    double width = 0;
    for (; *text; text++)
        width += byte_width((unsigned char)*text);
    return width;
}

double lines_width(Lines lines)
{
    double width = 0;
    EACH (line, lines)
        width = fmax(width, text_width(*line));
    return width;
}
