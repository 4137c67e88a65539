#include "routines/plot/tracer.h"

#include <math.h>
#include <stdlib.h>

/* Cairo's time grows with the square of a path's crossings, so long lines go in pieces. */
enum { LONGEST_PATH = 400, LONGEST_DENSE_PATH = 16, DENSE_LINE = 5000, MARGIN = 20, OVERLAP = 4 };

Tracer tracer_start(Canvas *canvas, Pen pen, Box limits, int count)
{
    Tracer tracer = {.canvas = canvas, .pen = pen};
    tracer.pen.fill = NO_COLOR;
    tracer.limits = (Box){floor(limits.x) - MARGIN, floor(limits.y) - MARGIN, ceil(limits.width) + 2 * MARGIN,
                          ceil(limits.height) + 2 * MARGIN};
    if (count > DENSE_LINE)
        tracer.inked = canvas_allocate(
            canvas, (size_t)((tracer.limits.width + 2) * (tracer.limits.height + 2)), sizeof(bool));
    return tracer;
}

static bool is_inside(Box box, Point point)
{
    return point.x >= box.x && point.x <= box.x + box.width && point.y >= box.y &&
           point.y <= box.y + box.height;
}

static bool *cell(const Tracer *tracer, Point point)
{
    const Box *limits = &tracer->limits;
    return &tracer->inked[(int)(point.y - limits->y) * ((int)limits->width + 2) + (int)(point.x - limits->x)];
}

bool tracer_claims(Tracer *tracer, Point point)
{
    if (!is_inside(tracer->limits, point) || (tracer->inked && *cell(tracer, point)))
        return false;
    if (tracer->inked)
        *cell(tracer, point) = true;
    return true;
}

/* Inks the segment, and shortens it to the stretch that reaches new pixels. False when there is none. */
static bool ink(Tracer *tracer, Point *from, Point *to)
{
    Point start = *from;
    int steps = 1 + (int)fmax(fabs(to->x - start.x), fabs(to->y - start.y));
    Point step = {(to->x - start.x) / steps, (to->y - start.y) / steps};
    int first = 0;
    int last = 0;
    for (int i = 1; i <= steps; i++) {
        bool *inked = cell(tracer, point_along(start, step, i));
        if (*inked)
            continue;
        *inked = true;
        first = first ? first : i;
        last = i;
    }
    if (steps <= OVERLAP)
        return first > 0 || tracer->is_down;
    if (first > OVERLAP) {
        *from = point_along(start, step, first - OVERLAP);
        tracer->is_down = false;
    }
    if (last + OVERLAP < steps)
        *to = point_along(start, step, last + OVERLAP);
    return first > 0;
}

/* Moves `point` towards `other` until it is in the box. False when the segment misses the box. */
static bool pull_in(Box box, Point *point, Point other)
{
    double x = within(point->x, box.x, box.x + box.width);
    if (x != point->x) {
        if ((other.x - x) * (point->x - x) > 0)
            return false;
        *point = (Point){x, other.y + (point->y - other.y) * ((x - other.x) / (point->x - other.x))};
    }
    double y = within(point->y, box.y, box.y + box.height);
    if (y != point->y) {
        if ((other.y - y) * (point->y - y) > 0)
            return false;
        *point = (Point){other.x + (point->x - other.x) * ((y - other.y) / (point->y - other.y)), y};
    }
    return is_inside(box, *point);
}

void tracer_paint(Tracer *tracer)
{
    canvas_paint(tracer->canvas, &tracer->pen);
    tracer->path_length = 0;
    tracer->is_down = false;
}

static void extend(Tracer *tracer, Point point)
{
    Point from = tracer->previous;
    Point to = point;
    bool had_previous = tracer->has_previous;
    if (had_previous && fabs(from.x - to.x) + fabs(from.y - to.y) < (tracer->inked ? 1.5 : 0.01))
        return;
    tracer->previous = point;
    tracer->has_previous = true;

    bool is_seen = had_previous && pull_in(tracer->limits, &from, to) && pull_in(tracer->limits, &to, from);
    if (!is_seen || (tracer->inked && !ink(tracer, &from, &to))) {
        tracer->is_down = false;
        return;
    }
    if (!tracer->is_down)
        canvas_move(tracer->canvas, from);
    canvas_line(tracer->canvas, to);
    tracer->is_down = to.x == point.x && to.y == point.y;
    bool is_dense_and_solid = tracer->inked && tracer->pen.style < 2;
    if (++tracer->path_length >= (is_dense_and_solid ? LONGEST_DENSE_PATH : LONGEST_PATH))
        tracer_paint(tracer);
}

static void end_column(Tracer *tracer)
{
    if (tracer->column_count > 0)
        extend(tracer, tracer->first);
    if (tracer->column_count > 2) {
        bool rises = tracer->first.y < tracer->last.y;
        extend(tracer, rises ? tracer->lowest : tracer->highest);
        extend(tracer, rises ? tracer->highest : tracer->lowest);
    }
    if (tracer->column_count > 1)
        extend(tracer, tracer->last);
    tracer->column_count = 0;
}

void tracer_add(Tracer *tracer, Point point)
{
    if (!point_is_finite(point)) {
        tracer_break(tracer);
        return;
    }
    if (fabs(point.x - tracer->first.x) > 0.5)
        end_column(tracer);
    if (tracer->column_count++ == 0)
        tracer->first = tracer->lowest = tracer->highest = point;
    if (point.y < tracer->lowest.y)
        tracer->lowest = point;
    if (point.y > tracer->highest.y)
        tracer->highest = point;
    tracer->last = point;
}

void tracer_break(Tracer *tracer)
{
    end_column(tracer);
    tracer->has_previous = false;
    tracer->is_down = false;
}

void tracer_finish(Tracer *tracer)
{
    end_column(tracer);
    tracer_paint(tracer);
    free(tracer->inked);
}
