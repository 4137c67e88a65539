/* The walk over a figure: each set of axes is laid out, then drawn from the back to the front. */
#include "routines/plot/view.h"

#include <math.h>
#include <stdlib.h>

enum { SMALLEST_SIDE = 16, LARGEST_SIDE = 8000 };

Point figure_size(const Entity *figure)
{
    Point size = entity_point(figure, PROPERTY_AXES_SIZE);
    return (Point){within(round(size.x), SMALLEST_SIDE, LARGEST_SIDE),
                   within(round(size.y), SMALLEST_SIDE, LARGEST_SIDE)};
}

static void draw_outline(const View *view, const Entity *entity)
{
    Point points[OUTLINE_POINTS];
    bool closed;
    int count = entity_outline(entity, points, &closed);
    for (int i = 0; i < count; i++)
        points[i] = view_point(view, (Place){points[i].x, points[i].y, 0});
    Pen pen = entity_pen(entity);
    canvas_path(view->canvas, points, count, closed, &pen);
}

static void draw_entity(const View *view, const Entity *entity)
{
    if (!entity_is_on(entity, PROPERTY_VISIBLE, 0))
        return;
    Box clip = {view->frame.x - 1, view->frame.y - 1, view->frame.width + 2, view->frame.height + 2};
    bool is_free = view->is_solid || entity_is(entity, PROPERTY_CLIP_STATE, "off");
    canvas_clip(view->canvas, is_free ? NULL : &clip);
    if (entity->kind == ENTITY_POLYLINE) {
        polyline_draw(view, entity);
    } else if (entity->kind == ENTITY_SEGS) {
        segments_draw(view, entity);
    } else if (entity->kind == ENTITY_RECTANGLE || entity->kind == ENTITY_ARC) {
        draw_outline(view, entity);
    } else if (entity->kind == ENTITY_TEXT) {
        text_entity_draw(view, entity);
    }
    for (const Entity *child = entity->first; child; child = child->next)
        draw_entity(view, child);
}

static bool is_shown_legend(const Entity *entity)
{
    return entity->kind == ENTITY_LEGEND && entity_is_on(entity, PROPERTY_VISIBLE, 0);
}

static void draw_rasters(const View *view, const Entity *entity)
{
    if (!entity_is_on(entity, PROPERTY_VISIBLE, 0))
        return;
    if (entity->kind == ENTITY_GRAYPLOT || entity->kind == ENTITY_MATPLOT)
        raster_draw(view, entity);
    for (const Entity *child = entity->first; child; child = child->next)
        draw_rasters(view, child);
}

static void lay_out(View *view, Point size)
{
    const Entity *axes = view->axes;
    double bounds[4];
    for (int i = 0; i < 4; i++)
        bounds[i] = within(entity_number_at(axes, PROPERTY_AXES_BOUNDS, i), 0, 1);
    view->area = (Box){bounds[0] * size.x, bounds[1] * size.y, bounds[2] * size.x, bounds[3] * size.y};
    view->is_solid = entity_is(axes, PROPERTY_VIEW, "3d");
    for (int axis = 0; axis < 3; axis++)
        scale_choose(&view->scales[axis], axes, axis, scale_usual_length(axes, axis));
    Box room = view->area;
    for (const Entity *child = axes->first; child; child = child->next) {
        if (is_shown_legend(child))
            room = legend_make_room(view, child, room);
    }
    if (view->is_solid)
        solid_lay_out(view, room);
    else
        flat_lay_out(view, room);
}

static void draw_background(Canvas *canvas, const Entity *entity, Box box)
{
    Pen pen = filling_pen(entity_color(entity, PROPERTY_BACKGROUND));
    canvas_box(canvas, box, &pen);
}

static void draw_view(const View *view)
{
    const Entity *axes = view->axes;
    if (view->is_solid) {
        solid_draw_axes(view);
    } else {
        bool is_blank = !axes->first && !entity_has(axes, PROPERTY_BACKGROUND);
        if (entity_is_on(axes, PROPERTY_FILLED, 0) && !is_blank)
            draw_background(view->canvas, axes, view->frame);
        draw_rasters(view, axes);
        flat_draw_grid(view);
    }
    canvas_clip(view->canvas, view->is_solid ? NULL : &view->frame);
    surfaces_draw(view);
    canvas_clip(view->canvas, NULL);
    if (!view->is_solid)
        flat_draw_axes(view);
    for (const Entity *child = axes->first; child; child = child->next)
        draw_entity(view, child);
    canvas_clip(view->canvas, NULL);
    for (const Entity *child = axes->first; child; child = child->next) {
        if (is_shown_legend(child))
            legend_draw(view, child);
    }
}

void figure_draw(Canvas *canvas, const Entity *figure)
{
    Point size = figure_size(figure);
    draw_background(canvas, figure, (Box){0, 0, size.x, size.y});
    View *view = canvas_allocate(canvas, 1, sizeof *view);
    for (const Entity *axes = figure->first; view && axes; axes = axes->next) {
        if (!entity_is_on(axes, PROPERTY_VISIBLE, 0))
            continue;
        view->canvas = canvas;
        view->axes = axes;
        lay_out(view, size);
        draw_view(view);
    }
    free(view);
}
