/* Draws a line of any length in a time that depends mostly on the size of the picture.
 *
 * Successive points in one column of pixels are reduced to the first, lowest, highest and last. Of a very
 * long line, a piece that only passes over pixels already inked is dropped. What is far outside the picture
 * is cut off, since cairo's coordinates are bounded. */
#ifndef ROUTINES_PLOT_TRACER_H
#define ROUTINES_PLOT_TRACER_H

#include "routines/plot/canvas.h"

typedef struct {
    Canvas *canvas;
    Pen pen;
    Box limits;
    bool *inked; /* a cell for each pixel of `limits`, or NULL for a short line */
    Point first, lowest, highest, last;
    int column_count; /* of the points that those four stand for */
    Point previous;
    bool has_previous, is_down;
    int path_length;
} Tracer;

/* `count` is roughly how many points will come. */
Tracer tracer_start(Canvas *canvas, Pen pen, Box limits, int count);

/* A point that is not finite breaks the line. */
void tracer_add(Tracer *tracer, Point point);
void tracer_break(Tracer *tracer);

/* Paints the line so far, so that something else can be drawn before it goes on. */
void tracer_paint(Tracer *tracer);
void tracer_finish(Tracer *tracer);

/* For marks: whether a point is in sight and, among very many, the first in its pixel. */
bool tracer_claims(Tracer *tracer, Point point);

#endif
