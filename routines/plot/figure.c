/* The walk over a figure, and what flat and solid axes share. */
#include "routines/plot/view.h"

#include <math.h>
#include <stdlib.h>

enum { SMALLEST_SIDE = 16, LARGEST_SIDE = 8000 };

Point figure_size(const Entity *figure)
{
    double width = round(entity_number_at(figure, PROPERTY_AXES_SIZE, 0));
    double height = round(entity_number_at(figure, PROPERTY_AXES_SIZE, 1));
    return (Point){fmax(SMALLEST_SIDE, fmin(width, LARGEST_SIDE)),
                   fmax(SMALLEST_SIDE, fmin(height, LARGEST_SIDE))};
}

Place view_shares(const View *view, Place place)
{
    return (Place){scale_share(&view->scales[0], place.x), scale_share(&view->scales[1], place.y),
                   view->is_solid ? scale_share(&view->scales[2], place.z) : 0};
}

Point view_project(const View *view, Place shares)
{
    Box frame = view->frame;
    if (!view->is_solid)
        return (Point){frame.x + shares.x * frame.width, frame.y + (1 - shares.y) * frame.height};
    Place offset = {shares.x - 0.5, shares.y - 0.5, shares.z - 0.5};
    return (Point){frame.x + frame.width / 2 + place_dot(offset, view->right),
                   frame.y + frame.height / 2 - place_dot(offset, view->up)};
}

Point view_point(const View *view, Place place)
{
    return view_project(view, view_shares(view, place));
}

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

void view_draw_label(const View *view, int label, Point place, Point anchor, double angle)
{
    const Entity *entity = view->axes->labels[label];
    char *text = entity_joined_text(entity);
    Point size = view_label_size(view, label);
    if (text && size.x > 0) {
        Font font = label_font(view, label, text);
        Box area = view->area;
        font.angle = angle;
        if (angle == 0)
            place.x = fmax(area.x + anchor.x * size.x + 2,
                           fmin(place.x, area.x + area.width - (1 - anchor.x) * size.x - 2));
        if (entity_has(entity, PROPERTY_POSITION) && !view->is_solid) {
            place = view_point(view, (Place){entity_number_at(entity, PROPERTY_POSITION, 0),
                                             entity_number_at(entity, PROPERTY_POSITION, 1), 0});
            anchor = (Point){0, 1};
        }
        canvas_text(view->canvas, text, place, anchor, &font);
    }
    free(text);
}

Pen view_grid_pen(const View *view, int axis, bool is_minor)
{
    const Entity *axes = view->axes;
    double index = entity_number_at(axes, PROPERTY_GRID, axis);
    double style = entity_number_at(axes, PROPERTY_GRID_STYLE, axis);
    Color faded = color_blend(entity_indexed_color(axes, index), entity_color(axes, PROPERTY_BACKGROUND),
                              is_minor    ? 0.92
                              : style > 1 ? 0.5
                                          : 0.8);
    return (Pen){index < 0 ? NO_COLOR : faded, NO_COLOR,
                 fmax(1, fmin(10, entity_number_at(axes, PROPERTY_GRID_THICKNESS, axis))),
                 (int)fmax(1, fmin(style, 10))};
}

double view_widest_tick(const View *view, int axis)
{
    Font font = entity_font(view->axes);
    double widest = 0;
    for (int i = 0;
         entity_is_on(view->axes, PROPERTY_AXES_VISIBLE, axis) && i < view->scales[axis].tick_count; i++)
        widest = fmax(widest, canvas_text_size(view->canvas, view->scales[axis].ticks[i].label, &font).x);
    return widest;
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

static void draw_text(const View *view, const Entity *entity, const char *text)
{
    Place place = entity_place(entity, 0);
    Point point = view_point(view, place);
    Point anchor = {entity_number_at(entity, PROPERTY_ANCHOR, 0),
                    entity_number_at(entity, PROPERTY_ANCHOR, 1)};
    Font font = entity_font(entity);
    if (!entity_is(entity, PROPERTY_TEXT_BOX_MODE, "off")) {
        place.x += entity_number_at(entity, PROPERTY_TEXT_BOX, 0);
        place.y += entity_number_at(entity, PROPERTY_TEXT_BOX, 1);
        Point corner = view_point(view, place);
        if (entity_is(entity, PROPERTY_TEXT_BOX_MODE, "filled"))
            font.size = 0.9 * canvas_fitting_size(view->canvas, text, &font, fabs(corner.x - point.x),
                                                  fabs(corner.y - point.y));
        point = (Point){(point.x + corner.x) / 2, (point.y + corner.y) / 2};
        anchor = (Point){0.5, 0.5};
    }
    Pen pen = entity_pen(entity);
    if (!entity_is_on(entity, PROPERTY_BOX, 0))
        pen.stroke = NO_COLOR;
    if (font.angle == 0 && (pen.stroke != NO_COLOR || pen.fill != NO_COLOR)) {
        Point size = canvas_text_size(view->canvas, text, &font);
        canvas_box(view->canvas,
                   (Box){point.x - anchor.x * size.x - 2, point.y - anchor.y * size.y, size.x + 4, size.y},
                   &pen);
    }
    canvas_text(view->canvas, text, point, anchor, &font);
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
        char *text = entity_joined_text(entity);
        draw_text(view, entity, text ? text : "");
        free(text);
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
        bounds[i] = fmax(0, fmin(1, entity_number_at(axes, PROPERTY_AXES_BOUNDS, i)));
    view->area = (Box){bounds[0] * size.x, bounds[1] * size.y, bounds[2] * size.x, bounds[3] * size.y};
    view->is_solid = entity_is(axes, PROPERTY_VIEW, "3d");
    for (int axis = 0; axis < 3; axis++)
        scale_choose(&view->scales[axis], axes, axis, scale_usual_length(axes, axis));
    Box room = view->area;
    for (const Entity *child = axes->first; child; child = child->next) {
        if (is_shown_legend(child))
            room = legend_make_room(view, child, room);
    }
    (view->is_solid ? solid_lay_out : flat_lay_out)(view, room);
}

static void draw_view(const View *view)
{
    const Entity *axes = view->axes;
    if (view->is_solid) {
        solid_draw_axes(view);
    } else {
        bool is_blank = !axes->first && !entity_has(axes, PROPERTY_BACKGROUND);
        if (entity_is_on(axes, PROPERTY_FILLED, 0) && !is_blank)
            canvas_box(view->canvas, view->frame,
                       &(Pen){NO_COLOR, entity_color(axes, PROPERTY_BACKGROUND), 0, 1});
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
    canvas_box(canvas, (Box){0, 0, size.x, size.y},
               &(Pen){NO_COLOR, entity_color(figure, PROPERTY_BACKGROUND), 0, 1});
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
