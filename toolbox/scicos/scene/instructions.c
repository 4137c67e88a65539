#include "toolbox/scicos/scene/instructions.h"

#include "interp/builtins/graphics/capture.h"
#include "toolbox/scicos/scene/drawing.h"

#include <math.h>

static const double USUAL_TEXT_SIZE = 10, LARGEST_TEXT_SIZE = 16;

typedef struct {
    Painter painter;
    double height;
    Marks marks;
} Recording;

static Color as_ink(Color color)
{
    return color == COLOR_BLACK ? INK : color;
}

static void record_path(void *context, const Point *points, int count, bool closed, const Pen *pen)
{
    Recording *recording = context;
    Arena *arena = recording->painter.arena;
    Points flipped = {0};
    for (int i = 0; i < count; i++)
        PUSH(arena, &flipped,
             ((Point){coordinate(points[i].x), recording->height - coordinate(points[i].y)}));
    Mark mark = {.stroke = as_ink(pen->stroke), .fill = as_ink(pen->fill), .width = pen->width};
    mark.steps = polygon_steps(arena, flipped.items, count, closed);
    PUSH(arena, &recording->marks, mark);
}

static void record_text(void *context, const char *text, Box box, const Font *font)
{
    Recording *recording = context;
    Lines lines = {0};
    add_lines(&recording->painter, &lines, text);
    Box room = {coordinate(box.x), recording->height - coordinate(box.y + box.height), coordinate(box.width),
                coordinate(box.height)};
    if (room.width > 4 && room.height > 2) {
        paint_fitted(&recording->painter, &recording->marks, lines,
                     (Box){room.x + 2, room.y + 1, room.width - 4, room.height - 2}, LARGEST_TEXT_SIZE);
        return;
    }
    Mark pen = {
        .fill = as_ink(font->color), .size = fmax(USUAL_TEXT_SIZE, font->size - 1), .is_bold = font->is_bold};
    pen.at = (Point){room.x, room.y - (0.25 + LINE_HEIGHT * (lines.count - 1)) * pen.size};
    paint_lines(&recording->painter, &recording->marks, lines, pen);
}

Marks record_drawing(Interpreter *vm, Arena *arena, double height,
                     void (*body)(Interpreter *vm, void *context), void *context)
{
    Recording recording = {.painter = {vm, arena}, .height = height};
    graphics_capture(vm, body, context, &(Sketcher){&recording, record_path, record_text});
    return recording.marks;
}
