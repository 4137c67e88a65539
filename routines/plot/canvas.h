/* A sheet to draw on, which becomes a PNG, SVG or PDF file.
 *
 * Units are pixels, and y grows downwards. Cairo measures all text and writes PNG and PDF. SVG is written
 * directly, because cairo would turn its labels into outlines. A failure is remembered, and canvas_finish
 * reports it, so drawing code checks nothing. */
#ifndef ROUTINES_PLOT_CANVAS_H
#define ROUTINES_PLOT_CANVAS_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef enum { PICTURE_PNG, PICTURE_SVG, PICTURE_PDF, PICTURE_UNKNOWN } PictureFormat;

typedef int32_t Color; /* 0xRRGGBB */
enum { NO_COLOR = -1, COLOR_BLACK = 0, COLOR_WHITE = 0xffffff };

typedef struct {
    double x, y;
} Point;

/* From the corner whose coordinates are least. */
typedef struct {
    double x, y, width, height;
} Box;

typedef struct {
    Color stroke, fill;
    double width;
    int style; /* Scilab's line_style: 0 and 1 are solid, 2 to 10 are dashed */
} Pen;

typedef struct {
    Color color;
    double size;
    double angle; /* degrees, clockwise */
    bool is_bold, is_italic;
    bool is_narrow; /* with the widths of Arial */
} Font;

/* The share of a line of text that is above its baseline. */
#define CANVAS_BASELINE 0.79

typedef struct Canvas Canvas;

/* By the extension of the file's name. */
PictureFormat picture_format(const char *path);

/* `zoom` is the file's pixels for each unit. NULL when memory is short. */
Canvas *canvas_new(PictureFormat format, double width, double height, double zoom, FILE *stream);

/* Completes the file and frees the canvas. False when anything failed. */
bool canvas_finish(Canvas *canvas);

/* Zeroed memory for the caller to free. A failure gives NULL and fails the canvas. */
void *canvas_allocate(Canvas *canvas, size_t count, size_t size);

/* A path is built from these, then painted. */
void canvas_move(Canvas *canvas, Point point);
void canvas_line(Canvas *canvas, Point point);
void canvas_close(Canvas *canvas);
void canvas_paint(Canvas *canvas, const Pen *pen);

/* Whole shapes. One with a point that is not finite is left out. */
void canvas_path(Canvas *canvas, const Point *points, int count, bool closed, const Pen *pen);
void canvas_segment(Canvas *canvas, Point from, Point to, const Pen *pen);
void canvas_box(Canvas *canvas, Box box, const Pen *pen);
void canvas_circle(Canvas *canvas, Point centre, double radius, const Pen *pen);

/* Rows of 0xAARRGGBB pixels from the top, each opaque or 0, stretched over `box`. */
void canvas_image(Canvas *canvas, uint32_t *pixels, int width, int height, Box box);

/* Confines drawing to `box`, or lifts that limit when it is NULL. */
void canvas_clip(Canvas *canvas, const Box *box);

/* Text may have several lines, and a line between dollar signs is simple LaTeX. `anchor` says which point of
 * the text lies at `place`: {0, 0} is its upper left corner, and {1, 1} its lower right one. */
void canvas_text(Canvas *canvas, const char *text, Point place, Point anchor, const Font *font);
Point canvas_text_size(Canvas *canvas, const char *text, const Font *font);

/* The size of font at which the text just fits in a box of this size. */
double canvas_fitting_size(Canvas *canvas, const char *text, const Font *font, double width, double height);

/* `share` of the way from one colour to the other. */
Color color_blend(Color from, Color to, double share);

/* Colour `index` of the map that a new figure has, from 1. Black for any other index. */
Color color_of_default_map(int index);

/* Red, green or blue, for `channel` 0, 1 or 2, from 0 to 255. */
static inline int color_channel(Color color, int channel)
{
    return color >> (16 - 8 * channel) & 255;
}

/* A pen that fills, and draws no outline. */
static inline Pen filling_pen(Color color)
{
    return (Pen){NO_COLOR, color, 0, 1};
}

static inline bool point_is_finite(Point point)
{
    return isfinite(point.x + point.y);
}

/* The point `distance` times `direction` away from `start`. */
static inline Point point_along(Point start, Point direction, double distance)
{
    return (Point){start.x + distance * direction.x, start.y + distance * direction.y};
}

/* Scripts may set any number, so all that reaches a picture passes through here. NaN gives `least`. */
static inline double within(double number, double least, double most)
{
    return fmin(most, fmax(least, number));
}

static inline double radians_of(double degrees)
{
    return degrees * M_PI / 180;
}

#endif
