#include "interp/builtins/graphics/capture.h"

#include "interp/builtins/graphics/figures.h"

#include <stdlib.h>

typedef struct {
    void (*body)(Interpreter *vm, void *context);
    void *context;
    const Sketcher *sketcher;
} Capture;

static void sketch_head(const Sketcher *sketcher, Point from, Point tip, Color color)
{
    Point back = {(from.x - tip.x) / 4, (from.y - tip.y) / 4};
    Point corners[] = {tip,
                       {tip.x + back.x - back.y / 3, tip.y + back.y + back.x / 3},
                       {tip.x + back.x + back.y / 3, tip.y + back.y - back.x / 3}};
    Pen pen = filling_pen(color);
    sketcher->path(sketcher->context, corners, 3, true, &pen);
}

static Point flat_place(const Entity *entity, int index)
{
    Place place = entity_place(entity, index);
    return (Point){place.x, place.y};
}

static void sketch_segments(const Sketcher *sketcher, const Entity *segments)
{
    Pen pen = entity_pen(segments);
    for (int i = 0; i + 1 < entity_get(segments, PROPERTY_DATA)->rows; i += 2) {
        Point ends[] = {flat_place(segments, i), flat_place(segments, i + 1)};
        pen.stroke = entity_segment_color(segments, i / 2);
        sketcher->path(sketcher->context, ends, 2, false, &pen);
        if (entity_number(segments, PROPERTY_ARROW_SIZE) != 0)
            sketch_head(sketcher, ends[0], ends[1], pen.stroke);
    }
}

/* One path for each run of finite points. */
static void sketch_polyline(Interpreter *vm, const Sketcher *sketcher, const Entity *polyline)
{
    int rows = entity_get(polyline, PROPERTY_DATA)->rows;
    Point *points = scratch(vm, (size_t)rows + 1, sizeof *points);
    Pen pen = entity_pen(polyline);
    int count = 0;
    for (int i = 0; i <= rows; i++) { /* the place past the last is NaN, and ends the last run */
        points[count] = flat_place(polyline, i);
        if (point_is_finite(points[count])) {
            count++;
        } else if (count > 0) {
            sketcher->path(sketcher->context, points, count, entity_is_on(polyline, PROPERTY_CLOSED, 0),
                           &pen);
            count = 0;
        }
    }
}

static void sketch(Interpreter *vm, const Sketcher *sketcher, const Entity *entity)
{
    if (!entity_is_on(entity, PROPERTY_VISIBLE, 0))
        return;
    if (entity->kind == ENTITY_POLYLINE) {
        sketch_polyline(vm, sketcher, entity);
    } else if (entity->kind == ENTITY_SEGS) {
        sketch_segments(sketcher, entity);
    } else if (entity->kind == ENTITY_RECTANGLE || entity->kind == ENTITY_ARC) {
        Point points[OUTLINE_POINTS];
        bool closed;
        int count = entity_outline(entity, points, &closed);
        Pen pen = entity_pen(entity);
        sketcher->path(sketcher->context, points, count, closed, &pen);
    } else if (entity->kind == ENTITY_TEXT) {
        char *text = entity_joined_text(entity);
        check_plot_memory(vm, text);
        guard(vm, text, free);
        Place corner = entity_place(entity, 0);
        Point size = entity_point(entity, PROPERTY_TEXT_BOX);
        Box box = {corner.x, corner.y, size.x, size.y};
        Font font = entity_font(entity);
        sketcher->text(sketcher->context, text, box, &font);
    }
    for (const Entity *child = entity->first; child; child = child->next)
        sketch(vm, sketcher, child);
}

static void run_and_sketch(Interpreter *vm, void *context)
{
    const Capture *capture = context;
    capture->body(vm, capture->context);
    sketch(vm, capture->sketcher, graphics_of(vm)->root);
}

void graphics_capture(Interpreter *vm, void (*body)(Interpreter *vm, void *context), void *context,
                      const Sketcher *sketcher)
{
    Graphics *graphics = graphics_of(vm);
    Graphics outer = *graphics;
    Entity *root = add_entity_to(vm, NULL, ENTITY_COMPOUND);
    graphics->root = root;
    graphics->current_figure = graphics->current_entity = 0;
    Outcome outcome = vm_protect(vm, run_and_sketch, &(Capture){body, context, sketcher});
    entity_delete(root);
    graphics->root = outer.root;
    graphics->current_figure = outer.current_figure;
    graphics->current_entity = outer.current_entity;
    if (outcome != OUTCOME_DONE)
        vm_rethrow(vm, outcome);
}
