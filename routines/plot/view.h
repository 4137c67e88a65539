/* Drawing a figure. A view is one set of axes laid out on a canvas: it maps places in the data to points. */
#ifndef ROUTINES_PLOT_VIEW_H
#define ROUTINES_PLOT_VIEW_H

#include "routines/plot/entity.h"

enum { MOST_TICKS = 100, LONGEST_TICK_LABEL = 96 };

typedef struct {
    double value;
    char label[LONGEST_TICK_LABEL];
    bool is_minor; /* has no label */
} Tick;

typedef struct {
    double low, high; /* logarithms on a logarithmic scale */
    bool is_logarithmic, is_reversed;
    Tick ticks[MOST_TICKS];
    int tick_count;
} Scale;

typedef struct {
    Canvas *canvas;
    const Entity *axes;
    Scale scales[3];
    Box area;  /* all that the axes may use */
    Box frame; /* where the data go */
    bool is_solid;

    /* In three dimensions: pixels across, up and nearer, for each edge of the cube. */
    Place right, up, toward;
} View;

/* figure.c */
Point figure_size(const Entity *figure);
void figure_draw(Canvas *canvas, const Entity *figure);

/* scale.c. The limits and ticks of one axis, which is about `length` pixels long. */
void scale_choose(Scale *scale, const Entity *axes, int axis, double length);
double scale_usual_length(const Entity *axes, int axis);
bool scale_has_own_ticks(const Entity *axes, int axis); /* that a script has set */

/* Widens the limits by this factor about their middle, and chooses ticks again. */
void scale_stretch(Scale *scale, const Entity *axes, int axis, double length, double factor);

/* 0 at the left or bottom end and 1 at the other, and back. */
double scale_share(const Scale *scale, double value);
double scale_value(const Scale *scale, double share);

/* view.c: what flat and solid axes share. */

/* From the data to shares of the axes, from those to the canvas, and both steps at once. */
Place view_shares(const View *view, Place place);
Point view_project(const View *view, Place shares);
Point view_point(const View *view, Place place);

Pen view_grid_pen(const View *view, int axis, bool is_minor); /* with no stroke when there is no grid */
double view_widest_tick(const View *view, int axis);

/* flat_axes.c and solid_axes.c. Laying out sets `frame`, within the part of `area` that is free. */
void flat_lay_out(View *view, Box room);
void flat_draw_grid(const View *view);
void flat_draw_axes(const View *view);
void solid_lay_out(View *view, Box room);
void solid_draw_axes(const View *view);

/* curves.c */
void polyline_draw(const View *view, const Entity *polyline);
void segments_draw(const View *view, const Entity *segments);

/* marks.c */
void mark_draw(Canvas *canvas, const Entity *entity, int index, Point centre);
void arrow_head_draw(Canvas *canvas, Point from, Point tip, double length, Color color);

/* texts.c. `label` is LABEL_X to LABEL_TITLE. The script's own position and angle win over those given. */
Point view_label_size(const View *view, int label);
void view_draw_label(const View *view, int label, Point place, Point anchor, double angle);
void text_entity_draw(const View *view, const Entity *entity);

/* legend.c. Gives what is left of `room` beside a legend that lies outside the frame. */
Box legend_make_room(const View *view, const Entity *legend, Box room);
void legend_draw(const View *view, const Entity *legend);

/* rasters.c */
void raster_draw(const View *view, const Entity *entity);

/* surfaces.c. Draws all the surfaces of the axes together, so that they hide each other. */
void surfaces_draw(const View *view);

static inline double place_dot(Place a, Place b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

#endif
