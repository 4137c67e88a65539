#include "toolbox/scicos/scene/picture.h"

#include "interp/builtins/graphics/figures.h"
#include "interp/value/paths.h"
#include "toolbox/scicos/scene/scene.h"
#include "toolbox/scicos/structures/structures.h"

#include <math.h>

enum { CURVE_PIECES = 12, MARGIN = 16 };

/* A PNG has two pixels to a unit, unless that would make it longer than this. */
static const double LONGEST_SIDE = 6000;

static Point shifted(Point point, Point shift)
{
    return (Point){point.x + shift.x, point.y + shift.y};
}

static double cubic(double start, double first, double second, double end, double t)
{
    double rest = 1 - t;
    return rest * rest * (rest * start + 3 * t * first) + t * t * (3 * rest * second + t * end);
}

static void draw_curve(Canvas *canvas, Point start, const Point points[3], Point shift)
{
    for (int i = 1; i <= CURVE_PIECES; i++) {
        double t = (double)i / CURVE_PIECES;
        Point point = {cubic(start.x, points[0].x, points[1].x, points[2].x, t),
                       cubic(start.y, points[0].y, points[1].y, points[2].y, t)};
        canvas_line(canvas, shifted(point, shift));
    }
}

static void draw_path(Canvas *canvas, const Mark *mark, Point shift)
{
    Point start = {0, 0};
    Point last = start;
    EACH (step, mark->steps) {
        if (step->verb == 'M') {
            start = step->points[0];
            canvas_move(canvas, shifted(start, shift));
        } else if (step->verb == 'L') {
            canvas_line(canvas, shifted(step->points[0], shift));
        } else if (step->verb == 'C') {
            draw_curve(canvas, last, step->points, shift);
        } else {
            canvas_close(canvas);
        }
        last = step->verb == 'Z' ? start : step->points[step_point_count(step) - 1];
    }
    canvas_paint(canvas, &(Pen){mark->stroke, mark->fill, mark->width, 1});
}

static void draw_text(Canvas *canvas, const Mark *mark, Point shift)
{
    Font font = {.color = mark->fill, .size = mark->size, .is_bold = mark->is_bold, .is_narrow = true};
    canvas_text(canvas, mark->text, shifted(mark->at, shift), (Point){mark->anchor / 2.0, CANVAS_BASELINE},
                &font);
}

static Box sheet_of(const Scene *scene)
{
    Box box = box_grown(scene->items.count > 0 ? scene->bounds : (Box){0}, MARGIN);
    return (Box){floor(box.x), floor(box.y), ceil(box.width), ceil(box.height)};
}

static void draw_scene(Canvas *canvas, const void *subject)
{
    const Scene *scene = subject;
    Box sheet = sheet_of(scene);
    canvas_box(canvas, (Box){-1, -1, sheet.width + MARGIN, sheet.height + MARGIN},
               &(Pen){NO_COLOR, COLOR_WHITE, 0, 1});
    EACH (item, scene->items) {
        Point shift = shifted(item->origin, (Point){-sheet.x, -sheet.y});
        EACH (mark, item->marks) {
            if (mark->text)
                draw_text(canvas, mark, shift);
            else
                draw_path(canvas, mark, shift);
        }
    }
}

void diagram_write_picture(Interpreter *vm, Value diagram, const char *path)
{
    PictureFormat format = picture_format(path);
    if (format == PICTURE_UNKNOWN)
        fail(vm, "%s: the name of a picture must end in .png, .svg or .pdf.", path);
    const Scene *scene = scene_new(vm, structure_modernize(vm, STRUCTURE_DIAGRAM, diagram));
    Box sheet = sheet_of(scene);
    double zoom = format == PICTURE_PNG ? fmin(2, LONGEST_SIDE / fmax(sheet.width, sheet.height)) : 1;
    const String *bytes =
        picture_bytes(vm, format, (Point){sheet.width, sheet.height}, zoom, draw_scene, scene).string;
    write_whole_file(vm, path, bytes->text, (size_t)bytes->length);
}

static Value builtin_export(Interpreter *vm, Call *call)
{
    diagram_write_picture(vm, argument(vm, call, 0), argument_text(vm, call, 1));
    return UNDEFINED;
}

const Builtin picture_builtins[] = {
    BUILTIN("scicos_export", builtin_export, 2, 2, 1,
            "scicos_export(scs_m, path)\n\n"
            "Draws a diagram in a .png, .svg or .pdf file.\n"
            "Example:\n"
            "scs_m = scicos_diagram();\n"
            "scs_m.objs(1) = GAINBLK(\"define\");\n"
            "scicos_export(scs_m, \"gain.svg\");"),
    {0},
};
