/* Polylines in all their styles, and segments. */
#include "routines/plot/tracer.h"
#include "routines/plot/view.h"

#include <math.h>

enum { MOST_OUTLINED_BARS = 150, MOST_BARS = 4000, ARROW_LENGTH = 9 };

typedef struct {
    const View *view;
    const Entity *entity;
    int count;
    bool is_shifted;
} Curve;

static Place curve_place(const Curve *curve, int index)
{
    Place place = entity_place(curve->entity, index);
    if (curve->is_shifted) {
        place.x += entity_number_at(curve->entity, PROPERTY_X_SHIFT, index);
        place.y += entity_number_at(curve->entity, PROPERTY_Y_SHIFT, index);
    }
    return place;
}

static Point curve_point(const Curve *curve, int index)
{
    return view_point(curve->view, curve_place(curve, index));
}

/* The same, but 0 on a logarithmic scale is at its low end, as the foot of a bar needs. */
static Point foot_point(const View *view, Place place)
{
    if (view->scales[0].is_logarithmic && place.x <= 0)
        place.x = pow(10, view->scales[0].low);
    if (view->scales[1].is_logarithmic && place.y <= 0)
        place.y = pow(10, view->scales[1].low);
    return view_point(view, place);
}

static void fill(const Curve *curve, Color color)
{
    Point last = {INFINITY, INFINITY};
    for (int i = 0; i < curve->count; i++) {
        Point point = curve_point(curve, i);
        if (!point_is_finite(point) || fabs(point.x - last.x) + fabs(point.y - last.y) < 0.5)
            continue;
        canvas_line(curve->view->canvas, point);
        last = point;
    }
    Pen pen = filling_pen(color);
    canvas_close(curve->view->canvas);
    canvas_paint(curve->view->canvas, &pen);
}

static void trace(const Curve *curve, Pen pen, int style)
{
    Tracer tracer = tracer_start(curve->view->canvas, pen, curve->view->area, curve->count);
    Point previous = {NAN, NAN};
    for (int i = 0; i < curve->count; i++) {
        Point point = curve_point(curve, i);
        if (style == CURVE_STAIRS) {
            tracer_add(&tracer, (Point){point.x, previous.y});
        } else if (style == CURVE_STEMS) {
            Place foot = curve_place(curve, i);
            foot.y = 0;
            tracer_break(&tracer);
            tracer_add(&tracer, foot_point(curve->view, foot));
        } else if (style == CURVE_ARROWS && curve->count <= MOST_BARS) {
            double length = ARROW_LENGTH * entity_number(curve->entity, PROPERTY_ARROW_SIZE_FACTOR);
            tracer_paint(&tracer);
            arrow_head_draw(tracer.canvas, previous, point, length, pen.stroke);
        }
        tracer_add(&tracer, point);
        previous = point;
    }
    if (curve->count > 2 && entity_is_on(curve->entity, PROPERTY_CLOSED, 0))
        tracer_add(&tracer, curve_point(curve, 0));
    tracer_finish(&tracer);
}

static void draw_bars(const Curve *curve)
{
    const Entity *entity = curve->entity;
    Pen pen = entity_pen(entity);
    bool is_crowded = curve->count > MOST_OUTLINED_BARS && entity_has(entity, PROPERTY_BACKGROUND);
    pen.fill = entity_color(entity, PROPERTY_BACKGROUND);
    pen.stroke = is_crowded ? pen.fill : entity_color(entity, PROPERTY_FOREGROUND);

    /* Bars that are far thinner than a pixel are lines. */
    Tracer tracer = tracer_start(curve->view->canvas, pen, curve->view->area, curve->count);
    for (int i = 0; i < curve->count; i++) {
        Place corners[4];
        Point points[4];
        entity_bar(entity, i, corners);
        for (int k = 0; k < 4; k++)
            points[k] = foot_point(curve->view, corners[k]);
        if (curve->count <= MOST_BARS) {
            canvas_path(curve->view->canvas, points, 4, true, &pen);
        } else {
            tracer_break(&tracer);
            tracer_add(&tracer, points[0]);
            tracer_add(&tracer, points[1]);
        }
    }
    tracer_finish(&tracer);
}

static void draw_marks(const Curve *curve)
{
    const View *view = curve->view;
    int stride = (int)fmax(1, entity_integer(curve->entity, PROPERTY_MARK_STRIDE));
    int offset = (int)fmax(0, entity_integer(curve->entity, PROPERTY_MARK_OFFSET));
    Tracer tracer = tracer_start(view->canvas, entity_pen(curve->entity), view->area, curve->count);

    /* A mark on the frame shows whole. */
    canvas_clip(view->canvas, NULL);
    for (int i = offset; i < curve->count; i += stride) {
        Place shares = view_shares(view, curve_place(curve, i));
        Point point = view_project(view, shares);
        if (fabs(shares.x - 0.5) < 0.502 && fabs(shares.y - 0.5) < 0.502 && tracer_claims(&tracer, point))
            mark_draw(view->canvas, curve->entity, i, point);
    }
    tracer_finish(&tracer);
}

void polyline_draw(const View *view, const Entity *polyline)
{
    Curve curve = {view, polyline, entity_get(polyline, PROPERTY_DATA)->rows,
                   entity_has(polyline, PROPERTY_X_SHIFT) || entity_has(polyline, PROPERTY_Y_SHIFT)};
    Pen pen = entity_pen(polyline);
    int style = entity_integer(polyline, PROPERTY_POLYLINE_STYLE);
    if (style >= CURVE_BARS) {
        draw_bars(&curve);
    } else {
        if (style == CURVE_PATCH || pen.fill != NO_COLOR)
            fill(&curve, style == CURVE_PATCH ? entity_color(polyline, PROPERTY_FOREGROUND) : pen.fill);
        if (style == CURVE_STEMS)
            pen.stroke = entity_color(polyline, PROPERTY_FOREGROUND);
        if (pen.stroke != NO_COLOR)
            trace(&curve, pen, style);
    }
    if (entity_is_on(polyline, PROPERTY_MARK_MODE, 0))
        draw_marks(&curve);
}

void segments_draw(const View *view, const Entity *segments)
{
    Curve curve = {view, segments, entity_get(segments, PROPERTY_DATA)->rows, false};
    Pen pen = entity_pen(segments);
    bool has_heads = entity_number(segments, PROPERTY_ARROW_SIZE) != 0;
    for (int i = 0; pen.stroke != NO_COLOR && i + 1 < curve.count; i += 2) {
        pen.stroke = entity_segment_color(segments, i / 2);
        Point from = curve_point(&curve, i);
        Point to = curve_point(&curve, i + 1);
        Tracer tracer = tracer_start(view->canvas, pen, view->area, 2);
        tracer_add(&tracer, from);
        tracer_add(&tracer, to);
        tracer_finish(&tracer);
        double length = fmin(ARROW_LENGTH + pen.width, 0.45 * hypot(to.x - from.x, to.y - from.y));
        if (has_heads)
            arrow_head_draw(view->canvas, from, to, length, pen.stroke);
    }
    if (entity_is_on(segments, PROPERTY_MARK_MODE, 0))
        draw_marks(&curve);
}
