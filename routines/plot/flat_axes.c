/* Axes in two dimensions. Margins grow to hold the labels, unless a script has set them. */
#include "routines/plot/view.h"

#include <math.h>

static const double TICK_LENGTH = 4, GAP = 4, EDGE = 8;

/* Narrower labels get this much room too, so that subplots line up. */
static const double USUAL_TICK_WIDTH = 34, USUAL_LABEL_HEIGHT = 14.4;

/* The middle of a pixel, where a thin line is sharp. */
static double sharp(double coordinate)
{
    return floor(coordinate) + 0.5;
}

static bool is_far_side(const View *view, int axis)
{
    return entity_is(view->axes, PROPERTY_X_LOCATION + axis, axis == 0 ? "top" : "right");
}

/* Where the line of an axis lies along the other one. */
static double crossing_share(const View *view, int axis)
{
    if (entity_is(view->axes, PROPERTY_X_LOCATION + axis, "middle"))
        return 0.5;
    if (entity_is(view->axes, PROPERTY_X_LOCATION + axis, "origin"))
        return within(scale_share(&view->scales[1 - axis], 0), 0, 1);
    return is_far_side(view, axis);
}

/* How far the ticks and their labels reach from the line. */
static double tick_depth(const View *view, int axis)
{
    if (!entity_is_on(view->axes, PROPERTY_AXES_VISIBLE, axis))
        return 0;
    return TICK_LENGTH + GAP + (axis == 0 ? 1.2 * entity_font(view->axes).size : view_widest_tick(view, 1));
}

/* Axes that lie over each other, as for a second y scale, must share one frame. */
static bool is_overlaid(const Entity *axes, const Entity *other)
{
    for (int i = 0; i < 4; i++) {
        if (entity_number_at(axes, PROPERTY_AXES_BOUNDS, i) !=
            entity_number_at(other, PROPERTY_AXES_BOUNDS, i))
            return false;
    }
    return other != axes && other->first;
}

static bool has_fixed_margins(const Entity *axes)
{
    for (const Entity *other = axes->parent->first; other; other = other->next) {
        if (is_overlaid(axes, other))
            return true;
    }
    return entity_has(axes, PROPERTY_MARGINS);
}

/* Stacked axes leave room for a y label when any of them has one. */
static bool neighbour_has_label(const Entity *axes)
{
    for (const Entity *other = axes->parent->first; other; other = other->next) {
        if (entity_number(other, PROPERTY_AXES_BOUNDS) == entity_number(axes, PROPERTY_AXES_BOUNDS) &&
            *entity_text_at(other->labels[LABEL_Y], PROPERTY_TEXT, 0))
            return true;
    }
    return false;
}

/* The y label stands on its side, unless a script has turned it. */
static double y_label_depth(const View *view)
{
    const Entity *label = view->axes->labels[LABEL_Y];
    Point size = view_label_size(view, LABEL_Y);
    if (!entity_has(label, PROPERTY_FONT_ANGLE))
        return size.y;
    double angle = radians_of(entity_number(label, PROPERTY_FONT_ANGLE));
    return fabs(size.x * cos(angle)) + fabs(size.y * sin(angle));
}

enum { LEFT, RIGHT, TOP, BOTTOM };

static void find_margins(const View *view, Box room, double margins[4])
{
    if (has_fixed_margins(view->axes)) {
        for (int side = LEFT; side <= BOTTOM; side++) {
            double share = within(entity_number_at(view->axes, PROPERTY_MARGINS, side), 0, 1);
            margins[side] = share * (side < TOP ? room.width : room.height);
        }
        return;
    }
    double title = view_label_size(view, LABEL_TITLE).y;
    double y_label = fmax(y_label_depth(view), neighbour_has_label(view->axes) ? USUAL_LABEL_HEIGHT : 0);
    double y_ticks = tick_depth(view, 1);
    margins[LEFT] = margins[BOTTOM] = EDGE;
    margins[RIGHT] = fmax(20, view_widest_tick(view, 0) / 2 + GAP);
    margins[TOP] = EDGE + GAP + title;
    margins[is_far_side(view, 0) ? TOP : BOTTOM] += tick_depth(view, 0) + view_label_size(view, LABEL_X).y;
    margins[is_far_side(view, 1) ? RIGHT : LEFT] +=
        (y_ticks > 0 ? fmax(y_ticks, USUAL_TICK_WIDTH + TICK_LENGTH + GAP) : 0) + y_label + GAP;
    margins[LEFT] = fmax(margins[LEFT], 20);
}

/* One unit is as long on both axes: the frame shrinks around tight limits, and other limits widen. */
static void equalise(View *view)
{
    Box *frame = &view->frame;
    double ratio = (view->scales[0].high - view->scales[0].low) / frame->width /
                   ((view->scales[1].high - view->scales[1].low) / frame->height);
    int axis = ratio > 1 ? 1 : 0;
    double factor = fmin(1e6, ratio > 1 ? ratio : 1 / ratio);
    double *start = axis == 0 ? &frame->x : &frame->y;
    double *length = axis == 0 ? &frame->width : &frame->height;
    if (entity_is_on(view->axes, PROPERTY_TIGHT_LIMITS, axis)) {
        double shorter = fmax(1, round(*length / factor));
        *start += round((*length - shorter) / 2);
        *length = shorter;
        factor = 1;
    }
    if (!view->scales[axis].is_logarithmic && view->scales[axis].high - view->scales[axis].low < 1e290)
        scale_stretch(&view->scales[axis], view->axes, axis, *length, factor);
}

