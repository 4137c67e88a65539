/* What each kind of file provides to a canvas. */
#ifndef ROUTINES_PLOT_DEVICE_H
#define ROUTINES_PLOT_DEVICE_H

#include "routines/lazy.h"
#include "routines/plot/canvas.h"

#include <cairo/cairo.h>

#define CAIRO(function) LAZY(LIBRARY_CAIRO, cairo_##function)
#define FONT_FAMILY "DejaVu Sans"
#define NARROW_FAMILY "Liberation Sans"

enum { MOST_DASHES = 6 };

typedef enum { STEP_MOVE, STEP_LINE, STEP_CLOSE } PathStep;

typedef struct {
    void (*start)(Canvas *canvas);
    void (*step)(Canvas *canvas, PathStep step, Point point);
    void (*paint)(Canvas *canvas, const Pen *pen);
    /* One line, whose baseline has the point `anchor` of its width at `offset` from the pivot. */
    void (*text)(Canvas *canvas, const char *line, Point pivot, double offset, double anchor,
                 const Font *font);
    void (*image)(Canvas *canvas, cairo_surface_t *image, Point size, Box box);
    void (*clip)(Canvas *canvas, const Box *box);
    void (*finish)(Canvas *canvas);
} Device;

struct Canvas {
    const Device *device;
    PictureFormat format;
    double width, height, zoom;
    FILE *stream;
    cairo_t *context;
    bool has_path, is_clipped, has_failed;
    Box clip;
};

extern const Device cairo_device, svg_device;

/* Gives the canvas its context, and takes over the surface. */
void device_attach(Canvas *canvas, cairo_surface_t *surface);

/* Selects the font in the context, and measures the line. */
double device_text_width(Canvas *canvas, const char *line, const Font *font);

/* Lengths of dashes and gaps in turn. Gives their count, which is 0 for a solid line. */
int device_dashes(const Pen *pen, double lengths[MOST_DASHES]);

#endif
