#include "routines/plot/device.h"
#include "routines/plot/latex.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_LINE = 1024 };

/* Cairo's fixed-point coordinates overflow not far beyond this. */
static const double FARTHEST = 1e5;
static const double LINE_HEIGHT = 1.2;

PictureFormat picture_format(const char *path)
{
    static const char *const extensions[] = {".png", ".svg", ".pdf"};
    const char *dot = strrchr(path, '.');
    for (PictureFormat format = PICTURE_PNG; dot && format < PICTURE_UNKNOWN; format++) {
        if (strcasecmp(dot, extensions[format]) == 0)
            return format;
    }
    return PICTURE_UNKNOWN;
}

Canvas *canvas_new(PictureFormat format, double width, double height, double zoom, FILE *stream)
{
    Canvas *canvas = malloc(sizeof *canvas);
    if (!canvas)
        return NULL;
    *canvas = (Canvas){.format = format, .width = width, .height = height, .zoom = zoom, .stream = stream};
    canvas->device = format == PICTURE_SVG ? &svg_device : &cairo_device;
    canvas->device->start(canvas);
    return canvas;
}

bool canvas_finish(Canvas *canvas)
{
    canvas_clip(canvas, NULL);
    canvas->device->finish(canvas);
    bool succeeded = !canvas->has_failed && CAIRO(status)(canvas->context) == CAIRO_STATUS_SUCCESS;
    CAIRO(destroy)(canvas->context);
    free(canvas);
    return succeeded;
}

void *canvas_allocate(Canvas *canvas, size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    canvas->has_failed |= !memory;
    return memory;
}

static Point within_reach(Point point)
{
    return (Point){within(point.x, -FARTHEST, FARTHEST), within(point.y, -FARTHEST, FARTHEST)};
}

void canvas_move(Canvas *canvas, Point point)
{
    canvas->device->step(canvas, STEP_MOVE, within_reach(point));
    canvas->has_path = true;
}

void canvas_line(Canvas *canvas, Point point)
{
    canvas->device->step(canvas, canvas->has_path ? STEP_LINE : STEP_MOVE, within_reach(point));
    canvas->has_path = true;
}

void canvas_close(Canvas *canvas)
{
    if (canvas->has_path)
        canvas->device->step(canvas, STEP_CLOSE, (Point){0, 0});
}

void canvas_paint(Canvas *canvas, const Pen *pen)
{
    if (canvas->has_path)
        canvas->device->paint(canvas, pen);
    canvas->has_path = false;
}

void canvas_path(Canvas *canvas, const Point *points, int count, bool closed, const Pen *pen)
{
    for (int i = 0; i < count; i++) {
        if (!point_is_finite(points[i]))
            return;
    }
    for (int i = 0; i < count; i++)
        canvas_line(canvas, points[i]);
    if (closed)
        canvas_close(canvas);
    canvas_paint(canvas, pen);
}

void canvas_segment(Canvas *canvas, Point from, Point to, const Pen *pen)
{
    canvas_path(canvas, (Point[]){from, to}, 2, false, pen);
}

void canvas_box(Canvas *canvas, Box box, const Pen *pen)
{
    double right = box.x + box.width;
    double bottom = box.y + box.height;
    canvas_path(canvas, (Point[]){{box.x, box.y}, {right, box.y}, {right, bottom}, {box.x, bottom}}, 4, true,
                pen);
}

void canvas_circle(Canvas *canvas, Point centre, double radius, const Pen *pen)
{
    enum { MOST_SIDES = 48 };
    Point points[MOST_SIDES];
    int sides = (int)fmin(MOST_SIDES, 8 + 2 * fabs(radius));
    for (int i = 0; i < sides; i++) {
        double angle = 2 * M_PI * i / sides;
        points[i] = (Point){centre.x + radius * cos(angle), centre.y + radius * sin(angle)};
    }
    canvas_path(canvas, points, sides, true, pen);
}

void canvas_image(Canvas *canvas, uint32_t *pixels, int width, int height, Box box)
{
    cairo_surface_t *image = CAIRO(image_surface_create_for_data)(
        (unsigned char *)pixels, CAIRO_FORMAT_ARGB32, width, height, width * (int)sizeof *pixels);
    canvas->device->image(canvas, image, (Point){width, height}, box);
    CAIRO(surface_finish)(image);
    CAIRO(surface_destroy)(image);
}

void canvas_clip(Canvas *canvas, const Box *box)
{
    Box old = canvas->clip;
    if (box && canvas->is_clipped && box->x == old.x && box->y == old.y && box->width == old.width &&
        box->height == old.height)
        return;
    if (canvas->is_clipped)
        canvas->device->clip(canvas, NULL);
    canvas->is_clipped = box;
    if (box) {
        canvas->clip = *box;
        canvas->device->clip(canvas, box);
    }
}

/* Gives where the next line starts, or NULL after the last. */
static const char *take_line(const char *text, char line[LONGEST_LINE])
{
    size_t length = strcspn(text, "\n");
    latex_to_plain(text, length, line, LONGEST_LINE);
    return text[length] ? text + length + 1 : NULL;
}

Point canvas_text_size(Canvas *canvas, const char *text, const Font *font)
{
    Point size = {0, 0};
    char line[LONGEST_LINE];
    if (!*text)
        return size;
    while (text) {
        text = take_line(text, line);
        size.x = fmax(size.x, device_text_width(canvas, line, font));
        size.y += LINE_HEIGHT * font->size;
    }
    return size;
}

double canvas_fitting_size(Canvas *canvas, const char *text, const Font *font, double width, double height)
{
    Point size = canvas_text_size(canvas, text, font);
    return size.x > 0 ? font->size * fmin(width / size.x, height / size.y) : font->size;
}

void canvas_text(Canvas *canvas, const char *text, Point place, Point anchor, const Font *font)
{
    if (!*text || !(fabs(place.x) + fabs(place.y) < FARTHEST) || !(font->size >= 1) || !isfinite(font->angle))
        return;
    double offset =
        CANVAS_BASELINE * LINE_HEIGHT * font->size - anchor.y * canvas_text_size(canvas, text, font).y;
    char line[LONGEST_LINE];
    for (; text; offset += LINE_HEIGHT * font->size) {
        text = take_line(text, line);
        canvas->device->text(canvas, line, place, offset, anchor.x, font);
    }
}

Color color_blend(Color from, Color to, double share)
{
    Color blend = 0;
    for (int channel = 0; channel < 3; channel++) {
        double level = color_channel(from, channel) * (1 - share) + color_channel(to, channel) * share;
        blend = blend << 8 | (Color)lround(level);
    }
    return blend;
}

int device_dashes(const Pen *pen, double lengths[MOST_DASHES])
{
    static const double patterns[][MOST_DASHES] = {
        {6, 4},     {3, 3},   {7, 3, 1.5, 3}, {10, 3, 1.5, 3},        {10, 3, 4, 3},
        {1.5, 2.5}, {1.5, 3}, {9, 5},         {7, 3, 1.5, 3, 1.5, 3},
    };
    if (pen->style < 2 || pen->style > 10)
        return 0;
    int count = 0;
    for (; count < MOST_DASHES && patterns[pen->style - 2][count] > 0; count++)
        lengths[count] = patterns[pen->style - 2][count] * fmax(1, 0.75 * pen->width);
    return count;
}
