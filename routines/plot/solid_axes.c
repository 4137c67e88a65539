/* Axes in three dimensions: a cube in parallel projection, of which the three far walls are drawn. */
#include "routines/plot/view.h"

#include <math.h>

static const Color WALL = 0xf6f6f6, WALL_LINE = 0xdadada;

static Place times(Place place, Place factors)
{
    return (Place){place.x * factors.x, place.y * factors.y, place.z * factors.z};
}

static Place scaled(Place place, double factor)
{
    return (Place){place.x * factor, place.y * factor, place.z * factor};
}

static double reach(Place direction)
{
    return fabs(direction.x) + fabs(direction.y) + fabs(direction.z);
}

static Place cube_edges(const View *view)
{
    if (!entity_is_on(view->axes, PROPERTY_ISOVIEW, 0))
        return (Place){1, 1, 0.8};
    const Scale *scales = view->scales;
    Place spans = {scales[0].high - scales[0].low, scales[1].high - scales[1].low,
                   scales[2].high - scales[2].low};
    return scaled(spans, 1 / reach(spans));
}

void solid_lay_out(View *view, Box room)
{
    double tilt = radians_of(entity_number_at(view->axes, PROPERTY_ROTATION_ANGLES, 0));
    double turn = radians_of(entity_number_at(view->axes, PROPERTY_ROTATION_ANGLES, 1));
    Place edges = cube_edges(view);
    Place right = times((Place){-sin(turn), cos(turn), 0}, edges);
    Place up = times((Place){-cos(tilt) * cos(turn), -cos(tilt) * sin(turn), sin(tilt)}, edges);
    view->toward = times((Place){sin(tilt) * cos(turn), sin(tilt) * sin(turn), cos(tilt)}, edges);

    double top = 12 + view_label_size(view, LABEL_TITLE).y;
    double left = 22 + view_widest_tick(view, 2) + view_label_size(view, LABEL_Z).y;
    view->frame =
        (Box){room.x + left, room.y + top, fmax(4, room.width - left - 44), fmax(4, room.height - top - 34)};
    double across = view->frame.width / reach(right);
    double upward = view->frame.height / reach(up);
    double distortion = entity_is_on(view->axes, PROPERTY_ISOVIEW, 0) ? 1 : 1.3;
    view->right = scaled(right, fmin(across, distortion * upward));
    view->up = scaled(up, fmin(upward, distortion * across));
}

/* The point of the cube that has these shares along `axis` and the two axes after it. */
static Point cube_point(const View *view, int axis, double along, double second, double third)
{
    double shares[3];
    shares[axis] = along;
    shares[(axis + 1) % 3] = second;
    shares[(axis + 2) % 3] = third;
    return view_project(view, (Place){shares[0], shares[1], shares[2]});
}

static void draw_walls(const View *view, const double far[3])
{
    for (int axis = 0; axis < 3; axis++) {
        Point corners[4];
        for (int i = 0; i < 4; i++)
            corners[i] = cube_point(view, axis, far[axis], i == 1 || i == 2, i >= 2);
        bool is_colored = entity_has(view->axes, PROPERTY_BACKGROUND);
        Pen pen = {WALL_LINE, is_colored ? entity_color(view->axes, PROPERTY_BACKGROUND) : WALL, 1, 1};
        canvas_path(view->canvas, corners, 4, true, &pen);
    }
    for (int axis = 0; axis < 3; axis++) {
        const Scale *scale = &view->scales[axis];
        double second = far[(axis + 1) % 3];
        double third = far[(axis + 2) % 3];
        Pen pen = view_grid_pen(view, axis, false);
        pen.stroke = pen.stroke == NO_COLOR ? WALL_LINE : pen.stroke;
        for (int i = 0; i < scale->tick_count; i++) {
            double share = scale_share(scale, scale->ticks[i].value);
            Point line[] = {cube_point(view, axis, share, 1 - second, third),
                            cube_point(view, axis, share, second, third),
                            cube_point(view, axis, share, second, 1 - third)};
            canvas_path(view->canvas, line, 3, false, &pen);
        }
    }
}

/* Along the edge at these shares of the next two axes, with ticks that point away from `inner`. */
static void draw_edge(const View *view, int axis, double second, double third, Point inner)
{
    Point start = cube_point(view, axis, 0, second, third);
    Point end = cube_point(view, axis, 1, second, third);
    double length = hypot(end.x - start.x, end.y - start.y);
    if (length < 8 || !entity_is_on(view->axes, PROPERTY_AXES_VISIBLE, axis))
        return;
    Point normal = {(end.y - start.y) / length, (start.x - end.x) / length};
    if (normal.x * (start.x - inner.x) + normal.y * (start.y - inner.y) < 0)
        normal = (Point){-normal.x, -normal.y};
    Point anchor = {within(0.5 - 1.5 * normal.x, 0, 1), 0.5 - normal.y / 2};
    Pen pen = {entity_color(view->axes, PROPERTY_FOREGROUND), NO_COLOR, 1, 1};
    Font font = entity_font(view->axes);
    double widest = view_widest_tick(view, axis);
    canvas_segment(view->canvas, start, end, &pen);

    const Scale *scale = &view->scales[axis];
    Point written = {-INFINITY, -INFINITY};
    for (int i = 0; i < scale->tick_count; i++) {
        Point foot = cube_point(view, axis, scale_share(scale, scale->ticks[i].value), second, third);
        canvas_segment(view->canvas, foot, point_along(foot, normal, 4), &pen);
        if (scale->ticks[i].is_minor ||
            (fabs(foot.x - written.x) < widest + 4 && fabs(foot.y - written.y) < font.size))
            continue;
        written = foot;
        canvas_text(view->canvas, scale->ticks[i].label, point_along(foot, normal, 7), anchor, &font);
    }
    double depth = 12 + fabs(normal.x) * widest + fabs(normal.y) * 1.2 * font.size;
    Point place = {(start.x + end.x) / 2 + depth * normal.x, (start.y + end.y) / 2 + depth * normal.y};
    view_draw_label(view, axis, place, axis == 2 ? (Point){0.5, 1} : anchor, axis == 2 ? -90 : 0);
}

void solid_draw_axes(const View *view)
{
    const double far[] = {view->toward.x < 0, view->toward.y < 0, view->toward.z < 0};
    if (!entity_is(view->axes, PROPERTY_BOX, "off"))
        draw_walls(view, far);
    Point centre = cube_point(view, 0, 0.5, 0.5, 0.5);
    draw_edge(view, 0, 1 - far[1], far[2], centre);
    draw_edge(view, 1, far[2], 1 - far[0], centre);
    draw_edge(view, 2, view->right.x < 0, view->right.y < 0, centre);
    view_draw_label(view, LABEL_TITLE, (Point){centre.x, view->frame.y - 4}, (Point){0.5, 1}, 0);
}
