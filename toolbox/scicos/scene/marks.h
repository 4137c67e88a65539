/* Marks: the paths and texts that every picture of a diagram is made of. The y axis points down. */
#ifndef TOOLBOX_SCICOS_SCENE_MARKS_H
#define TOOLBOX_SCICOS_SCENE_MARKS_H

#include "routines/arena.h"
#include "routines/plot/canvas.h"

#include <stdbool.h>

typedef VECTOR(Point) Points;
typedef VECTOR(const char *) Lines;

/* 'M' moves and 'L' draws a line to the first point, 'C' is a cubic curve, and 'Z' closes. */
typedef struct {
    char verb;
    Point points[3];
} Step;

typedef VECTOR(Step) Steps;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

/* A path, with round joins and caps; or one line of text in a sans-serif font with the widths of Arial. */
typedef struct {
    Steps steps;
    Color stroke, fill; /* a text has only a fill */
    double width;       /* of the stroke */

    const char *text; /* NULL for a path */
    Point at;         /* on the baseline */
    double size;
    Anchor anchor;
    bool is_bold;
} Mark;

typedef VECTOR(Mark) Marks;

/* x' = xx x + xy y + dx, and y' = yx x + yy y + dy. */
typedef struct {
    double xx, xy, dx, yx, yy, dy;
} Transform;

/* From one baseline to the next, for a font of size 1. */
#define LINE_HEIGHT 1.2

Point transformed(const Transform *transform, Point point);
void transform_steps(const Transform *transform, Steps steps);

static inline int step_point_count(const Step *step)
{
    return step->verb == 'C' ? 3 : step->verb != 'Z';
}

Steps polygon_steps(Arena *arena, const Point *points, int count, bool is_closed);

/* A radius of half of each side gives an ellipse. */
Steps rounded_steps(Arena *arena, Box box, double x_radius, double y_radius);

/* SVG path data, as far as it is well formed. */
Steps parse_steps(Arena *arena, const char *data);

/* A number that came from a file, made safe to draw with. */
double coordinate(double number);

Box box_shifted(Box box, Point shift);
Box box_union(Box a, Box b);
Box box_grown(Box box, double margin);
bool boxes_meet(Box a, Box b);
Box points_box(const Point *points, int count);
Box mark_box(const Mark *mark);

/* Estimates, for a font of size 1. */
double text_width(const char *text);
double lines_width(Lines lines);

#endif