void flat_lay_out(View *view, Box room)
{
    double margins[4];
    find_margins(view, room, margins);
    view->frame = (Box){sharp(room.x + margins[LEFT]), sharp(room.y + margins[TOP]),
                        fmax(4, round(room.width - margins[LEFT] - margins[RIGHT])),
                        fmax(4, round(room.height - margins[TOP] - margins[BOTTOM]))};
    if (entity_is_on(view->axes, PROPERTY_ISOVIEW, 0))
        equalise(view);
}

static Point axis_point(const View *view, int axis, double along, double across)
{
    Point point = view_project(view, axis == 0 ? (Place){along, across, 0} : (Place){across, along, 0});
    return (Point){sharp(point.x), sharp(point.y)};
}

void flat_draw_grid(const View *view)
{
    for (int axis = 0; axis < 2; axis++) {
        const Scale *scale = &view->scales[axis];
        for (int i = 0; i < scale->tick_count; i++) {
            Pen pen = view_grid_pen(view, axis, scale->ticks[i].is_minor);
            double share = scale_share(scale, scale->ticks[i].value);
            if (pen.stroke != NO_COLOR)
                canvas_segment(view->canvas, axis_point(view, axis, share, 0),
                               axis_point(view, axis, share, 1), &pen);
        }
    }
}

static void draw_axis(const View *view, int axis, const Pen *pen)
{
    const Scale *scale = &view->scales[axis];
    double across = crossing_share(view, axis);
    double other =
        entity_is_on(view->axes, PROPERTY_AXES_VISIBLE, 1 - axis) ? crossing_share(view, 1 - axis) : 0;
    double side = is_far_side(view, axis) ? -1 : 1;
    Point outward = axis == 0 ? (Point){0, side} : (Point){-side, 0};
    Point anchor = {0.5 - outward.x / 2, 0.5 - outward.y / 2};
    Font font = entity_font(view->axes);
    canvas_segment(view->canvas, axis_point(view, axis, 0, across), axis_point(view, axis, 1, across), pen);

    double written = -INFINITY; /* the last label's place, to leave out those that would touch it */
    double spacing = axis == 0 ? view_widest_tick(view, 0) + 2 : font.size;
    for (int i = 0; i < scale->tick_count; i++) {
        const Tick *tick = &scale->ticks[i];
        double share = scale_share(scale, tick->value);
        Point foot = axis_point(view, axis, share, across);
        double length = tick->is_minor ? TICK_LENGTH / 2 : TICK_LENGTH;
        canvas_segment(view->canvas, foot, point_along(foot, outward, length), pen);
        double position = axis == 0 ? foot.x : foot.y;
        bool is_crossed = fabs(share - other) < 1e-6 && across > 0 && across < 1;
        if (!tick->label[0] || is_crossed || fabs(position - written) < spacing)
            continue;
        written = position;
        length += axis == 0 ? GAP / 2 : GAP;
        canvas_text(view->canvas, tick->label, point_along(foot, outward, length), anchor, &font);
    }
}

static void draw_labels(const View *view)
{
    Box frame = view->frame;
    Point middle = {frame.x + frame.width / 2, frame.y + frame.height / 2};
    double top = frame.y - GAP;
    if (is_far_side(view, 0)) {
        top -= tick_depth(view, 0);
        view_draw_label(view, LABEL_X, (Point){middle.x, top}, (Point){0.5, 1}, 0);
        top -= view_label_size(view, LABEL_X).y;
    } else {
        view_draw_label(view, LABEL_X, (Point){middle.x, frame.y + frame.height + tick_depth(view, 0) + 1},
                        (Point){0.5, 0}, 0);
    }
    view_draw_label(view, LABEL_TITLE, (Point){middle.x, top - 1}, (Point){0.5, 1}, 0);
    double depth = tick_depth(view, 1) + GAP;
    bool is_right = is_far_side(view, 1);
    view_draw_label(view, LABEL_Y,
                    (Point){is_right ? frame.x + frame.width + depth : frame.x - depth, middle.y},
                    (Point){0.5, !is_right}, -90);
}

void flat_draw_axes(const View *view)
{
    Pen pen = {entity_color(view->axes, PROPERTY_FOREGROUND), NO_COLOR, entity_pen(view->axes).width, 1};
    if (entity_is_on(view->axes, PROPERTY_BOX, 0))
        canvas_box(view->canvas, view->frame, &pen);
    for (int axis = 0; axis < 2; axis++) {
        if (entity_is_on(view->axes, PROPERTY_AXES_VISIBLE, axis))
            draw_axis(view, axis, &pen);
    }
    draw_labels(view);
}
