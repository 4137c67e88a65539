/* From the data to the canvas, and the measures that flat and solid axes share. */
#include "routines/plot/view.h"

#include <math.h>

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

Pen view_grid_pen(const View *view, int axis, bool is_minor)
{
    const Entity *axes = view->axes;
    double index = entity_number_at(axes, PROPERTY_GRID, axis);
    int style = (int)within(entity_number_at(axes, PROPERTY_GRID_STYLE, axis), 1, 10);
    double major_fading = style > 1 ? 0.5 : 0.8; /* dashes are lighter already */
    Color faded = color_blend(entity_indexed_color(axes, index), entity_color(axes, PROPERTY_BACKGROUND),
                              is_minor ? 0.92 : major_fading);
    double width = within(entity_number_at(axes, PROPERTY_GRID_THICKNESS, axis), 1, 10);
    return (Pen){index < 0 ? NO_COLOR : faded, NO_COLOR, width, style};
}

double view_widest_tick(const View *view, int axis)
{
    if (!entity_is_on(view->axes, PROPERTY_AXES_VISIBLE, axis))
        return 0;
    const Scale *scale = &view->scales[axis];
    Font font = entity_font(view->axes);
    double widest = 0;
    for (int i = 0; i < scale->tick_count; i++)
        widest = fmax(widest, canvas_text_size(view->canvas, scale->ticks[i].label, &font).x);
    return widest;
}
